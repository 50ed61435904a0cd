//! What the rectangular and the circular waveguide share. Its texts are in `waveguides.ftl`.

mod field;
mod figures;
mod mode_name;

use super::loss::{self, decibels_per_metre};
use crate::calculators::frame::*;
use crate::physics::constants::{VACUUM_IMPEDANCE, surface_resistance};
use crate::physics::lines::{Cutoff, Family, Guide, GuideShape, GuidedWave};
use crate::physics::waves::Medium;
use crate::texts::rectangular_waveguide::ERROR_NO_SUCH_MODE;
use crate::texts::{excerpt, waveguides as text};
use crate::units::*;
use mode_name::{HIGHEST_INDEX, read_mode};

/// How many of the lowest modes are charted.
const CHARTED_MODES: u8 = 8;

inputs! {
    /// Those that stand before the guide's size in the form.
    pub(super) struct WaveInputs(dominant_mode: &'static str) {
        frequency: f64 = frequency("1 GHz", "110 GHz").default("10 GHz"),
        mode: String = typed_text().default(dominant_mode),
    }

    /// Those that follow it.
    pub(super) struct GuideInputs {
        length: Option<f64> = number(LENGTH, "1 mm", "10 m").within(0.0, 1e9).more(),
        [text::SECTION_MATERIALS]
        conductivity: Option<f64> = conductivity(),
        permittivity: f64 = permittivity().default("1"),
        loss_tangent: f64 = loss_tangent().more(),
    }
}

pub(super) fn compute(
    wave: &WaveInputs,
    inputs: &GuideInputs,
    shape: GuideShape,
    job: &Job,
    report: &mut Report,
) -> Result<(), Stop> {
    let frequency = wave.frequency;
    let guide = read_guide(&wave.mode, inputs, shape)?;
    let cutoffs = guide.lowest_cutoffs(CHARTED_MODES);
    report.group(text::GROUP_MODE);
    report_cutoff(job, report, &guide);
    let attenuation = if let Some(wave) = guide.wave(frequency) {
        report.warn_if(wave.overstates_loss(), text::WARNING_NEAR_CUTOFF);
        wave_values(report, &wave);
        work_wave(report, &guide, frequency, &wave);
        work_wall_loss(report, &guide, frequency, wave.attenuation.conductor);
        wave.attenuation.total()
    } else {
        report_evanescent(report, &guide, frequency);
        guide.propagation(frequency).re
    };
    report.value(text::VALUE_ATTENUATION, decibels_per_metre(attenuation)).headline();
    if let Some(length) = inputs.length {
        loss::over_length(report, attenuation, length);
    }
    report_modes(report, &guide, frequency, &cutoffs);
    report.figure(text::FIGURE_FIELD, || field::draw(job, &guide, frequency));
    report.figure(text::FIGURE_MODES, || figures::modes(job, &guide, frequency, &cutoffs));
    report
        .figure(text::FIGURE_DISPERSION, || figures::dispersion(job, &guide, frequency, &cutoffs));
    report.figure(text::FIGURE_LOSS, || figures::attenuation(job, &guide, frequency));
    Ok(())
}

fn read_guide(mode_name: &str, inputs: &GuideInputs, shape: GuideShape) -> Result<Guide, Stop> {
    let Some(mode) = read_mode(mode_name) else {
        let why = text::ERROR_MODE.with("text", excerpt(mode_name));
        return Err(refuse(WaveInputs::mode, why.with("most", usize::from(HIGHEST_INDEX))));
    };
    let filling = Medium::dielectric(inputs.permittivity, inputs.loss_tangent);
    Guide::new(shape, mode, filling, inputs.conductivity.unwrap_or(f64::INFINITY))
        .ok_or_else(|| refuse(WaveInputs::mode, ERROR_NO_SUCH_MODE.with("mode", mode.to_string())))
}

fn report_cutoff(job: &Job, report: &mut Report, guide: &Guide) {
    let cutoff = FREQUENCY.of(guide.cutoff_frequency());
    let wavenumber = PHASE_CONSTANT.of(guide.cutoff_wavenumber);
    report.value(text::VALUE_CUTOFF_FREQUENCY, cutoff).headline();
    report.value(text::VALUE_CUTOFF_WAVELENGTH, LENGTH.of(guide.cutoff_wavelength()));
    match guide.shape {
        GuideShape::Rectangle { width, height } => {
            let m = COUNT.of(f64::from(guide.mode.m));
            let n = COUNT.of(f64::from(guide.mode.n));
            report.work(
                text::STEP_WAVENUMBER,
                r"k_c = \pi\sqrt{\left(\frac{`m`}{`a`}\right)^2 + \left(\frac{`n`}{`b`}\right)^2}",
                &[m, LENGTH.of(width), n, LENGTH.of(height)],
                wavenumber,
            );
        }
        GuideShape::Circle { radius } => {
            let given = [NUMBER.of(guide.cutoff_wavenumber * radius), LENGTH.of(radius)];
            let formula = r"k_c = \frac{`p_{mn}`}{`a`}";
            let step = report.work(text::STEP_WAVENUMBER, formula, &given, wavenumber);
            step.note(job.say(text::NOTE_BESSEL_ZERO));
        }
    }
    let given = [SPEED.of(guide.speed()), wavenumber];
    let step =
        report.work(text::STEP_CUTOFF, r"f_c = \frac{`v` \cdot `k_c`}{2\pi}", &given, cutoff);
    step.note(job.say(text::NOTE_SPEED));
}

