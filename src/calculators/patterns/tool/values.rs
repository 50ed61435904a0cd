//! What is measured of a pattern, beside the textbook estimates.

use crate::calculators::frame::{Job, Report, degrees};
use crate::calculators::patterns::cuts::{Cut, report_shoulder, side_lobe_level};
use crate::calculators::patterns::loaded::{Loaded, Sphere};
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::patterns::Survey;
use crate::texts::message;
use crate::units::{ANGLE, AREA, DECIBELS, FRACTION, FREQUENCY, GAIN, LENGTH, NUMBER, SOLID_ANGLE};
use std::f64::consts::PI;

/// The square degrees in a sphere.
const SPHERE: f64 = 360.0 * 360.0 / PI;

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    loaded: &Loaded,
    whole: Option<(&Sphere, Survey)>,
    keys: &[&str],
    cuts: &[Cut],
) {
    report.group_old("beam");
    if let Some(gain) = loaded.peak_gain {
        report.value_old("peak_gain", GAIN.of(decibels(gain))).headline();
    }
    match whole {
        Some((sphere, survey)) => report_sphere(job, report, sphere, &survey, cuts),
        None => report.warn("note-no-sphere"),
    }
    for (index, (key, cut)) in keys.iter().zip(cuts).enumerate() {
        let own_peak = if loaded.cuts.is_empty() { f64::NAN } else { cut.lobes.peak[0] };
        for (kind, angle) in [
            ("beamwidth", cut.lobes.beamwidth()),
            ("null_width", cut.lobes.null_width()),
            ("peak_angle", own_peak),
        ] {
            let value = report.value_old(&format!("{kind}_{key}"), ANGLE.of(angle));
            value.headline = index < 2 && kind == "beamwidth";
            if key.len() == 1 {
                // A lone column's name, such as "Level (dB)", tells nothing apart.
                let id = format!("value-{kind}_{}", if keys.len() == 1 { "alone" } else { "n" });
                value.label = job.say(message(id).with("name", cut.name.as_str()));
            }
        }
    }
    report.value_old("side_lobe_level", DECIBELS.of(side_lobe_level(cuts))).headline();
    report_shoulder(report, cuts);
    let back =
        cuts.first().and_then(|cut| cut.lobes.back.map(|back| decibels(cut.lobes.peak[1] / back)));
    report
        .value_old(
            "front_to_back",
            DECIBELS
                .of(back
                    .map_or(f64::NAN, |ratio| if ratio > 200.0 { f64::INFINITY } else { ratio })),
        )
        .headline();

    let frequency = loaded.frequency.or(job.optional("frequency"));
    if let Some((frequency, gain)) =
        frequency.zip(loaded.peak_gain.or(whole.map(|found| found.1.directivity())))
    {
        let area = AREA.of(gain * wavelength(frequency).powi(2) / (4.0 * PI));
        report.value_old("effective_area", area);
        let step = report.step_old("effective-area", r"A_e = \frac{`\lambda`^2 \cdot `G`}{4\pi}");
        step.given(&[LENGTH.of(wavelength(frequency)), NUMBER.of(gain)]).gives(area);
    }
    report_estimates(report, cuts, loaded.cuts.len() == 1 && whole.is_some());
    if !loaded.format.is_empty() {
        report.group_old("file");
        report.choice_old("format", loaded.format);
        report.value_old("frequency", FREQUENCY.of(loaded.frequency.unwrap_or(f64::NAN)));
    }
}

fn report_sphere(job: &Job, report: &mut Report, sphere: &Sphere, survey: &Survey, cuts: &[Cut]) {
    let (directivity, solid_angle) =
        (GAIN.of(decibels(survey.directivity())), SOLID_ANGLE.of(survey.solid_angle()));
    report.value_old("directivity", directivity).headline();
    report.value_old("directivity_ratio", NUMBER.of(survey.directivity()));
    report.value_old("beam_solid_angle", solid_angle);
    report.value_old("main_beam_efficiency", FRACTION.of(survey.main_beam)).headline =
        job.file("file").is_none();
    report.value_old("peak_theta", degrees(survey.peak[0]));
    report.value_old("peak_phi", degrees(survey.peak[1]));
    let integral = r"\Omega_A = \frac{1}{U_\text{max}}\int_0^{2\pi}\!\int_0^{\pi} U(\theta,\varphi)\sin\theta\,d\theta\,d\varphi";
    report.step_old("solid-angle", integral).gives(solid_angle).note(job.say("note-solid-angle"));
    report
        .step_old("directivity", r"D = 10\log_{10}\frac{4\pi}{`\Omega_A`}")
        .given(&[solid_angle])
        .gives(directivity);
    if let Some(change) = survey.unsettled {
        report.warn(message("warning-unsettled").with("change", FRACTION.of(change)));
    }
    if cuts.iter().any(|cut| cut.lobes.beamwidth() < 2.5 * sphere.step) {
        report.warn(message("warning-coarse").with("step", ANGLE.of(sphere.step)));
    }
}

/// From the half-power widths in two planes, or in one twice if the beam is taken as `round`.
fn report_estimates(report: &mut Report, cuts: &[Cut], round: bool) {
    let (Some(first), Some(second)) = (cuts.first(), cuts.get(usize::from(!round))) else { return };
    let [a, b] = [first, second].map(|cut| cut.lobes.beamwidth());
    report.group_old("estimates");
    let mut estimate = |key: &str, formula: &str, widths: &[f64], directivity: f64| {
        report
            .value_old(&format!("{key}_directivity"), GAIN.of(decibels(directivity)))
            .estimates_old("directivity");
        let widths: Vec<_> = widths.iter().map(|&width| NUMBER.of(width)).collect();
        report.step_old(key, formula).given(&widths).gives(GAIN.of(decibels(directivity)));
    };
    if (a + b).is_finite() {
        estimate(
            "kraus",
            r"D_K = 10\log_{10}\frac{41253}{`\Theta_1` \cdot `\Theta_2`}",
            &[a, b],
            SPHERE / (a * b),
        );
        estimate(
            "tai_pereira",
            r"D_T = 10\log_{10}\frac{72815}{`\Theta_1`^2 + `\Theta_2`^2}",
            &[a, b],
            72_815.0 / (a * a + b * b),
        );
        estimate(
            "elliott",
            r"D_E = 10\log_{10}\frac{32400}{`\Theta_1` \cdot `\Theta_2`}",
            &[a, b],
            32_400.0 / (a * b),
        );
    } else if let Some(width) =
        Some(a.max(b)).filter(|&width| width < 180.0 && first.curve.closed && second.curve.closed)
    {
        estimate(
            "mcdonald",
            r"D_M = 10\log_{10}\frac{101}{`\Theta` - 0.0027 \cdot `\Theta`^2}",
            &[width],
            101.0 / (width - 0.0027 * width * width),
        );
    }
}
