//! The open end of a rectangular or circular waveguide.

use super::wall::TE11;
use super::{Backing, ConicalHorn, Mouth, Plane, PyramidalHorn, Wall, mode_admittance};
use crate::physics::constants::VACUUM_IMPEDANCE;
use std::f64::consts::PI;

/// The diameter at which TM01, the next mode of a round guide, propagates.
const TM01_DIAMETER: f64 = 0.7655;
/// Below this β/k, within 9 % of the cutoff frequency, a round mouth reflects more than a quarter
/// of the field.
const NEAR_CUTOFF: f64 = 0.4;

/// Of a guide that carries TE10 or TE11.
#[derive(Clone, Copy)]
pub(crate) enum CrossSection {
    /// With its sides.
    Rectangular([f64; 2]),
    /// With its diameter.
    Circular(f64),
}

impl CrossSection {
    pub(crate) fn sides(self) -> [f64; 2] {
        match self {
            Self::Rectangular(sides) => sides,
            Self::Circular(diameter) => [diameter; 2],
        }
    }

    /// The dimension that sets the cutoff.
    pub(crate) fn width(self) -> f64 {
        Plane::H.side(self.sides())
    }

    /// The width at which the mode would be cut off.
    pub(crate) fn cutoff_width(self) -> f64 {
        match self {
            Self::Rectangular(_) => 0.5,
            Self::Circular(_) => TE11 / PI,
        }
    }

    /// For a guide whose sizes are in wavelengths at `frequency`.
    pub(crate) fn cutoff_frequency(self, frequency: f64) -> f64 {
        frequency * self.cutoff_width() / self.width()
    }

    /// Whether TE20, TE01 or TM01 propagates too.
    pub(crate) fn has_higher_modes(self) -> bool {
        match self {
            Self::Rectangular([width, height]) => width > 1.0 || height > 0.5,
            Self::Circular(diameter) => diameter > TM01_DIAMETER,
        }
    }

    /// β/k, the mode's wave admittance over that of free space.
    pub(crate) fn admittance(self) -> f64 {
        mode_admittance(self.cutoff_width(), self.width())
    }

    /// In ohms.
    pub(crate) fn wave_impedance(self) -> f64 {
        VACUUM_IMPEDANCE / self.admittance()
    }

    pub(crate) fn area(self) -> f64 {
        match self {
            Self::Rectangular([width, height]) => width * height,
            Self::Circular(diameter) => diameter * diameter * (PI / 4.0),
        }
    }

    pub(crate) fn taper_efficiency(self) -> f64 {
        match self {
            Self::Rectangular(_) => 8.0 / (PI * PI),
            Self::Circular(_) => Wall::Smooth.efficiency(0.0),
        }
    }

    /// The x and y of the mode's field, at shares of the half sides.
    pub(crate) fn field(self, x: f64, y: f64) -> [f64; 2] {
        match self {
            Self::Rectangular(_) => [0.0, Plane::H.te10_amplitude()(x)],
            Self::Circular(_) => Wall::Smooth.field(x, y),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Flange {
    None,
    /// An endless conducting plane.
    Ground,
}

/// A guide above its cutoff. The power that its mouth reflects is left out.
pub(crate) struct OpenGuide {
    pub section: CrossSection,
    pub flange: Flange,
}

impl OpenGuide {
    pub(crate) fn reflects_much(&self) -> bool {
        self.section.admittance() < NEAR_CUTOFF
    }

    /// Scaled by the power in the pattern. It is exact for a round guide with no flange.
    pub(crate) fn far_field(&self) -> Mouth {
        match (self.section, self.flange) {
            (CrossSection::Circular(diameter), Flange::None) => Mouth::open_pipe(diameter),
            _ => self.aperture_integral().normalised(),
        }
    }

    /// Over the power through the mouth, as textbooks have it.
    pub(crate) fn textbook_directivity(&self) -> f64 {
        self.aperture_integral().directivity()
    }

    /// Of the incident mode alone.
    fn aperture_integral(&self) -> Mouth {
        let backing = match self.flange {
            Flange::None => Backing::Open(self.section.admittance()),
            Flange::Ground => Backing::Ground,
        };
        match self.section {
            CrossSection::Rectangular(sides) => {
                PyramidalHorn::open_guide(sides).mouth_at(f64::INFINITY, backing)
            }
            CrossSection::Circular(diameter) => {
                ConicalHorn::straight(Wall::Smooth, diameter).mouth_at(f64::INFINITY, backing)
            }
        }
    }
}
