//! Reads numbers with units as people type them.

use super::display::lowered;
use super::{ANGLE, Conversion, NUMBER, Quantity, prefix};
use crate::texts::{Message, excerpt, message};
use num_complex::Complex64;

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
        .ok_or("error-no-wavelength")?;
    if value.is_nan() { Err(not_a_number(text)) } else { Ok(value) }
}

/// A complex amount: `20-20j ohm`, `20 - j20`, `(1+2i) kΩ`, `0.45∠63°`.
pub(crate) fn read_complex(text: &str, quantity: &Quantity) -> Result<Complex64, Message> {
    if text.trim().is_empty() {
        return Err(not_a_number(text));
    }
    let unreadable = || message("error-not-complex").with("text", excerpt(text));
    let mut scanner = Scanner::new(text);
    let bracketed = scanner.eat(&["("]);
    let mut parts = [None, None];
    loop {
        let mut ahead = scanner;
        let sign = ahead.sign();
        if sign.is_none() && parts != [None, None] {
            break;
        }
        let leading = ahead.imaginary_unit();
        let size = ahead.unsigned()?;
        let imaginary = leading || ahead.imaginary_unit();
        let size = size.or(imaginary.then_some(1.0)).ok_or_else(unreadable)?;
        if parts[usize::from(imaginary)].replace(sign.unwrap_or(1.0) * size).is_some() {
            return Err(unreadable());
        }
        scanner = ahead;
    }
    if bracketed && !scanner.eat(&[")"]) {
        return Err(unreadable());
    }
    let mut value = Complex64::new(parts[0].unwrap_or(0.0), parts[1].unwrap_or(0.0));
    let mut unit = scanner.rest;
    if let Some((before, angle)) = unit.split_once(['∠', '<', '@']) {
        // The unit may stand before the angle or after it.
        let end = angle.find(['°', 'º']).map_or(angle.len(), |sign| sign + '°'.len_utf8());
        unit = if before.trim().is_empty() { &angle[end..] } else { before };
        let angle = read_number(if unit == before { angle } else { &angle[..end] }, ANGLE, None)?;
        if parts[1].is_some() || value.re < 0.0 || !angle.is_finite() {
            return Err(unreadable());
        }
        let (sin, cos) = angle.to_radians().sin_cos();
        // So that 1∠180° is −1 exactly.
        let exact = |x: f64| if x.abs() < 1e-15 { 0.0 } else { x * value.re };
        value = Complex64::new(exact(cos), exact(sin));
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

/// The leading number of a text and what follows it.
pub(crate) fn split_unit(text: &str) -> Option<(f64, &str)> {
    let mut scanner = Scanner::new(text);
    Some((scanner.signed().ok()??, scanner.rest))
}

fn not_a_number(text: &str) -> Message {
    message(if text.trim().is_empty() { "error-no-number" } else { "error-not-a-number" })
        .with("text", excerpt(text))
}

pub(super) fn conversion(typed: &str, quantity: &Quantity) -> Result<Conversion, Message> {
    if typed.is_empty() {
        return Ok(Conversion::Times(1.0));
    }
    let units = quantity.units();
    let spelled = |same: &dyn Fn(&str) -> bool| -> Vec<_> {
        units.iter().filter(|unit| unit.spellings.iter().any(|spelling| same(spelling))).collect()
    };
    if let Some(unit) = spelled(&|spelling| spelling == typed).first() {
        return Ok(unit.conversion);
    }
    let lower = typed.to_lowercase();
    let mixed_case = typed != lower && typed != typed.to_uppercase();
    match spelled(&|spelling| spelling.to_lowercase() == lower)[..] {
        [] => {}
        [unit] => return Ok(unit.conversion),
        [first, second, ..] => {
            // In "MOhm" the writer chose the case of the prefix; in "mw" there is no telling.
            let meant = [first, second]
                .into_iter()
                .find(|unit| mixed_case && unit.symbol.chars().next() == typed.chars().next());
            let doubt = || {
                message("error-unit-case")
                    .with("unit", typed)
                    .with("first", &*first.symbol)
                    .with("second", &*second.symbol)
            };
            return meant.map(|unit| unit.conversion).ok_or_else(doubt);
        }
    }
    // A bare prefix, as in "4.7n". "12 m" is a length, never twelve megahertz.
    let is_typed = |letter: &char| {
        typed == letter.to_string()
            || (!"mM".contains(*letter) && lower == letter.to_lowercase().to_string())
    };
    if let Some((factor, _)) =
        quantity.prefixes.chars().map(prefix).find(|(_, letters)| letters.iter().any(is_typed))
    {
        return Ok(Conversion::Times(factor));
    }
    let symbols: Vec<_> =
        units.iter().map(|unit| unit.symbol.as_str()).filter(|symbol| !symbol.is_empty()).collect();
    let refusal = message(if symbols.is_empty() { "error-takes-no-unit" } else { "error-unit" });
    Err(refusal
        .with("unit", excerpt(typed))
        .with("quantity", quantity.name)
        .with("units", symbols.join(", ")))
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
        let starts = |option: &&&str| {
            self.rest.get(..option.len()).is_some_and(|start| start.eq_ignore_ascii_case(option))
        };
        options
            .iter()
            .find(starts)
            .map(|option| self.rest = self.rest[option.len()..].trim_start())
            .is_some()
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
        let end = self
            .rest
            .find(|c: char| !(c.is_ascii_digit() || c == '.' || c == ','))
            .unwrap_or(self.rest.len());
        let digits = &self.rest[..end];
        if !digits.contains(|c: char| c.is_ascii_digit()) {
            return Ok(None);
        }
        if digits.matches(['.', ',']).count() > 1 {
            return Err(message("error-separators").with("text", excerpt(digits)));
        }
        if let Some((whole, part)) = digits.split_once(',')
            && part.len() == 3
            && (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
        {
            let readings = message("error-ambiguous-comma")
                .with("text", digits)
                .with("whole", format!("{whole}{part}"));
            return Err(readings.with("decimal", format!("{whole}.{part}")));
        }
        let mut ahead = Self::new(&self.rest[end..]);
        let mut number = digits.replace(',', ".");
        // A power of ten as we show it: 3×10⁸.
        if let Some(raised) =
            ahead.rest.strip_prefix("×10").filter(|rest| rest.starts_with(|c| lowered(c).is_some()))
        {
            number.push('e');
            number.extend(raised.chars().map_while(lowered));
            *self = Self::new(raised.trim_start_matches(|c| lowered(c).is_some()));
            return Ok(number.parse().ok());
        }
        if ahead.eat(&["e", "×10^", "x10^", "*10^", "·10^"]) {
            let sign = if ahead.sign() == Some(-1.0) { "-" } else { "" };
            let length = ahead.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(ahead.rest.len());
            if length > 0 {
                number += &format!("e{sign}{}", &ahead.rest[..length]);
                *self = Self::new(&ahead.rest[length..]);
                return Ok(number.parse().ok());
            }
        }
        *self = Self::new(&self.rest[end..]);
        Ok(number.parse().ok())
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
            ("1,200", LENGTH, "error-ambiguous-comma"),
            ("1.200,5 m", LENGTH, "error-separators"),
            ("1 200 m", LENGTH, "error-not-a-number"),
            ("12 m", FREQUENCY, "error-unit"),
            ("5 mw", POWER, "error-unit-case"),
            ("2 λ", LENGTH, "error-no-wavelength"),
            ("3 m", NUMBER, "error-takes-no-unit"),
            ("", LENGTH, "error-no-number"),
            ("NaN", LENGTH, "error-not-a-number"),
            ("0/0", LENGTH, "error-not-a-number"),
        ] {
            assert_eq!(read_number(text, quantity, None).unwrap_err().id(), cause, "{text}");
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
