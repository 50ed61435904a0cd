//! Tables for people.

use crate::calculators::{self, frame::Calculator};
use crate::texts::{Texts, card};
use crate::{Language, Outcome};

pub(crate) fn of_calculators(language: Language) -> String {
    let width = calculators::all().map(|calculator| calculator.id.len()).max().unwrap_or(0);
    let row = |calculator: &Calculator| {
        format!(
            "{:width$}  {}\n",
            calculator.id,
            Texts::new(language, calculator.texts).say(card::SUMMARY)
        )
    };
    calculators::all().map(row).collect()
}

pub(crate) fn of_values(outcome: &Outcome) -> String {
    let values = &outcome.values.0;
    let width = values.iter().map(|(_, value)| value.label.chars().count()).max().unwrap_or(0);
    let mut table = String::new();
    for group in values.chunk_by(|a, b| a.1.group == b.1.group) {
        table += &format!("{}{}\n", if table.is_empty() { "" } else { "\n" }, group[0].1.group);
        for (key, value) in group {
            table += &format!(
                "  {:width$}  {:>14}  {key}\n",
                value.label,
                value.text.replace('\u{a0}', " ")
            );
        }
    }
    outcome.warnings.iter().fold(table, |table, warning| format!("{table}\n! {warning}\n"))
}
