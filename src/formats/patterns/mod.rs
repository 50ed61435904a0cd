//! Files of radiation patterns. docs/pattern-files.md says what each reader takes and assumes.

mod cst;
mod feko;
mod grasp;
mod grasp_grid;
mod hfss;
mod msi;
mod table;
pub(crate) mod write;

pub(crate) use super::table::Levels;

use super::fault::at_line;
use super::numbers::Notation;
use super::{repeats, text as decoded};
use crate::math::decibels;
use crate::physics::patterns::{Curve, Sample, TwoPlanes};
use crate::texts::{Message, pattern_files as text};

/// No antenna has this gain, which is 200 dBi.
const MOST_GAIN: f64 = 1e20;

/// In dB. Levels in plain decibels that peak this close to zero have been normalised, and then
/// interpolated or rounded.
const NEAR_ZERO: f64 = 0.15;
/// In dB. Even levels called dBi have been normalised if they peak at zero to two decimals.
const AT_ZERO: f64 = 0.005;

/// What a file's levels are measured against.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reference {
    Relative,
    /// They are called gains, but in plain decibels or ratios.
    Unstated,
    /// An isotropic antenna.
    Isotropic,
    /// Their own mean over the sphere.
    Directivity,
}

#[derive(Clone)]
pub(crate) enum Data {
    /// `phased` if the samples have their phase and polarization.
    Sphere {
        samples: Vec<Sample>,
        phased: bool,
    },
    Planes(TwoPlanes),
    /// Named cuts whose place on the sphere is not known.
    Cuts(Vec<(String, Curve)>),
}

/// The pattern at one frequency.
#[derive(Clone)]
pub(crate) struct Set {
    pub frequency: Option<f64>,
    /// The power of the largest sample.
    pub peak: f64,
    pub data: Data,
}

#[derive(Clone)]
pub(crate) struct PatternFile {
    pub format: &'static str,
    /// At least one.
    pub sets: Vec<Set>,
    pub reference: Reference,
    /// What was assumed.
    pub notes: Vec<Message>,
}

impl PatternFile {
    fn of_gains(format: &'static str, sets: Vec<Set>) -> Self {
        Self {
            format,
            sets,
            reference: Reference::Isotropic,
            notes: Vec::new(),
        }
    }

    fn is_normalised(&self) -> bool {
        let peak = self.sets.iter().map(|set| set.peak).fold(0.0, f64::max);
        let is_flat = |power: f64| power > 0.9 * peak;
        let is_isotropic = match &self.sets[0].data {
            Data::Sphere { samples, .. } => {
                samples.iter().all(|sample| is_flat(sample.field.gain()))
            }
            Data::Cuts(cuts) => {
                cuts.iter().flat_map(|cut| &cut.1.points).all(|point| is_flat(point.power))
            }
            // The gain is stated apart from the cuts.
            Data::Planes(_) => return false,
        };
        match self.reference {
            Reference::Relative => true,
            Reference::Unstated => decibels(peak).abs() < NEAR_ZERO,
            Reference::Isotropic => decibels(peak).abs() < AT_ZERO && !is_isotropic,
            Reference::Directivity => decibels(peak).abs() < NEAR_ZERO && !is_isotropic,
        }
    }

    /// Where a program has written one sweep after another with nothing to part them, keeps the
    /// first.
    fn keep_first_sweeps(&mut self) {
        for set in &mut self.sets {
            let Data::Sphere { samples, phased } = &set.data else { continue };
            let earlier = repeats::earlier_at_same_place(
                samples.len(),
                &[&|i| samples[i].theta, &|i| samples[i].phi],
            );
            if repeats::are_another_sweep(&earlier) {
                let first = samples
                    .iter()
                    .zip(earlier)
                    .filter_map(|(sample, earlier)| earlier.is_none().then_some(*sample));
                *set = Set::sphere(set.frequency, first.collect(), *phased);
                self.notes.push(text::NOTE_FIRST_SWEEP.into());
            }
        }
    }
}

impl Set {
    fn sphere(frequency: Option<f64>, samples: Vec<Sample>, phased: bool) -> Self {
        let peak = samples.iter().map(|sample| sample.field.gain()).fold(0.0, f64::max);
        Self { frequency, peak, data: Data::Sphere { samples, phased } }
    }
}

type Line<'a> = (usize, &'a str);

/// Reads the rows of numbers of a file in one notation.
struct Rows {
    notation: Notation,
    numbers: Vec<f64>,
}

impl Rows {
    fn new(lines: &[Line]) -> Result<Self, Message> {
        let mut numeric = lines.iter().copied().filter(|line| starts_with_number(line.1));
        Ok(Self {
            notation: Notation::detect(&mut numeric)?,
            numbers: Vec::new(),
        })
    }

