//! What a radiometer sees, and how small a change it can tell.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::math::random::SplitMix;
use crate::physics::systems::radiometer::{Observation, Radiometer, Receiver, Source};
use crate::texts::radiometer as text;
use crate::units::*;

calculator! {
    id: "radiometer",
    topic: text::TOPIC_NOISE,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum ReceiverKind { TotalPower = "total-power", Dicke = "dicke" }
}

inputs! {
    struct Inputs {
        [text::SECTION_ANTENNA]
        main_beam_temperature: f64 = temperature("320 K").default("150 K"),
        side_lobe_temperature: f64 = temperature("320 K").default("290 K"),
        beam_efficiency: f64 =
            number(FRACTION, "50 %", "100 %").default("100 %").positive().at_most(1.0),
        beamwidth: f64 = small_angle().default("1°"),

        [text::SECTION_SOURCE]
        source: Option<SourceInputs> = SourceInputs::declare(),

        [text::SECTION_RECEIVER]
        receiver: ReceiverKind = choice(),
        reference_temperature: Option<f64> =
            physical_temperature().when(Self::receiver, &[ReceiverKind::Dicke]),
        receiver_temperature: f64 = temperature("1000 K").default("0 K"),
        bandwidth: f64 = bandwidth().default("100 MHz"),
        integration_time: f64 = number(TIME, "1 ms", "100 s").default("1 s").within(1e-9, 1e8),
        gain_drift: f64 = loss("0.1 dB").within(-10.0, 10.0),
    }

    struct SourceInputs {
        source_temperature: f64 = number(TEMPERATURE, "10 K", "10000 K").within(0.0, 1e12),
        source_diameter: f64 = small_angle().default("0.52°").along_with(Self::source_temperature),
        declination: f64 = number(ANGLE, "-80°", "80°")
            .default("0°")
            .within(-89.0, 89.0)
            .along_with(Self::source_temperature)
            .more(),
    }
}

fn small_angle() -> Input {
    number(ANGLE, "0.01°", "10°").within(1e-7, 30.0)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_MOON,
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
        name: text::PRESET_OCEAN,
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
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let observation = observation(inputs);
    let radiometer = radiometer(inputs, observation.antenna_temperature())?;
    report.warn_if(!radiometer.has_many_samples(), text::WARNING_FEW_SAMPLES);
    values(report, &observation, &radiometer);
    antenna_working(report, &observation);
    receiver_working(report, &radiometer);
    if let Some(source) = observation.source {
        report.figure(text::FIGURE_SCAN, || drift_scan(job, &observation, source, &radiometer));
    }
    report.figure(text::FIGURE_CONTRIBUTIONS, || contributions(job, &observation, &radiometer));
    if radiometer.sample_noise() > 0.0 {
        report.figure(text::FIGURE_INTEGRATION, || against_integration_time(job, &radiometer));
    }
    Ok(())
}

fn observation(inputs: &Inputs) -> Observation {
    Observation {
        background_temperature: inputs.main_beam_temperature,
        side_lobe_temperature: inputs.side_lobe_temperature,
        beam_efficiency: inputs.beam_efficiency,
        beamwidth: inputs.beamwidth.to_radians(),
        source: inputs.source.as_ref().map(|source| Source {
            temperature: source.source_temperature,
            diameter: source.source_diameter.to_radians(),
            declination: source.declination.to_radians(),
        }),
    }
}

fn radiometer(inputs: &Inputs, antenna_temperature: f64) -> Result<Radiometer, Stop> {
    Ok(Radiometer {
        antenna_temperature,
        receiver: match inputs.receiver {
            ReceiverKind::TotalPower => Receiver::TotalPower,
            ReceiverKind::Dicke => Receiver::Dicke {
                reference_temperature: inputs.reference_temperature.needed()?,
            },
        },
        receiver_temperature: inputs.receiver_temperature,
        bandwidth: inputs.bandwidth,
        integration_time: inputs.integration_time,
        gain_drift: inputs.gain_drift,
    })
}

fn kelvin(temperature: f64) -> Amount {
    TEMPERATURE.of(temperature)
}

fn values(report: &mut Report, observation: &Observation, radiometer: &Radiometer) {
    let signal = observation.source_contribution();
    if let Some(source) = observation.source {
        report.group(text::GROUP_SOURCE);
        report.value(text::VALUE_DILUTION, FRACTION.of(observation.dilution(source)));
        report.value(text::VALUE_SOURCE_CONTRIBUTION, kelvin(signal)).headline();
    }

    report.group(text::GROUP_NOISE);
    let antenna = observation.antenna_temperature();
    report.value(text::VALUE_ANTENNA_TEMPERATURE, kelvin(antenna)).headline();
    report.value(text::VALUE_MAIN_BEAM_PART, kelvin(observation.main_beam_part()));
    report.value(text::VALUE_SIDE_LOBE_PART, kelvin(observation.side_lobe_part()));
    report.value(text::VALUE_SYSTEM_TEMPERATURE, kelvin(radiometer.system_temperature()));
    report.value(text::VALUE_NOISE_ERROR, kelvin(radiometer.noise_error()));
    report.value(text::VALUE_DRIFT_ERROR, kelvin(radiometer.drift_error())).headline();
    report.value(text::VALUE_SENSITIVITY, kelvin(radiometer.sensitivity())).headline();

    if let Some(source) = observation.source {
        report.group(text::GROUP_SOURCE);
        report.value(text::VALUE_SIGNAL_TO_NOISE, NUMBER.of(radiometer.signal_to_noise(signal)));
        report.value(text::VALUE_TRANSIT_TIME, TIME.of(observation.transit_time(source)));
    }
}

