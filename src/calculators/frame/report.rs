//! What a calculator hands back, and the result that the contract makes of it.

use super::antenna::Antenna;
use super::hold::Holding;
use super::working::Step;
use crate::figure::{Figure, Handle, Map, Plot, Smith};
use crate::texts::{Language, Message, Texts};
use crate::units::{Amount, Quantity};
use num_complex::Complex64;
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

/// The version of a result as stored in a file.
pub(crate) const RESULT_VERSION: u32 = 1;

/// A value in its base unit.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Datum {
    Number(f64),
    Complex(Complex64),
    Text(String),
    List(Vec<Datum>),
}

impl Serialize for Datum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(x) if x.is_infinite() => {
                serializer.serialize_str(if *x > 0.0 { "inf" } else { "-inf" })
            }
            // Adding zero turns −0 into 0.
            Self::Number(x) => serializer.serialize_f64(x + 0.0),
            Self::Complex(z) => {
                let mut parts = serializer.serialize_struct("Complex", 2)?;
                parts.serialize_field("re", &Self::Number(z.re))?;
                parts.serialize_field("im", &Self::Number(z.im))?;
                parts.end()
            }
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
        }
    }
}

impl Datum {
    fn has_nan(&self) -> bool {
        match self {
            Self::Number(x) => x.is_nan(),
            Self::Complex(z) => z.is_nan(),
            Self::List(items) => items.iter().any(Self::has_nan),
            _ => false,
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Value {
    pub value: Datum,
    pub unit: &'static str,
    pub label: String,
    /// For people: "24.18 mm".
    pub text: String,
    /// The heading that it stands under.
    pub group: String,
    pub headline: bool,
    /// The key of the value that this one is a textbook estimate of.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimates: Option<&'static str>,
    #[serde(skip)]
    pub quantity: Option<&'static Quantity>,
}

impl Value {
    /// One of the three to six values shown large.
    pub(crate) fn headline(&mut self) -> &mut Self {
        self.headline = true;
        self
    }

    pub(crate) fn estimates(&mut self, key: &'static str) -> &mut Self {
        self.estimates = Some(key);
        self
    }
}

/// A button that changes inputs, or opens another calculator with them.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Action {
    pub label: String,
    /// Written as in a link.
    pub inputs: Keyed<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calculator: Option<&'static str>,
    /// The id of the figure that it stands under.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub figure: Option<&'static str>,
}

/// A file that the calculator can make.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Download {
    pub id: &'static str,
    pub label: String,
    /// The name to save it under.
    pub name: String,
    /// Only of the file that was asked for.
    #[serde(skip)]
    pub bytes: Option<Vec<u8>>,
}

/// A JSON object that keeps its order.
#[derive(Clone, Debug)]
pub(crate) struct Keyed<T>(pub Vec<(String, T)>);

impl<T> Keyed<T> {
    pub(crate) fn get(&self, key: &str) -> Option<&T> {
        self.0.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
    }
}

impl<T: Serialize> Serialize for Keyed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, item)| (key, item)))
    }
}

/// The result of a request. Serialize it for the JSON that docs/api.md describes.
#[derive(Clone, Debug, Serialize)]
pub struct Outcome {
    version: u32,
    pub(crate) calculator: &'static str,
    pub(crate) language: Language,
    /// As the request gave them, so that a saved result can be run again.
    pub(crate) inputs: serde_json::Map<String, serde_json::Value>,
    /// Each numeric input as it was used, or as it follows from its alternative.
    pub(crate) resolved: Keyed<Datum>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) wavelength: Option<f64>,
    pub(crate) values: Keyed<Value>,
    pub(crate) warnings: Vec<String>,
    pub(crate) working: Vec<Step>,
    pub(crate) figures: Vec<Figure>,
    pub(crate) actions: Vec<Action>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) downloads: Vec<Download>,
    #[serde(skip)]
    pub(crate) antenna: Option<Antenna>,
    /// Of an antenna modelled over the earth, the share of its radiation that the earth does not absorb.
    #[serde(skip)]
    pub(crate) skyward: Option<f64>,
    #[serde(skip)]
    pub(crate) holding: Holding,
}

