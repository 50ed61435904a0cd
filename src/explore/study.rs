//! A calculator solved once, and ready to be run again with other values of its inputs.

use crate::calculators::frame::{
    self, Datum, FREQUENCY_KEY, Given, GivenInputs, Input, Kind, Request, Stop, refuse_field,
    unknown_name,
};
use crate::math::parallel;
use crate::texts::{Message, Texts, excerpt, explore as text};
use crate::units::{FREQUENCY, NUMBER, Quantity};
use crate::{Cancelled, Outcome, Progress, Refusal};
use serde_json::Value;

pub(crate) struct Study<'a> {
    pub request: Request,
    pub declared: Vec<Input>,
    /// The result with the inputs as they were given.
    pub base: Outcome,
    pub progress: &'a dyn Progress,
}

/// What the reader is told of a design that is held.
#[derive(Default)]
pub(crate) struct Held {
    /// That it is held, and as at which frequency.
    pub statement: String,
    pub caveats: Vec<String>,
}

/// A numeric input and the values that it may take.
pub(crate) struct Span {
    pub input: Input,
    pub quantity: &'static Quantity,
    pub from: f64,
    pub to: f64,
}

impl Span {
    pub(crate) fn is_whole(&self) -> bool {
        matches!(self.input.kind, Kind::Integer)
    }

    pub(crate) fn is_wide(&self) -> bool {
        self.from > 0.0 && self.to > 10.0 * self.from
    }

    /// `count` values from end to end; fewer where whole numbers would repeat.
    pub(crate) fn points(&self, count: usize, log: bool) -> Vec<f64> {
        let at = |index: usize| {
            let share = index as f64 / (count - 1) as f64;
            let x = match log {
                _ if index == count - 1 => self.to,
                true => self.from * (self.to / self.from).powf(share),
                false => self.from + (self.to - self.from) * share,
            };
            if self.is_whole() { x.round() } else { x }
        };
        let mut points: Vec<f64> = (0..count).map(at).collect();
        points.dedup();
        points
    }
}

/// Passes on the question whether to stop, without one run's progress being taken for the whole's.
struct Silent<'a>(&'a dyn Progress);

impl Progress for Silent<'_> {
    fn report(&self, _: f64) -> Result<(), Cancelled> {
        self.0.report(0.0)
    }
}

impl<'a> Study<'a> {
    /// `fields` are those that the request may have besides the usual ones.
    pub(crate) fn new(
        json: &Value,
        fields: &[&str],
        progress: &'a dyn Progress,
    ) -> Result<Self, Refusal> {
        let request = Request { wants_figures: false, ..Request::read(json, fields)? };
        let holds = !json["hold"].is_null();
        if holds && json["hold"] != "dimensions" {
            let text = excerpt(
                &json["hold"].as_str().map_or_else(|| json["hold"].to_string(), String::from),
            );
            let why = text::ERROR_CHOICE.with("text", text).with("choices", "dimensions");
            return Err(refuse_field("hold", why).into_refusal(request.texts()));
        }
        let run = if holds { Request::run_to_hold } else { Request::run };
        let base = run(request.clone(), &Silent(progress))?;
        Ok(Self {
            declared: (request.calculator.inputs)(),
            request,
            base,
            progress,
        })
    }

    /// If the request has `hold`, fixes the design for the runs along `span`.
    pub(crate) fn hold(&mut self, json: &Value, span: &Span) -> Result<Option<Held>, Refusal> {
        if json["hold"].is_null() {
            return Ok(None);
        }
        let holding = &self.base.holding;
        let mut alternatives =
            self.declared.iter().filter(|input| input.group() == span.input.group());
        let varies_frequency = alternatives.any(|input| input.key == FREQUENCY_KEY);
        let remade = || self.texts().say(text::HOLD_REMADE.with("input", self.label(&span.input)));
        let obstacle = if varies_frequency {
            holding.obstacle.clone()
        } else {
            holding.is_remade.then(remade)
        };
        if let Some(why) = obstacle {
            return Err(self.refusal("hold", text::ERROR_CANNOT_HOLD.with("why", why)));
        }
        let mut caveats = if varies_frequency { holding.caveats.clone() } else { Vec::new() };
        caveats.dedup();
        let statement = self.texts().say(match self.present(FREQUENCY_KEY) {
            Some(frequency) => text::HELD_AT.with("frequency", FREQUENCY.of(frequency)),
            None => text::HELD.into(),
        });
        self.request.inputs = self.base.held_inputs(Some((&span.input, span.from)));
        Ok(Some(Held { statement, caveats }))
    }

    /// A real input's value in the base result.
    pub(crate) fn present(&self, key: &str) -> Option<f64> {
        self.base.resolved.get(key)?.as_number()
    }

    /// Gives a message the names of the input and the value, and the ends of the span.
    pub(crate) fn about(&self, message: Message, span: &Span, value: &str) -> Message {
        message
            .with("input", self.label(&span.input))
            .with("value", value)
            .with("from", span.quantity.of(span.from))
            .with("to", span.quantity.of(span.to))
    }

