//! One value of a calculator as a function of one input, with its extremes and crossings.

use super::study::{Span, Study};
use crate::math::search::{maximum, root};
use crate::{Progress, Refusal};
use std::ops::RangeInclusive;

/// Features narrower than a step of this scan can be missed.
const SCAN_POINTS: usize = 33;
/// Of a step of the scan.
const TOLERANCE: f64 = 1e-5;
/// Enough to tell which whole number is nearest.
const WHOLE_TOLERANCE: f64 = 0.1;
/// A jump or a pole changes sign too, but still misses the target by over this share of a step.
const JUMP: f64 = 0.01;

#[derive(Clone, Copy)]
pub(super) enum Extreme {
    Least,
    Greatest,
}

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub x: f64,
    /// NaN where the input is refused or the value does not exist.
    pub y: f64,
}

/// Where the value meets a target.
pub(super) struct Crossing {
    pub x: f64,
    /// The scan shows no other.
    pub is_only: bool,
}

pub(super) struct Curve<'a> {
    study: &'a Study<'a>,
    pub span: &'a Span,
    key: &'a str,
    /// In the order of the input.
    samples: Vec<Sample>,
}

impl<'a> Curve<'a> {
    /// Samples the value `key` over the span.
    pub(super) fn scan(
        study: &'a Study,
        span: &'a Span,
        key: &'a str,
        progress: &dyn Progress,
    ) -> Result<Self, Refusal> {
        let points = span.points(SCAN_POINTS, span.is_wide());
        let answers = study.scan(span, &points, progress)?;
        let samples = points.iter().zip(&answers).map(|(&x, answer)| {
            let y = answer.as_ref().ok().and_then(|outcome| outcome.number(key));
            Sample { x, y: y.unwrap_or(f64::NAN) }
        });
        Ok(Self { study, span, key, samples: samples.collect() })
    }

    fn allowed(&self, x: f64) -> f64 {
        if self.span.is_whole() { x.round() } else { x }
    }

    pub(super) fn at(&self, x: f64) -> f64 {
        let answer = self.study.run_with(&[(&self.span.input, self.allowed(x).into())]);
        answer.ok().and_then(|outcome| outcome.number(self.key)).unwrap_or(f64::NAN)
    }

    fn tolerance(&self, from: f64, to: f64) -> f64 {
        if self.span.is_whole() { WHOLE_TOLERANCE } else { TOLERANCE * (to - from) }
    }

    /// `None` if the value exists nowhere.
    pub(super) fn extreme(&self, extreme: Extreme) -> Option<Sample> {
        let merit = |y: f64| match extreme {
            _ if y.is_nan() => f64::NEG_INFINITY,
            Extreme::Greatest => y,
            Extreme::Least => -y,
        };
        let existing = self.samples.iter().enumerate().filter(|(_, sample)| !sample.y.is_nan());
        let (index, &best) = existing.max_by(|(_, a), (_, b)| merit(a.y).total_cmp(&merit(b.y)))?;
        let from = self.samples[index.saturating_sub(1)].x;
        let to = self.samples.get(index + 1).unwrap_or(&best).x;
        let x = maximum(&mut |x| merit(self.at(x)), from, to, self.tolerance(from, to));
        let refined = Sample { x: self.allowed(x), y: self.at(x) };
        Some(if merit(refined.y) > merit(best.y) { refined } else { best })
    }

    /// Where the value is `target`; or else the values that it takes, if it has any.
    pub(super) fn meet(&mut self, target: f64) -> Result<Crossing, Option<RangeInclusive<f64>>> {
        if let Some(crossing) = self.crossing(target) {
            return Ok(crossing);
        }
        // The target may be passed only on a peak between two samples.
        let least = self.extreme(Extreme::Least).ok_or(None)?;
        let greatest = self.extreme(Extreme::Greatest).ok_or(None)?;
        for extreme in [least, greatest] {
            let place = self.samples.partition_point(|sample| sample.x < extreme.x);
            self.samples.insert(place, extreme);
        }
        self.crossing(target).ok_or(Some(least.y..=greatest.y))
    }

    /// The nearest to the input's present value.
    fn crossing(&self, target: f64) -> Option<Crossing> {
        let now = self.study.present(self.span.input.key).unwrap_or(self.span.from);
        let straddles = |ends: &&[Sample]| (ends[0].y - target) * (ends[1].y - target) <= 0.0;
        let mut brackets: Vec<_> = self.samples.windows(2).filter(straddles).collect();
        let remoteness = |ends: &[Sample]| (ends[0].x - now).max(now - ends[1].x);
        brackets.sort_by(|a, b| remoteness(a).total_cmp(&remoteness(b)));
        let x = brackets.iter().find_map(|ends| self.refine(ends[0], ends[1], target))?;
        // A solution that falls on a sample lies in two brackets.
        let is_only = brackets.iter().all(|ends| (ends[0].x..=ends[1].x).contains(&x));
        Some(Crossing { x, is_only })
    }

    fn refine(&self, from: Sample, to: Sample, target: f64) -> Option<f64> {
        let gaps = [from, to].map(|end| (end.y - target).abs());
        let scale = gaps.into_iter().filter(|gap| gap.is_finite()).fold(1e-300, f64::max);
        // The arctangent keeps an infinite end from spoiling the secants.
        let miss = |x: f64| ((self.at(x) - target) / scale).atan();
        let x = root(&mut |x| miss(x), from.x, to.x, self.tolerance(from.x, to.x))?;
        if self.span.is_whole() {
            let is_floor_nearer = miss(x.floor()).abs() <= miss(x.ceil()).abs();
            return Some(if is_floor_nearer { x.floor() } else { x.ceil() });
        }
        (miss(x).abs() < JUMP).then_some(x)
    }
}
