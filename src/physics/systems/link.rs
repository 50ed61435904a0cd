//! The budget of a radio link or a radar. Powers are in dBW, gains in dBi and losses in dB.

use super::atmosphere::{Absorber, Air, CIRCULAR_TILT, Rain, SkyPath};
use super::noise::{AntennaNoise, STANDARD_TEMPERATURE, noise_power, through_loss};
use super::propagation::{free_space_loss, mismatch_loss, near_field_reach};
use crate::math::search::root;
use crate::math::{decibels, from_decibels};
use std::f64::consts::{LN_10, PI};

/// A slant path is charged with the whole atmosphere, which a shorter one does not cross.
pub(crate) const LEAST_SLANT_PATH: f64 = 100e3;
/// The mean temperature at which rain radiates, between the ground and the clouds.
const SLANT_RAIN_TEMPERATURE: f64 = 275.0;
/// Beamwidth² × gain of a usual pencil beam, in square degrees.
const BEAM_AREA: f64 = 30_000.0;
/// A beam's level falls as a parabola only out to this angle, in beamwidths.
const MOST_POINTING_ERROR: f64 = 0.8;
/// An antenna with less gain has no pencil beam. In dBi.
const LEAST_PENCIL_GAIN: f64 = 8.0;
/// Ranges are sought from this many metres,
const SHORTEST_RANGE: f64 = 1e-9;
/// to e to this power, which is about the size of the universe.
const LOG_LONGEST_RANGE: f64 = 60.0;

/// Between two linear polarizations at this `angle` to each other.
pub(crate) fn polarization_loss(angle: f64) -> f64 {
    -2.0 * decibels(angle.cos())
}

/// A pencil beam that misses its target, as a Gaussian beam of the width usual for its gain.
pub(crate) struct Mispointing {
    pub error: f64,
    pub gain: f64,
}

impl Mispointing {
    /// At half power.
    pub(crate) fn beamwidth(&self) -> f64 {
        (BEAM_AREA / from_decibels(self.gain)).sqrt().to_radians()
    }

    pub(crate) fn loss(&self) -> f64 {
        12.0 * (self.error / self.beamwidth()).powi(2)
    }

    /// Whether [`Self::loss`] holds.
    pub(crate) fn is_within_beam(&self) -> bool {
        let is_near_axis = self.error <= MOST_POINTING_ERROR * self.beamwidth();
        self.error == 0.0 || (is_near_axis && self.gain >= LEAST_PENCIL_GAIN)
    }
}

/// What air and rain take from a wave that crosses them once.
#[derive(Clone, Copy, Default)]
pub(crate) struct Weather {
    /// Losses that are only stated have no place or temperature, and so add no noise.
    stated_gas_loss: f64,
    stated_rain_loss: f64,
    /// Of a path out of the atmosphere.
    slant_gas_loss: f64,
    /// In dB/m.
    gas_attenuation: f64,
    /// In dB/m.
    rain_attenuation: f64,
    rain_length: f64,
    pub rain_temperature: f64,
}

impl Weather {
    pub(crate) fn stated(gas_loss: f64, rain_loss: f64) -> Self {
        Self {
            stated_gas_loss: gas_loss,
            stated_rain_loss: rain_loss,
            ..Self::default()
        }
    }

    /// Standard air at sea level, with rain as warm as the ground. `rain_rate` is in mm/h.
    pub(crate) fn terrestrial(frequency: f64, rain_rate: f64, rain_length: f64) -> Self {
        Self {
            gas_attenuation: Absorber::new(Air::STANDARD).specific_attenuation(frequency).total(),
            rain_attenuation: rain(rain_rate).attenuation(frequency, 0.0),
            rain_length,
            rain_temperature: STANDARD_TEMPERATURE,
            ..Self::default()
        }
    }

