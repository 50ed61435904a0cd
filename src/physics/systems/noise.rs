//! Thermal radiation and noise.

use crate::math::{decibels, from_decibels};
use crate::physics::constants::SPEED_OF_LIGHT;

pub const BOLTZMANN: f64 = 1.380_649e-23;
pub const PLANCK: f64 = 6.626_070_15e-34;
/// The temperature that noise figures refer to.
pub const STANDARD_TEMPERATURE: f64 = 290.0;
pub const COSMIC_BACKGROUND: f64 = 2.725;

/// From a noise figure in dB.
pub fn noise_temperature(figure: f64) -> f64 {
    STANDARD_TEMPERATURE * (from_decibels(figure) - 1.0)
}

pub fn noise_figure(temperature: f64) -> f64 {
    decibels(1.0 + temperature / STANDARD_TEMPERATURE)
}

/// The temperature of a `source` seen through an absorber at a `physical` temperature that passes this `share` of the
/// power. By Kirchhoff's law it emits what it absorbs, so the result lies between the two.
pub(crate) fn through_loss(source: f64, share: f64, physical: f64) -> f64 {
    share * source + (1.0 - share) * physical
}

/// A black body's brightness in W/(m²·Hz·sr): by Planck's law, and by Rayleigh and Jeans's and Wien's limits of it.
pub fn brightness(frequency: f64, temperature: f64) -> [f64; 3] {
    let (scale, x) = (
        2.0 * PLANCK * frequency.powi(3) / SPEED_OF_LIGHT.powi(2),
        PLANCK * frequency / (BOLTZMANN * temperature),
    );
    [scale / x.exp_m1(), scale / x, scale * (-x).exp()]
}

#[derive(Clone, Copy, Debug)]
pub struct Stage {
    /// As a power ratio.
    pub gain: f64,
    /// At its own input.
    pub noise_temperature: f64,
}

impl Stage {
    /// A matched attenuator of `loss` dB at a physical temperature.
    pub fn lossy(loss: f64, temperature: f64) -> Self {
        Self {
            gain: from_decibels(-loss),
            noise_temperature: temperature * (from_decibels(loss) - 1.0),
        }
    }
}

/// Each stage's noise, referred to the input of the first (Friis, 1944).
pub fn cascade(stages: &[Stage]) -> Vec<f64> {
    stages
        .iter()
        .scan(1.0, |gain, stage| {
            Some(stage.noise_temperature / std::mem::replace(gain, *gain * stage.gain))
        })
        .collect()
}
