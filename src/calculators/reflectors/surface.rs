//! What spoils a dish: shadows, roughness and ohmic loss.

use crate::calculators::frame::{Input, Job, Report, Stop, refuse_old, section};
use crate::math::from_decibels;
use crate::physics::reflectors::{Shadow, reflection_efficiency, ruze_efficiency};
use crate::texts::message;
use crate::units::{ANGLE, CONDUCTIVITY, DECIBELS, FRACTION, LENGTH};
use std::f64::consts::PI;

pub(crate) fn shadow_inputs() -> Vec<Input> {
    let inputs = [
        Input::number("blockage_diameter", LENGTH, "0 λ", "10 λ").default("0 cm").at_least(0.0),
        Input::integer("strut_count", "0", "8").default("0").within(0.0, 16.0),
        Input::number("strut_width", LENGTH, "0 λ", "3 λ").default("0 cm").at_least(0.0),
        Input::number("strut_angle", ANGLE, "0°", "90°").default("45°").within(-360.0, 360.0),
    ];
    section("blockage", inputs.map(Input::more))
}

pub(crate) fn loss_inputs() -> Vec<Input> {
    let inputs = [
        Input::number("surface_rms", LENGTH, "0 λ", "0.1 λ").default("0 mm").at_least(0.0),
        Input::number("surface_conductivity", CONDUCTIVITY, "0.001 MS/m", "63 MS/m")
            .at_least(100.0),
        Input::number("feed_loss", DECIBELS, "0 dB", "3 dB").default("0 dB").within(0.0, 60.0),
    ];
    section("losses", inputs.map(Input::more))
}

pub(crate) fn shadow(job: &Job, diameter: f64) -> Result<Shadow, Stop> {
    let central = Shadow::central(job.number("blockage_diameter"));
    if central.diameter >= diameter {
        return Err(refuse_old(
            "blockage_diameter",
            message("error-blockage-too-large").with("limit", LENGTH.of(diameter)),
        ));
    }
    let shadow = central.with_struts(
        job.number("strut_count") as usize,
        job.number("strut_width"),
        job.radians("strut_angle"),
    );
    if shadow.closed_radius() >= diameter / 2.0 {
        return Err(refuse_old("strut_width", "error-struts-too-wide"));
    }
    Ok(shadow)
}

pub(crate) fn warn_of_struts(job: &Job, report: &mut Report, shadow: Shadow, wavelength: f64) {
    if shadow.struts > 0 && shadow.strut_width < wavelength {
        report.warn("warning-thin-struts");
    }
    if shadow.struts == 0
        && ["strut_count", "strut_width"]
            .iter()
            .any(|key| job.optional(key).is_some_and(|x| x > 0.0))
    {
        report.warn("warning-struts-incomplete");
    }
}

/// Ruze's efficiency and the ohmic one, for a wave that is reflected this many times.
pub(crate) fn efficiencies(
    job: &Job,
    report: &mut Report,
    wavelength: f64,
    reflections: i32,
) -> Result<(f64, f64), Stop> {
    let (rms, limit) = (job.number("surface_rms"), wavelength / (4.0 * PI));
    if rms > wavelength / 2.0 {
        return Err(refuse_old(
            "surface_rms",
            message("error-too-rough").with("limit", LENGTH.of(wavelength / 2.0)),
        ));
    }
    if rms > limit {
        report.warn(message("warning-rough").with("limit", LENGTH.of(limit)));
    }
    let metal = job
        .optional("surface_conductivity")
        .map_or(1.0, |sigma| reflection_efficiency(job.number("frequency"), sigma));
    Ok((
        ruze_efficiency(rms, wavelength),
        metal.powi(reflections) * from_decibels(-job.number("feed_loss")),
    ))
}

pub(crate) fn report_ruze_step(job: &Job, report: &mut Report, wavelength: f64, efficiency: f64) {
    if job.number("surface_rms") > 0.0 {
        let step = report.step_old(
            "ruze",
            r"\eta_r = \exp\left[-\left(\frac{4\pi \cdot `\varepsilon`}{`\lambda`}\right)^2\right]",
        );
        step.given(&[LENGTH.of(job.number("surface_rms")), LENGTH.of(wavelength)])
            .gives(FRACTION.of(efficiency));
    }
}