    /// Up through the whole standard atmosphere. `rain_rate` is in mm/h.
    pub(crate) fn slant(frequency: f64, elevation: f64, rain_rate: f64, rain_length: f64) -> Self {
        Self {
            slant_gas_loss: SkyPath::clear(frequency, elevation).gas,
            rain_attenuation: rain(rain_rate).attenuation(frequency, elevation),
            rain_length,
            rain_temperature: SLANT_RAIN_TEMPERATURE,
            ..Self::default()
        }
    }

    pub(crate) fn modelled_gas_loss(&self, distance: f64) -> f64 {
        self.slant_gas_loss + self.gas_attenuation * distance
    }

    pub(crate) fn modelled_rain_loss(&self, distance: f64) -> f64 {
        self.rain_attenuation * distance.min(self.rain_length)
    }

    fn gas_loss(&self, distance: f64) -> f64 {
        self.stated_gas_loss + self.modelled_gas_loss(distance)
    }

    fn rain_loss(&self, distance: f64) -> f64 {
        self.stated_rain_loss + self.modelled_rain_loss(distance)
    }
}

/// A link does not know its polarization, and circular lies between the extremes.
fn rain(rate: f64) -> Rain {
    Rain { rate, height: 0.0, tilt: CIRCULAR_TILT }
}

#[derive(Clone, Copy)]
pub(crate) struct Transmitter {
    pub power: f64,
    /// By the line and its mismatch.
    pub feed_loss: f64,
    pub gain: f64,
}

impl Transmitter {
    pub(crate) fn new(power: f64, line_loss: f64, vswr: f64, gain: f64) -> Self {
        Self { power, feed_loss: line_loss + mismatch_loss(vswr), gain }
    }

    pub(crate) fn eirp(&self) -> f64 {
        self.power - self.feed_loss + self.gain
    }
}

/// What a receiver needs of the signal.
#[derive(Clone, Copy)]
pub(crate) enum Threshold {
    /// In dB above the noise.
    CarrierToNoise(f64),
    /// In dBW, whatever the noise.
    Sensitivity(f64),
}

#[derive(Clone, Copy)]
pub(crate) struct Receiver {
    pub gain: f64,
    /// It lowers only the signal.
    pub mismatch_loss: f64,
    /// Of the antenna. `gain` counts it already, so it only adds noise.
    pub efficiency: f64,
    /// What the antenna sees without rain.
    pub clear_sky_temperature: f64,
    pub noise_temperature: f64,
    pub bandwidth: f64,
    pub threshold: Threshold,
}

/// Friis's transmission equation, or the radar equation for one pulse and a steady target.
///
/// It holds in free space, unless [`Self::is_in_near_field`].
/// Noise is referred to the receiving antenna's terminals.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub wavelength: f64,
    pub distance: f64,
    /// Of a radar's target, in m². `None` for a path one way.
    pub cross_section: Option<f64>,
    pub weather: Weather,
    pub transmitter: Transmitter,
    pub receiver: Receiver,
    pub polarization_loss: f64,
    pub pointing_loss: f64,
}

impl Link {
    pub(crate) fn at_distance(&self, distance: f64) -> Self {
        Self { distance, ..*self }
    }

    /// How often the wave crosses the weather.
    fn crossings(&self) -> f64 {
        if self.cross_section.is_some() { 2.0 } else { 1.0 }
    }

    /// By spreading alone.
    pub(crate) fn path_loss(&self) -> f64 {
        let one_way = free_space_loss(self.distance, self.wavelength);
        let target_gain = |area: f64| decibels(4.0 * PI * area / self.wavelength.powi(2));
        self.cross_section.map_or(one_way, |area| 2.0 * one_way - target_gain(area))
    }

    pub(crate) fn gas_loss(&self) -> f64 {
        self.crossings() * self.weather.gas_loss(self.distance)
    }

    pub(crate) fn rain_loss(&self) -> f64 {
        self.crossings() * self.weather.rain_loss(self.distance)
    }

