//! A table with one angle across its first row and the other down its first column.

use super::Reader;
use super::angles::{self, PHI, THETA, WIDEST_ANGLE, span};
use super::names::{Name, hertz_in};
use super::scale::{Scale, has_negatives};
use crate::formats::fault::at_line;
use crate::formats::patterns::Set;
use crate::formats::table::Table;
use crate::physics::patterns::{Sample, from_power};
use crate::texts::{Message, message};

/// The numbers across, if the table is a matrix.
pub fn across(table: &Table) -> Option<Vec<f64>> {
    let first = &table.rows[0];
    let has_corner = table.columns() > 3
        && table.rows.len() > 2
        && !matches!(table.number(first, 0), Ok(Some(_)))
        && table.is_numeric(0);
    let numbers =
        (1..table.columns()).map(|column| table.number(first, column).ok().flatten()).collect::<Option<Vec<f64>>>();
    numbers.filter(|across| has_corner && (across.is_sorted() || across.iter().rev().is_sorted()))
}

impl Reader<'_> {
    /// θ across and φ down, unless the corner or the ranges say the opposite.
    pub fn matrix(&mut self, mut across: Vec<f64>) -> Result<Set, Message> {
        let top = self.table.rows.remove(0);
        let corner = top.cells[0].to_lowercase();
        if hertz_in(&corner).is_some()
            || corner.contains("fre")
            || across.iter().any(|angle| angle.abs() > WIDEST_ANGLE)
        {
            return Err(at_line(top.line, "error-matrix-across"));
        }
        let text = format!("{corner} {}", self.table.heading);
        self.table.header.clear();
        let mut down = angles::read(&self.table, 0, &mut self.notes)?;
        let place_of =
            |words: &[&str]| words.iter().filter(|word| **word != "fi").filter_map(|word| text.find(word)).min();
        let has_elevation =
            place_of(THETA).is_none() && (text.contains("elev") || corner.contains("el") && corner.contains("az"));
        let named_down =
            if has_elevation { place_of(&["el"]).zip(place_of(&["az"])) } else { place_of(THETA).zip(place_of(PHI)) };
        let goes_around = |angles: &[f64]| span(angles) > 181.0;
        let theta_down = match named_down {
            Some((theta, phi)) if goes_around(&across) == goes_around(&down) => theta < phi,
            _ => goes_around(&across) && !goes_around(&down),
        };
        self.notes.push(message(if theta_down { "note-matrix-theta-down" } else { "note-matrix-theta-across" }));
        if has_elevation {
            let (elevations, azimuths) = if theta_down { (&mut down, &across) } else { (&mut across, &down) };
            angles::from_zenith(elevations, azimuths, &mut self.notes);
        }

        // The unit may stand in the cells. A title that speaks of losses may mean a cable's.
        let name = Name::read(&format!("{} {}", text.replace('=', " ").replace("loss", ""), self.table.name(1)));
        let is_signed = (1..=across.len()).any(|column| has_negatives(&self.table, column));
        let scale = Scale::new(&name, is_signed, false, self.levels, &mut self.notes);
        let mut rows: Vec<usize> = (0..down.len()).collect();
        self.table.keep_first_sweep(&mut rows, &[&down], &mut self.notes);
        let mut samples = Vec::new();
        for (column, &other) in (1..).zip(&across) {
            let amplitudes = scale.amplitudes(&self.table, column, &name)?;
            for &row in &rows {
                let (theta, phi) = if theta_down { (down[row], other) } else { (other, down[row]) };
                match amplitudes[row] {
                    amplitude if amplitude.is_nan() => self.empty_cells += 1,
                    amplitude => samples.push(Sample { theta, phi, field: from_power(amplitude * amplitude) }),
                }
            }
        }
        self.used = (0..=across.len()).collect();
        self.reference = scale.reference;
        Ok(Set::sphere(name.fixed.frequency, samples, false))
    }
}
