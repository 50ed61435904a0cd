//! S-parameters against frequency and on the Smith chart, with the marker.

use super::marker::{Marker, parameter_name};
use super::{EDGE_RETURN_LOSS, Inputs};
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{VSWR_2, impedance_chart, vswr_circle, xy};
use crate::calculators::networks::sweep;
use crate::figure::*;
use crate::math::bounds;
use crate::physics::lines::vswr;
use crate::texts::s_parameters as text;
use crate::units::{FREQUENCY, REFLECTION};
use num_complex::Complex64;
use std::cell::LazyCell;

/// More curves could not be told apart.
const MOST_TRANSMISSIONS: usize = 5;
/// In dB, from the top of the chart of levels.
const MOST_DEPTH: f64 = 100.0;

pub(super) fn figures(job: &Job, report: &mut Report, marker: &Marker) {
    let views = LazyCell::new(|| Views { marker, traces: traces(marker) });
    report.figure(text::FIGURE_LEVELS, || views.levels(job));
    report.figure(text::FIGURE_PHASES, || views.phases(job));
    report.figure(text::FIGURE_VSWR, || views.vswr(job));
    report.figure(text::FIGURE_CHART, || views.smith_chart(job));
}

/// One S-parameter, thinned for drawing.
struct Trace {
    name: String,
    ink: Ink,
    stroke: Stroke,
    is_reflection: bool,
    frequencies: Vec<f64>,
    values: Vec<Complex64>,
}

/// Each is `[to, from]`, and the first is the marker's reflection.
fn drawn_parameters(&Marker { network, port, to_port, .. }: &Marker) -> Vec<[usize; 2]> {
    let mut drawn = vec![[port, port]];
    match to_port.filter(|&to| to != port) {
        Some(to) if network.ports == 2 => drawn.extend([[to, port], [port, to], [to, to]]),
        chosen => {
            let others = (0..network.ports).filter(|&to| to != port && Some(to) != chosen);
            drawn.extend(
                chosen.into_iter().chain(others).take(MOST_TRANSMISSIONS).map(|to| [to, port]),
            );
        }
    }
    drawn
}

fn traces(marker: &Marker) -> Vec<Trace> {
    let network = marker.network;
    let mut traces = Vec::new();
    for (index, [to, from]) in drawn_parameters(marker).into_iter().enumerate() {
        let sample = |point: usize| network.sample(point, to, from);
        let kept = sweep::thinned(network.frequencies.len(), &|point| sample(point).norm_sqr());
        let values: Vec<_> = kept.iter().map(|&point| sample(point)).collect();
        let stroke = match index {
            _ if network.frequencies.len() < 3 => Stroke::Dots,
            // The reverse of a reciprocal network would hide the forward curve if both were solid.
            2 | 3 if network.ports == 2 => Stroke::Dashed,
            _ => Stroke::Solid,
        };
        // Simple analysers write zeros for what they do not measure.
        if index == 0 || values.iter().any(|value| value.norm() > 0.0) {
            traces.push(Trace {
                name: parameter_name(to, from),
                ink: Ink::nth(index),
                stroke,
                is_reflection: to == from,
                frequencies: kept.iter().map(|&point| network.frequencies[point]).collect(),
                values,
            });
        }
    }
    traces
}

struct Views<'a> {
    marker: &'a Marker<'a>,
    traces: Vec<Trace>,
}

/// A chart against frequency.
struct View {
    axis: Axis,
    measure: fn(Complex64) -> f64,
    shows_transmissions: bool,
    limit: Option<Mark>,
}

impl Views<'_> {
    fn levels(&self, job: &Job) -> Drawing {
        let values = self.traces.iter().flat_map(|trace| &trace.values);
        let (low, high) = bounds(values.map(|&value| sweep::level(value))).unwrap_or_default();
        let high = high.max(0.0);
        let margin = 0.04 * (high - low).clamp(0.25, MOST_DEPTH);
        let top = high + margin;
        let view = View {
            axis: Axis::new("|S|".into(), "dB").range(low.max(top - MOST_DEPTH) - margin, top),
            measure: sweep::level,
            shows_transmissions: true,
            limit: Some(Mark::Horizontal { y: -EDGE_RETURN_LOSS, label: "−10 dB".into() }),
        };
        self.against_frequency(job, view)
    }

    fn phases(&self, job: &Job) -> Drawing {
        let view = View {
            axis: Axis::new("∠S".into(), "°").range(-190.0, 190.0),
            measure: |value| value.arg().to_degrees(),
            shows_transmissions: true,
            limit: None,
        };
        self.against_frequency(job, view)
    }

    fn vswr(&self, job: &Job) -> Drawing {
        let Marker { network, port, best_match, .. } = *self.marker;
        let least = vswr(network.s_at(best_match, port, port).norm());
        let view = View {
            axis: Axis::new(job.say(text::VALUE_VSWR), "")
                .range(1.0, (3.0 * least).clamp(6.0, 1000.0)),
            measure: |value| vswr(value.norm()).min(1e6),
            shows_transmissions: false,
            limit: Some(Mark::Horizontal { y: 2.0, label: String::new() }),
        };
        self.against_frequency(job, view)
    }

    fn against_frequency(&self, job: &Job, view: View) -> Drawing {
        let Marker { network, frequency, .. } = *self.marker;
        let [bottom, top] = view.axis.range.unwrap_or([f64::MIN, f64::MAX]);
        let mut chart = Chart::new(sweep::frequency_axis(job, &network.frequencies), view.axis)
            .marked(Mark::Vertical { x: frequency, label: job.show(FREQUENCY.of(frequency)) });
        chart.marks.extend(view.limit);
        for trace in
            self.traces.iter().filter(|trace| trace.is_reflection || view.shows_transmissions)
        {
            let Trace { name, ink, frequencies, values, .. } = trace;
            let curve = sweep::against(name.clone(), *ink, frequencies, values, view.measure);
            chart.series.push(curve.stroke(trace.stroke));
        }
        let at = [frequency, (view.measure)(self.marker.reflection()).clamp(bottom, top)];
        let drag = Drag::along_x(sweep::marker_target(&network.range()));
        Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(marker_handle(job, at, drag))
    }

    fn smith_chart(&self, job: &Job) -> Drawing {
        let Marker { network, port, to_port, .. } = *self.marker;
        let here = self.marker.reflection();
        let mut chart = Chart::without_axes()
            .with(vswr_circle(job, VSWR_2))
            .marked(Mark::Point { at: xy(here), label: job.show(REFLECTION.of(here)) });
        for trace in self.traces.iter().filter(|trace| trace.is_reflection) {
            let Trace { name, ink, frequencies, values, .. } = trace;
            let locus = sweep::locus(job, name.clone(), *ink, frequencies, values);
            chart.series.push(locus.stroke(trace.stroke));
        }
        let reference = network.fixed_reference(port);
        let is_shared = to_port.is_none_or(|to| network.fixed_reference(to) == reference);
        let samples = self.traces[0].frequencies.iter().zip(&self.traces[0].values);
        let rows: Vec<_> =
            samples.map(|(&frequency, value)| [frequency, value.re, value.im]).collect();
        let drag = Drag::path(&rows, sweep::marker_target(&network.range()));
        Drawing::new(impedance_chart(chart, reference.filter(|_| is_shared))).handle(marker_handle(
            job,
            xy(here),
            drag,
        ))
    }
}

fn marker_handle(job: &Job, at: [f64; 2], drag: Drag) -> Handle {
    Handle::new(job.label(Inputs::frequency), at, Ink::Strong, drag).following_clicks()
}
