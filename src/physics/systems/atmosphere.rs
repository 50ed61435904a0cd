//! Absorption and emission by air and rain, from 1 to 1000 GHz. Attenuations are in dB and dB/m.

use super::noise::{COSMIC_BACKGROUND, through_loss};
use super::propagation::EARTH_RADIUS;
use super::spectral_lines::{OXYGEN, WATER_VAPOUR};
use crate::math::from_decibels;
use std::ops::RangeInclusive;

pub(crate) use super::rain::{CIRCULAR_TILT, PowerLaw};
pub use super::rain::{Rain, rain_coefficients};

/// Where ITU-R P.676 and P.838 hold.
pub(crate) const MODELLED_FREQUENCIES: RangeInclusive<f64> = 1e9..=1e12;
/// Below this elevation the sky depends on refraction, which is only approximated.
pub(crate) const LEAST_ELEVATION: f64 = 3f64.to_radians();
/// Below this frequency the Galaxy, which is left out, adds to the sky noticeably.
pub(crate) const GALAXY_MATTERS_BELOW: f64 = 2e9;
/// Below this frequency the Galaxy keeps the sky above [`COLDEST_GALAXY`] kelvin.
const GALAXY_DOMINATES_BELOW: f64 = 400e6;
const COLDEST_GALAXY: f64 = 15.0;
/// The lower air is seldom colder than this, in kelvin.
const COLDEST_AIR: f64 = 250.0;
/// Water vapour's density in g/m³ is this times its pressure in hPa over the temperature.
const VAPOUR_CONSTANT: f64 = 216.7;
/// A density read from a table may exceed the formula's saturation by this ratio.
const SATURATION_TOLERANCE: f64 = 1.02;
/// Standard refraction bends rays as if the Earth were 4/3 as large.
const EFFECTIVE_RADIUS: f64 = 4.0 / 3.0 * EARTH_RADIUS;

/// The state of the air at one place.
#[derive(Clone, Copy, Debug)]
pub struct Air {
    /// In kelvin.
    pub temperature: f64,
    /// Of the dry air alone, in pascals.
    pub pressure: f64,
    /// In kg/m³.
    pub water_vapour: f64,
}

impl Air {
    /// At sea level, in the reference atmosphere of ITU-R P.835.
    pub const STANDARD: Self = Self {
        temperature: 288.15,
        pressure: 101_325.0,
        water_vapour: 7.5e-3,
    };

    /// The most vapour that it can hold over water, in kg/m³, by Magnus's formula.
    pub(crate) fn saturation_density(&self) -> f64 {
        let celsius = self.temperature - 273.15;
        let hectopascals = 6.112 * (17.62 * celsius / (243.12 + celsius)).exp();
        1e-3 * VAPOUR_CONSTANT * hectopascals / self.temperature
    }

    pub(crate) fn is_supersaturated(&self) -> bool {
        self.water_vapour > SATURATION_TOLERANCE * self.saturation_density()
    }
}

/// The least noise temperature of air that absorbs `gas` dB.
pub(crate) fn least_emission(gas: f64) -> f64 {
    through_loss(0.0, from_decibels(-gas), COLDEST_AIR)
}

/// Whether the Galaxy alone is warmer than a `sky` of so many kelvin.
pub(crate) fn is_colder_than_galaxy(sky: f64, frequency: f64) -> bool {
    frequency < GALAXY_DOMINATES_BELOW && sky < COLDEST_GALAXY
}

/// The air in the symbols of P.676.
#[derive(Clone, Copy)]
struct Conditions {
    /// 300 K over the temperature.
    theta: f64,
    /// The dry air's pressure in hPa.
    p: f64,
    /// The water vapour's pressure in hPa.
    e: f64,
}

/// A spectral line. Frequencies are in GHz.
#[derive(Clone, Debug)]
struct Line {
    centre: f64,
    /// Divided by the centre frequency.
    strength: f64,
    width: f64,
    /// Corrects for the overlap of oxygen's lines.
    interference: f64,
}

impl Line {
    fn of_oxygen(row: &[f64; 7], Conditions { theta, p, e }: Conditions) -> Self {
        let &[centre, a1, a2, a3, a4, a5, a6] = row;
        let strength = a1 * 1e-7 * p * theta.powi(3) * (a2 * (1.0 - theta)).exp();
        let pressure_width = a3 * 1e-4 * (p * theta.powf(0.8 - a4) + 1.1 * e * theta);
        let zeeman_width = 1.5e-3;
        Self {
            centre,
            strength: strength / centre,
            width: pressure_width.hypot(zeeman_width),
            interference: (a5 + a6 * theta) * 1e-4 * (p + e) * theta.powf(0.8),
        }
    }

