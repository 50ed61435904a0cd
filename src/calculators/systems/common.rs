//! Inputs, steps and figures that the calculators of systems and measurements share.

use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::systems::atmosphere::{MODELLED_FREQUENCIES, least_emission};
use crate::physics::systems::noise::{
    AntennaNoise, figure_of_merit, noise_figure, noise_temperature,
};
use crate::texts::{explore, systems as text};
use crate::units::*;

/// Turns a level in dBW into one in dBm.
pub(super) const ONE_WATT_IN_DBM: f64 = 30.0;

pub(crate) fn antenna_gain() -> Input {
    number(GAIN, "0 dBi", "60 dBi").within(-200.0, 200.0)
}

pub(crate) fn power(from: &'static str, to: &'static str) -> Input {
    number(POWER, from, to).within(1e-30, 1e15)
}

/// Its slider runs from none up to `to`.
pub(super) fn loss(to: &'static str) -> Input {
    number(DECIBELS, "0 dB", to).default("0 dB").within(0.0, 300.0)
}

/// Its slider runs from absolute zero up to `to`.
pub(super) fn temperature(to: &'static str) -> Input {
    number(TEMPERATURE, "0 K", to).within(0.0, 1e12)
}

/// Of a part that absorbs.
pub(super) fn physical_temperature() -> Input {
    temperature("350 K").default("290 K")
}

pub(super) fn bandwidth() -> Input {
    number(FREQUENCY, "1 kHz", "1000 MHz").within(1e-3, 1e13)
}

pub(super) fn elevation() -> Input {
    number(ANGLE, "0°", "90°").within(0.0, 90.0)
}

pub(super) fn carrier_to_noise() -> Input {
    number(DECIBELS, "-5 dB", "30 dB").default("10 dB").within(-200.0, 200.0)
}

/// Where air and rain are modelled.
pub(super) fn weather_frequency(from: &'static str, to: &'static str) -> Input {
    frequency(from, to).within(*MODELLED_FREQUENCIES.start(), *MODELLED_FREQUENCIES.end())
}

pub(super) fn rain_rate() -> Input {
    number(RAIN_RATE, "0 mm/h", "100 mm/h").default("0 mm/h").within(0.0, 500.0)
}

inputs! {
    /// A receiver's noise, as a figure or as a temperature.
    pub(super) struct NoiseInputs(default_figure: &'static str) {
        noise_figure: Option<f64> = loss("15 dB").default(default_figure),
        noise_temperature: Option<f64> = temperature("1000 K").instead_of(Self::noise_figure),
    }
}

impl NoiseInputs {
    pub(super) fn temperature(&self) -> Result<f64, Stop> {
        self.noise_figure.map(noise_temperature).or(self.noise_temperature).needed()
    }

    /// Fills in the form that was not given, with a step of the working if that was a conversion.
    pub(super) fn report(&self, report: &mut Report, temperature: f64) {
        report.derived(Self::noise_temperature, temperature);
        report.derived(Self::noise_figure, noise_figure(temperature));
        if let Some(figure) = self.noise_figure {
            report.work(
                text::STEP_NOISE_TEMPERATURE,
                r"T_e = 290 \, \mathrm{K} \cdot (10^{`F`/10} - 1)",
                &[DECIBELS.of(figure)],
                TEMPERATURE.of(temperature),
            );
        }
    }
}

/// A gain that is typed, or else taken from an antenna's calculator.
pub(super) struct GivenGain {
    /// In dBi.
    pub gain: f64,
    pub antenna: Option<ChosenAntenna>,
}

