//! 4nec2's arithmetic, which is evaluated as it is read. Angles are in degrees.

use crate::texts::{Message, excerpt, message};
use std::collections::BTreeMap;

const DEEPEST: usize = 40;
pub(crate) const UNITS: [(&str, f64); 10] = [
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

/// By their names in lower case.
pub(crate) type Symbols = BTreeMap<String, f64>;

/// `text` is in lower case.
pub(crate) fn evaluate(text: &str, symbols: &Symbols) -> Result<f64, Message> {
    let mut parser = Parser { whole: text, rest: text, symbols, depth: 0 };
    match parser.sum()? {
        _ if !parser.rest.trim().is_empty() => Err(parser.unreadable()),
        value if value.is_finite() => Ok(value),
        _ => Err(message("error-nec-infinite").with("text", excerpt(text))),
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
        message("error-nec-expression").with("text", excerpt(self.whole))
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
        let size = UNITS.iter().find(|unit| unit.0 == name).map(|unit| unit.1);
        if size.is_none() {
            self.rest = before;
        }
        size
    }

    fn signed(&mut self) -> Result<f64, Message> {
        self.depth += 1;
        let value = match () {
            () if self.depth > DEEPEST => return Err(self.unreadable()),
            () if self.eat(&['-', '−', '–']) => -self.signed()?,
            () if self.eat(&['+']) => self.signed()?,
            () => {
                let value = self.value()?;
                let before = self.rest;
                // A unit is left for the product to read, unless it is raised to the power too.
                let base = value * self.unit().unwrap_or(1.0);
                if self.eat(&['^']) {
                    base.powf(self.signed()?)
                } else {
                    self.rest = before;
                    value
                }
            }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn name(&mut self) -> &'a str {
        self.take(|c| c.is_alphanumeric() || c == '_')
    }

    fn value(&mut self) -> Result<f64, Message> {
        if self.eat(&['(']) {
            let value = self.sum()?;
            return if self.eat(&[')']) { Ok(value) } else { Err(self.unreadable()) };
        } else if self.eat(&['#']) {
            return self
                .take(|c| c.is_ascii_digit())
                .parse()
                .map(gauge)
                .map_err(|_| self.unreadable());
        } else if !self.rest.trim_start().starts_with(char::is_alphabetic) {
            let mut number = self.take(|c| c.is_ascii_digit() || c == '.').to_string();
            if let [b'e' | b'd', b'0'..=b'9', ..] | [b'e' | b'd', b'+' | b'-', b'0'..=b'9', ..] =
                self.rest.as_bytes()
            {
                let end = 2 + self.rest[2..].bytes().take_while(u8::is_ascii_digit).count();
                number = format!("{number}e{}", &self.rest[1..end]);
                self.rest = &self.rest[end..];
            }
            return number.parse().map_err(|_| self.unreadable());
        }
        let name = self.name();
        let found = if self.eat(&['(']) {
            let mut arguments = vec![self.sum()?];
            if self.eat(&[',']) {
                arguments.push(self.sum()?);
            }
            if !self.eat(&[')']) {
                return Err(self.unreadable());
            }
            call(name, &arguments)
        } else {
            let constant = UNITS
                .iter()
                .chain(&[("pi", std::f64::consts::PI)])
                .find(|own| own.0 == name)
                .map(|own| own.1);
            self.symbols
                .get(name)
                .copied()
                .or(constant)
                .or_else(|| name.strip_prefix("awg_")?.parse().ok().map(gauge))
        };
        found.ok_or_else(|| message("error-nec-symbol").with("text", excerpt(name)))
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
