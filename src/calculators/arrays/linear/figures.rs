//! A row's pattern, its factors and its visible region.

use super::feed::{FeedInputs, Null, Steering};
use super::weights;
use crate::calculators::arrays::level;
use crate::calculators::frame::*;
use crate::calculators::networks::sweep::thinned;
use crate::calculators::patterns::{antenna_balloon, blame, gain_axis};
use crate::figure::*;
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::arrays::linear::LinearArray;
use crate::texts::linear_array as text;
use crate::units::*;
use std::f64::consts::PI;
use std::sync::Arc;

/// More marks than these would hide the curve.
const MOST_GRATING_MARKS: usize = 4;
const MOST_NULL_MARKS: usize = 48;
/// From this size on, in wavelengths, the lobes are too fine to be drawn in three dimensions.
const LARGEST_BALLOON: f64 = 12.0;

pub(super) fn antenna(array: &LinearArray, efficiency: f64) -> Antenna {
    let field = Arc::new(array.far_field(efficiency));
    Antenna { field, beam: array.beam(), size: array.size() }
}

pub(super) fn draw(
    job: &Job,
    report: &mut Report,
    inputs: &FeedInputs,
    array: &LinearArray,
) -> Result<(), Stop> {
    let blame = blame(FeedInputs::spacing);
    report.figure(text::FIGURE_PATTERN, || pattern(job, inputs, array));
    report.try_figure(text::FIGURE_POLAR, || polar(job, array).map_err(blame))?;
    weights::draw(job, report, &inputs.weights, &array.fed);
    if !array.element.is_isotropic() {
        report.try_figure(text::FIGURE_MULTIPLICATION, || factors(job, array).map_err(blame))?;
    }
    report.figure(text::FIGURE_VISIBLE_REGION, || visible_region(job, array));
    if array.size() < LARGEST_BALLOON {
        report.try_figure(text::FIGURE_SPHERE_3D, || {
            antenna_balloon(job, &antenna(array, 1.0), depth(array)).map_err(blame)
        })?;
    }
    Ok(())
}

/// Of the figures' scales in dB: a round number at least 20 dB below the highest side lobe.
fn depth(array: &LinearArray) -> f64 {
    let lobes = &array.pattern.lobes;
    let side_lobe = lobes.side_lobe.map_or(-30.0, |_| lobes.side_lobe_level().max(-120.0));
    10.0 * (2.0 - side_lobe / 10.0).ceil().max(4.0)
}

fn theta_axis() -> Axis {
    Axis::new("θ".into(), "°")
}

fn curve(name: String, ink: Ink, thetas: &[f64], powers: &[f64], scale: f64) -> Series {
    let kept = thinned(powers.len(), &|index| powers[index]);
    let point = |index: usize| [thetas[index].to_degrees(), level(powers[index] * scale)];
    Series::new(name, ink, kept.into_iter().map(point))
}

/// Never zero, so that it can divide.
fn greatest(powers: &[f64]) -> f64 {
    powers.iter().copied().fold(1e-300, f64::max)
}

fn pattern(job: &Job, inputs: &FeedInputs, array: &LinearArray) -> Drawing {
    let peak = decibels(array.directivity());
    let name = job.say(text::VALUE_DIRECTIVITY);
    let up = gain_axis(job, peak + 2.0, depth(array) + 5.0);
    let bottom = up.range.map_or(0.0, |[bottom, _]| bottom);
    let mut chart = Chart::new(theta_axis().range(0.0, 180.0), up).with(curve(
        name,
        Ink::Blue,
        &array.pattern.thetas,
        &array.pattern.powers,
        1.0,
    ));
    chart.series.extend(null_dots(job, array, bottom + 1.0));
    chart.marks = lobe_marks(job, array);
    Drawing::new(Plot::Cartesian(chart)).with("gain", GAIN.of(peak)).handles(steering_handles(
        job,
        inputs,
        array,
        peak - depth(array) + 5.0,
    ))
}

fn lobe_marks(job: &Job, array: &LinearArray) -> Vec<Mark> {
    let lobes = &array.pattern.lobes;
    let mut marks = Vec::new();
    if let [Some(from), Some(to)] = lobes.half_power {
        let half_power = decibels(array.directivity()) + decibels(0.5);
        let start = [from.to_degrees(), half_power];
        let end = [to.to_degrees(), half_power];
        marks.push(Mark::Span { from: start, to: end, label: String::new() });
        marks.push(Mark::Label { at: end, label: job.show(degrees(to - from)) });
    }
    if let Some(lobe) = lobes.side_lobe {
        let at = [lobe.place.to_degrees(), decibels(lobe.power)];
        marks.push(Mark::Point { at, label: job.show(DECIBELS.of(lobes.side_lobe_level())) });
    }
    for theta in array.grating_lobes.iter().take(MOST_GRATING_MARKS) {
        marks.push(Mark::Vertical { x: theta.to_degrees(), label: job.say(text::MARK_GRATING) });
    }
    marks
}

