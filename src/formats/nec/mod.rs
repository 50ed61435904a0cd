//! NEC-2 decks, with the additions of 4nec2 and xnec2c. docs/file-formats.md lists the cards.

mod card;
mod control;
mod expression;
mod geometry;
mod repeats;

pub(crate) use card::{Card, read, write};
pub(crate) use control::{Deck, interpret};

/// The endings that a file chooser should offer.
pub(crate) const ENDINGS: &[&str] = &[".nec", ".txt"];
