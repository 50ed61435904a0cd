//! A radiator's power and its highest peak.
//! Its size bounds how fast its pattern varies, so one pass is enough.

use super::radiator::Radiator;
use crate::math::index_of_max;
use crate::math::progress::Progress;
use crate::math::quadrature::gauss_legendre;
use crate::physics::far_field::{Direction, FarField};
use crate::physics::patterns::reader::climb_on_sphere;
use crate::physics::{Error, Vec3};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// Source-direction pairs, about two seconds of work.
const MOST_WORK: f64 = 6e8;
/// In wavelengths. A larger radiator gets no more directions, which bounds the memory.
const LARGEST_RESOLVED: f64 = 500.0;
/// A lobe's best sample may have only this share of the power at its top.
const SAMPLING_LOSS: f64 = 0.4;
/// Any more lobes of nearly the same height are those of a ring, or are as good as each other.
const MOST_LOBES: usize = 24;
/// Gains that differ by less than this share are equal, in single precision.
const SAME_GAIN: f64 = 1e-4;

/// What a survey of the whole pattern finds. Gains are power ratios.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Coverage {
    /// Over the whole sphere, which makes it the share of the power that reaches the far field.
    pub mean_gain: f64,
    /// In both polarizations together.
    pub peak_gain: f64,
    /// θ and φ, with φ from −π to π.
    pub peak: [f64; 2],
    /// False if the radiator is so large that its lobes were sampled too coarsely.
    pub resolved: bool,
}

impl Coverage {
    pub(crate) fn directivity(&self) -> f64 {
        self.peak_gain / self.mean_gain
    }
}

/// Rings of directions at Gauss's nodes in θ.
struct SphereRule {
    directions: Vec<Direction>,
    /// Each direction's share of the whole sphere.
    weights: Vec<f64>,
    /// The mean step in θ.
    step: f64,
}

impl Radiator {
    /// Integrates the pattern and finds its peak.
    pub fn survey(&self, progress: &dyn Progress) -> Result<Coverage, Error> {
        let coarseness = self.coarseness();
        let rule = self.sphere_rule(coarseness);
        let fields = self.fields(&rule.directions, progress)?;
        let gains: Vec<f64> = fields.iter().map(|field| field.gain()).collect();
        let mean_gain: f64 = gains.iter().zip(&rule.weights).map(|(gain, w)| gain * w).sum();
        if !(mean_gain > 0.0 && mean_gain.is_finite()) {
            return Err(Error::NoBeam);
        }
        let (peak_gain, unit) = self.highest_lobe(&rule, gains)?;
        let peak = self.plainest_direction(peak_gain, unit);
        Ok(Coverage { mean_gain, peak_gain, peak, resolved: coarseness == 1.0 })
    }

    /// How many times further apart the samples must be than the pattern calls for.
    fn coarseness(&self) -> f64 {
        let directions = (4.0 * self.size() + 12.0) * (5.0 * self.cylinder_diameter + 12.0);
        let work = directions * (self.cost() + 100) as f64;
        (work / MOST_WORK).sqrt().max(self.size() / LARGEST_RESOLVED).max(1.0)
    }

    fn sphere_rule(&self, coarseness: f64) -> SphereRule {
        let last_theta = if self.has_ground() { FRAC_PI_2 } else { PI };
        // Real ground cuts the pattern off sharply near the horizon.
        let spare_rings = if self.has_ground() { 40.0 } else { 14.0 };
        let order = last_theta * 1.3 * self.size() / coarseness + spare_rings;
        let rings = gauss_legendre(order as usize, 0.0, last_theta);
        let mut directions = Vec::new();
        let mut weights = Vec::new();
        for &(theta, weight) in &rings {
            let per_quadrant = 2.0 * self.cylinder_diameter * theta.sin() / coarseness + 3.5;
            let count = 4 * per_quadrant as usize;
            let phi = |step: usize| TAU * step as f64 / count as f64;
            directions.extend((0..count).map(|step| Direction::new(theta, phi(step))));
            weights.resize(directions.len(), weight * theta.sin() / (2 * count) as f64);
        }
        SphereRule { directions, weights, step: last_theta / rings.len() as f64 }
    }

    /// Its gain and unit vector, by climbing from each sample that might be on it.
    fn highest_lobe(&self, rule: &SphereRule, mut gains: Vec<f64>) -> Result<(f64, Vec3), Error> {
        let mut best_gain = 0.0;
        let mut best_unit = Vec3::default();
        let same_lobe = (2.0 * rule.step).cos();
        for _ in 0..MOST_LOBES {
            let top = index_of_max(&gains).unwrap_or(0);
            if gains[top] <= SAMPLING_LOSS * best_gain {
                break;
            }
            let start = rule.directions[top].unit();
            let found = climb_on_sphere(start, rule.step / 2.0, &|around| {
                Ok(around.iter().map(|&direction| self.toward(direction).gain()).collect())
            })?;
            if found.power > best_gain {
                best_gain = found.power;
                best_unit = found.at;
            }
            for (gain, direction) in gains.iter_mut().zip(&rule.directions) {
                if direction.unit().dot(start) > same_lobe {
                    *gain = 0.0;
                }
            }
        }
        Ok((best_gain, best_unit))
    }

    /// Of those that do equally well, as round a dipole or on both sides of a plane.
    fn plainest_direction(&self, gain: f64, unit: Vec3) -> [f64; 2] {
        let theta = unit.z.clamp(-1.0, 1.0).acos();
        let phi = unit.y.atan2(unit.x);
        let nearest_axis = (phi / FRAC_PI_2).round() * FRAC_PI_2;
        let in_first_quadrant = phi.abs().min(PI - phi.abs());
        let thetas = [FRAC_PI_2, 0.0, PI, theta.min(PI - theta), theta];
        let phis =
            [0.0, FRAC_PI_2, nearest_axis.abs(), nearest_axis, in_first_quadrant, phi.abs(), phi];
        for theta in thetas {
            for phi in phis {
                if self.toward(Direction::new(theta, phi)).gain() > gain * (1.0 - SAME_GAIN) {
                    return [theta, phi];
                }
            }
        }
        [theta, phi]
    }
}
