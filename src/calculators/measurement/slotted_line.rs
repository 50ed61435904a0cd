//! A load from its standing wave: the VSWR, and how far a minimum lies from a short circuit's.

use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{impedance_chart, ohms_input, vswr_circle, xy};
use crate::calculators::systems::common::curve;
use crate::figure::*;
use crate::math::{cis_turns, decibels, linspace};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::impedance_of;
use crate::units::*;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "slotted-line",
    topic: crate::texts::slotted_line::TOPIC_MEASUREMENT,
    texts: crate::texts::slotted_line::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::slotted_line::PRESET_INDUCTIVE,
            inputs: &[("vswr", "2.5"), ("minimum_shift", "14.8 mm"), ("guide_wavelength", "40 mm")],
        },
        Preset {
            name: crate::texts::slotted_line::PRESET_CAPACITIVE,
            inputs: &[("vswr", "3"), ("minimum_shift", "50 mm"), ("frequency", "750 MHz")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    vec![
        Input::number("vswr", NUMBER, "1", "10").default("2").within(1.0, 1e6),
        Input::number("minimum_shift", LENGTH, "-50 mm", "50 mm").default("5 mm").within(-1e4, 1e4),
        size_input("guide_wavelength", "10 mm", "1000 mm").default("40 mm"),
        frequency_input("100 MHz", "30 GHz", "").instead_of_old("guide_wavelength"),
        ohms_input("line_impedance").default("50 Ω"),
    ]
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = job
        .optional("frequency")
        .map_or_else(|| job.number("guide_wavelength"), |frequency| SPEED_OF_LIGHT / frequency);
    let [vswr, shift, line] =
        ["vswr", "minimum_shift", "line_impedance"].map(|key| job.number(key));
    let (size, turns) = ((vswr - 1.0) / (vswr + 1.0), (2.0 * shift / wavelength).rem_euclid(1.0));
    let reflection = -size * cis_turns(turns);
    let load = impedance_of(reflection, line.into());
    report.derived_old("guide_wavelength", wavelength);
    report.work_old(
        "size",
        r"|\Gamma| = \frac{`s` - 1}{`s` + 1}",
        &[NUMBER.of(vswr)],
        NUMBER.of(size),
    );
    let given = [NUMBER.of(size), LENGTH.of(shift), LENGTH.of(wavelength)];
    report.work_old(
        "reflection",
        r"\Gamma = -`|\Gamma|` \cdot e^{j 4\pi \cdot `\ell` / `\lambda_g`}",
        &given,
        REFLECTION.of(reflection),
    );
    report.work_old(
        "load",
        r"Z = `Z_0` \cdot \frac{1 + `\Gamma`}{1 - `\Gamma`}",
        &[IMPEDANCE.of(line), REFLECTION.of(reflection)],
        IMPEDANCE.of(load),
    );
    report.group_old("load");
    report.complex_old("load", IMPEDANCE.of(load)).headline();
    report.complex_old("reflection", REFLECTION.of(reflection)).headline();
    report.value_old("return_loss", DECIBELS.of(-decibels(size * size))).headline();
    report.complex_old("normalised_load", NUMBER.of(load / line));
    report.value_old("first_minimum", ELECTRICAL_SIZE.of(turns / 2.0));

    let path = Series::traced(job.say("series-to-load"), Ink::Orange, [0.0, turns], 91, &|own| {
        xy(-size * cis_turns(own))
    })
    .stroke(Stroke::Arrow);
    let chart = Chart::without_axes()
        .with(vswr_circle(job, size))
        .with(path)
        .marked(Mark::Point { at: [-size, 0.0], label: job.say("mark-minimum") })
        .marked(Mark::Point { at: xy(reflection), label: job.show(IMPEDANCE.of(load)) });
    report.figure_old("chart", impedance_chart(chart, Some(line)));
    let mut inputs = vec![
        ("load", IMPEDANCE.of(load).written()),
        ("line_impedance", IMPEDANCE.of(line).written()),
    ];
    inputs.extend(
        job.optional("frequency").map(|frequency| ("frequency", FREQUENCY.of(frequency).written())),
    );
    let action = report.action_old("match", inputs);
    (action.calculator, action.figure) = (Some("match"), Some("chart"));

    let places = linspace(0.0, 1.25 * wavelength, 251);
    let wave = |id: &str, ink, gamma: num_complex::Complex64| {
        curve(job.say(id), ink, &places, &|x| {
            (1.0 + gamma * cis_turns(-2.0 * x / wavelength)).norm()
        })
    };
    let ends = [0.5, 0.5 + turns / 2.0].map(|own| [own * wavelength, (1.0 - size) / 2.0]);
    let chart = Chart::new(
        job.axis_old("axis-from-load", LENGTH.of(wavelength)),
        Axis::new("|V|/|V⁺|".into(), "").range(0.0, 2.1),
    )
    .with(wave("series-short", Ink::Green, (-1.0).into()).stroke(Stroke::Dashed))
    .with(wave("group-load", Ink::Blue, reflection))
    .marked(Mark::Span {
        from: ends[0],
        to: ends[1],
        label: job.show(LENGTH.of(turns * wavelength / 2.0)),
    });
    report.figure_old("wave", Plot::Cartesian(chart.in_axis_units()));
    Ok(())
}
