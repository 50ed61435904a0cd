//! A flat aperture with a chosen distribution.

use super::radiator::Radiator;
use super::{electrical, forming, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, frequency_input, section, size_input,
};
use crate::calculators::patterns::cuts::scale_inputs;
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::math::{decibels, round_below};
use crate::physics::apertures::{Distribution, Outline, PlainAperture};
use crate::physics::far_field::Direction;
use crate::physics::patterns::Pointwise;
use crate::units::{ANGLE, AREA, DECIBELS, FRACTION, GAIN, LENGTH, NUMBER};
use std::f64::consts::PI;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "aperture",
    topic: crate::texts::aperture::TOPIC_APERTURES,
    texts: crate::texts::aperture::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::aperture::PRESET_DISH,
            inputs: &[
                ("distribution", "pedestal"),
                ("edge_taper", "-10 dB"),
                ("blockage_ratio", "12 %"),
            ],
        },
        Preset {
            name: crate::texts::aperture::PRESET_COSINE,
            inputs: &[("shape", "rectangular"), ("distribution", "cosine"), ("tapered_sides", "x")],
        },
        Preset {
            name: crate::texts::aperture::PRESET_TAYLOR,
            inputs: &[("distribution", "taylor")],
        },
        Preset {
            name: crate::texts::aperture::PRESET_DEFOCUSED,
            inputs: &[("phase_error", "135°")],
        },
    ],
    compute,
};

/// In wavelengths.
const SIZES: [f64; 2] = [0.1, 1000.0];
const SMALLEST_TRUSTED: f64 = 2.0;

fn inputs() -> Vec<Input> {
    let side = |key, default, shape| {
        size_input(key, "2 λ", "100 λ").default(default).when_old("shape", shape)
    };
    let outline = [
        frequency_input("1 GHz", "100 GHz", "10 GHz"),
        Input::choice("shape", &["circular", "rectangular"]),
        side("diameter", "60 cm", &["circular"]),
        side("width", "60 cm", &["rectangular"]),
        side("height", "30 cm", &["rectangular"]),
    ];
    let field = [
        Input::choice(
            "distribution",
            &["uniform", "cosine", "triangular", "pedestal", "gaussian", "taylor"],
        ),
        Input::choice("tapered_sides", &["both", "x", "y"]).when_old("shape", &["rectangular"]),
        Input::number("edge_taper", DECIBELS, "-30 dB", "0 dB")
            .default("-10 dB")
            .within(-200.0, 0.0)
            .when_old("distribution", &["pedestal", "gaussian"]),
        Input::number("order", NUMBER, "1", "4")
            .default("1")
            .within(0.5, 10.0)
            .when_old("distribution", &["pedestal", "cosine"]),
        Input::number("design_side_lobe", DECIBELS, "-50 dB", "-20 dB")
            .default("-30 dB")
            .within(-80.0, -18.0)
            .when_old("distribution", &["taylor"]),
        Input::integer("nbar", "2", "10")
            .default("5")
            .within(2.0, 16.0)
            .when_old("distribution", &["taylor"]),
        Input::number("phase_error", ANGLE, "0°", "360°").default("0°").within(-1800.0, 1800.0),
        Input::number("blockage_ratio", FRACTION, "0 %", "50 %").default("0 %").within(0.0, 0.95),
    ];
    [
        section("aperture", outline),
        section("field", field),
        forming::inputs(),
        section("pattern", scale_inputs("50 dB")),
    ]
    .concat()
}

