//! An antenna from another calculator, with where its power goes, which decides its noise.

use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::math::{decibels, from_decibels};
use crate::texts::message;
use crate::units::FRACTION;

/// A file's gain and its integrated directivity may differ by this ratio through sampling alone.
const FILE_AGREES: f64 = 0.99;

pub(crate) struct Chosen {
    pub antenna: Antenna,
    /// In dBi, losses included.
    pub gain: f64,
    /// The share of the power that is not turned to heat.
    pub efficiency: f64,
    /// The share that a reflector's feed and struts scatter, and that its pattern lacks.
    pub intercepted: f64,
    /// The share that a reflector's roughness does not scatter. Its pattern lacks the rest.
    pub smoothness: f64,
    /// Of an antenna modelled over the earth, the share of its radiation that the earth leaves. `efficiency` counts it.
    pub skyward: Option<f64>,
    from_file: bool,
}

impl Chosen {
    pub(crate) fn solve(job: &Job, report: &mut Report, key: &str) -> Result<Self, Stop> {
        let (antenna, values) = job.antenna_with_values_old(key, report)?;
        let gain =
            decibels(antenna.field.field(antenna.beam).map_err(blame(key))?.gain()).max(-200.0);
        let over = |gain, directivity| {
            Some(from_decibels(values.number(gain)? - values.number(directivity)?))
        };
        let of_file = over("peak_gain", "directivity").filter(|&ratio| ratio < FILE_AGREES);
        // Roughness, spillover and shadows lower a reflector's gain too, but they scatter and do not absorb.
        let efficiency = over("array_gain", "array_directivity")
            .or(values
                .number("radiation_efficiency")
                .map(|own| own * values.number("skyward_share").unwrap_or(1.0)))
            .or(values.number("ohmic_efficiency"))
            .or(of_file);
        Ok(Self {
            antenna,
            gain,
            efficiency: efficiency.unwrap_or(1.0).min(1.0),
            intercepted: values.number("intercepted_power").unwrap_or(0.0),
            smoothness: values.number("surface_efficiency").unwrap_or(1.0),
            skyward: values.skyward,
            from_file: of_file.is_some(),
        })
    }

    /// The efficiency without what the earth absorbs.
    pub(crate) fn own_efficiency(&self) -> f64 {
        (self.efficiency / self.skyward.unwrap_or(1.0)).min(1.0)
    }

    /// For calculators that count the loss as noise: a file does not say why its gain is short of its directivity.
    pub(crate) fn warn_of_assumed_loss(&self, report: &mut Report) {
        if self.from_file {
            report.warn(
                message("warning-file-loss").with("efficiency", FRACTION.of(self.efficiency)),
            );
        }
    }
}
