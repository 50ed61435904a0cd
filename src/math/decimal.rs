//! The one grammar of an unsigned decimal number: digits and decimal marks, then perhaps a power of
//! ten. Typed values, formulas and files each read it in their [`Dialect`].

/// The hyphen, and the two dashes that word processors put in its place.
pub(crate) const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];

const PLAIN: &str = "-0123456789";
const SUPERSCRIPT: &str = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

/// How one kind of text writes its numbers.
pub(crate) struct Dialect {
    pub decimal_marks: &'static [char],
    /// What may bring in the power of ten, in either case.
    pub exponent_marks: &'static [&'static str],
    /// Those that an exponent may have.
    pub minus_signs: &'static [char],
    /// Whether the power may be set as in print: with spaces about it, or as ×10⁸.
    pub typeset: bool,
}

/// What looks like a number at the start of a text. It may be empty or have several decimal marks.
pub(crate) struct Literal<'a> {
    pub mantissa: &'a str,
    /// In plain digits, perhaps after a hyphen. Empty if there is none.
    exponent: String,
    /// The text that follows.
    pub rest: &'a str,
}

impl Dialect {
    /// An exponent mark that no digit follows is left in the rest, as the e of `2e` or `3 eV`.
    pub(crate) fn scan<'a>(&self, text: &'a str) -> Literal<'a> {
        let rest = text
            .trim_start_matches(|c: char| c.is_ascii_digit() || self.decimal_marks.contains(&c));
        let mantissa = &text[..text.len() - rest.len()];
        let power = self.superscript_exponent(rest).or_else(|| self.marked_exponent(rest));
        let (exponent, rest) = power.unwrap_or((String::new(), rest));
        Literal { mantissa, exponent, rest }
    }

    fn skip_spaces<'a>(&self, text: &'a str) -> &'a str {
        if self.typeset { text.trim_start() } else { text }
    }

    /// The exponent and what follows it.
    fn superscript_exponent<'a>(&self, text: &'a str) -> Option<(String, &'a str)> {
        let raised = self.skip_spaces(text).strip_prefix("×10").filter(|_| self.typeset)?;
        let exponent: String = raised.chars().map_while(from_superscript).collect();
        let rest = raised.trim_start_matches(|c| from_superscript(c).is_some());
        (!exponent.is_empty()).then_some((exponent, rest))
    }

    /// The exponent and what follows it.
    fn marked_exponent<'a>(&self, text: &'a str) -> Option<(String, &'a str)> {
        let text = self.skip_spaces(text);
        let signed = self.exponent_marks.iter().find_map(|mark| strip_ignoring_case(text, mark))?;
        let signed = self.skip_spaces(signed);
        let (sign, unsigned) = match signed.strip_prefix(self.minus_signs) {
            Some(unsigned) => ("-", unsigned),
            None => ("", signed.strip_prefix('+').unwrap_or(signed)),
        };
        let unsigned = self.skip_spaces(unsigned);
        let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &unsigned[..unsigned.len() - rest.len()];
        (!digits.is_empty()).then(|| ([sign, digits].concat(), rest))
    }
}

impl Literal<'_> {
    /// Correctly rounded, and infinite on overflow. `None` without a digit or with a second mark.
    pub(crate) fn value(&self) -> Option<f64> {
        let mut plain = self.mantissa.replace(',', ".");
        if !self.exponent.is_empty() {
            plain.push('e');
            plain += &self.exponent;
        }
        plain.parse().ok()
    }
}

/// Whether a comma between these digits could mark thousands as well as decimals, as in 1,575.
pub(crate) fn could_mark_thousands(before: &str, after: &str) -> bool {
    after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0')
}

/// What follows `start`, whose ASCII letters may be in either case.
pub(crate) fn strip_ignoring_case<'a>(text: &'a str, start: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(start.len())?;
    head.eq_ignore_ascii_case(start).then_some(rest)
}

/// The raised form of a digit or hyphen.
pub(crate) fn to_superscript(c: char) -> Option<char> {
    translate(c, PLAIN, SUPERSCRIPT)
}

/// The digit or hyphen that a raised one stands for.
pub(crate) fn from_superscript(c: char) -> Option<char> {
    translate(c, SUPERSCRIPT, PLAIN)
}

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|other| other == c)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::check;
    use proptest::num::f64::{NORMAL, POSITIVE, SUBNORMAL};

    const PRINT: Dialect = Dialect {
        decimal_marks: &['.', ','],
        exponent_marks: &["e", "x10^"],
        minus_signs: &MINUS_SIGNS,
        typeset: true,
    };
    const FORTRAN: Dialect = Dialect {
        decimal_marks: &['.'],
        exponent_marks: &["d"],
        minus_signs: &['-'],
        typeset: false,
    };

    #[test]
    fn each_dialect_stops_where_its_numbers_end() {
        for (dialect, text, value, rest) in [
            (&PRINT, "1,5 E − 3 m", Some(1.5e-3), " m"),
            (&PRINT, "3 ×10⁻⁸s", Some(3e-8), "s"),
            (&PRINT, "3 eV", Some(3.0), " eV"),
            (&PRINT, "1.2,3", None, ""),
            (&PRINT, "x", None, "x"),
            (&FORTRAN, "1.D+006,2", Some(1e6), ",2"),
            (&FORTRAN, "1 d3", Some(1.0), " d3"),
            (&FORTRAN, "1d−3", Some(1.0), "d−3"),
            (&FORTRAN, "3×10⁸", Some(3.0), "×10⁸"),
        ] {
            let literal = dialect.scan(text);
            assert_eq!((literal.value(), literal.rest), (value, rest), "{text}");
        }
    }

    #[test]
    fn any_number_reads_back_exactly() {
        check(500, POSITIVE | NORMAL | SUBNORMAL, |x| {
            let text = format!("{x:e}");
            let printed = text.replace('.', ",").replace('e', " x10^").replace('-', "−");
            assert_eq!(PRINT.scan(&printed).value(), Some(x));
            assert_eq!(FORTRAN.scan(&text.replace('e', "D")).value(), Some(x));
        });
    }
}
