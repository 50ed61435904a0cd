//! An offset paraboloid, pushed in and out so that its beam fits a region.

use super::goal::{Goal, SHARPNESS, Step};
use super::phases::{Phases, Source};
use crate::math::progress::{Progress, stage};
use crate::math::zernike::Zernike;
use crate::physics::far_field::Direction;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Optics, Paraboloid, SingleReflector, Surface};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::sync::Arc;

#[derive(Clone, Debug)]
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

    /// The root mean square of the departure over the aperture.
    pub(crate) fn rms(&self) -> f64 {
        self.coefficients.iter().map(|x| x * x).sum::<f64>().sqrt()
    }
}

impl Surface for ShapedDish {
    fn radius(&self) -> f64 {
        self.dish.radius()
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let ((point, normal), radius) = (self.dish.at(x, y), self.dish.radius());
        let rise = self.basis.sum(&self.coefficients, x / radius, y / radius);
        (
            point + Vec3::new(0.0, 0.0, rise.value),
            normal - Vec3::new(rise.slope_x, rise.slope_y, 0.0) * (1.0 / radius),
        )
    }
}

pub(crate) struct Shaping<'a> {
    pub antenna: &'a Fed<SingleReflector>,
    pub goal: &'a Goal,
    /// Of the Zernike series.
    pub degree: usize,
}

impl Shaping<'_> {
    /// Enough to turn rays toward any part of a region that reaches this many lobes from its centre.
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
        let losses = self.antenna.surface_efficiency * self.antenna.ohmic_efficiency;
        Optics::single(
            Arc::new(surface.clone()),
            self.antenna.source(),
            self.antenna.wavelength,
            losses,
        )
    }

    /// The currents of physical optics on the present surface, whose phases then follow any change to it.
    fn model(&self, coefficients: &[f64]) -> Result<Phases, Error> {
        let (optics, wavelength, radius) = (
            self.optics(&self.surface(coefficients)),
            self.antenna.wavelength,
            self.antenna.dish.radius(),
        );
        let samples = optics.samples(&self.goal.directions(), self.degree as f64, &|count| {
            self.goal.require_room_for(count)
        })?;
        let source = |([x, y], position, moment): ([f64; 2], Vec3, crate::physics::CVec3)| Source {
            position: position * (1.0 / wavelength),
            place: [x / radius, y / radius],
            amplitude: Direction::new(0.0, 0.0)
                .transverse(moment)
                .component(self.antenna.polarization())
                * Complex64::new(0.0, -0.5 / wavelength),
            // Moving a point along z shortens both the path from the feed and the path onward.
            sensitivity: 1.0 - (position - self.antenna.feed.position).unit().z,
        };
        let sources: Vec<Source> = samples.into_iter().map(source).collect();
        Ok(Phases::new(self.goal, &sources, &Zernike::new(self.degree), coefficients, &|_| 1.0))
    }

    /// Takes up to `steps` steps, of which each stage has `stage_steps` at most; so fewer steps give an earlier
    /// surface of the same descent. `watch` sees each.
    pub(crate) fn run(
        &self,
        steps: usize,
        stage_steps: usize,
        progress: &dyn Progress,
        watch: &mut dyn FnMut(&dyn Fn() -> ShapedDish, Step),
    ) -> Result<ShapedDish, Error> {
        let (basis, antenna) = (Zernike::new(self.degree), self.antenna);
        let mut coefficients = vec![0.0; basis.orders().len()];
        if steps > 0 {
            let reach = antenna.dish.radius()
                / antenna.wavelength
                / (1.0 + antenna.dish.offset_angle().cos());
            coefficients = self.model(&coefficients)?.best_start(
                self.goal,
                &basis,
                reach,
                &stage(progress, 0.0, 0.25),
            )?;
        }
        let mut taken = 0;
        for (index, sharpness) in SHARPNESS.into_iter().enumerate() {
            let (allowed, share) = (stage_steps.min(steps - taken), 0.75 / SHARPNESS.len() as f64);
            let progress =
                stage(progress, 0.25 + share * index as f64, 0.25 + share * (index + 1) as f64);
            let mut watch = |at: &[f64], step: Step| {
                taken += 1;
                watch(&|| self.surface(at), step);
            };
            if allowed == 0
                || self
                    .goal
                    .descend(
                        &self.model(&coefficients)?,
                        &mut coefficients,
                        (sharpness, allowed),
                        &progress,
                        &mut watch,
                    )?
                    .is_none()
            {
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
    use crate::physics::coverage::goal::{Model, assert_gradient, trial_goal};
    use crate::physics::far_field::Polarization;
    use crate::physics::feeds::FeedModel;
    use crate::property::check;
    use proptest::collection::vec;

    #[test]
    fn the_gradient_agrees_with_finite_differences_of_the_model_and_of_physical_optics() {
        let dish = Paraboloid::with_clearance(30.0, 30.0, 3.0);
        let (antenna, goal) = (
            Fed::ideal(SingleReflector::new(
                1.0,
                dish,
                FeedModel::CosQ { q: 11.0 },
                Polarization::X,
            )),
            trial_goal(),
        );
        let shaping = Shaping { antenna: &antenna, goal: &goal, degree: 5 };
        check(1, vec(-0.01..0.01, 20), |at| {
            let model = shaping.model(&at).unwrap();
            assert_gradient(&goal, &model, &at);

            let toward = Direction::along(goal.directions()[0]);
            let true_gain = |at: &[f64]| {
                shaping
                    .optics(&shaping.surface(at))
                    .field(toward, &Unwatched)
                    .unwrap()
                    .0
                    .x
                    .norm_sqr()
            };
            let changes = (0..at.len()).map(|index| {
                let [above, below] = [2e-3, -2e-3].map(|step| {
                    at.iter()
                        .zip(0..)
                        .map(|(x, i)| x + if i == index { step } else { 0.0 })
                        .collect::<Vec<_>>()
                });
                [
                    model.fields(&above)[0].norm_sqr() - model.fields(&below)[0].norm_sqr(),
                    true_gain(&above) - true_gain(&below),
                ]
            });
            let (error, size) = changes.fold((0.0, 0.0), |(error, size), [model, truth]| {
                (error + (model - truth).powi(2), size + truth * truth)
            });
            assert!(error < 0.03f64.powi(2) * size, "{}", (error / size).sqrt());
        });
    }
}
