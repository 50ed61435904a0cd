//! Tables as spreadsheets, instruments and people save them.
//!
//! Cells may be parted by tabs, semicolons, bars, commas or spaces, and quoted. Titles above the header, a row of
//! units under it, empty rows, repeated headers and notes below the numbers are all passed over. Rows of totals are
//! left out, and [`Table::unused`] says so.

mod account;
mod blocks;
mod cells;
mod header;
mod units;

pub(crate) use units::{DIPOLE_GAIN, LevelUnit, Levels, frequency_in, hertz_in, is_squared};

use super::fault::at_line;
use super::numbers::number;
use crate::math::decimal::could_mark_thousands;
use crate::texts::{Message, common as text, excerpt};
use crate::units::ambiguous_comma;
use cells::{
    conversion, count_numbers, is_number, records, separator, split, split_unit,
    without_comment_mark,
};
use header::{first_with_damaged, header};
use std::borrow::Cow;

const MOST_CELLS: usize = 8_000_000;
/// The layout is judged from this many lines at the start.
const LINES_JUDGED: usize = 400;
const NO_VALUE: [&str; 9] = ["", "-", "--", "—", "na", "n/a", "nan", "#n/a", "null"];

pub(crate) struct Row<'a> {
    pub line: usize,
    pub cells: Vec<Cow<'a, str>>,
}

pub(crate) struct Table<'a> {
    /// Each column's name and unit as written. Empty if there is no header.
    pub header: Vec<String>,
    /// All the text above the numbers, in lower case.
    pub heading: String,
    pub header_line: usize,
    pub rows: Vec<Row<'a>>,
    /// The lines of text that stood between rows of numbers.
    pub passed_over: Vec<usize>,
    /// The lines of totals and the like, and of rows below the table that hold numbers.
    left_out: Vec<usize>,
    decimal_comma: bool,
    /// Of each column, the first unit written in a cell.
    units: Vec<&'static str>,
}

pub(crate) fn is_comment(line: &str) -> bool {
    without_comment_mark(line).is_some()
}

/// Where commas both part cells and mark decimals, a row has more cells than names, and ends in bare digits.
fn is_cut_at_decimal_comma(row: &Row, names: usize) -> bool {
    let is_digits =
        |cell: &Cow<str>| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    names > 1
        && row.cells.len() > names
        && row.cells.last().is_some_and(is_digits)
        && row.cells.iter().all(|cell| !cell.contains('.'))
}

