//! Networks to look at before a file is opened. They are computed from small circuits, not measured.

use crate::math::{decibels, linspace};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::reflection_of;
use crate::physics::networks::{Network, Noise, scattering_from_hybrid};
use num_complex::Complex64;
use std::f64::consts::TAU;

const REFERENCE: f64 = 50.0;

pub(crate) fn network(name: &str) -> Network {
    match name {
        "filter" => Network::sampled(2, linspace(2e9, 2.9e9, 451), REFERENCE, &filter),
        "transistor" => transistor(),
        _ => Network::sampled(1, linspace(2e9, 2.9e9, 451), REFERENCE, &antenna),
    }
}

fn detuning(frequency: f64) -> f64 {
    frequency / 2.44e9 - 2.44e9 / frequency
}

/// A parallel resonance behind a probe's inductance and 30 mm of air line, as of a patch.
fn antenna(frequency: f64) -> Vec<Complex64> {
    let impedance = 58.0 / Complex64::new(1.0, 14.0 * detuning(frequency))
        + Complex64::new(0.0, TAU * frequency * 0.8e-9);
    vec![
        reflection_of(impedance, REFERENCE.into())
            * Complex64::cis(-2.0 * TAU * frequency * 0.03 / SPEED_OF_LIGHT),
    ]
}

/// Three resonators of Q 300, series, shunt and series, for a 0.1 dB Chebyshev band of 6 %.
fn filter(frequency: f64) -> Vec<Complex64> {
    let x = Complex64::new(1.0 / 300.0, detuning(frequency)) / 0.06;
    let (series, shunt) = (1.0316 * x, 1.1474 * x);
    let (a, b) = (1.0 + series * shunt, series * (2.0 + series * shunt));
    let [reflected, passed] = [b - shunt, 2.0.into()].map(|part| part / (2.0 * a + b + shunt));
    vec![reflected, passed, passed, reflected]
}

/// A small field-effect transistor, with the noise of Pospieszalski's model (1989).
fn transistor() -> Network {
    let (gate, feedback, drain, charging, gm, leak) =
        (0.22e-12, 0.018e-12, 0.06e-12, 7.0, 0.06, 1.0 / 190.0);
    let matrix = |frequency: f64| {
        let s = Complex64::new(0.0, TAU * frequency);
        let (lag, back) = (1.0 + s * gate * charging, s * feedback);
        let mut y = [s * gate / lag + back, -back, gm / lag - back, leak + s * drain + back]
            .map(|y| y * REFERENCE)
            .to_vec();
        scattering_from_hybrid(&mut y, &[-1.0; 2]);
        y
    };
    let noise = |frequency: f64| {
        let (gate_kelvin, drain_kelvin, omega) = (290.0, 2000.0, TAU * frequency);
        let slowness = omega * gate / gm;
        let resistance = (charging * gate_kelvin / (leak * drain_kelvin * slowness * slowness)
            + charging * charging)
            .sqrt();
        let least = 2.0 * slowness * slowness * leak * drain_kelvin * (resistance + charging);
        Noise {
            frequency,
            least_figure: decibels(1.0 + least / 290.0),
            optimum: reflection_of(
                Complex64::new(resistance, 1.0 / (omega * gate)),
                REFERENCE.into(),
            ),
            resistance: (gate_kelvin * charging
                + drain_kelvin * leak / (gm * gm) * (1.0 + (omega * gate * charging).powi(2)))
                / 290.0,
        }
    };
    let frequencies = linspace(1e9, 26e9, 251);
    Network {
        noise: frequencies.iter().map(|&f| noise(f)).collect(),
        ..Network::sampled(2, frequencies, REFERENCE, &matrix)
    }
}