fn report_evanescent(report: &mut Report, guide: &Guide, frequency: f64) {
    let cutoff = FREQUENCY.of(guide.cutoff_frequency());
    let reactance = IMPEDANCE.of(guide.wave_impedance(frequency).im);
    report.warn(
        text::WARNING_BELOW_CUTOFF.with("mode", guide.mode.to_string()).with("cutoff", cutoff),
    );
    report.value(text::VALUE_DECAY_LENGTH, LENGTH.of(guide.decay_length(frequency))).headline();
    report.value(text::VALUE_WAVE_REACTANCE, reactance).headline();
    report.work(
        text::STEP_DECAY,
        r"\alpha = `k_c`\sqrt{1 - \left(\frac{`f`}{`f_c`}\right)^2}",
        &[PHASE_CONSTANT.of(guide.cutoff_wavenumber), FREQUENCY.of(frequency), cutoff],
        ATTENUATION_CONSTANT.of(guide.propagation(frequency).re),
    );
}

fn wave_values(report: &mut Report, wave: &GuidedWave) {
    report.value(text::VALUE_GUIDE_WAVELENGTH, LENGTH.of(wave.wavelength)).headline();
    report.value(text::VALUE_WAVE_IMPEDANCE, IMPEDANCE.of(wave.impedance)).headline();
    report.value(text::VALUE_GROUP_VELOCITY, SPEED.of(wave.group_velocity)).headline();
    report.value(text::VALUE_PHASE_VELOCITY, SPEED.of(wave.phase_velocity));
    report.value(text::VALUE_PHASE_CONSTANT, PHASE_CONSTANT.of(wave.phase_constant));
    loss::values(report, wave.attenuation);
}

fn work_wave(report: &mut Report, guide: &Guide, frequency: f64, wave: &GuidedWave) {
    let speed = SPEED.of(guide.speed());
    let obliquity = NUMBER.of(wave.obliquity);
    report.work(
        text::STEP_OBLIQUITY,
        r"s = \sqrt{1 - \left(\frac{`f_c`}{`f`}\right)^2}",
        &[FREQUENCY.of(guide.cutoff_frequency()), FREQUENCY.of(frequency)],
        obliquity,
    );
    report.work(
        text::STEP_GUIDE_WAVELENGTH,
        r"\lambda_g = \frac{`v`}{`f` \cdot `s`}",
        &[speed, FREQUENCY.of(frequency), obliquity],
        LENGTH.of(wave.wavelength),
    );
    let result = SPEED.of(wave.group_velocity);
    report.work(text::STEP_GROUP_VELOCITY, r"v_g = `v` \cdot `s`", &[speed, obliquity], result);
    let formula = match guide.mode.family {
        Family::Te => r"Z_\text{TE} = \frac{`\eta_0`}{\sqrt{`\varepsilon_r`} \cdot `s`}",
        Family::Tm => r"Z_\text{TM} = \frac{`\eta_0`}{\sqrt{`\varepsilon_r`}} \cdot `s`",
    };
    let given = [IMPEDANCE.of(VACUUM_IMPEDANCE), NUMBER.of(guide.filling.permittivity), obliquity];
    report.work(text::STEP_WAVE_IMPEDANCE, formula, &given, IMPEDANCE.of(wave.impedance));
}

fn work_wall_loss(report: &mut Report, guide: &Guide, frequency: f64, wall_loss: f64) {
    if wall_loss > 0.0 {
        report.work(
            text::STEP_SURFACE,
            r"R_s = \sqrt{\frac{\pi \cdot `f` \cdot \mu_0}{`\sigma`}}",
            &[FREQUENCY.of(frequency), CONDUCTIVITY.of(guide.conductivity)],
            IMPEDANCE.of(surface_resistance(frequency, guide.conductivity)),
        );
        let formula = r"\alpha_c = \frac{R_s\oint|H|^2\,d\ell}{4P}";
        report.work(text::STEP_WALL_LOSS, formula, &[], decibels_per_metre(wall_loss));
    }
}

fn report_modes(report: &mut Report, guide: &Guide, frequency: f64, cutoffs: &[Cutoff]) {
    let dominant = cutoffs[0];
    let next = cutoffs[1];
    report.group(text::GROUP_MODES);
    report.word(text::VALUE_DOMINANT_MODE, &dominant.mode.to_string());
    if !next.is_degenerate_with(&dominant) {
        report.list(text::VALUE_SINGLE_MODE_BAND, FREQUENCY, &[dominant.frequency, next.frequency]);
    }
    let mut propagating = cutoffs.iter().filter(|cutoff| cutoff.frequency < frequency);
    if let Some(other) = propagating.find(|cutoff| cutoff.mode != guide.mode) {
        let warning = text::WARNING_OTHER_MODE.with("mode", other.mode.to_string());
        report.warn(warning.with("cutoff", FREQUENCY.of(other.frequency)));
    }
}
