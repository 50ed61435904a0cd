//! What a radiometer sees, and how small a change it can tell.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::panels::rule_for_phase;
use crate::math::random::SplitMix;
use crate::math::{from_decibels, linspace};
use crate::units::*;
use std::f64::consts::{LN_2, PI};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "radiometer",
    topic: crate::texts::radiometer::TOPIC_NOISE,
    texts: crate::texts::radiometer::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::radiometer::PRESET_MOON,
            inputs: &[
                ("main_beam_temperature", "10 K"),
                ("side_lobe_temperature", "150 K"),
                ("beam_efficiency", "75 %"),
                ("source_temperature", "220 K"),
                ("beamwidth", "1.8°"),
                ("receiver_temperature", "80 K"),
                ("bandwidth", "1 MHz"),
                ("gain_drift", "0.01 dB"),
            ],
        },
        Preset {
            name: crate::texts::radiometer::PRESET_OCEAN,
            inputs: &[
                ("main_beam_temperature", "120 K"),
                ("side_lobe_temperature", "200 K"),
                ("beam_efficiency", "95 %"),
                ("receiver", "dicke"),
                ("receiver_temperature", "400 K"),
                ("integration_time", "8 ms"),
                ("gain_drift", "0.005 dB"),
            ],
        },
    ],
    compute,
};

/// The sky turns once in a sidereal day. In degrees a second.
const SKY_RATE: f64 = 360.0 / 86_164.09;

fn inputs() -> Vec<Input> {
    let angle = |key, default| {
        Input::number(key, ANGLE, "0.01°", "10°").default(default).within(1e-7, 30.0)
    };
    let antenna = [
        temperature_input("main_beam_temperature", "320 K", "150 K"),
        temperature_input("side_lobe_temperature", "320 K", "290 K"),
        Input::number("beam_efficiency", FRACTION, "50 %", "100 %")
            .default("100 %")
            .above(0.0)
            .at_most(1.0),
        angle("beamwidth", "1°"),
    ];
    let source = [
        Input::number("source_temperature", TEMPERATURE, "10 K", "10000 K").within(0.0, 1e12),
        angle("source_diameter", "0.52°").along_with_old("source_temperature"),
        Input::number("declination", ANGLE, "-80°", "80°")
            .default("0°")
            .within(-89.0, 89.0)
            .along_with_old("source_temperature")
            .more(),
    ];
    let receiver = [
        Input::choice("receiver", &["total-power", "dicke"]),
        temperature_input("reference_temperature", "350 K", "290 K")
            .when_old("receiver", &["dicke"]),
        temperature_input("receiver_temperature", "1000 K", "0 K"),
        bandwidth_input("100 MHz"),
        Input::number("integration_time", TIME, "1 ms", "100 s").default("1 s").within(1e-9, 1e8),
        loss_input("gain_drift", "0.1 dB").within(-10.0, 10.0),
    ];
    [section("antenna", antenna), section("source", source), section("receiver", receiver)].concat()
}

