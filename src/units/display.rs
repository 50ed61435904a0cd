//! Shows amounts with sensible digits and prefixes, as text and as LaTeX.

use super::{AREA, Amount, Quantity, Style, prefix_factor};
use crate::math::decimal::{from_superscript, to_superscript};
use crate::texts::Language;
use num_complex::Complex64;
use serde::{Deserialize, Serialize};

const DIGITS: usize = 4;
/// The powers of ten that are written out in full.
const PLAIN_POWERS: std::ops::Range<i32> = -4..6;
/// A coefficient below this is rounding noise, whose angle means nothing.
const LEAST_COEFFICIENT: f64 = 1e-12;
/// A real or imaginary part this far below the other is rounding noise.
const LEAST_PART: f64 = 1e-9;

/// With this many decimals, a true minus sign and the language's decimal mark.
pub(crate) fn decimals(x: f64, places: usize, language: Language) -> String {
    let digits = if x.is_infinite() { "∞".into() } else { format!("{:.places$}", x.abs()) };
    let sign = if x < 0.0 && digits.contains(|c: char| !"0.".contains(c)) { "−" } else { "" };
    format!(
        "{sign}{}",
        if language == Language::Spanish { digits.replace('.', ",") } else { digits }
    )
}

/// With at most this many significant digits, and a power of ten when very large or small.
pub(crate) fn significant(x: f64, digits: usize, language: Language) -> String {
    if x == 0.0 || !x.is_finite() {
        return decimals(x, 0, language);
    }
    let scientific = format!("{x:.*e}", digits - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let power: i32 = exponent.parse().unwrap_or(0);
    if PLAIN_POWERS.contains(&power) {
        return trimmed(x, (digits as i32 - 1 - power).max(0) as usize, language);
    }
    let raised: String = exponent.chars().filter_map(to_superscript).collect();
    format!("{}×10{raised}", trimmed(mantissa.parse().unwrap_or(x), digits - 1, language))
}

/// With at most this many decimals.
fn trimmed(x: f64, places: usize, language: Language) -> String {
    let text = decimals(x, places, language);
    if places > 0 { text.trim_end_matches('0').trim_end_matches(['.', ',']).into() } else { text }
}

/// Degrees follow their number directly; other units after a space that does not break.
pub(crate) fn with_unit(number: &str, unit: &str) -> String {
    if ["", "°", "′", "″"].contains(&unit) {
        format!("{number}{unit}")
    } else {
        format!("{number}\u{a0}{unit}")
    }
}

/// The unit in which an amount is shown. In JSON it is `[symbol, factor]`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(from = "(String, f64)", into = "(String, f64)")]
pub(crate) struct DisplayUnit {
    pub symbol: String,
    /// Its size in the base unit.
    pub factor: f64,
}

impl DisplayUnit {
    pub(crate) fn new(symbol: &str, factor: f64) -> Self {
        Self { symbol: symbol.into(), factor }
    }
}

impl From<(String, f64)> for DisplayUnit {
    fn from((symbol, factor): (String, f64)) -> Self {
        Self { symbol, factor }
    }
}

impl From<DisplayUnit> for (String, f64) {
    fn from(unit: DisplayUnit) -> Self {
        (unit.symbol, unit.factor)
    }
}

impl Quantity {
    /// The unit in which an amount of this size reads best.
    pub(crate) fn unit_for(&self, size: f64) -> DisplayUnit {
        if self.style == Style::Percent {
            return DisplayUnit::new("%", 0.01);
        }
        let mut best = DisplayUnit::new(self.symbol(), 1.0);
        if size == 0.0 || !size.is_finite() {
            return best;
        }
        // 999.96 mm would round to 1000 mm.
        let size = size.abs() * 1.00005;
        if self.name == AREA.name && size < 1e-4 {
            return DisplayUnit::new("mm²", 1e-6);
        }
        if self.name == AREA.name && size < 0.1 {
            return DisplayUnit::new("cm²", 1e-4);
        }
        for letter in self.prefixes.chars().filter(|&letter| letter != 'c') {
            let factor = prefix_factor(letter);
            let nearer = if best.factor <= size {
                factor <= size && factor > best.factor
            } else {
                factor <= size || factor < best.factor
            };
            if nearer {
                best = DisplayUnit { symbol: format!("{letter}{}", self.symbol()), factor };
            }
        }
        best
    }
}

/// An amount as it is shown.
struct Shown {
    number: String,
    unit: String,
}

fn polar(value: Complex64, language: Language) -> String {
    if value.norm() < LEAST_COEFFICIENT {
        return "0".into();
    }
    // Adding zero turns −0 into 0, and so −180° into 180°.
    let (size, angle) = Complex64::new(value.re, value.im + 0.0).to_polar();
    let angle = decimals(angle.to_degrees(), 1, language);
    format!("{}∠{angle}°", significant(size, DIGITS, language))
}

impl Style {
    /// A real number, in a unit of size `factor`. One that would lose its digits or run long in
    /// this style is given to significant digits.
    fn number(self, x: f64, factor: f64, language: Language) -> String {
        match self {
            Self::Decimals(places) if x.abs() < 1e9 => decimals(x, places, language),
            Self::Percent if (0.01..1e4).contains(&x.abs()) => decimals(x / factor, 1, language),
            _ => significant(x / factor, DIGITS, language),
        }
    }
}

impl Amount {
    fn shown(&self, language: Language) -> Shown {
        let style = self.quantity.style;
        if style == Style::Polar {
            return Shown { number: polar(self.value, language), unit: String::new() };
        }
        let Complex64 { re, im } = self.value;
        let size = re.abs().max(im.abs());
        let unit = self.quantity.unit_for(size);
        let part = |x: f64| style.number(x, unit.factor, language);
        let [re, im] = [re, im].map(|x| if x.abs() < LEAST_PART * size { 0.0 } else { x });
        let number = if im == 0.0 {
            part(re)
        } else if re == 0.0 {
            format!("{}j{}", if im < 0.0 { "−" } else { "" }, part(im.abs()))
        } else {
            format!("{} {} j{}", part(re), if im < 0.0 { '−' } else { '+' }, part(im.abs()))
        };
        Shown { number, unit: unit.symbol }
    }

    pub(crate) fn show(&self, language: Language) -> String {
        let Shown { number, unit } = self.shown(language);
        with_unit(&number, &unit)
    }

    /// As an input is written in a link, to seven digits.
    pub(crate) fn written(&self) -> String {
        let DisplayUnit { symbol, factor } = self.quantity.unit_for(self.value.norm());
        let rounded = |x: f64| format!("{:.6e}", x / factor).parse().unwrap_or(x) + 0.0;
        let [re, im] = [self.value.re, self.value.im].map(rounded);
        let text =
            if im == 0.0 { format!("{re} {symbol}") } else { format!("{re}{im:+}j {symbol}") };
        text.trim_end().into()
    }

    pub(crate) fn latex(&self, language: Language) -> String {
        let Shown { number, unit } = self.shown(language);
        let is_sum = number.contains(' ');
        let number = if is_sum && !unit.is_empty() { format!("({number})") } else { number };
        match unit.as_str() {
            "" => to_latex(&number),
            "°" => to_latex(&number) + r"^\circ",
            "λ" => to_latex(&number) + r"\,\lambda",
            _ => format!(r"{}\,\mathrm{{{}}}", to_latex(&number), to_latex(&unit)),
        }
    }
}

fn to_latex(text: &str) -> String {
    let mut latex = String::new();
    for c in text.chars() {
        if let Some(plain) = from_superscript(c) {
            latex += &format!("^{{{plain}}}");
            continue;
        }
        match c {
            '−' => latex += "-",
            ',' => latex += "{,}",
            '×' => latex += r"\times ",
            '·' => latex += r"\cdot ",
            '∞' => latex += r"\infty ",
            'µ' => latex += r"\mu ",
            'Ω' => latex += r"\Omega ",
            'λ' => latex += r"\lambda ",
            '°' => latex += r"{}^\circ ",
            '∠' => latex += r"\angle ",
            '%' => latex += r"\%",
            _ => latex.push(c),
        }
    }
    latex.replace("}^{", "").replace(r"\angle -", r"\angle{-}")
}

#[cfg(test)]
mod tests {
    use crate::texts::Language::{English, Spanish};
    use crate::units::*;
    use num_complex::Complex64;

    #[test]
    fn amounts_carry_sensible_digits_and_prefixes() {
        for (amount, expected) in [
            (LENGTH.of(0.024176811), "24.18 mm"),
            (LENGTH.of(0.99999), "1 m"),
            (LENGTH.of(1200.0), "1.2 km"),
            (LENGTH.of(2e-14), "2×10⁻⁵ nm"),
            (LENGTH.of(0.0), "0 m"),
            (FREQUENCY.of(0.5), "0.5 Hz"),
            (FREQUENCY.of(1.42e9), "1.42 GHz"),
            (GAIN.of(42.7376), "42.74 dBi"),
            (DECIBELS.of(-0.001), "0.00 dB"),
            (DECIBELS.of(f64::NEG_INFINITY), "−∞ dB"),
            (FRACTION.of(0.82486), "82.5 %"),
            (ANGLE.of(-1.39297), "−1.393°"),
            (REFLECTION.of(Complex64::new(0.2, 0.4)), "0.4472∠63.4°"),
            (REFLECTION.of(1e-17), "0"),
            (IMPEDANCE.of(1.107e-7), "110.7 nΩ"),
            (AREA.of(3.13e-4), "3.13 cm²"),
            (NUMBER.of(100.0), "100"),
            (IMPEDANCE.of(Complex64::new(35.0, -1200.0)), "0.035 − j1.2 kΩ"),
        ] {
            assert_eq!(amount.show(English).replace('\u{a0}', " "), expected);
        }
        assert_eq!(ANGLE.of(1.5).show(Spanish), "1,5°");
    }

    #[test]
    fn latex_spells_out_every_symbol() {
        assert_eq!(SPEED.of(299_792_458.0).latex(Spanish), r"2{,}998\times 10^{8}\,\mathrm{m/s}");
        assert_eq!(NUMBER.of(-1e-12).latex(English), r"-1\times 10^{-12}");
        assert_eq!(REFLECTION.of(-Complex64::I).latex(English), r"1\angle{-}90.0{}^\circ ");
        assert_eq!(AREA.of(2.0).latex(English), r"2\,\mathrm{m^{2}}");
    }
}
