//! The noise on a measured pattern.

use super::flank::Side;
use super::trace::{Ends, Point, Trace};
use crate::math::{decibels, from_decibels, sorted_by};

/// Noise is estimated from the beam above this share of its peak: its top 10 dB.
const DEPTH: f64 = 0.1;
/// With fewer samples there, noise cannot be told from shape.
const FEWEST_SAMPLES: usize = 16;
/// The median magnitude of Gaussian noise, in standard deviations.
const MEDIAN_MAGNITUDE: f64 = 0.6745;
/// In dB. Rounding to 0.1 dB makes half as much.
const NOTICEABLE: f64 = 0.06;
/// A parabola fitted this share of the beam's top to each side lowers a uniform line's lobes by
/// under 0.05 dB.
const WINDOW_SHARE: f64 = 1.0 / 6.0;
/// A wider window takes only every so many samples, to bound the work.
const MOST_FITTED: isize = 100;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Noise {
    /// The standard deviation in dB.
    pub deviation: f64,
    /// How many lie in the beam's top.
    samples: usize,
}

impl Trace<'_> {
    /// The fourth difference of the level hides the beam's shape, and is √70 times the noise.
    pub(super) fn noise_near(&self, top: isize) -> Option<Noise> {
        let indices =
            top - self.lit_beside(top, Side::Before)..=top + self.lit_beside(top, Side::After);
        let points = indices.filter_map(|index| self.point(index));
        let levels: Vec<f64> = points.map(|point| decibels(point.power)).collect();
        let fourth_difference = |x: &[f64]| x[0] - 4.0 * x[1] + 6.0 * x[2] - 4.0 * x[3] + x[4];
        let sizes = levels.windows(5).map(|five| fourth_difference(five).abs()).collect();
        let sizes = sorted_by(sizes, &|size| *size);
        (levels.len() >= FEWEST_SAMPLES).then(|| Noise {
            deviation: sizes[sizes.len() / 2] / (MEDIAN_MAGNITUDE * 70f64.sqrt()),
            samples: levels.len(),
        })
    }

    /// How many samples on one side of `top` lie within [`DEPTH`] of it.
    fn lit_beside(&self, top: isize, side: Side) -> isize {
        let least = DEPTH * self.points[top as usize].power;
        let count = self.points.len() as isize;
        let most = if self.ends == Ends::Joined { count / 2 } else { count };
        let beside = (1..=most).map(|step| self.point(top + side.outward() * step));
        beside.take_while(|point| point.is_some_and(|point| point.power > least)).count() as isize
    }

    /// The noise on the strongest lobe, if it is enough to move the values read.
    pub(crate) fn noise(&self) -> Option<Noise> {
        let top = self.nearest(self.strongest(0.0)?.place);
        self.noise_near(top).filter(|noise| noise.deviation > NOTICEABLE)
    }

    /// Each level from the least-squares parabola through its neighbours' (Savitzky and Golay's
    /// filter). Otherwise the highest spike would be the peak, and the first dip the half-power
    /// point.
    pub(crate) fn smoothed(&self, noise: Noise) -> Vec<Point> {
        let reach = (WINDOW_SHARE * noise.samples as f64).round() as isize;
        let stride = (reach / MOST_FITTED).max(1);
        let levels: Vec<f64> = self.points.iter().map(|point| decibels(point.power)).collect();
        let mut smoothed = self.points.clone();
        for (index, point) in (0..).zip(&mut smoothed).filter(|(_, point)| point.power > 0.0) {
            let mut fit = ParabolaFit::default();
            for other in (-reach / stride..=reach / stride).map(|step| index + step * stride) {
                if let Some(near) = self.point(other).filter(|near| near.power > 0.0) {
                    let level = levels[other.rem_euclid(levels.len() as isize) as usize];
                    fit.add(near.place - point.place, level);
                }
            }
            point.power = fit.at_zero().map_or(point.power, from_decibels);
        }
        smoothed
    }
}

/// The normal equations of a least-squares parabola.
#[derive(Default)]
struct ParabolaFit {
    /// Σ xᵏ.
    moments: [f64; 5],
    /// Σ y·xᵏ.
    weighted: [f64; 3],
}

impl ParabolaFit {
    fn add(&mut self, x: f64, y: f64) {
        let mut term = 1.0;
        for (order, moment) in self.moments.iter_mut().enumerate() {
            *moment += term;
            if let Some(sum) = self.weighted.get_mut(order) {
                *sum += term * y;
            }
            term *= x;
        }
    }

    /// By Cramer's rule. `None` with so few points that it would pass through them all.
    fn at_zero(&self) -> Option<f64> {
        let [count, s1, s2, s3, s4] = self.moments;
        let cofactors = [s2 * s4 - s3 * s3, s2 * s3 - s1 * s4, s1 * s3 - s2 * s2];
        let dot = |sums: &[f64]| cofactors.iter().zip(sums).map(|(a, b)| a * b).sum::<f64>();
        (count > 3.0).then(|| dot(&self.weighted) / dot(&self.moments))
    }
}
