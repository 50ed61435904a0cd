//! How each plane of a rectangular horn is named and drawn.

use crate::figure::Ink;
use crate::physics::apertures::Plane;
use crate::texts::{Text, pyramidal_horn as text};

pub(super) struct PlaneLabels {
    pub name: Text,
    pub mouth_side: Text,
    pub mouth_symbol: &'static str,
    pub guide_symbol: &'static str,
    pub slant_length: Text,
    pub flare_angle: Text,
    pub phase_error: Text,
    pub phase_efficiency: Text,
    pub lag_step: Text,
    pub lag_formula: &'static str,
    /// The figure of its universal patterns.
    pub universal: Text,
    pub ink: Ink,
}

pub(super) fn labels(plane: Plane) -> PlaneLabels {
    match plane {
        Plane::E => PlaneLabels {
            name: text::SERIES_E_PLANE,
            mouth_side: text::INPUT_APERTURE_HEIGHT,
            mouth_symbol: "B",
            guide_symbol: "b",
            slant_length: text::VALUE_SLANT_LENGTH_E,
            flare_angle: text::VALUE_FLARE_ANGLE_E,
            phase_error: text::VALUE_PHASE_ERROR_E,
            phase_efficiency: text::VALUE_PHASE_EFFICIENCY_E,
            lag_step: text::STEP_LAG_E,
            lag_formula: r"s_e = \frac{`B` \cdot (`B` - `b`)}{8 \cdot `\lambda` \cdot `L`}",
            universal: text::FIGURE_UNIVERSAL_E,
            ink: Ink::nth(0),
        },
        Plane::H => PlaneLabels {
            name: text::SERIES_H_PLANE,
            mouth_side: text::INPUT_APERTURE_WIDTH,
            mouth_symbol: "A",
            guide_symbol: "a",
            slant_length: text::VALUE_SLANT_LENGTH_H,
            flare_angle: text::VALUE_FLARE_ANGLE_H,
            phase_error: text::VALUE_PHASE_ERROR_H,
            phase_efficiency: text::VALUE_PHASE_EFFICIENCY_H,
            lag_step: text::STEP_LAG_H,
            lag_formula: r"s_h = \frac{`A` \cdot (`A` - `a`)}{8 \cdot `\lambda` \cdot `L`}",
            universal: text::FIGURE_UNIVERSAL_H,
            ink: Ink::nth(1),
        },
    }
}
