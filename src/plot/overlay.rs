//! Lays a pinned figure under a like one.

use crate::figure::{Axis, Chart, Figure, Ink, Plot, Series, Smith, Stroke, contours};

/// Adds the pinned figure's curves as ghosts, if the two are of one kind with the same axes. The
/// first ghost is named `name`. Of a map, the highest contour is kept.
pub(crate) fn overlay(figure: &mut Figure, pinned: &Figure, name: &str) {
    match (&mut figure.plot, &pinned.plot) {
        (Plot::Cartesian(chart), Plot::Cartesian(old))
        | (Plot::Polar(chart), Plot::Polar(old))
        | (Plot::Smith(Smith { chart, .. }), Plot::Smith(Smith { chart: old, .. }))
        | (Plot::Earth(chart), Plot::Earth(old))
        | (Plot::Profile(chart), Plot::Profile(old)) => {
            let solid = |series: &&Series| {
                !series.name.is_empty()
                    && series.motion.is_none()
                    && matches!(series.stroke, Stroke::Solid | Stroke::Thick)
            };
            if add_ghosts(chart, old, old.series.iter().filter(solid).cloned().collect(), name) {
                take_in(&mut chart.y, &old.y);
            }
        }
        (Plot::Map(map), Plot::Map(old)) if old.columns > 1 => {
            let lines = old
                .contours
                .iter()
                .copied()
                .reduce(f64::max)
                .map(|level| contours(old, level))
                .unwrap_or_default();
            let outline = Series::new(String::new(), Ink::Orange, lines.join(&[f64::NAN; 2]));
            add_ghosts(&mut map.chart, &old.chart, vec![outline], name);
        }
        _ => {}
    }
}

fn add_ghosts(chart: &mut Chart, old: &Chart, curves: Vec<Series>, name: &str) -> bool {
    // Units may differ by a prefix, which the factor accounts for.
    let alike =
        |a: &Axis, b: &Axis| a.label == b.label && (a.unit == b.unit || a.factor != b.factor);
    if !alike(&chart.x, &old.x) || !alike(&chart.y, &old.y) {
        return false;
    }
    let across = old.x.factor / chart.x.factor;
    let up = old.y.factor / chart.y.factor;
    let ghost = |series: &Series| {
        Series::new(name.into(), series.ink, series.points().map(|[x, y]| [x * across, y * up]))
            .stroke(Stroke::Ghost)
    };
    chart.series.splice(0..0, curves.iter().map(ghost));
    true
}

/// Widens a fixed range, so that the pinned peak stays in view.
fn take_in(axis: &mut Axis, old: &Axis) {
    let ratio = old.factor / axis.factor;
    axis.range = axis.range.zip(old.range).map(|([low, high], [old_low, old_high])| {
        [low.min(old_low * ratio), high.max(old_high * ratio)]
    });
}
