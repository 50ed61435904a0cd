//! What is measured of a pattern, beside the textbook estimates.

use super::Measured;
use crate::calculators::frame::{Job, Report, degrees};
use crate::calculators::patterns::cuts::NamedCut;
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::far_field::effective_area;
use crate::physics::patterns::{CutPlane, Survey, estimates};
use crate::texts::{Text, pattern as text};
use crate::units::*;

/// The texts of one cut.
pub(super) struct CutLabels {
    pub series: Text,
    beamwidth: Text,
    null_width: Text,
    /// Only the planes that a file may give have one.
    peak_angle: Option<Text>,
}

pub(super) fn labels(plane: CutPlane) -> CutLabels {
    match plane {
        CutPlane::Xz => CutLabels {
            series: text::SERIES_XZ,
            beamwidth: text::VALUE_BEAMWIDTH_XZ,
            null_width: text::VALUE_NULL_WIDTH_XZ,
            peak_angle: None,
        },
        CutPlane::Yz => CutLabels {
            series: text::SERIES_YZ,
            beamwidth: text::VALUE_BEAMWIDTH_YZ,
            null_width: text::VALUE_NULL_WIDTH_YZ,
            peak_angle: None,
        },
        CutPlane::Elevation => CutLabels {
            series: text::SERIES_ELEVATION,
            beamwidth: text::VALUE_BEAMWIDTH_ELEVATION,
            null_width: text::VALUE_NULL_WIDTH_ELEVATION,
            peak_angle: Some(text::VALUE_PEAK_ANGLE_ELEVATION),
        },
        CutPlane::Azimuth => CutLabels {
            series: text::SERIES_AZIMUTH,
            beamwidth: text::VALUE_BEAMWIDTH_AZIMUTH,
            null_width: text::VALUE_NULL_WIDTH_AZIMUTH,
            peak_angle: Some(text::VALUE_PEAK_ANGLE_AZIMUTH),
        },
    }
}

/// The beamwidths of this many cuts are headlines.
const HEADLINE_CUTS: usize = 2;

pub(super) fn report(job: &Job, report: &mut Report, measured: &Measured, frequency: Option<f64>) {
    let Measured { loaded, cuts, .. } = measured;
    let survey = measured.whole().map(|whole| &whole.survey);
    report.group(text::GROUP_BEAM);
    if let Some(gain) = loaded.peak_gain {
        report.value(text::VALUE_PEAK_GAIN, GAIN.of(decibels(gain))).headline();
    }
    if let Some(survey) = survey {
        sphere_values(report, survey);
        sphere_working(job, report, survey);
    }
    if measured.is_formula() {
        report.headline(text::VALUE_MAIN_BEAM_EFFICIENCY);
    }
    if measured.planes.is_empty() {
        column_values(job, report, &cuts.co_polar);
    } else {
        plane_values(report, measured);
    }
    report.value(text::VALUE_SIDE_LOBE_LEVEL, DECIBELS.of(cuts.side_lobe_level())).headline();
    cuts.report_shoulder(report);
    if let Some(first) = cuts.lobes().next() {
        report.value(text::VALUE_FRONT_TO_BACK, DECIBELS.of(first.front_to_back())).headline();
    }
    if let Some((frequency, gain)) =
        frequency.zip(loaded.peak_gain.or(survey.map(Survey::directivity)))
    {
        report_effective_area(report, gain, wavelength(frequency));
    }
    report_estimates(report, measured);
    if let Some(format) = loaded.format {
        report.group(text::GROUP_FILE);
        report.word(text::VALUE_FORMAT, format);
        report.value(text::VALUE_FREQUENCY, FREQUENCY.of(loaded.frequency.unwrap_or(f64::NAN)));
    }
}

fn sphere_values(report: &mut Report, survey: &Survey) {
    let [theta, phi] = survey.peak;
    report.value(text::VALUE_DIRECTIVITY, GAIN.of(decibels(survey.directivity()))).headline();
    report.value(text::VALUE_DIRECTIVITY_RATIO, NUMBER.of(survey.directivity()));
    report.value(text::VALUE_BEAM_SOLID_ANGLE, SOLID_ANGLE.of(survey.solid_angle()));
    report.value(text::VALUE_MAIN_BEAM_EFFICIENCY, FRACTION.of(survey.main_beam_efficiency));
    report.value(text::VALUE_PEAK_THETA, degrees(theta));
    report.value(text::VALUE_PEAK_PHI, degrees(phi));
}

fn sphere_working(job: &Job, report: &mut Report, survey: &Survey) {
    let solid_angle = SOLID_ANGLE.of(survey.solid_angle());
    let integral = concat!(
        r"\Omega_A = \frac{1}{U_\text{max}}\int_0^{2\pi}\!\int_0^{\pi} ",
        r"U(\theta,\varphi)\sin\theta\,d\theta\,d\varphi",
    );
    let step = report.work(text::STEP_SOLID_ANGLE, integral, &[], solid_angle);
    step.note(job.say(text::NOTE_SOLID_ANGLE));
    report.work(
        text::STEP_DIRECTIVITY,
        r"D = 10\log_{10}\frac{4\pi}{`\Omega_A`}",
        &[solid_angle],
        GAIN.of(decibels(survey.directivity())),
    );
}

