//! Rectangular and circular waveguides.

mod field;
mod figures;
mod standard;

use crate::calculators::frame::*;
use crate::physics::constants::{VACUUM_IMPEDANCE, surface_resistance};
use crate::physics::lines::{Family, Guide, GuideShape, Mode};
use crate::physics::waves::Medium;
use crate::texts::{excerpt, message};
use crate::units::*;
use std::f64::consts::TAU;

pub(crate) const RECTANGULAR: Calculator = Calculator {
    id: "rectangular-waveguide",
    topic: crate::texts::rectangular_waveguide::TOPIC_LINES,
    texts: crate::texts::rectangular_waveguide::FILES,
    inputs: rectangular_inputs,
    presets: &[
        Preset {
            name: crate::texts::rectangular_waveguide::PRESET_X_BAND,
            inputs: &[("size", "WR-90"), ("conductivity", "58 MS/m")],
        },
        Preset {
            name: crate::texts::rectangular_waveguide::PRESET_OVEN,
            inputs: &[("size", "WR-340"), ("frequency", "2.45 GHz"), ("conductivity", "37 MS/m")],
        },
        Preset {
            name: crate::texts::rectangular_waveguide::PRESET_HIGHER,
            inputs: &[("frequency", "20 GHz"), ("mode", "TM11"), ("conductivity", "58 MS/m")],
        },
    ],
    compute: |job, report| {
        let [width, height] = standard::size(job.choice("size"))
            .unwrap_or_else(|| ["width", "height"].map(|key| job.number(key)));
        report.group_old("geometry");
        report.values_old(&[("width", LENGTH.of(width)), ("height", LENGTH.of(height))]);
        if height > width {
            report.warn("warning-upright");
        }
        compute(job, report, GuideShape::Rectangle { width, height })
    },
};

pub(crate) const CIRCULAR: Calculator = Calculator {
    id: "circular-waveguide",
    topic: crate::texts::circular_waveguide::TOPIC_LINES,
    texts: crate::texts::circular_waveguide::FILES,
    inputs: circular_inputs,
    presets: &[
        Preset {
            name: crate::texts::circular_waveguide::PRESET_FEED,
            inputs: &[
                ("frequency", "11.7 GHz"),
                ("diameter", "18 mm"),
                ("conductivity", "37 MS/m"),
            ],
        },
        Preset {
            name: crate::texts::circular_waveguide::PRESET_CAN,
            inputs: &[("frequency", "2.44 GHz"), ("diameter", "85 mm"), ("conductivity", "9 MS/m")],
        },
        Preset {
            name: crate::texts::circular_waveguide::PRESET_LOW_LOSS,
            inputs: &[
                ("frequency", "40 GHz"),
                ("diameter", "50 mm"),
                ("mode", "TE01"),
                ("conductivity", "58 MS/m"),
            ],
        },
    ],
    compute: |job, report| {
        compute(job, report, GuideShape::Circle { radius: job.number("diameter") / 2.0 })
    },
};

const HIGHEST_INDEX: u8 = 50;

fn rectangular_inputs() -> Vec<Input> {
    let side = |key, default| {
        size_input(key, "1 mm", "200 mm").default(default).when_old("size", &["custom"])
    };
    inputs(
        vec![
            Input::choice("size", &standard::CHOICES),
            side("width", "22.86 mm"),
            side("height", "10.16 mm"),
        ],
        "TE10",
    )
}

fn circular_inputs() -> Vec<Input> {
    inputs(vec![size_input("diameter", "2 mm", "200 mm").default("20 mm")], "TE11")
}

fn inputs(sizes: Vec<Input>, mode: &'static str) -> Vec<Input> {
    let wave = vec![
        frequency_input("1 GHz", "110 GHz", "10 GHz"),
        Input::new("mode", Kind::Text).default(mode),
    ];
    let length = Input::number("length", LENGTH, "1 mm", "10 m").within(0.0, 1e9).more();
    let materials = [conductivity_input(), permittivity_input("1"), loss_tangent_input().more()];
    [wave, sizes, vec![length], section("materials", materials)].concat()
}

