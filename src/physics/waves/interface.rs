//! Reflection and refraction at a flat boundary.

use super::Medium;
use crate::math::search::maximum;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

/// With α/β above this in the second medium, reflection is far from total at any angle.
const MOST_LOSS_FOR_TOTAL_REFLECTION: f64 = 0.1;

/// A flat boundary, met by a plane wave from a lossless medium. Snell's law and Fresnel's
/// coefficients are exact for any loss in the second medium. Angles are in radians from the normal.
#[derive(Clone, Copy, Debug)]
pub struct Interface {
    /// In Hz.
    pub frequency: f64,
    /// The medium of the incident wave.
    pub from: Medium,
    /// The medium of the transmitted wave.
    pub into: Medium,
}

/// Ratios of electric fields. The parallel reflection is signed so that both polarizations agree
/// at normal incidence.
#[derive(Clone, Copy, Debug)]
pub struct Fresnel {
    /// Γ, the reflected field over the incident one.
    pub reflection: Complex64,
    /// T, the transmitted field over the incident one.
    pub transmission: Complex64,
}

impl Fresnel {
    /// The share of the power that is reflected.
    pub(crate) fn reflectance(&self) -> f64 {
        self.reflection.norm_sqr().min(1.0)
    }

    /// The share that crosses the boundary: none if only rounding is left.
    pub(crate) fn transmittance(&self) -> f64 {
        if self.reflectance() > 1.0 - 1e-14 { 0.0 } else { 1.0 - self.reflectance() }
    }
}

/// By where the electric field lies against the plane of incidence.
pub(crate) struct FresnelPair {
    /// TE, or s.
    pub perpendicular: Fresnel,
    /// TM, or p.
    pub parallel: Fresnel,
}

impl Interface {
    /// The wavenumber along the boundary, which all three waves share.
    pub fn transverse(&self, incidence: f64) -> f64 {
        self.from.propagation(self.frequency).im * incidence.sin()
    }

    /// The transmitted wave's propagation constant along the normal.
    pub fn normal_propagation(&self, incidence: f64) -> Complex64 {
        self.into.propagation_across(self.frequency, self.transverse(incidence))
    }

    /// cos θₜ, which is complex in a lossy medium and beyond the critical angle.
    pub(crate) fn transmitted_cosine(&self, incidence: f64) -> Complex64 {
        self.normal_propagation(incidence) / self.into.propagation(self.frequency)
    }

    /// Along the normal, where the field has fallen to 1/e; `None` if it does not fall.
    pub(crate) fn penetration_depth(&self, incidence: f64) -> Option<f64> {
        let decay = self.normal_propagation(incidence).re;
        (decay > 0.0).then(|| 1.0 / decay)
    }

    /// `incidence` is less than a right angle.
    pub(crate) fn coefficients(&self, incidence: f64) -> FresnelPair {
        let eta_1 = self.from.impedance(self.frequency);
        let eta_2 = self.into.impedance(self.frequency);
        let cos_i = incidence.cos();
        let cos_t = self.transmitted_cosine(incidence);
        let fresnel = |a: Complex64, b: Complex64| Fresnel {
            reflection: difference(a, b) / (a + b),
            transmission: 2.0 * eta_2 * cos_i / (a + b),
        };
        FresnelPair {
            perpendicular: fresnel(eta_2 * cos_i, eta_1 * cos_t),
            parallel: fresnel(eta_2 * cos_t, eta_1 * cos_i),
        }
    }

    /// For the electric field perpendicular to the plane of incidence (TE, s), then parallel to it
    /// (TM, p). `incidence` is less than a right angle.
    pub fn fresnel(&self, incidence: f64) -> [Fresnel; 2] {
        let pair = self.coefficients(incidence);
        [pair.perpendicular, pair.parallel]
    }

    /// The direction in which the transmitted wave's phase advances; `None` for total reflection.
    pub fn refraction(&self, incidence: f64) -> Option<f64> {
        let normal = self.normal_propagation(incidence).im;
        (normal > 0.0).then(|| self.transverse(incidence).atan2(normal))
    }

    /// Beyond it reflection is total, or nearly so if the second medium has a little loss.
    pub fn critical_angle(&self) -> Option<f64> {
        let first = self.from.propagation(self.frequency);
        let second = self.into.propagation(self.frequency);
        let has_little_loss = second.re < MOST_LOSS_FOR_TOTAL_REFLECTION * second.im;
        (second.im < first.im && has_little_loss).then(|| (second.im / first.im).asin())
    }

    /// Where the parallel reflection is least: zero between lossless media, and otherwise a dip
    /// (the pseudo-Brewster angle).
    pub fn brewster_angle(&self) -> Option<f64> {
        let magnitude = |angle: f64| self.coefficients(angle).parallel.reflection.norm();
        let widest = self.critical_angle().unwrap_or(FRAC_PI_2);
        let angle = maximum(&mut |angle| -magnitude(angle), 0.0, widest, 1e-11);
        (magnitude(angle) < magnitude(0.0) - 1e-9).then_some(angle)
    }
}

/// At the Brewster angle, or between equal media, only rounding would be left of a − b.
fn difference(a: Complex64, b: Complex64) -> Complex64 {
    if (a - b).norm() < 1e-14 * a.norm() { Complex64::ZERO } else { a - b }
}
