//! Sources of fixed strength whose phases follow a smooth function over a disc: a shaped dish or an
//! active array.

use super::goal::{Goal, Judge, Judgement, Model, Stage};
use crate::math::matrix::Matrix;
use crate::math::progress::{Progress, Unwatched};
use crate::math::zernike::{Order, Zernike};
use crate::math::{cis_turns, parallel};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Weighs each coefficient's square by its degree to the fourth, as curvature does, which keeps the
/// rim smooth.
const STIFFNESS: f64 = 2e-5;
/// A blunter mean ranks the starts by their mean gain, and picks a worse one.
const TRIAL: Stage = Stage { sharpness: 10.0, most_steps: 30 };
/// How far each start spreads the beam along the region's long and short axis, in shares of the
/// region's extent. The signs make the phase convex, concave or a saddle.
const SPREADS: [[f64; 2]; 6] =
    [[0.3, 0.1], [1.0, 1.0], [1.0, -1.0], [-1.0, -1.0], [-1.0, 1.0], [0.7, 0.3]];

pub(super) struct Source {
    /// In wavelengths.
    pub position: Vec3,
    /// On the unit disc.
    pub place: [f64; 2],
    /// Its co-polar far field, before the phase of its position.
    pub amplitude: Complex64,
    /// Turns of phase for each unit of the smooth function.
    pub sensitivity: f64,
}

pub(super) struct Phases {
    /// From sources to stations, when the coefficients are `base`.
    transfer: Matrix,
    /// From coefficients to turns of phase. It is real.
    shapes: Matrix,
    base: Vec<f64>,
    stiffness: Vec<f64>,
}

impl Phases {
    /// `element` gives what all sources' fields toward a direction are multiplied by.
    pub(super) fn new(
        goal: &Goal,
        sources: &[Source],
        basis: &Zernike,
        base: &[f64],
        element: &dyn Fn(Vec3) -> f64,
    ) -> Self {
        let mut transfer = Matrix::new(sources.len());
        for toward in goal.directions() {
            let strength = element(toward);
            let field = |source: &Source| source.amplitude * cis_turns(source.position.dot(toward));
            transfer.push_row(
                &sources.iter().map(|source| field(source) * strength).collect::<Vec<_>>(),
            );
        }
        let mut shapes = Matrix::new(base.len());
        for &Source { place: [x, y], sensitivity, .. } in sources {
            let mut row = Vec::with_capacity(base.len());
            basis.each(x, y, |term| row.push((term.value * sensitivity).into()));
            shapes.push_row(&row);
        }
        let stiffness = basis.orders().into_iter().map(stiffness).collect();
        Self { transfer, shapes, base: base.to_vec(), stiffness }
    }

    fn phasors(&self, coefficients: &[f64]) -> Vec<Complex64> {
        let changes = coefficients.iter().zip(&self.base).map(|(now, base)| (now - base).into());
        let turns = self.shapes.times(&changes.collect::<Vec<Complex64>>());
        turns.into_iter().map(|turns| cis_turns(turns.re)).collect()
    }

    /// The coefficients of the best of [`SPREADS`], tried briefly. `reach` is the disc's radius
    /// in wavelengths over the usual sensitivity.
    pub(super) fn best_start(
        &self,
        goal: &Goal,
        basis: &Zernike,
        reach: f64,
        progress: &dyn Progress,
    ) -> Result<Vec<f64>, Error> {
        let ellipse = Ellipse::fitted_to(goal.served_stations());
        let start = |index: usize| ellipse.coefficients(SPREADS[index], basis, reach);
        let endless = goal.clone().with_target(None);
        let costs =
            parallel::map(SPREADS.len(), progress, |i| self.trial_cost(&endless, start(i)))?;
        Ok(start((0..costs.len()).min_by(|&a, &b| costs[a].total_cmp(&costs[b])).unwrap_or(0)))
    }

    fn trial_cost(&self, goal: &Goal, mut start: Vec<f64>) -> f64 {
        let cost = goal.descend(self, &mut start, TRIAL, &Unwatched, &mut |_, _| {});
        cost.ok().flatten().filter(|cost| cost.is_finite()).unwrap_or(f64::INFINITY)
    }
}

/// Tilt, defocus and astigmatism are free.
fn stiffness(order: Order) -> f64 {
    STIFFNESS * (order.radial.pow(2) as f64 - 4.0).max(0.0).powi(2)
}

/// With the same first and second moments as a region, in u and v.
struct Ellipse {
    centre: [f64; 2],
    semi_major: f64,
    semi_minor: f64,
    /// Twice the angle from u to the major axis.
    double_tilt: f64,
}

impl Ellipse {
    fn fitted_to(stations: &[[f64; 2]]) -> Self {
        let count = stations.len() as f64;
        let average = |of: fn(&[f64; 2]) -> f64| stations.iter().map(of).sum::<f64>() / count;
        let u = average(|&[u, _]| u);
        let v = average(|&[_, v]| v);
        let uu = average(|[u, _]| u * u) - u * u;
        let vv = average(|[_, v]| v * v) - v * v;
        let uv = average(|[u, v]| u * v) - u * v;
        let split = (uu - vv).hypot(2.0 * uv);
        let semi_axis = |split: f64| 2.0 * ((uu + vv + split) / 2.0).max(0.0).sqrt();
        Self {
            centre: [u, v],
            semi_major: semi_axis(split),
            semi_minor: semi_axis(-split),
            double_tilt: (2.0 * uv).atan2(uu - vv),
        }
    }

    /// Of the phase that spreads the rays over these shares of its axes. A ray leaves along minus
    /// the gradient of the phase.
    fn coefficients(&self, [major, minor]: [f64; 2], basis: &Zernike, reach: f64) -> Vec<f64> {
        let [u, v] = self.centre;
        let defocus = (major * self.semi_major + minor * self.semi_minor) / 4.0;
        let astigmatism = (major * self.semi_major - minor * self.semi_minor) / 4.0;
        let (sin, cos) = self.double_tilt.sin_cos();
        let mut coefficients = Vec::new();
        for order in basis.orders() {
            let coefficient = match (order.radial, order.azimuthal) {
                (1, 1) => -u / 2.0,
                (1, -1) => -v / 2.0,
                (2, 0) => defocus / 12f64.sqrt(),
                (2, 2) => astigmatism * cos / 6f64.sqrt(),
                (2, -2) => astigmatism * sin / 6f64.sqrt(),
                _ => 0.0,
            };
            coefficients.push(reach * coefficient);
        }
        coefficients
    }
}

impl Model for Phases {
    fn fields(&self, coefficients: &[f64]) -> Vec<Complex64> {
        self.transfer.times(&self.phasors(coefficients))
    }

    fn cost(&self, coefficients: &[f64], gradient: &mut [f64], judge: Judge) -> f64 {
        let phasors = self.phasors(coefficients);
        let Judgement { mut cost, factors } = judge(&self.transfer.times(&phasors));
        // The chain rule, back from the stations to each source's phase and on to the coefficients.
        let mut slopes = self.transfer.transposed_times(&factors);
        for (slope, phasor) in slopes.iter_mut().zip(&phasors) {
            *slope = (-TAU * (*slope * phasor).im).into();
        }
        for (i, slope) in self.shapes.transposed_times(&slopes).into_iter().enumerate() {
            cost += self.stiffness[i] * coefficients[i].powi(2);
            gradient[i] = slope.re + 2.0 * self.stiffness[i] * coefficients[i];
        }
        cost
    }
}
