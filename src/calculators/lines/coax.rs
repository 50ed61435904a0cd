//! Coaxial and two-wire lines.

use super::reflection::ohms_input;
use crate::calculators::frame::*;
use crate::figure::{Axis, Chart, GAP, Ink, Mark, Plot, Series, Stroke};
use crate::math::linspace;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, surface_resistance};
use crate::physics::lines::{Cable, Shape};
use crate::physics::waves::Medium;
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "coax",
    topic: crate::texts::coax::TOPIC_LINES,
    texts: crate::texts::coax::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::coax::PRESET_SEMI_RIGID,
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
            name: crate::texts::coax::PRESET_TELEVISION,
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
            name: crate::texts::coax::PRESET_SQUARE,
            inputs: &[
                ("shape", "square"),
                ("frequency", "432 MHz"),
                ("target_impedance", "35.36 Ω"),
                ("outer_diameter", "21 mm"),
                ("conductivity", "37 MS/m"),
            ],
        },
        Preset {
            name: crate::texts::coax::PRESET_LADDER,
            inputs: &[
                ("shape", "two-wire"),
                ("frequency", "14 MHz"),
                ("inner_diameter", "1.6 mm"),
                ("spacing", "34 mm"),
                ("conductivity", "58 MS/m"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let geometry = vec![
        frequency_input("1 MHz", "40 GHz", "1 GHz"),
        Input::choice("shape", &["round", "square", "two-wire"]),
        size_input("inner_diameter", "0.1 mm", "10 mm").designed().default("1.3 mm"),
        ohms_input("target_impedance").instead_of_old("inner_diameter"),
        size_input("outer_diameter", "1 mm", "40 mm")
            .default("3 mm")
            .when_old("shape", &["round", "square"]),
        size_input("spacing", "2 mm", "200 mm").default("8 mm").when_old("shape", &["two-wire"]),
    ];
    [
        geometry,
        section("materials", [permittivity_input("1"), loss_tangent_input(), conductivity_input()]),
    ]
    .concat()
}

fn read_cable(job: &Job) -> Result<Cable, Stop> {
    let mut cable = Cable {
        shape: match job.choice("shape") {
            "round" => Shape::Round,
            "square" => Shape::Square,
            _ => Shape::TwoWire,
        },
        inner: 0.0,
        outer: job.optional("spacing").unwrap_or_else(|| job.number("outer_diameter")),
        filling: Medium::dielectric(job.number("permittivity"), job.number("loss_tangent")),
        conductivity: job.optional("conductivity").unwrap_or(f64::INFINITY),
    };
    let target = job.optional("target_impedance");
    cable.inner =
        target.map_or_else(|| job.number("inner_diameter"), |target| cable.inner_for(target));
    match target {
        _ if (1e-9..cable.outer).contains(&cable.inner) => Ok(cable),
        Some(_) => Err(refuse_old("target_impedance", "error-no-such-wire")),
        None => Err(refuse_old(
            "inner_diameter",
            message("error-touching").with("limit", LENGTH.of(cable.outer)),
        )),
    }
}

/// In dB/m, of the metal and of the filling, by the low-loss formulas.
fn losses(cable: &Cable, frequency: f64) -> [f64; 2] {
    let ([series, shunt], impedance) =
        (cable.constants(frequency), cable.line(frequency).impedance);
    // α = (R + G|Z₀|²)/(2·Re Z₀) holds at any loss, so the two parts add up exactly.
    [series.re, shunt.re * impedance.norm_sqr()]
        .map(|part| DECIBELS_PER_NEPER * part / (2.0 * impedance.re))
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (cable, frequency) = (read_cable(job)?, job.number("frequency"));
    let (line, [series, shunt], [metal, filling]) =
        (cable.line(frequency), cable.constants(frequency), losses(&cable, frequency));
    let (omega, cutoff) = (TAU * frequency, cable.higher_mode_cutoff().unwrap_or(f64::NAN));
    let (factor, loss) =
        (omega / (line.propagation.im * SPEED_OF_LIGHT), DECIBELS_PER_NEPER * line.propagation.re);
    report.derived_old("target_impedance", cable.lossless_impedance());
    report.group_old("line");
    let impedance = report.value_old("line_impedance", IMPEDANCE.of(line.impedance.re)).headline();
    if loss > 0.0 {
        impedance.label = job.say("label-with-loss");
    }
    report.value_old("lossless_impedance", IMPEDANCE.of(cable.lossless_impedance()));
    report.value_old("inner_diameter", LENGTH.of(cable.inner)).headline =
        job.optional("target_impedance").is_some();
    report.value_old("attenuation", ATTENUATION.of(loss)).headline();
    report.value_old("velocity_factor", NUMBER.of(factor)).headline();
    report.value_old("cutoff_frequency", FREQUENCY.of(cutoff)).headline();
    report.complex_old("complex_impedance", IMPEDANCE.of(line.impedance));
    let skin_depth = 1.0 / (cable.conductivity * surface_resistance(frequency, cable.conductivity));
    report.values_old(&[
        ("line_wavelength", LENGTH.of(line.wavelength())),
        ("conductor_loss", ATTENUATION.of(metal)),
        ("dielectric_loss", ATTENUATION.of(filling)),
        ("skin_depth", LENGTH.of(skin_depth)),
    ]);
    report.group_old("constants");
    let [r, l] = [RESISTANCE_PER_METRE.of(series.re), INDUCTANCE_PER_METRE.of(series.im / omega)];
    let [g, c] = [CONDUCTIVITY.of(shunt.re), CAPACITANCE_PER_METRE.of(shunt.im / omega)];
    report.values_old(&[
        ("resistance", r),
        ("inductance", l),
        ("conductance", g),
        ("capacitance", c),
    ]);
    for (applies, warning) in [
        (frequency > cutoff, message("warning-higher-mode").with("cutoff", FREQUENCY.of(cutoff))),
        (
            cable.shape == Shape::Square && cable.outer < 1.4 * cable.inner,
            message("warning-tight-square"),
        ),
        (
            cable.shape == Shape::TwoWire && cable.outer > 0.05 * line.wavelength(),
            message("warning-radiates"),
        ),
        (skin_depth > 0.1 * cable.inner, message("warning-deep-skin")),
    ] {
        if applies {
            report.warn(warning);
        }
    }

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
    report.work_old("lossless", formula, &given, IMPEDANCE.of(cable.lossless_impedance()));
    if loss > 0.0 {
        let given = [RESISTANCE_PER_METRE.of(series), CONDUCTIVITY.of(shunt)];
        let step = report.work_old(
            "with-loss",
            r"Z_0 = \sqrt{\frac{`R + j\omega L`}{`G + j\omega C`}}",
            &given,
            IMPEDANCE.of(line.impedance),
        );
        step.note(job.say("note-with-loss"));
        let given = [r, IMPEDANCE.of(line.impedance.re), g];
        report.work_old(
            "loss",
            r"\alpha = 8.686\left(\frac{`R`}{2 \cdot `Z_0`} + \frac{`G` \cdot `Z_0`}{2}\right)",
            &given,
            ATTENUATION.of(loss),
        );
    }

    report.figure_old("section", Plot::Diagram(cross_section(job, &cable)));
    let ratio = cable.outer / cable.inner;
    let impedance =
        |ratio: f64| [ratio, Cable { inner: cable.outer / ratio, ..cable }.lossless_impedance()];
    let most = (1.5 * ratio).max(if cable.shape == Shape::TwoWire { 100.0 } else { 10.0 });
    let chart = Chart::new(
        Axis::new("D / d".into(), "").logarithmic(),
        Axis::new(job.say("value-lossless_impedance"), "Ω"),
    )
    .with(Series::traced("Z₀".into(), Ink::Blue, [0.01, most.ln()], 121, &|x| impedance(x.exp())))
    .marked(Mark::Point {
        at: impedance(ratio),
        label: job.show(IMPEDANCE.of(cable.lossless_impedance())),
    });
    report.figure_old("impedance", Plot::Cartesian(chart));
    super::loss_figure::report(job, report, [frequency / 300.0, 3.0 * frequency], &|f| {
        losses(&cable, f)
    });
    let inputs = vec![
        ("frequency", FREQUENCY.of(frequency).written()),
        ("line_impedance", IMPEDANCE.of(line.impedance.re).written()),
        ("velocity_factor", NUMBER.of(factor.min(1.0)).written()),
        ("attenuation", ATTENUATION.of(loss).written()),
    ];
    report.action_old("use-line", inputs).calculator = Some("line");
    Ok(())
}

/// In units of half the outer size, with lines of the electric field.
fn cross_section(job: &Job, cable: &Cable) -> Chart {
    let radius = cable.inner / cable.outer;
    let span = |symbol: &str, size: f64, from: [f64; 2], to: [f64; 2]| Mark::Span {
        from,
        to,
        label: format!("{symbol} = {}", job.show(LENGTH.of(size))),
    };
    let wire = |x: f64| {
        Series::circle(String::new(), Ink::Orange, [x, 0.0], radius).stroke(Stroke::Filled)
    };
    let mut lines = Vec::new();
    if cable.shape == Shape::TwoWire {
        // Bipolar coordinates: the field runs on circles through the two line charges.
        let (focus, reach) = ((1.0 - radius * radius).sqrt(), (1.0 / radius).acosh());
        for angle in linspace(0.35 * PI, 1.65 * PI, 9) {
            let point = |along: f64| focus * (Complex64::new(along, PI - angle) / 2.0).tanh();
            lines.extend(
                linspace(-reach, reach, 61)
                    .into_iter()
                    .map(|along| [point(along).re, point(along).im])
                    .chain([GAP]),
            );
        }
        let (edge, low) = (1.0 + radius, -radius.max(0.7) - 0.2);
        return Chart::framed([-edge - 0.4, edge + 0.4], [low - 0.3, 0.3 - low])
            .with(Series::plain(Ink::Blue, Stroke::Arrow, &lines))
            .with(wire(-1.0))
            .with(wire(1.0))
            .marked(span("D", cable.outer, [-1.0, low], [1.0, low]))
            .marked(span("d", cable.inner, [1.0 - radius, -low], [edge, -low]));
    }
    let square = cable.shape == Shape::Square;
    // The map of a disc onto a square, to the first terms of its series, bends the lines to meet the walls.
    let mapped = |w: Complex64| {
        if square {
            1.078_705 * w * (1.0 - w.powi(4) / 10.0 + w.powi(8) / 24.0 - w.powi(12) / 48.0)
        } else {
            w
        }
    };
    for step in 0..16 {
        let at =
            |reach: f64| mapped(Complex64::from_polar(reach, TAU * (f64::from(step) + 0.5) / 16.0));
        let points = linspace(0.0, 1.0, 201).into_iter().map(at).filter(|at| at.norm() >= radius);
        lines.extend(points.map(|at| [at.re, at.im]).chain([GAP]));
    }
    let shield = match square {
        true => Series::rectangle(Ink::Orange, Stroke::Thick, [-1.0; 2], [1.0; 2]),
        false => Series::circle(String::new(), Ink::Orange, [0.0; 2], 1.0).stroke(Stroke::Thick),
    };
    Chart::framed([-1.1, 1.1], [-1.35, 1.35])
        .with(Series::plain(Ink::Blue, Stroke::Arrow, &lines))
        .with(shield)
        .with(wire(0.0))
        .marked(span("D", cable.outer, [-1.0, -1.15], [1.0, -1.15]))
        .marked(span("d", cable.inner, [-radius, 1.15], [radius, 1.15]))
}
