//! The mode chart, the dispersion diagram and the loss.

use super::WaveInputs;
use crate::calculators::frame::*;
use crate::calculators::lines::loss;
use crate::figure::*;
use crate::physics::lines::{Cutoff, Guide};
use crate::texts::waveguides as text;
use crate::units::FREQUENCY;
use std::f64::consts::FRAC_PI_2;

/// β/k of each mode against the frequency.
pub(super) fn modes(job: &Job, guide: &Guide, frequency: f64, lowest: &[Cutoff]) -> Drawing {
    let top = top_of_mode_chart(guide, frequency, lowest);
    let [from, to] = [[lowest[0].frequency, 0.0], [lowest[1].frequency, 1.0]];
    let band = Series::rectangle(Ink::Green, Stroke::Filled, from, to);
    let mut chart =
        Chart::new(frequency_axis(job, top), Axis::new("β / k".into(), "").range(0.0, 1.0))
            .with(band.named(job.say(text::VALUE_SINGLE_MODE_BAND)));
    let mut cutoffs = lowest.to_vec();
    if cutoffs.iter().all(|cutoff| cutoff.mode != guide.mode) {
        cutoffs.push(Cutoff { mode: guide.mode, frequency: guide.cutoff_frequency() });
    }
    for (index, degenerate) in cutoffs.chunk_by(Cutoff::is_degenerate_with).enumerate() {
        let cutoff = degenerate[0].frequency;
        let names: Vec<_> = degenerate.iter().map(|cutoff| cutoff.mode.to_string()).collect();
        // By the angle of the zigzag, which spreads the points evenly along the curve.
        let point = |angle: f64| [cutoff / angle.cos(), angle.sin()];
        let last = (cutoff / top).acos();
        let curve = |name, ink| Series::traced(name, ink, [0.0, last], 121, &point);
        chart.series.push(if degenerate.iter().any(|cutoff| cutoff.mode == guide.mode) {
            curve(names.join(", "), Ink::Blue).stroke(Stroke::Thick)
        } else {
            curve(String::new(), Ink::Muted).stroke(Stroke::Thin)
        });
        // Neighbours' labels take turns on four levels.
        let labelled_at = (0.04 + 0.11 * (index % 4) as f64).min(last / 2.0);
        chart.marks.push(Mark::Point { at: point(labelled_at), label: names.join(", ") });
    }
    chart.marks.push(Mark::Vertical { x: frequency, label: String::new() });

    let target = Target::new(WaveInputs::frequency, FREQUENCY.of(frequency));
    let drag = Drag::along_x(target.within(top / 1000.0, top));
    let at = [frequency, guide.obliquity(frequency).unwrap_or(0.0)];
    let handle = Handle::new(job.label(WaveInputs::frequency), at, Ink::Orange, drag);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle.following_clicks())
}

fn top_of_mode_chart(guide: &Guide, frequency: f64, lowest: &[Cutoff]) -> f64 {
    let highest = lowest[lowest.len() - 1].frequency;
    f64::max(1.15 * highest, 1.1 * frequency.max(guide.cutoff_frequency()))
}

fn frequency_axis(job: &Job, top: f64) -> Axis {
    job.axis(text::INPUT_FREQUENCY, FREQUENCY.of(top)).range(0.0, top)
}

/// α is a quarter of an ellipse, and β a hyperbola. The unit of frequency is the mode chart's.
pub(super) fn dispersion(job: &Job, guide: &Guide, frequency: f64, lowest: &[Cutoff]) -> Plot {
    let cutoff = guide.cutoff_frequency();
    let top = f64::max(3.0 * cutoff, 1.2 * frequency);
    let alpha = |x: f64| [cutoff * x.cos(), guide.wavenumber(cutoff) * x.sin()];
    let beta = |x: f64| [cutoff * x.cosh(), guide.wavenumber(cutoff) * x.sinh()];
    let last = (top / cutoff).acosh();
    let unbounded =
        Series::plain(Ink::Muted, Stroke::Dashed, &[[0.0; 2], [top, guide.wavenumber(top)]]);
    let chart = Chart::new(
        frequency_axis(job, top_of_mode_chart(guide, frequency, lowest)).range(0.0, top),
        Axis::new("α, β".into(), "m⁻¹").range(0.0, guide.wavenumber(top)),
    )
    .with(Series::traced(job.say(text::SERIES_DECAY), Ink::Orange, [0.0, FRAC_PI_2], 61, &alpha))
    .with(Series::traced(job.say(text::SERIES_PHASE), Ink::Blue, [0.0, last], 81, &beta))
    .with(unbounded.named(job.say(text::SERIES_UNBOUNDED)))
    .marked(Mark::Vertical { x: frequency, label: job.show(FREQUENCY.of(frequency)) });
    Plot::Cartesian(chart.in_axis_units())
}

pub(super) fn attenuation(job: &Job, guide: &Guide, frequency: f64) -> Option<Plot> {
    let low = 1.02 * guide.cutoff_frequency();
    let high = f64::max(4.0 * low, 1.5 * frequency);
    loss::figure(job, frequency, [low, high], &|f| guide.wave(f).map(|wave| wave.attenuation))
}
