//! What the subreflector sends toward the main dish, and past its rim.

use super::Views;
use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::progress::Progress;
use crate::math::{bounds, decibels, linspace};
use crate::physics::Error;
use crate::physics::reflectors::Paraboloid;

/// The figure reaches this share of the half angle beyond each rim.
const BEYOND_RIM: f64 = 0.3;

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    views: &Views,
    dish: &Paraboloid,
    progress: &dyn Progress,
) -> Result<(), Error> {
    let (near, far) = (dish.angle_to(dish.rim().0), dish.angle_to(dish.rim().1));
    let margin = (BEYOND_RIM * dish.half_angle()).min((std::f64::consts::PI - far) / 3.0);
    // A symmetric pair's other half is the same.
    let first =
        if dish.offset == 0.0 && views.illumination.is_axial() { 0.0 } else { near - margin };
    let angles = linspace(first, far + margin, views.illumination.rings().clamp(100, 300) * 2);
    let places: Vec<f64> = angles
        .iter()
        .map(|angle| 2.0 * dish.focal_length * (angle / 2.0).tan() - dish.offset)
        .collect();
    let gains = views.pair.scattered_pattern(views.illumination, &places, progress)?;
    let curve = |name: &str, ink, model: usize| {
        let points = angles
            .iter()
            .zip(&gains)
            .map(|(angle, gain)| [angle.to_degrees(), decibels(gain[model]).max(-200.0)]);
        Series::new(job.say(name), ink, points)
    };
    let top = 5.0
        * (bounds(gains.iter().map(|gain| decibels(gain[0]))).map_or(0.0, |range| range.1) / 5.0
            + 0.2)
            .ceil();
    let angle = Axis::new(job.say("axis-angle-from-focus"), "°")
        .range(first.to_degrees(), (far + margin).to_degrees());
    let mut chart =
        Chart::new(angle, Axis::new(job.say("axis-gain"), "dBi").range(top - 40.0, top))
            .with(curve("series-physical-optics", Ink::Blue, 0))
            .with(curve("series-ray-optics", Ink::Strong, 1).stroke(Stroke::Dashed));
    for rim in [near, far].into_iter().filter(|&rim| rim > first) {
        chart.marks.push(Mark::Vertical { x: rim.to_degrees(), label: job.say("mark-rim") });
    }
    report.figure_old("scattered-pattern", Plot::Cartesian(chart));
    Ok(())
}
