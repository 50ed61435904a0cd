//! The unit of a level, as a column's name gives it.

use crate::math::from_decibels;

/// A half-wave dipole's gain in dBi, which is the zero of dBd.
pub const DIPOLE_GAIN: f64 = 2.15;

/// What the numbers of a plain table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Levels {
    Decibels,
    Power,
    Field,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LevelUnit {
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

impl LevelUnit {
    pub fn plain(kind: Levels) -> Self {
        Self { kind, power: 1.0 }
    }

    /// From a name in lower case, such as `re(retheta) [mv]`. Of several units, decibels win, and then the last.
    pub fn named(name: &str) -> Option<Self> {
        let words = || name.split(|c: char| !c.is_alphanumeric() && c != '/').rev();
        if name.contains("db") {
            let power = |word: &str| match word.split('/').next()?.strip_prefix("db")? {
                "m" => Some(1e-3),
                "d" => Some(from_decibels(DIPOLE_GAIN)),
                unit => Self::of_word(unit).map(|unit| unit.power),
            };
            return Some(Self { kind: Levels::Decibels, power: words().find_map(power).unwrap_or(1.0) });
        }
        // Outside brackets, V may be vertical, W a weight and A anything.
        let is_bracketed = |word: &str| name.contains(&format!("[{word}]")) || name.contains(&format!("({word})"));
        words().filter(|word| word.len() > 2 || word.len() == 2 && !word.ends_with('a') || is_bracketed(word)).find_map(
            |word| {
                let (above, below) = word.split_once('/').unwrap_or((word, ""));
                Self::of_word(above).or_else(|| Self::of_word(below).filter(|_| below != "a"))
            },
        )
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
            let size = PREFIXES.iter().find(|own| own.0 == prefix)?.1;
            Some(Self { kind, power: if kind == Levels::Field { size * size } else { size } })
        })
    }

    pub fn power_of(self, level: f64) -> f64 {
        self.power
            * match self.kind {
                Levels::Decibels => from_decibels(level),
                Levels::Power => level,
                Levels::Field => level * level,
            }
    }

    /// A field keeps its sign.
    pub fn amplitude_of(self, level: f64) -> f64 {
        if self.kind == Levels::Field { level * self.power.sqrt() } else { self.power_of(level).sqrt() }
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
            assert!((LevelUnit::named(name).unwrap().power_of(level) - power).abs() < 1e-12, "{name}");
        }
        assert_eq!(["gain v", "w", "antenna a", "n/a"].map(LevelUnit::named), [None; 4]);
    }
}
