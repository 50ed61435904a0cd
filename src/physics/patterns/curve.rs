//! One cut of a pattern, and what is measured on it. Angles are in degrees.

use super::reader::{Beams, Ends, Point, Precision, Trace};
use crate::math::{decibels, index_of_max, linspace, sorted_by};

/// A curve with a wider gap between samples is never closed.
const WIDEST_CLOSED_GAP: f64 = 91.0;
/// Nor is one whose widest gap is this many times the next. One missing sample is forgiven.
const GAP_RATIO: f64 = 2.01;
/// Bisections that find where a pattern stops dead.
const EDGE_BISECTIONS: usize = 16;
/// A lobe whose top sample has a neighbour below this share is too narrow for its top to be read.
const NARROW_LOBE: f64 = 0.8;
/// In dB. With a greater front-to-back ratio, the back is a null but for rounding.
const NULL_BEHIND: f64 = 200.0;

#[derive(Clone, Debug, Default)]
pub(crate) struct Curve {
    /// In rising order of angle, and within one turn.
    pub points: Vec<Point>,
    /// It goes right around, so its last point is followed by its first.
    pub closed: bool,
}

/// The angles of a closed curve may run past its ends, so that each pair stays in order.
/// A width or level that does not exist is NaN.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lobes {
    pub peak: Point,
    pub half_power: Option<[f64; 2]>,
    pub first_nulls: Option<[f64; 2]>,
    /// The highest.
    pub side_lobe: Option<Point>,
    /// The highest, if it is above every side lobe.
    shoulder: Option<Point>,
    /// The power opposite the peak.
    pub back: Option<f64>,
}

impl Lobes {
    pub(crate) fn beamwidth(&self) -> f64 {
        self.half_power.map_or(f64::NAN, |[low, high]| high - low)
    }

    pub(crate) fn null_width(&self) -> f64 {
        self.first_nulls.map_or(f64::NAN, |[low, high]| high - low)
    }

    /// In dB relative to the peak.
    pub(crate) fn side_lobe_level(&self) -> f64 {
        self.peak.level_of(self.side_lobe)
    }

    /// In dB relative to the peak.
    pub(crate) fn shoulder_level(&self) -> f64 {
        self.peak.level_of(self.shoulder)
    }

    /// In dB.
    pub(crate) fn front_to_back(&self) -> f64 {
        let ratio = self.back.map_or(f64::NAN, |back| decibels(self.peak.power / back));
        if ratio > NULL_BEHIND { f64::INFINITY } else { ratio }
    }
}

/// A curve with its lobes.
#[derive(Clone)]
pub(crate) struct MeasuredCut {
    pub curve: Curve,
    pub lobes: Lobes,
}

impl MeasuredCut {
    /// Of equal peaks, the one nearest to `near` is the main one.
    pub(crate) fn new(curve: Curve, near: f64) -> Self {
        Self { lobes: curve.lobes(near), curve }
    }

    /// The lobes are read through any noise, which the curve keeps.
    pub(crate) fn of_noisy(curve: Curve) -> Self {
        Self { lobes: curve.without_noise().lobes(0.0), curve }
    }
}

/// The same angle within −180 < x ≤ 180.
pub(crate) fn wrapped(angle: f64) -> f64 {
    180.0 - (180.0 - angle).rem_euclid(360.0)
}

impl Curve {
    /// From `[angle, power]` in any order and any turn. Those at one angle are averaged.
    /// It is closed if no gap is much wider than the rest; otherwise it starts after its widest.
    pub(crate) fn from_samples(mut samples: Vec<[f64; 2]>) -> Self {
        for [angle, _] in &mut samples {
            *angle = (1e7 * wrapped(*angle)).round() / 1e7;
        }
        samples.sort_by(|[a, _], [b, _]| a.total_cmp(b));
        let mut points: Vec<_> = samples.chunk_by(|[a, _], [b, _]| a == b).map(mean_of).collect();
        let count = points.len();
        let gap_before = |i: usize| points[i].place - points[(i + count - 1) % count].place;
        let mut gaps: Vec<f64> = (0..count).map(|i| gap_before(i).rem_euclid(360.0)).collect();
        let start = index_of_max(&gaps).unwrap_or(0);
        let widest = gaps.get_mut(start).map_or(0.0, std::mem::take);
        let next_widest = gaps.into_iter().fold(0.0, f64::max);
        let closed = count > 3 && widest < WIDEST_CLOSED_GAP && widest <= GAP_RATIO * next_widest;
        if !closed {
            points[..start].iter_mut().for_each(|point| point.place += 360.0);
            points.rotate_left(start);
        }
        Self { points, closed }
    }

