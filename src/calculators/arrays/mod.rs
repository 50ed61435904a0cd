//! Arrays and patches. The texts that they share are in `arrays.ftl`.

mod coupling;
mod element;
pub(crate) mod linear;
pub(crate) mod patch;
pub(crate) mod planar;
mod taper;

use super::frame::{Report, Stop, refuse_old};
use super::patterns::blame_old as blame;
use crate::physics::Error;
use crate::units::GAIN;

/// Too much work is laid at `size`, and weights that radiate nothing at `weights`.
fn blame_array(size: &'static str, weights: &'static str) -> impl Fn(Error) -> Stop {
    move |error| match error {
        Error::Invalid("weights") => refuse_old(weights, "error-weights-cancel"),
        Error::Invalid("positions") => refuse_old(size, "error-dipoles-overlap"),
        other => blame(size)(other),
    }
}

/// The values describe the strongest lobe. Where that is not the one that was steered, both are given.
fn report_stray_peak(report: &mut Report, steered_power: f64) {
    report
        .value_old("steered_directivity", GAIN.of(crate::math::decibels(steered_power)))
        .headline();
    report.warn("warning-stray-peak");
}

/// In decibels, rounded where further digits would only lengthen the result.
fn level(power: f64) -> f64 {
    if power.is_nan() {
        power
    } else {
        (1e3 * crate::math::decibels(power).max(-200.0)).round() / 1e3
    }
}
