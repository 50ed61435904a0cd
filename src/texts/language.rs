//! The languages that the core speaks.

use serde::{Deserialize, Serialize};

/// The language of a result's labels, warnings and numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub enum Language {
    /// `en`, with a decimal point.
    #[default]
    #[serde(rename = "en")]
    English,
    /// `es`, with a decimal comma.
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
}
