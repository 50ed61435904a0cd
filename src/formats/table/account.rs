//! Accounting for a table: rows that sum up the others, sweeps of a variable, and what was not
//! used.

use super::cells::is_number;
use super::{Row, Table};
use crate::formats::fault::at_line;
use crate::formats::numbers::number;
use crate::formats::repeats::{Coordinate, are_another_sweep, earlier_at_same_place};
use crate::texts::{Message, excerpt, pattern_files as text};

const TOTALS: &[&str] = &[
    "total", "totals", "totales", "subtotal", "sum", "suma", "mean", "average", "avg", "media",
    "promedio",
];
/// These may also be remarks on a reading, so they count only at the head of a row below the data.
const STATISTICS: &[&str] = &[
    "median", "mediana", "max", "maximum", "máximo", "máx", "min", "minimum", "mínimo", "mín",
    "stdev", "std", "count",
];
/// So many names or lines are listed in one note.
const MOST_LISTED: usize = 6;
/// A sheet has no more rows of totals than this, so a word that labels more is a category.
const MOST_SUMMARIES: usize = 64;
/// No element stands so many times as far out as every other, or is fed so much more strongly.
const OUTLYING: f64 = 3.0;

fn listed(items: Vec<String>) -> String {
    let more = if items.len() > MOST_LISTED { ", …" } else { "" };
    items[..items.len().min(MOST_LISTED)].join(", ") + more
}

/// The cell, in lower case, if it holds one of these words.
fn label_among(cell: &str, words: &[&str]) -> Option<String> {
    let label = Some(cell)
        .filter(|cell| cell.contains(char::is_alphabetic) && !is_number(cell))?
        .to_lowercase();
    label.split(|c: char| !c.is_alphabetic()).any(|word| words.contains(&word)).then_some(label)
}

fn first_cell<'a>(row: &'a Row) -> &'a str {
    row.cells.iter().find(|cell| !cell.is_empty()).map_or("", |cell| cell)
}

/// A last row that holds the sum of each column, whatever its label.
/// Lest a lattice's corner be taken for one, a sum must be far beyond its terms, or else two be
/// other than zero and one of them of positive numbers only.
fn ends_in_sums(rows: &[Row]) -> bool {
    let [above @ .., last] = rows else { return false };
    let mut nonzero = 0;
    let mut has_positive = false;
    let mut has_outlier = false;
    for (column, total) in
        last.cells.iter().enumerate().filter_map(|(column, cell)| Some((column, number(cell)?)))
    {
        let terms = || above.iter().filter_map(|row| number(row.cells.get(column)?));
        if (terms().sum::<f64>() - total).abs() > 1e-4 * total.abs() + 1e-9 {
            return false;
        }
        nonzero += usize::from(total != 0.0);
        has_positive |= total > 0.0 && terms().all(|term| term > 0.0);
        has_outlier |= total != 0.0 && terms().all(|term| OUTLYING * term.abs() < total.abs());
    }
    above.len() > 2 && (has_outlier || nonzero > 1 && has_positive)
}

/// Takes out the rows of totals, means and the like, and gives their lines.
pub(crate) fn take_summaries(rows: &mut Vec<Row>) -> Vec<usize> {
    let closes = |row: &&Row| {
        label_among(first_cell(row), STATISTICS).is_some()
            || row.cells.iter().any(|cell| label_among(cell, TOTALS).is_some())
    };
    let closing = rows.len() - rows.iter().rev().take_while(closes).count();
    let label = |(index, row): (usize, &Row)| {
        let label = match index >= closing {
            true => row
                .cells
                .iter()
                .find_map(|cell| label_among(cell, TOTALS))
                .or(label_among(first_cell(row), STATISTICS)),
            false => label_among(first_cell(row), TOTALS),
        };
        Some((row.line, label?))
    };
    let labelled: Vec<(usize, String)> = rows.iter().enumerate().filter_map(label).collect();
    // A word that labels a third of the rows is a category, as Total is beside Theta and Phi.
    let is_summary = |label: &String| {
        let alike = labelled.iter().filter(|other| other.1 == *label).count();
        label.contains("subtotal") || alike <= (rows.len() / 4).max(2)
    };
    let mut lines = Vec::new();
    if labelled.len() < rows.len() && labelled.len() <= MOST_SUMMARIES {
        lines
            .extend(labelled.iter().filter_map(|(line, label)| is_summary(label).then_some(*line)));
        rows.retain(|row| !lines.contains(&row.line));
    }
    if ends_in_sums(rows) {
        lines.extend(rows.pop().map(|row| row.line));
    }
    lines
}

