//! A typed formula in θ and φ. A library's parser would add a regular-expression engine to the
//! download.

use super::decimal::{Dialect, from_superscript};
use std::f64::consts::{E, PI};

pub(crate) const MOST_CHARACTERS: usize = 1000;
pub(crate) const DEEPEST: usize = 32;

/// A base this little below zero is there by rounding alone, as cos θ may be at 90°.
const ROUNDING: f64 = 1e-12;

/// Of the text once it is in [`plain_character`]s.
const NUMBERS: Dialect = Dialect {
    decimal_marks: &['.', ','],
    exponent_marks: &["e"],
    minus_signs: &['-'],
    typeset: false,
};

const ANGLES: [(&str, Step); 4] =
    [("θ", Step::Theta), ("theta", Step::Theta), ("φ", Step::Phi), ("phi", Step::Phi)];
const CONSTANTS: [(&str, Step); 3] =
    [("pi", Step::Number(PI)), ("π", Step::Number(PI)), ("e", Step::Number(E))];

type Function = fn(f64) -> f64;

const FUNCTIONS: [(&str, Function); 22] = [
    ("sin", f64::sin),
    ("sen", f64::sin),
    ("cos", f64::cos),
    ("tan", f64::tan),
    ("cot", |x| 1.0 / x.tan()),
    ("sec", |x| 1.0 / x.cos()),
    ("csc", |x| 1.0 / x.sin()),
    ("asin", f64::asin),
    ("acos", f64::acos),
    ("atan", f64::atan),
    ("sinh", f64::sinh),
    ("cosh", f64::cosh),
    ("tanh", f64::tanh),
    ("sinc", |x| if x == 0.0 { 1.0 } else { x.sin() / x }),
    ("exp", f64::exp),
    ("ln", f64::ln),
    ("log10", f64::log10),
    ("sqrt", f64::sqrt),
    ("abs", f64::abs),
    ("step", |x| f64::from(x >= 0.0)),
    ("j0", libm::j0),
    ("j1", libm::j1),
];

/// The functions that a formula may call, as a list to show.
pub(crate) fn function_names() -> String {
    FUNCTIONS.map(|(name, _)| name).join(", ")
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Flaw {
    TooLong,
    TooDeep,
    /// A number, name or bracket should come here.
    MissingValue,
    Missing(char),
    Stray(char),
    UnknownName(String),
    BadNumber(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fault {
    /// Counted in characters from 1.
    pub position: usize,
    pub flaw: Flaw,
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Number(f64),
    Theta,
    Phi,
    Call(Function),
    Join(fn(f64, f64) -> f64),
}

#[derive(Clone, Debug)]
pub(crate) struct Formula {
    /// In postfix order.
    steps: Vec<Step>,
}

/// The one spelling that the parser knows of each sign and letter.
fn plain_character(c: char) -> char {
    match c {
        '−' | '–' => '-',
        '×' | '·' | '⋅' => '*',
        '[' | '{' => '(',
        ']' | '}' => ')',
        'ϕ' | 'Φ' | 'Ø' | 'ø' => 'φ',
        'ϑ' | 'Θ' => 'θ',
        _ => c.to_ascii_lowercase(),
    }
}

impl Formula {
    pub(crate) fn parse(text: &str) -> Result<Self, Fault> {
        if text.chars().nth(MOST_CHARACTERS).is_some() {
            return Err(Fault { position: MOST_CHARACTERS + 1, flaw: Flaw::TooLong });
        }
        let plain: String = text.chars().map(plain_character).collect();
        let mut parser = Parser { whole: &plain, rest: &plain, depth: 0, steps: Vec::new() };
        parser.sum()?;
        match parser.peek() {
            Some(stray) => Err(parser.fault(Flaw::Stray(stray))),
            None => Ok(Self { steps: parser.steps }),
        }
    }

    pub(crate) fn uses_phi(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Phi))
    }

    /// The steps that one value takes.
    pub(crate) fn cost(&self) -> usize {
        self.steps.len()
    }

    /// The angles are in radians.
    pub(crate) fn at(&self, theta: f64, phi: f64) -> f64 {
        // Each level of nesting leaves at most a sum, a product and a base waiting.
        let mut stack = [0.0; 3 * DEEPEST + 4];
        let mut top = 0;
        for step in &self.steps {
            let (slot, value) = match *step {
                Step::Number(x) => (top + 1, x),
                Step::Theta => (top + 1, theta),
                Step::Phi => (top + 1, phi),
                Step::Call(function) => (top, function(stack[top])),
                Step::Join(function) => (top - 1, function(stack[top - 1], stack[top])),
            };
            stack[slot] = value;
            top = slot;
        }
        stack[top]
    }
}

/// Recursive descent.
struct Parser<'a> {
    whole: &'a str,
    rest: &'a str,
    depth: usize,
    steps: Vec<Step>,
}

