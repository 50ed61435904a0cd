//! Takes a request through its calculator.

use super::given::{Given, GivenInputs};
use super::outcome::{Datum, Keyed, Outcome, RESULT_VERSION};
use super::spelling::unknown_name;
use super::{Calculator, Input, Job, Refusal, Report, Stop, refuse_field};
use crate::calculators;
use crate::math::progress::Progress;
use crate::texts::{Language, Texts, common as text};
use serde_json::{Map, Value};

/// A request whose calculator is known, though its inputs are not yet checked.
#[derive(Clone)]
pub(crate) struct Request {
    pub calculator: &'static Calculator,
    pub inputs: Map<String, Value>,
    pub language: Language,
    pub wants_figures: bool,
}

/// What a run is for, beyond its result.
#[derive(Clone, Copy, Default)]
pub(super) struct Purpose<'a> {
    /// The id of the file to make.
    pub download: &'a str,
    /// How many calculators this one is an antenna within.
    pub depth: usize,
    /// Whether to gather what [`Outcome::held_inputs`] needs.
    pub to_hold: bool,
}

const REQUEST_FIELDS: [&str; 4] = ["calculator", "inputs", "language", "figures"];
/// A saved result is also a request, so its other fields are let through.
const RESULT_FIELDS: [&str; 8] =
    ["version", "resolved", "wavelength", "values", "warnings", "working", "actions", "downloads"];

impl Request {
    /// `also` names further fields that the caller reads itself.
    pub(crate) fn read(json: &Value, also: &[&str]) -> Result<Self, Refusal> {
        let language = read_language(&json["language"]).unwrap_or_default();
        let texts = Texts::new(language, text::FILES);
        Self::read_fields(json, language, also).map_err(|stop| stop.into_refusal(texts))
    }

    fn read_fields(json: &Value, language: Language, also: &[&str]) -> Result<Self, Stop> {
        let fields = as_object(json, "request")?;
        check_fields(fields, also)?;
        if let Some(tag) = fields.get("language").filter(|tag| read_language(tag).is_none()) {
            let why = text::ERROR_CHOICE.with("text", tag.to_string()).with("choices", "en, es");
            return Err(refuse_field("language", why));
        }
        let id = json["calculator"].as_str().unwrap_or_default();
        let calculator = calculators::find(id).ok_or_else(|| {
            let ids: Vec<_> = calculators::all().map(|calculator| calculator.id).collect();
            refuse_field("calculator", unknown_name(text::ERROR_UNKNOWN_CALCULATOR, id, &ids))
        })?;
        let inputs = match fields.get("inputs") {
            Some(inputs) => as_object(inputs, "inputs")?.clone(),
            None => Map::new(),
        };
        Ok(Self {
            calculator,
            inputs,
            language,
            wants_figures: json["figures"] != false,
        })
    }

    pub(crate) fn texts(&self) -> Texts {
        Texts::new(self.language, self.calculator.texts)
    }

    pub(crate) fn run(self, progress: &dyn Progress) -> Result<Outcome, Refusal> {
        self.run_for(Purpose::default(), progress)
    }

    /// Also gathers what [`Outcome::held_inputs`] needs.
    pub(crate) fn run_to_hold(self, progress: &dyn Progress) -> Result<Outcome, Refusal> {
        self.run_for(Purpose { to_hold: true, ..Purpose::default() }, progress)
    }

    /// Makes one of the files that the result lists under `downloads`.
    pub(crate) fn download(
        mut self,
        id: &str,
        progress: &dyn Progress,
    ) -> Result<Vec<u8>, Refusal> {
        let texts = self.texts();
        self.wants_figures = false;
        let outcome = self.run_for(Purpose { download: id, ..Purpose::default() }, progress)?;
        let offered: Vec<_> = outcome.downloads.iter().map(|download| download.id).collect();
        outcome.downloads.into_iter().find_map(|download| download.bytes).ok_or_else(|| {
            let why = unknown_name(text::ERROR_UNKNOWN_DOWNLOAD, id, &offered);
            refuse_field("download", why).into_refusal(texts)
        })
    }

    fn run_for(self, purpose: Purpose, progress: &dyn Progress) -> Result<Outcome, Refusal> {
        let texts = self.texts();
        self.compute(purpose, progress).map_err(|stop| stop.into_refusal(texts))
    }

    pub(super) fn compute(
        self,
        purpose: Purpose,
        progress: &dyn Progress,
    ) -> Result<Outcome, Stop> {
        let declared = (self.calculator.inputs)();
        let job = Job {
            inputs: GivenInputs::read(&declared, &self.inputs, None)?,
            texts: self.texts(),
            depth: purpose.depth,
            progress,
            wants_figures: self.wants_figures,
        };
        let mut report = Report::new(self.calculator.id, job.texts, self.wants_figures);
        report.wanted_download = purpose.download.into();
        report.holding().wanted = purpose.to_hold;
        (self.calculator.compute)(&job, &mut report)?;
        if let Some(antenna) = report.antenna() {
            antenna.offer_files(&job, &mut report, self.calculator.id)?;
        }

        let mut outcome = report.finish();
        outcome.resolved = resolved(&declared, &job.inputs, &outcome);
        outcome.wavelength = job.inputs.wavelength.filter(|wavelength| wavelength.is_finite());
        outcome.inputs = self.inputs;
        Ok(outcome)
    }
}

fn read_language(tag: &Value) -> Option<Language> {
    Language::from_tag(tag.as_str()?)
}

fn as_object<'a>(json: &'a Value, field: &str) -> Result<&'a Map<String, Value>, Stop> {
    json.as_object().ok_or_else(|| refuse_field(field, text::ERROR_NOT_A_REQUEST))
}

/// Refuses an unknown field, and a result that a later release saved.
fn check_fields(fields: &Map<String, Value>, also: &[&str]) -> Result<(), Stop> {
    let saved = fields.get("version").map(Value::as_u64);
    if saved.is_some_and(|version| version.is_none_or(|version| version > RESULT_VERSION.into())) {
        return Err(refuse_field("version", text::ERROR_NEWER_VERSION));
    }
    let known = [&REQUEST_FIELDS, also].concat();
    let is_known =
        |key: &str| known.contains(&key) || (saved.is_some() && RESULT_FIELDS.contains(&key));
    match fields.keys().find(|key| !is_known(key)) {
        Some(key) => Err(refuse_field(key, unknown_name(text::ERROR_UNKNOWN_FIELD, key, &known))),
        None => Ok(()),
    }
}

/// Each numeric input as it was given, or else as the calculator derived or reported it.
fn resolved(declared: &[Input], given: &GivenInputs, outcome: &Outcome) -> Keyed<Datum> {
    let mut resolved = Vec::new();
    for Input { key, .. } in declared.iter().filter(|input| input.quantity().is_some()) {
        let reported = outcome.values.get(key).map(|value| &value.value);
        let datum = match given.get(key) {
            Some(Given::Number(x)) => Some(Datum::Number(*x)),
            Some(Given::Complex(z)) => Some(Datum::Complex(*z)),
            _ => outcome.resolved.get(key).or(reported).cloned(),
        };
        resolved.extend(datum.map(|datum| (key.to_string(), datum)));
    }
    Keyed(resolved)
}
