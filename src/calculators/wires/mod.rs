//! Wire antennas. The texts that they share are in `wires.ftl`.

mod dipole;
mod ground;
mod helix;
mod loops;
mod pattern;
mod solver;

use super::frame::{Calculator, Job, Stop, refuse};
use crate::texts::message;
use crate::units::LENGTH;

pub(crate) const CALCULATORS: &[Calculator] =
    &[dipole::CALCULATOR, loops::CALCULATOR, helix::CALCULATOR, solver::CALCULATOR];

/// A length that was given, or else `otherwise`, if it lies within the range.
fn length_within(job: &Job, key: &str, otherwise: f64, [low, high]: [f64; 2]) -> Result<f64, Stop> {
    match job.optional(key).unwrap_or(otherwise) {
        length if length >= low * (1.0 - 1e-9) && length <= high * (1.0 + 1e-9) => Ok(length),
        _ => Err(refuse(
            key,
            message("error-between").with("low", LENGTH.of(low)).with("high", LENGTH.of(high)),
        )),
    }
}
