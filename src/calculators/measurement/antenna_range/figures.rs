//! An outdoor range's pattern and site.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::decibels;
use crate::physics::measurement::outdoor_range::OutdoorRange;
use crate::physics::measurement::range_pattern::{AperturePattern, RangePattern};
use crate::texts::antenna_range as text;
use crate::units::*;

/// A curve that is even about x = 0, from its half at the `places` beyond that.
pub(super) fn mirrored(name: String, ink: Ink, places: &[f64], heights: &[f64]) -> Series {
    let half = places.iter().zip(heights).map(|(&x, &y)| [x, y]);
    Series::new(name, ink, half.clone().rev().map(|[x, y]| [-x, y]).chain(half))
}

pub(super) fn pattern(job: &Job, pattern: &RangePattern) -> Plot {
    let angles: Vec<_> = pattern.angles().into_iter().map(f64::to_degrees).collect();
    let ideal = curve(job.say(text::SERIES_TRUE), Ink::Green, &angles, &pattern.ideal);
    let chart = Chart::new(
        Axis::new(job.say(text::AXIS_ANGLE), "°"),
        Axis::new(job.say(text::AXIS_LEVEL), "dB").range(-50.0, 2.0),
    )
    .with(ideal.stroke(Stroke::Dashed))
    .with(curve(job.say(text::SERIES_MEASURED), Ink::Blue, &angles, &pattern.measured));
    Plot::Cartesian(chart)
}

fn curve(name: String, ink: Ink, angles: &[f64], pattern: &AperturePattern) -> Series {
    let levels: Vec<_> = pattern.powers.iter().copied().map(decibels).collect();
    mirrored(name, ink, angles, &levels)
}

/// From the side, with the antenna under test at the right.
pub(super) fn site(job: &Job, range: &OutdoorRange) -> Plot {
    let &OutdoorRange { distance, height, antenna, .. } = range;
    let source_x = distance - range.ground_distance();
    let source = [source_x, range.source_height()];
    let tested = [distance, height];
    let towers = [[source_x, 0.0], source, GAP, [distance, 0.0], tested];
    let aperture = [-0.5, 0.5].map(|side| [distance, height + side * antenna.diameter]);
    let top = 1.25 * (height + antenna.diameter).max(range.source_height());
    let across = job.axis(text::INPUT_DISTANCE, LENGTH.of(distance));
    let mut chart = Chart::new(
        across.range(-0.04 * distance, 1.04 * distance),
        job.axis(text::AXIS_HEIGHT, LENGTH.of(height)).range(0.0, top),
    )
    .with(Series::plain(Ink::Muted, Stroke::Thick, &towers))
    .with(Series::new(job.say(text::SERIES_TESTED), Ink::Blue, aperture).stroke(Stroke::Thick))
    .with(Series::new(job.say(text::SERIES_DIRECT), Ink::Green, [source, tested]))
    .marked(Mark::Point { at: source, label: job.say(text::MARK_SOURCE) });
    if range.source_height() > 0.0 {
        let ray = [source, [range.specular_distance(), 0.0], tested];
        let ray = Series::new(job.say(text::SERIES_REFLECTED), Ink::Orange, ray);
        chart.series.push(ray.stroke(Stroke::Dashed));
    }
    Plot::Cartesian(chart.in_axis_units())
}
