//! A match worked on the Smith chart as it is by hand, one element to a step.

use crate::calculators::frame::{Job, Report, Stop, refuse_old};
use crate::calculators::lines::reflection::{load_handle_old, xy};
use crate::calculators::networks::chain;
use crate::figure::{Chart, Ink, Mark, Plot, Series, Smith, Stroke};
use crate::physics::lines::Terminals;
use crate::physics::networks::matching::Problem;
use crate::physics::networks::{Element, End, Part, Placement, through};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::TAU;

fn placement(element: &Element) -> Option<Placement> {
    if let Element::Lumped { placement, .. } | Element::Stub { placement, .. } = element {
        Some(*placement)
    } else {
        None
    }
}

/// 1 where the chart is read as impedance, and −1 where as admittance.
fn side(placement: Placement) -> f64 {
    if placement == Placement::Series { 1.0 } else { -1.0 }
}

fn symbol(placement: Placement) -> &'static str {
    if placement == Placement::Series { "z" } else { "y" }
}

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    problem: &Problem,
    chain: &[Element],
) -> Result<(), Stop> {
    let (frequency, reference) = (problem.frequency, problem.line.impedance);
    let steps = job.optional("construction_step").map_or(chain.len(), |step| step as usize);
    if steps > chain.len() {
        return Err(refuse_old(
            "construction_step",
            message("error-must-be-at-most").with("limit", chain.len()),
        ));
    }
    report.derived_old("construction_step", steps as f64);
    let node = |count: usize| through(&chain[..count], Terminals::of(problem.load), frequency);
    // A point is read in the terms of the next element that adds to it.
    let reading = |count: usize| {
        chain[count..]
            .iter()
            .find_map(placement)
            .or(chain.last().and_then(placement))
            .unwrap_or(Placement::Series)
    };
    let read = |count: usize| {
        let seen = problem.seen(&chain[..count], reading(count));
        format!("{} = {}", symbol(reading(count)), job.show(NUMBER.of(seen)))
    };
    let given = [IMPEDANCE.of(problem.load), IMPEDANCE.of(reference)];
    let start = job.say(message("note-load").with("reading", read(0)));
    report
        .work_old(
            "normalise",
            r"z_L = \frac{`Z_L`}{`Z_0`}",
            &given,
            NUMBER.of(problem.load / reference),
        )
        .note(start.clone());

    let mut chart =
        Chart::without_axes().marked(Mark::Point { at: xy(problem.reflection()), label: read(0) });
    chart.series = guides(job, problem, chain);
    let mut notes = vec![start];
    for (index, element) in chain.iter().enumerate() {
        notes.push(work(job, report, problem, chain, index, &read(index + 1)));
        if index >= steps {
            continue;
        }
        let [from, to] = [index, index + 1].map(|count| node(count).reflection(reference.into()));
        let spoke = |at: Complex64| {
            Series::plain(Ink::nth(index), Stroke::Thin, &[[0.0; 2], xy(at / at.norm())])
        };
        match *element {
            Element::Line(section) if section.impedance == reference => {
                chart.series.extend([spoke(from), spoke(to)])
            }
            Element::Stub { end, section, .. } if section.impedance == reference => {
                // The stub's own length is read round the rim, from its far end.
                let end = if end == End::Open { Terminals::OPEN } else { Terminals::SHORT };
                let [rim, _] = chain::arc(
                    String::new(),
                    Ink::nth(index),
                    &Element::Line(section),
                    end,
                    frequency,
                    reference,
                );
                chart.series.push(rim.stroke(Stroke::Arrow));
            }
            _ => {}
        }
        chart.series.extend(chain::arc(
            (index + 1).to_string(),
            Ink::nth(index),
            element,
            node(index),
            frequency,
            reference,
        ));
        let label = if chain.len() <= 4 && index + 1 < chain.len() || index + 1 == steps {
            read(index + 1)
        } else {
            String::new()
        };
        chart.marks.push(Mark::Point { at: xy(to), label });
    }
    let uses = |own: Placement| (0..=chain.len()).any(|count| reading(count) == own);
    let smith = Smith {
        chart,
        reference: Some(reference),
        impedance: uses(Placement::Series),
        admittance: uses(Placement::Shunt),
    };
    let name = message("construction")
        .with("step", steps)
        .with("steps", chain.len())
        .with("note", notes.swap_remove(steps));
    report.figure_old(name, Plot::Smith(smith));
    if job.file("file").is_none() {
        load_handle_old(job, report, problem.reflection(), reference);
    }
    // The last step is the input left out, which suits any other solution too.
    let going_to = |step: usize| {
        vec![(
            "construction_step",
            if step == chain.len() { String::new() } else { step.to_string() },
        )]
    };
    let moves: &[(&str, usize)] = match steps {
        _ if chain.is_empty() => &[],
        _ if steps == chain.len() => &[("restart", 0)],
        0 => &[("next", 1)],
        _ => &[("next", steps + 1), ("back", steps - 1)],
    };
    for &(id, step) in moves {
        report.action_old(id, going_to(step)).figure = Some("construction");
    }
    Ok(())
}

