//! Wire antennas. The texts that they share are in `wires.ftl`.

pub(crate) mod dipole;
mod ground;
pub(crate) mod helix;
pub(crate) mod loops;
mod pattern;
pub(crate) mod solver;

use super::frame::{Job, Stop, refuse_old};
use crate::texts::message;
use crate::units::LENGTH;

/// A length that was given, or else `otherwise`, if it lies within the range.
fn length_within(job: &Job, key: &str, otherwise: f64, [low, high]: [f64; 2]) -> Result<f64, Stop> {
    match job.optional(key).unwrap_or(otherwise) {
        length if length >= low * (1.0 - 1e-9) && length <= high * (1.0 + 1e-9) => Ok(length),
        _ => Err(refuse_old(
            key,
            message("error-between").with("low", LENGTH.of(low)).with("high", LENGTH.of(high)),
        )),
    }
}
