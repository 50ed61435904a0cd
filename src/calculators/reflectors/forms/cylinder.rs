//! A parabolic cylinder with a line feed, whose beam is a fan.

use super::{Losses, report_beam, report_patterns, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, refuse_old, section,
};
use crate::calculators::patterns::{polarization, polarization_input};
use crate::calculators::reflectors::section::{GAP, Section, at, meridian};
use crate::calculators::reflectors::{dish, solid, solved, surface};
use crate::figure::Plot;
use crate::math::linspace;
use crate::math::progress::stage;
use crate::physics::Vec3;
use crate::physics::apertures::Distribution;
use crate::physics::beam::Window;
use crate::physics::feed_group::FeedGroup;
use crate::physics::feeds::{Feed, FeedModel, Source};
use crate::physics::reflectors::{Paraboloid, Surface, SweptParabola};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, LENGTH, NUMBER};
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "parabolic-cylinder",
    topic: crate::texts::parabolic_cylinder::TOPIC_REFLECTORS,
    texts: crate::texts::parabolic_cylinder::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::parabolic_cylinder::PRESET_FAN,
            inputs: &[("line_distribution", "pedestal")],
        },
        Preset {
            name: crate::texts::parabolic_cylinder::PRESET_OFFSET,
            inputs: &[("clearance", "3 cm"), ("f_over_d", "0.6")],
        },
    ],
    compute,
};

/// In wavelengths.
const LONGEST_FEED: f64 = 150.0;
const MOST_ASPECT: f64 = 12.0;

fn inputs() -> Vec<Input> {
    let size = |key| Input::number(key, LENGTH, "0.2 m", "3 m").positive();
    let mirror = dish::DishInputs::symmetric("0.35 m", "0.4").into_inputs().into_iter().chain([
        size("length").default("1.1 m"),
        Input::number("clearance", LENGTH, "0 m", "0.5 m").more(),
    ]);
    let feed = [
        size("feed_length").designed(),
        Input::choice("line_distribution", &["uniform", "pedestal", "cosine"]),
        Input::number("edge_taper", DECIBELS, "-25 dB", "-4 dB")
            .default("-10 dB")
            .within(-100.0, 0.0),
        polarization_input(),
    ];
    [
        section("dish", mirror),
        section("feed", feed),
        section("losses", surface::LossInputs::declare().into_inputs()),
        section("pattern", solved::ViewInputs::declare().into_inputs()),
    ]
    .concat()
}

