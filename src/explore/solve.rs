//! The input that gives a value, or that makes it greatest or least.

use super::study::{Span, Study, rounded, written};
use crate::calculators::frame::{Datum, Input, Kind, write_with_units};
use crate::math::progress::stage;
use crate::math::search::{maximum, root};
use crate::texts::message;
use crate::units::NUMBER;
use crate::{Progress, Refusal};
use serde::Serialize;

/// Features narrower than a step of this scan can be missed.
const SCAN_POINTS: usize = 33;
const DIGITS: usize = 6;
/// Of a step of the scan.
const TOLERANCE: f64 = 1e-5;

#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// The input found, in its base unit.
    pub x: f64,
    /// The same, written as in a link.
    pub text: String,
    /// What the value comes to there.
    pub reached: f64,
    /// The answer in words, with any reservation.
    pub message: String,
    /// With `hold`, the request's inputs at the solution. They state the sizes that were held.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inputs: Option<serde_json::Map<String, serde_json::Value>>,
}

/// The value as a function of the input; NaN where it is refused or does not exist.
struct Curve<'a> {
    study: &'a Study<'a>,
    span: &'a Span,
    key: &'a str,
    samples: Vec<[f64; 2]>,
}

/// Finds the `input` between `from` and `to` at which `value` meets `goal`: an amount, `"max"` or `"min"`.
/// Of several solutions it gives the nearest to the input's present value. Having none is a refusal of `goal`.
/// `hold` is as for [`super::sweep`].
pub fn solve(request: &serde_json::Value, progress: &dyn Progress) -> Result<Solution, Refusal> {
    let mut study =
        Study::new(request, &["input", "from", "to", "value", "goal", "hold"], progress)?;
    let (span, key) = (study.span(request)?, request["value"].as_str().unwrap_or_default());
    let held = study.hold(request, &span)?;
    let value = study.value("value", key, false)?;
    let quantity = value.quantity.unwrap_or(NUMBER);
    let target = match request["goal"].as_str() {
        Some("max" | "min") => None,
        _ => Some(study.read(&Input::new("", Kind::Number(quantity)), request, "goal")?),
    };
    let points = span.points(SCAN_POINTS, span.is_wide());
    let answers = study.scan(&span, &points, &stage(progress, 0.0, 0.6))?;
    let numbers =
        answers.iter().map(|answer| answer.as_ref().ok().and_then(|outcome| outcome.number(key)));
    let samples = points.iter().zip(numbers).map(|(&x, y)| [x, y.unwrap_or(f64::NAN)]).collect();
    let mut curve = Curve { study: &study, span: &span, key, samples };

    let named = |id: &str| {
        let said =
            message(id).with("input", study.label(&span.input)).with("value", value.label.as_str());
        said.with("from", span.quantity.of(span.from)).with("to", span.quantity.of(span.to))
    };
    let found = match target {
        None => {
            let [x, _] = curve.extreme(if request["goal"] == "max" { 1.0 } else { -1.0 });
            let id = if x == span.from || x == span.to { "solved-at-end" } else { "solved" };
            if x.is_nan() { Err(named("error-no-value")) } else { Ok((x, id)) }
        }
        Some(target) => curve.meet(target).map_err(|[least, most]| {
            let id =
                if (least..=most).contains(&target) { "error-jumps" } else { "error-out-of-reach" };
            named(if least.is_nan() { "error-no-value" } else { id })
                .with("goal", quantity.of(target))
                .with("least", quantity.of(least))
                .with("most", quantity.of(most))
        }),
    };
    progress.report(1.0).map_err(|_| study.cancelled())?;
    let (x, id) = found.map_err(|why| study.refusal("goal", why))?;
    let x = rounded(x, DIGITS).clamp(span.from, span.to);
    let reached = curve.at(x);
    let said = named(id).with("x", span.quantity.of(x)).with("reached", quantity.of(reached));
    let text = written(x, span.quantity, DIGITS);
    let inputs = held.is_some().then(|| {
        let mut inputs = study.request.inputs.clone();
        write_with_units(&study.declared, &mut inputs);
        inputs.insert(span.input.key.into(), text.clone().into());
        inputs
    });
    let mut sentences = vec![study.texts().say(said)];
    if let Some(held) = held {
        sentences.push(held.statement);
        sentences.extend(held.caveats);
        // Far from where it was designed, a held antenna is often outside its model's range.
        sentences.extend(study.run_with(&[(&span.input, x.into())])?.warnings);
    }
    Ok(Solution { x, text, reached, message: sentences.join(" "), inputs })
}

