//! A chart's marks, whose labels find free places.

use super::geometry::{Point, Rect, between, dashes, distance, on_circle};
use super::scene::{Align, FONT_SIZE, Scene};
use crate::figure::{Ink, Mark};

pub(crate) fn draw_marks(
    scene: &mut Scene,
    marks: &[Mark],
    area: Rect,
    project: &dyn Fn(Point) -> Point,
) {
    let strong = scene.theme.ink(Ink::Strong);
    let mut labels = Vec::new();
    let mut dots = Vec::new();
    for mark in marks {
        let mut guide = |from: Point, to: Point| {
            for dash in area.clip(&[from, to]).iter().flat_map(|line| dashes(line)) {
                scene.hairline(&dash, scene.theme.ink(Ink::Muted));
            }
            scene.obstacles.push(vec![from, to]);
        };
        // A dimension's label may move to an end, if lines crowd its middle.
        let ends = if let Mark::Span { from, to, .. } = mark {
            vec![project(*to), project(*from)]
        } else {
            Vec::new()
        };
        let (anchor, label) = match mark {
            Mark::Label { at, label } => (project(*at), label),
            Mark::Text { at, label } => {
                let at = project(*at);
                let plate = scene.text_area(at, label, Align::Centre);
                if area.holds(&plate) && scene.is_free(&plate) {
                    scene.text(at, label, Ink::Strong, Align::Centre);
                    continue;
                }
                (at, label)
            }
            Mark::Vertical { x, label } => {
                let x = project([*x, 1.0])[0];
                guide([x, area.top], [x, area.bottom]);
                ([x, area.top + 12.0], label)
            }
            Mark::Horizontal { y, label } => {
                let y = project([1.0, *y])[1];
                guide([area.left, y], [area.right, y]);
                ([area.right - 12.0, y], label)
            }
            Mark::Point { at, label } => {
                let at = project(*at);
                if area.contains(at) {
                    scene.dot(at, 4.5, scene.theme.paper);
                    scene.dot(at, 3.0, strong);
                    dots.push(at);
                    scene.obstacles.push(Rect::around(at, 6.0, 6.0).outline());
                }
                (at, label)
            }
            Mark::Span { from, to, label } => {
                let from = project(*from);
                let to = project(*to);
                area.clip(&[from, to]).into_iter().for_each(|line| scene.line(line, strong, 1.0));
                for (tip, tail) in
                    [(from, to), (to, from)].into_iter().filter(|(tip, _)| area.contains(*tip))
                {
                    arrowhead(scene, tip, tail, Ink::Strong);
                }
                scene.obstacles.push(vec![from, to]);
                (between(from, to, 0.5), label)
            }
        };
        if area.contains(anchor) && !label.is_empty() {
            labels.push(([vec![anchor], ends].concat(), label));
        }
    }
    for (anchors, label) in labels {
        place(scene, &anchors, label, area, &dots);
    }
}

pub(crate) fn arrowhead(scene: &mut Scene, tip: Point, tail: Point, ink: Ink) {
    let length = distance(tip, tail);
    if length > 1.0 {
        let base = between(tip, tail, (7.0 / length).min(0.4));
        let across = [0.38 * (base[1] - tip[1]), 0.38 * (tip[0] - base[0])];
        let corner = |side: f64| [base[0] + side * across[0], base[1] + side * across[1]];
        scene.area(vec![tip, corner(1.0), corner(-1.0)], scene.theme.ink(ink));
    }
}

const GAPS: [f64; 5] = [6.0, 10.0, 16.0, 30.0, 48.0];

/// The best plate for a label near `anchor`, with its cost in pixels.
fn plate_near(
    scene: &Scene,
    anchor: Point,
    label: &str,
    area: Rect,
    dots: &[Point],
) -> Option<(f64, Rect)> {
    let width = scene.width_of(label) + 4.0;
    let height = FONT_SIZE + 3.0;
    let mut best: Option<(f64, Rect)> = None;
    for gap in GAPS {
        for (rank, bearing) in
            [90.0, 0.0, 270.0, 180.0, 45.0, 315.0, 135.0, 225.0].into_iter().enumerate()
        {
            let [dx, dy] = on_circle([0.0, 0.0], 1.0, bearing);
            let side = |x: f64| if x.abs() < 0.1 { 0.0 } else { x.signum() };
            let centre = [
                anchor[0] + gap * dx + side(dx) * width / 2.0,
                anchor[1] + gap * dy + side(dy) * height / 2.0,
            ];
            let plate = Rect::around(centre, width, height);
            if area.holds(&plate) && scene.is_free(&plate) {
                let crosses = |line: &&Vec<Point>| {
                    line.windows(2).any(|pair| plate.cut(pair[0], pair[1]).is_some())
                };
                // A leader through another dot would seem to name that dot.
                let misleads = |&dot: &Point| {
                    distance(dot, anchor) > 5.0
                        && Rect::around(dot, 8.0, 8.0).cut(anchor, plate.nearest(anchor)).is_some()
                };
                let faults = scene.obstacles.iter().filter(crosses).count()
                    + 20 * dots.iter().filter(|dot| misleads(dot)).count();
                let cost = 22.0 * faults as f64 + gap + 0.1 * rank as f64;
                best = best.filter(|best| best.0 <= cost).or(Some((cost, plate)));
            }
        }
        if best.is_some_and(|best| best.0 < gap + 1.0) {
            break;
        }
    }
    best
}

/// Writes a label within `area`, off other text and across as few lines as may be.
/// It stands near the first of `anchors`, unless another is much better.
pub(crate) fn place(scene: &mut Scene, anchors: &[Point], label: &str, area: Rect, dots: &[Point]) {
    let offers = anchors.iter().enumerate().filter_map(|(rank, &anchor)| {
        let (cost, plate) = plate_near(scene, anchor, label, area, dots)?;
        Some((cost + if rank == 0 { 0.0 } else { 15.0 }, anchor, plate))
    });
    let Some((_, anchor, plate)) = offers.min_by(|a, b| a.0.total_cmp(&b.0)) else { return };
    if distance(anchor, plate.nearest(anchor)) > GAPS[1] + 1.0 {
        scene.line(vec![anchor, plate.nearest(anchor)], scene.theme.ink(Ink::Muted), 0.75);
    }
    scene.area(plate.outline(), scene.theme.paper.faded(0.85));
    scene.text(plate.centre(), label, Ink::Strong, Align::Centre);
}
