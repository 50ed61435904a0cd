//! Small and large loops.

use super::common::{length_within, offer_full_wave};
use super::pattern::PatternView;
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::{decibels, linspace};
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::wires::loop_antenna::{LoopAntenna, LoopCurrent, Performance, Tuning};
use crate::physics::wires::{Loop, Rod};
use crate::texts::r#loop as text;
use crate::units::*;

calculator! {
    id: "loop",
    topic: text::TOPIC_WIRES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// In radii of the wire: one diameter is left between the turns.
const USUAL_PITCH: f64 = 4.0;
/// In radii of the loop: ten diameters.
const USUAL_CORE_LENGTH: f64 = 20.0;

choices! {
    impl LoopCurrent { "uniform" => LoopCurrent::Uniform, "fourier" => LoopCurrent::Fourier }
}

choices! {
    enum Outline {
        Circle = "circle",
        Triangle = "triangle",
        Square = "square",
        Pentagon = "pentagon",
        Hexagon = "hexagon",
        Octagon = "octagon",
    }
}

impl Outline {
    fn sides(self) -> Option<u8> {
        match self {
            Self::Circle => None,
            Self::Triangle => Some(3),
            Self::Square => Some(4),
            Self::Pentagon => Some(5),
            Self::Hexagon => Some(6),
            Self::Octagon => Some(8),
        }
    }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("100 kHz", "3 GHz").default("100 MHz"),
        radius: f64 = size("0.001 λ", "1 λ").default("0.015 λ"),
        wire_radius: Option<f64> = size("0.05 mm", "20 mm").designed(),
        current: LoopCurrent = choice(),
        shape: Option<Outline> = if_uniform(choice()),
        turns: Option<usize> = if_uniform(integer("1", "60").default("1").within(1.0, 200.0)),
        turn_spacing: Option<f64> = if_uniform(size("0.1 mm", "50 mm").more()),
        conductivity: Option<f64> = conductivity(),

        [text::SECTION_CORE]
        core_permeability: Option<f64> =
            if_uniform(number(NUMBER, "2", "2000").within(1.0, 1e6).more()),
        core_length: Option<f64> =
            size("10 mm", "300 mm").along_with(Self::core_permeability).more(),

        [text::SECTION_TUNING]
        capacitor_q: Option<f64> = number(NUMBER, "50", "10000").at_least(1.0).or_infinite().more(),
        power: Option<f64> = number(POWER, "1 mW", "1000 W").within(1e-20, 1e12).more(),
    }
}

fn if_uniform(input: Input) -> Input {
    input.when(Inputs::current, &[LoopCurrent::Uniform])
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_MAGNETIC,
        inputs: &[
            ("frequency", "7.1 MHz"),
            ("radius", "0.5 m"),
            ("wire_radius", "11 mm"),
            ("conductivity", "58 MS/m"),
            ("power", "100 W"),
        ],
    },
    Preset {
        name: text::PRESET_FERRITE,
        inputs: &[
            ("frequency", "1 MHz"),
            ("radius", "5 mm"),
            ("turns", "50"),
            ("wire_radius", "0.15 mm"),
            ("conductivity", "58 MS/m"),
            ("core_permeability", "125"),
            ("core_length", "120 mm"),
        ],
    },
    Preset {
        name: text::PRESET_RESONANT,
        inputs: &[("radius", "0.17 λ"), ("current", "fourier")],
    },
    Preset { name: text::PRESET_LARGE, inputs: &[("radius", "0.8 λ")] },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let antenna = LoopAntenna {
        coil: read_coil(inputs)?,
        current: inputs.current,
        core: read_core(inputs)?,
        conductivity: inputs.conductivity.unwrap_or(f64::INFINITY),
        capacitor_q: inputs.capacitor_q.unwrap_or(f64::INFINITY),
    };
    let performance = antenna.performance(job.progress).map_err(blame(Inputs::radius))?;
    report.derived(Inputs::wire_radius, antenna.coil.wire_radius);
    report.derived(Inputs::turn_spacing, antenna.coil.pitch);
    if let Some(rod) = antenna.core {
        report.derived(Inputs::core_length, rod.length);
    }

    values(report, &performance);
    working(report, &performance);
    if let Some(tuning) = performance.tuning() {
        tuning_values(report, &tuning, inputs.power);
        tuning_working(report, &tuning);
    }
    report.warn_if(antenna.core.is_some(), text::WARNING_CORE);
    report.warn_if(antenna.has_touching_turns(), text::WARNING_TOUCHING);
    report.warn_if(antenna.is_too_long_to_be_uniform(), text::WARNING_NOT_UNIFORM);

    report.figure(text::FIGURE_CURRENT, || current_figure(job, &performance));
    let pattern = &performance.pattern();
    let view = PatternView { pattern, input: Inputs::radius, comparison: None };
    view.report(job, report, job.progress)?;
    if let Some(layout) = antenna.layout() {
        offer_full_wave(job, report, "loop", &layout, None);
    }
    Ok(())
}

