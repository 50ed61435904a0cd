//! What every calculator is made of. See docs/adding-a-calculator.md.

mod antenna;
#[cfg(test)]
mod bounds;
mod common;
mod describe;
mod hold;
mod input;
mod inputs;
mod latest;
mod refusal;
mod report;
mod run;
mod working;

pub(crate) use antenna::Antenna;
pub(crate) use common::{
    conductivity_input, degrees, design_frequency_input, frequency_input, loss_tangent_input,
    permittivity_input, size_input,
};
pub(crate) use describe::describe;
pub(crate) use hold::write_with_units;
pub(crate) use input::{Input, Kind, section};
pub(crate) use inputs::{Given, Inputs, unknown_name};
pub(crate) use latest::{Latest, fingerprint};
pub use refusal::Refusal;
pub(crate) use refusal::{Stop, refuse};
pub use report::Outcome;
pub(crate) use report::{Datum, Report, Value};
pub(crate) use run::{Job, Request};

/// A calculator, declared once. The form, link, embed, flags and reference page all come from this.
pub(crate) struct Calculator {
    pub id: &'static str,
    /// `topic-ID` names it in the texts.
    pub topic: &'static str,
    /// The Fluent files that hold its texts, its own first.
    pub texts: &'static [&'static str],
    pub inputs: fn() -> Vec<Input>,
    /// The page opens on the first.
    pub presets: &'static [Preset],
    pub compute: fn(&Job, &mut Report) -> Result<(), Stop>,
}

/// `preset-ID` names it in the texts. Its inputs are written as in a link.
pub(crate) struct Preset {
    pub id: &'static str,
    pub inputs: &'static [(&'static str, &'static str)],
}

impl Preset {
    pub(crate) fn to_inputs(&self) -> serde_json::Map<String, serde_json::Value> {
        self.inputs.iter().map(|&(key, text)| (key.into(), text.into())).collect()
    }
}
