//! Which columns of a table hold its angles and its frequency.

use super::names::{FIGURES_OF_MERIT, Form, Name, mentions};
use crate::formats::fault::at_line;
use crate::formats::repeats::earlier_at_same_place;
use crate::formats::table::{Levels, Row, Table, frequency_in, hertz_in};
use crate::math::bounds;
use crate::texts::{Message, pattern_files as text};
use std::f64::consts::{PI, TAU};

pub(crate) const THETA: &[&str] = &["theta", "θ", "teta", "zenith", "cenit", "cénit", "colatitude"];
const ELEVATION: &[&str] = &["elevation", "elevación", "elevacion", "elev", "el"];
pub(crate) const PHI: &[&str] = &["phi", "φ", "ϕ", "fi"];
const AZIMUTH: &[&str] = &["azimuth", "azimut", "acimut", "azim", "azi", "az"];
const ANGLE: &[&str] =
    &["angle", "ángulo", "angulo", "ang", "deg", "degrees", "grados", "position", "posición"];
const ANGLE_NOUNS: &[&str] = &["angle", "ángulo", "angulo"];
const DEGREES: &[&str] = &["deg", "°", "º", "grad"];
/// Radians may be rounded to two decimals, as 3.14 and 6.28 are.
const ROUNDING: f64 = 0.006;
const HERTZ: &[&str] = &["freq", "frequency", "frecuencia", "frec", "f"];
/// In degrees.
pub(crate) const WIDEST_ANGLE: f64 = 720.0;
/// Spans in degrees, with room for a last sample that overshoots.
pub(crate) const OVER_HALF_TURN: f64 = 181.0;
const OVER_QUARTER_TURN: f64 = 91.0;
/// Even steps differ by less than this share, through rounding.
const EVEN: f64 = 0.02;
pub(crate) const MOST_FREQUENCIES: usize = 2000;

/// The columns, by index.
#[derive(Default)]
pub(crate) struct Axes {
    pub theta: Option<usize>,
    /// `theta` is an elevation.
    pub from_horizon: bool,
    pub phi: Option<usize>,
    /// An angle in a plane that is not named.
    pub turn: Option<usize>,
    pub frequency: Option<usize>,
}

/// The rows at one frequency.
pub(crate) struct Group {
    pub frequency: Option<f64>,
    pub rows: Vec<usize>,
}

pub(crate) fn span(angles: &[f64]) -> f64 {
    bounds(angles.iter().copied()).map_or(0.0, |(low, high)| high - low)
}

/// Angles in the unit of the file.
#[derive(Default)]
pub(crate) struct Written {
    /// It may give the unit.
    pub name: String,
    pub angles: Vec<f64>,
}

impl Written {
    pub(crate) fn read(table: &Table, column: usize) -> Result<Self, Message> {
        let cell = |row: &Row| {
            let angle = table.number(row, column)?.filter(|x| x.abs() <= WIDEST_ANGLE);
            angle.ok_or_else(|| at_line(row.line, text::ERROR_NOT_AN_ANGLE))
        };
        Ok(Self {
            name: table.name(column),
            angles: table.rows.iter().map(cell).collect::<Result<_, _>>()?,
        })
    }

    /// Whether they may be radians: the name does not say degrees, and they lie within 2π of zero.
    fn may_be_radians(&self) -> bool {
        !mentions(&self.name, DEGREES)
            && self.angles.iter().all(|angle| angle.abs() < TAU + ROUNDING)
    }

    fn says_radians(&self) -> bool {
        self.name.contains("rad") && !mentions(&self.name, DEGREES)
    }

    /// Whether they span just π or 2π, or stop one step short of 2π.
    fn spans_radians(&self) -> bool {
        let count = distinct(&self.angles) as f64;
        let span = span(&self.angles);
        let misses = [span - PI, span - TAU, span * count / (count - 1.0) - TAU];
        !mentions(&self.name, DEGREES) && misses.iter().any(|miss| miss.abs() < ROUNDING)
    }
}

/// Where one of a table's angles is in radians, so are the others that can be.
pub(crate) fn to_degrees(lists: &mut [Written], notes: &mut Vec<Message>) {
    let has_radians = lists.iter().any(|list| list.says_radians() || list.spans_radians());
    let mut is_guessed = false;
    for list in
        lists.iter_mut().filter(|list| has_radians && list.angles.iter().any(|&angle| angle != 0.0))
    {
        if list.says_radians() || list.spans_radians() || list.may_be_radians() {
            is_guessed |= !list.says_radians();
            list.angles.iter_mut().for_each(|angle| *angle = angle.to_degrees());
        }
    }
    notes.extend(is_guessed.then(|| text::NOTE_RADIANS.into()));
}

