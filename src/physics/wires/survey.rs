//! A radiator's power and its highest peak. Its size bounds how fast its pattern varies, so one pass is enough.

use super::Radiator;
use crate::math::progress::Progress;
use crate::math::quadrature::gauss_legendre;
use crate::physics::far_field::{Direction, FarField};
use crate::physics::patterns::reader::climb_on_sphere;
use crate::physics::{Error, Vec3};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// Source-direction pairs, about two seconds of work.
const MOST_WORK: f64 = 6e8;
/// A lobe's best sample may be this far below its top.
const RIVAL: f64 = 0.4;
const MOST_RIVALS: usize = 24;

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Coverage {
    /// The gain averaged over the whole sphere, which is the share of the power that reaches the far field.
    pub mean_gain: f64,
    /// In both polarizations together.
    pub peak_gain: f64,
    /// θ and φ, with φ from −π to π.
    pub peak: [f64; 2],
    /// False if it is so large that its lobes were sampled too coarsely.
    pub resolved: bool,
}

impl Radiator {
    pub fn survey(&self, progress: &dyn Progress) -> Result<Coverage, Error> {
        let [whole, across] = self.sizes;
        let work = (4.0 * whole + 12.0) * (5.0 * across + 12.0) * (self.cost() + 100) as f64;
        let coarseness = (work / MOST_WORK).sqrt().max(whole / 500.0).max(1.0);
        // Real ground cuts the pattern off sharply near the horizon.
        let (lowest, spare) = if self.has_ground() { (FRAC_PI_2, 40.0) } else { (PI, 14.0) };
        let rings =
            gauss_legendre((lowest * 1.3 * whole / coarseness + spare) as usize, 0.0, lowest);
        let (mut directions, mut weights) = (Vec::new(), Vec::new());
        for &(theta, weight) in &rings {
            let count = 4 * (2.0 * across * theta.sin() / coarseness + 3.5) as usize;
            directions.extend(
                (0..count).map(|step| Direction::new(theta, TAU * step as f64 / count as f64)),
            );
            weights.resize(directions.len(), weight * theta.sin() / (2 * count) as f64);
        }
        let mut gains: Vec<f64> =
            self.fields(&directions, progress)?.iter().map(|field| field.gain()).collect();
        let mean_gain: f64 = gains.iter().zip(&weights).map(|(gain, weight)| gain * weight).sum();
        if !(mean_gain > 0.0 && mean_gain.is_finite()) {
            return Err(Error::NoBeam);
        }

        let (step, mut best) = (lowest / rings.len() as f64, (0.0, Vec3::default()));
        for _ in 0..MOST_RIVALS {
            let top = crate::math::index_of_max(&gains).unwrap_or(0);
            if gains[top] <= RIVAL * best.0 {
                break;
            }
            let (start, near) = (directions[top].unit(), (2.0 * step).cos());
            let found = climb_on_sphere(start, step / 2.0, &|around| {
                Ok(around.iter().map(|&direction| self.toward(direction).gain()).collect())
            })?;
            best = if found.power > best.0 { (found.power, found.at) } else { best };
            gains
                .iter_mut()
                .zip(&directions)
                .filter(|own| own.1.unit().dot(start) > near)
                .for_each(|own| *own.0 = 0.0);
        }
        Ok(Coverage {
            mean_gain,
            peak_gain: best.0,
            peak: self.tidied(best),
            resolved: coarseness == 1.0,
        })
    }

    /// Of directions that do equally well, as round a dipole or on both sides of a plane, the plainest.
    fn tidied(&self, (gain, unit): (f64, Vec3)) -> [f64; 2] {
        let (theta, phi) = (unit.z.clamp(-1.0, 1.0).acos(), unit.y.atan2(unit.x));
        let square = |angle: f64| (angle / FRAC_PI_2).round() * FRAC_PI_2;
        let thetas = [FRAC_PI_2, 0.0, PI, theta.min(PI - theta), theta];
        let phis = [
            0.0,
            FRAC_PI_2,
            square(phi).abs(),
            square(phi),
            phi.abs().min(PI - phi.abs()),
            phi.abs(),
            phi,
        ];
        let mut all = thetas.into_iter().flat_map(|theta| phis.map(|phi| [theta, phi]));
        all.find(|&[theta, phi]| {
            self.toward(Direction::new(theta, phi)).gain() > gain * (1.0 - 1e-4)
        })
        .unwrap_or([theta, phi])
    }
}
