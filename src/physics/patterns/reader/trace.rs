//! A pattern along one line, and its maxima and minima.

use crate::math::search::{maximum, parabola_top};
use crate::math::{decibels, sorted_by};
use crate::physics::patterns::wrapped;

/// Lobes that differ by less than this share are equal, so that rounding does not choose between
/// them.
pub(super) const TIE: f64 = 1e-4;
/// The same for samples that are not searched between.
const SAMPLE_TIE: f64 = 1e-9;
/// A lobe's best sample may have only this share of its top.
const RIVAL: f64 = 0.8;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub place: f64,
    pub power: f64,
}

impl Point {
    /// In dB relative to this one; NaN if there is none.
    pub(crate) fn level_of(self, other: Option<Self>) -> f64 {
        other.map_or(f64::NAN, |other| decibels(other.power / self.power))
    }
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

#[derive(Clone, Copy)]
pub(super) enum Extremum {
    Maximum,
    Minimum,
}

impl Extremum {
    /// The factor that makes a maximum of it.
    fn sign(self) -> f64 {
        match self {
            Self::Maximum => 1.0,
            Self::Minimum => -1.0,
        }
    }
}

/// A local maximum, with the index of its highest sample.
#[derive(Clone, Copy)]
pub(super) struct Top {
    pub index: isize,
    pub point: Point,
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
        let point = |(&place, power): (&f64, &f64)| Point { place, power: power.max(0.0) };
        let points = places.iter().zip(powers).map(point).collect();
        Self { points, ends, precision, exact: None }
    }

    pub(crate) fn refined_by(self, exact: &'a dyn Fn(f64) -> f64) -> Self {
        Self { exact: Some(exact), ..self }
    }

    /// The top of the strongest lobe, and of equal ones the nearest to `aim`.
    /// Without `exact` it is a sample.
    pub(crate) fn strongest(&self, aim: f64) -> Option<Point> {
        let mut rivals = self.rivals();
        let highest = highest_power(&rivals);
        // On a flat top no search can do better than the aim itself.
        let aimed = self.exact.map(|exact| Point { place: aim, power: exact(aim) });
        if aimed.is_some_and(|aimed| aimed.power > 0.0 && aimed.power >= highest * (1.0 - 1e-12)) {
            return aimed;
        }
        let tie = if self.exact.is_some() { TIE } else { SAMPLE_TIE };
        rivals.retain(|point| point.power >= highest * (1.0 - tie));
        // The margin outweighs the search's error, so that the first of two mirrored lobes is kept.
        let margin = if self.exact.is_some() { 1.0 - 1e-4 } else { 1.0 };
        let off = |point: Point| self.distance(point.place, aim);
        rivals
            .into_iter()
            .reduce(|best, new| if off(new) < margin * off(best) { new } else { best })
    }

    /// The tops of the lobes that may be the strongest.
    fn rivals(&self) -> Vec<Point> {
        let share = if self.exact.is_some() { RIVAL } else { 1.0 - SAMPLE_TIE };
        let least = share * highest_power(&self.points);
        let mut rivals = Vec::new();
        for (index, &sample) in (0..).zip(&self.points) {
            if sample.power > 0.0
                && sample.power >= least
                && self.neighbours(index).iter().all(|other| sample.power >= other.power)
            {
                rivals.push(self.refined(index, Extremum::Maximum).unwrap_or(sample));
            }
        }
        rivals
    }

    fn distance(&self, place: f64, other: f64) -> f64 {
        match self.ends {
            Ends::Joined => wrapped(place - other).abs(),
            Ends::Edge | Ends::Cut => (place - other).abs(),
        }
    }

    /// The top of the lobe that `place` is on.
    pub(crate) fn uphill_from(&self, place: f64) -> Point {
        let power = |index: isize| self.point(index).map_or(0.0, |point| point.power);
        let higher = |at: isize| [at - 1, at + 1].into_iter().find(|&next| power(next) > power(at));
        let mut index = self.nearest(place);
        while let Some(next) = higher(index) {
            index = next;
        }
        self.refined(index, Extremum::Maximum).or(self.point(index)).unwrap_or_default()
    }

    /// On a joined trace the index may run on around the turn, either way.
    pub(super) fn point(&self, index: isize) -> Option<Point> {
        let count = self.points.len() as isize;
        let point = self.points[index.rem_euclid(count) as usize];
        let turns = index.div_euclid(count);
        (self.ends == Ends::Joined || turns == 0)
            .then_some(Point { place: point.place + 360.0 * turns as f64, ..point })
    }

    pub(super) fn is_end(&self, index: isize) -> bool {
        self.point(index - 1).is_none() || self.point(index + 1).is_none()
    }

    /// An end stands in for the neighbour that it lacks.
    fn neighbours(&self, index: isize) -> [Point; 2] {
        let neighbour = |next: isize| self.point(next).or(self.point(index)).unwrap_or_default();
        [index - 1, index + 1].map(neighbour)
    }

    pub(super) fn nearest(&self, place: f64) -> isize {
        let after = self.points.partition_point(|point| point.place < place);
        let after = after.min(self.points.len() - 1);
        let before = after.saturating_sub(1);
        let is_before = place - self.points[before].place < self.points[after].place - place;
        (if is_before { before } else { after }) as isize
    }

    /// The true extremum around a sample, if `exact` is known.
    pub(super) fn refined(&self, index: isize, extremum: Extremum) -> Option<Point> {
        let exact = self.exact?;
        let sample = self.point(index)?;
        let sign = extremum.sign();
        let [from, to] = self.neighbours(index).map(|point| point.place);
        let place = maximum(&mut |place| sign * exact(place), from, to, 1e-4 * (to - from));
        let power = exact(place);
        let is_better = sign * (power - sample.power) > 1e-9 * sample.power;
        Some(if is_better { Point { place, power } } else { sample })
    }

    /// Of the parabola through a sample and its neighbours, if they are evenly spaced.
    pub(super) fn vertex(&self, index: isize, extremum: Extremum) -> Option<Point> {
        let before = self.point(index - 1)?;
        let middle = self.point(index)?;
        let after = self.point(index + 1)?;
        let sign = extremum.sign();
        let top = parabola_top(sign * before.power, sign * middle.power, sign * after.power);
        let step = after.place - middle.place;
        let is_even = (middle.place - before.place - step).abs() < 1e-3 * step;
        let place = middle.place + top.offset * step;
        is_even.then_some(Point { place, power: sign * top.height })
    }

    /// Every local maximum above `floor`, from the highest down.
    pub(super) fn tops(&self, floor: f64) -> Vec<Top> {
        let mut tops = Vec::new();
        for (index, &sample) in (0..).zip(&self.points) {
            let [before, after] = self.neighbours(index);
            let rises = sample.power > before.power || before == sample;
            if rises && sample.power >= after.power && sample.power > floor {
                // A parabola says nothing of a lobe that is hardly wider than one step.
                let is_resolved = before.power.min(after.power) > sample.power / 2.0;
                let vertex = self.vertex(index, Extremum::Maximum).filter(|_| is_resolved);
                tops.push(Top { index, point: vertex.unwrap_or(sample) });
            }
        }
        sorted_by(tops, &|top| -top.point.power)
    }
}

/// Zero if there are none.
pub(super) fn highest_power(points: &[Point]) -> f64 {
    points.iter().map(|point| point.power).fold(0.0, f64::max)
}
