//! Any wire antenna by the method of moments, from a template or a NEC deck.

mod checks;
mod figures;
mod sketch;
mod templates;
mod yagi;

pub(crate) use figures::axes;
pub(crate) use sketch::Sketch;

use super::pattern::Pattern;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{magnitude, ohms_input, work_reflection};
use crate::calculators::networks::sweep::{as_file, offer_one_port};
use crate::formats::nec::{self, Card, Deck};
use crate::formats::touchstone::{self, Version};
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::far_field::Direction;
use crate::physics::lines::{reflection_of, vswr};
use crate::physics::wires::{Coverage, Ground, Solution};
use crate::texts::message;
use crate::units::*;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "wire",
    topic: crate::texts::wire::TOPIC_WIRES,
    texts: crate::texts::wire::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::wire::PRESET_YAGI,
            inputs: &[("conductivity", "37 MS/m"), ("sweep_points", "21")],
        },
        Preset {
            name: crate::texts::wire::PRESET_INVERTED_V,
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
            name: crate::texts::wire::PRESET_GROUND_PLANE,
            inputs: &[("template", "ground-plane"), ("sweep_points", "21"), ("sweep_span", "30 %")],
        },
        Preset {
            name: crate::texts::wire::PRESET_LOG_PERIODIC,
            inputs: &[
                ("template", "log-periodic"),
                ("frequency", "175 MHz"),
                ("sweep_points", "41"),
                ("sweep_span", "110 %"),
            ],
        },
        Preset {
            name: crate::texts::wire::PRESET_HELIX,
            inputs: &[("template", "helix"), ("frequency", "2.4 GHz")],
        },
        Preset {
            name: crate::texts::wire::PRESET_CORNER,
            inputs: &[("template", "corner-reflector"), ("frequency", "435 MHz")],
        },
    ],
    compute,
};

/// A deck's own sweep is run unasked if its frequencies times the square of its segments stay under this.
const LIGHT_SWEEP: usize = 3_000_000;
/// A sweep may take this many times the work of the largest single model.
const MOST_SWEEP_WORK: f64 = 10.0 * 4000.0 * 4000.0 * 4000.0;

fn inputs() -> Vec<Input> {
    let source = vec![
        Input::choice("template", templates::NAMES),
        Input::new("file", Kind::File(nec::ENDINGS)).instead_of_old("template").governing_old(&[
            "frequency",
            "sweep_points",
            "sweep_span",
        ]),
        frequency_input("1 MHz", "3 GHz", "145 MHz"),
        Input::integer("run", "1", "5").default("1").at_least(1.0).along_with_old("file").more(),
    ];
    let sweep = [
        ohms_input("reference_impedance"),
        Input::integer("sweep_points", "5", "101").within(2.0, 1001.0),
        Input::number("sweep_span", FRACTION, "1 %", "150 %")
            .default("10 %")
            .at_least(1e-6)
            .below(2.0)
            .along_with_old("sweep_points"),
    ];
    [source, section("antenna", templates::inputs()), section("sweep", sweep)].concat()
}

struct Problem {
    deck: Deck,
    comments: Vec<String>,
    /// The input that describes the antenna.
    input: &'static str,
    frequency: f64,
    reference: f64,
}

