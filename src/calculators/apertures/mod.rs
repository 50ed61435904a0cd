//! Apertures, open waveguides and horns. The texts that they share are in `apertures.ftl`.

pub(crate) mod aperture;
pub(crate) mod conical;
mod drawing;
pub(crate) mod field_regions;
mod forming;
pub(crate) mod open_waveguide;
pub(crate) mod pyramidal;
mod radiator;

use super::frame::{Job, Key, Stop, refuse, refuse_old};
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

/// Refuses a guide or a mouth that carries no wave. `size` and `cutoff` are in wavelengths.
pub(crate) fn check_cutoff(input: Key, frequency: f64, size: f64, cutoff: f64) -> Result<(), Stop> {
    if size > cutoff {
        return Ok(());
    }
    let why = crate::texts::patterns::ERROR_BELOW_CUTOFF
        .with("limit", LENGTH.of(cutoff * crate::physics::constants::wavelength(frequency)))
        .with("cutoff", FREQUENCY.of(frequency * cutoff / size));
    Err(refuse(input, why))
}

pub(crate) fn check_cutoff_old(
    job: &Job,
    key: &'static str,
    size: f64,
    cutoff: f64,
) -> Result<(), Stop> {
    check_cutoff(Key::of_field(key), job.number("frequency"), size, cutoff)
}
