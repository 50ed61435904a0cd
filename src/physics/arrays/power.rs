//! The power that an array radiates, which makes its directivity exact.

use super::Array;
use crate::math::panels::rule_for_phase;
use crate::math::progress::{Progress, stage};
use crate::math::{cis_turns, parallel};
use crate::physics::far_field::{Direction, FarField};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// What a value of the element's pattern costs, in pairs of the SIMD kernel.
const ELEMENT_COST: f64 = 100.0;
/// What a term of the double sum costs.
const PAIR_COST: f64 = 5.0;
/// What a term of the sum over a lattice's rows costs.
const TERM_COST: f64 = 2.0;
/// The double sum is dealt out to this many jobs.
const JOBS: usize = 64;

impl Array {
    /// The mean over the sphere of the field's square, to about 1e-6.
    pub(super) fn mean_intensity(&self, progress: &dyn Progress) -> Result<f64, Error> {
        let count = self.count() as f64;
        let by_pairs = PAIR_COST * count * count / 2.0;
        let by_integral = self.cost_of_integral();
        if self.element_size() == 0.0 && by_pairs < by_integral {
            Self::afford(by_pairs)?;
            return self.sum_over_pairs(progress);
        }
        Self::afford(by_integral)?;
        self.integral_over_rings(progress)
    }

    fn cost_of_integral(&self) -> f64 {
        let count = self.count() as f64;
        let factor_cost = match &self.grid {
            Some(grid) => TERM_COST * grid.places[1].count as f64,
            None => count,
        };
        let rings = 10.0 + 6.0 * self.size();
        let directions = rings * (16.0 + 4.0 * self.girth());
        directions * (factor_cost + ELEMENT_COST * self.faces.len() as f64) + rings * count
    }

    /// The size across the x axis.
    fn girth(&self) -> f64 {
        self.extent.y.hypot(self.extent.z) + self.element_size()
    }

    /// For isotropic elements: Σ Σ wₘ·wₙ*·sin(kd)/kd.
    fn sum_over_pairs(&self, progress: &dyn Progress) -> Result<f64, Error> {
        let sources = self.faces.first().map_or(&[][..], |face| &face.sources);
        let parts = parallel::map(JOBS, progress, |job| {
            (job..sources.len()).step_by(JOBS).map(|m| pairs_up_to(sources, m)).sum::<f64>()
        })?;
        Ok(parts.iter().sum())
    }

    /// On circles about the x axis, where a lattice's rows need be summed only once.
    ///
    /// The intervals end where an element's pattern may jump: at the horizon, and at u = 0 for one
    /// that faces along the axis.
    fn integral_over_rings(&self, progress: &dyn Progress) -> Result<f64, Error> {
        let half = rule_for_phase(TAU * self.size() * FRAC_PI_2, 0.0, FRAC_PI_2);
        let is_flat = self.is_flat();
        let rings = parallel::map(2 * half.len(), progress, |index| {
            let (angle, weight) = half[index / 2];
            let (u, radius) = (if index.is_multiple_of(2) { angle } else { -angle }).sin_cos();
            let ring = Ring::new(u, radius, self.girth());
            let watcher = stage(progress, 0.0, 0.0);
            let integral = if is_flat {
                self.around_flat(&ring, &watcher)?
            } else {
                ring.integral(self, &watcher, |_| 1.0)?
            };
            Ok(weight * radius * integral)
        })?;
        Ok(rings.into_iter().sum::<Result<f64, Error>>()? / (4.0 * PI))
    }

    /// A flat array's factor serves for both sides.
    fn around_flat(&self, ring: &Ring, progress: &dyn Progress) -> Result<f64, Error> {
        let face = &self.faces[0];
        let rows = self.grid.as_ref().map(|grid| grid.along(ring.u));
        ring.integral(&face.element, progress, |toward| match &rows {
            Some(sum) => sum(toward.y).norm_sqr(),
            None => self.factor(face, toward).norm_sqr(),
        })
    }
}

/// The terms of the double sum that pair source `m` with itself and with those before it.
fn pairs_up_to(sources: &[(Vec3, Complex64)], m: usize) -> f64 {
    let (position, weight) = sources[m];
    let mut sum = Complex64::ZERO;
    for (other, other_weight) in &sources[..m] {
        let distance = (*other - position).length();
        let sinc = if distance > 1e-9 { cis_turns(distance).im / (TAU * distance) } else { 1.0 };
        sum += other_weight * sinc;
    }
    weight.norm_sqr() + 2.0 * (sum * weight.conj()).re
}

/// A circle of the unit sphere about the x axis.
struct Ring {
    u: f64,
    /// Each angle from +z, with its weight.
    rule: Vec<(f64, f64)>,
    /// For each angle, the direction in front and its mirror image behind.
    directions: Vec<Direction>,
}

impl Ring {
    /// Sampled finely enough for an array that is `girth` across the axis.
    fn new(u: f64, radius: f64, girth: f64) -> Self {
        let rule = rule_for_phase(TAU * PI * radius * girth, -FRAC_PI_2, FRAC_PI_2);
        let mut directions = Vec::with_capacity(2 * rule.len());
        for &(angle, _) in &rule {
            let point = cis_turns(angle / TAU) * radius;
            directions.push(Direction::along(Vec3::new(u, point.im, point.re)));
            directions.push(Direction::along(Vec3::new(u, point.im, -point.re)));
        }
        Self { u, rule, directions }
    }

    /// Of the antenna's gain times a `factor` that is the same in front and behind.
    fn integral(
        &self,
        antenna: &dyn FarField,
        progress: &dyn Progress,
        factor: impl Fn(Vec3) -> f64,
    ) -> Result<f64, Error> {
        let fields = antenna.fields(&self.directions, progress)?;
        let mut sum = 0.0;
        for (i, (_, weight)) in self.rule.iter().enumerate() {
            let both_sides = fields[2 * i].gain() + fields[2 * i + 1].gain();
            sum += weight * both_sides * factor(self.directions[2 * i].unit());
        }
        Ok(sum)
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Element, lattice::Layout};
    use super::*;
    use crate::math::progress::Unwatched;
    use crate::property::check;
    use proptest::collection::vec;

    #[test]
    fn the_integral_agrees_with_the_closed_form_on_every_lattice() {
        for layout in [
            Layout::rectangular([40, 1], [0.7, 1.0]),
            Layout::circular([12, 9], [0.5, 2.9]),
            Layout::hexagonal(5, 0.6),
            Layout::concentric(5, 0.8),
            Layout::cylindrical([12, 4], [0.5, 0.6], 1.5),
        ] {
            check(1, vec(0.0..1.0, layout.sites.len()), |phases| {
                let mut layout = layout.clone();
                for (site, turns) in layout.sites.iter_mut().zip(phases) {
                    site.weight = cis_turns(turns);
                }
                let array = Array::unscaled(&layout, &Element::ISOTROPIC);
                let integral = array.integral_over_rings(&Unwatched).unwrap();
                let ratio = integral / array.sum_over_pairs(&Unwatched).unwrap();
                assert!((ratio - 1.0).abs() < 2e-5, "{ratio}");
            });
        }
    }
}