    /// A row of exactly `count` numbers, none of them +∞.
    fn read(&mut self, (line, row): Line, count: usize) -> Result<&[f64], Message> {
        self.numbers.clear();
        self.notation.read_row(row, &mut self.numbers).map_err(|why| at_line(line, why))?;
        if self.numbers.len() != count {
            return Err(at_line(
                line,
                text::ERROR_ROW_LENGTH.with("found", self.numbers.len()).with("wanted", count),
            ));
        }
        if self.numbers.contains(&f64::INFINITY) {
            Err(at_line(line, text::ERROR_INFINITE))
        } else {
            Ok(&self.numbers)
        }
    }

    /// The numbers of a row, if it is `count` of them.
    fn exactly<const N: usize>(&mut self, line: Line) -> Result<[f64; N], Message> {
        self.read(line, N).map(|numbers| std::array::from_fn(|i| numbers[i]))
    }
}

fn starts_with_number(row: &str) -> bool {
    row.trim_start_matches(['-', '+', '.', '−']).starts_with(|c: char| c.is_ascii_digit())
}

/// The next line, or the complaint that the file ends after the last of `all`.
fn next_line<'a>(
    lines: &mut dyn Iterator<Item = Line<'a>>,
    all: &[Line],
) -> Result<Line<'a>, Message> {
    lines
        .next()
        .ok_or_else(|| at_line(all.last().map_or(1, |line| line.0), text::ERROR_PATTERN_ENDS))
}

/// Numbers beyond those announced mean that a count was wrong.
fn expect_end(lines: &mut dyn Iterator<Item = Line>) -> Result<(), Message> {
    for (line, row) in lines {
        if starts_with_number(row) {
            return Err(at_line(line, text::ERROR_PATTERN_GOES_ON));
        }
    }
    Ok(())
}

/// A count of samples.
fn count(line: usize, x: f64) -> Result<usize, Message> {
    if x.fract() == 0.0 && (1.0..1e8).contains(&x) {
        Ok(x as usize)
    } else {
        Err(at_line(line, text::ERROR_PATTERN_COUNT))
    }
}

/// The format is told from the contents, not from the name.
pub(crate) fn read(bytes: &[u8], levels: Option<Levels>) -> Result<PatternFile, Message> {
    let text = decoded::open(bytes)?;
    let lines: Vec<Line> = decoded::lines(&text)
        .map(|(line, row)| (line, row.trim()))
        .filter(|line| !line.1.is_empty())
        .collect();
    let start: Vec<String> = lines
        .iter()
        .take(200)
        .map(|line| line.1.to_lowercase().replace(char::is_whitespace, " "))
        .collect();
    let has = |prefix: &str| start.iter().any(|line| line.starts_with(prefix));
    let reader: Option<fn(&[Line]) -> _> = if has("++++") {
        Some(grasp_grid::read)
    } else if has("##file type") || has("#no. of theta") {
        Some(feko::read)
    } else if start.iter().any(|line| {
        line.contains("cst farfield source") || line == "farfield" || line.contains("#phi samples")
    }) {
        Some(cst::read_source)
    } else if lines.iter().take(200).any(|line| msi::opens_cut(line.1)) {
        Some(msi::read)
    } else if start.iter().take(20).any(|line| cst::is_header(line)) {
        Some(cst::read_ascii)
    } else if grasp::recognises(&lines) {
        Some(grasp::read)
    } else {
        hfss::recognises(&lines).then_some(hfss::read)
    };
    let mut file = match reader {
        Some(_) if levels.is_some() => return Err(text::ERROR_LEVELS_NOT_FOR_FORMAT.into()),
        Some(reader) => reader(&lines)?,
        None => table::read(&text, levels)?,
    };
    if reader.is_some() {
        file.keep_first_sweeps();
    }
    let most = if file.reference == Reference::Relative { 1e100 } else { MOST_GAIN };
    let usable = |set: &Set| match &set.data {
        Data::Sphere { samples, .. } => {
            samples.len() > 2
                && samples.iter().all(|one| (one.theta + one.phi + one.field.gain()).is_finite())
        }
        Data::Cuts(cuts) => cuts.iter().all(|cut| cut.1.points.len() > 2),
        Data::Planes(_) => true,
    };
    match file.sets.first() {
        Some(first) if !(first.peak > 0.0 && first.peak < most) => {
            Err(text::ERROR_PATTERN_LEVELS.into())
        }
        Some(_) if file.sets.iter().all(usable) => {
            if file.is_normalised() {
                file.reference = Reference::Relative;
            }
            Ok(file)
        }
        _ => Err(text::ERROR_PATTERN_FEW.into()),
    }
}
