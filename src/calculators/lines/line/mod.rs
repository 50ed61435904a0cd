//! A uniform line between a source and a load.

mod figures;
mod step;

use super::reflection::*;
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, frequency_input, refuse_old, section,
};
use crate::math::decibels;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::{Line, Terminals, vswr};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "line",
    topic: crate::texts::line::TOPIC_LINES,
    texts: crate::texts::line::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::line::PRESET_ANTENNA,
            inputs: &[
                ("frequency", "145 MHz"),
                ("load", "25-30j Ω"),
                ("length", "1.8 m"),
                ("velocity_factor", "0.66"),
                ("attenuation", "0.2 dB/m"),
            ],
        },
        Preset {
            name: crate::texts::line::PRESET_QUARTER_WAVE,
            inputs: &[
                ("line_impedance", "70.71 Ω"),
                ("load", "100 Ω"),
                ("electrical_length", "90°"),
                ("source_impedance", "50 Ω"),
            ],
        },
        Preset {
            name: crate::texts::line::PRESET_SHORT,
            inputs: &[("load", "0 Ω")],
        },
        Preset {
            name: crate::texts::line::PRESET_TELEPHONE,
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
            name: crate::texts::line::PRESET_RINGING,
            inputs: &[
                ("signal", "step"),
                ("load", "300 Ω"),
                ("source_impedance", "10 Ω"),
                ("velocity_factor", "0.66"),
            ],
        },
        Preset {
            name: crate::texts::line::PRESET_ECHO,
            inputs: &[("signal", "pulse"), ("load", "10 Ω"), ("source_impedance", "150 Ω")],
        },
    ],
    compute,
};

/// Beyond this the phase at the input is lost in rounding.
const MOST_WAVELENGTHS: f64 = 1e9;

fn inputs() -> Vec<Input> {
    let known = |input: Input| input.when_old("model", &["impedance"]);
    let constant = |key, quantity, [from, to, default]: [&'static str; 3], least| {
        Input::number(key, quantity, from, to)
            .default(default)
            .within(least, 1e9)
            .when_old("model", &["rlgc"])
    };
    let load = vec![frequency_input("1 MHz", "3 GHz", "300 MHz"), load_input().default("100 Ω")];
    let line = [
        Input::number("length", LENGTH, "0 λ", "3 λ").designed().default("1.2 m").within(0.0, 1e9),
        Input::number("electrical_length", ANGLE, "0°", "720°")
            .within(0.0, 1e9)
            .instead_of_old("length"),
        Input::choice("model", &["impedance", "rlgc"]),
        known(ohms_input("line_impedance").default("50 Ω")),
        known(velocity_factor_input()),
        known(
            Input::number("attenuation", ATTENUATION, "0 dB/m", "3 dB/m")
                .default("0 dB/m")
                .within(0.0, 1e6),
        ),
        constant("resistance", RESISTANCE_PER_METRE, ["0 Ω/m", "10 Ω/m", "0 Ω/m"], 0.0),
        constant("inductance", INDUCTANCE_PER_METRE, ["50 nH/m", "2000 nH/m", "250 nH/m"], 1e-15),
        constant("conductance", CONDUCTIVITY, ["0 mS/m", "5 mS/m", "0 mS/m"], 0.0),
        constant("capacitance", CAPACITANCE_PER_METRE, ["5 pF/m", "500 pF/m", "100 pF/m"], 1e-18),
    ];
    let source = [
        Input::choice("signal", &["sine", "step", "pulse"]),
        Input::number("pulse_width", TIME, "0.1 ns", "100 ns")
            .within(1e-18, 1e6)
            .when_old("signal", &["pulse"]),
        Input::number("source_voltage", VOLTAGE, "0.1 V", "100 V")
            .default("1 V")
            .within(1e-15, 1e15)
            .more(),
        Input::complex("source_impedance", IMPEDANCE),
    ];
    [load, section("line", line), section("source", source)].concat()
}

struct Circuit {
    line: Line,
    length: f64,
    load: Complex64,
    source: Complex64,
    source_voltage: f64,
}

impl Circuit {
    fn load_reflection(&self) -> Complex64 {
        Terminals::of(self.load).reflection(self.line.impedance)
    }

    fn reflection(&self, from_load: f64) -> Complex64 {
        self.load_reflection() * (-2.0 * self.line.propagation * from_load).exp()
    }

