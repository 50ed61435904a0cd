//! The power that an array radiates, which makes its directivity exact.

use super::Array;
use crate::math::panels::rule_for_phase;
use crate::math::progress::{Progress, stage};
use crate::math::{cis_turns, parallel};
use crate::physics::far_field::{Direction, FarField};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// What a value of the element's pattern, a term of the double sum and one of a row cost in pairs of the SIMD kernel.
const ELEMENT_COST: f64 = 100.0;
const PAIR_COST: f64 = 5.0;
const TERM_COST: f64 = 2.0;

impl Array {
    /// The mean over the sphere of the field's square, to about 1e-6.
    pub(super) fn mean_intensity(&self, progress: &dyn Progress) -> Result<f64, Error> {
        let count = self.count() as f64;
        let per_direction =
            self.grid.as_ref().map_or(count, |grid| TERM_COST * grid.places[1].count as f64);
        let rings = 10.0 + 6.0 * self.size();
        let directions = rings * (16.0 + 4.0 * self.girth());
        let by_integral =
            directions * (per_direction + ELEMENT_COST * self.faces.len() as f64) + rings * count;
        let by_pairs = PAIR_COST * count * count / 2.0;
        if self.element_size() == 0.0 && by_pairs < by_integral {
            Self::afford(by_pairs)?;
            return self.sum_over_pairs(progress);
        }
        Self::afford(by_integral)?;
        self.integral_over_rings(progress)
    }

    /// The size across the x axis.
    fn girth(&self) -> f64 {
        self.extent[1].hypot(self.extent[2]) + self.element_size()
    }

    /// For isotropic elements: Σ Σ wₘ·wₙ*·sin(kd)/kd.
    fn sum_over_pairs(&self, progress: &dyn Progress) -> Result<f64, Error> {
        const JOBS: usize = 64;
        let sources = self.faces.first().map_or(&[][..], |face| &face.sources);
        let row = |m: usize| {
            let (position, weight) = sources[m];
            let mut sum = Complex64::ZERO;
            for (other, other_weight) in &sources[..m] {
                let distance = (*other - position).length();
                sum += other_weight
                    * if distance > 1e-9 { cis_turns(distance).im / (TAU * distance) } else { 1.0 };
            }
            weight.norm_sqr() + 2.0 * (sum * weight.conj()).re
        };
        let parts = parallel::map(JOBS, progress, |job| {
            (job..sources.len()).step_by(JOBS).map(row).sum::<f64>()
        })?;
        Ok(parts.iter().sum())
    }

    /// On circles about the x axis, where a lattice's rows need be summed only once. The intervals end where an
    /// element's pattern may jump: at the horizon, and at u = 0 for one that faces along the axis.
    fn integral_over_rings(&self, progress: &dyn Progress) -> Result<f64, Error> {
        let half = rule_for_phase(TAU * self.size() * FRAC_PI_2, 0.0, FRAC_PI_2);
        let flat = self.is_flat();
        let ring = |index: usize| {
            let (angle, weight) = half[index / 2];
            let (u, radius) = (if index.is_multiple_of(2) { angle } else { -angle }).sin_cos();
            let rule = rule_for_phase(TAU * PI * radius * self.girth(), -FRAC_PI_2, FRAC_PI_2);
            let both_sides = |&(turn, _): &(f64, f64)| {
                let wave = cis_turns(turn / TAU) * radius;
                [wave.re, -wave.re].map(|w| Direction::along(Vec3::new(u, wave.im, w)))
            };
            let directions: Vec<_> = rule.iter().flat_map(both_sides).collect();
            let source: &dyn FarField = if flat { &self.faces[0].element } else { self };
            let fields = source.fields(&directions, &stage(progress, 0.0, 0.0))?;
            let rows = self.grid.as_ref().map(|grid| grid.along(u));
            let factor = |toward: Vec3| match &rows {
                _ if !flat => 1.0,
                Some(sum) => sum(toward.y).norm_sqr(),
                None => self.factor(&self.faces[0], toward).norm_sqr(),
            };
            let term = |i: usize| {
                rule[i].1
                    * (fields[2 * i].gain() + fields[2 * i + 1].gain())
                    * factor(directions[2 * i].unit())
            };
            Ok(weight * radius * (0..rule.len()).map(term).sum::<f64>())
        };
        Ok(parallel::map(2 * half.len(), progress, ring)?
            .into_iter()
            .sum::<Result<f64, Error>>()?
            / (4.0 * PI))
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Element, lattice::Layout};
    use super::*;
    use crate::math::progress::Unwatched;

    #[test]
    fn the_integral_agrees_with_the_closed_form_on_every_lattice() {
        let mut random = fastrand::Rng::with_seed(5);
        for mut layout in [
            Layout::rectangular([40, 1], [0.7, 1.0]),
            Layout::circular([12, 9], [0.5, 2.9]),
            Layout::hexagonal(5, 0.6),
            Layout::concentric(5, 0.8),
            Layout::cylindrical([12, 4], [0.5, 0.6], 1.5),
        ] {
            layout.sites.iter_mut().for_each(|site| site.weight = cis_turns(random.f64()));
            let array = Array::unscaled(&layout, &Element::ISOTROPIC);
            let ratio = array.integral_over_rings(&Unwatched).unwrap()
                / array.sum_over_pairs(&Unwatched).unwrap();
            assert!((ratio - 1.0).abs() < 2e-5, "{ratio}");
        }
    }
}
