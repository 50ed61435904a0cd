//! Patterns in plain tables: from HFSS, MMANA, a spreadsheet, a range or a lab notebook.

mod angles;
mod choice;
mod matrix;
mod names;
mod scale;

use super::{Data, Levels, PatternFile, Reference, Set};
use crate::formats::fault::at_line;
use crate::formats::table::Table;
use crate::physics::far_field::Field;
use crate::physics::patterns::{Curve, Sample, from_power};
use crate::texts::{Message, pattern_files as text};
use angles::{Axes, Written};
use choice::{Component, Series};
use names::{Name, Rank, mentions};
use num_complex::Complex64;
use scale::Scale;

struct Reader<'a> {
    table: Table<'a>,
    levels: Option<Levels>,
    notes: Vec<Message>,
    reference: Reference,
    /// The columns that were read.
    used: Vec<usize>,
    empty_cells: usize,
}

/// In degrees, for each row. A list is empty if the table has no such column.
struct Angles {
    theta: Vec<f64>,
    phi: Vec<f64>,
    turn: Vec<f64>,
}

/// A series with its numbers, for each row.
struct Values<'a> {
    name: &'a Name,
    title: String,
    /// NaN where a cell is empty.
    powers: Vec<f64>,
    /// Eθ and Eφ. Empty without phases.
    fields: Vec<Field>,
}

impl Angles {
    fn lists(&self) -> Vec<&[f64]> {
        [&self.turn[..], &self.theta, &self.phi]
            .into_iter()
            .filter(|list| !list.is_empty())
            .collect()
    }
}

impl Values<'_> {
    fn sample(&self, angles: &Angles, row: usize) -> Sample {
        let theta = angles.theta.get(row).copied().or(self.name.fixed.theta).unwrap_or(0.0);
        let phi = angles.phi.get(row).copied().or(self.name.fixed.phi).unwrap_or(0.0);
        let power = self.powers[row];
        let phased = self.fields.get(row).filter(|field| field.gain() > 0.0);
        let field = phased.map_or(from_power(power), |field| {
            field.turned(phi.to_radians()) * (power / field.gain()).sqrt()
        });
        Sample { theta, phi, field }
    }

    fn known(&self, rows: &[usize]) -> Vec<usize> {
        rows.iter().copied().filter(|&row| !self.powers[row].is_nan()).collect()
    }
}

fn sphere(frequency: Option<f64>, series: &[&Values], angles: &Angles, rows: &[usize]) -> Set {
    let mut samples = Vec::new();
    for values in series {
        samples.extend(values.known(rows).into_iter().map(|row| values.sample(angles, row)));
    }
    Set::sphere(frequency, samples, series.iter().all(|values| !values.fields.is_empty()))
}

fn cuts(frequency: Option<f64>, series: &[&Values], angles: &[f64], rows: &[usize]) -> Set {
    let mut peak: f64 = 0.0;
    let mut cuts = Vec::new();
    for values in series {
        let points: Vec<[f64; 2]> =
            values.known(rows).into_iter().map(|row| [angles[row], values.powers[row]]).collect();
        peak = points.iter().map(|point| point[1]).fold(peak, f64::max);
        cuts.push((values.title.clone(), Curve::from_samples(points)));
    }
    Set { frequency, peak, data: Data::Cuts(cuts) }
}

