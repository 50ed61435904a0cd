//! Any wire antenna by the method of moments, from a template or a NEC deck.

mod checks;
mod figures;
mod problem;
mod sweep;
mod templates;
mod yagi;

use super::pattern::PatternView;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::work_reflection;
use crate::calculators::networks::sweep::{as_file, offer_one_port};
use crate::formats::touchstone::{self, Version};
use crate::math::decibels;
use crate::math::progress::{Progress, stage};
use crate::physics::Error;
use crate::physics::lines::mismatch::{reflection_magnitude, return_loss};
use crate::physics::lines::{reflection_of, vswr};
use crate::physics::networks::Network;
use crate::physics::wires::Solution;
use crate::physics::wires::pattern::Pattern;
use crate::physics::wires::power::{PowerBalance, realized_gain};
use crate::texts::{r#match as matching, wire as text};
use crate::units::*;
use num_complex::Complex64;
use problem::{Inputs, Problem};
use sweep::Sweep;

calculator! {
    id: "wire",
    topic: text::TOPIC_WIRES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_YAGI,
        inputs: &[("conductivity", "37 MS/m"), ("sweep_points", "21")],
    },
    Preset {
        name: text::PRESET_INVERTED_V,
        inputs: &[
            ("template", "dipole"),
            ("frequency", "14.2 MHz"),
            ("length", "10.4 m"),
            ("droop", "35°"),
            ("wire_radius", "1 mm"),
            ("conductivity", "58 MS/m"),
            ("ground", "average"),
            ("height", "11 m"),
            ("reference_impedance", "50 Ω"),
            ("sweep_points", "21"),
        ],
    },
    Preset {
        name: text::PRESET_GROUND_PLANE,
        inputs: &[("template", "ground-plane"), ("sweep_points", "21"), ("sweep_span", "30 %")],
    },
    Preset {
        name: text::PRESET_LOG_PERIODIC,
        inputs: &[
            ("template", "log-periodic"),
            ("frequency", "175 MHz"),
            ("sweep_points", "41"),
            ("sweep_span", "110 %"),
        ],
    },
    Preset {
        name: text::PRESET_HELIX,
        inputs: &[("template", "helix"), ("frequency", "2.4 GHz")],
    },
    Preset {
        name: text::PRESET_CORNER,
        inputs: &[("template", "corner-reflector"), ("frequency", "435 MHz")],
    },
];

/// Frequencies that differ by less than this share are the same but for rounding.
const SAME_FREQUENCY: f64 = 1e-9;

/// The antenna at the problem's frequency.
struct Solved {
    solution: Solution,
    balance: PowerBalance,
    pattern: Pattern,
    /// At the first source.
    reflection: Complex64,
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let problem = inputs.problem(job, report)?;
    let model = &problem.deck.model;
    // The share of the work that comes before the sweep.
    let share = 1.0 / (1.0 + problem.sweep.len() as f64);
    let solved = solve(inputs, &problem, &stage(job.progress, 0.0, 0.9 * share))?;
    let Solved { solution, balance, pattern, .. } = &solved;
    if model.ground.is_some() {
        report.stands_on_earth(balance.skyward_share());
    }
    values(job, report, &problem, &solved);
    terminal_working(job, report, &problem, &solved);
    power_working(job, report, &solved);
    report.warn_if(!balance.coverage.resolved, text::WARNING_UNRESOLVED);

    report.figure(text::FIGURE_STRUCTURE, || figures::structure(job, model, solution));
    let view = PatternView { pattern, input: inputs.source(), comparison: None };
    view.report(job, report, &stage(job.progress, 0.9 * share, share))?;
    let swept = report_sweep(job, report, &problem, &solved, &stage(job.progress, share, 1.0))?;
    report.figure(text::FIGURE_CURRENTS, || figures::magnitudes(job, model, solution));
    report.figure(text::FIGURE_PHASES, || figures::phases(job, model, solution));

    report.group(text::GROUP_MODEL);
    checks::segments(report, &problem.deck, problem.frequency);
    checks::average_gain(report, model, balance);
    offer_deck(report, inputs, &problem);
    offer_match(report, &problem, solution.input_impedance(), swept);
    Ok(())
}

