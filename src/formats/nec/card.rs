//! A deck's text as cards of numbers, and back.

use super::expression::{Symbols, evaluate, unit_size};
use crate::formats::fault::at_line;
use crate::formats::text;
use crate::texts::{Message, excerpt, message};

const KNOWN: [&str; 29] = [
    "GW", "GC", "GA", "GH", "GM", "GR", "GX", "GS", "GE", "GN", "GD", "EX", "LD", "TL", "NT", "FR",
    "EK", "KH", "RP", "XQ", "NE", "NH", "PT", "PQ", "CP", "PL", "EN", "Z0", "ZO",
];
const UNSUPPORTED: [&str; 8] = ["SP", "SM", "SC", "GF", "WG", "NX", "CW", "IS"];
const FIELDS: usize = 10;
/// No size, count or voltage comes near this, and its powers are still finite.
const LARGEST: f64 = 1e30;
/// Five for each segment that is allowed.
const MOST_CARDS: usize = 20_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Card {
    /// Counted from 1; 0 for a card that was not read from a file.
    pub line: usize,
    pub name: &'static str,
    /// Those that were left out are zero.
    pub fields: [f64; FIELDS],
    /// Which fields were written as a percentage.
    pub percent: [bool; FIELDS],
}

impl Card {
    pub(crate) fn new(name: &'static str, given: &[f64]) -> Self {
        Self {
            line: 0,
            name,
            fields: std::array::from_fn(|index| given.get(index).copied().unwrap_or(0.0)),
            percent: [false; FIELDS],
        }
    }

    pub(crate) fn fault(&self, why: impl Into<Message>) -> Message {
        if self.line == 0 { why.into() } else { at_line(self.line, why) }
    }

    /// A field that counts or names something.
    pub(crate) fn whole(&self, index: usize) -> Result<usize, Message> {
        let (x, nearest) = (self.fields[index], self.fields[index].round());
        // A count that comes from a formula is rounded, as 4nec2 does.
        (nearest >= 0.0)
            .then_some(nearest.min(1e9) as usize)
            .ok_or_else(|| self.bad_field(index, x))
    }

    pub(crate) fn positive(&self, index: usize) -> Result<f64, Message> {
        Some(self.fields[index])
            .filter(|x| *x > 0.0)
            .ok_or_else(|| self.bad_field(index, self.fields[index]))
    }

    pub(crate) fn bad_field(&self, index: usize, value: f64) -> Message {
        self.fault(
            message("error-nec-field")
                .with("card", self.name)
                .with("field", index + 1)
                .with("value", crate::units::NUMBER.of(value)),
        )
    }
}

/// Splits at separators outside brackets.
fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0;
    let pieces = text.split(|c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth <= 0 && is_separator(c)
    });
    pieces.map(str::trim).collect()
}

/// A card's fields. A unit or an operator that stands apart belongs to the field before it.
fn fields(card: &str, text: &str, decimal_comma: bool) -> Vec<String> {
    let text = if decimal_comma { text.replace(',', ".") } else { text.into() };
    let mut fields: Vec<String> = Vec::new();
    let between_commas =
        split(text.trim_start().trim_start_matches([',', ';']), |c| c == ',' || c == ';');
    for piece in between_commas {
        // Nothing between two commas is a zero.
        let words = if piece.is_empty() { vec!["0"] } else { split(piece, char::is_whitespace) };
        for (index, word) in words.into_iter().filter(|word| !word.is_empty()).enumerate() {
            // The factor of a GS card may be a unit by itself.
            let is_factor = card == "GS" && fields.len() == 2;
            let is_unit = !is_factor && word.split(['/', '*']).next().and_then(unit_size).is_some();
            let continues = index > 0
                && (is_unit || word.starts_with(['*', '/', '^']) || word == "+" || word == "-");
            match fields.last_mut() {
                Some(last) if continues || last.ends_with(['*', '/', '^', '+', '-']) => {
                    *last += &format!(" {word}")
                }
                _ => fields.push(word.into()),
            }
        }
    }
    fields
}

/// Commas are decimal when no card has a point, spaces part the fields, and every comma stands alone between digits.
fn has_decimal_commas(cards: &[(usize, &str, String)]) -> bool {
    let is_plain = |word: &str| {
        word.split_once(',').is_none_or(|(whole, part)| {
            whole.ends_with(|c: char| c.is_ascii_digit())
                && part.starts_with(|c: char| c.is_ascii_digit())
                && !part.contains(',')
        })
    };
    let words = || {
        cards.iter().filter(|card| card.1 != "SY").flat_map(|card| card.2.split([' ', '\t', ';']))
    };
    words().all(is_plain)
        && words().any(|word| word.contains(','))
        && cards.iter().all(|card| !card.2.contains('.'))
}

