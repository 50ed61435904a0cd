//! The polarization ellipse, the Poincaré sphere and the polarization pattern.

use crate::calculators::frame::{Job, degrees};
use crate::figure::*;
use crate::math::linspace;
use crate::physics::waves::{PartlyPolarized, PolarizationState};
use crate::texts::polarization as text;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The sphere is seen from this far round from +Q toward +U, in radians.
const VIEW_AZIMUTH: f64 = 0.55;
/// And from this far above its equator.
const VIEW_ELEVATION: f64 = 0.35;

/// Q, U and V.
type Stokes = [f64; 3];

pub(super) fn ellipse(job: &Job, wave: &PolarizationState, antenna: &PolarizationState) -> Plot {
    let [x, y] = wave.components();
    let axis = |label: &str| Axis::new(label.into(), "").range(-1.1, 1.1);
    let cross = [[-1.1, 0.0], [1.1, 0.0], GAP, [0.0, -1.1], [0.0, 1.1]];
    let of_antenna = outline(antenna, Ink::Orange, [0.0, TAU]).stroke(Stroke::Dashed);
    let mut chart = Chart::new(axis("Ex"), axis("Ey"))
        .with(Series::plain(Ink::Muted, Stroke::Thin, &cross))
        .with(of_antenna.named(job.say(text::SECTION_ANTENNA)))
        .with(outline(wave, Ink::Blue, [0.0, TAU]).named(job.say(text::SECTION_WAVE)))
        .with(vector(Ink::Green, [x, Complex64::ZERO]))
        .with(vector(Ink::Green, [Complex64::ZERO, y]))
        .with(vector(Ink::Strong, [x, y]));
    if wave.minor_over_major() != 0.0 {
        // Arrowheads show the sense while the figure stands still.
        for end in [1.0, 1.0 + PI] {
            chart.series.push(outline(wave, Ink::Blue, [end - 0.5, end]).stroke(Stroke::Arrow));
        }
    }
    if let Some(tilt) = wave.tilt() {
        let at = |angle: f64, radius: f64| [radius * angle.cos(), radius * angle.sin()];
        let arc = Series::traced(String::new(), Ink::Muted, [0.0, tilt], 25, &|x| at(x, 1.05));
        let label = format!("τ = {}", job.show(degrees(tilt)));
        chart = chart
            .with(Series::plain(Ink::Muted, Stroke::Dashed, &[at(tilt, -1.1), at(tilt, 1.1)]))
            .with(arc.stroke(Stroke::Thin))
            .marked(Mark::Label { at: at(tilt / 2.0, 1.05), label });
    }
    Plot::Profile(chart)
}

/// The path of the field's tip between two phases.
fn outline(state: &PolarizationState, ink: Ink, phases: [f64; 2]) -> Series {
    let components = state.components();
    let tip = |phase: f64| components.map(|part| (part * Complex64::cis(phase)).re);
    Series::traced(String::new(), ink, phases, 121, &tip)
}

fn vector(ink: Ink, swing: [Complex64; 2]) -> Series {
    let ends = [Swinging::still([0.0; 2]), Swinging { rest: [0.0; 2], swing }];
    Series::harmonic(String::new(), ink, &ends).stroke(Stroke::Arrow)
}

pub(super) fn sphere(job: &Job, wave: Stokes, antenna: Stokes) -> Plot {
    let mut chart = Chart::framed([-1.3, 1.3], [-1.2, 1.2])
        .with(Series::circle(String::new(), Ink::Sky, [0.0; 2], 1.0).stroke(Stroke::Filled));
    let turn = linspace(0.0, TAU, 145);
    let equator = |x: f64| [x.cos(), x.sin(), 0.0];
    let meridian = |x: f64| [x.cos(), 0.0, x.sin()];
    let between = |share: f64| {
        unit([0, 1, 2].map(|axis| unit(wave)[axis] * (1.0 - share) + antenna[axis] * share))
    };
    add_curve(&mut chart, Ink::Muted, Stroke::Thin, &turn, &equator);
    add_curve(&mut chart, Ink::Muted, Stroke::Thin, &turn, &meridian);
    add_curve(&mut chart, Ink::Green, Stroke::Solid, &linspace(0.0, 1.0, 81), &between);
    add_diameter(&mut chart, [1.0, 0.0, 0.0], "x".into(), "y".into());
    add_diameter(&mut chart, [0.0, 1.0, 0.0], "+45°".into(), "−45°".into());
    add_diameter(&mut chart, [0.0, 0.0, 1.0], job.say(text::MARK_RIGHT), job.say(text::MARK_LEFT));
    add_state(&mut chart, job.say(text::SECTION_ANTENNA), Ink::Orange, antenna);
    add_state(&mut chart, job.say(text::SECTION_WAVE), Ink::Blue, wave);
    Plot::Diagram(chart)
}

fn unit(point: Stokes) -> Stokes {
    let [q, u, v] = point;
    point.map(|part| part / q.hypot(u).hypot(v))
}

/// A point as the viewer sees it.
struct Projected {
    at: [f64; 2],
    /// Toward the viewer.
    nearness: f64,
}

fn project([q, u, v]: Stokes) -> Projected {
    let (sin, cos) = VIEW_AZIMUTH.sin_cos();
    let (rise, level) = VIEW_ELEVATION.sin_cos();
    let forward = q * cos + u * sin;
    Projected {
        at: [u * cos - q * sin, v * level - forward * rise],
        nearness: forward * level + v * rise,
    }
}

/// It is dashed behind the sphere. The two parts overlap a little.
fn add_curve(
    chart: &mut Chart,
    ink: Ink,
    front: Stroke,
    along: &[f64],
    point: &dyn Fn(f64) -> Stokes,
) {
    for (stroke, side) in [(Stroke::Dashed, -1.0), (front, 1.0)] {
        let projected = along.iter().map(|&x| project(point(x)));
        let shown =
            projected.map(|point| if side * point.nearness > -0.03 { point.at } else { GAP });
        chart.series.push(Series::new(String::new(), ink, shown).stroke(stroke));
    }
}

fn add_diameter(chart: &mut Chart, end: Stokes, label: String, opposite_label: String) {
    let at = project(end).at;
    let opposite = project(end.map(|part| 0.0 - part)).at;
    chart.series.push(Series::plain(Ink::Muted, Stroke::Thin, &[at, opposite]));
    chart.marks.push(Mark::Point { at, label });
    chart.marks.push(Mark::Point { at: opposite, label: opposite_label });
}

fn add_state(chart: &mut Chart, name: String, ink: Ink, state: Stokes) {
    let at = project(state).at;
    chart.series.push(Series::plain(ink, Stroke::Thick, &[[0.0; 2], at]).named(name));
    chart.series.push(Series::circle(String::new(), ink, at, 0.04).stroke(Stroke::Thick));
}

/// What a linear antenna takes as it is turned.
pub(super) fn probe(job: &Job, wave: &PartlyPolarized) -> Plot {
    let point = |tilt: f64| [tilt, wave.efficiency(&PolarizationState::linear(tilt.to_radians()))];
    let chart = Chart::new(
        Axis::new(job.say(text::AXIS_PROBE), "°").range(-90.0, 90.0),
        Axis::new(job.say(text::VALUE_POLARIZATION_EFFICIENCY), "").range(0.0, 1.0),
    )
    .with(Series::traced(job.say(text::SERIES_PROBE), Ink::Blue, [-90.0, 90.0], 181, &point));
    Plot::Cartesian(chart)
}
