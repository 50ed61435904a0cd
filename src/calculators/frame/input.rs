//! The declaration of one input. Its label is the text `input-KEY`, with an optional `.help`.

use super::field::Choice;
use crate::key::Key;
use crate::texts::{Message, Text, Texts, common as text};
use crate::units::{COUNT, Quantity, split_unit};
use std::ops::Bound;

/// The key of the input that gives the unit λ its meaning, and that a nested antenna is lent.
pub(crate) const FREQUENCY_KEY: &str = "frequency";

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Number(&'static Quantity),
    Integer,
    Complex(&'static Quantity),
    /// Each is labelled by an attribute of the input's text, or else shown as it is (`TE10`).
    Choice(Vec<&'static str>),
    Flag,
    Text,
    /// With the endings that a file chooser should offer.
    File(&'static [&'static str]),
    /// Another calculator's antenna: its id, or a request. [`super::Job::antenna`] solves it.
    Antenna,
    /// Each item has these inputs.
    /// An item may also be a bare value or an array, for the first inputs in order.
    List {
        fields: Vec<Input>,
        most: usize,
    },
}

/// What must hold of an earlier input for another to apply.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Condition {
    pub key: &'static str,
    /// Its choice, or `true` or `false`, is one of these. When empty, it only has to have a value.
    pub is: Vec<&'static str>,
}

#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub key: &'static str,
    pub kind: Kind,
    /// Written as in a link. Without one the input is optional.
    pub default: Option<&'static str>,
    pub low: Bound<f64>,
    pub high: Bound<f64>,
    pub may_be_infinite: bool,
    /// The slider's ends, written as in a link. Typed values may lie beyond them.
    pub slider: Option<[&'static str; 2]>,
    /// The unit beside the field, where that of the default or the slider would not do.
    pub unit: Option<&'static str>,
    /// Inputs with the same leader are alternatives. The leader has the default.
    pub leader: Option<&'static str>,
    pub conditions: Vec<Condition>,
    /// Inputs that take their default from this one while it is given.
    /// The page clears them for a new file.
    pub governs: Vec<&'static str>,
    /// The heading that it stands under in the form.
    pub section: Option<Text>,
    /// Shown under "More".
    pub more: bool,
    /// The calculator works it out when it is not given, and a held sweep keeps what that came to.
    pub designed: bool,
    /// Its field is not optional, so it must always have a value.
    pub is_needed: bool,
}

impl Input {
    #[inline(never)]
    pub(crate) fn of_kind(kind: Kind) -> Self {
        Self {
            key: "",
            kind,
            default: None,
            low: Bound::Unbounded,
            high: Bound::Unbounded,
            may_be_infinite: false,
            slider: None,
            unit: None,
            leader: None,
            conditions: Vec::new(),
            governs: Vec::new(),
            section: None,
            more: false,
            designed: false,
            is_needed: false,
        }
    }

    /// Written as in a link. Its unit is the one shown.
    #[inline(never)]
    pub(crate) fn default(self, text: &'static str) -> Self {
        Self { default: Some(text), ..self }
    }

    /// For a choice whose default is not its first.
    pub(crate) fn default_choice(self, choice: impl Choice) -> Self {
        self.default(choice.id())
    }

    pub(crate) fn shown_in(self, unit: &'static str) -> Self {
        Self { unit: Some(unit), ..self }
    }

    pub(crate) fn positive(self) -> Self {
        self.above(0.0)
    }

    #[inline(never)]
    pub(crate) fn above(self, low: f64) -> Self {
        Self { low: Bound::Excluded(low), ..self }
    }

    #[inline(never)]
    pub(crate) fn at_least(self, low: f64) -> Self {
        Self { low: Bound::Included(low), ..self }
    }

    #[inline(never)]
    pub(crate) fn below(self, high: f64) -> Self {
        Self { high: Bound::Excluded(high), ..self }
    }

    #[inline(never)]
    pub(crate) fn at_most(self, high: f64) -> Self {
        Self { high: Bound::Included(high), ..self }
    }

    #[inline(never)]
    pub(crate) fn within(self, low: f64, high: f64) -> Self {
        self.at_least(low).at_most(high)
    }

    /// Giving this sets `leader` and its other alternatives aside.
    #[inline(never)]
    pub(crate) fn instead_of(self, leader: Key) -> Self {
        Self { leader: Some(leader.name()), default: None, ..self }
    }

