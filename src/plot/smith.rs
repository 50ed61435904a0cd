//! The Smith chart: its grids, which grow finer with the zoom, and the scales round its rim.

use super::frame::Frame;
use super::geometry::{Point, Rect, is_finite};
use super::scene::{Align, Scene};
use super::theme::Colour;
use super::track::with_axis_unit;
use super::{curves, labels};
use crate::figure::{Ink, Smith};
use crate::math::linspace;
use crate::units::{IMPEDANCE, NUMBER, REFLECTION, decimals, significant};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The grid's heavier lines.
/// Between each and the next the lighter ones have one spacing, as on the printed chart.
const MAJOR: [f64; 9] = [0.0, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0];
/// The width of each scale round the rim, in pixels.
const RING: f64 = 21.0;

pub(crate) fn draw(scene: &mut Scene, smith: &Smith) {
    let chart = &smith.chart;
    let area = Rect { top: curves::legend(scene, chart), ..scene.bounds() };
    let half = area.width().min(area.height()) / 2.0;
    // A small chart has room for the wavelengths alone.
    let with_angles = half * scene.view.zoom.factor >= 165.0;
    let pixels = (half - RING * if half >= 165.0 { 2.0 } else { 1.0 } - 2.0).max(10.0);
    let frame = Frame::even(area, [0.0; 2], pixels, scene.view.zoom);
    scene.frame = Some(frame);
    let radius = pixels * scene.view.zoom.factor;

    let both = smith.impedance && smith.admittance;
    let grids = [(smith.admittance, -1.0, Ink::Green), (smith.impedance, 1.0, Ink::Muted)];
    let grids = grids.into_iter().filter(|grid| grid.0).map(|(_, side, ink)| Grid {
        frame,
        radius,
        side,
        ink,
        spacing: if both { 20.0 } else { 7.5 },
    });
    let grids: Vec<Grid> = grids.collect();
    grids.iter().for_each(|grid| grid.draw(scene));
    let mut scale_labels = rim(scene, &frame, radius, with_angles);

    let first_track = scene.tracks.len();
    curves::draw(scene, chart, area, &|point| frame.project(point));
    let readable = chart.series.iter().filter(|series| !series.name.is_empty());
    for (track, series) in scene.tracks[first_track..].iter_mut().zip(readable) {
        let series = series.clone();
        let reference = smith.reference;
        let language = scene.view.language;
        track.describe = Box::new(move |i| {
            let reflection = Complex64::new(series.x[i], series.y[i]);
            let z = (1.0 + reflection) / (1.0 - reflection);
            let z = if z.is_finite() { z } else { f64::INFINITY.into() };
            let mut text = series.name.clone();
            if let Some((axis, values)) = &series.parameter {
                text += &format!(
                    "\n{}: {}",
                    axis.label,
                    with_axis_unit(values[i] / axis.factor, axis, language)
                );
            }
            let y = (1.0 - reflection) / (1.0 + reflection);
            let ohms = IMPEDANCE.of(z * reference.unwrap_or(f64::NAN));
            for (symbol, amount) in [
                ("Γ", REFLECTION.of(reflection)),
                ("Z", ohms),
                ("z", NUMBER.of(z)),
                ("y", NUMBER.of(y)),
            ] {
                if !amount.value.is_nan() {
                    text += &format!("\n{symbol}: {}", amount.show(language));
                }
            }
            text
        });
    }
    labels::draw_marks(scene, &chart.marks, area, &|point| frame.project(point));
    // The marks' labels come first, and the grid's take what room is left.
    for grid in grids.iter().rev().take(if radius < 150.0 { 1 } else { 2 }) {
        scale_labels.extend(grid.labels(scene));
    }
    for (at, text, ink) in scale_labels {
        let plate = scene.text_area(at, &text, Align::Centre);
        if area.holds(&plate) && scene.is_free(&plate.grown(1.5)) {
            scene.text(at, &text, ink, Align::Centre);
        }
    }
}

