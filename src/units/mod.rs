//! Quantities and their units: reading what people type, and showing values with sensible digits.

mod display;
mod kindred;
mod parse;
mod quantities;

pub(crate) use display::{DisplayUnit, decimals, significant, with_unit};
pub(crate) use kindred::Converted;
pub(crate) use parse::{ambiguous_comma, read_complex, read_number, split_unit};
pub(crate) use quantities::*;

use crate::texts::{Argument, Language, Localized, Text};
use num_complex::Complex64;
use serde::Serialize;

/// A kind of physical amount.
#[derive(Debug)]
pub(crate) struct Quantity {
    /// As in "a length". Quantities of one kind share it.
    pub name: Text,
    /// The unit of JSON numbers, followed by its other spellings.
    pub base: &'static [&'static str],
    /// The SI prefixes that the base unit takes, smallest first.
    pub prefixes: &'static str,
    /// Further units, each with its spellings.
    pub others: &'static [(&'static [&'static str], Conversion)],
    pub style: Style,
}

/// How a quantity is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    /// Four significant digits, with a prefix if the quantity takes any.
    Significant,
    Decimals(usize),
    Percent,
    /// Magnitude and angle.
    Polar,
}

/// From a number `x` in some unit to the base unit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Conversion {
    Times(f64),
    Plus(f64),
    /// `x` free-space wavelengths.
    Wavelengths(f64),
    /// `reference`·10^(x/`per_decade`).
    FromLevel {
        reference: f64,
        per_decade: f64,
    },
}

/// Decibels above a power of `reference`.
const fn power_level(reference: f64) -> Conversion {
    Conversion::FromLevel { reference, per_decade: 10.0 }
}

/// Decibels above a voltage or field strength of `reference`.
const fn amplitude_level(reference: f64) -> Conversion {
    Conversion::FromLevel { reference, per_decade: 20.0 }
}

impl Conversion {
    /// `None` for wavelengths where there is no frequency.
    pub(crate) fn to_base(self, x: f64, wavelength: Option<f64>) -> Option<f64> {
        Some(match self {
            // Dividing by a power of ten is exact where multiplying by its inverse is not.
            Self::Times(factor) if factor < 1.0 && (1.0 / factor).log10().fract().abs() < 1e-12 => {
                x / (1.0 / factor).round()
            }
            Self::Times(factor) => x * factor,
            Self::Plus(offset) => x + offset,
            Self::Wavelengths(factor) => x * factor * wavelength?,
            Self::FromLevel { reference, per_decade } => reference * 10f64.powf(x / per_decade),
        })
    }
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Unit {
    pub symbol: String,
    /// Every accepted spelling, the symbol included.
    pub spellings: Vec<String>,
    pub conversion: Conversion,
}

impl Unit {
    /// The first spelling is the symbol.
    fn new(spellings: Vec<String>, conversion: Conversion) -> Self {
        Self { symbol: spellings[0].clone(), spellings, conversion }
    }

    fn spelled(spellings: &[&str], conversion: Conversion) -> Self {
        Self::new(spellings.iter().map(|spelling| spelling.to_string()).collect(), conversion)
    }
}

fn prefix_factor(prefix: char) -> f64 {
    match prefix {
        'f' => 1e-15,
        'p' => 1e-12,
        'n' => 1e-9,
        'µ' => 1e-6,
        'm' => 1e-3,
        'c' => 1e-2,
        'k' => 1e3,
        'M' => 1e6,
        'G' => 1e9,
        'T' => 1e12,
        _ => 1.0,
    }
}

/// The micro sign may also be typed as a Greek mu or a u.
fn prefix_spellings(prefix: char) -> Vec<char> {
    if prefix == 'µ' { vec!['µ', 'μ', 'u'] } else { vec![prefix] }
}

impl Quantity {
    pub(crate) fn symbol(&self) -> &'static str {
        self.base[0]
    }

    #[inline(never)]
    pub(crate) fn of(&'static self, value: impl Into<Complex64>) -> Amount {
        Amount { value: value.into(), quantity: self }
    }

    /// The base unit with each prefix, smallest first, then the other units.
    pub(crate) fn units(&self) -> Vec<Unit> {
        let mut units: Vec<_> = self.prefixes.chars().map(|prefix| self.prefixed(prefix)).collect();
        let smaller = self.prefixes.chars().filter(|&prefix| prefix_factor(prefix) < 1.0).count();
        units.insert(smaller, Unit::spelled(self.base, Conversion::Times(1.0)));
        for &(spellings, conversion) in self.others {
            units.push(Unit::spelled(spellings, conversion));
        }
        units
    }

    fn prefixed(&self, prefix: char) -> Unit {
        let mut spellings = Vec::new();
        for letter in prefix_spellings(prefix) {
            spellings.extend(self.base.iter().map(|base| format!("{letter}{base}")));
        }
        Unit::new(spellings, Conversion::Times(prefix_factor(prefix)))
    }
}

/// A real or complex number in the base unit of its quantity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Amount {
    pub value: Complex64,
    pub quantity: &'static Quantity,
}

impl Localized for Amount {
    fn localized(&self, language: Language) -> String {
        self.show(language)
    }
}

impl From<Amount> for Argument {
    #[inline(never)]
    fn from(amount: Amount) -> Self {
        Self::Localized(std::sync::Arc::new(amount))
    }
}
