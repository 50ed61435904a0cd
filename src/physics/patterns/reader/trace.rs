//! A pattern along one line, and its peak and lobes.

use super::flank::Flank;
use crate::math::search::{maximum, parabola_top};
use crate::math::{decibels, from_decibels, index_of_max, sorted_by};

/// A lobe above this share of the peak (−0.1 dB) is its twin.
pub(crate) const TWIN: f64 = 0.977;
/// Samples can misjudge a lobe's height, so this many of the highest are searched.
const LOBES_REFINED: usize = 6;
/// Lobes that differ by less than this share are equal, so that rounding does not choose between them.
const TIE: f64 = 1e-4;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub place: f64,
    pub power: f64,
}

/// What lies beyond a trace's first and last samples.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ends {
    /// It goes right around, in 360 degrees.
    Joined,
    /// Nothing, as at the horizon. A pattern that rises toward it has a lobe there.
    Edge,
    /// More of the pattern, which is not known.
    Cut,
}

/// How far a trace's powers can be trusted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Precision {
    /// Below this share of the peak there is only rounding.
    pub floor: f64,
    /// A minimum must be followed by a rise of this ratio.
    pub rise: f64,
}

impl Precision {
    /// Sums in double precision: −140 dB.
    pub(crate) const DOUBLE: Self = Self { floor: 1e-14, rise: 1.0001 };
    /// Sums in single precision: −100 dB.
    pub(crate) const SINGLE: Self = Self { floor: 1e-10, rise: 1.0001 };
    /// Files, which are often rounded to 0.1 dB.
    pub(crate) const SAMPLED: Self = Self { floor: 1e-10, rise: 1.024 };
}

/// The main lobes that were asked for, besides that at the peak.
#[derive(Clone, Copy, Default)]
pub(crate) struct Beams<'a> {
    /// The places that a shaped beam fills.
    pub sector: Option<[f64; 2]>,
    /// Whether the lobe whose top is at this place belongs to another beam.
    pub is_beam: Option<&'a dyn Fn(f64) -> bool>,
}

/// Pairs are before and after the peak, with `None` where the trace ends first. On a joined trace their places may
/// run past its ends, so that they stay in order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    pub peak: Point,
    pub half_power: [Option<f64>; 2],
    pub first_nulls: [Option<f64>; 2],
    /// The highest.
    pub side_lobe: Option<Point>,
    /// The highest, if it is above every side lobe.
    pub shoulder: Option<Point>,
    pub twins: usize,
    /// Whether the main lobe has another top above half power.
    pub is_rippled: bool,
}

impl Reading {
    /// In dB relative to the peak; NaN if there is none.
    pub(crate) fn side_lobe_level(&self) -> f64 {
        self.level(self.side_lobe)
    }

    /// In dB relative to the peak; NaN if there is none.
    pub(crate) fn shoulder_level(&self) -> f64 {
        self.level(self.shoulder)
    }

    fn level(&self, point: Option<Point>) -> f64 {
        point.map_or(f64::NAN, |point| decibels(point.power / self.peak.power))
    }

    /// The half-power width in radians of a trace whose places are sines; NaN if it has none.
    pub(crate) fn beamwidth_of_sines(&self) -> f64 {
        let [from, to] = self.half_power.map(|sine| sine.map_or(f64::NAN, f64::asin));
        to - from
    }
}

pub(crate) struct Trace<'a> {
    /// In rising order of place.
    pub points: Vec<Point>,
    pub ends: Ends,
    pub precision: Precision,
    /// The power at any place, where that is cheap. Otherwise the samples are interpolated.
    pub exact: Option<&'a dyn Fn(f64) -> f64>,
}

impl<'a> Trace<'a> {
    /// A power that is NaN counts as zero.
    pub(crate) fn new(places: &[f64], powers: &[f64], ends: Ends, precision: Precision) -> Self {
        let points = places
            .iter()
            .zip(powers)
            .map(|(&place, power)| Point { place, power: power.max(0.0) })
            .collect();
        Self { points, ends, precision, exact: None }
    }

    pub(crate) fn refined_by(self, exact: &'a dyn Fn(f64) -> f64) -> Self {
        Self { exact: Some(exact), ..self }
    }

    /// Reads the strongest lobe as the main one. Of equal lobes that is the nearest to `aim`.
    pub(crate) fn read(&self, aim: f64, beams: Beams) -> Reading {
        self.strongest(aim).map_or_else(Reading::default, |peak| self.read_at(peak, beams))
    }

