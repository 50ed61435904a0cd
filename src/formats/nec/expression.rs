//! 4nec2's arithmetic, which is evaluated as it is read. Angles are in degrees.

use crate::math::decimal::{Dialect, MINUS_SIGNS};
use crate::texts::{Message, excerpt, wire as text};
use std::collections::BTreeMap;

/// A comma parts fields and arguments, so it is no decimal mark.
const NUMBERS: Dialect = Dialect {
    decimal_marks: &['.'],
    exponent_marks: &["e", "d"],
    minus_signs: &['-'],
    typeset: false,
};

/// Nesting is limited so that no deck can overflow the stack.
const DEEPEST: usize = 40;

const UNITS: [(&str, f64); 10] = [
    ("mm", 1e-3),
    ("cm", 1e-2),
    ("in", 0.0254),
    ("ft", 0.3048),
    ("pf", 1e-12),
    ("nf", 1e-9),
    ("uf", 1e-6),
    ("nh", 1e-9),
    ("uh", 1e-6),
    ("mh", 1e-3),
];

/// The size of a unit in SI, from its name in lower case.
pub(crate) fn unit_size(name: &str) -> Option<f64> {
    UNITS.iter().find(|(unit, _)| *unit == name).map(|&(_, size)| size)
}

/// By their names in lower case.
pub(crate) type Symbols = BTreeMap<String, f64>;

/// `text` is in lower case.
pub(crate) fn evaluate(text: &str, symbols: &Symbols) -> Result<f64, Message> {
    let mut parser = Parser { whole: text, rest: text, symbols, depth: 0 };
    match parser.sum()? {
        _ if !parser.rest.trim().is_empty() => Err(parser.unreadable()),
        value if value.is_finite() => Ok(value),
        _ => Err(text::ERROR_NEC_INFINITE.with("text", excerpt(text))),
    }
}

/// The radius of a wire of the American gauge.
fn gauge(number: f64) -> f64 {
    0.127e-3 / 2.0 * 92f64.powf((36.0 - number) / 39.0)
}

fn call(name: &str, arguments: &[f64]) -> Option<f64> {
    Some(match (name, arguments) {
        ("sin", [x]) => x.to_radians().sin(),
        ("cos", [x]) => x.to_radians().cos(),
        ("tan", [x]) => x.to_radians().tan(),
        ("atn" | "atan", [x]) => x.atan().to_degrees(),
        ("sqr" | "sqrt", [x]) => x.sqrt(),
        ("exp", [x]) => x.exp(),
        ("log", [x]) => x.ln(),
        ("log10", [x]) => x.log10(),
        ("abs", [x]) => x.abs(),
        ("sgn", [x]) => f64::from(*x > 0.0) - f64::from(*x < 0.0),
        ("fix", [x]) => x.trunc(),
        ("int", [x]) => x.round(),
        ("mod", [x, y]) => x % y,
        ("min", [x, y]) => x.min(*y),
        ("max", [x, y]) => x.max(*y),
        _ => return None,
    })
}