fn plane_values(report: &mut Report, measured: &Measured) {
    for (index, (&plane, lobes)) in measured.planes.iter().zip(measured.cuts.lobes()).enumerate() {
        let labels = labels(plane);
        report.value(labels.beamwidth, ANGLE.of(lobes.beamwidth())).headline =
            index < HEADLINE_CUTS;
        report.value(labels.null_width, ANGLE.of(lobes.null_width()));
        if let Some(label) = labels.peak_angle.filter(|_| measured.has_given_cuts()) {
            report.value(label, ANGLE.of(lobes.peak.place));
        }
    }
}

/// A table's cuts are keyed by their numbers, and labelled with their names.
fn column_values(job: &Job, report: &mut Report, columns: &[NamedCut]) {
    for (index, NamedCut { name, cut }) in columns.iter().enumerate() {
        let key = |stem: &str| format!("{stem}_{}", index + 1);
        // A lone column's name, such as "Level (dB)", tells nothing apart.
        let label = |alone: Text, named: Text| {
            job.say(if columns.len() == 1 { alone } else { named }.with("name", name.as_str()))
        };
        let beamwidth = report.keyed_value(
            key("beamwidth"),
            label(text::VALUE_BEAMWIDTH_ALONE, text::VALUE_BEAMWIDTH_N),
            ANGLE.of(cut.lobes.beamwidth()),
        );
        beamwidth.headline = index < HEADLINE_CUTS;
        report.keyed_value(
            key("null_width"),
            label(text::VALUE_NULL_WIDTH_ALONE, text::VALUE_NULL_WIDTH_N),
            ANGLE.of(cut.lobes.null_width()),
        );
        report.keyed_value(
            key("peak_angle"),
            label(text::VALUE_PEAK_ANGLE_ALONE, text::VALUE_PEAK_ANGLE_N),
            ANGLE.of(cut.lobes.peak.place),
        );
    }
}

fn report_effective_area(report: &mut Report, gain: f64, wavelength: f64) {
    let area = AREA.of(effective_area(gain, wavelength));
    report.value(text::VALUE_EFFECTIVE_AREA, area);
    report.work(
        text::STEP_EFFECTIVE_AREA,
        r"A_e = \frac{`\lambda`^2 \cdot `G`}{4\pi}",
        &[LENGTH.of(wavelength), NUMBER.of(gain)],
        area,
    );
}

/// How one estimate of the directivity is shown.
struct Estimate {
    value: Text,
    step: Text,
    formula: &'static str,
}

const KRAUS: Estimate = Estimate {
    value: text::VALUE_KRAUS_DIRECTIVITY,
    step: text::STEP_KRAUS,
    formula: r"D_K = 10\log_{10}\frac{41253}{`\Theta_1` \cdot `\Theta_2`}",
};
const TAI_PEREIRA: Estimate = Estimate {
    value: text::VALUE_TAI_PEREIRA_DIRECTIVITY,
    step: text::STEP_TAI_PEREIRA,
    formula: r"D_T = 10\log_{10}\frac{72815}{`\Theta_1`^2 + `\Theta_2`^2}",
};
const ELLIOTT: Estimate = Estimate {
    value: text::VALUE_ELLIOTT_DIRECTIVITY,
    step: text::STEP_ELLIOTT,
    formula: r"D_E = 10\log_{10}\frac{32400}{`\Theta_1` \cdot `\Theta_2`}",
};
const MCDONALD: Estimate = Estimate {
    value: text::VALUE_MCDONALD_DIRECTIVITY,
    step: text::STEP_MCDONALD,
    formula: r"D_M = 10\log_{10}\frac{101}{`\Theta` - 0.0027 \cdot `\Theta`^2}",
};

impl Estimate {
    fn report(&self, report: &mut Report, widths: &[Amount], directivity: f64) {
        let directivity = GAIN.of(decibels(directivity));
        report.value(self.value, directivity).estimates(text::VALUE_DIRECTIVITY);
        report.work(self.step, self.formula, widths, directivity);
    }
}

/// From the half-power widths in two planes. A single cut that was revolved serves for both.
fn report_estimates(report: &mut Report, measured: &Measured) {
    let [first, second] = match &measured.cuts.co_polar[..] {
        [first, second, ..] => [&first.cut, &second.cut],
        [only] if measured.whole().is_some() => [&only.cut; 2],
        _ => return,
    };
    let [a, b] = [first, second].map(|cut| cut.lobes.beamwidth());
    report.group(text::GROUP_ESTIMATES);
    if (a + b).is_finite() {
        let widths = [NUMBER.of(a), NUMBER.of(b)];
        KRAUS.report(report, &widths, estimates::kraus(a, b));
        TAI_PEREIRA.report(report, &widths, estimates::tai_pereira(a, b));
        ELLIOTT.report(report, &widths, estimates::elliott(a, b));
        return;
    }
    // A closed cut that never falls to half power is omnidirectional.
    let width = a.max(b);
    if width < 180.0 && first.curve.closed && second.curve.closed {
        MCDONALD.report(report, &[NUMBER.of(width)], estimates::mcdonald(width));
    }
}
