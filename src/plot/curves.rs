//! A chart's series and their legend, on any kind of axes.

use super::geometry::{Point, Rect, dashes, distance, is_finite, thinned};
use super::labels::arrowhead;
use super::scene::{Align, LINE_HEIGHT, Scene};
use super::track::{Track, with_axis_unit};
use crate::figure::{Chart, Ink, Series, Stroke};

/// Draws the series within `area`, and makes the named ones readable.
pub(crate) fn draw(scene: &mut Scene, chart: &Chart, area: Rect, project: &dyn Fn(Point) -> Point) {
    for series in &chart.series {
        let moves = series.motion.is_some();
        let series = series.at(scene.view.time);
        let obstacles = scene.obstacles.len();
        let points: Vec<Point> = series.points().map(project).collect();
        trace(scene, &points, &series, area);
        // Labels that dodged a moving curve would never keep still.
        if moves {
            scene.obstacles.truncate(obstacles);
        }
        if !series.name.is_empty() {
            let x = chart.x.clone();
            let y = chart.y.clone();
            let language = scene.view.language;
            let frame = scene.frame;
            let describe = move |i: usize| {
                let along =
                    frame.map_or(series.x[i], |frame| frame.scales[0].as_written(series.x[i]));
                let along = with_axis_unit(along, &x, language);
                let height = with_axis_unit(series.y[i], &y, language);
                format!("{}\n{}: {along}\n{}: {height}", series.name, x.label, y.label)
            };
            let points = points
                .into_iter()
                .map(|at| if area.contains(at) { at } else { [f64::NAN; 2] })
                .collect();
            scene.tracks.push(Track { points, describe: Box::new(describe) });
        }
    }
}

fn trace(scene: &mut Scene, points: &[Point], series: &Series, area: Rect) {
    let colour = scene.theme.ink(series.ink);
    let (colour, width) = match series.stroke {
        Stroke::Dots => {
            return points
                .iter()
                .filter(|at| area.contains(**at))
                .for_each(|&at| scene.dot(at, 3.0, colour));
        }
        Stroke::Filled => {
            for outline in points.split(|at| at[0].is_nan() || at[1].is_nan()) {
                scene
                    .area(outline.iter().map(|&at| area.nearest(at)).collect(), colour.faded(0.18));
            }
            (colour, 1.25)
        }
        Stroke::Arrow => {
            for stretch in points.split(|at| !is_finite(*at)) {
                let Some(&tip) = stretch.last().filter(|tip| area.contains(**tip)) else {
                    continue;
                };
                let tail =
                    stretch.iter().rfind(|at| distance(**at, tip) > 16.0).unwrap_or(&stretch[0]);
                arrowhead(scene, tip, *tail, series.ink);
            }
            (colour, 1.25)
        }
        Stroke::Solid => (colour, 1.75),
        Stroke::Dashed => (colour, 1.25),
        Stroke::Thin => (colour.faded(0.75), 1.0),
        Stroke::Thick => (colour, 3.0),
        Stroke::Ghost => (colour.faded(0.35), 3.5),
    };
    for stretch in area.clip(points) {
        let stretch = thinned(&stretch);
        let pieces =
            if series.stroke == Stroke::Dashed { dashes(&stretch) } else { vec![stretch.clone()] };
        pieces.into_iter().for_each(|piece| scene.line(piece, colour, width));
        scene.obstacles.push(stretch);
    }
}

/// Lists the named series along the top when there are several, and returns where the list ends.
pub(crate) fn legend(scene: &mut Scene, chart: &Chart) -> f64 {
    const SWATCH: f64 = 17.0;
    const MARGIN: f64 = 4.0;
    let mut named: Vec<&Series> =
        chart.series.iter().filter(|series| !series.name.is_empty()).collect();
    named.dedup_by(|a, b| a.name == b.name);
    if named.len() < 2 {
        return MARGIN;
    }
    let mut x = MARGIN;
    let mut y = MARGIN + LINE_HEIGHT / 2.0;
    for series in named {
        let width = SWATCH + 5.0 + scene.width_of(&series.name);
        if x > MARGIN && x + width > scene.view.width {
            x = MARGIN;
            y += LINE_HEIGHT + 1.0;
        }
        let swatch = match series.stroke {
            Stroke::Filled => Rect::around([x + SWATCH / 2.0, y], SWATCH - 2.0, 9.0).outline(),
            Stroke::Dots => vec![[x + SWATCH / 2.0, y]],
            _ => vec![[x, y], [x + SWATCH, y]],
        };
        trace(scene, &swatch, series, scene.bounds());
        scene.text([x + SWATCH + 5.0, y], &series.name, Ink::Strong, Align::Left);
        x += width + 12.0;
    }
    scene.legend_end = y + LINE_HEIGHT / 2.0 + MARGIN;
    scene.legend_end
}
