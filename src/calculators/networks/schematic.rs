//! A chain drawn as a circuit, with the source on the left and the load on the right.

use super::chain::size;
use crate::calculators::frame::Job;
use crate::figure::{Chart, GAP, Ink, Mark, Series, Stroke};
use crate::math::linspace;
use crate::physics::networks::{Element, End, Part, Placement};
use crate::units::{IMPEDANCE, NUMBER};
use std::f64::consts::PI;

/// The height of the upper wire above the lower, in widths of an element.
const TOP: f64 = 1.0;

type Outline = Vec<[f64; 2]>;

/// A symbol along x from −0.5 to 0.5, with its leads.
fn symbol(part: Option<Part>) -> Outline {
    let body: Outline = match part {
        Some(Part::Resistor) => {
            (0..6).map(|i| [-0.2 + 0.08 * f64::from(i), [0.08, -0.08][i as usize % 2]]).collect()
        }
        Some(Part::Inductor) => {
            let hump = |x: f64| {
                [
                    0.12 * (x.floor() + (1.0 - (PI * x.fract()).cos()) / 2.0) - 0.24,
                    0.1 * (PI * x.fract()).sin(),
                ]
            };
            linspace(0.0, 4.0, 49).into_iter().map(hump).collect()
        }
        Some(Part::Capacitor) => {
            vec![
                [-0.05, 0.0],
                [-0.05, 0.16],
                [-0.05, -0.16],
                GAP,
                [0.05, 0.16],
                [0.05, -0.16],
                [0.05, 0.0],
            ]
        }
        None => vec![[-0.24, 0.1], [0.24, 0.1], [0.24, -0.1], [-0.24, -0.1], [-0.24, 0.0], GAP],
    };
    [vec![[-0.5, 0.0], [-0.24, 0.0]], body, vec![[0.24, 0.0], [0.5, 0.0]]].concat()
}

/// Between the two wires at `x`. `side` says which way it faces.
fn upright(outline: Outline, x: f64, side: f64) -> Outline {
    outline.into_iter().map(|[along, across]| [x + side * across, TOP * (0.5 + along)]).collect()
}

/// The wires that pass an element, and the element itself, about x = 0.
fn outlines(element: &Element) -> [Outline; 2] {
    let lower = vec![[-0.5, 0.0], [0.5, 0.0], GAP];
    let both = [lower.clone(), vec![[-0.5, TOP], [0.5, TOP]]].concat();
    let broken = |half: f64, y: f64| vec![[-0.5, y], [-half, y], GAP, [half, y], [0.5, y], GAP];
    let pair = |[a, b]: [[f64; 2]; 2], [dx, dy]: [f64; 2], end: End| {
        let tips = [a, b].map(|[x, y]| [x + dx, y + dy]);
        if end == End::Short {
            vec![a, tips[0], tips[1], b]
        } else {
            vec![a, tips[0], GAP, tips[1], b]
        }
    };
    match *element {
        Element::Lumped { placement: Placement::Series, part, .. } => {
            [lower, symbol(Some(part)).into_iter().map(|[x, y]| [x, y + TOP]).collect()]
        }
        Element::Lumped { part, .. } => [both, upright(symbol(Some(part)), 0.0, 1.0)],
        Element::Line(_) => [both, pair([[-0.38, 0.0], [-0.38, TOP]], [0.76, 0.0], End::Open)],
        Element::Stub { placement: Placement::Shunt, end, .. } => {
            [both, pair([[0.2, 0.0], [0.2, TOP]], [-0.42, -0.4], end)]
        }
        Element::Stub { end, .. } => [
            [lower, broken(0.12, TOP)].concat(),
            pair([[-0.12, TOP], [0.12, TOP]], [0.0, -0.6], end),
        ],
        Element::Transformer { .. } => {
            let coil = |side: f64| upright(symbol(Some(Part::Inductor)), 0.16 * side, -side);
            [
                [broken(0.16, 0.0), broken(0.16, TOP)].concat(),
                [coil(1.0), vec![GAP], coil(-1.0)].concat(),
            ]
        }
    }
}

/// Each element has the colour of its arc on the Smith chart.
pub(crate) fn draw(job: &Job, chain: &[Element], load: String, reference: f64) -> Chart {
    let left = -(chain.len() as f64) - 0.8;
    let mut chart = Chart::framed([left - 0.45, 0.55], [-0.75, TOP + 0.75]);
    let mut write =
        |x: f64, y: f64, label: String| chart.marks.push(Mark::Text { at: [x, y], label });
    write(0.0, TOP + 0.32, job.say("group-load"));
    write(-0.1, -0.28, load);
    write(left, TOP / 2.0, job.show(IMPEDANCE.of(reference)));
    let mut wires = vec![[-0.5, 0.0], [0.0, 0.0], GAP, [-0.5, TOP], [0.0, TOP], GAP];
    wires.extend(upright(symbol(None), 0.0, 1.0));
    for y in [0.0, TOP] {
        wires.extend([GAP, [left, y], [left + 0.3, y]]);
    }
    let mut parts = Vec::new();
    for (index, element) in chain.iter().enumerate() {
        let x = -1.0 - index as f64;
        let [passing, own] = outlines(element)
            .map(|outline| outline.into_iter().map(|at| [at[0] + x, at[1]]).collect::<Outline>());
        wires.extend([GAP].into_iter().chain(passing));
        let stroke = if element.section().is_some() { Stroke::Thick } else { Stroke::Solid };
        parts.push(Series::plain(Ink::nth(index), stroke, &own));
        if let Element::Stub { placement: Placement::Shunt, .. } = element {
            parts.push(Series::plain(Ink::Strong, Stroke::Dots, &[[x + 0.2, 0.0], [x + 0.2, TOP]]));
        }
        let label = match element {
            Element::Transformer { ratio } => format!("{} : 1", job.show(NUMBER.of(*ratio))),
            _ => job.show(size(element).1),
        };
        // In a long chain, neighbours' labels take turns on two levels.
        write(x, TOP + if chain.len() > 3 && index % 2 == 1 { 0.65 } else { 0.32 }, label);
        if let Some(section) = element.section() {
            write(
                x,
                if let Element::Line(_) = element { TOP / 2.0 } else { -0.58 },
                job.show(IMPEDANCE.of(section.impedance)),
            );
        }
    }
    chart.series = vec![
        Series::plain(Ink::Strong, Stroke::Solid, &wires),
        Series::plain(Ink::Strong, Stroke::Dots, &[[left, 0.0], [left, TOP]]),
    ];
    chart.series.extend(parts);
    chart
}