    /// Applies only while the earlier input `key` is one of `choices`.
    #[inline(never)]
    pub(crate) fn when(mut self, key: Key, choices: &[impl Choice]) -> Self {
        let is = choices.iter().map(|choice| choice.id()).collect();
        self.conditions.push(Condition { key: key.name(), is });
        self
    }

    /// Applies only while the earlier input `key` has a value.
    #[inline(never)]
    pub(crate) fn along_with(mut self, key: Key) -> Self {
        self.conditions.push(Condition { key: key.name(), is: Vec::new() });
        self
    }

    #[inline(never)]
    pub(crate) fn or_infinite(self) -> Self {
        Self { may_be_infinite: true, ..self }
    }

    /// While this is given, the inputs `keys` have no default of their condition.
    pub(crate) fn governing(self, keys: &[Key]) -> Self {
        Self { governs: keys.iter().map(|key| key.name()).collect(), ..self }
    }

    #[inline(never)]
    pub(crate) fn more(self) -> Self {
        Self { more: true, ..self }
    }

    /// Report what it comes to as a value with the same key, or with [`super::Report::derived`].
    #[inline(never)]
    pub(crate) fn designed(self) -> Self {
        Self { designed: true, ..self }
    }

    /// The key that it shares with its alternatives.
    pub(crate) fn group(&self) -> &'static str {
        self.leader.unwrap_or(self.key)
    }

    /// Takes this input and its alternatives out of a request's inputs, with whatever goes only
    /// along with them.
    pub(crate) fn set_aside(
        &self,
        declared: &[Self],
        inputs: &mut serde_json::Map<String, serde_json::Value>,
    ) {
        for rival in declared.iter().filter(|other| other.group() == self.group()) {
            let follows = |other: &&Self| {
                other
                    .conditions
                    .iter()
                    .any(|condition| condition.key == rival.key && condition.is.is_empty())
            };
            for gone in declared
                .iter()
                .filter(|other| rival.key != self.key && follows(other))
                .chain([rival])
            {
                inputs.remove(gone.key);
            }
        }
    }

    pub(crate) fn label(&self) -> Message {
        label_of(self.key).into()
    }

    /// Its `help`, or the label of one of its choices.
    pub(crate) fn attribute(&self, texts: Texts, name: &str) -> Option<&'static str> {
        texts.get(label_of(self.key).attribute(name)?)
    }

    pub(crate) fn quantity(&self) -> Option<&'static Quantity> {
        match self.kind {
            Kind::Number(quantity) | Kind::Complex(quantity) => Some(quantity),
            Kind::Integer => Some(COUNT),
            _ => None,
        }
    }

    /// The unit that stands beside the field at first.
    pub(crate) fn shown_unit(&self) -> &'static str {
        let written = self.default.into_iter().chain(self.slider.map(|ends| ends[1]));
        let units = self.quantity().map(Quantity::units).unwrap_or_default();
        let mut symbols = self
            .unit
            .into_iter()
            .chain(written.filter_map(|text| split_unit(text)?.1.rsplit(' ').next()));
        symbols
            .find(|symbol| units.iter().any(|unit| unit.symbol == *symbol))
            .or(self.quantity().map(Quantity::symbol))
            .unwrap_or("")
    }

    /// Why a number in the base unit cannot be this input's, if so.
    pub(crate) fn objection(&self, x: f64) -> Option<Message> {
        let quantity = self.quantity()?;
        let (objection, limit) = match (self.low, self.high) {
            _ if x.is_infinite() && !self.may_be_infinite => {
                return Some(text::ERROR_INFINITE.into());
            }
            (Bound::Excluded(low), _) if x <= low => (text::ERROR_MUST_BE_ABOVE, low),
            (Bound::Included(low), _) if x < low => (text::ERROR_MUST_BE_AT_LEAST, low),
            (_, Bound::Excluded(high)) if x >= high => (text::ERROR_MUST_BE_BELOW, high),
            (_, Bound::Included(high)) if x > high => (text::ERROR_MUST_BE_AT_MOST, high),
            _ if matches!(self.kind, Kind::Integer) && x.fract() != 0.0 => {
                return Some(text::ERROR_NOT_WHOLE.into());
            }
            _ => return None,
        };
        Some(objection.with("limit", quantity.of(limit)))
    }
}

/// The `input-` text of a key.
pub(super) fn label_of(key: &str) -> Text {
    let label = Text::find(&format!("input-{key}"));
    debug_assert!(label.is_some(), "no Fluent file has input-{key}");
    label.unwrap_or(Text::ABSENT)
}
