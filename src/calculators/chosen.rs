//! An antenna from another calculator, with where its power goes, which decides its noise.

use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::math::{decibels, from_decibels};
use crate::texts::{Text, patch, pattern, patterns, reflectors, systems, wire};
use crate::units::FRACTION;

/// A file's gain and its integrated directivity may differ by this ratio through sampling alone.
const FILE_SAMPLING_ERROR: f64 = 0.99;
/// Keeps the gain finite where the pattern has a null along its beam. In dBi.
const LEAST_GAIN: f64 = -200.0;

/// The antenna that the user chose for an input, solved by its calculator.
pub(crate) struct ChosenAntenna {
    pub antenna: Antenna,
    /// In dBi, losses included.
    pub gain: f64,
    /// The share of the power that is not turned to heat.
    pub efficiency: f64,
    /// The share that a reflector's feed and struts scatter, and that its pattern lacks.
    pub intercepted: f64,
    /// The share that a reflector's roughness does not scatter. Its pattern lacks the rest.
    pub surface_efficiency: f64,
    /// Of an antenna modelled over the earth, the share of its radiation that the earth leaves.
    /// `efficiency` counts it.
    pub skyward: Option<f64>,
    /// Whether `efficiency` is only what a file's gain lacks of its directivity.
    is_loss_assumed: bool,
}

impl ChosenAntenna {
    pub(crate) fn solve(
        job: &Job,
        report: &mut Report,
        request: &AntennaRequest,
    ) -> Result<Self, Stop> {
        let (antenna, outcome) = job.antenna_with_values(request, report)?;
        Self::new(antenna, &outcome, request.key)
    }

    fn new(antenna: Antenna, outcome: &Outcome, input: Key) -> Result<Self, Stop> {
        let along_beam = antenna.field.field(antenna.beam).map_err(blame(input))?;
        let of_file = ratio(outcome, pattern::VALUE_PEAK_GAIN, patterns::VALUE_DIRECTIVITY)
            .filter(|&ratio| ratio < FILE_SAMPLING_ERROR);
        Ok(Self {
            antenna,
            gain: decibels(along_beam.gain()).max(LEAST_GAIN),
            efficiency: stated_efficiency(outcome).or(of_file).unwrap_or(1.0).min(1.0),
            intercepted: value(outcome, reflectors::VALUE_INTERCEPTED_POWER).unwrap_or(0.0),
            surface_efficiency: value(outcome, reflectors::VALUE_SURFACE_EFFICIENCY).unwrap_or(1.0),
            skyward: outcome.skyward,
            is_loss_assumed: of_file.is_some(),
        })
    }

    /// Of the antenna alone, without what the earth absorbs.
    pub(crate) fn radiation_efficiency(&self) -> f64 {
        (self.efficiency / self.skyward.unwrap_or(1.0)).min(1.0)
    }

    /// The share of the power that its pattern holds: neither absorbed nor scattered.
    pub(crate) fn share_in_pattern(&self) -> f64 {
        self.efficiency * self.surface_efficiency * (1.0 - self.intercepted)
    }

    /// For calculators that count the loss as noise: a file does not say why its gain is short of
    /// its directivity.
    pub(crate) fn warn_of_assumed_loss(&self, report: &mut Report) {
        let warning = systems::WARNING_FILE_LOSS.with("efficiency", FRACTION.of(self.efficiency));
        report.warn_if(self.is_loss_assumed, warning);
    }
}

/// Roughness, spillover and shadows lower a reflector's gain too, but they do not absorb.
fn stated_efficiency(outcome: &Outcome) -> Option<f64> {
    let of_patch_array = ratio(outcome, patch::VALUE_ARRAY_GAIN, patch::VALUE_ARRAY_DIRECTIVITY);
    let skyward = value(outcome, wire::VALUE_SKYWARD_SHARE).unwrap_or(1.0);
    let radiated = value(outcome, wire::VALUE_RADIATION_EFFICIENCY).map(|share| share * skyward);
    of_patch_array.or(radiated).or(value(outcome, reflectors::VALUE_OHMIC_EFFICIENCY))
}

fn value(outcome: &Outcome, label: Text) -> Option<f64> {
    outcome.number(label.name())
}

/// As a power ratio, of two values in dBi.
fn ratio(outcome: &Outcome, gain: Text, directivity: Text) -> Option<f64> {
    Some(from_decibels(value(outcome, gain)? - value(outcome, directivity)?))
}
