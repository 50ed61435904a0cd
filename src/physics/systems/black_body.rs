//! Planck's law and its two limits.

use crate::physics::constants::{BOLTZMANN, PLANCK, SPEED_OF_LIGHT};
use std::f64::consts::PI;

/// hf/kT at the peak of the brightness per unit frequency: the root of x = 3(1 − e⁻ˣ).
const PEAK: f64 = 2.821_439_372_122_079;
/// hf/kT where Rayleigh and Jeans's law is 1 % off: the root of (eˣ − 1)/x = 1.01.
const RAYLEIGH_JEANS_LIMIT: f64 = 0.019_867_77;
/// hf/kT where Wien's law is 1 % off: ln 100.
const WIEN_LIMIT: f64 = 4.605_170_186;
/// Beyond this hf/kT the brightness nears the least number that can be held.
const MOST_QUANTUM_RATIO: f64 = 600.0;

/// Planck's law is exact. The others are its limits at low and at high frequencies.
#[derive(Clone, Copy)]
pub(crate) enum Law {
    Planck,
    RayleighJeans,
    Wien,
}

/// A perfect absorber at one temperature.
pub(crate) struct BlackBody {
    pub temperature: f64,
}

impl BlackBody {
    /// kT/h.
    pub(crate) fn thermal_frequency(&self) -> f64 {
        BOLTZMANN * self.temperature / PLANCK
    }

    /// hf/kT.
    pub(crate) fn quantum_ratio(&self, frequency: f64) -> f64 {
        PLANCK * frequency / (BOLTZMANN * self.temperature)
    }

    /// In W/(m²·Hz·sr), of both polarizations.
    pub(crate) fn brightness(&self, law: Law, frequency: f64) -> f64 {
        let scale = 2.0 * PLANCK * frequency.powi(3) / SPEED_OF_LIGHT.powi(2);
        let x = self.quantum_ratio(frequency);
        match law {
            Law::Planck => scale / x.exp_m1(),
            Law::RayleighJeans => scale / x,
            Law::Wien => scale * (-x).exp(),
        }
    }

    /// The temperature at which Rayleigh and Jeans's law gives the true brightness.
    pub(crate) fn brightness_temperature(&self, frequency: f64) -> f64 {
        let exact = self.brightness(Law::Planck, frequency);
        self.temperature * exact / self.brightness(Law::RayleighJeans, frequency)
    }

    /// Of the brightness per unit frequency.
    pub(crate) fn peak_frequency(&self) -> f64 {
        PEAK * self.thermal_frequency()
    }

    /// Below this frequency Rayleigh and Jeans's law is within 1 %.
    pub(crate) fn rayleigh_jeans_limit(&self) -> f64 {
        RAYLEIGH_JEANS_LIMIT * self.thermal_frequency()
    }

    /// Above this frequency Wien's law is within 1 %.
    pub(crate) fn wien_limit(&self) -> f64 {
        WIEN_LIMIT * self.thermal_frequency()
    }

    /// Above this the brightness is too faint to compute.
    pub(crate) fn highest_frequency(&self) -> f64 {
        MOST_QUANTUM_RATIO * self.thermal_frequency()
    }

    /// σT⁴, in W/m².
    pub(crate) fn total_flux(&self) -> f64 {
        let thermal = self.thermal_frequency();
        2.0 * PI.powi(5) * PLANCK * thermal.powi(4) / (15.0 * SPEED_OF_LIGHT.powi(2))
    }
}
