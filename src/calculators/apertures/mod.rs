//! Apertures, open waveguides and horns. The texts that they share are in `apertures.ftl`.
//!
//! Their physics works in wavelengths, and so does the code here unless it says otherwise.

pub(crate) mod aperture;
mod as_feed;
pub(crate) mod conical;
pub(crate) mod field_regions;
mod forming;
mod mouth_field;
pub(crate) mod open_waveguide;
mod pattern;
pub(crate) mod pyramidal;
mod sketch;

pub(crate) use crate::physics::apertures::LARGEST_HORN;

use super::frame::{Key, Stop, refuse};
use crate::physics::constants::wavelength;
use crate::texts::apertures as text;
use crate::units::{AREA, Amount, FREQUENCY, LENGTH};

/// Converts between metres and wavelengths.
#[derive(Clone, Copy)]
struct Wavelength {
    /// In hertz.
    frequency: f64,
}

impl Wavelength {
    fn in_metres(self) -> f64 {
        wavelength(self.frequency)
    }

    fn metres(self, size: f64) -> f64 {
        size * self.in_metres()
    }

    fn length(self, size: f64) -> Amount {
        LENGTH.of(self.metres(size))
    }

    fn area(self, area: f64) -> Amount {
        AREA.of(area * self.in_metres().powi(2))
    }

    /// An input's length in wavelengths, which must lie between two others.
    fn size(self, input: Key, metres: f64, [low, high]: [f64; 2]) -> Result<f64, Stop> {
        let size = metres / self.in_metres();
        if (low..=high).contains(&size) {
            return Ok(size);
        }
        let why = text::ERROR_SIZE.with("low", self.length(low)).with("high", self.length(high));
        Err(refuse(input, why))
    }
}

/// Refuses a guide or a mouth that carries no wave. `size` and `cutoff` are in wavelengths.
pub(crate) fn check_cutoff(input: Key, frequency: f64, size: f64, cutoff: f64) -> Result<(), Stop> {
    if size > cutoff {
        return Ok(());
    }
    let why = text::ERROR_BELOW_CUTOFF
        .with("limit", Wavelength { frequency }.length(cutoff))
        .with("cutoff", FREQUENCY.of(frequency * cutoff / size));
    Err(refuse(input, why))
}