/// Whether a column is named as an angle and holds no levels.
/// One named after θ or φ might be a polarization or a cut, so it must also go in even steps.
pub(crate) fn is_angle(table: &Table, name: &Name, column: usize) -> bool {
    name.may_be_axis()
        && name.form() == Form::Level
        && (name.has_word(ANGLE_NOUNS)
            && name.usual_levels() != Some(Levels::Power)
            && !name.is_linear()
            && !name.text.contains(|c: char| c.is_ascii_digit())
            || is_swept_angle(table, name, column))
}

fn is_swept_angle(table: &Table, name: &Name, column: usize) -> bool {
    let is_named =
        [THETA, PHI, ELEVATION, AZIMUTH, ANGLE].iter().any(|words| name.begins_with(words));
    if !(is_named || name.has_word(ANGLE_NOUNS)) || !name.may_be_axis() || name.is_phase() {
        return false;
    }
    let angles: Vec<f64> =
        table.rows.iter().filter_map(|row| table.number(row, column).ok()?).collect();
    let [first, second, _, ..] = angles[..] else { return false };
    let step = second - first;
    let even = angles
        .windows(2)
        .filter(|pair| (pair[1] - pair[0] - step).abs() < EVEN * step.abs())
        .count();
    2 * even > angles.len() || name.has_word(ANGLE_NOUNS) && angles.is_sorted_by(|a, b| a < b)
}

fn distinct(values: &[f64]) -> usize {
    earlier_at_same_place(values.len(), &[&|row| values[row]])
        .iter()
        .filter(|earlier| earlier.is_none())
        .count()
}

fn distinct_values(table: &Table, column: usize) -> usize {
    let values: Vec<f64> = table
        .rows
        .iter()
        .map(|row| table.number(row, column).ok().flatten().unwrap_or(0.0))
        .collect();
    distinct(&values)
}

impl Axes {
    pub(crate) fn find(
        table: &Table,
        names: &[Name],
        notes: &mut Vec<Message>,
    ) -> Result<Self, Message> {
        let numeric: Vec<usize> =
            (0..names.len()).filter(|&column| table.is_numeric(column)).collect();
        let find = |words: &[&str]| {
            numeric.iter().copied().find(|&i| names[i].begins_with(words) && names[i].may_be_axis())
        };
        let mut axes = Self {
            theta: find(THETA).or(find(ELEVATION)),
            from_horizon: find(THETA).is_none() && find(ELEVATION).is_some(),
            phi: find(PHI).or(find(AZIMUTH)),
            turn: find(ANGLE).filter(|&column| !mentions(&names[column].text, &["ang_", "ang("])),
            frequency: (0..names.len())
                .find(|&i| names[i].begins_with(HERTZ) && names[i].may_be_axis()),
        };
        let has_figures = names.iter().any(|name| mentions(&name.text, FIGURES_OF_MERIT));
        let names_each_row = !table.is_numeric(0)
            && table.rows.windows(2).all(|pair| pair[0].cells[0] != pair[1].cells[0]);
        if has_figures && names_each_row {
            return Err(text::ERROR_ANTENNA_LIST.into());
        }
        match (axes.turn, axes.theta, axes.phi) {
            (None, None, None) => axes.guess(table, names, numeric, notes)?,
            // With nothing else to be the levels, azimuth and elevation name two cuts.
            (Some(_), Some(_), Some(_)) if numeric.len() == 3 => {
                axes = Self { turn: axes.turn, ..Self::default() }
            }
            (Some(_), Some(_), Some(_)) => axes.turn = None,
            (Some(turn), Some(other), None) | (Some(turn), None, Some(other)) => {
                if numeric.len() == 2
                    || distinct_values(table, turn) > distinct_values(table, other)
                {
                    axes = Self {
                        turn: axes.turn,
                        frequency: axes.frequency,
                        ..Self::default()
                    };
                } else {
                    axes.turn = None;
                }
            }
            _ => {}
        }
        Ok(axes)
    }

