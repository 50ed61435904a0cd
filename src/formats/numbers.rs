//! Rows of numbers in text files, with a decimal point or a decimal comma.

use super::fault::at_line;
use crate::texts::{Message, excerpt, message};

/// How one file writes its numbers. Spaces, tabs and semicolons always part them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// Commas part numbers too.
    Point,
    Comma,
}

impl Notation {
    /// From a file's rows of numbers and their line numbers. Commas are decimal when no row has a point and each
    /// stands alone within a number. A file in which every one could also mark thousands is refused.
    pub(crate) fn detect(rows: &mut dyn Iterator<Item = (usize, &str)>) -> Result<Self, Message> {
        let (mut doubtful, mut decimal) = (None, false);
        for (line, row) in rows {
            if row.contains('.') {
                return Ok(Self::Point);
            }
            for field in Self::Comma.fields(row) {
                let Some((whole, part)) = field.split_once(',') else { continue };
                if part.is_empty() || part.contains(',') {
                    return Ok(Self::Point);
                }
                let digits = whole.trim_start_matches(['-', '+']);
                if part.len() == 3 && (1..=3).contains(&digits.len()) && !digits.starts_with('0') {
                    doubtful = doubtful.or(Some((line, field, whole, part)));
                } else {
                    decimal = true;
                }
            }
        }
        match doubtful {
            _ if decimal => Ok(Self::Comma),
            None => Ok(Self::Point),
            Some((line, field, whole, part)) => {
                let why = message("error-ambiguous-comma")
                    .with("text", field)
                    .with("whole", format!("{whole}{part}"));
                Err(at_line(line, why.with("decimal", format!("{whole}.{part}"))))
            }
        }
    }

    pub(crate) fn fields(self, row: &str) -> impl Iterator<Item = &str> {
        row.split(move |c: char| c.is_whitespace() || c == ';' || (c == ',' && self == Self::Point))
            .filter(|field| !field.is_empty())
    }

    /// Adds a row's numbers to a list.
    pub(crate) fn read_row(self, row: &str, numbers: &mut Vec<f64>) -> Result<(), Message> {
        for field in self.fields(row) {
            numbers.push(
                number(field)
                    .ok_or_else(|| message("error-file-number").with("text", excerpt(field)))?,
            );
        }
        Ok(())
    }
}

/// One number, perhaps with a decimal comma, a typeset minus or Fortran's D exponent. It may be infinite, never NaN.
pub(crate) fn number(field: &str) -> Option<f64> {
    let plain = |c| match c {
        ',' => '.',
        '−' | '–' => '-',
        'd' | 'D' => 'e',
        _ => c,
    };
    field
        .parse()
        .or_else(|_| field.chars().map(plain).collect::<String>().parse())
        .ok()
        .filter(|x: &f64| !x.is_nan())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(rows: &[&str]) -> Result<Vec<f64>, Message> {
        let (notation, mut numbers) =
            (Notation::detect(&mut rows.iter().copied().enumerate())?, Vec::new());
        rows.iter().try_for_each(|row| notation.read_row(row, &mut numbers)).map(|()| numbers)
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
