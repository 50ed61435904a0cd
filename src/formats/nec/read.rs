//! A deck's text as cards of numbers.

use super::card::{Card, FIELDS, Kind, MOST_CARDS, too_many_cards};
use super::expression::{Symbols, evaluate, unit_size};
use crate::formats::fault::at_line;
use crate::formats::text::{lines, open};
use crate::texts::{Message, excerpt, wire as text};

/// Cards of other programs, and those for patches and stored matrices.
const UNSUPPORTED: [&str; 8] = ["SP", "SM", "SC", "GF", "WG", "NX", "CW", "IS"];
/// Each begins a remark that runs to the end of the line.
const REMARK_SIGNS: [char; 4] = ['\'', '!', '’', '‘'];
/// No size, count or voltage comes near this, and its powers are still finite.
const LARGEST: f64 = 1e30;

/// What a deck says, before it is given any meaning.
pub(crate) struct Listing {
    /// Up to EN, with their symbols worked out.
    pub cards: Vec<Card>,
    pub comments: Vec<String>,
}

/// A card whose fields are not yet read.
struct Statement {
    line: usize,
    kind: Kind,
    /// What follows the mnemonic, in lower case.
    body: String,
}

pub(crate) fn read(bytes: &[u8]) -> Result<Listing, Message> {
    let mut comments = Vec::new();
    let mut statements = statements(&open(bytes)?, &mut comments)?;
    if has_decimal_commas(&statements) {
        for statement in statements.iter_mut().filter(|statement| statement.has_fields()) {
            statement.body = statement.body.replace(',', ".");
        }
    }
    let mut symbols = Symbols::new();
    let mut cards = Vec::new();
    for statement in &statements {
        if statement.has_fields() {
            cards.push(statement.card(&symbols)?);
        } else {
            define(&statement.body, &mut symbols).map_err(|why| at_line(statement.line, why))?;
        }
    }
    Ok(Listing { cards, comments })
}

fn statements(deck: &str, comments: &mut Vec<String>) -> Result<Vec<Statement>, Message> {
    let mut statements = Vec::new();
    for (line, whole) in lines(deck) {
        let before_remark = whole.split(REMARK_SIGNS).next().unwrap_or_default();
        let content = before_remark.trim_matches(|c: char| c.is_whitespace() || is_separator(c));
        if content.is_empty() || content.starts_with('#') {
            continue;
        }
        let (mnemonic, body) = content.split_at_checked(2).unwrap_or((content, ""));
        match mnemonic.to_ascii_uppercase().as_str() {
            "CM" | "CE" => comments.push(whole.trim().get(2..).unwrap_or_default().trim().into()),
            "EN" => break,
            _ if statements.len() == MOST_CARDS => return Err(at_line(line, too_many_cards())),
            name => {
                let kind =
                    Kind::named(name).ok_or_else(|| at_line(line, unknown(name, content)))?;
                statements.push(Statement { line, kind, body: body.to_lowercase() });
            }
        }
    }
    Ok(statements)
}

fn unknown(mnemonic: &str, content: &str) -> Message {
    if UNSUPPORTED.contains(&mnemonic) {
        text::ERROR_NEC_UNSUPPORTED.with("card", mnemonic)
    } else {
        text::ERROR_NEC_CARD.with("text", excerpt(content))
    }
}

/// Commas are decimal when no card has a point, spaces part the fields, and every comma stands
/// alone between digits.
fn has_decimal_commas(statements: &[Statement]) -> bool {
    let mut has_comma = false;
    for statement in statements {
        if statement.body.contains('.') {
            return false;
        }
        if statement.has_fields() {
            has_comma |= statement.body.contains(',');
            if !statement.body.split([' ', '\t', ';']).all(has_only_a_decimal_comma) {
                return false;
            }
        }
    }
    has_comma
}

