//! A table with one angle across its first row and the other down its first column.

use super::Reader;
use super::angles::{self, OVER_HALF_TURN, PHI, THETA, WIDEST_ANGLE, Written, span};
use super::names::Name;
use super::scale::{Scale, has_negatives};
use crate::formats::fault::at_line;
use crate::formats::numbers::number;
use crate::formats::patterns::Set;
use crate::formats::table::{Table, hertz_in};
use crate::physics::patterns::{Sample, from_power};
use crate::texts::{Message, pattern_files as text};

/// In degrees. Numbers in a header that span less may count runs or samples.
const LEAST_SPAN: f64 = 90.0;

fn is_ordered(angles: &[f64]) -> bool {
    angles.is_sorted() || angles.iter().rev().is_sorted()
}

/// The numbers across, if the table is a matrix.
pub(crate) fn across(table: &Table) -> Option<Vec<f64>> {
    in_first_row(table).or_else(|| in_header(table))
}

/// The angles are in the header when names such as Max follow them.
fn in_header(table: &Table) -> Option<Vec<f64>> {
    let angle =
        |name: &String| number(name.trim_end_matches("deg").trim_end_matches(['°', 'º', ' ']));
    let across: Vec<f64> = table.header.iter().skip(1).map_while(angle).collect();
    let are_angles =
        span(&across) >= LEAST_SPAN && across.iter().all(|angle| angle.abs() <= WIDEST_ANGLE);
    (across.len() > 2 && are_angles && is_ordered(&across) && table.is_numeric(0)).then_some(across)
}

fn in_first_row(table: &Table) -> Option<Vec<f64>> {
    let first = &table.rows[0];
    let has_corner = table.columns() > 3
        && table.rows.len() > 2
        && !matches!(table.number(first, 0), Ok(Some(_)))
        && table.is_numeric(0);
    let numbers = (1..table.columns())
        .map(|column| table.number(first, column).ok().flatten())
        .collect::<Option<Vec<f64>>>();
    numbers.filter(|across| has_corner && is_ordered(across))
}

impl Reader<'_> {
    /// θ across and φ down, unless the corner or the ranges say the opposite.
    pub(crate) fn matrix(&mut self, across: Vec<f64>) -> Result<Set, Message> {
        let (line, corner) = if in_first_row(&self.table).is_some() {
            let top = self.table.rows.remove(0);
            (top.line, top.cells[0].to_lowercase())
        } else {
            (self.table.header_line, self.table.header[0].to_lowercase())
        };
        if hertz_in(&corner).is_some()
            || corner.contains("fre")
            || across.iter().any(|angle| angle.abs() > WIDEST_ANGLE)
        {
            return Err(at_line(line, text::ERROR_MATRIX_ACROSS));
        }
        let text = format!("{corner} {}", self.table.heading);
        self.table.header.iter_mut().take(across.len() + 1).for_each(String::clear);
        let mut written =
            [Written::read(&self.table, 0)?, Written { name: self.table.name(1), angles: across }];
        angles::to_degrees(&mut written, &mut self.notes);
        let [mut down, mut across] = written.map(|written| written.angles);
        let place_of = |words: &[&str]| {
            words.iter().filter(|word| **word != "fi").filter_map(|word| text.find(word)).min()
        };
        let has_elevation = place_of(THETA).is_none()
            && (text.contains("elev") || corner.contains("el") && corner.contains("az"));
        let named_down = if has_elevation {
            place_of(&["el"]).zip(place_of(&["az"]))
        } else {
            place_of(THETA).zip(place_of(PHI))
        };
        let goes_around = |angles: &[f64]| span(angles) > OVER_HALF_TURN;
        let theta_down = match named_down {
            Some((theta, phi)) if goes_around(&across) == goes_around(&down) => theta < phi,
            _ => goes_around(&across) && !goes_around(&down),
        };
        self.notes.push(Message::from(if theta_down {
            text::NOTE_MATRIX_THETA_DOWN
        } else {
            text::NOTE_MATRIX_THETA_ACROSS
        }));
        if has_elevation {
            let (elevations, azimuths) =
                if theta_down { (&mut down, &across) } else { (&mut across, &down) };
            angles::from_zenith(elevations, azimuths, &mut self.notes);
        }

        // The unit may stand in the cells. A title that speaks of losses may mean a cable's.
        let name = Name::read(&format!(
            "{} {}",
            text.replace('=', " ").replace("loss", ""),
            self.table.name(1)
        ));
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
                    amplitude => samples.push(Sample {
                        theta,
                        phi,
                        field: from_power(amplitude * amplitude),
                    }),
                }
            }
        }
        self.used = (0..=across.len()).collect();
        self.reference = scale.reference;
        Ok(Set::sphere(name.fixed.frequency, samples, false))
    }
}
