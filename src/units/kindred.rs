//! Every unit in which an amount can rightly be given, beyond those that its field offers.

use super::Conversion::{self, FromLevel, Plus, Times, Wavelengths};
use super::parse::conversion;
use super::*;
use std::f64::consts::PI;

const DEGREE: f64 = PI / 180.0;
const POWER_RATIO: Conversion = power_level(1.0);

/// A unit that is understood but not offered.
struct Further {
    /// The symbol of the base unit that it converts to.
    base: &'static str,
    spellings: &'static [&'static str],
    conversion: Conversion,
}

const fn unit(
    base: &'static str,
    spellings: &'static [&'static str],
    conversion: Conversion,
) -> Further {
    Further { base, spellings, conversion }
}

const FURTHER: &[Further] = &[
    unit("", &["%"], Times(0.01)),
    unit("m", &["mi", "miles", "millas"], Times(1609.344)),
    unit("m²", &["km²", "km2", "km^2"], Times(1e6)),
    unit("m²", &["in²", "in2", "in^2"], Times(0.0254 * 0.0254)),
    unit("m²", &["ft²", "ft2", "ft^2"], Times(0.3048 * 0.3048)),
    unit("m²", &["λ²", "λ2", "λ^2"], Wavelengths(1.0)),
    unit("m²", &["dBsm", "dBm²", "dBm2"], POWER_RATIO),
    unit("°", &["λ"], Times(360.0)),
    unit("sr", &["deg²", "deg2", "deg^2"], Times(DEGREE * DEGREE)),
    unit("s", &["min"], Times(60.0)),
    unit("s", &["h"], Times(3600.0)),
    unit("m/s", &["c"], Times(299_792_458.0)),
    unit("S", &["mho", "℧", "siemens"], Times(1.0)),
    unit("K", &["dBK"], POWER_RATIO),
    unit("rad/m", &["1/m", "/m", "m⁻¹", "m^-1"], Times(1.0)),
    unit("rad/m", &["°/m", "deg/m"], Times(DEGREE)),
    unit("m⁻¹", &["1/m", "/m", "m^-1", "rad/m"], Times(1.0)),
    unit("V/m", &["dBV/m"], amplitude_level(1.0)),
    unit("V/m", &["dBmV/m"], amplitude_level(1e-3)),
    unit("A/m", &["dBµA/m", "dBμA/m", "dBuA/m"], amplitude_level(1e-6)),
    unit("W/m²", &["dBm/m²", "dBm/m2", "dBm/m^2"], power_level(1e-3)),
    unit("dB", &["dBc"], Times(1.0)),
    unit("dB", &["Np"], Times(DECIBELS_PER_NEPER)),
    unit("dBi", &["dBic"], Plus(0.0)),
    unit("dB/K", &["dBi/K", "dB(1/K)", "dB(K⁻¹)"], Plus(0.0)),
    unit("dBHz", &["dB-Hz", "dB·Hz", "dB Hz"], Plus(0.0)),
];

/// Quantities shown in one fixed unit, each with the general quantity that has that unit among
/// others.
const GENERAL: [(&str, &Quantity); 7] = [
    ("dBm", POWER),
    ("dBW", POWER),
    ("dBµV", VOLTAGE),
    ("dBµV/m", ELECTRIC_FIELD),
    ("dBW/m²", POWER_DENSITY),
    ("Np/m", ATTENUATION),
    ("dB/km", ATTENUATION),
];

/// An amount in the base unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Converted {
    pub value: f64,
    /// Where a linear amount was given as a level: 10 for a power, 20 for an amplitude.
    pub decibels_per_decade: Option<f64>,
}

impl From<f64> for Converted {
    fn from(value: f64) -> Self {
        Self { value, decibels_per_decade: None }
    }
}

impl Quantity {
    /// Whether it is a logarithm. An attenuation in dB/m is not: twice the number is twice the
    /// amount.
    pub(crate) fn is_level(&self) -> bool {
        self.name == DECIBELS.name || self.name == GAIN.name
    }

    /// The same with every SI prefix, where its unit can take one.
    pub(crate) fn with_every_prefix(&self) -> Self {
        let takes_any =
            !self.prefixes.is_empty() || matches!(self.symbol(), "m/s" | "sr" | "rad/m");
        Self {
            prefixes: if takes_any { "fpnµmckMGT" } else { "" }, ..*self
        }
    }

    /// `x` of `unit` in the base unit; `None` if that is no unit of this quantity.
    pub(crate) fn convert(&self, x: f64, unit: &str, wavelength: Option<f64>) -> Option<Converted> {
        if let Some(found) = self.conversion_from(unit) {
            let wavelength = wavelength
                .map(|length| if self.name == AREA.name { length * length } else { length });
            let decibels_per_decade =
                if let FromLevel { per_decade, .. } = found { Some(per_decade) } else { None };
            return Some(Converted { value: found.to_base(x, wavelength)?, decibels_per_decade });
        }
        if let Some(general) = self.generalised() {
            let amount = general.convert(x, unit, wavelength)?.value;
            return match general.conversion_from(self.symbol())? {
                FromLevel { reference, per_decade } => {
                    Some((per_decade * (amount / reference).log10()).into())
                }
                scale => Some((amount / scale.to_base(1.0, None)?).into()),
            };
        }
        self.convert_per_size(x, unit, wavelength)
    }