impl Outcome {
    /// A real value in its base unit.
    pub fn number(&self, key: &str) -> Option<f64> {
        if let Datum::Number(x) = self.values.get(key)?.value { Some(x) } else { None }
    }

    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// Collects a calculator's values, warnings, steps and figures.
pub(crate) struct Report {
    pub(super) outcome: Outcome,
    texts: Texts,
    group: String,
    /// The id of the download to make, if any.
    pub(super) wanted_download: String,
}

impl Report {
    pub(super) fn new(calculator: &'static str, texts: Texts) -> Self {
        let outcome = Outcome {
            version: RESULT_VERSION,
            calculator,
            language: texts.language,
            inputs: serde_json::Map::new(),
            resolved: Keyed(Vec::new()),
            wavelength: None,
            values: Keyed(Vec::new()),
            warnings: Vec::new(),
            working: Vec::new(),
            figures: Vec::new(),
            actions: Vec::new(),
            downloads: Vec::new(),
            antenna: None,
            skyward: None,
            holding: Holding::default(),
        };
        Self {
            outcome,
            texts,
            group: String::new(),
            wanted_download: String::new(),
        }
    }

    /// Values that do not exist, which are NaN, are left out.
    pub(super) fn finish(mut self) -> Outcome {
        self.outcome.values.0.retain(|(_, value)| !value.value.has_nan());
        self.outcome.resolved.0.retain(|(_, datum)| !datum.has_nan());
        self.outcome
            .working
            .retain(|step| !step.result.contains("NaN") && !step.numbers.contains("NaN"));
        self.outcome
    }

    /// Puts the values that follow under the heading `group-ID`.
    #[inline(never)]
    pub(crate) fn group(&mut self, id: &str) {
        self.group = self.texts.say(format!("group-{id}"));
    }

    /// A real value, labelled `value-KEY` or else `input-KEY`. NaN leaves it out.
    #[inline(never)]
    pub(crate) fn value(&mut self, key: &str, amount: Amount) -> &mut Value {
        self.datum(
            key,
            Datum::Number(amount.value.re),
            Some(amount.quantity),
            amount.show(self.texts.language),
        )
    }

    #[inline(never)]
    pub(crate) fn values(&mut self, values: &[(&str, Amount)]) {
        for &(key, amount) in values {
            self.value(key, amount);
        }
    }

    #[inline(never)]
    pub(crate) fn complex(&mut self, key: &str, amount: Amount) -> &mut Value {
        self.datum(
            key,
            Datum::Complex(amount.value),
            Some(amount.quantity),
            amount.show(self.texts.language),
        )
    }

    pub(crate) fn list(
        &mut self,
        key: &str,
        quantity: &'static Quantity,
        numbers: &[f64],
    ) -> &mut Value {
        const MOST_SHOWN: usize = 32;
        let show = |&x: &f64| quantity.of(x).show(self.texts.language);
        let mut texts: Vec<String> = numbers.iter().take(MOST_SHOWN).map(show).collect();
        texts.extend(
            numbers
                .last()
                .filter(|_| numbers.len() > MOST_SHOWN)
                .map(|last| format!("… {}", show(last))),
        );
        self.datum(
            key,
            Datum::List(numbers.iter().map(|&x| Datum::Number(x)).collect()),
            Some(quantity),
            texts.join("; "),
        )
    }

    /// A choice, shown as the attribute `value-KEY.CHOICE` or else as it is.
    pub(crate) fn choice(&mut self, key: &str, choice: &str) -> &mut Value {
        let text = self.texts.find(&format!("value-{key}.{choice}")).unwrap_or(choice);
        self.datum(key, Datum::Text(choice.into()), None, text.into())
    }

    /// A value of any shape, with its text for people.
    pub(crate) fn datum(
        &mut self,
        key: &str,
        value: Datum,
        quantity: Option<&'static Quantity>,
        text: String,
    ) -> &mut Value {
        let own = format!("value-{key}");
        let label = self.texts.say(if self.texts.find(&own).is_some() {
            own
        } else {
            format!("input-{key}")
        });
        let (unit, group) = (quantity.map_or("", Quantity::symbol), self.group.clone());
        let value = Value {
            value,
            unit,
            label,
            text,
            group,
            headline: false,
            estimates: None,
            quantity,
        };
        &mut pushed(&mut self.outcome.values.0, (key.into(), value)).1
    }

    /// Makes a headline of a value that shared code has reported.
    pub(crate) fn headline(&mut self, key: &str) {
        self.outcome
            .values
            .0
            .iter_mut()
            .filter(|entry| entry.0 == key)
            .for_each(|entry| entry.1.headline = true);
    }

    /// What an input that was not given comes to, for the form to show. A value with the same key does as well.
    #[inline(never)]
    pub(crate) fn derived(&mut self, key: &str, x: f64) {
        self.outcome.resolved.0.push((key.into(), Datum::Number(x)));
    }

