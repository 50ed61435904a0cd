//! The input that gives a value, or that makes it greatest or least.

use super::curve::{Crossing, Curve, Extreme};
use super::study::{Span, Study, rounded, written};
use crate::calculators::frame::{Input, Kind, write_with_units};
use crate::math::progress::stage;
use crate::texts::{Message, Text, explore as text};
use crate::units::{NUMBER, Quantity};
use crate::{Progress, Refusal};
use serde::Serialize;

/// The significant digits of a solution.
const DIGITS: usize = 6;
/// The scan takes about this share of the runs, and refining it the rest.
const SCAN_SHARE: f64 = 0.6;

/// What [`solve`] found.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
    #[cfg_attr(test, ts(optional, type = "Record<string, unknown>"))]
    pub inputs: Option<serde_json::Map<String, serde_json::Value>>,
}

/// What is asked of the value.
#[derive(Clone, Copy)]
enum Goal {
    Equal(f64),
    Extreme(Extreme),
}

/// Finds the `input` between `from` and `to` at which `value` meets `goal`: an amount, `"max"` or
/// `"min"`. Of several solutions it gives the nearest to the input's present value.
/// Having none is a refusal of `goal`. `hold` is as for [`super::sweep`].
pub fn solve(request: &serde_json::Value, progress: &dyn Progress) -> Result<Solution, Refusal> {
    let fields = ["input", "from", "to", "value", "goal", "hold"];
    let mut study = Study::new(request, &fields, progress)?;
    let span = study.span(request)?;
    let key = request["value"].as_str().unwrap_or_default();
    let held = study.hold(request, &span)?;
    let value = study.real_value("value", key)?;
    let quantity = value.quantity.unwrap_or(NUMBER);
    let goal = read_goal(&study, request, quantity)?;
    let mut curve = Curve::scan(&study, &span, key, &stage(progress, 0.0, SCAN_SHARE))?;
    let found = meet(&mut curve, goal, quantity);
    progress.report(1.0).map_err(|_| study.cancelled())?;

    let about = |message: Message| study.about(message, &span, &value.label);
    let Found { x, remark } = found.map_err(|why| study.refusal("goal", about(why)))?;
    let x = rounded(x, DIGITS).clamp(span.from, span.to);
    let reached = curve.at(x);
    let text = written(x, span.quantity, DIGITS);
    let answer = remark.with("x", span.quantity.of(x)).with("reached", quantity.of(reached));
    let mut sentences = vec![study.texts().say(about(answer))];
    let inputs = held.is_some().then(|| held_inputs(&study, &span, &text));
    if let Some(held) = held {
        sentences.push(held.statement);
        sentences.extend(held.caveats);
        // Far from where it was designed, a held antenna is often outside its model's range.
        sentences.extend(study.run_with(&[(&span.input, x.into())])?.warnings);
    }
    Ok(Solution { x, text, reached, message: sentences.join(" "), inputs })
}

fn read_goal(
    study: &Study,
    request: &serde_json::Value,
    quantity: &'static Quantity,
) -> Result<Goal, Refusal> {
    Ok(match request["goal"].as_str() {
        Some("max") => Goal::Extreme(Extreme::Greatest),
        Some("min") => Goal::Extreme(Extreme::Least),
        _ => Goal::Equal(study.read(&Input::of_kind(Kind::Number(quantity)), request, "goal")?),
    })
}

/// An input that meets the goal, and the words for how it does.
struct Found {
    x: f64,
    remark: Text,
}

fn meet(curve: &mut Curve, goal: Goal, quantity: &'static Quantity) -> Result<Found, Message> {
    let span = curve.span;
    match goal {
        Goal::Extreme(extreme) => {
            let x = curve.extreme(extreme).ok_or(text::ERROR_NO_VALUE)?.x;
            let is_at_end = x == span.from || x == span.to;
            Ok(Found {
                x,
                remark: if is_at_end { text::SOLVED_AT_END } else { text::SOLVED },
            })
        }
        Goal::Equal(target) => match curve.meet(target) {
            Ok(Crossing { x, .. }) if span.is_whole() => {
                Ok(Found { x, remark: text::SOLVED_WHOLE })
            }
            Ok(Crossing { x, is_only: true }) => Ok(Found { x, remark: text::SOLVED }),
            Ok(Crossing { x, .. }) => Ok(Found { x, remark: text::SOLVED_SEVERAL }),
            Err(None) => Err(text::ERROR_NO_VALUE.into()),
            Err(Some(reach)) => {
                let why = if reach.contains(&target) {
                    text::ERROR_JUMPS
                } else {
                    text::ERROR_OUT_OF_REACH
                };
                Err(why
                    .with("goal", quantity.of(target))
                    .with("least", quantity.of(*reach.start()))
                    .with("most", quantity.of(*reach.end())))
            }
        },
    }
}

/// The request's inputs with the solution, `written` as in a link, and the sizes that were held.
fn held_inputs(
    study: &Study,
    span: &Span,
    written: &str,
) -> serde_json::Map<String, serde_json::Value> {
    let mut inputs = study.request.inputs.clone();
    write_with_units(&study.declared, &mut inputs);
    inputs.insert(span.input.key.into(), written.into());
    inputs
}
