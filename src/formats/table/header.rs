//! Where a table's text ends and its numbers begin, and what the columns are called.

use super::cells::{is_number, is_unit};
use super::{NO_VALUE, Row};
use std::borrow::Cow;

/// What else a row of units may hold. A cell such as "5 GHz" names a column, so it is no number.
const OTHER_UNITS: [&str; 12] =
    ["ghz", "mhz", "khz", "hz", "-", "—", "lin", "linear", "lineal", "a.u.", "u.a.", "rel"];

/// The header and its line.
/// It is the last row of text before the numbers, joined to the one above if it holds only units.
/// A remark may stand under a header that has a name for each of the `width` columns.
pub(crate) fn header(above: &[Row], separator: char, width: usize) -> (Vec<String>, usize) {
    let is_of_units = |cell: &str| {
        cell.starts_with(['[', '('])
            || cell.is_empty()
            || is_unit(cell)
            || OTHER_UNITS.contains(&&*cell.to_lowercase())
    };
    let is_rule =
        |row: &&Row| row.cells.iter().all(|cell| cell.chars().all(|c| "-=_:".contains(c)));
    let rows: Vec<&Row> = above.iter().rev().filter(|row| !is_rule(row)).take(4).collect();
    let is_remark = |row: &Row| width > 1 && row.cells.len() == 1 && !is_of_units(&row.cells[0]);
    let remarks =
        rows.iter().position(|row| !is_remark(row)).filter(|&at| rows[at].cells.len() == width);
    let mut rows = rows.into_iter().skip(remarks.unwrap_or(0));
    let Some(last) = rows.next() else { return (Vec::new(), 0) };
    let names = last.cells.iter().all(|cell| is_of_units(cell)).then(|| rows.next()).flatten();
    let mut header: Vec<String> = Vec::new();
    for (column, cell) in names.unwrap_or(last).cells.iter().enumerate() {
        match (header.last_mut(), names.and(last.cells.get(column))) {
            (_, Some(unit)) => {
                header.push(format!("{cell} [{}]", unit.trim_matches(['[', ']', '(', ')'])))
            }
            (Some(name), _) if separator == ' ' && cell.starts_with(['[', '(']) => {
                *name += &format!(" {cell}")
            }
            _ => header.push(cell.to_string()),
        }
    }
    (header, names.unwrap_or(last).line)
}

/// Where the numbers begin, given the first sound row. Damaged rows are data too, if a full row of
/// names stands above them. `counts` are the numbers in each row.
pub(crate) fn first_with_damaged(rows: &[Row], counts: &[usize], sound: usize) -> usize {
    let width = rows[sound].cells.len();
    let is_void =
        |cell: &Cow<str>| cell.starts_with('#') || NO_VALUE[3..].contains(&&*cell.to_lowercase());
    let is_damaged = |i: usize| {
        let cells = &rows[i].cells;
        cells.iter().any(is_void)
            || counts[i] > 0
                && (is_number(&cells[0]) || cells[0].is_empty() || cells.len() == width)
    };
    let first = (0..sound).rev().take_while(|&i| is_damaged(i)).last().unwrap_or(sound);
    let mut names = (0..first).rev().take(2).take_while(|&i| counts[i] == 0);
    if width > 1 && names.any(|i| rows[i].cells.len() == width) { first } else { sound }
}