    /// For a table in which no name says that it is an angle.
    fn guess(
        &mut self,
        table: &Table,
        names: &[Name],
        mut numeric: Vec<usize>,
        notes: &mut Vec<Message>,
    ) -> Result<(), Message> {
        numeric.retain(|&column| Some(column) != self.frequency);
        let is_angle =
            |name: &Name| name.has_angle_unit() && !name.is_phase() && name.form() != Form::Other;
        let in_degrees = numeric.iter().copied().find(|&column| is_angle(&names[column]));
        if numeric.len() < 2 || in_degrees.is_none() && !table.header.is_empty() {
            return Err(text::ERROR_NO_ANGLE_COLUMN.into());
        }
        let first = in_degrees.unwrap_or(numeric[0]);
        self.turn = Some(first);
        if !table.header.is_empty() {
            return Ok(());
        }
        // In a list over the sphere the first angle repeats; in a list of cuts it does not.
        let repeats = table
            .rows
            .iter()
            .filter(|row| row.cells.get(first) == table.rows[0].cells.get(first))
            .count();
        if numeric.len() < 3 || repeats <= 2 || first != numeric[0] {
            notes.push(text::NOTE_NO_HEADER.into());
            return Ok(());
        }
        let goes_around = |column: usize| {
            let mut written = [Written::read(table, column).unwrap_or_default()];
            to_degrees(&mut written, &mut Vec::new());
            is_turn_from_zero(&written[0].angles)
        };
        let [theta, phi] = if goes_around(first) && !goes_around(numeric[1]) {
            [numeric[1], first]
        } else {
            [first, numeric[1]]
        };
        *self = Self { theta: Some(theta), phi: Some(phi), ..Self::default() };
        notes.push(
            text::NOTE_NO_HEADER_SPHERE.with("names", if theta < phi { "θ, φ" } else { "φ, θ" }),
        );
        Ok(())
    }

    pub(crate) fn columns(&self) -> Vec<usize> {
        [self.theta, self.phi, self.turn, self.frequency].into_iter().flatten().collect()
    }

    /// Where a second table begins beside the first, with angles of its own.
    pub(crate) fn second_table(&self, table: &Table, names: &[Name]) -> Option<usize> {
        let axes = self.columns();
        let differs =
            |a: usize, b: usize| table.rows.iter().any(|row| row.cells.get(a) != row.cells.get(b));
        let is_like = |a: &Name, b: &Name| {
            !a.text.is_empty() && a.text == b.text
                || [THETA, PHI, ANGLE]
                    .iter()
                    .any(|words| a.begins_with(words) && b.begins_with(words))
                    && b.unit.is_none()
                    && b.form() != Form::Level
        };
        let last = *axes.iter().max()?;
        (last + 2..names.len()).find(|&column| {
            axes.iter().any(|&axis| is_like(&names[axis], &names[column]) && differs(axis, column))
                || is_swept_angle(table, &names[column], column)
                    && axes.iter().all(|&axis| differs(axis, column))
        })
    }

    /// In the order of the file.
    pub(crate) fn groups(&self, table: &Table) -> Result<Vec<Group>, Message> {
        let Some(column) = self.frequency else {
            return Ok(vec![Group { frequency: None, rows: (0..table.rows.len()).collect() }]);
        };
        let unit = hertz_in(&table.name(column));
        let mut values = Vec::new();
        let mut groups: Vec<Group> = Vec::new();
        for (index, row) in table.rows.iter().enumerate() {
            let cell = row.cells.get(column).map_or("", |cell| cell);
            let with_unit =
                cell.ends_with(['z', 'Z']).then(|| frequency_in(&cell.to_lowercase())).flatten();
            let value = if with_unit.is_some() { with_unit } else { table.number(row, column)? };
            // A sheet may state the frequency only where it changes.
            let known = if value.is_none() {
                groups.len().checked_sub(1)
            } else {
                values.iter().rposition(|other| *other == value)
            };
            match known {
                Some(group) => groups[group].rows.push(index),
                None if groups.len() > MOST_FREQUENCIES => {
                    return Err(text::ERROR_PATTERN_FEW.into());
                }
                None => {
                    let frequency = with_unit.or(value.zip(unit).map(|(value, unit)| value * unit));
                    values.push(value);
                    groups.push(Group {
                        frequency: frequency.filter(|&hertz| hertz > 0.0),
                        rows: vec![index],
                    });
                }
            }
        }
        Ok(groups)
    }
}

/// More than half a turn, and none of it negative: so φ may run, but seldom θ.
fn is_turn_from_zero(angles: &[f64]) -> bool {
    span(angles) > OVER_HALF_TURN && angles.iter().all(|&angle| angle >= 0.0)
}

/// Turns elevations into θ. Those from 0° to 180° at every azimuth would cover the sky twice, so
/// they are θ already.
pub(crate) fn from_zenith(elevations: &mut [f64], azimuths: &[f64], notes: &mut Vec<Message>) {
    if span(azimuths) > OVER_HALF_TURN
        && span(elevations) > OVER_QUARTER_TURN
        && elevations.iter().all(|angle| (0.0..=180.0).contains(angle))
    {
        notes.push(text::NOTE_ELEVATION_IS_THETA.into());
    } else {
        elevations.iter_mut().for_each(|angle| *angle = 90.0 - *angle);
    }
}
