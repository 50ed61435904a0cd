//! The numbers of a table's named columns, in the units that its header gives.

use super::fault::at_line;
use super::table::{LevelUnit, Levels, Row, Table, is_comment};
use super::text;
use crate::texts::{Message, message};
use num_complex::Complex64;

pub const PHASE: &[&str] = &["phase", "fase", "arg", "pha", "ph"];
pub const REAL: &[&str] = &["re", "real"];
pub const IMAGINARY: &[&str] = &["im", "imag"];
/// In dB. Its power is still finite.
const HIGHEST_LEVEL: f64 = 600.0;

pub struct Columns<'a>(pub Table<'a>);

impl<'a> Columns<'a> {
    pub fn read(text: &'a str) -> Result<Self, Message> {
        let table = Table::read(text)?;
        let rows: Vec<&str> = text::lines(text)
            .filter(|line| table.passed_over.binary_search(&line.0).is_ok())
            .map(|line| line.1)
            .collect();
        match table.passed_over.iter().zip(rows).find(|own| !is_comment(own.1)) {
            Some((&line, _)) => Err(at_line(line, "error-row-of-words")),
            None => Ok(Self(table)),
        }
    }

    pub fn has_header(&self) -> bool {
        !self.0.header.is_empty()
    }

    fn words(&self, column: usize) -> Vec<String> {
        self.0
            .name(column)
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .map(Into::into)
            .collect()
    }

    /// Whether a word in a column's name begins with one of these. A word of one or two letters must match whole.
    pub fn mentions(&self, column: usize, starts: &[&str]) -> bool {
        let fits = |word: &String| {
            starts.iter().any(|start| word == start || (start.chars().count() > 2 && word.starts_with(start)))
        };
        self.words(column).iter().any(fits)
    }

    /// The columns that mention one of these.
    pub fn named(&self, starts: &[&str]) -> Vec<usize> {
        (0..self.0.header.len()).filter(|&column| self.mentions(column, starts)).collect()
    }

    /// By name; or, in a table with no header, the column at `place` if there is one.
    pub fn find(&self, starts: &[&str], place: usize) -> Option<usize> {
        if self.has_header() {
            self.named(starts).first().copied()
        } else {
            Some(place).filter(|&place| place < self.0.columns())
        }
    }

    pub fn require(&self, starts: &[&str], place: usize) -> Result<usize, Message> {
        self.find(starts, place).ok_or_else(|| {
            let why = message("error-missing-column").with("name", starts[0]);
            if self.has_header() { at_line(self.0.header_line, why) } else { why }
        })
    }

    pub fn says(&self, column: usize, units: &[&str]) -> bool {
        self.words(column).iter().any(|word| units.contains(&word.as_str()))
    }

    /// The metres in a column's unit, if its cells or its header name one.
    pub fn length_unit(&self, column: usize, wavelength: f64) -> Option<f64> {
        let units: [(&[&str], f64); 7] = [
            (&["µm", "μm", "um"], 1e-6),
            (&["mm"], 1e-3),
            (&["cm"], 1e-2),
            (&["m", "metres", "meters", "metros"], 1.0),
            (&["ft"], 0.3048),
            (&["λ", "lambda", "wavelengths", "wavelength", "wl"], wavelength),
            // Last, since "x in wavelengths" is no inch.
            (&["in", "inch", "inches"], 0.0254),
        ];
        let in_cells = units.iter().find(|unit| unit.0.contains(&self.0.cell_unit(column)));
        in_cells.or(units.iter().find(|unit| self.says(column, unit.0))).map(|unit| unit.1)
    }

    /// The radians in a column's unit, which is degrees unless its header says otherwise.
    pub fn angle_unit(&self, column: usize) -> f64 {
        if self.says(column, &["rad", "radians", "radianes"]) { 1.0 } else { 1f64.to_radians() }
    }

    /// As its cells or its header give it.
    pub fn level_unit(&self, column: usize) -> Option<LevelUnit> {
        LevelUnit::named(&self.0.name(column))
    }

    /// Whether a column's name or unit is that of a phase.
    pub fn is_phase(&self, column: usize) -> bool {
        self.mentions(column, PHASE)
            || self.says(column, &["deg", "rad", "grados"])
            || self.0.name(column).contains('°')
    }

    /// Leaves the rows of the first value of a variable, where the table lists its `places` for each of several.
    pub fn keep_first_value(
        &mut self,
        places: &[usize],
        used: &[usize],
        notes: &mut Vec<Message>,
    ) -> Result<(), Message> {
        let places: Vec<Vec<f64>> = places.iter().map(|&column| self.numbers(column)).collect::<Result<_, _>>()?;
        let variables: Vec<usize> = (0..self.0.columns()).filter(|column| !used.contains(column)).collect();
        if !variables.is_empty() {
            let mut rows = (0..self.0.rows.len()).collect();
            self.0.keep_first_value(
                &mut rows,
                &places.iter().map(Vec::as_slice).collect::<Vec<_>>(),
                &variables,
                notes,
            );
            self.0.keep_rows(&rows);
        }
        Ok(())
    }

    pub fn numbers(&self, column: usize) -> Result<Vec<f64>, Message> {
        let number = |row: &Row| {
            let found = self.0.number(row, column)?.filter(|x| x.abs() < 1e30);
            found.ok_or_else(|| at_line(row.line, message("error-empty-cell").with("column", column + 1)))
        };
        self.0.rows.iter().map(number).collect()
    }

    /// A field's amplitudes, from fields, powers or decibels. They are in units of the column `base`, whose unit also
    /// serves where this one has none.
    pub fn amplitudes(&self, column: usize, base: usize) -> Result<Vec<f64>, Message> {
        let named_power = self.says(column, &["power", "potencia"]);
        let plain = LevelUnit::plain(if named_power { Levels::Power } else { Levels::Field });
        let base = self.level_unit(base);
        let mut unit = self.level_unit(column).or(base).unwrap_or(plain);
        unit.power /= base.unwrap_or(unit).power;
        let numbers = self.numbers(column)?;
        let is_impossible =
            |&x: &f64| unit.kind == Levels::Decibels && x > HIGHEST_LEVEL || unit.kind == Levels::Power && x < 0.0;
        match numbers.iter().position(is_impossible) {
            Some(row) => Err(at_line(self.0.rows[row].line, message("error-empty-cell").with("column", column + 1))),
            None => Ok(numbers.into_iter().map(|x| unit.amplitude_of(x)).collect()),
        }
    }

    /// An absent column stands for a phase of 0.
    pub fn phasors(&self, sizes: Vec<f64>, phase: Option<usize>) -> Result<Vec<Complex64>, Message> {
        let (angles, unit) = match phase {
            Some(column) => (self.numbers(column)?, self.angle_unit(column)),
            None => (vec![0.0; sizes.len()], 1.0),
        };
        Ok(sizes.into_iter().zip(angles).map(|(size, angle)| Complex64::from_polar(size, angle * unit)).collect())
    }

    /// In units of the column `base`.
    pub fn complex(&self, real: usize, imaginary: usize, base: usize) -> Result<Vec<Complex64>, Message> {
        let parts = self.amplitudes(real, base)?.into_iter().zip(self.amplitudes(imaginary, base)?);
        Ok(parts.map(|(re, im)| Complex64::new(re, im)).collect())
    }
}
