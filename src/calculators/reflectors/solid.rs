//! The reflectors in three dimensions, with their feeds and a few rays.

use crate::calculators::frame::{Job, Report};
use crate::figure::{self, Curve, Ink, Plot, Space};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::reflectors::{Optics, Surface};
use crate::texts::message;
use crate::units::LENGTH;
use std::f64::consts::TAU;

const SPOKES: usize = 49;
const RAYS: usize = 8;

fn rounded(point: Vec3, size: f64) -> [f64; 3] {
    // Five digits of the size keep the result short.
    let scale = 10f64.powf(5.0 - size.log10().ceil());
    [point.x, point.y, point.z].map(|x| (x * scale).round() / scale)
}

/// A surface that `point` maps from shares of a radius and from the cosine and sine of an angle.
fn turned(
    ink: Ink,
    rings: usize,
    size: f64,
    point: &dyn Fn(f64, f64, f64) -> Vec3,
) -> figure::Surface {
    let turns: Vec<_> = linspace(0.0, TAU, SPOKES).into_iter().map(f64::sin_cos).collect();
    let ring =
        |share: f64| turns.iter().map(move |&(sin, cos)| rounded(point(share, cos, sin), size));
    // The middle point has no slope to be lit by, so a ring lies close around it.
    let shares = [0.0].into_iter().chain(linspace(0.01, 1.0, rings));
    figure::Surface {
        columns: SPOKES,
        points: shares.flat_map(ring).collect(),
        ink,
    }
}

fn mesh(surface: &dyn Surface, ink: Ink, size: f64) -> figure::Surface {
    let radius = surface.radius();
    if surface.is_square() {
        let along = linspace(-radius, radius, 21);
        let points = along
            .iter()
            .flat_map(|&y| along.iter().map(move |&x| rounded(surface.at(x, y).0, size)));
        return figure::Surface { columns: along.len(), points: points.collect(), ink };
    }
    turned(ink, 9, size, &|share, cos, sin| {
        surface.at(share * radius * cos, share * radius * sin).0
    })
}

/// Each feed is a position and an axis. `ray` gives the corners of the ray through a point of the main reflector's disc, and then its last direction.
pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    optics: &Optics,
    feeds: &[(Vec3, Vec3)],
    ray: &dyn Fn(f64, f64) -> Option<(Vec<Vec3>, Vec3)>,
) {
    let size = optics.diameter();
    let mut space = Space { x_upward: true, ..Space::default() };
    for (surface, ink) in optics.surfaces().zip([Ink::Sky, Ink::Orange]) {
        space.surfaces.push(mesh(surface, ink, size));
    }
    for &(position, axis) in feeds {
        let side = axis.cross(Vec3::new(0.6, 0.8, 0.0)).unit();
        let horn = |share: f64, cos: f64, sin: f64| {
            position
                + ((side * cos + axis.cross(side) * sin) * (0.3 * share) - axis * (1.0 - share))
                    * (0.09 * size)
        };
        space.surfaces.push(turned(Ink::Green, 2, size, &horn));
    }
    let top = space
        .surfaces
        .iter()
        .flat_map(|surface| &surface.points)
        .map(|point| point[2])
        .fold(f64::MIN, f64::max);
    for (sin, cos) in (0..RAYS).map(|i| (TAU * i as f64 / RAYS as f64).sin_cos()) {
        if let Some((mut corners, toward)) = ray(0.46 * size * cos, 0.46 * size * sin)
            && let Some(&last) = corners.last()
        {
            corners.push(last + toward * ((top + 0.12 * size - last.z) / toward.z.max(0.5)));
            let points = corners.into_iter().map(|corner| rounded(corner, size)).collect();
            space.curves.push(Curve { points, ink: Ink::Gold, label: String::new() });
        }
    }
    space.caption = job.say(message("caption-surfaces").with("diameter", LENGTH.of(size)));
    report.figure_old("surfaces-3d", Plot::Space(space));
}
