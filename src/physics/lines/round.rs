//! Lines made of round wire.

use super::{Immittance, Line};
use crate::math::search::root;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, skin_depth, surface_resistance};
use crate::physics::waves::Medium;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The diameter of the round shield that stands for a square one of unit side: twice the square's
/// conformal radius. The impedance is good to 0.4 % from [`LEAST_SQUARE_SIDE`], and 0.1 % from 1.7.
const SQUARE: f64 = 1.078_705_2;
/// In wire diameters.
const LEAST_SQUARE_SIDE: f64 = 1.4;
/// In wavelengths. Two wires that are farther apart radiate.
const MOST_SPACING: f64 = 0.05;
/// In wire diameters. A deeper skin is no longer thin in the shield, or between two wires.
const MOST_SKIN_DEPTH: f64 = 0.1;
/// The first zero of J₁′, which sets the cutoff of a circular guide.
const TE11_ZERO: f64 = 1.841_184;

/// The internal impedance per metre of a solid, non-magnetic round wire, at any skin depth.
///
/// It is the resistance to direct current times (x/2)·I₀(x)/I₁(x), with x = (1 + j)·radius/δ
/// (Ramo, Whinnery and Van Duzer, section 4.5).
pub fn wire_impedance(radius: f64, conductivity: f64, frequency: f64) -> Complex64 {
    if conductivity.is_infinite() {
        return Complex64::ZERO;
    }
    let surface = surface_resistance(frequency, conductivity);
    let x = Complex64::new(1.0, 1.0) * radius * conductivity * surface;
    bessel_ratio(x) / (TAU * radius * radius * conductivity)
}

/// x·I₀(x)/I₁(x): by its asymptotic series for a large x, and else by its continued fraction.
fn bessel_ratio(x: Complex64) -> Complex64 {
    if x.re > 30.0 {
        x + 0.5 + 0.375 / x
    } else {
        (1..60).rev().fold(Complex64::from(120.0), |tail, n| 2.0 * f64::from(n) + x * x / tail)
    }
}

/// The cross-section of a [`Cable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A wire in a round shield.
    Round,
    /// A wire in a square shield.
    Square,
    /// Two equal wires, side by side.
    TwoWire,
}

/// A TEM line in a uniform dielectric.
#[derive(Clone, Copy, Debug)]
pub struct Cable {
    /// It says what `outer` measures.
    pub shape: Shape,
    /// The diameter of the inner conductor, or of each wire.
    pub inner: f64,
    /// The shield's inside diameter or side, or the distance between the wires' centres.
    /// More than `inner`.
    pub outer: f64,
    /// It fills all the space that the field is in.
    pub filling: Medium,
    /// Infinite for perfect conductors.
    pub conductivity: f64,
}

impl Cable {
    /// L/μ, which is also ε/C.
    pub fn shape_factor(&self) -> f64 {
        let ratio = self.outer / self.inner;
        match self.shape {
            Shape::Round => ratio.ln() / TAU,
            Shape::Square => (SQUARE * ratio).ln() / TAU,
            Shape::TwoWire => ratio.acosh() / PI,
        }
    }

    fn wave_impedance(&self) -> f64 {
        VACUUM_IMPEDANCE * (self.filling.permeability / self.filling.permittivity).sqrt()
    }

    /// Z₀ with perfect conductors and no loss in the filling.
    pub fn lossless_impedance(&self) -> f64 {
        self.wave_impedance() * self.shape_factor()
    }

    /// The `inner` that would give this lossless impedance.
    pub fn inner_for(&self, impedance: f64) -> f64 {
        let factor = impedance / self.wave_impedance();
        match self.shape {
            Shape::Round => self.outer / (TAU * factor).exp(),
            Shape::Square => SQUARE * self.outer / (TAU * factor).exp(),
            Shape::TwoWire => self.outer / (PI * factor).cosh(),
        }
    }

    /// R + jωL and G + jωC per metre, with the conductors' internal inductance.
    /// The shield is many skin depths thick.
    pub fn constants(&self, frequency: f64) -> [Complex64; 2] {
        let Immittance { series, shunt } = self.immittance(frequency);
        [series, shunt]
    }

    pub(crate) fn immittance(&self, frequency: f64) -> Immittance {
        let external = self.filling.series_impedance(frequency) * self.shape_factor();
        Immittance {
            series: self.internal_impedance(frequency) + external,
            shunt: self.filling.shunt_admittance(frequency) / self.shape_factor(),
        }
    }

    /// Of both conductors, per metre.
    fn internal_impedance(&self, frequency: f64) -> Complex64 {
        let direct = wire_impedance(self.inner / 2.0, self.conductivity, 0.0);
        let isolated = wire_impedance(self.inner / 2.0, self.conductivity, frequency);
        match self.shape {
            Shape::TwoWire => {
                // The other wire crowds the current only as far as it keeps to the skin.
                let proximity = 1.0 / (1.0 - (self.inner / self.outer).powi(2)).sqrt();
                2.0 * (direct + proximity * (isolated - direct))
            }
            // By Wheeler's incremental inductance, a square loses as much as its inscribed circle.
            Shape::Round | Shape::Square => {
                let surface = surface_resistance(frequency, self.conductivity);
                isolated + Complex64::new(surface, surface) / (PI * self.outer)
            }
        }
    }

    /// With the loss of both the metal and the filling.
    pub fn line(&self, frequency: f64) -> Line {
        self.immittance(frequency).line()
    }

    /// The cutoff of the TE11 mode; `None` without a shield.
    /// For a square shield it is that of the equivalent round one, up to 5 % high.
    pub fn higher_mode_cutoff(&self) -> Option<f64> {
        let a = self.inner / 2.0;
        let b = match self.shape {
            Shape::Round => self.outer / 2.0,
            // The empty square guide and this circle have one cutoff.
            Shape::Square => TE11_ZERO * self.outer / PI,
            Shape::TwoWire => return None,
        };
        let j_slope = |x: f64| libm::j0(x) - libm::j1(x) / x;
        let y_slope = |x: f64| libm::y0(x) - libm::y1(x) / x;
        let mut cross = |k: f64| j_slope(k * a) * y_slope(k * b) - j_slope(k * b) * y_slope(k * a);
        let estimate = 2.0 / (a + b);
        let wavenumber = root(&mut cross, 0.85 * estimate, 1.1 * estimate, 1e-12 * estimate)?;
        let index = (self.filling.permittivity * self.filling.permeability).sqrt();
        Some(wavenumber * SPEED_OF_LIGHT / (TAU * index))
    }

    /// Whether the wire is too near a square shield for the equivalent round one to hold.
    pub(crate) fn is_tight_square(&self) -> bool {
        self.shape == Shape::Square && self.outer < LEAST_SQUARE_SIDE * self.inner
    }

    pub(crate) fn radiates(&self, frequency: f64) -> bool {
        let wavelength = self.line(frequency).wavelength();
        self.shape == Shape::TwoWire && self.outer > MOST_SPACING * wavelength
    }

    pub(crate) fn has_deep_skin(&self, frequency: f64) -> bool {
        skin_depth(frequency, self.conductivity) > MOST_SKIN_DEPTH * self.inner
    }
}
