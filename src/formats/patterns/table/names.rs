//! What the name of a column says of it. Names are in lower case.

use crate::formats::numbers::number;
use crate::formats::table::{LevelUnit, Levels, frequency_in, is_squared};

const GAINS: &[&str] = &["gain", "ganancia", "directiv", "dbi", "dbd", "grlz"];
const POWERS: &[&str] = &["power", "potencia", "intens"];
const FIELDS: &[&str] = &[
    "field",
    "campo",
    "volt",
    "tensi",
    "amplit",
    "current",
    "corriente",
    "etotal",
    "etheta",
    "ephi",
    "eθ",
    "eφ",
];
const FIELD_SYMBOLS: &[&str] = &["e", "re", "ex", "ey", "eabs", "emag", "s21", "s12"];
const OTHER_LEVELS: &[&str] =
    &["level", "nivel", "mag", "rssi", "plan", "pattern", "signal", "señal", "total"];
const LOSSES: &[&str] = &["atten", "atenu", "loss", "pérdida"];
/// Figures that sum up a whole antenna, as a catalogue lists them.
pub(crate) const FIGURES_OF_MERIT: &[&str] =
    &["width", "hpbw", "ancho", "front", "f/b", "tilt", "inclinaci", "squint"];
const NOT_LEVELS: &[&str] =
    &["axial", "ax.", "efficien", "eficien", "error", "uncert", "noise", "ruido", "vswr", "temp"];
const NOT_LEVEL_WORDS: &[&str] = &["ratio", "ar", "xpd", "s11", "s22", "std"];
/// Of counters, lengths and the source's settings. A gain may be named with one of these too.
const SETTING_WORDS: &[&str] =
    &["tx", "input", "time", "no", "index", "id", "mm", "cm", "um", "µm", "mil"];
const LINEAR: &[&str] = &["linear", "lin", "lineal", "numeric", "veces", "abs", "mag", "magnitude"];
const PHASES: &[&str] = &["phase", "fase", "ang", "cang", "arg", "pha", "ph"];
const ANGLE_UNITS: &[&str] = &["deg", "degree", "degrees", "grados", "rad", "radians", "radianes"];
/// Words that leave two columns the same quantity.
const FILLERS: &[&str] = &[
    "pol",
    "polar",
    "polarization",
    "polarisation",
    "re",
    "real",
    "im",
    "imag",
    "imaginary",
    "imaginaria",
    "abs",
    "mag",
    "linear",
    "lin",
    "lineal",
];

/// The ways to split a field in two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    Spherical,
    Ludwig,
    Circular,
    /// Horizontal and vertical, which may also name two planes.
    Upright,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Polarization {
    Unnamed,
    Total,
    First(Basis),
    Second(Basis),
}

/// A word of three letters or more may be the start or the end of a longer one.
const POLARIZATIONS: [(Polarization, &[&str]); 9] = [
    (Polarization::Total, &["total", "tot"]),
    (Polarization::First(Basis::Ludwig), &["copol", "co", "eco", "l3x", "ex"]),
    (
        Polarization::Second(Basis::Ludwig),
        &["cross", "xpol", "contra", "cruzada", "cx", "xp", "l3y", "ey"],
    ),
    (Polarization::First(Basis::Circular), &["rhcp", "rhc", "rcp", "right"]),
    (Polarization::Second(Basis::Circular), &["lhcp", "lhc", "lcp", "left"]),
    (Polarization::First(Basis::Spherical), &["theta", "θ"]),
    (Polarization::Second(Basis::Spherical), &["phi", "φ", "ϕ"]),
    (Polarization::First(Basis::Upright), &["horizontal", "horiz", "hori", "hor", "hpol", "h"]),
    (Polarization::Second(Basis::Upright), &["vertical", "vert", "ver", "vpol", "v"]),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Level,
    Real,
    Imaginary,
    Phase,
    /// Anything that is no part of a pattern.
    Other,
}

/// How surely a column is the pattern, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    Unknown,
    Loss,
    Level,
    Gain,
}

