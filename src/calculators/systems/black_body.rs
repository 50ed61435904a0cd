//! Planck's law and its two limits.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::systems::noise::{BOLTZMANN, PLANCK, brightness};
use crate::texts::message;
use crate::units::*;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "black-body",
    topic: crate::texts::black_body::TOPIC_NOISE,
    texts: crate::texts::black_body::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::black_body::PRESET_BACKGROUND,
            inputs: &[("frequency", "160 GHz"), ("temperature", "2.725 K")],
        },
        Preset {
            name: crate::texts::black_body::PRESET_ROOM,
            inputs: &[("frequency", "110 GHz"), ("temperature", "300 K")],
        },
        Preset {
            name: crate::texts::black_body::PRESET_SUN,
            inputs: &[("frequency", "540 THz"), ("temperature", "5772 K")],
        },
    ],
    compute,
};

/// hf/kT at the peak of the brightness per unit frequency: the root of x = 3(1 − e⁻ˣ).
const PEAK: f64 = 2.821_439_372_122_079;
/// hf/kT where each limit is 1 % off: the root of (eˣ − 1)/x = 1.01, and ln 100.
const ONE_PER_CENT: [f64; 2] = [0.019_867_77, 4.605_170_186];

fn inputs() -> Vec<Input> {
    vec![
        frequency_input("1 GHz", "1000 THz", "110 GHz"),
        Input::number("temperature", TEMPERATURE, "1 K", "10000 K")
            .default("300 K")
            .within(1e-3, 1e9),
    ]
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (frequency, temperature) = (job.number("frequency"), job.number("temperature"));
    let thermal = BOLTZMANN * temperature / PLANCK;
    let (x, [planck, rayleigh, wien]) = (frequency / thermal, brightness(frequency, temperature));
    if x > 600.0 {
        return Err(refuse_old(
            "frequency",
            message("error-too-faint").with("most", FREQUENCY.of(600.0 * thermal)),
        ));
    }
    report.group_old("brightness");
    report.value_old("brightness", BRIGHTNESS.of(planck)).headline();
    report
        .value_old("rayleigh_jeans_brightness", BRIGHTNESS.of(rayleigh))
        .estimates_old("brightness");
    report.value_old("wien_brightness", BRIGHTNESS.of(wien)).estimates_old("brightness");
    report
        .value_old("brightness_temperature", TEMPERATURE.of(temperature * planck / rayleigh))
        .headline();
    report.value_old("quantum_ratio", NUMBER.of(x)).headline();
    report.group_old("spectrum");
    report.value_old("peak_frequency", FREQUENCY.of(PEAK * thermal)).headline();
    let flux = 2.0 * std::f64::consts::PI.powi(5) * PLANCK * thermal.powi(4)
        / (15.0 * SPEED_OF_LIGHT.powi(2));
    report.values_old(&[
        ("rayleigh_jeans_limit", FREQUENCY.of(ONE_PER_CENT[0] * thermal)),
        ("wien_limit", FREQUENCY.of(ONE_PER_CENT[1] * thermal)),
        ("total_flux", POWER_DENSITY.of(flux)),
    ]);
    let (f, t) = (FREQUENCY.of(frequency), TEMPERATURE.of(temperature));
    report.work_old("ratio", r"x = \frac{h \cdot `f`}{k \cdot `T`}", &[f, t], NUMBER.of(x));
    report.work_old(
        "planck",
        r"B = \frac{2h \cdot `f`^3}{c^2 \, (e^{`x`} - 1)}",
        &[f, NUMBER.of(x)],
        BRIGHTNESS.of(planck),
    );
    report.work_old(
        "rayleigh-jeans",
        r"B = \frac{2k \cdot `T` \cdot `f`^2}{c^2}",
        &[t, f],
        BRIGHTNESS.of(rayleigh),
    );
    report.work_old(
        "wien",
        r"B = \frac{2h \cdot `f`^3}{c^2} \, e^{-`x`}",
        &[f, NUMBER.of(x)],
        BRIGHTNESS.of(wien),
    );

    let ends = [(0.005 * thermal).min(frequency / 2.0), (25.0 * thermal).max(1.1 * frequency)];
    let (places, top) =
        (logspace(ends[0], ends[1], 241), brightness(PEAK * thermal, temperature)[0]);
    let across = || {
        job.axis_old("axis-frequency", FREQUENCY.of(thermal)).logarithmic().range(ends[0], ends[1])
    };
    let floor = brightness(ends[0], temperature)[0].min(planck.max(1e-12 * top) / 2.0);
    let mut laws = Chart::new(
        across(),
        Axis::new("B".into(), BRIGHTNESS.symbol()).logarithmic().range(floor, 10.0 * top),
    );
    let mut ratios = Chart::new(across(), Axis::new(job.say("axis-ratio"), "").range(0.0, 2.0));
    for (law, name) in ["Planck", "Rayleigh-Jeans", "Wien"].into_iter().enumerate() {
        let (ink, stroke) = (
            [Ink::Blue, Ink::Green, Ink::Purple][law],
            if law == 0 { Stroke::Solid } else { Stroke::Dashed },
        );
        laws.series.push(
            curve(name.into(), ink, &places, &|f| brightness(f, temperature)[law].max(1e-300))
                .stroke(stroke),
        );
        ratios.series.push(
            curve(name.into(), ink, &places, &|f| {
                (brightness(f, temperature)[law] / brightness(f, temperature)[0]).min(100.0)
            })
            .stroke(stroke),
        );
    }
    report.figure_old("laws", Plot::Cartesian(laws.in_axis_units()));
    slide(job, report, "frequency", f, planck, ends);
    ratios.marks.extend(
        ONE_PER_CENT
            .map(|x| Mark::Vertical { x: x * thermal, label: job.say("mark-one-per-cent") }),
    );
    report.figure_old("ratios", Plot::Cartesian(ratios.in_axis_units()));
    Ok(())
}
