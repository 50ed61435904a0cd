//! A figure laid out at one size: plain shapes in CSS pixels, over an optional image.

use super::frame::Frame;
use super::geometry::{Point, Rect};
use super::theme::{Colour, Theme};
use super::track::Track;
use super::zoom::Zoom;
use crate::figure::Ink;
use crate::texts::Language;
use serde::Deserialize;

pub(crate) const FONT_SIZE: f64 = 12.0;
pub(crate) const FONT_FAMILY: &str = "system-ui, sans-serif";
pub(crate) const LINE_HEIGHT: f64 = 14.0;

/// How a figure is being looked at.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub(crate) struct View {
    pub width: f64,
    pub height: f64,
    /// Device pixels per CSS pixel.
    pub ratio: f64,
    pub dark: bool,
    pub language: Language,
    /// For figures in three dimensions: azimuth and elevation, in degrees.
    pub turn: [f64; 2],
    /// For figures that move: the share of their cycle that has passed.
    pub time: f64,
    pub zoom: Zoom,
}

impl Default for View {
    fn default() -> Self {
        Self {
            width: 720.0,
            height: 480.0,
            ratio: 2.0,
            dark: false,
            language: Language::English,
            turn: [35.0, 18.0],
            time: 0.0,
            zoom: Zoom::NONE,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
    /// Centred, and turned to read upward.
    Upward,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Line {
        points: Vec<Point>,
        colour: Colour,
        width: f64,
    },
    Area {
        points: Vec<Point>,
        colour: Colour,
    },
    Dot {
        centre: Point,
        radius: f64,
        colour: Colour,
    },
    /// `at` is halfway up the line of text.
    Text {
        at: Point,
        text: String,
        colour: Colour,
        align: Align,
    },
}

/// Pixels at the device's resolution, row by row, four bytes each.
pub(crate) struct Raster {
    /// The top left corner, in device pixels.
    pub corner: [f64; 2],
    pub width: usize,
    pub height: usize,
    pub rgba: Vec<u8>,
}

pub(crate) struct Scene<'a> {
    pub view: View,
    pub theme: Theme,
    pub raster: Option<Raster>,
    pub shapes: Vec<Shape>,
    /// Each text with the room that it takes.
    pub texts: Vec<(String, Rect)>,
    /// Lines that labels should keep off.
    pub obstacles: Vec<Vec<Point>>,
    /// The places of the figure's handles, which no text may cover.
    pub handles: Vec<[f64; 2]>,
    pub tracks: Vec<Track>,
    /// Absent where a pixel does not stand for a pair of coordinates.
    pub frame: Option<Frame>,
    /// How far down the legend reaches.
    pub legend_end: f64,
    measure: &'a dyn Fn(&str) -> f64,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(view: View, measure: &'a dyn Fn(&str) -> f64) -> Self {
        let theme = Theme::new(view.dark);
        Self {
            view,
            theme,
            raster: None,
            shapes: vec![],
            texts: vec![],
            obstacles: vec![],
            handles: vec![],
            tracks: vec![],
            frame: None,
            legend_end: 0.0,
            measure,
        }
    }

    pub(crate) fn bounds(&self) -> Rect {
        Rect {
            left: 0.0,
            top: 0.0,
            right: self.view.width,
            bottom: self.view.height,
        }
    }

    pub(crate) fn width_of(&self, text: &str) -> f64 {
        (self.measure)(text)
    }

    pub(crate) fn line(&mut self, points: Vec<Point>, colour: Colour, width: f64) {
        self.shapes.push(Shape::Line { points, colour, width });
    }

    /// A line one CSS pixel wide through the middles of device pixels, so that it is sharp when
    /// level or upright.
    pub(crate) fn hairline(&mut self, points: &[Point], colour: Colour) {
        let ratio = self.view.ratio;
        let pixels = ratio.round().max(1.0);
        let snap = |x: f64| ((x * ratio - pixels / 2.0).round() + pixels / 2.0) / ratio;
        self.line(points.iter().map(|point| point.map(snap)).collect(), colour, pixels / ratio);
    }

    pub(crate) fn area(&mut self, points: Vec<Point>, colour: Colour) {
        self.shapes.push(Shape::Area { points, colour });
    }

    pub(crate) fn dot(&mut self, centre: Point, radius: f64, colour: Colour) {
        self.shapes.push(Shape::Dot { centre, radius, colour });
    }

    /// The room that a text would take.
    pub(crate) fn text_area(&self, [x, y]: Point, text: &str, align: Align) -> Rect {
        let width = self.width_of(text);
        match align {
            Align::Left => Rect::around([x + width / 2.0, y], width, FONT_SIZE),
            Align::Centre => Rect::around([x, y], width, FONT_SIZE),
            Align::Right => Rect::around([x - width / 2.0, y], width, FONT_SIZE),
            Align::Upward => Rect::around([x, y], FONT_SIZE, width),
        }
    }

    /// Whether text there would be whole and clear of other text.
    pub(crate) fn is_free(&self, area: &Rect) -> bool {
        let covers = |&at: &[f64; 2]| {
            self.frame.is_some_and(|frame| area.grown(8.0).contains(frame.project(at)))
        };
        self.bounds().holds(area)
            && !self.handles.iter().any(covers)
            && self.texts.iter().all(|(_, taken)| !taken.grown(1.0).overlaps(area))
    }

    /// A text that would cross the figure's edge is moved inside.
    pub(crate) fn text(&mut self, at: Point, text: &str, ink: Ink, align: Align) {
        let area = self.text_area(at, text, align);
        let inward = |low: f64, high: f64, size: f64| (-low).max(0.0) - (high - size).max(0.0);
        let at = [
            at[0] + inward(area.left, area.right, self.view.width),
            at[1] + inward(area.top, area.bottom, self.view.height),
        ];
        self.texts.push((text.into(), self.text_area(at, text, align)));
        self.shapes.push(Shape::Text { at, text: text.into(), colour: self.theme.ink(ink), align });
    }

    /// A tick's label, which is left out where it does not fit.
    pub(crate) fn tick_label(&mut self, at: Point, text: &str, align: Align) {
        if self.is_free(&self.text_area(at, text, align)) {
            self.text(at, text, Ink::Muted, align);
        }
    }

    /// Breaks a text at spaces into lines no wider than `width`, where it can.
    pub(crate) fn wrap(&self, text: &str, width: f64) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split(' ').filter(|word| !word.is_empty()) {
            match lines.last_mut() {
                Some(line) if self.width_of(&format!("{line} {word}")) <= width => {
                    *line += &format!(" {word}")
                }
                _ => lines.push(word.into()),
            }
        }
        lines
    }

    /// Writes a text centred along the bottom, and returns where its top is.
    pub(crate) fn caption(&mut self, text: &str) -> f64 {
        let lines = self.wrap(text, self.view.width - 8.0);
        let top = self.view.height - LINE_HEIGHT * lines.len() as f64 - 2.0;
        for (row, line) in lines.iter().enumerate() {
            self.text(
                [self.view.width / 2.0, top + LINE_HEIGHT * (row as f64 + 0.5)],
                line,
                Ink::Muted,
                Align::Centre,
            );
        }
        top
    }
}
