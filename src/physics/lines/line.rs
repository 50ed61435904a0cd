//! A uniform line, and the reflections on it.

use crate::physics::constants::SPEED_OF_LIGHT;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The relative error that a few operations leave.
const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// Γ of an impedance, which may be infinite, on a line of impedance `reference`.
pub fn reflection_of(impedance: Complex64, reference: Complex64) -> Complex64 {
    Terminals::of(impedance).reflection(reference)
}

/// The inverse of [`reflection_of`]. An open circuit is infinite.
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

/// Along a TEM line, in seconds.
pub(crate) fn travel_time(length: f64, velocity_factor: f64) -> f64 {
    length / (velocity_factor * SPEED_OF_LIGHT)
}

/// a + b, or zero if rounding is all that would be left.
/// A shorted quarter wave is then open, not 10¹⁷ Ω.
fn sum(a: Complex64, b: Complex64) -> Complex64 {
    if (a + b).l1_norm() < ROUNDING * a.l1_norm() { Complex64::ZERO } else { a + b }
}

/// The voltage across a load and the current into it, up to a common factor.
/// Unlike an impedance or an admittance, the pair is finite for both an open and a short circuit.
#[derive(Clone, Copy, Debug)]
pub struct Terminals {
    /// V.
    pub voltage: Complex64,
    /// I.
    pub current: Complex64,
}

impl Terminals {
    /// No current flows.
    pub const OPEN: Self = Self { voltage: Complex64::ONE, current: Complex64::ZERO };
    /// No voltage stands.
    pub const SHORT: Self = Self::OPEN.dual();

    /// Of an impedance, which may be infinite.
    pub fn of(impedance: Complex64) -> Self {
        if impedance.is_infinite() {
            Self::OPEN
        } else {
            Self { voltage: impedance, current: Complex64::ONE }.normalised()
        }
    }

    /// Of the load with this reflection on a line of impedance `reference`.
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
    fn normalised(self) -> Self {
        let size = self.voltage.l1_norm().max(self.current.l1_norm());
        Self { voltage: self.voltage / size, current: self.current / size }
    }

    /// Infinite for an open circuit.
    pub fn impedance(self) -> Complex64 {
        let impedance = self.voltage / self.current;
        if impedance.is_finite() { impedance } else { f64::INFINITY.into() }
    }

    /// Infinite for a short circuit.
    pub(crate) fn admittance(self) -> Complex64 {
        self.dual().impedance()
    }

    /// |X|/R, which is infinite where only rounding is left of R.
    pub(crate) fn nodal_q(self) -> f64 {
        let q = self.impedance().arg().tan().abs();
        if q > 1e13 { f64::INFINITY } else { q }
    }

    /// On a line of impedance `reference`.
    pub fn reflection(self, reference: Complex64) -> Complex64 {
        sum(self.voltage, -reference * self.current) / (self.voltage + reference * self.current)
    }

    /// The impedances add.
    pub fn in_series(self, other: Self) -> Self {
        let voltage = sum(self.voltage * other.current, other.voltage * self.current);
        let current = self.current * other.current;
        if current == Complex64::ZERO { Self::OPEN } else { Self { voltage, current }.normalised() }
    }

    /// The admittances add.
    pub fn in_parallel(self, other: Self) -> Self {
        self.dual().in_series(other.dual()).dual()
    }
}

/// A line at one frequency.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// The characteristic impedance Z₀.
    pub impedance: Complex64,
    /// γ = α + jβ, per metre.
    pub propagation: Complex64,
}

impl Line {
    /// From R + jωL and G + jωC per metre.
    pub fn from_constants(series: Complex64, shunt: Complex64) -> Self {
        // Turned by −j, both lie near the positive real axis, where a root keeps a small loss.
        let [series, shunt] = [series, shunt].map(|constant| (-Complex64::I * constant).sqrt());
        Self {
            impedance: series / shunt,
            propagation: Complex64::I * series * shunt,
        }
    }

    /// With R/L = G/C, so that the impedance is real. `attenuation` is in Np/m.
    pub(crate) fn distortionless(
        impedance: f64,
        velocity_factor: f64,
        attenuation: f64,
        frequency: f64,
    ) -> Self {
        let phase_constant = TAU * frequency / (velocity_factor * SPEED_OF_LIGHT);
        Self {
            impedance: impedance.into(),
            propagation: Complex64::new(attenuation, phase_constant),
        }
    }

    /// On the line, in metres.
    pub fn wavelength(&self) -> f64 {
        TAU / self.propagation.im
    }

    pub(crate) fn phase_velocity(&self, frequency: f64) -> f64 {
        TAU * frequency / self.propagation.im
    }

    pub(crate) fn velocity_factor(&self, frequency: f64) -> f64 {
        TAU * frequency / (self.propagation.im * SPEED_OF_LIGHT)
    }

    /// By more than rounding. No TEM line is.
    pub(crate) fn is_faster_than_light(&self, frequency: f64) -> bool {
        self.velocity_factor(frequency) > 1.0 + 1e-9
    }

    /// βl, in radians.
    pub(crate) fn electrical_length(&self, length: f64) -> f64 {
        self.propagation.im * length
    }

    /// The length with this βl.
    pub(crate) fn length_of(&self, electrical_length: f64) -> f64 {
        electrical_length / self.propagation.im
    }

    /// X/Z₀ of a stub of any lossless line; `None` near a pole, where it is over `most`.
    pub(crate) fn stub_reactance(end: Terminals, wavelengths: f64, most: f64) -> Option<f64> {
        let line = Self { impedance: Complex64::ONE, propagation: Complex64::I * TAU };
        let impedance = line.toward_source(end, wavelengths).impedance();
        (impedance.norm() < most).then_some(impedance.im)
    }

    /// What a load looks like through `length` of the line.
    pub fn toward_source(&self, load: Terminals, length: f64) -> Terminals {
        let decay = (-2.0 * self.propagation.re * length).exp();
        let angle = self.electrical_length(length);
        let rounding = ROUNDING * angle.abs().min(1e6);
        let snapped = |part: f64| if part.abs() < rounding { 0.0 } else { part };
        let sin = snapped(angle.sin());
        let cos = snapped(angle.cos());
        // cosh γl and sinh γl over exp(αl)/2, which cannot overflow.
        let cosh = Complex64::new((1.0 + decay) * cos, (1.0 - decay) * sin);
        let sinh = Complex64::new((1.0 - decay) * cos, (1.0 + decay) * sin);
        let voltage = sum(load.voltage * cosh, load.current * self.impedance * sinh);
        let current = sum(load.current * cosh, load.voltage / self.impedance * sinh);
        Terminals { voltage, current }.normalised()
    }

    /// The least distance from the load at which its reflection has turned to the phase `angle`.
    pub fn distance_to_phase(&self, load_reflection: Complex64, angle: f64) -> f64 {
        let turn = (load_reflection.arg() - angle).rem_euclid(TAU);
        if turn.min(TAU - turn) < 1e-12 { 0.0 } else { turn / (2.0 * self.propagation.im) }
    }
}
