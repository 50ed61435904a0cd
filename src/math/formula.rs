//! A typed formula in θ and φ. A library's parser would add a regular-expression engine to the download.

use std::f64::consts::{E, PI};

pub(crate) const MOST_CHARACTERS: usize = 1000;
pub(crate) const DEEPEST: usize = 32;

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
    Angle(usize),
    Call(Function),
    Join(fn(f64, f64) -> f64),
}

/// In postfix order.
#[derive(Clone, Debug)]
pub(crate) struct Formula(Vec<Step>);

impl Formula {
    pub(crate) fn parse(text: &str) -> Result<Self, Fault> {
        let plain = |c: char| match c {
            '−' | '–' => '-',
            '×' | '·' | '⋅' => '*',
            '[' | '{' => '(',
            ']' | '}' => ')',
            'ϕ' | 'Φ' | 'Ø' | 'ø' => 'φ',
            'ϑ' | 'Θ' => 'θ',
            _ => c.to_ascii_lowercase(),
        };
        let characters: Vec<char> = text.chars().take(MOST_CHARACTERS + 1).map(plain).collect();
        if characters.len() > MOST_CHARACTERS {
            return Err(Fault { position: characters.len(), flaw: Flaw::TooLong });
        }
        let mut parser = Parser { characters, at: 0, depth: 0, steps: Vec::new() };
        parser.sum()?;
        match parser.peek() {
            Some(stray) => Err(parser.fault(Flaw::Stray(stray))),
            None => Ok(Self(parser.steps)),
        }
    }

    pub(crate) fn uses_phi(&self) -> bool {
        self.0.iter().any(|step| matches!(step, Step::Angle(1)))
    }

    /// The steps that one value takes.
    pub(crate) fn cost(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn at(&self, theta: f64, phi: f64) -> f64 {
        // Each level of nesting leaves at most a sum, a product and a base waiting.
        let (mut stack, mut top) = ([0.0; 3 * DEEPEST + 4], 0);
        for step in &self.0 {
            let (next, value) = match *step {
                Step::Number(x) => (top + 1, x),
                Step::Angle(index) => (top + 1, [theta, phi][index]),
                Step::Call(function) => (top, function(stack[top])),
                Step::Join(function) => (top - 1, function(stack[top - 1], stack[top])),
            };
            (top, stack[next]) = (next, value);
        }
        stack[top]
    }
}

struct Parser {
    characters: Vec<char>,
    at: usize,
    depth: usize,
    steps: Vec<Step>,
}

impl Parser {
    fn fault(&self, flaw: Flaw) -> Fault {
        Fault { position: self.at + 1, flaw }
    }

    fn peek(&mut self) -> Option<char> {
        self.at += self.characters[self.at..].iter().take_while(|c| c.is_whitespace()).count();
        self.characters.get(self.at).copied()
    }

    fn eat(&mut self, text: &str) -> bool {
        self.peek();
        let found =
            text.chars().enumerate().all(|(i, c)| self.characters.get(self.at + i) == Some(&c));
        self.at += if found { text.chars().count() } else { 0 };
        found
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
        let digit = |c: &char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|own| own == *c);
        let digits: Vec<usize> = self.characters[self.at..].iter().map_while(digit).collect();
        self.at += digits.len();
        digits.into_iter().map(|digit| digit as f64).reduce(|sum, digit| 10.0 * sum + digit)
    }

    fn number(&mut self) -> Result<f64, Fault> {
        self.peek();
        let rest = &self.characters[self.at..];
        let mut length =
            rest.iter().take_while(|c| c.is_ascii_digit() || matches!(c, '.' | ',')).count();
        if let ['e', '+' | '-', '0'..='9', ..] | ['e', '0'..='9', ..] = rest[length..] {
            length += 2 + rest[length + 2..].iter().take_while(|c| c.is_ascii_digit()).count();
        }
        let text: String = rest[..length].iter().collect();
        let flaw = if length == 0 { Flaw::MissingValue } else { Flaw::BadNumber(text.clone()) };
        let number = text.replace(',', ".").parse().map_err(|_| self.fault(flaw))?;
        self.at += length;
        Ok(number)
    }

    fn closed_by(&mut self, end: &str) -> Result<(), Fault> {
        self.sum()?;
        if self.eat(end) {
            Ok(())
        } else {
            Err(self.fault(Flaw::Missing(end.chars().next().unwrap_or(')'))))
        }
    }

    fn value(&mut self) -> Result<(), Fault> {
        let constants = [
            ("theta", Step::Angle(0)),
            ("θ", Step::Angle(0)),
            ("phi", Step::Angle(1)),
            ("φ", Step::Angle(1)),
        ];
        let constants = constants.into_iter().chain([
            ("pi", Step::Number(PI)),
            ("π", Step::Number(PI)),
            ("e", Step::Number(E)),
        ]);
        if self.eat("(") {
            return self.closed_by(")");
        } else if self.eat("|") {
            return self.then(|parser| parser.closed_by("|"), Step::Call(f64::abs));
        } else if !self.peek().is_some_and(char::is_alphabetic) {
            let number = self.number()?;
            self.steps.push(Step::Number(number));
            return Ok(());
        }
        let letters =
            self.characters[self.at..].iter().take_while(|c| c.is_ascii_alphanumeric()).count();
        let name: String = self.characters[self.at..self.at + letters.max(1)].iter().collect();
        let functions = FUNCTIONS.into_iter().map(|(name, function)| (name, Step::Call(function)));
        let Some((_, step)) = constants.chain(functions).find(|known| known.0 == name) else {
            return Err(self.fault(Flaw::UnknownName(name)));
        };
        self.at += letters.max(1);
        if let Step::Call(_) = step {
            // As in books, cos²θ and cos^2(θ) are the square of the cosine.
            let power = if self.eat("^") { Some(self.number()?) } else { self.superscript() };
            if self.eat("(") {
                self.then(|parser| parser.closed_by(")"), step)?;
            } else {
                let angle = [("θ", 0), ("theta", 0), ("φ", 1), ("phi", 1)]
                    .into_iter()
                    .find(|angle| self.eat(angle.0));
                self.steps.extend([
                    Step::Angle(angle.ok_or_else(|| self.fault(Flaw::Missing('(')))?.1),
                    step,
                ]);
            }
            self.steps.extend(
                power.into_iter().flat_map(|power| [Step::Number(power), Step::Join(raised)]),
            );
        } else {
            self.steps.push(step);
        }
        Ok(())
    }
}

/// A base that only rounding has made negative, as cos θ may be at 90°, counts as zero.
fn raised(base: f64, power: f64) -> f64 {
    match power {
        2.0 => base * base,
        _ if (-1e-12..0.0).contains(&base) => 0f64.powf(power),
        _ => base.powf(power),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_read_as_books_write_them() {
        let (theta, phi) = (0.7f64, 0.3f64);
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
        assert_eq!(fault("1.2.3").1, Flaw::BadNumber("1.2.3".into()));
        assert_eq!(fault(&"(".repeat(40)), (33, Flaw::TooDeep));
        assert_eq!(fault(&"1+".repeat(600)).1, Flaw::TooLong);
        let deep = format!("{}1{}", "1+1*(".repeat(DEEPEST - 1), ")".repeat(DEEPEST - 1));
        assert_eq!(Formula::parse(&deep).unwrap().at(0.0, 0.0), DEEPEST as f64);
    }
}
