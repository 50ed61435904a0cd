//! A uniform line between a source and a load.

mod figures;
mod sine;
mod step;

use super::loss::decibels_per_metre;
use super::per_metre;
use super::reflection::*;
use crate::calculators::frame::*;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::{DrivenLine, Line, PrimaryConstants};
use crate::texts::line as text;
use crate::units::*;
use num_complex::Complex64;

calculator! {
    id: "line",
    topic: text::TOPIC_LINES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Model { Impedance = "impedance", Constants = "rlgc" }
    enum Signal { Sine = "sine", Step = "step", Pulse = "pulse" }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("1 MHz", "3 GHz").default("300 MHz"),
        load: Complex64 = load_impedance().default("100 Ω"),
        [text::SECTION_LINE]
        length: Option<f64> =
            number(LENGTH, "0 λ", "3 λ").designed().default("1.2 m").within(0.0, 1e9),
        electrical_length: Option<f64> =
            number(ANGLE, "0°", "720°").within(0.0, 1e9).instead_of(Self::length),
        model: Model = choice(),
        rated: Option<RatedInputs> = RatedInputs::declare().when(Self::model, &[Model::Impedance]),
        constants: Option<ConstantInputs> =
            ConstantInputs::declare().when(Self::model, &[Model::Constants]),
        [text::SECTION_SOURCE]
        signal: Signal = choice(),
        pulse_width: Option<f64> = number(TIME, "0.1 ns", "100 ns")
            .within(1e-18, 1e6)
            .when(Self::signal, &[Signal::Pulse]),
        source_voltage: f64 =
            number(VOLTAGE, "0.1 V", "100 V").default("1 V").within(1e-15, 1e15).more(),
        source_impedance: Option<Complex64> = complex(IMPEDANCE),
    }

    /// A line as a cable's data sheet gives it.
    struct RatedInputs {
        line_impedance: f64 = ohms().default("50 Ω"),
        velocity_factor: f64 = velocity_factor(),
        attenuation: f64 =
            number(ATTENUATION, "0 dB/m", "3 dB/m").default("0 dB/m").within(0.0, 1e6),
    }

    struct ConstantInputs {
        resistance: f64 =
            number(RESISTANCE_PER_METRE, "0 Ω/m", "10 Ω/m").default("0 Ω/m").within(0.0, 1e9),
        inductance: f64 = number(INDUCTANCE_PER_METRE, "50 nH/m", "2000 nH/m")
            .default("250 nH/m")
            .within(1e-15, 1e9),
        conductance: f64 =
            number(CONDUCTIVITY, "0 mS/m", "5 mS/m").default("0 mS/m").within(0.0, 1e9),
        capacitance: f64 = number(CAPACITANCE_PER_METRE, "5 pF/m", "500 pF/m")
            .default("100 pF/m")
            .within(1e-18, 1e9),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_ANTENNA,
        inputs: &[
            ("frequency", "145 MHz"),
            ("load", "25-30j Ω"),
            ("length", "1.8 m"),
            ("velocity_factor", "0.66"),
            ("attenuation", "0.2 dB/m"),
        ],
    },
    Preset {
        name: text::PRESET_QUARTER_WAVE,
        inputs: &[
            ("line_impedance", "70.71 Ω"),
            ("load", "100 Ω"),
            ("electrical_length", "90°"),
            ("source_impedance", "50 Ω"),
        ],
    },
    Preset { name: text::PRESET_SHORT, inputs: &[("load", "0 Ω")] },
    Preset {
        name: text::PRESET_TELEPHONE,
        inputs: &[
            ("model", "rlgc"),
            ("frequency", "3 kHz"),
            ("resistance", "0.17 Ω/m"),
            ("inductance", "620 nH/m"),
            ("capacitance", "52 pF/m"),
            ("length", "8 km"),
            ("load", "600 Ω"),
        ],
    },
    Preset {
        name: text::PRESET_RINGING,
        inputs: &[
            ("signal", "step"),
            ("load", "300 Ω"),
            ("source_impedance", "10 Ω"),
            ("velocity_factor", "0.66"),
        ],
    },
    Preset {
        name: text::PRESET_ECHO,
        inputs: &[("signal", "pulse"), ("load", "10 Ω"), ("source_impedance", "150 Ω")],
    },
];

