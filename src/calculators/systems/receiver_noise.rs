//! The noise of an antenna, its line and a chain of stages, referred to the antenna's terminals.

use super::common::*;
use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{from_decibels, linspace};
use crate::physics::systems::noise::{AntennaNoise, ReceivingSystem, Stage, cascade, noise_figure};
use crate::texts::receiver_noise as text;
use crate::units::*;

calculator! {
    id: "receiver-noise",
    topic: text::TOPIC_NOISE,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// A typed efficiency within this share of the chosen antenna's is the same one, rounded.
const SAME_EFFICIENCY: f64 = 0.01;

choices! {
    enum StageKind { Amplifier = "amplifier", Loss = "loss" }
}

inputs! {
    struct Inputs {
        [text::SECTION_ANTENNA]
        gain: Option<f64> = antenna_gain().default("35 dBi"),
        antenna: Option<AntennaRequest> = any_antenna().instead_of(Self::gain),
        #[expect(dead_code, reason = "the frame solves the antenna at it")]
        frequency: Option<f64> =
            frequency("100 MHz", "100 GHz").default("12 GHz").along_with(Self::antenna),
        brightness_temperature: f64 = temperature("300 K").default("30 K"),
        radiation_efficiency: f64 =
            number(FRACTION, "10 %", "100 %").default("100 %").positive().at_most(1.0),
        physical_temperature: f64 = physical_temperature().more(),

        [text::SECTION_RECEIVER]
        line_loss: f64 = loss("6 dB"),
        line_temperature: f64 = physical_temperature().more(),
        noise: NoiseInputs = NoiseInputs::declare("1 dB"),
        stages: Option<Listed<StageInputs>> =
            list(StageInputs::declare(), 8).instead_of(NoiseInputs::noise_figure),
    }

    struct StageInputs {
        stage: StageKind = choice(),
        stage_gain: Option<f64> = number(DECIBELS, "-10 dB", "40 dB")
            .default("20 dB")
            .within(-100.0, 100.0)
            .when(Self::stage, &[StageKind::Amplifier]),
        noise: NoiseInputs =
            NoiseInputs::declare("3 dB").when(Self::stage, &[StageKind::Amplifier]),
        stage_loss: Option<f64> =
            loss("20 dB").at_most(100.0).when(Self::stage, &[StageKind::Loss]),
        stage_temperature: Option<f64> =
            physical_temperature().when(Self::stage, &[StageKind::Loss]),
    }
}

const CHAIN: &str = concat!(
    r#"[{"stage_gain":"25 dB","noise_figure":"0.6 dB"},"#,
    r#"{"stage":"loss","stage_loss":"3 dB"},"#,
    r#"{"stage_gain":"-7 dB","noise_figure":"7 dB"},"#,
    r#"{"stage_gain":"30 dB","noise_figure":"3 dB"}]"#,
);

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_CHAIN,
        inputs: &[
            ("gain", "42 dBi"),
            ("brightness_temperature", "25 K"),
            ("radiation_efficiency", "98 %"),
            ("line_loss", "0.2 dB"),
            ("stages", CHAIN),
        ],
    },
    Preset {
        name: text::PRESET_COOLED,
        inputs: &[
            ("gain", "68 dBi"),
            ("brightness_temperature", "9 K"),
            ("line_loss", "0.1 dB"),
            ("line_temperature", "20 K"),
            ("noise_temperature", "5 K"),
        ],
    },
    Preset {
        name: text::PRESET_LONG_CABLE,
        inputs: &[
            ("gain", "12 dBi"),
            ("brightness_temperature", "100 K"),
            ("line_loss", "4 dB"),
            ("noise_figure", "2 dB"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let given = GivenGain::read(job, report, Inputs::gain, inputs.gain, inputs.antenna.as_ref())?;
    let typed = inputs.radiation_efficiency;
    let efficiency = given.antenna.map_or(typed, |antenna| efficiency(report, typed, &antenna));
    let system = ReceivingSystem {
        gain: given.gain,
        antenna: AntennaNoise {
            brightness_temperature: inputs.brightness_temperature,
            efficiency,
            physical_temperature: inputs.physical_temperature,
        },
        line_loss: inputs.line_loss,
        line_temperature: inputs.line_temperature,
        stages: &stages(inputs)?,
    };
    values(inputs, report, &system);
    working(inputs, report, &system);
    report.figure(text::FIGURE_CONTRIBUTIONS, || contributions(inputs, job, &system));
    report.figure(text::FIGURE_LINE, || against_line_loss(job, &system));
    Ok(())
}

/// A chosen antenna's gain counts its loss, so the noise must count at least that.
fn efficiency(report: &mut Report, typed: f64, antenna: &ChosenAntenna) -> f64 {
    antenna.warn_of_assumed_loss(report);
    let differs = typed < 1.0 && (typed / antenna.efficiency - 1.0).abs() > SAME_EFFICIENCY;
    let warning =
        text::WARNING_TWO_EFFICIENCIES.with("efficiency", FRACTION.of(antenna.efficiency));
    report.warn_if(differs, warning);
    typed.min(antenna.efficiency)
}

/// A receiver that is given whole is one stage.
fn stages(inputs: &Inputs) -> Result<Vec<Stage>, Stop> {
    match &inputs.stages {
        Some(Listed(items)) => items.iter().map(stage).collect(),
        None => Ok(vec![Stage { gain: 1.0, noise_temperature: inputs.noise.temperature()? }]),
    }
}

fn stage(item: &StageInputs) -> Result<Stage, Stop> {
    Ok(match item.stage {
        StageKind::Amplifier => Stage {
            gain: from_decibels(item.stage_gain.needed()?),
            noise_temperature: item.noise.temperature()?,
        },
        StageKind::Loss => {
            Stage::lossy(item.stage_loss.needed()?, item.stage_temperature.needed()?)
        }
    })
}

fn values(inputs: &Inputs, report: &mut Report, system: &ReceivingSystem) {
    let antenna = system.antenna.temperature();
    let receiver = system.receiver_temperature();
    report.group(text::GROUP_NOISE);
    report.value(text::VALUE_SYSTEM_TEMPERATURE, TEMPERATURE.of(system.temperature())).headline();
    report.value(text::VALUE_G_OVER_T, MERIT.of(system.figure_of_merit())).headline();
    report.value(text::VALUE_ANTENNA_TEMPERATURE, TEMPERATURE.of(antenna)).headline();
    report.value(text::VALUE_RECEIVER_TEMPERATURE, TEMPERATURE.of(receiver)).headline();
    report.value(text::VALUE_RADIATION_EFFICIENCY, FRACTION.of(system.antenna.efficiency));
    report.value(text::VALUE_RECEIVER_NOISE_FIGURE, DECIBELS.of(noise_figure(receiver)));
    let at_receiver = system.temperature_at_receiver();
    report.value(text::VALUE_TEMPERATURE_AT_RECEIVER, TEMPERATURE.of(at_receiver));
    if inputs.stages.is_some() {
        report.value(text::VALUE_CHAIN_GAIN, DECIBELS.of(system.chain_gain()));
    }
}

fn working(inputs: &Inputs, report: &mut Report, system: &ReceivingSystem) {
    let receiver = system.receiver_temperature();
    work_antenna_temperature(report, &system.antenna);
    if !system.stages.is_empty() {
        inputs.noise.report(report, receiver);
        if inputs.stages.is_some() {
            work_cascade(report, system);
        }
    }
    report.work(
        text::STEP_SYSTEM_TEMPERATURE,
        r"T_s = `T_A` + (`L` - 1) \cdot `T_L` + `L` \cdot `T_e`",
        &[
            TEMPERATURE.of(system.antenna.temperature()),
            NUMBER.of(from_decibels(system.line_loss)),
            TEMPERATURE.of(system.line_temperature),
            TEMPERATURE.of(receiver),
        ],
        TEMPERATURE.of(system.temperature()),
    );
    work_figure_of_merit(report, system.gain, system.temperature());
}

fn work_cascade(report: &mut Report, system: &ReceivingSystem) {
    let mut formula = String::from("T_e = `T_1`");
    let mut gains_before = String::new();
    for number in 2..=system.stages.len() {
        gains_before += &format!("G_{}", number - 1);
        formula += &format!(r" + `\frac{{T_{number}}}{{{gains_before}}}`");
    }
    let terms: Vec<_> = cascade(system.stages).iter().map(|&term| TEMPERATURE.of(term)).collect();
    let sum = TEMPERATURE.of(system.receiver_temperature());
    report.work(text::STEP_CASCADE, &formula, &terms, sum);
}

fn contributions(inputs: &Inputs, job: &Job, system: &ReceivingSystem) -> Plot {
    let mut parts = vec![
        Contribution::new(job.say(text::PART_SKY), system.antenna.scene_part()),
        Contribution::new(job.say(text::VALUE_LOSS_PART), system.antenna.loss_part()),
        Contribution::new(job.say(text::PART_LINE), system.line_part()),
    ];
    for (index, term) in cascade(system.stages).into_iter().enumerate() {
        let label = match inputs.stages {
            Some(_) => job.say(text::PART_STAGE.with("number", index + 1)),
            None => job.say(text::SECTION_RECEIVER),
        };
        parts.push(Contribution::new(label, system.before_line(term)));
    }
    stacked_temperatures(job, parts)
}

fn against_line_loss(job: &Job, system: &ReceivingSystem) -> Drawing {
    let most = f64::max(1.5 * system.line_loss, 3.0).ceil();
    let merit = |line_loss| ReceivingSystem { line_loss, ..*system }.figure_of_merit();
    let chart = Chart::new(
        Axis::new(job.label(Inputs::line_loss), "dB").range(0.0, most),
        Axis::new("G/T".into(), "dB/K"),
    )
    .with(Series::through("G/T".into(), Ink::Blue, &linspace(0.0, most, 61), &merit));
    let loss = DECIBELS.of(system.line_loss);
    let handle = slider(job, Inputs::line_loss, loss, system.figure_of_merit(), [0.0, most]);
    Drawing::new(Plot::Cartesian(chart)).handle(handle)
}
