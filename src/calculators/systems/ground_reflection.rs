//! A direct ray and its reflection from a flat or curved ground.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{decibels, linspace};
use crate::physics::systems::propagation::{EARTH_RADIUS, TwoRays, free_space_loss, horizon};
use crate::physics::waves::{Interface, Medium};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "ground-reflection",
    topic: crate::texts::ground_reflection::TOPIC_LINKS,
    texts: crate::texts::ground_reflection::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::ground_reflection::PRESET_MOBILE,
            inputs: &[
                ("frequency", "900 MHz"),
                ("distance", "2 km"),
                ("ground", "average"),
                ("polarization", "vertical"),
            ],
        },
        Preset {
            name: crate::texts::ground_reflection::PRESET_SEA,
            inputs: &[
                ("frequency", "6 GHz"),
                ("distance", "30 km"),
                ("transmit_height", "120 m"),
                ("receive_height", "60 m"),
                ("ground", "sea"),
                ("earth", "curved"),
                ("roughness", "0.3 m"),
            ],
        },
    ],
    compute,
};

/// Relative permittivity and conductivity, as usually quoted for frequencies below a gigahertz.
const GROUNDS: [(&str, f64, f64); 5] = [
    ("sea", 70.0, 5.0),
    ("fresh-water", 80.0, 0.003),
    ("wet", 30.0, 0.01),
    ("average", 15.0, 0.005),
    ("dry", 3.0, 1e-4),
];

fn inputs() -> Vec<Input> {
    let height = |key, default| distance_input(key, "0.5 m", "500 m", default).within(1e-3, 1e6);
    let path = vec![
        frequency_input("30 MHz", "30 GHz", "900 MHz"),
        distance_input("distance", "10 m", "100 km", "1 km").within(1e-2, 1e7),
        height("transmit_height", "30 m"),
        height("receive_height", "2 m"),
        Input::choice("polarization", &["horizontal", "vertical"]),
    ];
    let ground = [
        Input::choice(
            "ground",
            &["perfect", "sea", "fresh-water", "wet", "average", "dry", "custom"],
        ),
        Input::number("permittivity", NUMBER, "1", "80")
            .default("15")
            .within(1.0, 1e5)
            .when_old("ground", &["custom"]),
        Input::number("ground_conductivity", CONDUCTIVITY, "0.1 mS/m", "5000 mS/m")
            .default("5 mS/m")
            .within(0.0, 1e9)
            .when_old("ground", &["custom"]),
        Input::choice("earth", &["flat", "curved"]),
        Input::number("k_factor", NUMBER, "0.5", "3")
            .default("1.333")
            .within(0.1, 100.0)
            .when_old("earth", &["curved"])
            .more(),
        Input::number("roughness", LENGTH, "0 m", "2 m").default("0 m").within(0.0, 1e4).more(),
    ];
    [path, section("ground", ground)].concat()
}

