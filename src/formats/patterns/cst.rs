//! CST's ASCII export and its far-field source (.ffs) files.

use super::{
    Line, PatternFile, Reference, Rows, Set, count, expect_end, next_line, starts_with_number,
};
use crate::formats::fault::at_line;
use crate::formats::table::{LevelUnit, Levels};
use crate::physics::constants::VACUUM_IMPEDANCE;
use crate::physics::far_field::{Field, Polarization};
use crate::physics::patterns::{Sample, from_power};
use crate::texts::{Message, pattern_files as text};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The cosine between two axes that only rounding parts.
const ALIGNED: f64 = 0.9999;
/// One reading of the components overrules the usual one when its fields agree so much better.
const CLEARLY_MORE: f64 = 1.5;

/// The row is in lower case. One that a spreadsheet has saved again is an ordinary table.
pub(super) fn is_header(row: &str) -> bool {
    (row.starts_with("theta") || row.starts_with("phi"))
        && row.contains("abs(")
        && row.contains("phase(")
        && !row.contains([',', ';'])
}

/// Whether components are along θ and φ rather than Ludwig's third axes, which the header does not
/// always say.
/// On the z axis the field is one vector, whatever φ; where that does not tell, `usual` holds.
fn is_spherical(samples: &[Sample], usual: bool) -> bool {
    let agreement = |turns: f64| {
        let on_axis = samples.iter().filter(|sample| sample.theta == 0.0);
        on_axis
            .fold(Field::default(), |sum, sample| {
                sum + sample.field.turned(turns * sample.phi.to_radians())
            })
            .gain()
    };
    let [as_given, turned] = [0.0, 1.0].map(agreement);
    if usual { as_given <= CLEARLY_MORE * turned } else { turned > CLEARLY_MORE * as_given }
}

pub(super) fn read_ascii(lines: &[Line]) -> Result<PatternFile, Message> {
    let start = lines.iter().position(|line| is_header(&line.1.to_lowercase())).unwrap_or(0);
    let header: String = lines[start].1.to_lowercase().split_whitespace().collect();
    let columns: Vec<(&str, &str)> =
        header.split(']').filter_map(|column| column.split_once('[')).collect();
    let [_, _, (total, unit), (first, _), _, _, _, ..] = columns[..] else {
        return Err(at_line(lines[start].0, text::ERROR_NO_LEVEL_COLUMN));
    };
    if total.contains("rcs") {
        return Err(at_line(lines[start].0, text::ERROR_SCATTERED_FIELD));
    }
    let is_field =
        total.starts_with("abs(e") || total.starts_with("abs(h") || total.starts_with("abs(v");
    let usual = LevelUnit::plain(if is_field { Levels::Field } else { Levels::Power });
    let units: Vec<LevelUnit> = columns
        .iter()
        .map(|(_, unit)| LevelUnit::named(&format!("[{unit}]")).unwrap_or(usual))
        .collect();
    let [theta_at, phi_at] = if header.starts_with("phi") { [1, 0] } else { [0, 1] };
    let mut rows = Rows::new(&lines[start..])?;
    let mut samples = Vec::new();
    let is_rule = |row: &str| row.chars().all(|c| c == '-') || is_header(&row.to_lowercase());
    let phased = ["theta", "left", "horiz", "cross"].iter().any(|name| first.contains(name));
    for &line in lines[start + 1..].iter().filter(|line| !is_rule(line.1)) {
        let numbers = rows.read(line, columns.len())?;
        let [a, b] = [3, 5].map(|i| {
            Complex64::from_polar(units[i].amplitude_of(numbers[i]), numbers[i + 1].to_radians())
        });
        let theta = numbers[theta_at];
        let phi = numbers[phi_at];
        let gain = units[2].power_of(numbers[2]);
        let field = match first {
            _ if !phased || a.norm_sqr() + b.norm_sqr() == 0.0 => from_power(1.0),
            _ if first.contains("left") => {
                Polarization::LeftHand.unit() * a + Polarization::RightHand.unit() * b
            }
            _ => Field { x: a, y: b },
        };
        samples.push(Sample { theta, phi, field: field * (gain / field.gain()).sqrt() });
    }
    if phased && (first.contains("theta") || is_spherical(&samples, first.contains("left"))) {
        samples
            .iter_mut()
            .for_each(|sample| sample.field = sample.field.turned(sample.phi.to_radians()));
    }
    let reference = match unit {
        _ if is_field || total.starts_with("abs(p") => Reference::Relative,
        _ if total.starts_with("abs(dir") => Reference::Directivity,
        "dbi" => Reference::Isotropic,
        _ => Reference::Unstated,
    };
    let notes = Vec::from_iter(first.contains("cross").then(|| text::NOTE_COPOLAR_Y.into()));
    Ok(PatternFile {
        format: "CST ASCII",
        sets: vec![Set::sphere(None, samples, phased)],
        reference,
        notes,
    })
}

pub(super) fn read_source(all: &[Line]) -> Result<PatternFile, Message> {
    if let Some(line) = all.iter().take(12).find(|line| line.1.eq_ignore_ascii_case("multipoles")) {
        return Err(at_line(line.0, text::ERROR_MULTIPOLES));
    }
    let numeric = all.iter().filter(|line| starts_with_number(line.1));
    let numeric: Vec<Line> =
        numeric.map(|&(line, row)| (line, row.split("//").next().unwrap_or(row))).collect();
    let mut rows = Rows::new(&numeric)?;
    let mut lines = numeric.iter().copied().skip(1);
    let mut next = || next_line(&mut lines, all);
    let head = next()?;
    // Before version 3 a file has one frequency and does not say so: it begins with the position.
    let is_counted = rows.exactly::<3>(head).is_err();
    let frequencies = if is_counted { count(head.0, rows.exactly::<1>(head)?[0])? } else { 1 };
    // The position and the two axes.
    if is_counted {
        rows.exactly::<3>(next()?)?;
    }
    let z_axis = rows.exactly::<3>(next()?)?;
    let x_axis = rows.exactly::<3>(next()?)?;
    let mut powers = Vec::new();
    for _ in 0..frequencies {
        let mut one = || next().and_then(|line| rows.exactly::<1>(line)).map(|number| number[0]);
        powers.push([one()?, one()?, one()?, one()?]);
    }
    let mut file = PatternFile::of_gains("CST .ffs", Vec::new());
    for [radiated, accepted, _, frequency] in powers {
        let sizes = next()?;
        let [phis, thetas] = rows.exactly(sizes)?;
        let power = [accepted, radiated].into_iter().find(|&power| power > 0.0);
        // The fields are peak volts.
        let scale = power.map_or(1.0, |power| (TAU / (VACUUM_IMPEDANCE * power)).sqrt());
        let mut samples = Vec::new();
        for _ in 0..count(sizes.0, phis * thetas)? {
            let [phi, theta, a, b, c, d] = rows.exactly(next()?)?;
            let field = Field { x: Complex64::new(a, b), y: Complex64::new(c, d) }
                .turned(phi.to_radians())
                * scale;
            samples.push(Sample { theta, phi, field });
        }
        if power.is_none() {
            file.reference = Reference::Relative;
        }
        file.sets.push(Set::sphere(Some(frequency).filter(|&hertz| hertz > 0.0), samples, true));
    }
    expect_end(&mut lines)?;
    file.notes
        .extend((file.reference != Reference::Relative).then(|| text::NOTE_ACCEPTED_POWER.into()));
    file.notes
        .extend((z_axis[2] < ALIGNED || x_axis[0] < ALIGNED).then(|| text::NOTE_OWN_AXES.into()));
    Ok(file)
}
