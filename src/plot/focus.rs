//! The point that a chart is about, which zooming must not lose.

use super::geometry::Point;
use crate::figure::{Chart, Stroke};
use crate::math::bounds;

/// Samples within this share of the curve's height are level with its extreme.
const LEVEL: f64 = 1e-3;
/// Keeps a point on the chart's edge inside it, whatever the rounding.
const INSET: f64 = 1e-6;

/// Of the first solid curve: a pattern's peak, a resonance's peak or dip, or else the middle of the
/// curve.
pub(crate) fn of(chart: &Chart) -> Option<Point> {
    let mut curves =
        chart.series.iter().filter(|series| !series.name.is_empty() && series.motion.is_none());
    let curve = curves.clone().find(|series| series.stroke == Stroke::Thick);
    let curve = curve.or_else(|| curves.find(|series| series.stroke == Stroke::Solid))?;
    let [left, right] = inside(chart.x.range);
    let [floor, ceiling] = inside(chart.y.range);
    let shown = |&[x, y]: &Point| (left..=right).contains(&x) && !y.is_nan();
    let points: Vec<Point> =
        curve.points().filter(shown).map(|[x, y]| [x, y.max(floor).min(ceiling)]).collect();
    let (low, high) = bounds(points.iter().map(|point| point[1]))?;
    let middle = points.len() / 2;
    let nearest_middle = |height: f64| {
        let level = (0..points.len())
            .filter(|&index| (points[index][1] - height).abs() <= LEVEL * (high - low));
        level.min_by_key(|index| index.abs_diff(middle))
    };
    let is_turn = |height: f64| {
        [0, points.len() - 1]
            .iter()
            .all(|&end| (points[end][1] - height).abs() > LEVEL * (high - low))
    };
    // A narrow dip leaves most of the curve in the upper half.
    let hangs = points.iter().filter(|point| 2.0 * point[1] > low + high).count() > middle;
    let index = match (is_turn(high), is_turn(low)) {
        _ if chart.x.unit == "°" => nearest_middle(high),
        (true, true) if hangs && chart.x.unit.ends_with("Hz") => nearest_middle(low),
        (true, _) => nearest_middle(high),
        (_, true) => nearest_middle(low),
        _ => Some(middle),
    };
    Some(points[index?])
}

fn inside(range: Option<[f64; 2]>) -> [f64; 2] {
    range.map_or([f64::NEG_INFINITY, f64::INFINITY], |[from, to]| {
        let inset = INSET * (to - from).abs();
        [from.min(to) + inset, from.max(to) - inset]
    })
}

#[cfg(test)]
mod tests {
    use crate::calculators::every_preset;
    use crate::figure::{Figure, Plot, Stroke};
    use crate::plot::frame::Frame;
    use crate::plot::geometry::Point;
    use crate::plot::{View, lay_out, svg};

    /// After four presses of the button, or four turns of the wheel at mid-height under the focus.
    fn zoomed(figure: &Figure, by_wheel: bool) -> Frame {
        let mut view = View::default();
        let frame = |view| lay_out(figure, view, &svg::estimated_width).frame.unwrap();
        for _ in 0..4 {
            let now = frame(view);
            let at = if by_wheel { [now.anchor()[0], now.area.centre()[1]] } else { now.anchor() };
            view.zoom = now.zoom(view.zoom, 1.6, at, at);
        }
        frame(view)
    }

    fn shows(frame: &Frame, point: Point) -> bool {
        let [x, y] = [0, 1].map(|axis| frame.scales[axis].at(point[axis]));
        let area = frame.area;
        (area.left - 0.5..area.right + 0.5).contains(&x)
            && (area.top - 0.5..area.bottom + 0.5).contains(&y)
    }

    #[test]
    fn zooming_keeps_every_pattern_s_peak_in_view() {
        let mut patterns = 0;
        for outcome in every_preset().iter().step_by(2) {
            for figure in &outcome.figures {
                let Plot::Cartesian(chart) = &figure.plot else { continue };
                let first = chart
                    .series
                    .iter()
                    .find(|series| !series.name.is_empty() && series.stroke == Stroke::Solid);
                let Some(curve) = first.filter(|_| chart.x.unit == "°" && chart.y.unit == "dBi")
                else {
                    continue;
                };
                let peak = curve.points().map(|point| point[1]).fold(f64::MIN, f64::max);
                for frame in [zoomed(figure, false), zoomed(figure, true)] {
                    let seen =
                        curve.points().any(|point| point[1] > peak - 0.1 && shows(&frame, point));
                    assert!(seen, "{} {}", outcome.calculator, figure.id);
                }
                patterns += 1;
            }
        }
        assert!(patterns > 30, "{patterns}");
    }

    #[test]
    fn zooming_a_match_keeps_its_dip_in_view() {
        let outcome =
            crate::run(&serde_json::json!({"calculator": "match"}), &crate::Unwatched).unwrap();
        let figure = outcome.figures.iter().find(|figure| figure.id == "bandwidths").unwrap();
        let floor = figure.plot.chart().unwrap().y.range.unwrap()[0];
        let frame = zoomed(figure, false);
        assert!(shows(
            &frame,
            [
                outcome.wavelength.map(|wavelength| 299_792_458.0 / wavelength).unwrap()
                    / frame.factors[0],
                floor
            ]
        ));
    }
}
