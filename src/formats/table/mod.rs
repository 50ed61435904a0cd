//! Tables as spreadsheets, instruments and people save them.
//!
//! Cells may be parted by tabs, semicolons, bars, commas or spaces, and quoted. Titles above the
//! header, a row of units under it, empty rows, repeated headers and notes below the numbers are
//! all passed over. Rows of totals are left out, and [`Table::unused`] says so.

mod account;
mod blocks;
mod cells;
mod header;
mod sheet;
mod units;

pub(crate) use units::{LevelUnit, Levels, frequency_in, hertz_in, is_squared};

use super::fault::at_line;
use super::numbers::number;
use crate::math::decimal::could_mark_thousands;
use crate::math::sorted_by;
use crate::texts::{Message, common as text, excerpt};
use crate::units::ambiguous_comma;
use cells::{conversion, is_number, separator, split_unit, without_comment_mark};
use header::header;
use sheet::Sheet;
use std::borrow::Cow;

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

/// Where commas both part cells and mark decimals, a row has more cells than names, and ends in
/// bare digits.
fn is_cut_at_decimal_comma(row: &Row, names: usize) -> bool {
    let is_digits =
        |cell: &Cow<str>| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    names > 1
        && row.cells.len() > names
        && row.cells.last().is_some_and(is_digits)
        && row.cells.iter().all(|cell| !cell.contains('.'))
}

fn refuse_cut_rows(rows: &[Row], names: usize) -> Result<(), Message> {
    let Some(row) = rows.iter().find(|row| is_cut_at_decimal_comma(row, names)) else {
        return Ok(());
    };
    let why = text::ERROR_ROW_TOO_WIDE.with("found", row.cells.len()).with("wanted", names);
    Err(at_line(row.line, why))
}

impl<'a> Table<'a> {
    pub(crate) fn read(text: &'a str) -> Result<Self, Message> {
        let separator = separator(text);
        let sheet = Sheet::read(text, separator)?;
        let body = sheet.body()?;
        let above = &sheet.rows[..body.first];
        let (mut header, header_line) = header(above, separator, sheet.rows[body.last].cells.len());
        if body.usual_count > 1 && header.iter().filter(|name| !name.is_empty()).count() < 2 {
            header.clear();
        }
        let heading = above.iter().map(|row| row.cells.join(" ").to_lowercase() + " ").collect();
        let mut passed_over = sheet.text_within(&body);
        let below = sheet.numbers_below(&body);
        let (mut rows, settings) = sheet.into_body(&body);
        let left_out = [account::take_summaries(&mut rows), below].concat();
        if separator == ',' {
            refuse_cut_rows(&rows, header.len())?;
        }
        let headings = blocks::add_columns(&settings, &mut header, &mut rows);
        let headings = sorted_by(headings, &|&line| line as f64);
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
        table.units = table.units_in_cells();
        Ok(table)
    }

    fn units_in_cells(&self) -> Vec<&'static str> {
        let mut units = vec![""; self.columns()];
        for row in &self.rows {
            for (unit, cell) in units.iter_mut().zip(&row.cells).filter(|(unit, _)| unit.is_empty())
            {
                let (_, written) = split_unit(cell);
                if !written.is_empty() && is_number(cell) {
                    *unit = written;
                }
            }
        }
        units
    }

    /// The unit written in a column's cells, if any. It overrules the header's.
    pub(crate) fn cell_unit(&self, column: usize) -> &'static str {
        self.units.get(column).unwrap_or(&"")
    }

    /// Where every comma could also mark thousands, only a point elsewhere or a semicolon between
    /// cells settles it.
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

    /// In the unit of the column's cells.
    /// `None` for a cell that is empty or says that it has no value.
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
