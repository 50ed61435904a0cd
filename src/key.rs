//! The key of an input, as calculators and figures refer to it.

use crate::texts::Text;

/// The key of an input. `inputs!` makes one for each field, as in `Inputs::diameter`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key(&'static str);

impl Key {
    /// For `inputs!` alone, which passes a field's name.
    pub(crate) const fn of_field(name: &'static str) -> Self {
        Self(name)
    }

    /// The input that an `input-` text labels, for one of a calculator in another topic.
    pub(crate) fn labelled(label: Text) -> Self {
        Self(label.name_as("input"))
    }

    /// As requests and links spell it.
    pub(crate) const fn name(self) -> &'static str {
        self.0
    }
}
