//! Absorption and emission by air and rain, from 1 to 1000 GHz. Attenuations are in dB and dB/m.

use super::noise::COSMIC_BACKGROUND;
use super::propagation::EARTH_RADIUS;
use super::spectral_lines::{OXYGEN, WATER_VAPOUR};
use crate::math::from_decibels;

#[derive(Clone, Copy, Debug)]
pub struct Air {
    pub temperature: f64,
    /// Of the dry air alone.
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
}

/// The air's lines at one temperature and pressure, by Annex 1 of ITU-R P.676-12.
#[derive(Clone, Debug)]
pub struct Absorber {
    /// Of oxygen, then of water vapour: each line's frequency, strength over frequency, width and interference.
    lines: [Vec<[f64; 4]>; 2],
    /// Oxygen's Debye strength and width, and nitrogen's strength.
    continuum: [f64; 3],
}

impl Absorber {
    pub fn new(air: Air) -> Self {
        let (theta, p) = (300.0 / air.temperature, air.pressure / 100.0);
        let e = 1e3 * air.water_vapour * air.temperature / 216.7;
        let oxygen = |&[f, a1, a2, a3, a4, a5, a6]: &[f64; 7]| {
            let strength = a1 * 1e-7 * p * theta.powi(3) * (a2 * (1.0 - theta)).exp();
            let width = a3 * 1e-4 * (p * theta.powf(0.8 - a4) + 1.1 * e * theta);
            [
                f,
                strength / f,
                width.hypot(1.5e-3),
                (a5 + a6 * theta) * 1e-4 * (p + e) * theta.powf(0.8),
            ]
        };
        let water = |&[f, b1, b2, b3, b4, b5, b6]: &[f64; 7]| {
            let strength = b1 * 0.1 * e * theta.powf(3.5) * (b2 * (1.0 - theta)).exp();
            let width = b3 * 1e-4 * (p * theta.powf(b4) + b5 * e * theta.powf(b6));
            [
                f,
                strength / f,
                0.535 * width + (0.217 * width * width + 2.1316e-12 * f * f / theta).sqrt(),
                0.0,
            ]
        };
        let continuum = [
            6.14e-5 * p * theta * theta,
            5.6e-4 * (p + e) * theta.powf(0.8),
            1.4e-12 * p * p * theta.powf(3.5),
        ];
        Self {
            lines: [OXYGEN.iter().map(oxygen).collect(), WATER_VAPOUR.iter().map(water).collect()],
            continuum,
        }
    }

    /// Of dry air and of water vapour.
    pub fn attenuation(&self, frequency: f64) -> [f64; 2] {
        let (f, [debye, width, nitrogen]) = (frequency / 1e9, self.continuum);
        let line = |&[centre, strength, width, mixing]: &[f64; 4]| {
            let wing = |offset: f64| (width - mixing * offset) / (offset * offset + width * width);
            strength * (wing(centre - f) + wing(centre + f))
        };
        let dry =
            debye * width / (width * width + f * f) + nitrogen / (1.0 + 1.9e-5 * f * f.sqrt());
        [(0, dry), (1, 0.0)].map(|(gas, rest)| {
            0.1820e-3 * f * f * (self.lines[gas].iter().map(line).sum::<f64>() + rest)
        })
    }
}

/// The frequencies at which a plot must have a sample to show each peak.
pub(crate) fn line_frequencies() -> impl Iterator<Item = f64> {
    OXYGEN.iter().chain(&WATER_VAPOUR).map(|line| line[0] * 1e9)
}

