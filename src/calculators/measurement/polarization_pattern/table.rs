//! A probe's readings from a table of angles and levels.

use crate::calculators::frame::{Report, choices};
use crate::formats::columns::Columns;
use crate::formats::fault::at_line;
use crate::formats::table::Levels;
use crate::formats::text::open;
use crate::math::from_decibels;
use crate::physics::measurement::polarization::ProbeReading;
use crate::texts::{Message, polarization_pattern as text};

pub(super) const MOST_READINGS: usize = 20_000;
/// In dB either way. The squares of greater powers could overflow.
pub(super) const LARGEST_LEVEL: f64 = 300.0;
/// How the name of the column of angles may start.
const ANGLE_NAMES: &[&str] = &["ang", "áng", "psi", "phi", "theta", "deg", "grados", "φ", "ψ"];

choices! {
    pub(super) enum ReadingUnit { Decibels = "decibels", Power = "power", Field = "field" }
}

impl ReadingUnit {
    /// For a column whose header `says` what it holds.
    /// A detector's volts may follow the power, so a choice other than the usual one stands.
    fn unless_header(self, says: Option<Levels>) -> Self {
        match (says, self) {
            (Some(Levels::Decibels), _) => Self::Decibels,
            (Some(Levels::Power), Self::Decibels) => Self::Power,
            (Some(Levels::Field), Self::Decibels) => Self::Field,
            (_, chosen) => chosen,
        }
    }

    /// `None` for a reading that cannot be one.
    fn power(self, reading: f64) -> Option<f64> {
        match self {
            Self::Decibels => (reading.abs() <= LARGEST_LEVEL).then(|| from_decibels(reading)),
            Self::Power => (reading >= 0.0).then_some(reading),
            Self::Field => (reading >= 0.0).then_some(reading * reading),
        }
    }
}

/// Warns of what it leaves out.
pub(super) fn read(
    report: &mut Report,
    bytes: &[u8],
    unit: ReadingUnit,
) -> Result<Vec<ProbeReading>, Message> {
    let contents = open(bytes)?;
    let mut table = Columns::read(&contents)?;
    let angle = angle_column(&table);
    let level = level_column(&table, angle).ok_or(text::ERROR_TWO_COLUMNS)?;
    let unit = unit.unless_header(kind_of_levels(&table, level));
    let mut notes = Vec::new();
    table.keep_first_value(&[angle], &[angle, level], &mut notes)?;
    let Columns(cells) = &table;
    notes.extend(cells.unused(&[angle, level]));
    notes.into_iter().for_each(|note| report.warn(note));
    if cells.rows.len() > MOST_READINGS {
        return Err(text::ERROR_TOO_MANY.with("most", MOST_READINGS));
    }

    let to_radians = table.angle_unit(angle);
    let numbers = table.numbers(angle)?.into_iter().zip(table.numbers(level)?);
    let mut readings = Vec::new();
    for ((angle, level), row) in numbers.zip(&cells.rows) {
        let power = unit.power(level).ok_or_else(|| at_line(row.line, text::ERROR_READING))?;
        readings.push(ProbeReading { angle: angle * to_radians, power });
    }
    Ok(readings)
}

fn numeric_columns(Columns(cells): &Columns) -> Vec<usize> {
    (0..cells.columns()).filter(|&column| cells.is_numeric(column)).collect()
}

fn kind_of_levels(table: &Columns, column: usize) -> Option<Levels> {
    table.level_unit(column).map(|unit| unit.kind)
}

/// The one that is named so, or else the first of numbers.
fn angle_column(table: &Columns) -> usize {
    let named = table.named(ANGLE_NAMES);
    named.first().or(numeric_columns(table).first()).copied().unwrap_or(0)
}

/// The first in decibels, or else the first with any unit of level, or else the last.
fn level_column(table: &Columns, angle: usize) -> Option<usize> {
    let mut others = numeric_columns(table);
    others.retain(|&column| column != angle && !table.is_phase(column));
    let kind = |column: &usize| kind_of_levels(table, *column);
    let in_decibels = others.iter().find(|column| kind(column) == Some(Levels::Decibels));
    let with_unit = others.iter().find(|column| kind(column).is_some());
    in_decibels.or(with_unit).or(others.last()).copied()
}
