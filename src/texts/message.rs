//! A text with its arguments, not yet in any language.

use super::language::Language;
use super::table::Text;
use std::fmt::Debug;
use std::sync::Arc;

/// Something to say.
#[derive(Clone, Debug)]
pub(crate) struct Message {
    pub(super) text: Text,
    pub(super) arguments: Vec<(&'static str, Argument)>,
}

/// What is written differently in each language without being a text, as a number with its unit is.
pub(crate) trait Localized: Debug + Send + Sync {
    fn localized(&self, language: Language) -> String;
}

/// What stands for a `{ $variable }`.
#[derive(Clone, Debug)]
pub(crate) enum Argument {
    Verbatim(String),
    Localized(Arc<dyn Localized>),
    Message(Message),
}

impl Text {
    /// Gives the variable `name` its value.
    pub(crate) fn with(self, name: &'static str, argument: impl Into<Argument>) -> Message {
        Message::from(self).with(name, argument)
    }
}

impl Message {
    /// Gives the variable `name` its value.
    #[inline(never)]
    pub(crate) fn with(mut self, name: &'static str, argument: impl Into<Argument>) -> Self {
        self.arguments.push((name, argument.into()));
        self
    }

    pub(crate) fn text(&self) -> Text {
        self.text
    }

    /// Another text with the same arguments.
    pub(crate) fn with_text(&self, text: Text) -> Self {
        Self { text, arguments: self.arguments.clone() }
    }
}

impl From<Text> for Message {
    #[inline(never)]
    fn from(text: Text) -> Self {
        Self { text, arguments: Vec::new() }
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Verbatim(text.into())
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Verbatim(text)
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Verbatim(count.to_string())
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl From<Text> for Argument {
    fn from(text: Text) -> Self {
        Self::Message(text.into())
    }
}
