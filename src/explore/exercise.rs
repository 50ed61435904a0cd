//! Exercises: inputs drawn from a seed, values asked for, and answers marked.

use super::answer::{Expected, Tolerance};
use super::rivals::{self, AnswerKey};
use super::study::{Span, Study, rounded, written};
use crate::calculators::frame::{Given, GivenInputs, Input, Kind};
use crate::math::random::SplitMix;
use crate::texts::explore as text;
use crate::units::{DECIBELS, FRACTION, NUMBER, Quantity};
use crate::{Outcome, Progress, Refusal};
use serde::Serialize;
use serde_json::{Map, Value as Json};

/// Stored links depend on how a seed becomes numbers. A change to that needs a new version.
const VERSION: u64 = 1;
/// A draw that the calculator refuses is followed by another, up to this many.
const DRAWS: usize = 40;
const MOST_ITEMS: usize = 50;
/// About what working to three digits allows.
const USUAL_TOLERANCE: Tolerance = Tolerance { relative: 0.02, decibels: 0.2 };

/// One seed's version of an exercise. Serialize it for the JSON that docs/api.md describes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Problem {
    #[cfg_attr(test, ts(type = "Record<string, unknown>"))]
    inputs: Map<String, Json>,
    pub(super) givens: Vec<Fact>,
    pub(super) questions: Vec<Question>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Fact {
    pub label: String,
    pub text: String,
    /// It was left at a default of little interest.
    pub minor: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Question {
    key: String,
    pub label: String,
    /// What a bare number is taken in.
    pub unit: String,
    pub answer: String,
    /// Absent until an answer that can be read is given.
    right: Option<bool>,
    /// Why the answer could not be read.
    error: Option<String>,
    /// What each solution gives for the very thing asked, the one shown first.
    #[serde(skip)]
    pub expected: Vec<Expected>,
}

pub(crate) struct Exercise<'a> {
    pub study: Study<'a>,
    vary: Vec<Span>,
    ask: Vec<String>,
    pub tolerance: Tolerance,
}

/// The problem that `seed` makes of `exercise`, with a verdict on each of `answers`.
pub fn pose(request: &Json, progress: &dyn Progress) -> Result<Problem, Refusal> {
    let exercise = Exercise::read(request, &["exercise", "seed", "answers"], progress)?;
    let seed = exercise.study.count(request, "seed", 1, [0, u32::MAX])?;
    exercise.problem(seed as u64, &request["answers"])
}

impl<'a> Exercise<'a> {
    pub(crate) fn read(
        request: &Json,
        fields: &[&str],
        progress: &'a dyn Progress,
    ) -> Result<Self, Refusal> {
        let study = Study::new(request, fields, progress)?;
        let json = &request["exercise"];
        if !json["version"].is_null()
            && json["version"].as_u64().is_none_or(|version| version > VERSION)
        {
            return Err(study.refusal("exercise", text::ERROR_NEWER_VERSION));
        }
        let list = |field: &str| match json[field].as_array().map_or(&[][..], Vec::as_slice) {
            items if items.len() > MOST_ITEMS => {
                Err(study.refusal(field, text::ERROR_TOO_MANY.with("most", MOST_ITEMS)))
            }
            items => Ok(items),
        };
        let vary = list("vary")?.iter().map(|span| study.span(span)).collect::<Result<_, _>>()?;
        let ask: Vec<String> =
            list("ask")?.iter().map(|key| key.as_str().unwrap_or_default().into()).collect();
        if ask.is_empty() {
            return Err(study.refusal("ask", text::ERROR_NO_QUESTIONS));
        }
        for key in &ask {
            study.numeric_value("ask", key)?;
        }
        let margin = |field: &str, quantity, default| match json[field].is_null() {
            true => Ok(default),
            false => study.read(&Input::of_kind(Kind::Number(quantity)).positive(), json, field),
        };
        let tolerance = Tolerance {
            relative: margin("tolerance", FRACTION, USUAL_TOLERANCE.relative)?,
            decibels: margin("tolerance_db", DECIBELS, USUAL_TOLERANCE.decibels)?,
        };
        Ok(Self { study, vary, ask, tolerance })
    }

    pub(crate) fn problem(&self, seed: u64, answers: &Json) -> Result<Problem, Refusal> {
        let mut random = SplitMix(seed);
        let mut why = self.study.texts().say(text::EXERCISE_VALUE_MISSING);
        for _ in 0..DRAWS {
            let drawn: Vec<_> = self
                .vary
                .iter()
                .map(|span| (&span.input, draw(span, random.uniform()).into()))
                .collect();
            let outcome = match self.study.run_with(&drawn) {
                Ok(outcome) => outcome,
                Err(refusal) if refusal.cancelled => return Err(refusal),
                Err(refusal) => {
                    why = refusal.message;
                    continue;
                }
            };
            let asked = self.ask.iter().map(|key| Expected::of(&outcome, key));
            let Some(asked) = asked.collect::<Option<Vec<_>>>() else { continue };
            let mut keys = vec![AnswerKey::of(&outcome, &self.ask)];
            keys.extend(rivals::numbered(&self.study, &drawn, &outcome, &self.ask)?);
            keys.extend(rivals::mirrored(&outcome, &self.ask));
            return Ok(self.marked(&outcome, &asked, &keys, answers));
        }
        Err(self.study.refusal("vary", text::ERROR_NO_DRAW.with("why", why)))
    }

