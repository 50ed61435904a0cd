//! S-parameters against frequency and on the Smith chart, with the marker.

use super::{Marker, name};
use crate::calculators::frame::{Job, Report};
use crate::calculators::lines::reflection::{VSWR_2, impedance_chart, vswr_circle, xy};
use crate::calculators::networks::sweep;
use crate::figure::{Axis, Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke};
use crate::math::bounds;
use crate::physics::lines::vswr;
use crate::units::{FREQUENCY, REFLECTION};
use num_complex::Complex64;

struct Trace {
    name: String,
    ink: Ink,
    reflects: bool,
    frequencies: Vec<f64>,
    values: Vec<Complex64>,
}

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    &Marker { network, frequency, port, to_port }: &Marker,
) {
    if !job.wants_figures {
        return;
    }
    let mut places = vec![(port, port)];
    match to_port.filter(|&to| to != port) {
        Some(to) if network.ports == 2 => places.extend([(to, port), (port, to), (to, to)]),
        to => places.extend(
            to.into_iter()
                .chain((0..network.ports).filter(|&own| own != port && Some(own) != to))
                .take(5)
                .map(|to| (to, port)),
        ),
    }
    let trace = |(index, &(to, from)): (usize, &(usize, usize))| {
        let kept = sweep::thinned(network.frequencies.len(), &|point| {
            network.sample(point, to, from).norm_sqr()
        });
        let values: Vec<_> = kept.iter().map(|&point| network.sample(point, to, from)).collect();
        let frequencies = kept.iter().map(|&point| network.frequencies[point]).collect();
        // Simple analysers write zeros for what they do not measure.
        (index == 0 || values.iter().any(|value| value.norm() > 0.0)).then(|| Trace {
            name: name(to, from),
            ink: Ink::nth(index),
            reflects: to == from,
            frequencies,
            values,
        })
    };
    let traces: Vec<Trace> = places.iter().enumerate().filter_map(trace).collect();
    // The reverse of a reciprocal network would hide the forward curve if both were solid.
    let stroke = |trace: &Trace| match trace.ink {
        _ if network.frequencies.len() < 3 => Stroke::Dots,
        Ink::Green | Ink::Purple if network.ports == 2 => Stroke::Dashed,
        _ => Stroke::Solid,
    };
    let here = network.s_at(frequency, port, port);
    let mut against =
        |id: &str, axis: Axis, all: bool, y: fn(Complex64) -> f64, limit: Option<(f64, &str)>| {
            let mut chart = Chart::new(sweep::frequency_axis(job, &network.frequencies), axis);
            let curve = |trace: &Trace| {
                sweep::against(trace.name.clone(), trace.ink, &trace.frequencies, &trace.values, y)
                    .stroke(stroke(trace))
            };
            chart.series.extend(traces.iter().filter(|trace| all || trace.reflects).map(curve));
            chart
                .marks
                .push(Mark::Vertical { x: frequency, label: job.show(FREQUENCY.of(frequency)) });
            chart.marks.extend(limit.map(|(y, label)| Mark::Horizontal { y, label: label.into() }));
            let [low, high] = chart.y.range.unwrap_or([f64::MIN, f64::MAX]);
            report.figure_old(id, Plot::Cartesian(chart.in_axis_units()));
            sweep::marker_handle_old(
                job,
                report,
                &network.range(),
                [frequency, y(here).clamp(low, high)],
            );
        };
    let (low, high) = bounds(
        traces.iter().flat_map(|trace| trace.values.iter().map(|&value| sweep::level(value))),
    )
    .unwrap_or_default();
    let top = high.max(0.0) + 0.04 * (high.max(0.0) - low).clamp(0.25, 100.0);
    against(
        "levels",
        Axis::new("|S|".into(), "dB").range(low.max(top - 100.0) - (top - high.max(0.0)), top),
        true,
        sweep::level,
        Some((-10.0, "−10 dB")),
    );
    against(
        "phases",
        Axis::new("∠S".into(), "°").range(-190.0, 190.0),
        true,
        |value| value.arg().to_degrees(),
        None,
    );
    let most =
        (3.0 * vswr(network.s_at(network.best_match(port), port, port).norm())).clamp(6.0, 1000.0);
    against(
        "vswr",
        Axis::new(job.say("value-vswr"), "").range(1.0, most),
        false,
        |value| vswr(value.norm()).min(1e6),
        Some((2.0, "")),
    );

    let mut chart = Chart::without_axes().with(vswr_circle(job, VSWR_2));
    let locus = |trace: &Trace| -> Series {
        sweep::locus(job, trace.name.clone(), trace.ink, &trace.frequencies, &trace.values)
            .stroke(stroke(trace))
    };
    chart.series.extend(traces.iter().filter(|trace| trace.reflects).map(locus));
    chart.marks.push(Mark::Point { at: xy(here), label: job.show(REFLECTION.of(here)) });
    let shared = network
        .fixed_reference(port)
        .filter(|&own| to_port.is_none_or(|to| network.fixed_reference(to) == Some(own)));
    report.figure_old("chart", impedance_chart(chart, shared));
    let rows: Vec<_> = traces[0]
        .frequencies
        .iter()
        .zip(&traces[0].values)
        .map(|(&f, value)| [f, value.re, value.im])
        .collect();
    let drag = Drag::path(&rows, sweep::marker_target(&network.range()));
    report.handle_old(
        Handle::new(job.say("input-frequency"), xy(here), Ink::Strong, drag).following_clicks(),
    );
}
