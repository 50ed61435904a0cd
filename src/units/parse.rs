//! Reads numbers with units as people type them.

use super::{ANGLE, Conversion, NUMBER, Quantity, Unit, prefix_factor, prefix_spellings};
use crate::math::decimal::{Dialect, MINUS_SIGNS, could_mark_thousands, strip_ignoring_case};
use crate::texts::{Message, common as text, excerpt};
use num_complex::Complex64;

const TYPED: Dialect = Dialect {
    decimal_marks: &['.', ','],
    exponent_marks: &["e", "×10^", "x10^", "*10^", "·10^"],
    minus_signs: &MINUS_SIGNS,
    typeset: true,
};

/// A real amount in the base unit. It may be infinite, never NaN.
pub(crate) fn read_number(
    text: &str,
    quantity: &Quantity,
    wavelength: Option<f64>,
) -> Result<f64, Message> {
    let mut scanner = Scanner::new(text);
    // "λ/4" has no number before its unit.
    let number = scanner.signed()?.or(scanner.rest.starts_with(['λ', 'l']).then_some(1.0));
    let mut number = number.ok_or_else(|| not_a_number(text))?;
    let mut unit = scanner.rest;
    if scanner.eat(&["/"]) {
        number /= scanner.unsigned()?.ok_or_else(|| not_a_number(text))?;
        unit = scanner.rest;
    } else if let Some((symbol, divisor)) = unit.split_once('/')
        && let Ok(divisor) = divisor.trim().parse::<u32>()
    {
        (number, unit) = (number / f64::from(divisor), symbol);
    }
    if unit.starts_with(|c: char| c.is_ascii_digit() || ".,+-".contains(c)) {
        return Err(not_a_number(text));
    }
    // A ratio to one, as a VSWR is often written.
    if quantity.name == NUMBER.name && unit.strip_prefix(':').is_some_and(|rest| rest.trim() == "1")
    {
        unit = "";
    }
    let value = conversion(unit.trim(), quantity)?
        .to_base(number, wavelength)
        .ok_or(text::ERROR_NO_WAVELENGTH)?;
    if value.is_nan() { Err(not_a_number(text)) } else { Ok(value) }
}

/// A complex amount: `20-20j ohm`, `20 - j20`, `(1+2i) kΩ`, `0.45∠63°`.
pub(crate) fn read_complex(text: &str, quantity: &Quantity) -> Result<Complex64, Message> {
    if text.trim().is_empty() {
        return Err(not_a_number(text));
    }
    let unreadable = || text::ERROR_NOT_COMPLEX.with("text", excerpt(text));
    let mut scanner = Scanner::new(text);
    let terms = scanner.terms()?.ok_or_else(unreadable)?;
    let mut value = Complex64::new(terms.real.unwrap_or(0.0), terms.imaginary.unwrap_or(0.0));
    let mut unit = scanner.rest;
    if let Some((before, angle)) = unit.split_once(['∠', '<', '@']) {
        // The unit may stand before the angle or after it.
        let end = angle.find(['°', 'º']).map_or(angle.len(), |sign| sign + '°'.len_utf8());
        unit = if before.trim().is_empty() { &angle[end..] } else { before };
        let angle = read_number(if unit == before { angle } else { &angle[..end] }, ANGLE, None)?;
        if terms.imaginary.is_some() || value.re < 0.0 || !angle.is_finite() {
            return Err(unreadable());
        }
        value = from_polar(value.re, angle);
    }
    match conversion(unit.trim(), quantity)? {
        scale @ Conversion::Times(_) => {
            let part = |x| scale.to_base(x, None).unwrap_or(x);
            Ok(Complex64::new(part(value.re), part(value.im)))
        }
        other if value.im == 0.0 => {
            Ok(other.to_base(value.re, None).ok_or_else(unreadable)?.into())
        }
        _ => Err(unreadable()),
    }
}

/// Exact at right angles, so that 1∠180° is −1.
fn from_polar(size: f64, degrees: f64) -> Complex64 {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let part = |x: f64| if x.abs() < 1e-15 { 0.0 } else { x * size };
    Complex64::new(part(cos), part(sin))
}

/// The leading number of a text and what follows it.
pub(crate) fn split_unit(text: &str) -> Option<(f64, &str)> {
    let mut scanner = Scanner::new(text);
    Some((scanner.signed().ok()??, scanner.rest))
}

/// The refusal of a number whose comma could mark thousands or decimals.
pub(crate) fn ambiguous_comma(number: &str) -> Message {
    text::ERROR_AMBIGUOUS_COMMA
        .with("text", number)
        .with("whole", number.replace(',', ""))
        .with("decimal", number.replace(',', "."))
}

