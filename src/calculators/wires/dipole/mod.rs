//! Dipoles and monopoles with an assumed current.

mod figures;

use super::pattern::Pattern;
use super::solver::Sketch;
use super::{ground, length_within};
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{VSWR_2, magnitude, ohms_input};
use crate::calculators::patterns::blame_old as blame;
use crate::math::decibels;
use crate::math::search::root;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::lines::{Terminals, reflection_of, vswr};
use crate::physics::networks::Band;
use crate::physics::wires::{Dipole, Ground, Mount};
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::PI;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "dipole",
    topic: crate::texts::dipole::TOPIC_WIRES,
    texts: crate::texts::dipole::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::dipole::PRESET_HALF_WAVE,
            inputs: &[("frequency", "145 MHz"), ("radius", "2 mm"), ("conductivity", "37 MS/m")],
        },
        Preset {
            name: crate::texts::dipole::PRESET_HERTZIAN,
            inputs: &[("length", "0.02 λ"), ("current", "uniform"), ("distance", "0.16 λ")],
        },
        Preset {
            name: crate::texts::dipole::PRESET_LONG,
            inputs: &[("length", "1.5 λ")],
        },
        Preset {
            name: crate::texts::dipole::PRESET_FOLDED,
            inputs: &[("length", "0.48 λ"), ("folded", "true"), ("reference_impedance", "300 Ω")],
        },
        Preset {
            name: crate::texts::dipole::PRESET_MAST,
            inputs: &[
                ("frequency", "1 MHz"),
                ("length", "0.25 λ"),
                ("radius", "0.3 m"),
                ("mount", "monopole"),
                ("ground", "wet"),
            ],
        },
        Preset {
            name: crate::texts::dipole::PRESET_GARDEN,
            inputs: &[
                ("frequency", "14.1 MHz"),
                ("length", "10.3 m"),
                ("radius", "1 mm"),
                ("mount", "horizontal"),
                ("height", "10 m"),
                ("ground", "average"),
                ("conductivity", "58 MS/m"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let wire = vec![
        frequency_input("1 MHz", "3 GHz", "300 MHz"),
        size_input("length", "0.01 λ", "3 λ").default("0.5 λ"),
        size_input("radius", "0.01 mm", "20 mm").designed(),
        Input::choice("current", &["sinusoidal", "uniform"]),
        Input::new("folded", Kind::Flag)
            .default("false")
            .when_old("current", &["sinusoidal"])
            .more(),
        size_input("fold_spacing", "0.005 λ", "0.05 λ")
            .default("0.0125 λ")
            .when_old("folded", &["true"])
            .more(),
        conductivity_input().more(),
        ohms_input("reference_impedance").default("50 Ω").more(),
    ];
    let mut site = vec![
        Input::choice("mount", &["free-space", "monopole", "vertical", "horizontal"]),
        size_input("height", "0.05 λ", "3 λ")
            .default("0.5 λ")
            .when_old("mount", &["vertical", "horizontal"]),
        Input::choice("ground", &ground::CHOICES[1..])
            .when_old("mount", &["monopole", "vertical", "horizontal"]),
    ];
    site.extend(ground::soil_inputs());
    let probe = [
        size_input("distance", "0.01 λ", "10 λ").when_old("mount", &["free-space"]),
        Input::number("probe_theta", ANGLE, "1°", "179°")
            .default("90°")
            .within(0.01, 179.99)
            .along_with_old("distance"),
        Input::number("peak_current", CURRENT, "1 mA", "10 A")
            .default("1 A")
            .within(1e-15, 1e9)
            .along_with_old("distance"),
    ];
    [wire, section("site", site), section("near-field", probe.map(Input::more))].concat()
}

fn read(job: &Job) -> Result<Dipole, Stop> {
    let (frequency, ground) =
        (job.number("frequency"), ground::read(job).unwrap_or(Ground::Perfect));
    let (lambda, uniform) = (wavelength(frequency), job.choice("current") == "uniform");
    let length = length_within(job, "length", 0.0, [1e-7 * lambda, 50.0 * lambda])?;
    let arm = if job.choice("mount") == "monopole" { length } else { length / 2.0 };
    let radius = length_within(
        job,
        "radius",
        (length / 2000.0).min(lambda / 1000.0),
        [1e-9 * arm, (0.9 * arm).min(lambda / 10.0)],
    )?;
    let height = |least: f64| length_within(job, "height", 0.0, [least, 50.0 * lambda]);
    let mount = match job.choice("mount") {
        "monopole" => Mount::Monopole(ground),
        "vertical" => Mount::Vertical(ground, height(arm)?),
        "horizontal" => Mount::Horizontal(ground, height((2.0 * radius).max(1e-3 * lambda))?),
        _ => Mount::FreeSpace,
    };
    if job.flag("folded") {
        length_within(job, "fold_spacing", 0.0, [2.1 * radius, arm])?;
    }
    Ok(Dipole { frequency, arm, radius, uniform, mount })
}

/// At the feed, from an impedance that is referred to the current's amplitude.
fn at_feed(job: &Job, dipole: &Dipole, impedance: Complex64) -> Complex64 {
    let at_null = dipole.current(0.0).abs() < 1e-9;
    let plain = if at_null {
        Terminals::OPEN
    } else {
        Terminals::of(impedance / dipole.current(0.0).powi(2))
    };
    let Some(spacing) = job.optional("fold_spacing") else { return plain.impedance() };
    // The antenna mode, stepped up four times, is in parallel with each arm as a shorted line.
    let arms = if let Mount::Monopole(_) = dipole.mount { 1.0 } else { 2.0 };
    let line = VACUUM_IMPEDANCE / PI * (spacing / (2.0 * dipole.radius)).acosh();
    let stubs = Complex64::new(0.0, arms * line * (dipole.wavenumber() * dipole.arm).tan());
    Terminals { voltage: plain.voltage * 4.0, ..plain }
        .in_parallel(Terminals::of(stubs))
        .impedance()
}

/// A folded dipole's two wires radiate as one thicker one.
fn radiating(job: &Job, dipole: &Dipole) -> Dipole {
    Dipole {
        radius: job
            .optional("fold_spacing")
            .map_or(dipole.radius, |spacing| (dipole.radius * spacing).sqrt()),
        ..*dipole
    }
}

/// The arm at the first resonance in free space, and the fractional band about it with a VSWR under 2.
fn resonance(dipole: &Dipole) -> Option<(f64, f64)> {
    let (dipole, lambda) = (Dipole { uniform: false, ..*dipole }, wavelength(dipole.frequency));
    let impedance = |own: Dipole| own.free_space_impedance() / own.current(0.0).powi(2);
    let arm = root(
        &mut |arm| impedance(Dipole { arm, ..dipole }).im,
        0.19 * lambda,
        0.25 * lambda,
        1e-9 * lambda,
    )?;
    let at = |ratio: f64| impedance(Dipole { arm, frequency: ratio * dipole.frequency, ..dipole });
    let matched = at(1.0).re.into();
    let excess = |ratio: f64| reflection_of(at(ratio), matched).norm() - VSWR_2;
    Some((arm, Band::around(1.0, &excess, &mut [0.5].into_iter(), &mut [1.6].into_iter())?.width()))
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let dipole = read(job)?;
    let (lambda, conductivity) =
        (wavelength(dipole.frequency), job.optional("conductivity").unwrap_or(f64::INFINITY));
    let (own, mut impedance) =
        (dipole.free_space_impedance().re, radiating(job, &dipole).impedance());
    let coverage = dipole.radiator(own).survey(job.progress).map_err(blame("length"))?;
    let real_ground = matches!(dipole.mount.ground(), Some(Ground::Real { .. }));
    let radiated = if dipole.mount == Mount::FreeSpace { own } else { own * coverage.mean_gain };
    let absorbed = if real_ground { (impedance.re - radiated).max(0.0) } else { 0.0 };
    // Each wire of a folded dipole carries half the current.
    let lost = dipole.loss_resistance(conductivity) / if job.flag("folded") { 2.0 } else { 1.0 };
    impedance.re = radiated + absorbed + lost;
    let (input, directivity) =
        (at_feed(job, &dipole, impedance), coverage.peak_gain / coverage.mean_gain);
    let (efficiency, share) = (radiated / impedance.re, |part: f64| {
        IMPEDANCE.of(if part == 0.0 { 0.0 } else { input.re * part / impedance.re })
    });
    let gain = directivity * efficiency;
    report.derived_old("radius", dipole.radius);
    if dipole.mount != Mount::FreeSpace {
        report.stands_on_earth(radiated / (radiated + absorbed));
    }

    report.group_old("antenna");
    report.value_old("directivity", GAIN.of(decibels(directivity))).headline();
    report.value_old("gain", GAIN.of(decibels(gain)));
    report.value_old("radiation_resistance", share(radiated)).headline();
    report.value_old("radiation_efficiency", FRACTION.of(efficiency)).headline();
    report.values_old(&[
        ("loss_resistance", share(lost)),
        ("ground_resistance", share(if real_ground { absorbed } else { f64::NAN })),
    ]);
    if !dipole.uniform {
        report.complex_old("input_impedance", IMPEDANCE.of(input)).headline();
        report.value_old(
            "vswr",
            NUMBER.of(vswr(magnitude(reflection_of(
                input,
                job.number("reference_impedance").into(),
            )))),
        );
        report.value_old("resistance_at_maximum", IMPEDANCE.of(radiated));
    }
    let (moment, area) = (
        dipole.moment() * if job.flag("folded") { 2.0 } else { 1.0 },
        AREA.of(gain * lambda * lambda / (4.0 * PI)),
    );
    report.values_old(&[
        (
            "effective_length",
            LENGTH.of(if input.is_finite() {
                (moment / dipole.current(0.0)).abs()
            } else {
                f64::INFINITY
            }),
        ),
        ("effective_area", area),
        ("wavelength", LENGTH.of(lambda)),
        // 2D²/λ alone would put it inside the reactive field of a short wire.
        (
            "far_field_distance",
            LENGTH.of((8.0 * dipole.arm.powi(2) / lambda).max(10.0 * dipole.arm).max(1.6 * lambda)),
        ),
    ]);
    if let Some((arm, band)) = resonance(&dipole).filter(|_| !dipole.uniform && !job.flag("folded"))
    {
        report.group_old("resonance");
        report.values_old(&[
            ("resonant_length", LENGTH.of(arm * job.number("length") / dipole.arm)),
            ("resonant_bandwidth", FRACTION.of(band)),
        ]);
    }
    if let Some(distance) = job.optional("distance") {
        near_field(job, report, &dipole, distance)?;
    }
    working(job, report, &dipole, [radiated, lost, absorbed], directivity);
    report.work_old(
        "effective-area",
        r"A_e = \frac{`G` \cdot `\lambda`^2}{4\pi}",
        &[NUMBER.of(gain), LENGTH.of(lambda)],
        area,
    );
    warn(job, report, &dipole, real_ground);

    Pattern::of(dipole.radiator(impedance.re), &coverage, "length").report(
        job,
        report,
        job.progress,
    )?;
    if job.wants_figures {
        figures::report(job, report, &dipole);
    }
    sketch(job, &dipole).offer(job, report, "dipole");
    Ok(())
}

fn near_field(job: &Job, report: &mut Report, dipole: &Dipole, distance: f64) -> Result<(), Stop> {
    let theta = job.radians("probe_theta");
    if distance * theta.sin() < dipole.radius && distance * theta.cos().abs() < dipole.arm {
        return Err(refuse_old("distance", "error-inside-wire"));
    } else if dipole.uniform && distance < 10.0 * dipole.arm {
        report.warn("warning-not-a-point");
    }
    let [radial, across, magnetic] =
        dipole.near_field(distance, theta).map(|part| part * job.number("peak_current"));
    report.group_old("near-field");
    report.complex_old(
        "radial_field",
        ELECTRIC_FIELD.of(if radial.norm() < 1e-9 * across.norm() {
            Complex64::ZERO
        } else {
            radial
        }),
    );
    report.complex_old("transverse_field", ELECTRIC_FIELD.of(across));
    report.complex_old("magnetic_field", MAGNETIC_FIELD.of(magnetic));
    report.complex_old("wave_impedance", IMPEDANCE.of(across / magnetic));
    Ok(())
}

fn working(
    job: &Job,
    report: &mut Report,
    dipole: &Dipole,
    [radiated, lost, absorbed]: [f64; 3],
    directivity: f64,
) {
    let (lambda, arm) = (LENGTH.of(wavelength(dipole.frequency)), LENGTH.of(dipole.arm));
    let (resistance, turns) = (IMPEDANCE.of(radiated), 2.0 * dipole.arm / lambda.value.re);
    if turns < 0.1 {
        let factor = if dipole.uniform { 80.0 } else { 20.0 };
        let formula =
            format!(r"R_r = {factor}\pi^2\left(\frac{{2 \cdot `h`}}{{`\lambda`}}\right)^2");
        report.work_old(
            "short",
            &formula,
            &[arm, lambda],
            IMPEDANCE.of(factor * (PI * turns).powi(2)),
        );
    }
    let pattern = if dipole.uniform {
        r"F = kh\sin\theta\,\operatorname{sinc}(kh\cos\theta)"
    } else {
        r"F = \frac{\cos(kh\cos\theta) - \cos kh}{\sin\theta}"
    };
    let note = job.say(if dipole.mount == Mount::FreeSpace { "note-free" } else { "note-image" });
    report
        .work_old(
            "radiation",
            &format!(r"{pattern},\quad R_m = \frac{{\eta_0}}{{4\pi^2}}\iint |F|^2\,d\Omega"),
            &[],
            resistance,
        )
        .note(note);
    let given = [
        IMPEDANCE.of(VACUUM_IMPEDANCE),
        NUMBER.of((directivity * PI * radiated / VACUUM_IMPEDANCE).sqrt()),
        resistance,
    ];
    report.work_old(
        "directivity",
        r"D = \frac{`\eta_0` \cdot `F_\text{max}`^2}{\pi \cdot `R_m`}",
        &given,
        NUMBER.of(directivity),
    );
    if !dipole.uniform && dipole.current(0.0).abs() > 1e-9 {
        let (given, result) =
            ([resistance, arm, lambda], IMPEDANCE.of(radiated / dipole.current(0.0).powi(2)));
        report.work_old(
            "at-feed",
            r"R_r = \frac{`R_m`}{\sin^2(2\pi \cdot `h`/`\lambda`)}",
            &given,
            result,
        );
    }
    if lost + absorbed > 0.0 {
        let given = [resistance, IMPEDANCE.of(lost + absorbed)];
        report.work_old(
            "efficiency",
            r"e = \frac{`R_m`}{`R_m` + `R_L`}",
            &given,
            FRACTION.of(radiated / (radiated + lost + absorbed)),
        );
    }
}

fn warn(job: &Job, report: &mut Report, dipole: &Dipole, real_ground: bool) {
    let lambda = wavelength(dipole.frequency);
    for (applies, warning) in [
        (dipole.uniform && dipole.arm > 0.05 * lambda, "warning-uniform"),
        (
            !dipole.uniform && dipole.arm > 0.3 * lambda && dipole.current(0.0).abs() < 0.5,
            "warning-current-null",
        ),
        (dipole.radius > (dipole.arm / 25.0).min(0.01 * lambda), "warning-thick"),
        (
            real_ground && job.optional("height").is_some_and(|height| height < 0.2 * lambda),
            "warning-low",
        ),
        (
            job.optional("fold_spacing").is_some_and(|spacing| spacing > 0.05 * lambda),
            "warning-wide-fold",
        ),
    ] {
        if applies {
            report.warn(warning);
        }
    }
}

fn sketch(job: &Job, dipole: &Dipole) -> Sketch {
    let (mut sketch, arm) = (Sketch::new(dipole.frequency, dipole.radius, 40.0), dipole.arm);
    let (foot, top) = match dipole.mount {
        Mount::FreeSpace => ([0.0, 0.0, -arm], [0.0, 0.0, arm]),
        Mount::Monopole(_) => ([0.0; 3], [0.0, 0.0, arm]),
        Mount::Vertical(_, height) => ([0.0, 0.0, height - arm], [0.0, 0.0, height + arm]),
        Mount::Horizontal(_, height) => ([0.0, -arm, height], [0.0, arm, height]),
    };
    let count = sketch.segments(2.0 * arm).max(11).min((arm / dipole.radius) as usize) | 1;
    let grounded = matches!(dipole.mount, Mount::Monopole(_));
    let fed = sketch.wire(foot, top, if grounded { count.div_ceil(2) } else { count });
    sketch.feed(fed, if grounded { 1 } else { count.div_ceil(2) });
    if let Some(spacing) = job.optional("fold_spacing") {
        let [other_foot, other_top] = [foot, top].map(|[_, y, z]| [spacing, y, z]);
        sketch.wire(other_foot, other_top, if grounded { count.div_ceil(2) } else { count });
        sketch.wire(top, other_top, 1);
        if !grounded {
            sketch.wire(foot, other_foot, 1);
        }
    }
    // Reflection coefficients cannot take a wire into the ground, so a monopole stands on a perfect screen.
    sketch.ground = dipole.mount.ground().map(|ground| match ground {
        Ground::Real { soil, .. } if grounded => Ground::PerfectNearby(soil),
        other => other,
    });
    sketch.joins_ground = grounded;
    sketch
}