    fn givens(&self, outcome: &Outcome) -> Vec<Fact> {
        let inputs =
            GivenInputs::read(&self.study.declared, &outcome.inputs, None).unwrap_or_default();
        let fact = |input: &Input| {
            let text = self.describe(input, inputs.get(input.key)?);
            Some(Fact {
                label: self.study.label(input),
                text,
                minor: input.more && !outcome.inputs.contains_key(input.key),
            })
        };
        self.study.declared.iter().filter_map(fact).collect()
    }

    fn describe(&self, input: &Input, given: &Given) -> String {
        let texts = self.study.request.texts();
        let quantity = input.quantity().unwrap_or(NUMBER);
        match (given, &input.kind) {
            (Given::Number(x), _) => in_full(*x, quantity, texts.language),
            (Given::Complex(z), _) => quantity.of(*z).show(texts.language),
            (Given::Choice(id), _) => input.attribute(texts, id).unwrap_or(id).into(),
            (Given::Flag(flag), _) => {
                self.study.texts().say(if *flag { text::YES } else { text::NO })
            }
            (Given::Text(text) | Given::File { name: text, .. }, _) => text.clone(),
            (Given::List(items), Kind::List { fields, .. }) => {
                let describe = |item: &GivenInputs| {
                    let parts = fields
                        .iter()
                        .filter_map(|field| Some(self.describe(field, item.get(field.key)?)));
                    parts.collect::<Vec<_>>().join(" ")
                };
                items.iter().map(describe).collect::<Vec<_>>().join("; ")
            }
            (Given::Antenna(id, inputs), _) => {
                let written = |value: &Json| {
                    value.as_str().or(value["name"].as_str()).map_or(value.to_string(), Into::into)
                };
                let parts =
                    inputs.iter().map(|(key, value)| format!("; {key} = {}", written(value)));
                parts.fold(id.to_string(), |all, part| all + &part)
            }
            (Given::List(_), _) => String::new(),
        }
    }

    /// Answers count together, against the first of the solutions that most of them fit.
    fn marked(
        &self,
        outcome: &Outcome,
        asked: &[Expected],
        keys: &[AnswerKey],
        answers: &Json,
    ) -> Problem {
        let mut problem = Problem {
            inputs: Map::new(),
            givens: self.givens(outcome),
            questions: Vec::new(),
        };
        let mut best_score = None;
        for key in keys {
            let mut questions = Vec::new();
            for (index, (name, asked)) in self.ask.iter().zip(asked).enumerate() {
                let mut question =
                    self.question(name, asked, key.answers[index].as_ref(), &answers[name]);
                let all = keys.iter().filter_map(|other| other.answers[index].as_ref());
                question.expected.extend(all.filter(|other| other.label == asked.label).cloned());
                questions.push(question);
            }
            let score =
                Some(questions.iter().filter(|question| question.right == Some(true)).count());
            if score > best_score {
                best_score = score;
                problem.inputs = key.inputs.clone();
                problem.questions = questions;
            }
        }
        problem
    }

    /// The question that `asked` poses, marked against what one solution has in its place.
    fn question(
        &self,
        key: &str,
        asked: &Expected,
        solved: Option<&Expected>,
        typed: &Json,
    ) -> Question {
        let crate::units::DisplayUnit { symbol: unit, factor } = asked.unit();
        let typed = typed.as_str().map(str::trim).filter(|text| !text.is_empty());
        let verdict = typed.map(|typed| match solved {
            Some(solved) if solved.label == asked.label => {
                solved.accepts(typed, factor, self.tolerance)
            }
            // Another network has an inductor for the capacitor.
            // Only the unit typed can say that this is meant.
            Some(solved) if solved.quantity.name != asked.quantity.name => {
                let as_asked = asked.accepts(typed, factor, self.tolerance).map(|_| false);
                as_asked
                    .or_else(|why| solved.accepts(typed, factor, self.tolerance).map_err(|_| why))
            }
            _ => asked.accepts(typed, factor, self.tolerance).map(|_| false),
        });
        Question {
            key: key.into(),
            label: asked.label.clone(),
            unit,
            answer: solved.unwrap_or(asked).text.clone(),
            right: verdict.as_ref().and_then(|verdict| verdict.as_ref().ok().copied()),
            error: verdict.and_then(Result::err).map(|why| self.study.request.texts().say(why)),
            expected: Vec::new(),
        }
    }
}

/// With every digit that was given, since the student works from this.
fn in_full(x: f64, quantity: &Quantity, language: crate::Language) -> String {
    let unit = quantity.unit_for(x);
    crate::units::with_unit(&crate::units::significant(x / unit.factor, 7, language), &unit.symbol)
}

/// A number in the span that is easy to copy: three digits, or more where the span is too narrow
/// for that.
fn draw(span: &Span, share: f64) -> String {
    if span.is_whole() {
        return (span.from + (share * (span.to - span.from + 1.0)).floor()).to_string();
    }
    let x = span.from + share * (span.to - span.from);
    let needed = 2.0 + (span.from.abs().max(span.to.abs()) / (span.to - span.from)).log10().ceil();
    let digits = (needed.max(3.0) as usize..17)
        .find(|&digits| (span.from..=span.to).contains(&rounded(x, digits)));
    written(x, span.quantity, digits.unwrap_or(17))
}
