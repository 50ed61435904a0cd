//! An offset parabola swept along a circle, so that each feed on its focal arc makes a like beam.

use super::{Losses, cylinder, report_beam, report_patterns, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, refuse_old, section,
};
use crate::calculators::patterns::polarization;
use crate::calculators::reflectors::section::{GAP, Section, at};
use crate::calculators::reflectors::{dish, feed, solid, solved, surface};
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::Vec3;
use crate::physics::beam::Window;
use crate::physics::feed_group::Turned;
use crate::physics::feeds::{Feed, FeedModel};
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Beamed, SingleReflector, Surface, SweptParabola};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, GAIN, LENGTH, NUMBER};
use std::f64::consts::PI;
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "parabolic-torus",
    topic: crate::texts::parabolic_torus::TOPIC_REFLECTORS,
    texts: crate::texts::parabolic_torus::FILES,
    inputs,
    presets: &[Preset {
        name: crate::texts::parabolic_torus::PRESET_MULTI_SATELLITE,
        inputs: &[("beam_count", "5"), ("scan_angle", "6°")],
    }],
    compute,
};

/// The reflector runs this many diameters beyond the middle of each outermost beam.
const OVERHANG: f64 = 0.55;

fn inputs() -> Vec<Input> {
    let arc = [
        Input::integer("beam_count", "2", "9").default("3").within(2.0, 15.0),
        Input::number("scan_range", ANGLE, "3°", "25°").default("12°").within(0.1, 35.0),
        Input::number("scan_angle", ANGLE, "-25°", "25°").default("0°").within(-45.0, 45.0),
        Input::number("focal_ratio", NUMBER, "0.46", "0.5")
            .default("0.487")
            .within(0.4, 0.55)
            .more(),
    ];
    let feed = section(
        "feed",
        feed::FeedInputs::declare().without(&feed::FeedInputs::DISPLACEMENTS).into_inputs(),
    );
    [
        section("dish", dish::DishInputs::offset("1 m", "1.2", "0.1 m").into_inputs()),
        section("arc", arc),
        feed,
        section("losses", surface::LossInputs::declare().into_inputs()),
        section("pattern", solved::ViewInputs::declare().into_inputs()),
    ]
    .concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (dish, wavelength, range, scan) = (
        job.read::<dish::DishInputs>()?.paraboloid()?,
        wavelength(job),
        job.radians("scan_range"),
        job.radians("scan_angle"),
    );
    let radius = dish.focal_length / job.number("focal_ratio");
    let (arc, length) =
        (radius - dish.focal_length, 2.0 * (radius * range + OVERHANG * dish.diameter));
    if length / (2.0 * radius) > 1.2 || dish.point(dish.rim().1, 0.0).z > 0.9 * dish.focal_length {
        return Err(refuse_old(
            if job.optional("focal_length").is_some() { "focal_length" } else { "f_over_d" },
            "error-torus-too-deep",
        ));
    } else if scan.abs() > length / (2.0 * radius) {
        return Err(refuse_old(
            "scan_angle",
            message("error-scan-past-rim").with("limit", degrees(length / (2.0 * radius))),
        ));
    }
    dish::warn_if_small(report, dish.diameter, wavelength);
    let mirror = SweptParabola {
        focal_length: dish.focal_length,
        offset: dish.offset,
        height: dish.diameter,
        length,
        sweep_radius: Some(radius),
    };
    let mut antenna =
        SingleReflector::new(wavelength, dish, FeedModel::ShortDipole, polarization(job));
    let chosen = job.read::<feed::FeedInputs>()?.choose(
        job,
        report,
        &antenna,
        dish.focal_length / (dish.offset_angle() / 2.0).cos().powi(2),
        job.number("frequency"),
    )?;
    antenna.feed.model = chosen.model;
    let (antenna, losses) =
        (Fed { antenna, pattern: chosen.pattern.clone() }, Losses::read(job, report)?);
    // A feed toward −y makes a beam toward +y.
    let place = |angle: f64| Vec3::new(0.0, -arc * angle.sin(), radius - arc * angle.cos());
    let beam_at = |angle: f64, from: f64, to: f64| {
        let source =
            antenna.source_of(&Feed { position: place(angle), ..antenna.feed }, wavelength);
        let optics = losses.optics(
            job,
            Arc::new(mirror),
            Arc::new(Turned { source, angle: -angle, wavelength }),
        );
        let window = Window::new(
            [0.0, angle.sin()],
            (dish.diameter / radius).powi(3) / 4.0,
            wavelength / dish.diameter,
        );
        losses.solve(job, optics, Some(window), &stage(job.progress, from, to))
    };
    let (beamed, angles) =
        (beam_at(scan, 0.0, 0.1)?, linspace(-range, range, job.number("beam_count") as usize));
    let shares = linspace(0.1, 0.6, angles.len() + 1);
    let beams = angles
        .iter()
        .zip(shares.windows(2))
        .map(|(&angle, share)| beam_at(angle, share[0], share[1]))
        .collect::<Result<Vec<_>, _>>()?;
    let solved = report_beam(job, report, &beamed)?;

    let each = |part: &dyn Fn(&Beamed) -> f64| beams.iter().map(part).collect::<Vec<f64>>();
    let (gains, directions) = (
        each(&|own| decibels(own.beam.peak.gain)),
        each(&|own| own.beam.peak.uv[1].asin().to_degrees()),
    );
    let (positions, (low, high)) = (
        angles.iter().map(|angle| -arc * angle).collect::<Vec<f64>>(),
        crate::math::bounds(gains.iter().copied()).unwrap_or_default(),
    );
    report.group_old("arc");
    report.list_old("feed_positions", LENGTH, &positions);
    report.list_old("beam_angles", ANGLE, &directions);
    report.list_old("beam_gains", GAIN, &gains);
    report.value_old("gain_spread", DECIBELS.of(high - low)).headline();
    report.value_old("feed_spacing", LENGTH.of(arc * PI / 180.0));
    report.group_old("geometry");
    report.value_old("focal_length", LENGTH.of(dish.focal_length));
    report.value_old("f_over_d", NUMBER.of(dish.focal_length / dish.diameter));
    report.value_old("sweep_radius", LENGTH.of(radius));
    report.value_old("arc_radius", LENGTH.of(arc));
    report.value_old("length", LENGTH.of(length));
    report.group_old("feed");
    chosen.values(report);
    report.value_old("edge_taper", DECIBELS.of(antenna.edge_taper()));
    solved.efficiency_values(report);
    report.group_old("estimates");
    super::report_paraboloid(job, report, &antenna)?;
    report.work_old(
        "spacing",
        r"s = (`R` - `F`) \cdot \frac{\pi}{180}",
        &[radius, dish.focal_length].map(|x| LENGTH.of(x)),
        LENGTH.of(arc * PI / 180.0),
    );
    solved.working(job, report, &job.read()?);
    if !job.wants_figures {
        return Ok(());
    }

    let (mut plan, from_above) = (Section::plan(job, length), |point: Vec3| at(point.z, point.y));
    let (half, mut rays) = (mirror.radius(), Vec::new());
    for (angle, step) in [-range, scan, range]
        .into_iter()
        .flat_map(|angle| linspace(-0.4, 0.4, 5).into_iter().map(move |step| (angle, step)))
    {
        let (hit, normal) = mirror.at(
            0.0,
            ((step * dish.diameter - radius * angle) / length * 2.0).clamp(-1.0, 1.0) * half,
        );
        let outgoing = (hit - place(angle)).unit().reflected(normal.unit());
        rays.extend(
            [place(angle), hit, hit + outgoing * (1.25 * dish.focal_length), GAP].map(from_above),
        );
    }
    plan.guide(
        &linspace(-1.2 * range, 1.2 * range, 31)
            .into_iter()
            .map(place)
            .map(from_above)
            .collect::<Vec<_>>(),
    );
    plan.rays(&rays);
    plan.reflector(
        &linspace(-half, half, 61)
            .into_iter()
            .map(|y| from_above(mirror.at(0.0, y).0))
            .collect::<Vec<_>>(),
    );
    plan.line(
        crate::texts::parabolic_torus::SERIES_FEEDS,
        Ink::Green,
        Stroke::Dots,
        &angles.iter().map(|&angle| from_above(place(angle))).collect::<Vec<_>>(),
    );
    plan.point(crate::texts::parabolic_torus::MARK_PRESENT_FEED, from_above(place(scan)));
    report.figure_old("plan", plan.finish());

    let mut chart = Chart::new(
        Axis::new(job.say("axis-angle"), "°"),
        Axis::new(job.say("axis-gain"), "dBi").range(high - 35.0, high + 3.0),
    );
    for (index, Beamed { beam, .. }) in beams.iter().enumerate() {
        let points = beam.yz.angles.iter().zip(&beam.yz.fields).map(|(angle, field)| {
            [angle.to_degrees(), decibels(field.partial_gain(beam.polarization))]
        });
        chart.series.push(Series::new(job.show(degrees(angles[index])), Ink::nth(index), points));
    }
    report.figure_old("beams", Plot::Cartesian(chart));
    let chart = Chart::new(
        job.axis_old("value-feed_positions", LENGTH.of(arc * range)),
        Axis::new(job.say("value-beam_angles"), "°"),
    )
    .with(
        Series::new(
            job.say("series-by-rays"),
            Ink::Strong,
            [-range, range].map(|angle| [-arc * angle, angle.to_degrees()]),
        )
        .stroke(Stroke::Dashed),
    )
    .with(
        Series::new(
            job.say("series-by-waves"),
            Ink::Blue,
            positions.iter().zip(&directions).map(|(&x, &y)| [x, y]),
        )
        .stroke(Stroke::Dots),
    );
    report.figure_old("steering", Plot::Cartesian(chart.in_axis_units()));
    report.figure_old("rays", cylinder::profile(job, &dish, &*antenna.source()));
    report_patterns(job, report, &solved)?;
    let (ahead, aside) = (antenna.feed.axis().z, antenna.feed.axis().x);
    let feeds: Vec<_> = angles
        .iter()
        .map(|&angle| solid::Horn {
            position: place(angle),
            axis: Vec3::new(aside, ahead * angle.sin(), ahead * angle.cos()),
        })
        .collect();
    report.figure(crate::texts::reflectors::FIGURE_SURFACES_3D, || {
        solid::draw(job, &beamed.optics, &feeds, &|x, y| {
            beamed
                .optics
                .direct_ray(x, ((y - radius * scan) * dish.diameter / length).clamp(-half, half))
        })
    });
    Ok(())
}
