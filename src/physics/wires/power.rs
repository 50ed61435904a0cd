//! A solution's gain and efficiency, and the average-gain test: what is radiated should equal what
//! is fed in and not lost.

use super::model::Model;
use super::solution::Solution;
use super::survey::Coverage;

/// An average gain within this of 1 is as good as exact.
const NEGLIGIBLE_EXCESS: f64 = 1.001;
/// Outside these, the average gain shows an error of over 0.2 dB.
const LEAST_AVERAGE_GAIN: f64 = 0.95;
const MOST_AVERAGE_GAIN: f64 = 1.05;
/// A gain this far above the directivity, 0.05 dB, shows in the digits.
const VISIBLE_EXCESS: f64 = 1.012;

/// Gains are power ratios.
pub(crate) struct PowerBalance {
    pub coverage: Coverage,
    /// What the solution's gain is divided by.
    pub excess: f64,
    input_power: f64,
    lost_power: f64,
    has_lossy_ground: bool,
}

impl PowerBalance {
    /// With NEC-2's gain, which is over the input power whatever the solution's error.
    pub(crate) fn new(model: &Model, solution: &Solution, coverage: Coverage) -> Self {
        Self {
            coverage,
            excess: 1.0,
            input_power: solution.input_power,
            lost_power: solution.lost_power,
            has_lossy_ground: model.has_lossy_ground(),
        }
    }

    /// Divides the gain by the average gain, if the solution radiates more than it is fed.
    pub(crate) fn corrected(self) -> Self {
        let is_excess = |&ratio: &f64| ratio > NEGLIGIBLE_EXCESS && self.coverage.resolved;
        Self {
            excess: self.average_gain().filter(is_excess).unwrap_or(1.0),
            ..self
        }
    }

    pub(crate) fn gain(&self) -> f64 {
        self.coverage.peak_gain / self.excess
    }

    /// 4π·U at the peak: what an isotropic source would need, in watts.
    pub(crate) fn isotropic_power(&self) -> f64 {
        self.coverage.peak_gain * self.input_power
    }

    /// The share of the input that loads and networks leave. `None` if so little is radiated that
    /// the solution's error makes the losses exceed the input.
    pub(crate) fn circuit_efficiency(&self) -> Option<f64> {
        Some(1.0 - self.lost_power / self.input_power).filter(|&share| share > 0.0)
    }

    /// From the losses, or failing that from the pattern.
    pub(crate) fn radiation_efficiency(&self) -> f64 {
        self.circuit_efficiency().unwrap_or(self.coverage.mean_gain.min(1.0))
    }

    /// The power in the pattern, over that which is not lost in loads and networks. It should be 1,
    /// but for what lossy ground takes.
    pub(crate) fn average_gain(&self) -> Option<f64> {
        self.circuit_efficiency().map(|efficiency| self.coverage.mean_gain / efficiency)
    }

    /// The share of the radiation that the ground leaves.
    pub(crate) fn skyward_share(&self) -> f64 {
        self.average_gain().filter(|_| self.has_lossy_ground).unwrap_or(1.0)
    }

    pub(crate) fn is_much_corrected(&self) -> bool {
        self.excess > MOST_AVERAGE_GAIN
    }

    pub(crate) fn fails_average_gain_test(&self) -> bool {
        let Some(ratio) = self.average_gain() else { return false };
        let is_high = ratio > MOST_AVERAGE_GAIN;
        let is_low = ratio < LEAST_AVERAGE_GAIN && !self.has_lossy_ground;
        let beats_directivity = self.coverage.mean_gain / self.excess > VISIBLE_EXCESS;
        self.coverage.resolved && (is_high || is_low || beats_directivity)
    }
}

/// The gain with the mismatch counted, when the share `reflected` of the power is sent back.
pub(crate) fn realized_gain(gain: f64, reflected: f64) -> f64 {
    gain * (1.0 - reflected)
}