    #[inline(never)]
    pub(crate) fn warn(&mut self, warning: impl Into<Message>) {
        let warning = self.texts.say(warning);
        if !self.outcome.warnings.contains(&warning) {
            self.outcome.warnings.push(warning);
        }
    }

    /// A step of the working, labelled `step-ID`. See [`Step::new`] for the formula.
    pub(crate) fn step(&mut self, id: &str, formula: &str) -> &mut Step {
        let formula = formula.replace("VSWR", &self.texts.say("symbol-vswr"));
        let step = Step::new(self.texts.say(format!("step-{id}")), &formula, self.texts.language);
        pushed(&mut self.outcome.working, step)
    }

    /// A whole step: its formula, the amounts of its marked symbols and its result.
    #[inline(never)]
    pub(crate) fn work(
        &mut self,
        id: &str,
        formula: &str,
        given: &[Amount],
        result: Amount,
    ) -> &mut Step {
        let step = self.step(id, formula);
        if given.is_empty() { step } else { step.given(given) }.gives(result)
    }

    /// A figure titled `figure-ID` and described by its `.description`; the message's id is the figure's.
    /// The first figure is the main one.
    #[inline(never)]
    pub(crate) fn figure(&mut self, name: impl Into<Message>, mut plot: Plot) {
        let name: Message = name.into();
        if let Plot::Cartesian(chart)
        | Plot::Polar(chart)
        | Plot::Profile(chart)
        | Plot::Earth(chart)
        | Plot::Diagram(chart)
        | Plot::Smith(Smith { chart, .. })
        | Plot::Map(Map { chart, .. }) = &mut plot
        {
            chart.marks.retain(|mark| mark.is_finite());
        }
        let text =
            |suffix: &str| self.texts.say(name.renamed(format!("figure-{}{suffix}", name.id())));
        self.outcome.figures.push(Figure {
            id: name.id().into(),
            title: text(""),
            description: text(".description"),
            caption: self
                .texts
                .find(&format!("figure-{}.caption", name.id()))
                .map_or_else(String::new, |_| text(".caption")),
            plot,
            handles: Vec::new(),
        });
    }

    pub(super) fn antenna(&self) -> Option<Antenna> {
        self.outcome.antenna.clone()
    }

    /// Offers the page a provisional result, which it shows if the work turns out to be slow.
    pub(crate) fn draft(&self, job: &super::Job, fill: &dyn Fn(&mut Self)) {
        if job.wants_figures {
            job.progress.draft(&|| {
                let mut draft = Self::new(self.outcome.calculator, self.texts);
                fill(&mut draft);
                Box::new(draft.finish())
            });
        }
    }

    /// Puts a handle on the latest figure.
    pub(crate) fn handle(&mut self, handle: Handle) {
        if let Some(figure) =
            self.outcome.figures.last_mut().filter(|_| handle.at.iter().all(|x| x.is_finite()))
        {
            figure.handles.push(handle);
        }
    }

    /// Offers a file, labelled `download-ID`. `make` is called only when someone asks for it.
    pub(crate) fn download(&mut self, id: &'static str, name: String, make: &dyn Fn() -> Vec<u8>) {
        let (label, bytes) =
            (self.texts.say(format!("download-{id}")), (self.wanted_download == id).then(make));
        self.outcome.downloads.push(Download { id, label, name, bytes });
    }

    /// Hands over the far field, so that other calculators can use this antenna. List its id in `ANTENNAS`.
    pub(crate) fn radiates(&mut self, antenna: Antenna) {
        self.outcome.antenna = Some(antenna);
    }

    /// The antenna's pattern includes the earth, which leaves the share `skyward` of its radiation.
    pub(crate) fn stands_on_earth(&mut self, skyward: f64) {
        self.outcome.skyward = Some(skyward.min(1.0));
    }

    #[inline(never)]
    pub(crate) fn action(
        &mut self,
        label: impl Into<Message>,
        inputs: Vec<(&str, String)>,
    ) -> &mut Action {
        let inputs = Keyed(inputs.into_iter().map(|(key, text)| (key.into(), text)).collect());
        let label: Message = label.into();
        let label = self.texts.say(label.renamed(format!("action-{}", label.id())));
        pushed(&mut self.outcome.actions, Action { label, inputs, calculator: None, figure: None })
    }
}

fn pushed<T>(list: &mut Vec<T>, item: T) -> &mut T {
    let index = list.len();
    list.push(item);
    &mut list[index]
}