fn not_a_number(typed: &str) -> Message {
    let cause =
        if typed.trim().is_empty() { text::ERROR_NO_NUMBER } else { text::ERROR_NOT_A_NUMBER };
    cause.with("text", excerpt(typed))
}

/// From a typed unit to the base unit. Case matters only where it tells two units apart.
pub(super) fn conversion(typed: &str, quantity: &Quantity) -> Result<Conversion, Message> {
    if typed.is_empty() {
        return Ok(Conversion::Times(1.0));
    }
    let units = quantity.units();
    if let Some(unit) = spelled(&units, &|spelling| spelling == typed).first() {
        return Ok(unit.conversion);
    }
    let lower = typed.to_lowercase();
    match spelled(&units, &|spelling| spelling.to_lowercase() == lower)[..] {
        [] => bare_prefix(typed, quantity).ok_or_else(|| unknown_unit(typed, quantity, &units)),
        [unit] => Ok(unit.conversion),
        [first, second, ..] => by_case_of_prefix(typed, first, second),
    }
}

fn spelled<'a>(units: &'a [Unit], matches: &dyn Fn(&str) -> bool) -> Vec<&'a Unit> {
    units.iter().filter(|unit| unit.spellings.iter().any(|spelling| matches(spelling))).collect()
}

/// In "MOhm" the writer chose the case of the prefix; in "mw" there is no telling.
fn by_case_of_prefix(typed: &str, first: &Unit, second: &Unit) -> Result<Conversion, Message> {
    let is_mixed = typed != typed.to_lowercase() && typed != typed.to_uppercase();
    for unit in [first, second] {
        if is_mixed && unit.symbol.chars().next() == typed.chars().next() {
            return Ok(unit.conversion);
        }
    }
    let doubt = text::ERROR_UNIT_CASE.with("unit", typed);
    Err(doubt.with("first", &*first.symbol).with("second", &*second.symbol))
}

/// As in "4.7n". "12 m" is a length, never twelve megahertz.
fn bare_prefix(typed: &str, quantity: &Quantity) -> Option<Conversion> {
    let lower = typed.to_lowercase();
    let is_typed = |letter: &char| {
        typed == letter.to_string()
            || (!"mM".contains(*letter) && lower == letter.to_lowercase().to_string())
    };
    let mut prefixes = quantity.prefixes.chars();
    let prefix = prefixes.find(|&prefix| prefix_spellings(prefix).iter().any(is_typed))?;
    Some(Conversion::Times(prefix_factor(prefix)))
}

fn unknown_unit(typed: &str, quantity: &Quantity, units: &[Unit]) -> Message {
    let symbols: Vec<_> =
        units.iter().map(|unit| unit.symbol.as_str()).filter(|symbol| !symbol.is_empty()).collect();
    let cause = if symbols.is_empty() { text::ERROR_TAKES_NO_UNIT } else { text::ERROR_UNIT };
    cause
        .with("unit", excerpt(typed))
        .with("quantity", quantity.name)
        .with("units", symbols.join(", "))
}

/// The parts of a complex number that were typed.
#[derive(Default)]
struct Terms {
    real: Option<f64>,
    imaginary: Option<f64>,
}

