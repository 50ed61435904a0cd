//! Arrays and patches. The texts that they share are in `arrays.ftl`.

mod coupling;
mod element;
pub(crate) mod linear;
pub(crate) mod patch;
pub(crate) mod planar;
pub(crate) mod table_unit;
mod taper;

use super::frame::{Key, Report, Stop, refuse};
use super::patterns::blame;
use crate::math::decibels;
use crate::physics::Error;
use crate::texts::arrays as text;
use crate::units::{Amount, GAIN};

/// A null is drawn at this level, in dB.
const LOWEST_LEVEL: f64 = -200.0;

/// Too much work is laid at `size`, and weights that radiate nothing at `weights`.
fn blame_array(size: Key, weights: Key) -> impl Fn(Error) -> Stop + Copy {
    move |error| match error {
        Error::Invalid("weights") => refuse(weights, text::ERROR_WEIGHTS_CANCEL),
        Error::Invalid("positions") => refuse(size, text::ERROR_DIPOLES_OVERLAP),
        other => blame(size)(other),
    }
}

/// The values describe the strongest lobe. Where that is not the steered one, both are given.
fn report_stray_peak(report: &mut Report, steered_power: f64) {
    report.value(text::VALUE_STEERED_DIRECTIVITY, dbi(steered_power)).headline();
    report.warn(text::WARNING_STRAY_PEAK);
}

fn work_taper_efficiency(report: &mut Report, efficiency: Amount) {
    let formula = r"\eta_t = \frac{(\sum |w_n|)^2}{N \sum |w_n|^2}";
    report.work(text::STEP_TAPER_EFFICIENCY, formula, &[], efficiency);
}

/// A gain that was worked out as a power ratio.
pub(crate) fn dbi(power: f64) -> Amount {
    GAIN.of(decibels(power))
}

/// In decibels, rounded where further digits would only lengthen the result.
pub(crate) fn level(power: f64) -> f64 {
    if power.is_nan() { power } else { rounded(decibels(power).max(LOWEST_LEVEL), 1e3) }
}

/// To the nearest of so many `parts` of one, so that rounding errors do not show as digits.
fn rounded(x: f64, parts: f64) -> f64 {
    (x * parts).round() / parts
}
