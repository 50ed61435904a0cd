//! MSI Planet files: a header, then a horizontal and a vertical cut as losses below the gain.

use super::{Data, Line, PatternFile, Reference, Rows, Set, starts_with_number};
use crate::formats::fault::at_line;
use crate::formats::numbers::number;
use crate::math::from_decibels;
use crate::physics::constants::DIPOLE_GAIN;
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

#[derive(Clone, Copy)]
enum Plane {
    Horizontal,
    Vertical,
}

/// One plane's rows, as they are written.
struct Cut {
    /// The line that opens it, and the count of rows that this announces.
    line: usize,
    announced: usize,
    rows: Vec<[f64; 2]>,
}

impl Cut {
    /// `level` turns a row's number into dBi.
    fn curve(&self, level: &dyn Fn(f64) -> f64) -> Result<Curve, Message> {
        let powers = self.rows.iter().map(|&[angle, number]| [angle, from_decibels(level(number))]);
        let curve = Curve::from_samples(powers.collect());
        if curve.closed && [self.rows.len(), curve.points.len()].contains(&self.announced) {
            return Ok(curve);
        }
        let why =
            text::ERROR_MSI_ROWS.with("found", self.rows.len()).with("wanted", self.announced);
        Err(at_line(self.line, why))
    }
}

/// For a line that opens a cut, its plane and how many rows it announces.
fn plane_of(row: &str) -> Option<(Plane, usize)> {
    let (key, rest) = key_and_rest(row);
    let plane = match key.as_str() {
        "HORIZONTAL" => Plane::Horizontal,
        "VERTICAL" => Plane::Vertical,
        _ => return None,
    };
    Some((plane, if rest.is_empty() { 360 } else { rest.parse().ok()? }))
}

pub(super) fn opens_cut(row: &str) -> bool {
    plane_of(row).is_some()
}

/// The number that a text starts with, and what follows in lower case.
fn leading_number(text: &str) -> Option<(f64, String)> {
    let end =
        text.find(|c: char| !c.is_ascii_digit() && !"+-.,−".contains(c)).unwrap_or(text.len());
    Some((number(text[..end].trim_end_matches(','))?, text[end..].trim().to_lowercase()))
}

/// The gain in dBi, from lines such as `GAIN 4.84 dBd (6.99 dBi)`, `GAIN (dBi) 7` or `GAIN 7` and
/// `GAIN_UNIT dBi`.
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
            .any(|(other, after)| after.starts_with(unit) && (other - level - gap).abs() < ROUNDING)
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

/// In hertz. A bare number is in megahertz.
fn frequency_in(written: &str) -> Option<f64> {
    let bare = leading_number(written).filter(|(_, unit)| unit.is_empty());
    let hertz = bare.map(|(megahertz, _)| megahertz * 1e6);
    hertz.or(read_number(written, FREQUENCY, None).ok()).filter(|&hertz| hertz > 0.0)
}

pub(super) fn read(lines: &[Line]) -> Result<PatternFile, Message> {
    let first_cut = lines.iter().position(|(_, row)| opens_cut(row));
    let mut rows = Rows::new(&lines[first_cut.unwrap_or(0)..])?;
    let mut notes = Vec::new();
    let mut gain_lines = Vec::new();
    let mut frequency = None;
    let mut open = None;
    let mut cuts: [Option<Cut>; 2] = [None, None];
    for &(line, row) in lines {
        let (key, rest) = key_and_rest(row);
        if let Some((plane, announced)) = plane_of(row) {
            let earlier = cuts[plane as usize].replace(Cut { line, announced, rows: Vec::new() });
            if earlier.is_some_and(|cut| !cut.rows.is_empty()) {
                return Err(at_line(line, text::ERROR_MSI_TWICE));
            }
            open = Some(plane);
        } else if let Some(cut) = open.and_then(|plane| cuts[plane as usize].as_mut())
            && starts_with_number(row)
        {
            cut.rows.push(rows.exactly((line, row))?);
        } else if key.starts_with("GAIN") {
            gain_lines.push((line, row));
        } else if key == "FREQUENCY" {
            frequency = frequency_in(rest);
        }
    }
    let gain = gain_in(&gain_lines, &mut notes)?;
    // Some writers give levels, which are negative, in place of losses.
    let numbers = || cuts.iter().flatten().flat_map(|cut| &cut.rows).map(|&[_, number]| number);
    let are_levels = numbers().all(|number| number <= 0.0) && numbers().any(|number| number < 0.0);
    notes.extend(are_levels.then(|| text::NOTE_NEGATIVE_LOSSES.into()));
    let level = |number: f64| gain.unwrap_or(0.0) + if are_levels { number } else { -number };
    let curve =
        |plane: Plane| cuts[plane as usize].as_ref().ok_or(text::ERROR_MSI_PLANE)?.curve(&level);
    let planes = TwoPlanes::new(curve(Plane::Horizontal)?, curve(Plane::Vertical)?);
    let sets = vec![Set { frequency, peak: planes.peak, data: Data::Planes(planes) }];
    let reference = if gain.is_some() { Reference::Isotropic } else { Reference::Relative };
    Ok(PatternFile { format: "MSI Planet", sets, reference, notes })
}
