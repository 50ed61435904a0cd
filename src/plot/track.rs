//! Reading values off a figure, by pointer or keyboard.

use super::geometry::{Point, distance, is_finite};
use crate::figure::Axis;
use crate::texts::Language;
use crate::units::{decimals, significant, with_unit};
use serde::Serialize;

/// A row of places that can be read. Left and right move along it; up and down go to the next.
pub(crate) struct Track {
    /// Those that are not finite cannot be read.
    pub points: Vec<Point>,
    pub describe: Box<dyn Fn(usize) -> String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Reading {
    pub track: usize,
    pub index: usize,
    pub at: Point,
    pub text: String,
}

/// A value along an axis, with its unit.
pub(crate) fn with_axis_unit(x: f64, axis: &Axis, language: Language) -> String {
    let number = if axis.unit.starts_with("dB") {
        decimals(x, 2, language)
    } else {
        significant(x, if axis.unit.ends_with("Hz") { 6 } else { 4 }, language)
    };
    with_unit(&number, &axis.unit)
}

fn read(tracks: &[Track], track: usize, index: usize) -> Reading {
    Reading {
        track,
        index,
        at: tracks[track].points[index],
        text: (tracks[track].describe)(index),
    }
}

fn nearest_on(track: &Track, to: Point) -> Option<(usize, f64)> {
    let distances = track
        .points
        .iter()
        .enumerate()
        .filter(|(_, at)| is_finite(**at))
        .map(|(i, &at)| (i, distance(at, to)));
    distances.min_by(|a, b| a.1.total_cmp(&b.1))
}

pub(crate) fn nearest(tracks: &[Track], to: Point) -> Option<Reading> {
    let found = tracks
        .iter()
        .enumerate()
        .filter_map(|(number, track)| Some((number, nearest_on(track, to)?)));
    found
        .min_by(|(_, (_, a)), (_, (_, b))| a.total_cmp(b))
        .map(|(track, (index, _))| read(tracks, track, index))
}

/// Moves `along` readable places on a track and `across` tracks.
pub(crate) fn step(
    tracks: &[Track],
    track: usize,
    index: usize,
    along: isize,
    across: isize,
) -> Option<Reading> {
    let from = *tracks.get(track)?.points.get(index)?;
    let track = (track as isize + across).rem_euclid(tracks.len() as isize) as usize;
    let index = if across == 0 { index } else { nearest_on(&tracks[track], from)?.0 };
    let readable: Vec<usize> =
        (0..tracks[track].points.len()).filter(|&i| is_finite(tracks[track].points[i])).collect();
    let place = readable.partition_point(|&i| i < index).saturating_add_signed(along);
    Some(read(tracks, track, *readable.get(place).or(readable.last())?))
}