fn read(job: &Job, report: &mut Report) -> Result<Problem, Stop> {
    let (input, cards, comments, usual) = match job.file("file") {
        Some((_, bytes)) => nec::read(bytes)
            .map(|(cards, comments)| ("file", cards, comments, 50.0))
            .map_err(|why| refuse_old("file", why))?,
        None => {
            let (sketch, usual) = templates::draw(job, report)?;
            (
                "template",
                sketch.cards(job),
                vec![job.say(format!("input-template.{}", job.choice("template")))],
                usual,
            )
        }
    };
    let run = job.optional("run").unwrap_or(1.0) as usize;
    let mut deck = nec::interpret(&cards, run).map_err(|why| refuse_old(input, why))?;
    if run > deck.runs {
        return Err(refuse_old("run", message("error-must-be-at-most").with("limit", deck.runs)));
    } else if deck.runs > 1 {
        report.warn(message("warning-runs").with("runs", deck.runs).with("run", run));
    }
    std::mem::take(&mut deck.warnings).into_iter().for_each(|warning| report.warn(warning));
    let frequency =
        job.optional("frequency").unwrap_or(deck.frequencies[(deck.frequencies.len() - 1) / 2]);
    if input == "file" && !deck.states_frequency && job.optional("frequency").is_none() {
        report.warn(message("warning-nec-no-frequency").with("frequency", FREQUENCY.of(frequency)));
    }
    if let Some(why) = checks::buried(&deck) {
        return Err(refuse_old(
            if job.optional("height").is_some() { "height" } else { input },
            why,
        ));
    } else if let Some(why) = checks::objection(&deck, frequency) {
        return Err(refuse_old(
            if input == "file" && job.optional("frequency").is_some() {
                "frequency"
            } else {
                input
            },
            why,
        ));
    }
    let reference = job.optional("reference_impedance").or(deck.reference).unwrap_or(usual);
    report.derived_old("reference_impedance", reference);
    Ok(Problem { deck, comments, input, frequency, reference })
}

