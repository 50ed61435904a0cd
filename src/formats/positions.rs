//! A table of an array's elements: x and y, and optionally z, amplitude and phase.

use super::columns::{Columns, IMAGINARY, PHASE, REAL};
use super::fault::at_line;
use super::repeats::earlier_at_same_place;
use super::table::Levels;
use super::text as decoded;
use crate::math::bounds;
use crate::physics::Vec3;
use crate::physics::arrays::Site;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::texts::{Message, planar_array as text};
use num_complex::Complex64;

const AMPLITUDE: &[&str] =
    &["amp", "mag", "weight", "peso", "level", "nivel", "módulo", "modulo", "abs"];
const OTHER_AMPLITUDE: &[&str] =
    &["excita", "current", "corriente", "voltage", "tensión", "taper", "power", "potencia"];
const ATTENUATION: &[&str] = &["atten", "atenu"];

/// The columns that give the excitation.
enum Weights {
    Polar { amplitude: Option<usize>, phase: Option<usize> },
    Cartesian { real: usize, imaginary: usize },
}

impl Weights {
    /// `first` is where they begin in a table with no header.
    fn find(table: &Columns, first: usize) -> Self {
        let phase = table.find(PHASE, first + 1);
        if !table.has_header() {
            return Self::Polar { amplitude: table.find(AMPLITUDE, first), phase };
        } else if let (Some(&real), Some(&imaginary)) =
            (table.named(REAL).first(), table.named(IMAGINARY).first())
        {
            return Self::Cartesian { real, imaginary };
        }
        let mut candidates = [AMPLITUDE, OTHER_AMPLITUDE, ATTENUATION]
            .into_iter()
            .flat_map(|words| table.named(words));
        Self::Polar {
            amplitude: candidates.find(|&column| !table.is_phase(column)),
            phase,
        }
    }

    fn columns(&self) -> Vec<usize> {
        match *self {
            Self::Polar { amplitude, phase } => amplitude.into_iter().chain(phase).collect(),
            Self::Cartesian { real, imaginary } => vec![real, imaginary],
        }
    }

    fn read(&self, table: &Columns, notes: &mut Vec<Message>) -> Result<Vec<Complex64>, Message> {
        match *self {
            Self::Cartesian { real, imaginary } => table.complex(real, imaginary, real),
            Self::Polar { amplitude: None, phase } => {
                table.phasors(vec![1.0; table.0.rows.len()], phase, notes)
            }
            Self::Polar { amplitude: Some(column), phase }
                if table.mentions(column, ATTENUATION) =>
            {
                if table.level_unit(column).is_none_or(|unit| unit.kind != Levels::Decibels) {
                    return Err(at_line(table.0.header_line, text::ERROR_ATTENUATION_UNIT));
                }
                let sizes =
                    table.numbers(column)?.into_iter().map(|loss| 10f64.powf(-loss.abs() / 20.0));
                table.phasors(sizes.collect(), phase, notes)
            }
            Self::Polar { amplitude: Some(column), phase } => {
                table.phasors(table.amplitudes(column, column)?, phase, notes)
            }
        }
    }
}

/// The sites, centred on the origin, and what was assumed.
/// `unit` is the metres in a length whose header names none.
pub(crate) fn read(
    bytes: &[u8],
    wavelength: f64,
    unit: f64,
    most: usize,
) -> Result<(Vec<Site>, Vec<Message>), Message> {
    let text = decoded::open(bytes)?;
    let mut table = Columns::read(&text)?;
    let mut notes = Vec::new();
    // With no header, three or five columns have a z and two or four do not.
    let has_z = table.0.columns() % 2 == 1 || table.0.columns() > 5;
    if !table.has_header() && table.0.columns() > 2 {
        let names =
            ["x, y, z", "x, y, |w|, ∠w (°)", "x, y, z, |w|, ∠w (°)"][table.0.columns().min(5) - 3];
        notes.push(text::WARNING_ASSUMED_COLUMNS.with("names", names));
    }
    let mut axes = vec![table.require(&["x"], 0)?, table.require(&["y"], 1)?];
    axes.extend(table.find(&["z"], if has_z { 2 } else { usize::MAX }));
    let weights = Weights::find(&table, axes.len());
    let used = [axes.clone(), weights.columns()].concat();
    table.keep_frequency(&axes, SPEED_OF_LIGHT / wavelength, &mut notes)?;
    table.keep_first_value(&axes, &used, &mut notes)?;
    let count = table.0.rows.len();
    if count > most {
        return Err(text::ERROR_ELEMENT_LIMIT.with("count", count).with("most", most));
    }

    let lengths = |&column: &usize| {
        let numbers = table.numbers(column)?;
        let factor = table.length_unit(column, wavelength)?.unwrap_or(unit) / wavelength;
        let middle = bounds(numbers.iter().copied()).map_or(0.0, |(low, high)| (low + high) / 2.0);
        Ok(numbers.into_iter().map(|x| (x - middle) * factor).collect())
    };
    let mut places: Vec<Vec<f64>> = axes.iter().map(lengths).collect::<Result<_, Message>>()?;
    places.resize(3, vec![0.0; count]);
    let earlier =
        earlier_at_same_place(count, &[&|i| places[0][i], &|i| places[1][i], &|i| places[2][i]]);
    if let Some((again, first)) =
        earlier.iter().enumerate().find_map(|(row, first)| Some((row, (*first)?)))
    {
        let why = text::WARNING_SAME_PLACE.with("line", table.0.rows[first].line);
        notes.push(at_line(table.0.rows[again].line, why));
    }
    notes.extend(table.0.unused(&used));
    let weights = weights.read(&table, &mut notes)?;
    let site = |i: usize| Site {
        weight: weights[i],
        ..Site::new(Vec3::new(places[0][i], places[1][i], places[2][i]))
    };
    Ok(((0..count).map(site).collect(), notes))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn places(text: &str) -> Result<Vec<[f64; 2]>, Message> {
        let sites = read(text.as_bytes(), 0.01, 1.0, 9)?.0;
        Ok(sites
            .iter()
            .map(|site| [site.position.x, site.position.y].map(|x| (1e9 * x).round() / 1e9))
            .collect())
    }

    #[test]
    fn units_may_stand_in_the_header_under_it_or_in_the_cells() {
        for text in [
            "x (mm),y (mm)\n0,0\n10,0\n20,10",
            "x;y\nmm;cm\n0;0\n10;0\n20;1",
            "x,y\n0 mm,0\n1 cm,0 m\n20 mm,0.01 m",
            "0 mm 0 mm\n10 mm 0 mm\n20 mm 10 mm",
            "x (mm),y (mm)\n# first row\n0,0\n10,0\n20,10",
            "x in wavelengths,y in wavelengths\n0,0\n1,0\n2,1",
        ] {
            assert_eq!(places(text).unwrap(), [[-1.0, -0.5], [0.0, -0.5], [1.0, 0.5]], "{text}");
        }
    }

    #[test]
    fn a_damaged_first_row_is_named_by_its_line() {
        let texts =
            crate::texts::Texts::new(crate::texts::Language::English, crate::texts::common::FILES);
        for damaged in
            ["O,0,1", "O,O,1", "0", "#REF!,#REF!,#REF!", "n/a,n/a,n/a", "a,b,c", "O,0,1\n1,O,1"]
        {
            let why =
                texts.say(places(&format!("x,y,z\n{damaged}\n1,0,0\n2,1,0\n3,1,0")).unwrap_err());
            assert!(why.starts_with("Line 2:"), "{damaged}: {why}");
        }
    }
}
