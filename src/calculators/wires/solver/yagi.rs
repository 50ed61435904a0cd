//! The Yagi-Uda template and its optimiser.

use super::{Sketch, templates};
use crate::calculators::frame::*;
use crate::formats::nec;
use crate::math::bfgs::minimise;
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::far_field::Direction;
use crate::physics::lines::reflection_of;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::FRAC_PI_2;

/// The optimiser keeps within these, in wavelengths.
const LENGTHS: [f64; 2] = [0.34, 0.56];
const SPACINGS: [f64; 2] = [0.05, 0.42];
const MOST_OPTIMISED: usize = 16;

/// Its length and its place along the boom.
type Element = [f64; 2];

pub(crate) fn inputs() -> Vec<Input> {
    let even = |key, from, to, default| {
        size_input(key, from, to).default(default).along_with_old("directors")
    };
    let fields = vec![
        size_input("length", "0.35 λ", "0.55 λ").default("0.44 λ"),
        Input::number("position", LENGTH, "0 λ", "5 λ").default("0 λ").within(-1e6, 1e6),
    ];
    let own = [
        Input::integer("directors", "0", "15").default("3").within(0.0, 200.0),
        Input::new("elements", Kind::List { fields, most: 202 }).instead_of_old("directors"),
        even("reflector_length", "0.46 λ", "0.55 λ", "0.49 λ"),
        even("driven_length", "0.42 λ", "0.5 λ", "0.464 λ"),
        even("director_length", "0.38 λ", "0.47 λ", "0.422 λ"),
        even("reflector_spacing", "0.1 λ", "0.35 λ", "0.22 λ"),
        even("director_spacing", "0.1 λ", "0.4 λ", "0.2 λ"),
        Input::new("optimize", Kind::Flag).default("false"),
        Input::number("front_to_back_goal", DECIBELS, "0 dB", "35 dB")
            .default("20 dB")
            .within(0.0, 60.0)
            .when_old("optimize", &["true"]),
    ];
    own.map(
        |input| {
            if input.conditions.is_empty() { input.when_old("template", &["yagi"]) } else { input }
        },
    )
    .into()
}

fn read(job: &Job) -> Result<Vec<Element>, Stop> {
    let Some(directors) = job.optional("directors") else {
        let listed: Vec<Element> = job
            .list("elements")
            .iter()
            .map(|item| [item.number("length"), item.number("position")])
            .collect();
        let in_order = listed.len() > 1
            && listed
                .windows(2)
                .all(|pair| pair[1][1] - pair[0][1] > 2.0 * job.number("wire_radius"));
        return if in_order { Ok(listed) } else { Err(refuse_old("elements", "error-elements")) };
    };
    let driven = job.number("reflector_spacing");
    let ahead = (1..=directors as u8).map(|index| {
        [job.number("director_length"), driven + f64::from(index) * job.number("director_spacing")]
    });
    Ok([[job.number("reflector_length"), 0.0], [job.number("driven_length"), driven]]
        .into_iter()
        .chain(ahead)
        .collect())
}

/// The second element is driven.
fn add(job: &Job, sketch: &mut Sketch, elements: &[Element]) {
    // One count for every usual length, so that the results do not jump as a length changes.
    let least = sketch.segments(LENGTHS[1] * wavelength(job.number("frequency"))) - 1;
    for (index, &[length, position]) in elements.iter().enumerate() {
        let [tag, segment] = sketch.rod(position, 0.0, length, least);
        if index == 1 {
            sketch.feed(tag, segment);
        }
    }
}

pub(crate) fn draw(job: &Job, report: &mut Report, sketch: &mut Sketch) -> Result<(), Stop> {
    let mut elements = read(job)?;
    if job.flag("optimize") {
        elements = optimised(job, &elements)?;
        let item = |own: &Element| serde_json::json!({"length": own[0], "position": own[1]});
        report.hold_old(&|| {
            vec![("elements", elements.iter().map(item).collect()), ("optimize", false.into())]
        });
    }
    add(job, sketch, &elements);
    report.group_old("design");
    report.list_old(
        "element_lengths",
        LENGTH,
        &elements.iter().map(|own| own[0]).collect::<Vec<_>>(),
    );
    report.list_old(
        "element_positions",
        LENGTH,
        &elements.iter().map(|own| own[1]).collect::<Vec<_>>(),
    );
    report.value_old("boom_length", LENGTH.of(elements[elements.len() - 1][1] - elements[0][1]));
    let item = |own: &Element| serde_json::json!({"length": LENGTH.of(own[0]).written(), "position": LENGTH.of(own[1]).written()});
    let listed = ("elements", elements.iter().map(item).collect::<serde_json::Value>().to_string());
    if job.flag("optimize") {
        report.action_old("keep", vec![listed, ("optimize", String::new())]);
    } else if job.optional("directors").is_some() {
        report.action_old("list", vec![listed]);
    }
    Ok(())
}

/// The nearest design in free space with the most gain, less penalties for mismatch and for a front-to-back ratio under
/// the goal. Both are averaged over 1 % to each side, which keeps it from the fragile superdirective designs.
fn optimised(job: &Job, start: &[Element]) -> Result<Vec<Element>, Stop> {
    let (frequency, goal, reference) = (
        job.number("frequency"),
        job.number("front_to_back_goal"),
        job.optional("reference_impedance").unwrap_or(50.0),
    );
    if start.len() > MOST_OPTIMISED || job.number("segments_per_wavelength") > 30.0 {
        return Err(refuse_old("optimize", message("error-optimize").with("most", MOST_OPTIMISED)));
    }
    // Each variable is an angle whose sine spans a range, so that the search has no bounds to mind.
    let lambda = wavelength(frequency);
    let size = |angle: f64, [low, high]: [f64; 2]| {
        lambda * (low + (high - low) * (1.0 + angle.sin()) / 2.0)
    };
    let angle = |size: f64, [low, high]: [f64; 2]| {
        (2.0 * (size / lambda - low) / (high - low) - 1.0).clamp(-0.95, 0.95).asin()
    };
    let design = |angles: &[f64]| -> Vec<Element> {
        let (lengths, spacings) = angles.split_at(start.len());
        let position = |index: usize| {
            spacings[..index].iter().map(|&own| size(own, SPACINGS)).sum::<f64>() + 0.0
        };
        (0..start.len()).map(|index| [size(lengths[index], LENGTHS), position(index)]).collect()
    };
    let cost = |angles: &[f64]| {
        let mut sketch = templates::blank(job);
        add(job, &mut sketch, &design(angles));
        let Ok(deck) = nec::interpret(&sketch.cards(job), 1) else { return f64::NAN };
        let at = |ratio: f64| {
            let Ok(solution) = deck.model.solve_alone(ratio * frequency) else { return f64::NAN };
            let radiator = solution.radiator(&deck.model);
            let [front, back] = [FRAC_PI_2, -FRAC_PI_2]
                .map(|theta| radiator.toward(Direction::new(theta, 0.0)).gain());
            let accepted =
                1.0 - reflection_of(solution.feeds[0].impedance(), reference.into()).norm_sqr();
            0.1 * (goal - decibels(front / back)).max(0.0).powi(2)
                - decibels(front * accepted.powi(3))
        };
        (at(0.99) + at(1.01)) / 2.0
    };
    let angles = start
        .iter()
        .map(|own| angle(own[0], LENGTHS))
        .chain(start.windows(2).map(|pair| angle(pair[1][1] - pair[0][1], SPACINGS)));
    let found = minimise(&cost, angles.collect(), 40, job.progress)?;
    Ok(design(&found))
}
