//! Draws a figure's handles, and turns the place that one is dragged to into the text of an input.

use super::frame::Frame;
use super::geometry::{Point, between, distance, is_finite};
use super::scene::Scene;
use crate::figure::{Drag, Handle, PolygonWords, Target};
use num_complex::Complex64;
use serde::Serialize;

/// A new value for an input, written as in a link.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Setting {
    pub input: String,
    pub item: Option<(usize, String)>,
    pub text: String,
}

/// A handle as the page needs it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Grip<'a> {
    label: &'a str,
    /// Its pixel, unless it is out of view.
    at: Option<Point>,
    inputs: Vec<&'a str>,
    follows_clicks: bool,
    polygon: Option<&'a PolygonWords>,
}

/// Where a handle is drawn, unless it is out of view or has no one place.
fn pixel_of(frame: &Frame, handle: &Handle) -> Option<Point> {
    Some(frame.project(handle.at))
        .filter(|&at| frame.area.contains(at) && !matches!(handle.drag, Drag::Polygon { .. }))
}

pub(crate) fn grip<'a>(frame: &Frame, handle: &'a Handle) -> Grip<'a> {
    let inputs = match &handle.drag {
        Drag::Direction { theta, phi } => vec![&*theta.input, &*phi.input],
        Drag::Axes { x, y } => x.iter().chain(y).map(|target| &*target.input).collect(),
        Drag::Path { target, .. }
        | Drag::Impedance { target, .. }
        | Drag::Polygon { x: target, .. } => {
            vec![&*target.input]
        }
    };
    let polygon = if let Drag::Polygon { words, .. } = &handle.drag { Some(words) } else { None };
    Grip {
        label: &handle.label,
        at: pixel_of(frame, handle),
        inputs,
        follows_clicks: handle.follows_clicks,
        polygon,
    }
}

/// A click beside the chart sets nothing.
pub(crate) fn takes_click(frame: &Frame, handle: &Handle, pixel: Point) -> bool {
    let off_chart = matches!(handle.drag, Drag::Impedance { .. })
        && distance(frame.unproject(pixel), [0.0; 2]) > 1.04;
    frame.area.contains(pixel) && !off_chart
}

pub(crate) fn draw(scene: &mut Scene, handles: &[Handle]) {
    let Some(frame) = scene.frame else { return };
    for handle in handles {
        let (Some(at), colour) = (pixel_of(&frame, handle), scene.theme.ink(handle.ink)) else {
            continue;
        };
        scene.dot(at, 10.0, colour.faded(0.22));
        scene.dot(at, 6.0, scene.theme.paper);
        scene.dot(at, 4.5, colour);
    }
}

/// What dragging a handle to a pixel sets.
pub(crate) fn drag(frame: &Frame, handle: &Handle, pixel: Point) -> Vec<Setting> {
    let pixel = frame.area.nearest(pixel);
    let place = frame.unproject(pixel);
    let beside = frame.unproject([pixel[0] + 1.0, pixel[1] + 1.0]);
    match &handle.drag {
        Drag::Axes { x, y } => {
            let targets = [x, y]
                .into_iter()
                .zip(0..2)
                .filter_map(|(target, axis)| Some((target.as_ref()?, axis)));
            targets
                .map(|(target, axis)| real(target, place[axis], beside[axis] - place[axis]))
                .collect()
        }
        Drag::Polygon { x, y, .. } => [x, y]
            .into_iter()
            .zip(0..2)
            .map(|(target, i)| real(target, place[i], beside[i] - place[i]))
            .collect(),
        Drag::Path { x, y, values, target } => {
            let path: Vec<Point> =
                x.iter().zip(y.iter()).map(|(&x, &y)| frame.project([x, y])).collect();
            let mut best = (f64::INFINITY, None);
            for (ends, values) in path.windows(2).zip(values.windows(2)) {
                let from = ends[0];
                let to = ends[1];
                let length = distance(ends[0], ends[1]);
                let ahead = (pixel[0] - from[0]) * (to[0] - from[0])
                    + (pixel[1] - from[1]) * (to[1] - from[1]);
                let share = (ahead / length.powi(2)).clamp(0.0, 1.0);
                let miss = distance(between(from, to, share), pixel);
                let rise = values[1] - values[0];
                if miss < best.0 {
                    best = (miss, Some((values[0] + share * rise, rise / length.max(1.0))));
                }
            }
            best.1.map(|(value, step)| real(target, value, step)).into_iter().collect()
        }
        Drag::Direction { theta, phi } => {
            let [u, v] = place;
            let step = (beside[0] - place[0]).to_degrees();
            let angles = [(theta, u.hypot(v).min(1.0).asin()), (phi, v.atan2(u))];
            angles
                .into_iter()
                .map(|(target, angle)| real(target, angle.to_degrees(), step))
                .collect()
        }
        Drag::Impedance { reference, target } => {
            let impedance = |[x, y]: Point| {
                let reflection = Complex64::new(x, y) / x.hypot(y).max(1.0);
                reference * (1.0 + reflection) / (1.0 - reflection) / target.unit.factor
            };
            let z = impedance(place);
            let step = (impedance(beside) - impedance(place)).norm();
            let step = step.min(0.01 * z.norm()).max(1e-5 * reference / target.unit.factor);
            let text = format!("{}{:+}j", rounded(z.re.max(0.0), step), rounded(z.im, step));
            vec![setting(target, if is_finite([z.re, z.im]) { text } else { "inf".into() })]
        }
    }
}

