//! Smooth, corrugated and dual-mode conical horns, and the choke-ring feed.

mod design;
mod figures;

use super::Wavelength;
use super::as_feed::{self, Feed};
use super::mouth_field::MouthField;
use super::pattern::{
    NamedPattern, PlaneNames, report_integrated_directivity, report_phase_centres, work_integral,
};
use crate::calculators::frame::*;
use crate::calculators::patterns::cuts::ScaleInputs;
use crate::math::decibels;
use crate::physics::apertures::{ConicalHorn, CrossSection, DishRim, MouthPattern, Wall, wall};
use crate::texts::{conical_horn as text, explore};
use crate::units::{ANGLE, COUNT, DECIBELS, FRACTION, GAIN, NUMBER};
use std::f64::consts::TAU;

calculator! {
    id: "conical-horn",
    topic: text::TOPIC_APERTURES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum HornKind {
        Smooth = "smooth",
        Corrugated = "corrugated",
        Potter = "potter",
        ChokeRing = "choke-ring",
    }
}

const FLARED: &[HornKind] = &[HornKind::Smooth, HornKind::Corrugated, HornKind::Potter];

inputs! {
    struct Inputs {
        [text::SECTION_HORN]
        frequency: f64 = frequency("1 GHz", "100 GHz").default("12 GHz"),
        kind: HornKind = choice(),
        aperture_diameter: Option<f64> =
            size("1.3 λ", "12 λ").designed().default("100 mm").when(Self::kind, FLARED),
        target_gain: Option<f64> = number(GAIN, "12 dBi", "30 dBi")
            .within(0.0, 60.0)
            .instead_of(Self::aperture_diameter)
            .when(Self::kind, FLARED),
        edge_taper: Option<f64> = number(DECIBELS, "-20 dB", "-8 dB")
            .within(-60.0, 0.0)
            .instead_of(Self::aperture_diameter)
            .when(Self::kind, FLARED),
        slant_length: Option<f64> =
            size("2 λ", "60 λ").designed().default("220 mm").along_with(Self::aperture_diameter),
        phase_error: Option<f64> = number(ANGLE, "20°", "120°")
            .default("54°")
            .within(1.0, 180.0)
            .along_with(Self::edge_taper),
        guide_diameter: Option<f64> =
            size("0.6 λ", "1.2 λ").default("0.75 λ").when(Self::kind, &[HornKind::ChokeRing]),
        mode_ratio: Option<f64> =
            number(NUMBER, "0", "1.2").within(0.0, 3.0).when(Self::kind, &[HornKind::Potter]),
        [text::SECTION_DISH]
        dish_f_over_d: Option<f64> = number(NUMBER, "0.3", "4").within(0.26, 100.0),
        dish_half_angle: Option<f64> =
            number(ANGLE, "5°", "80°").within(0.25, 88.0).instead_of(Self::dish_f_over_d),
        [text::SECTION_PATTERN]
        scale: ScaleInputs = ScaleInputs::declare("50 dB"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_CORRUGATED,
        inputs: &[
            ("kind", "corrugated"),
            ("aperture_diameter", "100 mm"),
            ("slant_length", "220 mm"),
        ],
    },
    Preset {
        name: text::PRESET_OPTIMUM,
        inputs: &[("kind", "smooth"), ("target_gain", "20 dBi")],
    },
    Preset {
        name: text::PRESET_FOR_DISH,
        inputs: &[("kind", "corrugated"), ("edge_taper", "-12 dB"), ("dish_f_over_d", "0.8")],
    },
    Preset {
        name: text::PRESET_POTTER,
        inputs: &[("kind", "potter"), ("aperture_diameter", "4 λ"), ("slant_length", "18 λ")],
    },
    Preset {
        name: text::PRESET_CHOKE_RING,
        inputs: &[
            ("kind", "choke-ring"),
            ("frequency", "4 GHz"),
            ("guide_diameter", "56 mm"),
            ("dish_f_over_d", "0.4"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = Wavelength { frequency: inputs.frequency };
    let given_rim = design::read_rim(inputs, report);
    let horn = design::read_horn(inputs, wavelength, given_rim)?;
    let pattern = MouthPattern::new(horn.pattern());
    let named = NamedPattern::new(job, &pattern, PlaneNames::ByField);
    let rim = given_rim.or_else(|| pattern.usual_rim()).filter(|rim| rim.is_in_front());

    report.hold_caveat(horn.wall != Wall::Smooth, explore::HOLD_IDEAL_WALL);
    named.report_beam(report, wavelength);
    if horn.wall == Wall::ChokeRing {
        work_integral(report, &pattern);
    } else {
        report.warn_if(horn.is_too_wide(), text::WARNING_WIDE_FLARE);
        report_integrated_directivity(report, &pattern);
        report.derived(Inputs::target_gain, decibels(pattern.directivity));
        flare_values(report, wavelength, &horn);
        flare_working(inputs, job, report, wavelength, &horn);
    }
    report.group(text::GROUP_PHASE);
    report_phase_centres(report, &pattern, wavelength);
    wall_values(report, wavelength, &horn);
    if let Some(rim) = rim {
        dish_values(report, wavelength, &horn, &pattern, rim);
    }
    as_feed::offer(report, wavelength, &pattern, &Feed::Conical(horn, inputs.mode_ratio), rim);

    report.figure(text::FIGURE_DRAWING, || figures::sketch(job, wavelength, &horn, &pattern.mouth));
    named.report_figures(job, report, &inputs.scale)?;
    let outline = CrossSection::Circular(horn.diameter);
    let mouth = MouthField { outline, field: &|x, y| horn.wall.field(x, y) };
    report.figure(text::FIGURE_MOUTH_FIELD, || mouth.plot(job, wavelength));
    Ok(())
}

fn flare_values(report: &mut Report, wavelength: Wavelength, horn: &ConicalHorn) {
    report
        .value(text::VALUE_APERTURE_EFFICIENCY, FRACTION.of(horn.aperture_efficiency()))
        .headline();

    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_APERTURE_DIAMETER, wavelength.length(horn.diameter));
    report.value(text::VALUE_SLANT_LENGTH, wavelength.length(horn.slant_length));
    report.value(text::VALUE_FLARE_ANGLE, degrees(horn.half_angle()));

    report.group(text::GROUP_PHASE);
    report.value(text::VALUE_PHASE_ERROR, degrees(TAU * horn.lag()));
    report.value(text::VALUE_PHASE_EFFICIENCY, FRACTION.of(horn.phase_efficiency()));
}

fn flare_working(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    wavelength: Wavelength,
    horn: &ConicalHorn,
) {
    let diameter = wavelength.length(horn.diameter);
    let efficiency = horn.aperture_efficiency();
    let step = report.work(
        text::STEP_LAG,
        r"s = \frac{`d`^2}{8 \cdot `\lambda` \cdot `R`}",
        &[diameter, wavelength.length(1.0), wavelength.length(horn.slant_length)],
        NUMBER.of(horn.lag()),
    );
    if inputs.target_gain.is_some() {
        step.note(job.say(text::NOTE_OPTIMUM));
    }
    let formula = concat!(
        r"\eta = \frac{\left|\iint E_y\,e^{-j2\pi s(2\rho/d)^2}\,dA\right|^2}",
        r"{A\iint |\vec{E}|^2\,dA}",
    );
    report.work(text::STEP_APERTURE_EFFICIENCY, formula, &[], FRACTION.of(efficiency));
    report.work(
        text::STEP_DIRECTIVITY,
        r"D = 10\log_{10}\left[`\eta` \cdot \left(\frac{\pi \cdot `d`}{`\lambda`}\right)^2\right]",
        &[NUMBER.of(efficiency), diameter, wavelength.length(1.0)],
        GAIN.of(decibels(horn.directivity())),
    );
}

fn wall_values(report: &mut Report, wavelength: Wavelength, horn: &ConicalHorn) {
    let length = |size| wavelength.length(size);
    report.group(text::GROUP_WALL);
    match horn.wall {
        Wall::Smooth => {}
        Wall::Corrugated => {
            let depth = wall::corrugation_depth(horn.diameter);
            report.value(text::VALUE_CORRUGATION_DEPTH, length(depth));
            report
                .value(text::VALUE_FIRST_CORRUGATION_DEPTH, length(wall::FIRST_CORRUGATION_DEPTH));
            report.value(text::VALUE_CORRUGATION_PITCH, length(wall::CORRUGATION_PITCH));
            report.value(text::VALUE_CORRUGATION_WIDTH, length(wall::CORRUGATION_WIDTH));
            report.value(text::VALUE_CORRUGATION_COUNT, COUNT.of(horn.corrugation_count()));
        }
        Wall::DualMode(ratio) => {
            report.value(text::VALUE_MODE_RATIO, NUMBER.of(ratio));
            report.value(text::VALUE_SECOND_MODE_POWER, FRACTION.of(horn.wall.second_mode_power()));
        }
        Wall::ChokeRing => {
            report.value(text::VALUE_RING_DEPTH, length(wall::RING_DEPTH));
            report.value(text::VALUE_RING_PITCH, length(wall::RING_PITCH));
        }
    }
}

fn dish_values(
    report: &mut Report,
    wavelength: Wavelength,
    horn: &ConicalHorn,
    pattern: &MouthPattern,
    rim: DishRim,
) {
    let phase_centre = rim.best_phase_centre(horn, &pattern.mouth);
    report.group(text::GROUP_DISH);
    report.value(text::VALUE_DISH_F_OVER_D, NUMBER.of(rim.f_over_d()));
    report.value(text::VALUE_DISH_HALF_ANGLE, degrees(rim.half_angle));
    report.value(text::VALUE_EDGE_TAPER, DECIBELS.of(rim.edge_taper(&pattern.mouth)));
    report.value(text::VALUE_BEST_PHASE_CENTRE, wavelength.length(phase_centre));
}
