//! NEC-2 decks, with the additions of 4nec2 and xnec2c. docs/file-formats.md lists the cards.

mod card;
mod control;
mod expression;
mod geometry;
mod repeats;

pub use card::{Card, read, write};
pub use control::{Deck, interpret};

/// The endings that a file chooser should offer.
pub const ENDINGS: &[&str] = &[".nec", ".txt"];
