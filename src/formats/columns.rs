//! The numbers of a table's named columns, in the units that its header gives.

use super::fault::at_line;
use super::repeats::{are_another_sweep, earlier_at_same_place};
use super::table::{LevelUnit, Levels, Row, Table, frequency_in, hertz_in, is_comment, is_squared};
use super::text as decoded;
use crate::texts::{Message, common as text, excerpt};
use crate::units::FREQUENCY;
use num_complex::Complex64;

pub(crate) const PHASE: &[&str] = &["phase", "fase", "arg", "pha", "ph"];
pub(crate) const REAL: &[&str] = &["re", "real"];
pub(crate) const IMAGINARY: &[&str] = &["im", "imag"];
/// A column with one of these words tells of something else than its first word does, as `Phase
/// error` and `Z (ohm)` do.
const OTHER_MATTERS: &[&str] = &[
    "err", "toler", "uncert", "incert", "std", "deviat", "desvia", "sigma", "σ", "ohm", "ω",
    "imped",
];
const DELAYS: &[&str] = &["delay", "lag", "retard", "retras"];
/// Frequencies that differ by less than this share are the same one, rounded.
const SAME_FREQUENCY: f64 = 0.005;
/// In dB. Its power is still finite.
const HIGHEST_LEVEL: f64 = 600.0;

pub(crate) struct Columns<'a>(pub Table<'a>);

/// A start of one or two letters must be the whole word.
fn begins(word: &str, starts: &[&str]) -> bool {
    starts
        .iter()
        .any(|start| word == *start || (start.chars().count() > 2 && word.starts_with(start)))
}

impl<'a> Columns<'a> {
    pub(crate) fn read(text: &'a str) -> Result<Self, Message> {
        let table = Table::read(text)?;
        let rows: Vec<&str> = decoded::lines(text)
            .filter(|line| table.passed_over.binary_search(&line.0).is_ok())
            .map(|line| line.1)
            .collect();
        match table.passed_over.iter().zip(rows).find(|(_, row)| !is_comment(row)) {
            Some((&line, _)) => Err(at_line(line, text::ERROR_ROW_OF_WORDS)),
            None => Ok(Self(table)),
        }
    }