/// `rest` never starts with a space.
#[derive(Clone, Copy)]
struct Scanner<'a> {
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    fn new(text: &'a str) -> Self {
        Self { rest: text.trim() }
    }

    fn eat(&mut self, options: &[&str]) -> bool {
        let rest = options.iter().find_map(|option| strip_ignoring_case(self.rest, option));
        rest.map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn sign(&mut self) -> Option<f64> {
        if self.eat(&["-", "−", "–"]) { Some(-1.0) } else { self.eat(&["+"]).then_some(1.0) }
    }

    fn imaginary_unit(&mut self) -> bool {
        let word = self.rest.chars().nth(1).is_some_and(|next| next.is_ascii_alphabetic());
        self.eat(&["*j", "j*", "j"]) || (!word && self.eat(&["i"]))
    }

    fn signed(&mut self) -> Result<Option<f64>, Message> {
        let mut ahead = *self;
        let sign = ahead.sign().unwrap_or(1.0);
        Ok(ahead.unsigned()?.map(|size| {
            *self = ahead;
            sign * size
        }))
    }

    fn unsigned(&mut self) -> Result<Option<f64>, Message> {
        if self.eat(&["infinity", "infinito", "inf", "∞"]) {
            return Ok(Some(f64::INFINITY));
        }
        let literal = TYPED.scan(self.rest);
        let digits = literal.mantissa;
        if !digits.contains(|c: char| c.is_ascii_digit()) {
            return Ok(None);
        }
        if digits.matches(['.', ',']).count() > 1 {
            return Err(text::ERROR_SEPARATORS.with("text", excerpt(digits)));
        }
        if digits.split_once(',').is_some_and(|(before, after)| could_mark_thousands(before, after))
        {
            return Err(ambiguous_comma(digits));
        }
        *self = Self::new(literal.rest);
        Ok(literal.value())
    }

    /// A real term, an imaginary one or both, in either order and perhaps in brackets.
    fn terms(&mut self) -> Result<Option<Terms>, Message> {
        let is_bracketed = self.eat(&["("]);
        let mut terms = Terms::default();
        let mut sign = Some(self.sign().unwrap_or(1.0));
        while let Some(factor) = sign {
            let has_leading_j = self.imaginary_unit();
            let size = self.unsigned()?;
            let is_imaginary = has_leading_j || self.imaginary_unit();
            let Some(size) = size.or(is_imaginary.then_some(1.0)) else { return Ok(None) };
            let term = if is_imaginary { &mut terms.imaginary } else { &mut terms.real };
            if term.replace(factor * size).is_some() {
                return Ok(None);
            }
            sign = self.sign();
        }
        Ok((!is_bracketed || self.eat(&[")"])).then_some(terms))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::*;

    #[test]
    fn numbers_are_read_as_typed() {
        for (text, quantity, expected) in [
            ("12GHz", FREQUENCY, 12e9),
            (" 12 ghz ", FREQUENCY, 12e9),
            ("100 mhz", FREQUENCY, 1e8),
            ("2.4G", FREQUENCY, 2.4e9),
            ("1.2e10", FREQUENCY, 12e9),
            ("3×10^8 Hz", FREQUENCY, 3e8),
            ("1,2 m", LENGTH, 1.2),
            ("0,125m", LENGTH, 0.125),
            ("−30\u{a0}MM", LENGTH, -0.03),
            ("18 in", LENGTH, 0.4572),
            ("62 mil", LENGTH, 0.0015748),
            ("35 um", LENGTH, 35e-6),
            ("80 lambda", LENGTH, 2.0),
            ("λ/4", LENGTH, 0.00625),
            ("3λ/4", LENGTH, 0.01875),
            ("1/4 λ", LENGTH, 0.00625),
            ("50 dBm", POWER, 100.0),
            ("5 mW", POWER, 0.005),
            ("5 MW", POWER, 5e6),
            ("2 MOhm", IMPEDANCE, 2e6),
            ("4.7n", CAPACITANCE, 4.7e-9),
            ("55 %", FRACTION, 0.55),
            ("30′", ANGLE, 0.5),
            ("10 dBd", GAIN, 12.15),
        ] {
            let read = read_number(text, quantity, Some(0.025)).unwrap();
            assert!((read / expected - 1.0).abs() < 1e-14, "{text}: {read}");
        }
    }

    #[test]
    fn doubtful_numbers_are_refused_with_the_cause() {
        for (text, quantity, cause) in [
            ("1,200", LENGTH, text::ERROR_AMBIGUOUS_COMMA),
            ("1.200,5 m", LENGTH, text::ERROR_SEPARATORS),
            ("1 200 m", LENGTH, text::ERROR_NOT_A_NUMBER),
            ("12 m", FREQUENCY, text::ERROR_UNIT),
            ("5 mw", POWER, text::ERROR_UNIT_CASE),
            ("2 λ", LENGTH, text::ERROR_NO_WAVELENGTH),
            ("3 m", NUMBER, text::ERROR_TAKES_NO_UNIT),
            ("", LENGTH, text::ERROR_NO_NUMBER),
            ("NaN", LENGTH, text::ERROR_NOT_A_NUMBER),
            ("0/0", LENGTH, text::ERROR_NOT_A_NUMBER),
        ] {
            assert_eq!(read_number(text, quantity, None).unwrap_err().text(), cause, "{text}");
        }
    }

    #[test]
    fn complex_numbers_are_read_in_each_form() {
        for (text, re, im) in [
            ("20-20j ohm", 20.0, -20.0),
            ("20 - j20", 20.0, -20.0),
            ("-j", 0.0, -1.0),
            ("j5+3", 3.0, 5.0),
            ("(1+2i) kΩ", 1e3, 2e3),
            ("1,5+2,5johm", 1.5, 2.5),
            ("1e2-1e-1j", 100.0, -0.1),
            ("2∠180°", -2.0, 0.0),
            ("2 < -90 deg", 0.0, -2.0),
            ("2∠90° kohm", 0.0, 2e3),
            ("2 kΩ ∠ 90°", 0.0, 2e3),
            ("inf", f64::INFINITY, 0.0),
        ] {
            assert_eq!(read_complex(text, IMPEDANCE).unwrap(), Complex64::new(re, im), "{text}");
        }
        for text in ["", "1+2", "1+", "j1+j2", "1+2j∠3", "(1+2j", "5 m/s"] {
            assert!(read_complex(text, IMPEDANCE).is_err(), "{text}");
        }
    }
}
