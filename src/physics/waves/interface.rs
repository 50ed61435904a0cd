use super::Medium;
use crate::math::search::maximum;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

/// A flat boundary, met by a plane wave from a lossless medium.
#[derive(Clone, Copy, Debug)]
pub struct Interface {
    pub frequency: f64,
    pub from: Medium,
    pub into: Medium,
}

/// Ratios of electric fields. The parallel reflection is signed so that both polarizations agree at normal incidence.
#[derive(Clone, Copy, Debug)]
pub struct Fresnel {
    pub reflection: Complex64,
    pub transmission: Complex64,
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

    /// For the electric field perpendicular to the plane of incidence (TE, s), then parallel to it (TM, p).
    /// `incidence` is from the normal, and less than a right angle.
    pub fn fresnel(&self, incidence: f64) -> [Fresnel; 2] {
        let [first, second] = [self.from, self.into].map(|medium| medium.impedance(self.frequency));
        let (cos_in, cos_out) = (
            incidence.cos(),
            self.normal_propagation(incidence) / self.into.propagation(self.frequency),
        );
        [(second * cos_in, first * cos_out), (second * cos_out, first * cos_in)].map(|(a, b)| {
            // At the Brewster angle, or between equal media, only rounding is left of the difference.
            let difference =
                if (a - b).norm() < 1e-14 * a.norm() { Complex64::ZERO } else { a - b };
            Fresnel {
                reflection: difference / (a + b),
                transmission: 2.0 * second * cos_in / (a + b),
            }
        })
    }

    /// The direction in which the transmitted wave's phase advances; `None` when it is totally reflected.
    pub fn refraction(&self, incidence: f64) -> Option<f64> {
        let normal = self.normal_propagation(incidence).im;
        (normal > 0.0).then(|| self.transverse(incidence).atan2(normal))
    }

    /// Beyond it reflection is total, or nearly so if the second medium has a little loss.
    pub fn critical_angle(&self) -> Option<f64> {
        let [first, second] =
            [self.from, self.into].map(|medium| medium.propagation(self.frequency));
        (second.im < first.im && second.re < 0.1 * second.im).then(|| (second.im / first.im).asin())
    }

    /// Where the parallel reflection is least: zero between lossless media, a dip (pseudo-Brewster) otherwise.
    pub fn brewster_angle(&self) -> Option<f64> {
        let size = |angle: f64| self.fresnel(angle)[1].reflection.norm();
        let angle = maximum(
            &mut |angle| -size(angle),
            0.0,
            self.critical_angle().unwrap_or(FRAC_PI_2),
            1e-11,
        );
        (size(angle) < size(0.0) - 1e-9).then_some(angle)
    }
}