fn solve(inputs: &Inputs, problem: &Problem, progress: &dyn Progress) -> Result<Solved, Stop> {
    let unsolvable = || refuse(inputs.source(), text::ERROR_UNSOLVABLE);
    let failed = |error| if error == Error::Cancelled { Stop::Cancelled } else { unsolvable() };
    let model = &problem.deck.model;
    let solution = model.solve(problem.frequency, &stage(progress, 0.0, 0.9)).map_err(failed)?;
    if solution.input_power <= 0.0 {
        return Err(unsolvable());
    }
    let radiator = solution.radiator(model);
    let coverage = radiator.survey(&stage(progress, 0.9, 1.0)).map_err(failed)?;
    let balance = PowerBalance::new(model, &solution, coverage);
    // A deck keeps NEC-2's gain, so that it can be compared with other programs'.
    let balance = if inputs.file.is_some() { balance } else { balance.corrected() };
    Ok(Solved {
        pattern: Pattern::new(radiator.over(balance.excess), &coverage),
        reflection: reflection_of(solution.input_impedance(), problem.reference.into()),
        solution,
        balance,
    })
}

fn values(job: &Job, report: &mut Report, problem: &Problem, solved: &Solved) {
    let Solved { solution, balance, .. } = solved;
    let magnitude = reflection_magnitude(solved.reflection);
    report.group(text::GROUP_ANTENNA);
    report.value(text::VALUE_GAIN, GAIN.of(decibels(balance.gain()))).headline();
    let impedance = IMPEDANCE.of(solution.input_impedance());
    report.complex(text::VALUE_INPUT_IMPEDANCE, impedance).headline();
    // One source among several may take in power.
    if magnitude <= 1.0 {
        report.value(text::VALUE_VSWR, NUMBER.of(vswr(magnitude))).headline();
    }
    let efficiency = FRACTION.of(balance.radiation_efficiency());
    let efficiency = report.value(text::VALUE_RADIATION_EFFICIENCY, efficiency).headline();
    if problem.deck.model.has_lossy_ground() {
        efficiency.label = job.say(text::LABEL_EFFICIENCY_WITHOUT_GROUND);
    }
    report.value(text::VALUE_FREQUENCY, FREQUENCY.of(problem.frequency));
    report.value(text::VALUE_DIRECTIVITY, GAIN.of(decibels(balance.coverage.directivity())));
    if solution.feeds.len() == 1 {
        let realized = realized_gain(balance.gain(), magnitude * magnitude);
        report.value(text::VALUE_REALIZED_GAIN, GAIN.of(decibels(realized)));
    }
    report.value(text::VALUE_RETURN_LOSS, DECIBELS.of(return_loss(magnitude)));
    report.value(text::VALUE_INPUT_POWER, POWER.of(solution.input_power));
    for (number, feed) in (1usize..).zip(&solution.feeds).skip(1) {
        let key = format!("{}_{number}", text::VALUE_INPUT_IMPEDANCE.name());
        let label = job.say(text::LABEL_SOURCE.with("number", number));
        let shown = job.show(IMPEDANCE.of(feed.impedance()));
        report.keyed_datum(key, label, Datum::Complex(feed.impedance()), Some(IMPEDANCE), shown);
    }
}

fn terminal_working(job: &Job, report: &mut Report, problem: &Problem, solved: &Solved) {
    let feed = solved.solution.feeds[0];
    let current = CURRENT.of(feed.current);
    let step = report.work(text::STEP_MOMENTS, r"\sum_n Z_{mn} I_n = V_m,\quad I", &[], current);
    step.note(job.say(text::NOTE_MOMENTS.with("count", problem.deck.model.segments.len())));
    report.work(
        text::STEP_IMPEDANCE,
        r"Z = \frac{`V`}{`I`}",
        &[VOLTAGE.of(feed.voltage), current],
        IMPEDANCE.of(feed.impedance()),
    );
    work_reflection(report, feed.impedance(), problem.reference.into(), solved.reflection);
}

