//! What spoils a dish: shadows, roughness and ohmic loss.

use crate::calculators::frame::*;
use crate::physics::constants::wavelength;
use crate::physics::reflectors::{Imperfections, Losses, Shadow, ruze_limit};
use crate::texts::reflectors as text;
use crate::units::*;

inputs! {
    /// They stand under `SECTION_BLOCKAGE`.
    pub(crate) struct ShadowInputs {
        blockage_diameter: f64 = number(LENGTH, "0 λ", "10 λ").default("0 cm").at_least(0.0).more(),
        strut_count: usize = integer("0", "8").default("0").within(0.0, 16.0).more(),
        strut_width: f64 = number(LENGTH, "0 λ", "3 λ").default("0 cm").at_least(0.0).more(),
        strut_angle: f64 = number(ANGLE, "0°", "90°").default("45°").within(-360.0, 360.0).more(),
    }

    /// They stand under `SECTION_LOSSES`.
    pub(crate) struct LossInputs {
        surface_rms: f64 = number(LENGTH, "0 λ", "0.1 λ").default("0 mm").at_least(0.0).more(),
        surface_conductivity: Option<f64> =
            number(CONDUCTIVITY, "0.001 MS/m", "63 MS/m").at_least(100.0).more(),
        feed_loss: f64 = number(DECIBELS, "0 dB", "3 dB").default("0 dB").within(0.0, 60.0).more(),
    }
}

impl ShadowInputs {
    /// On a dish of this `diameter`.
    pub(crate) fn shadow(&self, diameter: f64) -> Result<Shadow, Stop> {
        if self.blockage_diameter >= diameter {
            let why = text::ERROR_BLOCKAGE_TOO_LARGE.with("limit", LENGTH.of(diameter));
            return Err(refuse(Self::blockage_diameter, why));
        }
        let shadow = Shadow::central(self.blockage_diameter).with_struts(
            self.strut_count,
            self.strut_width,
            self.strut_angle.to_radians(),
        );
        if shadow.closed_radius() >= diameter / 2.0 {
            return Err(refuse(Self::strut_width, text::ERROR_STRUTS_TOO_WIDE));
        }
        Ok(shadow)
    }

    pub(crate) fn warnings(&self, report: &mut Report, shadow: Shadow, wavelength: f64) {
        report.warn_if(shadow.has_thin_struts(wavelength), text::WARNING_THIN_STRUTS);
        let asks_for_struts = self.strut_count > 0 || self.strut_width > 0.0;
        report.warn_if(asks_for_struts && shadow.struts == 0, text::WARNING_STRUTS_INCOMPLETE);
    }
}

impl LossInputs {
    /// For a wave that is reflected this many times.
    pub(crate) fn losses(
        &self,
        report: &mut Report,
        frequency: f64,
        reflections: i32,
    ) -> Result<Losses, Stop> {
        let wavelength = wavelength(frequency);
        let roughest = wavelength / 2.0;
        if self.surface_rms > roughest {
            let why = text::ERROR_TOO_ROUGH.with("limit", LENGTH.of(roughest));
            return Err(refuse(Self::surface_rms, why));
        }
        let limit = ruze_limit(wavelength);
        report
            .warn_if(self.surface_rms > limit, text::WARNING_ROUGH.with("limit", LENGTH.of(limit)));
        let imperfections = Imperfections {
            surface_rms: self.surface_rms,
            conductivity: self.surface_conductivity,
            feed_loss: self.feed_loss,
        };
        Ok(imperfections.losses(frequency, reflections))
    }

    pub(super) fn ruze_step(&self, report: &mut Report, wavelength: f64, efficiency: f64) {
        if self.surface_rms > 0.0 {
            let formula = concat!(
                r"\eta_r = \exp\left[-\left(",
                r"\frac{4\pi \cdot `\varepsilon`}{`\lambda`}\right)^2\right]",
            );
            let lengths = [LENGTH.of(self.surface_rms), LENGTH.of(wavelength)];
            report.work(text::STEP_RUZE, formula, &lengths, FRACTION.of(efficiency));
        }
    }
}
