//! What a metre of line amounts to.

use super::Line;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// R, L, G and C of the telegrapher's equations, per metre.
#[derive(Clone, Copy)]
pub(crate) struct PrimaryConstants {
    pub resistance: f64,
    pub inductance: f64,
    pub conductance: f64,
    pub capacitance: f64,
}

impl PrimaryConstants {
    pub(crate) fn at(&self, frequency: f64) -> Immittance {
        Immittance {
            series: Complex64::new(self.resistance, TAU * frequency * self.inductance),
            shunt: Complex64::new(self.conductance, TAU * frequency * self.capacitance),
        }
    }

    /// Heaviside's condition RC = GL, to a part in a thousand.
    pub(crate) fn is_distortionless(&self) -> bool {
        let rc = self.resistance * self.capacitance;
        let gl = self.conductance * self.inductance;
        (rc - gl).abs() <= 1e-3 * (rc + gl)
    }
}

/// Per metre, at one frequency.
#[derive(Clone, Copy)]
pub(crate) struct Immittance {
    /// R + jωL.
    pub series: Complex64,
    /// G + jωC.
    pub shunt: Complex64,
}

impl Immittance {
    pub(crate) fn of(line: &Line) -> Self {
        Self {
            series: line.propagation * line.impedance,
            shunt: line.propagation / line.impedance,
        }
    }

    pub(crate) fn line(&self) -> Line {
        Line::from_constants(self.series, self.shunt)
    }

    pub(crate) fn primary_constants(&self, frequency: f64) -> PrimaryConstants {
        PrimaryConstants {
            resistance: self.series.re,
            inductance: self.series.im / (TAU * frequency),
            conductance: self.shunt.re,
            capacitance: self.shunt.im / (TAU * frequency),
        }
    }

    /// α = (R + G|Z₀|²)/(2·Re Z₀) holds at any loss, so the two parts add up exactly.
    pub(crate) fn attenuation(&self) -> Attenuation {
        let impedance = self.line().impedance;
        Attenuation {
            conductor: self.series.re / (2.0 * impedance.re),
            dielectric: self.shunt.re * impedance.norm_sqr() / (2.0 * impedance.re),
        }
    }
}

/// In Np/m, by where the power goes.
#[derive(Clone, Copy)]
pub(crate) struct Attenuation {
    pub conductor: f64,
    pub dielectric: f64,
}

impl Attenuation {
    pub(crate) fn total(&self) -> f64 {
        self.conductor + self.dielectric
    }
}
