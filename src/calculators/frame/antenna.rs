//! One calculator's antenna as an input of another: an array's element, a feed, or one end of a
//! link.

use super::input::FREQUENCY_KEY;
use super::run::Purpose;
use super::{
    AntennaRequest, Calculator, Given, Job, Outcome, Report, Request, Stop, refuse, refuse_field,
    unknown_name,
};
use crate::calculators;
use crate::formats::patterns::write::Export;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField};
use crate::texts::{Message, Text, Texts, common as text, excerpt, patterns};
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
    /// The diameter of a sphere that holds it, in wavelengths, which says how finely its pattern
    /// must be sampled.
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
    let calculator = calculators::antennas().find(|antenna| antenna.id == id).ok_or_else(|| {
        let ids: Vec<_> = calculators::antennas().map(|antenna| antenna.id).collect();
        unknown_name(text::ERROR_UNKNOWN_ANTENNA, id, &ids)
    })?;
    let known = ["calculator", "inputs"];
    if let Some(stray) =
        value.as_object().into_iter().flat_map(Map::keys).find(|key| !known.contains(&key.as_str()))
    {
        return Err(unknown_name(text::ERROR_UNKNOWN_FIELD, stray, &known));
    }
    match &value["inputs"] {
        Value::Null => Ok(Given::Antenna(calculator.id, Map::new())),
        Value::Object(inputs) => Ok(Given::Antenna(calculator.id, inputs.clone())),
        _ => Err(text::ERROR_NOT_A_REQUEST.into()),
    }
}

/// A pattern file has a frequency of its own, which is why its input has no default.
fn follows_frequency(calculator: &Calculator) -> bool {
    (calculator.inputs)().iter().any(|input| input.key == FREQUENCY_KEY && input.default.is_some())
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
        let key = request.key;
        let no_antenna = || refuse(key, text::ERROR_NO_ANTENNA);
        let calculator = calculators::find(request.calculator).ok_or_else(no_antenna)?;
        if self.depth >= DEEPEST {
            return Err(refuse(key, text::ERROR_NESTED_ANTENNAS.with("most", DEEPEST)));
        }
        let mut inputs = request.inputs.clone();
        let lent = self.frequency().filter(|_| follows_frequency(calculator));
        if let Some(frequency) = lent
            && inputs.insert(FREQUENCY_KEY.into(), frequency.into()).is_some()
        {
            return Err(refuse(key, text::ERROR_ANTENNA_FREQUENCY));
        }
        let language = self.texts.language;
        let texts = Texts::new(language, calculator.texts);
        let about_it = |why: String| {
            text::ABOUT_ANTENNA.with("antenna", calculator.title(language)).with("why", why)
        };
        let passed_on = |stop: Stop| match stop {
            Stop::Refused { input, why } => {
                let declared = (calculator.inputs)();
                let at_fault = declared.iter().find(|other| other.key == input);
                let name =
                    at_fault.map_or_else(|| excerpt(&input), |input| texts.say(input.label()));
                refuse(key, about_it(format!("{name}: {}", texts.say(why))))
            }
            Stop::Cancelled => Stop::Cancelled,
        };
        let purpose = Purpose {
            download: "",
            depth: self.depth + 1,
            to_hold: report.holding().wanted,
        };
        let request = Request { calculator, inputs, language, wants_figures: false };
        let mut outcome = request.compute(purpose, self.progress).map_err(passed_on)?;
        if purpose.to_hold {
            report.hold_antenna(key, &outcome, lent.is_some(), &about_it);
        }
        for warning in outcome.warnings.drain(..) {
            report.warn(about_it(warning));
        }
        Ok((outcome.antenna.take().ok_or_else(no_antenna)?, outcome))
    }
}

/// A kind of file that a pattern is saved as.
struct PatternFormat {
    label: Text,
    ending: &'static str,
    write: fn(&Export, &dyn Progress) -> Result<String, Error>,
}

const PATTERN_FORMATS: [PatternFormat; 3] = [
    PatternFormat {
        label: patterns::DOWNLOAD_PATTERN_CUT,
        ending: "cut",
        write: |export, progress| export.grasp(progress),
    },
    PatternFormat {
        label: patterns::DOWNLOAD_PATTERN_MSI,
        ending: "msi",
        write: |export, progress| export.msi(progress),
    },
    PatternFormat {
        label: patterns::DOWNLOAD_PATTERN_CSV,
        ending: "csv",
        write: |export, progress| export.csv(progress),
    },
];

impl Antenna {
    /// Offers the pattern as files, and makes the one that is wanted.
    pub(super) fn offer_files(
        &self,
        job: &Job,
        report: &mut Report,
        name: &str,
    ) -> Result<(), Stop> {
        let export = Export {
            field: &*self.field,
            beam: self.beam,
            size: self.size,
            name,
            frequency: job.frequency(),
        };
        for PatternFormat { label, ending, write } in PATTERN_FORMATS {
            let is_wanted = report.wanted_download == label.name();
            let contents = match is_wanted.then(|| write(&export, job.progress)) {
                Some(Ok(contents)) => contents,
                Some(Err(Error::Cancelled)) => return Err(Stop::Cancelled),
                Some(Err(_)) => {
                    return Err(refuse_field("download", text::ERROR_PATTERN_TOO_COSTLY));
                }
                None => String::new(),
            };
            report.download(label, format!("{name}-pattern.{ending}"), &|| contents.clone().into());
        }
        Ok(())
    }
}
