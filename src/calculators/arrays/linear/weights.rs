//! The figure of a row's weights, where they can be dragged.

use super::feed::{FeedInputs, Weight};
use crate::calculators::arrays::taper::Weighting;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::arrays::row::FedRow;
use crate::physics::arrays::weights::magnitudes;
use crate::texts::linear_array as text;
use crate::units::*;

/// With more elements than this, weights are a curve and cannot be dragged.
const MOST_BARS: usize = 48;
/// In elements.
const HALF_BAR: f64 = 0.3;

pub(super) fn draw(job: &Job, report: &mut Report, typed: &[Weight], fed: &FedRow) {
    report.figure(text::FIGURE_WEIGHTS, || bars(job, typed, fed));
    if job.wants_figures && typed.is_empty() && fed.row.count <= MOST_BARS {
        offer_editing(report, fed);
    }
}

/// Weights that were `typed` are drawn as they were, with their signs.
fn bars(job: &Job, typed: &[Weight], fed: &FedRow) -> Drawing {
    let heights = match typed {
        [] => magnitudes(&fed.weights),
        _ => typed.iter().map(|weight| weight.amplitude).collect(),
    };
    let low = heights.iter().copied().fold(0.0, f64::min);
    let high = heights.iter().copied().fold(1.0, f64::max);
    let tops: Vec<_> = (1..).zip(heights).map(|(number, y)| [f64::from(number), y]).collect();
    let mut chart = Chart::new(
        Axis::new(job.say(text::AXIS_ELEMENT), "").range(0.4, tops.len() as f64 + 0.6),
        Axis::new(job.say(text::INPUT_AMPLITUDE), "").range(1.08 * low, 1.08 * high),
    );
    let curve = Series::new(job.say(text::INPUT_AMPLITUDE), Ink::Blue, tops.clone());
    if tops.len() > MOST_BARS {
        return Drawing::new(Plot::Cartesian(chart.with(curve)));
    }
    chart.series.extend(tops.iter().copied().map(bar));

    let mut drawing = Drawing::new(Plot::Cartesian(chart.with(curve.stroke(Stroke::Dots))));
    for (index, &top) in tops.iter().enumerate().take(typed.len()) {
        let target = Target::new(FeedInputs::weights, NUMBER.of(1.0));
        let target = target.item(index, Weight::amplitude).within(low, high);
        let name = format!("{} {}", job.say(text::AXIS_ELEMENT), index + 1);
        drawing = drawing.handle(Handle::new(name, top, Ink::Blue, Drag::along_y(target)));
    }
    drawing
}

fn bar([x, y]: [f64; 2]) -> Series {
    let left = x - HALF_BAR;
    let right = x + HALF_BAR;
    Series::plain(Ink::Blue, Stroke::Filled, &[[left, 0.0], [left, y], [right, y], [right, 0.0]])
}

/// Turns the weights into a list that can be changed.
fn offer_editing(report: &mut Report, fed: &FedRow) {
    let items: Vec<_> = fed
        .unsteered_weights()
        .iter()
        .map(|weight| format!("[{:.5},{:.2}]", weight.norm(), weight.arg().to_degrees()))
        .collect();
    let inputs = vec![
        (FeedInputs::weighting, Weighting::Custom.id().into()),
        (FeedInputs::weights, format!("[{}]", items.join(","))),
    ];
    report.action(text::ACTION_EDIT_WEIGHTS, inputs).under(text::FIGURE_WEIGHTS);
}
