//! Draws figures. Each kind lays itself out as a [`Scene`] of plain shapes, which any plotters
//! backend then paints.

mod bars;
#[cfg(target_arch = "wasm32")]
pub(crate) mod canvas;
mod cartesian;
pub(crate) mod csv;
mod curves;
mod diagram;
pub(crate) mod drag;
mod earth;
mod focus;
pub(crate) mod frame;
mod geometry;
mod labels;
mod map;
pub(crate) mod overlay;
mod paint;
mod polar;
mod scale;
mod scene;
mod smith;
mod space;
pub(crate) mod svg;
mod theme;
mod track;
mod zoom;

pub(crate) use scene::{Scene, View};
#[cfg(test)]
pub(crate) use track::Reading;
#[cfg(target_arch = "wasm32")]
pub(crate) use zoom::Zoom;

use crate::figure::{Figure, Plot};

/// `measure` gives the width of a line of text in CSS pixels.
pub(crate) fn lay_out<'a>(
    figure: &Figure,
    view: View,
    measure: &'a dyn Fn(&str) -> f64,
) -> Scene<'a> {
    let mut scene = Scene::new(view, measure);
    scene.handles = figure.handles.iter().map(|handle| handle.at).collect();
    match &figure.plot {
        Plot::Cartesian(chart) => cartesian::draw(&mut scene, chart, false),
        Plot::Profile(chart) => cartesian::draw(&mut scene, chart, true),
        Plot::Earth(chart) => earth::draw(&mut scene, chart),
        Plot::Polar(chart) => polar::draw(&mut scene, chart),
        Plot::Diagram(chart) => diagram::draw(&mut scene, chart),
        Plot::Smith(smith) => smith::draw(&mut scene, smith),
        Plot::Map(map) => map::draw(&mut scene, map),
        Plot::Space(space) => space::draw(&mut scene, space),
        Plot::Bars(bars) => bars::draw(&mut scene, bars),
    }
    drag::draw(&mut scene, &figure.handles);
    scene
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculators::every_preset;

    #[test]
    fn no_text_overlaps_or_is_clipped_in_any_preset_at_any_size() {
        for outcome in every_preset() {
            for figure in &outcome.figures {
                for (width, height) in [(330.0, 270.0), (520.0, 380.0), (900.0, 520.0)] {
                    let view =
                        View { width, height, language: outcome.language, ..View::default() };
                    let scene = lay_out(figure, view, &svg::estimated_width);
                    let place = format!("{} {} at {width}", outcome.calculator, figure.id);
                    assert!(!scene.texts.is_empty(), "{place}");
                    for (index, (text, area)) in scene.texts.iter().enumerate() {
                        assert!(scene.bounds().holds(area), "{place}: {text} is clipped");
                        let under =
                            scene.texts[..index].iter().find(|other| other.1.overlaps(area));
                        assert!(under.is_none(), "{place}: {text} overlaps {under:?}");
                    }
                }
            }
        }
    }
}
