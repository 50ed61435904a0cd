//! Writes docs/calculators.md from the declarations.

use crate::calculators;
use crate::calculators::frame::{Calculator, Input, Kind, Preset, Request};
use crate::texts::{Texts, card};
use crate::{Language, Refusal, Unwatched};

pub(crate) fn markdown() -> Result<String, Refusal> {
    let mut page = String::from(
        "# Calculators\n\n`boresight list --markdown` writes this page from the declarations. The values listed are those of the \
         defaults and presets; some inputs bring further ones.\n",
    );
    for calculator in calculators::all() {
        page += &section(calculator)?;
    }
    Ok(page)
}

fn section(calculator: &'static Calculator) -> Result<String, Refusal> {
    let texts = Texts::new(Language::English, calculator.texts);
    let about = [card::SUMMARY, card::ABOUT_ASSUMPTIONS, card::ABOUT_RANGE]
        .map(|id| texts.say(id))
        .join("\n\n");
    let mut text = format!("\n## `{}`: {}\n\n{about}\n\n", calculator.id, texts.say(card::TITLE));
    text += "| Input | Meaning | Takes | Default |\n|---|---|---|---|\n";
    text.extend((calculator.inputs)().iter().map(|input| input_rows(input, "", texts)));

    let mut values = Vec::new();
    let mut figures = Vec::new();
    for inputs in calculator.presets.iter().map(Preset::to_inputs).chain([Default::default()]) {
        let outcome = Request {
            calculator,
            inputs,
            language: Language::English,
            wants_figures: true,
        }
        .run(&Unwatched)?;
        let rows = outcome.values.0.iter().map(|(key, value)| {
            format!("| `{key}` | {} | {} |\n", value.label.replace('|', "\\|"), value.unit)
        });
        add_new(&mut values, rows);
        add_new(&mut figures, outcome.figures.iter().map(|figure| format!("`{}`", figure.id)));
    }
    Ok(format!(
        "{text}\n| Value | Meaning | Unit |\n|---|---|---|\n{}\nFigures: {}.\n",
        values.concat(),
        figures.join(", ")
    ))
}

fn add_new(list: &mut Vec<String>, items: impl Iterator<Item = String>) {
    for item in items {
        if !list.contains(&item) {
            list.push(item);
        }
    }
}

fn input_rows(input: &Input, within: &str, texts: Texts) -> String {
    let quoted = |words: &[&str]| {
        words.iter().map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ")
    };
    let mut meaning = texts.say(input.label()) + ".";
    meaning.extend(input.attribute(texts, "help").map(|help| format!(" {help}")));
    meaning.extend(input.leader.map(|leader| format!(" Instead of `{leader}`.")));
    meaning.extend(input.conditions.iter().map(|condition| match condition.is.as_slice() {
        [] => format!(" Only with `{}`.", condition.key),
        choices => format!(" When `{}` is {}.", condition.key, quoted(choices)),
    }));
    let takes = match &input.kind {
        Kind::Number(quantity) if quantity.symbol().is_empty() => "number".into(),
        Kind::Number(quantity) => quantity.symbol().into(),
        Kind::Integer => "whole number".into(),
        Kind::Complex(quantity) => format!("complex {}", quantity.symbol()),
        Kind::Choice(choices) => quoted(choices),
        Kind::Flag => quoted(&["true", "false"]),
        Kind::Text => "text".into(),
        Kind::File(_) => "file".into(),
        Kind::Antenna => "antenna".into(),
        Kind::List { most, .. } => format!("list of up to {most}"),
    };
    let row = format!(
        "| `{within}{}` | {} | {takes} | {} |\n",
        input.key,
        meaning.replace('|', "\\|"),
        quoted(input.default.as_slice())
    );
    let Kind::List { fields, .. } = &input.kind else { return row };
    fields
        .iter()
        .fold(row, |rows, field| rows + &input_rows(field, &format!("{}[].", input.key), texts))
}
