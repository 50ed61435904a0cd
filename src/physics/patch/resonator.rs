//! A patch's size, resonance, losses and resistance.

use super::radiation::PatchField;
use crate::math::panels::rule_for_phase;
use crate::math::search::root;
use crate::physics::constants::{
    SPEED_OF_LIGHT, VACUUM_IMPEDANCE, VACUUM_PERMITTIVITY, surface_resistance, wavelength,
};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The first zero of J₁′.
pub(super) const TM11: f64 = 1.841_183_781_340_659;

#[derive(Clone, Copy, Debug)]
pub struct Substrate {
    pub height: f64,
    pub permittivity: f64,
    pub loss_tangent: f64,
    /// Of the metal; infinite if it is perfect.
    pub conductivity: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Rectangle {
        length: f64,
        width: f64,
        model: Model,
    },
    /// Always by the cavity model.
    Disc {
        radius: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Model {
    /// Two slots joined by a line (Munson 1974, Derneryd 1978). It knows nothing of surface waves.
    TransmissionLine,
    /// A cavity with magnetic walls, whose current radiates through the substrate (Lo 1979; Jackson and Alexopoulos 1991).
    Cavity,
}

#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub substrate: Substrate,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Resonance {
    pub frequency: f64,
    /// 1/Q of radiation, of the metal, of the dielectric and of surface waves.
    pub losses: [f64; 4],
    /// Where the fringing field ends, and the mode's voltage is greatest.
    pub peak_resistance: f64,
}

impl Resonance {
    pub fn q(&self) -> f64 {
        1.0 / self.losses.iter().sum::<f64>()
    }

    pub fn efficiency(&self) -> f64 {
        self.losses[0] * self.q()
    }

    /// Its impedance over that at resonance.
    pub fn response(&self, frequency: f64) -> Complex64 {
        Complex64::new(1.0, self.q() * (frequency / self.frequency - self.frequency / frequency))
            .inv()
    }
}

impl Substrate {
    /// The width that radiates well without exciting a mode across it (Bahl and Bhartia, 1980).
    pub fn usual_width(&self, frequency: f64) -> f64 {
        wavelength(frequency) / 2.0 * (2.0 / (self.permittivity + 1.0)).sqrt()
    }

    pub fn effective_permittivity(&self, width: f64) -> f64 {
        (self.permittivity + 1.0) / 2.0
            + (self.permittivity - 1.0) / 2.0 / (1.0 + 12.0 * self.height / width).sqrt()
    }

    /// How far the field reaches beyond an edge of this width (Hammerstad, 1975).
    pub fn extension(&self, width: f64) -> f64 {
        let (effective, ratio) = (self.effective_permittivity(width), width / self.height);
        0.412 * self.height * (effective + 0.3) * (ratio + 0.264)
            / ((effective - 0.258) * (ratio + 0.8))
    }

    /// A disc's radius with its fringing field (Shen and others, 1977), for a radius above the height.
    pub fn effective_radius(&self, radius: f64) -> f64 {
        let fringe = ((PI * radius / (2.0 * self.height)).ln() + 1.7726).max(0.0);
        radius * (1.0 + 2.0 * self.height / (PI * radius * self.permittivity) * fringe).sqrt()
    }

    /// That of a probe of this radius between parallel plates.
    pub fn probe_reactance(&self, radius: f64, frequency: f64) -> f64 {
        let k = TAU / wavelength(frequency);
        VACUUM_IMPEDANCE / TAU
            * k
            * self.height
            * ((2.0 / (k * self.permittivity.sqrt() * radius)).ln() - 0.577_215_665)
    }

    /// The patch of the family `shape` that resonates at `frequency`. `shape` is given its length or radius.
    pub fn design(self, frequency: f64, shape: &dyn Fn(f64) -> Shape) -> Option<Patch> {
        let (patch, free) =
            (|size| Patch { substrate: self, shape: shape(size) }, wavelength(frequency));
        root(&mut |size| patch(size).frequency() - frequency, 1e-6 * free, free, 1e-13 * free)
            .map(patch)
    }
}

impl Patch {
    /// The distance from the edge to the middle, along x.
    pub fn reach(&self) -> f64 {
        match self.shape {
            Shape::Rectangle { length, .. } => length / 2.0,
            Shape::Disc { radius } => radius,
        }
    }

    /// The same, with the fringing field.
    pub fn effective_reach(&self) -> f64 {
        match self.shape {
            Shape::Rectangle { length, width, .. } => {
                length / 2.0 + self.substrate.extension(width)
            }
            Shape::Disc { radius } => self.substrate.effective_radius(radius),
        }
    }

