//! A cut far beyond the main beam, on straight and on polar axes.

use super::cuts::NARROWEST_FAN;
use super::{NULL_LEVEL, gain_axis};
use crate::calculators::frame::{Drawing, Job, Report, degrees};
use crate::figure::{Axis, Chart, Ink, Plot, Series};
use crate::math::decibels;
use crate::physics::far_field::{Cut, Polarization};
use crate::texts::patterns as text;
use crate::units::ANGLE;
use std::cell::LazyCell;

/// In dBi. Far lobes lie near −25 dBi whatever the gain, and the axis reaches below them.
const BELOW_FAR_LOBES: f64 = -35.0;

/// `peak` is the antenna's gain in dBi.
pub(crate) fn report_wide_cut(
    job: &Job,
    report: &mut Report,
    cut: &Cut,
    co_polar: Polarization,
    peak: f64,
) {
    let span = cut.theta.last().map_or(180.0, |theta| (1e9 * theta.to_degrees()).round() / 1e9);
    let chart = LazyCell::new(|| chart(job, cut, co_polar, peak, span));
    let titled =
        |plot| Drawing::new(plot).with("phi", degrees(cut.phi)).with("span", ANGLE.of(span));
    report.figure(text::FIGURE_WIDE_CUT, || titled(Plot::Cartesian(chart.clone())));
    if span >= NARROWEST_FAN {
        report.figure(text::FIGURE_POLAR_CUT, || titled(Plot::Polar(chart.clone())));
    }
}

/// Out to `span` degrees on each side.
fn chart(job: &Job, cut: &Cut, co_polar: Polarization, peak: f64, span: f64) -> Chart {
    let to_far_lobes = 10.0 * ((peak - BELOW_FAR_LOBES) / 10.0).ceil();
    let depth = if span > 10.0 { to_far_lobes.max(40.0) } else { 80.0 };
    let angles = Axis::new("θ".into(), "°").range(-span, span);
    let mut chart = Chart::new(angles, gain_axis(job, peak, depth));
    for (name, ink, polarization) in [
        (text::SERIES_CROSS_POLAR, Ink::Purple, co_polar.orthogonal()),
        (text::SERIES_CO_POLAR, Ink::Blue, co_polar),
    ] {
        let gains = cut.fields.iter().map(|field| field.partial_gain(polarization));
        let levels = gains.map(|gain| decibels(gain).max(NULL_LEVEL));
        if levels.clone().any(|level| level > peak - depth) {
            let points = cut.theta.iter().zip(levels).map(|(theta, y)| [theta.to_degrees(), y]);
            chart.series.push(Series::new(job.say(name), ink, points));
        }
    }
    chart
}
