//! The quantities that calculators take and give.

use super::Conversion::{Plus, Times, Wavelengths};
use super::{Quantity, Style, amplitude_level, power_level};
use crate::texts::{Text, common as text};

const fn plain(name: Text, base: &'static [&'static str]) -> Quantity {
    Quantity {
        name,
        base,
        prefixes: "",
        others: &[],
        style: Style::Significant,
    }
}

const fn level(name: Text, base: &'static [&'static str]) -> Quantity {
    Quantity { style: Style::Decimals(2), ..plain(name, base) }
}

const fn prefixed(name: Text, base: &'static [&'static str], prefixes: &'static str) -> Quantity {
    Quantity { prefixes, ..plain(name, base) }
}

pub(crate) const NUMBER: &Quantity = &plain(text::QUANTITY_NUMBER, &[""]);
pub(crate) const COUNT: &Quantity = &Quantity {
    style: Style::Decimals(0),
    ..plain(text::QUANTITY_NUMBER, &[""])
};
/// A share of one, shown in per cent.
pub(crate) const FRACTION: &Quantity = &Quantity {
    others: &[(&["%"], Times(0.01))],
    style: Style::Percent,
    ..plain(text::QUANTITY_FRACTION, &[""])
};

pub(crate) const FREQUENCY: &Quantity = &Quantity {
    prefixes: "kMGT",
    ..plain(text::QUANTITY_FREQUENCY, &["Hz", "hertz"])
};
pub(crate) const LENGTH: &Quantity = &Quantity {
    prefixes: "nµmck",
    others: &[
        (&["mil", "mils", "thou"], Times(25.4e-6)),
        (&["in", "inch", "inches", "\"", "″", "pulg"], Times(0.0254)),
        (&["ft", "foot", "feet", "pies"], Times(0.3048)),
        (&["λ", "lambda", "lambdas", "wavelength", "wavelengths", "wl"], Wavelengths(1.0)),
    ],
    ..plain(text::QUANTITY_LENGTH, &["m", "metre", "metres", "meter", "meters", "metro", "metros"])
};
pub(crate) const AREA: &Quantity = &Quantity {
    others: &[(&["cm²", "cm2", "cm^2"], Times(1e-4)), (&["mm²", "mm2", "mm^2"], Times(1e-6))],
    ..plain(text::QUANTITY_AREA, &["m²", "m2", "m^2"])
};
/// A size in wavelengths.
pub(crate) const ELECTRICAL_SIZE: &Quantity = &plain(text::QUANTITY_NUMBER, &["λ", "lambda"]);
pub(crate) const ANGLE: &Quantity = &Quantity {
    others: &[
        (&["rad", "radian", "radians"], Times(180.0 / std::f64::consts::PI)),
        (&["mrad"], Times(0.18 / std::f64::consts::PI)),
        (&["′", "'", "arcmin"], Times(1.0 / 60.0)),
        (&["″", "\"", "arcsec"], Times(1.0 / 3600.0)),
    ],
    ..plain(text::QUANTITY_ANGLE, &["°", "º", "deg", "degree", "degrees", "grados"])
};

pub(crate) const SOLID_ANGLE: &Quantity = &plain(text::QUANTITY_NUMBER, &["sr"]);

pub(crate) const DECIBELS: &Quantity = &level(text::QUANTITY_LEVEL, &["dB"]);
/// A half-wave dipole has 2.15 dBi.
pub(crate) const GAIN: &Quantity = &Quantity {
    others: &[(&["dBd"], Plus(2.15))],
    ..level(text::QUANTITY_GAIN, &["dBi", "dB"])
};

pub(crate) const POWER: &Quantity = &Quantity {
    prefixes: "fpnµmkMG",
    others: &[(&["dBm"], power_level(1e-3)), (&["dBW"], power_level(1.0))],
    ..plain(text::QUANTITY_POWER, &["W", "watt", "watts"])
};
pub(crate) const IMPEDANCE: &Quantity = &Quantity {
    prefixes: "nµmkM",
    ..plain(text::QUANTITY_IMPEDANCE, &["Ω", "\u{2126}", "ohm", "ohms", "ohmios"])
};
pub(crate) const CAPACITANCE: &Quantity = &Quantity {
    prefixes: "fpnµm",
    ..plain(text::QUANTITY_CAPACITANCE, &["F"])
};
pub(crate) const CONDUCTIVITY: &Quantity = &Quantity {
    prefixes: "µmkM",
    ..plain(text::QUANTITY_CONDUCTIVITY, &["S/m"])
};
pub(crate) const SPEED: &Quantity = &plain(text::QUANTITY_SPEED, &["m/s"]);
pub(crate) const TIME: &Quantity = &prefixed(text::QUANTITY_TIME, &["s"], "fpnµm");
pub(crate) const INDUCTANCE: &Quantity = &prefixed(text::QUANTITY_INDUCTANCE, &["H"], "pnµm");
pub(crate) const ADMITTANCE: &Quantity = &prefixed(text::QUANTITY_ADMITTANCE, &["S"], "µm");
/// A reflection or transmission coefficient.
pub(crate) const REFLECTION: &Quantity =
    &Quantity { style: Style::Polar, ..plain(text::QUANTITY_NUMBER, &[""]) };
