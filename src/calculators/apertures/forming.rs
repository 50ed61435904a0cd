//! An aperture's pattern as it forms, from the near field to the far.

use super::{electrical, wavelength};
use crate::calculators::frame::{Input, Job, Report, Stop, section, size_input};
use crate::figure::{Axis, Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::apertures::{Mouth, NearField, PlainAperture};
use crate::physics::far_field::Direction;
use crate::physics::patterns::Pointwise;
use crate::texts::message;
use crate::units::{DECIBELS, LENGTH, NUMBER};
use std::f64::consts::PI;

/// In wavelengths. Nearer than this, the sampling of the aperture would show.
const NEAREST: f64 = 1.0;

pub(crate) fn inputs() -> Vec<Input> {
    let share = Input::number("distance_ratio", NUMBER, "0.005", "4").within(1e-6, 1e4);
    section(
        "distance",
        [
            share.default("0.1"),
            size_input("distance", "2 λ", "10000 λ").instead_of_old("distance_ratio"),
        ],
    )
}

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    aperture: &PlainAperture,
    mouth: &Mouth,
) -> Result<(), Stop> {
    let (wavelength, far) = (wavelength(job), 2.0 * mouth.size.powi(2));
    let distance = match job.optional("distance_ratio") {
        Some(share) => share * far,
        None => electrical(job, "distance", [NEAREST, 1e10])?,
    };
    report.group_old("distance");
    report.value_old("distance", LENGTH.of(distance * wavelength));
    report.derived_old("distance_ratio", distance / far);
    let drawn = if distance < NEAREST {
        Err(Error::Invalid("distance"))
    } else {
        draw(job, report, aperture, mouth, distance)
    };
    match drawn {
        Err(Error::Cancelled) => return Err(Stop::Cancelled),
        Err(_) => report.warn("warning-too-near"),
        Ok(()) => {}
    }
    Ok(())
}

fn draw(
    job: &Job,
    report: &mut Report,
    aperture: &PlainAperture,
    mouth: &Mouth,
    distance: f64,
) -> Result<(), Error> {
    let (wavelength, width, far) = (wavelength(job), aperture.sides()[0], 2.0 * mouth.size.powi(2));
    let level = |size: f64| decibels(size * size).max(-200.0);
    let on_axis = NearField::new(aperture, distance, 0.0)?.at(&[[0.0, distance]], job.progress)?[0];
    report.value_old("field_on_axis", DECIBELS.of(level(on_axis)));
    if !job.wants_figures {
        return Ok(());
    }
    // The far field, in units of the field in the middle of the aperture.
    let power = mouth.directivity().max(1e-300);
    let strength = NearField::new(aperture, 1e4 * far, 0.0)?
        .at(&[[0.0, 1e4 * far]], job.progress)?[0]
        * 1e4
        * far;
    let scale =
        if power > 1e-9 * 4.0 * PI * aperture.area() { strength / power.sqrt() } else { f64::NAN };
    let far_field = |x: f64, z: f64| {
        level(scale * mouth.toward(Direction::new(x.atan2(z), 0.0)).y.norm() / x.hypot(z))
    };

    let reach = 0.7 * width + distance * (5.0 / width).min(1.5);
    let places = linspace(0.0, reach, 141);
    let sizes = NearField::new(aperture, distance, reach)?
        .at(&places.iter().map(|&x| [x, distance]).collect::<Vec<_>>(), job.progress)?;
    let half: Vec<[f64; 2]> =
        places.iter().zip(sizes).map(|(x, size)| [x * wavelength, level(size)]).collect();
    let top = 5.0 * (half.iter().map(|point| point[1]).fold(-150.0, f64::max) / 5.0 + 0.6).ceil();
    let field_axis = |depth: f64, top: f64| {
        Axis::new(job.say("axis-field-over-aperture"), "dB").range(top - depth, top)
    };
    let across = Axis::scaled("x".into(), &LENGTH.unit_for(reach * wavelength))
        .range(-reach * wavelength, reach * wavelength);
    let formula =
        Series::traced(job.say("series-far-field"), Ink::Strong, [-reach, reach], 401, &|x| {
            [x * wavelength, far_field(x, distance)]
        });
    let mut chart = Chart::new(across, field_axis(50.0, top))
        .with(formula.stroke(Stroke::Dashed))
        .with(Series::new(
            job.say("series-true-field"),
            Ink::Blue,
            half.iter().rev().map(|&[x, level]| [-x, level]).chain(half.iter().copied()),
        ));
    chart.marks.extend(
        [-0.5, 0.5]
            .map(|side| Mark::Vertical { x: side * width * wavelength, label: String::new() }),
    );
    report.figure_old(
        message("forming").with("distance", LENGTH.of(distance * wavelength)),
        Plot::Cartesian(chart.in_axis_units()),
    );

    // Evenly spaced in the phase of the rim, and then in the logarithm.
    let nearest = (far / 60.0).max(NEAREST);
    let mut depths: Vec<f64> = linspace(1.0 / nearest, 4.0 / far, 140)
        .into_iter()
        .map(f64::recip)
        .filter(|&z| z >= nearest)
        .collect();
    depths.extend(
        linspace(-1.3, 1.4, 30).into_iter().map(|x| far * x.exp()).filter(|&z| z >= nearest),
    );
    let sizes = NearField::new(aperture, nearest, 0.0)?
        .at(&depths.iter().map(|&z| [0.0, z]).collect::<Vec<_>>(), job.progress)?;
    let along = job.axis_old("input-distance", LENGTH.of(far * wavelength / 10.0)).logarithmic();
    let chart = Chart::new(along, field_axis(40.0, 10.0))
        .with(
            Series::new(
                job.say("series-far-field"),
                Ink::Strong,
                depths.iter().map(|&z| [z * wavelength, far_field(0.0, z)]),
            )
            .stroke(Stroke::Dashed),
        )
        .with(Series::new(
            job.say("series-true-field"),
            Ink::Blue,
            depths.iter().zip(sizes).map(|(z, size)| [z * wavelength, level(size)]),
        ))
        .marked(Mark::Vertical { x: far * wavelength, label: "2D²/λ".into() });
    report.figure_old("on-axis", Plot::Cartesian(chart.in_axis_units()));
    let target = Target::new_old("distance", LENGTH.of(distance * wavelength))
        .within(nearest * wavelength, 4.0 * far * wavelength);
    report.handle_old(
        Handle::new(
            job.say("input-distance"),
            [distance * wavelength, level(on_axis)],
            Ink::Orange,
            Drag::along_x(target),
        )
        .following_clicks(),
    );
    Ok(())
}
