//! Charts on two straight axes.

use super::frame::Frame;
use super::geometry::{Point, Rect};
use super::scale::Scale;
use super::scene::{Align, LINE_HEIGHT, Scene};
use super::{curves, focus, labels};
use crate::figure::{Chart, Ink};

const Y_TICK_SPACING: f64 = 36.0;

pub(crate) fn draw(scene: &mut Scene, chart: &Chart, one_scale: bool) {
    let mut axes = Axes::fit(scene, chart, if one_scale { [0.09, 0.07] } else { [0.0, 0.06] }, 0.0);
    if one_scale {
        axes.widen_to_one_scale();
    }
    axes.x = axes.x.zoomed(scene.view.zoom, 0);
    axes.y = axes.y.zoomed(scene.view.zoom, 1);
    axes.draw(scene, chart, !one_scale);
    axes.draw_contents(scene, chart);
    if let Some(frame) = scene.frame.as_mut().filter(|_| !one_scale) {
        frame.focus =
            focus::of(chart).map(|point| axes.project(point)).filter(|&at| axes.area.contains(at));
    }
}

/// A pair of axes in their place.
pub(crate) struct Axes {
    pub x: Scale,
    pub y: Scale,
    pub area: Rect,
    /// How far the y axis's title stands from the axis.
    title_offset: f64,
}

impl Axes {
    /// Draws the legend, and fits the axes into what is left, less `reserved` pixels on the right.
    pub(crate) fn fit(scene: &mut Scene, chart: &Chart, margins: [f64; 2], reserved: f64) -> Self {
        let top = curves::legend(scene, chart) + 4.0;
        let bottom = scene.view.height - 2.0 * LINE_HEIGHT - 10.0;
        let y = Scale::fit(&chart.y, &mut chart.points().map(|point| point[1]), margins[1])
            .onto(bottom, top);
        let labels =
            y.zoomed(scene.view.zoom, 1).ticks(Y_TICK_SPACING, &chart.y.unit, scene.view.language);
        // A steady width keeps the axes still while a slider moves.
        let widest = labels
            .iter()
            .map(|tick| scene.width_of(&tick.1))
            .fold(scene.width_of("−0.00"), f64::max);
        let title_offset = widest + LINE_HEIGHT;
        let area = Rect {
            left: title_offset + LINE_HEIGHT / 2.0 + 2.0,
            top,
            right: scene.view.width - 14.0 - reserved,
            bottom,
        };
        let x = Scale::fit(&chart.x, &mut chart.points().map(|point| point[0]), margins[0])
            .onto(area.left, area.right);
        Self { x, y, area, title_offset }
    }

    fn per_pixel(&self) -> f64 {
        (self.x.span() / self.x.length()).max(self.y.span() / self.y.length())
    }

    /// Gives both axes one scale by showing more along one.
    fn widen_to_one_scale(&mut self) {
        let per_pixel = self.per_pixel();
        for scale in [&mut self.x, &mut self.y] {
            let spare = (per_pixel * scale.length() - scale.span()) / 2.0;
            scale.ends = [scale.ends[0] - spare, scale.ends[1] + spare];
        }
    }

    /// Gives both axes one scale by shortening one.
    pub(crate) fn shrink_to_one_scale(&mut self) {
        self.area = Rect::around(
            self.area.centre(),
            self.x.span() / self.per_pixel(),
            self.y.span() / self.per_pixel(),
        );
        self.x = self.x.onto(self.area.left, self.area.right);
        self.y = self.y.onto(self.area.bottom, self.area.top);
    }

    pub(crate) fn project(&self, [x, y]: Point) -> Point {
        // A null at −∞ dB must still pull its curve off the chart.
        [self.x.at(x), self.y.at(y)].map(|pixel| pixel.clamp(-1e7, 1e7))
    }

    pub(crate) fn draw(&self, scene: &mut Scene, chart: &Chart, grid: bool) {
        let area = self.area;
        let language = scene.view.language;
        let [middle_x, middle_y] = area.centre();
        scene.text(
            [middle_x, area.bottom + 1.5 * LINE_HEIGHT + 8.0],
            &chart.x.title(),
            Ink::Strong,
            Align::Centre,
        );
        let title = chart.y.title();
        let title = if scene.width_of(&title) > scene.view.height { &chart.y.unit } else { &title };
        scene.text([area.left - self.title_offset, middle_y], title, Ink::Strong, Align::Upward);
        for (value, label) in self.y.ticks(Y_TICK_SPACING, &chart.y.unit, language) {
            let y = self.y.at(value);
            scene.hairline(&[[area.left - 3.0, y], [area.left, y]], scene.theme.frame);
            if grid {
                scene.hairline(&[[area.left, y], [area.right, y]], scene.theme.grid);
            }
            scene.tick_label([area.left - 5.0, y], &label, Align::Right);
        }
        for (value, label) in x_ticks(scene, &self.x, &chart.x.unit) {
            let x = self.x.at(value);
            scene.hairline(&[[x, area.bottom], [x, area.bottom + 3.0]], scene.theme.frame);
            if grid {
                scene.hairline(&[[x, area.top], [x, area.bottom]], scene.theme.grid);
            }
            scene.tick_label([x, area.bottom + 6.0 + LINE_HEIGHT / 2.0], &label, Align::Centre);
        }
        scene.hairline(&area.outline(), scene.theme.frame);
    }

    pub(crate) fn draw_contents(&self, scene: &mut Scene, chart: &Chart) {
        scene.frame = Some(Frame {
            area: self.area,
            scales: [self.x, self.y],
            factors: [chart.x.factor, chart.y.factor],
            focus: None,
        });
        curves::draw(scene, chart, self.area, &|point| self.project(point));
        labels::draw_marks(scene, &chart.marks, self.area, &|point| self.project(point));
    }
}

/// Ticks along a level axis, as many as their labels leave room for.
pub(crate) fn x_ticks(scene: &Scene, scale: &Scale, unit: &str) -> Vec<(f64, String)> {
    let dense = scale.ticks(44.0, unit, scene.view.language);
    let widest = dense.iter().map(|tick| scene.width_of(&tick.1)).fold(24.0, f64::max);
    scale.ticks(widest + 20.0, unit, scene.view.language)
}