    fn of_water_vapour(row: &[f64; 7], Conditions { theta, p, e }: Conditions) -> Self {
        let &[centre, b1, b2, b3, b4, b5, b6] = row;
        let strength = b1 * 0.1 * e * theta.powf(3.5) * (b2 * (1.0 - theta)).exp();
        let width = b3 * 1e-4 * (p * theta.powf(b4) + b5 * e * theta.powf(b6));
        let doppler_squared = 2.1316e-12 * centre * centre / theta;
        Self {
            centre,
            strength: strength / centre,
            width: 0.535 * width + (0.217 * width * width + doppler_squared).sqrt(),
            interference: 0.0,
        }
    }

    /// Its part of the refractivity's imaginary part, divided by the frequency `f`.
    fn absorption(&self, f: f64) -> f64 {
        let &Self { centre, strength, width, interference } = self;
        let wing = |offset| (width - interference * offset) / (offset * offset + width * width);
        strength * (wing(centre - f) + wing(centre + f))
    }
}

/// In dB/m.
#[derive(Clone, Copy)]
pub(crate) struct GasAttenuation {
    pub dry_air: f64,
    pub water_vapour: f64,
}

impl GasAttenuation {
    pub(crate) fn total(self) -> f64 {
        self.dry_air + self.water_vapour
    }
}

/// The air's lines at one temperature and pressure, by Annex 1 of ITU-R P.676-12.
#[derive(Clone, Debug)]
pub struct Absorber {
    oxygen: Vec<Line>,
    water_vapour: Vec<Line>,
    /// Of oxygen's non-resonant spectrum.
    debye_strength: f64,
    debye_width: f64,
    /// Of the absorption that pressure induces in nitrogen.
    nitrogen_strength: f64,
}

impl Absorber {
    /// Works out each line's strength and width once, for use at many frequencies.
    pub fn new(air: Air) -> Self {
        let theta = 300.0 / air.temperature;
        let p = air.pressure / 100.0;
        let e = 1e3 * air.water_vapour * air.temperature / VAPOUR_CONSTANT;
        let air = Conditions { theta, p, e };
        Self {
            oxygen: OXYGEN.iter().map(|row| Line::of_oxygen(row, air)).collect(),
            water_vapour: WATER_VAPOUR.iter().map(|row| Line::of_water_vapour(row, air)).collect(),
            debye_strength: 6.14e-5 * p * theta * theta,
            debye_width: 5.6e-4 * (p + e) * theta.powf(0.8),
            nitrogen_strength: 1.4e-12 * p * p * theta.powf(3.5),
        }
    }

    /// Of dry air and of water vapour, in dB/m.
    pub fn attenuation(&self, frequency: f64) -> [f64; 2] {
        let GasAttenuation { dry_air, water_vapour } = self.specific_attenuation(frequency);
        [dry_air, water_vapour]
    }

    pub(crate) fn specific_attenuation(&self, frequency: f64) -> GasAttenuation {
        let f = frequency / 1e9;
        let sum = |lines: &[Line]| lines.iter().map(|line| line.absorption(f)).sum::<f64>();
        let width = self.debye_width;
        let debye = self.debye_strength * width / (width * width + f * f);
        let nitrogen = self.nitrogen_strength / (1.0 + 1.9e-5 * f * f.sqrt());
        let scale = 0.1820e-3 * f * f;
        GasAttenuation {
            dry_air: scale * (sum(&self.oxygen) + (debye + nitrogen)),
            water_vapour: scale * sum(&self.water_vapour),
        }
    }
}

/// The frequencies at which a plot must have a sample to show each peak.
pub(crate) fn line_frequencies() -> impl Iterator<Item = f64> {
    OXYGEN.iter().chain(&WATER_VAPOUR).map(|line| line[0] * 1e9)
}

/// What a ray meets on its way up through the atmosphere.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SkyPath {
    /// The loss in the air, in dB.
    pub gas: f64,
    /// The loss in rain, in dB.
    pub rain: f64,
    /// With the cosmic background, and without the Galaxy.
    pub temperature: f64,
}

impl SkyPath {
    /// Through the standard atmosphere, without rain.
    pub(crate) fn clear(frequency: f64, elevation: f64) -> Self {
        Atmosphere::new(Air::STANDARD).at(frequency, Rain::default())(elevation)
    }

