//! A conical horn whose apex is the focus of a paraboloid that closes its mouth at a right angle.

use super::{SOLVED, blame_frequency, conditions, focal_rays, pattern_figures, report_beam};
use crate::calculators::frame::*;
use crate::calculators::reflectors::aperture::Aperture;
use crate::calculators::reflectors::dish;
use crate::calculators::reflectors::section::{Section, at, meridian};
use crate::calculators::reflectors::solid::{self, Horn};
use crate::calculators::reflectors::solved::{Solved, ViewInputs};
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::{Ink, Plot, Stroke};
use crate::math::progress::stage;
use crate::physics::apertures::Wall;
use crate::physics::constants::wavelength;
use crate::physics::far_field::Polarization;
use crate::physics::reflectors::forms::horn_reflector::{HornReflector, solve};
use crate::physics::reflectors::{Paraboloid, Shadow};
use crate::texts::horn_reflector as text;
use crate::units::*;

calculator! {
    id: "horn-reflector",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum WallKind { Smooth = "smooth", Corrugated = "corrugated" }
}

inputs! {
    struct Inputs {
        [text::SECTION_HORN]
        frequency: f64 = dish::frequency(),
        diameter: f64 = number(LENGTH, "0.2 m", "10 m").default("1 m").positive(),
        flare_angle: f64 = number(ANGLE, "5°", "25°").default("16°").within(1.0, 35.0),
        wall: WallKind = choice(),
        polarization: Polarization = choice(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_RELAY,
        inputs: &[("frequency", "6 GHz"), ("diameter", "2.4 m")],
    },
    Preset {
        name: text::PRESET_CORRUGATED,
        inputs: &[
            ("wall", "corrugated"),
            ("frequency", "30 GHz"),
            ("diameter", "0.5 m"),
            ("polarization", "rhcp"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let horn = horn(inputs)?;
    dish::warn_if_small(report, horn.diameter, wavelength(inputs.frequency));
    let conditions = conditions(report, inputs.frequency, inputs.polarization, &inputs.losses)?;
    let antenna = horn.antenna(&conditions);
    let progress = stage(job.progress, 0.0, SOLVED);
    let beamed = solve(&antenna, &conditions, &progress).map_err(blame_frequency)?;

    let solved = report_beam(job, report, &beamed, &inputs.view, inputs.frequency)?;
    report.headline(text::VALUE_CROSS_POLAR_LEVEL);
    report_geometry(report, &horn);
    solved.efficiency_values(report);
    estimates(report, &horn, antenna.squint());
    solved.working(job, report, &inputs.losses);

    report.figure(text::FIGURE_RAYS, || section(job, &horn));
    pattern_figures(job, report, &solved, &inputs.view)?;
    report.figure(text::FIGURE_APERTURE_FIELD, || {
        aperture_field(job, &antenna.dish, &solved, inputs.polarization)
    });
    report.figure(text::FIGURE_SURFACES_3D, || {
        let optics = &beamed.optics;
        solid::draw(job, optics, &[Horn::of(&antenna.feed)], &|x, y| optics.direct_ray(x, y))
    });
    Ok(())
}

fn horn(inputs: &Inputs) -> Result<HornReflector, Stop> {
    Ok(HornReflector {
        diameter: dish::checked_diameter(inputs.diameter, wavelength(inputs.frequency))?,
        flare: inputs.flare_angle.to_radians(),
        wall: match inputs.wall {
            WallKind::Smooth => Wall::Smooth,
            WallKind::Corrugated => Wall::Corrugated,
        },
    })
}

fn report_geometry(report: &mut Report, horn: &HornReflector) {
    let focal_length = LENGTH.of(horn.dish().focal_length);
    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_FOCAL_LENGTH, focal_length);
    report.value(text::VALUE_OVERALL_LENGTH, LENGTH.of(horn.overall_length()));
    report.value(text::VALUE_SPACE_TAPER, DECIBELS.of(horn.space_taper()));
    report.work(
        text::STEP_FOCAL_LENGTH,
        r"F = \frac{`D`}{4\tan `\alpha`}",
        &[LENGTH.of(horn.diameter), degrees(horn.flare)],
        focal_length,
    );
}

fn estimates(report: &mut Report, horn: &HornReflector, squint: Option<f64>) {
    report.group(text::GROUP_ESTIMATES);
    let efficiency = FRACTION.of(horn.mode_efficiency());
    report
        .value(text::VALUE_MODE_EFFICIENCY, efficiency)
        .estimates(text::VALUE_APERTURE_EFFICIENCY);
    if let Some(squint) = squint {
        report.value(text::VALUE_TEXTBOOK_SQUINT, degrees(squint)).estimates(text::VALUE_BEAM_Y);
    }
}

fn section(job: &Job, horn: &HornReflector) -> Plot {
    let dish = horn.dish();
    let (near, far) = dish.rim();
    let front = dish.point(far, 0.0).z + 0.3 * dish.diameter;
    let beyond = front + 0.1 * dish.diameter;
    // The outer wall ends where the beam leaves through it.
    let opening = at(dish.focal_length + near * horn.flare.tan(), near);
    let walls =
        [dish.point(near, 0.0), dish.focus(), opening, at(front - 0.2 * dish.diameter, near)];

    let mut section = Section::new(job, far);
    section.rays(&focal_rays(&dish, front, 9));
    section.line(text::SERIES_WALLS, Ink::Strong, Stroke::Solid, &walls);
    section.reflector(&meridian(&dish));
    section.span("D", at(beyond, near), at(beyond, far));
    section.angle("2α", dish.focus(), 0.4 * near, [dish.angle_to(near), dish.angle_to(far)]);
    section.point(text::MARK_FOCUS, dish.focus());
    section.finish()
}

fn aperture_field(job: &Job, dish: &Paraboloid, solved: &Solved, co: Polarization) -> Plot {
    let aperture = Aperture::new(dish.radius(), dish.offset, Shadow::default(), 41);
    aperture.field_map(job, &solved.optics.aperture_samples(&aperture.points, solved.peak()), co)
}
