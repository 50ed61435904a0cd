//! Evaluates the LaTeX of a step as a reader with a calculator would, in SI units and radians. A
//! level in decibels is its number of decibels, and the unit λ is 1.

use num_complex::Complex64;
use std::f64::consts::{E, PI};

type Reading = Result<Complex64, String>;

/// The digits that an amount is shown to, unless its unit has a fixed number of decimals.
const DIGITS: i32 = 4;
const DEGREE: f64 = PI / 180.0;

/// A value, and how far from it the rounding of the numbers shown could have moved it.
#[derive(Debug)]
pub(crate) struct Estimate {
    pub value: Complex64,
    pub slack: f64,
}

impl Estimate {
    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        if self.value.is_nan() || other.value.is_nan() {
            return false;
        }
        // What should be zero, such as cos 90°, can come to the error of floating point.
        let noise = if self.value.norm().min(other.value.norm()) == 0.0 { 1e-12 } else { 0.0 };
        self.value == other.value
            || (self.value - other.value).norm() <= self.slack + other.slack + noise
    }
}

/// The slack is the sum of what each number changes when it is moved by half its last digit.
pub(crate) fn evaluate(latex: &str) -> Result<Estimate, String> {
    let tokens = tokens(latex);
    let read = |nudge| {
        let mut reader = Reader { tokens: &tokens, numbers: 0, nudge, within_bars: false };
        let value = reader.expression()?;
        if reader.tokens.is_empty() {
            Ok((value, reader.numbers))
        } else {
            Err(reader.unexpected())
        }
    };
    let (value, numbers) = read(None)?;
    let mut slack = 0.0;
    for index in 0..numbers {
        let change =
            |sign| read(Some(Nudge { index, sign })).map(|(moved, _)| (moved - value).norm());
        // `max` passes over the NaN of ∞ − ∞.
        slack += change(1.0)?.max(change(-1.0)?).max(0.0);
    }
    Ok(Estimate { value, slack })
}

/// Commands, numerals and single signs, without what only spaces or sizes them.
fn tokens(latex: &str) -> Vec<String> {
    let text = latex.replace("{,}", ".").replace("{}^", "^").replace(r"\angle{-}", r"\angle-");
    let mut rest = text.as_str();
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        let run = |from: usize, within: fn(char) -> bool| {
            rest[from..].find(|c| !within(c)).map_or(rest.len(), |at| at + from)
        };
        let length = match first {
            '\\' => run(1, |c| c.is_ascii_alphabetic()).max(2),
            '0'..='9' => run(0, |c| c.is_ascii_digit() || c == '.'),
            _ => first.len_utf8(),
        };
        let token;
        (token, rest) = rest.split_at(length);
        if ![" ", r"\,", r"\;", r"\!", r"\ ", r"\left", r"\right"].contains(&token) {
            tokens.push(token.to_string());
        }
    }
    tokens
}

fn is_numeral(token: &str) -> bool {
    token.starts_with(|c: char| c.is_ascii_digit())
}

/// Moves one of the numbers by half its last digit.
#[derive(Clone, Copy)]
struct Nudge {
    index: usize,
    sign: f64,
}

struct Reader<'a> {
    tokens: &'a [String],
    /// How many numbers have been read.
    numbers: usize,
    nudge: Option<Nudge>,
    /// A bar then closes a magnitude, and does not open one.
    within_bars: bool,
}

