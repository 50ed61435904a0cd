//! Figures in three dimensions, seen from far away.

mod depth_buffer;

use super::geometry::Rect;
use super::labels;
use super::map::{COLOUR_BAR_ROOM, colour_bar};
use super::scale::Scale;
use super::scene::Scene;
use super::track::{Track, with_axis_unit};
use crate::figure::{Balloon, Space};
use crate::math::bounds;
use crate::math::vector::Vec3;
use crate::units::significant;
use depth_buffer::{DepthBuffer, Paint, Vertex};
use std::rc::Rc;

/// From the figure's space to pixels across, pixels down and nearness.
struct Camera {
    axes: [Vec3; 3],
    target: Vec3,
    centre: [f64; 2],
    zoom: f64,
}

impl Camera {
    /// The zoom does not depend on the azimuth, so the figure keeps its size while it is spun.
    fn framing(points: &[Vec3], [azimuth, elevation]: [f64; 2], area: Rect) -> Self {
        let middle = |part: fn(&Vec3) -> f64| {
            bounds(points.iter().map(part)).map_or(0.0, |(low, high)| (low + high) / 2.0)
        };
        let target = Vec3::new(middle(|p| p.x), middle(|p| p.y), middle(|p| p.z));
        let (sin_a, cos_a) = azimuth.to_radians().sin_cos();
        let (sin_e, cos_e) = elevation.to_radians().sin_cos();
        let most = |reach: &dyn Fn(f64, f64) -> f64| {
            let offsets = points.iter().map(|&point| point - target);
            offsets
                .map(|offset| reach(offset.x.hypot(offset.y), offset.z.abs()))
                .fold(1e-30, f64::max)
        };
        let across = most(&|out, _| out);
        let up = most(&|out, high| out * sin_e.abs() + high * cos_e.abs());
        let right = Vec3::new(-sin_a, cos_a, 0.0);
        let near = Vec3::new(cos_e * cos_a, cos_e * sin_a, sin_e);
        Self {
            axes: [right, right.cross(near), near],
            target,
            centre: area.centre(),
            zoom: (area.width() / across).min(area.height() / up) / 2.0,
        }
    }

    fn see(&self, point: Vec3) -> Vec3 {
        let [x, y, z] = self.axes.map(|axis| axis.dot(point - self.target) * self.zoom);
        Vec3::new(self.centre[0] + x, self.centre[1] + y, z)
    }

    /// The points of a grid, lit from over the viewer's left shoulder.
    fn shade(&self, points: &[Vec3], columns: usize, share: &dyn Fn(usize) -> f64) -> Vec<Vertex> {
        let seen: Vec<Vec3> = points.iter().map(|&point| self.see(point)).collect();
        let lamp = Vec3::new(-0.35, -0.5, 0.8).unit();
        let vertex = |i: usize| {
            let along = seen[if (i + 1).is_multiple_of(columns) { i } else { i + 1 }]
                - seen[if i.is_multiple_of(columns) { i } else { i - 1 }];
            let across = *seen.get(i + columns).unwrap_or(&seen[i])
                - seen[i.checked_sub(columns).unwrap_or(i)];
            let facing = along.cross(across).unit().dot(lamp).abs();
            Vertex {
                at: seen[i],
                share: share(i),
                light: 0.58 + 0.42 * if facing.is_nan() { 0.7 } else { facing },
            }
        };
        (0..seen.len() / columns * columns).map(vertex).collect()
    }
}