/// Signed so that it multiplies the reflected ray: over real ground, −1 at grazing incidence for either polarization.
fn reflection(job: &Job, grazing: f64, vertical: bool) -> Complex64 {
    let listed = GROUNDS.iter().find(|own| own.0 == job.choice("ground")).map(|own| (own.1, own.2));
    let sign = if vertical { -1.0 } else { 1.0 };
    let Some((permittivity, conductivity)) =
        listed.or(job.optional("permittivity").zip(job.optional("ground_conductivity")))
    else {
        return Complex64::from(-sign);
    };
    let into = Medium { conductivity, ..Medium::dielectric(permittivity, 0.0) };
    let interface = Interface {
        frequency: job.number("frequency"),
        from: Medium::dielectric(1.0, 0.0),
        into,
    };
    sign * interface.fresnel(FRAC_PI_2 - grazing.max(1e-7))[usize::from(vertical)].reflection
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (wavelength, distance) = (job.wavelength.unwrap_or(f64::NAN), job.number("distance"));
    let heights = [job.number("transmit_height"), job.number("receive_height")];
    let radius = job.optional("k_factor").map_or(f64::INFINITY, |k| k * EARTH_RADIUS);
    let sight = if radius.is_finite() {
        horizon(heights[0], radius) + horizon(heights[1], radius)
    } else {
        f64::INFINITY
    };
    let rays = TwoRays::new(heights, distance, radius).ok_or_else(|| {
        refuse_old("distance", message("error-beyond-horizon").with("most", LENGTH.of(sight)))
    })?;
    let vertical = job.choice("polarization") == "vertical";
    // Ament's factor for the coherent part.
    let smoothness = |rays: &TwoRays| {
        (-2.0 * (TAU * job.number("roughness") * rays.grazing.sin() / wavelength).powi(2)).exp()
    };
    let level = |rays: TwoRays| {
        decibels(
            rays.factor(reflection(job, rays.grazing, vertical) * smoothness(&rays), wavelength)
                .norm_sqr(),
        )
    };
    let (factor, free, gamma) = (
        level(rays),
        free_space_loss(rays.direct, wavelength),
        reflection(job, rays.grazing, vertical),
    );
    let breakpoint = 4.0 * heights[0] * heights[1] / wavelength;
    report.group_old("signal");
    report.value_old("path_loss", DECIBELS.of(free - factor)).headline();
    report.value_old("propagation_factor", DECIBELS.of(factor)).headline();
    report.value_old("free_space_loss", DECIBELS.of(free));
    report.value_old("breakpoint", LENGTH.of(breakpoint)).headline = breakpoint < sight;
    if distance > breakpoint {
        report
            .value_old(
                "plane_earth_loss",
                DECIBELS.of(2.0 * decibels(distance * distance / (heights[0] * heights[1]))),
            )
            .estimates_old("path_loss");
    }
    report.group_old("ray");
    report.value_old("grazing_angle", degrees(rays.grazing)).headline();
    report.complex_old("reflection", REFLECTION.of(gamma));
    report.values_old(&[
        ("path_difference", LENGTH.of(rays.excess)),
        ("reflection_distance", LENGTH.of(rays.bounce)),
        ("roughness_factor", NUMBER.of(smoothness(&rays))),
    ]);
    if radius.is_finite() {
        report.values_old(&[
            ("divergence", NUMBER.of(rays.divergence)),
            ("radio_horizon", LENGTH.of(sight)),
        ]);
    }
    report.work_old("difference", r"\Delta = r_1 + r_2 - r", &[], LENGTH.of(rays.excess));
    let weakening = rays.divergence * smoothness(&rays) * rays.direct / (rays.direct + rays.excess);
    let given =
        [REFLECTION.of(gamma), NUMBER.of(weakening), LENGTH.of(rays.excess), LENGTH.of(wavelength)];
    let formula = r"F = 20 \log_{10} \left| 1 + `\Gamma` \cdot `w` \cdot e^{-j 2\pi \cdot `\Delta` / `\lambda`} \right|";
    report.work_old("factor", formula, &given, DECIBELS.of(factor)).note(job.say("note-weakening"));
    report.work_old(
        "path-loss",
        "L = `L_0` - `F`",
        &[DECIBELS.of(free), DECIBELS.of(factor)],
        DECIBELS.of(free - factor),
    );
    if rays.grazing < (wavelength / (TAU * radius)).cbrt() {
        report.warn("warning-diffraction");
    }
    if vertical && job.choice("ground") != "perfect" && heights[0] + heights[1] < 3.0 * wavelength {
        report.warn("warning-surface-wave");
    }
    if !job.wants_figures {
        return Ok(());
    }

    let ends = [
        (breakpoint / 30.0).min(distance / 2.0),
        (10.0 * breakpoint).max(3.0 * distance).min(0.999 * sight).max(distance),
    ];
    let gain = |d: f64, with: f64| {
        TwoRays::new(heights, d, radius)
            .map_or(f64::NAN, |rays| with * level(rays) - free_space_loss(rays.direct, wavelength))
    };
    let up = Axis::new(job.say("axis-path-gain"), "dB").range(
        (gain(ends[1], 0.0) - 30.0).min(factor.max(-100.0) - free - 5.0),
        gain(ends[0], 0.0) + 10.0,
    );
    let chart = Chart::new(
        job.axis_old("input-distance", LENGTH.of(distance)).logarithmic().range(ends[0], ends[1]),
        up,
    )
    .with(
        curve(job.say("series-free"), Ink::Green, &logspace(ends[0], ends[1], 40), &|d| {
            gain(d, 0.0)
        })
        .stroke(Stroke::Dashed),
    )
    .with(curve(
        job.say("series-two-rays"),
        Ink::Blue,
        &logspace(ends[0], ends[1], 1200),
        &|d| gain(d, 1.0),
    ));
    report.figure_old("distance", Plot::Cartesian(chart.in_axis_units()));
    slide(job, report, "distance", LENGTH.of(distance), factor - free, ends);

    let period = wavelength * distance / (2.0 * heights[0]);
    let span = [
        (heights[1] - 8.0 * period).max(1e-3),
        heights[1] + heights[1].max(2.0 * period).min(8.0 * period),
    ];
    let line =
        curve(job.say("series-two-rays"), Ink::Blue, &linspace(span[0], span[1], 601), &|own| {
            TwoRays::new([heights[0], own], distance, radius).map_or(f64::NAN, level)
        });
    let chart = Chart::new(
        job.axis_old("input-receive_height", LENGTH.of(span[1])),
        Axis::new(job.say("value-propagation_factor"), "dB").range(-30.0, 8.0),
    );
    report.figure_old("height", Plot::Cartesian(chart.with(line).in_axis_units()));
    slide(job, report, "receive_height", LENGTH.of(heights[1]), factor.max(-30.0), span);
    report.figure_old("profile", profile(job, heights, distance, radius, rays.bounce));

    let mut chart = Chart::new(
        Axis::new(job.say("value-grazing_angle"), "°").range(0.0, 90.0),
        Axis::new("|Γ|".into(), "").range(0.0, 1.05),
    );
    for (index, name) in ["horizontal", "vertical"].into_iter().enumerate() {
        let size = |angle: f64| reflection(job, angle.to_radians(), index == 1).norm();
        chart.series.push(curve(
            job.say(format!("input-polarization.{name}")),
            Ink::nth(2 * index),
            &linspace(0.0, 90.0, 361),
            &size,
        ));
    }
    report.figure_old(
        "coefficient",
        Plot::Cartesian(chart.marked(Mark::Point {
            at: [rays.grazing.to_degrees(), gamma.norm()],
            label: String::new(),
        })),
    );
    Ok(())
}

fn profile(job: &Job, heights: [f64; 2], distance: f64, radius: f64, bounce: f64) -> Plot {
    let bulge = |x: f64| x * (distance - x) / (2.0 * radius);
    let ends = [[0.0, heights[0]], [distance, heights[1]]];
    let chart = Chart::new(
        job.axis_old("input-distance", LENGTH.of(distance))
            .range(-0.04 * distance, 1.04 * distance),
        job.axis_old("axis-height", LENGTH.of(heights[0].max(heights[1]))),
    )
    .with(
        curve(job.say("input-ground"), Ink::Gold, &linspace(0.0, distance, 61), &bulge)
            .stroke(Stroke::Thick),
    )
    .with(Series::plain(
        Ink::Muted,
        Stroke::Thick,
        &[[0.0, 0.0], ends[0], [f64::NAN; 2], [distance, 0.0], ends[1]],
    ))
    .with(Series::new(job.say("series-direct"), Ink::Blue, ends))
    .with(Series::new(
        job.say("series-reflected"),
        Ink::Orange,
        [ends[0], [bounce, bulge(bounce)], ends[1]],
    ));
    Plot::Cartesian(chart.in_axis_units())
}