type Label = (Point, String, Ink);

fn stroke(scene: &mut Scene, frame: &Frame, points: &[Point], colour: Colour, width: f64) {
    frame.area.clip(points).into_iter().for_each(|stretch| scene.line(stretch, colour, width));
}

/// The angle of the reflection coefficient, and outside it the wavelengths toward the generator.
fn rim(scene: &mut Scene, frame: &Frame, radius: f64, with_angles: bool) -> Vec<Label> {
    let colour = scene.theme.frame;
    let language = scene.view.language;
    let at = |beyond: f64, angle: f64| {
        let point = Complex64::from_polar(1.0 + beyond / radius, angle);
        frame.project([point.re, point.im])
    };
    let mut labels = Vec::new();
    let mut scale = |beyond: f64, ticks: usize, every: usize, label: &dyn Fn(f64) -> String| {
        let circle: Vec<Point> =
            linspace(0.0, TAU, 8 * radius.sqrt() as usize).iter().map(|&a| at(beyond, a)).collect();
        stroke(scene, frame, &circle, colour, if beyond == 0.0 { 1.25 } else { 0.75 });
        for tick in 0..ticks {
            let share = tick as f64 / ticks as f64;
            let labelled = tick % every == 0;
            let angle = PI - TAU * share;
            let ends = [at(beyond, angle), at(beyond + if labelled { 5.0 } else { 2.5 }, angle)];
            stroke(scene, frame, &ends, colour, 0.75);
            // Level text is wider than the ring at the sides, so those ticks go without.
            if labelled && (angle.sin().abs() > 0.5 || beyond > 0.0 || !with_angles) {
                let text = label(share);
                let half_height = 6.0;
                let reach = angle.cos().abs() * scene.width_of(&text) / 2.0
                    + angle.sin().abs() * half_height;
                let outermost = beyond > 0.0 || !with_angles;
                labels.push((
                    at(beyond + if outermost { 6.0 + reach } else { 12.0 }, angle),
                    text,
                    Ink::Muted,
                ));
            }
        }
    };
    let fine = radius > 420.0;
    if with_angles {
        let degrees = |share: f64| decimals(180.0 - 360.0 * share, 0, language) + "°";
        scale(0.0, if fine { 180 } else { 36 }, if fine { 5 } else { 3 }, &degrees);
    }
    let wavelengths = |share: f64| significant(share / 2.0, 3, language) + "λ";
    scale(if with_angles { RING + 2.0 } else { 0.0 }, if fine { 250 } else { 50 }, 5, &wavelengths);
    labels
}

struct Grid {
    frame: Frame,
    /// Of the chart, in pixels.
    radius: f64,
    /// 1 for impedance; −1 for admittance, whose grid is the same turned half round.
    side: f64,
    ink: Ink,
    /// The least distance between lines, in pixels.
    spacing: f64,
}

impl Grid {
    fn pixel(&self, z: Complex64) -> Point {
        let reflection = self.side * (z - 1.0) / (z + 1.0);
        self.frame.project([reflection.re, reflection.im])
    }

    /// A straight line of the z plane.
    /// Even steps in the angle of 1 + z are even steps round its circle.
    fn line(&self, scene: &mut Scene, from: Complex64, to: Complex64, strength: f64) {
        let start = (from + 1.0).arg();
        let end = (to + 1.0).arg();
        let resistive = from.re == to.re;
        let size = self.radius / if resistive { from.re + 1.0 } else { from.im.abs() };
        let point = |angle: f64| match resistive {
            true => Complex64::new(from.re, (from.re + 1.0) * angle.tan()),
            false => Complex64::new(from.im / angle.tan() - 1.0, from.im),
        };
        let points: Vec<Point> = match start == end {
            true => vec![self.pixel(from), self.pixel(to)],
            false => {
                let angles =
                    linspace(start, end, 2 + (2.0 * (end - start).abs() * size.sqrt()) as usize);
                angles.into_iter().map(|angle| self.pixel(point(angle))).collect()
            }
        };
        stroke(scene, &self.frame, &points, scene.theme.ink(self.ink).faded(strength), 0.75);
    }