/// The circles that are drawn before any element is chosen.
fn guides(job: &Job, problem: &Problem, chain: &[Element]) -> Vec<Series> {
    let circle = |name: String, ink, centre: Complex64, radius| {
        Series::circle(name, ink, xy(centre), radius).stroke(Stroke::Dashed)
    };
    let mut guides = Vec::new();
    if chain.first().is_some_and(|first| {
        matches!(first, Element::Line(_))
            && first.section().is_some_and(|own| own.impedance == problem.line.impedance)
    }) {
        guides.push(circle(
            job.say("value-vswr"),
            Ink::Muted,
            Complex64::ZERO,
            problem.reflection().norm(),
        ));
    }
    let Some(last) = chain.last().and_then(placement) else { return guides };
    let (centre, real) =
        (Complex64::from(side(last) / 2.0), if last == Placement::Series { "r" } else { "g" });
    guides.push(circle(format!("{real} = 1"), Ink::Strong, centre, 0.5));
    if let Some(spacing) = job.optional("stub_spacing") {
        guides.push(circle(
            job.say("series-turned"),
            Ink::Sky,
            centre * Complex64::cis(2.0 * TAU * spacing),
            0.5,
        ));
        let most = (TAU * spacing).sin().powi(-2);
        let forbidden = circle(
            job.say("series-forbidden"),
            Ink::Gold,
            centre * 2.0 * most / (1.0 + most),
            1.0 / (1.0 + most),
        );
        guides.push(forbidden.stroke(Stroke::Filled));
    }
    guides
}

/// Adds an element's step to the working, and gives its move on the chart in words.
fn work(
    job: &Job,
    report: &mut Report,
    problem: &Problem,
    chain: &[Element],
    index: usize,
    reading: &str,
) -> String {
    let (element, frequency, reference) =
        (chain[index], FREQUENCY.of(problem.frequency), IMPEDANCE.of(problem.line.impedance));
    let wavelength = problem.line.line(problem.frequency).wavelength();
    let (size, turns) = (chain::size(&element).1, ELECTRICAL_SIZE.of(element.size() / wavelength));
    let (formula, given, result, note) = match (element, placement(&element)) {
        (_, Some(placement)) => {
            let added = problem.seen(&chain[..=index], placement).im
                - problem.seen(&chain[..index], placement).im;
            let series = placement == Placement::Series;
            let note = message(if series { "note-series" } else { "note-shunt" })
                .with("added", NUMBER.of(added));
            let (formula, given) = match element {
                Element::Lumped { part, .. } => match (series, part == Part::Inductor) {
                    (true, true) => (
                        r"L = \frac{`x` \cdot `Z_0`}{2\pi \cdot `f`}".into(),
                        vec![NUMBER.of(added), reference, frequency],
                    ),
                    (true, false) => (
                        r"C = \frac{-1}{2\pi \cdot `f` \cdot `x` \cdot `Z_0`}".into(),
                        vec![frequency, NUMBER.of(added), reference],
                    ),
                    (false, true) => (
                        r"L = \frac{-`Z_0`}{2\pi \cdot `f` \cdot `b`}".into(),
                        vec![reference, frequency, NUMBER.of(added)],
                    ),
                    (false, false) => (
                        r"C = \frac{`b`}{2\pi \cdot `f` \cdot `Z_0`}".into(),
                        vec![NUMBER.of(added), frequency, reference],
                    ),
                },
                _ => {
                    let own = IMPEDANCE
                        .of(element.section().map_or(f64::NAN, |section| section.impedance));
                    let scaled = if series {
                        r"\frac{`x` \cdot `Z_0`}{`Z_s`}"
                    } else {
                        r"\frac{`b` \cdot `Z_s`}{`Z_0`}"
                    };
                    let tangent =
                        matches!(element, Element::Stub { end: End::Short, .. }) == series;
                    let offset = if !tangent {
                        r"\frac{\pi}{2} + "
                    } else if added < 0.0 {
                        r"\pi + "
                    } else {
                        ""
                    };
                    let [upper, lower] = if series { [reference, own] } else { [own, reference] };
                    (
                        format!(
                            r"\ell = \frac{{`\lambda`}}{{2\pi}}\left({offset}\arctan{scaled}\right)"
                        ),
                        vec![LENGTH.of(wavelength), NUMBER.of(added), upper, lower],
                    )
                }
            };
            (formula, given, size, note)
        }
        (Element::Line(section), _) if section.impedance != problem.line.impedance => {
            let lead = usize::from(
                chain[0].section().is_some_and(|first| first.impedance == problem.line.impedance),
            );
            let (own, note) = (IMPEDANCE.of(section.impedance), message("note-quarter-wave"));
            let resistance = IMPEDANCE
                .of(problem.line.impedance * problem.seen(&chain[..lead], Placement::Series).re);
            let share = (section.impedance / problem.line.impedance).ln()
                / (resistance.value.re / problem.line.impedance).ln();
            match chain.len() - lead {
                1 => {
                    (r"Z_1 = \sqrt{`Z_0` \cdot `R`}".into(), vec![reference, resistance], own, note)
                }
                _ => (
                    r"Z = `Z_0`\left(\frac{`R`}{`Z_0`}\right)^{`w`}".into(),
                    vec![reference, resistance, NUMBER.of(share)],
                    own,
                    note,
                ),
            }
        }
        _ => {
            let angle = ANGLE.of(720.0 * element.size() / wavelength);
            let note = message("note-line").with("turns", turns);
            (
                r"d = \frac{`\Delta\angle\Gamma`}{720^\circ} \cdot `\lambda`".into(),
                vec![angle, LENGTH.of(wavelength)],
                size,
                note,
            )
        }
    };
    let note = job.say(note.with("reading", reading));
    report.work_old("element", &formula, &given, result).note(note.clone()).label =
        chain::name(job, &element);
    note
}