    fn from_points(points: &[Point]) -> Self {
        Self::from_samples(points.iter().map(|point| [point.place, point.power]).collect())
    }

    /// A function sampled right around, and more finely near a beam at `centre`.
    pub(crate) fn around(centre: f64, beamwidth: f64, power: &dyn Fn(f64) -> f64) -> Self {
        let sample = |place: f64| Point { place, power: power(place) };
        let offsets = offsets_around(beamwidth);
        let mut points: Vec<_> =
            offsets.into_iter().map(|offset| sample(centre + offset)).collect();
        points.extend(at_edges(&points, power));
        let mut points = Self::from_points(&points).points;
        points.extend(across_narrow_lobes(&points).into_iter().map(sample));
        Self { closed: true, ..Self::from_points(&points) }
    }

    /// The part that lies between two angles from zero, on either side.
    pub(crate) fn within(mut self, [least, most]: [f64; 2]) -> Self {
        self.points.retain(|point| (least..=most).contains(&point.place.abs()));
        Self::from_points(&self.points)
    }

    /// The power, interpolated linearly in the field; `None` beyond the ends of an open curve.
    pub(crate) fn at(&self, angle: f64) -> Option<f64> {
        let start = self.points.first()?.place;
        let angle = start + (angle - start + 1e-9).rem_euclid(360.0) - 1e-9;
        let next = self.points.partition_point(|point| point.place <= angle + 1e-9).max(1);
        let before = self.points[next - 1];
        if angle - before.place < 1e-6 {
            return Some(before.power);
        }
        let around = Point { place: start + 360.0, ..self.points[0] };
        let after = self.points.get(next).copied().or(self.closed.then_some(around))?;
        let share = (angle - before.place) / (after.place - before.place);
        Some((before.power.sqrt() * (1.0 - share) + after.power.sqrt() * share).powi(2))
    }

    /// Of equal peaks, the one nearest to `near` is the main one.
    pub(crate) fn lobes(&self, near: f64) -> Lobes {
        let reading = self.trace().read(near, Beams::default());
        let both = |[before, after]: [Option<f64>; 2]| Some([before?, after?]);
        Lobes {
            peak: reading.peak,
            half_power: both(reading.half_power),
            first_nulls: both(reading.first_nulls),
            side_lobe: reading.side_lobe,
            shoulder: reading.shoulder,
            back: self.at(reading.peak.place + 180.0).filter(|_| reading.peak.power > 0.0),
        }
    }

    /// The standard deviation in dB of the noise on the beam, if it would move the values read.
    pub(crate) fn noise(&self) -> Option<f64> {
        self.trace().noise().map(|noise| noise.deviation)
    }

    /// The same curve, unless it has such noise.
    pub(crate) fn without_noise(&self) -> Self {
        let trace = self.trace();
        let Some(noise) = trace.noise() else { return self.clone() };
        Self { points: trace.smoothed(noise), closed: self.closed }
    }

    fn trace(&self) -> Trace<'static> {
        let ends = if self.closed { Ends::Joined } else { Ends::Cut };
        Trace {
            points: self.points.clone(),
            ends,
            precision: Precision::SAMPLED,
            exact: None,
        }
    }
}

/// Of samples at one angle.
fn mean_of(samples: &[[f64; 2]]) -> Point {
    let [place, _] = samples[0];
    Point {
        place,
        power: samples.iter().map(|[_, power]| power).sum::<f64>() / samples.len() as f64,
    }
}

