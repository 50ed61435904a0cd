//! Amplitudes across an array.

use super::weights::from_centre;
use crate::math::search::root;
use std::f64::consts::{PI, TAU};

/// An amplitude distribution that trades beamwidth for lower side lobes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Taper {
    /// Equal amplitudes.
    Uniform,
    /// Falling in a straight line from the centre.
    Triangular,
    /// The binomial coefficients, which give no side lobes at spacings up to half a wavelength.
    Binomial,
    /// Dolph (1946): every side lobe at one level.
    Chebyshev {
        /// The main beam's field over a side lobe's.
        ratio: f64,
    },
    /// Taylor (1955, 1960), sampled at the elements.
    Taylor {
        /// The main beam's field over a near side lobe's.
        ratio: f64,
        /// Taylor's n̄: one side lobe fewer than this is near that level, and the rest fall.
        lobes: usize,
    },
    /// A parabola on a pedestal.
    Pedestal {
        /// The field at the rim over that at the centre.
        edge: f64,
    },
}

impl Taper {
    /// For a row of `count` elements, scaled to a largest of 1.
    pub fn along_line(self, count: usize) -> Vec<f64> {
        if count < 3 {
            return vec![1.0; count];
        }
        let samples = match self {
            Self::Chebyshev { ratio } => chebyshev_samples(count, ratio),
            Self::Taylor { ratio, lobes } => taylor_samples(ratio, lobes),
            _ => Vec::new(),
        };
        let n = count as f64;
        let mut weights = Vec::with_capacity(count);
        for index in 0..count {
            let m = from_centre(index, count);
            weights.push(match self {
                Self::Uniform => 1.0,
                Self::Triangular => 1.0 - m.abs() / (n / 2.0).ceil(),
                Self::Binomial => (log_factorials(n, 0.0) - log_factorials(n, m)).exp(),
                Self::Chebyshev { .. } | Self::Taylor { .. } => {
                    cosine_series(&samples, TAU * m / n)
                }
                Self::Pedestal { edge } => 1.0 - (1.0 - edge) * (2.0 * m / (n - 1.0)).powi(2),
            });
        }
        let largest = weights.iter().fold(0.0, |most: f64, weight| most.max(weight.abs()));
        weights.into_iter().map(|weight| weight / largest).collect()
    }

    /// At these shares of a round array's radius, unscaled.
    /// `None` for the tapers that only a row can have.
    pub fn across_disc(self, radii: &[f64]) -> Option<Vec<f64>> {
        let each = |weight: &dyn Fn(f64) -> f64| Some(radii.iter().copied().map(weight).collect());
        match self {
            Self::Uniform => each(&|_| 1.0),
            Self::Triangular => each(&|radius| 1.0 - radius),
            Self::Pedestal { edge } => each(&|radius| 1.0 - (1.0 - edge) * radius * radius),
            Self::Taylor { ratio, lobes } => {
                let terms = circular_taylor_terms(ratio, lobes);
                each(&|radius| 1.0 + terms.iter().map(|term| term.at(radius)).sum::<f64>())
            }
            Self::Binomial | Self::Chebyshev { .. } => None,
        }
    }
}

/// ln of the two factorials under the binomial coefficient that is `m` from the centre of `n`.
fn log_factorials(n: f64, m: f64) -> f64 {
    libm::lgamma((n + 1.0) / 2.0 + m) + libm::lgamma((n + 1.0) / 2.0 - m)
}

/// Dolph's x₀, where the Chebyshev polynomial of degree `count` − 1 reaches `ratio`.
pub(crate) fn chebyshev_scale(count: usize, ratio: f64) -> f64 {
    (ratio.acosh() / (count as f64 - 1.0)).cosh()
}

/// Of the pattern. The weights are their inverse transform, since the polynomial's coefficients
/// would cancel hopelessly.
fn chebyshev_samples(count: usize, ratio: f64) -> Vec<f64> {
    let n = count as f64;
    let scale = chebyshev_scale(count, ratio);
    let sample = |k: usize| chebyshev(n - 1.0, scale * (PI * k as f64 / n).cos());
    (0..count.div_ceil(2)).map(sample).collect()
}

/// For x ≥ −1.
fn chebyshev(degree: f64, x: f64) -> f64 {
    if x > 1.0 { (degree * x.acosh()).cosh() } else { (degree * x.acos()).cos() }
}

/// Of the pattern, on the axis and at the uniform pattern's nulls.
fn taylor_samples(ratio: f64, lobes: usize) -> Vec<f64> {
    let nulls: Vec<_> = (1..=lobes).map(|i| i as f64).collect();
    let sample = |m: usize| (-1f64).powi(m as i32 + 1) / 2.0 * moved_nulls(&nulls, ratio, m - 1);
    std::iter::once(1.0).chain((1..lobes).map(sample)).collect()
}

/// One term of a Fourier-Bessel series in the radius.
struct BesselTerm {
    coefficient: f64,
    /// A zero of J₁.
    zero: f64,
}

impl BesselTerm {
    fn at(&self, radius: f64) -> f64 {
        self.coefficient * libm::j0(self.zero * radius)
    }
}

fn circular_taylor_terms(ratio: f64, lobes: usize) -> Vec<BesselTerm> {
    let null = |i: usize| root(&mut |x| libm::j1(PI * x), i as f64, i as f64 + 0.5, 1e-13);
    let nulls: Vec<_> = (1..=lobes).filter_map(null).collect();
    let mut terms = Vec::new();
    for m in 0..lobes.saturating_sub(1) {
        let zero = PI * nulls[m];
        let coefficient = -moved_nulls(&nulls, ratio, m) / libm::j0(zero);
        terms.push(BesselTerm { coefficient, zero });
    }
    terms
}

/// t₀ + 2 Σ tₖ·cos(k·`angle`).
fn cosine_series(terms: &[f64], angle: f64) -> f64 {
    let sum: f64 = terms.iter().enumerate().map(|(k, term)| term * (k as f64 * angle).cos()).sum();
    sum * 2.0 - terms[0]
}

/// At the uniform pattern's null `at`: the product over Taylor's nulls, divided by that over the
/// other uniform ones.
fn moved_nulls(nulls: &[f64], ratio: f64, at: usize) -> f64 {
    let ideal = |i: usize| (ratio.acosh() / PI).hypot(i as f64 + 0.5);
    let last = nulls.len() - 1;
    let factor = |null: f64| 1.0 - (nulls[at] / null).powi(2);
    let moved = |i: usize| factor(nulls[last] * ideal(i) / ideal(last));
    (0..last).map(|i| if i == at { moved(i) } else { moved(i) / factor(nulls[i]) }).product()
}
