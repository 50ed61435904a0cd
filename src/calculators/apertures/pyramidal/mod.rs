//! Pyramidal and sectoral horns.

mod figures;
mod labels;

use super::as_feed::{self, Feed};
use super::pattern::{
    NamedPattern, PlaneNames, report_integrated_directivity, report_phase_centres,
};
use super::{LARGEST_HORN, Wavelength, check_cutoff};
use crate::calculators::frame::*;
use crate::calculators::patterns::cuts::ScaleInputs;
use crate::math::{decibels, from_decibels};
use crate::physics::apertures::{CrossSection, FlaredPlanes, MouthPattern, Plane, PyramidalHorn};
use crate::texts::pyramidal_horn as text;
use crate::units::{FRACTION, GAIN, NUMBER};
use labels::labels;
use std::f64::consts::TAU;

calculator! {
    id: "pyramidal-horn",
    topic: text::TOPIC_APERTURES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    impl FlaredPlanes {
        "pyramidal" => FlaredPlanes::Both,
        "e-plane" => FlaredPlanes::Only(Plane::E),
        "h-plane" => FlaredPlanes::Only(Plane::H),
    }
}

inputs! {
    struct Inputs {
        [text::SECTION_HORN]
        frequency: f64 = frequency("1 GHz", "40 GHz").default("10 GHz"),
        kind: FlaredPlanes = choice(),
        flare_length: Option<f64> = size("1 λ", "40 λ").designed().default("230 mm"),
        target_gain: Option<f64> =
            number(GAIN, "10 dBi", "28 dBi").within(0.0, 60.0).instead_of(Self::flare_length),
        aperture_width: Option<f64> = mouth_side(Plane::H).default("124 mm"),
        aperture_height: Option<f64> = mouth_side(Plane::E).default("92 mm"),
        [text::SECTION_GUIDE]
        guide_width: f64 = size("0.55 λ", "1 λ").default("22.86 mm"),
        guide_height: f64 = size("0.1 λ", "0.5 λ").default("10.16 mm"),
        [text::SECTION_PATTERN]
        scale: ScaleInputs = ScaleInputs::declare("50 dB"),
    }
}

fn mouth_side(plane: Plane) -> Input {
    let kinds = [FlaredPlanes::Both, FlaredPlanes::Only(plane)];
    size("1 λ", "10 λ").designed().along_with(Inputs::flare_length).when(Inputs::kind, &kinds)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_X_BAND,
        inputs: &[
            ("aperture_width", "124 mm"),
            ("aperture_height", "92 mm"),
            ("flare_length", "230 mm"),
        ],
    },
    Preset {
        name: text::PRESET_OPTIMUM,
        inputs: &[("frequency", "11 GHz"), ("target_gain", "22.6 dBi")],
    },
    Preset {
        name: text::PRESET_SECTORAL,
        inputs: &[("kind", "e-plane"), ("aperture_height", "2.75 λ"), ("flare_length", "5.3 λ")],
    },
];

/// The least and greatest side of the guide.
const GUIDE_SIZES: [f64; 2] = [0.01, 10.0];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = Wavelength { frequency: inputs.frequency };
    let horn = read(inputs, wavelength)?;
    let pattern = MouthPattern::new(horn.far_field());
    let named = NamedPattern::new(job, &pattern, PlaneNames::ByField);

    report.warn_if(horn.is_too_wide(), text::WARNING_WIDE_FLARE);
    let has_higher_modes = CrossSection::Rectangular(horn.guide).has_higher_modes();
    report.warn_if(has_higher_modes, text::WARNING_HIGHER_MODES);
    named.report_beam(report, wavelength);
    report_integrated_directivity(report, &pattern);
    report
        .value(text::VALUE_APERTURE_EFFICIENCY, FRACTION.of(horn.aperture_efficiency()))
        .headline();
    report.derived(Inputs::target_gain, decibels(pattern.directivity));
    flare_values(report, wavelength, &horn);
    report_phase_centres(report, &pattern, wavelength);
    work_lags(inputs, job, report, wavelength, &horn);
    work_directivity(job, report, wavelength, &horn, &pattern);
    as_feed::offer(report, wavelength, &pattern, &Feed::Pyramidal(horn), None);

    report.figure(text::FIGURE_DRAWING, || figures::sketch(job, wavelength, &horn, &pattern.mouth));
    named.report_figures(job, report, &inputs.scale)?;
    for flare in horn.flares() {
        report.figure(labels(flare.plane).universal, || figures::universal_patterns(job, flare));
    }
    let directivity = pattern.mouth.directivity();
    let gain_curves = || figures::gain_curves(job, wavelength, &horn, directivity);
    report.figure(text::FIGURE_GAIN_CURVES, gain_curves);
    Ok(())
}

