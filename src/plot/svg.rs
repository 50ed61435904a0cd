//! Figures as SVG files.

use super::geometry::Rect;
use super::paint::{FINENESS, paint};
use super::scene::{FONT_SIZE, Raster, Scene};
use super::{View, lay_out};
use crate::figure::Figure;
use crate::formats::xml;
use base64::Engine;
use plotters::prelude::SVGBackend;

/// The backend divides every font size by this.
const BACKEND_FONT_SCALE: f64 = 1.24;

/// The width of a text in a usual sans-serif face, a little on the generous side, as the viewer's
/// is not known.
pub(crate) fn estimated_width(text: &str) -> f64 {
    let ems = |c: char| match c {
        ' ' | '\u{a0}' | '.' | ',' | ':' | 'i' | 'í' | 'l' | 'j' | 'I' => 0.29,
        'f' | 't' | 'r' | '(' | ')' | '-' | '/' | '°' => 0.4,
        'm' | 'w' | 'M' | 'W' | '%' => 0.9,
        'A'..='Z' => 0.68,
        _ => 0.59,
    };
    FONT_SIZE * text.chars().map(ems).sum::<f64>()
}

pub(crate) fn svg(figure: &Figure, view: View) -> String {
    let scene = lay_out(figure, view, &estimated_width);
    let [red, green, blue] = scene.theme.paper.rgb;
    let head = format!(
        "<title>{}</title>\n<desc>{}</desc>\n<rect width=\"100%\" height=\"100%\" fill=\"rgb({red},{green},{blue})\"/>\n",
        xml::escape(&figure.title),
        xml::escape(&figure.description),
    );
    document(&scene, scene.bounds(), &head)
}

/// The figure's coloured parts alone, cropped, on a clear ground that suits both themes.
#[cfg(any(feature = "cli", feature = "catalogue"))]
pub(crate) fn thumbnail(figure: &Figure) -> String {
    use super::scene::Shape;
    let mut scene = lay_out(
        figure,
        View { width: 330.0, height: 270.0, ratio: 0.5, ..View::default() },
        &estimated_width,
    );
    let legend_end = scene.legend_end;
    let is_coloured = |rgb: &[u8; 3]| {
        rgb.iter().max().zip(rgb.iter().min()).is_some_and(|(high, low)| high - low > 60)
    };
    let mut corners: Vec<[f64; 2]> = Vec::new();
    scene.shapes.retain(|shape| {
        let (points, colour) = match shape {
            Shape::Line { points, colour, .. } | Shape::Area { points, colour } => {
                (&points[..], colour)
            }
            Shape::Dot { centre, colour, .. } => (std::slice::from_ref(centre), colour),
            Shape::Text { .. } => return false,
        };
        let kept = scene.raster.is_none()
            && is_coloured(&colour.rgb)
            && points.iter().any(|point| point[1] > legend_end);
        corners.extend(points.iter().filter(|_| kept));
        kept
    });
    if let Some(Raster { corner: [x, y], width, height, .. }) = scene.raster {
        corners = vec![[2.0 * x, 2.0 * y], [2.0 * (x + width as f64), 2.0 * (y + height as f64)]];
    }
    let [(left, right), (top, bottom)] =
        [0, 1].map(|i| crate::math::bounds(corners.iter().map(|at| at[i])).unwrap_or((0.0, 1.0)));
    document(&scene, Rect { left, top, right, bottom }.grown(4.0), "")
}

fn document(scene: &Scene, shown: Rect, head: &str) -> String {
    let mut shapes = String::new();
    // Writing to a string cannot fail.
    paint(
        &scene.shapes,
        &mut SVGBackend::with_string(&mut shapes, (1, 1)),
        FONT_SIZE * BACKEND_FONT_SCALE,
    )
    .ok();
    // The backend's own root element knows nothing of the finer coordinates.
    let body = xml::without_forbidden(shapes.split_once('\n').map_or("", |(_, body)| body));
    let [x, y, width, height] = [shown.left, shown.top, shown.width(), shown.height()]
        .map(|length| (length * FINENESS).round());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"{x} {y} {width} {height}\" \
         stroke-linejoin=\"round\" role=\"img\">\n{head}{}{body}",
        width / FINENESS,
        height / FINENESS,
        scene
            .raster
            .as_ref()
            .map(|raster| image(raster, FINENESS / scene.view.ratio))
            .unwrap_or_default(),
    )
}

fn as_png(raster: &Raster) -> Result<Vec<u8>, png::EncodingError> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, raster.width as u32, raster.height as u32);
    encoder.set_color(png::ColorType::Rgba);
    // Each byte less that of the pixel to its left, which suits a smooth map.
    encoder.set_filter(png::Filter::Sub);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&raster.rgba)?;
    writer.finish()?;
    Ok(file)
}

fn image(raster: &Raster, scale: f64) -> String {
    let [x, y, width, height] =
        [raster.corner[0], raster.corner[1], raster.width as f64, raster.height as f64]
            .map(|x| x * scale);
    // Only an empty raster fails, and it has nothing to show.
    let Ok(png) = as_png(raster) else { return String::new() };
    let data = base64::engine::general_purpose::STANDARD.encode(png);
    format!(
        "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" href=\"data:image/png;base64,{data}\"/>\n"
    )
}
