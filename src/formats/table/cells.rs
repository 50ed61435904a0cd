//! One line of a table: its cells, and a cell's number and unit.

use super::LINES_JUDGED;
use crate::formats::numbers::number;
use crate::formats::text::lines;
use std::borrow::Cow;

const MOST_LINES_IN_CELL: usize = 8;

/// Those that a cell may end in. Each stands before any shorter one that it ends with.
const UNITS: [&str; 39] = [
    "°",
    "º",
    "deg",
    "degrees",
    "grados",
    "rad",
    "radians",
    "radianes",
    "dbi",
    "dbic",
    "dbd",
    "dbm",
    "dbw",
    "dbv",
    "db",
    "mw",
    "µw",
    "uw",
    "w",
    "mv/m",
    "µv/m",
    "uv/m",
    "v/m",
    "mv",
    "µv",
    "uv",
    "v",
    "λ",
    "lambda",
    "wavelengths",
    "µm",
    "um",
    "mm",
    "cm",
    "m",
    "in",
    "ft",
    "mil",
    "mils",
];

/// A cell's number as written, and the unit after it.
pub(crate) fn split_unit(cell: &str) -> (&str, &'static str) {
    if cell.ends_with(|c: char| c.is_ascii_digit()) {
        return (cell, "");
    }
    let ends_with = |unit: &str| {
        cell.len()
            .checked_sub(unit.len())
            .and_then(|at| cell.get(at..))
            .is_some_and(|end| end.eq_ignore_ascii_case(unit))
    };
    UNITS
        .into_iter()
        .find(|unit| ends_with(unit))
        .map_or((cell, ""), |unit| (cell[..cell.len() - unit.len()].trim_end(), unit))
}

pub(crate) fn is_unit(cell: &str) -> bool {
    matches!(split_unit(cell), ("", unit) if !unit.is_empty())
}

/// What a number in one unit is multiplied by to be in another, if they are of a kind.
pub(crate) fn conversion(from: &str, to: &str) -> Option<f64> {
    const KINDS: [&[(&str, f64)]; 5] = [
        &[("°", 1.0), ("º", 1.0), ("deg", 1.0), ("degrees", 1.0), ("grados", 1.0)],
        &[
            ("µm", 1e-3),
            ("um", 1e-3),
            ("mm", 1.0),
            ("cm", 10.0),
            ("m", 1e3),
            ("in", 25.4),
            ("ft", 304.8),
            ("mil", 0.0254),
            ("mils", 0.0254),
        ],
        &[("µv", 1e-3), ("uv", 1e-3), ("mv", 1.0), ("v", 1e3)],
        &[("µv/m", 1e-3), ("uv/m", 1e-3), ("mv/m", 1.0), ("v/m", 1e3)],
        &[("µw", 1e-3), ("uw", 1e-3), ("mw", 1.0), ("w", 1e3)],
    ];
    let size = |kind: &[(&str, f64)], unit: &str| {
        kind.iter().find_map(|&(symbol, size)| (symbol == unit).then_some(size))
    };
    if from == to {
        Some(1.0)
    } else {
        KINDS.iter().find_map(|kind| Some(size(kind, from)? / size(kind, to)?))
    }
}

pub(crate) fn is_number(cell: &str) -> bool {
    let digits = split_unit(cell).0;
    let grouped = || {
        digits.contains('.')
            && [',', '.'].iter().any(|&mark| number(&digits.replace(mark, "")).is_some())
            && digits.contains(',')
    };
    !digits.ends_with(',') && (number(digits).is_some() || grouped())
}

pub(crate) fn split(line: &str, separator: char) -> Vec<Cow<'_, str>> {
    let is_separator = |c: char| c == separator || (separator == ' ' && c.is_whitespace());
    let mut cells = Vec::<Cow<str>>::new();
    let mut rest = Some(line);
    while let Some(text) = rest.map(|text| {
        text.trim_start_matches(|c: char| c.is_whitespace() && (c != separator || c == ' '))
    }) {
        // A quoted cell ends at a quote that is not one of a pair.
        let mut quotes = text.match_indices('"').map(|found| found.0).skip(1).step_by(2);
        let close = text
            .starts_with('"')
            .then(|| quotes.find(|&at| !text[at + 1..].starts_with('"')))
            .flatten();
        let after = close.map_or(0, |at| at + 1);
        let end = text[after..].char_indices().find(|found| is_separator(found.1));
        let cell = text[..end.map_or(text.len(), |found| after + found.0)].trim();
        let cell = cell
            .strip_prefix("=\"")
            .and_then(|cell| cell.strip_suffix('"'))
            .or(cell.strip_prefix('\'').filter(|cell| is_number(cell)))
            .unwrap_or(cell);
        match cells.last_mut() {
            Some(last) if separator == ' ' && is_unit(cell) && number(last).is_some() => {
                *last += cell
            }
            _ => cells.push(
                close.map_or(cell.into(), |at| text[1..at].trim().replace("\"\"", "\"").into()),
            ),
        }
        rest = end.map(|(at, mark)| &text[after + at + mark.len_utf8()..]);
    }
    while cells.last().is_some_and(|cell| cell.is_empty()) {
        cells.pop();
    }
    cells
}

/// Each row with the number of its first line. A quoted cell may run over a few lines.
pub(crate) fn records(text: &str, separator: char) -> Vec<(usize, &str)> {
    let all: Vec<(usize, &str)> = lines(text).collect();
    let has_odd_quotes = |line: &str| line.matches('"').count() % 2 == 1;
    let offset = |line: &str| line.as_ptr().addr() - text.as_ptr().addr();
    let mut found = Vec::new();
    let mut index = 0;
    while let Some(&(line, first)) = all.get(index) {
        // An inch sign opens no cell.
        let is_open = has_odd_quotes(first)
            && (first.starts_with('"') || first.contains(&format!("{separator}\"")))
            && without_comment_mark(first).is_none();
        let later = all[index + 1..].iter().take(if is_open { MOST_LINES_IN_CELL } else { 0 });
        let more = later.map(|next| next.1).position(has_odd_quotes).map_or(0, |at| at + 1);
        let last = all[index + more].1;
        found.push((line, &text[offset(first)..offset(last) + last.len()]));
        index += more + 1;
    }
    found
}

pub(crate) fn count_numbers(cells: &[Cow<str>]) -> usize {
    cells.iter().filter(|cell| is_number(cell)).count()
}

/// The one that gives most rows of several numbers; of equals, the first here.
pub(crate) fn separator(text: &str) -> char {
    let rows_with = |&mark: &char| {
        lines(text)
            .take(LINES_JUDGED)
            .filter(|line| count_numbers(&split(line.1, mark)) > 1)
            .count()
    };
    [',', ' ', '|', ';', '\t'].into_iter().max_by_key(rows_with).unwrap_or('\t')
}

pub(crate) fn without_comment_mark(line: &str) -> Option<&str> {
    let line = line.trim_start();
    // A spreadsheet's errors, such as #N/A and #REF!, are cells.
    let is_error = ["#N/A", "#N/D", "#¡", "#¿", "#REF!", "#DIV/0", "#VALUE", "#NUM!", "#NAME?"];
    let comment = ["#", "//", "%", "!"].into_iter().find_map(|mark| line.strip_prefix(mark));
    comment.filter(|_| !is_error.iter().any(|error| line.starts_with(error)))
}