    /// Reads the lobe whose top is `peak` as the main one.
    pub(crate) fn read_at(&self, peak: Point, beams: Beams) -> Reading {
        if self.points.is_empty() {
            return Reading::default();
        }
        let top = self.nearest(peak.place);
        let precision = self.precision_near(top);
        let floor = precision.floor * peak.power;
        let flanks = |top: isize, power: f64, sector: Option<[f64; 2]>| {
            [(0, -1), (1, 1)].map(|(side, way)| {
                let filled = sector
                    .map_or(0, |ends| (way * (self.nearest(ends[side]) - top)).max(0) as usize);
                Flank::new(self, top, way, power, filled, floor, precision.rise)
            })
        };
        let mut in_main_lobe = vec![false; self.points.len()];
        let main = flanks(top, peak.power, beams.sector);
        self.mark(&mut in_main_lobe, top, &main);

        let mut twins = 0;
        let mut side_lobes = Vec::new();
        let tops = self.tops(floor);
        let is_ripple = |&(index, lobe): &(isize, Point)| {
            in_main_lobe[index as usize] && index.abs_diff(top) > 1 && lobe.power > peak.power / 2.0
        };
        let is_rippled = tops.iter().any(is_ripple);
        for (index, lobe) in tops {
            if in_main_lobe[index as usize] {
                continue;
            }
            let is_twin =
                (lobe.power / peak.power).ln().abs() <= precision.rise.ln().max(-TWIN.ln());
            if is_twin || beams.is_beam.is_some_and(|is_beam| is_beam(lobe.place)) {
                twins += usize::from(is_twin);
                self.mark(&mut in_main_lobe, index, &flanks(index, lobe.power, None));
            } else if self.ends != Ends::Cut || !self.is_end(index) {
                side_lobes.push(self.refined(index, 1.0).unwrap_or(lobe));
            }
            if side_lobes.len() == LOBES_REFINED {
                break;
            }
        }
        let highest = side_lobes.iter().map(|lobe| lobe.power).fold(0.0, f64::max);
        side_lobes.retain(|lobe| lobe.power >= highest * (1.0 - TIE));
        let shoulder = main
            .iter()
            .filter_map(Flank::shoulder)
            .reduce(|a, b| if b.power > a.power { b } else { a });
        let first_nulls = main.each_ref().map(Flank::null);
        let overlap = self.ends == Ends::Joined
            && matches!(first_nulls, [Some(from), Some(to)] if to - from > 360.001);
        Reading {
            peak,
            half_power: main.each_ref().map(Flank::half_power),
            first_nulls: if overlap { [None; 2] } else { first_nulls },
            side_lobe: side_lobes.into_iter().reduce(|a, b| if b.place > a.place { b } else { a }),
            shoulder: shoulder.filter(|shoulder| shoulder.power > highest),
            twins,
            is_rippled,
        }
    }

    /// The top of the strongest lobe, and of equal ones the nearest to `aim`. Without `exact` it is a sample.
    pub(crate) fn strongest(&self, aim: f64) -> Option<Point> {
        let most = self.points.iter().map(|point| point.power).fold(0.0, f64::max);
        let (rival, tie) = if self.exact.is_some() { (0.8, TIE) } else { (1.0 - 1e-9, 1e-9) };
        let is_rival = |&index: &isize| {
            let power = self.points[index as usize].power;
            power > 0.0
                && power >= rival * most
                && self.neighbours(index).iter().all(|other| power >= other.power)
        };
        let top = |index: isize| self.refined(index, 1.0).unwrap_or(self.points[index as usize]);
        let mut rivals: Vec<Point> =
            (0..self.points.len() as isize).filter(is_rival).map(top).collect();
        let highest = rivals.iter().map(|point| point.power).fold(0.0, f64::max);
        // On a flat top no search can do better than the aim itself.
        let aimed = self.exact.map(|exact| Point { place: aim, power: exact(aim) });
        if let Some(aimed) =
            aimed.filter(|aimed| aimed.power > 0.0 && aimed.power >= highest * (1.0 - 1e-12))
        {
            return Some(aimed);
        }
        rivals.retain(|point| point.power >= highest * (1.0 - tie));
        let distance = |point: &Point| match self.ends {
            Ends::Joined => super::super::wrapped(point.place - aim).abs(),
            _ => (point.place - aim).abs(),
        };
        // The margin outweighs the error of the search, so that the first of two mirrored lobes is kept.
        let margin = if self.exact.is_some() { 1.0 - 1e-4 } else { 1.0 };
        rivals.into_iter().reduce(|best, point| {
            if distance(&point) < margin * distance(&best) { point } else { best }
        })
    }