    pub(crate) fn attenuation(&self) -> f64 {
        self.gas + self.rain
    }

    /// The share of the power that gets through.
    pub(crate) fn transmittance(&self) -> f64 {
        from_decibels(-self.attenuation())
    }

    /// Of an absorber at one temperature that would radiate the same.
    pub(crate) fn mean_radiating_temperature(&self) -> f64 {
        let transmittance = self.transmittance();
        (self.temperature - COSMIC_BACKGROUND * transmittance) / (1.0 - transmittance)
    }
}

/// Spherical shells above a station, with P.835's lapse rates and water vapour that falls by e in
/// 2 km.
#[derive(Clone, Debug)]
pub struct Atmosphere {
    shells: Vec<Shell>,
}

#[derive(Clone, Debug)]
struct Shell {
    /// Above the station.
    top: f64,
    temperature: f64,
    absorber: Absorber,
}

/// A [`Shell`] at one frequency.
struct Layer {
    top: f64,
    temperature: f64,
    /// In dB/m.
    attenuation: f64,
}

impl Atmosphere {
    /// From the air at the station. The shells are thinnest near the ground, and end at 50 km.
    pub fn new(ground: Air) -> Self {
        const SHELLS: usize = 40;
        const TOP: f64 = 50e3;
        /// gM/R of dry air, in K/m.
        const HYDROSTATIC: f64 = 0.034_163;
        const VAPOUR_SCALE_HEIGHT: f64 = 2e3;
        let vapour_above = |height: f64| (-height / VAPOUR_SCALE_HEIGHT).exp();

        let mut shells = Vec::with_capacity(SHELLS);
        let mut bottom = 0.0;
        let mut pressure_at_bottom = ground.pressure;
        for index in 1..=SHELLS {
            let top = TOP * (index as f64 / SHELLS as f64).powi(3);
            let depth = top - bottom;
            let temperature = temperature_aloft(ground.temperature, (bottom + top) / 2.0);
            let fall_to_middle = (-HYDROSTATIC * depth / 2.0 / temperature).exp();
            let pressure = pressure_at_bottom * fall_to_middle;
            let vapour_share = vapour_above(bottom) - vapour_above(top);
            let water_vapour = ground.water_vapour * vapour_share * VAPOUR_SCALE_HEIGHT / depth;
            let absorber = Absorber::new(Air { temperature, pressure, water_vapour });
            shells.push(Shell { top, temperature, absorber });
            bottom = top;
            pressure_at_bottom = pressure * fall_to_middle;
        }
        Self { shells }
    }

    /// The path at any elevation above the horizon. Refraction is that of an Earth 4/3 as large.
    pub fn at(&self, frequency: f64, rain: Rain) -> impl Fn(f64) -> SkyPath + use<> {
        let layer = |shell: &Shell| Layer {
            top: shell.top,
            temperature: shell.temperature,
            attenuation: shell.absorber.specific_attenuation(frequency).total(),
        };
        let layers: Vec<_> = self.shells.iter().map(layer).collect();
        move |elevation| {
            trace(&layers, elevation, rain.attenuation(frequency, elevation), rain.height)
        }
    }
}

/// By the lapse rates of ITU-R P.835.
fn temperature_aloft(at_ground: f64, height: f64) -> f64 {
    let rise = |from: f64, to: f64| height.clamp(from, to) - from;
    at_ground - 6.5e-3 * rise(0.0, 11e3) + 1e-3 * rise(20e3, 32e3) + 2.8e-3 * rise(32e3, 47e3)
}

/// Adds up each layer's loss, and what is left of its emission at the station.
fn trace(layers: &[Layer], elevation: f64, rain_attenuation: f64, rain_height: f64) -> SkyPath {
    let rise = EFFECTIVE_RADIUS * elevation.sin();
    let range_to =
        |height| f64::sqrt(rise * rise + height * (2.0 * EFFECTIVE_RADIUS + height)) - rise;
    let mut path = SkyPath::default();
    let mut travelled = 0.0;
    let mut transmittance = 1.0;
    for layer in layers {
        let range = range_to(layer.top);
        let gas = layer.attenuation * (range - travelled);
        let rain = rain_attenuation * (range_to(layer.top.min(rain_height)) - travelled).max(0.0);
        let passed = from_decibels(-gas - rain);
        path.temperature += layer.temperature * (1.0 - passed) * transmittance;
        path.gas += gas;
        path.rain += rain;
        travelled = range;
        transmittance *= passed;
    }
    path.temperature += COSMIC_BACKGROUND * transmittance;
    path
}