fn read_coil(inputs: &Inputs) -> Result<Loop, Stop> {
    let wavelength = wavelength(inputs.frequency);
    let smallest = match inputs.current {
        LoopCurrent::Uniform => 1e-9 * wavelength,
        // The series' radiation is lost in rounding on a smaller loop.
        LoopCurrent::Fourier => 1e-4 * wavelength,
    };
    let radius = length_within(Inputs::radius, inputs.radius, [smallest, 20.0 * wavelength])?;
    let wire_radius =
        inputs.wire_radius.unwrap_or(LoopAntenna::usual_wire_radius(radius, wavelength));
    let thickest = (radius / 4.0).min(wavelength / 10.0);
    length_within(Inputs::wire_radius, wire_radius, [1e-7 * radius, thickest])?;
    let pitch = inputs.turn_spacing.unwrap_or(USUAL_PITCH * wire_radius);
    length_within(Inputs::turn_spacing, pitch, [2.0 * wire_radius, 2.0 * radius])?;
    Ok(Loop {
        frequency: inputs.frequency,
        radius,
        sides: inputs.shape.and_then(Outline::sides),
        wire_radius,
        turns: inputs.turns.unwrap_or(1),
        pitch,
    })
}

fn read_core(inputs: &Inputs) -> Result<Option<Rod>, Stop> {
    let Some(permeability) = inputs.core_permeability else { return Ok(None) };
    let length = inputs.core_length.unwrap_or(USUAL_CORE_LENGTH * inputs.radius);
    length_within(Inputs::core_length, length, [2.0 * inputs.radius, 2e4 * inputs.radius])?;
    Ok(Some(Rod { permeability, length }))
}

fn values(report: &mut Report, performance: &Performance) {
    let antenna = &performance.antenna;
    let radiation = IMPEDANCE.of(performance.radiation_resistance);
    let efficiency = FRACTION.of(performance.efficiency());
    report.group(text::GROUP_ANTENNA);
    report.value(text::VALUE_RADIATION_RESISTANCE, radiation).headline();
    report.value(text::VALUE_DIRECTIVITY, GAIN.of(decibels(performance.directivity))).headline();
    report.value(text::VALUE_RADIATION_EFFICIENCY, efficiency).headline();
    if let Some(impedance) = performance.input_impedance() {
        let value = report.complex(text::VALUE_INPUT_IMPEDANCE, IMPEDANCE.of(impedance));
        value.headline = antenna.current == LoopCurrent::Fourier;
    }
    report.value(text::VALUE_GAIN, GAIN.of(decibels(performance.gain())));
    report.value(text::VALUE_LOSS_RESISTANCE, IMPEDANCE.of(performance.wire_resistance));
    if let Some(factor) = antenna.proximity_factor() {
        report.value(text::VALUE_PROXIMITY_FACTOR, NUMBER.of(factor));
    }
    if antenna.core.is_some() {
        let permeability = NUMBER.of(performance.effective_permeability);
        report.value(text::VALUE_EFFECTIVE_PERMEABILITY, permeability);
    }
    report.value(text::VALUE_PERIMETER, ELECTRICAL_SIZE.of(antenna.electrical_perimeter()));
    report.value(text::VALUE_EFFECTIVE_AREA, AREA.of(performance.effective_area()));
    if let Some(length) = performance.effective_length() {
        report.value(text::VALUE_EFFECTIVE_LENGTH, LENGTH.of(length));
    }
    if let Some(rod) = antenna.core {
        let estimate = NUMBER.of(rod.ellipsoid_permeability(&antenna.coil));
        let value = report.value(text::VALUE_ELLIPSOID_PERMEABILITY, estimate);
        value.estimates(text::VALUE_EFFECTIVE_PERMEABILITY);
    }
}

