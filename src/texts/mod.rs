//! Everything that the core says, in each language. The texts are the Fluent files in the folders beside this one.

use crate::units::Amount;
use serde::{Deserialize, Serialize};
use std::sync::OnceLock;

/// Stands around the id of a text that no file defines. Tests look for it.
pub(crate) const MISSING: [char; 2] = ['⟦', '⟧'];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Language {
    #[default]
    #[serde(rename = "en")]
    English,
    #[serde(rename = "es")]
    Spanish,
}

impl Language {
    /// From a tag such as `en` or `es-MX`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        match tag.split(['-', '_']).next()?.to_ascii_lowercase().as_str() {
            "en" => Some(Self::English),
            "es" => Some(Self::Spanish),
            _ => None,
        }
    }

    /// Sorted by key.
    fn table(self) -> &'static [(&'static str, &'static str)] {
        static TABLES: [OnceLock<Vec<(&str, &str)>>; 2] = [OnceLock::new(), OnceLock::new()];
        let flat = match self {
            Self::English => include_str!(concat!(env!("OUT_DIR"), "/en.txt")),
            Self::Spanish => include_str!(concat!(env!("OUT_DIR"), "/es.txt")),
        };
        TABLES[self as usize]
            .get_or_init(|| flat.split('\0').filter_map(|entry| entry.split_once('\t')).collect())
    }
}

/// Something to say, not yet in any language.
#[derive(Clone, Debug)]
pub(crate) struct Message {
    id: String,
    arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Argument {
    Text(String),
    Amount(Amount),
    Message(Message),
}

#[inline(never)]
pub(crate) fn message(id: impl Into<String>) -> Message {
    Message { id: id.into(), arguments: Vec::new() }
}

impl Message {
    #[inline(never)]
    pub(crate) fn with(mut self, name: &'static str, argument: impl Into<Argument>) -> Self {
        self.arguments.push((name, argument.into()));
        self
    }

    pub(crate) fn id(&self) -> &str {
        &self.id
    }

    /// Another text with the same arguments.
    pub(crate) fn renamed(&self, id: String) -> Self {
        Self { id, arguments: self.arguments.clone() }
    }
}

impl From<&str> for Message {
    fn from(id: &str) -> Self {
        message(id)
    }
}

impl From<String> for Message {
    fn from(id: String) -> Self {
        message(id)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Text(count.to_string())
    }
}

impl From<Amount> for Argument {
    fn from(amount: Amount) -> Self {
        Self::Amount(amount)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

/// Looks texts up in one language: in each of its scopes (file names) in turn, then in `common`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Texts {
    pub language: Language,
    scopes: &'static [&'static str],
}

impl Texts {
    pub(crate) fn new(language: Language, scopes: &'static [&'static str]) -> Self {
        Self { language, scopes }
    }

    pub(crate) fn find(&self, id: &str) -> Option<&'static str> {
        let table = self.language.table();
        self.scopes.iter().chain(&["common"]).find_map(|scope| {
            let key = format!("{scope}/{id}");
            table.binary_search_by(|entry| entry.0.cmp(&key)).ok().map(|index| table[index].1)
        })
    }

    pub(crate) fn say(&self, message: impl Into<Message>) -> String {
        self.render(&message.into())
    }

    fn render(&self, message: &Message) -> String {
        let missing = |what: &str| format!("{}{what}{}", MISSING[0], MISSING[1]);
        let Some(template) = self.find(&message.id) else { return missing(&message.id) };
        // One pass, so that braces in a user's own text are never taken for placeholders.
        let mut pieces = template.split("{$");
        let mut said = pieces.next().unwrap_or_default().to_string();
        for (name, after) in pieces.filter_map(|piece| piece.split_once('}')) {
            said += &match message.arguments.iter().find(|argument| argument.0 == name) {
                Some((_, Argument::Text(text))) => text.clone(),
                Some((_, Argument::Amount(amount))) => amount.show(self.language),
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