pub(crate) const VOLTAGE: &Quantity = &Quantity {
    others: &[
        (&["dBµV", "dBμV", "dBuV"], amplitude_level(1e-6)),
        (&["dBmV"], amplitude_level(1e-3)),
        (&["dBV"], amplitude_level(1.0)),
    ],
    ..prefixed(text::QUANTITY_VOLTAGE, &["V", "volt", "volts"], "nµmk")
};
pub(crate) const CURRENT: &Quantity = &prefixed(text::QUANTITY_CURRENT, &["A"], "nµmk");
pub(crate) const ELECTRIC_FIELD: &Quantity = &Quantity {
    others: &[(&["dBµV/m", "dBμV/m", "dBuV/m"], amplitude_level(1e-6))],
    ..prefixed(text::QUANTITY_FIELD, &["V/m"], "nµmkM")
};
pub(crate) const MAGNETIC_FIELD: &Quantity = &prefixed(text::QUANTITY_FIELD, &["A/m"], "nµmk");
pub(crate) const POWER_DENSITY: &Quantity = &Quantity {
    others: &[
        (&["mW/cm²", "mW/cm2", "mW/cm^2"], Times(10.0)),
        (&["dBW/m²", "dBW/m2", "dBW/m^2"], power_level(1.0)),
    ],
    ..prefixed(text::QUANTITY_POWER_DENSITY, &["W/m²", "W/m2", "W/m^2"], "fpnµmkM")
};
pub(crate) const DBM: &Quantity = &level(text::QUANTITY_LEVEL, &["dBm"]);
pub(crate) const DBW: &Quantity = &level(text::QUANTITY_LEVEL, &["dBW"]);
pub(crate) const VOLTAGE_LEVEL: &Quantity = &level(text::QUANTITY_LEVEL, &["dBµV"]);
pub(crate) const ANTENNA_FACTOR: &Quantity = &level(text::QUANTITY_LEVEL, &["dB/m"]);
pub(crate) const FIELD_LEVEL: &Quantity = &level(text::QUANTITY_LEVEL, &["dBµV/m"]);

/// 20/ln 10.
pub(crate) const DECIBELS_PER_NEPER: f64 = 20.0 / std::f64::consts::LN_10;
pub(crate) const ATTENUATION: &Quantity = &Quantity {
    others: &[
        (&["dB/cm"], Times(100.0)),
        (&["dB/100m", "dB/100 m"], Times(0.01)),
        (&["dB/km"], Times(1e-3)),
        (&["dB/ft"], Times(1.0 / 0.3048)),
        (&["dB/100ft", "dB/100 ft"], Times(1.0 / 30.48)),
        (&["Np/m"], Times(DECIBELS_PER_NEPER)),
    ],
    ..plain(text::QUANTITY_ATTENUATION, &["dB/m"])
};
pub(crate) const ATTENUATION_CONSTANT: &Quantity = &plain(text::QUANTITY_ATTENUATION, &["Np/m"]);
pub(crate) const PHASE_CONSTANT: &Quantity = &plain(text::QUANTITY_NUMBER, &["rad/m"]);
pub(crate) const PER_METRE: &Quantity = &plain(text::QUANTITY_NUMBER, &["m⁻¹"]);
pub(crate) const RESISTANCE_PER_METRE: &Quantity =
    &prefixed(text::QUANTITY_PER_METRE, &["Ω/m", "\u{2126}/m", "ohm/m"], "mk");
pub(crate) const INDUCTANCE_PER_METRE: &Quantity =
    &prefixed(text::QUANTITY_PER_METRE, &["H/m"], "nµm");
pub(crate) const CAPACITANCE_PER_METRE: &Quantity =
    &prefixed(text::QUANTITY_PER_METRE, &["F/m"], "pnµ");

pub(crate) const TEMPERATURE: &Quantity = &Quantity {
    others: &[(&["°C", "ºC", "degC", "C"], Plus(273.15))],
    ..prefixed(text::QUANTITY_TEMPERATURE, &["K", "kelvin"], "µm")
};
pub(crate) const PRESSURE: &Quantity = &Quantity {
    others: &[(&["hPa", "mbar"], Times(100.0)), (&["atm"], Times(101_325.0))],
    ..prefixed(text::QUANTITY_PRESSURE, &["Pa"], "k")
};
pub(crate) const VAPOUR_DENSITY: &Quantity =
    &plain(text::QUANTITY_DENSITY, &["g/m³", "g/m3", "g/m^3"]);
pub(crate) const RAIN_RATE: &Quantity = &plain(text::QUANTITY_RAIN_RATE, &["mm/h", "mm/hr"]);
/// For showing only; attenuations are given in dB/m.
pub(crate) const PER_KILOMETRE: &Quantity = &plain(text::QUANTITY_ATTENUATION, &["dB/km"]);
pub(crate) const BRIGHTNESS: &Quantity = &plain(text::QUANTITY_NUMBER, &["W/(m²·Hz·sr)"]);
/// G/T.
pub(crate) const MERIT: &Quantity = &level(text::QUANTITY_LEVEL, &["dB/K"]);
pub(crate) const FLUX_LEVEL: &Quantity = &level(text::QUANTITY_LEVEL, &["dBW/m²"]);
pub(crate) const DB_HERTZ: &Quantity = &level(text::QUANTITY_LEVEL, &["dBHz"]);
