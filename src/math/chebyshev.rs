//! Polynomial interpolation at Chebyshev points, for smooth functions that are costly to evaluate.

use super::phasor::splat;
use std::f64::consts::PI;
use wide::f32x4;

/// The Chebyshev points of the second kind on an interval, both ends included.
#[derive(Clone, Debug)]
pub(crate) struct Chebyshev {
    points: Vec<f64>,
    /// Of the barycentric formula.
    factors: Vec<f64>,
}

impl Chebyshev {
    pub(crate) fn new(from: f64, to: f64, count: usize) -> Self {
        let last = count.max(2) - 1;
        let point =
            |i: usize| (from + to) / 2.0 - (to - from) / 2.0 * (PI * i as f64 / last as f64).cos();
        let factor = |i: usize| {
            let size = if i == 0 || i == last { 0.5 } else { 1.0 };
            if i.is_multiple_of(2) { size } else { -size }
        };
        Self {
            points: (0..=last).map(point).collect(),
            factors: (0..=last).map(factor).collect(),
        }
    }

    /// How many points recover `exp(jψ)` to about 1e-5 when ψ, at its steepest, would turn through
    /// `radians` over half the interval.
    pub(crate) fn count_for_phase(radians: f64) -> f64 {
        (radians + 3.5 * radians.cbrt() + 6.0).ceil()
    }

    pub(crate) fn points(&self) -> &[f64] {
        &self.points
    }

    /// The weight of each point's sample at `x`, by the barycentric formula (Berrut and Trefethen,
    /// 2004).
    pub(crate) fn weights(&self, x: f64) -> Vec<f64> {
        // On a point itself, that point's weight swamps the rest.
        let weight =
            |(point, factor): (&f64, &f64)| factor / if x == *point { 1e-200 } else { x - point };
        let mut weights: Vec<f64> = self.points.iter().zip(&self.factors).map(weight).collect();
        let scale = 1.0 / weights.iter().sum::<f64>();
        weights.iter_mut().for_each(|weight| *weight *= scale);
        weights
    }
}

/// Four smooth functions over a rectangle, held in single precision.
#[derive(Clone, Debug)]
pub(crate) struct Patch {
    axes: [Chebyshev; 2],
    samples: Vec<f32x4>,
}

impl Patch {
    /// `samples` are at each pair of points, x running fastest.
    pub(crate) fn new(axes: [Chebyshev; 2], samples: &[[f32; 4]]) -> Self {
        Self {
            axes,
            samples: samples.iter().map(|&four| four.into()).collect(),
        }
    }

    /// The functions at each point within the rectangle. A run of points with one y is far quicker
    /// than others.
    pub(crate) fn at(&self, points: &[[f64; 2]]) -> Vec<Option<[f32; 4]>> {
        let [columns, rows] = self.axes.each_ref().map(Chebyshev::points);
        // Coordinates that differ by less than this differ only by rounding.
        let slack = 1e-10 * (rows[rows.len() - 1] - rows[0]);
        let holds =
            |axis: &[f64], x: f64| x >= axis[0] - slack && x <= axis[axis.len() - 1] + slack;
        let mut row = vec![f32x4::ZERO; columns.len()];
        let mut row_y = f64::INFINITY;
        let mut values = Vec::with_capacity(points.len());
        for &[x, y] in points {
            let is_inside = holds(columns, x) && holds(rows, y);
            if is_inside && (y - row_y).abs() > slack {
                self.interpolate_row(y, &mut row);
                row_y = y;
            }
            values.push(is_inside.then(|| self.along_row(&row, x, slack)));
        }
        values
    }

    /// Sets `row` to the functions at height `y` in each column.
    fn interpolate_row(&self, y: f64, row: &mut [f32x4]) {
        row.fill(f32x4::ZERO);
        for (samples, weight) in self.samples.chunks(row.len()).zip(self.axes[1].weights(y)) {
            let weight = splat(weight as f32);
            for (sum, &sample) in row.iter_mut().zip(samples) {
                *sum += sample * weight;
            }
        }
    }

    /// The weights are scaled by `slack`, so that the one on a point itself fits single precision.
    #[inline(always)]
    fn along_row(&self, row: &[f32x4], x: f64, slack: f64) -> [f32; 4] {
        let Chebyshev { points, factors } = &self.axes[0];
        let least_distance = 1e-12 * slack;
        let mut sum = f32x4::ZERO;
        let mut total_weight = 0.0;
        for ((&sample, point), factor) in row.iter().zip(points).zip(factors) {
            let is_on_point = (x - point).abs() < least_distance;
            let weight = factor * slack / if is_on_point { least_distance } else { x - point };
            sum += sample * splat(weight as f32);
            total_weight += weight;
        }
        (sum * splat((1.0 / total_weight) as f32)).to_array()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::linspace;

    #[test]
    fn the_suggested_count_recovers_a_wave() {
        for rate in [0.3, 8.0, 60.0, 900.0] {
            let axis = Chebyshev::new(1.0, 3.0, Chebyshev::count_for_phase(rate) as usize);
            for x in linspace(1.0, 3.0, 101) {
                let terms = axis.points().iter().zip(axis.weights(x));
                let found: f64 = terms.map(|(point, weight)| weight * (rate * point).sin()).sum();
                assert!((found - (rate * x).sin()).abs() < 2e-4, "rate {rate} at {x}");
            }
        }
    }

    #[test]
    fn a_patch_recovers_its_functions_and_knows_its_edges() {
        let functions =
            |x: f64, y: f64| [x, y * y, (9.0 * x - 4.0 * y).cos(), 1.0].map(|value| value as f32);
        let axes = [Chebyshev::new(-1.0, 1.0, 26), Chebyshev::new(0.0, 2.0, 18)];
        let samples: Vec<_> = axes[1]
            .points()
            .iter()
            .flat_map(|&y| axes[0].points().iter().map(move |&x| functions(x, y)))
            .collect();
        let points = [[0.3, 0.7], [-0.9, 0.7], [1.0, 2.0], [1.1, 0.7]];
        let found = Patch::new(axes, &samples).at(&points);
        for (found, [x, y]) in found.iter().zip(points).take(3) {
            assert!(found.unwrap().iter().zip(functions(x, y)).all(|(a, b)| (a - b).abs() < 1e-5));
        }
        assert_eq!(found[3], None);
    }
}
