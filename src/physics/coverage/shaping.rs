//! An offset paraboloid, pushed in and out so that its beam fits a region.

use super::goal::{Goal, SHARPNESS, Stage, Standing};
use super::phases::{Phases, Source};
use crate::math::linspace;
use crate::math::progress::{Progress, stage};
use crate::math::zernike::Zernike;
use crate::physics::far_field::Direction;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Optics, Paraboloid, SingleReflector, Surface};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;
use std::sync::Arc;

/// The share of the work that finding the start takes.
const STARTED: f64 = 0.25;

/// A paraboloid plus a Zernike series along z.
#[derive(Clone)]
pub(crate) struct ShapedDish {
    pub dish: Paraboloid,
    basis: Zernike,
    /// In metres along z.
    coefficients: Vec<f64>,
}

impl ShapedDish {
    /// Along z from the paraboloid, at a point measured from the aperture's centre.
    pub(crate) fn departure(&self, x: f64, y: f64) -> f64 {
        self.basis.sum(&self.coefficients, x / self.dish.radius(), y / self.dish.radius()).value
    }

    pub(crate) fn terms(&self) -> usize {
        self.coefficients.len()
    }

    /// Over the aperture.
    pub(crate) fn rms_departure(&self) -> f64 {
        self.coefficients.iter().map(|x| x * x).sum::<f64>().sqrt()
    }

    pub(crate) fn largest_departure(&self) -> f64 {
        let departures = self.polar_grid(24, 72).into_iter().map(|[x, y]| self.departure(x, y));
        departures.map(f64::abs).fold(0.0, f64::max)
    }

    /// Ring by ring from the aperture's centre. Each ring ends on the point where it began.
    pub(crate) fn polar_grid(&self, rings: usize, spokes: usize) -> Vec<[f64; 2]> {
        let mut points = Vec::new();
        for radius in linspace(0.0, self.dish.radius(), rings + 1) {
            for angle in linspace(0.0, TAU, spokes + 1) {
                let (sin, cos) = (angle % TAU).sin_cos();
                points.push([radius * cos, radius * sin]);
            }
        }
        points
    }
}

impl Surface for ShapedDish {
    fn radius(&self) -> f64 {
        self.dish.radius()
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let (point, normal) = self.dish.at(x, y);
        let radius = self.dish.radius();
        let rise = self.basis.sum(&self.coefficients, x / radius, y / radius);
        let slope = Vec3::new(rise.slope_x, rise.slope_y, 0.0) * (1.0 / radius);
        (point + Vec3::new(0.0, 0.0, rise.value), normal - slope)
    }
}

/// The search for a [`ShapedDish`]. The optimum that it finds is a local one.
pub(crate) struct Shaping<'a> {
    pub antenna: &'a Fed<SingleReflector>,
    pub goal: &'a Goal,
    /// Of the Zernike series.
    pub degree: usize,
}

