//! The mode chart and the dispersion diagram.

use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::physics::lines::{Guide, Mode};
use crate::texts::message;
use crate::units::FREQUENCY;
use std::f64::consts::TAU;

pub(crate) fn report(job: &Job, report: &mut Report, guide: &Guide, cutoffs: &[(Mode, f64)]) {
    let frequency = job.number("frequency");
    report.figure_old(
        message("field").with("mode", guide.mode.to_string()),
        Plot::Profile(super::field::chart(job, guide, frequency)),
    );
    let top =
        (1.15 * cutoffs[cutoffs.len() - 1].1).max(1.1 * frequency.max(guide.cutoff_frequency()));
    let frequencies = job.axis_old("input-frequency", FREQUENCY.of(top)).range(0.0, top);
    let wavenumber = |f: f64| TAU * f / guide.speed();
    let mut chart = Chart::new(frequencies.clone(), Axis::new("β / k".into(), "").range(0.0, 1.0))
        .with(
            Series::rectangle(Ink::Green, Stroke::Filled, [cutoffs[0].1, 0.0], [cutoffs[1].1, 1.0])
                .named(job.say("value-single_mode_band")),
        );
    let mut modes = cutoffs.to_vec();
    if modes.iter().all(|own| own.0 != guide.mode) {
        modes.push((guide.mode, guide.cutoff_frequency()));
    }
    let groups = modes.chunk_by(|a, b| (a.1 / b.1 - 1.0).abs() < 1e-9);
    for (group, index) in groups.zip(0..) {
        let (cutoff, chosen) = (group[0].1, group.iter().any(|own| own.0 == guide.mode));
        let name = group.iter().map(|own| own.0.to_string()).collect::<Vec<_>>().join(", ");
        let point = |angle: f64| [cutoff / angle.cos(), angle.sin()];
        let curve =
            Series::traced(String::new(), Ink::Muted, [0.0, (cutoff / top).acos()], 121, &point);
        chart.series.push(if chosen {
            Series {
                ink: Ink::Blue,
                ..curve.named(name.clone()).stroke(Stroke::Thick)
            }
        } else {
            curve.stroke(Stroke::Thin)
        });
        chart.marks.push(Mark::Point {
            at: point((0.04 + 0.11 * f64::from(index % 4)).min((cutoff / top).acos() / 2.0)),
            label: name,
        });
    }
    chart.marks.push(Mark::Vertical { x: frequency, label: String::new() });
    report.figure_old("modes", Plot::Cartesian(chart.in_axis_units()));
    let drag = Drag::along_x(
        Target::new_old("frequency", FREQUENCY.of(frequency)).within(top / 1000.0, top),
    );
    let at = [frequency, guide.obliquity(frequency).unwrap_or(0.0)];
    report.handle_old(
        Handle::new(job.say("input-frequency"), at, Ink::Orange, drag).following_clicks(),
    );

    let cutoff = guide.cutoff_frequency();
    let top = (3.0 * cutoff).max(1.2 * frequency);
    let (decay, phase) = (
        |x: f64| [cutoff * x.cos(), wavenumber(cutoff) * x.sin()],
        |x: f64| [cutoff * x.cosh(), wavenumber(cutoff) * x.sinh()],
    );
    let chart = Chart::new(
        frequencies.range(0.0, top),
        Axis::new("α, β".into(), "m⁻¹").range(0.0, wavenumber(top)),
    )
    .with(Series::traced(job.say("series-decay"), Ink::Orange, [0.0, TAU / 4.0], 61, &decay))
    .with(Series::traced(
        job.say("series-phase"),
        Ink::Blue,
        [0.0, (top / cutoff).acosh()],
        81,
        &phase,
    ))
    .with(
        Series::plain(Ink::Muted, Stroke::Dashed, &[[0.0; 2], [top, wavenumber(top)]])
            .named(job.say("series-unbounded")),
    )
    .marked(Mark::Vertical { x: frequency, label: job.show(FREQUENCY.of(frequency)) });
    report.figure_old("dispersion", Plot::Cartesian(chart.in_axis_units()));
}
