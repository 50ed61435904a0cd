//! Inputs and figures that the calculators of systems and measurements share.

use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::systems::noise::{
    STANDARD_TEMPERATURE, noise_figure, noise_temperature, through_loss,
};
use crate::texts::message;
use crate::units::*;

/// The lower air is seldom colder than this, in kelvin.
const COLD_AIR: f64 = 250.0;

pub(crate) fn antenna_gain() -> Input {
    number(GAIN, "0 dBi", "60 dBi").within(-200.0, 200.0)
}

pub(crate) fn power(from: &'static str, to: &'static str) -> Input {
    number(POWER, from, to).within(1e-30, 1e15)
}

// OLD: use `antenna_gain`, `power`, the frame's `distance` and `Series::through`.
pub(crate) fn gain_input(key: &'static str, default: &'static str) -> Input {
    Input::number(key, GAIN, "0 dBi", "60 dBi").default(default).within(-200.0, 200.0)
}

/// A gain that is typed, or else taken from an antenna's calculator.
pub(crate) fn gain_inputs(
    key: &'static str,
    antenna: &'static str,
    default: &'static str,
) -> [Input; 2] {
    [gain_input(key, default), Input::new(antenna, Kind::Antenna).instead_of_old(key)]
}

/// In dBi.
pub(crate) fn gain(
    job: &Job,
    report: &mut Report,
    key: &str,
    antenna: &'static str,
) -> Result<f64, Stop> {
    gain_and_antenna(job, report, key, antenna).map(|found| found.0)
}

/// The same, with the antenna if one was chosen.
pub(crate) fn gain_and_antenna(
    job: &Job,
    report: &mut Report,
    key: &str,
    antenna: &'static str,
) -> Result<(f64, Option<ChosenAntenna>), Stop> {
    if let Some(typed) = job.optional(key) {
        report.hold_caveat_old(true, "typed-gain");
        return Ok((typed, None));
    }
    let chosen = ChosenAntenna::solve_old(job, report, antenna)?;
    report.derived_old(key, chosen.gain);
    Ok((chosen.gain, Some(chosen)))
}

pub(crate) fn loss_input(key: &'static str, to: &'static str) -> Input {
    Input::number(key, DECIBELS, "0 dB", to).default("0 dB").within(0.0, 300.0)
}

pub(crate) fn temperature_input(
    key: &'static str,
    to: &'static str,
    default: &'static str,
) -> Input {
    Input::number(key, TEMPERATURE, "0 K", to).default(default).within(0.0, 1e12)
}

pub(crate) fn distance_input(
    key: &'static str,
    from: &'static str,
    to: &'static str,
    default: &'static str,
) -> Input {
    Input::number(key, LENGTH, from, to).default(default).within(1e-6, 1e20)
}

pub(crate) fn power_input(
    key: &'static str,
    from: &'static str,
    to: &'static str,
    default: &'static str,
) -> Input {
    Input::number(key, POWER, from, to).default(default).within(1e-30, 1e15)
}

pub(crate) fn bandwidth_input(default: &'static str) -> Input {
    Input::number("bandwidth", FREQUENCY, "1 kHz", "1000 MHz").default(default).within(1e-3, 1e13)
}

pub(crate) fn elevation_input(default: &'static str) -> Input {
    Input::number("elevation", ANGLE, "0°", "90°").default(default).within(0.0, 90.0)
}

pub(crate) fn required_input() -> Input {
    Input::number("required_carrier_to_noise", DECIBELS, "-5 dB", "30 dB")
        .default("10 dB")
        .within(-200.0, 200.0)
}

/// A receiver's noise, as a figure or as a temperature.
pub(crate) fn noise_inputs(default: &'static str) -> [Input; 2] {
    [
        loss_input("noise_figure", "15 dB").default(default),
        temperature_input("noise_temperature", "1000 K", "").instead_of_old("noise_figure"),
    ]
}

/// The temperature that [`noise_inputs`] give.
pub(crate) fn noise(inputs: &GivenInputs) -> f64 {
    inputs
        .optional("noise_figure")
        .map_or_else(|| inputs.number("noise_temperature"), noise_temperature)
}

