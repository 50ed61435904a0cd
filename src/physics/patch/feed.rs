//! How a patch is connected to its line.

use super::geometry::{Patch, Substrate};
use super::resonator::Resonance;
use crate::physics::constants::wavelength;
use crate::physics::lines::{Board, StripKind};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, LN_10};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Connection {
    /// A microstrip line that runs into the patch. Its notches are ignored.
    Inset,
    Probe {
        radius: f64,
    },
    /// Through a line of this impedance, a quarter wave long at resonance.
    Edge {
        transformer: f64,
    },
}

impl Connection {
    /// Matches the edge to a line of impedance `reference`.
    pub(crate) fn quarter_wave(patch: &Patch, resonance: &Resonance, reference: f64) -> Self {
        Self::Edge {
            transformer: (reference * patch.edge_resistance(resonance)).sqrt(),
        }
    }

    /// What the line sees where the patch itself has the impedance `load`.
    pub(super) fn input_impedance(
        self,
        load: Complex64,
        substrate: &Substrate,
        resonance: &Resonance,
        frequency: f64,
    ) -> Complex64 {
        match self {
            Self::Inset => load,
            Self::Probe { radius } => {
                load + Complex64::I * substrate.probe_reactance(radius, frequency)
            }
            Self::Edge { transformer } => {
                let (sin, cos) = (FRAC_PI_2 * frequency / resonance.frequency).sin_cos();
                transformer * (load * cos + Complex64::I * transformer * sin)
                    / (transformer * cos + Complex64::I * load * sin)
            }
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Feed {
    pub connection: Connection,
    /// From the edge.
    pub inset: f64,
    /// The impedance of the line.
    pub reference: f64,
}

impl Patch {
    pub(crate) fn edge_resistance(&self, resonance: &Resonance) -> f64 {
        resonance.peak_resistance * self.resistance_share(0.0)
    }

    /// Where its resistance is `reference`, unless even the edge has less.
    pub(crate) fn matched_inset(&self, resonance: &Resonance, reference: f64) -> Option<f64> {
        self.inset_for(reference / resonance.peak_resistance)
    }

    /// A twentieth of its length, so that a design suits any frequency.
    pub(crate) fn usual_probe_diameter(&self) -> f64 {
        self.reach() / 10.0
    }

    /// A thicker probe no longer feeds the mode at one point.
    pub(crate) fn greatest_probe_radius(&self) -> f64 {
        self.reach() / 4.0
    }
}

/// A thin, smooth microstrip line on a patch's board.
pub(crate) struct FeedLine {
    pub width: f64,
    /// Along the line.
    pub wavelength: f64,
    /// In dB/m.
    pub attenuation: f64,
}

impl FeedLine {
    /// `None` if no width gives this impedance.
    pub(super) fn new(substrate: &Substrate, impedance: f64, frequency: f64) -> Option<Self> {
        let board = Board {
            kind: StripKind::Microstrip,
            height: substrate.height,
            thickness: 0.0,
            permittivity: substrate.permittivity,
            loss_tangent: substrate.loss_tangent,
            conductivity: substrate.conductivity,
            roughness: 0.0,
        };
        let width = board.width_for(impedance, frequency)?;
        let strip = board.strip(width, frequency);
        Some(Self {
            width,
            wavelength: wavelength(frequency) / strip.effective_permittivity.sqrt(),
            attenuation: (strip.conductor_loss + strip.dielectric_loss) * (20.0 / LN_10),
        })
    }
}
