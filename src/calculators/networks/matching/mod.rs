//! Every network of a kind that matches a load, compared by bandwidth.

mod construction;
mod method;
mod working;

use super::load::{GivenLoad, LoadInputs, LoadModel};
use super::sweep::{self, SweepInputs};
use super::{chain, schematic, smith};
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::ohms;
use crate::figure::{Ink, Plot, Stroke};
use crate::formats::text::decode;
use crate::math::index_of_max;
use crate::physics::lines::mismatch::reflection_magnitude;
use crate::physics::lines::vswr;
use crate::physics::networks::matching::Problem;
use crate::physics::networks::{Band, Element, Ladder, Load, Section};
use crate::texts::r#match as text;
use crate::units::*;
use construction::Construction;
use method::{Method, MethodInputs};

calculator! {
    id: "match",
    topic: text::TOPIC_MATCHING,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    pub(super) struct Inputs {
        termination: LoadInputs = LoadInputs::declare("20-20j Ω"),
        line_impedance: f64 = ohms().default("50 Ω"),
        [text::SECTION_NETWORK]
        network: MethodInputs = MethodInputs::declare(),
        solution: Option<usize> = integer("1", "4").at_least(1.0).more(),
        construction_step: Option<usize> = integer("0", "4").at_least(0.0).more(),
        sweep: SweepInputs = SweepInputs::declare("60 %"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_L_NETWORK,
        inputs: &[("frequency", "500 MHz"), ("load", "20-35j Ω")],
    },
    Preset {
        name: text::PRESET_PI_NETWORK,
        inputs: &[
            ("method", "pi-network"),
            ("frequency", "14.2 MHz"),
            ("load", "400 Ω"),
            ("q", "5"),
        ],
    },
    Preset {
        name: text::PRESET_SINGLE_STUB,
        inputs: &[("method", "single-stub"), ("frequency", "2 GHz"), ("load", "60-80j Ω")],
    },
    Preset {
        name: text::PRESET_DOUBLE_STUB,
        inputs: &[
            ("method", "double-stub"),
            ("frequency", "2 GHz"),
            ("load", "60-80j Ω"),
            ("stub_end", "open"),
        ],
    },
    Preset {
        name: text::PRESET_CHEBYSHEV,
        inputs: &[
            ("method", "quarter-wave"),
            ("load", "150 Ω"),
            ("sections", "3"),
            ("response", "chebyshev"),
            ("vswr_limit", "1.12"),
            ("sweep_span", "160 %"),
        ],
    },
];

/// In bytes. A larger file is not handed on in a link.
const LARGEST_LINKED: usize = 100_000;
/// How many of a network's elements are headlines, counted from the source.
const HEADLINED_ELEMENTS: usize = 3;

struct Solution {
    chain: Vec<Element>,
    band: Option<Band>,
}

impl Solution {
    fn bandwidth(&self) -> f64 {
        self.band.map_or(0.0, |band| band.width())
    }
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let reference = inputs.line_impedance;
    let given = inputs.termination.given(report, reference)?;
    let problem = read_problem(inputs, &given)?;
    let GivenLoad { load, frequency, .. } = given;
    report.hold_only_against_frequency();
    report.group(text::GROUP_SOLUTIONS);
    let solutions = solve(inputs, report, &problem, &load)?;
    let shown = choose(inputs, &solutions)?;
    let Solution { chain, band } = &solutions[shown];
    let construction = Construction::new(inputs, &problem, chain)?;
    report.derived(Inputs::solution, (shown + 1) as f64);
    report.derived(Inputs::construction_step, construction.steps as f64);

    solution_values(job, report, &solutions, reference);
    report.group(text::GROUP_SHOWN);
    element_values(inputs, job, report, chain);
    sweep::band_values(report, *band);
    end_values(report, &Ladder { load: load.at(frequency), chain, frequency, reference });
    let notes = working::work(job, report, &construction);

    report.figure(text::FIGURE_CONSTRUCTION, || construction.draw(inputs, job, &notes));
    report.figure(text::FIGURE_SCHEMATIC, || schematic::draw(job, chain, problem.load, reference));
    report.figure(text::FIGURE_BANDWIDTHS, || {
        comparison(inputs, job, &problem, &load, &solutions, shown)
    });
    construction.offer_steps(report);
    offer_other_solutions(report, solutions.len(), shown);
    offer_smith_chart(inputs, report, &problem, chain)
}

fn read_problem(inputs: &Inputs, given: &GivenLoad) -> Result<Problem, Stop> {
    let line = Section {
        length: 0.0,
        impedance: inputs.line_impedance,
        velocity_factor: inputs.network.velocity_factor.unwrap_or(1.0),
        attenuation: 0.0,
    };
    let frequency = given.design_frequency;
    let problem = Problem { load: given.load.at(frequency).impedance(), frequency, line };
    if !problem.is_matchable() {
        return Err(refuse(inputs.termination.key(), text::ERROR_UNMATCHABLE));
    }
    Ok(problem)
}

fn solve(
    inputs: &Inputs,
    report: &mut Report,
    problem: &Problem,
    load: &Load,
) -> Result<Vec<Solution>, Stop> {
    let mut solutions = Vec::new();
    for mut chain in inputs.network.solve(report, problem)? {
        chain.retain(|element| !matches!(element, Element::Line(section) if section.length == 0.0));
        let band =
            load.band(&chain, inputs.line_impedance, problem.frequency, inputs.sweep.limit());
        solutions.push(Solution { chain, band });
    }
    Ok(solutions)
}

fn bandwidths(solutions: &[Solution]) -> Vec<f64> {
    solutions.iter().map(Solution::bandwidth).collect()
}

/// The index of the solution that was asked for, or else of the broadest.
fn choose(inputs: &Inputs, solutions: &[Solution]) -> Result<usize, Stop> {
    let index = match inputs.solution {
        Some(number) => number - 1,
        None => index_of_max(&bandwidths(solutions)).unwrap_or(0),
    };
    if index >= solutions.len() {
        return Err(refuse(Inputs::solution, text::ERROR_SOLUTION.with("count", solutions.len())));
    }
    Ok(index)
}

fn solution_values(job: &Job, report: &mut Report, solutions: &[Solution], reference: f64) {
    report.value(text::VALUE_SOLUTIONS, COUNT.of(solutions.len() as f64)).headline();
    for (number, solution) in (1usize..).zip(solutions) {
        let elements = solution.chain.iter();
        let parts: Vec<_> =
            elements.clone().map(|element| describe(job, element, reference)).collect();
        let sizes = Datum::List(elements.map(|element| Datum::Number(element.size())).collect());
        let width = FREQUENCY.of(solution.bandwidth());
        let label = job.say(text::LABEL_SOLUTION.with("number", number).with("width", width));
        report.keyed_datum(format!("solution_{number}"), label, sizes, None, parts.join(" → "));
    }
    report.list(text::VALUE_BANDWIDTHS, FREQUENCY, &bandwidths(solutions));
}

/// That of a line or a stub, if it is not the feed line's.
fn other_impedance(element: &Element, reference: f64) -> Option<Amount> {
    let section = element.section().filter(|section| section.impedance != reference)?;
    Some(IMPEDANCE.of(section.impedance))
}

fn describe(job: &Job, element: &Element, reference: f64) -> String {
    let sized = format!("{} {}", chain::name(job, element), job.show(chain::size(element)));
    match other_impedance(element, reference) {
        Some(impedance) => format!("{sized} ({})", job.show(impedance)),
        None => sized,
    }
}

fn element_values(inputs: &Inputs, job: &Job, report: &mut Report, chain: &[Element]) {
    let is_transformer = inputs.network.method == Method::QuarterWave;
    for (number, element) in (1..).zip(chain) {
        let (name, amount) = match other_impedance(element, inputs.line_impedance) {
            Some(impedance) if is_transformer => (job.say(text::LABEL_QUARTER_WAVE), impedance),
            _ => (chain::name(job, element), chain::size(element)),
        };
        let value =
            report.keyed_value(format!("element_{number}"), format!("{number}. {name}"), amount);
        value.headline = number + HEADLINED_ELEMENTS > chain.len();
    }
}

/// At the frequency of use, which need not be the design's.
fn end_values(report: &mut Report, ladder: &Ladder) {
    let vswr_of = |reflection| NUMBER.of(vswr(reflection_magnitude(reflection)));
    report.complex(text::VALUE_INPUT_IMPEDANCE, IMPEDANCE.of(ladder.input().impedance()));
    report.value(text::VALUE_VSWR, vswr_of(ladder.input_reflection()));
    report.group(text::GROUP_LOAD);
    report.complex(text::VALUE_LOAD, IMPEDANCE.of(ladder.load.impedance()));
    report.complex(text::VALUE_LOAD_REFLECTION, REFLECTION.of(ladder.reflection(0)));
    report.value(text::VALUE_LOAD_VSWR, vswr_of(ladder.reflection(0))).headline();
}

fn comparison(
    inputs: &Inputs,
    job: &Job,
    problem: &Problem,
    load: &Load,
    solutions: &[Solution],
    shown: usize,
) -> Plot {
    let frequencies = inputs.sweep.frequencies(load, problem.frequency);
    let mut chart = sweep::level_chart(job, &frequencies, inputs.sweep.limit());
    for (index, solution) in solutions.iter().enumerate() {
        let reflections = load.reflections(&solution.chain, inputs.line_impedance, &frequencies);
        let name = job.say(text::SERIES_SOLUTION.with("number", index + 1));
        let curve = sweep::against(name, Ink::nth(index), &frequencies, &reflections, sweep::level);
        chart.series.push(curve.stroke(if index == shown { Stroke::Thick } else { Stroke::Solid }));
    }
    Plot::Cartesian(chart.in_axis_units())
}

fn offer_other_solutions(report: &mut Report, count: usize, shown: usize) {
    for number in (1..=count).filter(|&number| number != shown + 1) {
        let label = text::ACTION_SHOW.with("number", number);
        report
            .action(label, vec![(Inputs::solution, number.to_string())])
            .under(text::FIGURE_BANDWIDTHS);
    }
}

fn offer_smith_chart(
    inputs: &Inputs,
    report: &mut Report,
    problem: &Problem,
    chain: &[Element],
) -> Result<(), Stop> {
    let load = &inputs.termination;
    let mut handed_on = vec![
        (LoadInputs::frequency, FREQUENCY.of(problem.frequency).written()),
        (smith::Inputs::reference_impedance, IMPEDANCE.of(inputs.line_impedance).written()),
        (smith::Inputs::chain, chain::written(chain)),
    ];
    handed_on.extend(match &load.file {
        Some(file) if file.bytes.len() <= LARGEST_LINKED => [
            (LoadInputs::file, sweep::as_file(&file.name, &decode(&file.bytes))),
            (LoadInputs::port, load.port.needed()?.to_string()),
        ],
        _ => [
            (LoadInputs::load, IMPEDANCE.of(problem.load).written()),
            (LoadInputs::load_model, load.load_model.unwrap_or(LoadModel::Constant).id().into()),
        ],
    });
    report.action(text::ACTION_OPEN_SMITH, handed_on).opens("smith").under(text::FIGURE_SCHEMATIC);
    Ok(())
}