    /// The permittivity that the model has the wave travel in.
    pub fn wave_permittivity(&self) -> f64 {
        match self.shape {
            Shape::Rectangle { width, model: Model::TransmissionLine, .. } => {
                self.substrate.effective_permittivity(width)
            }
            _ => self.substrate.permittivity,
        }
    }

    pub fn frequency(&self) -> f64 {
        let phase = if matches!(self.shape, Shape::Disc { .. }) { TM11 } else { PI / 2.0 };
        phase * SPEED_OF_LIGHT / (TAU * self.effective_reach() * self.wave_permittivity().sqrt())
    }

    /// A cavity's width, with the fringing field that Wheeler found for a wide strip.
    pub(super) fn effective_width(&self, width: f64) -> f64 {
        width + 2.0 * self.substrate.height * 4f64.ln() / PI
    }

    /// The conductance of one radiating edge, and that between the two.
    pub fn slot_conductances(length: f64, width: f64, frequency: f64) -> [f64; 2] {
        let k = TAU / wavelength(frequency);
        let mut sums = [0.0; 2];
        for (theta, weight) in rule_for_phase(PI * k * (length + width), 0.0, PI) {
            let slot = weight
                * ((k * width / 2.0 * theta.cos()).sin() / theta.cos()).powi(2)
                * theta.sin().powi(3);
            sums = [sums[0] + slot, sums[1] + slot * libm::j0(k * length * theta.sin())];
        }
        sums.map(|sum| sum / (PI * VACUUM_IMPEDANCE))
    }

    pub fn resonance(&self) -> Resonance {
        let Substrate { height, permittivity, loss_tangent, conductivity } = self.substrate;
        let (frequency, reach) = (self.frequency(), self.effective_reach());
        let thickness = TAU * height / wavelength(frequency);
        let plates =
            |area: f64| TAU * frequency * VACUUM_PERMITTIVITY * permittivity * area / height;
        // At the voltage's peak: ωC of the mode, the conductance of radiation, and surface waves' share beside that.
        let (susceptance, radiation, surface) = match self.shape {
            Shape::Rectangle { length, width, model: Model::TransmissionLine } => {
                let ratio = width / height;
                let line = self.wave_permittivity().sqrt()
                    * (ratio + 1.393 + 0.667 * (ratio + 1.444).ln())
                    / VACUUM_IMPEDANCE;
                let [own, mutual] = Self::slot_conductances(length, width, frequency);
                (PI / 2.0 * line, 2.0 * (own + mutual), 0.0)
            }
            shape => {
                let area = match shape {
                    Shape::Rectangle { width, .. } => reach * self.effective_width(width),
                    Shape::Disc { .. } => PI * reach * reach * (1.0 - TM11.powi(-2)) / 2.0,
                };
                let space = 1.0 - 1.0 / permittivity + 0.4 / permittivity.powi(2);
                let surface = 0.75 * PI * thickness * (1.0 - 1.0 / permittivity).powi(3) / space;
                (plates(area), PatchField::conductance(self, frequency), surface)
            }
        };
        let metal =
            2.0 * surface_resistance(frequency, conductivity) / (VACUUM_IMPEDANCE * thickness);
        let losses =
            [radiation / susceptance, metal, loss_tangent, surface * radiation / susceptance];
        Resonance {
            frequency,
            losses,
            peak_resistance: 1.0 / (susceptance * losses.iter().sum::<f64>()),
        }
    }

    /// The resistance at `inset` from the edge, over the peak resistance.
    pub fn resistance_share(&self, inset: f64) -> f64 {
        let from_centre = self.reach() - inset;
        match self.shape {
            Shape::Rectangle { model: Model::TransmissionLine, .. } => {
                (PI / 2.0 * from_centre / self.reach()).sin()
            }
            Shape::Rectangle { .. } => (PI / 2.0 * from_centre / self.effective_reach()).sin(),
            Shape::Disc { .. } => {
                libm::j1(TM11 * from_centre / self.effective_reach()) / libm::j1(TM11)
            }
        }
        .powi(2)
    }

    /// The inset with this share of the peak resistance, unless even the edge has less.
    pub fn inset_for(&self, share: f64) -> Option<f64> {
        root(
            &mut |inset| self.resistance_share(inset) - share,
            0.0,
            self.reach(),
            1e-12 * self.reach(),
        )
    }
}
