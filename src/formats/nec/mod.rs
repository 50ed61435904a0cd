//! NEC-2 decks, with the additions of 4nec2 and xnec2c. docs/file-formats.md lists the cards.

mod card;
mod control;
mod deck;
mod expression;
mod geometry;
mod interpret;
mod read;
mod repeats;
mod runs;
mod write;

pub(crate) use deck::Deck;
pub(crate) use interpret::interpret;
pub(crate) use read::{Listing, read};
pub(crate) use write::{cards_of, write, write_run};

/// The endings that a file chooser should offer.
pub(crate) const ENDINGS: &[&str] = &[".nec", ".txt"];
