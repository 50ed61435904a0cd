//! Where a figure's coordinates lie on the screen, and how that changes with the zoom.

use super::geometry::{Point, Rect};
use super::scale::Scale;
use super::zoom::Zoom;

const MOST_ZOOM: f64 = 24.0;
/// A pointer within this share of the width, to either side of the focus, is taken to be on it.
const FOCUS_REACH: f64 = 0.12;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub area: Rect,
    pub scales: [Scale; 2],
    /// The size of each axis's unit in the base unit.
    pub factors: [f64; 2],
    /// The pixel of what a zoom should keep in view, such as a beam's peak.
    pub focus: Option<Point>,
}

impl Frame {
    /// Shows `area` at `pixels` to the unit along both axes, about `centre`.
    pub(crate) fn even(area: Rect, centre: Point, pixels: f64, zoom: Zoom) -> Self {
        let scale = |axis: usize, from: f64, to: f64| {
            let half = (to - from).abs() / (2.0 * pixels);
            Scale::linear(centre[axis] - half, centre[axis] + half)
                .onto(from, to)
                .zoomed(zoom, axis)
        };
        Self {
            area,
            scales: [scale(0, area.left, area.right), scale(1, area.bottom, area.top)],
            factors: [1.0; 2],
            focus: None,
        }
    }

    /// The pixel of a point in base units.
    pub(crate) fn project(&self, point: Point) -> Point {
        [0, 1].map(|axis| self.scales[axis].at(point[axis] / self.factors[axis]).clamp(-1e7, 1e7))
    }

    pub(crate) fn unproject(&self, pixel: Point) -> Point {
        [0, 1].map(|axis| self.scales[axis].value_at(pixel[axis]) * self.factors[axis])
    }

    /// The pixel to magnify about when no pointer names one.
    pub(crate) fn anchor(&self) -> Point {
        self.focus.unwrap_or(self.area.centre())
    }

    /// The zoom that magnifies the present one `by` times and brings what is at pixel `from` to
    /// pixel `to`.
    /// Over or under the focus, it is the focus that keeps its height.
    pub(crate) fn zoom(&self, now: Zoom, by: f64, mut from: Point, mut to: Point) -> Zoom {
        if let Some([x, y]) = self.focus
            && (from[0] - x).abs() < FOCUS_REACH * self.scales[0].length()
        {
            to[1] += y - from[1];
            from[1] = y;
        }
        let factor = (now.factor * by).clamp(1.0, MOST_ZOOM);
        let centre = [0, 1].map(|axis| {
            let [start, end] = self.scales[axis].pixels;
            let off_centre = |pixel: Point| (pixel[axis] - start) / (end - start) - 0.5;
            let centre = now.centre[axis] + off_centre(from) / now.factor - off_centre(to) / factor;
            centre.clamp(0.5 / factor, 1.0 - 0.5 / factor)
        });
        Zoom { factor, centre }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::geometry::distance;

    #[test]
    fn zooming_keeps_the_point_under_the_pointer() {
        let frame =
            |zoom| Frame::even(Rect::around([200.0, 150.0], 400.0, 300.0), [0.0; 2], 100.0, zoom);
        let from = [250.0, 100.0];
        let to = [240.0, 120.0];
        let zoom = frame(Zoom::NONE).zoom(Zoom::NONE, 3.0, from, to);
        assert!(distance(frame(zoom).unproject(to), [0.5, 0.5]) < 1e-12);
        assert_eq!(frame(zoom).zoom(zoom, 0.01, from, to), Zoom::NONE);
    }
}
