//! Every row of a file, and which of them are the table's numbers.

use super::blocks::{self, Setting};
use super::cells::{count_numbers, is_number, records, split, without_comment_mark};
use super::header::first_with_damaged;
use super::{LINES_JUDGED, NO_VALUE, Row};
use crate::formats::fault::at_line;
use crate::texts::{Message, common as text};

const MOST_CELLS: usize = 8_000_000;
/// A header that is repeated among the numbers has at most this many rows.
const HEADER_ROWS: usize = 3;

/// The rows that are not empty.
pub(super) struct Sheet<'a> {
    pub rows: Vec<Row<'a>>,
    /// How many numbers each row holds. A comment holds none.
    counts: Vec<usize>,
    settings: Vec<Setting<'a>>,
}

/// Where the numbers lie, by the indices of the rows.
pub(super) struct Body {
    pub first: usize,
    pub last: usize,
    /// The median count of numbers in a row.
    pub usual_count: usize,
}

impl<'a> Sheet<'a> {
    pub(super) fn read(text: &'a str, separator: char) -> Result<Self, Message> {
        let mut sheet = Self { rows: Vec::new(), counts: Vec::new(), settings: Vec::new() };
        let mut cells_read = 0;
        for (line, record) in records(text, separator) {
            let comment = without_comment_mark(record);
            let record = comment.unwrap_or(record);
            let cells = match blocks::settings(line, record) {
                Some(settings) => {
                    sheet.settings.extend(settings);
                    vec![record.trim().into()]
                }
                None => split(record, separator),
            };
            cells_read += cells.len();
            if cells_read > MOST_CELLS {
                return Err(at_line(line, text::ERROR_TABLE_TOO_LARGE.with("most", MOST_CELLS)));
            }
            if !cells.is_empty() {
                sheet.counts.push(if comment.is_some() { 0 } else { count_numbers(&cells) });
                sheet.rows.push(Row { line, cells });
            }
        }
        Ok(sheet)
    }

    pub(super) fn body(&self) -> Result<Body, Message> {
        let counts = self.counts.iter().copied().filter(|&count| count > 0);
        let mut counts: Vec<usize> = counts.take(LINES_JUDGED).collect();
        counts.sort_unstable();
        let usual_count = *counts.get(counts.len() / 2).ok_or(text::ERROR_TABLE_EMPTY)?;
        let first = (0..self.rows.len()).find(|&index| self.is_data(index, usual_count));
        let first = first.ok_or(text::ERROR_TABLE_EMPTY)?;
        let first = first_with_damaged(&self.rows, &self.counts, first);
        let is_numbered = self.leads_with_number((first + 1).min(self.rows.len() - 1));
        let belongs = |&index: &usize| match is_numbered {
            true => self.counts[index] > 0 && self.leads_with_number(index),
            false => self.is_data(index, usual_count),
        };
        let last = (first..self.rows.len()).rfind(belongs).unwrap_or(first);
        Ok(Body { first, last, usual_count })
    }

    /// A row above or below may hold a number or two; the corner of a matrix holds none.
    fn is_data(&self, index: usize, usual_count: usize) -> bool {
        let count = self.counts[index];
        let cells = &self.rows[index].cells;
        let has_value = |cell: &str| !NO_VALUE.contains(&cell.to_lowercase().as_str());
        let has_enough = count >= usual_count - usize::from(usual_count > 3);
        let lacks_only_values = || {
            cells.len() >= usual_count
                && count == cells.iter().filter(|cell| has_value(cell)).count()
        };
        count > 0 && (has_enough || lacks_only_values())
    }

    fn leads_with_number(&self, index: usize) -> bool {
        let first = self.rows[index].cells.iter().find(|cell| !cell.is_empty());
        first.is_some_and(|cell| is_number(cell))
    }

    /// The lines of text between the rows of numbers, but for repeats of the header.
    pub(super) fn text_within(&self, body: &Body) -> Vec<usize> {
        let header = &self.rows[body.first.saturating_sub(HEADER_ROWS)..body.first];
        let is_header = |row: &Row| header.iter().any(|above| above.cells == row.cells);
        let texts = (body.first..body.last).filter(|&index| self.counts[index] == 0);
        texts
            .map(|index| &self.rows[index])
            .filter(|row| !is_header(row))
            .map(|row| row.line)
            .collect()
    }

    /// The lines below the body that hold a number.
    pub(super) fn numbers_below(&self, body: &Body) -> Vec<usize> {
        let below = (body.last + 1..self.rows.len()).filter(|&index| self.counts[index] > 0);
        below.map(|index| self.rows[index].line).collect()
    }

    /// The body's rows of numbers, and the settings of the whole sheet.
    pub(super) fn into_body(self, body: &Body) -> (Vec<Row<'a>>, Vec<Setting<'a>>) {
        let rows = self.rows.into_iter().zip(self.counts).take(body.last + 1).skip(body.first);
        (rows.filter_map(|(row, count)| (count > 0).then_some(row)).collect(), self.settings)
    }
}
