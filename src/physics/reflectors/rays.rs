//! The field that a subreflector would cast by ray optics: the stationary-phase limit of its integral.

use super::grid::Node;
use super::sheet::{Incident, Light, Sheet, Spot};
use crate::math::cis_turns;
use crate::physics::Vec3;
use num_complex::Complex64;

/// The way from a feed to the main reflector, and out.
#[derive(Clone, Copy)]
pub(crate) struct Ray {
    pub source: Vec3,
    /// Where it meets a subreflector.
    pub bounce: Option<Vec3>,
    /// Where it meets the main reflector.
    pub hit: Vec3,
    /// The unit vector along which it leaves.
    pub direction: Vec3,
}

impl Ray {
    /// Reflected once, by a surface with this `normal` of any length.
    pub(crate) fn direct(source: Vec3, hit: Vec3, normal: Vec3) -> Self {
        let direction = (hit - source).unit().reflected(normal.unit());
        Self { source, bounce: None, hit, direction }
    }
}

/// The search for each ray starts where [`super::Surface::facing`] says.
pub(super) struct Rays {
    pub sub: Sheet,
    /// Where the rays seem to come from: the main reflector's focus.
    pub focus: Vec3,
}

impl Rays {
    /// Where on its disc the subreflector sends a ray to `target`, by Fermat's principle and Newton's method, and
    /// the determinant and trace of the path's curvature there. `None` if that is beyond the rim.
    pub(crate) fn bounce(&self, x: f64, y: f64, target: Vec3) -> Option<([f64; 2], f64, f64)> {
        let [mut x, mut y] = self.sub.surface.facing(x, y);
        let (feed, radius) = (self.sub.light.origin(), self.sub.radius);
        let h = 2e-4 * radius;
        for _ in 0..20 {
            let path = |dx: f64, dy: f64| {
                let point = self.sub.surface.at(x + dx, y + dy).0;
                (point - feed).length() + (target - point).length()
            };
            let (middle, east, west, north, south) =
                (path(0.0, 0.0), path(h, 0.0), path(-h, 0.0), path(0.0, h), path(0.0, -h));
            let (xx, yy) = (east + west - 2.0 * middle, north + south - 2.0 * middle);
            let xy = (path(h, h) + path(-h, -h) - 2.0 * middle - xx - yy) / 2.0;
            let (gx, gy, determinant) =
                ((east - west) / 2.0, (north - south) / 2.0, xx * yy - xy * xy);
            let (dx, dy) =
                (h * (xy * gy - yy * gx) / determinant, h * (xy * gx - xx * gy) / determinant);
            let length = (dx * dx + dy * dy).sqrt();
            let damping = (0.3 * radius / length).min(1.0);
            (x, y) = (x + dx * damping, y + dy * damping);
            if length < 1e-5 * radius {
                return (x.hypot(y) <= 1.000_01 * radius)
                    .then(|| ([x, y], determinant / h.powi(4), xx + yy));
            }
        }
        None
    }
}

impl Light for Rays {
    fn origin(&self) -> Vec3 {
        self.focus
    }

    fn falling_on(&self, spots: &[Spot]) -> Vec<Incident> {
        let incident = |spot: &Spot| {
            let ([x, y], determinant, trace) =
                self.bounce(spot.node.x, spot.node.y, spot.position)?;
            let element = self.sub.elements(&[Node { x, y, area: 1.0 }])[0];
            let (ray, distance) = (
                (spot.position - element.position).unit(),
                (spot.position - element.position).length(),
            );
            // Each focal line that the ray has crossed turns its phase a quarter.
            let crossings = if determinant < 0.0 { Complex64::I } else { trace.signum().into() };
            let spreading = 0.5 / (distance * determinant.abs().sqrt());
            let magnetic = element.moment.cross(ray)
                * (crossings * cis_turns(-distance / self.sub.wavelength) * spreading);
            Some(Incident { magnetic, flow: ray * magnetic.norm_sqr() })
        };
        spots.iter().map(|spot| incident(spot).unwrap_or_default()).collect()
    }
}
