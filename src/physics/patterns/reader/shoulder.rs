//! A side lobe that has merged with the main lobe, and only flattens its flank.

use super::trace::Point;
use crate::math::decibels;

/// Shoulders are sought down to this many dB below the peak.
const DEPTH: f64 = 40.0;
/// A shoulder takes this many times as far to fall by 1 dB as the flank does above and below it.
const FLATNESS: f64 = 2.0;

/// Where a flank first passes a whole dB, which neither the sampling nor a little noise moves much.
struct Crossing {
    /// Of the sample just beyond.
    index: usize,
    place: f64,
}

/// The flattest point of the highest shoulder on a `flank` that falls from the power `peak`.
pub(super) fn find(flank: &[Point], peak: f64) -> Option<Point> {
    let depth = |point: &Point| -decibels(point.power / peak).max(-300.0);
    let depths: Vec<f64> = flank.iter().map(depth).collect();
    let crossings = crossings(flank, &depths);
    let runs: Vec<f64> =
        crossings.windows(2).map(|pair| (pair[1].place - pair[0].place).abs()).collect();
    let flat = (0..runs.len()).find(|&index| is_flat(&runs, index))?;
    let slope =
        |i: usize| (depths[i] - depths[i - 1]) / (flank[i].place - flank[i - 1].place).abs();
    let flattest = (crossings[flat].index..=crossings[flat + 1].index)
        .reduce(|a, b| if slope(b) < slope(a) { b } else { a })?;
    let before = flank[flattest - 1];
    let after = flank[flattest];
    Some(Point {
        place: (before.place + after.place) / 2.0,
        power: (before.power * after.power).sqrt(),
    })
}

fn crossings(flank: &[Point], depths: &[f64]) -> Vec<Crossing> {
    let mut crossings = Vec::new();
    let mut depth = depths[0].ceil();
    for index in 1..flank.len() {
        while depths[index] > depth && depth <= DEPTH {
            let share = (depth - depths[index - 1]) / (depths[index] - depths[index - 1]);
            let from = flank[index - 1].place;
            crossings.push(Crossing { index, place: from + share * (flank[index].place - from) });
            depth += 1.0;
        }
    }
    crossings
}

/// `runs` are the distances in which the flank falls by each dB.
fn is_flat(runs: &[f64], index: usize) -> bool {
    let has_steep = |others: &[f64]| others.iter().any(|run| FLATNESS * run < runs[index]);
    has_steep(&runs[..index])
        && has_steep(&runs[index + 1..])
        && runs[index] >= runs[index - 1].max(runs[index + 1])
}
