//! A chain of elements between a load and a source, tuned on the Smith chart.

use super::{chain, load, schematic, sweep};
use crate::calculators::frame::{Calculator, Input, Job, Preset, Report, Stop, section};
use crate::calculators::lines::reflection::*;
use crate::figure::{Chart, Drag, GAP, Handle, Ink, Mark, Plot, Series, Smith, Stroke, Target};
use crate::math::linspace;
use crate::physics::lines::Terminals;
use crate::physics::networks::{Element, Load, Part, through};
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::TAU;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "smith",
    topic: crate::texts::smith::TOPIC_MATCHING,
    texts: crate::texts::smith::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::smith::PRESET_L_NETWORK,
            inputs: &[
                ("frequency", "2.44 GHz"),
                ("load", "15-20j Ω"),
                (
                    "chain",
                    r#"[{"kind":"series-inductor","value":"2.7 nH"},{"kind":"shunt-capacitor","value":"1.8 pF"}]"#,
                ),
            ],
        },
        Preset {
            name: crate::texts::smith::PRESET_STUB,
            inputs: &[
                ("frequency", "2 GHz"),
                ("load", "60-80j Ω"),
                ("grid", "admittance"),
                (
                    "chain",
                    r#"[{"kind":"line","length":"16.5 mm"},{"kind":"short-stub","length":"14.2 mm"}]"#,
                ),
            ],
        },
        Preset {
            name: crate::texts::smith::PRESET_LOSSY,
            inputs: &[
                ("frequency", "433 MHz"),
                ("load", "300-150j Ω"),
                ("q_circle", "3"),
                (
                    "chain",
                    r#"[{"kind":"shunt-inductor","value":"47 nH","q":"40"},{"kind":"series-capacitor","value":"3.3 pF","q":"200"},{"kind":"line","length":"1 m","velocity_factor":"0.66","attenuation":"0.4 dB/m"}]"#,
                ),
            ],
        },
        Preset {
            name: crate::texts::smith::PRESET_BLANK,
            inputs: &[("load", "100+50j Ω"), ("grid", "impedance")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let mut view = vec![
        ohms_input("reference_impedance").default("50 Ω"),
        Input::choice("grid", &["both", "impedance", "admittance"]),
        Input::number("q_circle", NUMBER, "0.5", "10").within(0.01, 1e4).more(),
    ];
    view.extend(sweep::inputs("20 %"));
    [load::inputs("25+15j Ω"), vec![chain::input()], section("chart", view)].concat()
}

struct Circuit {
    load: Load,
    chain: Vec<Element>,
    frequency: f64,
    reference: f64,
}

impl Circuit {
    /// What is seen after `count` elements.
    fn node(&self, count: usize) -> Terminals {
        through(&self.chain[..count], self.load.at(self.frequency), self.frequency)
    }

    fn reflection(&self, count: usize) -> Complex64 {
        self.node(count).reflection(self.reference.into())
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let reference = job.number("reference_impedance");
    let (load, frequency) = load::read(job, report, reference)?;
    let cut_for = job.design_frequency(report, frequency);
    let chain: Vec<_> =
        job.list("chain").iter().map(|item| chain::read(item, reference, cut_for)).collect();
    let (count, circuit) = (chain.len(), Circuit { load, chain, frequency, reference });
    let (input, reflection) = (circuit.node(count), circuit.reflection(count));
    for (index, element) in circuit.chain.iter().enumerate() {
        chain::work(job, report, index + 1, element, circuit.node(index), frequency);
    }
    work_reflection(report, input.impedance(), reference.into(), reflection);
    report.group_old("input");
    report.complex_old("input_impedance", IMPEDANCE.of(input.impedance())).headline();
    report.complex_old("input_admittance", ADMITTANCE.of(input.dual().impedance()));
    report.complex_old("normalised_impedance", NUMBER.of(input.impedance() / reference));
    report.complex_old("reflection", REFLECTION.of(reflection)).headline();
    report_mismatch(report, magnitude(reflection));
    let efficiency =
        crate::physics::networks::efficiency(&circuit.chain, circuit.node(0), frequency);
    report.value_old("chain_loss", DECIBELS.of(-crate::math::decibels(efficiency)));
    sweep::report_band(
        report,
        "",
        circuit.load.band(&circuit.chain, reference, frequency, sweep::limit(job)),
    );
    report.group_old("nodes");
    report.complex_old("load", IMPEDANCE.of(circuit.node(0).impedance()));
    report.complex_old("load_reflection", REFLECTION.of(circuit.reflection(0)));
    for (number, element) in (1..).zip(&circuit.chain) {
        let label = format!("{number}. {}", chain::name(job, element));
        report
            .complex_old(
                &format!("impedance_{number}"),
                IMPEDANCE.of(circuit.node(number).impedance()),
            )
            .label = label;
    }
    let nodal_q = |count: usize| (circuit.node(count).impedance().arg().tan()).abs();
    report.value_old(
        "highest_q",
        NUMBER.of((0..=count)
            .map(nodal_q)
            .map(|q| if q > 1e13 { f64::INFINITY } else { q })
            .fold(0.0, f64::max)),
    );
    if magnitude(circuit.reflection(0)) > 1.0 {
        report.warn("warning-active");
    }

    let frequencies = sweep::frequencies(job, &circuit.load, frequency);
    let swept = |chain: &[Element]| -> Vec<_> {
        frequencies
            .iter()
            .map(|&f| through(chain, circuit.load.at(f), f).reflection(reference.into()))
            .collect()
    };
    let (matched, bare) = (swept(&circuit.chain), swept(&[]));
    sweep::offer_one_port(report, "smith", &frequencies, &matched, reference);
    chart(
        job,
        report,
        &circuit,
        sweep::locus(job, job.say("series-sweep"), Ink::Strong, &frequencies, &matched),
    );
    let load_label = job.show(IMPEDANCE.of(circuit.node(0).impedance()));
    report.figure_old(
        "schematic",
        Plot::Diagram(schematic::draw(job, &circuit.chain, load_label, reference)),
    );
    let mut levels = sweep::level_chart(job, &frequencies, sweep::limit(job));
    if count > 0 {
        levels.series.push(
            sweep::against(job.say("series-bare"), Ink::Orange, &frequencies, &bare, sweep::level)
                .stroke(Stroke::Dashed),
        );
    }
    levels.series.push(sweep::against(
        job.say("group-input"),
        Ink::Blue,
        &frequencies,
        &matched,
        sweep::level,
    ));
    levels.marks.push(Mark::Vertical { x: frequency, label: String::new() });
    report.figure_old("sweep", Plot::Cartesian(levels.in_axis_units()));
    Ok(())
}

fn chart(job: &Job, report: &mut Report, circuit: &Circuit, locus: Series) {
    let (count, grid) = (circuit.chain.len(), job.choice("grid"));
    let mut chart = Chart::without_axes()
        .with(vswr_circle(job, sweep::limit(job)))
        .with(locus.stroke(Stroke::Thin));
    if let Some(q) = job.optional("q_circle") {
        // |x| = Q·r on arcs through both ends of the real axis, centred at ∓j/Q.
        let (radius, reach) = (1f64.hypot(1.0 / q), q.atan());
        let arc = |side: f64| {
            linspace(-reach, reach, 81)
                .into_iter()
                .map(move |x| [radius * x.sin(), side * (radius * x.cos() - 1.0 / q)])
        };
        let name = format!("Q {}", job.show(NUMBER.of(q)));
        chart.series.push(
            Series::new(name, Ink::Purple, arc(1.0).chain([GAP]).chain(arc(-1.0)))
                .stroke(Stroke::Dashed),
        );
    }
    chart.marks.push(Mark::Point { at: xy(circuit.reflection(0)), label: job.say("group-load") });
    for (index, element) in circuit.chain.iter().enumerate() {
        let number = (index + 1).to_string();
        chart.series.extend(chain::arc(
            number.clone(),
            Ink::nth(index),
            element,
            circuit.node(index),
            circuit.frequency,
            circuit.reference,
        ));
        chart.marks.push(Mark::Point {
            at: xy(circuit.reflection(index + 1)),
            label: if index + 1 == count { job.say("group-input") } else { number },
        });
    }
    let reference = Some(circuit.reference);
    report.figure_old(
        "chart",
        Plot::Smith(Smith {
            chart,
            reference,
            impedance: grid != "admittance",
            admittance: grid != "impedance",
        }),
    );
    if job.file("file").is_none() {
        load_handle_old(job, report, circuit.reflection(0), circuit.reference);
    }
    for index in 0..count {
        report.handle_old(tuner(job, circuit, index));
    }
}

/// The handle at the end of an element's arc. It keeps to the places that other sizes of the element would reach.
fn tuner(job: &Job, circuit: &Circuit, index: usize) -> Handle {
    let (element, load, frequency) = (circuit.chain[index], circuit.node(index), circuit.frequency);
    let point = |size: f64| {
        element.resized(size).partway(load, frequency, 1.0).reflection(circuit.reference.into())
    };
    let (field, size) = chain::size(&element);
    let (rows, like) = if let Some(section) = element.section() {
        // Half a wavelength would close the circle, and the handle could jump to its other end.
        let wavelength = section.line(frequency).wavelength();
        let start = (section.length - 0.245 * wavelength).max(0.0);
        (chain::follow([start, start + 0.49 * wavelength], 48, &point), wavelength / 4.0)
    } else {
        let natural = match element {
            Element::Lumped { part: Part::Resistor, .. } => circuit.reference,
            Element::Lumped { part: Part::Inductor, .. } => circuit.reference / (TAU * frequency),
            Element::Lumped { .. } => 1.0 / (TAU * frequency * circuit.reference),
            _ => 1.0,
        };
        let own = if element.size() > 0.0 { element.size() } else { natural };
        let range = [(natural / 300.0).min(own / 3.0).ln(), (natural * 300.0).max(own * 3.0).ln()];
        (
            chain::follow(range, 96, &|x| point(x.exp()))
                .into_iter()
                .map(|[x, re, im]| [x.exp(), re, im])
                .collect(),
            own,
        )
    };
    let drag =
        Drag::path(&rows, Target::new_old("chain", size.quantity.of(like)).item_old(index, field));
    let label = format!("{}. {}", index + 1, chain::name(job, &element));
    Handle::new(label, xy(circuit.reflection(index + 1)), Ink::nth(index), drag)
}
