//! What every calculator is made of. See docs/adding-a-calculator.md.

mod antenna;
#[cfg(test)]
mod bounds;
mod common;
mod describe;
mod drawing;
mod field;
mod given;
mod group;
mod hold;
mod input;
mod job;
mod latest;
mod macros;
mod outcome;
mod preset;
mod refusal;
mod report;
mod run;
mod spelling;
mod working;

pub(crate) use crate::key::Key;
pub(crate) use antenna::Antenna;
pub(crate) use common::*;
pub(crate) use describe::describe;
#[cfg(test)]
pub(crate) use describe::{CatalogueEntry, Listing};
pub(crate) use drawing::Drawing;
pub(crate) use field::{AntennaRequest, Choice, Field, File, Listed, Needed, Reader, Shape};
pub(crate) use given::{Given, GivenInputs};
pub(crate) use group::{Group, list};
pub(crate) use hold::write_with_units;
pub(crate) use input::{FREQUENCY_KEY, Input, Kind};
pub(crate) use job::Job;
pub(crate) use latest::{Latest, fingerprint};
pub(crate) use macros::{calculator, choices, inputs};
pub use outcome::Outcome;
pub(crate) use outcome::{Datum, Value};
pub(crate) use preset::{Preset, checked_presets};
pub use refusal::Refusal;
pub(crate) use refusal::{Stop, refuse, refuse_field};
pub(crate) use report::Report;
pub(crate) use run::Request;
pub(crate) use spelling::unknown_name;

use crate::texts::{Files, Language, Text, Texts, card};

/// A calculator, as [`calculator!`] makes it.
/// The form, link, embed, flags and reference page all come from this.
pub(crate) struct Calculator {
    pub id: &'static str,
    /// The heading that it stands under on the home page.
    pub topic: Text,
    pub texts: Files,
    pub inputs: fn() -> Vec<Input>,
    /// The page opens on the first.
    pub presets: &'static [Preset],
    pub compute: fn(&Job, &mut Report) -> Result<(), Stop>,
}

impl Calculator {
    pub(crate) fn title(&self, language: Language) -> String {
        Texts::new(language, self.texts).say(card::TITLE)
    }
}