    /// The values of the lighter lines up to `limit`, for the part of the chart just within it.
    fn minor(&self, limit: f64) -> Vec<f64> {
        let least = self.spacing * (1.0 + limit).powi(2) / (2.0 * self.radius);
        let decade = 10f64.powf(least.log10().floor());
        let step =
            [1.0, 2.0, 5.0].into_iter().map(|digit| digit * decade).find(|&step| step >= least);
        let step = step.unwrap_or(10.0 * decade);
        let values = (1..(limit / step - 1e-6).ceil() as usize).map(|index| index as f64 * step);
        values.filter(|value| MAJOR.iter().all(|major| (major - value).abs() > 1e-9)).collect()
    }

    fn draw(&self, scene: &mut Scene) {
        const FAR: f64 = 1e6;
        let mut quadrants = |value: f64, from: f64, to: f64, strength: f64| {
            for sign in [1.0, -1.0] {
                self.line(
                    scene,
                    Complex64::new(value, sign * from),
                    Complex64::new(value, sign * to),
                    strength,
                );
                self.line(
                    scene,
                    Complex64::new(from, sign * value),
                    Complex64::new(to, sign * value),
                    strength,
                );
            }
        };
        for band in MAJOR.windows(2) {
            for value in self.minor(band[1]) {
                quadrants(value, if value < band[0] { band[0] } else { 0.0 }, band[1], 0.2);
            }
            let strength = if band[1] == 1.0 { 0.75 } else { 0.42 };
            quadrants(band[1], 0.0, if band[1] < 1.0 { 10.0 * band[1] } else { FAR }, strength);
        }
        self.line(scene, Complex64::ZERO, FAR.into(), 0.6);
    }

    /// Along the real axis and the rim; or, when those are out of view, along the lines through its
    /// middle.
    fn labels(&self, scene: &Scene) -> Vec<Label> {
        let area = self.frame.area;
        let mut values = vec![1.0, 0.5, 2.0, 0.2, 5.0, 20.0];
        if self.radius > 300.0 {
            values.extend(
                MAJOR
                    .windows(2)
                    .flat_map(|band| self.minor(band[1]).into_iter().filter(|x| *x > band[0])),
            );
        }
        let [x, y] = self.frame.unproject(area.centre());
        let middle =
            (1.0 + self.side * Complex64::new(x, y)) / (1.0 - self.side * Complex64::new(x, y));
        let axis_shows = (area.top + 16.0..area.bottom).contains(&self.pixel(Complex64::ONE)[1]);
        let across = if axis_shows { 0.0 } else { middle.im };
        let along = if scene.view.zoom.factor < 1.5 { 0.0 } else { middle.re };
        let mut labels: Vec<Label> = Vec::new();
        let mut add = |at: Point, text: String| {
            let apart = |other: &Label| {
                (other.0[0] - at[0]).abs() > 44.0 || (other.0[1] - at[1]).abs() > 24.0
            };
            if is_finite(at)
                && area.contains(at)
                && (self.radius <= 300.0 || labels.iter().all(apart))
            {
                labels.push((at, text, self.ink));
            }
        };
        for value in values {
            let number = significant(value, 4, scene.view.language);
            let [x, y] = self.pixel(Complex64::new(value, across));
            add([x, y - self.side * 8.0], number.clone());
            for (sign, symbol) in [(1.0, "+j"), (-1.0, "−j")].into_iter().filter(|_| value < 20.0)
            {
                // Sixteen pixels inside the rim.
                let inset = 8.0 * (1.0 + value * value) / self.radius;
                add(
                    self.pixel(Complex64::new(along.max(inset), sign * value)),
                    format!("{symbol}{number}"),
                );
            }
        }
        labels
    }
}
