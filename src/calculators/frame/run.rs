//! Takes a request through its calculator.

use super::Choice;
use super::field::{Field, Reader};
use super::given::{Given, GivenInputs, unknown_name};
use super::outcome::{Datum, Outcome};
use super::report::Report;
use super::{Calculator, Refusal, Stop, refuse_field};
use crate::calculators;
use crate::figure::Axis;
use crate::key::Key;
use crate::math::progress::Progress;
use crate::physics::constants::wavelength;
use crate::texts::Text;
use crate::texts::{Language, Message, Texts, message};
use crate::units::Amount;
use serde_json::{Map, Value};
use std::ops::Deref;

/// What a calculator works from. It dereferences to its inputs.
pub(crate) struct Job<'a> {
    inputs: GivenInputs,
    pub(super) texts: Texts,
    /// How many calculators this one is an antenna within.
    pub(super) depth: usize,
    pub progress: &'a dyn Progress,
    /// When false, work that serves only figures may be skipped. The values must not depend on it.
    pub wants_figures: bool,
}

impl Deref for Job<'_> {
    type Target = GivenInputs;

    fn deref(&self) -> &GivenInputs {
        &self.inputs
    }
}

impl Job<'_> {
    #[inline(never)]
    pub(crate) fn say(&self, message: impl Into<Message>) -> String {
        self.texts.say(message)
    }

    #[inline(never)]
    pub(crate) fn show(&self, amount: Amount) -> String {
        amount.show(self.texts.language)
    }

    /// Whether this is another calculator's antenna, which takes its pattern and not its values.
    pub(crate) fn is_nested(&self) -> bool {
        self.depth > 0
    }

    /// The inputs, as the calculator's own struct.
    pub(crate) fn read<T: Field>(&self) -> Result<T, Stop> {
        Reader::read_all(&self.inputs)
    }

    /// The same job at another frequency, with a report for what is not to be shown.
    pub(crate) fn at_frequency(&self, frequency: f64) -> (Self, Report) {
        let mut inputs = self.inputs.clone();
        inputs.values.insert(0, ("frequency", Given::Number(frequency)));
        inputs.wavelength = Some(wavelength(frequency));
        (Self { inputs, wants_figures: false, ..*self }, Report::new("", self.texts, false))
    }

    /// An input's label.
    #[inline(never)]
    pub(crate) fn label(&self, input: Key) -> String {
        self.say(format!("input-{}", input.name()))
    }

    /// The label of one of an input's choices.
    pub(crate) fn say_choice(&self, input: Key, choice: impl Choice) -> String {
        let id = choice.id();
        self.texts.find(&format!("input-{}.{id}", input.name())).unwrap_or(id).into()
    }

    /// An axis in the unit that suits amounts up to `size`.
    #[inline(never)]
    pub(crate) fn axis(&self, title: Text, size: Amount) -> Axis {
        Axis::scaled(self.say(title), &size.quantity.unit_for(size.value.re))
    }
}

/// A request whose calculator is known, though its inputs are not yet checked.
#[derive(Clone)]
pub(crate) struct Request {
    pub calculator: &'static Calculator,
    pub inputs: Map<String, Value>,
    pub language: Language,
    pub wants_figures: bool,
}

/// A saved result is also a request, so its other fields are let through.
const RESULT_FIELDS: [&str; 8] =
    ["version", "resolved", "wavelength", "values", "warnings", "working", "actions", "downloads"];

impl Request {
    /// `also` names further fields that the caller reads itself.
    pub(crate) fn read(json: &Value, also: &[&str]) -> Result<Self, Refusal> {
        let language = json
            .get("language")
            .and_then(Value::as_str)
            .and_then(Language::from_tag)
            .unwrap_or_default();
        Self::read_fields(json, language, also)
            .map_err(|stop| stop.into_refusal(Texts::new(language, crate::texts::common::FILES)))
    }

