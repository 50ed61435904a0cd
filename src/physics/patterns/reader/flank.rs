//! One side of a main lobe: its half-power point, its shoulder and its null.

use super::shoulder;
use super::trace::{Extremum, Point, Top, Trace};
use crate::math::index_of_max;
use crate::math::search::root;
use crate::physics::patterns::cubic;

/// A trace that ends this far below the peak (−60 dB) ends in a null.
const NULL_AT_END: f64 = 1e-6;
/// A power that reaches zero from below this has only underflowed.
const UNDERFLOW: f64 = 1e-280;
/// With more noise than this rise (0.3 dB), a flank has flat stretches by chance.
const SHOULDER_NOISE: f64 = 1.07;
/// A sample below this share of both its neighbours lies on the null itself.
const ON_NULL: f64 = 1e-4;

/// Of a lobe's top, in order of place.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Before,
    After,
}

impl Side {
    /// The step in index away from the top.
    pub(super) fn outward(self) -> isize {
        match self {
            Self::Before => -1,
            Self::After => 1,
        }
    }
}

/// A trace's precision near its peak.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// Below this power there is only rounding.
    pub floor: f64,
    /// A minimum must be followed by a rise of this ratio.
    pub rise: f64,
}

/// A step counts the samples from the top.
pub(super) struct Flank<'a> {
    trace: &'a Trace<'a>,
    top: Top,
    side: Side,
    limits: Limits,
    /// From the top outward, to where the pattern has risen again or the trace ends.
    points: Vec<Point>,
    has_risen: bool,
    /// The first step from which a minimum is sought: below half power, and beyond a shaped beam.
    outside: Option<usize>,
}

impl<'a> Flank<'a> {
    /// A shaped beam fills this side out to the place `filled_to`.
    pub(super) fn new(
        trace: &'a Trace,
        top: Top,
        side: Side,
        filled_to: Option<f64>,
        limits: Limits,
    ) -> Self {
        let filled = filled_to.map_or(0, |end| side.outward() * (trace.nearest(end) - top.index));
        let first_candidate = filled.max(1) as usize;
        let mut points = Vec::new();
        let mut outside = None;
        let mut has_risen = false;
        let mut least = f64::INFINITY;
        for step in 0..trace.points.len() {
            let Some(point) = trace.point(top.index + side.outward() * step as isize) else {
                break;
            };
            points.push(point);
            if outside.is_none() && step >= first_candidate && point.power < top.point.power / 2.0 {
                outside = Some(step);
            }
            if outside.is_some() {
                has_risen = point.power > (least * limits.rise).max(limits.floor);
                least = least.min(point.power);
            }
            if has_risen {
                break;
            }
        }
        Self { trace, top, side, limits, points, has_risen, outside }
    }

    /// The step at which the lobe ends.
    pub(super) fn length(&self) -> usize {
        let Some(outside) = self.outside else { return self.points.len() - 1 };
        let depths: Vec<_> = self.points[outside..].iter().map(|point| -point.power).collect();
        outside + index_of_max(&depths).unwrap_or(0)
    }

    pub(super) fn half_power(&self) -> Option<f64> {
        let half = self.top.point.power / 2.0;
        let below = (1..self.points.len()).find(|&step| self.points[step].power < half)?;
        let inner = self.points[below - 1].place;
        let outer = self.points[below].place;
        let mut excess = |place| self.field_at(place, below) - half.sqrt();
        Some(root(&mut excess, inner, outer, 1e-8 * (outer - inner).abs()).unwrap_or(inner))
    }

    /// Just inside the step `next`. The field is interpolated, as it is nearly straight at half
    /// power.
    fn field_at(&self, place: f64, next: usize) -> f64 {
        if let Some(exact) = self.trace.exact {
            return exact(place).sqrt();
        }
        let weights = cubic(self.points.len(), &|step| self.points[step].place, next, place);
        weights.map(|(step, weight)| weight * self.points[step].power.sqrt()).sum()
    }

    pub(super) fn null(&self) -> Option<f64> {
        let points = &self.points;
        let end = *points.last()?;
        if !self.has_risen && end.power > NULL_AT_END * self.top.point.power {
            return None;
        }
        let [near, far] = self.bottom()?;
        if near == far {
            return Some(self.single_null(near));
        }
        let is_dark = points[near].power == 0.0;
        if is_dark && points[near - 1].power < UNDERFLOW {
            return None;
        }
        let [before, from, to] = [near - 1, near, far].map(|step| points[step].place);
        let width = (to - from).abs();
        let stops_dead = is_dark && (from - before).abs() < 1e-3 * width / (far - near) as f64;
        let is_wide = width > (from - points[0].place).abs() / 2.0;
        Some(match self.has_risen {
            true if !stops_dead && !is_wide => (from + to) / 2.0,
            false if !is_dark && end.power <= self.limits.floor => end.place,
            _ => from,
        })
    }

    /// The first and last steps of the lowest stretch, where the pattern no longer falls smoothly.
    fn bottom(&self) -> Option<[usize; 2]> {
        let points = &self.points;
        let level = points[self.length()].power.max(self.limits.floor);
        let is_bottom = |step: usize, next: usize| {
            let power = points[step].power;
            power <= level && points.get(next).is_none_or(|next| next.power >= power)
        };
        let near = (self.outside?..points.len()).find(|&step| is_bottom(step, step + 1))?;
        let far = (near..points.len()).rev().find(|&step| is_bottom(step, step - 1));
        Some([near, far.unwrap_or(near)])
    }

    /// The power is a parabola about a null that falls between samples.
    fn single_null(&self, step: usize) -> f64 {
        let index = self.top.index + self.side.outward() * step as isize;
        let sample = self.points[step];
        let after = self.points.get(step + 1).map_or(0.0, |after| after.power);
        let is_between = sample.power > ON_NULL * self.points[step - 1].power.min(after);
        let interpolated = || self.trace.vertex(index, Extremum::Minimum).filter(|_| is_between);
        self.trace.refined(index, Extremum::Minimum).or_else(interpolated).unwrap_or(sample).place
    }

    /// The flattest point of the highest shoulder.
    pub(super) fn shoulder(&self) -> Option<Point> {
        let outside = self.outside.filter(|_| self.limits.rise < SHOULDER_NOISE)?;
        shoulder::find(&self.points[outside - 1..=self.length()], self.top.point.power)
    }
}

/// The middle of the first stretch in which `power` is below `floor`, within `steps` steps from
/// `start`. That is where a multiple null lies, if the pattern is even about it.
pub(crate) fn middle_of_floor(
    power: &dyn Fn(f64) -> f64,
    floor: f64,
    start: f64,
    step: f64,
    steps: usize,
) -> Option<f64> {
    let place = |index: usize| start + step * index as f64;
    let mut excess = |at| (power(at) / floor).max(1e-300).ln();
    let mut crossing = |index| root(&mut excess, place(index - 1), place(index), 1e-6 * step.abs());
    let sinks = (1..steps).find(|&index| power(place(index)) < floor)?;
    let rises = (sinks..steps).find(|&index| power(place(index)) > floor)?;
    Some((crossing(sinks)? + crossing(rises)?) / 2.0)
}
