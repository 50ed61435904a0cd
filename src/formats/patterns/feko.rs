//! FEKO's .ffe files.

use super::{Line, PatternFile, Reference, Rows, Set};
use crate::formats::fault::at_line;
use crate::formats::numbers::number;
use crate::math::from_decibels;
use crate::physics::far_field::Field;
use crate::physics::patterns::Sample;
use crate::texts::{Message, pattern_files as text};
use num_complex::Complex64;

/// It holds the total gain or directivity, in dB.
const TOTAL_COLUMN: usize = 8;

/// One frequency and request.
#[derive(Default)]
struct Block {
    frequency: Option<f64>,
    /// The product of the counts that the header gives.
    announced: Option<f64>,
    names: Vec<String>,
    samples: Vec<Sample>,
}

impl Block {
    fn take_header(&mut self, (line, row): Line) -> Result<(), Message> {
        let row = row.to_lowercase();
        let (key, value) = row
            .split_once(':')
            .map_or(("", ""), |(key, value)| (key.trim_matches(['#', ' ']), value.trim()));
        match key {
            "frequency" => self.frequency = number(value).filter(|&hertz| hertz > 0.0),
            "no. of theta samples" | "no. of phi samples" => {
                self.announced = number(value).map(|x| x * self.announced.unwrap_or(1.0))
            }
            "result type" if value.contains("rcs") => {
                return Err(at_line(line, text::ERROR_SCATTERED_FIELD));
            }
            "file type" if value.contains("near") => {
                return Err(at_line(line, text::ERROR_NEAR_FIELD_FILE));
            }
            "coordinate system" if value != "spherical" => {
                return Err(at_line(line, text::ERROR_FEKO_COORDINATES));
            }
            "" if self.names.is_empty() => {
                self.names = row.split('"').skip(1).step_by(2).map(String::from).collect()
            }
            _ => {}
        }
        Ok(())
    }

    fn finish(self, line: usize) -> Result<Set, Message> {
        match self.announced {
            Some(wanted) if wanted != self.samples.len() as f64 => Err(at_line(
                line,
                text::ERROR_SAMPLE_COUNT
                    .with("found", self.samples.len())
                    .with("wanted", wanted as usize),
            )),
            _ => Ok(Set::sphere(self.frequency, self.samples, true)),
        }
    }
}

pub(super) fn read(lines: &[Line]) -> Result<PatternFile, Message> {
    let mut rows = Rows::new(lines)?;
    let mut sets = Vec::new();
    let mut block = Block::default();
    let mut calibrated = true;
    let mut last = 0;
    for &(line, row) in lines.iter().filter(|line| !line.1.starts_with("**")) {
        if row.starts_with('#') {
            if !block.samples.is_empty() {
                sets.push(std::mem::take(&mut block).finish(last)?);
            }
            block.take_header((line, row))?;
            continue;
        }
        let numbers =
            rows.read((line, row), if block.names.len() < 6 { 9 } else { block.names.len() })?;
        let theta = numbers[0];
        let phi = numbers[1];
        let field = Field {
            x: Complex64::new(numbers[2], numbers[3]),
            y: Complex64::new(numbers[4], numbers[5]),
        };
        // The fields are volts; the level is in the last column.
        let total = numbers.get(TOTAL_COLUMN).filter(|_| field.gain() > 0.0);
        let scale = total.map_or(1.0, |&level| (from_decibels(level) / field.gain()).sqrt());
        calibrated &= numbers.len() > TOTAL_COLUMN;
        last = line;
        block.samples.push(Sample { theta, phi, field: field.turned(phi.to_radians()) * scale });
    }
    sets.push(block.finish(last.max(1))?);
    let reference = if calibrated { Reference::Isotropic } else { Reference::Relative };
    Ok(PatternFile { reference, ..PatternFile::of_gains("FEKO .ffe", sets) })
}