/// k in dB/km and α of rain's attenuation k·R^α, with R in mm/h, by ITU-R P.838-3. `tilt` is the polarization's
/// angle from the horizontal; use 45° for circular.
pub fn rain_coefficients(frequency: f64, elevation: f64, tilt: f64) -> [f64; 2] {
    let x = (frequency / 1e9).log10();
    let fit = |bumps: &[[f64; 3]], slope: f64, offset: f64| {
        bumps.iter().map(|[a, b, c]| a * (-((x - b) / c).powi(2)).exp()).sum::<f64>()
            + slope * x
            + offset
    };
    let k = [
        fit(
            &[
                [-5.33980, -0.10008, 1.13098],
                [-0.35351, 1.26970, 0.45400],
                [-0.23789, 0.86036, 0.15354],
                [-0.94158, 0.64552, 0.16817],
            ],
            -0.18961,
            0.71147,
        ),
        fit(
            &[
                [-3.80595, 0.56934, 0.81061],
                [-3.44965, -0.22911, 0.51059],
                [-0.39902, 0.73042, 0.11899],
                [0.50167, 1.07319, 0.27195],
            ],
            -0.16398,
            0.63297,
        ),
    ]
    .map(|log| 10f64.powf(log));
    let alpha = [
        fit(
            &[
                [-0.14318, 1.82442, -0.55187],
                [0.29591, 0.77564, 0.19822],
                [0.32177, 0.63773, 0.13164],
                [-5.37610, -0.96230, 1.47828],
                [16.1721, -3.29980, 3.43990],
            ],
            0.67849,
            -1.95537,
        ),
        fit(
            &[
                [-0.07771, 2.33840, -0.76284],
                [0.56727, 0.95545, 0.54039],
                [-0.20238, 1.14520, 0.26809],
                [-48.2991, 0.791669, 0.116226],
                [48.5833, 0.791459, 0.116479],
            ],
            -0.053739,
            0.83433,
        ),
    ];
    let level = (1.0 + elevation.cos().powi(2) * (2.0 * tilt).cos()) / 2.0;
    let parts = [k[0] * level, k[1] * (1.0 - level)];
    [parts[0] + parts[1], (parts[0] * alpha[0] + parts[1] * alpha[1]) / (parts[0] + parts[1])]
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Rain {
    /// In mm/h.
    pub rate: f64,
    /// It falls evenly from this height above the station.
    pub height: f64,
    pub tilt: f64,
}

impl Rain {
    pub fn attenuation(&self, frequency: f64, elevation: f64) -> f64 {
        if self.rate == 0.0 {
            return 0.0;
        }
        let [k, alpha] = rain_coefficients(frequency, elevation, self.tilt);
        1e-3 * k * self.rate.powf(alpha)
    }
}

/// What a ray meets on its way up through the atmosphere.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SkyPath {
    pub gas: f64,
    pub rain: f64,
    /// With the cosmic background, and without the Galaxy.
    pub temperature: f64,
}

/// Spherical shells above a station, with P.835's lapse rates and water vapour that falls by e in 2 km.
#[derive(Clone, Debug)]
pub struct Atmosphere {
    /// Each shell's top and temperature.
    shells: Vec<(f64, f64, Absorber)>,
}

impl Atmosphere {
    pub fn new(ground: Air) -> Self {
        const SHELLS: usize = 40;
        const TOP: f64 = 50e3;
        /// gM/R of dry air, in K/m.
        const HYDROSTATIC: f64 = 0.034_163;
        let rise = |height: f64, from: f64, to: f64| height.clamp(from, to) - from;
        let temperature = |h| {
            ground.temperature - 6.5e-3 * rise(h, 0.0, 11e3)
                + 1e-3 * rise(h, 20e3, 32e3)
                + 2.8e-3 * rise(h, 32e3, 47e3)
        };
        let (mut bottom, mut pressure) = (0.0, ground.pressure);
        let shell = |index: usize| {
            let top = TOP * (index as f64 / SHELLS as f64).powi(3);
            let (middle, depth) = ((bottom + top) / 2.0, top - bottom);
            let fall = (-HYDROSTATIC * depth / 2.0 / temperature(middle)).exp();
            let water_vapour =
                ground.water_vapour * ((-bottom / 2e3f64).exp() - (-top / 2e3).exp()) * 2e3 / depth;
            let air = Air {
                temperature: temperature(middle),
                pressure: pressure * fall,
                water_vapour,
            };
            (bottom, pressure) = (top, pressure * fall * fall);
            (top, air.temperature, Absorber::new(air))
        };
        Self { shells: (1..=SHELLS).map(shell).collect() }
    }

    /// The path at any elevation above the horizon. Refraction is that of an Earth 4/3 as large.
    pub fn at(&self, frequency: f64, rain: Rain) -> impl Fn(f64) -> SkyPath + use<> {
        let shell = |(top, temperature, gas): &(f64, f64, Absorber)| {
            [*top, *temperature, gas.attenuation(frequency).iter().sum()]
        };
        let shells: Vec<[f64; 3]> = self.shells.iter().map(shell).collect();
        move |elevation| {
            let radius = 4.0 / 3.0 * EARTH_RADIUS;
            let (rise, wet) = (radius * elevation.sin(), rain.attenuation(frequency, elevation));
            let reach =
                |height: f64| (rise * rise + height * (2.0 * radius + height)).sqrt() - rise;
            let (mut path, mut gone, mut clear) = (SkyPath::default(), 0.0, 1.0);
            for &[top, temperature, gas] in &shells {
                let losses = [
                    gas * (reach(top) - gone),
                    wet * (reach(top.min(rain.height)) - gone).max(0.0),
                ];
                let through = from_decibels(-losses[0] - losses[1]);
                path.temperature += temperature * (1.0 - through) * clear;
                (path.gas, path.rain, gone, clear) =
                    (path.gas + losses[0], path.rain + losses[1], reach(top), clear * through);
            }
            SkyPath {
                temperature: path.temperature + COSMIC_BACKGROUND * clear,
                ..path
            }
        }
    }
}