impl Parser<'_> {
    fn fault(&self, flaw: Flaw) -> Fault {
        let read = &self.whole[..self.whole.len() - self.rest.len()];
        Fault { position: read.chars().count() + 1, flaw }
    }

    /// The next character, once spaces are passed.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, text: &str) -> bool {
        self.peek();
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn then(&mut self, part: fn(&mut Self) -> Result<(), Fault>, step: Step) -> Result<(), Fault> {
        part(self)?;
        self.steps.push(step);
        Ok(())
    }

    fn sum(&mut self) -> Result<(), Fault> {
        self.product()?;
        loop {
            if self.eat("+") {
                self.then(Self::product, Step::Join(|a, b| a + b))?;
            } else if self.eat("-") {
                self.then(Self::product, Step::Join(|a, b| a - b))?;
            } else {
                return Ok(());
            }
        }
    }

    fn product(&mut self) -> Result<(), Fault> {
        self.signed()?;
        loop {
            if self.eat("/") {
                self.then(Self::signed, Step::Join(|a, b| a / b))?;
            } else if self.eat("*") || self.peek().is_some_and(|c| c.is_alphabetic() || c == '(') {
                self.then(Self::signed, Step::Join(|a, b| a * b))?;
            } else {
                return Ok(());
            }
        }
    }

    /// Every kind of nesting passes through here.
    fn signed(&mut self) -> Result<(), Fault> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(self.fault(Flaw::TooDeep));
        }
        if self.eat("-") {
            self.then(Self::signed, Step::Call(|x| -x))?;
        } else if self.eat("+") {
            self.signed()?;
        } else {
            self.value()?;
            if self.eat("°") {
                self.steps.push(Step::Call(f64::to_radians));
            }
            if let Some(power) = self.superscript() {
                self.steps.extend([Step::Number(power), Step::Join(raised)]);
            } else if self.eat("^") || self.eat("**") {
                self.then(Self::signed, Step::Join(raised))?;
            }
        }
        self.depth -= 1;
        Ok(())
    }

    fn superscript(&mut self) -> Option<f64> {
        let mut power = None;
        while let Some(raised) = self.rest.chars().next()
            && let Some(digit) = from_superscript(raised).and_then(|plain| plain.to_digit(10))
        {
            power = Some(10.0 * power.unwrap_or(0.0) + f64::from(digit));
            self.rest = &self.rest[raised.len_utf8()..];
        }
        power
    }

    fn number(&mut self) -> Result<f64, Fault> {
        self.peek();
        let literal = NUMBERS.scan(self.rest);
        let Some(number) = literal.value() else {
            return Err(self.fault(match &self.rest[..self.rest.len() - literal.rest.len()] {
                "" => Flaw::MissingValue,
                text => Flaw::BadNumber(text.into()),
            }));
        };
        self.rest = literal.rest;
        Ok(number)
    }

    fn closed_by(&mut self, end: char) -> Result<(), Fault> {
        self.sum()?;
        self.peek();
        self.rest = self.rest.strip_prefix(end).ok_or_else(|| self.fault(Flaw::Missing(end)))?;
        Ok(())
    }

    fn value(&mut self) -> Result<(), Fault> {
        if self.eat("(") {
            return self.closed_by(')');
        }
        if self.eat("|") {
            return self.then(|parser| parser.closed_by('|'), Step::Call(f64::abs));
        }
        let step = match self.peek() {
            Some(first) if first.is_alphabetic() => self.name(first)?,
            _ => Step::Number(self.number()?),
        };
        match step {
            Step::Call(_) => self.call(step)?,
            _ => self.steps.push(step),
        }
        Ok(())
    }

    /// A run of ASCII letters and digits, or else the one letter `first`.
    fn name(&mut self, first: char) -> Result<Step, Fault> {
        let letters = self.rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
        let (name, rest) = self.rest.split_at(letters.max(first.len_utf8()));
        let functions = FUNCTIONS.into_iter().map(|(name, function)| (name, Step::Call(function)));
        let mut known = ANGLES.into_iter().chain(CONSTANTS).chain(functions);
        let Some((_, step)) = known.find(|(spelling, _)| *spelling == name) else {
            return Err(self.fault(Flaw::UnknownName(name.into())));
        };
        self.rest = rest;
        Ok(step)
    }

    /// What follows a function's name. As in books, cos²θ and cos^2(θ) square the cosine.
    fn call(&mut self, function: Step) -> Result<(), Fault> {
        let power = if self.eat("^") { Some(self.number()?) } else { self.superscript() };
        if self.eat("(") {
            self.closed_by(')')?;
        } else {
            let angle = ANGLES.into_iter().find(|(spelling, _)| self.eat(spelling));
            let (_, angle) = angle.ok_or_else(|| self.fault(Flaw::Missing('(')))?;
            self.steps.push(angle);
        }
        self.steps.push(function);
        if let Some(power) = power {
            self.steps.extend([Step::Number(power), Step::Join(raised)]);
        }
        Ok(())
    }
}

