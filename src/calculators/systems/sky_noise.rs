//! The attenuation and temperature of the sky.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{linspace, sorted_by};
use crate::physics::systems::atmosphere::*;
use crate::physics::systems::noise::COSMIC_BACKGROUND;
use crate::texts::{Text, sky_noise as text};
use crate::units::*;
use std::cell::LazyCell;
use std::f64::consts::FRAC_PI_2;
use std::ops::Range;

calculator! {
    id: "sky-noise",
    topic: text::TOPIC_NOISE,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

const GRAMS_PER_KILOGRAM: f64 = 1e3;
/// A spectrum ends here, unless the chosen frequency is higher.
const USUAL_TOP: f64 = 350e9;
/// Oxygen's lines merge into one band here, so their peaks need no samples.
const OXYGEN_BAND: Range<f64> = 51e9..69e9;

inputs! {
    struct Inputs {
        frequency: f64 = weather_frequency("1 GHz", "350 GHz").default("12 GHz"),
        elevation: f64 = elevation().default("90°"),

        [text::SECTION_AIR]
        temperature: f64 =
            number(TEMPERATURE, "-30 °C", "45 °C").default("15 °C").within(200.0, 340.0),
        pressure: f64 =
            number(PRESSURE, "500 hPa", "1050 hPa").default("1013.25 hPa").within(1e4, 1.2e5),
        water_vapour: f64 =
            number(VAPOUR_DENSITY, "0 g/m³", "25 g/m³").default("7.5 g/m³").within(0.0, 60.0),

        [text::SECTION_RAIN]
        rain_rate: f64 = rain_rate(),
        rain_height: f64 = distance("0.5 km", "6 km").default("3 km").at_most(1e4).more(),
        tilt: f64 = number(ANGLE, "0°", "90°").default("45°").within(-90.0, 90.0).more(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_CLEAR,
        inputs: &[("frequency", "20 GHz"), ("elevation", "30°")],
    },
    Preset {
        name: text::PRESET_STORM,
        inputs: &[
            ("frequency", "12 GHz"),
            ("elevation", "45°"),
            ("temperature", "25 °C"),
            ("water_vapour", "19 g/m³"),
            ("rain_rate", "40 mm/h"),
            ("rain_height", "4.5 km"),
        ],
    },
    Preset {
        name: text::PRESET_MOUNTAIN,
        inputs: &[
            ("frequency", "230 GHz"),
            ("elevation", "60°"),
            ("temperature", "0 °C"),
            ("pressure", "555 hPa"),
            ("water_vapour", "0.5 g/m³"),
        ],
    },
];

/// The weather, and where the station looks through it.
struct Sky {
    frequency: f64,
    elevation: f64,
    rain: Rain,
    at_ground: Absorber,
    atmosphere: Atmosphere,
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let air = Air {
        temperature: inputs.temperature,
        pressure: inputs.pressure,
        water_vapour: inputs.water_vapour / GRAMS_PER_KILOGRAM,
    };
    let sky = Sky {
        frequency: inputs.frequency,
        elevation: inputs.elevation.to_radians(),
        rain: Rain {
            rate: inputs.rain_rate,
            height: inputs.rain_height,
            tilt: inputs.tilt.to_radians(),
        },
        at_ground: Absorber::new(air),
        atmosphere: Atmosphere::new(air),
    };
    let path_at = sky.atmosphere.at(sky.frequency, sky.rain);
    let path = path_at(sky.elevation);
    path_values(report, &path, &path_at(FRAC_PI_2));
    report_ground(job, report, &sky);
    path_working(job, report, &path);
    warnings(report, &sky, &air);

    let frequencies = LazyCell::new(|| plotted_frequencies(sky.frequency));
    report.figure(text::FIGURE_SPECTRUM, || temperature_spectrum(job, &sky, &path, &frequencies));
    report.figure(text::FIGURE_SPECIFIC, || attenuation_spectrum(job, &sky, &frequencies));
    report.figure(text::FIGURE_ELEVATION, || against_elevation(job, sky.elevation, &path_at));
    Ok(())
}

fn path_values(report: &mut Report, path: &SkyPath, zenith: &SkyPath) {
    report.group(text::GROUP_PATH);
    report.value(text::VALUE_SKY_TEMPERATURE, TEMPERATURE.of(path.temperature)).headline();
    report.value(text::VALUE_TOTAL_ATTENUATION, DECIBELS.of(path.attenuation())).headline();
    report.value(text::VALUE_GAS_ATTENUATION, DECIBELS.of(path.gas));
    report.value(text::VALUE_RAIN_ATTENUATION, DECIBELS.of(path.rain));
    report.value(text::VALUE_ZENITH_ATTENUATION, DECIBELS.of(zenith.gas));
    let radiating = path.mean_radiating_temperature();
    report.value(text::VALUE_MEAN_RADIATING_TEMPERATURE, TEMPERATURE.of(radiating));
}

/// From dB/m.
fn per_kilometre(attenuation: f64) -> Amount {
    PER_KILOMETRE.of(1e3 * attenuation)
}

/// Its number is in dB/m, and its text in dB/km.
fn attenuation_value(job: &Job, report: &mut Report, label: Text, attenuation: f64) {
    report.value(label, ATTENUATION.of(attenuation)).text = job.show(per_kilometre(attenuation));
}

/// The specific attenuations at the station, with their steps.
fn report_ground(job: &Job, report: &mut Report, sky: &Sky) {
    let gas = sky.at_ground.specific_attenuation(sky.frequency);
    let rain = sky.rain.attenuation(sky.frequency, sky.elevation);
    report.group(text::GROUP_GROUND);
    attenuation_value(job, report, text::VALUE_SPECIFIC_ATTENUATION, gas.total());
    attenuation_value(job, report, text::VALUE_DRY_ATTENUATION, gas.dry_air);
    attenuation_value(job, report, text::VALUE_VAPOUR_ATTENUATION, gas.water_vapour);
    attenuation_value(job, report, text::VALUE_SPECIFIC_RAIN_ATTENUATION, rain);
    report.headline(text::VALUE_SPECIFIC_ATTENUATION);

    let step = report.work(
        text::STEP_GAS,
        r"\gamma = `\gamma_o` + `\gamma_w`",
        &[per_kilometre(gas.dry_air), per_kilometre(gas.water_vapour)],
        per_kilometre(gas.total()),
    );
    step.note(job.say(text::NOTE_LINES));
    if sky.rain.rate > 0.0 {
        let law = PowerLaw::new(sky.frequency, sky.elevation, sky.rain.tilt);
        report.work(
            text::STEP_RAIN,
            r"\gamma_R = `k` \cdot `R`^{`\alpha`} \, \mathrm{dB/km}",
            &[NUMBER.of(law.k), NUMBER.of(sky.rain.rate), NUMBER.of(law.alpha)],
            per_kilometre(rain),
        );
    }
}

fn path_working(job: &Job, report: &mut Report, path: &SkyPath) {
    let formula = r"A = \int (\gamma + \gamma_R) \, ds";
    let step = report.work(text::STEP_PATH, formula, &[], DECIBELS.of(path.attenuation()));
    step.note(job.say(text::NOTE_SHELLS));
    report.work(
        text::STEP_SKY,
        r"T = `T_m` \cdot (1 - `10^{-A/10}`) + `T_c` \cdot `10^{-A/10}`",
        &[
            TEMPERATURE.of(path.mean_radiating_temperature()),
            NUMBER.of(path.transmittance()),
            TEMPERATURE.of(COSMIC_BACKGROUND),
        ],
        TEMPERATURE.of(path.temperature),
    );
}

fn warnings(report: &mut Report, sky: &Sky, air: &Air) {
    report.warn_if(sky.elevation < LEAST_ELEVATION, text::WARNING_LOW);
    report.warn_if(sky.frequency < GALAXY_MATTERS_BELOW, text::WARNING_GALAXY);
    let most = VAPOUR_DENSITY.of(GRAMS_PER_KILOGRAM * air.saturation_density());
    report.warn_if(air.is_supersaturated(), text::WARNING_SATURATED.with("most", most));
}

fn plotted_band(frequency: f64) -> [f64; 2] {
    let top = if frequency > USUAL_TOP { *MODELLED_FREQUENCIES.end() } else { USUAL_TOP };
    [*MODELLED_FREQUENCIES.start(), top]
}

/// Few where the spectrum is smooth, and one on each line's peak.
fn plotted_frequencies(frequency: f64) -> Vec<f64> {
    let [bottom, top] = plotted_band(frequency);
    let mut frequencies = [logspace([bottom, 10e9], 12), logspace([10.5e9, top], 130)].concat();
    frequencies
        .extend(line_frequencies().filter(|line| *line < top && !OXYGEN_BAND.contains(line)));
    frequencies.push(frequency);
    sorted_by(frequencies, &|frequency| *frequency)
}

fn frequency_axis(job: &Job, frequency: f64) -> Axis {
    let [bottom, top] = plotted_band(frequency);
    job.axis(text::AXIS_FREQUENCY, FREQUENCY.of(bottom)).logarithmic().range(bottom, top)
}

fn temperature_spectrum(job: &Job, sky: &Sky, path: &SkyPath, frequencies: &[f64]) -> Drawing {
    let paths_at: Vec<_> = frequencies.iter().map(|&f| sky.atmosphere.at(f, sky.rain)).collect();
    let spectrum = |elevation: f64, ink| {
        let samples = frequencies.iter().zip(&paths_at);
        let points = samples.map(|(&f, path_at)| [f, path_at(elevation).temperature]);
        Series::new(job.show(degrees(elevation)), ink, points)
    };
    let mut chart = Chart::new(
        frequency_axis(job, sky.frequency),
        Axis::new(job.say(text::VALUE_SKY_TEMPERATURE), "K").logarithmic().range(2.0, 400.0),
    )
    .with(spectrum(sky.elevation, Ink::nth(0)));
    if sky.elevation < FRAC_PI_2 {
        chart = chart.with(spectrum(FRAC_PI_2, Ink::nth(2)));
    }
    let band = plotted_band(sky.frequency);
    let handle =
        slider(job, Inputs::frequency, FREQUENCY.of(sky.frequency), path.temperature, band);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle)
}

fn attenuation_spectrum(job: &Job, sky: &Sky, frequencies: &[f64]) -> Plot {
    // Air without vapour would give a zero, which has no place on a logarithmic axis.
    let plotted = |attenuation: f64| (1e3 * attenuation).max(1e-9);
    let dry = |f| plotted(sky.at_ground.specific_attenuation(f).dry_air);
    let vapour = |f| plotted(sky.at_ground.specific_attenuation(f).water_vapour);
    let rain = |f| 1e3 * sky.rain.attenuation(f, sky.elevation);
    let top = if sky.frequency > USUAL_TOP { 1e5 } else { 1e2 };
    let mut chart = Chart::new(
        frequency_axis(job, sky.frequency),
        Axis::new(job.say(text::AXIS_SPECIFIC), "dB/km").logarithmic().range(1e-3, top),
    )
    .with(Series::through(job.say(text::VALUE_DRY_ATTENUATION), Ink::nth(0), frequencies, &dry))
    .with(Series::through(
        job.say(text::VALUE_VAPOUR_ATTENUATION),
        Ink::nth(2),
        frequencies,
        &vapour,
    ))
    .marked(Mark::Vertical { x: sky.frequency, label: String::new() });
    if sky.rain.rate > 0.0 {
        chart = chart.with(Series::through(
            job.say(text::SECTION_RAIN),
            Ink::Purple,
            frequencies,
            &rain,
        ));
    }
    Plot::Cartesian(chart.in_axis_units())
}

fn against_elevation(job: &Job, elevation: f64, path_at: &impl Fn(f64) -> SkyPath) -> Drawing {
    let name = job.say(text::VALUE_SKY_TEMPERATURE);
    let temperature = |angle: f64| path_at(angle.to_radians()).temperature;
    let chart = Chart::new(
        Axis::new(job.label(Inputs::elevation), "°").range(0.0, 90.0),
        Axis::new(name.clone(), "K"),
    )
    .with(Series::through(name, Ink::Blue, &linspace(0.0, 90.0, 181), &temperature));
    let present = path_at(elevation).temperature;
    let handle = slider(job, Inputs::elevation, degrees(elevation), present, [0.0, 90.0]);
    Drawing::new(Plot::Cartesian(chart)).handle(handle)
}
