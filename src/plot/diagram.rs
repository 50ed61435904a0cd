//! Drawings without axes, such as circuits and ray diagrams.

use super::frame::Frame;
use super::geometry::Rect;
use super::scene::Scene;
use super::{curves, labels};
use crate::figure::{Chart, Mark};
use crate::math::bounds;

const MARGIN: f64 = 12.0;

pub(crate) fn draw(scene: &mut Scene, chart: &Chart) {
    let area = Rect { top: curves::legend(scene, chart), ..scene.bounds() };
    let [across, up] = [(0, &chart.x), (1, &chart.y)].map(|(index, axis)| match axis.range {
        Some([from, to]) => (from, to),
        None => bounds(chart.points().map(|point| point[index])).unwrap_or((0.0, 1.0)),
    });
    let [left, right] =
        [across.0, across.1].map(|edge| margin(scene, chart, edge, across.1 - across.0));
    let pixels = ((area.width() - left - right) / (across.1 - across.0))
        .min((area.height() - 2.0 * MARGIN) / (up.1 - up.0));
    let centre = [(across.0 + across.1 + (right - left) / pixels) / 2.0, (up.0 + up.1) / 2.0];
    let frame = Frame::even(area, centre, pixels, scene.view.zoom);
    scene.frame = Some(frame);
    curves::draw(scene, chart, area, &|point| frame.project(point));
    // Its coordinates mean nothing to a reader.
    scene.tracks.clear();
    labels::draw_marks(scene, &chart.marks, area, &|point| frame.project(point));
}

/// Room for the label of an upright dimension at an edge.
/// Its width is steady, so that a slider moves only the drawing.
fn margin(scene: &Scene, chart: &Chart, edge: f64, span: f64) -> f64 {
    let is_there = |mark: &Mark| matches!(mark, Mark::Span { from, to, label } if from[0] == to[0] && (from[0] - edge).abs() < 0.05 * span && !label.is_empty());
    let room = scene.width_of("D = 00.00 mm") + MARGIN;
    if chart.marks.iter().any(is_there) && room < 0.28 * scene.view.width { room } else { MARGIN }
}