fn raised(base: f64, power: f64) -> f64 {
    match power {
        2.0 => base * base,
        _ if (-ROUNDING..0.0).contains(&base) => 0f64.powf(power),
        _ => base.powf(power),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_read_as_books_write_them() {
        let theta = 0.7f64;
        let phi = 0.3f64;
        let product = theta.cos().powi(2) * (3.0 * phi).sin();
        for (text, expected) in [
            ("cos(theta)^2 * sin(3*phi)", product),
            ("cos²θ sin(3φ)", product),
            ("COS^2(Theta)·sen[3 phi]", product),
            ("-2^2 + 2**-1 - 2^3^2", -515.5),
            ("|1,5 − 4| / 2 / 5 + 1e-1 + 2e", 0.35 + 2.0 * E),
            ("cos(60°) + sinc(0)", 1.5),
        ] {
            assert!(
                (Formula::parse(text).unwrap().at(theta, phi) - expected).abs() < 1e-12,
                "{text}"
            );
        }
    }

    #[test]
    fn a_fault_has_its_position_and_cause() {
        let fault = |text: &str| {
            Formula::parse(text).map_err(|fault| (fault.position, fault.flaw)).unwrap_err()
        };
        assert_eq!(fault("cos(theta"), (10, Flaw::Missing(')')));
        assert_eq!(fault("2 * teta"), (5, Flaw::UnknownName("teta".into())));
        assert_eq!(fault("1 +"), (4, Flaw::MissingValue));
        assert_eq!(fault("1)"), (2, Flaw::Stray(')')));
        assert_eq!(fault("θ*1.2.3"), (3, Flaw::BadNumber("1.2.3".into())));
        assert_eq!(fault(&"(".repeat(40)), (33, Flaw::TooDeep));
        assert_eq!(fault(&"1+".repeat(600)), (1001, Flaw::TooLong));
        let deep = format!("{}1{}", "1+1*(".repeat(DEEPEST - 1), ")".repeat(DEEPEST - 1));
        assert_eq!(Formula::parse(&deep).unwrap().at(0.0, 0.0), DEEPEST as f64);
    }
}
