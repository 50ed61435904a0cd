//! From any one measure of a mismatch to the others, and the power that a generator delivers.

use super::reflection::*;
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, refuse_old, section,
};
use crate::figure::{Axis, Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::math::{cis_turns, decibels, from_decibels};
use crate::physics::lines::{Terminals, impedance_of, reflection_of};
use crate::units::*;
use num_complex::Complex64;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "mismatch",
    topic: crate::texts::mismatch::TOPIC_LINES,
    texts: crate::texts::mismatch::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::mismatch::PRESET_DIPOLE,
            inputs: &[("load", "73+42.5j Ω")],
        },
        Preset {
            name: crate::texts::mismatch::PRESET_TEN_DECIBELS,
            inputs: &[("return_loss", "10 dB")],
        },
        Preset {
            name: crate::texts::mismatch::PRESET_CONJUGATE,
            inputs: &[("load", "25+30j Ω"), ("source_impedance", "25-30j Ω")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let level = |key, to| {
        Input::number(key, DECIBELS, "0 dB", to).at_least(0.0).or_infinite().instead_of_old("vswr")
    };
    let measure = vec![
        Input::number("vswr", NUMBER, "1", "10").default("2").at_least(1.0).or_infinite(),
        Input::number("reflection_magnitude", NUMBER, "0", "1")
            .within(0.0, 1.0)
            .instead_of_old("vswr"),
        Input::complex("reflection", REFLECTION).instead_of_old("vswr"),
        level("return_loss", "40 dB"),
        level("mismatch_loss", "6 dB"),
        load_input().instead_of_old("vswr"),
        ohms_input("reference_impedance").default("50 Ω"),
    ];
    let source = [
        Input::number("available_power", POWER, "1 mW", "1000 W")
            .default("1 W")
            .within(1e-30, 1e30),
        Input::number("source_voltage", VOLTAGE, "1 mV", "100 V")
            .within(1e-15, 1e15)
            .instead_of_old("available_power"),
        Input::complex("source_impedance", IMPEDANCE),
    ];
    [measure, section("source", source)].concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let reference = job.number("reference_impedance");
    let load = passive(job, "load")?;
    let reflection =
        job.complex("reflection").or(load.map(|load| reflection_of(load, reference.into())));
    let given = |key: &str, size: fn(f64) -> f64| job.optional(key).map(size);
    let size = (reflection.map(magnitude))
        .or(given("vswr", |vswr| 1.0 - 2.0 / (vswr + 1.0)))
        .or(given("return_loss", |loss| from_decibels(-loss / 2.0)))
        .or(given("mismatch_loss", |loss| (1.0 - from_decibels(-loss)).sqrt()))
        .unwrap_or_else(|| job.number("reflection_magnitude"));
    if size > 1.0 {
        return Err(refuse_old("reflection", "error-reflection-above-one"));
    }
    let formulas = [
        ("vswr", NUMBER, r"|\Gamma| = \frac{`\mathrm{VSWR}` - 1}{`\mathrm{VSWR}` + 1}"),
        ("return_loss", DECIBELS, r"|\Gamma| = 10^{-`\mathrm{RL}`/20}"),
        ("mismatch_loss", DECIBELS, r"|\Gamma| = \sqrt{1 - 10^{-`\mathrm{ML}`/10}}"),
    ];
    for (key, quantity, formula) in formulas {
        if let Some(x) = job.optional(key) {
            report.work_old("reflection", formula, &[quantity.of(x)], NUMBER.of(size));
        }
    }
    if let Some((load, reflection)) = load.zip(reflection) {
        work_reflection(report, load, reference.into(), reflection);
    }
    report.group_old("mismatch");
    report.value_old("reflection_magnitude", NUMBER.of(size)).headline();
    report_mismatch(report, size);
    report.value_old("reflected_share", FRACTION.of(size * size)).headline();
    let resistances = [-size, size].map(|gamma| impedance_of(gamma.into(), reference.into()).re);
    report.list_old("resistive_loads", IMPEDANCE, &resistances);
    let at = reflection.unwrap_or(size.into());
    let mut chart = Chart::without_axes()
        .with(Series { ink: Ink::Blue, ..vswr_circle(job, size) }.stroke(Stroke::Filled))
        .with(Series::plain(Ink::Orange, Stroke::Thick, &[[0.0; 2], xy(at)]).named("Γ".into()));
    if let Some(reflection) = reflection {
        let load = load.unwrap_or(impedance_of(reflection, reference.into()));
        report.complex_old("reflection", REFLECTION.of(reflection));
        report.complex_old("load", IMPEDANCE.of(load));
        report
            .complex_old("load_admittance", ADMITTANCE.of(Terminals::of(load).dual().impedance()));
        chart.marks.push(Mark::Point { at: xy(reflection), label: job.show(IMPEDANCE.of(load)) });
    } else {
        let sides = [-size, size].into_iter().zip(resistances);
        chart.marks.extend(
            sides
                .map(|(x, ohms)| Mark::Point { at: [x, 0.0], label: job.show(IMPEDANCE.of(ohms)) }),
        );
    }
    let best = generator(job, report, reference, size, reflection)?;
    if job.complex("source_impedance").is_some() {
        chart.marks.push(Mark::Point { at: xy(best), label: job.say("mark-conjugate") });
    }
    report.figure_old("chart", impedance_chart(chart, Some(reference)));
    load_handle_old(job, report, at, reference);
    report.figure_old("standing-wave", Plot::Cartesian(standing_wave(job, at)));

    let share = |vswr: f64| 400.0 * vswr / (vswr + 1.0).powi(2);
    let vswr = crate::physics::lines::vswr(size);
    let most = if vswr > 10.0 { 100.0 } else { 10.0 };
    let axes = Chart::new(
        Axis::new(job.say("value-vswr"), "").range(1.0, most),
        Axis::new(job.say("axis-accepted"), "%").range(0.0, 104.0),
    );
    let curve =
        Series::traced(job.say("axis-accepted"), Ink::Blue, [1.0, most], 361, &|x| [x, share(x)]);
    report.figure_old("accepted", Plot::Cartesian(axes.with(curve)));
    let drag = Drag::along_x(Target::new_old("vswr", NUMBER.of(1.0)).within(1.0, most));
    report.handle_old(
        Handle::new(job.say("value-vswr"), [vswr, share(vswr)], Ink::Orange, drag)
            .following_clicks(),
    );
    Ok(())
}

/// The voltage over that of the incident wave, along the last wavelength of a lossless line.
fn standing_wave(job: &Job, reflection: Complex64) -> Chart {
    let voltage = |x: f64| [x, (1.0 + reflection * cis_turns(2.0 * x)).norm()];
    let level = |y: f64| Mark::Horizontal { y, label: job.show(NUMBER.of(y)) };
    Chart::new(
        Axis::new(job.say("axis-place"), "λ"),
        Axis::new("|V| / |V⁺|".into(), "").range(0.0, 2.2),
    )
    .with(Series::traced("|V|".into(), Ink::Blue, [-1.0, 0.0], 241, &voltage))
    .marked(level(1.0 + magnitude(reflection)))
    .marked(level(1.0 - magnitude(reflection)))
}

/// Gives the reflection of the load that would take the most power.
fn generator(
    job: &Job,
    report: &mut Report,
    reference: f64,
    size: f64,
    reflection: Option<Complex64>,
) -> Result<Complex64, Stop> {
    let source = passive(job, "source_impedance")?.unwrap_or(reference.into());
    if source.re < 1e-12 {
        return Err(refuse_old("source_impedance", "error-source-resistance"));
    }
    let available = job
        .optional("available_power")
        .unwrap_or_else(|| job.number("source_voltage").powi(2) / (8.0 * source.re));
    let voltage = VOLTAGE.of((8.0 * source.re * available).sqrt());
    let own = reflection_of(source, reference.into());
    let delivered = |product: Complex64| {
        available * (1.0 - own.norm_sqr()) * (1.0 - size * size) / (1.0 - product).norm_sqr()
    };
    report.group_old("source");
    report.values_old(&[("available_power", POWER.of(available)), ("source_voltage", voltage)]);
    report.work_old(
        "available",
        r"P_a = \frac{`|V_g|`^2}{8 \cdot `R_g`}",
        &[voltage, IMPEDANCE.of(source.re)],
        POWER.of(available),
    );
    if reflection.is_none() && own.norm() > 0.0 && size > 0.0 {
        let extremes = [-1.0, 1.0].map(|side| delivered((side * size * own.norm()).into()));
        report.list_old("delivered_range", POWER, &extremes).headline();
        report.warn("warning-unknown-phase");
        return Ok(own.conj());
    }
    let reflection = reflection.unwrap_or(size.into());
    let power = delivered(own * reflection);
    report.value_old("delivered_power", POWER.of(power)).headline();
    report.value_old("delivery_loss", DECIBELS.of(decibels(available / power)));
    let formula = r"P_L = `P_a` \cdot \frac{(1 - |`\Gamma_g`|^2)(1 - |`\Gamma`|^2)}{|1 - `\Gamma_g` \cdot `\Gamma`|^2}";
    report.work_old(
        "delivered",
        formula,
        &[POWER.of(available), REFLECTION.of(own), REFLECTION.of(reflection)],
        POWER.of(power),
    );
    Ok(own.conj())
}
