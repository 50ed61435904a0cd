//! A line between a source and a load, in the steady state.

use super::{Line, Terminals};
use crate::math::decibels;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// A smaller reflection is only rounding, and has no phase.
const LEAST_REFLECTION: f64 = 1e-12;
/// In wavelengths. Beyond this the phase at the input is lost in rounding.
const MOST_WAVELENGTHS: f64 = 1e9;

/// The exact solution of the telegrapher's equations for a sine wave.
/// Places are distances from the load, and voltages are peak values.
pub(crate) struct DrivenLine {
    pub line: Line,
    pub frequency: f64,
    pub length: f64,
    /// Infinite for an open circuit.
    pub load: Complex64,
    pub source_impedance: Complex64,
    /// On an open circuit.
    pub source_voltage: f64,
}

/// The voltages of the two waves at one place.
#[derive(Clone, Copy)]
pub(crate) struct TravellingWaves {
    pub forward: Complex64,
    pub backward: Complex64,
}

impl TravellingWaves {
    pub(crate) fn voltage(&self) -> Complex64 {
        self.forward + self.backward
    }

    /// Z₀·I.
    pub(crate) fn scaled_current(&self) -> Complex64 {
        self.forward - self.backward
    }
}

/// Of the voltage: where the two waves are in phase, or opposed.
#[derive(Clone, Copy)]
pub(crate) enum Extremum {
    Maximum,
    Minimum,
}

impl DrivenLine {
    pub(crate) fn greatest_length(line: &Line) -> f64 {
        MOST_WAVELENGTHS * line.wavelength()
    }

    pub(crate) fn wavelengths(&self) -> f64 {
        self.length / self.line.wavelength()
    }

    /// Of the phase, one way.
    pub(crate) fn delay(&self) -> f64 {
        self.line.electrical_length(self.length) / (TAU * self.frequency)
    }

    pub(crate) fn input_impedance(&self) -> Complex64 {
        self.impedance_ended_in(Terminals::of(self.load))
    }

    /// At the input, with another load.
    pub(crate) fn impedance_ended_in(&self, end: Terminals) -> Complex64 {
        self.line.toward_source(end, self.length).impedance()
    }

    /// Whether the input cancels the source's impedance, so that the current has no limit.
    pub(crate) fn shorts_source(&self) -> bool {
        (self.input_impedance() + self.source_impedance).norm() < 1e-12 * self.line.impedance.norm()
    }

    pub(crate) fn load_reflection(&self) -> Complex64 {
        Terminals::of(self.load).reflection(self.line.impedance)
    }

    pub(crate) fn input_reflection(&self) -> Complex64 {
        self.reflection(self.length)
    }

    pub(crate) fn reflection(&self, place: f64) -> Complex64 {
        self.load_reflection() * (-2.0 * self.line.propagation * place).exp()
    }

    pub(crate) fn waves(&self, place: f64) -> TravellingWaves {
        let z0 = self.line.impedance;
        let gamma = self.input_reflection();
        let launched =
            self.source_voltage * z0 / (z0 * (1.0 + gamma) + self.source_impedance * (1.0 - gamma));
        let forward = launched * (-self.line.propagation * (self.length - place)).exp();
        TravellingWaves { forward, backward: forward * self.reflection(place) }
    }

    pub(crate) fn voltage(&self, place: f64) -> Complex64 {
        self.waves(place).voltage()
    }

    pub(crate) fn current(&self, place: f64) -> Complex64 {
        self.waves(place).scaled_current() / self.line.impedance
    }

    /// That flows toward the load.
    pub(crate) fn power(&self, place: f64) -> f64 {
        let power = (self.voltage(place) * self.current(place).conj()).re / 2.0;
        // A reactance takes nothing but rounding.
        let rounding = 1e-14 * self.waves(place).forward.norm_sqr() / self.line.impedance.norm();
        if power < rounding { 0.0 } else { power }
    }

    /// In dB, from the input to the load.
    pub(crate) fn total_loss(&self) -> f64 {
        decibels(self.power(self.length) / self.power(0.0))
    }

    pub(crate) fn has_standing_wave(&self) -> bool {
        self.load_reflection().norm() > LEAST_REFLECTION
    }

    /// The nearest to the load. It may lie beyond the input.
    pub(crate) fn first(&self, extremum: Extremum) -> f64 {
        let phase = match extremum {
            Extremum::Maximum => 0.0,
            Extremum::Minimum => PI,
        };
        self.line.distance_to_phase(self.load_reflection(), phase)
    }

    /// Those up to `farthest` that the loss does not smooth away.
    pub(crate) fn extrema(&self, extremum: Extremum, farthest: f64) -> Vec<f64> {
        let first = self.first(extremum);
        let places = (0..).map(|turn| first + f64::from(turn) * self.line.wavelength() / 2.0);
        places.take_while(|&place| place <= farthest).filter(|&place| self.ripples(place)).collect()
    }

    /// Whether the ripple is twice as steep as the decay, without which the voltage has no extrema.
    fn ripples(&self, place: f64) -> bool {
        let magnitude = self.reflection(place).norm();
        let decay = self.line.propagation.re * (1.0 - magnitude * magnitude).abs();
        magnitude > LEAST_REFLECTION && decay < self.line.propagation.im * magnitude
    }
}
