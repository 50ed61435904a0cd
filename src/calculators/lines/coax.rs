//! Coaxial and two-wire lines.

use super::loss::{self, decibels_per_metre};
use super::reflection::ohms;
use super::{cross_sections, line, per_metre};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::constants::{VACUUM_IMPEDANCE, skin_depth};
use crate::physics::lines::{Cable, Shape};
use crate::physics::waves::Medium;
use crate::texts::coax as text;
use crate::units::*;

calculator! {
    id: "coax",
    topic: text::TOPIC_LINES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    impl Shape { "round" => Shape::Round, "square" => Shape::Square, "two-wire" => Shape::TwoWire }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("1 MHz", "40 GHz").default("1 GHz"),
        shape: Shape = choice(),
        inner_diameter: Option<f64> = size("0.1 mm", "10 mm").designed().default("1.3 mm"),
        target_impedance: Option<f64> = ohms().instead_of(Self::inner_diameter),
        outer_diameter: Option<f64> =
            size("1 mm", "40 mm").default("3 mm").when(Self::shape, &[Shape::Round, Shape::Square]),
        spacing: Option<f64> =
            size("2 mm", "200 mm").default("8 mm").when(Self::shape, &[Shape::TwoWire]),
        [text::SECTION_MATERIALS]
        permittivity: f64 = permittivity().default("1"),
        loss_tangent: f64 = loss_tangent(),
        conductivity: Option<f64> = conductivity(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_SEMI_RIGID,
        inputs: &[
            ("frequency", "10 GHz"),
            ("inner_diameter", "0.92 mm"),
            ("outer_diameter", "2.98 mm"),
            ("permittivity", "2.05"),
            ("loss_tangent", "0.0002"),
            ("conductivity", "58 MS/m"),
        ],
    },
    Preset {
        name: text::PRESET_TELEVISION,
        inputs: &[
            ("frequency", "600 MHz"),
            ("target_impedance", "75 Ω"),
            ("outer_diameter", "4.6 mm"),
            ("permittivity", "1.45"),
            ("loss_tangent", "0.0001"),
            ("conductivity", "58 MS/m"),
        ],
    },
    Preset {
        name: text::PRESET_SQUARE,
        inputs: &[
            ("shape", "square"),
            ("frequency", "432 MHz"),
            ("target_impedance", "35.36 Ω"),
            ("outer_diameter", "21 mm"),
            ("conductivity", "37 MS/m"),
        ],
    },
    Preset {
        name: text::PRESET_LADDER,
        inputs: &[
            ("shape", "two-wire"),
            ("frequency", "14 MHz"),
            ("inner_diameter", "1.6 mm"),
            ("spacing", "34 mm"),
            ("conductivity", "58 MS/m"),
        ],
    },
];

/// A wire that is sized for an impedance has the limit of one that is typed.
const THINNEST_WIRE: f64 = 1e-9;

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let frequency = inputs.frequency;
    let cable = read_cable(inputs)?;
    report.derived(Inputs::target_impedance, cable.lossless_impedance());
    warnings(report, &cable, frequency);
    values(inputs, job, report, &cable);
    work_lossless(report, &cable);
    if has_loss(&cable, frequency) {
        work_loss(job, report, &cable, frequency);
    }
    report.figure(text::FIGURE_SECTION, || cross_sections::cable(job, &cable));
    report.figure(text::FIGURE_IMPEDANCE, || impedance_against_ratio(job, &cable));
    report.figure(text::FIGURE_LOSS, || {
        let attenuation = |frequency: f64| Some(cable.immittance(frequency).attenuation());
        loss::figure(job, frequency, [frequency / 300.0, 3.0 * frequency], &attenuation)
    });
    let at_frequency = cable.line(frequency);
    let offered = line::Offered {
        frequency,
        impedance: at_frequency.impedance.re,
        velocity_factor: at_frequency.velocity_factor(frequency).min(1.0),
        attenuation: at_frequency.propagation.re,
        length: None,
    };
    line::offer(report, &offered);
    Ok(())
}

fn read_cable(inputs: &Inputs) -> Result<Cable, Stop> {
    let mut cable = Cable {
        shape: inputs.shape,
        inner: 0.0,
        outer: inputs.spacing.or(inputs.outer_diameter).needed()?,
        filling: Medium::dielectric(inputs.permittivity, inputs.loss_tangent),
        conductivity: inputs.conductivity.unwrap_or(f64::INFINITY),
    };
    cable.inner = match inputs.target_impedance {
        Some(target) => cable.inner_for(target),
        None => inputs.inner_diameter.needed()?,
    };
    if (THINNEST_WIRE..cable.outer).contains(&cable.inner) {
        Ok(cable)
    } else if inputs.target_impedance.is_some() {
        Err(refuse(Inputs::target_impedance, text::ERROR_NO_SUCH_WIRE))
    } else {
        let why = text::ERROR_TOUCHING.with("limit", LENGTH.of(cable.outer));
        Err(refuse(Inputs::inner_diameter, why))
    }
}

fn has_loss(cable: &Cable, frequency: f64) -> bool {
    cable.line(frequency).propagation.re > 0.0
}

