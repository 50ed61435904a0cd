//! The noise on a measured pattern.

use super::trace::{Point, Trace};
use crate::math::{decibels, from_decibels, sorted_by};

/// Noise is estimated from the beam's top 10 dB, if that has enough samples to tell noise from shape.
const DEPTH: f64 = 0.1;
const FEWEST_SAMPLES: usize = 16;
/// In dB. Rounding to 0.1 dB makes half as much.
const NOTICEABLE: f64 = 0.06;
/// A parabola fitted this share of the beam's top to each side lowers a uniform line's lobes by under 0.05 dB.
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
    /// The fourth difference of the level hides the beam's shape and is √70 times the noise, whose median size is
    /// 0.6745 σ.
    pub(super) fn noise_near(&self, top: isize) -> Option<Noise> {
        let least = DEPTH * self.points[top as usize].power;
        let reach = |way: isize| {
            let is_lit = |step: &isize| {
                self.point(top + way * step).is_some_and(|point| point.power > least)
            };
            (1..=self.points.len() as isize / if self.point(-1).is_some() { 2 } else { 1 })
                .take_while(is_lit)
                .count()
        };
        let indices = top - reach(-1) as isize..=top + reach(1) as isize;
        let levels: Vec<f64> = indices
            .filter_map(|index| self.point(index))
            .map(|point| decibels(point.power))
            .collect();
        let difference = |five: &[f64]| {
            (five[0] - 4.0 * five[1] + 6.0 * five[2] - 4.0 * five[3] + five[4]).abs()
        };
        let sizes = sorted_by(levels.windows(5).map(difference).collect(), &|size| *size);
        (levels.len() >= FEWEST_SAMPLES).then(|| Noise {
            deviation: sizes[sizes.len() / 2] / (0.6745 * 70f64.sqrt()),
            samples: levels.len(),
        })
    }

    /// The noise on the strongest lobe, if it is enough to move the values read.
    pub(crate) fn noise(&self) -> Option<Noise> {
        let top = self.nearest(self.strongest(0.0)?.place);
        self.noise_near(top).filter(|noise| noise.deviation > NOTICEABLE)
    }

    /// Each level from the least-squares parabola through its neighbours' (Savitzky and Golay's filter). Otherwise
    /// the highest spike would be the peak, and the first dip the half-power point.
    pub(crate) fn smoothed(&self, noise: Noise) -> Vec<Point> {
        let reach = (WINDOW_SHARE * noise.samples as f64).round() as isize;
        let stride = (reach / MOST_FITTED).max(1);
        let levels: Vec<f64> = self.points.iter().map(|point| decibels(point.power)).collect();
        let fitted = |(index, point): (isize, &Point)| {
            // Sums of xᵏ, and of level × xᵏ.
            let mut powers = [0.0; 5];
            let mut weighted = [0.0; 3];
            for other in (-reach / stride..=reach / stride).map(|step| index + step * stride) {
                let Some(near) = self.point(other).filter(|near| near.power > 0.0) else {
                    continue;
                };
                let mut term = 1.0;
                for (order, sum) in powers.iter_mut().enumerate() {
                    *sum += term;
                    if let Some(sum) = weighted.get_mut(order) {
                        *sum += term * levels[other.rem_euclid(levels.len() as isize) as usize];
                    }
                    term *= near.place - point.place;
                }
            }
            // The first row of the inverse of the normal equations, by cofactors.
            let [_, s1, s2, s3, s4] = powers;
            let cofactors = [s2 * s4 - s3 * s3, s2 * s3 - s1 * s4, s1 * s3 - s2 * s2];
            let dot = |sums: &[f64]| cofactors.iter().zip(sums).map(|(a, b)| a * b).sum::<f64>();
            let can_fit = point.power > 0.0 && powers[0] > 3.0;
            if can_fit {
                Point {
                    power: from_decibels(dot(&weighted) / dot(&powers)),
                    ..*point
                }
            } else {
                *point
            }
        };
        (0..).zip(&self.points).map(fitted).collect()
    }
}