/// The share of a Gaussian beam that a uniform disc fills, with its centre `offset` from the axis.
fn filled(diameter: f64, beamwidth: f64, offset: f64) -> f64 {
    let (scale, radius) = (2.0 * LN_2.sqrt() / beamwidth, diameter / 2.0);
    // Strips across the disc, as far out as the beam reaches.
    let end = (5.0 / (scale * radius)).min(1.0).asin();
    let strip = |&(angle, weight): &(f64, f64)| {
        let (y, half) = (radius * angle.sin(), radius * angle.cos());
        weight
            * half
            * (-(scale * y).powi(2)).exp()
            * (libm::erf(scale * (offset + half)) - libm::erf(scale * (offset - half)))
    };
    scale / PI.sqrt() * rule_for_phase(40.0, 0.0, end).iter().map(strip).sum::<f64>()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let [scene, lobes, efficiency, beamwidth, receiver, bandwidth, time] = [
        "main_beam_temperature",
        "side_lobe_temperature",
        "beam_efficiency",
        "beamwidth",
        "receiver_temperature",
        "bandwidth",
        "integration_time",
    ]
    .map(|key| job.number(key));
    let kelvin = |x: f64| TEMPERATURE.of(x);
    let source = job.optional("source_temperature").zip(job.optional("source_diameter"));
    let mut beam = scene;
    if let Some((temperature, diameter)) = source {
        let dilution = -(-LN_2 * (diameter / beamwidth).powi(2)).exp_m1();
        beam += dilution * (temperature - scene);
        report.work_old(
            "dilution",
            r"\phi = 1 - 2^{-(`\theta_s` / `\theta_3`)^2}",
            &[ANGLE.of(diameter), ANGLE.of(beamwidth)],
            FRACTION.of(dilution),
        );
        report.work_old(
            "beam",
            r"T_m = `T_b` + `\phi` \cdot (`T_s` - `T_b`)",
            &[kelvin(scene), FRACTION.of(dilution), kelvin(temperature)],
            kelvin(beam),
        );
        report.group_old("source");
        report.value_old("dilution", FRACTION.of(dilution));
        report.value_old("source_contribution", kelvin(efficiency * (beam - scene))).headline();
    }
    let antenna = efficiency * beam + (1.0 - efficiency) * lobes;
    report.work_old(
        "antenna",
        r"T_A = `\eta_M` \cdot `T_m` + (1 - `\eta_M`) \cdot `T_l`",
        &[FRACTION.of(efficiency), kelvin(beam), kelvin(lobes)],
        kelvin(antenna),
    );
    let (drift, reference) = (
        (from_decibels(job.number("gain_drift")) - 1.0).abs(),
        job.optional("reference_temperature"),
    );
    // A Dicke switch spends half its time on each input, and the gain multiplies only their difference.
    let (spread, drifting) = reference.map_or((antenna + receiver, antenna + receiver), |load| {
        (2f64.sqrt() * (antenna + receiver).hypot(load + receiver), (antenna - load).abs())
    });
    let noise = |time: f64| spread / (bandwidth * time).sqrt();
    let (error, sensitivity) = (drift * drifting, noise(time).hypot(drift * drifting));
    let formulas = match reference {
        Some(_) => [
            r"\Delta T_n = \frac{`\sqrt{2(T_A + T_e)^2 + 2(T_r + T_e)^2}`}{\sqrt{`B` \cdot `\tau`}}",
            r"\Delta T_g = `|T_A - T_r|` \cdot `\Delta G/G`",
        ],
        None => [
            r"\Delta T_n = \frac{`T_A + T_e`}{\sqrt{`B` \cdot `\tau`}}",
            r"\Delta T_g = `(T_A + T_e)` \cdot `\Delta G/G`",
        ],
    };
    report.work_old(
        "noise",
        formulas[0],
        &[kelvin(spread), FREQUENCY.of(bandwidth), TIME.of(time)],
        kelvin(noise(time)),
    );
    report.work_old("drift", formulas[1], &[kelvin(drifting), NUMBER.of(drift)], kelvin(error));
    report.work_old(
        "sensitivity",
        r"\Delta T = \sqrt{`\Delta T_n`^2 + `\Delta T_g`^2}",
        &[kelvin(noise(time)), kelvin(error)],
        kelvin(sensitivity),
    );
    report.group_old("noise");
    report.value_old("antenna_temperature", kelvin(antenna)).headline();
    report.values_old(&[
        ("main_beam_part", kelvin(efficiency * beam)),
        ("side_lobe_part", kelvin((1.0 - efficiency) * lobes)),
        ("system_temperature", kelvin(antenna + receiver)),
        ("noise_error", kelvin(noise(time))),
    ]);
    report.value_old("drift_error", kelvin(error)).headline();
    report.value_old("sensitivity", kelvin(sensitivity)).headline();
    if bandwidth * time < 10.0 {
        report.warn("warning-few-samples");
    }

    if let Some((temperature, diameter)) = source {
        let rate = SKY_RATE * job.radians("declination").cos();
        let reach = (diameter + 2.5 * beamwidth) / rate * 0.7;
        let seen = |at: f64| {
            antenna
                + efficiency
                    * (scene - beam
                        + (temperature - scene) * filled(diameter, beamwidth, at * rate))
        };
        report.group_old("source");
        report.values_old(&[
            ("signal_to_noise", NUMBER.of(efficiency * (beam - scene).abs() / sensitivity)),
            ("transit_time", TIME.of(beamwidth / rate)),
        ]);
        let (times, mut random) = (linspace(-reach, reach, 201), SplitMix(1));
        let readings = times
            .iter()
            .map(|&at| [at, seen(at) + noise(time) * random.normal() + error * at / (2.0 * reach)]);
        let chart = Chart::new(
            job.axis_old("axis-time", TIME.of(reach)),
            Axis::new(job.say("value-antenna_temperature"), "K"),
        )
        .with(Series::new(job.say("series-record"), Ink::Orange, readings).stroke(Stroke::Thin))
        .with(curve(job.say("series-ideal"), Ink::Blue, &times, &seen));
        report.figure_old("scan", Plot::Cartesian(chart.in_axis_units()));
    }
    let parts = [
        ("value-main_beam_part", efficiency * beam),
        ("value-side_lobe_part", (1.0 - efficiency) * lobes),
        ("section-receiver", receiver),
    ];
    report.figure_old(
        "contributions",
        stacked(job, parts.map(|(id, size)| (job.say(id), size)).into()),
    );
    if spread > 0.0 {
        let times = logspace(time / 1e3, time * 1e3, 61);
        let chart = Chart::new(
            Axis::new(job.say("input-integration_time"), "s").logarithmic(),
            Axis::new("ΔT".into(), "K").logarithmic(),
        )
        .with(
            curve(job.say("value-noise_error"), Ink::Green, &times, &noise).stroke(Stroke::Dashed),
        )
        .with(curve(job.say("value-sensitivity"), Ink::Blue, &times, &|own| {
            noise(own).hypot(error)
        }));
        report.figure_old("integration", Plot::Cartesian(chart));
        slide(
            job,
            report,
            "integration_time",
            TIME.of(time),
            sensitivity,
            [time / 1e3, time * 1e3],
        );
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_centred_disc_fills_what_the_closed_form_says() {
        for diameter in [0.01, 1.0, 3.0, 500.0] {
            assert!(
                (super::filled(diameter, 1.0, 0.0) / (1.0 - 2f64.powf(-diameter * diameter)) - 1.0)
                    .abs()
                    < 1e-6
            );
        }
    }
}
