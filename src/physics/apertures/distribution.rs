//! How the amplitude falls from the middle of an aperture to its edge.

use crate::math::search::root;
use std::f64::consts::{FRAC_PI_2, PI};

/// A function of t, which runs from 0 in the middle to 1 at the edge.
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
    /// Σ c·cos(πμt) along a line, or Σ c·J₀(πμt) over a disc.
    Taylor {
        terms: Vec<TaylorTerm>,
        source: TaylorSource,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TaylorSource {
    Line,
    Disc,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TaylorTerm {
    /// μ, a null of the uniform source's pattern in (D/λ) sin θ.
    null: f64,
    coefficient: f64,
}

impl TaylorSource {
    /// The `n`th null of its pattern when it is lit evenly, in (D/λ) sin θ.
    fn uniform_null(self, n: usize) -> f64 {
        let n = n as f64;
        match self {
            Self::Line => n,
            Self::Disc => root(&mut |x| libm::j1(PI * x), n, n + 0.5, 1e-13).unwrap_or(n),
        }
    }

    fn basis(self, x: f64) -> f64 {
        match self {
            Self::Line => x.cos(),
            Self::Disc => libm::j0(x),
        }
    }
}

impl Distribution {
    /// The first `nbar` − 1 side lobes lie near `level` dB (Taylor, 1955 for a line and 1960 for a
    /// disc).
    pub(crate) fn taylor(level: f64, nbar: usize, source: TaylorSource) -> Self {
        let a = 10f64.powf(-level / 20.0).acosh() / PI;
        let ideal_null = |n: usize| a.hypot(n as f64 - 0.5);
        let dilation = source.uniform_null(nbar) / ideal_null(nbar);
        let nulls: Vec<f64> = (1..nbar).map(|n| source.uniform_null(n)).collect();
        let mut terms = vec![TaylorTerm { null: 0.0, coefficient: 1.0 }];
        for &null in &nulls {
            let factor = |zero: f64| 1.0 - (null / zero).powi(2);
            let moved: f64 = (1..nbar).map(|n| factor(dilation * ideal_null(n))).product();
            let others = nulls.iter().filter(|&&other| other != null);
            let removed: f64 = others.map(|&other| factor(other)).product();
            let coefficient = -moved / (removed * source.basis(PI * null));
            terms.push(TaylorTerm { null, coefficient });
        }
        let middle: f64 = terms.iter().map(|term| term.coefficient).sum();
        for term in &mut terms {
            term.coefficient /= middle;
        }
        Self::Taylor { terms, source }
    }

    /// The field, which is one in the middle.
    pub(crate) fn at(&self, t: f64) -> f64 {
        match self {
            Self::Uniform => 1.0,
            Self::Cosine { order } => (FRAC_PI_2 * t).cos().max(0.0).powf(*order),
            Self::Triangular => 1.0 - t,
            Self::Pedestal { edge, order } => {
                edge + (1.0 - edge) * (1.0 - t * t).max(0.0).powf(*order)
            }
            Self::Gaussian { edge } => edge.powf(t * t),
            Self::Taylor { terms, source } => {
                terms.iter().map(|term| term.coefficient * source.basis(PI * term.null * t)).sum()
            }
        }
    }
}