/// True also of a word without any comma.
fn has_only_a_decimal_comma(word: &str) -> bool {
    let Some((whole, fraction)) = word.split_once(',') else { return true };
    let is_digit = |c: char| c.is_ascii_digit();
    whole.ends_with(is_digit) && fraction.starts_with(is_digit) && !fraction.contains(',')
}

/// Takes in the definitions of an SY card.
fn define(body: &str, symbols: &mut Symbols) -> Result<(), Message> {
    for definition in split(body, |c| c == ',').into_iter().filter(|piece| !piece.is_empty()) {
        let (symbol, formula) = definition
            .split_once('=')
            .filter(|(symbol, _)| symbol.starts_with(char::is_alphabetic))
            .ok_or_else(|| text::ERROR_NEC_DEFINITION.with("text", excerpt(definition)))?;
        symbols.insert(symbol.trim().into(), evaluate(formula, symbols)?);
    }
    Ok(())
}

impl Statement {
    fn has_fields(&self) -> bool {
        self.kind != Kind::Symbols
    }

    fn card(&self, symbols: &Symbols) -> Result<Card, Message> {
        let mut card = Card { line: self.line, ..Card::new(self.kind, &[]) };
        // NEC reads a fixed number of fields, so what follows them is a remark.
        let has_fewer = self.kind.is_geometry() || self.kind == Kind::EndOfGeometry;
        let count = if has_fewer { FIELDS - 1 } else { FIELDS };
        for (index, field) in self.fields().iter().take(count).enumerate() {
            let value = evaluate(field.trim_end_matches('%'), symbols);
            let value = value.map_err(|why| at_line(self.line, why))?;
            card.percent[index] = field.ends_with('%');
            card.fields[index] = value;
            if value.abs() >= LARGEST {
                if !may_be_infinite(self.kind, index) {
                    return Err(card.bad(index));
                }
                card.fields[index] = LARGEST.copysign(value);
            }
        }
        Ok(card)
    }

    /// A unit or an operator that stands apart belongs to the field before it.
    fn fields(&self) -> Vec<String> {
        let mut fields: Vec<String> = Vec::new();
        for piece in split(self.body.trim_start().trim_start_matches(is_separator), is_separator) {
            // Nothing between two commas is a zero.
            let words = split(if piece.is_empty() { "0" } else { piece }, char::is_whitespace);
            for (index, word) in words.into_iter().filter(|word| !word.is_empty()).enumerate() {
                // The factor of a GS card may be a unit by itself.
                let is_factor = self.kind == Kind::Scale && fields.len() == 2;
                let is_suffix = is_infix(word) || (!is_factor && starts_with_unit(word));
                let continues = index > 0 && is_suffix;
                match fields.last_mut() {
                    Some(last) if continues || last.ends_with(['*', '/', '^', '+', '-']) => {
                        last.push(' ');
                        last.push_str(word);
                    }
                    _ => fields.push(word.into()),
                }
            }
        }
        fields
    }
}

fn is_separator(c: char) -> bool {
    c == ',' || c == ';'
}

/// Whether it begins with an operator that is not a number's sign.
fn is_infix(word: &str) -> bool {
    word.starts_with(['*', '/', '^']) || word == "+" || word == "-"
}

fn starts_with_unit(word: &str) -> bool {
    word.split(['/', '*']).next().and_then(unit_size).is_some()
}

/// Splits at separators outside brackets.
fn split(text: &str, is_separator: fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0;
    let pieces = text.split(|c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth <= 0 && is_separator(c)
    });
    pieces.map(str::trim).collect()
}

/// Decks write 1e99 for a short circuit's admittance, an open one's impedance and a perfect
/// conductor. Anything from [`LARGEST`] up acts the same to every digit.
fn may_be_infinite(kind: Kind, field: usize) -> bool {
    match kind {
        Kind::Line => field >= 6,
        Kind::Network => matches!(field, 4 | 5 | 8 | 9),
        Kind::Load => field >= 4,
        Kind::Ground => field == 5,
        _ => false,
    }
}
