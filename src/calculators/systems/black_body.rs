//! Planck's law and its two limits.

use super::common::{logspace, slider};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::systems::black_body::{BlackBody, Law};
use crate::texts::black_body as text;
use crate::units::*;

calculator! {
    id: "black-body",
    topic: text::TOPIC_NOISE,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("1 GHz", "1000 THz").default("110 GHz"),
        temperature: f64 = number(TEMPERATURE, "1 K", "10000 K").default("300 K").within(1e-3, 1e9),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_BACKGROUND,
        inputs: &[("frequency", "160 GHz"), ("temperature", "2.725 K")],
    },
    Preset {
        name: text::PRESET_ROOM,
        inputs: &[("frequency", "110 GHz"), ("temperature", "300 K")],
    },
    Preset {
        name: text::PRESET_SUN,
        inputs: &[("frequency", "540 THz"), ("temperature", "5772 K")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let body = BlackBody { temperature: inputs.temperature };
    let frequency = inputs.frequency;
    if frequency > body.highest_frequency() {
        let most = FREQUENCY.of(body.highest_frequency());
        return Err(refuse(Inputs::frequency, text::ERROR_TOO_FAINT.with("most", most)));
    }
    values(report, &body, frequency);
    working(report, &body, frequency);
    report.figure(text::FIGURE_LAWS, || spectra(job, &body, frequency));
    report.figure(text::FIGURE_RATIOS, || ratios_to_planck(job, &body, frequency));
    Ok(())
}

fn values(report: &mut Report, body: &BlackBody, frequency: f64) {
    let by = |law| BRIGHTNESS.of(body.brightness(law, frequency));
    let exact = text::VALUE_BRIGHTNESS;
    report.group(text::GROUP_BRIGHTNESS);
    report.value(exact, by(Law::Planck)).headline();
    report.value(text::VALUE_RAYLEIGH_JEANS_BRIGHTNESS, by(Law::RayleighJeans)).estimates(exact);
    report.value(text::VALUE_WIEN_BRIGHTNESS, by(Law::Wien)).estimates(exact);
    let temperature = body.brightness_temperature(frequency);
    report.value(text::VALUE_BRIGHTNESS_TEMPERATURE, TEMPERATURE.of(temperature)).headline();
    report.value(text::VALUE_QUANTUM_RATIO, NUMBER.of(body.quantum_ratio(frequency))).headline();

    report.group(text::GROUP_SPECTRUM);
    report.value(text::VALUE_PEAK_FREQUENCY, FREQUENCY.of(body.peak_frequency())).headline();
    report.value(text::VALUE_RAYLEIGH_JEANS_LIMIT, FREQUENCY.of(body.rayleigh_jeans_limit()));
    report.value(text::VALUE_WIEN_LIMIT, FREQUENCY.of(body.wien_limit()));
    report.value(text::VALUE_TOTAL_FLUX, POWER_DENSITY.of(body.total_flux()));
}

fn working(report: &mut Report, body: &BlackBody, frequency: f64) {
    let by = |law| BRIGHTNESS.of(body.brightness(law, frequency));
    let f = FREQUENCY.of(frequency);
    let t = TEMPERATURE.of(body.temperature);
    let x = NUMBER.of(body.quantum_ratio(frequency));
    report.work(text::STEP_RATIO, r"x = \frac{h \cdot `f`}{k \cdot `T`}", &[f, t], x);
    let formula = r"B = \frac{2h \cdot `f`^3}{c^2 \, (e^{`x`} - 1)}";
    report.work(text::STEP_PLANCK, formula, &[f, x], by(Law::Planck));
    let formula = r"B = \frac{2k \cdot `T` \cdot `f`^2}{c^2}";
    report.work(text::STEP_RAYLEIGH_JEANS, formula, &[t, f], by(Law::RayleighJeans));
    let formula = r"B = \frac{2h \cdot `f`^3}{c^2} \, e^{-`x`}";
    report.work(text::STEP_WIEN, formula, &[f, x], by(Law::Wien));
}

/// It holds both limits, and the chosen `frequency`.
fn plotted_band(body: &BlackBody, frequency: f64) -> [f64; 2] {
    let thermal = body.thermal_frequency();
    [f64::min(0.005 * thermal, frequency / 2.0), f64::max(25.0 * thermal, 1.1 * frequency)]
}

/// A curve for each law, whose `height` is a function of the frequency.
fn chart_of_laws(
    job: &Job,
    body: &BlackBody,
    band: [f64; 2],
    up: Axis,
    height: &dyn Fn(Law, f64) -> f64,
) -> Chart {
    let [from, to] = band;
    let across = job.axis(text::AXIS_FREQUENCY, FREQUENCY.of(body.thermal_frequency()));
    let places = logspace(band, 241);
    let curve =
        |law, name: &str, ink| Series::through(name.into(), ink, &places, &|f| height(law, f));
    Chart::new(across.logarithmic().range(from, to), up)
        .with(curve(Law::Planck, "Planck", Ink::Blue))
        .with(curve(Law::RayleighJeans, "Rayleigh-Jeans", Ink::Green).stroke(Stroke::Dashed))
        .with(curve(Law::Wien, "Wien", Ink::Purple).stroke(Stroke::Dashed))
}

fn spectra(job: &Job, body: &BlackBody, frequency: f64) -> Drawing {
    let planck = |frequency| body.brightness(Law::Planck, frequency);
    let band = plotted_band(body, frequency);
    let peak = planck(body.peak_frequency());
    let floor = planck(band[0]).min(planck(frequency).max(1e-12 * peak) / 2.0);
    let up = Axis::new("B".into(), BRIGHTNESS.symbol()).logarithmic().range(floor, 10.0 * peak);
    let chart = chart_of_laws(job, body, band, up, &|law, f| body.brightness(law, f).max(1e-300));
    let handle = slider(job, Inputs::frequency, FREQUENCY.of(frequency), planck(frequency), band);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle)
}

fn ratios_to_planck(job: &Job, body: &BlackBody, frequency: f64) -> Plot {
    let ratio = |law, f| (body.brightness(law, f) / body.brightness(Law::Planck, f)).min(100.0);
    let limit = |x| Mark::Vertical { x, label: job.say(text::MARK_ONE_PER_CENT) };
    let up = Axis::new(job.say(text::AXIS_RATIO), "").range(0.0, 2.0);
    let chart = chart_of_laws(job, body, plotted_band(body, frequency), up, &ratio)
        .marked(limit(body.rayleigh_jeans_limit()))
        .marked(limit(body.wien_limit()));
    Plot::Cartesian(chart.in_axis_units())
}
