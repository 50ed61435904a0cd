//! The unit of a level or a frequency, as a column's name gives it.

use crate::formats::numbers::number;
use crate::math::from_decibels;
use crate::physics::constants::DIPOLE_GAIN;

/// What the numbers of a plain table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Levels {
    Decibels,
    Power,
    Field,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LevelUnit {
    pub kind: Levels,
    /// The power that one unit stands for, or 0 dB does, against a watt or a squared volt.
    pub power: f64,
}

const PREFIXES: [(&str, f64); 9] = [
    ("", 1.0),
    ("k", 1e3),
    ("m", 1e-3),
    ("µ", 1e-6),
    ("μ", 1e-6),
    ("u", 1e-6),
    ("n", 1e-9),
    ("p", 1e-12),
    ("milli", 1e-3),
];

/// The hertz in the unit that a text mentions.
pub(crate) fn hertz_in(text: &str) -> Option<f64> {
    [("thz", 1e12), ("ghz", 1e9), ("mhz", 1e6), ("khz", 1e3), ("hz", 1.0)]
        .into_iter()
        .find(|unit| text.contains(unit.0))
        .map(|unit| unit.1)
}

/// The frequency that a text mentions, as in `gain at 2.4 ghz`.
pub(crate) fn frequency_in(text: &str) -> Option<f64> {
    let before = text[..text.find("hz")?].trim_end_matches(['t', 'g', 'm', 'k']).trim_end();
    let digits = before.rsplit(|c: char| !c.is_ascii_digit() && !".,".contains(c)).next()?;
    Some(number(digits)? * hertz_in(text)?).filter(|&hertz| hertz > 0.0)
}

/// Whether a name is that of a square, as `|e|^2` is.
pub(crate) fn is_squared(name: &str) -> bool {
    ["^2", "²", "**2", "squared", "cuadrado"].iter().any(|mark| name.contains(mark))
}

impl LevelUnit {
    pub(crate) fn plain(kind: Levels) -> Self {
        Self { kind, power: 1.0 }
    }

    /// From a name in lower case, such as `re(retheta) [mv]`.
    /// Of several units, decibels win, and then the last.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let words = || name.split(|c: char| !c.is_alphanumeric() && c != '/').rev();
        if name.contains("db") {
            let power = |word: &str| match word.split('/').next()?.strip_prefix("db")? {
                "m" => Some(1e-3),
                "d" => Some(from_decibels(DIPOLE_GAIN)),
                unit => Self::of_word(unit).map(|unit| unit.power),
            };
            return Some(Self {
                kind: Levels::Decibels,
                power: words().find_map(power).unwrap_or(1.0),
            });
        }
        // Outside brackets, V may be vertical, W a weight and A anything.
        let is_bracketed =
            |word: &str| name.contains(&format!("[{word}]")) || name.contains(&format!("({word})"));
        words()
            .filter(|word| {
                word.len() > 2 || word.len() == 2 && !word.ends_with('a') || is_bracketed(word)
            })
            .find_map(|word| {
                let (above, below) = word.split_once('/').unwrap_or((word, ""));
                let unit = Self::of_word(above)
                    .or_else(|| Self::of_word(below).filter(|_| below != "a"))?;
                Some(if is_squared(name) { Self { kind: Levels::Power, ..unit } } else { unit })
            })
    }

    fn of_word(word: &str) -> Option<Self> {
        let word = word.trim_end_matches("rms");
        let symbols = [
            ("v", Levels::Field),
            ("a", Levels::Field),
            ("w", Levels::Power),
            ("volts", Levels::Field),
            ("watts", Levels::Power),
        ];
        symbols.into_iter().find_map(|(symbol, kind)| {
            let prefix = word.strip_suffix(symbol)?;
            let size =
                PREFIXES.iter().find_map(|&(letters, size)| (letters == prefix).then_some(size))?;
            Some(Self {
                kind,
                power: if kind == Levels::Field { size * size } else { size },
            })
        })
    }

    pub(crate) fn power_of(self, level: f64) -> f64 {
        self.power
            * match self.kind {
                Levels::Decibels => from_decibels(level),
                Levels::Power => level,
                Levels::Field => level * level,
            }
    }

    /// A field keeps its sign.
    pub(crate) fn amplitude_of(self, level: f64) -> f64 {
        if self.kind == Levels::Field {
            level * self.power.sqrt()
        } else {
            self.power_of(level).sqrt()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_its_unit() {
        for (name, level, power) in [
            ("e (v/m)", 3.0, 9.0),
            ("im(retheta) [mv]", 2000.0, 4.0),
            ("e_µv/m", 1e6, 1.0),
            ("p / mw", 500.0, 0.5),
            ("v [dbm]", 30.0, 1.0),
            ("level dbµv/m", 120.0, 1.0),
            ("intensity (w/sr)", 2.0, 2.0),
        ] {
            assert!(
                (LevelUnit::named(name).unwrap().power_of(level) - power).abs() < 1e-12,
                "{name}"
            );
        }
        assert_eq!(["gain v", "w", "antenna a", "n/a"].map(LevelUnit::named), [None; 4]);
    }
}
