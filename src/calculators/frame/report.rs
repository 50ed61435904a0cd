//! Collects what a calculator hands back.

use super::antenna::Antenna;
use super::field::Choice;
use super::hold::Holding;
use super::outcome::{Action, Datum, Download, Keyed, Outcome, RESULT_VERSION, Value};
use super::working::Step;
use crate::key::Key;
use crate::texts::{Message, Text, Texts, common as text};
use crate::units::{Amount, Quantity};

/// Collects a calculator's values, warnings, steps and figures.
pub(crate) struct Report {
    pub(super) outcome: Outcome,
    pub(super) texts: Texts,
    group: String,
    pub(super) wants_figures: bool,
    /// The id of the download to make, if any.
    pub(super) wanted_download: String,
}

impl Report {
    pub(super) fn new(calculator: &'static str, texts: Texts, wants_figures: bool) -> Self {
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
            wants_figures,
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

    /// Puts the values that follow under a `group-` heading.
    #[inline(never)]
    pub(crate) fn group(&mut self, heading: Text) {
        self.group = self.texts.say(heading);
    }

    /// A real value with a `value-` text, whose name is the value's key. NaN leaves it out.
    #[inline(never)]
    pub(crate) fn value(&mut self, label: Text, amount: Amount) -> &mut Value {
        let shown = amount.show(self.texts.language);
        self.datum(label, Datum::Number(amount.value.re), Some(amount.quantity), shown)
    }

    #[inline(never)]
    pub(crate) fn complex(&mut self, label: Text, amount: Amount) -> &mut Value {
        let shown = amount.show(self.texts.language);
        self.datum(label, Datum::Complex(amount.value), Some(amount.quantity), shown)
    }

    pub(crate) fn list(
        &mut self,
        label: Text,
        quantity: &'static Quantity,
        numbers: &[f64],
    ) -> &mut Value {
        const MOST_SHOWN: usize = 32;
        let show = |&x: &f64| quantity.of(x).show(self.texts.language);
        let mut shown: Vec<String> = numbers.iter().take(MOST_SHOWN).map(show).collect();
        let last = numbers.last().filter(|_| numbers.len() > MOST_SHOWN);
        shown.extend(last.map(|last| format!("… {}", show(last))));
        let items = numbers.iter().map(|&x| Datum::Number(x)).collect();
        self.datum(label, Datum::List(items), Some(quantity), shown.join("; "))
    }

    /// A choice, shown as the label's attribute with its id.
    pub(crate) fn choice(&mut self, label: Text, choice: impl Choice) -> &mut Value {
        self.word(label, choice.id())
    }

    /// A name from a table, such as a band's: shown as the label's attribute, or else as it is.
    #[inline(never)]
    pub(crate) fn word(&mut self, label: Text, word: &str) -> &mut Value {
        let shown = self.texts.find(&format!("value-{}.{word}", label.name())).unwrap_or(word);
        self.datum(label, Datum::Text(word.into()), None, shown.into())
    }

    /// A value of any shape, with its text for people.
    #[inline(never)]
    pub(crate) fn datum(
        &mut self,
        label: Text,
        datum: Datum,
        quantity: Option<&'static Quantity>,
        shown: String,
    ) -> &mut Value {
        debug_assert!(
            ["value-", "input-"].iter().any(|kind| label.id().starts_with(kind)),
            "{label:?} labels no value"
        );
        self.keyed_datum(label.name().into(), self.texts.say(label), datum, quantity, shown)
    }

    /// A real value whose key is made up of parts, as those of each port or each cut are.
    #[inline(never)]
    pub(crate) fn keyed_value(&mut self, key: String, label: String, amount: Amount) -> &mut Value {
        let shown = amount.show(self.texts.language);
        self.keyed_datum(key, label, Datum::Number(amount.value.re), Some(amount.quantity), shown)
    }

    /// The same, complex.
    pub(crate) fn keyed_complex(
        &mut self,
        key: String,
        label: String,
        amount: Amount,
    ) -> &mut Value {
        let shown = amount.show(self.texts.language);
        self.keyed_datum(key, label, Datum::Complex(amount.value), Some(amount.quantity), shown)
    }

    /// The same, of any shape.
    pub(crate) fn keyed_datum(
        &mut self,
        key: String,
        label: String,
        datum: Datum,
        quantity: Option<&'static Quantity>,
        shown: String,
    ) -> &mut Value {
        let value = Value {
            value: datum,
            unit: quantity.map_or("", Quantity::symbol),
            label,
            text: shown,
            group: self.group.clone(),
            headline: false,
            estimates: None,
            quantity,
        };
        &mut pushed(&mut self.outcome.values.0, (key, value)).1
    }

    /// Makes a headline of a value that shared code has reported.
    pub(crate) fn headline(&mut self, label: Text) {
        for (key, value) in &mut self.outcome.values.0 {
            value.headline |= key == label.name();
        }
    }

    /// What an input that was not given comes to, for the form to show.
    /// A value with the same key does as well.
    #[inline(never)]
    pub(crate) fn derived(&mut self, input: Key, x: f64) {
        self.outcome.resolved.0.push((input.name().into(), Datum::Number(x)));
    }

    #[inline(never)]
    pub(crate) fn warn(&mut self, warning: impl Into<Message>) {
        let warning = self.texts.say(warning);
        if !self.outcome.warnings.contains(&warning) {
            self.outcome.warnings.push(warning);
        }
    }

    #[inline(never)]
    pub(crate) fn warn_if(&mut self, applies: bool, warning: impl Into<Message>) {
        if applies {
            self.warn(warning);
        }
    }

    /// A step of the working, with a `step-` text. See [`Step::new`] for the formula.
    pub(crate) fn step(&mut self, label: Text, formula: &str) -> &mut Step {
        let formula = formula.replace("VSWR", &self.texts.say(text::SYMBOL_VSWR));
        let step = Step::new(self.texts.say(label), &formula, self.texts.language);
        pushed(&mut self.outcome.working, step)
    }

    /// A whole step: its formula, the amounts of its marked symbols and its result.
    #[inline(never)]
    pub(crate) fn work(
        &mut self,
        label: Text,
        formula: &str,
        given: &[Amount],
        result: Amount,
    ) -> &mut Step {
        let step = self.step(label, formula);
        if given.is_empty() { step } else { step.given(given) }.gives(result)
    }

    pub(super) fn antenna(&self) -> Option<Antenna> {
        self.outcome.antenna.clone()
    }

    /// Offers the page a provisional result, which it shows if the work turns out to be slow.
    pub(crate) fn draft(&self, job: &super::Job, fill: &dyn Fn(&mut Self)) {
        if self.wants_figures {
            job.progress.draft(&|| {
                let mut draft = Self::new(self.outcome.calculator, self.texts, true);
                fill(&mut draft);
                Box::new(draft.finish())
            });
        }
    }

    /// Offers a file with a `download-` text. `make` is called only when someone asks for it.
    pub(crate) fn download(&mut self, label: Text, name: String, make: &dyn Fn() -> Vec<u8>) {
        let id = label.name_as("download");
        let bytes = (self.wanted_download == id).then(make);
        self.outcome.downloads.push(Download { id, label: self.texts.say(label), name, bytes });
    }

    /// Hands over the far field, so that other calculators can use this antenna. See `registry.rs`.
    pub(crate) fn radiates(&mut self, antenna: Antenna) {
        self.outcome.antenna = Some(antenna);
    }

    /// The antenna's pattern includes the earth, which leaves the share `skyward` of its radiation.
    pub(crate) fn stands_on_earth(&mut self, skyward: f64) {
        self.outcome.skyward = Some(skyward.min(1.0));
    }

    /// A button that sets inputs, written as in a link. An empty text takes an input out.
    #[inline(never)]
    pub(crate) fn action(
        &mut self,
        label: impl Into<Message>,
        inputs: Vec<(Key, String)>,
    ) -> &mut Action {
        let inputs = inputs.into_iter().map(|(key, written)| (key.name().into(), written));
        let action = Action {
            label: self.texts.say(label),
            inputs: Keyed(inputs.collect()),
            calculator: None,
            figure: None,
        };
        pushed(&mut self.outcome.actions, action)
    }
}

fn pushed<T>(list: &mut Vec<T>, item: T) -> &mut T {
    let index = list.len();
    list.push(item);
    &mut list[index]
}
