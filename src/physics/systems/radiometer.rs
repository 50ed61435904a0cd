//! What a radiometer sees, and how small a change it can tell. Temperatures are in kelvin.

use crate::math::from_decibels;
use crate::math::panels::rule_for_phase;
use std::f64::consts::{LN_2, PI, SQRT_2, TAU};

/// The sky turns once in this time, in seconds.
const SIDEREAL_DAY: f64 = 86_164.09;
/// The radiometer equation needs many independent samples, Bτ.
const LEAST_SAMPLES: f64 = 10.0;
/// A Gaussian beam exp(−x²) has nothing left beyond this x.
const BEAM_REACH: f64 = 5.0;

/// A uniform disc in front of the main beam's background.
#[derive(Clone, Copy)]
pub(crate) struct Source {
    pub temperature: f64,
    /// As an angle.
    pub diameter: f64,
    pub declination: f64,
}

impl Source {
    /// How fast the Earth's turning carries it across the sky, in rad/s.
    pub(crate) fn drift_rate(&self) -> f64 {
        TAU / SIDEREAL_DAY * self.declination.cos()
    }
}

/// A lossless antenna with a Gaussian main beam.
#[derive(Clone, Copy)]
pub(crate) struct Observation {
    /// What the main beam sees around the source.
    pub background_temperature: f64,
    pub side_lobe_temperature: f64,
    pub beam_efficiency: f64,
    /// At half power.
    pub beamwidth: f64,
    /// On the beam's axis.
    pub source: Option<Source>,
}

impl Observation {
    /// The share of the main beam that the source fills.
    pub(crate) fn dilution(&self, source: Source) -> f64 {
        -(-LN_2 * (source.diameter / self.beamwidth).powi(2)).exp_m1()
    }

    fn contrast(&self, source: Source) -> f64 {
        source.temperature - self.background_temperature
    }

    pub(crate) fn main_beam_temperature(&self) -> f64 {
        let rise = self.source.map_or(0.0, |source| self.dilution(source) * self.contrast(source));
        self.background_temperature + rise
    }

    /// What the source adds to the antenna's temperature.
    pub(crate) fn source_contribution(&self) -> f64 {
        self.beam_efficiency * (self.main_beam_temperature() - self.background_temperature)
    }

    pub(crate) fn main_beam_part(&self) -> f64 {
        self.beam_efficiency * self.main_beam_temperature()
    }

    pub(crate) fn side_lobe_part(&self) -> f64 {
        (1.0 - self.beam_efficiency) * self.side_lobe_temperature
    }

    pub(crate) fn antenna_temperature(&self) -> f64 {
        self.main_beam_part() + self.side_lobe_part()
    }

    /// How long a point takes to drift through the beamwidth.
    pub(crate) fn transit_time(&self, source: Source) -> f64 {
        self.beamwidth / source.drift_rate()
    }

    /// The antenna's temperature at a `time` after the source has crossed the axis.
    pub(crate) fn drift_scan(&self, source: Source, time: f64) -> f64 {
        let filled = filled_share(source.diameter, self.beamwidth, time * source.drift_rate());
        let source_part = self.beam_efficiency * self.contrast(source) * filled;
        self.antenna_temperature() - self.source_contribution() + source_part
    }
}

/// The share of a Gaussian beam that a uniform disc fills, with its centre `offset` from the axis.
fn filled_share(diameter: f64, beamwidth: f64, offset: f64) -> f64 {
    let scale = 2.0 * LN_2.sqrt() / beamwidth;
    let radius = diameter / 2.0;
    // Strips along the offset, as far out as the beam reaches.
    let last_angle = (BEAM_REACH / (scale * radius)).min(1.0).asin();
    let mut sum = 0.0;
    for (angle, weight) in rule_for_phase(40.0, 0.0, last_angle) {
        let half_chord = radius * angle.cos();
        let across = (-(scale * radius * angle.sin()).powi(2)).exp();
        let along =
            libm::erf(scale * (offset + half_chord)) - libm::erf(scale * (offset - half_chord));
        sum += weight * half_chord * across * along;
    }
    scale / PI.sqrt() * sum
}

#[derive(Clone, Copy)]
pub(crate) enum Receiver {
    TotalPower,
    /// It spends half its time on a load, and the gain multiplies only the difference.
    Dicke {
        reference_temperature: f64,
    },
}

/// The radiometer equation with a drift of the gain. It holds while [`Self::has_many_samples`].
#[derive(Clone, Copy)]
pub(crate) struct Radiometer {
    pub antenna_temperature: f64,
    pub receiver: Receiver,
    pub receiver_temperature: f64,
    pub bandwidth: f64,
    pub integration_time: f64,
    /// In dB.
    pub gain_drift: f64,
}

impl Radiometer {
    pub(crate) fn system_temperature(&self) -> f64 {
        self.antenna_temperature + self.receiver_temperature
    }

    /// The standard deviation of a single sample.
    pub(crate) fn sample_noise(&self) -> f64 {
        match self.receiver {
            Receiver::TotalPower => self.system_temperature(),
            Receiver::Dicke { reference_temperature } => {
                let on_load = reference_temperature + self.receiver_temperature;
                SQRT_2 * self.system_temperature().hypot(on_load)
            }
        }
    }

    /// The temperature that the gain multiplies.
    pub(crate) fn detected_temperature(&self) -> f64 {
        match self.receiver {
            Receiver::TotalPower => self.system_temperature(),
            Receiver::Dicke { reference_temperature } => {
                (self.antenna_temperature - reference_temperature).abs()
            }
        }
    }

    /// |ΔG/G|.
    pub(crate) fn relative_drift(&self) -> f64 {
        (from_decibels(self.gain_drift) - 1.0).abs()
    }

    pub(crate) fn noise_error(&self) -> f64 {
        self.sample_noise() / (self.bandwidth * self.integration_time).sqrt()
    }

    pub(crate) fn drift_error(&self) -> f64 {
        self.relative_drift() * self.detected_temperature()
    }

    /// The least change that it can tell.
    pub(crate) fn sensitivity(&self) -> f64 {
        self.noise_error().hypot(self.drift_error())
    }

    /// Of a `change` in the antenna's temperature.
    pub(crate) fn signal_to_noise(&self, change: f64) -> f64 {
        change.abs() / self.sensitivity()
    }

    /// The error of one reading: noise of a standard normal `deviate`, and a `share` of the drift.
    pub(crate) fn reading_error(&self, deviate: f64, share: f64) -> f64 {
        self.noise_error() * deviate + self.drift_error() * share
    }

    pub(crate) fn has_many_samples(&self) -> bool {
        self.bandwidth * self.integration_time >= LEAST_SAMPLES
    }
}

#[cfg(test)]
mod tests {
    use super::filled_share;

    #[test]
    fn a_centred_disc_fills_what_the_closed_form_says() {
        for diameter in [0.01, 1.0, 3.0, 500.0] {
            let closed_form = 1.0 - 2f64.powf(-diameter * diameter);
            assert!((filled_share(diameter, 1.0, 0.0) / closed_form - 1.0).abs() < 1e-6);
        }
    }
}
