//! Why a file cannot be read.

use crate::texts::{Message, message};

/// The cause of a refusal, placed at a line counted from 1.
pub(crate) fn at_line(line: usize, why: impl Into<Message>) -> Message {
    message("error-at-line").with("line", line).with("why", why.into())
}