    fn read_fields(json: &Value, language: Language, also: &[&str]) -> Result<Self, Stop> {
        let fields =
            json.as_object().ok_or_else(|| refuse_field("request", "error-not-a-request"))?;
        let known = [&["calculator", "inputs", "language", "figures"], also].concat();
        let saved = fields.get("version");
        if saved.is_some_and(|version| {
            version.as_u64().is_none_or(|own| own > super::outcome::RESULT_VERSION.into())
        }) {
            return Err(refuse_field("version", "error-newer-version"));
        }
        let is_known =
            |key: &str| known.contains(&key) || (saved.is_some() && RESULT_FIELDS.contains(&key));
        if let Some(unknown) = fields.keys().find(|key| !is_known(key)) {
            return Err(refuse_field(
                unknown,
                unknown_name("error-unknown-field", unknown, &known),
            ));
        }
        if let Some(tag) =
            fields.get("language").filter(|tag| tag.as_str().and_then(Language::from_tag).is_none())
        {
            return Err(refuse_field(
                "language",
                message("error-choice").with("text", tag.to_string()).with("choices", "en, es"),
            ));
        }
        let id = fields.get("calculator").and_then(Value::as_str).unwrap_or_default();
        let calculator =
            calculators::all().find(|calculator| calculator.id == id).ok_or_else(|| {
                let ids: Vec<_> = calculators::all().map(|calculator| calculator.id).collect();
                refuse_field("calculator", unknown_name("error-unknown-calculator", id, &ids))
            })?;
        let inputs = match fields.get("inputs") {
            None => Map::new(),
            Some(inputs) => inputs
                .as_object()
                .ok_or_else(|| refuse_field("inputs", "error-not-a-request"))?
                .clone(),
        };
        Ok(Self {
            calculator,
            inputs,
            language,
            wants_figures: fields.get("figures") != Some(&Value::Bool(false)),
        })
    }

    pub(crate) fn texts(&self) -> Texts {
        Texts::new(self.language, self.calculator.texts)
    }

    pub(crate) fn run(self, progress: &dyn Progress) -> Result<Outcome, Refusal> {
        let texts = self.texts();
        self.compute(progress).map_err(|stop| stop.into_refusal(texts))
    }

    pub(crate) fn compute(self, progress: &dyn Progress) -> Result<Outcome, Stop> {
        self.compute_with("", 0, false, progress)
    }

    /// Also gathers what [`Outcome::held_inputs`] needs.
    pub(crate) fn run_to_hold(self, progress: &dyn Progress) -> Result<Outcome, Refusal> {
        let texts = self.texts();
        self.compute_with("", 0, true, progress).map_err(|stop| stop.into_refusal(texts))
    }

    /// Makes one of the files that the result lists under `downloads`.
    pub(crate) fn download(self, id: &str, progress: &dyn Progress) -> Result<Vec<u8>, Refusal> {
        let texts = self.texts();
        let made = Self { wants_figures: false, ..self }
            .compute_with(id, 0, false, progress)
            .and_then(|outcome| {
                let offered: Vec<_> =
                    outcome.downloads.iter().map(|download| download.id).collect();
                let bytes = outcome.downloads.into_iter().find_map(|download| download.bytes);
                bytes.ok_or_else(|| {
                    refuse_field("download", unknown_name("error-unknown-download", id, &offered))
                })
            });
        made.map_err(|stop| stop.into_refusal(texts))
    }

    pub(super) fn compute_with(
        self,
        download: &str,
        depth: usize,
        to_hold: bool,
        progress: &dyn Progress,
    ) -> Result<Outcome, Stop> {
        let (declared, texts) = ((self.calculator.inputs)(), self.texts());
        let inputs = GivenInputs::read(&declared, &self.inputs, None)?;
        let job = Job {
            inputs,
            texts,
            depth,
            progress,
            wants_figures: self.wants_figures,
        };
        let mut report = Report::new(self.calculator.id, texts, self.wants_figures);
        report.wanted_download = download.into();
        report.holding().wanted = to_hold;
        (self.calculator.compute)(&job, &mut report)?;
        if let Some(antenna) = report.antenna() {
            antenna.offer_files(&job, &mut report, self.calculator.id)?;
        }

        let mut outcome = report.finish();
        let derived = outcome.resolved.clone();
        outcome.resolved.0.clear();
        for input in declared.iter().filter(|input| input.quantity().is_some()) {
            let datum = match job.get(input.key) {
                Some(Given::Number(x)) => Some(Datum::Number(*x)),
                Some(Given::Complex(z)) => Some(Datum::Complex(*z)),
                _ => derived
                    .get(input.key)
                    .or(outcome.values.get(input.key).map(|value| &value.value))
                    .cloned(),
            };
            outcome.resolved.0.extend(datum.map(|datum| (input.key.into(), datum)));
        }
        if !self.wants_figures {
            outcome.figures.clear();
        }
        outcome.wavelength = job.wavelength.filter(|wavelength| wavelength.is_finite());
        outcome.inputs = self.inputs;
        Ok(outcome)
    }
}
