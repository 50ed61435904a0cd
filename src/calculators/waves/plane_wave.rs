//! A uniform plane wave in any medium.

use super::incidence;
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, frequency_input, refuse_old, section,
};
use crate::figure::{Axis, Chart, GAP, Ink, Mark, Plot, Series, Stroke, Swinging};
use crate::math::linspace;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, VACUUM_PERMITTIVITY};
use crate::physics::waves::Medium;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::TAU;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "plane-wave",
    topic: crate::texts::plane_wave::TOPIC_WAVES,
    texts: crate::texts::plane_wave::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::plane_wave::PRESET_MUSCLE,
            inputs: &[
                ("frequency", "2.45 GHz"),
                ("permittivity", "52.7"),
                ("conductivity", "1.74 S/m"),
            ],
        },
        Preset {
            name: crate::texts::plane_wave::PRESET_SEA,
            inputs: &[("frequency", "1 MHz"), ("permittivity", "81"), ("conductivity", "4 S/m")],
        },
        Preset {
            name: crate::texts::plane_wave::PRESET_COPPER,
            inputs: &[("frequency", "10 GHz"), ("conductivity", "58 MS/m")],
        },
        Preset {
            name: crate::texts::plane_wave::PRESET_BREWSTER,
            inputs: &[("permittivity", "3"), ("incidence_angle", "60°")],
        },
        Preset {
            name: crate::texts::plane_wave::PRESET_TOTAL,
            inputs: &[("outer_permittivity", "2.25"), ("incidence_angle", "50°")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let medium = [
        Input::number("permittivity", NUMBER, "1", "90").default("1").within(-1e9, 1e9),
        Input::number("conductivity", CONDUCTIVITY, "0 S/m", "5 S/m")
            .default("0 S/m")
            .within(0.0, 1e12),
        Input::number("loss_tangent", NUMBER, "0", "0.5").default("0").within(0.0, 1e6).more(),
        Input::number("permeability", NUMBER, "1", "1000").default("1").within(1e-6, 1e9).more(),
    ];
    let wave = vec![
        frequency_input("1 kHz", "100 GHz", "1 GHz"),
        Input::number("amplitude", ELECTRIC_FIELD, "1 mV/m", "1000 V/m")
            .default("1 V/m")
            .within(1e-20, 1e20)
            .more(),
        Input::number("depth", LENGTH, "1 mm", "10 m").within(0.0, 1e12).more(),
    ];
    [wave, section("medium", medium), incidence::inputs()].concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (frequency, amplitude) = (job.number("frequency"), job.number("amplitude"));
    let medium = Medium {
        permittivity: job.number("permittivity"),
        permeability: job.number("permeability"),
        conductivity: job.number("conductivity"),
        loss_tangent: job.number("loss_tangent"),
    };
    if medium.permittivity.abs() < 1e-9 {
        return Err(refuse_old("permittivity", "error-zero-permittivity"));
    } else if medium.permittivity < 1.0 {
        report.warn("warning-plasma");
    }
    let (gamma, eta) = (medium.propagation(frequency), medium.impedance(frequency));
    let permittivity = medium.complex_permittivity(frequency);
    let loss = permittivity.im.abs() / permittivity.re.abs();
    let (wavelength, skin_depth) = (LENGTH.of(TAU / gamma.im), LENGTH.of(1.0 / gamma.re));
    let (alpha, beta) = (ATTENUATION_CONSTANT.of(gamma.re), PHASE_CONSTANT.of(gamma.im));
    let density = amplitude.powi(2) * eta.inv().re / 2.0;
    report.group_old("medium");
    report.value_old("wavelength", wavelength).headline();
    report.complex_old("impedance", IMPEDANCE.of(eta)).headline();
    report.value_old("skin_depth", skin_depth).headline = gamma.re > 0.0;
    report.value_old("attenuation", ATTENUATION.of(DECIBELS_PER_NEPER * gamma.re)).headline =
        gamma.re > 0.0;
    let kinds = [
        (permittivity.re < 0.0 && loss < 100.0, "plasma"),
        (loss == 0.0, "lossless"),
        (loss < 0.01, "dielectric"),
        (loss > 100.0, "conductor"),
    ];
    report
        .choice_old("medium_kind", kinds.iter().find(|kind| kind.0).map_or("lossy", |kind| kind.1));
    report.complex_old("complex_permittivity", NUMBER.of(permittivity));
    report.complex_old("propagation_constant", PER_METRE.of(gamma));
    report.values_old(&[
        ("attenuation_constant", alpha),
        ("phase_constant", beta),
        ("total_loss_tangent", NUMBER.of(loss)),
        ("phase_velocity", SPEED.of(TAU * frequency / gamma.im)),
        ("refractive_index", NUMBER.of(gamma.im * SPEED_OF_LIGHT / (TAU * frequency))),
    ]);
    report.group_old("wave");
    report.values_old(&[
        ("magnetic_field", MAGNETIC_FIELD.of(amplitude / eta.norm())),
        ("magnetic_lag", degrees(eta.arg())),
        ("power_density", POWER_DENSITY.of(density)),
    ]);
    if let Some(depth) = job.optional("depth") {
        let decay = (-gamma.re * depth).exp();
        report.values_old(&[
            ("field_at_depth", ELECTRIC_FIELD.of(amplitude * decay)),
            ("density_at_depth", POWER_DENSITY.of(density * decay * decay)),
            ("loss_at_depth", DECIBELS.of(DECIBELS_PER_NEPER * gamma.re * depth)),
        ]);
    }

    let (f, relative, mu) =
        (FREQUENCY.of(frequency), NUMBER.of(permittivity), NUMBER.of(medium.permeability));
    let given = [
        NUMBER.of(medium.permittivity),
        NUMBER.of(medium.permittivity.abs() * medium.loss_tangent),
        CONDUCTIVITY.of(medium.conductivity),
        f,
        CAPACITANCE_PER_METRE.of(VACUUM_PERMITTIVITY),
    ];
    let formula = r"\varepsilon_c = `\varepsilon_r` - j\left(`\varepsilon_r\tan\delta` + \frac{`\sigma`}{2\pi \cdot `f` \cdot `\varepsilon_0`}\right)";
    report.work_old("permittivity", formula, &given, relative);
    let formula = r"\gamma = j\,\frac{2\pi \cdot `f`}{`c`}\sqrt{`\mu_r` \cdot `\varepsilon_c`}";
    report.work_old(
        "propagation",
        formula,
        &[f, SPEED.of(SPEED_OF_LIGHT), mu, relative],
        PER_METRE.of(gamma),
    );
    let formula = r"\eta = `\eta_0`\sqrt{\frac{`\mu_r`}{`\varepsilon_c`}}";
    report.work_old(
        "impedance",
        formula,
        &[IMPEDANCE.of(VACUUM_IMPEDANCE), mu, relative],
        IMPEDANCE.of(eta),
    );
    report.work_old("wavelength", r"\lambda = \frac{2\pi}{`\beta`}", &[beta], wavelength);
    report.work_old("skin-depth", r"\delta = \frac{1}{`\alpha`}", &[alpha], skin_depth);
    let given = [ELECTRIC_FIELD.of(amplitude), IMPEDANCE.of(eta.norm()), degrees(eta.arg())];
    report.work_old(
        "poynting",
        r"S = \frac{`E_0`^2}{2 \cdot `|\eta|`}\cos `\theta_\eta`",
        &given,
        POWER_DENSITY.of(density),
    );

    let reach = (2.5 * TAU / gamma.im).min(5.0 / gamma.re);
    let lag = Complex64::cis(-eta.arg());
    report.figure_old("wave", Plot::Diagram(perspective(gamma * reach, lag)));
    let mut chart = Chart::new(
        job.axis_old("axis-depth", LENGTH.of(reach)),
        Axis::new("E / E₀, H / H₀".into(), "").range(-1.1, 1.1),
    );
    for side in [1.0, -1.0] {
        let envelope = Series::traced(String::new(), Ink::Muted, [0.0, reach], 61, &|z| {
            [z, side * (-gamma.re * z).exp()]
        });
        chart.series.push(envelope.stroke(Stroke::Dashed));
    }
    for (name, ink, phase) in [("E", Ink::Blue, Complex64::ONE), ("H", Ink::Orange, lag)] {
        let at = |z: f64| Swinging {
            rest: [z, 0.0],
            swing: [Complex64::ZERO, phase * (-gamma * z).exp()],
        };
        chart.series.push(Series::harmonic(
            name.into(),
            ink,
            &linspace(0.0, reach, 161).into_iter().map(at).collect::<Vec<_>>(),
        ));
    }
    chart.marks.push(Mark::Vertical {
        x: 1.0 / gamma.re,
        label: format!("δ = {}", job.show(skin_depth)),
    });
    chart.x = chart.x.range(0.0, reach);
    report.figure_old("decay", Plot::Cartesian(chart.in_axis_units()));
    incidence::report(job, report, medium);
    Ok(())
}

/// E upright and H toward the viewer, along an axis over which the wave goes as exp(−`whole`).
fn perspective(whole: Complex64, lag: Complex64) -> Chart {
    const LENGTH_SHOWN: f64 = 3.4;
    let mut chart = Chart::framed([-0.8, LENGTH_SHOWN + 0.6], [-1.1, 1.35]);
    for (name, axis, ink, direction, phase) in [
        ("H", "y", Ink::Orange, [-0.5, -0.42], lag),
        ("E", "x", Ink::Blue, [0.0, 1.0], Complex64::ONE),
    ] {
        let tip = |share: f64| Swinging {
            rest: [LENGTH_SHOWN * share, 0.0],
            swing: direction.map(|part| part * phase * (-whole * share).exp()),
        };
        let arrow = |share: f64| [Swinging::still(tip(share).rest), tip(share), Swinging::GAP];
        let arrows: Vec<_> = linspace(0.0, 1.0, 31).into_iter().flat_map(arrow).collect();
        let end = direction.map(|part| 1.25 * part);
        chart.series.extend([
            Series::plain(Ink::Muted, Stroke::Arrow, &[[0.0; 2], end, GAP]),
            Series::harmonic(String::new(), ink, &arrows).stroke(Stroke::Arrow),
            Series::harmonic(
                name.into(),
                ink,
                &linspace(0.0, 1.0, 161).into_iter().map(tip).collect::<Vec<_>>(),
            ),
        ]);
        chart.marks.push(Mark::Label { at: end, label: axis.into() });
    }
    let end = [LENGTH_SHOWN + 0.4, 0.0];
    let chart = chart.with(Series::plain(Ink::Strong, Stroke::Arrow, &[[0.0; 2], end]));
    chart.marked(Mark::Text { at: [end[0], 0.18], label: "z, S".into() })
}
