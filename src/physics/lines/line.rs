//! A uniform line, and the reflections on it.

use num_complex::Complex64;
use std::f64::consts::TAU;

const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// The reflection coefficient of an impedance, which may be infinite, on a line of impedance `reference`.
pub fn reflection_of(impedance: Complex64, reference: Complex64) -> Complex64 {
    Terminals::of(impedance).reflection(reference)
}

pub fn impedance_of(reflection: Complex64, reference: Complex64) -> Complex64 {
    Terminals::reflecting(reflection, reference).impedance()
}

/// Infinite for total reflection, to within rounding, and beyond.
pub fn vswr(reflection_magnitude: f64) -> f64 {
    if reflection_magnitude > 1.0 - 1e-14 {
        f64::INFINITY
    } else {
        (1.0 + reflection_magnitude) / (1.0 - reflection_magnitude)
    }
}

/// a + b, or zero if rounding is all that would be left. A shorted quarter wave is then open, not 10¹⁷ Ω.
fn sum(a: Complex64, b: Complex64) -> Complex64 {
    if (a + b).l1_norm() < ROUNDING * a.l1_norm() { Complex64::ZERO } else { a + b }
}

/// The voltage across a load and the current into it, up to a common factor. Unlike an impedance or an admittance,
/// the pair is finite for both an open and a short circuit.
#[derive(Clone, Copy, Debug)]
pub struct Terminals {
    pub voltage: Complex64,
    pub current: Complex64,
}

impl Terminals {
    pub const OPEN: Self = Self { voltage: Complex64::ONE, current: Complex64::ZERO };
    pub const SHORT: Self = Self::OPEN.dual();

    pub fn of(impedance: Complex64) -> Self {
        if impedance.is_infinite() {
            Self::OPEN
        } else {
            Self { voltage: impedance, current: Complex64::ONE }.tidied()
        }
    }

    pub fn reflecting(reflection: Complex64, reference: Complex64) -> Self {
        Self {
            voltage: reference * (1.0 + reflection),
            current: 1.0 - reflection,
        }
    }

    /// With impedance and admittance exchanged.
    pub const fn dual(self) -> Self {
        Self { voltage: self.current, current: self.voltage }
    }

    /// Scaled to a size near one, so that a long chain neither overflows nor underflows.
    fn tidied(self) -> Self {
        let size = self.voltage.l1_norm().max(self.current.l1_norm());
        Self { voltage: self.voltage / size, current: self.current / size }
    }

    pub fn impedance(self) -> Complex64 {
        let impedance = self.voltage / self.current;
        if impedance.is_finite() { impedance } else { f64::INFINITY.into() }
    }

    pub fn reflection(self, reference: Complex64) -> Complex64 {
        sum(self.voltage, -reference * self.current) / (self.voltage + reference * self.current)
    }

    pub fn in_series(self, other: Self) -> Self {
        let voltage = sum(self.voltage * other.current, other.voltage * self.current);
        let current = self.current * other.current;
        if current == Complex64::ZERO { Self::OPEN } else { Self { voltage, current }.tidied() }
    }

    pub fn in_parallel(self, other: Self) -> Self {
        self.dual().in_series(other.dual()).dual()
    }
}

/// A line at one frequency.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub impedance: Complex64,
    /// γ = α + jβ, per metre.
    pub propagation: Complex64,
}

impl Line {
    /// From R + jωL and G + jωC per metre.
    pub fn from_constants(series: Complex64, shunt: Complex64) -> Self {
        // Turned by −j, both lie about the positive real axis, where the roots keep a small loss exactly.
        let [series, shunt] = [series, shunt].map(|constant| (-Complex64::I * constant).sqrt());
        Self {
            impedance: series / shunt,
            propagation: Complex64::I * series * shunt,
        }
    }

    pub fn wavelength(&self) -> f64 {
        TAU / self.propagation.im
    }

    /// What a load looks like through `length` of the line.
    pub fn toward_source(&self, load: Terminals, length: f64) -> Terminals {
        // cosh γl and sinh γl over exp(αl), which cannot overflow.
        let (decay, angle) =
            ((-2.0 * self.propagation.re * length).exp(), self.propagation.im * length);
        let rounding = ROUNDING * angle.abs().min(1e6);
        let [sin, cos] =
            [angle.sin(), angle.cos()].map(|part| if part.abs() < rounding { 0.0 } else { part });
        let cosh = Complex64::new((1.0 + decay) * cos, (1.0 - decay) * sin);
        let sinh = Complex64::new((1.0 - decay) * cos, (1.0 + decay) * sin);
        let voltage = sum(load.voltage * cosh, load.current * self.impedance * sinh);
        Terminals {
            voltage,
            current: sum(load.current * cosh, load.voltage / self.impedance * sinh),
        }
        .tidied()
    }

    /// The least distance from the load at which its reflection has turned to the phase `angle`.
    pub fn distance_to_phase(&self, load_reflection: Complex64, angle: f64) -> f64 {
        let turn = (load_reflection.arg() - angle).rem_euclid(TAU);
        if turn.min(TAU - turn) < 1e-12 { 0.0 } else { turn / (2.0 * self.propagation.im) }
    }
}
