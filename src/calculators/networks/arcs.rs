//! The paths that elements take a load along, on the Smith chart.

use crate::calculators::lines::reflection::xy;
use crate::figure::{GAP, Ink, Series, Stroke};
use crate::math::linspace;
use crate::physics::networks::{Element, Ladder};
use num_complex::Complex64;

/// In radii of the chart. A curve of such pieces looks smooth.
const LONGEST_PIECE: f64 = 0.02;
const MOST_SAMPLES: usize = 3000;
/// The turns of a longer line could not be told apart, so only its ends are drawn.
const MOST_WAVELENGTHS: f64 = 8.0;

pub(super) struct Sample {
    pub argument: f64,
    pub reflection: Complex64,
}

/// Samples a curve finely enough to look smooth, however unevenly its argument runs along it.
pub(super) fn follow(
    [from, to]: [f64; 2],
    pieces: usize,
    reflection: &dyn Fn(f64) -> Complex64,
) -> Vec<Sample> {
    let sample = |argument: f64| Sample { argument, reflection: reflection(argument) };
    let mut ahead: Vec<_> = linspace(to, from, pieces + 1).into_iter().map(sample).collect();
    let mut samples: Vec<Sample> = Vec::new();
    while let Some(next) = ahead.last() {
        let too_far = samples.last().filter(|last| {
            (next.reflection - last.reflection).norm() > LONGEST_PIECE
                && next.argument - last.argument > 1e-9 * (to - from)
        });
        match too_far {
            Some(last) if samples.len() < MOST_SAMPLES => {
                ahead.push(sample((last.argument + next.argument) / 2.0));
            }
            _ => samples.extend(ahead.pop()),
        }
    }
    samples
}

/// Through the element `index`.
pub(super) fn path(ladder: &Ladder, index: usize) -> Vec<[f64; 2]> {
    let element = ladder.chain[index];
    let load = ladder.at(index);
    let reflection = |share: f64| {
        element.partway(load, ladder.frequency, share).reflection(ladder.reference.into())
    };
    let wavelengths = match element {
        Element::Line(section) => section.wavelengths(ladder.frequency),
        _ => 0.0,
    };
    if wavelengths > MOST_WAVELENGTHS {
        return vec![xy(reflection(0.0)), GAP, xy(reflection(1.0))];
    }
    let samples = follow([0.0, 1.0], 24 + (40.0 * wavelengths) as usize, &reflection);
    samples.iter().map(|sample| xy(sample.reflection)).collect()
}

/// That path under the element's number, and an arrowhead along it.
pub(super) fn arc(ladder: &Ladder, index: usize) -> [Series; 2] {
    let points = path(ladder, index);
    let ink = Ink::nth(index);
    [
        Series::plain(ink, Stroke::Thick, &points).named((index + 1).to_string()),
        Series::plain(ink, Stroke::Arrow, &points[..points.len() * 3 / 5]),
    ]
}
