//! One cut of a pattern, and what is measured on it. Angles are in degrees.

use super::reader::{Beams, Ends, Point, Precision, Reading, Trace};
use crate::math::{decibels, index_of_max, linspace, sorted_by};

#[derive(Clone, Debug, Default)]
pub(crate) struct Curve {
    /// Angle and power, in rising order of angle and within one turn.
    pub points: Vec<[f64; 2]>,
    /// It goes right around, so its last point is followed by its first.
    pub closed: bool,
}

/// The angles of a closed curve may run past its ends, so that each pair stays in order.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lobes {
    pub peak: [f64; 2],
    pub half_power: Option<[f64; 2]>,
    pub first_nulls: Option<[f64; 2]>,
    pub side_lobe: Option<[f64; 2]>,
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

    pub(crate) fn side_lobe_level(&self) -> f64 {
        self.side_lobe.map_or(f64::NAN, |lobe| decibels(lobe[1] / self.peak[1]))
    }
}

/// The same angle within −180 < x ≤ 180.
pub(crate) fn wrapped(angle: f64) -> f64 {
    180.0 - (180.0 - angle).rem_euclid(360.0)
}

impl Curve {
    /// From samples in any order and any turn. Those at one angle are averaged. It is closed if no gap is much wider
    /// than the rest; otherwise it starts after its widest gap.
    pub(crate) fn from_samples(mut points: Vec<[f64; 2]>) -> Self {
        points.iter_mut().for_each(|point| point[0] = (1e7 * wrapped(point[0])).round() / 1e7);
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let mean = |same: &[[f64; 2]]| {
            [same[0][0], same.iter().map(|point| point[1]).sum::<f64>() / same.len() as f64]
        };
        let mut points: Vec<[f64; 2]> = points.chunk_by(|a, b| a[0] == b[0]).map(mean).collect();
        let count = points.len();
        let mut gaps: Vec<f64> = (0..count)
            .map(|i| (points[i][0] - points[(i + count - 1) % count][0]).rem_euclid(360.0))
            .collect();
        let start = index_of_max(&gaps).unwrap_or(0);
        let widest = gaps.get_mut(start).map_or(0.0, std::mem::take);
        let closed =
            count > 3 && widest < 91.0 && widest <= 2.01 * gaps.into_iter().fold(0.0, f64::max);
        if !closed {
            points[..start].iter_mut().for_each(|point| point[0] += 360.0);
            points.rotate_left(start);
        }
        Self { points, closed }
    }

    /// A function sampled right around, and more finely within 12 `lobe` widths of `centre`.
    pub(crate) fn around(centre: f64, lobe: f64, power: &dyn Fn(f64) -> f64) -> Self {
        let (step, reach) = ((lobe / 12.0).clamp(0.05, 0.25), (12.0 * lobe).min(180.0));
        let mut offsets =
            linspace(-180.0, 180.0, 4 * (90.0 / step).round() as usize + 1).split_off(1);
        if lobe < 40.0 * step {
            offsets.retain(|offset| offset.abs() > reach + 1e-3 * step);
            offsets.extend(linspace(-reach, reach, 961));
        }
        let mut points: Vec<_> =
            offsets.into_iter().map(|offset| [centre + offset, power(centre + offset)]).collect();
        // A pattern that stops dead, as a sector does, gets a sample on each side of the edge.
        let pairs = points.windows(2).flat_map(|pair| [[pair[0], pair[1]], [pair[1], pair[0]]]);
        for [mut lit, mut dark] in
            pairs.filter(|[lit, dark]| lit[1] > 0.0 && dark[1] == 0.0).collect::<Vec<_>>()
        {
            for _ in 0..16 {
                let angle = (lit[0] + dark[0]) / 2.0;
                let middle = [angle, power(angle)];
                *(if middle[1] == 0.0 { &mut dark } else { &mut lit }) = middle;
            }
            points.extend([lit, dark]);
        }
        let mut points = Self::from_samples(points).points;
        points.extend(across_narrow_lobes(&points).into_iter().map(|angle| [angle, power(angle)]));
        Self { closed: true, ..Self::from_samples(points) }
    }