/// Decks write 1e99 for a short circuit's admittance, an open one's impedance and a perfect conductor. Anything from
/// [`LARGEST`] up acts the same to every digit.
fn may_be_infinite(card: &str, field: usize) -> bool {
    matches!((card, field), ("TL", 6..) | ("NT", 4 | 5 | 8 | 9) | ("LD", 4..) | ("GN", 5))
}

/// The cards up to EN, with their symbols worked out, and the comments.
pub(crate) fn read(bytes: &[u8]) -> Result<(Vec<Card>, Vec<String>), Message> {
    let (text, mut lines, mut comments) = (text::open(bytes)?, Vec::new(), Vec::new());
    for (line, whole) in text::lines(&text) {
        let content = whole
            .split(['\'', '!', '’', '‘'])
            .next()
            .unwrap_or_default()
            .trim_matches(|c: char| c.is_whitespace() || c == ';' || c == ',');
        let (name, rest) = content.split_at_checked(2).unwrap_or((content, ""));
        match name.to_ascii_uppercase().as_str() {
            _ if content.is_empty() || content.starts_with('#') => {}
            "CM" | "CE" => {
                comments.push(whole.trim().get(2..).unwrap_or_default().trim().to_string())
            }
            "EN" => break,
            _ if lines.len() == MOST_CARDS => {
                return Err(at_line(
                    line,
                    message("error-nec-too-many-cards").with("most", MOST_CARDS),
                ));
            }
            name => match KNOWN.iter().chain(&["SY"]).find(|known| **known == name) {
                Some(known) => lines.push((line, *known, rest.to_lowercase())),
                None if UNSUPPORTED.contains(&name) => {
                    return Err(at_line(line, message("error-nec-unsupported").with("card", name)));
                }
                None => {
                    return Err(at_line(
                        line,
                        message("error-nec-card").with("text", excerpt(content)),
                    ));
                }
            },
        }
    }
    let (mut symbols, mut cards, decimal_comma) =
        (Symbols::new(), Vec::new(), has_decimal_commas(&lines));
    for (line, name, rest) in lines {
        let here = |why: Message| at_line(line, why);
        if name == "SY" {
            for definition in split(&rest, |c| c == ',').into_iter().filter(|own| !own.is_empty()) {
                let parts = definition
                    .split_once('=')
                    .filter(|parts| parts.0.starts_with(char::is_alphabetic));
                let (symbol, formula) = parts.ok_or_else(|| {
                    here(message("error-nec-definition").with("text", excerpt(definition)))
                })?;
                symbols.insert(symbol.trim().into(), evaluate(formula, &symbols).map_err(here)?);
            }
            continue;
        }
        let mut card = Card { line, ..Card::new(name, &[]) };
        // NEC reads a fixed number of fields, so what follows them is a remark.
        let count = if name.starts_with('G') && !["GN", "GD"].contains(&name) {
            FIELDS - 1
        } else {
            FIELDS
        };
        for (index, field) in fields(name, &rest, decimal_comma).iter().take(count).enumerate() {
            card.percent[index] = field.ends_with('%');
            let value = evaluate(field.trim_end_matches('%'), &symbols).map_err(here)?;
            if value.abs() >= LARGEST && !may_be_infinite(name, index) {
                return Err(card.bad_field(index, value));
            }
            card.fields[index] = value.clamp(-LARGEST, LARGEST);
        }
        cards.push(card);
    }
    Ok((cards, comments))
}

/// Plain numbers only, in lines short enough for any NEC program.
pub(crate) fn write(cards: &[Card], comments: &[String]) -> String {
    let mut text = String::new();
    for comment in comments.iter().filter(|comment| !comment.is_empty()) {
        let letters: Vec<char> =
            comment.chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
        text.extend(letters.chunks(76).map(|line| format!("CM {}\n", String::from_iter(line))));
    }
    text += "CE\n";
    for card in cards {
        text += card.name;
        let count = card.fields.iter().rposition(|x| *x != 0.0).map_or(1, |last| last + 1);
        for x in &card.fields[..count] {
            let rounded: f64 = format!("{x:.7e}").parse().unwrap_or(*x);
            text += &if rounded == 0.0 || (1e-4..1e7).contains(&rounded.abs()) {
                format!(" {}", rounded + 0.0)
            } else {
                format!(" {rounded:e}")
            };
        }
        text += "\n";
    }
    text + "EN\n"
}