/// Angles around a turn, which for a narrow beam are closer within 12 of its widths of zero.
fn offsets_around(beamwidth: f64) -> Vec<f64> {
    const WIDTHS: usize = 12;
    const SAMPLES_PER_WIDTH: usize = 40;
    let step = (beamwidth / 12.0).clamp(0.05, 0.25);
    let mut offsets = linspace(-180.0, 180.0, 4 * (90.0 / step).round() as usize + 1).split_off(1);
    if beamwidth < SAMPLES_PER_WIDTH as f64 * step {
        let reach = (WIDTHS as f64 * beamwidth).min(180.0);
        offsets.retain(|offset| offset.abs() > reach + 1e-3 * step);
        offsets.extend(linspace(-reach, reach, 2 * WIDTHS * SAMPLES_PER_WIDTH + 1));
    }
    offsets
}

/// A sample on each side of every place where a pattern stops dead, as a sector does.
fn at_edges(points: &[Point], power: &dyn Fn(f64) -> f64) -> Vec<Point> {
    let mut found = Vec::new();
    let pairs = points.windows(2).flat_map(|pair| [[pair[0], pair[1]], [pair[1], pair[0]]]);
    for [mut lit, mut dark] in pairs.filter(|[lit, dark]| lit.power > 0.0 && dark.power == 0.0) {
        for _ in 0..EDGE_BISECTIONS {
            let place = (lit.place + dark.place) / 2.0;
            let middle = Point { place, power: power(place) };
            if middle.power == 0.0 {
                dark = middle;
            } else {
                lit = middle;
            }
        }
        found.extend([lit, dark]);
    }
    found
}

/// Finer angles across the highest few lobes that are narrow.
fn across_narrow_lobes(points: &[Point]) -> Vec<f64> {
    let is_narrow = |&index: &usize| {
        let [before, top, after] = [index - 1, index, index + 1].map(|i| points[i].power);
        let lower = before.min(after);
        top > before && top >= after && lower > 0.0 && lower < NARROW_LOBE * top
    };
    let tops = (1..points.len().saturating_sub(1)).filter(is_narrow).collect();
    let highest = sorted_by(tops, &|&index| -points[index].power).into_iter().take(4);
    highest.flat_map(|top| linspace(points[top - 1].place, points[top + 1].place, 41)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_beam_is_the_same_wherever_it_points() {
        for (peak, start) in [(0.0, 0), (359.0, 0), (180.0, -180), (-179.0, -180), (77.0, 0)] {
            let power = |angle: f64| {
                let x = (6.0 * wrapped(angle - peak).to_radians()).abs().max(1e-9);
                (x.sin() / x).powi(2)
            };
            let angles = (start..=start + 360).rev().map(f64::from);
            let curve = Curve::from_samples(angles.map(|angle| [angle, power(angle)]).collect());
            let lobes = curve.lobes(0.0);
            assert!(curve.closed);
            assert_eq!(wrapped(lobes.peak.place - peak), 0.0);
            assert!((lobes.beamwidth() - (2.0 * 1.391_557f64 / 6.0).to_degrees()).abs() < 0.01);
            assert!((lobes.null_width() - 60.0).abs() < 1e-9);
            assert!((lobes.side_lobe_level() + 13.26).abs() < 0.01);
        }
    }

    #[test]
    fn a_partial_cut_stays_in_one_piece_across_the_seam() {
        for centre in [0.0, 180.0] {
            let sample =
                |off: f64| [(centre + off).rem_euclid(360.0), off.to_radians().cos().powi(2)];
            let curve = Curve::from_samples((-60..=60).map(f64::from).map(sample).collect());
            let lobes = curve.lobes(0.0);
            assert!(!curve.closed);
            assert!((lobes.beamwidth() - 90.0).abs() < 1e-6);
            assert!(lobes.back.is_none());
            assert!(lobes.side_lobe.is_none());
            assert!(lobes.first_nulls.is_none());
        }
    }
}