fn power_working(job: &Job, report: &mut Report, solved: &Solved) {
    let Solved { solution, balance, .. } = solved;
    let input_power = POWER.of(solution.input_power);
    if let Some(efficiency) = balance.circuit_efficiency() {
        report.work(
            text::STEP_EFFICIENCY,
            r"e = 1 - \frac{`P_L`}{`P`}",
            &[POWER.of(solution.lost_power), input_power],
            FRACTION.of(efficiency),
        );
    }
    let isotropic_power = POWER.of(balance.isotropic_power());
    let gain = GAIN.of(decibels(balance.gain()));
    if balance.excess > 1.0 {
        let formula = r"G = 10\log_{10}\frac{`4\pi U_\text{max}`}{`P` \cdot `\bar{G}`}";
        let given = [isotropic_power, input_power, NUMBER.of(balance.excess)];
        report.work(text::STEP_GAIN, formula, &given, gain).note(job.say(text::NOTE_EXCESS_GAIN));
    } else {
        let formula = r"G = 10\log_{10}\frac{`4\pi U_\text{max}`}{`P`}";
        report.work(text::STEP_GAIN, formula, &[isotropic_power, input_power], gain);
    }
}

/// Gives the swept one-port. Without a sweep, it offers one.
fn report_sweep(
    job: &Job,
    report: &mut Report,
    problem: &Problem,
    solved: &Solved,
    progress: &dyn Progress,
) -> Result<Option<Network>, Stop> {
    if problem.sweep.is_empty() {
        let frequencies = [problem.frequency];
        offer_one_port(report, "antenna", &frequencies, &[solved.reflection], problem.reference);
        report.action(text::ACTION_SWEEP, vec![(Inputs::sweep_points, "21".into())]);
        return Ok(None);
    }
    let sweep = Sweep::solve(problem, progress)?;
    let beam = solved.pattern.beam();
    sweep.values(report);
    report.figure(text::FIGURE_CHART, || sweep.smith_chart(job, solved.reflection));
    report.figure(text::FIGURE_VSWR, || sweep.vswr_chart(job));
    report.figure(text::FIGURE_GAINS, || sweep.gain_chart(job, beam, solved.balance.excess));
    Ok(Some(sweep.network))
}

/// As a file, and for a template also as a deck to edit.
fn offer_deck(report: &mut Report, inputs: &Inputs, problem: &Problem) {
    report.download(text::DOWNLOAD_DECK, "antenna.nec".into(), &|| problem.written().into());
    if let Some(template) = inputs.template {
        let file = as_file(&format!("{}.nec", template.id()), &problem.written());
        let reference = problem.reference.to_string();
        let changes = vec![(Inputs::file, file), (Inputs::reference_impedance, reference)];
        report.action(text::ACTION_EDIT, changes);
    }
}

/// Only the sweep gives a match its true bandwidth, but between its samples the impedance would
/// be a guess.
fn offer_match(
    report: &mut Report,
    problem: &Problem,
    impedance: Complex64,
    swept: Option<Network>,
) {
    if impedance.re <= 0.0 || impedance.re.is_nan() {
        return;
    }
    let is_here = |sample: &f64| (sample / problem.frequency - 1.0).abs() < SAME_FREQUENCY;
    let load = match swept.filter(|_| problem.sweep.iter().any(is_here)) {
        Some(network) => {
            let contents = touchstone::write(&network.into(), Version::One);
            (Key::labelled(matching::INPUT_FILE), as_file("antenna.s1p", &contents))
        }
        None => (Key::labelled(matching::INPUT_LOAD), IMPEDANCE.of(impedance).written()),
    };
    let inputs = vec![
        (Key::labelled(matching::INPUT_FREQUENCY), FREQUENCY.of(problem.frequency).written()),
        load,
        (Key::labelled(matching::INPUT_LINE_IMPEDANCE), IMPEDANCE.of(problem.reference).written()),
    ];
    report.action(text::ACTION_MATCH, inputs).calculator = Some("match");
}
