//! Draws on a canvas at the device's resolution.

use super::frame::Frame;
use super::paint::{FINENESS, paint};
use super::scene::{FONT_FAMILY, FONT_SIZE};
use super::track::{self, Reading, Track};
use super::{View, lay_out};
use crate::figure::Figure;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// What can be read off a figure once it is drawn.
#[derive(Default)]
pub(crate) struct Drawn {
    tracks: Vec<Track>,
    pub frame: Option<Frame>,
}

impl Drawn {
    pub(crate) fn nearest(&self, x: f64, y: f64) -> Option<Reading> {
        track::nearest(&self.tracks, [x, y])
    }

    pub(crate) fn step(
        &self,
        track: usize,
        index: usize,
        along: isize,
        across: isize,
    ) -> Option<Reading> {
        track::step(&self.tracks, track, index, along, across)
    }
}

/// Sizes the canvas to the view and draws the figure, leaving the background clear.
pub(crate) fn draw(
    figure: &Figure,
    view: View,
    canvas: &HtmlCanvasElement,
) -> Result<Drawn, JsValue> {
    let [width, height] = [view.width, view.height].map(|size| (size * view.ratio).round());
    // Setting the size costs a new bitmap and a layout.
    if [canvas.width(), canvas.height()] != [width as u32, height as u32] {
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
    }
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("the canvas has no 2-D context")?.unchecked_into();
    context.reset_transform()?;
    context.clear_rect(0.0, 0.0, width, height);
    context.set_font(&format!("{FONT_SIZE}px {FONT_FAMILY}"));
    let measure = |text: &str| context.measure_text(text).map_or(0.0, |metrics| metrics.width());
    let scene = lay_out(figure, view, &measure);
    if let Some(raster) = &scene.raster {
        // A copy, since an image may not lie in memory that threads share.
        let pixels = js_sys::Uint8ClampedArray::from(&raster.rgba[..]);
        let image = ImageData::new_with_js_u8_clamped_array(&pixels, raster.width as u32)?;
        context.put_image_data(&image, raster.corner[0], raster.corner[1])?;
    }
    context.scale(view.ratio / FINENESS, view.ratio / FINENESS)?;
    context.set_line_join("round");
    let mut backend =
        CanvasBackend::with_canvas_object(canvas.clone()).ok_or("the canvas has no 2-D context")?;
    paint(&scene.shapes, &mut backend, FONT_SIZE).map_err(|error| error.to_string())?;
    Ok(Drawn { tracks: scene.tracks, frame: scene.frame })
}
