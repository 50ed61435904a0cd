//! From a table's numbers to powers.

use super::names::Name;
use crate::formats::fault::at_line;
use crate::formats::patterns::Reference;
use crate::formats::table::{LevelUnit, Levels, Table, is_squared};
use crate::texts::{Message, pattern_files as text};

/// How the levels of one table are read.
/// A column with no unit of its own follows the leading one, unless its name says otherwise.
pub(crate) struct Scale {
    usual: LevelUnit,
    /// The user has said what the levels are.
    is_imposed: bool,
    /// No column has a unit.
    is_guessed: bool,
    pub reference: Reference,
}

/// NaN where a cell is empty.
pub(crate) fn numbers(table: &Table, column: usize) -> Result<Vec<f64>, Message> {
    let cell = |row| match table.number(row, column)? {
        Some(f64::INFINITY) => Err(at_line(row.line, text::ERROR_INFINITE)),
        number => Ok(number.unwrap_or(f64::NAN)),
    };
    table.rows.iter().map(cell).collect()
}

impl Scale {
    pub(crate) fn new(
        leader: &Name,
        has_negatives: bool,
        is_complex: bool,
        imposed: Option<Levels>,
        notes: &mut Vec<Message>,
    ) -> Self {
        let guessed = match leader.usual_levels() {
            _ if is_complex => Levels::Field,
            _ if has_negatives || leader.is_loss() => Levels::Decibels,
            usual => usual.unwrap_or(Levels::Power),
        };
        let usual = leader.unit.unwrap_or(LevelUnit::plain(guessed));
        if imposed.is_none() && !is_complex {
            notes.extend(match usual.kind {
                Levels::Decibels => {
                    leader.unit.is_none().then(|| text::NOTE_LEVELS_DECIBELS.into())
                }
                Levels::Power => Some(text::NOTE_LEVELS_POWER.into()),
                Levels::Field => Some(text::NOTE_LEVELS_FIELD.into()),
            });
        }
        notes.extend(leader.text.contains("dbd").then(|| text::NOTE_DBD.into()));
        notes.extend(leader.is_loss().then(|| text::NOTE_LOSSES.into()));
        let reference = match leader.is_gain() && !leader.is_loss() {
            false => Reference::Relative,
            true if leader.is_directivity() => Reference::Directivity,
            true if leader.text.contains("dbi") || leader.text.contains("dbd") => {
                Reference::Isotropic
            }
            true => Reference::Unstated,
        };
        let usual = imposed.filter(|&kind| kind != usual.kind).map_or(usual, LevelUnit::plain);
        Self {
            usual,
            is_imposed: imposed.is_some(),
            is_guessed: leader.unit.is_none(),
            reference,
        }
    }

    fn unit_of(&self, table: &Table, column: usize, name: &Name) -> LevelUnit {
        let in_decibels = self.usual.kind == Levels::Decibels;
        let stands_apart = || {
            if in_decibels {
                name.is_linear()
                    || !self.is_guessed && !name.is_loss() && crowds_above_zero(table, column)
            } else {
                self.is_guessed || is_squared(&name.text)
            }
        };
        if name.unit.is_none()
            && !self.is_imposed
            && stands_apart()
            && !has_negatives(table, column)
        {
            return LevelUnit::plain(name.usual_levels().unwrap_or(if in_decibels {
                Levels::Power
            } else {
                self.usual.kind
            }));
        }
        name.unit
            .filter(|unit| !self.is_imposed || unit.kind == self.usual.kind)
            .unwrap_or(self.usual)
    }

    /// How a column is taken that stands among decibels with neither a unit nor a negative number.
    pub(crate) fn doubt(&self, table: &Table, column: usize, name: &Name) -> Option<Message> {
        let is_open =
            self.usual.kind == Levels::Decibels && !self.is_imposed && name.unit.is_none();
        (is_open && (!self.is_guessed || name.is_linear()) && !has_negatives(table, column)).then(
            || {
                let note = match self.unit_of(table, column, name).kind {
                    Levels::Decibels => text::NOTE_COLUMN_DECIBELS,
                    Levels::Power => text::NOTE_COLUMN_POWER,
                    Levels::Field => text::NOTE_COLUMN_FIELD,
                };
                note.with("name", table.title(column))
            },
        )
    }

    /// The field in each row of a column of levels.
    pub(crate) fn amplitudes(
        &self,
        table: &Table,
        column: usize,
        name: &Name,
    ) -> Result<Vec<f64>, Message> {
        let unit = self.unit_of(table, column, name);
        let levels = numbers(table, column)?;
        if let Some(row) =
            levels.iter().position(|&level| level < 0.0 && unit.kind == Levels::Power)
        {
            return Err(at_line(table.rows[row].line, text::ERROR_NEGATIVE_POWER));
        }
        let is_loss = name.is_loss()
            && unit.kind == Levels::Decibels
            && levels.iter().any(|&level| level > 0.0);
        Ok(levels
            .into_iter()
            .map(|level| unit.amplitude_of(if is_loss { -level } else { level }))
            .collect())
    }

    /// A real or an imaginary part, which is a field whatever the levels are.
    pub(crate) fn parts(
        &self,
        table: &Table,
        column: usize,
        name: &Name,
    ) -> Result<Vec<f64>, Message> {
        let unit =
            name.unit.into_iter().chain([self.usual]).find(|unit| unit.kind == Levels::Field);
        let unit = unit.unwrap_or(LevelUnit::plain(Levels::Field));
        Ok(numbers(table, column)?.into_iter().map(|part| unit.amplitude_of(part)).collect())
    }
}

/// Whether a tenth of the levels are under a hundredth of the peak, yet above zero.
/// A linear pattern's side lobes are, and decibels are not.
fn crowds_above_zero(table: &Table, column: usize) -> bool {
    let levels = numbers(table, column).unwrap_or_default();
    let peak = levels.iter().copied().fold(0.0, f64::max);
    10 * levels.iter().filter(|&&level| level > 0.0 && level < 0.01 * peak).count() > levels.len()
}

pub(crate) fn has_negatives(table: &Table, column: usize) -> bool {
    table.rows.iter().any(|row| matches!(table.number(row, column), Ok(Some(level)) if level < 0.0))
}
