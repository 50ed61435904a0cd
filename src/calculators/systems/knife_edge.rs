//! Diffraction over a knife edge, and the Fresnel zones of its path.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::constants::wavelength;
use crate::physics::systems::knife_edge::{KnifeEdge, diffraction_loss};
use crate::texts::knife_edge as text;
use crate::units::*;
use std::f64::consts::PI;

calculator! {
    id: "knife-edge",
    topic: text::TOPIC_LINKS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("30 MHz", "100 GHz").default("1 GHz"),
        distance_1: f64 = distance("10 m", "50 km").default("5 km").at_most(1e12),
        distance_2: f64 = distance("10 m", "50 km").default("3 km").at_most(1e12),
        height: f64 = number(LENGTH, "-60 m", "60 m").default("20 m").within(-1e7, 1e7),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_RIDGE,
        inputs: &[
            ("frequency", "1 GHz"),
            ("distance_1", "5 km"),
            ("distance_2", "3 km"),
            ("height", "20 m"),
        ],
    },
    Preset {
        name: text::PRESET_ROOF,
        inputs: &[
            ("frequency", "5.8 GHz"),
            ("distance_1", "400 m"),
            ("distance_2", "600 m"),
            ("height", "-2.1 m"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let edge = KnifeEdge {
        wavelength: wavelength(inputs.frequency),
        distance_before: inputs.distance_1,
        distance_after: inputs.distance_2,
        height: inputs.height,
    };
    report.warn_if(!edge.is_paraxial(), text::WARNING_WIDE_ANGLE);
    values(report, &edge);
    working(job, report, &edge);
    report.figure(text::FIGURE_ZONES, || fresnel_zones(job, &edge));
    report.figure(text::FIGURE_FIELD, || field_behind(job, &edge));
    Ok(())
}

fn values(report: &mut Report, edge: &KnifeEdge) {
    report.group(text::GROUP_SIGNAL);
    report.value(text::VALUE_LOSS, DECIBELS.of(edge.loss())).headline();
    report.value(text::VALUE_FRESNEL_PARAMETER, NUMBER.of(edge.fresnel_parameter())).headline();
    report.value(text::VALUE_FIRST_ZONE_RADIUS, LENGTH.of(edge.first_zone_radius())).headline();
    report.value(text::VALUE_PATH_LOSS, DECIBELS.of(edge.path_loss())).headline();
    report.value(text::VALUE_FREE_SPACE_LOSS, DECIBELS.of(edge.free_space_loss()));
    report.value(text::VALUE_CLEARANCE, NUMBER.of(edge.clearance()));
    report.value(text::VALUE_NEEDED_CLEARANCE, LENGTH.of(edge.needed_clearance()));

    report.group(text::GROUP_ESTIMATES);
    let estimate = DECIBELS.of(edge.approximate_loss());
    report.value(text::VALUE_APPROXIMATE_LOSS, estimate).estimates(text::VALUE_LOSS);
}

fn working(job: &Job, report: &mut Report, edge: &KnifeEdge) {
    let radius = LENGTH.of(edge.first_zone_radius());
    let nu = NUMBER.of(edge.fresnel_parameter());
    report.work(
        text::STEP_ZONE,
        r"r_1 = \sqrt{\frac{`\lambda` \cdot `d_1` \cdot `d_2`}{`d_1` + `d_2`}}",
        &[edge.wavelength, edge.distance_before, edge.distance_after].map(|x| LENGTH.of(x)),
        radius,
    );
    report.work(
        text::STEP_PARAMETER,
        r"\nu = \sqrt{2} \, \frac{`h`}{`r_1`}",
        &[LENGTH.of(edge.height), radius],
        nu,
    );
    let formula = concat!(
        r"L = -20 \log_{10} \left| \frac{1 + j}{2} ",
        r"\int_{`\nu`}^\infty e^{-j \pi t^2/2} \, dt \right|",
    );
    let step = report.work(text::STEP_LOSS, formula, &[nu], DECIBELS.of(edge.loss()));
    step.note(job.say(text::NOTE_INTEGRAL));
}

fn fresnel_zones(job: &Job, edge: &KnifeEdge) -> Drawing {
    let length = edge.path_length();
    let reach = f64::max(2.0 * edge.first_zone_radius(), 1.3 * edge.height.abs());
    let tip = [edge.distance_before, edge.height];
    let foot = |side: f64| [edge.distance_before + side * 0.02 * length, -reach];
    let sight = Series::new(job.say(text::SERIES_SIGHT), Ink::Green, [[0.0, 0.0], [length, 0.0]]);
    let first_zone = Series::plain(Ink::Blue, Stroke::Filled, &zone_outline(edge, 1));
    let chart = Chart::new(
        job.axis(text::INPUT_DISTANCE, LENGTH.of(length)),
        job.axis(text::AXIS_HEIGHT, LENGTH.of(reach)).range(-reach, reach),
    )
    .with(Series::plain(Ink::Sky, Stroke::Thin, &zone_outline(edge, 3)))
    .with(Series::plain(Ink::Sky, Stroke::Thin, &zone_outline(edge, 2)))
    .with(first_zone.named(job.say(text::SERIES_ZONE)))
    .with(sight.stroke(Stroke::Dashed))
    .with(Series::plain(Ink::Strong, Stroke::Filled, &[foot(-1.0), tip, foot(1.0)]));

    let drag = Drag::along_y(Target::new(Inputs::height, LENGTH.of(reach)));
    let handle = Handle::new(job.label(Inputs::height), tip, Ink::Orange, drag);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle)
}

/// The points crowd towards the ends, where the ellipse curves most.
fn zone_outline(edge: &KnifeEdge, order: u32) -> Vec<[f64; 2]> {
    let mut outline = Vec::new();
    for side in [1.0, -1.0] {
        for angle in linspace(0.0, PI, 61) {
            let distance = edge.path_length() * (1.0 + side * angle.cos()) / 2.0;
            outline.push([distance, side * edge.zone_radius(order, distance)]);
        }
    }
    outline
}

fn field_behind(job: &Job, edge: &KnifeEdge) -> Plot {
    let nu = edge.fresnel_parameter();
    let from = nu.clamp(-12.0, -4.0);
    let to = f64::max(4.0, 1.2 * nu);
    let level = |nu: f64| -diffraction_loss(nu);
    let floor = level(to) - 5.0;
    let shadow = [[from, 0.0], [0.0, 0.0], [0.0, floor]];
    // The field ripples on the lit side, which so needs more points.
    let places = [linspace(from, 0.0, 240), linspace(0.0, to, 80)].concat();
    let chart = Chart::new(
        Axis::new("ν".into(), "").range(from, to),
        Axis::new(job.say(text::AXIS_FIELD), "dB").range(floor, 4.0),
    )
    .with(Series::new(job.say(text::SERIES_RAYS), Ink::Green, shadow).stroke(Stroke::Dashed))
    .with(Series::through(job.say(text::SERIES_DIFFRACTION), Ink::Blue, &places, &level))
    .marked(Mark::Point { at: [nu, level(nu)], label: job.show(DECIBELS.of(level(nu))) });
    Plot::Cartesian(chart)
}