impl GivenGain {
    /// `typed` is the value of `input`, and `antenna` that of its alternative.
    pub(super) fn read(
        job: &Job,
        report: &mut Report,
        input: Key,
        typed: Option<f64>,
        antenna: Option<&AntennaRequest>,
    ) -> Result<Self, Stop> {
        if let Some(gain) = typed {
            report.hold_caveat(true, explore::HOLD_TYPED_GAIN);
            return Ok(Self { gain, antenna: None });
        }
        let antenna = ChosenAntenna::solve(job, report, antenna.needed()?)?;
        report.derived(input, antenna.gain);
        Ok(Self { gain: antenna.gain, antenna: Some(antenna) })
    }
}

pub(super) fn work_antenna_temperature(report: &mut Report, antenna: &AntennaNoise) {
    report.work(
        text::STEP_ANTENNA,
        r"T_A = `\eta` \cdot `T_b` + (1 - `\eta`) \cdot `T_p`",
        &[
            FRACTION.of(antenna.efficiency),
            TEMPERATURE.of(antenna.brightness_temperature),
            TEMPERATURE.of(antenna.physical_temperature),
        ],
        TEMPERATURE.of(antenna.temperature()),
    );
}

/// With a `receiver` of this noise temperature right at the antenna's terminals.
pub(super) fn work_system_temperature(report: &mut Report, antenna: &AntennaNoise, receiver: f64) {
    report.work(
        text::STEP_SYSTEM_TEMPERATURE,
        "T_s = `T_A` + `T_e`",
        &[TEMPERATURE.of(antenna.temperature()), TEMPERATURE.of(receiver)],
        TEMPERATURE.of(antenna.system_temperature(receiver)),
    );
}

pub(super) fn work_figure_of_merit(report: &mut Report, gain: f64, temperature: f64) {
    report.work(
        text::STEP_MERIT,
        r"G/T = `G` - 10 \log_{10} `T_s`",
        &[GAIN.of(gain), TEMPERATURE.of(temperature)],
        MERIT.of(figure_of_merit(gain, temperature)),
    );
}

/// Warns if a `typed` temperature is less than the noise of the air that the signal crosses.
pub(super) fn warn_if_too_cold(report: &mut Report, typed: f64, gas_loss: f64) {
    let least = least_emission(gas_loss);
    report.warn_if(typed < least, text::WARNING_TOO_COLD.with("least", TEMPERATURE.of(least)));
}

pub(super) fn logspace([from, to]: [f64; 2], count: usize) -> Vec<f64> {
    linspace(from.ln(), to.ln(), count).into_iter().map(f64::exp).collect()
}

/// A handle at the height `y` that sets an input along x, in the unit of its present `value`.
pub(super) fn slider(
    job: &Job,
    input: Key,
    value: Amount,
    y: f64,
    [low, high]: [f64; 2],
) -> Handle {
    let drag = Drag::along_x(Target::new(input, value).within(low, high));
    Handle::new(job.label(input), [value.value.re, y], Ink::Orange, drag).following_clicks()
}

/// A part of a system's noise temperature.
pub(super) struct Contribution {
    pub label: String,
    pub temperature: f64,
}

impl Contribution {
    pub(super) fn new(label: String, temperature: f64) -> Self {
        Self { label, temperature }
    }
}

/// The parts, which follow each other along a bar, and their sum.
pub(super) fn stacked_temperatures(job: &Job, parts: Vec<Contribution>) -> Plot {
    let mut bars = Vec::new();
    let mut sum = 0.0;
    for Contribution { label, temperature } in parts {
        let text = job.show(TEMPERATURE.of(temperature));
        bars.push(Bar {
            label,
            from: sum,
            to: sum + temperature,
            text,
            ink: Ink::Orange,
        });
        sum += temperature;
    }
    bars.push(Bar {
        label: job.say(text::VALUE_SYSTEM_TEMPERATURE),
        from: 0.0,
        to: sum,
        text: job.show(TEMPERATURE.of(sum)),
        ink: Ink::Blue,
    });
    let axis = Axis::new(job.say(text::AXIS_TEMPERATURE), "K").range(0.0, sum.max(1e-9));
    Plot::Bars(Bars { axis, bars })
}
