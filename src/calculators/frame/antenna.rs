//! One calculator's antenna as an input of another: an array's element, a feed, or one end of a link.

use super::{
    AntennaRequest, Calculator, Given, Job, Outcome, Report, Request, Stop, refuse, refuse_field,
    unknown_name,
};
use crate::calculators;
use crate::formats::patterns::write::Export;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField};
use crate::texts::{Message, Texts, excerpt, message};
use serde_json::{Map, Value};
use std::sync::Arc;

/// An array of dishes fed by helices is as deep as antennas may be nested.
const DEEPEST: usize = 2;

/// What an antenna's calculator hands over with [`Report::radiates`].
#[derive(Clone)]
pub(crate) struct Antenna {
    pub field: Arc<dyn FarField + Send>,
    /// Where the gain is highest.
    pub beam: Direction,
    /// The diameter of a sphere that holds it, in wavelengths, which says how finely its pattern must be sampled.
    pub size: f64,
}

impl std::fmt::Debug for Antenna {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Antenna").field("beam", &self.beam).finish_non_exhaustive()
    }
}

/// From a calculator's id alone, or from a request.
pub(super) fn read_antenna(value: &Value) -> Result<Given, Message> {
    let id = value.as_str().or(value["calculator"].as_str()).unwrap_or_default().trim();
    let calculator = calculators::antennas().find(|own| own.id == id).ok_or_else(|| {
        let ids: Vec<_> = calculators::antennas().map(|own| own.id).collect();
        unknown_name("error-unknown-antenna", id, &ids)
    })?;
    let known = ["calculator", "inputs"];
    if let Some(stray) =
        value.as_object().into_iter().flat_map(Map::keys).find(|key| !known.contains(&key.as_str()))
    {
        return Err(unknown_name("error-unknown-field", stray, &known));
    }
    match &value["inputs"] {
        Value::Null => Ok(Given::Antenna(calculator.id, Map::new())),
        Value::Object(inputs) => Ok(Given::Antenna(calculator.id, inputs.clone())),
        _ => Err(message("error-not-a-request")),
    }
}

/// A pattern file has a frequency of its own, which is why its input has no default.
fn follows_frequency(calculator: &Calculator) -> bool {
    (calculator.inputs)().iter().any(|input| input.key == "frequency" && input.default.is_some())
}

impl Job<'_> {
    /// Solves another calculator's antenna at this one's frequency, and passes its warnings on.
    pub(crate) fn antenna(
        &self,
        request: &AntennaRequest,
        report: &mut Report,
    ) -> Result<Antenna, Stop> {
        self.antenna_with_values(request, report).map(|(antenna, _)| antenna)
    }

    /// The same, with the values that its own calculator gives.
    pub(crate) fn antenna_with_values(
        &self,
        request: &AntennaRequest,
        report: &mut Report,
    ) -> Result<(Antenna, Outcome), Stop> {
        let &AntennaRequest { key, calculator: id, ref inputs } = request;
        let calculator = calculators::all()
            .find(|own| own.id == id)
            .ok_or_else(|| refuse(key, "error-no-antenna"))?;
        if self.depth >= DEEPEST {
            return Err(refuse(key, message("error-nested-antennas").with("most", DEEPEST)));
        }
        let mut inputs = inputs.clone();
        let lent = self.optional("frequency").filter(|_| follows_frequency(calculator));
        if let Some(frequency) = lent
            && inputs.insert("frequency".into(), frequency.into()).is_some()
        {
            return Err(refuse(key, "error-antenna-frequency"));
        }
        let texts = Texts::new(self.texts.language, calculator.texts);
        let about_it = |why: String| {
            message("about-antenna").with("antenna", texts.say("title")).with("why", why)
        };
        let request = Request {
            calculator,
            inputs,
            language: texts.language,
            wants_figures: false,
        };
        let to_hold = report.holding().wanted;
        let mut outcome = request
            .compute_with("", self.depth + 1, to_hold, self.progress)
            .map_err(|stop| match stop {
                Stop::Refused { input, why } => {
                    refuse(key, about_it(format!("{}: {}", excerpt(&input), texts.say(why))))
                }
                Stop::Cancelled => Stop::Cancelled,
            })?;
        if to_hold {
            report.hold_antenna(key, &outcome, lent.is_some(), &about_it);
        }
        outcome.warnings.drain(..).for_each(|warning| report.warn(about_it(warning)));
        Ok((outcome.antenna.take().ok_or_else(|| refuse(key, "error-no-antenna"))?, outcome))
    }
}

impl Antenna {
    /// Offers the pattern as files, and makes the one that is wanted.
    pub(super) fn offer_files(
        &self,
        job: &Job,
        report: &mut Report,
        name: &str,
    ) -> Result<(), Stop> {
        type Writer<'a> = fn(&Export<'a>, &dyn Progress) -> Result<String, Error>;
        let export = Export {
            field: &*self.field,
            beam: self.beam,
            size: self.size,
            name,
            frequency: job.optional("frequency"),
        };
        let formats: [(_, _, Writer); 3] = [
            ("pattern-cut", "cut", Export::grasp),
            ("pattern-msi", "msi", Export::msi),
            ("pattern-csv", "csv", Export::csv),
        ];
        for (id, ending, write) in formats {
            let text = match (report.wanted_download == id).then(|| write(&export, job.progress)) {
                Some(Err(Error::Cancelled)) => return Err(Stop::Cancelled),
                Some(Err(_)) => return Err(refuse_field("download", "error-pattern-too-costly")),
                Some(Ok(text)) => text,
                None => String::new(),
            };
            report.download_old(id, format!("{name}-pattern.{ending}"), &|| {
                text.clone().into_bytes()
            });
        }
        Ok(())
    }
}