pub(crate) fn draw(scene: &mut Scene, space: &Space) {
    let upright = |&[x, y, z]: &[f64; 3]| {
        if space.x_upward { Vec3::new(y, z, x) } else { Vec3::new(x, y, z) }
    };
    let vectors = |points: &[[f64; 3]]| points.iter().map(upright).collect::<Vec<_>>();
    let mut area = Rect {
        top: 4.0,
        bottom: scene.caption(&space.caption) - 2.0,
        ..scene.bounds()
    };
    let pattern = space.pattern.as_ref().map(|balloon| {
        let scale = Scale::fit(&balloon.scale, &mut balloon.levels.iter().copied(), 0.0);
        area.right -= COLOUR_BAR_ROOM;
        let bar = Rect::around(
            [area.right + 8.0, area.centre()[1]],
            0.0,
            (area.height() - 20.0).min(240.0),
        );
        colour_bar(scene, &balloon.scale, scale, bar);
        (balloon, scale, balloon_points(balloon, &scale))
    });
    let others = space
        .surfaces
        .iter()
        .map(|surface| &surface.points)
        .chain(space.curves.iter().map(|curve| &curve.points));
    let everything: Vec<Vec3> = others
        .flat_map(|points| vectors(points))
        .chain(pattern.iter().flat_map(|(_, _, points)| points.clone()))
        .collect();
    let camera = Camera::framing(&everything, scene.view.turn, area.grown(-10.0));

    let mut buffer = DepthBuffer::new(area, scene.view.ratio);
    if let Some((balloon, scale, points)) = &pattern {
        let columns = balloon.theta.len().max(1);
        let vertices = camera.shade(points, columns, &|i| scale.at(balloon.levels[i]));
        buffer.grid(&vertices, columns, Paint::Heat);
        add_tracks(scene, balloon, &vertices, &buffer);
    }
    for surface in space.surfaces.iter().filter(|surface| surface.columns > 1) {
        let vertices = camera.shade(&vectors(&surface.points), surface.columns, &|_| 0.0);
        buffer.grid(&vertices, surface.columns, Paint::Plain(scene.theme.ink(surface.ink).rgb));
    }
    for curve in &space.curves {
        let seen: Vec<Vec3> =
            vectors(&curve.points).into_iter().map(|point| camera.see(point)).collect();
        seen.windows(2)
            .for_each(|pair| buffer.line(pair[0], pair[1], scene.theme.ink(curve.ink).rgb));
        if let Some(end) = seen.last().filter(|end| !curve.label.is_empty() && buffer.shows(**end))
        {
            scene.obstacles.push(seen.iter().map(|point| [point.x, point.y]).collect());
            labels::place(scene, &[[end.x, end.y]], &curve.label, area, &[]);
        }
    }
    scene.raster = Some(buffer.into_raster());
}

fn balloon_points(balloon: &Balloon, scale: &Scale) -> Vec<Vec3> {
    let angles = balloon.phi.iter().flat_map(|phi| {
        balloon.theta.iter().map(move |theta| (theta * balloon.magnification, phi))
    });
    let point = |((theta, phi), &level): ((f64, &f64), &f64)| {
        let (sin_t, cos_t) = theta.to_radians().sin_cos();
        let (sin_p, cos_p) = phi.to_radians().sin_cos();
        // A gap is a null.
        Vec3::new(sin_t * cos_p, sin_t * sin_p, cos_t) * scale.at(level).max(0.0)
    };
    angles.zip(balloon.levels.iter()).map(point).collect()
}

fn add_tracks(scene: &mut Scene, balloon: &Balloon, vertices: &[Vertex], buffer: &DepthBuffer) {
    let shared = Rc::new(balloon.clone());
    let language = scene.view.language;
    let columns = balloon.theta.len().max(1);
    for (row, meridian) in vertices.chunks(columns).enumerate() {
        let points = meridian
            .iter()
            .map(|Vertex { at, .. }| if buffer.shows(*at) { [at.x, at.y] } else { [f64::NAN; 2] })
            .collect();
        let balloon = Rc::clone(&shared);
        let describe = move |column: usize| {
            let level = with_axis_unit(
                balloon.levels[row * columns + column].max(f64::NEG_INFINITY),
                &balloon.scale,
                language,
            );
            let [theta, phi] = [balloon.theta[column], balloon.phi[row]]
                .map(|angle| significant(angle, 4, language));
            format!("{}: {level}\nθ: {theta}°\nφ: {phi}°", balloon.scale.label)
        };
        scene.tracks.push(Track { points, describe: Box::new(describe) });
    }
}
