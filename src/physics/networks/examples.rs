//! Small circuits whose S-parameters stand in for measured ones.

use super::{Network, Noise, scattering_from_hybrid};
use crate::math::{decibels, linspace};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::reflection_of;
use num_complex::Complex64;
use std::f64::consts::TAU;

const REFERENCE: f64 = 50.0;
/// Of the antenna and the filter.
const RESONANCE: f64 = 2.44e9;
/// That of noise figures, in kelvins.
const STANDARD_TEMPERATURE: f64 = 290.0;

/// A parallel resonance behind a probe's inductance and a length of air line, as of a patch.
pub(crate) fn antenna() -> Network {
    const RESISTANCE: f64 = 58.0;
    const Q: f64 = 14.0;
    const PROBE_INDUCTANCE: f64 = 0.8e-9;
    const LINE_LENGTH: f64 = 0.03;
    around_resonance(1, &|frequency| {
        let patch = RESISTANCE / Complex64::new(1.0, Q * detuning(frequency));
        let probe = Complex64::new(0.0, TAU * frequency * PROBE_INDUCTANCE);
        let round_trip = Complex64::cis(-2.0 * TAU * frequency * LINE_LENGTH / SPEED_OF_LIGHT);
        vec![reflection_of(patch + probe, REFERENCE.into()) * round_trip]
    })
}

/// Three resonators, in series, in shunt and in series, for a Chebyshev ripple of 0.1 dB.
pub(crate) fn filter() -> Network {
    const Q: f64 = 300.0;
    const FRACTIONAL_BANDWIDTH: f64 = 0.06;
    // The low-pass prototype.
    const G1: f64 = 1.0316;
    const G2: f64 = 1.1474;
    around_resonance(2, &|frequency| {
        let s = Complex64::new(1.0 / Q, detuning(frequency)) / FRACTIONAL_BANDWIDTH;
        let series = G1 * s;
        let shunt = G2 * s;
        // The ABCD matrix is [a, b; shunt, a].
        let a = 1.0 + series * shunt;
        let b = series * (2.0 + series * shunt);
        let denominator = 2.0 * a + b + shunt;
        let reflected = (b - shunt) / denominator;
        let passed = Complex64::from(2.0) / denominator;
        vec![reflected, passed, passed, reflected]
    })
}

fn around_resonance(ports: usize, matrix: &dyn Fn(f64) -> Vec<Complex64>) -> Network {
    Network::sampled(ports, linspace(2e9, 2.9e9, 451), REFERENCE, matrix)
}

fn detuning(frequency: f64) -> f64 {
    frequency / RESONANCE - RESONANCE / frequency
}

/// A small field-effect transistor, with its noise parameters.
pub(crate) fn transistor() -> Network {
    let fet = Fet {
        c_gs: 0.22e-12,
        c_gd: 0.018e-12,
        c_ds: 0.06e-12,
        r_gs: 7.0,
        g_m: 0.06,
        g_ds: 1.0 / 190.0,
        gate_temperature: STANDARD_TEMPERATURE,
        drain_temperature: 2000.0,
    };
    let frequencies = linspace(1e9, 26e9, 251);
    Network {
        noise: frequencies.iter().map(|&frequency| fet.noise(frequency)).collect(),
        ..Network::sampled(2, frequencies, REFERENCE, &|frequency| fet.scattering(frequency))
    }
}

/// The intrinsic small-signal circuit, in common source.
struct Fet {
    c_gs: f64,
    c_gd: f64,
    c_ds: f64,
    /// In series with `c_gs`.
    r_gs: f64,
    g_m: f64,
    g_ds: f64,
    /// The noise temperature of `r_gs`.
    gate_temperature: f64,
    /// That of `g_ds`.
    drain_temperature: f64,
}

impl Fet {
    fn scattering(&self, frequency: f64) -> Vec<Complex64> {
        let s = Complex64::new(0.0, TAU * frequency);
        let lag = 1.0 + s * self.c_gs * self.r_gs;
        let feedback = s * self.c_gd;
        let y11 = s * self.c_gs / lag + feedback;
        let y21 = self.g_m / lag - feedback;
        let y22 = self.g_ds + s * self.c_ds + feedback;
        let mut matrix = [y11, -feedback, y21, y22].map(|y| y * REFERENCE).to_vec();
        scattering_from_hybrid(&mut matrix, &[-1.0; 2]);
        matrix
    }

    /// By Pospieszalski's model (1989).
    fn noise(&self, frequency: f64) -> Noise {
        let Self {
            c_gs,
            r_gs,
            g_m,
            g_ds,
            gate_temperature: t_g,
            drain_temperature: t_d,
            ..
        } = *self;
        let omega = TAU * frequency;
        // The frequency over the transit frequency.
        let x = omega * c_gs / g_m;
        let r_opt = (r_gs * t_g / (g_ds * t_d * x * x) + r_gs * r_gs).sqrt();
        let x_opt = 1.0 / (omega * c_gs);
        let t_min = 2.0 * x * x * g_ds * t_d * (r_opt + r_gs);
        let of_drain = t_d * g_ds / (g_m * g_m) * (1.0 + (omega * c_gs * r_gs).powi(2));
        Noise {
            frequency,
            least_figure: decibels(1.0 + t_min / STANDARD_TEMPERATURE),
            optimum: reflection_of(Complex64::new(r_opt, x_opt), REFERENCE.into()),
            resistance: (t_g * r_gs + of_drain) / STANDARD_TEMPERATURE,
        }
    }
}
