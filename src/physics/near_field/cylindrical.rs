//! Cylindrical waves from a cylindrical scan (Leach and Paris, 1973).

use super::{Run, Scan, Transformed, from_polar};
use crate::math::cis_turns;
use crate::math::panels::rule_for_phase;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub struct Cylindrical {
    /// Of Eφ and Ez, for each height and each m.
    harmonics: [Vec<Vec<Complex64>>; 2],
    heights: Run,
    radius: f64,
    order: usize,
}

impl Cylindrical {
    /// Uses the modes up to `order`, or as many as the samples around allow.
    pub fn new(scan: &Scan, order: usize) -> Result<Self, Error> {
        scan.check()?;
        let order = order.min((scan.axes[0].count - 1) / 2);
        Ok(Self {
            harmonics: scan.harmonics(order),
            heights: scan.axes[1],
            radius: scan.distance,
            order,
        })
    }

    /// The coefficients of exp(jmφ) in Fθ and Fφ on one cone.
    fn cone(&self, cosine: f64, sine: f64) -> Vec<[Complex64; 2]> {
        let (sine, mut sums) = (sine.max(1e-6), vec![[Complex64::ZERO; 2]; 2 * self.order + 1]);
        for row in 0..self.heights.count {
            let wave = cis_turns(self.heights.at(row) * cosine) * (self.heights.step.abs() / PI);
            for (sum, (phi, z)) in
                sums.iter_mut().zip(self.harmonics[0][row].iter().zip(&self.harmonics[1][row]))
            {
                *sum = [sum[0] + phi * wave, sum[1] + z * wave];
            }
        }
        let x = TAU * self.radius * sine;
        let (mut hankel, mut next) =
            (Complex64::new(libm::j0(x), -libm::y0(x)), Complex64::new(libm::j1(x), -libm::y1(x)));
        let mut modes = vec![[Complex64::ZERO; 2]; sums.len()];
        for m in 0..=self.order {
            // A mode that has grown this much between the far field and the scan adds nothing.
            if next.l1_norm() > 1e100 {
                break;
            }
            let (slope, turn) = (hankel * (m as f64 / x) - next, Complex64::I.powu(m as u32 + 1));
            for (index, sign) in [(self.order + m, 1.0), (self.order - m, -1.0)] {
                let [phi, z] = sums[index];
                let transverse = z * (sign * m as f64 * cosine / (x * sine)) - phi;
                modes[index] =
                    [-turn * z / (hankel * sine), turn * Complex64::I * transverse / slope];
            }
            (hankel, next) = (next, next * (2.0 * (m + 1) as f64 / x) - hankel);
        }
        modes
    }
}

impl FarField for Cylindrical {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        from_polar(directions, progress, &|cosine, sine, turn| {
            let sums = self.cone(cosine, sine).iter().rfold([Complex64::ZERO; 2], |sum, mode| {
                [sum[0] * turn + mode[0], sum[1] * turn + mode[1]]
            });
            sums.map(|sum| sum * turn.conj().powu(self.order as u32))
        })
    }
}

impl Transformed for Cylindrical {
    fn power(&self) -> f64 {
        // Toward the open ends the scan says nothing, and the transform grows without bound.
        let length = self.heights.step.abs() * self.heights.count as f64;
        let most = length / length.hypot(2.0 * self.radius);
        let ring = |&(cosine, weight): &(f64, f64)| {
            weight
                * self
                    .cone(cosine, (1.0 - cosine * cosine).sqrt())
                    .as_flattened()
                    .iter()
                    .map(Complex64::norm_sqr)
                    .sum::<f64>()
        };
        TAU * rule_for_phase(2.0 * TAU * length, -most, most).iter().map(ring).sum::<f64>()
    }
}