    /// All between the antennas and at the receiver, but for spreading.
    pub(crate) fn other_losses(&self) -> f64 {
        let weather = self.gas_loss() + self.rain_loss();
        weather + self.polarization_loss + self.pointing_loss + self.receiver.mismatch_loss
    }

    pub(crate) fn received_power(&self) -> f64 {
        self.transmitter.eirp() - self.path_loss() - self.other_losses() + self.receiver.gain
    }

    /// At the receiver or the target, in dBW/m².
    pub(crate) fn flux_density(&self) -> f64 {
        let weather = self.weather.gas_loss(self.distance) + self.weather.rain_loss(self.distance);
        self.transmitter.eirp() - weather - decibels(4.0 * PI * self.distance * self.distance)
    }

    pub(crate) fn is_in_near_field(&self) -> bool {
        let gain = self.transmitter.gain.max(self.receiver.gain);
        self.distance < near_field_reach(gain, self.wavelength)
    }

    /// Rain hides as much of the clear sky as it adds of its own warmth.
    pub(crate) fn antenna_noise(&self) -> AntennaNoise {
        let transmittance = from_decibels(-self.weather.modelled_rain_loss(self.distance));
        let clear = self.receiver.clear_sky_temperature;
        AntennaNoise {
            brightness_temperature: through_loss(
                clear,
                transmittance,
                self.weather.rain_temperature,
            ),
            efficiency: self.receiver.efficiency,
            physical_temperature: STANDARD_TEMPERATURE,
        }
    }

    pub(crate) fn system_temperature(&self) -> f64 {
        self.antenna_noise().system_temperature(self.receiver.noise_temperature)
    }

    pub(crate) fn noise_power(&self) -> f64 {
        noise_power(self.system_temperature(), self.receiver.bandwidth)
    }

    pub(crate) fn carrier_to_noise(&self) -> f64 {
        self.received_power() - self.noise_power()
    }

    /// In dBHz.
    pub(crate) fn carrier_to_noise_density(&self) -> f64 {
        self.carrier_to_noise() + decibels(self.receiver.bandwidth)
    }

    pub(crate) fn required_power(&self) -> f64 {
        match self.receiver.threshold {
            Threshold::CarrierToNoise(ratio) => self.noise_power() + ratio,
            Threshold::Sensitivity(power) => power,
        }
    }

    pub(crate) fn margin(&self) -> f64 {
        self.received_power() - self.required_power()
    }

    /// Where the margin is spent. NaN if there is no such distance.
    pub(crate) fn greatest_range(&self) -> f64 {
        distance_of_zero(&|distance| self.at_distance(distance).margin(), SHORTEST_RANGE)
    }

    /// Beyond this the radio delivers more than the cable does. NaN if it always does.
    pub(crate) fn break_even_distance(&self, cable: Cable) -> f64 {
        let by_radio = |distance| self.at_distance(distance).received_power();
        let advantage = |distance| by_radio(distance) - self.power_by_cable(cable, distance);
        // The radio is furthest behind where the cable has lost one neper.
        distance_of_zero(&advantage, 20.0 / LN_10 / cable.attenuation)
    }

    /// What the same transmitter delivers through a cable of this `length`.
    pub(crate) fn power_by_cable(&self, cable: Cable, length: f64) -> f64 {
        self.transmitter.power - cable.loss(length)
    }
}

/// A matched cable, to compare with the radio path.
#[derive(Clone, Copy)]
pub(crate) struct Cable {
    /// In dB/m.
    pub attenuation: f64,
}

impl Cable {
    pub(crate) fn loss(self, length: f64) -> f64 {
        self.attenuation * length
    }
}

/// The search runs on the distance's logarithm, and the arctangent tames levels of many decades.
fn distance_of_zero(level: &dyn Fn(f64) -> f64, least: f64) -> f64 {
    let mut tamed = |log: f64| level(log.exp()).atan();
    root(&mut tamed, least.ln(), LOG_LONGEST_RANGE, 1e-10).map_or(f64::NAN, f64::exp)
}
