//! From any one measure of a mismatch to the others, and the power that a generator delivers.

use super::reflection::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::lines::mismatch::*;
use crate::physics::lines::{Terminals, impedance_of, reflection_of, vswr};
use crate::texts::mismatch as text;
use crate::units::*;
use num_complex::Complex64;

calculator! {
    id: "mismatch",
    topic: text::TOPIC_LINES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        vswr: Option<f64> = number(NUMBER, "1", "10").default("2").at_least(1.0).or_infinite(),
        reflection_magnitude: Option<f64> =
            number(NUMBER, "0", "1").within(0.0, 1.0).instead_of(Self::vswr),
        reflection: Option<Complex64> = complex(REFLECTION).instead_of(Self::vswr),
        return_loss: Option<f64> = loss_up_to("40 dB").instead_of(Self::vswr),
        mismatch_loss: Option<f64> = loss_up_to("6 dB").instead_of(Self::vswr),
        load: Option<Complex64> = load_impedance().instead_of(Self::vswr),
        reference_impedance: f64 = ohms().default("50 Ω"),
        [text::SECTION_SOURCE]
        available_power: Option<f64> =
            number(POWER, "1 mW", "1000 W").default("1 W").within(1e-30, 1e30),
        source_voltage: Option<f64> =
            number(VOLTAGE, "1 mV", "100 V").within(1e-15, 1e15).instead_of(Self::available_power),
        source_impedance: Option<Complex64> = complex(IMPEDANCE),
    }
}

fn loss_up_to(slider_end: &'static str) -> Input {
    number(DECIBELS, "0 dB", slider_end).at_least(0.0).or_infinite()
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_DIPOLE, inputs: &[("load", "73+42.5j Ω")]
    },
    Preset {
        name: text::PRESET_TEN_DECIBELS,
        inputs: &[("return_loss", "10 dB")],
    },
    Preset {
        name: text::PRESET_CONJUGATE,
        inputs: &[("load", "25+30j Ω"), ("source_impedance", "25-30j Ω")],
    },
];

/// In ohms. A source without resistance has no limit to its power.
const LEAST_SOURCE_RESISTANCE: f64 = 1e-12;

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let mismatch = read_mismatch(inputs)?;
    let generator = read_generator(inputs)?;
    let reference = inputs.reference_impedance;
    let reflecting = |reflection| impedance_of(reflection, reference.into());
    let load = inputs.load.or(mismatch.reflection.map(reflecting));

    work_from_given(inputs, report, &mismatch);
    mismatch_values(report, &mismatch, reference);
    if let Some((load, reflection)) = load.zip(mismatch.reflection) {
        report.complex(text::VALUE_REFLECTION, REFLECTION.of(reflection));
        report.complex(text::VALUE_LOAD, IMPEDANCE.of(load));
        report
            .complex(text::VALUE_LOAD_ADMITTANCE, ADMITTANCE.of(Terminals::of(load).admittance()));
    }
    report_generator(report, &generator);
    report_delivery(report, &generator, &mismatch);
    report.figure(text::FIGURE_CHART, || smith_chart(inputs, job, &mismatch, load, &generator));
    report.figure(text::FIGURE_STANDING_WAVE, || envelope(job, mismatch.assumed_reflection()));
    report.figure(text::FIGURE_ACCEPTED, || accepted_power(job, vswr(mismatch.magnitude)));
    Ok(())
}

fn read_mismatch(inputs: &Inputs) -> Result<Mismatch, Stop> {
    check_passive(Inputs::load, inputs.load)?;
    let of_load = inputs.load.map(|load| reflection_of(load, inputs.reference_impedance.into()));
    let mismatch = match inputs.reflection.or(of_load) {
        Some(reflection) => Mismatch::of(reflection),
        None => {
            let magnitude = (inputs.reflection_magnitude)
                .or(inputs.vswr.map(magnitude_at_vswr))
                .or(inputs.return_loss.map(magnitude_at_return_loss))
                .or(inputs.mismatch_loss.map(magnitude_at_mismatch_loss));
            Mismatch { magnitude: magnitude.needed()?, reflection: None }
        }
    };
    if mismatch.magnitude > 1.0 {
        return Err(refuse(Inputs::reflection, text::ERROR_REFLECTION_ABOVE_ONE));
    }
    Ok(mismatch)
}