    /// The voltages of the forward and the reflected wave.
    fn waves(&self, from_load: f64) -> [Complex64; 2] {
        let (own, back) = (self.line.impedance, self.reflection(self.length));
        let launched =
            self.source_voltage * own / (own * (1.0 + back) + self.source * (1.0 - back));
        let forward = launched * (-self.line.propagation * (self.length - from_load)).exp();
        [forward, forward * self.reflection(from_load)]
    }

    fn power(&self, from_load: f64) -> f64 {
        let [forward, back] = self.waves(from_load);
        let power = ((forward + back) * ((forward - back) / self.line.impedance).conj()).re / 2.0;
        // A reactance takes nothing but rounding.
        if power < 1e-14 * forward.norm_sqr() / self.line.impedance.norm() { 0.0 } else { power }
    }
}

fn read_line(job: &Job, report: &mut Report) -> Line {
    let frequency = job.number("frequency");
    let Some(impedance) = job.optional("line_impedance") else {
        let series =
            Complex64::new(job.number("resistance"), TAU * frequency * job.number("inductance"));
        let shunt =
            Complex64::new(job.number("conductance"), TAU * frequency * job.number("capacitance"));
        let (line, given) = (
            Line::from_constants(series, shunt),
            [RESISTANCE_PER_METRE.of(series), CONDUCTIVITY.of(shunt)],
        );
        report.work_old(
            "line-impedance",
            r"Z_0 = \sqrt{\frac{`R + j\omega L`}{`G + j\omega C`}}",
            &given,
            IMPEDANCE.of(line.impedance),
        );
        report.work_old(
            "propagation",
            r"\gamma = \sqrt{`(R + j\omega L)` \cdot `(G + j\omega C)`}",
            &given,
            PER_METRE.of(line.propagation),
        );
        return line;
    };
    let (factor, loss) =
        (job.number("velocity_factor"), job.number("attenuation") / DECIBELS_PER_NEPER);
    let propagation = Complex64::new(loss, TAU * frequency / (factor * SPEED_OF_LIGHT));
    let given = [
        ATTENUATION_CONSTANT.of(loss),
        FREQUENCY.of(frequency),
        NUMBER.of(factor),
        SPEED.of(SPEED_OF_LIGHT),
    ];
    report.work_old(
        "propagation",
        r"\gamma = `\alpha` + j\,\frac{2\pi \cdot `f`}{`v_f` \cdot `c`}",
        &given,
        PER_METRE.of(propagation),
    );
    Line { impedance: impedance.into(), propagation }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let line = read_line(job, report);
    let length = job
        .optional("length")
        .unwrap_or_else(|| job.radians("electrical_length") / line.propagation.im);
    if length > MOST_WAVELENGTHS * line.wavelength() {
        let most = LENGTH.of(MOST_WAVELENGTHS * line.wavelength());
        return Err(refuse_old("length", message("error-must-be-at-most").with("limit", most)));
    }
    let circuit = Circuit {
        line,
        length,
        load: passive(job, "load")?.unwrap_or_default(),
        source: passive(job, "source_impedance")?.unwrap_or(line.impedance),
        source_voltage: job.number("source_voltage"),
    };
    report.derived_old("length", length);
    if job.choice("signal") != "sine" {
        return step::report(job, report, &circuit);
    }
    let input = line.toward_source(Terminals::of(circuit.load), length).impedance();
    if (input + circuit.source).norm() < 1e-12 * line.impedance.norm() {
        return Err(refuse_old("source_impedance", "error-shorted-source"));
    }
    report_impedances(report, &circuit, input);
    report_line(job, report, &circuit);
    report_power(report, &circuit);
    figures::report(job, report, &circuit);
    Ok(())
}

