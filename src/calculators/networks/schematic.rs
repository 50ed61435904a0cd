//! A chain drawn as a circuit, with the source on the left and the load on the right.

use super::chain::size;
use crate::calculators::frame::Job;
use crate::figure::{Chart, GAP, Ink, Mark, Plot, Series, Stroke};
use crate::math::linspace;
use crate::physics::networks::{Element, End, Part, Placement};
use crate::texts::lines as text;
use crate::units::{IMPEDANCE, NUMBER};
use num_complex::Complex64;
use std::f64::consts::PI;

/// The height of the upper wire above the lower, in widths of an element.
const TOP: f64 = 1.0;
/// Where a shunt stub meets the wires, from the middle of its place.
const STUB_JOINT: f64 = 0.2;

type Outline = Vec<[f64; 2]>;

/// Each element has the colour of its arc on the Smith chart.
pub(super) fn draw(job: &Job, chain: &[Element], load: Complex64, reference: f64) -> Plot {
    let left = -(chain.len() as f64) - 0.8;
    let mut chart = Chart::framed([left - 0.45, 0.55], [-0.75, TOP + 0.75])
        .marked(Mark::Text { at: [0.0, TOP + 0.32], label: job.say(text::GROUP_LOAD) })
        .marked(Mark::Text { at: [-0.1, -0.28], label: job.show(IMPEDANCE.of(load)) })
        .marked(Mark::Text {
            at: [left, TOP / 2.0],
            label: job.show(IMPEDANCE.of(reference)),
        });
    let mut wires = vec![[-0.5, 0.0], [0.0, 0.0], GAP, [-0.5, TOP], [0.0, TOP], GAP];
    wires.extend(upright(load_symbol(), 0.0, 1.0));
    for y in [0.0, TOP] {
        wires.extend([GAP, [left, y], [left + 0.3, y]]);
    }
    let mut parts = Vec::new();
    for (index, element) in chain.iter().enumerate() {
        let x = -1.0 - index as f64;
        wires.push(GAP);
        wires.extend(moved(passing_wires(element), [x, 0.0]));
        let stroke = if element.section().is_some() { Stroke::Thick } else { Stroke::Solid };
        parts.push(Series::plain(Ink::nth(index), stroke, &moved(body(element), [x, 0.0])));
        if let Element::Stub { placement: Placement::Shunt, .. } = element {
            parts.push(dots(x + STUB_JOINT));
        }
        // In a long chain, neighbours' labels take turns on two levels.
        let rise = if chain.len() > 3 && index % 2 == 1 { 0.65 } else { 0.32 };
        add_labels(job, &mut chart, element, [x, TOP + rise]);
    }
    chart.series = vec![Series::plain(Ink::Strong, Stroke::Solid, &wires), dots(left)];
    chart.series.extend(parts);
    Plot::Diagram(chart)
}

/// The size goes at `above`, and a line's impedance lower down.
fn add_labels(job: &Job, chart: &mut Chart, element: &Element, above: [f64; 2]) {
    let label = match element {
        Element::Transformer { ratio } => format!("{} : 1", job.show(NUMBER.of(*ratio))),
        _ => job.show(size(element)),
    };
    chart.marks.push(Mark::Text { at: above, label });
    if let Some(section) = element.section() {
        let y = if let Element::Line(_) = element { TOP / 2.0 } else { -0.58 };
        let label = job.show(IMPEDANCE.of(section.impedance));
        chart.marks.push(Mark::Text { at: [above[0], y], label });
    }
}

/// One on each wire.
fn dots(x: f64) -> Series {
    Series::plain(Ink::Strong, Stroke::Dots, &[[x, 0.0], [x, TOP]])
}

fn moved(outline: Outline, [dx, dy]: [f64; 2]) -> Outline {
    outline.into_iter().map(|[x, y]| [x + dx, y + dy]).collect()
}