/// Empty if there is to be no sweep.
fn sweep_frequencies(
    job: &Job,
    Problem { deck, frequency, .. }: &Problem,
) -> Result<Vec<f64>, Stop> {
    let (own, count) = (&deck.frequencies, deck.model.segments.len());
    let Some(points) = job.optional("sweep_points") else {
        let ends_hold =
            [own[0], own[own.len() - 1]].iter().all(|&end| checks::objection(deck, end).is_none());
        let unasked = job.optional("frequency").is_none()
            && own.len() > 2
            && own.len() * (count + 30).pow(2) <= LIGHT_SWEEP
            && ends_hold;
        return Ok(if unasked { own.clone() } else { Vec::new() });
    };
    let about = |span: f64| [1.0 - span / 2.0, 1.0 + span / 2.0].map(|ratio| ratio * frequency);
    let ends = match job.optional("sweep_span") {
        None if own.len() > 1 => [own[0], own[own.len() - 1]],
        span => about(span.unwrap_or(0.1)),
    };
    let most = (MOST_SWEEP_WORK / (count as f64).powi(3)).floor();
    match ends.iter().find_map(|&end| checks::objection(deck, end)) {
        Some(why) => Err(refuse_old("sweep_span", why)),
        None if points > most => Err(refuse_old(
            "sweep_points",
            message("error-must-be-at-most").with("limit", COUNT.of(most)),
        )),
        None => Ok(linspace(ends[0], ends[1], points as usize)),
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let problem = read(job, report)?;
    let (Problem { deck, input, frequency, reference, .. }, frequencies) =
        (&problem, sweep_frequencies(job, &problem)?);
    let (model, share) = (&deck.model, 1.0 / (1.0 + frequencies.len() as f64));
    let failed = |error| {
        if error == Error::Cancelled {
            Stop::Cancelled
        } else {
            refuse_old(input, "error-unsolvable")
        }
    };
    let solution =
        model.solve(*frequency, &stage(job.progress, 0.0, 0.8 * share)).map_err(failed)?;
    if solution.input_power <= 0.0 {
        return Err(refuse_old(input, "error-unsolvable"));
    }
    let radiator = solution.radiator(model);
    let coverage =
        radiator.survey(&stage(job.progress, 0.8 * share, 0.9 * share)).map_err(failed)?;
    let excess = excess_gain(&problem, &solution, &coverage);
    values(job, report, &problem, &solution, &coverage, excess);
    if job.wants_figures {
        figures::structure(job, report, model, &solution);
    }
    Pattern::of(radiator.over(excess), &coverage, input).report(
        job,
        report,
        &stage(job.progress, 0.9 * share, share),
    )?;
    let impedance = solution.feeds[0].impedance();
    let mut load = ("load", IMPEDANCE.of(impedance).written());
    if frequencies.is_empty() {
        offer_one_port(
            report,
            "antenna",
            &[*frequency],
            &[reflection_of(impedance, (*reference).into())],
            *reference,
        );
        report.action_old("sweep", vec![("sweep_points", "21".into())]);
    } else {
        let beam = Direction::new(coverage.peak[0], coverage.peak[1]);
        let sweep = figures::Sweep {
            model,
            frequencies: &frequencies,
            solution: &solution,
            beam,
            reference: *reference,
            excess,
        };
        let network = sweep.report(job, report, &stage(job.progress, share, 1.0))?;
        // Only the sweep gives a match its true bandwidth, but between its samples the impedance would be a guess.
        if frequencies.iter().any(|own| (own / frequency - 1.0).abs() < 1e-9) {
            load =
                ("file", as_file("antenna.s1p", &touchstone::write(&network.into(), Version::One)));
        }
    }
    if job.wants_figures {
        figures::currents(job, report, model, &solution);
    }
    report.group_old("model");
    checks::report(report, deck, *frequency);
    average_gain(report, deck, &solution, &coverage, excess);

    report.download_old("deck", "antenna.nec".into(), &|| written(&problem, &frequencies).into());
    if *input == "template" {
        let inputs = vec![
            (
                "file",
                as_file(
                    &format!("{}.nec", job.choice("template")),
                    &written(&problem, &frequencies),
                ),
            ),
            ("reference_impedance", reference.to_string()),
        ];
        report.action_old("edit", inputs);
    }
    if impedance.re > 0.0 {
        let inputs = vec![
            ("frequency", FREQUENCY.of(*frequency).written()),
            load,
            ("line_impedance", IMPEDANCE.of(*reference).written()),
        ];
        report.action_old("match", inputs).calculator = Some("match");
    }
    Ok(())
}

/// The deck that was solved, with a request for the whole pattern.
fn written(Problem { deck, comments, frequency, .. }: &Problem, frequencies: &[f64]) -> String {
    let steps = match frequencies {
        [first, second, .., last]
            if (second - first) * (frequencies.len() - 1) as f64 > 0.999_999 * (last - first) =>
        {
            [0.0, frequencies.len() as f64, 0.0, 0.0, first / 1e6, (second - first) / 1e6]
        }
        [first, second, _, ..] => {
            [1.0, frequencies.len() as f64, 0.0, 0.0, first / 1e6, second / first]
        }
        _ => [0.0, 1.0, 0.0, 0.0, frequency / 1e6, 0.0],
    };
    // A cliff at the origin is how NEC-2 is told to use the second ground.
    let (mode, rings) = (
        if deck.cards.iter().any(|card| card.name == "GD") { 3.0 } else { 0.0 },
        if deck.model.ground.is_some() { 19.0 } else { 37.0 },
    );
    let requests = [
        Card::new("FR", &steps),
        Card::new("RP", &[mode, rings, 73.0, 1000.0, 0.0, 0.0, 5.0, 5.0]),
    ];
    nec::write(&[&deck.cards[..], &requests].concat(), comments)
}

fn values(
    job: &Job,
    report: &mut Report,
    problem: &Problem,
    solution: &Solution,
    coverage: &Coverage,
    excess: f64,
) {
    let peak_gain = coverage.peak_gain / excess;
    let (feed, reference) = (solution.feeds[0], problem.reference);
    let (impedance, reflection) =
        (IMPEDANCE.of(feed.impedance()), reflection_of(feed.impedance(), reference.into()));
    let (gain, size, power) =
        (GAIN.of(decibels(peak_gain)), magnitude(reflection), POWER.of(solution.input_power));
    let efficiency = FRACTION.of(share_not_lost(solution).unwrap_or(coverage.mean_gain.min(1.0)));
    report.group_old("antenna");
    report.value_old("gain", gain).headline();
    report.complex_old("input_impedance", impedance).headline();
    report.value_old("vswr", NUMBER.of(if size > 1.0 { f64::NAN } else { vswr(size) })).headline();
    let value = report.value_old("radiation_efficiency", efficiency).headline();
    if !matches!(problem.deck.model.ground, None | Some(Ground::Perfect)) {
        value.label = job.say("label-efficiency-without-ground");
    }
    report.values_old(&[
        ("frequency", FREQUENCY.of(problem.frequency)),
        ("directivity", GAIN.of(decibels(coverage.peak_gain / coverage.mean_gain))),
        (
            "realized_gain",
            GAIN.of(if solution.feeds.len() == 1 {
                decibels(peak_gain * (1.0 - size * size))
            } else {
                f64::NAN
            }),
        ),
        ("return_loss", DECIBELS.of(-2.0 * decibels(size))),
        ("input_power", power),
    ]);
    for (number, feed) in (1usize..).zip(&solution.feeds).skip(1) {
        let label = job.say(message("label-source").with("number", number));
        report
            .complex_old(&format!("input_impedance_{number}"), IMPEDANCE.of(feed.impedance()))
            .label = label;
    }
    let note = job.say(message("note-moments").with("count", problem.deck.model.segments.len()));
    report
        .work_old("moments", r"\sum_n Z_{mn} I_n = V_m,\quad I", &[], CURRENT.of(feed.current))
        .note(note);
    report.work_old(
        "impedance",
        r"Z = \frac{`V`}{`I`}",
        &[VOLTAGE.of(feed.voltage), CURRENT.of(feed.current)],
        impedance,
    );
    work_reflection(report, feed.impedance(), reference.into(), reflection);
    if share_not_lost(solution).is_some() {
        report.work_old(
            "efficiency",
            r"e = 1 - \frac{`P_L`}{`P`}",
            &[POWER.of(solution.lost_power), power],
            efficiency,
        );
    }
    let intensity = POWER.of(coverage.peak_gain * solution.input_power);
    if excess > 1.0 {
        let formula = r"G = 10\log_{10}\frac{`4\pi U_\text{max}`}{`P` \cdot `\bar{G}`}";
        report
            .work_old("gain", formula, &[intensity, power, NUMBER.of(excess)], gain)
            .note(job.say("note-excess-gain"));
    } else {
        report.work_old(
            "gain",
            r"G = 10\log_{10}\frac{`4\pi U_\text{max}`}{`P`}",
            &[intensity, power],
            gain,
        );
    }
    if !coverage.resolved {
        report.warn("warning-unresolved");
    }
}

/// `None` if so little is radiated that the solution's error makes the losses exceed the input.
fn share_not_lost(solution: &Solution) -> Option<f64> {
    Some(1.0 - solution.lost_power / solution.input_power).filter(|&share| share > 0.0)
}

/// What a template's gain is divided by: its average gain, if the solution radiates more than it is fed. A deck keeps
/// NEC-2's gain, so that it can be compared with other programs'.
fn excess_gain(problem: &Problem, solution: &Solution, coverage: &Coverage) -> f64 {
    let ratio = share_not_lost(solution).map(|share| coverage.mean_gain / share);
    ratio
        .filter(|&ratio| ratio > 1.001 && coverage.resolved && problem.input == "template")
        .unwrap_or(1.0)
}

/// What is radiated should equal what is fed in and not lost. Real ground takes a share that is not known.
fn average_gain(
    report: &mut Report,
    deck: &Deck,
    solution: &Solution,
    coverage: &Coverage,
    excess: f64,
) {
    let ratio = share_not_lost(solution).map(|share| coverage.mean_gain / share);
    let lossless = matches!(deck.model.ground, None | Some(Ground::Perfect));
    if deck.model.ground.is_some() {
        report.stands_on_earth(ratio.filter(|_| !lossless).unwrap_or(1.0));
    }
    let Some(ratio) = ratio else {
        report.warn("warning-power-balance");
        return;
    };
    report.value_old(
        if lossless { "average_gain" } else { "skyward_share" },
        if lossless { NUMBER } else { FRACTION }.of(ratio),
    );
    // A gain that is visibly above the directivity (0.05 dB) needs its reason too.
    let beats_directivity = coverage.mean_gain / excess > 1.012;
    if excess > 1.05 {
        report.warn(message("warning-excess-gain").with("ratio", NUMBER.of(ratio)));
    } else if coverage.resolved && (ratio > 1.05 || beats_directivity || (lossless && ratio < 0.95))
    {
        report.warn(
            message("warning-average-gain")
                .with("ratio", NUMBER.of(ratio))
                .with("error", DECIBELS.of(decibels(ratio))),
        );
    }
}
