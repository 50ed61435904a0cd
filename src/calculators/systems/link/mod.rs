//! A radio link or a radar, from the transmitter's power to the margin.

mod figures;
mod working;

use super::common::*;
use crate::calculators::frame::*;
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::systems::atmosphere::MODELLED_FREQUENCIES;
use crate::physics::systems::link::*;
use crate::physics::systems::noise::figure_of_merit;
use crate::physics::systems::propagation::mismatch_loss;
use crate::texts::link as text;
use crate::units::*;

calculator! {
    id: "link",
    topic: text::TOPIC_LINKS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Mode { OneWay = "one-way", Radar = "radar" }
    enum WeatherModel { Typed = "typed", Terrestrial = "terrestrial", Slant = "slant" }
}

const TYPED: &[WeatherModel] = &[WeatherModel::Typed];
const MODELLED: &[WeatherModel] = &[WeatherModel::Terrestrial, WeatherModel::Slant];

inputs! {
    struct Inputs {
        mode: Mode = choice(),
        frequency: f64 = frequency("30 MHz", "100 GHz").default("12 GHz"),
        distance: f64 = distance("10 m", "50000 km").default("10 km"),
        cross_section: Option<f64> = number(AREA, "0.001 m²", "1000 m²")
            .default("1 m²")
            .within(1e-12, 1e20)
            .when(Self::mode, &[Mode::Radar]),

        [text::SECTION_TRANSMITTER]
        transmit_power: f64 = power("1 mW", "1000 W").default("1 W"),
        transmit_gain: Option<f64> = antenna_gain().default("20 dBi"),
        transmit_antenna: Option<AntennaRequest> = any_antenna().instead_of(Self::transmit_gain),
        transmit_vswr: f64 = vswr(),
        transmit_line_loss: f64 = loss("10 dB").more(),

        [text::SECTION_RECEIVER]
        receive_gain: Option<f64> = antenna_gain().default("20 dBi"),
        receive_antenna: Option<AntennaRequest> = any_antenna().instead_of(Self::receive_gain),
        receive_vswr: f64 = vswr(),
        antenna_temperature: f64 = temperature("300 K").default("290 K"),
        noise: NoiseInputs = NoiseInputs::declare("0 dB"),
        bandwidth: f64 = bandwidth().default("1 MHz"),
        required_carrier_to_noise: Option<f64> = carrier_to_noise(),
        sensitivity: Option<f64> =
            power("-130 dBm", "-50 dBm").instead_of(Self::required_carrier_to_noise).more(),

        [text::SECTION_LOSSES]
        weather: WeatherModel = choice(),
        atmospheric_loss: Option<f64> = loss("10 dB").when(Self::weather, TYPED).more(),
        rain_loss: Option<f64> = loss("30 dB").when(Self::weather, TYPED).more(),
        elevation: Option<f64> =
            elevation().default("30°").when(Self::weather, &[WeatherModel::Slant]),
        rain_rate: Option<f64> = rain_rate().when(Self::weather, MODELLED),
        rain_length: Option<f64> =
            distance("0.5 km", "20 km").default("5 km").when(Self::weather, MODELLED).more(),
        polarization_loss: Option<f64> = loss("10 dB").more(),
        polarization_angle: Option<f64> = misalignment("89°").instead_of(Self::polarization_loss),
        pointing_loss: Option<f64> = loss("6 dB").more(),
        pointing_error: Option<f64> = misalignment("3°").instead_of(Self::pointing_loss),
        cable_attenuation: Option<f64> = number(ATTENUATION, "0.001 dB/m", "2 dB/m")
            .within(1e-9, 1e4)
            .when(Self::mode, &[Mode::OneWay])
            .more(),
    }
}

fn vswr() -> Input {
    number(NUMBER, "1", "5").default("1").within(1.0, 1e6).more()
}