/// `TE10`, `te 1,0`, `TM_{11}`, `H10` or `TE12,1`.
fn read_mode(text: &str) -> Option<Mode> {
    let text = text.trim().to_ascii_uppercase();
    let names = [("TE", Family::Te), ("TM", Family::Tm), ("H", Family::Te), ("E", Family::Tm)];
    let (family, rest) =
        names.iter().find_map(|&(name, family)| Some((family, text.strip_prefix(name)?)))?;
    let lowered =
        |c: char| "₀₁₂₃₄₅₆₇₈₉".chars().zip('0'..).find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    let rest: String = rest.chars().map(lowered).collect();
    let parts: Vec<&str> = rest
        .split([' ', ',', ';', '_', '{', '}', '(', ')'])
        .filter(|part| !part.is_empty())
        .collect();
    let (m, n) = match parts[..] {
        [both] if both.len() == 2 => both.split_at_checked(1)?,
        [m, n] => (m, n),
        _ => return None,
    };
    Some(Mode { family, m: m.parse().ok()?, n: n.parse().ok()? })
        .filter(|mode| mode.m.max(mode.n) <= HIGHEST_INDEX)
}

/// In dB/m, of the walls and of the filling. NaN unless the mode propagates.
fn losses(guide: &Guide, frequency: f64) -> [f64; 2] {
    let parts = guide.wall_loss(frequency).map(|wall| [wall, guide.propagation(frequency).re]);
    parts.unwrap_or([f64::NAN; 2]).map(|part| DECIBELS_PER_NEPER * part)
}

fn compute(job: &Job, report: &mut Report, shape: GuideShape) -> Result<(), Stop> {
    let (frequency, typed) = (job.number("frequency"), job.text("mode"));
    let unreadable =
        message("error-mode").with("text", excerpt(typed)).with("most", usize::from(HIGHEST_INDEX));
    let mode = read_mode(typed).ok_or_else(|| refuse_old("mode", unreadable))?;
    let filling = Medium::dielectric(job.number("permittivity"), job.number("loss_tangent"));
    let guide =
        Guide::new(shape, mode, filling, job.optional("conductivity").unwrap_or(f64::INFINITY))
            .ok_or_else(|| {
                refuse_old("mode", message("error-no-such-mode").with("mode", mode.to_string()))
            })?;
    let cutoffs: Vec<(Mode, f64)> = shape
        .lowest_modes(8)
        .into_iter()
        .map(|(mode, k)| (mode, k * guide.speed() / TAU))
        .collect();
    let (cutoff, f, speed) =
        (FREQUENCY.of(guide.cutoff_frequency()), FREQUENCY.of(frequency), SPEED.of(guide.speed()));
    report.group_old("mode");
    report.value_old("cutoff_frequency", cutoff).headline();
    report.value_old("cutoff_wavelength", LENGTH.of(TAU / guide.cutoff_wavenumber));
    let wavenumber = PHASE_CONSTANT.of(guide.cutoff_wavenumber);
    match shape {
        GuideShape::Rectangle { width, height } => {
            let given = [
                COUNT.of(f64::from(mode.m)),
                LENGTH.of(width),
                COUNT.of(f64::from(mode.n)),
                LENGTH.of(height),
            ];
            report.work_old(
                "wavenumber",
                r"k_c = \pi\sqrt{\left(\frac{`m`}{`a`}\right)^2 + \left(\frac{`n`}{`b`}\right)^2}",
                &given,
                wavenumber,
            )
        }
        GuideShape::Circle { radius } => {
            let given = [NUMBER.of(guide.cutoff_wavenumber * radius), LENGTH.of(radius)];
            report
                .work_old("wavenumber", r"k_c = \frac{`p_{mn}`}{`a`}", &given, wavenumber)
                .note(job.say("note-bessel-zero"))
        }
    };
    report
        .work_old("cutoff", r"f_c = \frac{`v` \cdot `k_c`}{2\pi}", &[speed, wavenumber], cutoff)
        .note(job.say("note-speed"));
    let attenuation = match guide.obliquity(frequency) {
        Some(obliquity) => propagating(report, &guide, frequency, obliquity),
        None => {
            let decay = guide.propagation(frequency).re;
            report.warn(
                message("warning-below-cutoff")
                    .with("mode", mode.to_string())
                    .with("cutoff", cutoff),
            );
            report.value_old("decay_length", LENGTH.of(1.0 / decay)).headline();
            report
                .value_old("wave_reactance", IMPEDANCE.of(guide.wave_impedance(frequency).im))
                .headline();
            let formula = r"\alpha = `k_c`\sqrt{1 - \left(\frac{`f`}{`f_c`}\right)^2}";
            report.work_old(
                "decay",
                formula,
                &[wavenumber, f, cutoff],
                ATTENUATION_CONSTANT.of(decay),
            );
            DECIBELS_PER_NEPER * decay
        }
    };
    report.value_old("attenuation", ATTENUATION.of(attenuation)).headline();
    report.value_old(
        "matched_loss",
        DECIBELS.of(attenuation * job.optional("length").unwrap_or(f64::NAN)),
    );

    report.group_old("modes");
    let (first, second) = (cutoffs[0], cutoffs[1]);
    report.choice_old("dominant_mode", &first.0.to_string());
    if second.1 > first.1 * (1.0 + 1e-9) {
        report.list_old("single_mode_band", FREQUENCY, &[first.1, second.1]);
    }
    if let Some((other, at)) = cutoffs.iter().find(|own| own.0 != mode && own.1 < frequency) {
        report.warn(
            message("warning-other-mode")
                .with("mode", other.to_string())
                .with("cutoff", FREQUENCY.of(*at)),
        );
    }
    figures::report(job, report, &guide, &cutoffs);
    let low = 1.02 * guide.cutoff_frequency();
    super::loss_figure::report(job, report, [low, (4.0 * low).max(1.5 * frequency)], &|f| {
        losses(&guide, f)
    });
    Ok(())
}