impl<'a> Reader<'a> {
    fn peek(&self, ahead: usize) -> &'a str {
        self.tokens.get(ahead).map_or("", String::as_str)
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek(0);
        self.tokens = self.tokens.get(1..).unwrap_or_default();
        token
    }

    fn accept(&mut self, wanted: &[&str]) -> bool {
        let found = wanted.iter().enumerate().all(|(ahead, token)| self.peek(ahead) == *token);
        if found {
            self.tokens = &self.tokens[wanted.len()..];
        }
        found
    }

    fn expect(&mut self, token: &str) -> Result<(), String> {
        if self.accept(&[token]) { Ok(()) } else { Err(self.unexpected()) }
    }

    fn unexpected(&self) -> String {
        format!("cannot read “{}”", self.tokens.concat())
    }

    fn expression(&mut self) -> Reading {
        let mut sum = self.term()?;
        loop {
            if self.accept(&["+"]) {
                sum += self.term()?;
            } else if self.accept(&["-"]) {
                sum -= self.term()?;
            } else if self.accept(&[r"\bmod"]) {
                sum = sum.re.rem_euclid(self.term()?.re).into();
            } else {
                return Ok(sum);
            }
        }
    }

    fn term(&mut self) -> Reading {
        let mut after_j = self.peek(usize::from(self.peek(0) == "-")) == "j";
        let mut product = self.factor()?;
        loop {
            let ends = ["", "+", "-", ")", "]", "}", ";", r"\rceil", r"\rfloor", r"\bmod"];
            if ends.contains(&self.peek(0)) || (self.within_bars && self.peek(0) == "|") {
                return Ok(product);
            } else if self.accept(&["/"]) {
                product = divide(product, self.factor()?);
                continue;
            }
            let is_explicit = self.accept(&[r"\cdot"]) || self.accept(&[r"\times"]);
            // Braces do not show, so {2}{3} reads as 23.
            if !is_explicit
                && !after_j
                && self
                    .tokens
                    .iter()
                    .find(|token| *token != "{")
                    .is_some_and(|next| is_numeral(next))
            {
                return Err(format!("a number follows with no sign: {}", self.tokens.concat()));
            }
            after_j = self.peek(0) == "j";
            product = multiply(product, self.factor()?);
        }
    }

    fn factor(&mut self) -> Reading {
        if self.accept(&["-"]) {
            return Ok(Complex64::default() - self.factor()?);
        }
        let base = self.atom()?;
        if self.accept(&["^", r"\circ"]) {
            Ok(base * DEGREE)
        } else if self.accept(&["^"]) {
            Ok(power(base, self.exponent()?))
        } else {
            Ok(base)
        }
    }

    /// One that is a bare digit is the formula's own, and exact.
    fn exponent(&mut self) -> Reading {
        match self.peek(0).parse::<f64>() {
            Ok(digit) if self.peek(0).len() == 1 => {
                self.next();
                Ok(digit.into())
            }
            _ => self.enclosed("{", "}"),
        }
    }

    fn enclosed(&mut self, open: &str, close: &str) -> Reading {
        self.expect(open)?;
        let outer = std::mem::replace(&mut self.within_bars, close == "|");
        let value = self.expression()?;
        self.within_bars = outer;
        self.expect(close).map(|()| value)
    }

    fn atom(&mut self) -> Reading {
        match self.peek(0) {
            "{" => self.enclosed("{", "}"),
            "(" => self.enclosed("(", ")"),
            "[" => self.enclosed("[", "]"),
            "|" => Ok(self.enclosed("|", "|")?.norm().into()),
            r"\lceil" => Ok(self.enclosed(r"\lceil", r"\rceil")?.re.ceil().into()),
            r"\lfloor" => Ok(self.enclosed(r"\lfloor", r"\rfloor")?.re.floor().into()),
            r"\mathrm" => unit_size(&self.word()?).map(Complex64::from),
            r"\operatorname" => self.word().and_then(|name| self.function(&name)),
            r"\frac" | r"\tfrac" => self.fraction(),
            token if is_numeral(token) => self.amount(),
            _ => self.symbol(),
        }
    }

    fn fraction(&mut self) -> Reading {
        self.next();
        if self.accept(&["12"]) {
            return Ok(0.5.into());
        }
        Ok(divide(self.enclosed("{", "}")?, self.enclosed("{", "}")?))
    }

    /// What a command such as \mathrm has in its braces.
    fn word(&mut self) -> Result<String, String> {
        self.next();
        self.expect("{")?;
        let mut word = String::new();
        let mut depth = 1;
        while depth > 0 {
            match self.next() {
                "" => return Err("a brace is left open".into()),
                "{" => depth += 1,
                "}" => depth -= 1,
                token => word += token,
            }
        }
        Ok(word)
    }

    fn symbol(&mut self) -> Reading {
        let constant = match self.next() {
            "j" => return Ok(Complex64::I),
            "e" => E,
            r"\pi" => PI,
            r"\infty" => f64::INFINITY,
            r"\lambda" | r"\Omega" => 1.0,
            "c" => 299_792_458.0,
            "h" => 6.626_070_15e-34,
            "k" => 1.380_649e-23,
            r"\mu" if self.accept(&["_", "0"]) => 4e-7 * PI,
            r"\sqrt" => return Ok(self.enclosed("{", "}")?.sqrt()),
            r"\log" if self.accept(&["_", "{", "10", "}"]) => return self.function("log10"),
            name => {
                return self
                    .function(name.strip_prefix('\\').ok_or(format!("{name} has no value"))?);
            }
        };
        Ok(constant.into())
    }

    fn function(&mut self, name: &str) -> Reading {
        let of_two: Option<fn(f64, f64) -> f64> = match name {
            "atan2" => Some(f64::atan2),
            "max" => Some(f64::max),
            "min" => Some(f64::min),
            _ => None,
        };
        if let Some(combine) = of_two {
            self.expect("(")?;
            let mut value = self.expression()?.re;
            while self.accept(&[";"]) {
                value = combine(value, self.expression()?.re);
            }
            return self.expect(")").map(|()| value.into());
        }
        let apply: fn(Complex64) -> Complex64 = match name {
            "sin" => Complex64::sin,
            "cos" => Complex64::cos,
            "tan" => Complex64::tan,
            "cot" => |z| divide(z.cos(), z.sin()),
            "sinh" => Complex64::sinh,
            "cosh" => Complex64::cosh,
            "tanh" => Complex64::tanh,
            "arcsin" => Complex64::asin,
            "arccos" => Complex64::acos,
            "arctan" => |z| z.re.atan().into(),
            "arcosh" => Complex64::acosh,
            "exp" => |z| power(E.into(), z),
            "ln" => Complex64::ln,
            "log10" => Complex64::log10,
            _ => return Err(format!("{name} is not known")),
        };
        let raised = if self.accept(&["^"]) { self.exponent()? } else { 1.0.into() };
        Ok(power(apply(self.factor()?), raised))
    }

    /// A numeral with its power of ten, angle and unit.
    fn amount(&mut self) -> Reading {
        let numeral = self.next();
        let mut scale = 1.0;
        if self.accept(&[r"\times", "10", "^", "{"]) {
            let sign = if self.accept(&["-"]) { -1 } else { 1 };
            scale = 10f64.powi(sign * self.next().parse::<i32>().map_err(|_| self.unexpected())?);
            self.expect("}")?;
        }
        let unit = if self.peek(0) == r"\mathrm" { self.word()? } else { String::new() };
        let is_level = unit.starts_with("dB") && !["dB/m", "dB/km"].contains(&unit.as_str());
        let has_decimals = is_level || (unit == r"\%" && !numeral.starts_with('0'));
        // A whole number that goes on into the formula, as in 10 log or 10^x, was not put there by
        // rounding.
        let stands_alone = ["}", ")", "|", "", "+", "-", r"\angle"].contains(&self.peek(0))
            || self.peek(1) == r"\circ";
        let is_exact = unit.is_empty() && !numeral.contains('.') && scale == 1.0 && !stands_alone;
        let size = self.rounded(numeral, has_decimals, is_exact)? * scale * unit_size(&unit)?;
        if !self.accept(&[r"\angle"]) {
            return Ok(size.into());
        }
        let sign = if self.accept(&["-"]) { -1.0 } else { 1.0 };
        let degrees = self.next();
        let angle = sign * self.rounded(degrees, true, false)? * DEGREE;
        self.expect("^")?;
        self.expect(r"\circ").map(|()| Complex64::from_polar(size, angle))
    }

    /// Unless it `has_decimals` of a fixed number, its trailing zeros were left off.
    fn rounded(
        &mut self,
        numeral: &str,
        has_decimals: bool,
        is_exact: bool,
    ) -> Result<f64, String> {
        let value: f64 = numeral.parse().map_err(|_| format!("{numeral} is not a number"))?;
        let last_shown =
            10f64.powi(-(numeral.split_once('.').map_or(0, |(_, decimals)| decimals.len()) as i32));
        let last_digit = match (is_exact, has_decimals) {
            (true, _) => 0.0,
            (_, true) => last_shown,
            _ => last_shown.min(10f64.powf(value.log10().floor() + f64::from(1 - DIGITS))),
        };
        let nudge = self.nudge.filter(|nudge| nudge.index == self.numbers);
        self.numbers += 1;
        Ok(value + nudge.map_or(0.0, |nudge| nudge.sign * last_digit / 2.0))
    }
}

