//! The open end of a rectangular or circular guide, and a slot.

use super::drawing::report_mouth_field;
use super::radiator::Radiator;
use super::{check_cutoff_old, electrical, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, frequency_input, refuse_old, section, size_input,
};
use crate::calculators::patterns::cuts::scale_inputs;
use crate::math::decibels;
use crate::physics::apertures::{Backing, ConicalHorn, Mouth, PyramidalHorn, Slot, TE11, Wall};
use crate::physics::constants::VACUUM_IMPEDANCE;
use crate::texts::message;
use crate::units::{AREA, FRACTION, FREQUENCY, GAIN, IMPEDANCE, LENGTH, NUMBER};
use std::f64::consts::{FRAC_PI_2, PI};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "open-waveguide",
    topic: crate::texts::open_waveguide::TOPIC_APERTURES,
    texts: crate::texts::open_waveguide::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::open_waveguide::PRESET_WR_90,
            inputs: &[("frequency", "10 GHz"), ("width", "22.86 mm"), ("height", "10.16 mm")],
        },
        Preset {
            name: crate::texts::open_waveguide::PRESET_CAN,
            inputs: &[("frequency", "2.44 GHz"), ("shape", "circular"), ("diameter", "90 mm")],
        },
        Preset {
            name: crate::texts::open_waveguide::PRESET_SLOT,
            inputs: &[("shape", "slot")],
        },
    ],
    compute,
};

/// In wavelengths.
const SIZES: [f64; 2] = [0.01, 10.0];
/// The diameter at which TM01, the next mode of a round guide, propagates.
const TM01_DIAMETER: f64 = 0.7655;
/// Below this β/k, within 9 % of the cutoff frequency, a round mouth reflects more than a quarter of the field.
const NEAR_CUTOFF: f64 = 0.4;

fn inputs() -> Vec<Input> {
    let size = |key, from, to, default, shape| {
        size_input(key, from, to).default(default).when_old("shape", shape)
    };
    let inputs = [
        frequency_input("1 GHz", "40 GHz", "10 GHz"),
        Input::choice("shape", &["rectangular", "circular", "slot"]),
        size("width", "0.52 λ", "1.5 λ", "22.86 mm", &["rectangular"]),
        size("height", "0.1 λ", "1 λ", "10.16 mm", &["rectangular"]),
        size("diameter", "0.6 λ", "1.5 λ", "0.72 λ", &["circular"]),
        size("slot_length", "0.2 λ", "0.8 λ", "0.5 λ", &["slot"]),
        size("slot_width", "0.002 λ", "0.05 λ", "0.01 λ", &["slot"]),
        Input::choice("flange", &["none", "ground"])
            .when_old("shape", &["rectangular", "circular"]),
        Input::choice("slot_sides", &["both", "one"]).when_old("shape", &["slot"]),
    ];
    [section("opening", inputs), section("pattern", scale_inputs("30 dB"))].concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let round = job.choice("shape") == "circular";
    let (sides, cutoff, key) = match job.choice("shape") {
        "slot" => return slot(job, report),
        "circular" => ([electrical(job, "diameter", SIZES)?; 2], TE11 / PI, "diameter"),
        _ => ([electrical(job, "width", SIZES)?, electrical(job, "height", SIZES)?], 0.5, "width"),
    };
    check_cutoff_old(job, key, sides[0], cutoff)?;
    if if round { sides[0] > TM01_DIAMETER } else { sides[0] > 1.0 || sides[1] > 0.5 } {
        report.warn("warning-higher-modes");
    }
    let (admittance, is_open) =
        ((1.0 - (cutoff / sides[0]).powi(2)).sqrt(), job.choice("flange") == "none");
    if admittance < NEAR_CUTOFF {
        report.warn("warning-much-reflected");
    }
    let backing = if is_open { Backing::Open(admittance) } else { Backing::Ground };
    let mouth = match round {
        true => ConicalHorn {
            wall: Wall::Smooth,
            diameter: sides[0],
            slant_length: f64::INFINITY,
        }
        .mouth_at(f64::INFINITY, backing),
        false => PyramidalHorn::open_guide(sides).mouth_at(f64::INFINITY, backing),
    };
    let textbook = GAIN.of(decibels(mouth.directivity()));
    let is_exact = round && is_open;
    let radiator = Radiator::of_horn(
        job,
        if is_exact { Mouth::open_pipe(sides[0]) } else { mouth.normalised() },
    );
    radiator.report_values(job, report, ["e", "h"]);
    let area =
        AREA.of(sides[0] * sides[1] * wavelength(job).powi(2) * if round { PI / 4.0 } else { 1.0 });
    let efficiency = if round { Wall::Smooth.efficiency(0.0) } else { 8.0 / (PI * PI) };
    report.group_old("guide");
    report.value_old("cutoff_frequency", FREQUENCY.of(job.number("frequency") * cutoff / sides[0]));
    report.value_old("wave_impedance", IMPEDANCE.of(VACUUM_IMPEDANCE / admittance));
    report.value_old("taper_efficiency", FRACTION.of(efficiency));
    report.group_old("estimates");
    report.value_old("textbook_directivity", textbook).estimates_old("directivity").headline();

    let (size, factor) =
        ([area, NUMBER.of(efficiency), LENGTH.of(wavelength(job))], NUMBER.of(admittance));
    let step = report.step_old("admittance", r"y = \sqrt{1 - \left(\frac{`f_c`}{`f`}\right)^2}");
    step.given(
        &[job.number("frequency") * cutoff / sides[0], job.number("frequency")]
            .map(|hertz| FREQUENCY.of(hertz)),
    )
    .gives(factor);
    let mismatch = if is_open { r" \cdot \frac{(1 + `y`)^2}{4 \cdot `y`}" } else { "" };
    let step = report.step_old(
        "textbook",
        &format!(r"D_A = 10\log_{{10}}\left(\frac{{4\pi \cdot `A` \cdot `\eta`}}{{`\lambda`^2}}{mismatch}\right)"),
    );
    step.given(&[&size[..], &[factor][..usize::from(is_open)]].concat())
        .gives(textbook)
        .note(job.say("note-textbook"));
    report_integral_step(report, &radiator);
    match round {
        true => radiator.offer_as_feed(
            job,
            report,
            None,
            "circular-waveguide",
            &[("guide_diameter", sides[0])],
        ),
        false => radiator.offer_as_feed(
            job,
            report,
            None,
            "open-waveguide",
            &[("guide_width", sides[0]), ("guide_height", sides[1])],
        ),
    };
    if job.wants_figures {
        radiator.report_figures(job, report);
        report_mouth_field(job, report, sides, round, &|x, y| {
            if round { Wall::Smooth.field(x, y) } else { [0.0, (FRAC_PI_2 * x).cos()] }
        });
    }
    Ok(())
}

