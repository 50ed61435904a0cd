//! Fills triangles and lines into pixels, keeping the nearest at each.

use crate::math::vector::Vec3;
use crate::plot::geometry::Rect;
use crate::plot::scene::Raster;
use crate::plot::theme::heat_table;

#[derive(Clone, Copy)]
pub(crate) struct Vertex {
    /// CSS pixels across and down, and nearness.
    pub at: Vec3,
    /// Of the colour scale.
    pub share: f64,
    pub light: f64,
}

#[derive(Clone, Copy)]
pub(crate) enum Paint {
    Heat,
    Plain([u8; 3]),
}

pub(crate) struct DepthBuffer {
    corner: [f64; 2],
    /// Samples per CSS pixel.
    density: f64,
    /// Samples per device pixel, each way. Coarse screens get two, to smooth the edges.
    oversampling: usize,
    size: [usize; 2],
    nearness: Vec<f32>,
    colours: Vec<[u8; 4]>,
}

impl DepthBuffer {
    pub(crate) fn new(area: Rect, ratio: f64) -> Self {
        let oversampling = if ratio < 1.5 { 2 } else { 1 };
        let size = [area.width(), area.height()]
            .map(|length| (length * ratio).max(1.0) as usize * oversampling);
        Self {
            corner: [(area.left * ratio).round(), (area.top * ratio).round()],
            density: ratio * oversampling as f64,
            oversampling,
            size,
            nearness: vec![f32::NEG_INFINITY; size[0] * size[1]],
            colours: vec![[0; 4]; size[0] * size[1]],
        }
    }

    fn to_samples(&self, at: Vec3) -> [f32; 3] {
        let along =
            |x: f64, corner: f64| (x * self.density - corner * self.oversampling as f64) as f32;
        [along(at.x, self.corner[0]), along(at.y, self.corner[1]), at.z as f32]
    }

    fn index(&self, x: f32, y: f32) -> Option<usize> {
        let inside =
            x >= 0.0 && y >= 0.0 && (x as usize) < self.size[0] && (y as usize) < self.size[1];
        inside.then(|| y as usize * self.size[0] + x as usize)
    }

    /// Whether nothing drawn so far hides the point.
    pub(crate) fn shows(&self, at: Vec3) -> bool {
        let [x, y, z] = self.to_samples(at);
        self.index(x, y).is_some_and(|index| z + 4.0 >= self.nearness[index])
    }

    pub(crate) fn grid(&mut self, vertices: &[Vertex], columns: usize, paint: Paint) {
        let table = if let Paint::Plain(rgb) = paint { [rgb; 256] } else { heat_table() };
        let corners: Vec<[f32; 5]> = (vertices.iter())
            .map(|vertex| {
                let [x, y, z] = self.to_samples(vertex.at);
                [x, y, z, (255.0 * vertex.share.max(0.0)) as f32, vertex.light as f32]
            })
            .collect();
        for first in (0..corners.len().saturating_sub(columns)).filter(|i| (i + 1) % columns != 0) {
            let [a, b, c, d] =
                [first, first + 1, first + columns, first + columns + 1].map(|i| corners[i]);
            self.triangle([a, b, d], &table);
            self.triangle([a, d, c], &table);
        }
    }

    /// Each corner is x, y, nearness, step of the colour table, and light.
    fn triangle(&mut self, mut corners: [[f32; 5]; 3], table: &[[u8; 3]; 256]) {
        if corners.as_flattened().iter().any(|number| !number.is_finite()) {
            return;
        }
        corners.sort_unstable_by(|a, b| a[1].total_cmp(&b[1]));
        let [top, middle, bottom] = corners;
        let toward = |a: [f32; 5], b: [f32; 5], share: f32| -> [f32; 5] {
            std::array::from_fn(|i| a[i] + (b[i] - a[i]) * share)
        };
        // The samples whose middles lie from `low` up to `high`.
        let covered = |low: f32, high: f32, count: usize| {
            (low - 0.5).ceil() as usize..((high - 0.5).ceil() as usize).min(count)
        };
        for row in covered(top[1], bottom[1], self.size[1]) {
            let y = row as f32 + 0.5;
            let on_edge = |a: [f32; 5], b: [f32; 5]| toward(a, b, (y - a[1]) / (b[1] - a[1]));
            let long = on_edge(top, bottom);
            let short = if y < middle[1] { on_edge(top, middle) } else { on_edge(middle, bottom) };
            let (left, right) = if long[0] < short[0] { (long, short) } else { (short, long) };
            for column in covered(left[0], right[0], self.size[0]) {
                let [_, _, z, step, light] =
                    toward(left, right, (column as f32 + 0.5 - left[0]) / (right[0] - left[0]));
                let index = row * self.size[0] + column;
                if z > self.nearness[index] {
                    let [red, green, blue] = table[usize::from(step as u8)];
                    let lit = |channel: u8| (f32::from(channel) * light) as u8;
                    (self.nearness[index], self.colours[index]) =
                        (z, [lit(red), lit(green), lit(blue), 255]);
                }
            }
        }
    }

    /// About one CSS pixel wide, and drawn a little toward the viewer so that it shows where it
    /// lies on a surface.
    pub(crate) fn line(&mut self, from: Vec3, to: Vec3, [red, green, blue]: [u8; 3]) {
        let steps = ((to - from).length() * self.density).min(1e4) as usize + 1;
        let width = self.density.round() as usize;
        for step in 0..=steps {
            let [x, y, z] = self.to_samples(from + (to - from) * (step as f64 / steps as f64));
            for (dx, dy) in (0..width * width).map(|i| ((i % width) as f32, (i / width) as f32)) {
                if let Some(index) = self
                    .index(x + dx - 0.5, y + dy - 0.5)
                    .filter(|&index| z + 1.0 > self.nearness[index])
                {
                    self.colours[index] = [red, green, blue, 255];
                }
            }
        }
    }

    pub(crate) fn into_raster(self) -> Raster {
        let [width, height] = self.size.map(|count| count / self.oversampling);
        let mut rgba = Vec::with_capacity(4 * width * height);
        if self.oversampling == 1 {
            rgba.extend_from_slice(self.colours.as_flattened());
        }
        for pixel in (0..width * height).take_while(|_| self.oversampling == 2) {
            let first = 2 * (pixel / width * self.size[0] + pixel % width);
            let four = [first, first + 1, first + self.size[0], first + self.size[0] + 1]
                .map(|index| self.colours[index]);
            let sum =
                |channel: usize| four.iter().map(|sample| u32::from(sample[channel])).sum::<u32>();
            let covered = (sum(3) / 255).max(1);
            rgba.extend(
                [sum(0) / covered, sum(1) / covered, sum(2) / covered, sum(3) / 4]
                    .map(|channel| channel as u8),
            );
        }
        Raster { corner: self.corner, width, height, rgba }
    }
}