    /// The quantity that has this one's fixed unit among others, or else itself.
    pub(crate) fn general(&self) -> &Self {
        self.generalised().unwrap_or(self)
    }

    fn generalised(&self) -> Option<&'static Self> {
        GENERAL.iter().find(|(symbol, _)| *symbol == self.symbol()).map(|&(_, general)| general)
    }

    fn further_units(&self) -> impl Iterator<Item = &'static Further> {
        FURTHER.iter().filter(|unit| unit.base == self.symbol())
    }

    /// The units to suggest of those that `convert` takes.
    pub(crate) fn kindred_symbols(&self) -> Vec<String> {
        let general = self.general();
        let mut symbols: Vec<_> = general.units().into_iter().map(|unit| unit.symbol).collect();
        symbols.extend(general.further_units().map(|unit| unit.spellings[0].into()));
        symbols
    }

    fn conversion_from(&self, unit: &str) -> Option<Conversion> {
        let is_typed = |spelling: &&str| spelling.eq_ignore_ascii_case(unit);
        let further = self.further_units().find(|further| further.spellings.iter().any(is_typed));
        let share = (self.style == Style::Percent && unit.eq_ignore_ascii_case("dB"))
            .then_some(POWER_RATIO);
        // A lone letter is not tried as a prefix: "12 m" is no frequency.
        let prefixed = || {
            conversion(unit, &self.with_every_prefix()).ok().filter(|_| unit.chars().count() > 1)
        };
        conversion(unit, self)
            .ok()
            .or(further.map(|further| further.conversion))
            .or(share)
            .or_else(prefixed)
    }

    /// An amount per metre or square metre, given per another length or area: pF/ft, µW/cm².
    fn convert_per_size(&self, x: f64, unit: &str, wavelength: Option<f64>) -> Option<Converted> {
        let (_, base_size) = self.symbol().rsplit_once('/').filter(|_| !self.is_level())?;
        let (numerator, size) = unit.rsplit_once('/')?;
        let measure = [LENGTH, AREA]
            .into_iter()
            .find(|measure| measure.symbol() == base_size && !size.is_empty())?;
        let size = measure.conversion_from(size.trim()).filter(|_| size != base_size)?;
        let size = size.to_base(1.0, wavelength.filter(|_| base_size == "m"))?;
        let amount = self.convert(x, &format!("{numerator}/{base_size}"), None)?;
        Some(Converted { value: amount.value / size, ..amount })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_quantity_takes_its_kindred_units() {
        for (x, unit, quantity, expected) in [
            (-88.0, "dBm", DBW, -118.0),
            (-118.0, "dBW", DBM, -88.0),
            (100.0, "pW", DBW, -100.0),
            (1.0, "mV", VOLTAGE_LEVEL, 60.0),
            (1.0, "V/cm", FIELD_LEVEL, 160.0),
            (-70.0, "dBm/m2", FLUX_LEVEL, -100.0),
            (1.0, "µW/cm²", FLUX_LEVEL, -20.0),
            (20.0, "dB/m", ATTENUATION_CONSTANT, std::f64::consts::LN_10),
            (0.002, "dB/m", PER_KILOMETRE, 2.0),
            (1.0, "dB/λ", ATTENUATION, 2.0),
            (30.48, "pF/ft", CAPACITANCE_PER_METRE, 1e-10),
            (180.0, "°/cm", PHASE_CONSTANT, 100.0 * PI),
            (2e5, "km/s", SPEED, 2e8),
            (5.0, "nS", ADMITTANCE, 5e-9),
            (2.0, "λ²", AREA, 0.5),
            (-10.0, "dB", FRACTION, 0.1),
            (66.0, "%", NUMBER, 0.66),
            (20.0, "dBK", TEMPERATURE, 100.0),
            (80.0, "dB-Hz", DB_HERTZ, 80.0),
        ] {
            let read =
                quantity.convert(x, unit, Some(0.5)).unwrap_or_else(|| panic!("{unit}")).value;
            assert!((read / expected - 1.0).abs() < 1e-12, "{x} {unit}: {read}");
        }
    }

    #[test]
    fn the_units_of_other_quantities_are_refused() {
        for (unit, quantity) in [
            ("m", FREQUENCY),
            ("dBi", DBW),
            ("V", DBM),
            ("mw", DBM),
            ("dBm", DECIBELS),
            ("pF/s", CAPACITANCE_PER_METRE),
            ("V/", ELECTRIC_FIELD),
            ("W/cm", POWER_DENSITY),
        ] {
            assert!(quantity.convert(1.0, unit, Some(0.5)).is_none(), "{unit}");
        }
    }
}
