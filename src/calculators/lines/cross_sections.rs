//! Cables and printed lines, cut across.

use super::reflection::xy;
use crate::calculators::frame::Job;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::lines::{Board, Cable, Shape, StripKind};
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

fn dimension(job: &Job, symbol: &str, size: f64, from: [f64; 2], to: [f64; 2]) -> Mark {
    Mark::Span {
        from,
        to,
        label: format!("{symbol} = {}", job.show(LENGTH.of(size))),
    }
}

/// In units of half the outer size, with lines of the electric field.
pub(super) fn cable(job: &Job, cable: &Cable) -> Plot {
    Plot::Diagram(match cable.shape {
        Shape::TwoWire => two_wires(job, cable),
        Shape::Round => {
            let shield = Series::circle(String::new(), Ink::Orange, [0.0; 2], 1.0);
            shielded(job, cable, shield.stroke(Stroke::Thick), |w| w)
        }
        Shape::Square => {
            let shield = Series::rectangle(Ink::Orange, Stroke::Thick, [-1.0; 2], [1.0; 2]);
            shielded(job, cable, shield, disc_to_square)
        }
    })
}

/// The conformal map, to the first terms of its series.
fn disc_to_square(w: Complex64) -> Complex64 {
    1.078_705 * w * (1.0 - w.powi(4) / 10.0 + w.powi(8) / 24.0 - w.powi(12) / 48.0)
}

fn wire(x: f64, radius: f64) -> Series {
    Series::circle(String::new(), Ink::Orange, [x, 0.0], radius).stroke(Stroke::Filled)
}

/// `map` takes the unit disc onto the shield's inside, and so bends the field to meet the walls.
fn shielded(job: &Job, cable: &Cable, shield: Series, map: fn(Complex64) -> Complex64) -> Chart {
    const FIELD_LINES: u8 = 16;
    let radius = cable.inner / cable.outer;
    let mut lines = Vec::new();
    for index in 0..FIELD_LINES {
        let angle = TAU * (f64::from(index) + 0.5) / f64::from(FIELD_LINES);
        let points =
            linspace(0.0, 1.0, 201).into_iter().map(|r| map(Complex64::from_polar(r, angle)));
        lines.extend(points.filter(|at| at.norm() >= radius).map(xy));
        lines.push(GAP);
    }
    Chart::framed([-1.1, 1.1], [-1.35, 1.35])
        .with(Series::plain(Ink::Blue, Stroke::Arrow, &lines))
        .with(shield)
        .with(wire(0.0, radius))
        .marked(dimension(job, "D", cable.outer, [-1.0, -1.15], [1.0, -1.15]))
        .marked(dimension(job, "d", cable.inner, [-radius, 1.15], [radius, 1.15]))
}

/// In bipolar coordinates: the field runs on circles through the two line charges.
fn two_wires(job: &Job, cable: &Cable) -> Chart {
    let radius = cable.inner / cable.outer;
    let focus = (1.0 - radius * radius).sqrt();
    let tau_of_wire = (1.0 / radius).acosh();
    let mut lines = Vec::new();
    for sigma in linspace(0.35 * PI, 1.65 * PI, 9) {
        let point = |tau: f64| xy(focus * (Complex64::new(tau, PI - sigma) / 2.0).tanh());
        lines.extend(linspace(-tau_of_wire, tau_of_wire, 61).into_iter().map(point));
        lines.push(GAP);
    }
    let edge = 1.0 + radius;
    let low = -radius.max(0.7) - 0.2;
    Chart::framed([-edge - 0.4, edge + 0.4], [low - 0.3, 0.3 - low])
        .with(Series::plain(Ink::Blue, Stroke::Arrow, &lines))
        .with(wire(-1.0, radius))
        .with(wire(1.0, radius))
        .marked(dimension(job, "D", cable.outer, [-1.0, low], [1.0, low]))
        .marked(dimension(job, "d", cable.inner, [1.0 - radius, -low], [edge, -low]))
}

pub(super) fn printed_line(job: &Job, board: &Board, width: f64) -> Plot {
    let h = board.height;
    let edge = width / 2.0;
    let gap = if let StripKind::Coplanar { gap, .. } = board.kind { gap } else { 0.0 };
    let half = (edge + gap) * 1.5 + h;
    // Thin metal is drawn thick enough to be seen.
    let t = board.thickness.max((0.025 * half).min(0.2 * h));
    let margin = 0.12 * half;
    let permittivity = format!("εr = {}", job.show(NUMBER.of(board.permittivity)));
    let mut chart =
        Chart::framed([-half - margin, half + 5.0 * margin], [-t - margin, h + t + 3.0 * margin])
            .with(Series::rectangle(Ink::Green, Stroke::Filled, [-half, 0.0], [half, h]))
            .marked(dimension(job, "w", width, [-edge, h + t + margin], [edge, h + t + margin]))
            .marked(dimension(job, "h", h, [half + margin, 0.0], [half + margin, h]))
            .marked(Mark::Text { at: [-0.6 * half, 0.3 * h], label: permittivity });
    match board.kind {
        StripKind::Microstrip => add_metal(&mut chart, [-edge, edge], h, t),
        StripKind::Stripline => {
            add_metal(&mut chart, [-edge, edge], (h - t) / 2.0, t);
            add_metal(&mut chart, [-half, half], h, t);
        }
        StripKind::Coplanar { .. } => {
            add_metal(&mut chart, [-edge, edge], h, t);
            add_metal(&mut chart, [edge + gap, half], h, t);
            add_metal(&mut chart, [-edge - gap, -half], h, t);
            let y = h - margin / 2.0;
            chart.marks.push(dimension(job, "s", gap, [edge, y], [edge + gap, y]));
        }
    }
    if !matches!(board.kind, StripKind::Coplanar { grounded: false, .. }) {
        add_metal(&mut chart, [-half, half], -t, t);
    }
    Plot::Diagram(chart)
}

fn add_metal(chart: &mut Chart, [from, to]: [f64; 2], bottom: f64, thickness: f64) {
    for stroke in [Stroke::Filled, Stroke::Solid] {
        chart.series.push(Series::rectangle(
            Ink::Orange,
            stroke,
            [from, bottom],
            [to, bottom + thickness],
        ));
    }
}