fn misalignment(to: &'static str) -> Input {
    number(ANGLE, "0°", to).at_least(0.0).below(90.0).more()
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_TELEVISION,
        inputs: &[
            ("frequency", "12.45 GHz"),
            ("distance", "39000 km"),
            ("transmit_power", "120 W"),
            ("transmit_gain", "34 dBi"),
            ("receive_gain", "33.5 dBi"),
            ("antenna_temperature", "50 K"),
            ("noise_figure", "1.1 dB"),
            ("bandwidth", "20 MHz"),
            ("weather", "slant"),
        ],
    },
    Preset {
        name: text::PRESET_WIFI,
        inputs: &[
            ("frequency", "2.44 GHz"),
            ("distance", "300 m"),
            ("transmit_power", "17 dBm"),
            ("transmit_gain", "2 dBi"),
            ("receive_antenna", "patch"),
            ("cable_attenuation", "0.5 dB/m"),
            ("noise_figure", "6 dB"),
            ("bandwidth", "20 MHz"),
        ],
    },
    Preset {
        name: text::PRESET_BACKHAUL,
        inputs: &[
            ("frequency", "23 GHz"),
            ("distance", "8 km"),
            ("transmit_power", "20 dBm"),
            ("transmit_gain", "40 dBi"),
            ("receive_gain", "40 dBi"),
            ("weather", "terrestrial"),
            ("rain_rate", "35 mm/h"),
            ("noise_figure", "5 dB"),
            ("bandwidth", "56 MHz"),
            ("required_carrier_to_noise", "25 dB"),
        ],
    },
    Preset {
        name: text::PRESET_RADAR,
        inputs: &[
            ("mode", "radar"),
            ("frequency", "2.8 GHz"),
            ("distance", "80 km"),
            ("transmit_power", "1 MW"),
            ("transmit_gain", "34 dBi"),
            ("receive_gain", "34 dBi"),
            ("noise_figure", "4 dB"),
            ("required_carrier_to_noise", "13 dB"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let antenna = inputs.transmit_antenna.as_ref();
    let sending =
        GivenGain::read(job, report, Inputs::transmit_gain, inputs.transmit_gain, antenna)?;
    let antenna = inputs.receive_antenna.as_ref();
    let receiving =
        GivenGain::read(job, report, Inputs::receive_gain, inputs.receive_gain, antenna)?;
    let link = link(inputs, sending.gain, &receiving)?;
    let cable = inputs.cable_attenuation.map(|attenuation| Cable { attenuation });

    warnings(inputs, report, &link);
    if let Some(antenna) = &receiving.antenna {
        antenna.warn_of_assumed_loss(report);
    }
    let range = link.greatest_range();
    signal_values(report, &link);
    noise_values(report, &link, range);
    if let Some(cable) = cable {
        report.group(text::GROUP_CABLE);
        report.value(text::VALUE_CABLE_LOSS, DECIBELS.of(cable.loss(link.distance)));
        report.value(text::VALUE_BREAK_EVEN_DISTANCE, LENGTH.of(link.break_even_distance(cable)));
    }
    working::alignment(inputs, job, report, &link);
    working::signal(report, &link);
    working::noise(inputs, job, report, &link);
    report.figure(text::FIGURE_LEVELS, || figures::level_diagram(job, &link));
    report.figure(text::FIGURE_RANGE, || figures::against_distance(job, &link, range, cable));
    Ok(())
}

fn link(inputs: &Inputs, transmit_gain: f64, receiving: &GivenGain) -> Result<Link, Stop> {
    let of_angle = inputs.polarization_angle.map(|angle| polarization_loss(angle.to_radians()));
    let of_error = mispointing(inputs, receiving.gain).map(|mispointing| mispointing.loss());
    Ok(Link {
        wavelength: wavelength(inputs.frequency),
        distance: inputs.distance,
        cross_section: match inputs.mode {
            Mode::OneWay => None,
            Mode::Radar => Some(inputs.cross_section.needed()?),
        },
        weather: weather(inputs)?,
        transmitter: Transmitter::new(
            decibels(inputs.transmit_power),
            inputs.transmit_line_loss,
            inputs.transmit_vswr,
            transmit_gain,
        ),
        receiver: receiver(inputs, receiving)?,
        polarization_loss: of_angle.or(inputs.polarization_loss).needed()?,
        pointing_loss: of_error.or(inputs.pointing_loss).needed()?,
    })
}

fn weather(inputs: &Inputs) -> Result<Weather, Stop> {
    let &Inputs { frequency, rain_rate, rain_length, .. } = inputs;
    Ok(match inputs.weather {
        WeatherModel::Typed => {
            Weather::stated(inputs.atmospheric_loss.needed()?, inputs.rain_loss.needed()?)
        }
        _ if !MODELLED_FREQUENCIES.contains(&frequency) => {
            return Err(refuse(Inputs::weather, text::ERROR_WEATHER_RANGE));
        }
        WeatherModel::Terrestrial => {
            Weather::terrestrial(frequency, rain_rate.needed()?, rain_length.needed()?)
        }
        WeatherModel::Slant => {
            let elevation = inputs.elevation.needed()?.to_radians();
            Weather::slant(frequency, elevation, rain_rate.needed()?, rain_length.needed()?)
        }
    })
}

fn receiver(inputs: &Inputs, receiving: &GivenGain) -> Result<Receiver, Stop> {
    Ok(Receiver {
        gain: receiving.gain,
        mismatch_loss: mismatch_loss(inputs.receive_vswr),
        efficiency: receiving.antenna.as_ref().map_or(1.0, |antenna| antenna.efficiency),
        clear_sky_temperature: inputs.antenna_temperature,
        noise_temperature: inputs.noise.temperature()?,
        bandwidth: inputs.bandwidth,
        threshold: match inputs.sensitivity {
            Some(power) => Threshold::Sensitivity(decibels(power)),
            None => Threshold::CarrierToNoise(inputs.required_carrier_to_noise.needed()?),
        },
    })
}

/// Of the receiving antenna, which has this `gain`.
fn mispointing(inputs: &Inputs, gain: f64) -> Option<Mispointing> {
    inputs.pointing_error.map(|error| Mispointing { error: error.to_radians(), gain })
}

fn warnings(inputs: &Inputs, report: &mut Report, link: &Link) {
    let is_slant = inputs.weather == WeatherModel::Slant;
    report.warn_if(is_slant && link.distance < LEAST_SLANT_PATH, text::WARNING_SHORT_SLANT);
    if let Some(mispointing) = mispointing(inputs, link.receiver.gain) {
        report.warn_if(!mispointing.is_within_beam(), text::WARNING_OFF_BEAM);
    }
    report.warn_if(link.is_in_near_field(), text::WARNING_NEAR_FIELD);
    let gas_loss = link.weather.modelled_gas_loss(link.distance);
    warn_if_too_cold(report, inputs.antenna_temperature, gas_loss);
}

fn signal_values(report: &mut Report, link: &Link) {
    report.group(text::GROUP_SIGNAL);
    report.value(text::VALUE_RECEIVED_POWER, DBW.of(link.received_power())).headline();
    report.value(text::VALUE_PATH_LOSS, DECIBELS.of(link.path_loss())).headline();
    report.value(text::VALUE_RECEIVED_LEVEL, DBM.of(link.received_power() + ONE_WATT_IN_DBM));
    report.value(text::VALUE_EIRP, DBW.of(link.transmitter.eirp()));
    report.value(text::VALUE_FLUX_DENSITY, FLUX_LEVEL.of(link.flux_density()));
    report.value(text::VALUE_TRANSMIT_GAIN, GAIN.of(link.transmitter.gain));
    report.value(text::VALUE_RECEIVE_GAIN, GAIN.of(link.receiver.gain));
    report.value(text::VALUE_ATMOSPHERIC_LOSS, DECIBELS.of(link.gas_loss()));
    report.value(text::VALUE_RAIN_LOSS, DECIBELS.of(link.rain_loss()));
    report.value(text::VALUE_POLARIZATION_LOSS, DECIBELS.of(link.polarization_loss));
    report.value(text::VALUE_POINTING_LOSS, DECIBELS.of(link.pointing_loss));
    report.value(text::VALUE_MISMATCH_LOSS, DECIBELS.of(link.receiver.mismatch_loss));
}

fn noise_values(report: &mut Report, link: &Link, greatest_range: f64) {
    let temperature = link.system_temperature();
    report.group(text::GROUP_NOISE);
    report.value(text::VALUE_SYSTEM_TEMPERATURE, TEMPERATURE.of(temperature));
    report.value(text::VALUE_G_OVER_T, MERIT.of(figure_of_merit(link.receiver.gain, temperature)));
    report.value(text::VALUE_NOISE_POWER, DBW.of(link.noise_power()));
    report.value(text::VALUE_CARRIER_TO_NOISE, DECIBELS.of(link.carrier_to_noise())).headline();
    let density = link.carrier_to_noise_density();
    report.value(text::VALUE_CARRIER_TO_NOISE_DENSITY, DB_HERTZ.of(density));
    report.value(text::VALUE_MARGIN, DECIBELS.of(link.margin())).headline();
    report.value(text::VALUE_GREATEST_RANGE, LENGTH.of(greatest_range)).headline();
}
