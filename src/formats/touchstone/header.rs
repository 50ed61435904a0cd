//! The option line and the keywords.

use super::modes::Mode;
use crate::formats::numbers::number;
use crate::texts::{Message, excerpt, networks as text};
use crate::units::{IMPEDANCE, read_complex};
use num_complex::Complex64;

pub(crate) const MOST_PORTS: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Decibels,
    Polar,
    Cartesian,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Layout {
    Full,
    Lower,
    Upper,
}

pub(crate) struct Header {
    pub has_options: bool,
    pub version_2: bool,
    /// The frequency unit, in Hz.
    pub unit: f64,
    /// s, y, z, h or g.
    pub parameter: char,
    pub form: Form,
    /// After R on the option line: none, one, or one for each port.
    pub resistances: Vec<Complex64>,
    /// The option line has an R with no value, which leaves the references to comments.
    pub bare_r: bool,
    /// After `[Reference]`.
    pub references: Vec<Complex64>,
    pub ports: Option<usize>,
    /// A two-port's order is 11, 12, 21, 22.
    pub by_rows: Option<bool>,
    pub layout: Layout,
    /// The numbers of frequencies and of noise frequencies that are declared.
    pub counts: [Option<usize>; 2],
    pub mixed_modes: Vec<String>,
}

fn unknown(word: &str) -> Message {
    text::ERROR_TOUCHSTONE_WORD.with("text", excerpt(word))
}

fn not_one_each(found: usize, ports: usize) -> Message {
    text::ERROR_TOUCHSTONE_PER_PORT.with("found", found).with("ports", ports)
}

pub(crate) fn reference(word: &str) -> Result<Complex64, Message> {
    let read = number(word).map(Complex64::from).or_else(|| read_complex(word, IMPEDANCE).ok());
    read.filter(|z| is_reference(*z))
        .ok_or_else(|| text::ERROR_TOUCHSTONE_REFERENCE.with("text", excerpt(word)))
}

/// A port below cutoff has an imaginary one.
pub(crate) fn is_reference(z: Complex64) -> bool {
    z.re >= 0.0 && (1e-9..1e12).contains(&z.norm())
}

impl Header {
    pub(crate) fn new() -> Self {
        Self {
            has_options: false,
            version_2: false,
            unit: 1e9,
            parameter: 's',
            form: Form::Polar,
            resistances: Vec::new(),
            bare_r: false,
            references: Vec::new(),
            ports: None,
            by_rows: None,
            layout: Layout::Full,
            counts: [None; 2],
            mixed_modes: Vec::new(),
        }
    }

    /// What follows the `#`. Only the first option line counts.
    pub(crate) fn read_options(&mut self, options: &str) -> Result<(), Message> {
        if std::mem::replace(&mut self.has_options, true) {
            return Ok(());
        }
        let mut after_r = false;
        for word in options.split(|c: char| c.is_whitespace() || c == ';' || c == '=') {
            match word.trim_matches(',').to_ascii_lowercase().as_str() {
                "" | "ohm" | "ohms" => {}
                "hz" => self.unit = 1.0,
                "khz" => self.unit = 1e3,
                "mhz" => self.unit = 1e6,
                "ghz" => self.unit = 1e9,
                "thz" => self.unit = 1e12,
                "db" => self.form = Form::Decibels,
                "ma" => self.form = Form::Polar,
                "ri" => self.form = Form::Cartesian,
                letter @ ("s" | "y" | "z" | "h" | "g") => {
                    self.parameter = letter.as_bytes()[0].into()
                }
                "r" => after_r = true,
                value if after_r => self.resistances.push(reference(value)?),
                // "R50".
                other => self.resistances.push(
                    other
                        .strip_prefix('r')
                        .and_then(|r| reference(r).ok())
                        .ok_or_else(|| unknown(word))?,
                ),
            }
        }
        self.bare_r = after_r && self.resistances.is_empty();
        Ok(())
    }

    /// A keyword that takes a value, in lower case with single spaces. False if it is not known.
    pub(crate) fn read_keyword(&mut self, keyword: &str, value: &str) -> Result<bool, Message> {
        let count = || value.parse::<usize>().map_err(|_| unknown(value));
        match (keyword, value.to_ascii_lowercase().as_str()) {
            ("version", _) => match number(value) {
                Some(version) if (1.0..3.0).contains(&version) => self.version_2 = version >= 2.0,
                _ => return Err(unknown(value)),
            },
            ("number of ports", _) => self.ports = Some(count()?),
            ("number of frequencies", _) => self.counts[0] = Some(count()?),
            ("number of noise frequencies", _) => self.counts[1] = Some(count()?),
            ("two port data order", order @ ("12_21" | "21_12")) => {
                self.by_rows = Some(order == "12_21")
            }
            ("matrix format", "full") => self.layout = Layout::Full,
            ("matrix format", "lower") => self.layout = Layout::Lower,
            ("matrix format", "upper") => self.layout = Layout::Upper,
            ("two port data order" | "matrix format", _) => return Err(unknown(value)),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// The row and column of each pair of numbers in a record.
    pub(crate) fn places(&self, ports: usize) -> Vec<(usize, usize)> {
        let all = (0..ports * ports).map(|index| (index / ports, index % ports));
        match self.layout {
            Layout::Full if ports == 2 && self.by_rows != Some(true) => {
                all.map(|(row, column)| (column, row)).collect()
            }
            layout => all
                .filter(|(row, column)| {
                    layout == Layout::Full
                        || row == column
                        || (row > column) == (layout == Layout::Lower)
                })
                .collect(),
        }
    }

    pub(crate) fn modes(&self, ports: usize) -> Result<Vec<Mode>, Message> {
        if ![0, ports].contains(&self.mixed_modes.len()) {
            return Err(not_one_each(self.mixed_modes.len(), ports));
        }
        self.mixed_modes
            .iter()
            .map(|name| Mode::read(name, ports).ok_or_else(|| unknown(name)))
            .collect()
    }

    /// The reference of each row of the matrix.
    pub(crate) fn port_references(
        &self,
        ports: usize,
        modes: &[Mode],
    ) -> Result<Vec<Complex64>, Message> {
        let single = match if self.references.is_empty() {
            &self.resistances[..]
        } else {
            &self.references[..]
        } {
            [] => vec![50.0.into(); ports],
            [only] if self.references.is_empty() => vec![*only; ports],
            each if each.len() == ports => each.to_vec(),
            other => return Err(not_one_each(other.len(), ports)),
        };
        if modes.is_empty() {
            return Ok(single);
        }
        Ok(modes.iter().map(|mode| mode.reference_ratio * single[mode.ports[0]]).collect())
    }
}