fn antenna_working(report: &mut Report, observation: &Observation) {
    let main_beam = kelvin(observation.main_beam_temperature());
    if let Some(source) = observation.source {
        let dilution = FRACTION.of(observation.dilution(source));
        report.work(
            text::STEP_DILUTION,
            r"\phi = 1 - 2^{-(`\theta_s` / `\theta_3`)^2}",
            &[degrees(source.diameter), degrees(observation.beamwidth)],
            dilution,
        );
        report.work(
            text::STEP_BEAM,
            r"T_m = `T_b` + `\phi` \cdot (`T_s` - `T_b`)",
            &[kelvin(observation.background_temperature), dilution, kelvin(source.temperature)],
            main_beam,
        );
    }
    let efficiency = FRACTION.of(observation.beam_efficiency);
    report.work(
        text::STEP_ANTENNA,
        r"T_A = `\eta_M` \cdot `T_m` + (1 - `\eta_M`) \cdot `T_l`",
        &[efficiency, main_beam, kelvin(observation.side_lobe_temperature)],
        kelvin(observation.antenna_temperature()),
    );
}

fn receiver_working(report: &mut Report, radiometer: &Radiometer) {
    let noise = kelvin(radiometer.noise_error());
    let drift = kelvin(radiometer.drift_error());
    let formula = match radiometer.receiver {
        Receiver::TotalPower => r"\Delta T_n = \frac{`T_A + T_e`}{\sqrt{`B` \cdot `\tau`}}",
        Receiver::Dicke { .. } => concat!(
            r"\Delta T_n = \frac{`\sqrt{2(T_A + T_e)^2 + 2(T_r + T_e)^2}`}",
            r"{\sqrt{`B` \cdot `\tau`}}",
        ),
    };
    let given = [
        kelvin(radiometer.sample_noise()),
        FREQUENCY.of(radiometer.bandwidth),
        TIME.of(radiometer.integration_time),
    ];
    report.work(text::STEP_NOISE, formula, &given, noise);

    let formula = match radiometer.receiver {
        Receiver::TotalPower => r"\Delta T_g = `(T_A + T_e)` \cdot `\Delta G/G`",
        Receiver::Dicke { .. } => r"\Delta T_g = `|T_A - T_r|` \cdot `\Delta G/G`",
    };
    let given = [kelvin(radiometer.detected_temperature()), NUMBER.of(radiometer.relative_drift())];
    report.work(text::STEP_DRIFT, formula, &given, drift);

    let formula = r"\Delta T = \sqrt{`\Delta T_n`^2 + `\Delta T_g`^2}";
    report.work(text::STEP_SENSITIVITY, formula, &[noise, drift], kelvin(radiometer.sensitivity()));
}

/// Each point has the noise of one integration, and the gain drifts evenly over the record.
fn drift_scan(
    job: &Job,
    observation: &Observation,
    source: Source,
    radiometer: &Radiometer,
) -> Plot {
    let reach = 0.7 * (source.diameter + 2.5 * observation.beamwidth) / source.drift_rate();
    let mut random = SplitMix(1);
    let mut ideal = Vec::new();
    let mut record = Vec::new();
    for time in linspace(-reach, reach, 201) {
        let temperature = observation.drift_scan(source, time);
        let error = radiometer.reading_error(random.normal(), time / (2.0 * reach));
        ideal.push([time, temperature]);
        record.push([time, temperature + error]);
    }
    let chart = Chart::new(
        job.axis(text::AXIS_TIME, TIME.of(reach)),
        Axis::new(job.say(text::VALUE_ANTENNA_TEMPERATURE), "K"),
    )
    .with(Series::new(job.say(text::SERIES_RECORD), Ink::Orange, record).stroke(Stroke::Thin))
    .with(Series::new(job.say(text::SERIES_IDEAL), Ink::Blue, ideal));
    Plot::Cartesian(chart.in_axis_units())
}

fn contributions(job: &Job, observation: &Observation, radiometer: &Radiometer) -> Plot {
    let parts = vec![
        Contribution::new(job.say(text::VALUE_MAIN_BEAM_PART), observation.main_beam_part()),
        Contribution::new(job.say(text::VALUE_SIDE_LOBE_PART), observation.side_lobe_part()),
        Contribution::new(job.say(text::SECTION_RECEIVER), radiometer.receiver_temperature),
    ];
    stacked_temperatures(job, parts)
}

fn against_integration_time(job: &Job, radiometer: &Radiometer) -> Drawing {
    let time = radiometer.integration_time;
    let span = [time / 1e3, time * 1e3];
    let times = logspace(span, 61);
    let noise = |integration_time| Radiometer { integration_time, ..*radiometer }.noise_error();
    let both = |integration_time| Radiometer { integration_time, ..*radiometer }.sensitivity();
    let noise = Series::through(job.say(text::VALUE_NOISE_ERROR), Ink::Green, &times, &noise);
    let chart = Chart::new(
        Axis::new(job.label(Inputs::integration_time), "s").logarithmic(),
        Axis::new("ΔT".into(), "K").logarithmic(),
    )
    .with(noise.stroke(Stroke::Dashed))
    .with(Series::through(job.say(text::VALUE_SENSITIVITY), Ink::Blue, &times, &both));
    let handle =
        slider(job, Inputs::integration_time, TIME.of(time), radiometer.sensitivity(), span);
    Drawing::new(Plot::Cartesian(chart)).handle(handle)
}
