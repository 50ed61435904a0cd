//! Maps of values: colours, contours and a colour bar.

use super::cartesian::Axes;
use super::geometry::{Rect, thinned};
use super::scale::Scale;
use super::scene::{Align, LINE_HEIGHT, Raster, Scene};
use super::theme::{Colour, heat, heat_table};
use super::track::{Track, with_axis_unit};
use crate::figure::{Axis, Ink, Map, MapSample, contours};
use std::rc::Rc;

/// The width that a colour bar takes with its labels.
pub(crate) const COLOUR_BAR_ROOM: f64 = 64.0;

pub(crate) fn draw(scene: &mut Scene, map: &Map) {
    let mut axes = Axes::fit(scene, &map.chart, [0.0, 0.0], COLOUR_BAR_ROOM - 12.0);
    axes.shrink_to_one_scale();
    let scale = Scale::fit(&map.scale, &mut map.values.iter().copied(), 0.0);
    if map.columns > 1 && map.rows() > 1 {
        scene.raster = Some(colours(map, &scale, axes.area, scene.view.ratio));
        for line in map.contours.iter().flat_map(|&level| contours(map, level)) {
            let points: Vec<_> = line.into_iter().map(|point| axes.project(point)).collect();
            scene.line(thinned(&points), Colour::WHITE.faded(0.6), 0.8);
        }
        add_tracks(scene, map, &axes);
    }
    axes.draw(scene, &map.chart, false);
    colour_bar(scene, &map.scale, scale, Rect { left: axes.area.right + 8.0, ..axes.area });
    axes.draw_contents(scene, &map.chart);
}

/// Bilinear in the values, at every device pixel.
fn colours(map: &Map, scale: &Scale, area: Rect, ratio: f64) -> Raster {
    let [width, height] =
        [area.width(), area.height()].map(|length| (length * ratio).round().max(1.0) as usize);
    let table = heat_table();
    let steps: Vec<f32> =
        map.values.iter().map(|&value| (255.0 * scale.at(value).clamp(-1.0, 2.0)) as f32).collect();
    let place = |pixel: usize, pixels: usize, samples: usize| {
        let share = (pixel as f32 + 0.5) / pixels as f32;
        let place = share * (samples - 1) as f32;
        let before = (place as usize).min(samples - 2);
        (before, place - before as f32, 2.0 * share - 1.0)
    };
    let across: Vec<_> = (0..width).map(|x| place(x, width, map.columns)).collect();
    let mut rgba = vec![0; 4 * width * height];
    for (y, line) in rgba.chunks_exact_mut(4 * width).rev().enumerate() {
        let (row, up, from_middle_y) = place(y, height, map.rows());
        let below = &steps[row * map.columns..];
        let above = &steps[(row + 1) * map.columns..];
        let blend: Vec<f32> =
            (0..map.columns).map(|i| below[i] + (above[i] - below[i]) * up).collect();
        for (pixel, &(column, right, from_middle_x)) in line.chunks_exact_mut(4).zip(&across) {
            let step = blend[column] + (blend[column + 1] - blend[column]) * right;
            let within_rim = (1.0 - from_middle_x * from_middle_x - from_middle_y * from_middle_y)
                * width as f32
                / 4.0;
            let cover = if map.round { within_rim + 0.5 } else { 1.0 };
            if !step.is_nan() {
                let [red, green, blue] = table[usize::from(step as u8)];
                pixel.copy_from_slice(&[red, green, blue, (255.0 * cover) as u8]);
            }
        }
    }
    Raster {
        corner: [(area.left * ratio).round(), (area.top * ratio).round()],
        width,
        height,
        rgba,
    }
}

fn add_tracks(scene: &mut Scene, map: &Map, axes: &Axes) {
    let shared = Rc::new(map.clone());
    let language = scene.view.language;
    for row in 0..map.rows() {
        let place = |MapSample { at, value }| {
            if value.is_nan() { [f64::NAN; 2] } else { axes.project(at) }
        };
        let points = (0..map.columns).map(|column| place(map.sample(column, row))).collect();
        let map = Rc::clone(&shared);
        let describe = move |column: usize| {
            let MapSample { at: [x, y], value } = map.sample(column, row);
            let lines = [(value, &map.scale), (x, &map.chart.x), (y, &map.chart.y)];
            lines
                .map(|(number, axis)| {
                    format!("{}: {}", axis.label, with_axis_unit(number, axis, language))
                })
                .join("\n")
        };
        scene.tracks.push(Track { points, describe: Box::new(describe) });
    }
}

/// An upright bar along the left edge of `area`, labelled on its right.
pub(crate) fn colour_bar(scene: &mut Scene, axis: &Axis, scale: Scale, area: Rect) {
    const BANDS: usize = 48;
    let bar = Rect { right: area.left + 9.0, ..area };
    for band in 0..BANDS {
        // Each runs on to the top, so that no seams show.
        let bottom = bar.bottom - bar.height() * band as f64 / BANDS as f64;
        let rgb = heat((band as f64 + 0.5) / BANDS as f64);
        scene.area(Rect { bottom, ..bar }.outline(), Colour { rgb, alpha: 1.0 });
    }
    let scale = scale.onto(bar.bottom, bar.top);
    let ticks = scale.ticks(30.0, &axis.unit, scene.view.language);
    let widest = ticks.iter().map(|tick| scene.width_of(&tick.1)).fold(0.0, f64::max);
    scene.text(
        [bar.right + widest + 6.0 + LINE_HEIGHT / 2.0, bar.centre()[1]],
        &axis.title(),
        Ink::Strong,
        Align::Upward,
    );
    for (value, label) in ticks {
        scene.tick_label([bar.right + 3.0, scale.at(value)], &label, Align::Left);
    }
}
