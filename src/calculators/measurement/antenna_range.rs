//! A range for measuring an antenna, and what its finite length does to the pattern.

use super::compact_range;
use crate::calculators::frame::*;
use crate::calculators::systems::common::{curve, distance_input};
use crate::figure::*;
use crate::math::panels::rule_for_phase;
use crate::math::{cis_turns, decibels, from_decibels, linspace};
use crate::physics::patterns::reader::{Beams, Ends, Precision, Reading, Trace};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "antenna-range",
    topic: crate::texts::antenna_range::TOPIC_MEASUREMENT,
    texts: crate::texts::antenna_range::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::antenna_range::PRESET_ELEVATED,
            inputs: &[("frequency", "12 GHz"), ("diameter", "1.2 m")],
        },
        Preset {
            name: crate::texts::antenna_range::PRESET_TOO_SHORT,
            inputs: &[("frequency", "12 GHz"), ("diameter", "1.2 m"), ("distance", "25 m")],
        },
        Preset {
            name: crate::texts::antenna_range::PRESET_REFLECTION,
            inputs: &[
                ("range", "reflection"),
                ("frequency", "1 GHz"),
                ("diameter", "2 m"),
                ("distance", "150 m"),
            ],
        },
        Preset {
            name: crate::texts::antenna_range::PRESET_COMPACT,
            inputs: &[("range", "compact"), ("frequency", "12 GHz"), ("diameter", "1.2 m")],
        },
    ],
    compute,
};

const OUTDOOR: &[&str] = &["elevated", "reflection", "slant"];
/// The greatest phase error that is worked out, in turns.
const MOST_TURNS: f64 = 8.0;

fn inputs() -> Vec<Input> {
    let optional = |key, from, to| {
        Input { default: None, ..distance_input(key, from, to, "") }.when_old("range", OUTDOOR)
    };
    let outdoor = vec![
        Input::choice("range", &["elevated", "reflection", "slant", "compact"]),
        frequency_input("100 MHz", "100 GHz", "10 GHz"),
        size_input("diameter", "0.1 m", "10 m").default("1 m"),
        optional("distance", "1 m", "3000 m").designed(),
        optional("height", "1 m", "60 m"),
        Input::number("edge_taper", DECIBELS, "-25 dB", "0 dB")
            .default("-10 dB")
            .within(-60.0, 0.0)
            .when_old("range", OUTDOOR),
    ];
    [outdoor, compact_range::inputs()].concat()
}

