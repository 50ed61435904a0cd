//! Everything that the core says, in each language.
//!
//! The texts are the Fluent files in the folders beside this one.
//! `compile.rs` makes a module of constants from each, to be used as `use texts::dipole as text`.

mod language;
mod message;
mod table;

pub use language::Language;
pub(crate) use message::{Argument, Localized, Message};
pub(crate) use table::{Files, Text};

include!(concat!(env!("OUT_DIR"), "/texts.rs"));

/// The texts that every calculator's own file has, for its card and "About this model".
pub(crate) mod card {
    pub(crate) use super::every::{
        ABOUT_ASSUMPTIONS, ABOUT_IDEA, ABOUT_RANGE, KEYWORDS, SUMMARY, TITLE,
    };
}

/// Stands around the id of a text that a calculator's files lack. Tests look for it.
pub(crate) const MISSING: [char; 2] = ['⟦', '⟧'];

/// Puts texts into one language, from one calculator's files.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Texts {
    pub language: Language,
    files: Files,
}

impl Texts {
    pub(crate) fn new(language: Language, files: Files) -> Self {
        Self { language, files }
    }

    /// A value without a label of its own has its input's.
    pub(crate) fn get(&self, text: Text) -> Option<&'static str> {
        let of_input = || self.find(&format!("input-{}", text.id().strip_prefix("value-")?));
        text.translation(self.files, self.language).or_else(of_input)
    }

    /// For an id that follows from another, as a label's does from its input's key.
    pub(crate) fn find(&self, id: &str) -> Option<&'static str> {
        Text::find(id)?.translation(self.files, self.language)
    }

    pub(crate) fn say(&self, message: impl Into<Message>) -> String {
        self.render(&message.into())
    }

    fn render(&self, message: &Message) -> String {
        let missing = |what: &str| format!("{}{what}{}", MISSING[0], MISSING[1]);
        let Some(template) = self.get(message.text) else { return missing(message.text.id()) };
        // One pass, so that braces in a user's own text are never taken for placeholders.
        let mut pieces = template.split("{$");
        let mut said = pieces.next().unwrap_or_default().to_string();
        for (name, after) in pieces.filter_map(|piece| piece.split_once('}')) {
            said += &match message.arguments.iter().find(|argument| argument.0 == name) {
                Some((_, Argument::Verbatim(text))) => text.clone(),
                Some((_, Argument::Localized(amount))) => amount.localized(self.language),
                Some((_, Argument::Message(inner))) => self.render(inner),
                None => missing(name),
            };
            said += after;
        }
        said
    }
}

/// A user's own text, cut short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String =
        text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(LONGEST).is_some() { shown + "…" } else { shown }
}
