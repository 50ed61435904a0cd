//! What the roughness of a surface, its metal and the feed take from the gain.

use crate::math::from_decibels;
use crate::physics::constants::{VACUUM_IMPEDANCE, surface_resistance, wavelength};
use std::f64::consts::PI;

/// How an antenna falls short of a smooth, perfect conductor with a lossless feed.
pub(crate) struct Imperfections {
    /// Of the half-path, for all reflectors together.
    pub surface_rms: f64,
    /// `None` for a perfect conductor.
    pub conductivity: Option<f64>,
    /// In dB.
    pub feed_loss: f64,
}

/// The shares of the gain that are left.
#[derive(Clone, Copy)]
pub(crate) struct Losses {
    /// By random surface errors.
    pub surface: f64,
    /// By the metal and the feed.
    pub ohmic: f64,
}

impl Imperfections {
    /// For a wave that is reflected this many times.
    pub(crate) fn losses(&self, frequency: f64, reflections: i32) -> Losses {
        let metal = self.conductivity.map_or(1.0, |sigma| reflection_efficiency(frequency, sigma));
        Losses {
            surface: ruze_efficiency(self.surface_rms, wavelength(frequency)),
            ohmic: metal.powi(reflections) * from_decibels(-self.feed_loss),
        }
    }
}

/// The gain left by random surface errors of this rms half-path (Ruze, 1966).
/// Good while rms < λ/4π.
pub fn ruze_efficiency(rms: f64, wavelength: f64) -> f64 {
    (-(4.0 * PI * rms / wavelength).powi(2)).exp()
}

/// The largest rms for which [`ruze_efficiency`] is good: one radian of phase.
pub(crate) fn ruze_limit(wavelength: f64) -> f64 {
    wavelength / (4.0 * PI)
}

/// The share of power that a metal of this conductivity reflects at normal incidence.
pub fn reflection_efficiency(frequency: f64, conductivity: f64) -> f64 {
    let r = surface_resistance(frequency, conductivity) / VACUUM_IMPEDANCE;
    ((1.0 - r).powi(2) + r * r) / ((1.0 + r).powi(2) + r * r)
}
