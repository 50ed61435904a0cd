//! A cut far beyond the main beam, on straight and on polar axes.

use super::gain_axis;
use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, Ink, Plot, Series};
use crate::math::decibels;
use crate::physics::far_field::{Cut, Polarization};
use crate::texts::message;
use crate::units::ANGLE;

/// `peak` is the antenna's gain in dBi.
pub(crate) fn report_wide_cut(
    job: &Job,
    report: &mut Report,
    cut: &Cut,
    co: Polarization,
    peak: f64,
) {
    let span = cut.theta.last().map_or(180.0, |theta| (1e9 * theta.to_degrees()).round() / 1e9);
    // Far lobes lie near −25 dBi whatever the gain.
    let depth = if span > 10.0 { (10.0 * ((peak + 35.0) / 10.0).ceil()).max(40.0) } else { 80.0 };
    let mut chart =
        Chart::new(Axis::new("θ".into(), "°").range(-span, span), gain_axis(job, peak, depth));
    for (name, ink, polarization) in
        [("series-cross-polar", Ink::Purple, co.orthogonal()), ("series-co-polar", Ink::Blue, co)]
    {
        let levels =
            cut.fields.iter().map(|field| decibels(field.partial_gain(polarization)).max(-300.0));
        if levels.clone().any(|level| level > peak - depth) {
            chart.series.push(Series::new(
                job.say(name),
                ink,
                cut.theta.iter().zip(levels).map(|(theta, level)| [theta.to_degrees(), level]),
            ));
        }
    }
    let named = |id: &str| {
        message(id).with("phi", ANGLE.of(cut.phi.to_degrees())).with("span", ANGLE.of(span))
    };
    report.figure_old(named("wide-cut"), Plot::Cartesian(chart.clone()));
    // A narrower fan shows nothing that the straight axes do not.
    if span >= 20.0 {
        report.figure_old(named("polar-cut"), Plot::Polar(chart));
    }
}