impl Shaping<'_> {
    pub(crate) const STAGES: usize = SHARPNESS.len();

    /// Enough to turn rays toward all of a region that reaches this many lobes from its centre.
    pub(crate) fn usual_degree(lobes: f64) -> usize {
        (1.5 * lobes + 13.0).min(24.0) as usize
    }

    /// From coefficients in wavelengths.
    fn surface(&self, coefficients: &[f64]) -> ShapedDish {
        let coefficients = coefficients.iter().map(|x| x * self.antenna.wavelength).collect();
        ShapedDish {
            dish: self.antenna.dish,
            basis: Zernike::new(self.degree),
            coefficients,
        }
    }

    pub(crate) fn optics(&self, surface: &ShapedDish) -> Optics {
        let antenna = self.antenna;
        let efficiency = antenna.surface_efficiency * antenna.ohmic_efficiency;
        Optics::single(Arc::new(surface.clone()), antenna.source(), antenna.wavelength, efficiency)
    }

    /// The currents of physical optics on the present surface, whose phases then follow any change
    /// to it.
    fn model(&self, coefficients: &[f64]) -> Result<Phases, Error> {
        let wavelength = self.antenna.wavelength;
        let radius = self.antenna.dish.radius();
        let optics = self.optics(&self.surface(coefficients));
        let allow = |count| self.goal.require_room_for(count);
        let mut sources = Vec::new();
        for ([x, y], position, moment) in
            optics.samples(&self.goal.directions(), self.degree as f64, &allow)?
        {
            let co_polar =
                Direction::new(0.0, 0.0).transverse(moment).component(self.antenna.polarization());
            sources.push(Source {
                position: position * (1.0 / wavelength),
                place: [x / radius, y / radius],
                amplitude: co_polar * Complex64::new(0.0, -0.5 / wavelength),
                // Moving a point along z shortens both the path from the feed and the path onward.
                sensitivity: 1.0 - (position - self.antenna.feed.position).unit().z,
            });
        }
        Ok(Phases::new(self.goal, &sources, &Zernike::new(self.degree), coefficients, &|_| 1.0))
    }

    /// Takes up to `steps` steps, of which each stage has `stage_steps` at most. Fewer steps give
    /// an earlier surface of the same descent. `watch` sees each.
    pub(crate) fn run(
        &self,
        steps: usize,
        stage_steps: usize,
        progress: &dyn Progress,
        watch: &mut dyn FnMut(&dyn Fn() -> ShapedDish, Standing),
    ) -> Result<ShapedDish, Error> {
        let basis = Zernike::new(self.degree);
        let mut coefficients = vec![0.0; basis.orders().len()];
        if steps > 0 {
            let dish = &self.antenna.dish;
            let reach = dish.radius() / self.antenna.wavelength / (1.0 + dish.offset_angle().cos());
            let progress = stage(progress, 0.0, STARTED);
            coefficients =
                self.model(&coefficients)?.best_start(self.goal, &basis, reach, &progress)?;
        }
        let share = (1.0 - STARTED) / Self::STAGES as f64;
        let mut taken = 0;
        for (index, sharpness) in SHARPNESS.into_iter().enumerate() {
            let next = Stage { sharpness, most_steps: stage_steps.min(steps - taken) };
            if next.most_steps == 0 {
                break;
            }
            let done = STARTED + share * index as f64;
            let progress = stage(progress, done, done + share);
            let model = self.model(&coefficients)?;
            let cost = self.goal.descend(
                &model,
                &mut coefficients,
                next,
                &progress,
                &mut |at, standing| {
                    taken += 1;
                    watch(&|| self.surface(at), standing);
                },
            )?;
            if cost.is_none() {
                break;
            }
        }
        Ok(self.surface(&coefficients))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;
    use crate::physics::coverage::goal::Model;
    use crate::physics::coverage::goal::checks::{assert_gradient, nudged, trial_goal};
    use crate::physics::far_field::Polarization;
    use crate::physics::feeds::FeedModel;
    use crate::property::check;
    use proptest::collection::vec;

    #[test]
    fn the_gradient_agrees_with_finite_differences_of_the_model_and_of_physical_optics() {
        let dish = Paraboloid::with_clearance(30.0, 30.0, 3.0);
        let feed = FeedModel::CosQ { q: 11.0 };
        let antenna = Fed::ideal(SingleReflector::new(1.0, dish, feed, Polarization::X));
        let goal = trial_goal();
        let shaping = Shaping { antenna: &antenna, goal: &goal, degree: 5 };
        check(1, vec(-0.01..0.01, 20), |at| {
            assert_gradient(&goal, &shaping.model(&at).unwrap(), &at);
            assert_model_follows_physical_optics(&shaping, &at);
        });
    }

    fn assert_model_follows_physical_optics(shaping: &Shaping, at: &[f64]) {
        let model = shaping.model(at).unwrap();
        let toward = Direction::along(shaping.goal.directions()[0]);
        let solved = |at: &[f64]| shaping.optics(&shaping.surface(at)).field(toward, &Unwatched);
        let mut error = 0.0;
        let mut size = 0.0;
        for index in 0..at.len() {
            let above = nudged(at, index, 2e-3);
            let below = nudged(at, index, -2e-3);
            let (field_above, _) = solved(&above).unwrap();
            let (field_below, _) = solved(&below).unwrap();
            let change = field_above.x.norm_sqr() - field_below.x.norm_sqr();
            let modelled = model.fields(&above)[0].norm_sqr() - model.fields(&below)[0].norm_sqr();
            error += (modelled - change).powi(2);
            size += change * change;
        }
        assert!(error < 0.03f64.powi(2) * size, "{}", (error / size).sqrt());
    }
}
