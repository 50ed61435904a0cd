//! A load from its standing wave.

use crate::math::cis_turns;
use crate::physics::lines::impedance_of;
use crate::physics::lines::mismatch::{magnitude_at_vswr, return_loss};
use num_complex::Complex64;

/// A lossless line with a probe that does not disturb it. Lengths are in metres.
pub(crate) struct SlottedLine {
    pub vswr: f64,
    /// From a short circuit's minimum to the load's, toward the generator.
    pub minimum_shift: f64,
    pub guide_wavelength: f64,
    /// The line's characteristic impedance.
    pub impedance: f64,
}

impl SlottedLine {
    /// |Γ|.
    pub(crate) fn reflection_magnitude(&self) -> f64 {
        magnitude_at_vswr(self.vswr)
    }

    /// In dB.
    pub(crate) fn return_loss(&self) -> f64 {
        return_loss(self.reflection_magnitude())
    }

    /// From the load, in guide wavelengths.
    pub(crate) fn first_minimum(&self) -> f64 {
        (2.0 * self.minimum_shift / self.guide_wavelength).rem_euclid(1.0) / 2.0
    }

    /// At so many guide wavelengths from a minimum toward the load.
    pub(crate) fn reflection_from_minimum(&self, distance: f64) -> Complex64 {
        -self.reflection_magnitude() * cis_turns(2.0 * distance)
    }

    /// At the load.
    pub(crate) fn reflection(&self) -> Complex64 {
        self.reflection_from_minimum(self.first_minimum())
    }

    pub(crate) fn load(&self) -> Complex64 {
        impedance_of(self.reflection(), self.impedance.into())
    }

    pub(crate) fn normalised_load(&self) -> Complex64 {
        self.load() / self.impedance
    }

    /// |V|/|V⁺| at a `distance` from an end with this `reflection`.
    pub(crate) fn voltage(&self, reflection: Complex64, distance: f64) -> f64 {
        (1.0 + reflection * cis_turns(-2.0 * distance / self.guide_wavelength)).norm()
    }
}