    pub(crate) fn texts(&self) -> Texts {
        Texts::new(self.request.language, text::FILES)
    }

    pub(crate) fn refusal(&self, field: &str, why: impl Into<Message>) -> Refusal {
        refuse_field(field, why).into_refusal(self.texts())
    }

    pub(crate) fn cancelled(&self) -> Refusal {
        Stop::Cancelled.into_refusal(self.texts())
    }

    pub(crate) fn label(&self, input: &Input) -> String {
        self.request.texts().say(input.label())
    }

    /// From an object with the fields `input`, `from` and `to`.
    pub(crate) fn span(&self, json: &Value) -> Result<Span, Refusal> {
        let numeric = || {
            self.declared
                .iter()
                .filter(|input| matches!(input.kind, Kind::Number(_) | Kind::Integer))
        };
        let key = json["input"].as_str().unwrap_or_default();
        let input = numeric().find(|input| input.key == key).ok_or_else(|| {
            let keys: Vec<_> = numeric().map(|input| input.key).collect();
            self.refusal("input", unknown_name(text::ERROR_NO_SUCH_NUMBER, key, &keys))
        })?;
        let from = self.read(input, json, "from")?;
        let to = self.read(input, json, "to")?;
        if !(from < to && (to - from).is_finite()) {
            return Err(
                self.refusal("to", text::ERROR_EMPTY_RANGE.with("input", self.label(input)))
            );
        }
        Ok(Span {
            input: input.clone(),
            quantity: input.quantity().unwrap_or(NUMBER),
            from,
            to,
        })
    }

    /// Reads `field` as `input` would be read.
    pub(crate) fn read(&self, input: &Input, json: &Value, field: &str) -> Result<f64, Refusal> {
        let mut reader = GivenInputs::default();
        reader.wavelength = self.base.wavelength;
        match reader.read_one(input, &json[field]) {
            Ok(Given::Number(x)) => Ok(x),
            Ok(_) => Ok(f64::NAN),
            Err(why) => Err(refuse_field(field, why).into_refusal(self.request.texts())),
        }
    }

    /// A whole number from `least` to `most`, or `default` if the field is absent.
    pub(crate) fn count(
        &self,
        json: &Value,
        field: &str,
        default: usize,
        [least, most]: [u32; 2],
    ) -> Result<usize, Refusal> {
        if json[field].is_null() {
            return Ok(default);
        }
        let input = Input::of_kind(Kind::Integer).within(least.into(), most.into());
        Ok(self.read(&input, json, field)? as usize)
    }

    /// The value `key` of the base result, which the request's `field` names and must be real.
    pub(crate) fn real_value(&self, field: &str, key: &str) -> Result<&frame::Value, Refusal> {
        self.value(field, key, |datum| datum.as_number().is_some())
    }

    /// The same, which may also be complex.
    pub(crate) fn numeric_value(&self, field: &str, key: &str) -> Result<&frame::Value, Refusal> {
        self.value(field, key, |datum| datum.as_complex().is_some())
    }

    fn value(
        &self,
        field: &str,
        key: &str,
        fits: fn(&Datum) -> bool,
    ) -> Result<&frame::Value, Refusal> {
        self.base.values.get(key).filter(|value| fits(&value.value)).ok_or_else(|| {
            let fitting = self.base.values.0.iter().filter(|(_, value)| fits(&value.value));
            let keys: Vec<_> = fitting.map(|(key, _)| key.as_str()).collect();
            self.refusal(field, unknown_name(text::ERROR_NO_SUCH_VALUE, key, &keys))
        })
    }

    /// The result with some inputs changed, their alternatives being set aside.
    pub(crate) fn run_with(&self, changes: &[(&Input, Value)]) -> Result<Outcome, Refusal> {
        let mut request = self.request.clone();
        for (input, value) in changes {
            input.set_aside(&self.declared, &mut request.inputs);
            request.inputs.insert(input.key.into(), value.clone());
        }
        request.run(&Silent(self.progress))
    }

    /// The result at each point, in parallel. If every point is refused, so is the scan.
    pub(crate) fn scan(
        &self,
        span: &Span,
        points: &[f64],
        whole: &dyn Progress,
    ) -> Result<Vec<Answer>, Refusal> {
        let run = |index: usize| self.run_with(&[(&span.input, points[index].into())]);
        let answers = parallel::map(points.len(), whole, run).map_err(|_| self.cancelled())?;
        match answers.first() {
            Some(Err(refusal)) if answers.iter().all(Result::is_err) => Err(refusal.clone()),
            _ => Ok(answers),
        }
    }
}

pub(crate) type Answer = Result<Outcome, Refusal>;

/// `x` to so many significant digits.
pub(crate) fn rounded(x: f64, digits: usize) -> f64 {
    format!("{x:.*e}", digits - 1).parse().unwrap_or(x)
}

/// As in a link, in the unit that reads best: "1.557 m".
pub(crate) fn written(x: f64, quantity: &Quantity, digits: usize) -> String {
    let unit = quantity.unit_for(x);
    format!("{} {}", rounded(x / unit.factor, digits), unit.symbol).trim_end().into()
}
