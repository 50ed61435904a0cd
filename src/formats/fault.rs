//! Why a file cannot be read.

use crate::texts::{Message, common as text};

/// The cause of a refusal, placed at a line counted from 1.
pub(crate) fn at_line(line: usize, why: impl Into<Message>) -> Message {
    text::ERROR_AT_LINE.with("line", line).with("why", why.into())
}
