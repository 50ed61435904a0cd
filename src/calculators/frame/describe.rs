//! A calculator's declaration as the catalogue gives it, from which the page builds its form.

use super::input::Condition;
use super::{Calculator, Input, Kind, Preset};
use crate::calculators::antennas;
use crate::texts::{Language, Texts, card};
use crate::units::{Quantity, Unit, read_number};
use serde::Serialize;
use std::collections::BTreeMap;
use std::ops::Bound;

/// What the home page knows of a calculator.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Listing {
    id: &'static str,
    title: String,
    summary: String,
    keywords: String,
    topic: Labelled,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Calculator"))]
pub(crate) struct CatalogueEntry {
    #[serde(flatten)]
    listing: Listing,
    /// Other calculators can take it as an input.
    is_antenna: bool,
    about: About,
    inputs: Vec<InputEntry>,
    presets: Vec<PresetEntry>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Labelled {
    id: &'static str,
    label: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct About {
    idea: String,
    assumptions: String,
    range: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Preset"))]
struct PresetEntry {
    id: &'static str,
    label: String,
    /// Written as in a link.
    inputs: BTreeMap<&'static str, &'static str>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Input"))]
struct InputEntry {
    key: &'static str,
    kind: InputKind,
    label: String,
    help: Option<&'static str>,
    section: Option<String>,
    more: bool,
    default: Option<&'static str>,
    /// Alternatives share it.
    group: &'static str,
    when: Vec<Condition>,
    /// Inputs that have no default while this is given.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    governs: Vec<&'static str>,
    #[serde(flatten)]
    details: Details,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
enum InputKind {
    Number,
    Integer,
    Complex,
    Flag,
    Text,
    Choice,
    File,
    List,
    Antenna,
}

/// What only some kinds of input have.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
struct Details {
    #[serde(skip_serializing_if = "Option::is_none")]
    base_unit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    units: Option<Vec<Unit>>,
    /// The least and the greatest, in the base unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    limits: Option<[Option<f64>; 2]>,
    /// Null for a number that has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    slider: Option<Option<Slider>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    choices: Option<Vec<Labelled>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    endings: Option<Vec<&'static str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fields: Option<Vec<InputEntry>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    most: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Slider {
    from: f64,
    to: f64,
    /// The ends are in wavelengths, for the page to scale with the frequency.
    in_wavelengths: bool,
}

pub(crate) fn describe(calculator: &Calculator, language: Language) -> CatalogueEntry {
    let texts = Texts::new(language, calculator.texts);
    CatalogueEntry {
        listing: Listing {
            id: calculator.id,
            title: texts.say(card::TITLE),
            summary: texts.say(card::SUMMARY),
            keywords: texts.say(card::KEYWORDS),
            topic: Labelled {
                id: calculator.topic.name(),
                label: texts.say(calculator.topic),
            },
        },
        is_antenna: antennas().any(|antenna| antenna.id == calculator.id),
        about: About {
            idea: texts.say(card::ABOUT_IDEA),
            assumptions: texts.say(card::ABOUT_ASSUMPTIONS),
            range: texts.say(card::ABOUT_RANGE),
        },
        inputs: describe_inputs(&(calculator.inputs)(), texts),
        presets: calculator.presets.iter().map(|preset| describe_preset(preset, texts)).collect(),
    }
}

fn describe_preset(preset: &Preset, texts: Texts) -> PresetEntry {
    PresetEntry {
        id: preset.id(),
        label: texts.say(preset.name),
        inputs: preset.inputs.iter().copied().collect(),
    }
}

fn describe_inputs(inputs: &[Input], texts: Texts) -> Vec<InputEntry> {
    inputs.iter().map(|input| describe_input(input, texts)).collect()
}

fn describe_input(input: &Input, texts: Texts) -> InputEntry {
    InputEntry {
        key: input.key,
        kind: kind_of(input),
        label: texts.say(input.label()),
        help: input.attribute(texts, "help"),
        section: input.section.map(|heading| texts.say(heading)),
        more: input.more,
        default: input.default,
        group: input.group(),
        when: input.conditions.clone(),
        governs: input.governs.clone(),
        details: details(input, texts),
    }
}

fn kind_of(input: &Input) -> InputKind {
    match input.kind {
        Kind::Number(_) => InputKind::Number,
        Kind::Integer => InputKind::Integer,
        Kind::Complex(_) => InputKind::Complex,
        Kind::Flag => InputKind::Flag,
        Kind::Text => InputKind::Text,
        Kind::Choice(_) => InputKind::Choice,
        Kind::File(_) => InputKind::File,
        Kind::List { .. } => InputKind::List,
        Kind::Antenna => InputKind::Antenna,
    }
}

fn details(input: &Input, texts: Texts) -> Details {
    let none = Details::default();
    match &input.kind {
        Kind::Choice(ids) => {
            let label = |id| input.attribute(texts, id).unwrap_or(id).into();
            let choices = ids.iter().map(|&id| Labelled { id, label: label(id) });
            Details { choices: Some(choices.collect()), ..none }
        }
        Kind::Antenna => {
            let choices = antennas().map(|antenna| titled(antenna, texts.language));
            Details { choices: Some(choices.collect()), ..none }
        }
        Kind::File(endings) => Details { endings: Some(endings.to_vec()), ..none },
        Kind::List { fields, most } => Details {
            fields: Some(describe_inputs(fields, texts)),
            most: Some(*most),
            ..none
        },
        _ => input.quantity().map_or(none, |quantity| numeric_details(input, quantity)),
    }
}

fn titled(calculator: &Calculator, language: Language) -> Labelled {
    Labelled { id: calculator.id, label: calculator.title(language) }
}

fn numeric_details(input: &Input, quantity: &'static Quantity) -> Details {
    Details {
        base_unit: Some(quantity.symbol()),
        unit: Some(input.shown_unit().into()),
        units: Some(quantity.units()),
        limits: Some([input.low, input.high].map(limit)),
        slider: Some(input.slider.and_then(|ends| slider(ends, quantity))),
        ..Details::default()
    }
}

fn limit(bound: Bound<f64>) -> Option<f64> {
    if let Bound::Included(x) | Bound::Excluded(x) = bound { Some(x) } else { None }
}

fn slider([from, to]: [&str; 2], quantity: &'static Quantity) -> Option<Slider> {
    let read = |end| read_number(end, quantity, Some(1.0)).ok();
    Some(Slider {
        from: read(from)?,
        to: read(to)?,
        in_wavelengths: to.contains('λ') && quantity.symbol() != "λ",
    })
}