fn warnings(report: &mut Report, cable: &Cable, frequency: f64) {
    if let Some(cutoff) = cable.higher_mode_cutoff().filter(|&cutoff| frequency > cutoff) {
        report.warn(text::WARNING_HIGHER_MODE.with("cutoff", FREQUENCY.of(cutoff)));
    }
    report.warn_if(cable.is_tight_square(), text::WARNING_TIGHT_SQUARE);
    report.warn_if(cable.radiates(frequency), text::WARNING_RADIATES);
    report.warn_if(cable.has_deep_skin(frequency), text::WARNING_DEEP_SKIN);
}

fn values(inputs: &Inputs, job: &Job, report: &mut Report, cable: &Cable) {
    let frequency = inputs.frequency;
    let immittance = cable.immittance(frequency);
    let line = immittance.line();
    let is_designed = inputs.target_impedance.is_some();
    report.group(text::GROUP_LINE);
    let impedance =
        report.value(text::VALUE_LINE_IMPEDANCE, IMPEDANCE.of(line.impedance.re)).headline();
    if has_loss(cable, frequency) {
        impedance.label = job.say(text::LABEL_WITH_LOSS);
    }
    report.value(text::VALUE_LOSSLESS_IMPEDANCE, IMPEDANCE.of(cable.lossless_impedance()));
    report.value(text::VALUE_INNER_DIAMETER, LENGTH.of(cable.inner)).headline = is_designed;
    report.value(text::VALUE_ATTENUATION, decibels_per_metre(line.propagation.re)).headline();
    report
        .value(text::VALUE_VELOCITY_FACTOR, NUMBER.of(line.velocity_factor(frequency)))
        .headline();
    if let Some(cutoff) = cable.higher_mode_cutoff() {
        report.value(text::VALUE_CUTOFF_FREQUENCY, FREQUENCY.of(cutoff)).headline();
    }
    report.complex(text::VALUE_COMPLEX_IMPEDANCE, IMPEDANCE.of(line.impedance));
    report.value(text::VALUE_LINE_WAVELENGTH, LENGTH.of(line.wavelength()));
    loss::values(report, immittance.attenuation());
    report.value(text::VALUE_SKIN_DEPTH, LENGTH.of(skin_depth(frequency, cable.conductivity)));

    report.group(text::GROUP_CONSTANTS);
    per_metre::values(report, &immittance.primary_constants(frequency));
}

fn work_lossless(report: &mut Report, cable: &Cable) {
    let formula = match cable.shape {
        Shape::Round => r"Z_0 = \frac{`\eta_0`}{2\pi\sqrt{`\varepsilon_r`}}\ln\frac{`D`}{`d`}",
        Shape::Square => {
            r"Z_0 = \frac{`\eta_0`}{2\pi\sqrt{`\varepsilon_r`}}\ln\frac{1.0787 \cdot `D`}{`d`}"
        }
        Shape::TwoWire => {
            r"Z_0 = \frac{`\eta_0`}{\pi\sqrt{`\varepsilon_r`}}\operatorname{arcosh}\frac{`D`}{`d`}"
        }
    };
    let given = [
        IMPEDANCE.of(VACUUM_IMPEDANCE),
        NUMBER.of(cable.filling.permittivity),
        LENGTH.of(cable.outer),
        LENGTH.of(cable.inner),
    ];
    report.work(text::STEP_LOSSLESS, formula, &given, IMPEDANCE.of(cable.lossless_impedance()));
}

fn work_loss(job: &Job, report: &mut Report, cable: &Cable, frequency: f64) {
    let immittance = cable.immittance(frequency);
    let line = immittance.line();
    let step = report.work(
        text::STEP_WITH_LOSS,
        per_metre::IMPEDANCE_FORMULA,
        &per_metre::given(&immittance),
        IMPEDANCE.of(line.impedance),
    );
    step.note(job.say(text::NOTE_WITH_LOSS));
    let resistance = RESISTANCE_PER_METRE.of(immittance.series.re);
    let conductance = CONDUCTIVITY.of(immittance.shunt.re);
    report.work(
        text::STEP_LOSS,
        r"\alpha = 8.686\left(\frac{`R`}{2 \cdot `Z_0`} + \frac{`G` \cdot `Z_0`}{2}\right)",
        &[resistance, IMPEDANCE.of(line.impedance.re), conductance],
        decibels_per_metre(line.propagation.re),
    );
}

fn impedance_against_ratio(job: &Job, cable: &Cable) -> Plot {
    let ratio = cable.outer / cable.inner;
    let point =
        |ratio: f64| [ratio, Cable { inner: cable.outer / ratio, ..*cable }.lossless_impedance()];
    let most = (1.5 * ratio).max(if cable.shape == Shape::TwoWire { 100.0 } else { 10.0 });
    let label = job.show(IMPEDANCE.of(cable.lossless_impedance()));
    let chart = Chart::new(
        Axis::new("D / d".into(), "").logarithmic(),
        Axis::new(job.say(text::VALUE_LOSSLESS_IMPEDANCE), "Ω"),
    )
    .with(Series::traced("Z₀".into(), Ink::Blue, [0.01, most.ln()], 121, &|x| point(x.exp())))
    .marked(Mark::Point { at: point(ratio), label });
    Plot::Cartesian(chart)
}