fn unit_size(unit: &str) -> Result<f64, String> {
    if let Some((above, below)) = unit.split_once('/') {
        return Ok(unit_size(above)? / unit_size(below.trim_matches(['(', ')']))?);
    } else if let Some((first, rest)) = unit.split_once(r"\cdot") {
        return Ok(unit_size(first)? * unit_size(rest)?);
    } else if let Some((base, exponent)) = unit.split_once('^') {
        return Ok(
            unit_size(base)?.powi(exponent.parse().map_err(|_| format!("{unit} is not a unit"))?)
        );
    }
    let bases =
        ["", "m", "s", "Hz", "V", "A", "W", r"\Omega", "S", "F", "H", "K", "Pa", "rad", "sr", "Np"];
    let prefixes = [
        ("", 0),
        ("f", -15),
        ("p", -12),
        ("n", -9),
        (r"\mu", -6),
        ("m", -3),
        ("c", -2),
        ("k", 3),
        ("M", 6),
        ("G", 9),
        ("T", 12),
    ];
    let found = prefixes
        .iter()
        .find(|(prefix, _)| unit.strip_prefix(prefix).is_some_and(|base| bases.contains(&base)));
    match found {
        _ if unit.starts_with("dB") => Ok(1.0),
        _ if unit == r"\%" => Ok(0.01),
        Some(&(_, exponent)) => Ok(10f64.powi(exponent)),
        None => Err(format!("{unit} is not a unit")),
    }
}

// Real operands take the real operation, which keeps an infinity from becoming NaN.

fn multiply(a: Complex64, b: Complex64) -> Complex64 {
    if a.im == 0.0 && b.im == 0.0 { (a.re * b.re).into() } else { a * b }
}

fn divide(a: Complex64, b: Complex64) -> Complex64 {
    match (a.im == 0.0, b.im == 0.0) {
        (true, true) => (a.re / b.re).into(),
        (false, true) => a / b.re,
        _ if a.is_finite() && b.is_infinite() => Complex64::default(),
        _ => a / b,
    }
}

fn power(base: Complex64, exponent: Complex64) -> Complex64 {
    match (base.im == 0.0, exponent.im == 0.0) {
        _ if exponent == 1.0.into() => base,
        (true, true) => base.re.powf(exponent.re).into(),
        _ => base.powc(exponent),
    }
}
