//! The polarization of a wave, and what an antenna of another polarization takes from it.

use super::polarization_figures as figures;
use crate::calculators::frame::*;
use crate::math::{decibels, from_decibels};
use crate::physics::waves::{PartlyPolarized, PolarizationState};
use crate::texts::polarization as text;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

calculator! {
    id: "polarization",
    topic: text::TOPIC_WAVES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Form {
        Components = "components",
        Circular = "circular",
        Ellipse = "ellipse",
        Stokes = "stokes",
    }
    enum Receiver { X = "x", Y = "y", RightHand = "rhcp", LeftHand = "lhcp", Ellipse = "ellipse" }
    enum Sense { Right = "right", Left = "left", Linear = "linear", Unpolarized = "none" }
}

inputs! {
    struct Inputs {
        [text::SECTION_WAVE]
        form: Form = choice(),
        amplitude_x: Option<f64> = amplitude("1").when(Self::form, &[Form::Components]),
        amplitude_y: Option<f64> = amplitude("0.5").when(Self::form, &[Form::Components]),
        amplitude_right: Option<f64> = amplitude("1").when(Self::form, &[Form::Circular]),
        amplitude_left: Option<f64> = amplitude("0.2").when(Self::form, &[Form::Circular]),
        phase: Option<f64> = angle("-180°", "180°")
            .default("60°")
            .when(Self::form, &[Form::Components, Form::Circular]),
        ellipse: Option<WaveEllipse> = WaveEllipse::declare().when(Self::form, &[Form::Ellipse]),
        stokes: Option<Stokes> = Stokes::declare().when(Self::form, &[Form::Stokes]),
        degree: Option<f64> = number(FRACTION, "0 %", "100 %")
            .default("100 %")
            .within(0.0, 1.0)
            .when(Self::form, &[Form::Components, Form::Circular, Form::Ellipse])
            .more(),
        [text::SECTION_ANTENNA]
        antenna: Receiver = choice(),
        antenna_ellipse: Option<AntennaEllipse> =
            AntennaEllipse::declare().when(Self::antenna, &[Receiver::Ellipse]),
    }

    struct WaveEllipse {
        axial_ratio: f64 = axial_ratio(),
        tilt: f64 = angle("-90°", "90°").default("0°"),
        sense: Sense = choice_of(&[Sense::Right, Sense::Left]),
    }

    struct AntennaEllipse {
        antenna_axial_ratio: f64 = axial_ratio(),
        antenna_tilt: f64 = angle("-90°", "90°").default("0°"),
        antenna_sense: Sense = choice_of(&[Sense::Right, Sense::Left]),
    }

    struct Stokes {
        stokes_q: f64 = stokes_parameter("0.5"),
        stokes_u: f64 = stokes_parameter("0"),
        stokes_v: f64 = stokes_parameter("0"),
    }
}

fn amplitude(default: &'static str) -> Input {
    number(NUMBER, "0", "2").default(default).within(0.0, 1e30)
}

fn angle(from: &'static str, to: &'static str) -> Input {
    number(ANGLE, from, to).within(-720.0, 720.0)
}

fn axial_ratio() -> Input {
    number(DECIBELS, "0 dB", "30 dB").default("3 dB").at_least(0.0).or_infinite()
}