/// How the line was given.
enum GivenLine {
    Rated {
        impedance: f64,
        velocity_factor: f64,
        /// In Np/m.
        attenuation: f64,
    },
    Constants(PrimaryConstants),
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let given = read_line(inputs)?;
    let circuit = read_circuit(inputs, &given)?;
    report.derived(Inputs::length, circuit.length);
    work_line(report, &given, &circuit);
    match inputs.signal {
        Signal::Sine => sine::compute(job, report, &given, &circuit),
        Signal::Step | Signal::Pulse => step::compute(inputs, job, report, &given, circuit.length),
    }
}

fn read_line(inputs: &Inputs) -> Result<GivenLine, Stop> {
    Ok(match inputs.model {
        Model::Impedance => {
            let rated = inputs.rated.as_ref().needed()?;
            GivenLine::Rated {
                impedance: rated.line_impedance,
                velocity_factor: rated.velocity_factor,
                attenuation: rated.attenuation / DECIBELS_PER_NEPER,
            }
        }
        Model::Constants => {
            let ConstantInputs { resistance, inductance, conductance, capacitance } =
                *inputs.constants.as_ref().needed()?;
            GivenLine::Constants(PrimaryConstants {
                resistance,
                inductance,
                conductance,
                capacitance,
            })
        }
    })
}

fn read_circuit(inputs: &Inputs, given: &GivenLine) -> Result<DrivenLine, Stop> {
    let frequency = inputs.frequency;
    let line = match *given {
        GivenLine::Rated { impedance, velocity_factor, attenuation } => {
            Line::distortionless(impedance, velocity_factor, attenuation, frequency)
        }
        GivenLine::Constants(constants) => constants.at(frequency).line(),
    };
    let length = match inputs.length {
        Some(length) => length,
        None => line.length_of(inputs.electrical_length.needed()?.to_radians()),
    };
    let most = DrivenLine::greatest_length(&line);
    if length > most {
        return Err(refuse(
            Inputs::length,
            text::ERROR_MUST_BE_AT_MOST.with("limit", LENGTH.of(most)),
        ));
    }
    check_passive(Inputs::load, Some(inputs.load))?;
    check_passive(Inputs::source_impedance, inputs.source_impedance)?;
    Ok(DrivenLine {
        line,
        frequency,
        length,
        load: inputs.load,
        source_impedance: inputs.source_impedance.unwrap_or(line.impedance),
        source_voltage: inputs.source_voltage,
    })
}

fn work_line(report: &mut Report, given: &GivenLine, circuit: &DrivenLine) {
    let propagation = PER_METRE.of(circuit.line.propagation);
    match *given {
        GivenLine::Rated { velocity_factor, attenuation, .. } => {
            let formula = r"\gamma = `\alpha` + j\,\frac{2\pi \cdot `f`}{`v_f` \cdot `c`}";
            let given = [
                ATTENUATION_CONSTANT.of(attenuation),
                FREQUENCY.of(circuit.frequency),
                NUMBER.of(velocity_factor),
                SPEED.of(SPEED_OF_LIGHT),
            ];
            report.work(text::STEP_PROPAGATION, formula, &given, propagation);
        }
        GivenLine::Constants(constants) => {
            let given = per_metre::given(&constants.at(circuit.frequency));
            let impedance = IMPEDANCE.of(circuit.line.impedance);
            report.work(text::STEP_LINE_IMPEDANCE, per_metre::IMPEDANCE_FORMULA, &given, impedance);
            let formula = r"\gamma = \sqrt{`(R + j\omega L)` \cdot `(G + j\omega C)`}";
            report.work(text::STEP_PROPAGATION, formula, &given, propagation);
        }
    }
}

/// A line that another calculator has worked out.
pub(super) struct Offered {
    pub frequency: f64,
    pub impedance: f64,
    pub velocity_factor: f64,
    /// In Np/m.
    pub attenuation: f64,
    pub length: Option<f64>,
}

/// Adds a button that opens this calculator with that line.
pub(super) fn offer(report: &mut Report, line: &Offered) {
    let mut inputs = vec![
        (Inputs::frequency, FREQUENCY.of(line.frequency).written()),
        (RatedInputs::line_impedance, IMPEDANCE.of(line.impedance).written()),
        (RatedInputs::velocity_factor, NUMBER.of(line.velocity_factor).written()),
        (RatedInputs::attenuation, decibels_per_metre(line.attenuation).written()),
    ];
    inputs.extend(line.length.map(|length| (Inputs::length, LENGTH.of(length).written())));
    report.action(text::ACTION_USE_LINE, inputs).opens("line");
}
