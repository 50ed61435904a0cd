//! A calculator's declaration as JSON, from which the page builds its form.

use super::{Calculator, Input, Kind};
use crate::texts::{Language, Texts};
use crate::units::read_number;
use serde_json::{Value, json};
use std::ops::Bound;

pub(crate) fn describe(calculator: &Calculator, language: Language) -> Value {
    let texts = Texts::new(language, calculator.texts);
    let presets = calculator.presets.iter().map(|preset| {
        json!({"id": preset.id(), "label": texts.say(preset.name), "inputs": preset.to_inputs()})
    });
    json!({
        "id": calculator.id,
        "is_antenna": crate::calculators::antennas().any(|own| own.id == calculator.id),
        "title": texts.say("title"),
        "summary": texts.say("summary"),
        "keywords": texts.say("keywords"),
        "topic": {"id": calculator.topic.name(), "label": texts.say(calculator.topic)},
        "about": {"idea": texts.say("about.idea"), "assumptions": texts.say("about.assumptions"), "range": texts.say("about.range")},
        "inputs": describe_inputs(&(calculator.inputs)(), texts),
        "presets": presets.collect::<Value>(),
    })
}

fn describe_inputs(inputs: &[Input], texts: Texts) -> Value {
    inputs.iter().map(|input| describe_input(input, texts)).collect()
}

fn describe_input(input: &Input, texts: Texts) -> Value {
    let attribute = |name: &str| texts.find(&format!("input-{}.{name}", input.key));
    let limit =
        |bound| if let Bound::Included(x) | Bound::Excluded(x) = bound { Some(x) } else { None };
    let mut described = json!({
        "key": input.key,
        "label": texts.say(input.label()),
        "help": attribute("help"),
        "section": input.section.map(|heading| texts.say(heading)),
        "more": input.more,
        "default": input.default,
        "group": input.group(),
        "when": input.conditions,
    });
    if !input.governs.is_empty() {
        described["governs"] = json!(input.governs);
    }
    if let Some(quantity) = input.quantity() {
        described["base_unit"] = quantity.symbol().into();
        described["unit"] = input.shown_unit().into();
        described["units"] = json!(quantity.units());
        described["limits"] = json!([limit(input.low), limit(input.high)]);
        // Ends in wavelengths are left so, for the page to scale with the frequency.
        described["slider"] = json!(input.slider.map(|ends| {
            let [from, to] = ends.map(|end| read_number(end, quantity, Some(1.0)).ok());
            json!({"from": from, "to": to, "in_wavelengths": ends[1].contains('λ') && quantity.symbol() != "λ"})
        }));
    }
    described["kind"] = match &input.kind {
        Kind::Number(_) => "number",
        Kind::Integer => "integer",
        Kind::Complex(_) => "complex",
        Kind::Flag => "flag",
        Kind::Text => "text",
        Kind::Choice(choices) => {
            described["choices"] = choices
                .iter()
                .map(|id| json!({"id": id, "label": attribute(id).unwrap_or(id)}))
                .collect();
            "choice"
        }
        Kind::Antenna => {
            let title = |own: &Calculator| Texts::new(texts.language, own.texts).say("title");
            described["choices"] = crate::calculators::antennas()
                .map(|own| json!({"id": own.id, "label": title(own)}))
                .collect();
            "antenna"
        }
        Kind::File(endings) => {
            described["endings"] = json!(endings);
            "file"
        }
        Kind::List { fields, most } => {
            described["fields"] = describe_inputs(fields, texts);
            described["most"] = json!(most);
            "list"
        }
    }
    .into();
    described
}
