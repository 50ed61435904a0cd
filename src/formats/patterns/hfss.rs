//! HFSS's .ffd files: the ranges of θ and φ, then rEθ and rEφ with φ running fastest.

use super::{
    Line, PatternFile, Reference, Rows, Set, count, expect_end, next_line, starts_with_number,
};
use crate::formats::fault::at_line;
use crate::formats::numbers::{Notation, number};
use crate::math::linspace;
use crate::physics::far_field::Field;
use crate::physics::patterns::Sample;
use crate::texts::{Message, excerpt, pattern_files as text};
use num_complex::Complex64;

/// The number after a keyword, if the line starts with that.
fn after(keyword: &str, (line, row): Line) -> Option<Result<f64, Message>> {
    let rest = row
        .split_at_checked(keyword.len())
        .filter(|parts| parts.0.eq_ignore_ascii_case(keyword))?
        .1;
    let value = rest.trim_matches(|c: char| c.is_whitespace() || ",;:=".contains(c));
    Some(
        number(value)
            .ok_or_else(|| at_line(line, text::ERROR_FILE_NUMBER.with("text", excerpt(value)))),
    )
}

fn is_content(row: &str) -> bool {
    starts_with_number(row)
        || row.get(..8).is_some_and(|start| start.eq_ignore_ascii_case("frequenc"))
}

pub(super) fn recognises(lines: &[Line]) -> bool {
    let has_numbers = |row: &str, wanted: usize| {
        [Notation::Point, Notation::Comma].into_iter().any(|notation| {
            let mut numbers = Vec::new();
            notation.read_row(row, &mut numbers).is_ok()
                && numbers.len() == wanted
                && (wanted == 4 || numbers[2] >= 1.0 && numbers[2].fract() == 0.0)
        })
    };
    let start = lines.iter().position(|line| starts_with_number(line.1)).unwrap_or(0);
    let [thetas, phis, third, ..] = lines[start..] else { return false };
    let has_keyword = is_content(third.1) && !starts_with_number(third.1);
    let has_fields = || {
        lines[start + 2..]
            .iter()
            .take(3)
            .all(|line| has_numbers(line.1, 4) && !has_numbers(line.1, 3))
    };
    has_numbers(thetas.1, 3) && has_numbers(phis.1, 3) && (has_keyword || has_fields())
}

pub(super) fn read(all: &[Line]) -> Result<PatternFile, Message> {
    let mut rows = Rows::new(all)?;
    let mut lines = all
        .iter()
        .copied()
        .skip_while(|line| !starts_with_number(line.1))
        .filter(|line| is_content(line.1))
        .peekable();
    let mut range = || {
        let line = next_line(&mut lines, all)?;
        let [from, to, length] = rows.exactly(line)?;
        // Each sample has a line, which bounds what a wrong count can ask for.
        let length = Some(count(line.0, length)?).filter(|&length| length <= all.len());
        Ok::<_, Message>(linspace(
            from,
            to,
            length.ok_or_else(|| at_line(line.0, text::ERROR_PATTERN_ENDS))?,
        ))
    };
    let thetas = range()?;
    let phis = range()?;
    let mut blocks = 1;
    if let Some((line, announced)) =
        lines.peek().and_then(|&line| Some((line.0, after("frequencies", line)?)))
    {
        blocks = count(line, announced?)?;
        lines.next();
    }
    let mut sets = Vec::new();
    for _ in 0..blocks {
        let frequency = lines.peek().and_then(|&line| after("frequency", line)).transpose()?;
        lines.next_if(|_| frequency.is_some());
        let mut samples = Vec::new();
        for &theta in &thetas {
            for &phi in &phis {
                let [a, b, c, d] = rows.exactly(next_line(&mut lines, all)?)?;
                let field = Field { x: Complex64::new(a, b), y: Complex64::new(c, d) }
                    .turned(phi.to_radians());
                samples.push(Sample { theta, phi, field });
            }
        }
        sets.push(Set::sphere(frequency.filter(|&hertz| hertz > 0.0), samples, true));
    }
    expect_end(&mut lines)?;
    // The fields are volts, for a power that the file does not give.
    Ok(PatternFile {
        reference: Reference::Relative,
        ..PatternFile::of_gains("HFSS .ffd", sets)
    })
}