fn working(report: &mut Report, performance: &Performance) {
    let coil = &performance.antenna.coil;
    let wavelength = LENGTH.of(performance.antenna.wavelength());
    let permeability = NUMBER.of(performance.effective_permeability);
    let radiation = IMPEDANCE.of(performance.radiation_resistance);
    report.work(
        text::STEP_SMALL,
        r"R_r = 31171\left(\frac{`N` \cdot `\mu_e` \cdot `A`}{`\lambda`^2}\right)^2\,\Omega",
        &[COUNT.of(coil.turns as f64), permeability, AREA.of(coil.area()), wavelength],
        IMPEDANCE.of(performance.small_loop_resistance()),
    );
    report.work(text::STEP_INTEGRAL, r"R_r = \frac{2}{|I|^2}\iint U\,d\Omega", &[], radiation);
    report.work(
        text::STEP_EFFICIENCY,
        r"e = \frac{`R_r`}{`R_r` + `R_L`}",
        &[radiation, IMPEDANCE.of(performance.loss_resistance())],
        FRACTION.of(performance.efficiency()),
    );
    if let Some(length) = performance.effective_length() {
        let directivity = NUMBER.of(performance.directivity);
        report.work(
            text::STEP_LOOP_LENGTH,
            r"h = `\lambda`\sqrt{\frac{`R_r` \cdot `D`}{\pi \cdot `\eta_0`}}",
            &[wavelength, radiation, directivity, IMPEDANCE.of(VACUUM_IMPEDANCE)],
            LENGTH.of(length),
        );
    }
}

fn tuning_values(report: &mut Report, tuning: &Tuning, power: Option<f64>) {
    report.group(text::GROUP_TUNING);
    report.value(text::VALUE_TUNING_CAPACITANCE, CAPACITANCE.of(tuning.capacitance())).headline();
    report.value(text::VALUE_Q, NUMBER.of(tuning.q())).headline();
    report.value(text::VALUE_INDUCTANCE, INDUCTANCE.of(tuning.inductance()));
    report.value(text::VALUE_BANDWIDTH, FREQUENCY.of(tuning.bandwidth()));
    if let Some(power) = power {
        report.value(text::VALUE_LOOP_CURRENT, CURRENT.of(tuning.current(power)));
        report.value(text::VALUE_CAPACITOR_VOLTAGE, VOLTAGE.of(tuning.capacitor_voltage(power)));
    }
}

fn tuning_working(report: &mut Report, tuning: &Tuning) {
    report.work(
        text::STEP_CAPACITOR,
        r"C = \frac{1}{(2\pi \cdot `f`)^2 \cdot `L`}",
        &[FREQUENCY.of(tuning.frequency), INDUCTANCE.of(tuning.inductance())],
        CAPACITANCE.of(tuning.capacitance()),
    );
    let reactance = IMPEDANCE.of(tuning.reactance);
    let resistance = IMPEDANCE.of(tuning.resistance);
    let q = NUMBER.of(tuning.q());
    match tuning.impedance_slope {
        Some(slope) => report.work(
            text::STEP_Q,
            r"Q = \frac{\sqrt{(`f\,dR/df`)^2 + (`X` + `f\,dX/df`)^2}}{2 \cdot `R`}",
            &[IMPEDANCE.of(slope.re), reactance, IMPEDANCE.of(slope.im), resistance],
            q,
        ),
        None => report.work(text::STEP_Q, r"Q = \frac{`X`}{`R`}", &[reactance, resistance], q),
    };
}

/// The current stands off the wire, by up to half the radius.
fn current_figure(job: &Job, performance: &Performance) -> Plot {
    let coil = &performance.antenna.coil;
    let shares = linspace(0.0, 1.0, 241);
    let currents: Vec<f64> =
        shares.iter().map(|&share| performance.current(share).norm()).collect();
    let greatest = currents.iter().copied().fold(0.0, f64::max);
    let mut wire = Vec::new();
    let mut envelope = Vec::new();
    for (&share, current) in shares.iter().zip(currents) {
        let on_wire = coil.point(share);
        let raised = on_wire * (1.0 + 0.5 * current / greatest);
        wire.push([on_wire.x, on_wire.y]);
        envelope.push([raised.x, raised.y]);
    }
    let axis = |name: &str| Axis::scaled(name.into(), &LENGTH.unit_for(coil.radius));
    let chart = Chart::new(axis("x"), axis("y"))
        .with(Series::new(job.say(text::SERIES_WIRE), Ink::Blue, wire).stroke(Stroke::Thick))
        .with(Series::new(job.say(text::AXIS_CURRENT), Ink::Orange, envelope))
        .marked(Mark::Point {
            at: [coil.point(0.0).x, 0.0],
            label: job.say(text::MARK_FEED),
        });
    Plot::Profile(chart.in_axis_units())
}
