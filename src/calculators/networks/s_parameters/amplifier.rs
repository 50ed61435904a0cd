//! Stability, gain and noise of a two-port.

use super::Marker;
use crate::calculators::frame::{Job, Report};
use crate::calculators::lines::reflection::{impedance_chart, xy};
use crate::calculators::networks::sweep;
use crate::figure::{Axis, Chart, GAP, Ink, Mark, Plot, Series, Stroke};
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::networks::{Circle, Noise, TwoPort};
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::PI;

pub(crate) fn report(job: &Job, report: &mut Report, &Marker { network, frequency, .. }: &Marker) {
    let Some(two_port) = network.two_port_at(frequency) else { return };
    let (k, determinant, most) = (
        NUMBER.of(two_port.stability_factor()),
        NUMBER.of(two_port.determinant().norm()),
        two_port.maximum_gain(),
    );
    report.group_old("two-port");
    report.choice_old(
        "stability",
        if two_port.is_stable() { "unconditional" } else { "conditional" },
    );
    report.values_old(&[
        ("stability_factor", k),
        ("determinant", determinant),
        ("mu", NUMBER.of(two_port.mu())),
    ]);
    report.value_old(
        if two_port.is_stable() { "maximum_available_gain" } else { "maximum_stable_gain" },
        DECIBELS.of(decibels(most)),
    );
    let given = [two_port.s11, two_port.s22, two_port.determinant(), two_port.s12 * two_port.s21]
        .map(|z| NUMBER.of(z.norm()));
    report.work_old(
        "rollett",
        r"K = \frac{1 - `|S_{11}|`^2 - `|S_{22}|`^2 + `|\Delta|`^2}{2 \cdot `|S_{12}S_{21}|`}",
        &given,
        k,
    );
    for (key, side) in [("matched_source", two_port), ("matched_load", two_port.mirrored())] {
        report.complex_old(key, REFLECTION.of(side.matched_source().unwrap_or(f64::NAN.into())));
    }
    let noise = network.noise_at(frequency);
    let reference = network.reference_at(frequency, 0).re;
    if let Some(noise) = noise {
        report.group_old("noise");
        report.values_old(&[
            ("noise_figure", DECIBELS.of(decibels(noise.factor(Complex64::ZERO, reference)))),
            ("least_noise_figure", DECIBELS.of(noise.least_figure)),
            ("noise_resistance", IMPEDANCE.of(noise.resistance)),
        ]);
        report.complex_old("quietest_source", REFLECTION.of(noise.optimum));
    }
    // Circles say nothing of a filter or a cable.
    if most <= 1.01 && noise.is_none() {
        return;
    }
    let mut sources = plane(job, &two_port, most);
    if let Some(noise) = noise {
        noise_circles(job, &mut sources, &noise, reference);
    }
    report.figure_old("sources", impedance_chart(sources, network.fixed_reference(0)));
    report.figure_old(
        "loads",
        impedance_chart(plane(job, &two_port.mirrored(), most), network.fixed_reference(1)),
    );

    let kept =
        sweep::thinned(network.frequencies.len(), &|point| network.sample(point, 1, 0).norm_sqr());
    let rows: Vec<_> = kept
        .iter()
        .filter_map(|&point| {
            Some((network.frequencies[point], network.two_port_at(network.frequencies[point])?))
        })
        .collect();
    let curve = |name: String, ink, y: fn(&TwoPort) -> f64| {
        Series::new(name, ink, rows.iter().map(|(f, own)| [*f, y(own)]))
    };
    let axes = |y: Axis| {
        Chart::new(sweep::frequency_axis(job, &network.frequencies), y)
            .marked(Mark::Vertical { x: frequency, label: String::new() })
    };
    let gains = axes(Axis::new(job.say("series-gain"), "dB"))
        .with(curve(job.say("series-most-gain"), Ink::Blue, |own| decibels(own.maximum_gain())))
        .with(curve("S21".into(), Ink::Orange, |own| sweep::level(own.s21)));
    report.figure_old("gains", Plot::Cartesian(gains.in_axis_units()));
    let factors = axes(Axis::new("K, μ".into(), "").range(0.0, 3.0))
        .with(curve("K".into(), Ink::Blue, TwoPort::stability_factor))
        .with(curve("μ".into(), Ink::Orange, TwoPort::mu))
        .marked(Mark::Horizontal { y: 1.0, label: String::new() });
    report.figure_old("stability", Plot::Cartesian(factors.in_axis_units()));
}

