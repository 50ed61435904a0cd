//! How the amplitude falls from the middle of an aperture to its edge.

use crate::math::search::root;
use std::f64::consts::{FRAC_PI_2, PI};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Distribution {
    Uniform,
    /// cosⁿ(πt/2).
    Cosine {
        order: f64,
    },
    Triangular,
    /// edge + (1 − edge)(1 − t²)ⁿ.
    Pedestal {
        edge: f64,
        order: f64,
    },
    /// edge to the power t².
    Gaussian {
        edge: f64,
    },
    /// Terms (μ, c) of Σ c·cos(πμt) along a line, or of Σ c·J₀(πμt) over a disc.
    Taylor {
        terms: Vec<(f64, f64)>,
        round: bool,
    },
}

impl Distribution {
    /// The first `nbar` − 1 side lobes lie near `level` dB (Taylor, 1955 for a line and 1960 for a disc).
    pub(crate) fn taylor(level: f64, nbar: usize, round: bool) -> Self {
        let bessel_null = |n: f64| root(&mut |x| libm::j1(PI * x), n, n + 0.5, 1e-13).unwrap_or(n);
        let uniform_null = |n: usize| if round { bessel_null(n as f64) } else { n as f64 };
        let a = 10f64.powf(-level / 20.0).acosh() / PI;
        let ideal_null = |n: usize| a.hypot(n as f64 - 0.5);
        let stretch = uniform_null(nbar) / ideal_null(nbar);
        let nulls: Vec<f64> = (1..nbar).map(uniform_null).collect();
        let mut terms = vec![(0.0, 1.0)];
        for &mu in &nulls {
            let moved: f64 =
                (1..nbar).map(|n| 1.0 - (mu / (stretch * ideal_null(n))).powi(2)).product();
            let removed: f64 = nulls
                .iter()
                .filter(|&&other| other != mu)
                .map(|other| 1.0 - (mu / other).powi(2))
                .product();
            let sign = if round { libm::j0(PI * mu) } else { (PI * mu).cos() };
            terms.push((mu, -moved / (removed * sign)));
        }
        let middle: f64 = terms.iter().map(|term| term.1).sum();
        Self::Taylor {
            terms: terms.into_iter().map(|(mu, c)| (mu, c / middle)).collect(),
            round,
        }
    }

    /// One in the middle; `t` runs from 0 there to 1 at the edge.
    pub(crate) fn at(&self, t: f64) -> f64 {
        match self {
            Self::Uniform => 1.0,
            Self::Cosine { order } => (FRAC_PI_2 * t).cos().max(0.0).powf(*order),
            Self::Triangular => 1.0 - t,
            Self::Pedestal { edge, order } => {
                edge + (1.0 - edge) * (1.0 - t * t).max(0.0).powf(*order)
            }
            Self::Gaussian { edge } => edge.powf(t * t),
            Self::Taylor { terms, round } => terms
                .iter()
                .map(|(mu, c)| c * if *round { libm::j0(PI * mu * t) } else { (PI * mu * t).cos() })
                .sum(),
        }
    }
}
