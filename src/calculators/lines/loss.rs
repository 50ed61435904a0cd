//! A line's attenuation, as values and against frequency.

use crate::calculators::frame::{Job, Report};
use crate::figure::*;
use crate::math::linspace;
use crate::physics::lines::Attenuation;
use crate::texts::{Text, lines as text};
use crate::units::*;

pub(super) fn decibels_per_metre(nepers_per_metre: f64) -> Amount {
    ATTENUATION.of(DECIBELS_PER_NEPER * nepers_per_metre)
}

/// The loss in the metal, and that in the dielectric.
pub(super) fn values(report: &mut Report, attenuation: Attenuation) {
    report.value(text::VALUE_CONDUCTOR_LOSS, decibels_per_metre(attenuation.conductor));
    report.value(text::VALUE_DIELECTRIC_LOSS, decibels_per_metre(attenuation.dielectric));
}

/// The loss of a matched line, from its attenuation in Np/m.
pub(super) fn over_length(report: &mut Report, attenuation: f64, length: f64) {
    report.value(text::VALUE_MATCHED_LOSS, DECIBELS.of(DECIBELS_PER_NEPER * attenuation * length));
}

/// A lossless line gets no figure. `attenuation` is `None` where no wave travels.
pub(super) fn figure(
    job: &Job,
    frequency: f64,
    [low, high]: [f64; 2],
    attenuation: &dyn Fn(f64) -> Option<Attenuation>,
) -> Option<Plot> {
    let frequencies = linspace(low.ln(), high.ln(), 121).into_iter().map(f64::exp);
    // Where the model fails for one part, the other is not drawn either.
    let samples: Vec<_> =
        frequencies.map(|f| (f, attenuation(f).filter(|loss| !loss.total().is_nan()))).collect();
    let total = curve(job, text::SERIES_TOTAL, Ink::Blue, &samples, |loss| loss.total())?;
    let conductor =
        curve(job, text::VALUE_CONDUCTOR_LOSS, Ink::Orange, &samples, |loss| loss.conductor);
    let dielectric =
        curve(job, text::VALUE_DIELECTRIC_LOSS, Ink::Green, &samples, |loss| loss.dielectric);
    let mut chart = Chart::new(
        job.axis(text::INPUT_FREQUENCY, FREQUENCY.of(frequency)).range(low, high).logarithmic(),
        Axis::new(job.say(text::VALUE_ATTENUATION), "dB/m").logarithmic(),
    )
    .with(total);
    if let (Some(conductor), Some(dielectric)) = (conductor, dielectric) {
        chart =
            chart.with(conductor.stroke(Stroke::Dashed)).with(dielectric.stroke(Stroke::Dashed));
    }
    if let Some(here) = attenuation(frequency) {
        let loss = decibels_per_metre(here.total());
        chart.marks.push(Mark::Point { at: [frequency, loss.value.re], label: job.show(loss) });
    }
    Some(Plot::Cartesian(chart.in_axis_units()))
}

/// `None` if that part of the loss is nowhere positive.
fn curve(
    job: &Job,
    name: Text,
    ink: Ink,
    samples: &[(f64, Option<Attenuation>)],
    part: fn(Attenuation) -> f64,
) -> Option<Series> {
    let points = samples.iter().map(|&(frequency, attenuation)| match attenuation.map(part) {
        Some(loss) if loss > 0.0 => [frequency, DECIBELS_PER_NEPER * loss],
        _ => GAP,
    });
    Some(Series::new(job.say(name), ink, points)).filter(|curve| curve.y.iter().any(|&y| y > 0.0))
}
