//! Where an antenna's reactive, Fresnel and far fields lie.

use super::wavelength;
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, frequency_input, section, size_input,
};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::units::{ANGLE, ELECTRICAL_SIZE, LENGTH};
use std::f64::consts::{PI, TAU};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "field-regions",
    topic: crate::texts::field_regions::TOPIC_APERTURES,
    texts: crate::texts::field_regions::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::field_regions::PRESET_TV_DISH,
            inputs: &[("frequency", "12.4 GHz"), ("size", "46 cm"), ("distance", "5 m")],
        },
        Preset {
            name: crate::texts::field_regions::PRESET_PHONE,
            inputs: &[("frequency", "900 MHz"), ("size", "8 cm"), ("distance", "30 cm")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let inputs = [
        frequency_input("1 MHz", "100 GHz", "10 GHz"),
        size_input("size", "0.01 m", "30 m").default("0.5 m"),
        size_input("distance", "0.01 m", "10000 m"),
    ];
    section("antenna", inputs)
}

/// In wavelengths. The rule for large antennas, but never within λ/2π, where a small one's stored fields rule.
fn reactive_limit(size: f64) -> f64 {
    (0.62 * size.powf(1.5)).max(1.0 / TAU)
}

/// The phase must be nearly plane (2D²/λ), the amplitude nearly even (5D), and the stored fields faint (1.6λ)
/// (Stutzman and Thiele, section 2.4).
fn far_limits(size: f64) -> [f64; 3] {
    [2.0 * size * size, 5.0 * size, 1.6]
}

fn far_limit(size: f64) -> f64 {
    far_limits(size).into_iter().fold(0.0, f64::max)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (wavelength, size) = (wavelength(job), job.number("size") / wavelength(job));
    let metres = |x: f64| LENGTH.of(x * wavelength);
    let (reactive, far, rules) = (reactive_limit(size), far_limit(size), far_limits(size));
    report.group_old("regions");
    report.value_old("reactive_distance", metres(reactive)).headline();
    report.value_old("far_field_distance", metres(far)).headline();
    report.choice_old(
        "far_field_rule",
        ["phase", "amplitude", "reactive"][rules.iter().position(|&rule| rule == far).unwrap_or(0)],
    );
    report.value_old("fraunhofer_distance", metres(rules[0]));
    report.value_old("radian_distance", metres(1.0 / TAU));
    report.value_old("electrical_size", ELECTRICAL_SIZE.of(size)).headline();
    report.value_old("wavelength", LENGTH.of(wavelength));
    let given = [metres(size), metres(1.0)];
    report
        .step_old(
            "reactive",
            r"R_1 = \max\left(0.62\sqrt{\frac{`D`^3}{`\lambda`}};\ \frac{`\lambda`}{2\pi}\right)",
        )
        .given(&given)
        .gives(metres(reactive));
    report
        .step_old("far", r"R_2 = \max\left(\frac{2 \cdot `D`^2}{`\lambda`};\ 5 \cdot `D`;\ 1.6 \cdot `\lambda`\right)")
        .given(&given)
        .gives(metres(far));
    let distance = job.optional("distance").map(|distance| distance / wavelength);
    if let Some(distance) = distance {
        report.group_old("distance");
        report
            .choice_old(
                "region",
                if distance < reactive {
                    "reactive"
                } else if distance < far {
                    "fresnel"
                } else {
                    "far"
                },
            )
            .headline();
        let lag = 360.0 * (size / 2.0).powi(2) / (distance.hypot(size / 2.0) + distance);
        report.value_old("phase_error", ANGLE.of(lag));
    }

    let (ends, top) =
        ([(size / 10.0).min(0.1), (size * 10.0).max(30.0)], far_limit((size * 10.0).max(30.0)));
    let curve = |name: &str, ink, limit: fn(f64) -> f64| {
        Series::traced(job.say(name), ink, ends.map(f64::ln), 121, &|x| [x.exp(), limit(x.exp())])
    };
    let mut chart = Chart::new(
        Axis::new(job.say("input-size"), "λ").logarithmic().range(ends[0], ends[1]),
        Axis::new(job.say("input-distance"), "λ")
            .logarithmic()
            .range(distance.unwrap_or(1.0).min(0.05) / 2.0, top.max(distance.unwrap_or(0.0) * 2.0)),
    )
    .with(curve("series-far-limit", Ink::Blue, far_limit))
    .with(curve("series-reactive-limit", Ink::Orange, reactive_limit))
    .with(
        curve("value-fraunhofer_distance", Ink::Muted, |size| 2.0 * size * size)
            .stroke(Stroke::Dashed),
    );
    chart.marks = [reactive, far]
        .map(|limit| Mark::Point { at: [size, limit], label: job.show(metres(limit)) })
        .into();
    chart.marks.extend(
        distance
            .map(|distance| Mark::Point { at: [size, distance], label: job.say("mark-observer") }),
    );
    report_rings(job, report, [reactive, far].map(|x| x * wavelength));
    report.figure_old("limits", Plot::Cartesian(chart));
    Ok(())
}

/// The regions as fans in front of the antenna. The radii are schematic, as the true ones may differ a thousandfold.
fn report_rings(job: &Job, report: &mut Report, [reactive, far]: [f64; 2]) {
    let arc = |radius: f64, way: f64| {
        (0..=24)
            .map(move |i| (way * (f64::from(i) / 12.0 - 1.0) * 0.16 * PI).sin_cos())
            .map(move |(sin, cos)| [radius * cos, radius * sin])
    };
    let mut chart = Chart::without_axes();
    for (index, (name, ink)) in
        [("reactive", Ink::Orange), ("fresnel", Ink::Green), ("far", Ink::Blue)]
            .into_iter()
            .enumerate()
    {
        let outline = arc(index as f64, 1.0)
            .chain(arc(index as f64 + 1.0, -1.0))
            .chain(arc(index as f64, 1.0).take(1));
        chart.series.push(
            Series::new(job.say(format!("value-region.{name}")), ink, outline)
                .stroke(Stroke::Filled),
        );
    }
    chart.series.push(Series::plain(Ink::Strong, Stroke::Thick, &[[0.0, -0.2], [0.0, 0.2]]));
    for (radius, height, limit) in [(1.0, -0.75, reactive), (2.0, -1.25, far)] {
        chart.series.push(Series::plain(
            Ink::Muted,
            Stroke::Dashed,
            &[[radius, 0.0], [radius, height]],
        ));
        chart.marks.push(Mark::Span {
            from: [0.0, height],
            to: [radius, height],
            label: job.show(LENGTH.of(limit)),
        });
    }
    if let Some(distance) = job.optional("distance") {
        let radius = if distance < reactive {
            distance / reactive
        } else {
            (1.0 + (distance / reactive).ln() / (far / reactive).ln()).min(2.9)
        };
        chart.marks.push(Mark::Point { at: [radius, 0.0], label: job.show(LENGTH.of(distance)) });
    }
    report.figure_old("regions", Plot::Diagram(chart));
}
