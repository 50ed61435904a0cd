//! A mirror of any conic section, its focus and its aberration.

use super::lit_mirror::{Design, LitMirror, MirrorFeedInputs, RAYS};
use super::{SOLVED, blame_frequency, check_length, pattern_figures, report_beam};
use crate::calculators::frame::*;
use crate::calculators::reflectors::dish;
use crate::calculators::reflectors::section::{GAP, Section, at, meridian};
use crate::calculators::reflectors::solid::{self, Horn};
use crate::calculators::reflectors::solved::ViewInputs;
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::{Ink, Plot, Stroke};
use crate::math::linspace;
use crate::math::progress::stage;
use crate::physics::Vec3;
use crate::physics::constants::wavelength;
use crate::physics::reflectors::forms::conic::{Conic, ConicKind};
use crate::physics::reflectors::{Paraboloid, Surface};
use crate::texts::conic as text;
use crate::units::*;

calculator! {
    id: "conic",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// In vertex radii. A focus that is further off is left out of the drawing.
const FURTHEST_DRAWN: f64 = 3.0;

choices! {
    enum Rays { Parallel = "parallel", FromOtherFocus = "other-focus" }
}

choices! {
    impl ConicKind {
        "oblate" => ConicKind::OblateEllipsoid,
        "sphere" => ConicKind::Sphere,
        "ellipsoid" => ConicKind::ProlateEllipsoid,
        "paraboloid" => ConicKind::Paraboloid,
        "hyperboloid" => ConicKind::Hyperboloid,
    }
}

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        conic_constant: f64 = number(NUMBER, "-3", "0.5").default("0").within(-100.0, 100.0),
        rays: Rays = choice(),
        frequency: f64 = dish::frequency(),
        diameter: f64 = number(LENGTH, "0.2 m", "5 m").default("1 m").positive(),
        vertex_radius: f64 = number(LENGTH, "0.5 m", "10 m").default("1 m").positive(),
        [text::SECTION_FEED]
        feed: MirrorFeedInputs = MirrorFeedInputs::declare(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_SPHERE,
        inputs: &[("conic_constant", "0")],
    },
    Preset {
        name: text::PRESET_PARABOLOID,
        inputs: &[("conic_constant", "-1")],
    },
    Preset {
        name: text::PRESET_ELLIPSOID,
        inputs: &[("conic_constant", "-0.2"), ("rays", "other-focus")],
    },
    Preset {
        name: text::PRESET_HYPERBOLOID,
        inputs: &[("conic_constant", "-2.5"), ("rays", "other-focus")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let mirror = mirror(inputs)?;
    let design = Design {
        mirror,
        lit_diameter: mirror.diameter,
        scan: 0.0,
        frequency: inputs.frequency,
        feed: &inputs.feed,
        losses: &inputs.losses,
    };
    let lit = design.assemble(job, report)?;
    let progress = stage(job.progress, 0.1, SOLVED);
    let beamed = lit.antenna.solve(&lit.feed, &progress).map_err(blame_frequency)?;

    let solved = report_beam(job, report, &beamed, &inputs.view, inputs.frequency)?;
    report_geometry(report, &mirror);
    lit.report(report);
    solved.efficiency_values(report);
    solved.working(job, report, &inputs.losses);

    report.figure(text::FIGURE_RAYS, || section(job, &lit, inputs.rays));
    report.figure(text::FIGURE_PATH_ERROR, || lit.path_error_chart(job));
    pattern_figures(job, report, &solved, &inputs.view)?;
    report.figure(text::FIGURE_SURFACES_3D, || {
        let optics = &beamed.optics;
        solid::draw(job, optics, &[Horn::of(&lit.feed)], &|x, y| optics.direct_ray(x, y))
    });
    Ok(())
}

fn mirror(inputs: &Inputs) -> Result<Conic, Stop> {
    let mirror = Conic {
        diameter: dish::checked_diameter(inputs.diameter, wavelength(inputs.frequency))?,
        vertex_radius: inputs.vertex_radius,
        constant: inputs.conic_constant,
    };
    let radii = mirror.vertex_radii();
    check_length(Inputs::vertex_radius, mirror.vertex_radius, radii, text::ERROR_VERTEX_RADIUS)?;
    if inputs.rays == Rays::FromOtherFocus && mirror.kind() == ConicKind::OblateEllipsoid {
        return Err(refuse(Inputs::rays, text::ERROR_NO_FOCI));
    }
    Ok(mirror)
}

fn report_geometry(report: &mut Report, mirror: &Conic) {
    let depth = LENGTH.of(mirror.depth());
    report.group(text::GROUP_GEOMETRY);
    report.choice(text::VALUE_SURFACE, mirror.kind()).headline();
    report.value(text::VALUE_ECCENTRICITY, NUMBER.of(mirror.eccentricity()));
    report.value(text::VALUE_NEAR_FOCUS, LENGTH.of(mirror.near_focus()));
    report.value(text::VALUE_OTHER_FOCUS, LENGTH.of(mirror.other_focus()));
    report.value(text::VALUE_DEPTH, depth);
    report.work(
        text::STEP_DEPTH,
        r"z = \frac{`\rho`^2}{`R` + \sqrt{`R`^2 - (1 + `K`) \cdot `\rho`^2}}",
        &[LENGTH.of(mirror.radius()), LENGTH.of(mirror.vertex_radius), NUMBER.of(mirror.constant)],
        depth,
    );
}

fn section(job: &Job, lit: &LitMirror, rays: Rays) -> Plot {
    let mirror = &lit.antenna.mirror;
    let radius = mirror.vertex_radius;
    let half = mirror.radius();
    let is_drawn = |focus: &f64| focus.abs() < FURTHEST_DRAWN * radius;
    let source =
        Some(mirror.other_focus()).filter(|z| rays == Rays::FromOtherFocus && z.is_finite());
    let usual_front = radius.min(6.0 * half).max(0.6 * radius);
    let front = source.filter(|focus| *focus > 0.0 && is_drawn(focus)).unwrap_or(usual_front);
    let osculating = Paraboloid::symmetric(mirror.diameter, mirror.paraxial_focus());

    let mut section = Section::new(job, mirror.diameter);
    section.guide(&[at(-0.1 * half, 0.0), at(front, 0.0)]);
    section.rays(&traced_rays(mirror, source, front));
    section.line(text::SERIES_PARABOLOID, Ink::Strong, Stroke::Dashed, &meridian(&osculating));
    section.reflector(&meridian(mirror));
    section.span("D", at(-0.15 * half, -half), at(-0.15 * half, half));
    if let Some(other_focus) = source {
        for focus in [mirror.near_focus(), other_focus].into_iter().filter(is_drawn) {
            section.point(text::MARK_FOCUS, at(focus, 0.0));
        }
    } else {
        section.point(text::INPUT_FEED, lit.feed.position);
    }
    section.finish()
}

/// From the plane z = `front` to a little past the axis. They come from or aim at the focus whose z
/// is `source`, or else are parallel.
fn traced_rays(mirror: &Conic, source: Option<f64>, front: f64) -> Vec<Vec3> {
    let mut rays = Vec::new();
    for x in linspace(-mirror.radius(), mirror.radius(), RAYS) {
        let (hit, normal) = mirror.at(x, 0.0);
        let incoming = source.map_or(at(-1.0, 0.0), |z| (hit - at(z, 0.0)).unit() * z.signum());
        let outgoing = incoming.reflected(normal.unit());
        let start = hit - incoming * ((front - hit.z) / -incoming.z).min(2.0 * front);
        let end = hit + outgoing * (-1.15 * hit.x / outgoing.x);
        rays.extend([start, hit, end, GAP]);
    }
    rays
}
