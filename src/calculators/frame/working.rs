//! One step of the working.

use crate::texts::Language;
use crate::units::Amount;
use serde::Serialize;

/// The three parts are LaTeX. Read together they are `formula = numbers = result`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Step {
    pub label: String,
    pub formula: String,
    /// The right-hand side with the numbers in place.
    /// Empty for a step that was integrated or searched for.
    pub numbers: String,
    pub result: String,
    /// How a numerical step was done, and how well.
    pub note: String,
    #[serde(skip)]
    template: String,
    #[serde(skip)]
    language: Language,
}

impl Step {
    /// In `formula`, backticks mark the symbols that [`Self::given`] replaces: ``\lambda = `c`/`f`
    /// ``.
    pub(super) fn new(label: String, formula: &str, language: Language) -> Self {
        let formula = &*localised(formula, language);
        let template = formula.split_once(" = ").map_or(formula, |sides| sides.1).into();
        // Braces keep a symbol from running into a command before or after it.
        let formula = fill(formula, |symbol| format!("{{{symbol}}}"));
        Self {
            label,
            formula,
            numbers: String::new(),
            result: String::new(),
            note: String::new(),
            template,
            language,
        }
    }

    /// The amount of each marked symbol, in order of first appearance.
    pub(crate) fn given(&mut self, amounts: &[Amount]) -> &mut Self {
        let mut symbols: Vec<String> = Vec::new();
        let mut pieces = self.template.split('`').skip(2).step_by(2);
        let mut before = self.template.split('`').step_by(2);
        self.numbers = fill(&self.template, |symbol| {
            if !symbols.iter().any(|seen| seen == symbol) {
                symbols.push(symbol.into());
            }
            let amount =
                symbols.iter().position(|seen| seen == symbol).and_then(|index| amounts.get(index));
            let latex = amount.map_or_else(|| symbol.into(), |amount| amount.latex(self.language));
            let before = before.next().unwrap_or_default().trim_end();
            let after = pieces.next().unwrap_or_default().trim_start();
            let plain = latex.chars().all(|c| c.is_ascii_digit() || ".{,}".contains(c));
            let alone = before.ends_with(['{', '(', '|']) && after.starts_with(['}', ')', '|']);
            let signed = latex.starts_with('-') || (!latex.starts_with('(') && is_compound(&latex));
            if !alone && (signed || (!plain && after.starts_with('^'))) {
                format!("({latex})")
            } else {
                format!("{{{latex}}}")
            }
        });
        debug_assert_eq!(symbols.len(), amounts.len(), "{}", self.formula);
        self
    }

    pub(crate) fn gives(&mut self, amount: Amount) -> &mut Self {
        self.result = amount.latex(self.language);
        self
    }

    pub(crate) fn note(&mut self, note: String) -> &mut Self {
        self.note = note;
        self
    }
}

/// With the language's decimal mark in the formula's own constants.
fn localised(formula: &str, language: Language) -> String {
    let decimal = |(at, _): &(usize, &str)| {
        formula[..*at].ends_with(|c: char| c.is_ascii_digit())
            && formula[at + 1..].starts_with(|c: char| c.is_ascii_digit())
    };
    let mut text = formula.to_string();
    for (at, _) in
        formula.rmatch_indices('.').filter(decimal).filter(|_| language == Language::Spanish)
    {
        text.replace_range(at..=at, "{,}");
    }
    text
}

/// Whether it is a complex number, in either form.
fn is_compound(latex: &str) -> bool {
    latex.contains('j') || latex.contains(r"\angle")
}

fn fill(template: &str, mut replace: impl FnMut(&str) -> String) -> String {
    template
        .split('`')
        .enumerate()
        .map(|(i, piece)| if i % 2 == 1 { replace(piece) } else { piece.into() })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::{LENGTH, NUMBER};

    #[test]
    fn numbers_take_the_place_of_symbols_with_brackets_where_needed() {
        let mut step =
            Step::new(String::new(), r"d = \frac{`D`^2}{`D`} \cdot `k`", Language::English);
        step.given(&[LENGTH.of(2.0), NUMBER.of(-3.0)]);
        assert_eq!(step.formula, r"d = \frac{{D}^2}{{D}} \cdot {k}");
        assert_eq!(step.numbers, r"\frac{(2\,\mathrm{m})^2}{{2\,\mathrm{m}}} \cdot (-3)");
    }
}
