//! Printed lines: microstrip, stripline and coplanar line.

use super::reflection::ohms_input;
use super::{loss_figure, substrates};
use crate::calculators::frame::*;
use crate::figure::{Axis, Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::physics::constants::{SPEED_OF_LIGHT, surface_resistance, wavelength};
use crate::physics::lines::{Board, Strip, StripKind};
use crate::texts::message;
use crate::units::*;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "microstrip",
    topic: crate::texts::microstrip::TOPIC_LINES,
    texts: crate::texts::microstrip::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::microstrip::PRESET_FR4,
            inputs: &[
                ("target_impedance", "50 Ω"),
                ("substrate", "fr4"),
                ("thickness", "35 µm"),
                ("conductivity", "58 MS/m"),
            ],
        },
        Preset {
            name: crate::texts::microstrip::PRESET_ALUMINA,
            inputs: &[
                ("frequency", "18 GHz"),
                ("width", "0.6 mm"),
                ("height", "25 mil"),
                ("substrate", "alumina"),
                ("thickness", "5 µm"),
                ("conductivity", "41 MS/m"),
            ],
        },
        Preset {
            name: crate::texts::microstrip::PRESET_STRIPLINE,
            inputs: &[
                ("kind", "stripline"),
                ("target_impedance", "50 Ω"),
                ("substrate", "duroid-5880"),
                ("thickness", "17 µm"),
                ("conductivity", "58 MS/m"),
            ],
        },
        Preset {
            name: crate::texts::microstrip::PRESET_COPLANAR,
            inputs: &[
                ("kind", "grounded-coplanar"),
                ("target_impedance", "50 Ω"),
                ("substrate", "ro4350b"),
                ("height", "30 mil"),
                ("thickness", "35 µm"),
                ("conductivity", "58 MS/m"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let line = vec![
        frequency_input("100 MHz", "40 GHz", "2.4 GHz"),
        Input::choice("kind", &["microstrip", "stripline", "coplanar", "grounded-coplanar"]),
        size_input("width", "0.05 mm", "20 mm").designed().default("3 mm"),
        ohms_input("target_impedance").instead_of_old("width"),
        size_input("gap", "0.05 mm", "3 mm")
            .default("0.25 mm")
            .when_old("kind", &["coplanar", "grounded-coplanar"]),
        Input::number("electrical_length", ANGLE, "0°", "360°")
            .default("90°")
            .within(0.0, 1e9)
            .more(),
        Input::number("length", LENGTH, "0 mm", "200 mm")
            .designed()
            .within(0.0, 1e6)
            .instead_of_old("electrical_length")
            .more(),
    ];
    let mut board = vec![size_input("height", "0.1 mm", "5 mm").default("1.6 mm")];
    board.extend(substrates::inputs("4.4"));
    let thin = |key, to| Input::number(key, LENGTH, "0 µm", to).default("0 µm").within(0.0, 1.0);
    board.extend([
        thin("thickness", "100 µm"),
        conductivity_input(),
        thin("roughness", "5 µm").along_with_old("conductivity").more(),
    ]);
    [line, section("materials", board)].concat()
}

fn read_board(job: &Job) -> Result<Board, Stop> {
    let substrate = substrates::read(job);
    let board = Board {
        kind: match job.choice("kind") {
            "microstrip" => StripKind::Microstrip,
            "stripline" => StripKind::Stripline,
            other => StripKind::Coplanar { gap: job.number("gap"), grounded: other != "coplanar" },
        },
        height: job.number("height"),
        thickness: job.number("thickness"),
        permittivity: substrate.permittivity,
        loss_tangent: substrate.loss_tangent,
        conductivity: job.optional("conductivity").unwrap_or(f64::INFINITY),
        roughness: job.optional("roughness").unwrap_or(0.0),
    };
    if board.thickness >= board.height {
        Err(refuse_old(
            "thickness",
            message("error-must-be-below").with("limit", LENGTH.of(board.height)),
        ))
    } else if board.thickness < 1e-12
        && board.conductivity.is_finite()
        && board.kind != StripKind::Microstrip
    {
        Err(refuse_old("thickness", "error-needs-thickness"))
    } else if job.optional("gap").is_some_and(|gap| gap > 100.0 * board.height) {
        Err(refuse_old(
            "gap",
            message("error-must-be-at-most").with("limit", LENGTH.of(100.0 * board.height)),
        ))
    } else {
        Ok(board)
    }
}

fn read_width(job: &Job, board: &Board, frequency: f64) -> Result<f64, Stop> {
    let [narrow, wide] = board.width_range();
    let out_of = |key: &str, id: &str, [low, high]: [Amount; 2]| {
        refuse_old(key, message(id).with("low", low).with("high", high))
    };
    match job.optional("target_impedance") {
        Some(target) => board.width_for(target, frequency).ok_or_else(|| {
            let ends = [wide, narrow].map(|width| board.strip(width, frequency).impedance);
            match ends.iter().all(|end| end.is_finite()) {
                true => out_of(
                    "target_impedance",
                    "error-out-of-reach",
                    ends.map(|end| IMPEDANCE.of(end)),
                ),
                false => refuse_old("frequency", "error-beyond-fit"),
            }
        }),
        None => {
            Some(job.number("width")).filter(|width| (narrow..=wide).contains(width)).ok_or_else(
                || out_of("width", "error-width", [narrow, wide].map(|end| LENGTH.of(end))),
            )
        }
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (board, frequency) = (read_board(job)?, job.number("frequency"));
    let width = read_width(job, &board, frequency)?;
    let strip = board.strip(width, frequency);
    if !(strip.impedance > 0.0 && strip.impedance.is_finite()) {
        return Err(refuse_old("frequency", "error-beyond-fit"));
    }
    let guided = wavelength(frequency) / strip.effective_permittivity.sqrt();
    let length =
        job.optional("length").unwrap_or_else(|| guided * job.number("electrical_length") / 360.0);
    let [metal, dielectric] =
        [strip.conductor_loss, strip.dielectric_loss].map(|loss| DECIBELS_PER_NEPER * loss);
    let (limit, factor) = (board.higher_mode_cutoff(width), guided / wavelength(frequency));
    report.derived_old("target_impedance", strip.impedance);
    report.group_old("line");
    report.value_old("line_impedance", IMPEDANCE.of(strip.impedance)).headline();
    report.value_old("width", LENGTH.of(width)).headline();
    report.value_old("effective_permittivity", NUMBER.of(strip.effective_permittivity)).headline();
    report.value_old("line_wavelength", LENGTH.of(guided)).headline();
    report.values_old(&[
        ("velocity_factor", NUMBER.of(factor)),
        ("length", LENGTH.of(length)),
        ("electrical_length", ANGLE.of(360.0 * length / guided)),
        ("delay", TIME.of(length / (guided * frequency))),
        ("static_impedance", IMPEDANCE.of(strip.static_impedance)),
        ("static_permittivity", NUMBER.of(strip.static_permittivity)),
        ("highest_frequency", FREQUENCY.of(limit)),
    ]);
    report.group_old("loss");
    report.value_old("attenuation", ATTENUATION.of(metal + dielectric)).headline();
    report.values_old(&[
        ("conductor_loss", ATTENUATION.of(metal)),
        ("dielectric_loss", ATTENUATION.of(dielectric)),
        ("matched_loss", DECIBELS.of((metal + dielectric) * length)),
    ]);
    if board.kind == StripKind::Microstrip {
        let shares = board
            .radiated_shares(&strip, frequency)
            .map(|share| FRACTION.of(if share < 0.5 { share } else { f64::NAN }));
        report.values_old(&[("radiated_share", shares[0]), ("open_end_share", shares[1])]);
    }
    warn(report, &board, width, frequency, limit);
    working(job, report, &board, width, &strip, length);
    report.figure_old("section", Plot::Diagram(cross_section(job, &board, width)));
    curves(job, report, &board, width, frequency);
    let inputs = vec![
        ("frequency", FREQUENCY.of(frequency).written()),
        ("line_impedance", IMPEDANCE.of(strip.impedance).written()),
        ("velocity_factor", NUMBER.of(factor).written()),
        ("attenuation", ATTENUATION.of(metal + dielectric).written()),
        ("length", LENGTH.of(length).written()),
    ];
    report.action_old("use-line", inputs).calculator = Some("line");
    Ok(())
}

fn warn(report: &mut Report, board: &Board, width: f64, frequency: f64, limit: f64) {
    let (ratio, skin_depth) = (
        width / board.height,
        1.0 / (board.conductivity * surface_resistance(frequency, board.conductivity)),
    );
    let beyond_fit = match board.kind {
        StripKind::Microstrip => {
            ratio < 0.1 || board.permittivity > 20.0 || board.height > 0.13 * wavelength(frequency)
        }
        StripKind::Stripline => width > 10.0 * (board.height - board.thickness),
        StripKind::Coplanar { gap, grounded } => {
            board.thickness > 0.2 * gap.min(width) || (grounded && gap > board.height)
        }
    };
    for (applies, warning) in [
        (frequency > limit, message("warning-higher-mode").with("cutoff", FREQUENCY.of(limit))),
        (beyond_fit, message("warning-beyond-fit")),
        (
            board.thickness < 3.0 * skin_depth,
            message("warning-thin-metal").with("depth", LENGTH.of(skin_depth)),
        ),
    ] {
        if applies {
            report.warn(warning);
        }
    }
}

fn working(job: &Job, report: &mut Report, board: &Board, width: f64, strip: &Strip, length: f64) {
    let (frequency, er) = (job.number("frequency"), board.permittivity);
    let (relative, effective) = (NUMBER.of(er), NUMBER.of(strip.effective_permittivity));
    if board.kind == StripKind::Microstrip {
        let estimate =
            (er + 1.0) / 2.0 + (er - 1.0) / (2.0 * (1.0 + 12.0 * board.height / width).sqrt());
        let formula = r"\varepsilon_e = \frac{`\varepsilon_r` + 1}{2} + \frac{`\varepsilon_r` - 1}{2\sqrt{1 + 12 \cdot `h`/`w`}}";
        report.work_old(
            "estimate",
            formula,
            &[relative, LENGTH.of(board.height), LENGTH.of(width)],
            NUMBER.of(estimate),
        );
    }
    let model = job.say(format!("note-{}", job.choice("kind").trim_start_matches("grounded-")));
    report.work_old("permittivity", r"\varepsilon_e(f)", &[], effective).note(model);
    let in_air = IMPEDANCE.of(strip.static_impedance * strip.static_permittivity.sqrt());
    let given = [in_air, NUMBER.of(strip.static_permittivity)];
    report.work_old(
        "static",
        r"Z_0(0) = \frac{`Z_\text{air}`}{\sqrt{`\varepsilon_e(0)`}}",
        &given,
        IMPEDANCE.of(strip.static_impedance),
    );
    let guided = wavelength(frequency) / strip.effective_permittivity.sqrt();
    let given = [SPEED.of(SPEED_OF_LIGHT), FREQUENCY.of(frequency), effective];
    report.work_old(
        "line-wavelength",
        r"\lambda_g = \frac{`c`}{`f`\sqrt{`\varepsilon_e`}}",
        &given,
        LENGTH.of(guided),
    );
    let given = [ANGLE.of(360.0 * length / guided), LENGTH.of(guided)];
    report.work_old(
        "length",
        r"\ell = \frac{`\theta`}{360^\circ} \cdot `\lambda_g`",
        &given,
        LENGTH.of(length),
    );
}

fn cross_section(job: &Job, board: &Board, width: f64) -> Chart {
    let (h, edge, gap) = (board.height, width / 2.0, job.optional("gap"));
    let half = (edge + gap.unwrap_or(0.0)) * 1.5 + h;
    // Thin metal is drawn thick enough to be seen.
    let (t, room) = (board.thickness.max((0.025 * half).min(0.2 * h)), 0.12 * half);
    let metal = |from: f64, to: f64, y: f64| {
        [Stroke::Filled, Stroke::Solid]
            .map(|stroke| Series::rectangle(Ink::Orange, stroke, [from, y], [to, y + t]))
    };
    let span = |symbol: &str, size: f64, from, to| Mark::Span {
        from,
        to,
        label: format!("{symbol} = {}", job.show(LENGTH.of(size))),
    };
    let mut chart =
        Chart::framed([-half - room, half + 5.0 * room], [-t - room, h + t + 3.0 * room])
            .with(Series::rectangle(Ink::Green, Stroke::Filled, [-half, 0.0], [half, h]))
            .marked(span("w", width, [-edge, h + t + room], [edge, h + t + room]))
            .marked(span("h", h, [half + room, 0.0], [half + room, h]))
            .marked(Mark::Text {
                at: [-0.6 * half, 0.3 * h],
                label: format!("εr = {}", job.show(NUMBER.of(board.permittivity))),
            });
    chart.series.extend(metal(
        -edge,
        edge,
        if board.kind == StripKind::Stripline { (h - t) / 2.0 } else { h },
    ));
    match board.kind {
        StripKind::Microstrip => {}
        StripKind::Stripline => chart.series.extend(metal(-half, half, h)),
        StripKind::Coplanar { gap, .. } => {
            chart.series.extend(
                [1.0, -1.0].into_iter().flat_map(|side| metal(side * (edge + gap), side * half, h)),
            );
            chart.marks.push(span("s", gap, [edge, h - room / 2.0], [edge + gap, h - room / 2.0]));
        }
    }
    if !matches!(board.kind, StripKind::Coplanar { grounded: false, .. }) {
        chart.series.extend(metal(-half, half, -t));
    }
    chart
}

fn curves(job: &Job, report: &mut Report, board: &Board, width: f64, frequency: f64) {
    let [narrow, wide] = [(0.05 * board.height).min(width), (10.0 * board.height).max(width)];
    let point = |width: f64| [width, board.strip(width, frequency).impedance];
    let chart = Chart::new(
        job.axis_old("input-width", LENGTH.of(board.height)).logarithmic(),
        Axis::new("Z₀".into(), "Ω"),
    )
    .with(Series::traced("Z₀".into(), Ink::Blue, [narrow.ln(), wide.ln()], 121, &|x| {
        point(x.exp())
    }));
    report.figure_old("impedance", Plot::Cartesian(chart.in_axis_units()));
    let drag = Drag::along_x(Target::new_old("width", LENGTH.of(width)).within(narrow, wide));
    report.handle_old(
        Handle::new(job.say("input-width"), point(width), Ink::Orange, drag).following_clicks(),
    );
    if matches!(board.kind, StripKind::Microstrip | StripKind::Coplanar { grounded: false, .. }) {
        let (top, point) =
            (4.0 * frequency, |f: f64| [f, board.strip(width, f).effective_permittivity]);
        let chart = Chart::new(
            job.axis_old("input-frequency", FREQUENCY.of(top)),
            Axis::new(job.say("value-effective_permittivity"), ""),
        )
        .with(Series::traced("εe".into(), Ink::Blue, [0.0, top], 81, &point))
        .marked(Mark::Point {
            at: point(frequency),
            label: job.show(NUMBER.of(point(frequency)[1])),
        });
        report.figure_old("dispersion", Plot::Cartesian(chart.in_axis_units()));
    }
    loss_figure::report(job, report, [frequency / 30.0, 3.0 * frequency], &|f| {
        let strip = board.strip(width, f);
        [strip.conductor_loss, strip.dielectric_loss].map(|loss| DECIBELS_PER_NEPER * loss)
    });
}