impl<'a> Table<'a> {
    pub(crate) fn read(text: &'a str) -> Result<Self, Message> {
        let separator = separator(text);
        let mut cells_read = 0;
        let mut rows = Vec::new();
        let mut counts = Vec::new();
        let mut settings = Vec::new();
        for (line, own) in records(text, separator) {
            let comment = without_comment_mark(own);
            let own = comment.unwrap_or(own);
            let set_here = blocks::settings(line, own);
            let cells =
                if set_here.is_some() { vec![own.trim().into()] } else { split(own, separator) };
            settings.extend(set_here.unwrap_or_default());
            cells_read += cells.len();
            if cells_read > MOST_CELLS {
                return Err(at_line(line, text::ERROR_TABLE_TOO_LARGE.with("most", MOST_CELLS)));
            } else if !cells.is_empty() {
                counts.push(if comment.is_some() { 0 } else { count_numbers(&cells) });
                rows.push(Row { line, cells });
            }
        }
        let mut usual: Vec<usize> =
            counts.iter().copied().filter(|&count| count > 0).take(LINES_JUDGED).collect();
        usual.sort_unstable();
        let usual = *usual.get(usual.len() / 2).ok_or(text::ERROR_TABLE_EMPTY)?;
        // A row above or below may hold a number or two; the corner of a matrix holds none.
        let is_data = |&i: &usize| {
            let valued = || {
                rows[i]
                    .cells
                    .iter()
                    .filter(|cell| !NO_VALUE.contains(&cell.to_lowercase().as_str()))
                    .count()
            };
            counts[i] > 0
                && (counts[i] >= usual - usize::from(usual > 3)
                    || (counts[i] == valued() && rows[i].cells.len() >= usual))
        };
        let first = first_with_damaged(
            &rows,
            &counts,
            (0..rows.len()).find(is_data).ok_or(text::ERROR_TABLE_EMPTY)?,
        );
        let leads_with_number = |i: usize| {
            rows[i].cells.iter().find(|cell| !cell.is_empty()).is_some_and(|cell| is_number(cell))
        };
        let numbered = leads_with_number((first + 1).min(rows.len() - 1));
        let last = (first..rows.len())
            .rfind(|&i| counts[i] > 0 && if numbered { leads_with_number(i) } else { is_data(&i) })
            .unwrap_or(first);
        let (mut header, header_line) = header(&rows[..first], separator, rows[last].cells.len());
        if usual > 1 && header.iter().filter(|name| !name.is_empty()).count() < 2 {
            header.clear();
        }
        let heading =
            rows[..first].iter().map(|row| row.cells.join(" ").to_lowercase() + " ").collect();
        let is_news = |&i: &usize| {
            counts[i] == 0
                && rows[..first].iter().rev().take(3).all(|above| above.cells != rows[i].cells)
        };
        let mut passed_over: Vec<usize> =
            (first..last).filter(is_news).map(|i| rows[i].line).collect();
        let below: Vec<usize> =
            (last + 1..rows.len()).filter(|&i| counts[i] > 0).map(|i| rows[i].line).collect();
        let mut rows: Vec<Row> = rows
            .into_iter()
            .zip(counts)
            .take(last + 1)
            .skip(first)
            .filter(|row| row.1 > 0)
            .map(|row| row.0)
            .collect();
        let left_out = [account::take_summaries(&mut rows), below].concat();
        if let Some(row) =
            rows.iter().find(|row| separator == ',' && is_cut_at_decimal_comma(row, header.len()))
        {
            return Err(at_line(
                row.line,
                text::ERROR_ROW_TOO_WIDE
                    .with("found", row.cells.len())
                    .with("wanted", header.len()),
            ));
        }
        let headings = crate::math::sorted_by(
            blocks::add_columns(&settings, &mut header, &mut rows),
            &|&line| line as f64,
        );
        passed_over.retain(|line| headings.binary_search(line).is_err());
        let mut table = Self {
            header,
            heading,
            header_line,
            rows,
            passed_over,
            left_out,
            decimal_comma: false,
            units: Vec::new(),
        };
        table.decimal_comma = table.has_decimal_comma(separator)?;
        table.units = vec![""; table.columns()];
        for row in &table.rows {
            for (unit, cell) in
                table.units.iter_mut().zip(&row.cells).filter(|(unit, _)| unit.is_empty())
            {
                *unit = Some(split_unit(cell).1)
                    .filter(|own| !own.is_empty() && is_number(cell))
                    .unwrap_or("");
            }
        }
        Ok(table)
    }

