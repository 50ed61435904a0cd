//! Apertures, open waveguides and horns. The texts that they share are in `apertures.ftl`.

mod aperture;
mod conical;
mod drawing;
mod field_regions;
mod forming;
mod open_waveguide;
mod pyramidal;
mod radiator;

use super::frame::{Calculator, Job, Stop, refuse};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::texts::message;
use crate::units::{FREQUENCY, LENGTH};

pub(crate) const CALCULATORS: &[Calculator] = &[
    super::patterns::tool::CALCULATOR,
    field_regions::CALCULATOR,
    aperture::CALCULATOR,
    open_waveguide::CALCULATOR,
    pyramidal::CALCULATOR,
    conical::CALCULATOR,
];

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
    if (low..=high).contains(&size) { Ok(size) } else { Err(refuse(key, why)) }
}

/// `size` and `cutoff` are in wavelengths.
pub(crate) fn check_cutoff(job: &Job, key: &str, size: f64, cutoff: f64) -> Result<(), Stop> {
    let why = message("error-below-cutoff").with("limit", LENGTH.of(cutoff * wavelength(job)));
    if size > cutoff {
        Ok(())
    } else {
        Err(refuse(key, why.with("cutoff", FREQUENCY.of(job.number("frequency") * cutoff / size))))
    }
}
