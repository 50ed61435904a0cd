//! A conical horn whose apex is the focus of a paraboloid that closes its mouth at a right angle.

use super::{Losses, report_beam, report_patterns, wavelength};
use crate::calculators::frame::{Calculator, Input, Job, Preset, Report, Stop, degrees, section};
use crate::calculators::patterns::{polarization, polarization_input};
use crate::calculators::reflectors::aperture::Aperture;
use crate::calculators::reflectors::section::{GAP, Section, at, meridian};
use crate::calculators::reflectors::{dish, solid, solved, surface};
use crate::figure::{Ink, Stroke};
use crate::math::progress::stage;
use crate::math::quadrature::gauss_legendre;
use crate::math::{decibels, linspace};
use crate::physics::apertures::Wall;
use crate::physics::far_field::{Direction, Field};
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::{Fed, PatternFeed};
use crate::physics::reflectors::{Paraboloid, Shadow, SingleReflector};
use crate::units::{ANGLE, DECIBELS, FRACTION, LENGTH};
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "horn-reflector",
    topic: crate::texts::horn_reflector::TOPIC_REFLECTORS,
    texts: crate::texts::horn_reflector::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::horn_reflector::PRESET_RELAY,
            inputs: &[("frequency", "6 GHz"), ("diameter", "2.4 m")],
        },
        Preset {
            name: crate::texts::horn_reflector::PRESET_CORRUGATED,
            inputs: &[
                ("wall", "corrugated"),
                ("frequency", "30 GHz"),
                ("diameter", "0.5 m"),
                ("polarization", "rhcp"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let horn = [
        Input { key: "frequency", ..dish::frequency() },
        Input::number("diameter", LENGTH, "0.2 m", "10 m").default("1 m").positive(),
        Input::number("flare_angle", ANGLE, "5°", "25°").default("16°").within(1.0, 35.0),
        Input::choice("wall", &["smooth", "corrugated"]),
        polarization_input(),
    ];
    [
        section("horn", horn),
        section("losses", surface::LossInputs::declare().into_inputs()),
        section("pattern", solved::ViewInputs::declare().into_inputs()),
    ]
    .concat()
}

/// The guide's mode as a spherical wave that fills the cone, mapped as the paraboloid maps it.
fn cone_wave(wall: Wall, flare: f64) -> PatternFeed {
    let share = move |theta: f64| (theta / 2.0).tan() / (flare / 2.0).tan();
    let spreading = |theta: f64| (theta / 2.0).cos().powi(-2);
    let density =
        |theta: f64| wall.harmonics(share(theta)).power() * spreading(theta).powi(2) * theta.sin();
    let scale = (2.0
        / gauss_legendre(24, 0.0, flare)
            .into_iter()
            .map(|(theta, weight)| weight * density(theta))
            .sum::<f64>())
    .sqrt();
    let far = move |direction: Direction| {
        let [theta, phi] = direction.angles();
        let size = if share(theta) <= 1.000_1 {
            scale * spreading(theta)
        } else {
            return Field::default();
        };
        let [x, y] = wall.field(share(theta) * phi.cos(), share(theta) * phi.sin());
        Field { x: x.into(), y: y.into() } * size
    };
    PatternFeed {
        far: Arc::new(far),
        near: None,
        range: 1.0,
        phase_centre: 0.0,
        roughness: 0.0,
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (diameter, flare) = (
        dish::checked_diameter(job.number("diameter"), job.wavelength.unwrap_or(f64::NAN))?,
        job.radians("flare_angle"),
    );
    let focal_length = diameter / (4.0 * flare.tan());
    let dish = Paraboloid {
        diameter,
        focal_length,
        offset: 2.0 * focal_length / flare.cos(),
    };
    let wall = if job.choice("wall") == "smooth" { Wall::Smooth } else { Wall::Corrugated };
    dish::warn_if_small(report, diameter, wavelength(job));
    let antenna = Fed {
        antenna: SingleReflector::new(
            wavelength(job),
            dish,
            FeedModel::ShortDipole,
            polarization(job),
        ),
        pattern: Some(cone_wave(wall, flare)),
    };
    let losses = Losses::read(job, report)?;
    let beamed = losses.solve(
        job,
        losses.optics(job, Arc::new(dish), antenna.source()),
        None,
        &stage(job.progress, 0.0, 0.6),
    )?;
    let solved = report_beam(job, report, &beamed)?;
    report.headline_old("cross_polar_level");
    let (near, far) = dish.rim();
    report.group_old("geometry");
    report.value_old("focal_length", LENGTH.of(focal_length));
    report.value_old("overall_length", LENGTH.of(far));
    report.value_old(
        "space_taper",
        DECIBELS.of(2.0 * decibels((1.0 - flare.sin()) / (1.0 + flare.sin()))),
    );
    solved.efficiency_values(report);
    report.group_old("estimates");
    report
        .value_old("mode_efficiency", FRACTION.of(wall.efficiency(0.0)))
        .estimates_old("aperture_efficiency");
    report
        .value_old("textbook_squint", degrees(antenna.squint().unwrap_or(f64::NAN)))
        .estimates_old("beam_y");
    report.work_old(
        "focal-length",
        r"F = \frac{`D`}{4\tan `\alpha`}",
        &[LENGTH.of(diameter), degrees(flare)],
        LENGTH.of(focal_length),
    );
    solved.working(job, report, &job.read()?);
    if !job.wants_figures {
        return Ok(());
    }

    let (mut section, front) = (Section::new(job, far), dish.point(far, 0.0).z + 0.3 * diameter);
    let ray = |x: f64| [dish.focus(), dish.point(x, 0.0), at(front, x), GAP];
    section.rays(&linspace(near, far, 9).into_iter().flat_map(ray).collect::<Vec<_>>());
    // The outer wall ends where the beam leaves through it.
    let window = at(focal_length + near * flare.tan(), near);
    section.line(
        crate::texts::horn_reflector::SERIES_WALLS,
        Ink::Strong,
        Stroke::Solid,
        &[dish.point(near, 0.0), dish.focus(), window, at(front - 0.2 * diameter, near)],
    );
    section.reflector(&meridian(&dish));
    section.span("D", at(front + 0.1 * diameter, near), at(front + 0.1 * diameter, far));
    section.angle("2α", dish.focus(), 0.4 * near, [dish.angle_to(near), dish.angle_to(far)]);
    section.point(crate::texts::horn_reflector::MARK_FOCUS, dish.focus());
    report.figure_old("rays", section.finish());
    report_patterns(job, report, &solved)?;
    let aperture = Aperture::new(dish.radius(), dish.offset, Shadow::default(), 41);
    report.figure(crate::texts::reflectors::FIGURE_APERTURE_FIELD, || {
        aperture.field_map(
            job,
            &beamed.optics.aperture_samples(&aperture.points, solved.peak()),
            polarization(job),
        )
    });
    report.figure(crate::texts::reflectors::FIGURE_SURFACES_3D, || {
        solid::draw(
            job,
            &beamed.optics,
            &[solid::Horn { position: dish.focus(), axis: antenna.feed.axis() }],
            &|x, y| beamed.optics.direct_ray(x, y),
        )
    });
    Ok(())
}
