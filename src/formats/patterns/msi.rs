//! MSI Planet files: a header, then a horizontal and a vertical cut as losses below the gain.

use super::{Data, Line, PatternFile, Reference, Rows, Set, starts_with_number};
use crate::formats::fault::at_line;
use crate::formats::numbers::number;
use crate::formats::table::DIPOLE_GAIN;
use crate::math::from_decibels;
use crate::physics::patterns::{Curve, TwoPlanes};
use crate::texts::{Message, excerpt, pattern_files as text};
use crate::units::{FREQUENCY, read_number};

/// In dB. Makers round both figures, and some take a dipole for 2.1 or 2.2 dBi.
const ROUNDING: f64 = 0.15;

fn key_and_rest(row: &str) -> (String, &str) {
    let is_gap = |c: char| c.is_whitespace() || ":=;,".contains(c);
    let (key, rest) = row.split_once(is_gap).unwrap_or((row, ""));
    (key.to_uppercase(), rest.trim_matches(is_gap))
}

/// For a line that opens a cut, 0 if it is horizontal and 1 if vertical, and how many rows it announces.
pub(super) fn plane_of(row: &str) -> Option<(usize, usize)> {
    let (key, rest) = key_and_rest(row);
    let plane = ["HORIZONTAL", "VERTICAL"].iter().position(|name| *name == key)?;
    Some((plane, if rest.is_empty() { 360 } else { rest.parse().ok()? }))
}

/// The number that a text starts with, and what follows in lower case.
fn leading_number(text: &str) -> Option<(f64, String)> {
    let end =
        text.find(|c: char| !c.is_ascii_digit() && !"+-.,−".contains(c)).unwrap_or(text.len());
    Some((number(text[..end].trim_end_matches(','))?, text[end..].trim().to_lowercase()))
}

/// The gain in dBi, from lines such as `GAIN 4.84 dBd (6.99 dBi)`, `GAIN (dBi) 7` or `GAIN 7` and `GAIN_UNIT dBi`.
fn gain_in(lines: &[Line], notes: &mut Vec<Message>) -> Result<Option<f64>, Message> {
    let Some(&(line, row)) = lines.first() else { return Ok(None) };
    let text = lines.iter().map(|line| line.1.to_lowercase()).collect::<Vec<_>>().join(" ");
    let starts = |c: char| c.is_ascii_digit() || "-−.".contains(c);
    // Each number, with the text that follows it.
    let mut figures = Vec::new();
    let mut rest = text.clone();
    while let Some(at) = rest.find(starts).filter(|_| figures.len() < 4) {
        let found = leading_number(&rest[at..]);
        rest = found
            .as_ref()
            .map_or_else(|| rest[at..].chars().skip(1).collect(), |found| found.1.clone());
        figures.extend(found);
    }
    let Some((level, after)) = figures.first() else {
        return Err(at_line(
            line,
            text::ERROR_FILE_NUMBER.with("text", excerpt(key_and_rest(row).1)),
        ));
    };
    let is_restated = |gap: f64, unit: &str| {
        figures[1..]
            .iter()
            .any(|own| own.1.starts_with(unit) && (own.0 - level - gap).abs() < ROUNDING)
    };
    let unit = match (text.find("dbi"), text.find("dbd")) {
        _ if after.starts_with("dbi") => Some("dbi"),
        _ if after.starts_with("dbd") || is_restated(DIPOLE_GAIN, "dbi") => Some("dbd"),
        _ if is_restated(-DIPOLE_GAIN, "dbd") => Some("dbi"),
        (Some(isotropic), dipole) if dipole.is_none_or(|dipole| isotropic < dipole) => Some("dbi"),
        (_, dipole) => dipole.map(|_| "dbd"),
    };
    let gain = if unit == Some("dbi") { *level } else { level + DIPOLE_GAIN };
    if unit != Some("dbi") {
        notes.push(Message::from(if unit.is_some() {
            text::NOTE_DBD
        } else {
            text::NOTE_DBD_ASSUMED
        }));
    }
    let disagrees = |(other, after): &(f64, String)| {
        after.starts_with("dbi") && (other - gain).abs() > ROUNDING
            || after.starts_with("dbd") && (other + DIPOLE_GAIN - gain).abs() > ROUNDING
    };
    notes
        .extend(figures[1..].iter().any(disagrees).then(|| at_line(line, text::NOTE_GAINS_DIFFER)));
    Ok(Some(gain))
}

pub(super) fn read(lines: &[Line]) -> Result<PatternFile, Message> {
    let mut rows = Rows::new(
        lines.iter().position(|line| plane_of(line.1).is_some()).map_or(lines, |at| &lines[at..]),
    )?;
    let mut notes = Vec::new();
    let mut gain_lines = Vec::new();
    let mut frequency = None;
    let mut open = None;
    let mut cuts: [(Vec<[f64; 2]>, usize, usize); 2] = Default::default();
    for &(line, row) in lines {
        let (key, rest) = key_and_rest(row);
        if let Some((plane, length)) = plane_of(row) {
            if !cuts[plane].0.is_empty() {
                return Err(at_line(line, text::ERROR_MSI_TWICE));
            }
            (open, cuts[plane]) = (Some(plane), (Vec::new(), length, line));
        } else if let Some(plane) = open.filter(|_| starts_with_number(row)) {
            cuts[plane].0.push(rows.exactly((line, row))?);
        } else if key.starts_with("GAIN") {
            gain_lines.push((line, row));
        } else if key == "FREQUENCY" {
            let megahertz =
                leading_number(rest).filter(|found| found.1.is_empty()).map(|found| found.0 * 1e6);
            frequency =
                megahertz.or(read_number(rest, FREQUENCY, None).ok()).filter(|&hertz| hertz > 0.0);
        }
    }
    let gain = gain_in(&gain_lines, &mut notes)?;
    // Some writers give levels, which are negative, in place of losses.
    let values = || cuts.iter().flat_map(|cut| &cut.0).map(|point| point[1]);
    let sign = if values().all(|value| value <= 0.0) && values().any(|value| value < 0.0) {
        1.0
    } else {
        -1.0
    };
    notes.extend((sign > 0.0).then(|| text::NOTE_NEGATIVE_LOSSES.into()));
    let curve = |(points, length, line): &(Vec<[f64; 2]>, usize, usize)| {
        let curve = Curve::from_samples(
            points
                .iter()
                .map(|&[angle, loss]| [angle, from_decibels(gain.unwrap_or(0.0) + sign * loss)])
                .collect(),
        );
        match line {
            0 => Err(text::ERROR_MSI_PLANE.into()),
            _ if curve.closed && (points.len() == *length || curve.points.len() == *length) => {
                Ok(curve)
            }
            _ => Err(at_line(
                *line,
                text::ERROR_MSI_ROWS.with("found", points.len()).with("wanted", *length),
            )),
        }
    };
    let planes = TwoPlanes::new(curve(&cuts[0])?, curve(&cuts[1])?);
    let sets = vec![Set { frequency, peak: planes.peak, data: Data::Planes(planes) }];
    let reference = if gain.is_some() { Reference::Isotropic } else { Reference::Relative };
    Ok(PatternFile { format: "MSI Planet", sets, reference, notes })
}
