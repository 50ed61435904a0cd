//! The noise of an antenna, its line and a chain of stages, referred to the antenna's terminals.

use super::common::*;
use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::systems::noise::{Stage, cascade, noise_figure};
use crate::texts::message;
use crate::units::*;

const CHAIN: &str = r#"[{"stage_gain":"25 dB","noise_figure":"0.6 dB"},{"stage":"loss","stage_loss":"3 dB"},{"stage_gain":"-7 dB","noise_figure":"7 dB"},{"stage_gain":"30 dB","noise_figure":"3 dB"}]"#;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "receiver-noise",
    topic: crate::texts::receiver_noise::TOPIC_NOISE,
    texts: crate::texts::receiver_noise::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::receiver_noise::PRESET_CHAIN,
            inputs: &[
                ("gain", "42 dBi"),
                ("brightness_temperature", "25 K"),
                ("radiation_efficiency", "98 %"),
                ("line_loss", "0.2 dB"),
                ("stages", CHAIN),
            ],
        },
        Preset {
            name: crate::texts::receiver_noise::PRESET_COOLED,
            inputs: &[
                ("gain", "68 dBi"),
                ("brightness_temperature", "9 K"),
                ("line_loss", "0.1 dB"),
                ("line_temperature", "20 K"),
                ("noise_temperature", "5 K"),
            ],
        },
        Preset {
            name: crate::texts::receiver_noise::PRESET_LONG_CABLE,
            inputs: &[
                ("gain", "12 dBi"),
                ("brightness_temperature", "100 K"),
                ("line_loss", "4 dB"),
                ("noise_figure", "2 dB"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let physical = |key| temperature_input(key, "350 K", "290 K");
    let amplifier = [
        &[Input::number("stage_gain", DECIBELS, "-10 dB", "40 dB")
            .default("20 dB")
            .within(-100.0, 100.0)][..],
        &noise_inputs("3 dB"),
    ]
    .concat();
    let mut stage = vec![Input::choice("stage", &["amplifier", "loss"])];
    stage.extend(amplifier.into_iter().map(|input| input.when_old("stage", &["amplifier"])));
    stage.extend(
        [loss_input("stage_loss", "20 dB").within(0.0, 100.0), physical("stage_temperature")]
            .map(|input| input.when_old("stage", &["loss"])),
    );
    let antenna = [
        frequency_input("100 MHz", "100 GHz", "12 GHz").along_with_old("antenna"),
        temperature_input("brightness_temperature", "300 K", "30 K"),
        Input::number("radiation_efficiency", FRACTION, "10 %", "100 %")
            .default("100 %")
            .above(0.0)
            .at_most(1.0),
        physical("physical_temperature").more(),
    ];
    let stages =
        Input::new("stages", Kind::List { fields: stage, most: 8 }).instead_of_old("noise_figure");
    let receiver = [
        &[loss_input("line_loss", "6 dB"), physical("line_temperature").more()][..],
        &noise_inputs("1 dB"),
        &[stages],
    ];
    [
        section("antenna", gain_inputs("gain", "antenna", "35 dBi").into_iter().chain(antenna)),
        section("receiver", receiver.concat()),
    ]
    .concat()
}

fn stage(item: &GivenInputs) -> Stage {
    match item.choice("stage") {
        "loss" => Stage::lossy(item.number("stage_loss"), item.number("stage_temperature")),
        _ => Stage {
            gain: from_decibels(item.number("stage_gain")),
            noise_temperature: noise(item),
        },
    }
}

/// A chosen antenna's gain counts its own loss, so the noise must count at least that.
fn efficiency(job: &Job, report: &mut Report, chosen: Option<ChosenAntenna>) -> f64 {
    let typed = job.number("radiation_efficiency");
    let Some(chosen) = chosen else { return typed };
    chosen.warn_of_assumed_loss(report);
    if typed < 1.0 && (typed / chosen.efficiency - 1.0).abs() > 0.01 {
        report
            .warn(message("warning-two-efficiencies").with("own", FRACTION.of(chosen.efficiency)));
    }
    typed.min(chosen.efficiency)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (gain, chosen) = gain_and_antenna(job, report, "gain", "antenna")?;
    let efficiency = efficiency(job, report, chosen);
    let [brightness, physical] =
        ["brightness_temperature", "physical_temperature"].map(|key| job.number(key));
    let own = [efficiency * brightness, (1.0 - efficiency) * physical];
    let antenna = lossy_antenna(job, report, efficiency, brightness);
    let chained = job.get("stages").is_some();
    let stages: Vec<_> = match chained {
        true => job.list("stages").iter().map(stage).collect(),
        false => vec![Stage { gain: 1.0, noise_temperature: receiver_noise(job, report) }],
    };
    let (shares, line) =
        (cascade(&stages), |loss: f64| Stage::lossy(loss, job.number("line_temperature")));
    let receiver: f64 = shares.iter().sum();
    let system =
        |loss: f64| antenna.value.re + line(loss).noise_temperature + receiver / line(loss).gain;
    let (loss, total) = (job.number("line_loss"), system(job.number("line_loss")));
    if chained && !stages.is_empty() {
        let gains_before = |n: usize| (1..n).map(|own| format!("G_{own}")).collect::<String>();
        let terms: String = (2..=shares.len())
            .map(|n| format!(r" + `\frac{{T_{n}}}{{{}}}`", gains_before(n)))
            .collect();
        let given: Vec<_> = shares.iter().map(|&share| TEMPERATURE.of(share)).collect();
        report.work_old(
            "cascade",
            &format!("T_e = `T_1`{terms}"),
            &given,
            TEMPERATURE.of(receiver),
        );
        report.derived_old("noise_figure", noise_figure(receiver));
        report.derived_old("noise_temperature", receiver);
    }
    let given = [
        antenna,
        NUMBER.of(from_decibels(loss)),
        TEMPERATURE.of(job.number("line_temperature")),
        TEMPERATURE.of(receiver),
    ];
    report.work_old(
        "system-temperature",
        r"T_s = `T_A` + (`L` - 1) \cdot `T_L` + `L` \cdot `T_e`",
        &given,
        TEMPERATURE.of(total),
    );
    let merit = merit(report, gain, total);
    report.group_old("noise");
    report.value_old("system_temperature", TEMPERATURE.of(total)).headline();
    report.value_old("g_over_t", merit).headline();
    report.value_old("antenna_temperature", antenna).headline();
    report.value_old("receiver_temperature", TEMPERATURE.of(receiver)).headline();
    report.values_old(&[
        ("radiation_efficiency", FRACTION.of(efficiency)),
        ("receiver_noise_figure", DECIBELS.of(noise_figure(receiver))),
        ("temperature_at_receiver", TEMPERATURE.of(total * line(loss).gain)),
    ]);
    if chained {
        report.value_old(
            "chain_gain",
            DECIBELS.of(stages.iter().map(|stage| decibels(stage.gain)).sum::<f64>()),
        );
    }

    let named = [
        ("part-sky", own[0]),
        ("value-loss_part", own[1]),
        ("part-line", line(loss).noise_temperature),
    ];
    let name = |index: usize| {
        job.say(
            message(if chained { "part-stage" } else { "section-receiver" })
                .with("number", index + 1),
        )
    };
    let parts = named.map(|(id, size)| (job.say(id), size)).into_iter().chain(
        shares.iter().enumerate().map(|(index, share)| (name(index), share / line(loss).gain)),
    );
    report.figure_old("contributions", stacked(job, parts.collect()));
    let most = (1.5 * loss).max(3.0).ceil();
    let chart = Chart::new(
        Axis::new(job.say("input-line_loss"), "dB").range(0.0, most),
        Axis::new("G/T".into(), "dB/K"),
    );
    report.figure_old(
        "line",
        Plot::Cartesian(chart.with(curve(
            "G/T".into(),
            Ink::Blue,
            &linspace(0.0, most, 61),
            &|own| gain - decibels(system(own)),
        ))),
    );
    slide(job, report, "line_loss", DECIBELS.of(loss), merit.value.re, [0.0, most]);
    Ok(())
}
