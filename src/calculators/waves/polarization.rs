//! The polarization of a wave, and what an antenna of another polarization takes from it.

use super::polarization_figures as figures;
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, refuse_old, section,
};
use crate::math::{decibels, from_decibels};
use crate::physics::waves::PolarizationState;
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "polarization",
    topic: crate::texts::polarization::TOPIC_WAVES,
    texts: crate::texts::polarization::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::polarization::PRESET_ELLIPSE,
            inputs: &[("amplitude_y", "0.6"), ("phase", "-60°"), ("antenna", "rhcp")],
        },
        Preset {
            name: crate::texts::polarization::PRESET_CIRCULAR,
            inputs: &[("amplitude_y", "1"), ("phase", "-90°")],
        },
        Preset {
            name: crate::texts::polarization::PRESET_SATELLITE,
            inputs: &[
                ("form", "ellipse"),
                ("axial_ratio", "1 dB"),
                ("antenna", "ellipse"),
                ("antenna_tilt", "90°"),
            ],
        },
        Preset {
            name: crate::texts::polarization::PRESET_PARTIAL,
            inputs: &[("form", "stokes"), ("stokes_q", "0.3"), ("stokes_u", "0.4")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let amplitude =
        |key, default| Input::number(key, NUMBER, "0", "2").default(default).within(0.0, 1e30);
    let angle = |key, from, to, default| {
        Input::number(key, ANGLE, from, to).default(default).within(-720.0, 720.0)
    };
    let ellipse = |[ratio, tilt, sense]: [&'static str; 3], owner| {
        [
            Input::number(ratio, DECIBELS, "0 dB", "30 dB")
                .default("3 dB")
                .at_least(0.0)
                .or_infinite(),
            angle(tilt, "-90°", "90°", "0°"),
            Input::choice(sense, &["right", "left"]),
        ]
        .map(|input| input.when_old(owner, &["ellipse"]))
    };
    let stokes = |key, default| {
        Input::number(key, NUMBER, "-1", "1")
            .default(default)
            .within(-1.0, 1.0)
            .when_old("form", &["stokes"])
    };
    let mut wave = vec![
        Input::choice("form", &["components", "circular", "ellipse", "stokes"]),
        amplitude("amplitude_x", "1").when_old("form", &["components"]),
        amplitude("amplitude_y", "0.5").when_old("form", &["components"]),
        amplitude("amplitude_right", "1").when_old("form", &["circular"]),
        amplitude("amplitude_left", "0.2").when_old("form", &["circular"]),
        angle("phase", "-180°", "180°", "60°").when_old("form", &["components", "circular"]),
    ];
    wave.extend(ellipse(["axial_ratio", "tilt", "sense"], "form"));
    wave.extend([stokes("stokes_q", "0.5"), stokes("stokes_u", "0"), stokes("stokes_v", "0")]);
    let degree =
        Input::number("degree", FRACTION, "0 %", "100 %").default("100 %").within(0.0, 1.0);
    wave.push(degree.when_old("form", &["components", "circular", "ellipse"]).more());
    let mut antenna = vec![Input::choice("antenna", &["x", "y", "rhcp", "lhcp", "ellipse"])];
    antenna.extend(ellipse(["antenna_axial_ratio", "antenna_tilt", "antenna_sense"], "antenna"));
    [section("wave", wave), section("antenna", antenna)].concat()
}

fn read_ellipse(job: &Job, prefix: &str) -> PolarizationState {
    let side = if job.choice(&format!("{prefix}sense")) == "right" { 1.0 } else { -1.0 };
    let ratio = from_decibels(-job.number(&format!("{prefix}axial_ratio")) / 2.0);
    PolarizationState::from_ellipse(side * ratio, job.radians(&format!("{prefix}tilt")))
}

/// The state of the polarized part, and that part's share of the power.
fn read_wave(job: &Job) -> Result<(PolarizationState, f64), Stop> {
    let pair = |first: &str, second: &str| match job.number(first).hypot(job.number(second)) {
        0.0 => Err(refuse_old(first, "error-no-wave")),
        size => Ok((
            Complex64::from(job.number(first) / size),
            Complex64::from_polar(job.number(second) / size, job.radians("phase")),
        )),
    };
    let state = match job.choice("form") {
        "components" => pair("amplitude_x", "amplitude_y")
            .map(|(x, y)| PolarizationState::from_components(x, y))?,
        "circular" => {
            let (right, left) = pair("amplitude_right", "amplitude_left")?;
            PolarizationState::from_components(right + left, Complex64::I * (left - right))
        }
        "ellipse" => read_ellipse(job, ""),
        _ => {
            let stokes = ["stokes_q", "stokes_u", "stokes_v"].map(|key| job.number(key));
            return match stokes[0].hypot(stokes[1]).hypot(stokes[2]) {
                0.0 => Ok((PolarizationState::from_ellipse(0.0, 0.0), 0.0)),
                // Figures rounded to four places may add up to a little over one.
                degree if degree < 1.0001 => {
                    Ok((PolarizationState::from_stokes(stokes), degree.min(1.0)))
                }
                degree => Err(refuse_old(
                    "stokes_q",
                    message("error-stokes").with("degree", NUMBER.of(degree)),
                )),
            };
        }
    };
    Ok((state, job.number("degree")))
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (wave, degree) = read_wave(job)?;
    let antenna = match job.choice("antenna") {
        "x" => PolarizationState::from_ellipse(0.0, 0.0),
        "y" => PolarizationState::from_ellipse(0.0, FRAC_PI_2),
        "rhcp" => PolarizationState::from_ellipse(1.0, 0.0),
        "lhcp" => PolarizationState::from_ellipse(-1.0, 0.0),
        _ => read_ellipse(job, "antenna_"),
    };
    let [q, u, v] = wave.stokes.map(|part| degree * part);
    report.group_old("wave");
    if degree > 0.0 {
        describe(report, &wave);
    } else {
        report.choice_old("sense", "none").headline();
    }
    if degree < 1.0 {
        report.warn("warning-partial");
    }
    report.list_old("stokes", NUMBER, &[1.0, q, u, v]);
    report.values_old(&[
        ("degree", FRACTION.of(degree)),
        ("right_share", FRACTION.of((1.0 + v) / 2.0)),
        ("left_share", FRACTION.of((1.0 - v) / 2.0)),
        ("circular_discrimination", DECIBELS.of(decibels((1.0 + v.abs()) / (1.0 - v.abs())))),
    ]);

    let (taken, left) =
        (wave.efficiency(&antenna, degree), wave.efficiency(&antenna.orthogonal(), degree));
    // Turning the antenna about the ray moves its point round a parallel of the sphere.
    let turned = |by: f64| {
        let antenna = PolarizationState::from_ellipse(
            antenna.minor_over_major(),
            wave.tilt().unwrap_or(0.0) + by,
        );
        DECIBELS.of(-decibels(wave.efficiency(&antenna, degree)))
    };
    let loss = DECIBELS.of(-decibels(taken));
    report.group_old("antenna");
    report.value_old("polarization_efficiency", FRACTION.of(taken)).headline();
    report.value_old("polarization_loss", loss).headline();
    report.values_old(&[
        ("cross_polar_discrimination", DECIBELS.of(decibels(taken / left))),
        ("least_loss", turned(0.0)),
        ("greatest_loss", turned(FRAC_PI_2)),
    ]);
    let given =
        [q, antenna.stokes[0], u, antenna.stokes[1], v, antenna.stokes[2]].map(|x| NUMBER.of(x));
    let formula = r"p = \frac{1 + `Q` \cdot `Q_a` + `U` \cdot `U_a` + `V` \cdot `V_a`}{2}";
    report.work_old("efficiency", formula, &given, NUMBER.of(taken));
    report.work_old("loss", r"L = -10\log_{10}`p`", &[NUMBER.of(taken)], loss);
    figures::report(job, report, &wave, degree, &antenna);
    Ok(())
}

/// The ellipse of the polarized part.
fn describe(report: &mut Report, wave: &PolarizationState) {
    let (ratio, [x, y], [q, u, v]) = (wave.minor_over_major(), wave.components(), wave.stokes);
    let (axial_ratio, tilt) =
        (DECIBELS.of(-2.0 * decibels(ratio.abs())), degrees(wave.tilt().unwrap_or(f64::NAN)));
    let (ellipticity, phase) = (degrees(ratio.atan()), degrees(y.arg()));
    report.value_old("axial_ratio", axial_ratio).headline();
    report
        .choice_old(
            "sense",
            if ratio == 0.0 {
                "linear"
            } else if ratio > 0.0 {
                "right"
            } else {
                "left"
            },
        )
        .headline();
    report.value_old("tilt", tilt).headline();
    report
        .values_old(&[("axis_ratio", NUMBER.of(1.0 / ratio.abs())), ("ellipticity", ellipticity)]);
    for (key, phasor) in [
        ("component_x", x),
        ("component_y", y),
        ("component_right", (x + Complex64::I * y) / 2f64.sqrt()),
        ("component_left", (x - Complex64::I * y) / 2f64.sqrt()),
    ] {
        report.complex_old(key, REFLECTION.of(phasor));
    }
    let given = [NUMBER.of(x.norm()), NUMBER.of(y.norm()), phase];
    report.work_old("q", r"q = `E_x`^2 - `E_y`^2", &given[..2], NUMBER.of(q));
    report.work_old("u", r"u = 2 \cdot `E_x` \cdot `E_y`\cos `\delta`", &given, NUMBER.of(u));
    report.work_old("v", r"v = -2 \cdot `E_x` \cdot `E_y`\sin `\delta`", &given, NUMBER.of(v));
    report.work_old(
        "tilt",
        r"\tau = \tfrac12\operatorname{atan2}(`u`;\,`q`)",
        &[NUMBER.of(u), NUMBER.of(q)],
        tilt,
    );
    report.work_old(
        "ellipticity",
        r"\varepsilon = \tfrac12\arcsin `v`",
        &[NUMBER.of(v)],
        ellipticity,
    );
    report.work_old(
        "axial-ratio",
        r"\mathrm{AR} = 20\log_{10}|\cot `\varepsilon`|",
        &[ellipticity],
        axial_ratio,
    );
}