fn read_generator(inputs: &Inputs) -> Result<Generator, Stop> {
    check_passive(Inputs::source_impedance, inputs.source_impedance)?;
    let reference = inputs.reference_impedance;
    let impedance = inputs.source_impedance.unwrap_or(reference.into());
    if impedance.re < LEAST_SOURCE_RESISTANCE {
        return Err(refuse(Inputs::source_impedance, text::ERROR_SOURCE_RESISTANCE));
    }
    Ok(match inputs.available_power {
        Some(available_power) => Generator { impedance, available_power, reference },
        None => Generator::with_voltage(impedance, inputs.source_voltage.needed()?, reference),
    })
}

/// The step from whichever measure was given to the reflection.
fn work_from_given(inputs: &Inputs, report: &mut Report, mismatch: &Mismatch) {
    let magnitude = NUMBER.of(mismatch.magnitude);
    if let Some(vswr) = inputs.vswr {
        let formula = r"|\Gamma| = \frac{`\mathrm{VSWR}` - 1}{`\mathrm{VSWR}` + 1}";
        report.work(text::STEP_REFLECTION, formula, &[NUMBER.of(vswr)], magnitude);
    } else if let Some(loss) = inputs.return_loss {
        let formula = r"|\Gamma| = 10^{-`\mathrm{RL}`/20}";
        report.work(text::STEP_REFLECTION, formula, &[DECIBELS.of(loss)], magnitude);
    } else if let Some(loss) = inputs.mismatch_loss {
        let formula = r"|\Gamma| = \sqrt{1 - 10^{-`\mathrm{ML}`/10}}";
        report.work(text::STEP_REFLECTION, formula, &[DECIBELS.of(loss)], magnitude);
    } else if let Some((load, reflection)) = inputs.load.zip(mismatch.reflection) {
        work_reflection(report, load, inputs.reference_impedance.into(), reflection);
    }
}

fn mismatch_values(report: &mut Report, mismatch: &Mismatch, reference: f64) {
    let magnitude = mismatch.magnitude;
    report.group(text::GROUP_MISMATCH);
    report.value(text::VALUE_REFLECTION_MAGNITUDE, NUMBER.of(magnitude)).headline();
    report_mismatch(report, magnitude);
    report.value(text::VALUE_REFLECTED_SHARE, FRACTION.of(reflected_share(magnitude))).headline();
    report.list(text::VALUE_RESISTIVE_LOADS, IMPEDANCE, &mismatch.resistive_loads(reference));
}

fn report_generator(report: &mut Report, generator: &Generator) {
    let available = POWER.of(generator.available_power);
    let voltage = VOLTAGE.of(generator.voltage());
    report.group(text::GROUP_SOURCE);
    report.value(text::VALUE_AVAILABLE_POWER, available);
    report.value(text::VALUE_SOURCE_VOLTAGE, voltage);
    let given = [voltage, IMPEDANCE.of(generator.impedance.re)];
    report.work(text::STEP_AVAILABLE, r"P_a = \frac{`|V_g|`^2}{8 \cdot `R_g`}", &given, available);
}