impl Table<'_> {
    /// A column's name as written, or its number.
    pub(crate) fn title(&self, column: usize) -> String {
        self.header
            .get(column)
            .filter(|name| !name.is_empty())
            .map_or(format!("#{}", column + 1), |name| excerpt(name))
    }

    fn cell(&self, row: usize, column: usize) -> &str {
        self.rows[row].cells.get(column).map_or("", |cell| cell)
    }

    pub(crate) fn is_constant(&self, column: usize) -> bool {
        (1..self.rows.len()).all(|row| self.cell(row, column) == self.cell(0, column))
    }

    /// Whether a column only numbers the rows.
    pub(crate) fn is_index(&self, column: usize) -> bool {
        let first = number(self.cell(0, column)).filter(|first| [0.0, 1.0].contains(first));
        first.is_some_and(|first| {
            (1..self.rows.len())
                .all(|row| number(self.cell(row, column)) == Some(first + row as f64))
        })
    }

    /// Notes on the rows that were left out, and on the columns that hold something and are not
    /// among `used`.
    pub(crate) fn unused(&self, used: &[usize]) -> Vec<Message> {
        let is_filled =
            |column: usize| (0..self.rows.len()).any(|row| !self.cell(row, column).is_empty());
        let columns =
            (0..self.columns()).filter(|column| !used.contains(column) && is_filled(*column));
        let names: Vec<String> = columns.map(|column| self.title(column)).collect();
        let lines = |lines: &[usize]| lines.iter().map(usize::to_string).collect::<Vec<_>>();
        [
            (text::NOTE_UNUSED_COLUMNS, names),
            (text::NOTE_SUMMARY_ROWS, lines(&self.left_out)),
            (text::NOTE_PASSED_OVER, lines(&self.passed_over)),
        ]
        .into_iter()
        .filter(|(_, items)| !items.is_empty())
        .map(|(note, items)| note.with("list", listed(items)))
        .collect()
    }

    fn repeats(rows: &[usize], places: &[&[f64]]) -> Vec<Option<usize>> {
        let coordinate =
            |axis: usize, index: usize| places.get(axis).map_or(0.0, |list| list[rows[index]]);
        let coordinates: [Coordinate; 3] =
            [&|i| coordinate(0, i), &|i| coordinate(1, i), &|i| coordinate(2, i)];
        earlier_at_same_place(rows.len(), &coordinates[..places.len()])
    }

    /// Where `rows` visit their places again for each value of one of the `variables`, keeps those
    /// of its first value.
    /// `places` are up to three coordinates, each with a number for every row of the table.
    pub(crate) fn keep_first_value(
        &self,
        rows: &mut Vec<usize>,
        places: &[&[f64]],
        variables: &[usize],
        notes: &mut Vec<Message>,
    ) {
        let mut earlier = Self::repeats(rows, places);
        for &column in variables {
            let cell = |index: usize| self.cell(rows[index], column);
            let told_apart = (0..rows.len())
                .filter(|&i| earlier[i].is_some_and(|first| cell(first) != cell(i)))
                .count();
            if told_apart == 0 {
                continue;
            }
            // A list of polarizations may have their total among them.
            let value = (0..rows.len())
                .map(cell)
                .find(|cell| cell.eq_ignore_ascii_case("total"))
                .unwrap_or(cell(0));
            let kept: Vec<usize> =
                rows.iter().copied().filter(|&row| self.cell(row, column) == value).collect();
            // A sweep covers a fair share of the places, where a time of day or a remark does not.
            let distinct = earlier.iter().filter(|first| first.is_none()).count();
            if kept.len() > 1 && 4 * kept.len() >= distinct && 4 * told_apart >= kept.len() {
                notes.push(
                    text::NOTE_FIRST_VALUE
                        .with("name", self.title(column))
                        .with("value", excerpt(value)),
                );
                *rows = kept;
                earlier = Self::repeats(rows, places);
            }
        }
    }

    /// Where nothing tells the sweeps apart, keeps the first row at each place. A few repeats are
    /// not a sweep: they stay, and the first is given with the row that it repeats.
    pub(crate) fn keep_first_sweep(
        &self,
        rows: &mut Vec<usize>,
        places: &[&[f64]],
        notes: &mut Vec<Message>,
    ) -> Option<[usize; 2]> {
        let earlier = Self::repeats(rows, places);
        let (again, first) =
            earlier.iter().enumerate().find_map(|(index, first)| Some((index, (*first)?)))?;
        if !are_another_sweep(&earlier) {
            return Some([rows[again], rows[first]]);
        }
        notes.push(at_line(self.rows[rows[again]].line, text::NOTE_FIRST_SWEEP));
        *rows = rows
            .iter()
            .zip(earlier)
            .filter_map(|(row, earlier)| earlier.is_none().then_some(*row))
            .collect();
        None
    }

    pub(crate) fn keep_rows(&mut self, kept: &[usize]) {
        let mut indices = 0..;
        self.rows
            .retain(|_| indices.next().is_some_and(|index| kept.binary_search(&index).is_ok()));
    }
}