    /// The unit written in a column's cells, if any. It overrules the header's.
    pub(crate) fn cell_unit(&self, column: usize) -> &'static str {
        self.units.get(column).unwrap_or(&"")
    }

    /// Where every comma could also mark thousands, only a point elsewhere or a semicolon between cells settles it.
    fn has_decimal_comma(&self, separator: char) -> Result<bool, Message> {
        let mut doubtful = None;
        let mut point = false;
        for row in &self.rows {
            for digits in row.cells.iter().map(|cell| split_unit(cell).0) {
                match digits.rfind([',', '.']).map(|at| (&digits[..at], &digits[at..])) {
                    Some((_, part)) if part.starts_with('.') => point = point || is_number(digits),
                    Some((whole, part)) if is_number(digits) => {
                        let leading = whole.trim_start_matches(['-', '+', '−']);
                        if !could_mark_thousands(leading, &part[1..]) {
                            return Ok(true);
                        }
                        doubtful = doubtful.or(Some((row.line, digits)));
                    }
                    _ => {}
                }
            }
        }
        match doubtful {
            Some((line, text)) if !point && separator != ';' => {
                Err(at_line(line, ambiguous_comma(text)))
            }
            _ => Ok(!point),
        }
    }

    pub(crate) fn columns(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// A column's name and unit in lower case, with the unit of its cells if they have one.
    pub(crate) fn name(&self, column: usize) -> String {
        let unit = self.cell_unit(column);
        let name = self.header.get(column).map_or("", |name| name.trim()).to_lowercase();
        // Splitting words at capitals parts these units.
        let name = name.replace("d b", "db").replace("(m v", "(mv").replace("(m w", "(mw");
        if unit.is_empty() { name } else { format!("{name} [{unit}]") }
    }

    /// Whether a column holds numbers, not words.
    pub(crate) fn is_numeric(&self, column: usize) -> bool {
        self.rows
            .iter()
            .take(LINES_JUDGED)
            .any(|row| row.cells.get(column).is_some_and(|cell| is_number(cell)))
    }

    /// In the unit of the column's cells. `None` for a cell that is empty or says that it has no value.
    pub(crate) fn number(&self, row: &Row, column: usize) -> Result<Option<f64>, Message> {
        let cell = row.cells.get(column).map_or("", |cell| cell);
        let (digits, unit) = split_unit(cell);
        let grouping = if self.decimal_comma { '.' } else { ',' };
        let found = if digits.contains(',') && (digits.contains('.') || !self.decimal_comma) {
            number(&digits.replace(grouping, ""))
        } else {
            number(digits)
        };
        match found {
            None if NO_VALUE.contains(&cell.to_lowercase().as_str()) => Ok(None),
            None => Err(at_line(row.line, text::ERROR_FILE_NUMBER.with("text", excerpt(cell)))),
            Some(x) if !unit.is_empty() => {
                conversion(unit, self.cell_unit(column)).map(|by| Some(x * by)).ok_or_else(|| {
                    let why =
                        text::ERROR_UNIT.with("unit", unit).with("quantity", self.title(column));
                    at_line(row.line, why.with("units", self.cell_unit(column)))
                })
            }
            found => Ok(found),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbers(text: &str) -> Result<Vec<Option<f64>>, Message> {
        let table = Table::read(text)?;
        assert!(table.name(0).starts_with("angle") && table.name(1).starts_with("gain"), "{text}");
        table.rows.iter().flat_map(|row| [0, 1].map(|column| table.number(row, column))).collect()
    }

    #[test]
    fn every_way_of_saving_gives_the_same_numbers() {
        for text in [
            "Angle,Gain\n0,1.5\n10,-2\n20,3",
            "sep=;\r\nLab 3;;\r\nFrequency;2400\r\n;;\r\nAngle;Gain (dB);\r\n0;1,5;\r\n\r\n10;−2;\r\n20;3;\r\nMean;0,8\r\n",
            "\"Angle, \"\"deg\"\"\",\"Gain\"\n\"0\",\"1,5\"\n\"10\",\"-2\"\n\"Angle, \"\"deg\"\"\",\"Gain\"\n20,3\nEnd of data",
            "# Angle [deg]   Gain [dB]\n   0   1,5\n  10  -2\n  20   3",
            "Angle\tGain\n°\tdBi\n0°\t1.5 dBi\n10°\t-2 dBi\n20°\t3 dBi",
            "Angle Gain\n0 deg 1.5 dBi\n10 ° -2 dBi\n20 deg 3 dBi",
            "Angle,Gain\ndegrees,-\n# taken by hand\n0,1.5\n10,-2\n20,3",
            "Angle | Gain\n--- | ---\n0 | 1.5\n10 | -2\n20 | 3",
            "Angle, Gain\n0, 1.5\n10, -2\n20, 3",
        ] {
            assert_eq!(
                numbers(text).unwrap(),
                [0.0, 1.5, 10.0, -2.0, 20.0, 3.0].map(Some),
                "{text}"
            );
        }
    }

    #[test]
    fn doubtful_cells_are_not_guessed() {
        assert!(numbers("Angle\tGain\n0\t1,200\n1\t2").is_err());
        assert!(numbers("Angle,Gain\n0,1\n1,2x\n2,3\n3,3").is_err());
        assert_eq!(numbers("Angle;Gain\n0;1,200").unwrap()[1], Some(1.2));
        assert_eq!(numbers("Angle\tGain\n0.5\t1,200").unwrap()[1], Some(1200.0));
        assert!(numbers("Angle,Gain\n0,#DIV/0!\n1,2\n2,2").is_err());
        assert!(numbers("Angle,Gain\n0,1 mV\n1,2 dB").is_err());
        assert_eq!(numbers("Angle,Gain\n0,900 mV\n1,1.5 V").unwrap()[3], Some(1500.0));
        assert!(numbers("Angle,Gain\n#REF!,1\n1O,2\n2,2\n3,3\n4,4").is_err());
        assert_eq!(numbers("Angle,Gain\n0,\n1,2\n2,2").unwrap()[1], None);
        assert_eq!(numbers("Angle,Gain\n0,n/a\n1,2\n2,2").unwrap()[1], None);
    }
}
