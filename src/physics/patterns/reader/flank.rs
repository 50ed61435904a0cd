//! One side of a main lobe: its half-power point, its shoulder and its null.

use super::trace::{Point, Trace, index_of_least};
use crate::math::decibels;
use crate::math::search::root;
use crate::physics::patterns::cubic;

/// A trace that ends this far below the peak (−60 dB) ends in a null.
const NULL_AT_END: f64 = 1e-6;
/// A power that reaches zero from below this has only underflowed.
const UNDERFLOW: f64 = 1e-280;
/// Shoulders are sought down to this many dB below the peak.
const SHOULDER_DEPTH: f64 = 40.0;
/// A shoulder takes this many times as far to fall by 1 dB as the flank does above and below it.
const SHOULDER_FLATNESS: f64 = 2.0;
/// With more noise than this rise (0.3 dB), a flank has flat stretches by chance.
const SHOULDER_NOISE: f64 = 1.07;

pub(crate) struct Flank<'a> {
    trace: &'a Trace<'a>,
    top: isize,
    /// −1 or 1.
    way: isize,
    peak: f64,
    floor: f64,
    rise: f64,
    /// From the top outward, to where the pattern has risen again or the trace ends.
    points: Vec<Point>,
    has_risen: bool,
    /// The first point from which a minimum is sought: below half power, and beyond a shaped beam.
    outside: Option<usize>,
}

impl<'a> Flank<'a> {
    /// The first `filled` samples lie within a shaped beam.
    pub(crate) fn new(
        trace: &'a Trace,
        top: isize,
        way: isize,
        peak: f64,
        filled: usize,
        floor: f64,
        rise: f64,
    ) -> Self {
        let mut flank = Self {
            trace,
            top,
            way,
            peak,
            floor,
            rise,
            points: Vec::new(),
            has_risen: false,
            outside: None,
        };
        let mut least = f64::INFINITY;
        for step in 0..trace.points.len() {
            let Some(point) = trace.point(top + way * step as isize) else { break };
            flank.points.push(point);
            if flank.outside.is_none() && step >= filled.max(1) && point.power < peak / 2.0 {
                flank.outside = Some(step);
            }
            if flank.outside.is_some() {
                flank.has_risen = point.power > (least * rise).max(floor);
                least = least.min(point.power);
            }
            if flank.has_risen {
                break;
            }
        }
        flank
    }

    /// How many samples from the top the lobe ends.
    pub(crate) fn length(&self) -> usize {
        match self.outside {
            Some(outside) => outside + index_of_least(&self.points[outside..]),
            None => self.points.len() - 1,
        }
    }

    pub(crate) fn half_power(&self) -> Option<f64> {
        let half = self.peak / 2.0;
        let points = &self.points;
        let below = (1..points.len()).find(|&step| points[step].power < half)?;
        let (inner, outer) = (points[below - 1].place, points[below].place);
        // A cubic in the field, which is nearly straight at half power.
        let interpolated = |place: f64| {
            let weights = cubic(points.len(), &|step| points[step].place, below, place);
            weights.map(|(step, weight)| weight * points[step].power.sqrt()).sum::<f64>()
        };
        let field = |place: f64| {
            self.trace.exact.map_or_else(|| interpolated(place), |exact| exact(place).sqrt())
        };
        Some(
            root(
                &mut |place| field(place) - half.sqrt(),
                inner,
                outer,
                1e-8 * (outer - inner).abs(),
            )
            .unwrap_or(inner),
        )
    }

