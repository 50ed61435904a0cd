//! Charts of a radius against an angle: a whole circle, or a fan.

use super::geometry::{Point, Rect, arc, on_circle};
use super::scale::Scale;
use super::scene::{Align, FONT_SIZE, Scene};
use super::{curves, labels};
use crate::figure::Chart;
use crate::math::bounds;
use crate::units::significant;

/// Room for the labels of the angles.
const MARGIN: [f64; 2] = [40.0, 20.0];

pub(crate) fn draw(scene: &mut Scene, chart: &Chart) {
    let language = scene.view.language;
    let room = Rect {
        top: curves::legend(scene, chart),
        bottom: scene.caption(&chart.y.title()),
        ..scene.bounds()
    };
    let [from, to] = chart.x.range.unwrap_or([-180.0, 180.0]);
    let whole = to - from >= 360.0;
    let unit_outline = [arc([0.0, 0.0], 1.0, from, to), vec![[0.0, 0.0]]].concat();
    let [across, up] = [0, 1]
        .map(|axis| bounds(unit_outline.iter().map(|point| point[axis])).unwrap_or((-1.0, 1.0)));
    let fits =
        |length: f64, margin: f64, (low, high): (f64, f64)| (length - 2.0 * margin) / (high - low);
    let radius =
        fits(room.width(), MARGIN[0], across).min(fits(room.height(), MARGIN[1], up)).max(10.0);
    let centre = [
        room.centre()[0] - radius * (across.0 + across.1) / 2.0,
        room.centre()[1] - radius * (up.0 + up.1) / 2.0,
    ];

    let radial = Scale::fit(
        &chart.y,
        &mut chart.series.iter().flat_map(|series| series.y.iter().copied()),
        0.0,
    )
    .onto(0.0, radius);
    let rings = radial.ticks(26.0, &chart.y.unit, language);
    for (value, _) in &rings {
        scene.line(arc(centre, radial.at(*value), from, to), scene.theme.grid, 1.0);
    }
    let angular = Scale::fit(&chart.x.clone().range(from, to), &mut std::iter::empty(), 0.0);
    let spokes = angular.onto(0.0, radius * (to - from).to_radians()).ticks(
        if whole { radius / 2.0 } else { 50.0 },
        "°",
        language,
    );
    for &(angle, _) in spokes.iter().skip(usize::from(whole)) {
        scene.line(vec![centre, on_circle(centre, radius, angle)], scene.theme.grid, 1.0);
        let label = significant(angle, 6, language) + "°";
        scene.tick_label(
            beside(scene, on_circle(centre, radius, angle), angle, &label),
            &label,
            Align::Centre,
        );
    }
    let hub: &[Point] = if whole { &[] } else { &[centre] };
    scene.line([hub, &arc(centre, radius, from, to), hub].concat(), scene.theme.frame, 1.0);

    let project = |[angle, value]: Point| match radial.at(value) {
        distance if distance.is_nan() || (!whole && (angle < from || angle > to)) => [f64::NAN; 2],
        distance => on_circle(centre, distance.clamp(0.0, radius), angle),
    };
    curves::draw(scene, chart, room, &project);
    for (value, label) in rings.iter().filter(|ring| radial.at(ring.0) > FONT_SIZE) {
        // On a fan they stand outside its right edge; on a circle, between two spokes.
        let on_ring = on_circle(centre, radial.at(*value), if whole { 45.0 } else { to });
        let at = if whole { on_ring } else { beside(scene, on_ring, to + 90.0, label) };
        let plate = scene.text_area(at, label, Align::Centre);
        if scene.is_free(&plate) {
            scene.area(plate.grown(1.0).outline(), scene.theme.paper.faded(0.8));
            scene.tick_label(at, label, Align::Centre);
        }
    }
    labels::draw_marks(scene, &chart.marks, room, &project);
}

/// The centre of a label that stands just off `point`, toward `bearing`.
fn beside(scene: &Scene, point: Point, bearing: f64, label: &str) -> Point {
    let [dx, dy] = on_circle([0.0, 0.0], 1.0, bearing);
    [point[0] + dx * (scene.width_of(label) / 2.0 + 6.0), point[1] + dy * (FONT_SIZE / 2.0 + 6.0)]
}
