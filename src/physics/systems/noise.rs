//! Thermal radiation and noise. Temperatures are in kelvin.

use super::black_body::{BlackBody, Law};
use crate::math::{decibels, from_decibels};
pub use crate::physics::constants::{BOLTZMANN, PLANCK};

/// The temperature that noise figures refer to.
pub const STANDARD_TEMPERATURE: f64 = 290.0;
/// The temperature of the sky beyond the air and the Galaxy.
pub const COSMIC_BACKGROUND: f64 = 2.725;

/// From a noise figure in dB.
pub fn noise_temperature(figure: f64) -> f64 {
    STANDARD_TEMPERATURE * (from_decibels(figure) - 1.0)
}

/// In dB, from a noise temperature.
pub fn noise_figure(temperature: f64) -> f64 {
    decibels(1.0 + temperature / STANDARD_TEMPERATURE)
}

/// kTB in dBW.
pub(crate) fn noise_power(temperature: f64, bandwidth: f64) -> f64 {
    decibels(BOLTZMANN * temperature * bandwidth)
}

/// G/T in dB/K, from a gain in dBi.
pub(crate) fn figure_of_merit(gain: f64, temperature: f64) -> f64 {
    gain - decibels(temperature)
}

/// The temperature of a `source` seen through an absorber at a `physical` temperature that passes
/// this `share` of the power. By Kirchhoff's law it emits what it absorbs, so the result lies
/// between the two.
pub(crate) fn through_loss(source: f64, share: f64, physical: f64) -> f64 {
    share * source + (1.0 - share) * physical
}

/// A black body's brightness in W/(m²·Hz·sr): by Planck's law, and by Rayleigh and Jeans's and
/// Wien's limits of it.
pub fn brightness(frequency: f64, temperature: f64) -> [f64; 3] {
    let body = BlackBody { temperature };
    [Law::Planck, Law::RayleighJeans, Law::Wien].map(|law| body.brightness(law, frequency))
}

/// The noise at the terminals of an antenna that absorbs part of what it receives.
#[derive(Clone, Copy)]
pub(crate) struct AntennaNoise {
    /// Of the scene, weighted by the pattern.
    pub brightness_temperature: f64,
    pub efficiency: f64,
    /// Of its metal and dielectric.
    pub physical_temperature: f64,
}

impl AntennaNoise {
    pub(crate) fn is_lossy(&self) -> bool {
        self.efficiency < 1.0
    }

    /// What is left at the terminals of a part of the brightness temperature.
    pub(crate) fn at_terminals(&self, brightness: f64) -> f64 {
        self.efficiency * brightness
    }

    pub(crate) fn scene_part(&self) -> f64 {
        self.at_terminals(self.brightness_temperature)
    }

    pub(crate) fn loss_part(&self) -> f64 {
        (1.0 - self.efficiency) * self.physical_temperature
    }

    pub(crate) fn temperature(&self) -> f64 {
        self.scene_part() + self.loss_part()
    }

    /// With a `receiver` of this noise temperature right at the terminals.
    pub(crate) fn system_temperature(&self, receiver: f64) -> f64 {
        self.temperature() + receiver
    }
}

/// A matched two-port in a receiver's chain.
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
    let mut parts = Vec::with_capacity(stages.len());
    let mut gain_before = 1.0;
    for stage in stages {
        parts.push(stage.noise_temperature / gain_before);
        gain_before *= stage.gain;
    }
    parts
}

/// An antenna, a lossy line and a chain of stages, all matched.
///
/// Noise is referred to the antenna's terminals, unless a method says otherwise.
#[derive(Clone, Copy)]
pub(crate) struct ReceivingSystem<'a> {
    /// In dBi, with the antenna's loss.
    pub gain: f64,
    pub antenna: AntennaNoise,
    /// In dB.
    pub line_loss: f64,
    pub line_temperature: f64,
    pub stages: &'a [Stage],
}

impl ReceivingSystem<'_> {
    fn line(&self) -> Stage {
        Stage::lossy(self.line_loss, self.line_temperature)
    }

    pub(crate) fn line_part(&self) -> f64 {
        self.line().noise_temperature
    }

    /// Refers a temperature at the receiver's input to the antenna's terminals.
    pub(crate) fn before_line(&self, temperature: f64) -> f64 {
        temperature / self.line().gain
    }

    /// At the receiver's input.
    pub(crate) fn receiver_temperature(&self) -> f64 {
        cascade(self.stages).iter().sum()
    }

    pub(crate) fn temperature(&self) -> f64 {
        let receiver_part = self.before_line(self.receiver_temperature());
        self.antenna.temperature() + self.line_part() + receiver_part
    }

    /// The system's temperature, referred to the receiver's input.
    pub(crate) fn temperature_at_receiver(&self) -> f64 {
        self.temperature() * self.line().gain
    }

    pub(crate) fn figure_of_merit(&self) -> f64 {
        figure_of_merit(self.gain, self.temperature())
    }

    /// Of the stages, in dB.
    pub(crate) fn chain_gain(&self) -> f64 {
        self.stages.iter().map(|stage| decibels(stage.gain)).sum()
    }
}