impl Curve<'_> {
    fn allowed(&self, x: f64) -> f64 {
        if self.span.is_whole() { x.round() } else { x }
    }

    fn at(&self, x: f64) -> f64 {
        let answer = self.study.run_with(&[(&self.span.input, self.allowed(x).into())]);
        answer.ok().and_then(|outcome| outcome.number(self.key)).unwrap_or(f64::NAN)
    }

    fn tolerance(&self, from: f64, to: f64) -> f64 {
        if self.span.is_whole() { 0.1 } else { TOLERANCE * (to - from) }
    }

    /// The highest point for a `sign` of 1, and the lowest for −1. NaN if the value exists nowhere.
    fn extreme(&self, sign: f64) -> [f64; 2] {
        let height = |y: f64| if y.is_nan() { f64::NEG_INFINITY } else { sign * y };
        let existing = (0..self.samples.len()).filter(|&index| !self.samples[index][1].is_nan());
        let best = existing
            .max_by(|&a, &b| height(self.samples[a][1]).total_cmp(&height(self.samples[b][1])));
        let Some(best) = best else { return [f64::NAN; 2] };
        let [from, to] = [best.saturating_sub(1), (best + 1).min(self.samples.len() - 1)]
            .map(|i| self.samples[i][0]);
        let x =
            self.allowed(maximum(&mut |x| height(self.at(x)), from, to, self.tolerance(from, to)));
        let y = self.at(x);
        if height(y) > height(self.samples[best][1]) { [x, y] } else { self.samples[best] }
    }

    /// Where the value is `target`, with the id of the message to go with it; or else its least and greatest.
    fn meet(&mut self, target: f64) -> Result<(f64, &'static str), [f64; 2]> {
        if let Some(found) = self.crossing(target) {
            return Ok(found);
        }
        // The target may be passed only on a peak between two samples.
        let extremes = [-1.0, 1.0].map(|sign| self.extreme(sign));
        for extreme in extremes {
            self.samples
                .insert(self.samples.partition_point(|sample| sample[0] < extreme[0]), extreme);
        }
        self.crossing(target).ok_or(extremes.map(|extreme| extreme[1]))
    }

    fn crossing(&self, target: f64) -> Option<(f64, &'static str)> {
        let now = match self.study.base.resolved.get(self.span.input.key) {
            Some(&Datum::Number(now)) => now,
            _ => self.span.from,
        };
        let mut brackets: Vec<_> = self
            .samples
            .windows(2)
            .filter(|ends| (ends[0][1] - target) * (ends[1][1] - target) <= 0.0)
            .collect();
        let remoteness = |ends: &[[f64; 2]]| (ends[0][0] - now).max(now - ends[1][0]);
        brackets.sort_by(|a, b| remoteness(a).total_cmp(&remoteness(b)));
        let x = brackets.iter().find_map(|ends| self.refine(ends[0], ends[1], target))?;
        // A solution that falls on a sample lies in two brackets.
        let several = brackets.iter().any(|ends| !(ends[0][0]..=ends[1][0]).contains(&x));
        Some((
            x,
            if self.span.is_whole() {
                "solved-whole"
            } else if several {
                "solved-several"
            } else {
                "solved"
            },
        ))
    }

    fn refine(&self, [from, low]: [f64; 2], [to, high]: [f64; 2], target: f64) -> Option<f64> {
        // The arctangent keeps an infinite end from spoiling the secants.
        let scale = [low, high]
            .iter()
            .map(|y| (y - target).abs())
            .filter(|gap| gap.is_finite())
            .fold(1e-300, f64::max);
        let miss = |x: f64| ((self.at(x) - target) / scale).atan();
        let x = root(&mut |x| miss(x), from, to, self.tolerance(from, to))?;
        if self.span.is_whole() {
            return Some(if miss(x.floor()).abs() <= miss(x.ceil()).abs() {
                x.floor()
            } else {
                x.ceil()
            });
        }
        // A jump or a pole changes sign too, without passing through the target.
        (miss(x).abs() < 0.01).then_some(x)
    }
}
