//! A load from its standing wave: the VSWR, and how far a minimum lies from a short circuit's.

use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{impedance_chart, ohms, vswr_circle, xy};
use crate::figure::*;
use crate::math::linspace;
use crate::physics::constants::wavelength;
use crate::physics::measurement::slotted_line::SlottedLine;
use crate::texts::slotted_line as text;
use crate::units::*;
use num_complex::Complex64;

calculator! {
    id: "slotted-line",
    topic: text::TOPIC_MEASUREMENT,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        vswr: f64 = number(NUMBER, "1", "10").default("2").within(1.0, 1e6),
        minimum_shift: f64 = number(LENGTH, "-50 mm", "50 mm").default("5 mm").within(-1e4, 1e4),
        guide_wavelength: Option<f64> = size("10 mm", "1000 mm").default("40 mm"),
        frequency: Option<f64> = frequency("100 MHz", "30 GHz").instead_of(Self::guide_wavelength),
        line_impedance: f64 = ohms().default("50 Ω"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_INDUCTIVE,
        inputs: &[("vswr", "2.5"), ("minimum_shift", "14.8 mm"), ("guide_wavelength", "40 mm")],
    },
    Preset {
        name: text::PRESET_CAPACITIVE,
        inputs: &[("vswr", "3"), ("minimum_shift", "50 mm"), ("frequency", "750 MHz")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let line = SlottedLine {
        vswr: inputs.vswr,
        minimum_shift: inputs.minimum_shift,
        guide_wavelength: inputs.frequency.map(wavelength).or(inputs.guide_wavelength).needed()?,
        impedance: inputs.line_impedance,
    };
    report.derived(Inputs::guide_wavelength, line.guide_wavelength);
    values(report, &line);
    working(report, &line);
    report.figure(text::FIGURE_CHART, || smith_chart(job, &line));
    report.figure(text::FIGURE_WAVE, || standing_waves(job, &line));
    offer_match(report, &line, inputs.frequency);
    Ok(())
}

fn values(report: &mut Report, line: &SlottedLine) {
    report.group(text::GROUP_LOAD);
    report.complex(text::VALUE_LOAD, IMPEDANCE.of(line.load())).headline();
    report.complex(text::VALUE_REFLECTION, REFLECTION.of(line.reflection())).headline();
    report.value(text::VALUE_RETURN_LOSS, DECIBELS.of(line.return_loss())).headline();
    report.complex(text::VALUE_NORMALISED_LOAD, NUMBER.of(line.normalised_load()));
    report.value(text::VALUE_FIRST_MINIMUM, ELECTRICAL_SIZE.of(line.first_minimum()));
}

fn working(report: &mut Report, line: &SlottedLine) {
    let magnitude = NUMBER.of(line.reflection_magnitude());
    let reflection = REFLECTION.of(line.reflection());
    let formula = r"|\Gamma| = \frac{`s` - 1}{`s` + 1}";
    report.work(text::STEP_SIZE, formula, &[NUMBER.of(line.vswr)], magnitude);
    report.work(
        text::STEP_REFLECTION,
        r"\Gamma = -`|\Gamma|` \cdot e^{j 4\pi \cdot `\ell` / `\lambda_g`}",
        &[magnitude, LENGTH.of(line.minimum_shift), LENGTH.of(line.guide_wavelength)],
        reflection,
    );
    report.work(
        text::STEP_LOAD,
        r"Z = `Z_0` \cdot \frac{1 + `\Gamma`}{1 - `\Gamma`}",
        &[IMPEDANCE.of(line.impedance), reflection],
        IMPEDANCE.of(line.load()),
    );
}

fn offer_match(report: &mut Report, line: &SlottedLine, frequency: Option<f64>) {
    let mut inputs = vec![
        (Key::labelled(text::INPUT_LOAD), IMPEDANCE.of(line.load()).written()),
        (Inputs::line_impedance, IMPEDANCE.of(line.impedance).written()),
    ];
    inputs.extend(frequency.map(|hertz| (Inputs::frequency, FREQUENCY.of(hertz).written())));
    report.action(text::ACTION_MATCH, inputs).opens("match").under(text::FIGURE_CHART);
}

/// The way from a minimum to the load.
fn smith_chart(job: &Job, line: &SlottedLine) -> Plot {
    let magnitude = line.reflection_magnitude();
    let point = |distance: f64| xy(line.reflection_from_minimum(distance));
    let name = job.say(text::SERIES_TO_LOAD);
    let path = Series::traced(name, Ink::Orange, [0.0, line.first_minimum()], 91, &point);
    let load = job.show(IMPEDANCE.of(line.load()));
    let chart = Chart::without_axes()
        .with(vswr_circle(job, magnitude))
        .with(path.stroke(Stroke::Arrow))
        .marked(Mark::Point { at: [-magnitude, 0.0], label: job.say(text::MARK_MINIMUM) })
        .marked(Mark::Point { at: xy(line.reflection()), label: load });
    impedance_chart(chart, Some(line.impedance))
}

/// Of a short circuit and of the load, with the shift between their minima.
fn standing_waves(job: &Job, line: &SlottedLine) -> Plot {
    let wavelength = line.guide_wavelength;
    let places = linspace(0.0, 1.25 * wavelength, 251);
    let reflection = line.reflection();
    let shorted = |distance: f64| line.voltage(Complex64::from(-1.0), distance);
    let loaded = |distance: f64| line.voltage(reflection, distance);
    let shorted = Series::through(job.say(text::SERIES_SHORT), Ink::Green, &places, &shorted);
    let y = (1.0 - line.reflection_magnitude()) / 2.0;
    let shift = Mark::Span {
        from: [0.5 * wavelength, y],
        to: [(0.5 + line.first_minimum()) * wavelength, y],
        label: job.show(LENGTH.of(line.first_minimum() * wavelength)),
    };
    let chart = Chart::new(
        job.axis(text::AXIS_FROM_LOAD, LENGTH.of(wavelength)),
        Axis::new("|V|/|V⁺|".into(), "").range(0.0, 2.1),
    )
    .with(shorted.stroke(Stroke::Dashed))
    .with(Series::through(job.say(text::GROUP_LOAD), Ink::Blue, &places, &loaded))
    .marked(shift);
    Plot::Cartesian(chart.in_axis_units())
}