impl Reader<'_> {
    fn phasors(
        &self,
        scale: &Scale,
        names: &[Name],
        part: Component,
        with_phase: bool,
    ) -> Result<Vec<Complex64>, Message> {
        let table = &self.table;
        if let Some(column) = part.imaginary {
            let reals = scale.parts(table, part.column, part.name)?;
            let unit_giver = if names[column].unit.is_some() { &names[column] } else { part.name };
            return Ok(reals
                .into_iter()
                .zip(scale.parts(table, column, unit_giver)?)
                .map(|(re, im)| Complex64::new(re, im))
                .collect());
        }
        let sizes = scale.amplitudes(table, part.column, part.name)?;
        let Some(column) = part.phase.filter(|_| with_phase) else {
            return Ok(sizes.into_iter().map(Complex64::from).collect());
        };
        let in_radians = names[column].text.contains("rad") && !names[column].text.contains("grad");
        let unit = if in_radians { 1.0 } else { 1f64.to_radians() };
        Ok(sizes
            .into_iter()
            .zip(scale::numbers(table, column)?)
            .map(|(size, phase)| Complex64::from_polar(size, phase * unit))
            .collect())
    }

    fn values<'n>(
        &mut self,
        scale: &Scale,
        names: &[Name],
        series: &Series<'n>,
    ) -> Result<Values<'n>, Message> {
        let mut powers = vec![0.0; self.table.rows.len()];
        for &part in &series.parts {
            for (power, field) in powers.iter_mut().zip(self.phasors(scale, names, part, false)?) {
                *power += field.norm_sqr();
            }
        }
        let mut fields = Vec::new();
        if let Some([theta, phi]) = series.fields {
            let pairs = self
                .phasors(scale, names, theta, true)?
                .into_iter()
                .zip(self.phasors(scale, names, phi, true)?);
            fields.extend(pairs.map(|(x, y)| Field { x, y }));
        }
        if series.parts.len() == 2 && series.parts[0].imaginary.is_none() {
            self.notes.push(text::NOTE_PARTS_ADDED.into());
        }
        self.empty_cells += powers.iter().filter(|power| power.is_nan()).count();
        self.used.extend(series.columns());
        let titles: Vec<String> =
            series.parts.iter().map(|part| self.table.title(part.column)).collect();
        Ok(Values {
            name: series.name(),
            title: titles.join(" + "),
            powers,
            fields,
        })
    }

    fn read_series<'n>(
        &mut self,
        names: &[Name],
        series: &[Series<'n>],
    ) -> Result<Vec<Values<'n>>, Message> {
        let parts = || series.iter().flat_map(|series| &series.parts);
        let leader = parts()
            .find(|part| part.name.unit.is_some())
            .or(parts().next())
            .ok_or(text::ERROR_NO_LEVEL_COLUMN)?;
        let is_signed = leader.name.unit.is_none()
            && parts().any(|part| scale::has_negatives(&self.table, part.column));
        let scale = Scale::new(
            leader.name,
            is_signed,
            leader.imaginary.is_some(),
            self.levels,
            &mut self.notes,
        );
        self.reference = scale.reference;
        let mut levels = parts().filter(|part| part.imaginary.is_none());
        self.notes.extend(levels.find_map(|part| scale.doubt(&self.table, part.column, part.name)));
        series.iter().map(|series| self.values(&scale, names, series)).collect()
    }

    /// Leaves one sweep of the angles among `rows`. `first` is the leading series.
    fn keep_one_sweep(
        &mut self,
        rows: &mut Vec<usize>,
        angles: &Angles,
        names: &[Name],
        first: &Values,
    ) {
        let is_variable = |&column: &usize| {
            !self.used.contains(&column)
                && (names[column].rank() < Rank::Level
                    || !self.table.is_numeric(column)
                    || names[column].form() == names::Form::Other)
        };
        let variables: Vec<usize> = (0..names.len()).filter(is_variable).collect();
        self.table.keep_first_value(rows, &angles.lists(), &variables, &mut self.notes);
        let repeated = self.table.keep_first_sweep(rows, &angles.lists(), &mut self.notes);
        if let Some([again, _]) =
            repeated.filter(|&[again, before]| first.powers[again] != first.powers[before])
        {
            self.notes.push(at_line(self.table.rows[again].line, text::NOTE_AVERAGED));
        }
    }

    fn columns(&mut self) -> Result<Vec<Set>, Message> {
        let table = &self.table;
        let names: Vec<Name> =
            (0..table.columns()).map(|column| Name::read(&table.name(column))).collect();
        if (0..names.len()).any(|column| mentions(&table.name(column), &["iwave", "rcs"])) {
            return Err(text::ERROR_SCATTERED_FIELD.into());
        }
        let axes = Axes::find(table, &names, &mut self.notes)?;
        self.used = axes.columns();
        let end = axes.second_table(table, &names).unwrap_or(names.len());
        let may_be_level = |column: usize| {
            table.is_numeric(column) && !angles::is_angle(table, &names[column], column)
        };
        let free: Vec<usize> = (0..end)
            .filter(|column| !self.used.contains(column) && may_be_level(*column))
            .collect();
        let components = choice::components(table, &names, &free);

        let is_placed = |name: &Name| {
            (axes.theta.is_some() || name.fixed.theta.is_some())
                && (axes.phi.is_some() || name.fixed.phi.is_some())
        };
        let mut on_sphere = components.iter().all(|part| is_placed(part.name));
        let mut frequencies: Vec<Option<f64>> = Vec::new();
        let mut series = Vec::new();
        for frequency in components.iter().map(|part| part.name.fixed.frequency) {
            if !frequencies.contains(&frequency) {
                frequencies.push(frequency);
                let here: Vec<Component> = components
                    .iter()
                    .copied()
                    .filter(|part| part.name.fixed.frequency == frequency)
                    .collect();
                series.extend(if on_sphere {
                    choice::on_sphere(table, &here)
                } else {
                    choice::as_cuts(&here)
                });
            }
        }
        // One cut over θ is taken to lie in the xz plane.
        on_sphere |=
            axes.theta.is_some() && !axes.from_horizon && series.len() == frequencies.len();

        let read = |column: Option<usize>| {
            column.map_or(Ok(Written::default()), |column| Written::read(table, column))
        };
        let mut written = [read(axes.theta)?, read(axes.phi)?, read(axes.turn)?];
        angles::to_degrees(&mut written, &mut self.notes);
        let [theta, phi, turn] = written.map(|list| list.angles);
        let mut angles = Angles { theta, phi, turn };
        if axes.from_horizon && on_sphere {
            angles::from_zenith(&mut angles.theta, &angles.phi, &mut self.notes);
        }
        let groups = axes.groups(table)?;
        if groups.len() * frequencies.len() > angles::MOST_FREQUENCIES {
            return Err(text::ERROR_TABLE_TOO_LARGE.with("most", angles::MOST_FREQUENCIES));
        }
        let values = self.read_series(&names, &series)?;
        let mut sets = Vec::new();
        for mut group in groups {
            self.keep_one_sweep(&mut group.rows, &angles, &names, &values[0]);
            for &named in &frequencies {
                let here: Vec<&Values> =
                    values.iter().filter(|series| series.name.fixed.frequency == named).collect();
                let frequency = named.or(group.frequency);
                sets.push(match on_sphere {
                    true => sphere(frequency, &here, &angles, &group.rows),
                    false => cuts(frequency, &here, angles.lists()[0], &group.rows),
                });
            }
        }
        Ok(sets)
    }
}

pub(super) fn read(text: &str, levels: Option<Levels>) -> Result<PatternFile, Message> {
    let table = Table::read(text)?;
    let mut reader = Reader {
        table,
        levels,
        notes: Vec::new(),
        reference: Reference::Relative,
        used: Vec::new(),
        empty_cells: 0,
    };
    let sets = match matrix::across(&reader.table) {
        Some(across) => vec![reader.matrix(across)?],
        None => reader.columns()?,
    };
    let Reader { table, mut notes, reference, used, empty_cells, .. } = reader;
    notes.extend((empty_cells > 0).then(|| text::NOTE_EMPTY_CELLS.with("count", empty_cells)));
    notes.extend(table.unused(&used));
    let is_mmana = table.name(0).starts_with("zenith") && table.name(2).starts_with("vert");
    Ok(PatternFile {
        format: if is_mmana { "MMANA" } else { "CSV" },
        sets,
        reference,
        notes,
    })
}
