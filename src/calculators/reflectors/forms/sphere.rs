//! A spherical reflector, which looks the same from any direction and so scans by moving only its
//! feed.

use super::lit_mirror::{Design, LitMirror, MirrorFeedInputs, RAYS};
use super::{
    SOLVED, blame_frequency, check_length, check_scan, pattern_figures, report_beam,
    report_paraboloid,
};
use crate::calculators::frame::*;
use crate::calculators::reflectors::dish;
use crate::calculators::reflectors::section::{GAP, Section, at, heading, meridian};
use crate::calculators::reflectors::solid::{self, Horn};
use crate::calculators::reflectors::solved::ViewInputs;
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::Vec3;
use crate::physics::constants::wavelength;
use crate::physics::reflectors::Optics;
use crate::physics::reflectors::forms::conic::FedConic;
use crate::physics::reflectors::forms::sphere::SphericalCap;
use crate::texts::spherical_reflector as text;
use crate::units::*;

calculator! {
    id: "spherical-reflector",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// In degrees.
const MOST_SCAN: f64 = 60.0;

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        scan_angle: f64 = number(ANGLE, "-30°", "30°").default("0°").within(-MOST_SCAN, MOST_SCAN),
        frequency: f64 = dish::frequency(),
        sphere_radius: f64 = length().default("2 m"),
        diameter: f64 = length().default("2.4 m"),
        illuminated_diameter: f64 = length().default("1.1 m"),
        [text::SECTION_FEED]
        feed: MirrorFeedInputs = MirrorFeedInputs::declare(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

fn length() -> Input {
    number(LENGTH, "0.5 m", "10 m").positive()
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_SCANNING,
        inputs: &[("scan_angle", "15°")],
    },
    Preset {
        name: text::PRESET_TOO_WIDE,
        inputs: &[("illuminated_diameter", "2.2 m")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let cap = cap(inputs)?;
    let scan = inputs.scan_angle.to_radians();
    check_scan(Inputs::scan_angle, scan, cap.rim_angle())?;
    let design = Design {
        mirror: cap.mirror(),
        lit_diameter: cap.lit_diameter,
        scan,
        frequency: inputs.frequency,
        feed: &inputs.feed,
        losses: &inputs.losses,
    };
    let lit = design.assemble(job, report)?;
    let progress = stage(job.progress, 0.1, SOLVED);
    let beamed = cap.solve(&lit.antenna, &lit.feed, scan, &progress).map_err(blame_frequency)?;

    let solved = report_beam(job, report, &beamed, &inputs.view, inputs.frequency)?;
    report.value(text::VALUE_SCAN_LIMIT, degrees(cap.scan_limit()));
    lit.report(report);
    solved.efficiency_values(report);
    report.group(text::GROUP_ESTIMATES);
    report_paraboloid(job, report, &lit.antenna.stand_in)?;
    report_textbook_distance(report, &cap);
    solved.working(job, report, &inputs.losses);

    let present = [scan.abs().to_degrees(), decibels(beamed.beam.peak.gain)];
    report.figure(text::FIGURE_RAYS, || section(job, &cap, &lit, scan));
    report.try_figure(text::FIGURE_SCANNING, || against_scan(job, &cap, &lit.antenna, present))?;
    report.figure(text::FIGURE_PATH_ERROR, || lit.path_error_chart(job));
    pattern_figures(job, report, &solved, &inputs.view)?;
    report.figure(text::FIGURE_SURFACES_3D, || surfaces(job, &cap, &lit, scan, &beamed.optics));
    Ok(())
}

fn cap(inputs: &Inputs) -> Result<SphericalCap, Stop> {
    let wavelength = wavelength(inputs.frequency);
    let cap = SphericalCap {
        radius: inputs.sphere_radius,
        diameter: dish::checked_diameter(inputs.diameter, wavelength)?,
        lit_diameter: inputs.illuminated_diameter,
    };
    check_length(Inputs::sphere_radius, cap.radius, cap.radii(), text::ERROR_SPHERE_RADIUS)?;
    let why = text::ERROR_ILLUMINATED_DIAMETER;
    check_length(
        Inputs::illuminated_diameter,
        cap.lit_diameter,
        cap.lit_diameters(wavelength),
        why,
    )?;
    Ok(cap)
}

fn report_textbook_distance(report: &mut Report, cap: &SphericalCap) {
    let distance = LENGTH.of(cap.textbook_feed_distance());
    report.value(text::VALUE_TEXTBOOK_FEED_DISTANCE, distance).estimates(text::VALUE_FEED_DISTANCE);
    report.work(
        text::STEP_BEST_FOCUS,
        r"f = \frac{`R` + \sqrt{`R`^2 - `a`^2}}{4}",
        &[LENGTH.of(cap.radius), LENGTH.of(cap.lit_diameter / 2.0)],
        distance,
    );
}

fn section(job: &Job, cap: &SphericalCap, lit: &LitMirror, scan: f64) -> Plot {
    let centre = at(cap.radius, 0.0);
    let rim = cap.rim_angle();
    let on_track = |angle| centre + heading(angle) * (cap.radius - lit.antenna.feed_distance);
    let track: Vec<_> = linspace(-rim, rim, 41).into_iter().map(on_track).collect();
    let reach = f64::min(1.8 * cap.lit_angle(), rim);
    let on_caustic = |share: f64| cap.caustic(scan, share * reach);
    let caustic: Vec<_> = linspace(-1.0, 1.0, 61).into_iter().map(on_caustic).collect();
    let behind = -0.08 * cap.diameter;

    let mut section = Section::new(job, cap.diameter);
    section.guide(&track);
    section.guide(&[centre + heading(-scan) * cap.radius, centre]);
    section.rays(&traced_rays(cap, scan));
    section.line(text::SERIES_CAUSTIC, Ink::Purple, Stroke::Solid, &caustic);
    section.reflector(&meridian(&cap.mirror()));
    section.span("D", at(behind, -cap.diameter / 2.0), at(behind, cap.diameter / 2.0));
    section.point(text::INPUT_FEED, lit.feed.position);
    section.point(text::MARK_CENTRE, centre);
    section.finish()
}

/// Those that arrive from the beam's direction on the lit part.
fn traced_rays(cap: &SphericalCap, scan: f64) -> Vec<Vec3> {
    let centre = at(cap.radius, 0.0);
    let incoming = heading(-scan);
    let mut rays = Vec::new();
    for angle in linspace(-cap.lit_angle(), cap.lit_angle(), RAYS) {
        if (angle - scan).abs() <= cap.rim_angle() {
            let hit = centre + heading(angle - scan) * cap.radius;
            let start = hit - incoming * ((hit - centre).dot(incoming) - 0.2 * cap.radius);
            let end = hit + incoming.reflected((centre - hit).unit()) * (0.58 * cap.radius);
            rays.extend([start, hit, end, GAP]);
        }
    }
    rays
}

fn against_scan(
    job: &Job,
    cap: &SphericalCap,
    antenna: &FedConic,
    present: [f64; 2],
) -> Result<Plot, Stop> {
    let progress = stage(job.progress, 0.65, 0.65);
    let mut gains = Vec::new();
    for scan in linspace(0.0, cap.rim_angle().min(MOST_SCAN.to_radians()), 13) {
        let gain = antenna.quick_gain(antenna.feed_distance, scan, &progress);
        gains.push([scan.to_degrees(), decibels(gain.map_err(blame_frequency)?)]);
    }
    let chart = Chart::new(
        Axis::new(job.label(Inputs::scan_angle), "°"),
        Axis::new(job.say(text::AXIS_GAIN), "dBi"),
    )
    .with(Series::new(job.say(text::AXIS_GAIN), Ink::Blue, gains))
    .marked(Mark::Point { at: present, label: job.say(text::MARK_PRESENT_FEED) });
    Ok(Plot::Cartesian(chart))
}

/// The ring of rays is shrunk and moved onto the lit part.
fn surfaces(job: &Job, cap: &SphericalCap, lit: &LitMirror, scan: f64, optics: &Optics) -> Plot {
    solid::draw(job, optics, &[Horn::of(&lit.feed)], &|x, y| {
        let x = x * cap.lit_diameter / cap.diameter - cap.radius * scan.sin();
        let y = y * cap.lit_diameter / cap.diameter;
        if x.hypot(y) < cap.diameter / 2.0 { optics.direct_ray(x, y) } else { None }
    })
}
