//! A uniform plane wave in an unbounded medium.

use super::Medium;
use crate::physics::constants::SPEED_OF_LIGHT;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Under this loss tangent, the usual approximations for a dielectric hold.
const GOOD_DIELECTRIC: f64 = 0.01;
/// Over this loss tangent, those for a conductor do.
const GOOD_CONDUCTOR: f64 = 100.0;

/// How a medium behaves at one frequency.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MediumKind {
    Lossless,
    GoodDielectric,
    Lossy,
    GoodConductor,
    /// Below its plasma frequency.
    Plasma,
}

/// The solution of Maxwell's equations that goes as exp(−γz). It is exact for any loss.
pub(crate) struct PlaneWave {
    pub medium: Medium,
    pub frequency: f64,
    /// The peak electric field at z = 0.
    pub amplitude: f64,
}

impl PlaneWave {
    /// γ = α + jβ.
    pub(crate) fn propagation(&self) -> Complex64 {
        self.medium.propagation(self.frequency)
    }

    pub(crate) fn impedance(&self) -> Complex64 {
        self.medium.impedance(self.frequency)
    }

    pub(crate) fn complex_permittivity(&self) -> Complex64 {
        self.medium.complex_permittivity(self.frequency)
    }

    /// Of the dielectric and the conductivity together.
    pub(crate) fn loss_tangent(&self) -> f64 {
        let permittivity = self.complex_permittivity();
        permittivity.im.abs() / permittivity.re.abs()
    }

    pub(crate) fn medium_kind(&self) -> MediumKind {
        match self.loss_tangent() {
            loss if loss < GOOD_CONDUCTOR && self.medium.permittivity < 0.0 => MediumKind::Plasma,
            0.0 => MediumKind::Lossless,
            loss if loss < GOOD_DIELECTRIC => MediumKind::GoodDielectric,
            loss if loss > GOOD_CONDUCTOR => MediumKind::GoodConductor,
            _ => MediumKind::Lossy,
        }
    }

    pub(crate) fn wavelength(&self) -> f64 {
        TAU / self.propagation().im
    }

    /// Infinite without loss.
    pub(crate) fn skin_depth(&self) -> f64 {
        1.0 / self.propagation().re
    }

    pub(crate) fn phase_velocity(&self) -> f64 {
        TAU * self.frequency / self.propagation().im
    }

    /// Its real part.
    pub(crate) fn refractive_index(&self) -> f64 {
        self.propagation().im * SPEED_OF_LIGHT / (TAU * self.frequency)
    }

    /// The peak value at z = 0.
    pub(crate) fn magnetic_field(&self) -> f64 {
        self.amplitude / self.impedance().norm()
    }

    /// The phase by which H follows E.
    pub(crate) fn magnetic_lag(&self) -> f64 {
        self.impedance().arg()
    }

    /// Averaged over a period, at z = 0.
    pub(crate) fn power_density(&self) -> f64 {
        self.amplitude.powi(2) * self.impedance().inv().re / 2.0
    }

    /// A field's phasor at `depth` over that at z = 0.
    pub(crate) fn relative_field(&self, depth: f64) -> Complex64 {
        (-self.propagation() * depth).exp()
    }

    /// Down to `depth`, in nepers.
    pub(crate) fn loss(&self, depth: f64) -> f64 {
        self.propagation().re * depth
    }

    /// The magnitude of [`Self::relative_field`].
    pub(crate) fn decay(&self, depth: f64) -> f64 {
        (-self.loss(depth)).exp()
    }

    pub(crate) fn amplitude_at(&self, depth: f64) -> f64 {
        self.amplitude * self.decay(depth)
    }

    pub(crate) fn power_density_at(&self, depth: f64) -> f64 {
        self.power_density() * self.decay(depth) * self.decay(depth)
    }
}
