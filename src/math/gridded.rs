//! Point sources on an even grid in the plane z = 0, whose sums separate into rows and columns.

use super::bounds;
use super::fft::transform_grid;
use super::series::{Run, row_sums, series};
use super::vector::Vec3;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Scattered sources are spread by a Gaussian of this variance over this many cells of this size. For frequencies
/// up to 1, aliasing then leaves exp(−16π²·variance) = 1.4e-7 of each, and the cut tails less (Dutt and Rokhlin, 1993).
const VARIANCE: f64 = 0.1;
const SPREAD: usize = 16;
const CELL: f64 = 0.25;

#[derive(Clone)]
pub(crate) struct Gridded {
    pub places: [Run; 2],
    /// Row by row.
    weights: Vec<Complex64>,
    /// Of the Gaussian that spread the sources, which every sum divides out again.
    variance: f64,
}

impl Gridded {
    /// For sources that lie on the grid.
    pub(crate) fn placed(sources: &[(Vec3, Complex64)], [x, y]: [Run; 2]) -> Self {
        let mut weights = vec![Complex64::ZERO; x.count * y.count];
        let index = |run: Run, place: f64| ((place - run.first) / run.step).round() as usize;
        for (position, weight) in sources {
            weights[index(y, position.y) * x.count + index(x, position.x)] = *weight;
        }
        Self { places: [x, y], weights, variance: 0.0 }
    }

    /// For sources anywhere, unless that takes more than `most_cells`.
    pub(crate) fn spread(sources: &[(Vec3, Complex64)], most_cells: f64) -> Option<Self> {
        let run = |axis: usize| {
            let (low, high) =
                bounds(sources.iter().map(|(position, _)| [position.x, position.y][axis]))?;
            let count = ((high - low) / CELL).min(most_cells) as usize + SPREAD + 1;
            Some(Run { first: low - CELL * (SPREAD / 2) as f64, step: CELL, count })
        };
        let [x, y] = [run(0)?, run(1)?];
        if x.count as f64 * y.count as f64 > most_cells {
            return None;
        }
        let bell = |run: Run, place: f64| {
            let start =
                (((place - run.first) / CELL) as usize + 1 - SPREAD / 2).min(run.count - SPREAD);
            let height = |i: usize| (-(run.at(start + i) - place).powi(2) / (2.0 * VARIANCE)).exp();
            (
                start,
                std::array::from_fn::<_, SPREAD, _>(|i| height(i) * CELL / (TAU * VARIANCE).sqrt()),
            )
        };
        let mut weights = vec![Complex64::ZERO; x.count * y.count];
        for (position, weight) in sources {
            let ((left, across), (bottom, up)) = (bell(x, position.x), bell(y, position.y));
            for (row, share) in weights[bottom * x.count..].chunks_mut(x.count).zip(up) {
                row[left..]
                    .iter_mut()
                    .zip(&across)
                    .for_each(|(cell, own)| *cell += weight * (share * own));
            }
        }
        Some(Self { places: [x, y], weights, variance: VARIANCE })
    }

    pub(crate) fn is_spread(&self) -> bool {
        self.variance > 0.0
    }

    fn sharpening(&self, frequency: f64) -> f64 {
        if self.is_spread() {
            (2.0 * PI * PI * self.variance * frequency * frequency).exp()
        } else {
            1.0
        }
    }

    /// Σ weight·exp(j2π(x·`u` + y·v)), as a function of v.
    pub(crate) fn along(&self, u: f64) -> impl Fn(f64) -> Complex64 {
        let (rows, scale) = (row_sums(&self.weights, self.places[0], u), self.sharpening(u));
        move |v| series(&rows, self.places[1], v) * (scale * self.sharpening(v))
    }

    /// The same sums over a grid, with u running fastest.
    pub(crate) fn transform(&self, [u, v]: [Run; 2]) -> Vec<Complex64> {
        let mut sums = transform_grid(&self.weights, self.places, [u, v]);
        if self.is_spread() {
            let scale = |i: usize| self.sharpening(u.at(i % u.count).hypot(v.at(i / u.count)));
            sums.iter_mut().enumerate().for_each(|(i, sum)| *sum *= scale(i));
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::cis_turns;
    use crate::math::scalar_phasors::exact_sum;

    #[test]
    fn spread_sources_sum_as_they_do_in_their_places() {
        let mut random = fastrand::Rng::with_seed(6);
        for (count, width, height) in [(1, 0.0, 0.0), (40, 9.3, 0.0), (300, 20.0, 7.7)] {
            let mut source = || {
                (
                    Vec3::new(width * random.f64() - 3.0, height * random.f64(), 0.0),
                    cis_turns(random.f64()),
                )
            };
            let sources: Vec<_> = (0..count).map(|_| source()).collect();
            let gridded = Gridded::spread(&sources, 1e5).unwrap();
            let [u, v] = [Run::between(-1.0, 1.0, 9), Run::between(-0.3, 1.0, 6)];
            for (i, sum) in gridded.transform([u, v]).into_iter().enumerate() {
                let toward = Vec3::new(u.at(i % 9), v.at(i / 9), 0.0);
                let (exact, margin) = (exact_sum(&sources, toward), 1e-6 * f64::from(count).sqrt());
                assert!(
                    (sum - exact).norm() < margin
                        && (gridded.along(toward.x)(toward.y) - exact).norm() < margin
                );
            }
            assert!(Gridded::spread(&sources, 200.0).is_none());
        }
    }
}
