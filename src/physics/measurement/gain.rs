//! Gain from measured powers, in the far field and without reflections.
//!
//! The antennas are aligned and polarized alike, and the source and the receiver are matched.
//! Gains are in dBi, and the levels of powers in dB from any one reference.

use crate::math::{decibels, from_decibels};
use crate::physics::constants::DIPOLE_GAIN;
use crate::physics::systems::propagation::{free_space_loss, mismatch_loss, near_field_reach};

/// The gain-transfer method: a standard antenna takes the place of the one under test.
pub(crate) struct GainTransfer {
    pub standard_gain: f64,
    /// What the standard receives.
    pub standard_level: f64,
    pub standard_vswr: f64,
    pub test_vswr: f64,
}

impl GainTransfer {
    /// How much more the tested antenna reflects than the standard, in dB.
    pub(crate) fn mismatch_correction(&self) -> f64 {
        mismatch_loss(self.test_vswr) - mismatch_loss(self.standard_vswr)
    }

    /// Of an antenna that receives this `level`, in the source's polarization.
    pub(crate) fn gain(&self, level: f64) -> f64 {
        self.standard_gain + level - self.standard_level + self.mismatch_correction()
    }
}

/// From the partial gains in two orthogonal polarizations.
pub(crate) fn total_gain(first: f64, second: f64) -> f64 {
    decibels(from_decibels(first) + from_decibels(second))
}

/// In dBd.
pub(crate) fn gain_over_dipole(gain: f64) -> f64 {
    gain - DIPOLE_GAIN
}

/// Two antennas facing each other, whose gains' sum follows from Friis's equation.
pub(crate) struct FriisPath {
    pub distance: f64,
    pub wavelength: f64,
    pub transmit_level: f64,
}

impl FriisPath {
    /// In dB.
    pub(crate) fn loss(&self) -> f64 {
        free_space_loss(self.distance, self.wavelength)
    }

    /// Of a pair that receives this `level`.
    pub(crate) fn gain_sum(&self, level: f64) -> f64 {
        level - self.transmit_level + self.loss()
    }

    /// Whether no antenna of this gain could have its far field begin within the path.
    pub(crate) fn is_too_short_for(&self, gain: f64) -> bool {
        self.distance < near_field_reach(gain, self.wavelength)
    }
}

/// The two-antenna method: both are alike.
pub(crate) struct IdenticalPair {
    pub gain_sum: f64,
    pub vswr: f64,
}

impl IdenticalPair {
    /// Of each, in dB.
    pub(crate) fn mismatch_correction(&self) -> f64 {
        mismatch_loss(self.vswr)
    }

    pub(crate) fn gain(&self) -> f64 {
        self.gain_sum / 2.0 + self.mismatch_correction()
    }
}

/// The three-antenna method: one antenna's realised gain, from its sums with each of two others
/// and the sum of those two.
pub(crate) fn three_antenna_gain(with_first: f64, with_second: f64, of_others: f64) -> f64 {
    (with_first + with_second - of_others) / 2.0
}
