//! Why a request got no result.

use crate::key::Key;
use crate::math::progress::Cancelled;
use crate::texts::{Message, Texts, common as text};
use serde::Serialize;
use std::fmt;

/// How a calculation ends early, not yet put into words.
#[derive(Clone, Debug)]
pub(crate) enum Stop {
    Refused { input: String, why: Message },
    Cancelled,
}

/// Refuses an input. `why` should say what is wrong and what would do.
#[inline(never)]
pub(crate) fn refuse(input: Key, why: impl Into<Message>) -> Stop {
    refuse_field(input.name(), why)
}

/// Refuses a field of the request, or a key as the request spells it.
#[inline(never)]
pub(crate) fn refuse_field(input: &str, why: impl Into<Message>) -> Stop {
    Stop::Refused { input: input.into(), why: why.into() }
}

impl From<Cancelled> for Stop {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl Stop {
    pub(crate) fn into_refusal(self, texts: Texts) -> Refusal {
        match self {
            Self::Refused { input, why } => {
                Refusal { input, message: texts.say(why), cancelled: false }
            }
            Self::Cancelled => Refusal {
                input: String::new(),
                message: texts.say(text::ERROR_CANCELLED),
                cancelled: true,
            },
        }
    }
}

/// A request that was refused or cancelled.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Refusal {
    /// The key of the input at fault, or of the part of the request.
    pub input: String,
    /// What is wrong and what would do, in the request's language.
    pub message: String,
    /// The work was stopped through its [`Progress`](crate::Progress).
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub cancelled: bool,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.input.is_empty() {
            f.write_str(&self.message)
        } else {
            write!(f, "{}: {}", self.input, self.message)
        }
    }
}

impl std::error::Error for Refusal {}