fn report_delivery(report: &mut Report, generator: &Generator, load: &Mismatch) {
    if generator.needs_phase_of(load) {
        let range = generator.delivered_range(load.magnitude);
        report.list(text::VALUE_DELIVERED_RANGE, POWER, &range).headline();
        report.warn(text::WARNING_UNKNOWN_PHASE);
        return;
    }
    let delivered = POWER.of(generator.delivered_power(load));
    report.value(text::VALUE_DELIVERED_POWER, delivered).headline();
    report.value(text::VALUE_DELIVERY_LOSS, DECIBELS.of(generator.delivery_loss(load)));
    let formula = concat!(
        r"P_L = `P_a` \cdot \frac{(1 - |`\Gamma_g`|^2)(1 - |`\Gamma`|^2)}",
        r"{|1 - `\Gamma_g` \cdot `\Gamma`|^2}",
    );
    let given = [
        POWER.of(generator.available_power),
        REFLECTION.of(generator.reflection()),
        REFLECTION.of(load.assumed_reflection()),
    ];
    report.work(text::STEP_DELIVERED, formula, &given, delivered);
}

fn smith_chart(
    inputs: &Inputs,
    job: &Job,
    mismatch: &Mismatch,
    load: Option<Complex64>,
    generator: &Generator,
) -> Drawing {
    let reference = inputs.reference_impedance;
    let reflection = mismatch.assumed_reflection();
    let disc = Series { ink: Ink::Blue, ..vswr_circle(job, mismatch.magnitude) };
    let radius = Series::plain(Ink::Orange, Stroke::Thick, &[[0.0; 2], xy(reflection)]);
    let mut chart =
        Chart::without_axes().with(disc.stroke(Stroke::Filled)).with(radius.named("Γ".into()));
    let point =
        |at, ohms: Complex64| Mark::Point { at: xy(at), label: job.show(IMPEDANCE.of(ohms)) };
    if let Some(load) = load {
        chart.marks.push(point(reflection, load));
    } else {
        let [low, high] = mismatch.resistive_loads(reference);
        chart.marks.push(point((-mismatch.magnitude).into(), low.into()));
        chart.marks.push(point(mismatch.magnitude.into(), high.into()));
    }
    if inputs.source_impedance.is_some() {
        let at = xy(generator.conjugate_match());
        chart.marks.push(Mark::Point { at, label: job.say(text::MARK_CONJUGATE) });
    }
    Drawing::new(impedance_chart(chart, Some(reference)))
        .handle(load_handle(job, reflection, reference))
}

/// Along the last wavelength of a lossless line.
fn envelope(job: &Job, reflection: Complex64) -> Plot {
    let point = |x: f64| [x, standing_wave(reflection, -x)];
    let level = |y: f64| Mark::Horizontal { y, label: job.show(NUMBER.of(y)) };
    let chart = Chart::new(
        Axis::new(job.say(text::AXIS_PLACE), "λ"),
        Axis::new("|V| / |V⁺|".into(), "").range(0.0, 2.2),
    )
    .with(Series::traced("|V|".into(), Ink::Blue, [-1.0, 0.0], 241, &point))
    .marked(level(1.0 + reflection_magnitude(reflection)))
    .marked(level(1.0 - reflection_magnitude(reflection)));
    Plot::Cartesian(chart)
}

fn accepted_power(job: &Job, vswr: f64) -> Drawing {
    let point = |vswr: f64| [vswr, 100.0 * accepted_share_at_vswr(vswr)];
    let most = if vswr > 10.0 { 100.0 } else { 10.0 };
    let chart = Chart::new(
        Axis::new(job.say(text::VALUE_VSWR), "").range(1.0, most),
        Axis::new(job.say(text::AXIS_ACCEPTED), "%").range(0.0, 104.0),
    )
    .with(Series::traced(job.say(text::AXIS_ACCEPTED), Ink::Blue, [1.0, most], 361, &point));
    let drag = Drag::along_x(Target::new(Inputs::vswr, NUMBER.of(1.0)).within(1.0, most));
    let handle = Handle::new(job.say(text::VALUE_VSWR), point(vswr), Ink::Orange, drag);
    Drawing::new(Plot::Cartesian(chart)).handle(handle.following_clicks())
}