/// A parabola's section with rays from its focus.
pub(crate) fn profile(job: &Job, dish: &Paraboloid, feed: &dyn Source) -> Plot {
    let ((near, far), mut section) = (dish.rim(), Section::new(job, dish.diameter));
    let (front, margin) = (
        dish.focal_length.max(dish.point(far, 0.0).z) + 0.25 * dish.diameter,
        0.07 * dish.diameter,
    );
    let ray = |x: f64| [dish.focus(), dish.point(x, 0.0), at(front, x), GAP];
    section.guide(&[at(-margin, 0.0), at(front, 0.0)]);
    section.rays(&linspace(near, far, 10).into_iter().flat_map(ray).collect::<Vec<_>>());
    section.lobe(dish.focus(), 0.5 * dish.focal_length.min(dish.diameter), feed);
    section.reflector(&meridian(dish));
    section.span("D", at(front + margin, near), at(front + margin, far));
    section.span(
        "F",
        at(0.0, near.min(0.0) - margin),
        at(dish.focal_length, near.min(0.0) - margin),
    );
    section.point(crate::texts::parabolic_cylinder::INPUT_FEED, dish.focus());
    section.finish()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (dish, length, wavelength) =
        (job.read::<dish::DishInputs>()?.paraboloid()?, job.number("length"), wavelength(job));
    // The feed is shorter by the width of the wave's blurred ends, unless that would leave too little.
    let feed_length = job
        .optional("feed_length")
        .unwrap_or((length - (wavelength * dish.focal_length).sqrt()).max(0.7 * length));
    let (low, high) = (
        (dish.diameter / MOST_ASPECT).max(2.0 * wavelength),
        (MOST_ASPECT * dish.diameter).min(LONGEST_FEED * wavelength),
    );
    for (key, size) in
        [("length", length), ("feed_length", job.optional("feed_length").unwrap_or(length))]
    {
        if !(low..=high).contains(&size) {
            return Err(refuse_old(
                key,
                message("error-length").with("low", LENGTH.of(low)).with("high", LENGTH.of(high)),
            ));
        }
    }
    dish::warn_if_small(report, dish.diameter.min(length), wavelength);
    // A cylindrical wave weakens as the root of the distance, so the longer path costs half what it does in a dish.
    let path = |x: f64| {
        10.0 * ((dish.angle_to(x) / 2.0).cos() / (dish.offset_angle() / 2.0).cos()).powi(2).log10()
    };
    let (path_taper, half_angle) =
        ((path(dish.rim().0) + path(dish.rim().1)) / 2.0, dish.half_angle());
    let q = (job.number("edge_taper") - path_taper) / (20.0 * half_angle.cos().log10());
    if !(0.0..1e4).contains(&q) {
        let why = if half_angle.cos() > 0.0 {
            message("error-taper-too-light")
        } else {
            message("error-too-deep")
        };
        return Err(refuse_old("edge_taper", why.with("limit", DECIBELS.of(path_taper))));
    }
    let distribution = match job.choice("line_distribution") {
        "cosine" => Distribution::Cosine { order: 1.0 },
        "pedestal" => Distribution::Pedestal { edge: 0.3, order: 1.0 },
        _ => Distribution::Uniform,
    };
    let middle = Feed::new(
        FeedModel::CosQ { q },
        dish.focus(),
        dish.offset_angle(),
        polarization(job).mirrored(),
    );
    let line = FeedGroup::line(
        middle,
        feed_length,
        &|t| distribution.at(t),
        wavelength,
        dish.focal_length,
    );
    let mirror = SweptParabola {
        focal_length: dish.focal_length,
        offset: dish.offset,
        height: dish.diameter,
        length,
        sweep_radius: None,
    };
    let (losses, lobes) = (
        Losses::read(job, report)?,
        [dish.diameter, length.min(feed_length)].map(|size| wavelength / size),
    );
    let window = Window::new([0.0; 2], 3.5 * (lobes[0] - lobes[1]).abs(), lobes[0].min(lobes[1]));
    let beamed = losses.solve(
        job,
        losses.optics(job, Arc::new(mirror), Arc::new(line)),
        Some(window),
        &stage(job.progress, 0.0, 0.6),
    )?;
    let solved = report_beam(job, report, &beamed)?;
    report.headline_old("beamwidth_yz");
    report.group_old("geometry");
    report.value_old("focal_length", LENGTH.of(dish.focal_length));
    report.value_old("f_over_d", NUMBER.of(dish.focal_length / dish.diameter));
    report.value_old("half_angle", degrees(half_angle));
    report.group_old("feed");
    report.value_old("feed_length", LENGTH.of(feed_length));
    report.value_old("feed_q", NUMBER.of(q));
    solved.efficiency_values(report);
    let width = ANGLE.of(50.8 * wavelength / feed_length);
    report.group_old("estimates");
    report.value_old("line_beamwidth", width).estimates_old("beamwidth_yz");
    report.work_old(
        "line-beamwidth",
        r"\theta_{yz} = 50.8^\circ \cdot \frac{`\lambda`}{`L_f`}",
        &[wavelength, feed_length].map(|x| LENGTH.of(x)),
        width,
    );
    solved.working(job, report, &job.read()?);
    if job.wants_figures {
        let feeds: Vec<_> = linspace(-0.5, 0.5, 15)
            .into_iter()
            .map(|share| solid::Horn {
                position: dish.focus() + Vec3::new(0.0, share * feed_length, 0.0),
                axis: middle.axis(),
            })
            .collect();
        let ray = |x: f64, y: f64| {
            Some(mirror.at(x, y * (feed_length / length).min(1.0)).0).map(|hit| {
                crate::physics::reflectors::Ray {
                    source: dish.focus() + Vec3::new(0.0, hit.y, 0.0),
                    bounce: None,
                    hit,
                    direction: at(1.0, 0.0),
                }
            })
        };
        report.figure(crate::texts::reflectors::FIGURE_SURFACES_3D, || {
            solid::draw(job, &beamed.optics, &feeds, &ray)
        });
        report.figure_old("rays", profile(job, &dish, beamed.optics.feed()));
        report_patterns(job, report, &solved)?;
    }
    Ok(())
}
