//! Amplitudes across an array.

use crate::math::search::root;
use std::f64::consts::{PI, TAU};

/// `ratio` is the main beam's field over a side lobe's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Taper {
    Uniform,
    Triangular,
    Binomial,
    /// Dolph (1946): every side lobe at one level.
    Chebyshev {
        ratio: f64,
    },
    /// Taylor (1955, 1960), sampled at the elements: `lobes` − 1 side lobes near one level, and the rest falling.
    Taylor {
        ratio: f64,
        lobes: usize,
    },
    /// A parabola on a pedestal, whose field is `edge` at the rim.
    Pedestal {
        edge: f64,
    },
}

impl Taper {
    /// For a row of `count` elements, scaled to a largest of 1.
    pub fn along_line(self, count: usize) -> Vec<f64> {
        let n = count as f64;
        let from_centre = |i: usize| i as f64 - (n - 1.0) / 2.0;
        let each = |weight: &dyn Fn(f64) -> f64| {
            (0..count).map(|i| weight(from_centre(i))).collect::<Vec<_>>()
        };
        let weights = match self {
            _ if count < 3 => vec![1.0; count],
            Self::Uniform => vec![1.0; count],
            Self::Triangular => each(&|m| 1.0 - m.abs() / (n / 2.0).ceil()),
            Self::Binomial => {
                let log =
                    |m: f64| libm::lgamma((n + 1.0) / 2.0 + m) + libm::lgamma((n + 1.0) / 2.0 - m);
                each(&|m| (log(0.0) - log(m)).exp())
            }
            // The inverse transform of the pattern's samples; the polynomial's coefficients would cancel hopelessly.
            Self::Chebyshev { ratio } => {
                let stretch = (ratio.acosh() / (n - 1.0)).cosh();
                let sample = |k: usize| match stretch * (PI * k as f64 / n).cos() {
                    x if x > 1.0 => ((n - 1.0) * x.acosh()).cosh(),
                    x => ((n - 1.0) * x.acos()).cos(),
                };
                let samples: Vec<_> = (0..count.div_ceil(2)).map(sample).collect();
                each(&|m| cosine_series(&samples, TAU * m / n))
            }
            Self::Taylor { ratio, lobes } => {
                let nulls: Vec<_> = (1..=lobes).map(|i| i as f64).collect();
                let sample =
                    |m: usize| (-1f64).powi(m as i32 + 1) / 2.0 * moved_nulls(&nulls, ratio, m - 1);
                let samples: Vec<_> = std::iter::once(1.0).chain((1..lobes).map(sample)).collect();
                each(&|m| cosine_series(&samples, TAU * m / n))
            }
            Self::Pedestal { edge } => {
                each(&|m| 1.0 - (1.0 - edge) * (2.0 * m / (n - 1.0)).powi(2))
            }
        };
        let largest = weights.iter().fold(0.0, |most: f64, weight| most.max(weight.abs()));
        weights.into_iter().map(|weight| weight / largest).collect()
    }

    /// At these shares of a round array's radius, unscaled. `None` for the tapers that only a row can have.
    pub fn across_disc(self, radii: &[f64]) -> Option<Vec<f64>> {
        let each = |weight: &dyn Fn(f64) -> f64| {
            Some(radii.iter().map(|&radius| weight(radius)).collect())
        };
        match self {
            Self::Uniform => each(&|_| 1.0),
            Self::Triangular => each(&|radius| 1.0 - radius),
            Self::Pedestal { edge } => each(&|radius| 1.0 - (1.0 - edge) * radius * radius),
            Self::Taylor { ratio, lobes } => {
                let zero =
                    |i: usize| root(&mut |x| libm::j1(PI * x), i as f64, i as f64 + 0.5, 1e-13);
                let nulls: Vec<_> = (1..=lobes).filter_map(zero).collect();
                let term = |m: usize| {
                    (PI * nulls[m], -moved_nulls(&nulls, ratio, m) / libm::j0(PI * nulls[m]))
                };
                let terms: Vec<_> = (0..lobes.saturating_sub(1)).map(term).collect();
                each(&|radius| {
                    1.0 + terms.iter().map(|(x, size)| size * libm::j0(x * radius)).sum::<f64>()
                })
            }
            Self::Binomial | Self::Chebyshev { .. } => None,
        }
    }
}

fn cosine_series(terms: &[f64], angle: f64) -> f64 {
    terms.iter().enumerate().map(|(k, term)| term * (k as f64 * angle).cos()).sum::<f64>() * 2.0
        - terms[0]
}

/// At the uniform pattern's null `at`: the product over Taylor's nulls, divided by that over the other uniform ones.
fn moved_nulls(nulls: &[f64], ratio: f64, at: usize) -> f64 {
    let ideal = |i: usize| (ratio.acosh() / PI).hypot(i as f64 + 0.5);
    let last = nulls.len() - 1;
    let factor = |null: f64| 1.0 - (nulls[at] / null).powi(2);
    let moved = |i: usize| factor(nulls[last] * ideal(i) / ideal(last));
    (0..last).map(|i| if i == at { moved(i) } else { moved(i) / factor(nulls[i]) }).product()
}
