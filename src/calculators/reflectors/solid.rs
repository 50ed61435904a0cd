//! The reflectors in three dimensions, with their feeds and a few rays.

use crate::calculators::frame::Job;
use crate::figure::{self, Curve, Ink, Plot, Space};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::feeds::Feed;
use crate::physics::reflectors::{Optics, Ray, Surface};
use crate::texts::reflectors as text;
use crate::units::LENGTH;
use std::f64::consts::TAU;

const SPOKES: usize = 49;
const RAYS: usize = 8;
/// In diameters of the main reflector, as are the next two.
const HORN_LENGTH: f64 = 0.09;
/// Of the ring of rays, just inside the rim.
const RAY_RADIUS: f64 = 0.46;
/// How far the rays run on beyond the highest surface.
const RAY_OVERRUN: f64 = 0.12;

/// A feed, which is drawn as a small cone.
#[derive(Clone, Copy)]
pub(crate) struct Horn {
    pub position: Vec3,
    pub axis: Vec3,
}

impl Horn {
    pub(crate) fn of(feed: &Feed) -> Self {
        Self { position: feed.position, axis: feed.axis() }
    }

    fn mesh(self, size: f64) -> figure::Surface {
        let Self { position, axis } = self;
        let side = axis.cross(Vec3::new(0.6, 0.8, 0.0)).unit();
        revolved(Ink::Green, 2, size, &|share, cos, sin| {
            let outward = (side * cos + axis.cross(side) * sin) * (0.3 * share);
            position + (outward - axis * (1.0 - share)) * (HORN_LENGTH * size)
        })
    }
}

/// For `FIGURE_SURFACES_3D`. `ray` traces the one through a point of the main reflector's disc.
pub(crate) fn draw(
    job: &Job,
    optics: &Optics,
    horns: &[Horn],
    ray: &dyn Fn(f64, f64) -> Option<Ray>,
) -> Plot {
    let size = optics.diameter();
    let mut space = Space { x_upward: true, ..Space::default() };
    for (surface, ink) in optics.surfaces().zip([Ink::Sky, Ink::Orange]) {
        space.surfaces.push(mesh(surface, ink, size));
    }
    for horn in horns {
        space.surfaces.push(horn.mesh(size));
    }
    let points = space.surfaces.iter().flat_map(|surface| &surface.points);
    let top = points.map(|&[_, _, z]| z).fold(f64::MIN, f64::max);
    for i in 0..RAYS {
        let (sin, cos) = (TAU * i as f64 / RAYS as f64).sin_cos();
        if let Some(ray) = ray(RAY_RADIUS * size * cos, RAY_RADIUS * size * sin) {
            let corners = super::section::corners(&ray, top + RAY_OVERRUN * size);
            let points = corners.into_iter().map(|corner| rounded(corner, size)).collect();
            space.curves.push(Curve { points, ink: Ink::Gold, label: String::new() });
        }
    }
    space.caption = job.say(text::CAPTION_SURFACES.with("diameter", LENGTH.of(size)));
    Plot::Space(space)
}

fn mesh(surface: &dyn Surface, ink: Ink, size: f64) -> figure::Surface {
    let radius = surface.radius();
    if !surface.is_square() {
        return revolved(ink, 9, size, &|share, cos, sin| {
            surface.point_at(share * radius * cos, share * radius * sin)
        });
    }
    let along = linspace(-radius, radius, 21);
    let mut points = Vec::new();
    for &y in &along {
        points.extend(along.iter().map(|&x| rounded(surface.point_at(x, y), size)));
    }
    figure::Surface { columns: along.len(), points, ink }
}

/// A surface that `point` maps from shares of a radius and from the cosine and sine of an angle.
fn revolved(
    ink: Ink,
    rings: usize,
    size: f64,
    point: &dyn Fn(f64, f64, f64) -> Vec3,
) -> figure::Surface {
    let spokes: Vec<_> = linspace(0.0, TAU, SPOKES).into_iter().map(f64::sin_cos).collect();
    let mut points = Vec::new();
    // The middle point has no slope to be lit by, so a ring lies close around it.
    for share in [vec![0.0], linspace(0.01, 1.0, rings)].concat() {
        points.extend(spokes.iter().map(|&(sin, cos)| rounded(point(share, cos, sin), size)));
    }
    figure::Surface { columns: SPOKES, points, ink }
}

/// Five digits of the size keep the result short.
fn rounded(point: Vec3, size: f64) -> [f64; 3] {
    let scale = 10f64.powf(5.0 - size.log10().ceil());
    [point.x, point.y, point.z].map(|x| (x * scale).round() / scale)
}