/// The same, with its step of the working.
pub(crate) fn receiver_noise(job: &Job, report: &mut Report) -> f64 {
    let temperature = noise(job);
    report.derived_old("noise_temperature", temperature);
    report.derived_old("noise_figure", noise_figure(temperature));
    if let Some(figure) = job.optional("noise_figure") {
        let formula = r"T_e = 290 \, \mathrm{K} \cdot (10^{`F`/10} - 1)";
        report.work_old(
            "noise-temperature",
            formula,
            &[DECIBELS.of(figure)],
            TEMPERATURE.of(temperature),
        );
    }
    temperature
}

/// Of an antenna's metal and dielectric.
pub(crate) fn physical_temperature(job: &Job) -> f64 {
    job.optional("physical_temperature").unwrap_or(STANDARD_TEMPERATURE)
}

/// The temperature at an antenna's terminals, from the scene's `brightness`, with its step of the working.
pub(crate) fn lossy_antenna(
    job: &Job,
    report: &mut Report,
    efficiency: f64,
    brightness: f64,
) -> Amount {
    let physical = physical_temperature(job);
    let antenna = TEMPERATURE.of(through_loss(brightness, efficiency, physical));
    let given = [FRACTION.of(efficiency), TEMPERATURE.of(brightness), TEMPERATURE.of(physical)];
    report.work_old(
        "antenna",
        r"T_A = `\eta` \cdot `T_b` + (1 - `\eta`) \cdot `T_p`",
        &given,
        antenna,
    );
    antenna
}

/// Warns if a `typed` temperature is less than the noise of the `gas` dB of air that the signal is charged with.
pub(crate) fn warn_if_too_cold(report: &mut Report, typed: f64, gas: f64) {
    let least = through_loss(0.0, from_decibels(-gas), COLD_AIR);
    if typed < least {
        report.warn(message("warning-too-cold").with("least", TEMPERATURE.of(least)));
    }
}

/// G/T, with its step of the working.
pub(crate) fn merit(report: &mut Report, gain: f64, temperature: f64) -> Amount {
    let merit = MERIT.of(gain - decibels(temperature));
    report.work_old(
        "merit",
        r"G/T = `G` - 10 \log_{10} `T_s`",
        &[GAIN.of(gain), TEMPERATURE.of(temperature)],
        merit,
    );
    merit
}

pub(crate) fn logspace(from: f64, to: f64, count: usize) -> Vec<f64> {
    linspace(from.ln(), to.ln(), count).into_iter().map(f64::exp).collect()
}

pub(crate) fn curve(name: String, ink: Ink, places: &[f64], height: &dyn Fn(f64) -> f64) -> Series {
    Series::new(name, ink, places.iter().map(|&x| [x, height(x)]))
}

/// A handle on the latest figure that sets the input `key` along x, in the unit of `now`.
pub(crate) fn slide(
    job: &Job,
    report: &mut Report,
    key: &str,
    now: Amount,
    y: f64,
    [low, high]: [f64; 2],
) {
    let drag = Drag::along_x(Target::new_old(key, now).within(low, high));
    report.handle_old(
        Handle::new(job.say(format!("input-{key}")), [now.value.re, y], Ink::Orange, drag)
            .following_clicks(),
    );
}

/// Temperatures that follow each other along a bar, and their sum.
pub(crate) fn stacked(job: &Job, parts: Vec<(String, f64)>) -> Plot {
    let bar = |label, from: f64, size: f64, ink| Bar {
        label,
        from,
        to: from + size,
        text: job.show(TEMPERATURE.of(size)),
        ink,
    };
    let (mut bars, mut sum) = (Vec::new(), 0.0);
    for (label, size) in parts {
        bars.push(bar(label, sum, size, Ink::Orange));
        sum += size;
    }
    bars.push(bar(job.say("value-system_temperature"), 0.0, sum, Ink::Blue));
    Plot::Bars(Bars {
        axis: Axis::new(job.say("axis-temperature"), "K").range(0.0, sum.max(1e-9)),
        bars,
    })
}