fn stokes_parameter(default: &'static str) -> Input {
    number(NUMBER, "-1", "1").default(default).within(-1.0, 1.0)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_ELLIPSE,
        inputs: &[("amplitude_y", "0.6"), ("phase", "-60°"), ("antenna", "rhcp")],
    },
    Preset {
        name: text::PRESET_CIRCULAR,
        inputs: &[("amplitude_y", "1"), ("phase", "-90°")],
    },
    Preset {
        name: text::PRESET_SATELLITE,
        inputs: &[
            ("form", "ellipse"),
            ("axial_ratio", "1 dB"),
            ("antenna", "ellipse"),
            ("antenna_tilt", "90°"),
        ],
    },
    Preset {
        name: text::PRESET_PARTIAL,
        inputs: &[("form", "stokes"), ("stokes_q", "0.3"), ("stokes_u", "0.4")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wave = read_wave(inputs)?;
    let antenna = read_antenna(inputs)?;
    let has_ellipse = wave.degree > 0.0;
    report.warn_if(wave.degree < 1.0, text::WARNING_PARTIAL);
    report.group(text::GROUP_WAVE);
    if has_ellipse {
        ellipse_values(report, &wave.state);
        ellipse_working(report, &wave.state);
    } else {
        report.choice(text::VALUE_SENSE, Sense::Unpolarized).headline();
    }
    power_values(report, &wave);
    antenna_values(report, &wave, &antenna);
    antenna_working(report, &wave, &antenna);
    if has_ellipse {
        report.figure(text::FIGURE_ELLIPSE, || figures::ellipse(job, &wave.state, &antenna));
    }
    report.figure(text::FIGURE_SPHERE, || figures::sphere(job, wave.stokes(), antenna.stokes));
    report.figure(text::FIGURE_PROBE, || figures::probe(job, &wave));
    Ok(())
}

fn read_wave(inputs: &Inputs) -> Result<PartlyPolarized, Stop> {
    let state = match inputs.form {
        Form::Components => {
            let amplitudes = [inputs.amplitude_x.needed()?, inputs.amplitude_y.needed()?];
            let [x, y] = phasors(Inputs::amplitude_x, amplitudes, inputs.phase.needed()?)?;
            PolarizationState::from_components(x, y)
        }
        Form::Circular => {
            let amplitudes = [inputs.amplitude_right.needed()?, inputs.amplitude_left.needed()?];
            let [right, left] =
                phasors(Inputs::amplitude_right, amplitudes, inputs.phase.needed()?)?;
            PolarizationState::from_circular_components(right, left)
        }
        Form::Ellipse => {
            let given = inputs.ellipse.as_ref().needed()?;
            ellipse(given.axial_ratio, given.tilt, given.sense)
        }
        Form::Stokes => {
            let given = inputs.stokes.as_ref().needed()?;
            let wave =
                PartlyPolarized::from_stokes([given.stokes_q, given.stokes_u, given.stokes_v]);
            return wave.map_err(|degree| {
                refuse(Stokes::stokes_q, text::ERROR_STOKES.with("degree", NUMBER.of(degree)))
            });
        }
    };
    Ok(PartlyPolarized { state, degree: inputs.degree.needed()? })
}

/// Of unit power, with the second ahead by `phase` degrees.
fn phasors(blamed: Key, [first, second]: [f64; 2], phase: f64) -> Result<[Complex64; 2], Stop> {
    match first.hypot(second) {
        0.0 => Err(refuse(blamed, text::ERROR_NO_WAVE)),
        size => {
            Ok([(first / size).into(), Complex64::from_polar(second / size, phase.to_radians())])
        }
    }
}

/// From decibels and degrees.
fn ellipse(axial_ratio: f64, tilt: f64, sense: Sense) -> PolarizationState {
    let sign = if sense == Sense::Right { 1.0 } else { -1.0 };
    PolarizationState::from_ellipse(sign * from_decibels(-axial_ratio / 2.0), tilt.to_radians())
}

fn read_antenna(inputs: &Inputs) -> Result<PolarizationState, Stop> {
    Ok(match inputs.antenna {
        Receiver::X => PolarizationState::linear(0.0),
        Receiver::Y => PolarizationState::linear(FRAC_PI_2),
        Receiver::RightHand => PolarizationState::from_ellipse(1.0, 0.0),
        Receiver::LeftHand => PolarizationState::from_ellipse(-1.0, 0.0),
        Receiver::Ellipse => {
            let given = inputs.antenna_ellipse.as_ref().needed()?;
            ellipse(given.antenna_axial_ratio, given.antenna_tilt, given.antenna_sense)
        }
    })
}

fn axial_ratio_level(state: &PolarizationState) -> Amount {
    DECIBELS.of(-2.0 * decibels(state.minor_over_major().abs()))
}

fn loss(efficiency: f64) -> Amount {
    DECIBELS.of(-decibels(efficiency))
}

fn ellipse_values(report: &mut Report, state: &PolarizationState) {
    let sense = match state.minor_over_major() {
        0.0 => Sense::Linear,
        ratio if ratio > 0.0 => Sense::Right,
        _ => Sense::Left,
    };
    report.value(text::VALUE_AXIAL_RATIO, axial_ratio_level(state)).headline();
    report.choice(text::VALUE_SENSE, sense).headline();
    if let Some(tilt) = state.tilt() {
        report.value(text::VALUE_TILT, degrees(tilt)).headline();
    }
    report.value(text::VALUE_AXIS_RATIO, NUMBER.of(state.axial_ratio()));
    report.value(text::VALUE_ELLIPTICITY, degrees(state.ellipticity_angle()));
    let [x, y] = state.components();
    report.complex(text::VALUE_COMPONENT_X, REFLECTION.of(x));
    report.complex(text::VALUE_COMPONENT_Y, REFLECTION.of(y));
    report.complex(text::VALUE_COMPONENT_RIGHT, REFLECTION.of(state.right_component()));
    report.complex(text::VALUE_COMPONENT_LEFT, REFLECTION.of(state.left_component()));
}

fn ellipse_working(report: &mut Report, state: &PolarizationState) {
    let [x, y] = state.components();
    let [q, u, v] = state.stokes.map(|part| NUMBER.of(part));
    let given = [NUMBER.of(x.norm()), NUMBER.of(y.norm()), degrees(y.arg())];
    report.work(text::STEP_Q, r"q = `E_x`^2 - `E_y`^2", &given[..2], q);
    report.work(text::STEP_U, r"u = 2 \cdot `E_x` \cdot `E_y`\cos `\delta`", &given, u);
    report.work(text::STEP_V, r"v = -2 \cdot `E_x` \cdot `E_y`\sin `\delta`", &given, v);
    if let Some(tilt) = state.tilt() {
        let formula = r"\tau = \tfrac12\operatorname{atan2}(`u`;\,`q`)";
        report.work(text::STEP_TILT, formula, &[u, q], degrees(tilt));
    }
    let ellipticity = degrees(state.ellipticity_angle());
    report.work(text::STEP_ELLIPTICITY, r"\varepsilon = \tfrac12\arcsin `v`", &[v], ellipticity);
    let formula = r"\mathrm{AR} = 20\log_{10}|\cot `\varepsilon`|";
    report.work(text::STEP_AXIAL_RATIO, formula, &[ellipticity], axial_ratio_level(state));
}

fn power_values(report: &mut Report, wave: &PartlyPolarized) {
    let [q, u, v] = wave.stokes();
    let discrimination = DECIBELS.of(decibels(wave.circular_discrimination()));
    report.list(text::VALUE_STOKES, NUMBER, &[1.0, q, u, v]);
    report.value(text::VALUE_DEGREE, FRACTION.of(wave.degree));
    report.value(text::VALUE_RIGHT_SHARE, FRACTION.of(wave.right_share()));
    report.value(text::VALUE_LEFT_SHARE, FRACTION.of(wave.left_share()));
    report.value(text::VALUE_CIRCULAR_DISCRIMINATION, discrimination);
}

fn antenna_values(report: &mut Report, wave: &PartlyPolarized, antenna: &PolarizationState) {
    let efficiency = wave.efficiency(antenna);
    let discrimination = DECIBELS.of(decibels(wave.cross_polar_discrimination(antenna)));
    report.group(text::GROUP_ANTENNA);
    report.value(text::VALUE_POLARIZATION_EFFICIENCY, FRACTION.of(efficiency)).headline();
    report.value(text::VALUE_POLARIZATION_LOSS, loss(efficiency)).headline();
    report.value(text::VALUE_CROSS_POLAR_DISCRIMINATION, discrimination);
    report.value(text::VALUE_LEAST_LOSS, loss(wave.best_efficiency(antenna)));
    report.value(text::VALUE_GREATEST_LOSS, loss(wave.worst_efficiency(antenna)));
}

fn antenna_working(report: &mut Report, wave: &PartlyPolarized, antenna: &PolarizationState) {
    let efficiency = wave.efficiency(antenna);
    let [q, u, v] = wave.stokes();
    let [q_a, u_a, v_a] = antenna.stokes;
    report.work(
        text::STEP_EFFICIENCY,
        r"p = \frac{1 + `Q` \cdot `Q_a` + `U` \cdot `U_a` + `V` \cdot `V_a`}{2}",
        &[q, q_a, u, u_a, v, v_a].map(|x| NUMBER.of(x)),
        NUMBER.of(efficiency),
    );
    report.work(
        text::STEP_LOSS,
        r"L = -10\log_{10}`p`",
        &[NUMBER.of(efficiency)],
        loss(efficiency),
    );
}
