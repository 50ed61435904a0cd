//! The constants of a medium, and what follows from them for any wave in it.

use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, VACUUM_PERMITTIVITY};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// A linear, isotropic, uniform medium.
#[derive(Clone, Copy, Debug)]
pub struct Medium {
    /// Relative. It may be negative, as in a plasma below its plasma frequency, but not zero.
    pub permittivity: f64,
    /// Relative.
    pub permeability: f64,
    /// In S/m.
    pub conductivity: f64,
    /// That of the dielectric alone, to which that of the conductivity is added.
    pub loss_tangent: f64,
}

impl Medium {
    /// A non-magnetic insulator.
    pub fn dielectric(permittivity: f64, loss_tangent: f64) -> Self {
        Self {
            permittivity,
            permeability: 1.0,
            conductivity: 0.0,
            loss_tangent,
        }
    }

    /// The dielectric's part of ε″, relative.
    pub(crate) fn loss_factor(&self) -> f64 {
        self.permittivity.abs() * self.loss_tangent
    }

    /// ε′ − jε″, relative.
    pub fn complex_permittivity(&self, frequency: f64) -> Complex64 {
        let conduction = self.conductivity / (TAU * frequency * VACUUM_PERMITTIVITY);
        Complex64::new(self.permittivity, -(self.loss_factor() + conduction))
    }

    /// γ = α + jβ, for a wave that goes as exp(−γz).
    pub fn propagation(&self, frequency: f64) -> Complex64 {
        self.propagation_across(frequency, 0.0)
    }

    /// The part of γ along z of a wave whose wavenumber across z is `transverse`: √(kₜ² − k²),
    /// decaying or outgoing.
    pub fn propagation_across(&self, frequency: f64, transverse: f64) -> Complex64 {
        let k_squared = (TAU * frequency / SPEED_OF_LIGHT).powi(2)
            * self.permeability
            * self.complex_permittivity(frequency);
        let re = transverse.powi(2) - k_squared.re;
        let im = k_squared.im.abs();
        // A root in polar form would lose a tiny α beside a large β.
        let larger = ((re.hypot(im) + re.abs()) / 2.0).sqrt();
        let smaller = if im == 0.0 { 0.0 } else { im / (2.0 * larger) };
        if re > 0.0 { Complex64::new(larger, smaller) } else { Complex64::new(smaller, larger) }
    }

    /// jωμ, which over γ is the impedance of a TEM or TE wave.
    pub(crate) fn series_impedance(&self, frequency: f64) -> Complex64 {
        Complex64::I * TAU * frequency / SPEED_OF_LIGHT * VACUUM_IMPEDANCE * self.permeability
    }

    /// σ + jωε; γ over it is the impedance of a TEM or TM wave.
    pub(crate) fn shunt_admittance(&self, frequency: f64) -> Complex64 {
        Complex64::I * TAU * frequency * VACUUM_PERMITTIVITY * self.complex_permittivity(frequency)
    }

    /// The intrinsic impedance η.
    pub fn impedance(&self, frequency: f64) -> Complex64 {
        self.series_impedance(frequency) / self.propagation(frequency)
    }
}