    pub(crate) fn null(&self) -> Option<f64> {
        let outside = self.outside?;
        let points = &self.points;
        let least = self.length();
        let last = points.len() - 1;
        if !self.has_risen && points[last].power > NULL_AT_END * self.peak {
            return None;
        }
        // The bottom is where the pattern no longer falls smoothly, from either side.
        let level = points[least].power.max(self.floor);
        let is_bottom = |step: usize, next: Option<&Point>| {
            points[step].power <= level && next.is_none_or(|next| next.power >= points[step].power)
        };
        let near = (outside..=last).find(|&step| is_bottom(step, points.get(step + 1)))?;
        let far =
            (near..=last).rev().find(|&step| is_bottom(step, points.get(step - 1))).unwrap_or(near);
        let is_dark = points[near].power == 0.0;
        if is_dark && far > near && points[near - 1].power < UNDERFLOW {
            return None;
        }
        if near == far {
            return Some(self.single_null(near));
        }
        let [before, from, to] = [near - 1, near, far].map(|step| points[step].place);
        let stops_dead =
            is_dark && (from - before).abs() < 1e-3 * (to - from).abs() / (far - near) as f64;
        let is_wide = (to - from).abs() > (from - points[0].place).abs() / 2.0;
        Some(match self.has_risen {
            true if !stops_dead && !is_wide => (from + to) / 2.0,
            false if !is_dark && points[last].power <= self.floor => points[last].place,
            _ => from,
        })
    }

    /// The power is a parabola about a null that falls between samples.
    fn single_null(&self, step: usize) -> f64 {
        let index = self.top + self.way * step as isize;
        let sample = self.points[step];
        let beside = self.points[step - 1]
            .power
            .min(self.points.get(step + 1).map_or(0.0, |after| after.power));
        let is_between = sample.power > 1e-4 * beside;
        let interpolated = || self.trace.vertex(index, -1.0).filter(|_| is_between);
        self.trace.refined(index, -1.0).or_else(interpolated).unwrap_or(sample).place
    }

    /// The flattest point of the highest shoulder.
    pub(crate) fn shoulder(&self) -> Option<Point> {
        let outside = self.outside.filter(|_| self.rise < SHOULDER_NOISE)?;
        let flank = &self.points[outside - 1..=self.length()];
        let depths: Vec<f64> =
            flank.iter().map(|point| -decibels(point.power / self.peak).max(-300.0)).collect();
        // Where the flank first passes each whole dB, which neither the sampling nor a little noise moves much.
        let mut passes: Vec<(usize, f64)> = Vec::new();
        let mut depth = depths[0].ceil();
        for step in 1..flank.len() {
            while depths[step] > depth && depth <= SHOULDER_DEPTH {
                let share = (depth - depths[step - 1]) / (depths[step] - depths[step - 1]);
                passes.push((
                    step,
                    flank[step - 1].place + share * (flank[step].place - flank[step - 1].place),
                ));
                depth += 1.0;
            }
        }
        let runs: Vec<f64> = passes.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).collect();
        let is_flat = |&at: &usize| {
            let has_steep =
                |others: &[f64]| others.iter().any(|run| SHOULDER_FLATNESS * run < runs[at]);
            has_steep(&runs[..at])
                && has_steep(&runs[at + 1..])
                && runs[at] >= runs[at - 1].max(runs[at + 1])
        };
        let flat = (0..runs.len()).find(is_flat)?;
        let slope = |step: usize| {
            (depths[step] - depths[step - 1]) / (flank[step].place - flank[step - 1].place).abs()
        };
        let step = (passes[flat].0..=passes[flat + 1].0)
            .reduce(|a, b| if slope(b) < slope(a) { b } else { a })?;
        let [before, after] = [flank[step - 1], flank[step]];
        Some(Point {
            place: (before.place + after.place) / 2.0,
            power: (before.power * after.power).sqrt(),
        })
    }
}

/// The middle of the first stretch in which `power` is below `floor`, within `steps` steps from `start`. That is where
/// a multiple null lies, if the pattern is even about it.
pub(crate) fn middle_of_floor(
    power: &dyn Fn(f64) -> f64,
    floor: f64,
    start: f64,
    step: f64,
    steps: usize,
) -> Option<f64> {
    let place = |index: usize| start + step * index as f64;
    let crossing = |index: usize| {
        root(
            &mut |at| (power(at) / floor).max(1e-300).ln(),
            place(index - 1),
            place(index),
            1e-6 * step.abs(),
        )
    };
    let sinks = (1..steps).find(|&index| power(place(index)) < floor)?;
    let rises = (sinks..steps).find(|&index| power(place(index)) > floor)?;
    Some((crossing(sinks)? + crossing(rises)?) / 2.0)
}
