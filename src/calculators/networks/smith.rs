//! A chain of elements between a load and a source, tuned on the Smith chart.

use super::chain::{self, ElementInputs};
use super::load::{GivenLoad, LoadInputs};
use super::sweep::{self, SweepInputs};
use super::{arcs, schematic};
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::lines::mismatch::reflection_magnitude;
use crate::physics::networks::{Element, Ladder, Load};
use crate::texts::{Text, smith as text};
use crate::units::*;
use num_complex::Complex64;
use std::cell::LazyCell;

calculator! {
    id: "smith",
    topic: text::TOPIC_MATCHING,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    pub(super) enum Grid { Both = "both", Impedance = "impedance", Admittance = "admittance" }
}

inputs! {
    pub(super) struct Inputs {
        termination: LoadInputs = LoadInputs::declare("25+15j Ω"),
        chain: Vec<ElementInputs> = list(ElementInputs::declare(), 24),
        [text::SECTION_CHART]
        reference_impedance: f64 = ohms().default("50 Ω"),
        grid: Grid = choice(),
        q_circle: Option<f64> = number(NUMBER, "0.5", "10").within(0.01, 1e4).more(),
        sweep: SweepInputs = SweepInputs::declare("20 %"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_L_NETWORK,
        inputs: &[
            ("frequency", "2.44 GHz"),
            ("load", "15-20j Ω"),
            (
                "chain",
                concat!(
                    r#"[{"kind":"series-inductor","value":"2.7 nH"},"#,
                    r#"{"kind":"shunt-capacitor","value":"1.8 pF"}]"#,
                ),
            ),
        ],
    },
    Preset {
        name: text::PRESET_STUB,
        inputs: &[
            ("frequency", "2 GHz"),
            ("load", "60-80j Ω"),
            ("grid", "admittance"),
            (
                "chain",
                concat!(
                    r#"[{"kind":"line","length":"16.5 mm"},"#,
                    r#"{"kind":"short-stub","length":"14.2 mm"}]"#,
                ),
            ),
        ],
    },
    Preset {
        name: text::PRESET_LOSSY,
        inputs: &[
            ("frequency", "433 MHz"),
            ("load", "300-150j Ω"),
            ("q_circle", "3"),
            (
                "chain",
                concat!(
                    r#"[{"kind":"shunt-inductor","value":"47 nH","q":"40"},"#,
                    r#"{"kind":"series-capacitor","value":"3.3 pF","q":"200"},"#,
                    r#"{"kind":"line","length":"1 m","#,
                    r#""velocity_factor":"0.66","attenuation":"0.4 dB/m"}]"#,
                ),
            ),
        ],
    },
    Preset {
        name: text::PRESET_BLANK,
        inputs: &[("load", "100+50j Ω"), ("grid", "impedance")],
    },
];

/// The reflection at the input.
struct Sweep {
    frequencies: Vec<f64>,
    reflections: Vec<Complex64>,
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let reference = inputs.reference_impedance;
    let GivenLoad { load, frequency, design_frequency } =
        inputs.termination.given(report, reference)?;
    let elements = inputs.chain.iter().map(|item| item.element(reference, design_frequency));
    let chain: Vec<Element> = elements.collect::<Result<_, _>>()?;
    let ladder = Ladder {
        load: load.at(frequency),
        chain: &chain,
        frequency,
        reference,
    };

    report.warn_if(reflection_magnitude(ladder.reflection(0)) > 1.0, text::WARNING_ACTIVE);
    working(job, report, &ladder);
    input_values(report, &ladder);
    sweep::band_values(report, load.band(&chain, reference, frequency, inputs.sweep.limit()));
    node_values(job, report, &ladder);

    let swept = LazyCell::new(|| {
        let frequencies = inputs.sweep.frequencies(&load, frequency);
        Sweep {
            reflections: load.reflections(&chain, reference, &frequencies),
            frequencies,
        }
    });
    let one_port = || sweep::one_port(&swept.frequencies, &swept.reflections, reference);
    sweep::offer_sweep(report, "smith", &one_port);
    report.figure(text::FIGURE_CHART, || chart(inputs, job, &ladder, &swept));
    report.figure(text::FIGURE_SCHEMATIC, || {
        schematic::draw(job, &chain, ladder.load.impedance(), reference)
    });
    report.figure(text::FIGURE_SWEEP, || levels(inputs, job, &load, &ladder, &swept));
    Ok(())
}

fn working(job: &Job, report: &mut Report, ladder: &Ladder) {
    for index in 0..ladder.chain.len() {
        chain::work(job, report, ladder, index);
    }
    let impedance = ladder.input().impedance();
    work_reflection(report, impedance, ladder.reference.into(), ladder.input_reflection());
}

fn input_values(report: &mut Report, ladder: &Ladder) {
    let input = ladder.input();
    report.group(text::GROUP_INPUT);
    report.complex(text::VALUE_INPUT_IMPEDANCE, IMPEDANCE.of(input.impedance())).headline();
    report.complex(text::VALUE_INPUT_ADMITTANCE, ADMITTANCE.of(input.admittance()));
    report
        .complex(text::VALUE_NORMALISED_IMPEDANCE, NUMBER.of(input.impedance() / ladder.reference));
    report.complex(text::VALUE_REFLECTION, REFLECTION.of(ladder.input_reflection())).headline();
    report_mismatch(report, reflection_magnitude(ladder.input_reflection()));
    report.value(text::VALUE_CHAIN_LOSS, DECIBELS.of(ladder.loss()));
}

fn node_values(job: &Job, report: &mut Report, ladder: &Ladder) {
    report.group(text::GROUP_NODES);
    report.complex(text::VALUE_LOAD, IMPEDANCE.of(ladder.load.impedance()));
    report.complex(text::VALUE_LOAD_REFLECTION, REFLECTION.of(ladder.reflection(0)));
    for (index, element) in ladder.chain.iter().enumerate() {
        let node = index + 1;
        let label = chain::numbered_name(job, index, element);
        report.keyed_complex(
            format!("impedance_{node}"),
            label,
            IMPEDANCE.of(ladder.at(node).impedance()),
        );
    }
    report.value(text::VALUE_HIGHEST_Q, NUMBER.of(ladder.highest_nodal_q()));
}

fn chart(inputs: &Inputs, job: &Job, ladder: &Ladder, swept: &Sweep) -> Drawing {
    let count = ladder.chain.len();
    let name = job.say(text::SERIES_SWEEP);
    let locus = sweep::locus(job, name, Ink::Strong, &swept.frequencies, &swept.reflections);
    let mut chart = Chart::without_axes()
        .with(vswr_circle(job, inputs.sweep.limit()))
        .with(locus.stroke(Stroke::Thin))
        .marked(Mark::Point {
            at: xy(ladder.reflection(0)),
            label: job.say(text::GROUP_LOAD),
        });
    chart.series.extend(inputs.q_circle.map(|q| constant_q(job, q)));
    for node in 1..=count {
        let label = if node == count { job.say(text::GROUP_INPUT) } else { node.to_string() };
        chart.series.extend(arcs::arc(ladder, node - 1));
        chart.marks.push(Mark::Point { at: xy(ladder.reflection(node)), label });
    }
    let smith = Smith {
        chart,
        reference: Some(ladder.reference),
        impedance: inputs.grid != Grid::Admittance,
        admittance: inputs.grid != Grid::Impedance,
    };
    Drawing::new(Plot::Smith(smith))
        .handles(inputs.termination.handle(job, ladder))
        .handles((0..count).map(|index| tuner(job, ladder, index)))
}

/// |x| = Q·r on arcs through both ends of the real axis, centred at ∓j/Q.
fn constant_q(job: &Job, q: f64) -> Series {
    let radius = 1f64.hypot(1.0 / q);
    let mut points = Vec::new();
    for side in [1.0, -1.0] {
        let point = |angle: f64| [radius * angle.sin(), side * (radius * angle.cos() - 1.0 / q)];
        points.extend(linspace(-q.atan(), q.atan(), 81).into_iter().map(point));
        points.push(GAP);
    }
    points.pop();
    let name = format!("Q {}", job.show(NUMBER.of(q)));
    Series::plain(Ink::Purple, Stroke::Dashed, &points).named(name)
}

/// The handle at the end of an element's arc.
/// It keeps to the places that other sizes of the element would reach.
fn tuner(job: &Job, ladder: &Ladder, index: usize) -> Handle {
    let Ladder { frequency, reference, .. } = *ladder;
    let element = ladder.chain[index];
    let load = ladder.at(index);
    let reflection = |size: f64| {
        element.resized(size).partway(load, frequency, 1.0).reflection(reference.into())
    };
    let (samples, typical_size) = if let Some(section) = element.section() {
        let wavelength = section.line(frequency).wavelength();
        (
            arcs::follow(dragged_lengths(section.length, wavelength), 48, &reflection),
            wavelength / 4.0,
        )
    } else {
        let natural = element.natural_size(reference, frequency);
        let present = if element.size() > 0.0 { element.size() } else { natural };
        let sizes = [(natural / 300.0).min(present / 3.0), (natural * 300.0).max(present * 3.0)];
        let mut samples = arcs::follow(sizes.map(f64::ln), 96, &|x| reflection(x.exp()));
        for sample in &mut samples {
            sample.argument = sample.argument.exp();
        }
        (samples, present)
    };
    let row = |sample: &arcs::Sample| [sample.argument, sample.reflection.re, sample.reflection.im];
    let rows: Vec<_> = samples.iter().map(row).collect();
    let like = chain::size(&element.resized(typical_size));
    let target = Target::new(Inputs::chain, like).item(index, chain::size_key(&element));
    let label = chain::numbered_name(job, index, &element);
    Handle::new(label, xy(ladder.reflection(index + 1)), Ink::nth(index), Drag::path(&rows, target))
}

fn levels(inputs: &Inputs, job: &Job, load: &Load, ladder: &Ladder, swept: &Sweep) -> Plot {
    let frequencies = &swept.frequencies;
    let curve = |name: Text, ink, reflections: &[Complex64]| {
        sweep::against(job.say(name), ink, frequencies, reflections, sweep::level)
    };
    let mut chart = sweep::level_chart(job, frequencies, inputs.sweep.limit());
    if !ladder.chain.is_empty() {
        let bare = load.reflections(&[], ladder.reference, frequencies);
        chart.series.push(curve(text::SERIES_BARE, Ink::Orange, &bare).stroke(Stroke::Dashed));
    }
    let chart = chart
        .with(curve(text::GROUP_INPUT, Ink::Blue, &swept.reflections))
        .marked(Mark::Vertical { x: ladder.frequency, label: String::new() });
    Plot::Cartesian(chart.in_axis_units())
}