/// Gives the attenuation.
fn propagating(report: &mut Report, guide: &Guide, frequency: f64, obliquity: f64) -> f64 {
    let (f, speed, factor) =
        (FREQUENCY.of(frequency), SPEED.of(guide.speed()), NUMBER.of(obliquity));
    let (wavelength, group) =
        (LENGTH.of(guide.speed() / (frequency * obliquity)), SPEED.of(guide.speed() * obliquity));
    let (impedance, [wall, filling]) =
        (IMPEDANCE.of(guide.wave_impedance(frequency).re), losses(guide, frequency));
    report.value_old("guide_wavelength", wavelength).headline();
    report.value_old("wave_impedance", impedance).headline();
    report.value_old("group_velocity", group).headline();
    report.values_old(&[
        ("phase_velocity", SPEED.of(guide.speed() / obliquity)),
        ("phase_constant", PHASE_CONSTANT.of(TAU / wavelength.value.re)),
        ("conductor_loss", ATTENUATION.of(wall)),
        ("dielectric_loss", ATTENUATION.of(filling)),
    ]);
    if obliquity < 0.1 && wall + filling > 0.0 {
        report.warn("warning-near-cutoff");
    }
    report.work_old(
        "obliquity",
        r"s = \sqrt{1 - \left(\frac{`f_c`}{`f`}\right)^2}",
        &[FREQUENCY.of(guide.cutoff_frequency()), f],
        factor,
    );
    report.work_old(
        "guide-wavelength",
        r"\lambda_g = \frac{`v`}{`f` \cdot `s`}",
        &[speed, f, factor],
        wavelength,
    );
    report.work_old("group-velocity", r"v_g = `v` \cdot `s`", &[speed, factor], group);
    let formula = match guide.mode.family {
        Family::Te => r"Z_\text{TE} = \frac{`\eta_0`}{\sqrt{`\varepsilon_r`} \cdot `s`}",
        Family::Tm => r"Z_\text{TM} = \frac{`\eta_0`}{\sqrt{`\varepsilon_r`}} \cdot `s`",
    };
    report.work_old(
        "wave-impedance",
        formula,
        &[IMPEDANCE.of(VACUUM_IMPEDANCE), NUMBER.of(guide.filling.permittivity), factor],
        impedance,
    );
    if wall > 0.0 {
        let surface = IMPEDANCE.of(surface_resistance(frequency, guide.conductivity));
        report.work_old(
            "surface",
            r"R_s = \sqrt{\frac{\pi \cdot `f` \cdot \mu_0}{`\sigma`}}",
            &[f, CONDUCTIVITY.of(guide.conductivity)],
            surface,
        );
        report.work_old(
            "wall-loss",
            r"\alpha_c = \frac{R_s\oint|H|^2\,d\ell}{4P}",
            &[],
            ATTENUATION.of(wall),
        );
    }
    wall + filling
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn modes_are_read_as_books_write_them() {
        for text in ["TE21", " te 2,1", "TE_{21}", "H21", "TE₂₁", "TE(2, 1)"] {
            assert_eq!(read_mode(text), Some(Mode { family: Family::Te, m: 2, n: 1 }), "{text}");
        }
        assert!(
            ["TE101", "TEM", "TE1", "TE-1,0", "TEé", "TM99,1"]
                .iter()
                .all(|text| read_mode(text).is_none())
        );
    }
}
