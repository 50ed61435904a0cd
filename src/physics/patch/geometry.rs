//! A patch's sizes, its fringing field, and the frequency at which they resonate.

use crate::math::search::root;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, wavelength};
use std::f64::consts::{PI, TAU};

/// The first zero of J₁′.
pub(super) const TM11: f64 = 1.841_183_781_340_659;
const EULER_GAMMA: f64 = 0.577_215_665;
/// A substrate thinner than this is no real board. In wavelengths of the dielectric.
const THINNEST: f64 = 1e-5;
/// From this height on, the field is far from even across it. In wavelengths of the dielectric.
const THICKEST: f64 = 0.2;

/// The board under a patch.
#[derive(Clone, Copy, Debug)]
pub struct Substrate {
    /// From the ground plane to the patch, in metres.
    pub height: f64,
    /// Relative to that of free space.
    pub permittivity: f64,
    /// tan δ of the dielectric.
    pub loss_tangent: f64,
    /// Of the metal, in S/m; infinite if it is perfect.
    pub conductivity: f64,
}

/// A patch's metal, in metres.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    /// In its TM₁₀ mode.
    Rectangle {
        /// Along x, the way that it resonates.
        length: f64,
        /// Along y, which is the length of a radiating edge.
        width: f64,
        /// How it is analysed.
        model: Model,
    },
    /// In its TM₁₁ mode, always by the cavity model.
    Disc {
        /// Without the fringing field.
        radius: f64,
    },
}

/// How a rectangular patch is analysed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Model {
    /// Two slots joined by a line (Munson 1974, Derneryd 1978). It knows nothing of surface waves.
    TransmissionLine,
    /// A cavity with magnetic walls, whose current radiates through the substrate
    /// (Lo 1979; Jackson and Alexopoulos 1991).
    Cavity,
}

impl Model {
    pub(crate) fn other(self) -> Self {
        match self {
            Self::TransmissionLine => Self::Cavity,
            Self::Cavity => Self::TransmissionLine,
        }
    }
}

/// The resonator alone, without its feed.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    /// It has no edges.
    pub substrate: Substrate,
    /// Centred on the origin.
    pub shape: Shape,
}

impl Substrate {
    /// A fiftieth of a wavelength, so that a design suits any frequency, as an element's must.
    pub(crate) fn usual_height(frequency: f64) -> f64 {
        0.02 * wavelength(frequency)
    }

    /// The width that radiates well without exciting a mode across it (Bahl and Bhartia, 1980).
    pub fn usual_width(&self, frequency: f64) -> f64 {
        wavelength(frequency) / 2.0 * (2.0 / (self.permittivity + 1.0)).sqrt()
    }

    /// Of a strip that is wider than the height, without dispersion.
    pub fn effective_permittivity(&self, width: f64) -> f64 {
        (self.permittivity + 1.0) / 2.0
            + (self.permittivity - 1.0) / 2.0 / (1.0 + 12.0 * self.height / width).sqrt()
    }

    /// The characteristic admittance of the same strip.
    pub(super) fn strip_admittance(&self, width: f64) -> f64 {
        let ratio = width / self.height;
        let in_air = ratio + 1.393 + 0.667 * (ratio + 1.444).ln();
        self.effective_permittivity(width).sqrt() * in_air / VACUUM_IMPEDANCE
    }

    /// How far the field reaches beyond an edge of this width (Hammerstad, 1975).
    pub fn extension(&self, width: f64) -> f64 {
        let effective = self.effective_permittivity(width);
        let ratio = width / self.height;
        0.412 * self.height * (effective + 0.3) * (ratio + 0.264)
            / ((effective - 0.258) * (ratio + 0.8))
    }

    /// A cavity's width, with the fringing field that Wheeler found for a wide strip.
    pub(super) fn effective_width(&self, width: f64) -> f64 {
        width + 2.0 * self.height * 4f64.ln() / PI
    }

    /// A disc's radius with its fringing field (Shen and others, 1977).
    /// It is for a radius above the height.
    pub fn effective_radius(&self, radius: f64) -> f64 {
        let fringe = ((PI * radius / (2.0 * self.height)).ln() + 1.7726).max(0.0);
        radius * (1.0 + 2.0 * self.height / (PI * radius * self.permittivity) * fringe).sqrt()
    }

    /// That of a thin probe of this radius between parallel plates.
    pub fn probe_reactance(&self, radius: f64, frequency: f64) -> f64 {
        let k = TAU / wavelength(frequency);
        let logarithm = (2.0 / (k * self.permittivity.sqrt() * radius)).ln() - EULER_GAMMA;
        VACUUM_IMPEDANCE / TAU * k * self.height * logarithm
    }

    /// Whether the models can give any answer for this height.
    pub(crate) fn can_carry_patch(&self, frequency: f64) -> bool {
        let thickness = self.height * self.permittivity.sqrt() / wavelength(frequency);
        (THINNEST..THICKEST).contains(&thickness)
    }

    /// The height at which they no longer can.
    pub(crate) fn greatest_height(&self, frequency: f64) -> f64 {
        THICKEST * wavelength(frequency) / self.permittivity.sqrt()
    }

    /// The patch of the family `shape` that resonates at `frequency`.
    /// `shape` is given its length or radius.
    pub fn design(self, frequency: f64, shape: &dyn Fn(f64) -> Shape) -> Option<Patch> {
        let patch = |size| Patch { substrate: self, shape: shape(size) };
        let largest = wavelength(frequency);
        let mut detuning = |size| patch(size).frequency() - frequency;
        root(&mut detuning, 1e-6 * largest, largest, 1e-13 * largest).map(patch)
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

    pub(crate) fn model(&self) -> Model {
        match self.shape {
            Shape::Rectangle { model, .. } => model,
            Shape::Disc { .. } => Model::Cavity,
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

    /// Of resonance, in hertz.
    pub fn frequency(&self) -> f64 {
        let phase = if matches!(self.shape, Shape::Disc { .. }) { TM11 } else { PI / 2.0 };
        phase * SPEED_OF_LIGHT / (TAU * self.effective_reach() * self.wave_permittivity().sqrt())
    }

    /// A rectangle over twice as wide as it is long has modes across it near its resonance.
    pub(crate) fn is_too_wide(&self) -> bool {
        matches!(self.shape, Shape::Rectangle { length, width, .. } if width > 2.0 * length)
    }

    /// The resistance at `inset` from the edge, over the peak resistance.
    pub fn resistance_share(&self, inset: f64) -> f64 {
        let from_centre = self.reach() - inset;
        let voltage = match self.shape {
            Shape::Rectangle { model: Model::TransmissionLine, .. } => {
                (PI / 2.0 * from_centre / self.reach()).sin()
            }
            Shape::Rectangle { .. } => (PI / 2.0 * from_centre / self.effective_reach()).sin(),
            Shape::Disc { .. } => {
                libm::j1(TM11 * from_centre / self.effective_reach()) / libm::j1(TM11)
            }
        };
        voltage.powi(2)
    }

    /// The inset with this share of the peak resistance, unless even the edge has less.
    pub fn inset_for(&self, share: f64) -> Option<f64> {
        let mut excess = |inset| self.resistance_share(inset) - share;
        root(&mut excess, 0.0, self.reach(), 1e-12 * self.reach())
    }
}