    /// Linear in the field; `None` beyond the ends of an open curve.
    pub(crate) fn at(&self, angle: f64) -> Option<f64> {
        let first = self.points.first()?;
        let angle = first[0] + (angle - first[0] + 1e-9).rem_euclid(360.0) - 1e-9;
        let next = self.points.partition_point(|point| point[0] <= angle + 1e-9).max(1);
        let before = self.points[next - 1];
        if angle - before[0] < 1e-6 {
            return Some(before[1]);
        }
        let after = self.point(next as isize)?;
        let share = (angle - before[0]) / (after[0] - before[0]);
        Some((before[1].sqrt() * (1.0 - share) + after[1].sqrt() * share).powi(2))
    }

    fn point(&self, index: isize) -> Option<[f64; 2]> {
        let count = self.points.len() as isize;
        let ([angle, power], turns) =
            (self.points[index.rem_euclid(count) as usize], index.div_euclid(count));
        (self.closed || turns == 0).then_some([angle + 360.0 * turns as f64, power])
    }

    /// Of equal peaks, the one nearest to `near` is the main one.
    pub(crate) fn lobes(&self, near: f64) -> Lobes {
        self.lobes_of(&self.read(near))
    }

    fn trace(&self) -> Trace<'static> {
        let points = self.points.iter().map(|&[place, power]| Point { place, power }).collect();
        let ends = if self.closed { Ends::Joined } else { Ends::Cut };
        Trace { points, ends, precision: Precision::SAMPLED, exact: None }
    }

    pub(crate) fn read(&self, near: f64) -> Reading {
        self.trace().read(near, Beams::default())
    }

    /// The standard deviation in dB of the noise on the beam, if it is enough to move the values read.
    pub(crate) fn noise(&self) -> Option<f64> {
        self.trace().noise().map(|noise| noise.deviation)
    }

    /// The same curve, unless it has such noise.
    pub(crate) fn without_noise(&self) -> Self {
        let trace = self.trace();
        let Some(noise) = trace.noise() else { return self.clone() };
        let points = trace.smoothed(noise).iter().map(|point| [point.place, point.power]).collect();
        Self { points, closed: self.closed }
    }

    pub(crate) fn lobes_of(&self, reading: &Reading) -> Lobes {
        let both = |[before, after]: [Option<f64>; 2]| Some([before?, after?]);
        let pair = |point: Point| [point.place, point.power];
        Lobes {
            peak: pair(reading.peak),
            half_power: both(reading.half_power),
            first_nulls: both(reading.first_nulls),
            side_lobe: reading.side_lobe.map(pair),
            back: self.at(reading.peak.place + 180.0).filter(|_| reading.peak.power > 0.0),
        }
    }
}

/// Finer angles across the highest few lobes that have too few samples for their tops to be read.
fn across_narrow_lobes(points: &[[f64; 2]]) -> Vec<f64> {
    let is_narrow = |three: &&[[f64; 2]]| {
        let [before, top, after] = [0, 1, 2].map(|index| three[index][1]);
        top > before && top >= after && before.min(after) > 0.0 && before.min(after) < 0.8 * top
    };
    let lobes = sorted_by(points.windows(3).filter(is_narrow).collect(), &|three| -three[1][1]);
    lobes.into_iter().take(4).flat_map(|three| linspace(three[0][0], three[2][0], 41)).collect()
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
            let curve = Curve::from_samples(
                (start..=start + 360).rev().map(|i| [f64::from(i), power(i.into())]).collect(),
            );
            let lobes = curve.lobes(0.0);
            assert!(curve.closed && wrapped(lobes.peak[0] - peak) == 0.0);
            assert!((lobes.beamwidth() - (2.0 * 1.391_557f64 / 6.0).to_degrees()).abs() < 0.01);
            assert!(
                (lobes.null_width() - 60.0).abs() < 1e-9
                    && (lobes.side_lobe_level() + 13.26).abs() < 0.01
            );
        }
    }

    #[test]
    fn a_partial_cut_stays_in_one_piece_across_the_seam() {
        for centre in [0.0, 180.0] {
            let point = |i: i32| {
                [(centre + f64::from(i)).rem_euclid(360.0), f64::from(i).to_radians().cos().powi(2)]
            };
            let curve = Curve::from_samples((-60..=60).map(point).collect());
            let lobes = curve.lobes(0.0);
            assert!(!curve.closed && (lobes.beamwidth() - 90.0).abs() < 1e-6);
            assert!(
                lobes.back.is_none() && lobes.side_lobe.is_none() && lobes.first_nulls.is_none()
            );
        }
    }
}