/// Stands a symbol between the two wires at `x`. The sign of `side` says which way it faces.
fn upright(outline: Outline, x: f64, side: f64) -> Outline {
    outline.into_iter().map(|[along, across]| [x + side * across, TOP * (0.5 + along)]).collect()
}

/// Along x from −0.5 to 0.5.
fn with_leads(body: &[[f64; 2]]) -> Outline {
    [&[[-0.5, 0.0], [-0.24, 0.0]], body, &[[0.24, 0.0], [0.5, 0.0]]].concat()
}

fn load_symbol() -> Outline {
    with_leads(&[[-0.24, 0.1], [0.24, 0.1], [0.24, -0.1], [-0.24, -0.1], [-0.24, 0.0], GAP])
}

fn symbol(part: Part) -> Outline {
    let body: Outline = match part {
        Part::Resistor => {
            let corner = |i: u8| {
                [-0.2 + 0.08 * f64::from(i), if i.is_multiple_of(2) { 0.08 } else { -0.08 }]
            };
            (0..6).map(corner).collect()
        }
        Part::Inductor => linspace(0.0, 4.0, 49).into_iter().map(on_coil).collect(),
        Part::Capacitor => {
            let left = [[-0.05, 0.0], [-0.05, 0.16], [-0.05, -0.16]];
            let right = [[0.05, 0.16], [0.05, -0.16], [0.05, 0.0]];
            [&left[..], &[GAP], &right].concat()
        }
    };
    with_leads(&body)
}

/// After this many of its humps.
fn on_coil(humps: f64) -> [f64; 2] {
    let (sin, cos) = (PI * humps.fract()).sin_cos();
    [0.12 * (humps.floor() + (1.0 - cos) / 2.0) - 0.24, 0.1 * sin]
}

/// The wires that pass an element, about x = 0.
fn passing_wires(element: &Element) -> Outline {
    let lower = vec![[-0.5, 0.0], [0.5, 0.0], GAP];
    let broken = |half: f64, y: f64| vec![[-0.5, y], [-half, y], GAP, [half, y], [0.5, y], GAP];
    match element {
        Element::Lumped { placement: Placement::Series, .. } => lower,
        Element::Stub { placement: Placement::Series, .. } => [lower, broken(0.12, TOP)].concat(),
        Element::Transformer { .. } => [broken(0.16, 0.0), broken(0.16, TOP)].concat(),
        _ => [lower, vec![[-0.5, TOP], [0.5, TOP]]].concat(),
    }
}

/// The element itself, about x = 0.
fn body(element: &Element) -> Outline {
    match *element {
        Element::Lumped { placement: Placement::Series, part, .. } => {
            moved(symbol(part), [0.0, TOP])
        }
        Element::Lumped { placement: Placement::Shunt, part, .. } => {
            upright(symbol(part), 0.0, 1.0)
        }
        Element::Line(_) => two_wires([[-0.38, 0.0], [-0.38, TOP]], [0.76, 0.0], End::Open),
        Element::Stub { placement: Placement::Shunt, end, .. } => {
            two_wires([[STUB_JOINT, 0.0], [STUB_JOINT, TOP]], [-0.42, -0.4], end)
        }
        Element::Stub { placement: Placement::Series, end, .. } => {
            two_wires([[-0.12, TOP], [0.12, TOP]], [0.0, -0.6], end)
        }
        Element::Transformer { .. } => {
            let coil = |side: f64| upright(symbol(Part::Inductor), 0.16 * side, -side);
            [coil(1.0), vec![GAP], coil(-1.0)].concat()
        }
    }
}

/// They run side by side from `starts`.
fn two_wires(starts: [[f64; 2]; 2], [dx, dy]: [f64; 2], end: End) -> Outline {
    let tips = starts.map(|[x, y]| [x + dx, y + dy]);
    match end {
        End::Short => vec![starts[0], tips[0], tips[1], starts[1]],
        End::Open => vec![starts[0], tips[0], GAP, tips[1], starts[1]],
    }
}