fn read(job: &Job) -> Result<PlainAperture, Stop> {
    let (round, sides) = (job.choice("shape") == "circular", job.choice("tapered_sides"));
    let outline = match round {
        true => Outline::Circle { diameter: electrical(job, "diameter", SIZES)? },
        false => Outline::Rectangle {
            sides: [electrical(job, "width", SIZES)?, electrical(job, "height", SIZES)?],
            tapered: [sides != "y", sides != "x"],
        },
    };
    let edge = || 10f64.powf(job.number("edge_taper") / 20.0);
    let distribution = match job.choice("distribution") {
        "cosine" => Distribution::Cosine { order: job.number("order") },
        "triangular" => Distribution::Triangular,
        "pedestal" => Distribution::Pedestal { edge: edge(), order: job.number("order") },
        "gaussian" => Distribution::Gaussian { edge: edge() },
        "taylor" => {
            Distribution::taylor(job.number("design_side_lobe"), job.number("nbar") as usize, round)
        }
        _ => Distribution::Uniform,
    };
    Ok(PlainAperture {
        outline,
        distribution,
        lag: job.number("phase_error") / 360.0,
        blocked: job.number("blockage_ratio"),
    })
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.hold_caveat_old(job.number("phase_error") != 0.0, "phase-error");
    let (aperture, wavelength) = (read(job)?, wavelength(job));
    let [width, height] = aperture.sides();
    if width.min(height) < SMALLEST_TRUSTED {
        report.warn("warning-small-aperture");
    }
    let mut radiator = Radiator::new(job, aperture.mouth(), ["series-yz", "series-xz"]);
    radiator.report_values(job, report, ["yz", "xz"]);
    report.value_old("null_width_xz", ANGLE.of(radiator.cuts[1].lobes.null_width()));
    report.value_old("null_width_yz", ANGLE.of(radiator.cuts[0].lobes.null_width()));
    report.value_old("beamwidth_factor", ANGLE.of(radiator.cuts[1].lobes.beamwidth() * width));

    let (total, [taper, blockage, phase]) = (aperture.efficiency(), aperture.factors());
    let (area, ideal) =
        (AREA.of(aperture.area() * wavelength * wavelength), 4.0 * PI * aperture.area());
    report.group_old("efficiency");
    report.value_old("aperture_efficiency", FRACTION.of(total)).headline();
    report.value_old("taper_efficiency", FRACTION.of(taper));
    report.value_old("blockage_efficiency", FRACTION.of(blockage));
    report.value_old("phase_efficiency", FRACTION.of(phase));
    report.value_old("ideal_gain", GAIN.of(decibels(ideal)));
    report.value_old("area", area);
    let step = report.step_old(
        "aperture-efficiency",
        r"\eta = \frac{\left|\iint_{A - A_b} E\,dA\right|^2}{A\iint |E|^2\,dA}",
    );
    step.gives(FRACTION.of(total)).note(job.say("note-aperture-efficiency"));
    let step = report
        .step_old("directivity", r"D = 10\log_{10}\frac{4\pi \cdot `A` \cdot `\eta`}{`\lambda`^2}");
    step.given(&[area, NUMBER.of(total), LENGTH.of(wavelength)])
        .gives(GAIN.of(decibels(ideal * total)));

    if job.wants_figures {
        radiator.cuts.swap(0, 1);
        radiator.report_figures(job, report);
        report_distribution(job, report, &aperture);
        if aperture.blocked > 0.0 {
            report_blockage(
                job,
                report,
                &PlainAperture { blocked: 0.0, ..aperture.clone() },
                &radiator,
            );
        }
    }
    forming::report(job, report, &aperture, &radiator.mouth)
}

fn report_distribution(job: &Job, report: &mut Report, aperture: &PlainAperture) {
    let (half, wavelength) = (aperture.sides()[0] / 2.0, wavelength(job));
    let lit = |x: f64| {
        if x.abs() > half || x.abs() < aperture.blocked * half {
            0.0
        } else {
            aperture.field(x, 0.0).norm()
        }
    };
    let curve = Series::traced(
        job.say("axis-relative-field"),
        Ink::Blue,
        [-1.08 * half, 1.08 * half],
        433,
        &|x| [x * wavelength, lit(x)],
    );
    let chart = Chart::new(
        Axis::scaled("x".into(), &LENGTH.unit_for(half * wavelength)),
        Axis::new(job.say("axis-relative-field"), ""),
    );
    report.figure_old(
        "distribution",
        Plot::Cartesian(chart.with(curve.stroke(Stroke::Filled)).in_axis_units()),
    );
}

/// The field of the blocked aperture is that of the whole less that of the blocked part.
fn report_blockage(job: &Job, report: &mut Report, open: &PlainAperture, blocked: &Radiator) {
    let (whole, reach) = (open.mouth(), round_below(250.0 / open.sides()[0]).min(90.0));
    let reference = PlainAperture { lag: 0.0, ..open.clone() }.mouth().directivity().sqrt();
    let turn = whole.toward(Direction::new(0.0, 0.0)).y.arg();
    let field = |mouth: &dyn Pointwise, angle: f64| {
        (mouth.toward(Direction::new(angle.to_radians(), 0.0)).y
            * num_complex::Complex64::cis(-turn))
        .re / reference
    };
    let curve = |name: &str, ink, part: &dyn Fn(f64) -> f64| {
        Series::traced(job.say(name), ink, [-reach, reach], 401, &|angle| [angle, part(angle)])
    };
    let chart = Chart::new(
        Axis::new(job.say("axis-angle"), "°"),
        Axis::new(job.say("axis-relative-field"), ""),
    )
    .with(curve("series-whole", Ink::Strong, &|angle| field(&whole, angle)).stroke(Stroke::Dashed))
    .with(curve("series-blocked-part", Ink::Orange, &|angle| {
        field(&whole, angle) - field(&*blocked.mouth, angle)
    }))
    .with(curve("series-difference", Ink::Blue, &|angle| field(&*blocked.mouth, angle)));
    report.figure_old("blockage", Plot::Cartesian(chart));
}
