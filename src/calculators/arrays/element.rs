//! The choice of an array's element.

use super::dbi;
use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::*;
use crate::physics::arrays::{Element, ElementEfficiency};
use crate::physics::turned::Attitude;
use crate::texts::{arrays as text, explore};
use crate::units::*;
use std::ops::RangeInclusive;

/// In wavelengths. Nearer, the image cancels the dipole; further, the pattern is all lobes.
const GROUND_DISTANCES: RangeInclusive<f64> = 0.02..=2.0;
/// In wavelengths. Even the smallest antenna's pattern needs some samples.
const LEAST_SIZE: f64 = 0.1;

choices! {
    pub(super) enum ElementKind {
        Isotropic = "isotropic",
        CosQ = "cos-q",
        Dipole = "dipole",
        Antenna = "antenna",
    }
}

inputs! {
    pub(super) struct ElementInputs(default_roll: &'static str) {
        element: ElementKind = choice(),
        element_q: Option<f64> = number(NUMBER, "0", "10")
            .default("1")
            .within(0.0, 1000.0)
            .when(Self::element, &[ElementKind::CosQ]),
        element_antenna: Option<AntennaRequest> =
            any_antenna().default("patch").when(Self::element, &[ElementKind::Antenna]),
        coupling: bool = flag().default("false").when(Self::element, &[ElementKind::Dipole]),
        ground_distance: Option<f64> = number(LENGTH, "0.1 λ", "0.5 λ")
            .positive()
            .when(Self::element, &[ElementKind::Dipole]),
        element_roll: Option<f64> = number(ANGLE, "0°", "90°")
            .default(default_roll)
            .within(-360.0, 360.0)
            .when(Self::element, &[ElementKind::Dipole, ElementKind::Antenna])
            .more(),
    }
}

impl ElementInputs {
    /// Of a dipole over its ground plane, in wavelengths.
    pub(super) fn height(&self, wavelength: f64) -> Option<f64> {
        self.ground_distance.map(|distance| distance / wavelength)
    }

    /// About its beam.
    pub(super) fn roll(&self) -> Attitude {
        Attitude::rolled(self.element_roll.unwrap_or(0.0).to_radians())
    }

    pub(super) fn solve(
        &self,
        job: &Job,
        report: &mut Report,
        wavelength: f64,
    ) -> Result<(Element, ElementEfficiency), Stop> {
        report.hold_caveat(self.element == ElementKind::Dipole, explore::HOLD_DIPOLE);
        report.hold_obstacle(self.coupling, explore::HOLD_COUPLING);
        let mut efficiency = ElementEfficiency::PERFECT;
        let element = match self.element {
            ElementKind::Isotropic => Element::ISOTROPIC,
            ElementKind::CosQ => Element::cos_q(self.element_q.needed()?),
            ElementKind::Dipole => dipole(self.height(wavelength))?,
            ElementKind::Antenna => {
                let request = self.element_antenna.as_ref().needed()?;
                let chosen = ChosenAntenna::solve(job, report, request)?;
                report.warn_if(chosen.skyward.is_some(), text::WARNING_TURNED_EARTH);
                efficiency.radiated = chosen.efficiency;
                efficiency.in_pattern = chosen.share_in_pattern();
                let Antenna { field, beam, size } = chosen.antenna;
                Element::new(field, beam, size.max(LEAST_SIZE))
            }
        };
        Ok((element.turned(self.roll()), efficiency))
    }
}

fn dipole(height: Option<f64>) -> Result<Element, Stop> {
    if height.is_some_and(|height| !GROUND_DISTANCES.contains(&height)) {
        return Err(refuse(ElementInputs::ground_distance, text::ERROR_GROUND_DISTANCE));
    }
    Ok(Element::dipole(height))
}

/// The gain of an array of lossy elements, from its `directivity` as a power ratio.
pub(super) fn gain_values(report: &mut Report, directivity: f64, efficiency: ElementEfficiency) {
    if efficiency.is_lossy() {
        report.value(text::VALUE_GAIN, dbi(efficiency.gain(directivity))).headline();
        report.value(text::VALUE_RADIATION_EFFICIENCY, FRACTION.of(efficiency.radiated));
    }
}
