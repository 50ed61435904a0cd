//! A spherical reflector, which looks the same from any direction and so scans by moving only its feed.

use super::conic::{Lit, RAYS, feed_inputs};
use super::{report_beam, report_patterns, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, refuse_old, section,
};
use crate::calculators::patterns::{blame_old as blame, polarization};
use crate::calculators::reflectors::section::{GAP, Section, at, heading, meridian};
use crate::calculators::reflectors::{dish, solid, solved, surface};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::Vec3;
use crate::physics::beam::Window;
use crate::physics::far_field::Direction;
use crate::physics::reflectors::Conic;
use crate::texts::message;
use crate::units::{ANGLE, LENGTH};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "spherical-reflector",
    topic: crate::texts::spherical_reflector::TOPIC_REFLECTORS,
    texts: crate::texts::spherical_reflector::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::spherical_reflector::PRESET_SCANNING,
            inputs: &[("scan_angle", "15°")],
        },
        Preset {
            name: crate::texts::spherical_reflector::PRESET_TOO_WIDE,
            inputs: &[("illuminated_diameter", "2.2 m")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let size =
        |key, default| Input::number(key, LENGTH, "0.5 m", "10 m").default(default).positive();
    let mirror = [
        Input::number("scan_angle", ANGLE, "-30°", "30°").default("0°").within(-60.0, 60.0),
        Input { key: "frequency", ..dish::frequency() },
        size("sphere_radius", "2 m"),
        size("diameter", "2.4 m"),
        size("illuminated_diameter", "1.1 m"),
    ];
    [
        section("dish", mirror),
        feed_inputs(),
        section("losses", surface::LossInputs::declare().into_inputs()),
        section("pattern", solved::ViewInputs::declare().into_inputs()),
    ]
    .concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (diameter, radius, width, scan) = (
        dish::checked_diameter(job.number("diameter"), job.wavelength.unwrap_or(f64::NAN))?,
        job.number("sphere_radius"),
        job.number("illuminated_diameter"),
        job.radians("scan_angle"),
    );
    let within = |key: &str, low: f64, high: f64| match (low..=high).contains(&job.number(key)) {
        true => Ok(()),
        false => Err(refuse_old(
            key,
            message(format!("error-{key}"))
                .with("low", LENGTH.of(low))
                .with("high", LENGTH.of(high)),
        )),
    };
    within("sphere_radius", diameter / 1.8, 200.0 * diameter)?;
    within(
        "illuminated_diameter",
        (wavelength(job) / 2.0).max(radius / 200.0),
        diameter.min(1.4 * radius),
    )?;
    let (rim, lit_angle) = ((diameter / (2.0 * radius)).asin(), (width / (2.0 * radius)).asin());
    if scan.abs() > rim {
        return Err(refuse_old(
            "scan_angle",
            message("error-scan-past-rim").with("limit", degrees(rim)),
        ));
    }
    let mirror = Conic { diameter, vertex_radius: radius, constant: 0.0 };
    let lit = Lit::new(job, report, mirror, width)?;
    let feed = lit.placed_feed(job, scan)?;
    // Stray rays from beyond the lit part go far astray, but carry too little to make a beam.
    let (lobe, shift) = (
        wavelength(job) / width,
        (feed.position - lit.feed(lit.distance, scan).position) * (1.0 / lit.distance),
    );
    let window = Window::new(
        [scan.sin() - shift.x, -shift.y],
        0.25 * shift.length() + (width / (2.0 * radius)).powi(3) / 2.0,
        lobe,
    );
    let beamed = lit.losses.solve(
        job,
        lit.optics_at(job, feed),
        Some(window),
        &stage(job.progress, 0.1, 0.6),
    )?;
    let solved = report_beam(job, report, &beamed)?;
    report.value_old("scan_limit", degrees(rim - lit_angle));
    lit.report_values(job, report);
    solved.efficiency_values(report);
    report.group_old("estimates");
    super::report_paraboloid(job, report, &lit.stand_in)?;
    let (sizes, textbook) = (
        [LENGTH.of(radius), LENGTH.of(width / 2.0)],
        LENGTH.of(radius * (1.0 + lit_angle.cos()) / 4.0),
    );
    report.value_old("textbook_feed_distance", textbook).estimates_old("feed_distance");
    report.work_old("best-focus", r"f = \frac{`R` + \sqrt{`R`^2 - `a`^2}}{4}", &sizes, textbook);
    solved.working(job, report, &job.read()?);
    if !job.wants_figures {
        return Ok(());
    }

    let (centre, inward) = (at(radius, 0.0), heading(-scan));
    let (across, mut rays) = (at(-scan.sin(), scan.cos()), Vec::new());
    for hit in linspace(-lit_angle, lit_angle, RAYS)
        .into_iter()
        .filter(|angle| (angle - scan).abs() <= rim)
        .map(|angle| centre + heading(angle - scan) * radius)
    {
        let outgoing = inward.reflected((centre - hit).unit());
        rays.extend([
            hit - inward * ((hit - centre).dot(inward) - 0.2 * radius),
            hit,
            hit + outgoing * (0.58 * radius),
            GAP,
        ]);
    }
    // The rays' envelope is a nephroid.
    let caustic = |t: f64| {
        centre
            + (inward * (3.0 * t.cos() - (3.0 * t).cos())
                + across * (3.0 * t.sin() - (3.0 * t).sin()))
                * (radius / 4.0)
    };
    let mut section = Section::new(job, diameter);
    section.guide(
        &linspace(-rim, rim, 41)
            .into_iter()
            .map(|angle| centre + heading(angle) * (radius - lit.distance))
            .collect::<Vec<Vec3>>(),
    );
    section.guide(&[centre + inward * radius, centre]);
    section.rays(&rays);
    section.line(
        crate::texts::spherical_reflector::SERIES_CAUSTIC,
        Ink::Purple,
        Stroke::Solid,
        &linspace(-1.0, 1.0, 61)
            .into_iter()
            .map(|t| caustic(t * (1.8 * lit_angle).min(rim)))
            .collect::<Vec<_>>(),
    );
    section.reflector(&meridian(&mirror));
    section.span("D", at(-0.08 * diameter, -diameter / 2.0), at(-0.08 * diameter, diameter / 2.0));
    section.point(crate::texts::spherical_reflector::INPUT_FEED, feed.position);
    section.point(crate::texts::spherical_reflector::MARK_CENTRE, centre);
    report.figure_old("rays", section.finish());

    let mut gains = Vec::new();
    for angle in linspace(0.0, rim.min(60f64.to_radians()), 13) {
        let gain = lit.optics_at(job, lit.feed(lit.distance, angle)).quick_gain(
            Direction::new(angle, 0.0),
            polarization(job),
            &stage(job.progress, 0.65, 0.65),
        );
        gains.push([angle.to_degrees(), decibels(gain.map_err(blame("frequency"))?)]);
    }
    let chart = Chart::new(
        Axis::new(job.say("input-scan_angle"), "°"),
        Axis::new(job.say("axis-gain"), "dBi"),
    )
    .with(Series::new(job.say("axis-gain"), Ink::Blue, gains))
    .marked(Mark::Point {
        at: [scan.abs().to_degrees(), decibels(beamed.beam.peak.gain)],
        label: job.say("mark-present-feed"),
    });
    report.figure_old("scanning", Plot::Cartesian(chart));
    lit.report_path_error(job, report);
    report_patterns(job, report, &solved)?;
    let middle = -radius * scan.sin();
    let ray = |x: f64, y: f64| {
        Some([middle + x * width / diameter, y * width / diameter])
            .filter(|[x, y]| x.hypot(*y) < diameter / 2.0)
            .and_then(|[x, y]| beamed.optics.direct_ray(x, y))
    };
    report.figure(crate::texts::reflectors::FIGURE_SURFACES_3D, || {
        solid::draw(job, &beamed.optics, &[solid::Horn::of(&feed)], &ray)
    });
    Ok(())
}
