//! A value that an exercise asks for, and whether what a student typed is that value.

use crate::Outcome;
use crate::calculators::frame::Datum;
use crate::texts::{Message, common as text, excerpt};
use crate::units::{ANGLE, Converted, DisplayUnit, ELECTRICAL_SIZE, LENGTH, NUMBER, Quantity};
use crate::units::{read_complex, read_number, split_unit};
use num_complex::Complex64;

/// Angles of an axis, which has no head or tail.
const AXES: [&str; 2] = ["tilt", "skew"];
/// How the keys of bearings and phases begin. They repeat with each turn, as a beamwidth does not.
const BEARINGS: [&str; 9] = [
    "azimuth",
    "aim_longitude",
    "beam_phi",
    "peak_phi",
    "peak_angle",
    "phase_step",
    "phase_difference",
    "phase_delay",
    "magnetic_lag",
];

#[derive(Clone, Copy)]
pub(crate) struct Tolerance {
    pub relative: f64,
    /// For levels.
    pub decibels: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Expected {
    pub label: String,
    pub text: String,
    pub value: Complex64,
    pub is_complex: bool,
    pub quantity: &'static Quantity,
    /// Answers that differ by this are the same.
    pub period: Option<f64>,
    /// In free space.
    wavelength: Option<f64>,
    /// On the calculator's line or guide, if it has one.
    guided_wavelength: Option<f64>,
}

impl Expected {
    /// `None` if the value is not a finite number, and so cannot be asked for.
    pub(crate) fn of(outcome: &Outcome, key: &str) -> Option<Self> {
        let found = outcome.values.get(key)?;
        let (value, is_complex) = match found.value {
            Datum::Number(x) if x.is_finite() => (x.into(), false),
            Datum::Complex(z) if z.is_finite() => (z, true),
            _ => return None,
        };
        let quantity = found.quantity.unwrap_or(NUMBER);
        Some(Self {
            label: found.label.clone(),
            text: found.text.clone(),
            value,
            is_complex,
            quantity,
            period: period(outcome, key, quantity),
            wavelength: outcome.wavelength,
            guided_wavelength: guided_wavelength(outcome),
        })
    }

    /// The unit in which it reads best.
    pub(crate) fn unit(&self) -> DisplayUnit {
        self.quantity.unit_for(self.value.norm())
    }

    /// In the base unit.
    pub(crate) fn margin(&self, tolerance: Tolerance) -> f64 {
        if self.quantity.is_level() {
            return tolerance.decibels;
        }
        // An answer of zero has no size to take a share of.
        (tolerance.relative * self.value.norm()).max(1e-6 * self.unit().factor)
    }

    /// A bare number counts in units of `bare_unit`.
    pub(crate) fn accepts(
        &self,
        typed: &str,
        bare_unit: f64,
        tolerance: Tolerance,
    ) -> Result<bool, Message> {
        let margin = self.margin(tolerance);
        let bare = read_complex(typed, NUMBER).is_ok() || read_number(typed, NUMBER, None).is_ok();
        let scale = if bare { bare_unit } else { 1.0 };
        if self.is_complex {
            let read = read_complex(typed, self.quantity);
            let read = read.or_else(|why| {
                read_complex(typed, &self.quantity.with_every_prefix()).map_err(|_| why)
            })?;
            return Ok((read * scale - self.value).norm() <= margin);
        }
        let is_near = |read: Converted| {
            let gap = read.value * scale - self.value.re;
            match (read.decibels_per_decade, self.period) {
                (Some(per_decade), _) => {
                    (per_decade * (read.value / self.value.re).log10()).abs() <= tolerance.decibels
                }
                _ if self.quantity.name == LENGTH.name && read.value * self.value.re < 0.0 => {
                    gap.abs() <= margin
                }
                (_, Some(period)) => (gap - period * (gap / period).round()).abs() <= margin,
                _ => gap.abs() <= margin,
            }
        };
        // On a line, λ may mean the wavelength in free space or on the line.
        let on_line = self.guided_wavelength.and_then(|guided| self.read(typed, Some(guided)).ok());
        match self.read(typed, self.wavelength) {
            Ok(read) => Ok(is_near(read) || on_line.is_some_and(is_near)),
            Err(why) => on_line.map(is_near).ok_or_else(|| self.with_every_unit(typed, why)),
        }
    }

    /// An answer takes more units than a field does, so a field's refusal would list too few.
    fn with_every_unit(&self, typed: &str, why: Message) -> Message {
        let Some((_, unit)) = split_unit(typed).filter(|_| why.text() == text::ERROR_UNIT) else {
            return why;
        };
        let mut symbols: Vec<String> = Vec::new();
        // The last three serve a share, a length of line and a size in wavelengths.
        for symbol in
            self.quantity.kindred_symbols().into_iter().chain(["dB", "°", "m"].map(String::from))
        {
            let is_read = self
                .read(&format!("1 {symbol}"), self.guided_wavelength.or(self.wavelength))
                .is_ok();
            if is_read && !symbol.is_empty() && !symbols.contains(&symbol) {
                symbols.push(symbol);
            }
        }
        text::ERROR_UNIT
            .with("unit", excerpt(unit))
            .with("quantity", self.quantity.general().name)
            .with("units", symbols.join(", "))
    }

    fn read(&self, typed: &str, wavelength: Option<f64>) -> Result<Converted, Message> {
        if let Some(read) =
            split_unit(typed).and_then(|(x, unit)| self.quantity.convert(x, unit, wavelength))
        {
            return Ok(read);
        }
        let read = read_number(typed, self.quantity, wavelength)
            .or_else(|why| self.electrical(typed).ok_or(why));
        read.map(Converted::from)
    }

    /// A length on a line given as an angle, or a size in wavelengths given as an angle or a
    /// length.
    fn electrical(&self, typed: &str) -> Option<f64> {
        let turns = read_number(typed, ANGLE, None).ok().map(|degrees| degrees / 360.0);
        if self.quantity.name == LENGTH.name {
            return Some(turns? * self.guided_wavelength?);
        }
        let wavelength = self.guided_wavelength.or(self.wavelength);
        let as_length = || Some(read_number(typed, LENGTH, wavelength).ok()? / wavelength?);
        turns.or_else(as_length).filter(|_| self.quantity.symbol() == ELECTRICAL_SIZE.symbol())
    }
}

fn period(outcome: &Outcome, key: &str, quantity: &Quantity) -> Option<f64> {
    if quantity.name == LENGTH.name && outcome.calculator == "match" && key.starts_with("element_")
    {
        // A line or stub half a wavelength longer matches as well.
        return guided_wavelength(outcome).map(|wavelength| wavelength / 2.0);
    }
    let is_bearing =
        quantity.name == ANGLE.name && BEARINGS.iter().any(|start| key.starts_with(start));
    AXES.contains(&key).then_some(180.0).or(is_bearing.then_some(360.0))
}

fn guided_wavelength(outcome: &Outcome) -> Option<f64> {
    let input = |key: &str| outcome.resolved.get(key)?.as_number();
    let stated = outcome
        .number("line_wavelength")
        .or(outcome.number("guide_wavelength"))
        .or(input("guide_wavelength"));
    stated.or_else(|| Some(input("velocity_factor")? * outcome.wavelength?))
}