fn report_impedances(report: &mut Report, circuit: &Circuit, input: Complex64) {
    let (line, at_load, at_input) =
        (circuit.line, circuit.load_reflection(), circuit.reflection(circuit.length));
    let (size, own, wavelength) =
        (magnitude(at_load), IMPEDANCE.of(line.impedance), LENGTH.of(line.wavelength()));
    if size > 1.0 {
        report.warn("warning-complex-line");
    }
    let ratio = |size: f64| NUMBER.of(if size > 1.0 { f64::NAN } else { vswr(size) });
    report.group_old("input");
    report.complex_old("input_impedance", IMPEDANCE.of(input)).headline();
    report.complex_old("input_reflection", REFLECTION.of(at_input));
    report.value_old("input_vswr", ratio(magnitude(at_input)));
    report.group_old("load");
    report.complex_old("load_reflection", REFLECTION.of(at_load)).headline();
    report.value_old("load_vswr", ratio(size)).headline();
    report.value_old("return_loss", DECIBELS.of(-2.0 * decibels(size)));
    work_reflection(report, circuit.load, line.impedance, at_load);
    report.work_old(
        "vswr",
        r"\mathrm{VSWR} = \frac{1 + `|\Gamma|`}{1 - `|\Gamma|`}",
        &[NUMBER.of(size)],
        ratio(size),
    );
    report.work_old(
        "line-wavelength",
        r"\lambda = \frac{2\pi}{`\beta`}",
        &[PHASE_CONSTANT.of(line.propagation.im)],
        wavelength,
    );
    let given = [REFLECTION.of(at_load), PER_METRE.of(line.propagation), LENGTH.of(circuit.length)];
    report.work_old(
        "input-reflection",
        r"\Gamma_\text{in} = `\Gamma` \cdot \exp(-2 \cdot `\gamma` \cdot `\ell`)",
        &given,
        REFLECTION.of(at_input),
    );
    let formula =
        r"Z_\text{in} = `Z_0` \cdot \frac{1 + `\Gamma_\text{in}`}{1 - `\Gamma_\text{in}`}";
    report.work_old(
        "input-impedance",
        formula,
        &[own, REFLECTION.of(at_input)],
        IMPEDANCE.of(input),
    );
    if size > 1e-12 {
        let [maximum, minimum] = [0.0, PI].map(|phase| line.distance_to_phase(at_load, phase));
        report.values_old(&[
            ("first_maximum", LENGTH.of(maximum)),
            ("first_minimum", LENGTH.of(minimum)),
        ]);
        let given = [degrees(2.0 * line.propagation.im * maximum), wavelength];
        report.work_old(
            "first-maximum",
            r"d_\text{max} = \frac{`\angle\Gamma`}{720^\circ} \cdot `\lambda`",
            &given,
            LENGTH.of(maximum),
        );
    }
}

fn report_line(job: &Job, report: &mut Report, &Circuit { line, length, .. }: &Circuit) {
    let (omega, gamma) = (TAU * job.number("frequency"), line.propagation);
    let (series, shunt) = (gamma * line.impedance, gamma / line.impedance);
    if omega / gamma.im > SPEED_OF_LIGHT * (1.0 + 1e-9) {
        report.warn("warning-faster-than-light");
    }
    report.group_old("line");
    report.value_old("wavelengths", ELECTRICAL_SIZE.of(length / line.wavelength())).headline();
    report.complex_old("line_impedance", IMPEDANCE.of(line.impedance));
    report.complex_old("propagation_constant", PER_METRE.of(gamma));
    let constant = |key: &str, x: f64| job.optional(key).unwrap_or(x);
    report.values_old(&[
        ("electrical_length", degrees(gamma.im * length)),
        ("line_wavelength", LENGTH.of(line.wavelength())),
        ("phase_velocity", SPEED.of(omega / gamma.im)),
        ("delay", TIME.of(gamma.im * length / omega)),
        ("attenuation", ATTENUATION.of(DECIBELS_PER_NEPER * gamma.re)),
        ("resistance", RESISTANCE_PER_METRE.of(constant("resistance", series.re))),
        ("inductance", INDUCTANCE_PER_METRE.of(series.im / omega)),
        ("conductance", CONDUCTIVITY.of(constant("conductance", shunt.re))),
        ("capacitance", CAPACITANCE_PER_METRE.of(shunt.im / omega)),
    ]);
    for (key, end) in [("shorted_impedance", Terminals::SHORT), ("open_impedance", Terminals::OPEN)]
    {
        report.complex_old(key, IMPEDANCE.of(line.toward_source(end, length).impedance()));
    }
}

fn report_power(report: &mut Report, circuit: &Circuit) {
    let ([forward, back], [into_line, into_load]) =
        (circuit.waves(0.0), [circuit.length, 0.0].map(|at| circuit.power(at)));
    report.group_old("power");
    report.values_old(&[
        ("load_voltage", VOLTAGE.of((forward + back).norm())),
        ("load_current", CURRENT.of(((forward - back) / circuit.line.impedance).norm())),
        ("input_power", POWER.of(into_line)),
        ("delivered_power", POWER.of(into_load)),
        (
            "matched_loss",
            DECIBELS.of(DECIBELS_PER_NEPER * circuit.line.propagation.re * circuit.length),
        ),
        ("total_loss", DECIBELS.of(decibels(into_line / into_load))),
    ]);
}
