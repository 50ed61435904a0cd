//! The two crossed modes of a square or round patch.

use super::resonator::Resonance;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

/// How the modes along x and y are driven.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Modes {
    /// That along x alone.
    Linear,
    /// One feed on the diagonal, with the two resonances set 1/Q apart.
    Split {
        /// 1 for right-hand polarization and −1 for left.
        hand: f64,
    },
    /// A feed for each, through a divider and a line that is a quarter wave long at resonance.
    Quadrature {
        /// 1 for right-hand polarization and −1 for left.
        hand: f64,
    },
}

impl Modes {
    /// The voltages along x and y, over that of a single mode at resonance.
    pub fn at(self, resonance: &Resonance, frequency: f64) -> [Complex64; 2] {
        let response = resonance.response(frequency);
        match self {
            Self::Linear => [response, Complex64::ZERO],
            Self::Split { hand } => {
                // The logarithm of the detuning that turns a mode's phase by 45°.
                let split = hand * (0.5 / resonance.q()).asinh();
                [-split, split].map(|shift| resonance.response(frequency * shift.exp()))
            }
            Self::Quadrature { hand } => {
                let phase = -hand * FRAC_PI_2 * frequency / resonance.frequency;
                [response, response * Complex64::cis(phase)]
            }
        }
    }

    pub(crate) fn is_split(self) -> bool {
        matches!(self, Self::Split { .. })
    }
}

/// In decibels, of a field with these components along x and y.
pub fn axial_ratio([x, y]: [Complex64; 2]) -> f64 {
    let right = (x + Complex64::I * y).norm();
    let left = (x - Complex64::I * y).norm();
    20.0 * ((right + left) / (right - left).abs()).log10()
}