/// At the level `floor`, under each minimum that comes within 10 dB of it.
fn null_dots(job: &Job, array: &LinearArray, floor: f64) -> Option<Series> {
    let powers = &array.pattern.powers;
    let nulls: Vec<_> = (1..powers.len() - 1)
        .filter(|&i| powers[i] < powers[i - 1].min(powers[i + 1]))
        .filter(|&i| decibels(powers[i]) < floor + 10.0)
        .map(|i| [array.pattern.thetas[i].to_degrees(), floor])
        .collect();
    (1..=MOST_NULL_MARKS)
        .contains(&nulls.len())
        .then(|| Series::new(job.say(text::SERIES_NULLS), Ink::Orange, nulls).stroke(Stroke::Dots))
}

/// For the beam and for each null. None stands below the level `floor`.
fn steering_handles(
    job: &Job,
    inputs: &FeedInputs,
    array: &LinearArray,
    floor: f64,
) -> Vec<Handle> {
    let angle = |input: Key| Target::new(input, ANGLE.of(1.0)).within(0.0, 180.0);
    let mut handles = Vec::new();
    if inputs.steering == Some(Steering::Angle) {
        let beam = array.pattern.steered;
        let at = [beam.place.to_degrees(), decibels(beam.power).max(floor)];
        let drag = Drag::along_x(angle(FeedInputs::steer_theta));
        handles.push(Handle::new(job.label(FeedInputs::steer_theta), at, Ink::Blue, drag));
    }
    for (index, null) in inputs.nulls.iter().enumerate() {
        let at = [null.null_theta, floor];
        let drag = Drag::along_x(angle(FeedInputs::nulls).item(index, Null::null_theta));
        handles.push(Handle::new(job.label(Null::null_theta), at, Ink::Purple, drag));
    }
    handles
}

fn polar(job: &Job, array: &LinearArray) -> Result<Plot, Error> {
    let thetas = linspace(-PI, PI, (2 * array.pattern.thetas.len() - 1).min(12_001));
    let powers = array.directivities(&thetas, job.progress)?;
    let outward = gain_axis(job, decibels(array.directivity()), depth(array));
    let circle = curve(job.say(text::VALUE_DIRECTIVITY), Ink::Blue, &thetas, &powers, 1.0);
    Ok(Plot::Polar(Chart::new(theta_axis(), outward).with(circle)))
}

/// The element's pattern and the array factor, each from its peak, and their product.
fn factors(job: &Job, array: &LinearArray) -> Result<Plot, Error> {
    let factors = array.pattern_factors(job.progress)?;
    let element_scale = 1.0 / greatest(&factors.element);
    let factor_scale = 1.0 / greatest(&factors.array_factor);
    let product_scale = element_scale * factor_scale;
    let thetas = &array.pattern.thetas;
    let series = |name, ink, powers, scale| curve(job.say(name), ink, thetas, powers, scale);
    let element = series(text::SERIES_ELEMENT, Ink::Green, &factors.element, element_scale);
    let factor = series(text::SERIES_FACTOR, Ink::Orange, &factors.array_factor, factor_scale);
    let chart = Chart::new(
        theta_axis().range(0.0, 180.0),
        Axis::new(job.say(text::AXIS_RELATIVE), "dB").range(-depth(array), 2.0),
    )
    .with(element.stroke(Stroke::Dashed))
    .with(factor.stroke(Stroke::Thin))
    .with(series(text::SERIES_PRODUCT, Ink::Blue, &array.pattern.powers, product_scale));
    Ok(Plot::Cartesian(chart))
}

/// The array factor over more than one period of ψ, of which only a part is real angles.
fn visible_region(job: &Job, array: &LinearArray) -> Plot {
    let [from, to] = array.fed.visible_region();
    let reach = (from.abs().max(to.abs()) + 0.15).max(1.15);
    let count = ((24.0 * reach * array.fed.row.count as f64) as usize).clamp(801, 60_001);
    let turns = linspace(-reach, reach, count);
    let powers = array.factor_over_phase(reach, count);
    let most = greatest(&powers);
    let kept = thinned(count, &|index| powers[index]);
    let point = |&index: &usize| [360.0 * turns[index], level(powers[index] / most)];
    let visible = kept.iter().filter(|&&index| (from..=to).contains(&turns[index]));
    let whole = Series::new(job.say(text::SERIES_FACTOR), Ink::Muted, kept.iter().map(point));
    let chart = Chart::new(
        Axis::new("ψ = kd cos θ + β".into(), "°").range(-360.0 * reach, 360.0 * reach),
        Axis::new(job.say(text::SERIES_FACTOR), "dB").range(-depth(array), 8.0),
    )
    .with(whole.stroke(Stroke::Thin))
    .with(Series::new(job.say(text::SERIES_VISIBLE), Ink::Blue, visible.map(point)))
    .marked(Mark::Vertical { x: 360.0 * from, label: "θ = 180°".into() })
    .marked(Mark::Vertical { x: 360.0 * to, label: "θ = 0°".into() });
    Plot::Cartesian(chart)
}