fn report_integral_step(report: &mut Report, radiator: &Radiator) {
    let formula = r"D = 10\log_{10}\frac{4\pi\,U_\text{max}}{\oint U\,d\Omega}";
    report.step_old("pattern-directivity", formula).gives(GAIN.of(decibels(radiator.peak)));
}

fn slot(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (length, width) = (
        electrical(job, "slot_length", [0.05, 0.95])?,
        electrical(job, "slot_width", [1e-6, 0.2])?,
    );
    if width > length / 4.0 {
        return Err(refuse_old(
            "slot_width",
            message("error-slot-too-wide").with("limit", LENGTH.of(length / 4.0 * wavelength(job))),
        ));
    } else if length > 0.7 || width > length / 10.0 {
        report.warn("warning-slot-impedance");
    }
    let slot = Slot {
        length,
        width,
        both_sides: job.choice("slot_sides") == "both",
    };
    let radiator = Radiator::of_horn(job, slot.far_field());
    radiator.report_values(job, report, ["e", "h"]);
    let [own, dipole] =
        [slot.impedance(), slot.dipole_impedance()].map(|impedance| IMPEDANCE.of(impedance));
    report.group_old("babinet");
    report.complex_old("impedance", own).headline();
    report.complex_old("dipole_impedance", dipole).headline();
    let formula =
        format!(r"Z = \frac{{`\eta_0`^2}}{{{} \cdot `Z_d`}}", if slot.both_sides { 4 } else { 2 });
    report
        .step_old("booker", &formula)
        .given(&[IMPEDANCE.of(VACUUM_IMPEDANCE), dipole])
        .gives(own)
        .note(job.say("note-booker"));
    report_integral_step(report, &radiator);
    if job.wants_figures {
        radiator.report_figures(job, report);
    }
    Ok(())
}
