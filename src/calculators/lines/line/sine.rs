//! The line's values and working in the steady state.

use super::{GivenLine, Inputs, figures};
use crate::calculators::frame::*;
use crate::calculators::lines::loss::{self, decibels_per_metre};
use crate::calculators::lines::per_metre;
use crate::calculators::lines::reflection::{work_reflection, work_vswr};
use crate::physics::lines::mismatch::{passive_vswr, reflection_magnitude, return_loss};
use crate::physics::lines::{DrivenLine, Extremum, Immittance, Terminals};
use crate::texts::line as text;
use crate::units::*;

pub(super) fn compute(
    job: &Job,
    report: &mut Report,
    given: &GivenLine,
    circuit: &DrivenLine,
) -> Result<(), Stop> {
    if circuit.shorts_source() {
        return Err(refuse(Inputs::source_impedance, text::ERROR_SHORTED_SOURCE));
    }
    warnings(report, circuit);
    end_values(report, circuit);
    line_values(report, given, circuit);
    power_values(report, circuit);
    working(report, circuit);
    report.figure(text::FIGURE_STANDING_WAVE, || figures::standing_wave(job, circuit));
    report.figure(text::FIGURE_SIZES, || figures::magnitudes(job, circuit));
    report.figure(text::FIGURE_PATH, || figures::path(job, circuit));
    report.figure(text::FIGURE_STUBS, || figures::stubs(job, circuit));
    Ok(())
}

fn warnings(report: &mut Report, circuit: &DrivenLine) {
    let is_over_total = reflection_magnitude(circuit.load_reflection()) > 1.0;
    let is_too_fast = circuit.line.is_faster_than_light(circuit.frequency);
    let shown = figures::length_shown(circuit);
    report.warn_if(is_over_total, text::WARNING_COMPLEX_LINE);
    report.warn_if(is_too_fast, text::WARNING_FASTER_THAN_LIGHT);
    report
        .warn_if(shown < circuit.length, text::WARNING_LONG_LINE.with("length", LENGTH.of(shown)));
}

fn end_values(report: &mut Report, circuit: &DrivenLine) {
    let at_input = reflection_magnitude(circuit.input_reflection());
    report.group(text::GROUP_INPUT);
    report.complex(text::VALUE_INPUT_IMPEDANCE, IMPEDANCE.of(circuit.input_impedance())).headline();
    report.complex(text::VALUE_INPUT_REFLECTION, REFLECTION.of(circuit.input_reflection()));
    report.value(text::VALUE_INPUT_VSWR, NUMBER.of(passive_vswr(at_input)));

    let at_load = reflection_magnitude(circuit.load_reflection());
    report.group(text::GROUP_LOAD);
    report
        .complex(text::VALUE_LOAD_REFLECTION, REFLECTION.of(circuit.load_reflection()))
        .headline();
    report.value(text::VALUE_LOAD_VSWR, NUMBER.of(passive_vswr(at_load))).headline();
    report.value(text::VALUE_RETURN_LOSS, DECIBELS.of(return_loss(at_load)));
    if circuit.has_standing_wave() {
        report.value(text::VALUE_FIRST_MAXIMUM, LENGTH.of(circuit.first(Extremum::Maximum)));
        report.value(text::VALUE_FIRST_MINIMUM, LENGTH.of(circuit.first(Extremum::Minimum)));
    }
}

fn line_values(report: &mut Report, given: &GivenLine, circuit: &DrivenLine) {
    let DrivenLine { line, frequency, length, .. } = *circuit;
    let constants = match *given {
        GivenLine::Constants(constants) => constants,
        GivenLine::Rated { .. } => Immittance::of(&line).primary_constants(frequency),
    };
    let ended_in = |end: Terminals| IMPEDANCE.of(circuit.impedance_ended_in(end));
    report.group(text::GROUP_LINE);
    report.value(text::VALUE_WAVELENGTHS, ELECTRICAL_SIZE.of(circuit.wavelengths())).headline();
    report.complex(text::VALUE_LINE_IMPEDANCE, IMPEDANCE.of(line.impedance));
    report.complex(text::VALUE_PROPAGATION_CONSTANT, PER_METRE.of(line.propagation));
    report.value(text::VALUE_ELECTRICAL_LENGTH, degrees(line.electrical_length(length)));
    report.value(text::VALUE_LINE_WAVELENGTH, LENGTH.of(line.wavelength()));
    report.value(text::VALUE_PHASE_VELOCITY, SPEED.of(line.phase_velocity(frequency)));
    report.value(text::VALUE_DELAY, TIME.of(circuit.delay()));
    report.value(text::VALUE_ATTENUATION, decibels_per_metre(line.propagation.re));
    per_metre::values(report, &constants);
    report.complex(text::VALUE_SHORTED_IMPEDANCE, ended_in(Terminals::SHORT));
    report.complex(text::VALUE_OPEN_IMPEDANCE, ended_in(Terminals::OPEN));
}

fn power_values(report: &mut Report, circuit: &DrivenLine) {
    report.group(text::GROUP_POWER);
    report.value(text::VALUE_LOAD_VOLTAGE, VOLTAGE.of(circuit.voltage(0.0).norm()));
    report.value(text::VALUE_LOAD_CURRENT, CURRENT.of(circuit.current(0.0).norm()));
    report.value(text::VALUE_INPUT_POWER, POWER.of(circuit.power(circuit.length)));
    report.value(text::VALUE_DELIVERED_POWER, POWER.of(circuit.power(0.0)));
    loss::over_length(report, circuit.line.propagation.re, circuit.length);
    report.value(text::VALUE_TOTAL_LOSS, DECIBELS.of(circuit.total_loss()));
}

fn working(report: &mut Report, circuit: &DrivenLine) {
    let line = circuit.line;
    let at_load = circuit.load_reflection();
    let at_input = REFLECTION.of(circuit.input_reflection());
    let wavelength = LENGTH.of(line.wavelength());
    work_reflection(report, circuit.load, line.impedance, at_load);
    work_vswr(report, reflection_magnitude(at_load));
    let beta = PHASE_CONSTANT.of(line.propagation.im);
    report.work(text::STEP_LINE_WAVELENGTH, r"\lambda = \frac{2\pi}{`\beta`}", &[beta], wavelength);
    report.work(
        text::STEP_INPUT_REFLECTION,
        r"\Gamma_\text{in} = `\Gamma` \cdot \exp(-2 \cdot `\gamma` \cdot `\ell`)",
        &[REFLECTION.of(at_load), PER_METRE.of(line.propagation), LENGTH.of(circuit.length)],
        at_input,
    );
    report.work(
        text::STEP_INPUT_IMPEDANCE,
        r"Z_\text{in} = `Z_0` \cdot \frac{1 + `\Gamma_\text{in}`}{1 - `\Gamma_\text{in}`}",
        &[IMPEDANCE.of(line.impedance), at_input],
        IMPEDANCE.of(circuit.input_impedance()),
    );
    if circuit.has_standing_wave() {
        let maximum = circuit.first(Extremum::Maximum);
        report.work(
            text::STEP_FIRST_MAXIMUM,
            r"d_\text{max} = \frac{`\angle\Gamma`}{720^\circ} \cdot `\lambda`",
            &[degrees(2.0 * line.electrical_length(maximum)), wavelength],
            LENGTH.of(maximum),
        );
    }
}
