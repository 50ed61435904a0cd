//! Sources of fixed strength whose phases follow a smooth function over a disc: a shaped dish or an active array.

use super::goal::{Goal, Judge, Model};
use crate::math::matrix::Matrix;
use crate::math::progress::{Progress, Unwatched};
use crate::math::zernike::{Order, Zernike};
use crate::math::{cis_turns, parallel};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Weighs each coefficient's square by its degree to the fourth, as curvature does, which keeps the rim smooth.
const STIFFNESS: f64 = 2e-5;
/// The sharpness and steps of a trial. A blunter mean ranks the starts by their mean gain, and picks a worse one.
const TRIAL: (f64, usize) = (10.0, 30);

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
    pub(crate) fn new(
        goal: &Goal,
        sources: &[Source],
        basis: &Zernike,
        base: &[f64],
        element: &dyn Fn(Vec3) -> f64,
    ) -> Self {
        let (mut transfer, mut shapes) = (Matrix::new(sources.len()), Matrix::new(base.len()));
        for toward in goal.directions() {
            let strength = element(toward);
            transfer.push_row(
                &sources
                    .iter()
                    .map(|source| {
                        source.amplitude * cis_turns(source.position.dot(toward)) * strength
                    })
                    .collect::<Vec<_>>(),
            );
        }
        for source in sources {
            let mut row = Vec::with_capacity(base.len());
            basis.each(source.place[0], source.place[1], |term| {
                row.push((term.value * source.sensitivity).into())
            });
            shapes.push_row(&row);
        }
        let stiffness = basis
            .orders()
            .into_iter()
            .map(|order| STIFFNESS * (order.radial.pow(2) as f64 - 4.0).max(0.0).powi(2))
            .collect();
        Self { transfer, shapes, base: base.to_vec(), stiffness }
    }

    fn phasors(&self, coefficients: &[f64]) -> Vec<Complex64> {
        let change: Vec<Complex64> =
            coefficients.iter().zip(&self.base).map(|(own, base)| (own - base).into()).collect();
        self.shapes.times(&change).into_iter().map(|turns| cis_turns(turns.re)).collect()
    }

    /// The best start among a focused beam and those spread to the region's outline by a convex, concave or saddle
    /// phase. `reach` is the disc's radius in wavelengths over the usual sensitivity.
    pub(crate) fn best_start(
        &self,
        goal: &Goal,
        basis: &Zernike,
        reach: f64,
        progress: &dyn Progress,
    ) -> Result<Vec<f64>, Error> {
        let served = &goal.stations[..goal.served];
        let mean = |part: &dyn Fn(&[f64; 2]) -> f64| {
            served.iter().map(part).sum::<f64>() / served.len() as f64
        };
        let [u, v] = [0, 1].map(|axis| mean(&|station| station[axis]));
        let [uu, vv, uv] = [[0, 0], [1, 1], [0, 1]]
            .map(|[a, b]| mean(&|station| station[a] * station[b]) - [u, v][a] * [u, v][b]);
        let (split, (sin, cos)) = ((uu - vv).hypot(2.0 * uv), (2.0 * uv).atan2(uu - vv).sin_cos());
        let [long, short] =
            [split, -split].map(|split| 2.0 * ((uu + vv + split) / 2.0).max(0.0).sqrt());
        let start = |[first, second]: [f64; 2]| {
            // A ray leaves along minus the gradient of the phase.
            let (round, oval) =
                ((first * long + second * short) / 4.0, (first * long - second * short) / 4.0);
            let coefficient = |order: Order| match (order.radial, order.azimuthal) {
                (1, 1) => -u / 2.0,
                (1, -1) => -v / 2.0,
                (2, 0) => round / 12f64.sqrt(),
                (2, 2) => oval * cos / 6f64.sqrt(),
                (2, -2) => oval * sin / 6f64.sqrt(),
                _ => 0.0,
            };
            basis.orders().into_iter().map(|order| reach * coefficient(order)).collect::<Vec<f64>>()
        };
        let spreads = [[0.3, 0.1], [1.0, 1.0], [1.0, -1.0], [-1.0, -1.0], [-1.0, 1.0], [0.7, 0.3]];
        let open = Goal { enough: f64::INFINITY, ..goal.clone() };
        let trial = |i: usize| {
            let mut at = start(spreads[i]);
            let cost = open.descend(self, &mut at, TRIAL, &Unwatched, &mut |_, _| {});
            cost.ok().flatten().filter(|cost| cost.is_finite()).unwrap_or(f64::INFINITY)
        };
        let costs = parallel::map(spreads.len(), progress, trial)?;
        Ok(start(
            spreads[(0..costs.len()).min_by(|&a, &b| costs[a].total_cmp(&costs[b])).unwrap_or(0)],
        ))
    }
}

impl Model for Phases {
    fn fields(&self, coefficients: &[f64]) -> Vec<Complex64> {
        self.transfer.times(&self.phasors(coefficients))
    }

    fn cost(&self, coefficients: &[f64], gradient: &mut [f64], judge: Judge) -> f64 {
        let phasors = self.phasors(coefficients);
        let (mut cost, factors) = judge(&self.transfer.times(&phasors));
        let pulled = self.transfer.transposed_times(&factors);
        let by_turn: Vec<Complex64> = pulled
            .iter()
            .zip(&phasors)
            .map(|(pulled, phasor)| (-TAU * (pulled * phasor).im).into())
            .collect();
        for (i, slope) in self.shapes.transposed_times(&by_turn).into_iter().enumerate() {
            cost += self.stiffness[i] * coefficients[i].powi(2);
            gradient[i] = slope.re + 2.0 * self.stiffness[i] * coefficients[i];
        }
        cost
    }
}