/// What a name such as `dB(GainTotal) - Freq='5GHz' Phi='90deg'` holds fixed.
/// Angles are in degrees.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Fixed {
    pub theta: Option<f64>,
    pub phi: Option<f64>,
    pub frequency: Option<f64>,
    /// Design variables and the like.
    pub settings: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Name {
    /// Without what is fixed.
    pub text: String,
    pub fixed: Fixed,
    pub polarization: Polarization,
    /// What is left without the polarization, which the two halves of one quantity share.
    pub stem: String,
    pub unit: Option<LevelUnit>,
}

pub(crate) fn mentions(name: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| name.contains(part))
}

fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

fn degrees_in(value: &str) -> Option<f64> {
    let end =
        value.find(|c: char| !c.is_ascii_digit() && !"+-−.".contains(c)).unwrap_or(value.len());
    number(&value[..end])
        .map(|angle| if value.contains("rad") { angle.to_degrees() } else { angle })
}

/// Takes each `key=value` out of a name.
fn take_fixed(name: &str) -> (String, Fixed) {
    let mut fixed = Fixed { frequency: frequency_in(name), ..Fixed::default() };
    let mut text = String::new();
    let mut rest = name;
    while let Some((before, after)) = rest.split_once('=') {
        let before = before.trim_end();
        let key =
            before.rsplit(|c: char| !c.is_alphanumeric() && !"_$".contains(c)).next().unwrap_or("");
        text += &before[..before.len() - key.len()];
        let after = after.trim_start();
        let value;
        (value, rest) = match after.strip_prefix('\'') {
            Some(quoted) => quoted.split_once('\'').unwrap_or((quoted, "")),
            None => after
                .split_at(after.find([' ', ',', ';', ')', ']', '(', '[']).unwrap_or(after.len())),
        };
        // A unit may stand apart from its number.
        let unit = ["degrees", "deg", "°", "º", "ghz", "mhz", "mm"]
            .iter()
            .find_map(|unit| rest.trim_start().strip_prefix(unit));
        rest = unit.unwrap_or(rest);
        match key {
            "theta" | "θ" => fixed.theta = degrees_in(value),
            "phi" | "φ" | "ϕ" => fixed.phi = degrees_in(value),
            _ if fixed.frequency.is_some() && (key == "f" || key.starts_with("fre")) => {}
            "plane" | "plano" | "cut" | "corte" | "pol" => text += &format!("{key} {value}"),
            _ => fixed.settings += &format!("{key}={value} "),
        }
    }
    ((text + rest).trim().into(), fixed)
}

impl Name {
    pub(crate) fn read(name: &str) -> Self {
        let (text, fixed) = take_fixed(name);
        let unit = LevelUnit::named(&text);
        // A unit in brackets is no polarization, and may differ between the two halves.
        let unbracketed = text.split('[').next().unwrap_or("");
        let bare = unbracketed.rsplit_once('(').filter(|(_, end)| {
            LevelUnit::named(&format!("({end}")).is_some() && !end.contains("gain")
        });
        let joined = bare
            .map_or(unbracketed, |parts| parts.0)
            .replace("-pol", "pol")
            .replace("_pol", "pol")
            .replace(" pol", "pol");
        let mut polarization = Polarization::Unnamed;
        let mut stem = String::new();
        for word in words(&joined) {
            let without = |mark: &&str| match mark.chars().count() > 2 || !mark.is_ascii() {
                true => word.strip_prefix(mark).or(word.strip_suffix(mark)),
                false => (word == *mark).then_some(""),
            };
            let found = POLARIZATIONS.iter().find_map(|(polarization, marks)| {
                Some((*polarization, marks.iter().find_map(without)?))
            });
            let found = found.filter(|_| polarization == Polarization::Unnamed);
            let rest = found.map_or(word, |found| found.1);
            polarization = found.map_or(polarization, |found| found.0);
            stem += if FILLERS.contains(&rest) || rest == "ar" { "" } else { rest };
        }
        Self { text, fixed, polarization, stem, unit }
    }

    pub(crate) fn has_word(&self, among: &[&str]) -> bool {
        words(&self.text).any(|word| among.contains(&word))
    }

