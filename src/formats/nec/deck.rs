//! What one run of a deck asks for.

use super::card::{Card, fault_at};
use crate::physics::wires::Model;
use crate::texts::Message;

pub(crate) struct Deck {
    pub model: Model,
    /// Those of its FR card, in hertz and in rising order. There is at least one.
    pub frequencies: Vec<f64>,
    pub states_frequency: bool,
    /// The impedance of the feed line, from xnec2c's Z0 card.
    pub reference: Option<f64>,
    /// How many different problems the deck poses.
    pub runs: usize,
    pub warnings: Vec<Message>,
    /// The line that drew each segment.
    pub(super) lines: Vec<usize>,
    /// Those that pose this problem, in plain NEC-2 as far as that goes, without FR and the
    /// requests for output.
    pub(super) cards: Vec<Card>,
}

impl Deck {
    /// Places a remark at the line that drew a segment.
    pub(crate) fn about_segment(&self, segment: usize, remark: Message) -> Message {
        fault_at(self.lines[segment], remark)
    }

    pub(crate) fn middle_frequency(&self) -> f64 {
        self.frequencies[(self.frequencies.len() - 1) / 2]
    }

    /// The lowest and highest frequency.
    pub(crate) fn band(&self) -> [f64; 2] {
        [self.frequencies[0], self.frequencies[self.frequencies.len() - 1]]
    }
}