struct Parser<'a> {
    whole: &'a str,
    rest: &'a str,
    symbols: &'a Symbols,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn unreadable(&self) -> Message {
        text::ERROR_NEC_EXPRESSION.with("text", excerpt(self.whole))
    }

    fn eat(&mut self, signs: &[char]) -> bool {
        self.rest.trim_start().strip_prefix(signs).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let rest = self.rest.trim_start();
        let taken;
        (taken, self.rest) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
        taken
    }

    fn sum(&mut self) -> Result<f64, Message> {
        let mut sum = self.product()?;
        // The sign is left for the term to read.
        while self.rest.trim_start().starts_with(['+', '-', '−', '–']) {
            sum += self.product()?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<f64, Message> {
        let first = self.signed()?;
        let unit = self.unit();
        let mut product = first * unit.unwrap_or(1.0);
        let mut has_unit = unit.is_some();
        loop {
            let divides = self.eat(&['/']);
            if !divides && !self.eat(&['*']) {
                return Ok(product);
            }
            let factor = self.signed()?;
            let unit = self.unit();
            let size = unit.unwrap_or(1.0);
            product = match divides {
                false => product * factor * size,
                // 10ft/2ft is a ratio, but 41/2ft is half of 41 feet.
                true if has_unit => product / (factor * size),
                true => product / factor * size,
            };
            has_unit |= unit.is_some();
        }
    }

    /// The size of the unit that comes next, if one does.
    fn unit(&mut self) -> Option<f64> {
        let before = self.rest;
        let name = self.name();
        let size = unit_size(name);
        if size.is_none() {
            self.rest = before;
        }
        size
    }

    fn signed(&mut self) -> Result<f64, Message> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(self.unreadable());
        }
        let value = if self.eat(&MINUS_SIGNS) {
            -self.signed()?
        } else if self.eat(&['+']) {
            self.signed()?
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(value)
    }

    fn power(&mut self) -> Result<f64, Message> {
        let value = self.value()?;
        let before = self.rest;
        // A unit is left for the product to read, unless it is raised to the power too.
        let base = value * self.unit().unwrap_or(1.0);
        if self.eat(&['^']) {
            return Ok(base.powf(self.signed()?));
        }
        self.rest = before;
        Ok(value)
    }

    fn name(&mut self) -> &'a str {
        self.take(|c| c.is_alphanumeric() || c == '_')
    }

    fn value(&mut self) -> Result<f64, Message> {
        if self.eat(&['(']) {
            let value = self.sum()?;
            return if self.eat(&[')']) { Ok(value) } else { Err(self.unreadable()) };
        }
        if self.eat(&['#']) {
            let number = self.take(|c| c.is_ascii_digit());
            return number.parse().map(gauge).map_err(|_| self.unreadable());
        }
        if !self.rest.trim_start().starts_with(char::is_alphabetic) {
            let literal = NUMBERS.scan(self.rest.trim_start());
            self.rest = literal.rest;
            return literal.value().ok_or_else(|| self.unreadable());
        }
        let name = self.name();
        let found =
            if self.eat(&['(']) { call(name, &self.arguments()?) } else { self.symbol(name) };
        found.ok_or_else(|| text::ERROR_NEC_SYMBOL.with("text", excerpt(name)))
    }

    /// One or two, and the bracket that closes them.
    fn arguments(&mut self) -> Result<Vec<f64>, Message> {
        let mut arguments = vec![self.sum()?];
        if self.eat(&[',']) {
            arguments.push(self.sum()?);
        }
        if self.eat(&[')']) { Ok(arguments) } else { Err(self.unreadable()) }
    }

    /// The deck's symbols hide those that are built in.
    fn symbol(&self, name: &str) -> Option<f64> {
        match self.symbols.get(name) {
            Some(&value) => Some(value),
            None if name == "pi" => Some(std::f64::consts::PI),
            None => unit_size(name).or_else(|| name.strip_prefix("awg_")?.parse().ok().map(gauge)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_units_and_gauges() {
        let symbols = Symbols::from([("len".into(), 4.0), ("e".into(), 2.0)]);
        for (text, value) in [
            ("-len/2 + 2^-1 - -2^2", 2.5),
            ("len*sin(30)+sqr(9)+atn(1)+mod(7,e)", 51.0),
            (".2in/ft", 0.2 / 12.0),
            ("41/2ft", 6.2484),
            ("len/8 in", 0.0127),
            ("10ft/2ft", 5.0),
            ("2^3mm+2cm^2", 0.0084),
            ("-51 ft", -15.5448),
            ("3.3uh*1.d+006", 3.3),
            ("#36+awg_36", 0.127e-3),
            ("int(2.6)+fix(-2.6)", 1.0),
        ] {
            assert!((evaluate(text, &symbols).unwrap() - value).abs() < 1e-12, "{text}");
        }
        for text in [
            "",
            "1/0",
            "2 3",
            "(1",
            "1.2.3",
            "width",
            "sin(1,2)",
            "sqr(-1)",
            "2len",
            &"(".repeat(999),
            "1eé",
        ] {
            assert!(evaluate(text, &symbols).is_err(), "{text}");
        }
    }
}
