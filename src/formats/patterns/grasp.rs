//! GRASP's .cut files.

use super::{Line, PatternFile, Rows, Set, count, next_line, starts_with_number};
use crate::formats::fault::at_line;
use crate::formats::numbers::{Notation, number};
use crate::physics::far_field::{Field, Polarization};
use crate::physics::patterns::{Sample, from_power};
use crate::texts::{Message, pattern_files as text};
use num_complex::Complex64;

/// A share of the power that only rounding leaves.
const NIL: f64 = 1e-12;

/// More lines of text than this before a cut are no title.
const MOST_TITLES: usize = 3;

/// What a sample's two components are: GRASP's ICOMP.
#[derive(Clone, Copy)]
enum Basis {
    ThetaPhi,
    Circular,
    /// Co-polar and cross-polar, by Ludwig's third definition.
    Linear,
    /// The axes of the polarization ellipse.
    MajorMinor,
    /// The first component is the total field.
    Total,
}

/// Reads the components of the samples of one cut or grid.
pub(super) struct Components {
    basis: Basis,
    /// NCOMP, and its line.
    count: usize,
    line: usize,
    /// The greatest power so far across the ray, and along it.
    transverse: f64,
    radial: f64,
}

impl Components {
    pub(crate) fn new(line: usize, code: f64, components: f64) -> Result<Self, Message> {
        let unknown = || at_line(line, text::ERROR_GRASP_CODE.with("name", "ICOMP, NCOMP"));
        let basis = match code.abs() {
            1.0 => Basis::ThetaPhi,
            2.0 => Basis::Circular,
            3.0 => Basis::Linear,
            4.0 => Basis::MajorMinor,
            5.0 | 6.0 | 7.0 | 8.0 => return Err(at_line(line, text::ERROR_RATIOS_ONLY)),
            9.0 => Basis::Total,
            _ => return Err(unknown()),
        };
        if components != 2.0 && components != 3.0 {
            return Err(unknown());
        }
        Ok(Self {
            basis,
            count: components as usize,
            line,
            transverse: 0.0,
            radial: 0.0,
        })
    }

    pub(crate) fn are_phased(&self) -> bool {
        matches!(self.basis, Basis::ThetaPhi | Basis::Circular | Basis::Linear)
    }

    /// The two components across the ray.
    pub(crate) fn read(&mut self, rows: &mut Rows, line: Line) -> Result<[Complex64; 2], Message> {
        let numbers = rows.read(line, 2 * self.count)?;
        let power = |parts: &[f64]| parts.iter().map(|part| part * part).sum::<f64>();
        self.transverse = self.transverse.max(power(&numbers[..4]));
        self.radial = self.radial.max(power(&numbers[4..]));
        Ok([0, 2].map(|at| Complex64::new(numbers[at], numbers[at + 1])))
    }

    /// A far field may be written with a third component, but that is then nil.
    pub(crate) fn expect_far_field(&self) -> Result<(), Message> {
        if self.radial > NIL * self.transverse {
            Err(at_line(self.line, text::ERROR_NEAR_FIELD_FILE))
        } else {
            Ok(())
        }
    }

    /// `phi` is in degrees.
    pub(crate) fn field(&self, [first, second]: [Complex64; 2], phi: f64) -> Field {
        match self.basis {
            Basis::ThetaPhi => Field { x: first, y: second }.turned(phi.to_radians()),
            Basis::Circular => {
                Polarization::RightHand.unit() * first + Polarization::LeftHand.unit() * second
            }
            Basis::Linear => Field { x: first, y: second },
            Basis::MajorMinor => from_power(first.norm_sqr() + second.norm_sqr()),
            Basis::Total => from_power(first.norm_sqr()),
        }
    }
}

fn numbers_in(row: &str) -> Option<Vec<f64>> {
    let notation = if row.contains('.') { Notation::Point } else { Notation::Comma };
    notation.fields(row).map(number).collect()
}

fn is_cut_header(row: &str) -> bool {
    numbers_in(row).is_some_and(|numbers| numbers.len() == 7 && [1.0, 2.0].contains(&numbers[5]))
}

pub(super) fn recognises(lines: &[Line]) -> bool {
    let is_sample =
        |row: &str| numbers_in(row).is_some_and(|numbers| [4, 6].contains(&numbers.len()));
    lines.windows(2).take(4).any(|pair| is_cut_header(pair[0].1) && is_sample(pair[1].1))
}

pub(super) fn read(all: &[Line]) -> Result<PatternFile, Message> {
    let mut rows = Rows::new(all)?;
    let mut lines = all.iter().copied();
    let mut sets = Vec::new();
    let mut samples = Vec::new();
    let mut seen = Vec::new();
    let mut phased = true;
    let mut rotated = false;
    let mut titles = 0;
    while let Some(line) = lines.next() {
        // A title may be any text or none, but a further row of samples means that a count was
        // wrong.
        if !is_cut_header(line.1) {
            titles += 1;
            if titles > MOST_TITLES
                || (starts_with_number(line.1)
                    && numbers_in(line.1).is_some_and(|numbers| numbers.len() >= 4))
            {
                return Err(at_line(line.0, text::ERROR_CUT_HEADER));
            }
            continue;
        }
        titles = 0;
        let [start, step, length, fixed, code, kind, components] = rows.exactly(line)?;
        let mut components = Components::new(line.0, code, components)?;
        // No frequency is stored: a cut that comes again belongs to the next one.
        if seen.contains(&[fixed, kind, start]) {
            sets.push(Set::sphere(None, std::mem::take(&mut samples), phased));
            seen.clear();
            phased = true;
        }
        seen.push([fixed, kind, start]);
        phased &= components.are_phased();
        rotated |= code < 0.0;
        // ICUT is 1 for a polar cut and 2 for a conical one.
        let is_polar = kind == 1.0;
        for i in 0..count(line.0, length)? {
            let swept = start + step * i as f64;
            let (theta, phi) = if is_polar { (swept, fixed) } else { (fixed, swept) };
            let numbers = components.read(&mut rows, next_line(&mut lines, all)?)?;
            samples.push(Sample { theta, phi, field: components.field(numbers, phi) });
        }
        components.expect_far_field()?;
    }
    sets.push(Set::sphere(None, samples, phased));
    let notes = rotated.then(|| text::NOTE_ROTATED_FRAME.into()).into_iter().collect();
    Ok(PatternFile { notes, ..PatternFile::of_gains("GRASP .cut", sets) })
}
