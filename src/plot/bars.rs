//! Level bars, one to a row.

use super::cartesian::x_ticks;
use super::frame::Frame;
use super::geometry::Rect;
use super::scale::Scale;
use super::scene::{Align, LINE_HEIGHT, Scene};
use super::track::Track;
use crate::figure::{Bar, Bars, Ink};

pub(crate) fn draw(scene: &mut Scene, Bars { axis, bars }: &Bars) {
    let widest = |text: fn(&Bar) -> &str| {
        bars.iter().map(|bar| scene.width_of(text(bar))).fold(0.0, f64::max)
    };
    // Labels may take two lines where the rows are tall enough, which leaves a phone more room for
    // the bars.
    let tall = scene.view.height - 2.0 * LINE_HEIGHT - 16.0 > 2.0 * LINE_HEIGHT * bars.len() as f64;
    let fits = |share: f64| {
        bars.iter().all(|bar| scene.wrap(&bar.label, share * scene.view.width).len() <= 2)
    };
    let share = if tall && fits(0.3) { 0.3 } else { 0.45 };
    let label_room = widest(|bar| &bar.label).min(share * scene.view.width);
    let right = scene.view.width - widest(|bar| &bar.text) - 12.0;
    let area = Rect {
        left: label_room + 10.0,
        top: 6.0,
        right,
        bottom: scene.view.height - 2.0 * LINE_HEIGHT - 10.0,
    };
    let scale = Scale::fit(axis, &mut bars.iter().flat_map(|bar| [bar.from, bar.to]), 0.03)
        .onto(area.left, area.right);
    for (value, label) in x_ticks(scene, &scale, &axis.unit) {
        scene.hairline(
            &[[scale.at(value), area.top], [scale.at(value), area.bottom]],
            scene.theme.grid,
        );
        scene.tick_label(
            [scale.at(value), area.bottom + 4.0 + LINE_HEIGHT / 2.0],
            &label,
            Align::Centre,
        );
    }
    scene.text(
        [area.centre()[0], area.bottom + 1.5 * LINE_HEIGHT + 8.0],
        &axis.title(),
        Ink::Strong,
        Align::Centre,
    );

    let pitch = area.height() / bars.len() as f64;
    let rows = Scale::linear(-0.5, bars.len() as f64 - 0.5).onto(area.top, area.bottom);
    scene.frame = Some(Frame {
        area,
        scales: [scale, rows],
        factors: [axis.factor, 1.0],
        focus: None,
    });
    let mut ends = Vec::new();
    for (row, bar) in bars.iter().enumerate() {
        let y = area.top + pitch * (row as f64 + 0.5);
        let [from, to] = [bar.from, bar.to].map(|value| area.nearest([scale.at(value), y])[0]);
        let body = Rect::around(
            [(from + to) / 2.0, y],
            (to - from).abs().max(1.5),
            (0.62 * pitch).min(26.0),
        );
        scene.area(body.outline(), scene.theme.ink(bar.ink));
        let lines = scene.wrap(&bar.label, label_room + 0.5);
        for (index, line) in lines.iter().enumerate() {
            let shift = (index as f64 - (lines.len() - 1) as f64 / 2.0) * (LINE_HEIGHT - 1.5);
            scene.text([area.left - 8.0, y + shift], line, Ink::Strong, Align::Right);
        }
        scene.text([scene.view.width - 3.0, y], &bar.text, Ink::Strong, Align::Right);
        ends.push([to, y]);
    }
    let bars = bars.clone();
    scene.tracks.push(Track {
        points: ends,
        describe: Box::new(move |row| format!("{}\n{}", bars[row].label, bars[row].text)),
    });
}