    pub(crate) fn begins_with(&self, among: &[&str]) -> bool {
        let begins = |word: &&str| {
            self.text.strip_prefix(word).is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
        };
        among.iter().any(begins)
    }

    pub(crate) fn has_angle_unit(&self) -> bool {
        self.has_word(ANGLE_UNITS)
            || mentions(&self.text, &["°", "º"]) && !mentions(&self.text, &["°c", "°f", "n°", "nº"])
    }

    /// Its unit, and not a plane that it is named after, is an angle: `gain (deg)`, but not `gain
    /// 45°`.
    fn is_in_degrees(&self) -> bool {
        self.has_angle_unit()
            && self.unit.is_none()
            && !self.text.contains(|c: char| c.is_ascii_digit())
    }

    pub(crate) fn is_phase(&self) -> bool {
        self.has_word(PHASES) || self.text.starts_with("phase")
    }

    pub(crate) fn form(&self) -> Form {
        if mentions(&self.text, FIGURES_OF_MERIT)
            || mentions(&self.text, NOT_LEVELS)
            || self.has_word(NOT_LEVEL_WORDS)
            || self.has_word(SETTING_WORDS) && !self.is_gain()
        {
            Form::Other
        } else if self.is_phase() || self.is_in_degrees() {
            Form::Phase
        } else if self.has_word(&["im", "imag", "imaginary", "imaginaria"]) {
            Form::Imaginary
        } else if self.has_word(&["re", "real"])
            && self.unit.is_none_or(|unit| unit.kind == Levels::Field)
        {
            Form::Real
        } else {
            Form::Level
        }
    }

    pub(crate) fn is_directivity(&self) -> bool {
        words(&self.text).any(|word| word.starts_with("dir") && !word.starts_with("direc"))
            || self.text.contains("directiv")
    }

    pub(crate) fn is_relative(&self) -> bool {
        mentions(&self.text, &["norm", "relativ", "%"]) || self.has_word(&["rel", "dbr", "dbc"])
    }

    /// A gain over an isotropic antenna's, unless its levels say otherwise.
    pub(crate) fn is_gain(&self) -> bool {
        let has_other_unit = mentions(&self.text, &["dbm", "dbv", "dbw", "dbµ", "dbu"])
            || self.unit.is_some_and(|unit| unit.kind != Levels::Decibels);
        (mentions(&self.text, GAINS) || self.is_directivity())
            && !self.is_relative()
            && !has_other_unit
    }

    /// It has no unit, but says that it is not in decibels.
    pub(crate) fn is_linear(&self) -> bool {
        self.unit.is_none()
            && (self.has_word(LINEAR)
                || mentions(&self.text, &["|", "%"])
                || is_squared(&self.text))
    }

    /// "Azimuth (dB)" and "Theta gain" are levels.
    pub(crate) fn may_be_axis(&self) -> bool {
        self.unit.is_none() && !self.is_gain() && !mentions(&self.text, FIGURES_OF_MERIT)
    }

    pub(crate) fn is_loss(&self) -> bool {
        mentions(&self.text, LOSSES)
    }

    /// What a column with no unit holds, if its name tells.
    pub(crate) fn usual_levels(&self) -> Option<Levels> {
        if mentions(&self.text, GAINS) || self.is_directivity() || mentions(&self.text, POWERS) {
            Some(Levels::Power)
        } else {
            let is_field = mentions(&self.text, FIELDS)
                || self.has_word(FIELD_SYMBOLS) && !self.text.contains("plan");
            is_field.then(|| if is_squared(&self.text) { Levels::Power } else { Levels::Field })
        }
    }

    pub(crate) fn rank(&self) -> Rank {
        let is_polarized = self.polarization != Polarization::Unnamed;
        if self.is_loss() {
            Rank::Loss
        } else if self.is_gain() {
            Rank::Gain
        } else if self.unit.is_some()
            || self.usual_levels().is_some()
            || is_polarized
            || mentions(&self.text, OTHER_LEVELS)
        {
            Rank::Level
        } else {
            Rank::Unknown
        }
    }
}