    /// The top of the lobe that `place` is on.
    pub(crate) fn uphill_from(&self, place: f64) -> Point {
        let mut index = self.nearest(place);
        let power = |index: isize| self.point(index).map_or(0.0, |point| point.power);
        while let Some(higher) =
            [index - 1, index + 1].into_iter().find(|&next| power(next) > power(index))
        {
            index = higher;
        }
        self.refined(index, 1.0).or(self.point(index)).unwrap_or_default()
    }

    pub(super) fn point(&self, index: isize) -> Option<Point> {
        let count = self.points.len() as isize;
        let point = self.points[index.rem_euclid(count) as usize];
        let turns = index.div_euclid(count);
        (self.ends == Ends::Joined || turns == 0)
            .then_some(Point { place: point.place + 360.0 * turns as f64, ..point })
    }

    fn is_end(&self, index: isize) -> bool {
        self.point(index - 1).is_none() || self.point(index + 1).is_none()
    }

    /// An end is its own neighbour.
    fn neighbours(&self, index: isize) -> [Point; 2] {
        [index - 1, index + 1]
            .map(|next| self.point(next).or(self.point(index)).unwrap_or_default())
    }

    pub(super) fn nearest(&self, place: f64) -> isize {
        let after =
            self.points.partition_point(|point| point.place < place).min(self.points.len() - 1);
        let before = after.saturating_sub(1);
        let is_before = place - self.points[before].place < self.points[after].place - place;
        (if is_before { before } else { after }) as isize
    }

    /// The true maximum (`sign` 1) or minimum (−1) around a sample, if `exact` is known.
    pub(super) fn refined(&self, index: isize, sign: f64) -> Option<Point> {
        let exact = self.exact?;
        let sample = self.point(index)?;
        let [from, to] = self.neighbours(index).map(|point| point.place);
        let place = maximum(&mut |place| sign * exact(place), from, to, 1e-4 * (to - from));
        let power = exact(place);
        Some(if sign * (power - sample.power) > 1e-9 * sample.power {
            Point { place, power }
        } else {
            sample
        })
    }

    /// The vertex of the parabola through a sample and its neighbours, if they are evenly spaced.
    pub(super) fn vertex(&self, index: isize, sign: f64) -> Option<Point> {
        let [before, middle, after] =
            [self.point(index - 1)?, self.point(index)?, self.point(index + 1)?];
        let step = after.place - middle.place;
        let top = parabola_top(sign * before.power, sign * middle.power, sign * after.power);
        let is_even = (middle.place - before.place - step).abs() < 1e-3 * step;
        is_even.then_some(Point {
            place: middle.place + top.offset * step,
            power: sign * top.height,
        })
    }

    /// Every local maximum above `floor`, from the highest down.
    fn tops(&self, floor: f64) -> Vec<(isize, Point)> {
        let top = |index: isize| {
            let sample = self.points[index as usize];
            let [before, after] = self.neighbours(index);
            let rises = sample.power > before.power || before == sample;
            // A parabola says nothing of a lobe that is hardly wider than one step.
            let is_resolved = before.power.min(after.power) > sample.power / 2.0;
            (rises && sample.power >= after.power && sample.power > floor)
                .then(|| (index, self.vertex(index, 1.0).filter(|_| is_resolved).unwrap_or(sample)))
        };
        sorted_by((0..self.points.len() as isize).filter_map(top).collect(), &|(_, top)| -top.power)
    }

    fn mark(&self, marks: &mut [bool], top: isize, flanks: &[Flank; 2]) {
        let count = marks.len() as isize;
        for index in top - flanks[0].length() as isize..=top + flanks[1].length() as isize {
            marks[index.rem_euclid(count) as usize] = true;
        }
    }

    /// A measured pattern's minimum must stand out from its noise, by 6 σ.
    fn precision_near(&self, top: isize) -> Precision {
        let is_sampled = self.precision.rise >= Precision::SAMPLED.rise;
        let noise =
            is_sampled.then(|| self.noise_near(top)).flatten().map_or(0.0, |noise| noise.deviation);
        Precision {
            rise: self.precision.rise.max(from_decibels(6.0 * noise)),
            ..self.precision
        }
    }
}

/// The least of some points.
pub(super) fn index_of_least(points: &[Point]) -> usize {
    index_of_max(&points.iter().map(|point| -point.power).collect::<Vec<_>>()).unwrap_or(0)
}