    pub(crate) fn has_header(&self) -> bool {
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

    /// Whether a word in a column's name begins with one of these.
    pub(crate) fn mentions(&self, column: usize, starts: &[&str]) -> bool {
        self.words(column).iter().any(|word| begins(word, starts))
    }

    /// The columns that mention one of these, those whose names say least besides coming first.
    pub(crate) fn named(&self, starts: &[&str]) -> Vec<usize> {
        let is_named = |&column: &usize| {
            self.mentions(column, starts) && !self.mentions(column, OTHER_MATTERS)
        };
        let other_letters = |&column: &usize| {
            let name = self.0.name(column);
            let words =
                name.split(['(', '[']).next().unwrap_or("").split(|c: char| !c.is_alphanumeric());
            words.filter(|word| !begins(word, starts)).map(str::len).sum::<usize>() as f64
        };
        crate::math::sorted_by((0..self.0.header.len()).filter(is_named).collect(), &other_letters)
    }

    /// By name; or, in a table with no header, the column at `place` if there is one.
    pub(crate) fn find(&self, starts: &[&str], place: usize) -> Option<usize> {
        if self.has_header() {
            self.named(starts).first().copied()
        } else {
            Some(place).filter(|&place| place < self.0.columns())
        }
    }

    pub(crate) fn require(&self, starts: &[&str], place: usize) -> Result<usize, Message> {
        self.find(starts, place).ok_or_else(|| {
            let why = text::ERROR_MISSING_COLUMN.with("name", starts[0]);
            if self.has_header() { at_line(self.0.header_line, why) } else { why }
        })
    }

    pub(crate) fn says(&self, column: usize, units: &[&str]) -> bool {
        self.words(column).iter().any(|word| units.contains(&word.as_str()))
    }

    fn unknown_unit(&self, column: usize, unit: &str, known: &str) -> Message {
        let why =
            text::ERROR_UNIT.with("unit", excerpt(unit)).with("quantity", self.0.title(column));
        at_line(self.0.header_line.max(1), why.with("units", known))
    }

    /// What stands in the last brackets of a column's name.
    fn bracketed(&self, column: usize) -> String {
        let name = self.0.name(column);
        name.rsplit_once(['(', '['])
            .map_or("", |parts| parts.1.trim_matches([')', ']', ' ', '-', '—']))
            .into()
    }

    /// The metres in a column's unit, if its cells or its header name one.
    /// Anything else in brackets is refused.
    pub(crate) fn length_unit(
        &self,
        column: usize,
        wavelength: f64,
    ) -> Result<Option<f64>, Message> {
        let units: [(&[&str], f64); 10] = [
            (&["nm", "nanom"], 1e-9),
            (&["µm", "μm", "um", "micr"], 1e-6),
            (&["mm", "millim", "milím", "milim"], 1e-3),
            (&["cm", "centim", "centím"], 1e-2),
            (&["km", "kilom", "kilóm"], 1e3),
            (&["m", "metre", "meter", "metro"], 1.0),
            (&["ft", "feet", "foot", "pies"], 0.3048),
            (&["λ", "λ0", "λ₀", "lambda", "wavelength", "wl", "onda"], wavelength),
            (&["mil", "thou"], 25.4e-6),
            // Last, since "x in wavelengths" is no inch.
            (&["in", "inch", "pulg"], 0.0254),
        ];
        let bracketed = self.bracketed(column);
        // Miles and milliradians begin as mils do.
        let is_miles = self.mentions(column, &["mile", "milla", "millir"]);
        // A factor, as in λ/2, makes another unit.
        let has_factor = bracketed.contains(|c: char| ('1'..='9').contains(&c));
        let in_cells = units.iter().find(|unit| begins(self.0.cell_unit(column), unit.0));
        let in_name = units
            .iter()
            .find(|unit| self.mentions(column, unit.0))
            .filter(|_| !has_factor && !is_miles);
        match in_cells.or(in_name) {
            None if !["", "x", "y", "z"].contains(&bracketed.as_str()) => {
                Err(self.unknown_unit(column, &bracketed, "µm, mm, cm, m, mil, in, ft, λ"))
            }
            unit => Ok(unit.map(|unit| unit.1)),
        }
    }

    /// The radians in a column's unit, which is degrees unless its header says otherwise.
    pub(crate) fn angle_unit(&self, column: usize) -> f64 {
        if self.says(column, &["rad", "radians", "radianes"]) { 1.0 } else { 1f64.to_radians() }
    }

    /// As its cells or its header give it.
    pub(crate) fn level_unit(&self, column: usize) -> Option<LevelUnit> {
        LevelUnit::named(&self.0.name(column))
    }

    /// Whether a column's name or unit is that of a phase.
    pub(crate) fn is_phase(&self, column: usize) -> bool {
        self.mentions(column, PHASE)
            || self.says(column, &["deg", "rad", "grados"])
            || self.0.name(column).contains('°')
    }

    pub(crate) fn frequency_column(&self) -> Option<usize> {
        let is_frequency = |&column: &usize| {
            self.mentions(column, &["freq", "frec"])
                || self.says(column, &["f"]) && hertz_in(&self.0.name(column)).is_some()
        };
        (0..self.0.header.len()).find(is_frequency)
    }

    /// In hertz, for each row.
    /// One with no unit is taken in whichever of Hz, kHz, MHz and GHz is nearest `wanted`.
    fn frequencies(&self, column: usize, wanted: f64) -> Vec<f64> {
        let unit = hertz_in(&self.0.name(column));
        let mut last = f64::NAN;
        let frequency = |row: &Row| {
            let number = self.0.number(row, column).ok().flatten();
            let plain = number.map(|x| {
                x * unit.unwrap_or_else(|| 1e3f64.powf(((wanted / x).log10() / 3.0).round()))
            });
            // A sheet may state the frequency only where it changes.
            last = plain
                .or_else(|| frequency_in(&row.cells.get(column)?.to_lowercase()))
                .unwrap_or(last);
            last
        };
        self.0.rows.iter().map(frequency).collect()
    }

    /// Of sweeps over `places` at several frequencies, leaves the one nearest `wanted`.
    /// Warns if the table's frequency, in a column or in its title, is another.
    pub(crate) fn keep_frequency(
        &mut self,
        places: &[usize],
        wanted: f64,
        notes: &mut Vec<Message>,
    ) -> Result<(), Message> {
        let heading = &self.0.heading;
        let mut stated = heading
            .find("freq")
            .or(heading.find("frec"))
            .and_then(|at| frequency_in(&heading[at..]));
        if let Some(column) = self.frequency_column() {
            let all = self.frequencies(column, wanted);
            let is_nearer = |a: f64, b: f64| (a - wanted).abs() < (b - wanted).abs();
            let nearest = all
                .iter()
                .fold(f64::INFINITY, |best, &next| if is_nearer(next, best) { next } else { best });
            stated = Some(nearest).filter(|hertz| hertz.is_finite());
            let kept: Vec<usize> = (0..all.len()).filter(|&row| all[row] == nearest).collect();
            let first = self.numbers(places[0])?;
            let second = self.numbers(places[1])?;
            let earlier =
                earlier_at_same_place(all.len(), &[&|row| first[row], &|row| second[row]]);
            // Elements may each have a frequency of their own, which is no sweep.
            let covers_places =
                2 * kept.len() > earlier.iter().filter(|first| first.is_none()).count();
            if kept.len() < all.len() && covers_places && are_another_sweep(&earlier) {
                notes.push(text::NOTE_NEAREST_SWEEP.with("found", FREQUENCY.of(nearest)));
                self.0.keep_rows(&kept);
            }
        }
        if let Some(stated) = stated.filter(|stated| (stated / wanted - 1.0).abs() > SAME_FREQUENCY)
        {
            notes.push(
                text::WARNING_TABLE_FREQUENCY
                    .with("found", FREQUENCY.of(stated))
                    .with("wanted", FREQUENCY.of(wanted)),
            );
        }
        Ok(())
    }

    /// Leaves the rows of the first value of a variable, where the table lists its `places` for
    /// each of several.
    pub(crate) fn keep_first_value(
        &mut self,
        places: &[usize],
        used: &[usize],
        notes: &mut Vec<Message>,
    ) -> Result<(), Message> {
        let places: Vec<Vec<f64>> =
            places.iter().map(|&column| self.numbers(column)).collect::<Result<_, _>>()?;
        let variables: Vec<usize> =
            (0..self.0.columns()).filter(|column| !used.contains(column)).collect();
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

    pub(crate) fn numbers(&self, column: usize) -> Result<Vec<f64>, Message> {
        let number = |row: &Row| {
            let found = self.0.number(row, column)?.filter(|x| x.abs() < 1e30);
            found
                .ok_or_else(|| at_line(row.line, text::ERROR_EMPTY_CELL.with("column", column + 1)))
        };
        self.0.rows.iter().map(number).collect()
    }

    /// A field's amplitudes, from fields, powers or decibels.
    /// They are in units of the column `base`, whose unit also serves where this one has none.
    pub(crate) fn amplitudes(&self, column: usize, base: usize) -> Result<Vec<f64>, Message> {
        let named_power =
            self.says(column, &["power", "potencia"]) || is_squared(&self.0.name(column));
        let plain = LevelUnit::plain(if named_power { Levels::Power } else { Levels::Field });
        let base = self.level_unit(base);
        let mut unit = self.level_unit(column).or(base).unwrap_or(plain);
        unit.power /= base.unwrap_or(unit).power;
        let numbers = self.numbers(column)?;
        let is_impossible = |&x: &f64| {
            unit.kind == Levels::Decibels && x > HIGHEST_LEVEL
                || unit.kind == Levels::Power && x < 0.0
        };
        match numbers.iter().position(is_impossible) {
            Some(row) => Err(at_line(
                self.0.rows[row].line,
                text::ERROR_EMPTY_CELL.with("column", column + 1),
            )),
            None => Ok(numbers.into_iter().map(|x| unit.amplitude_of(x)).collect()),
        }
    }

    /// An absent column stands for a phase of 0, and a delay for a negative phase.
    pub(crate) fn phasors(
        &self,
        sizes: Vec<f64>,
        phase: Option<usize>,
        notes: &mut Vec<Message>,
    ) -> Result<Vec<Complex64>, Message> {
        let (angles, unit) = match phase {
            Some(column)
                if self.says(
                    column,
                    &["ps", "ns", "mm", "λ", "cycles", "turns", "ciclos", "vueltas"],
                ) =>
            {
                return Err(self.unknown_unit(column, &self.bracketed(column), "deg, rad"));
            }
            Some(column) if self.mentions(column, DELAYS) => {
                notes.push(text::NOTE_PHASE_DELAY.with("name", self.0.title(column)));
                (self.numbers(column)?, -self.angle_unit(column))
            }
            Some(column) => (self.numbers(column)?, self.angle_unit(column)),
            None => (vec![0.0; sizes.len()], 1.0),
        };
        Ok(sizes
            .into_iter()
            .zip(angles)
            .map(|(size, angle)| Complex64::from_polar(size, angle * unit))
            .collect())
    }

    /// In units of the column `base`.
    pub(crate) fn complex(
        &self,
        real: usize,
        imaginary: usize,
        base: usize,
    ) -> Result<Vec<Complex64>, Message> {
        let parts = self.amplitudes(real, base)?.into_iter().zip(self.amplitudes(imaginary, base)?);
        Ok(parts.map(|(re, im)| Complex64::new(re, im)).collect())
    }
}
