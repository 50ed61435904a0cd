//! A patch's losses, Q and resistance at resonance.

use super::geometry::{Model, Patch, Shape, TM11};
use super::radiation::{SlotConductances, radiation_conductance};
use crate::physics::constants::{
    VACUUM_IMPEDANCE, VACUUM_PERMITTIVITY, surface_resistance, wavelength,
};
use num_complex::Complex64;
use std::f64::consts::{PI, SQRT_2, TAU};

/// Where a patch's power goes, in the order of [`Resonance::losses`].
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Loss {
    Radiation,
    Conductor,
    Dielectric,
    SurfaceWaves,
}

/// A patch near its resonance, as a parallel RLC circuit.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Resonance {
    /// In hertz.
    pub frequency: f64,
    /// 1/Q of radiation, of the metal, of the dielectric and of surface waves.
    pub losses: [f64; 4],
    /// Where the fringing field ends, and the mode's voltage is greatest.
    pub peak_resistance: f64,
}

impl Resonance {
    /// With every loss, but not loaded by a feed.
    pub fn q(&self) -> f64 {
        1.0 / self.losses.iter().sum::<f64>()
    }

    /// The Q that it would have with this loss alone.
    pub(crate) fn q_of(&self, loss: Loss) -> f64 {
        1.0 / self.losses[loss as usize]
    }

    /// Of the power that it accepts.
    pub(crate) fn share(&self, loss: Loss) -> f64 {
        self.losses[loss as usize] * self.q()
    }

    /// The share of the accepted power that is radiated. Surface waves count as lost.
    pub fn efficiency(&self) -> f64 {
        self.share(Loss::Radiation)
    }

    /// Within a VSWR of 2, when it is matched at resonance.
    pub(crate) fn fractional_bandwidth(&self) -> f64 {
        1.0 / (SQRT_2 * self.q())
    }

    /// Its impedance over that at resonance.
    pub fn response(&self, frequency: f64) -> Complex64 {
        let detuning = frequency / self.frequency - self.frequency / frequency;
        Complex64::new(1.0, self.q() * detuning).inv()
    }
}

/// A mode's equivalent circuit at the peak of its voltage.
struct Circuit {
    /// ωC.
    susceptance: f64,
    radiation_conductance: f64,
    /// The power in surface waves over that radiated.
    surface_wave_ratio: f64,
}

impl Patch {
    /// By the model of its shape.
    pub fn resonance(&self) -> Resonance {
        let frequency = self.frequency();
        let circuit = self.circuit(frequency);
        let metal = surface_resistance(frequency, self.substrate.conductivity);
        let losses = [
            circuit.radiation_conductance / circuit.susceptance,
            2.0 * metal / (VACUUM_IMPEDANCE * self.electrical_height(frequency)),
            self.substrate.loss_tangent,
            circuit.surface_wave_ratio * circuit.radiation_conductance / circuit.susceptance,
        ];
        let peak_resistance = 1.0 / (circuit.susceptance * losses.iter().sum::<f64>());
        Resonance { frequency, losses, peak_resistance }
    }

    /// k₀h.
    fn electrical_height(&self, frequency: f64) -> f64 {
        TAU * self.substrate.height / wavelength(frequency)
    }

    fn circuit(&self, frequency: f64) -> Circuit {
        let reach = self.effective_reach();
        match self.shape {
            Shape::Rectangle { length, width, model: Model::TransmissionLine } => {
                let slots = SlotConductances::new(length, width, frequency);
                Circuit {
                    susceptance: PI / 2.0 * self.substrate.strip_admittance(width),
                    radiation_conductance: 2.0 * (slots.single + slots.mutual),
                    surface_wave_ratio: 0.0,
                }
            }
            Shape::Rectangle { width, model: Model::Cavity, .. } => {
                self.cavity_circuit(frequency, reach * self.substrate.effective_width(width))
            }
            Shape::Disc { .. } => {
                self.cavity_circuit(frequency, PI * reach * reach * (1.0 - TM11.powi(-2)) / 2.0)
            }
        }
    }

    /// `area` is that of plates which store the mode's energy at its peak voltage.
    /// The ratio of surface waves is Jackson and Alexopoulos's (1991).
    fn cavity_circuit(&self, frequency: f64, area: f64) -> Circuit {
        let permittivity = self.substrate.permittivity;
        let per_length = TAU * frequency * VACUUM_PERMITTIVITY * permittivity;
        let contrast = 1.0 - 1.0 / permittivity;
        let space_wave = contrast + 0.4 / permittivity.powi(2);
        let surface_wave = 0.75 * PI * self.electrical_height(frequency) * contrast.powi(3);
        Circuit {
            susceptance: per_length * area / self.substrate.height,
            radiation_conductance: radiation_conductance(self, frequency),
            surface_wave_ratio: surface_wave / space_wave,
        }
    }

    /// The conductance of one radiating edge, and that between the two. In siemens.
    pub fn slot_conductances(length: f64, width: f64, frequency: f64) -> [f64; 2] {
        let slots = SlotConductances::new(length, width, frequency);
        [slots.single, slots.mutual]
    }
}