/// A round aperture's power toward x = πD sin θ/λ, with a quadratic phase of `turns` at its rim. It is 1 on the axis
/// without that phase.
fn pattern(edge: f64, turns: f64, reach: f64) -> impl Fn(f64) -> f64 {
    let node = |(radius, weight): (f64, f64)| {
        (
            radius,
            cis_turns(-turns * radius * radius)
                * (4.0 * weight * radius * (1.0 - (1.0 - edge) * radius * radius) / (1.0 + edge)),
        )
    };
    let nodes: Vec<_> =
        rule_for_phase(reach + 2.0 * TAU * turns, 0.0, 1.0).into_iter().map(node).collect();
    move |x| {
        nodes
            .iter()
            .map(|(radius, field)| field * libm::j0(x * radius))
            .sum::<Complex64>()
            .norm_sqr()
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (wavelength, diameter) = (job.wavelength.unwrap_or(f64::NAN), job.number("diameter"));
    let (far, sizes) =
        (2.0 * diameter * diameter / wavelength, [LENGTH.of(diameter), LENGTH.of(wavelength)]);
    report.work_old("far-field", r"R_0 = \frac{2 \cdot `D`^2}{`\lambda`}", &sizes, LENGTH.of(far));
    report.group_old("distance");
    report.value_old("far_field_distance", LENGTH.of(far)).headline();
    if job.choice("range") == "compact" {
        return compact_range::compute(job, report);
    }
    let distance = job.optional("distance").unwrap_or(far.max(10.0 * wavelength));
    let turns = far / (16.0 * distance);
    if turns > MOST_TURNS || distance < diameter {
        return Err(refuse_old(
            "distance",
            message("error-must-be-at-least")
                .with("limit", LENGTH.of(diameter.max(far / (16.0 * MOST_TURNS)))),
        ));
    }
    let (edge, size) = (from_decibels(job.number("edge_taper") / 2.0), PI * diameter / wavelength);
    let reach = (22.0 + 4.0 * PI * turns).min(size);
    let (ideal, measured) = (pattern(edge, 0.0, reach), pattern(edge, turns, reach));
    let places = linspace(0.0, reach, 221);
    let powers =
        [&ideal, &measured].map(|power| places.iter().map(|&x| power(x)).collect::<Vec<_>>());
    let read = |powers: &[f64], exact: &dyn Fn(f64) -> f64| {
        let ends = if reach < size { Ends::Cut } else { Ends::Edge };
        Trace::new(&places, powers, ends, Precision::DOUBLE)
            .refined_by(exact)
            .read(0.0, Beams::default())
    };
    let lobes = [read(&powers[0], &ideal), read(&powers[1], &measured)];
    let (phase, loss) = (ANGLE.of(360.0 * turns), DECIBELS.of(-decibels(measured(0.0))));
    report.derived_old("distance", distance);
    report.work_old(
        "phase",
        r"\Delta\phi = 360^\circ \frac{`D`^2}{8 \cdot `\lambda` \cdot `R`}",
        &[sizes[0], sizes[1], LENGTH.of(distance)],
        phase,
    );
    report.work_old("loss", r"L = -20 \log_{10} \frac{\left| \int f \, e^{-j \Delta\phi \, \rho^2} \rho \, d\rho \right|}{\int f \, \rho \, d\rho}", &[], loss).note(job.say("note-aperture"));
    report.value_old("phase_error", phase).headline();
    report.value_old("gain_error", loss).headline();
    report_lobes(report, &lobes, &measured);
    if distance < far * (1.0 - 1e-9) {
        report.warn("warning-too-short");
    }
    if size < 2.0 * PI {
        report.warn("warning-small-antenna");
    }
    let mut chart = Chart::new(
        Axis::new(job.say("axis-angle"), "°"),
        Axis::new(job.say("axis-level"), "dB").range(-50.0, 2.0),
    );
    for (powers, (id, ink, stroke)) in powers.iter().zip([
        ("series-true", Ink::Green, Stroke::Dashed),
        ("series-measured", Ink::Blue, Stroke::Solid),
    ]) {
        let half = || {
            places
                .iter()
                .zip(powers)
                .map(|(x, &power)| [(x / size).min(1.0).asin().to_degrees(), decibels(power)])
        };
        chart.series.push(
            Series::new(job.say(id), ink, half().rev().map(|[x, y]| [-x, y]).chain(half()))
                .stroke(stroke),
        );
    }
    report.figure_old("pattern", Plot::Cartesian(chart));
    report_site(job, report, distance)
}

/// A first side lobe that the phase error has merged with the beam is read where the true one lies. The next lobe
/// is lower, and would make a range that is too short look better.
fn report_lobes(report: &mut Report, [ideal, seen]: &[Reading; 2], measured: &dyn Fn(f64) -> f64) {
    let level_at = |place: f64| decibels(measured(place) / seen.peak.power);
    let is_merged = |place: &f64| {
        seen.first_nulls[1].is_none_or(|null| null > *place) || seen.side_lobe.is_none()
    };
    let merged =
        ideal.side_lobe.map(|lobe| lobe.place).filter(is_merged).map_or(f64::NAN, level_at);
    let level = seen.side_lobe_level().max(seen.shoulder_level()).max(merged);
    report.value_old("true_side_lobe", DECIBELS.of(ideal.side_lobe_level()));
    report.value_old("measured_side_lobe", DECIBELS.of(level)).estimates_old("true_side_lobe");
    report.value_old(
        "first_null_level",
        DECIBELS.of(ideal.first_nulls[1].map_or(f64::NAN, level_at)),
    );
    if level > seen.side_lobe_level() || (seen.side_lobe.is_none() && level.is_finite()) {
        report.warn("warning-merged-lobe");
    }
}

fn report_site(job: &Job, report: &mut Report, distance: f64) -> Result<(), Stop> {
    let (wavelength, diameter) = (job.wavelength.unwrap_or(f64::NAN), job.number("diameter"));
    let [lambda, length] = [wavelength, distance].map(|own| LENGTH.of(own));
    // Some source meets both limits on its size once the height is 1.5/0.37 diameters.
    let height = job.optional("height").unwrap_or(if job.choice("range") == "slant" {
        distance * 0.5f64.sqrt()
    } else {
        4.1 * diameter
    });
    if height < diameter / 2.0 {
        return Err(refuse_old(
            "height",
            message("error-must-be-at-least").with("limit", LENGTH.of(diameter / 2.0)),
        ));
    }
    // With this much, a dish's beam falls by 0.25 dB at the edge of the antenna under test.
    let largest = 0.37 * wavelength * distance / diameter;
    report.derived_old("height", height);
    report.work_old(
        "source",
        r"d_\text{max} = 0.37 \frac{`\lambda` \cdot `R`}{`D`}",
        &[lambda, length, LENGTH.of(diameter)],
        LENGTH.of(largest),
    );
    report.group_old("site");
    report.value_old("height", LENGTH.of(height)).headline();
    report.value_old("largest_source", LENGTH.of(largest));
    let source = match job.choice("range") {
        "elevated" => {
            let smallest = 1.5 * wavelength * distance / height;
            report.work_old(
                "null",
                r"d_\text{min} = 1.5 \frac{`\lambda` \cdot `R`}{`h`}",
                &[lambda, length, LENGTH.of(height)],
                LENGTH.of(smallest),
            );
            report.value_old("smallest_source", LENGTH.of(smallest));
            if smallest > largest {
                report.warn("warning-low-tower");
            }
            [0.0, height]
        }
        "reflection" => {
            let source = wavelength * distance / (4.0 * height);
            report.work_old(
                "reflection",
                r"h_s = \frac{`\lambda` \cdot `R`}{4 \cdot `h`}",
                &[lambda, length, LENGTH.of(height)],
                LENGTH.of(source),
            );
            report.value_old("source_height", LENGTH.of(source)).headline();
            report.value_old(
                "vertical_taper",
                DECIBELS.of(2.0 * decibels((PI * diameter / (4.0 * height)).cos().abs())),
            );
            [0.0, source]
        }
        _ if height >= distance => {
            return Err(refuse_old("height", message("error-must-be-below").with("limit", length)));
        }
        _ => {
            report.value_old("slant_angle", degrees((height / distance).asin())).headline();
            [distance - (distance * distance - height * height).sqrt(), 0.0]
        }
    };
    let mut chart = Chart::new(
        job.axis_old("input-distance", length).range(-0.04 * distance, 1.04 * distance),
        job.axis_old("axis-height", LENGTH.of(height))
            .range(0.0, 1.25 * (height + diameter).max(source[1])),
    )
    .with(Series::plain(
        Ink::Muted,
        Stroke::Thick,
        &[[source[0], 0.0], source, [f64::NAN; 2], [distance, 0.0], [distance, height]],
    ))
    .with(
        Series::new(
            job.say("series-tested"),
            Ink::Blue,
            [-0.5, 0.5].map(|side| [distance, height + side * diameter]),
        )
        .stroke(Stroke::Thick),
    )
    .with(curve(job.say("series-direct"), Ink::Green, &[source[0], distance], &|x| {
        if x == distance { height } else { source[1] }
    }))
    .marked(Mark::Point { at: source, label: job.say("mark-source") });
    if source[1] > 0.0 {
        let bounce = [distance * source[1] / (source[1] + height), 0.0];
        chart.series.push(
            Series::new(
                job.say("series-reflected"),
                Ink::Orange,
                [source, bounce, [distance, height]],
            )
            .stroke(Stroke::Dashed),
        );
    }
    report.figure_old("site", Plot::Cartesian(chart.in_axis_units()));
    Ok(())
}