fn read(inputs: &Inputs, wavelength: Wavelength) -> Result<PyramidalHorn, Stop> {
    let guide = [
        wavelength.size(Inputs::guide_width, inputs.guide_width, GUIDE_SIZES)?,
        wavelength.size(Inputs::guide_height, inputs.guide_height, GUIDE_SIZES)?,
    ];
    let section = CrossSection::Rectangular(guide);
    check_cutoff(Inputs::guide_width, inputs.frequency, section.width(), section.cutoff_width())?;
    if let Some(gain) = inputs.target_gain {
        return design(guide, inputs.kind, gain);
    }
    let [guide_width, guide_height] = guide;
    let mouth = [
        read_side(wavelength, Inputs::aperture_width, inputs.aperture_width, guide_width)?,
        read_side(wavelength, Inputs::aperture_height, inputs.aperture_height, guide_height)?,
    ];
    let lengths = [PyramidalHorn::shortest_length(guide, mouth).max(0.01), 1e5];
    let length = wavelength.size(Inputs::flare_length, inputs.flare_length.needed()?, lengths)?;
    Ok(PyramidalHorn { guide, mouth, length })
}

/// A side of the mouth, which is the `guide`'s in a plane that has no flare.
fn read_side(
    wavelength: Wavelength,
    input: Key,
    metres: Option<f64>,
    guide: f64,
) -> Result<f64, Stop> {
    let Some(metres) = metres else { return Ok(guide) };
    // The guide's side, typed in another unit, may round to just below it.
    Ok(wavelength.size(input, metres, [guide * (1.0 - 1e-9), LARGEST_HORN])?.max(guide))
}

/// For a `gain` in dBi.
fn design(guide: [f64; 2], flared: FlaredPlanes, gain: f64) -> Result<PyramidalHorn, Stop> {
    PyramidalHorn::optimum(guide, flared, from_decibels(gain)).ok_or_else(|| {
        let [low, high] =
            PyramidalHorn::gain_range(guide, flared).map(|gain| GAIN.of(decibels(gain)));
        refuse(Inputs::target_gain, text::ERROR_GAIN_RANGE.with("low", low).with("high", high))
    })
}

fn flare_values(report: &mut Report, wavelength: Wavelength, horn: &PyramidalHorn) {
    let [width, height] = horn.mouth;
    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_APERTURE_WIDTH, wavelength.length(width));
    report.value(text::VALUE_APERTURE_HEIGHT, wavelength.length(height));
    report.value(text::VALUE_FLARE_LENGTH, wavelength.length(horn.length));
    for flare in horn.flares() {
        report.value(labels(flare.plane).slant_length, wavelength.length(flare.slant_length()));
        report.value(labels(flare.plane).flare_angle, degrees(flare.half_angle()));
    }

    report.group(text::GROUP_PHASE);
    for flare in horn.flares() {
        report.value(labels(flare.plane).phase_error, degrees(TAU * flare.lag()));
        report.value(labels(flare.plane).phase_efficiency, FRACTION.of(flare.phase_efficiency()));
    }
}

fn work_lags(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    wavelength: Wavelength,
    horn: &PyramidalHorn,
) {
    for flare in horn.flares() {
        let step = report.work(
            labels(flare.plane).lag_step,
            labels(flare.plane).lag_formula,
            &[flare.mouth, flare.guide, 1.0, flare.length].map(|size| wavelength.length(size)),
            NUMBER.of(flare.lag()),
        );
        if inputs.target_gain.is_some() {
            step.note(job.say(text::NOTE_OPTIMUM));
        }
    }
}

fn work_directivity(
    job: &Job,
    report: &mut Report,
    wavelength: Wavelength,
    horn: &PyramidalHorn,
    pattern: &MouthPattern,
) {
    let formula = concat!(
        r"D = 10\log_{10}\left(\frac{4\pi \cdot `A` \cdot `B`}{`\lambda`^2} \cdot ",
        r"\frac{8}{\pi^2} \cdot `\eta_h` \cdot `\eta_e`\right)",
    );
    let [width, height] = horn.mouth;
    let given = [
        wavelength.length(width),
        wavelength.length(height),
        wavelength.length(1.0),
        NUMBER.of(horn.flare(Plane::H).phase_efficiency()),
        NUMBER.of(horn.flare(Plane::E).phase_efficiency()),
    ];
    let on_axis = GAIN.of(decibels(pattern.mouth.directivity()));
    report.work(text::STEP_DIRECTIVITY, formula, &given, on_axis).note(job.say(text::NOTE_FRESNEL));
}