/// A key press: the handle goes `pixels` along its path toward greater values, or else that far
/// along `direction`.
pub(crate) fn nudge(frame: &Frame, handle: &Handle, direction: Point, pixels: f64) -> Vec<Setting> {
    let at = frame.project(handle.at);
    let mut to = [at[0] + pixels * direction[0], at[1] + pixels * direction[1]];
    if let Drag::Path { x, y, .. } = &handle.drag {
        let mut path: Vec<Point> =
            x.iter().zip(y.iter()).map(|(&x, &y)| frame.project([x, y])).collect();
        if direction[0] < direction[1] {
            path.reverse();
        }
        let nearest = (0..path.len())
            .min_by(|&a, &b| distance(path[a], at).total_cmp(&distance(path[b], at)));
        let onward = &path[nearest.map_or(0, |index| index + 1)..];
        let next = *onward
            .iter()
            .find(|point| distance(**point, at) >= pixels)
            .or(onward.last())
            .unwrap_or(&at);
        to = between(at, next, (pixels / distance(at, next)).min(1.0));
    }
    drag(frame, handle, to)
}

fn real(target: &Target, value: f64, step: f64) -> Setting {
    let [low, high] = target.range;
    let factor = target.unit.factor;
    // Four digits at least, however coarse the figure.
    let step = step.abs().min(value.abs().max(step.abs()) * 0.01);
    setting(
        target,
        rounded(value / factor, step / factor).max(low / factor).min(high / factor).to_string(),
    )
}

fn setting(target: &Target, number: String) -> Setting {
    let text = format!("{number} {}", target.unit.symbol).trim_end().into();
    Setting { input: target.input.clone(), item: target.item.clone(), text }
}

/// Without the digits that a `step` of one pixel cannot choose.
fn rounded(x: f64, step: f64) -> f64 {
    let places = (-(step / 2.0).log10()).ceil().clamp(0.0, 15.0) as usize;
    format!("{x:.places$}").parse().unwrap_or(x) + 0.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Ink;
    use crate::plot::{geometry::Rect, zoom::Zoom};
    use crate::units::{IMPEDANCE, LENGTH};

    fn frame() -> Frame {
        Frame::even(Rect::around([0.0; 2], 400.0, 400.0), [0.0; 2], 100.0, Zoom::NONE)
    }

    fn handle(how: Drag) -> Handle {
        Handle::new(String::new(), [0.0; 2], Ink::Blue, how)
    }

    #[test]
    fn a_place_becomes_the_text_of_an_input() {
        let length = || Target::new(crate::key::Key::of_field("length"), LENGTH.of(0.5));
        let path = || Drag::path(&[[0.1, -1.0, 0.0], [0.3, 1.0, 0.0], [0.7, 1.0, 1.0]], length());
        let load = || Drag::Impedance {
            reference: 50.0,
            target: Target::new(crate::key::Key::of_field("load"), IMPEDANCE.of(50.0)),
        };
        for (how, pixel, text) in [
            (Drag::along_x(length()), [25.0, 70.0], "250 mm"),
            (Drag::along_x(length().within(0.0, 0.2)), [25.0, 70.0], "200 mm"),
            (path(), [130.0, -50.0], "500 mm"),
            (load(), [20.0, -40.0], "50+50j Ω"),
            (load(), [0.0, 150.0], "0-50j Ω"),
            (load(), [150.0, 0.0], "inf Ω"),
        ] {
            assert_eq!(drag(&frame(), &handle(how), pixel)[0].text, text);
        }
        assert_eq!(nudge(&frame(), &handle(path()), [0.0, -1.0], 10.0)[0].text, "210 mm");
        assert_eq!(nudge(&frame(), &handle(path()), [-1.0, 0.0], 10.0)[0].text, "190 mm");
    }
}