/// The part of a circle that lies on the chart, however large the circle is.
fn on_chart(Circle { centre, radius }: Circle) -> Vec<Complex64> {
    let cosine = (centre.norm_sqr() + radius * radius - 1.0) / (2.0 * centre.norm() * radius);
    let (reach, inward) = (cosine.max(-1.0).acos(), (-centre).arg());
    let points = linspace(inward - reach, inward + reach, 121)
        .into_iter()
        .map(|angle| centre + Complex64::from_polar(radius, angle));
    points.filter(|point| point.is_finite()).collect()
}

fn add_circle(chart: &mut Chart, name: String, ink: Ink, circle: Circle, label: String) {
    let points = on_chart(circle);
    chart.marks.extend(points.get(points.len() / 2).map(|&at| Mark::Label { at: xy(at), label }));
    chart.series.push(Series::new(name, ink, points.into_iter().map(xy)));
}

/// The plane of the source's reflection, with its unstable part shaded.
fn plane(job: &Job, two_port: &TwoPort, most: f64) -> Chart {
    let mut chart = Chart::without_axes();
    let edge = on_chart(two_port.source_stability_circle());
    let unstable = |source: Complex64| {
        (two_port.s22 - two_port.determinant() * source).norm()
            > (1.0 - two_port.s11 * source).norm()
    };
    if !two_port.is_stable() {
        let (first, last) = (
            edge.first().copied().unwrap_or(Complex64::ONE),
            edge.last().copied().unwrap_or(Complex64::ONE),
        );
        let rim = |turn: f64| {
            linspace(0.0, turn, 121)
                .into_iter()
                .map(move |angle| Complex64::cis(last.arg() + angle))
        };
        let ahead = (first.arg() - last.arg()).rem_euclid(2.0 * PI);
        let outline: Vec<Complex64> = match (first - last).norm() > 1e-9 {
            true => edge
                .iter()
                .copied()
                .chain(rim(if unstable(Complex64::cis(last.arg() + ahead / 2.0)) {
                    ahead
                } else {
                    ahead - 2.0 * PI
                }))
                .collect(),
            // The whole circle is on the chart, or none of it. Its points run anticlockwise, so the rim's leave a hole.
            false if unstable(Complex64::ONE) => {
                edge.iter().copied().chain(rim(-2.0 * PI)).collect()
            }
            false => edge,
        };
        chart.series.push(
            Series::new(
                job.say("series-unstable"),
                Ink::Orange,
                outline.into_iter().map(xy).chain([GAP]),
            )
            .stroke(Stroke::Filled),
        );
    }
    let top =
        if most.is_finite() { decibels(most) } else { decibels(two_port.s21.norm_sqr()) + 6.0 };
    for level in [0.3, 1.3, 3.3].map(|drop| (top - drop).floor()) {
        add_circle(
            &mut chart,
            job.say("series-gain"),
            Ink::Blue,
            two_port.source_gain_circle(from_decibels(level)),
            format!("{} dB", job.show(COUNT.of(level))),
        );
    }
    chart.marks.extend(
        two_port
            .matched_source()
            .map(|at| Mark::Point { at: xy(at), label: job.show(DECIBELS.of(top)) }),
    );
    chart
}

fn noise_circles(job: &Job, chart: &mut Chart, noise: &Noise, reference: f64) {
    for level in [0.2, 0.5, 1.0].map(|rise| noise.least_figure + rise) {
        add_circle(
            chart,
            job.say("value-noise_figure"),
            Ink::Green,
            noise.circle(from_decibels(level), reference),
            job.show(DECIBELS.of(level)),
        );
    }
    chart.marks.push(Mark::Point { at: xy(noise.optimum), label: "Γopt".into() });
}
