//! One run of a calculator.

use super::field::{Choice, Field, Reader};
use super::given::{Given, GivenInputs};
use super::input::{FREQUENCY_KEY, label_of};
use super::refusal::Stop;
use super::report::Report;
use crate::figure::Axis;
use crate::key::Key;
use crate::math::progress::Progress;
use crate::physics::constants::wavelength;
use crate::texts::{Message, Text, Texts};
use crate::units::Amount;

/// What a calculator has besides its inputs: the reader's language, and a watch on its progress.
pub(crate) struct Job<'a> {
    pub(super) inputs: GivenInputs,
    pub(super) texts: Texts,
    /// How many calculators this one is an antenna within.
    pub(super) depth: usize,
    pub progress: &'a dyn Progress,
    /// When false, work that serves only figures may be skipped. The values must not depend on it.
    pub wants_figures: bool,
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

    /// The input `frequency`, if the calculator has one.
    pub(super) fn frequency(&self) -> Option<f64> {
        if let Given::Number(frequency) = self.inputs.get(FREQUENCY_KEY)? {
            Some(*frequency)
        } else {
            None
        }
    }

    /// The same job at another frequency, with a report for what is not to be shown.
    pub(crate) fn at_frequency(&self, frequency: f64) -> (Self, Report) {
        let mut inputs = self.inputs.clone();
        inputs.values.insert(0, (FREQUENCY_KEY, Given::Number(frequency)));
        inputs.wavelength = Some(wavelength(frequency));
        (Self { inputs, wants_figures: false, ..*self }, Report::new("", self.texts, false))
    }

    /// An input's label.
    #[inline(never)]
    pub(crate) fn label(&self, input: Key) -> String {
        self.say(label_of(input.name()))
    }

    /// The label of one of an input's choices.
    pub(crate) fn say_choice(&self, input: Key, choice: impl Choice) -> String {
        let id = choice.id();
        let label = label_of(input.name()).attribute(id);
        label.and_then(|label| self.texts.get(label)).unwrap_or(id).into()
    }

    /// An axis in the unit that suits amounts up to `size`.
    #[inline(never)]
    pub(crate) fn axis(&self, title: Text, size: Amount) -> Axis {
        Axis::scaled(self.say(title), &size.quantity.unit_for(size.value.re))
    }
}
