//! Paints a scene's shapes through a plotters backend.

use super::geometry::{Point, is_finite};
use super::scene::{Align, FONT_FAMILY, Shape};
use super::theme::Colour;
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontFamily,
    FontTransform,
};
use std::convert::Infallible;

/// Backends take whole coordinates, so they get this many to a CSS pixel and are scaled back.
pub(crate) const FINENESS: f64 = 16.0;

struct Pen {
    colour: Colour,
    width: f64,
}

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        BackendColor { alpha: self.colour.alpha, rgb: self.colour.rgb.into() }
    }

    fn stroke_width(&self) -> u32 {
        (self.width * FINENESS).round() as u32
    }
}

struct Lettering {
    pen: Pen,
    align: Align,
}

impl BackendTextStyle for Lettering {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        self.pen.color()
    }

    fn size(&self) -> f64 {
        self.pen.width * FINENESS
    }

    fn transform(&self) -> FontTransform {
        if self.align == Align::Upward { FontTransform::Rotate270 } else { FontTransform::None }
    }

    fn anchor(&self) -> Pos {
        let across = match self.align {
            Align::Left => HPos::Left,
            Align::Right => HPos::Right,
            Align::Centre | Align::Upward => HPos::Center,
        };
        Pos::new(across, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FONT_FAMILY)
    }

    /// The canvas and SVG backends set text themselves, and call neither this nor `draw`.
    fn layout_box(&self, _: &str) -> Result<((i32, i32), (i32, i32)), Infallible> {
        Ok(((0, 0), (0, 0)))
    }

    fn draw<E, F>(&self, _: &str, _: (i32, i32), _: F) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}

pub(crate) fn paint<B: DrawingBackend>(
    shapes: &[Shape],
    backend: &mut B,
    font_size: f64,
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let fine = |point: &Point| {
        ((point[0] * FINENESS).round() as i32, (point[1] * FINENESS).round() as i32)
    };
    let path = |points: &[Point]| {
        points.iter().filter(|point| is_finite(**point)).map(fine).collect::<Vec<_>>()
    };
    let pen = |colour: &Colour, width: f64| Pen { colour: *colour, width };
    for shape in shapes {
        match shape {
            Shape::Line { points, colour, width } => {
                backend.draw_path(path(points), &pen(colour, *width))
            }
            Shape::Area { points, colour } => backend.fill_polygon(path(points), &pen(colour, 0.0)),
            Shape::Dot { centre, radius, colour } => backend.draw_circle(
                fine(centre),
                (radius * FINENESS) as u32,
                &pen(colour, 0.0),
                true,
            ),
            Shape::Text { at, text, colour, align } => backend.draw_text(
                text,
                &Lettering { pen: pen(colour, font_size), align: *align },
                fine(at),
            ),
        }?;
    }
    backend.present()
}
