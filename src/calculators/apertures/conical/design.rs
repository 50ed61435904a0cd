//! The horn that the inputs ask for: by its sizes, its gain, or its taper on a dish.

use super::{HornKind, Inputs};
use crate::calculators::apertures::{LARGEST_HORN, Wavelength, check_cutoff};
use crate::calculators::frame::*;
use crate::math::{decibels, from_decibels};
use crate::physics::apertures::{ConicalHorn, DishRim, POTTER_RATIO, TaperOutOfReach, Wall};
use crate::texts::conical_horn as text;
use crate::units::{DECIBELS, GAIN};

/// Of the dish that an edge taper is for, when none is given.
const USUAL_F_OVER_D: f64 = 0.8;

/// That of the dish which is given, or which an edge taper implies.
pub(super) fn read_rim(inputs: &Inputs, report: &mut Report) -> Option<DishRim> {
    if let Some(half_angle) = inputs.dish_half_angle {
        return Some(DishRim { half_angle: half_angle.to_radians() });
    }
    let usual = inputs.edge_taper.and(Some(USUAL_F_OVER_D));
    if let Some(f_over_d) = usual {
        report.hold(&|| vec![(Inputs::dish_f_over_d, f_over_d.into())]);
    }
    inputs.dish_f_over_d.or(usual).map(DishRim::of_f_over_d)
}

pub(super) fn read_horn(
    inputs: &Inputs,
    wavelength: Wavelength,
    rim: Option<DishRim>,
) -> Result<ConicalHorn, Stop> {
    let wall = match inputs.kind {
        HornKind::Smooth => Wall::Smooth,
        HornKind::Corrugated => Wall::Corrugated,
        HornKind::Potter => Wall::DualMode(inputs.mode_ratio.unwrap_or(POTTER_RATIO)),
        HornKind::ChokeRing => Wall::ChokeRing,
    };
    if let Some(gain) = inputs.target_gain {
        for_gain(wall, gain)
    } else if let Some(edge_taper) = inputs.edge_taper {
        let lag = inputs.phase_error.needed()? / 360.0;
        rim.needed()?.horn_for(edge_taper, wall, lag).map_err(refuse_taper)
    } else if let Some(metres) = inputs.guide_diameter {
        let diameter = read_diameter(wavelength, Inputs::guide_diameter, metres, wall)?;
        Ok(ConicalHorn::straight(wall, diameter))
    } else {
        let metres = inputs.aperture_diameter.needed()?;
        let diameter = read_diameter(wavelength, Inputs::aperture_diameter, metres, wall)?;
        let lengths = [ConicalHorn::shortest_slant_length(diameter), 1e5];
        let slant_length =
            wavelength.size(Inputs::slant_length, inputs.slant_length.needed()?, lengths)?;
        Ok(ConicalHorn { wall, diameter, slant_length })
    }
}

fn read_diameter(wavelength: Wavelength, input: Key, metres: f64, wall: Wall) -> Result<f64, Stop> {
    let diameter = wavelength.size(input, metres, [0.01, LARGEST_HORN])?;
    check_cutoff(input, wavelength.frequency, diameter, wall.cutoff_diameter())?;
    Ok(diameter)
}

/// For a `gain` in dBi.
fn for_gain(wall: Wall, gain: f64) -> Result<ConicalHorn, Stop> {
    ConicalHorn::optimum(wall, from_decibels(gain)).map_err(|possible| {
        let [low, high] = possible.map(|gain| GAIN.of(decibels(gain)));
        refuse(Inputs::target_gain, text::ERROR_GAIN_RANGE.with("low", low).with("high", high))
    })
}

fn refuse_taper(why: TaperOutOfReach) -> Stop {
    let why = match why {
        TaperOutOfReach::TooLight(limit) => {
            text::ERROR_TAPER_TOO_LIGHT.with("limit", DECIBELS.of(limit))
        }
        TaperOutOfReach::TooHeavy => text::ERROR_NO_HORN.into(),
    };
    refuse(Inputs::edge_taper, why)
}
