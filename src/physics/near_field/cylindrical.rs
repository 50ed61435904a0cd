//! Cylindrical waves from a cylindrical scan (Leach and Paris, 1973).

use super::scan::{Harmonics, Scan};
use super::transformed::{EVANESCENT, PolarField, Transformed, from_polar};
use crate::math::cis_turns;
use crate::math::panels::rule_for_phase;
use crate::math::progress::Progress;
use crate::math::series::Run;
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

const J: Complex64 = Complex64::I;
/// The waves have no value on the axis itself, so it is approached to this sin θ.
const LEAST_SINE: f64 = 1e-6;

/// The far field of a cylindrical scan. It holds where rays from the antenna cross the scan.
pub struct Cylindrical {
    /// Of Eφ.
    around: Harmonics,
    /// Of Ez.
    along: Harmonics,
    heights: Run,
    radius: f64,
    order: usize,
}

impl Cylindrical {
    /// Uses the modes up to `order`, or as many as the samples around allow.
    pub fn new(scan: &Scan, order: usize) -> Result<Self, Error> {
        scan.check()?;
        let order = order.min(scan.highest_harmonic());
        let [around, along] = scan.harmonics(order);
        Ok(Self {
            around,
            along,
            heights: scan.axes[1],
            radius: scan.distance,
            order,
        })
    }

    /// The transform along z of each harmonic of Eφ and of Ez, toward one cone.
    fn axial_spectra(&self, cosine: f64) -> Vec<[Complex64; 2]> {
        let mut sums = vec![[Complex64::ZERO; 2]; 2 * self.order + 1];
        for row in 0..self.heights.count {
            let wave = cis_turns(self.heights.at(row) * cosine) * (self.heights.step.abs() / PI);
            let harmonics = self.around[row].iter().zip(&self.along[row]);
            for ([around_sum, along_sum], (around, along)) in sums.iter_mut().zip(harmonics) {
                *around_sum += around * wave;
                *along_sum += along * wave;
            }
        }
        sums
    }

    /// The coefficients of exp(jmφ) in the far field on one cone, from m = −order.
    fn cone(&self, cosine: f64, sine: f64) -> Vec<PolarField> {
        let sine = sine.max(LEAST_SINE);
        let spectra = self.axial_spectra(cosine);
        let x = TAU * self.radius * sine;
        let mut hankel = Complex64::new(libm::j0(x), -libm::y0(x));
        let mut next = Complex64::new(libm::j1(x), -libm::y1(x));
        let mut modes = vec![PolarField::default(); spectra.len()];
        for m in 0..=self.order {
            if next.l1_norm() > EVANESCENT {
                break;
            }
            let slope = hankel * (m as f64 / x) - next;
            let turn = J.powu(m as u32 + 1);
            for (index, sign) in [(self.order + m, 1.0), (self.order - m, -1.0)] {
                let [around, along] = spectra[index];
                let tm_part = along * (sign * m as f64 * cosine / (x * sine));
                modes[index] = PolarField {
                    theta: -turn * along / (hankel * sine),
                    phi: turn * J * (tm_part - around) / slope,
                };
            }
            (hankel, next) = (next, next * (2.0 * (m + 1) as f64 / x) - hankel);
        }
        modes
    }

    /// `turn` is exp(jφ).
    fn polar_field(&self, cosine: f64, sine: f64, turn: Complex64) -> PolarField {
        let mut sum = PolarField::default();
        for mode in self.cone(cosine, sine).iter().rev() {
            sum.theta = sum.theta * turn + mode.theta;
            sum.phi = sum.phi * turn + mode.phi;
        }
        let lowest = turn.conj().powu(self.order as u32);
        PolarField { theta: sum.theta * lowest, phi: sum.phi * lowest }
    }
}

impl FarField for Cylindrical {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        from_polar(directions, progress, &|cosine, sine, turn| self.polar_field(cosine, sine, turn))
    }
}

impl Transformed for Cylindrical {
    fn power(&self) -> f64 {
        // Toward the open ends the scan says nothing, and the transform grows without bound.
        let length = self.heights.step.abs() * self.heights.count as f64;
        let most = length / length.hypot(2.0 * self.radius);
        let mut sum = 0.0;
        for (cosine, weight) in rule_for_phase(2.0 * TAU * length, -most, most) {
            let modes = self.cone(cosine, (1.0 - cosine * cosine).sqrt());
            let powers = modes.iter().map(|mode| mode.theta.norm_sqr() + mode.phi.norm_sqr());
            sum += weight * powers.sum::<f64>();
        }
        TAU * sum
    }
}
