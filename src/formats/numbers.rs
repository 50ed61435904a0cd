//! Rows of numbers in text files, with a decimal point or a decimal comma.

use super::fault::at_line;
use crate::math::decimal::{Dialect, MINUS_SIGNS, could_mark_thousands};
use crate::texts::{Message, common as text, excerpt};
use crate::units::ambiguous_comma;

const IN_FILES: Dialect = Dialect {
    decimal_marks: &['.', ','],
    exponent_marks: &["e", "d"],
    minus_signs: &MINUS_SIGNS,
    typeset: false,
};

/// How one file writes its numbers. Spaces, tabs and semicolons always part them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// Commas part numbers too.
    Point,
    Comma,
}

impl Notation {
    /// From a file's rows of numbers and their line numbers. Commas are decimal when no row has a
    /// point and each stands alone within a number. A file in which every one could also mark
    /// thousands is refused.
    pub(crate) fn detect(rows: &mut dyn Iterator<Item = (usize, &str)>) -> Result<Self, Message> {
        let mut doubtful = None;
        let mut decimal = false;
        for (line, row) in rows {
            if row.contains('.') {
                return Ok(Self::Point);
            }
            for field in Self::Comma.fields(row) {
                let Some((whole, part)) = field.split_once(',') else { continue };
                if part.is_empty() || part.contains(',') {
                    return Ok(Self::Point);
                }
                if could_mark_thousands(whole.trim_start_matches(['-', '+']), part) {
                    doubtful = doubtful.or(Some((line, field)));
                } else {
                    decimal = true;
                }
            }
        }
        match doubtful {
            _ if decimal => Ok(Self::Comma),
            None => Ok(Self::Point),
            Some((line, field)) => Err(at_line(line, ambiguous_comma(field))),
        }
    }

    pub(crate) fn fields(self, row: &str) -> impl Iterator<Item = &str> {
        row.split(move |c: char| c.is_whitespace() || c == ';' || (c == ',' && self == Self::Point))
            .filter(|field| !field.is_empty())
    }

    /// Adds a row's numbers to a list.
    pub(crate) fn read_row(self, row: &str, numbers: &mut Vec<f64>) -> Result<(), Message> {
        for field in self.fields(row) {
            let unreadable = || text::ERROR_FILE_NUMBER.with("text", excerpt(field));
            numbers.push(number(field).ok_or_else(unreadable)?);
        }
        Ok(())
    }
}

/// One number, perhaps with a decimal comma, a typeset minus or Fortran's D exponent. It may be
/// infinite, never NaN.
pub(crate) fn number(field: &str) -> Option<f64> {
    // Nearly every field is in the standard library's notation, which is the quickest to read.
    field.parse().ok().or_else(|| in_dialect(field)).filter(|x: &f64| !x.is_nan())
}

fn in_dialect(field: &str) -> Option<f64> {
    let (sign, unsigned) = match field.strip_prefix(MINUS_SIGNS) {
        Some(unsigned) => (-1.0, unsigned),
        None => (1.0, field.strip_prefix('+').unwrap_or(field)),
    };
    if ["inf", "infinity"].iter().any(|word| unsigned.eq_ignore_ascii_case(word)) {
        return Some(sign * f64::INFINITY);
    }
    let literal = IN_FILES.scan(unsigned);
    if literal.rest.is_empty() { Some(sign * literal.value()?) } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(rows: &[&str]) -> Result<Vec<f64>, Message> {
        let notation = Notation::detect(&mut rows.iter().copied().enumerate())?;
        let mut numbers = Vec::new();
        rows.iter().try_for_each(|row| notation.read_row(row, &mut numbers)).map(|()| numbers)
    }

    #[test]
    fn a_field_is_one_whole_number() {
        assert_eq!(number("–1,5d−1"), Some(-0.15));
        assert_eq!(number("−Inf"), Some(f64::NEG_INFINITY));
        for field in ["", "−", "−+1", "−nan", "1,5x", "1,5e", "1,2,3", "d5"] {
            assert_eq!(number(field), None, "{field}");
        }
    }

    #[test]
    fn commas_are_told_apart_by_the_whole_file() {
        for rows in [
            ["1.125 2", "−.5"],
            ["1,125\t2", "-0,5"],
            ["1,125;2", "-5,0D-001"],
            ["1.125,2", "-0.5,"],
        ] {
            assert_eq!(read(&rows).unwrap(), [1.125, 2.0, -0.5], "{rows:?}");
        }
        assert_eq!(read(&["1,2,3", "4, 5"]).unwrap(), [1.0, 2.0, 3.0, 4.0, 5.0]);
        assert!(read(&["1,125 2", "3"]).is_err() && read(&["1 nan"]).is_err());
    }
}
