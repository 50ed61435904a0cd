//! Lines made of round wire.

use super::Line;
use crate::math::search::root;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, surface_resistance};
use crate::physics::waves::Medium;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The diameter of the round shield that stands for a square one of unit side: twice the square's conformal radius.
/// The impedance is good to 0.4 % where the side is 1.4 wire diameters, and to 0.1 % from 1.7.
const SQUARE: f64 = 1.078_705_2;

/// The internal impedance per metre of a solid, non-magnetic round wire, at any skin depth: its resistance to direct
/// current times (x/2)·I₀(x)/I₁(x), with x = (1 + j)·radius/δ (Ramo, Whinnery and Van Duzer, section 4.5).
pub fn wire_impedance(radius: f64, conductivity: f64, frequency: f64) -> Complex64 {
    if conductivity.is_infinite() {
        return Complex64::ZERO;
    }
    let x = Complex64::new(1.0, 1.0)
        * radius
        * conductivity
        * surface_resistance(frequency, conductivity);
    let ratio = match x.re > 30.0 {
        true => x + 0.5 + 0.375 / x,
        false => {
            (1..60).rev().fold(Complex64::from(120.0), |tail, n| 2.0 * f64::from(n) + x * x / tail)
        }
    };
    ratio / (TAU * radius * radius * conductivity)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Round,
    Square,
    TwoWire,
}

/// A TEM line in a uniform dielectric.
#[derive(Clone, Copy, Debug)]
pub struct Cable {
    pub shape: Shape,
    /// The diameter of the inner conductor, or of each wire.
    pub inner: f64,
    /// The shield's inside diameter or side, or the distance between the wires' centres. More than `inner`.
    pub outer: f64,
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

    /// R + jωL and G + jωC per metre, with the conductors' internal inductance. The shield is many skin depths thick.
    pub fn constants(&self, frequency: f64) -> [Complex64; 2] {
        let surface = Complex64::new(1.0, 1.0) * surface_resistance(frequency, self.conductivity);
        let [direct, own] =
            [0.0, frequency].map(|f| wire_impedance(self.inner / 2.0, self.conductivity, f));
        // The other wire crowds the current only as far as it keeps to the skin.
        let wire = |crowding: f64| direct + crowding * (own - direct);
        let internal = match self.shape {
            Shape::TwoWire => 2.0 * wire(1.0 / (1.0 - (self.inner / self.outer).powi(2)).sqrt()),
            // By Wheeler's incremental inductance, a square shield loses as much as its inscribed circle.
            Shape::Round | Shape::Square => wire(1.0) + surface / (PI * self.outer),
        };
        let factor = self.shape_factor();
        [
            internal + self.filling.series_impedance(frequency) * factor,
            self.filling.shunt_admittance(frequency) / factor,
        ]
    }

    pub fn line(&self, frequency: f64) -> Line {
        let [series, shunt] = self.constants(frequency);
        Line::from_constants(series, shunt)
    }

    /// The cutoff of the TE11 mode. For a square shield it is that of the equivalent round one, up to 5 % high.
    pub fn higher_mode_cutoff(&self) -> Option<f64> {
        let (a, b) = match self.shape {
            Shape::Round => (self.inner / 2.0, self.outer / 2.0),
            // The empty square guide and this circle have one cutoff.
            Shape::Square => (self.inner / 2.0, 1.841_184 * self.outer / PI),
            Shape::TwoWire => return None,
        };
        let slopes = |x: f64| [libm::j0(x) - libm::j1(x) / x, libm::y0(x) - libm::y1(x) / x];
        let mut cross = |k: f64| {
            let ([j_a, y_a], [j_b, y_b]) = (slopes(k * a), slopes(k * b));
            j_a * y_b - j_b * y_a
        };
        let estimate = 2.0 / (a + b);
        let wavenumber = root(&mut cross, 0.85 * estimate, 1.1 * estimate, 1e-12 * estimate)?;
        Some(
            wavenumber * SPEED_OF_LIGHT
                / (TAU * (self.filling.permittivity * self.filling.permeability).sqrt()),
        )
    }
}
