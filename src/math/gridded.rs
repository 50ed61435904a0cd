//! Point sources on an even grid in the plane z = 0, whose sums separate into rows and columns.

use super::bounds;
use super::fft::transform_grid;
use super::series::{Run, row_sums, series};
use super::vector::Vec3;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Scattered sources are spread by a Gaussian of this variance over this many cells of this size.
/// For frequencies up to 1, aliasing then leaves exp(−16π²·variance) = 1.4e-7 of each, and the cut
/// tails less (Dutt and Rokhlin, 1993).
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

/// The cells along one axis over which a source is spread.
struct Gaussian {
    first: usize,
    shares: [f64; SPREAD],
}

impl Gaussian {
    fn about(centre: f64, cells: Run) -> Self {
        let below = ((centre - cells.first) / CELL) as usize;
        let first = (below + 1 - SPREAD / 2).min(cells.count - SPREAD);
        let height = |i: usize| (-(cells.at(first + i) - centre).powi(2) / (2.0 * VARIANCE)).exp();
        Self {
            first,
            shares: std::array::from_fn(|i| height(i) * CELL / (TAU * VARIANCE).sqrt()),
        }
    }
}

/// Cells along one axis that reach every source's Gaussian.
fn covering(
    sources: &[(Vec3, Complex64)],
    coordinate: fn(&Vec3) -> f64,
    most_cells: f64,
) -> Option<Run> {
    let (low, high) = bounds(sources.iter().map(|(position, _)| coordinate(position)))?;
    let count = ((high - low) / CELL).min(most_cells) as usize + SPREAD + 1;
    Some(Run { first: low - CELL * (SPREAD / 2) as f64, step: CELL, count })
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
        let x = covering(sources, |position| position.x, most_cells)?;
        let y = covering(sources, |position| position.y, most_cells)?;
        if x.count as f64 * y.count as f64 > most_cells {
            return None;
        }
        let mut weights = vec![Complex64::ZERO; x.count * y.count];
        for (position, weight) in sources {
            let across = Gaussian::about(position.x, x);
            let up = Gaussian::about(position.y, y);
            for (row, y_share) in weights[up.first * x.count..].chunks_mut(x.count).zip(up.shares) {
                for (cell, x_share) in row[across.first..].iter_mut().zip(&across.shares) {
                    *cell += weight * (y_share * x_share);
                }
            }
        }
        Some(Self { places: [x, y], weights, variance: VARIANCE })
    }

    pub(crate) fn is_spread(&self) -> bool {
        self.variance > 0.0
    }

    /// The reciprocal of the Gaussian's transform.
    fn deconvolution(&self, frequency: f64) -> f64 {
        if self.is_spread() {
            (2.0 * PI * PI * self.variance * frequency * frequency).exp()
        } else {
            1.0
        }
    }

    /// Σ weight·exp(j2π(x·`u` + y·v)), as a function of v.
    pub(crate) fn along(&self, u: f64) -> impl Fn(f64) -> Complex64 {
        let rows = row_sums(&self.weights, self.places[0], u);
        let scale = self.deconvolution(u);
        move |v| series(&rows, self.places[1], v) * (scale * self.deconvolution(v))
    }

    /// The same sums over a grid, with u running fastest.
    pub(crate) fn transform(&self, [u, v]: [Run; 2]) -> Vec<Complex64> {
        let mut sums = transform_grid(&self.weights, self.places, [u, v]);
        if self.is_spread() {
            let scale = |i: usize| self.deconvolution(u.at(i % u.count).hypot(v.at(i / u.count)));
            sums.iter_mut().enumerate().for_each(|(i, sum)| *sum *= scale(i));
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::scalar_phasors::{exact_sum, planar_sources};
    use crate::property::check;

    #[test]
    fn spread_sources_sum_as_they_do_in_their_places() {
        let u = Run::between(-1.0, 1.0, 9);
        let v = Run::between(-0.3, 1.0, 6);
        for (count, width, height) in [(1, 0.0, 0.0), (40, 9.3, 0.0), (300, 20.0, 7.7)] {
            check(2, planar_sources(count, width, height), |sources| {
                let gridded = Gridded::spread(&sources, 1e5).unwrap();
                let margin = 1e-6 * (count as f64).sqrt();
                for (i, sum) in gridded.transform([u, v]).into_iter().enumerate() {
                    let toward = Vec3::new(u.at(i % u.count), v.at(i / u.count), 0.0);
                    let exact = exact_sum(&sources, toward);
                    assert!((sum - exact).norm() < margin);
                    assert!((gridded.along(toward.x)(toward.y) - exact).norm() < margin);
                }
                assert!(Gridded::spread(&sources, 200.0).is_none());
            });
        }
    }
}
