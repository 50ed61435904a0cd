//! Apertures, open waveguides and horns. The texts that they share are in `apertures.ftl`.

pub(crate) mod aperture;
pub(crate) mod conical;
mod drawing;
pub(crate) mod field_regions;
mod forming;
pub(crate) mod open_waveguide;
pub(crate) mod pyramidal;
mod radiator;

use super::frame::{Job, Stop, refuse_old};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::texts::message;
use crate::units::{FREQUENCY, LENGTH};

/// In wavelengths, across the mouth.
pub(crate) const LARGEST_HORN: f64 = 60.0;

fn wavelength(job: &Job) -> f64 {
    SPEED_OF_LIGHT / job.number("frequency")
}

/// A length in wavelengths, which must lie between two others.
fn electrical(job: &Job, key: &str, [low, high]: [f64; 2]) -> Result<f64, Stop> {
    let size = job.number(key) / wavelength(job);
    let why = message("error-size")
        .with("low", LENGTH.of(low * wavelength(job)))
        .with("high", LENGTH.of(high * wavelength(job)));
    if (low..=high).contains(&size) { Ok(size) } else { Err(refuse_old(key, why)) }
}

/// `size` and `cutoff` are in wavelengths.
pub(crate) fn check_cutoff(job: &Job, key: &str, size: f64, cutoff: f64) -> Result<(), Stop> {
    let why = message("error-below-cutoff").with("limit", LENGTH.of(cutoff * wavelength(job)));
    if size > cutoff {
        Ok(())
    } else {
        Err(refuse_old(
            key,
            why.with("cutoff", FREQUENCY.of(job.number("frequency") * cutoff / size)),
        ))
    }
}
