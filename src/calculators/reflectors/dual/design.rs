//! From any usual set of parameters to a pair of conics.

use crate::calculators::frame::{Input, Job, Stop, refuse_old, section};
use crate::calculators::reflectors::dish;
use crate::physics::reflectors::{ConicPair, Paraboloid};
use crate::texts::message;
use crate::units::{ANGLE, FRACTION, LENGTH, NUMBER};

const MAGNIFICATIONS: [f64; 2] = [1.01, 1000.0];
const SHAPE_KEYS: [&str; 4] = ["eccentricity", "feed_half_angle", "feed_position", "magnification"];
const SIZE_KEYS: [&str; 3] = ["subreflector_diameter", "interfocal_distance", "subreflector_ratio"];

fn shape_inputs(magnification: &'static str) -> Vec<Input> {
    let [low, high] = MAGNIFICATIONS;
    vec![
        Input::choice("kind", &["auto", "cassegrain", "gregorian"]),
        Input::number("magnification", NUMBER, "1.5", "20")
            .default(magnification)
            .within(low, high),
        Input::number("eccentricity", NUMBER, "0.2", "4")
            .positive()
            .instead_of_old("magnification"),
    ]
}

fn size_inputs(ratio: &'static str) -> Vec<Input> {
    let size = |key| {
        Input::number(key, LENGTH, "0.1 m", "10 m").positive().instead_of_old("subreflector_ratio")
    };
    vec![
        Input::number("subreflector_ratio", FRACTION, "4 %", "30 %")
            .default(ratio)
            .positive()
            .below(1.0),
        size("subreflector_diameter"),
        size("interfocal_distance"),
    ]
}

pub(crate) fn symmetric_inputs() -> Vec<Input> {
    let feed = vec![
        Input::number("feed_half_angle", ANGLE, "3°", "45°")
            .positive()
            .below(90.0)
            .instead_of_old("magnification"),
        Input::number("feed_position", LENGTH, "-1 m", "3 m").instead_of_old("magnification"),
    ];
    section("subreflector", [shape_inputs("4"), feed, size_inputs("12 %")].concat())
}

pub(crate) fn offset_inputs() -> Vec<Input> {
    let tilts = vec![
        Input::number("axis_tilt", ANGLE, "-10°", "30°").within(-90.0, 90.0),
        Input::number("feed_tilt", ANGLE, "0°", "60°").within(-180.0, 180.0).more(),
        Input::number("oversize", FRACTION, "0 %", "50 %").default("0 %").within(0.0, 1.0).more(),
    ];
    section("subreflector", [shape_inputs("3"), size_inputs("15 %"), tilts].concat())
}

fn given(job: &Job, keys: &[&'static str]) -> &'static str {
    keys.iter().copied().find(|key| job.optional(key).is_some()).unwrap_or(keys[0])
}

/// The input that sets the subreflector's size.
pub(crate) fn size_key(job: &Job) -> &'static str {
    given(job, &SIZE_KEYS)
}

fn is_gregorian(job: &Job) -> Result<bool, Stop> {
    match (job.choice("kind"), job.optional("eccentricity")) {
        ("cassegrain", Some(e)) if e <= 1.0 => {
            Err(refuse_old("eccentricity", "error-cassegrain-eccentricity"))
        }
        ("gregorian", Some(e)) if e >= 1.0 => {
            Err(refuse_old("eccentricity", "error-gregorian-eccentricity"))
        }
        (kind, e) => Ok(kind == "gregorian" || e.is_some_and(|e| e < 1.0)),
    }
}

fn subreflector_diameter(job: &Job, dish: &Paraboloid) -> Option<f64> {
    job.optional("subreflector_diameter")
        .or(job.optional("subreflector_ratio").map(|ratio| ratio * dish.diameter))
}

fn eccentricity(job: &Job, dish: &Paraboloid) -> Result<f64, Stop> {
    let (gregorian, key, rim) = (is_gregorian(job)?, given(job, &SHAPE_KEYS), dish.half_angle());
    let from_feed_angle = |angle: f64| (rim / 2.0).tan() / (angle / 2.0).tan();
    let x = job.number(key);
    let magnification = match key {
        "eccentricity" => (x + 1.0) / (x - 1.0).abs(),
        "feed_half_angle" => from_feed_angle(x.to_radians()),
        "feed_position" => {
            let size = subreflector_diameter(job, dish)
                .ok_or_else(|| refuse_old(key, "error-feed-placed-twice"))?;
            let rim_beyond_focus = if gregorian { 0.5 } else { -0.5 } * size / rim.tan();
            from_feed_angle((size / 2.0).atan2(dish.focal_length - x + rim_beyond_focus))
        }
        _ => x,
    };
    let [low, high] = MAGNIFICATIONS;
    if !(low..=high).contains(&magnification) {
        let why = message("error-magnification").with("found", NUMBER.of(magnification));
        return Err(refuse_old(key, why.with("low", NUMBER.of(low)).with("high", NUMBER.of(high))));
    }
    let ratio = (magnification + 1.0) / (magnification - 1.0);
    Ok(job.optional("eccentricity").unwrap_or(if gregorian { 1.0 / ratio } else { ratio }))
}

/// Scales a pair whose shape is settled.
fn sized(job: &Job, mut pair: ConicPair) -> Result<ConicPair, Stop> {
    if !pair.is_valid() {
        return Err(refuse_old(
            given(job, &[&["axis_tilt"], &SHAPE_KEYS[..]].concat()),
            "error-rays-miss-conic",
        ));
    }
    pair.interfocal_distance = match subreflector_diameter(job, &pair.dish) {
        Some(size) => pair.interfocal_distance * size / pair.subreflector_diameter(),
        None => job.number("interfocal_distance"),
    };
    let (size, wavelength) = (pair.subreflector_diameter(), job.wavelength.unwrap_or_default());
    if !(wavelength / 2.0..pair.dish.diameter).contains(&size) {
        let why = message("error-subreflector-size").with("size", LENGTH.of(size));
        let why = why
            .with("low", LENGTH.of(wavelength / 2.0))
            .with("high", LENGTH.of(pair.dish.diameter));
        return Err(refuse_old(size_key(job), why));
    }
    Ok(pair)
}

pub(crate) fn symmetric(job: &Job) -> Result<ConicPair, Stop> {
    let dish = dish::paraboloid(job)?;
    sized(job, ConicPair::new(dish, eccentricity(job, &dish)?, dish.focal_length))
}

pub(crate) fn offset(job: &Job) -> Result<ConicPair, Stop> {
    let dish = dish::paraboloid(job)?;
    let mut pair = ConicPair::new(dish, eccentricity(job, &dish)?, dish.focal_length);
    pair.oversize = job.number("oversize");
    let tilt = job.optional("axis_tilt").map(f64::to_radians).or(pair.mizuguchi_tilt());
    pair.axis_tilt =
        tilt.ok_or_else(|| refuse_old(given(job, &SHAPE_KEYS), "error-no-mizuguchi"))?;
    sized(job, pair)
}
