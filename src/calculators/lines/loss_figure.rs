//! A line's attenuation against frequency.

use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, GAP, Ink, Mark, Plot, Series, Stroke};
use crate::math::linspace;
use crate::units::{ATTENUATION, FREQUENCY};

/// `losses` gives the dB/m of the metal and of the dielectric, or NaN. A lossless line gets no figure.
pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    [low, high]: [f64; 2],
    losses: &dyn Fn(f64) -> [f64; 2],
) {
    let frequency = job.number("frequency");
    let rows: Vec<_> = linspace(low.ln(), high.ln(), 121)
        .into_iter()
        .map(|x| (x.exp(), losses(x.exp())))
        .collect();
    let curve = |name: &str, ink, weights: [f64; 2]| {
        let point = |&(f, [metal, dielectric]): &(f64, [f64; 2])| match weights[0] * metal
            + weights[1] * dielectric
        {
            loss if loss > 0.0 => [f, loss],
            _ => GAP,
        };
        Some(Series::new(job.say(name), ink, rows.iter().map(point)))
            .filter(|curve| curve.y.iter().any(|y| *y > 0.0))
    };
    let parts = [
        curve("value-conductor_loss", Ink::Orange, [1.0, 0.0]),
        curve("value-dielectric_loss", Ink::Green, [0.0, 1.0]),
    ];
    let Some(total) = curve("series-total", Ink::Blue, [1.0, 1.0]) else { return };
    let axes = [
        job.axis_old("input-frequency", FREQUENCY.of(frequency)).range(low, high),
        Axis::new(job.say("value-attenuation"), "dB/m"),
    ];
    let [x, y] = axes.map(Axis::logarithmic);
    let mut chart = Chart::new(x, y).with(total);
    if parts.iter().all(Option::is_some) {
        chart.series.extend(parts.into_iter().flatten().map(|part| part.stroke(Stroke::Dashed)));
    }
    let here: f64 = losses(frequency).iter().sum();
    chart.marks.push(Mark::Point { at: [frequency, here], label: job.show(ATTENUATION.of(here)) });
    report.figure_old("loss", Plot::Cartesian(chart.in_axis_units()));
}
