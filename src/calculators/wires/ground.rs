//! The inputs of the ground under an antenna.

use crate::calculators::frame::*;
use crate::physics::wires::{Ground, Soil};
use crate::units::{CONDUCTIVITY, NUMBER};

choices! {
    pub(super) enum GroundKind {
        Absent = "none",
        Perfect = "perfect",
        Average = "average",
        Dry = "dry",
        Wet = "wet",
        Sea = "sea",
        Custom = "custom",
    }
}

inputs! {
    /// They apply when the input `kind` is a custom ground.
    pub(super) struct SoilInputs(kind: Key) {
        ground_permittivity: f64 = number(NUMBER, "2", "81")
            .default("13")
            .within(1.001, 1e4)
            .when(kind, &[GroundKind::Custom]),
        ground_conductivity: f64 = number(CONDUCTIVITY, "0.1 mS/m", "5000 mS/m")
            .default("5 mS/m")
            .within(0.0, 1e9)
            .when(kind, &[GroundKind::Custom]),
    }
}

impl GroundKind {
    pub(super) const PRESENT: &[Self] =
        &[Self::Perfect, Self::Average, Self::Dry, Self::Wet, Self::Sea, Self::Custom];

    pub(super) fn ground(self, custom: Option<&SoilInputs>) -> Option<Ground> {
        let soil = match self {
            Self::Absent => return None,
            Self::Perfect => return Some(Ground::Perfect),
            Self::Average => Soil::AVERAGE,
            Self::Dry => Soil::DRY,
            Self::Wet => Soil::WET,
            Self::Sea => Soil::SEA,
            Self::Custom => Soil {
                permittivity: custom?.ground_permittivity,
                conductivity: custom?.ground_conductivity,
            },
        };
        Some(Ground::Real { soil, screen: None })
    }
}
