//! What the subreflector sends toward the main dish, and past its rim.

use crate::calculators::frame::Job;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::progress::Progress;
use crate::math::{bounds, decibels, linspace};
use crate::physics::Error;
use crate::physics::reflectors::{Illumination, Pair, Paraboloid};
use crate::texts::dual as text;
use std::f64::consts::PI;

/// The figure reaches this share of the half angle beyond each rim.
const BEYOND_RIM: f64 = 0.3;
/// In dB, below the top of the axis.
const DEPTH: f64 = 40.0;
/// In dBi. It stands for no field at all.
const FLOOR: f64 = -200.0;

pub(super) fn draw(
    job: &Job,
    dish: &Paraboloid,
    pair: &Pair,
    illumination: &Illumination,
    progress: &dyn Progress,
) -> Result<Plot, Error> {
    let [near, far] = <[f64; 2]>::from(dish.rim()).map(|x| dish.angle_to(x));
    let margin = (BEYOND_RIM * dish.half_angle()).min((PI - far) / 3.0);
    // A symmetric pair's other half is the same.
    let first = if dish.is_symmetric() && illumination.is_axial() { 0.0 } else { near - margin };
    let last = far + margin;
    let angles = linspace(first, last, illumination.rings().clamp(100, 300) * 2);
    let places: Vec<f64> = angles.iter().map(|&angle| dish.x_at(angle) - dish.offset).collect();
    let gains = pair.scattered_pattern(illumination, &places, progress)?;

    let mut by_waves = Vec::new();
    let mut by_rays = Vec::new();
    for (angle, gain) in angles.iter().zip(&gains) {
        by_waves.push([angle.to_degrees(), decibels(gain.physical_optics).max(FLOOR)]);
        by_rays.push([angle.to_degrees(), decibels(gain.ray_optics).max(FLOOR)]);
    }
    let levels = gains.iter().map(|gain| decibels(gain.physical_optics));
    let (_, peak) = bounds(levels).unwrap_or_default();
    let top = 5.0 * (peak / 5.0 + 0.2).ceil();
    let across = Axis::new(job.say(text::AXIS_ANGLE_FROM_FOCUS), "°");
    let mut chart = Chart::new(
        across.range(first.to_degrees(), last.to_degrees()),
        Axis::new(job.say(text::AXIS_GAIN), "dBi").range(top - DEPTH, top),
    )
    .with(Series::new(job.say(text::SERIES_PHYSICAL_OPTICS), Ink::Blue, by_waves))
    .with(
        Series::new(job.say(text::SERIES_RAY_OPTICS), Ink::Strong, by_rays).stroke(Stroke::Dashed),
    );
    for rim in [near, far].into_iter().filter(|&rim| rim > first) {
        chart.marks.push(Mark::Vertical { x: rim.to_degrees(), label: job.say(text::MARK_RIM) });
    }
    Ok(Plot::Cartesian(chart))
}
