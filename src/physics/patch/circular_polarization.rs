//! The two crossed modes of a square or round patch.

use super::Resonance;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

/// How the modes along x and y are driven. `hand` is 1 for right-hand polarization and −1 for left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Modes {
    Linear,
    /// One feed on the diagonal, with the two resonances set 1/Q apart.
    Split {
        hand: f64,
    },
    /// A feed for each, through a divider and a line that is a quarter wave long at resonance.
    Quadrature {
        hand: f64,
    },
}

impl Modes {
    /// Each mode's voltage, over that of a single mode at resonance.
    pub fn at(self, resonance: &Resonance, frequency: f64) -> [Complex64; 2] {
        let response = resonance.response(frequency);
        match self {
            Self::Linear => [response, Complex64::ZERO],
            Self::Split { hand } => [hand, -hand].map(|side| {
                resonance.response(frequency * (-side * (0.5 / resonance.q()).asinh()).exp())
            }),
            Self::Quadrature { hand } => [
                response,
                response * Complex64::cis(-hand * FRAC_PI_2 * frequency / resonance.frequency),
            ],
        }
    }
}

/// In decibels, of a field with these components along x and y.
pub fn axial_ratio([x, y]: [Complex64; 2]) -> f64 {
    let [right, left] = [x + Complex64::I * y, x - Complex64::I * y].map(Complex64::norm);
    20.0 * ((right + left) / (right - left).abs()).log10()
}
