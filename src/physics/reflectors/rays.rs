//! The field that a subreflector would cast by ray optics: the stationary-phase limit of its
//! integral.

use super::grid::Node;
use super::sheet::{Incident, Light, Sheet, Spot};
use crate::math::cis_turns;
use crate::physics::Vec3;
use num_complex::Complex64;

/// The next four are shares of the subreflector's radius. This is the step of the differences.
const STEP: f64 = 2e-4;
/// Newton's method may overshoot from afar, so it moves no further than this at once.
const LONGEST_MOVE: f64 = 0.3;
/// The search ends with a shorter move than this.
const TOLERANCE: f64 = 1e-5;
/// A ray to the rim must not be lost to that tolerance.
const RIM: f64 = 1.000_01;
const MOST_ITERATIONS: usize = 20;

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

/// The point of the subreflector's disc at which the path is stationary.
pub(super) struct Bounce {
    pub x: f64,
    pub y: f64,
    /// Of the path's second derivatives.
    determinant: f64,
    /// Of the same; only its sign counts.
    trace: f64,
}

/// Central differences of the path's length, not divided by their step.
struct Differences {
    x: f64,
    y: f64,
    xx: f64,
    yy: f64,
    xy: f64,
}

impl Differences {
    /// `path` takes a move along x and along y.
    fn of(path: impl Fn(f64, f64) -> f64, h: f64) -> Self {
        let middle = path(0.0, 0.0);
        let east = path(h, 0.0);
        let west = path(-h, 0.0);
        let north = path(0.0, h);
        let south = path(0.0, -h);
        let xx = east + west - 2.0 * middle;
        let yy = north + south - 2.0 * middle;
        let xy = (path(h, h) + path(-h, -h) - 2.0 * middle - xx - yy) / 2.0;
        Self { x: (east - west) / 2.0, y: (north - south) / 2.0, xx, yy, xy }
    }
}

impl Rays {
    /// Where the subreflector sends a ray to `target`, which is at (x, y) of the main's disc, by
    /// Fermat's principle and Newton's method. `None` if that is beyond the rim.
    pub(super) fn bounce(&self, x: f64, y: f64, target: Vec3) -> Option<Bounce> {
        let [mut x, mut y] = self.sub.surface.facing(x, y);
        let feed = self.sub.light.origin();
        let radius = self.sub.radius;
        let h = STEP * radius;
        let path_via = |point: Vec3| (point - feed).length() + (target - point).length();
        for _ in 0..MOST_ITERATIONS {
            let d =
                Differences::of(|dx, dy| path_via(self.sub.surface.point_at(x + dx, y + dy)), h);
            let determinant = d.xx * d.yy - d.xy * d.xy;
            let dx = h * (d.xy * d.y - d.yy * d.x) / determinant;
            let dy = h * (d.xy * d.x - d.xx * d.y) / determinant;
            let length = (dx * dx + dy * dy).sqrt();
            let damping = (LONGEST_MOVE * radius / length).min(1.0);
            x += dx * damping;
            y += dy * damping;
            if length < TOLERANCE * radius {
                let bounce = Bounce {
                    x,
                    y,
                    determinant: determinant / h.powi(4),
                    trace: d.xx + d.yy,
                };
                return (x.hypot(y) <= RIM * radius).then_some(bounce);
            }
        }
        None
    }

    fn incident(&self, spot: &Spot) -> Option<Incident> {
        let Bounce { x, y, determinant, trace } =
            self.bounce(spot.node.x, spot.node.y, spot.position)?;
        let element = self.sub.elements(&[Node { x, y, area: 1.0 }])[0];
        let offset = spot.position - element.position;
        let ray = offset.unit();
        let distance = offset.length();
        // Each focal line that the ray has crossed turns its phase a quarter.
        let crossings = if determinant < 0.0 { Complex64::I } else { trace.signum().into() };
        let spreading = 0.5 / (distance * determinant.abs().sqrt());
        let wave = crossings * cis_turns(-distance / self.sub.wavelength) * spreading;
        let magnetic = element.moment.cross(ray) * wave;
        Some(Incident { magnetic, flow: ray * magnetic.norm_sqr() })
    }
}

impl Light for Rays {
    fn origin(&self) -> Vec3 {
        self.focus
    }

    fn falling_on(&self, spots: &[Spot]) -> Vec<Incident> {
        spots.iter().map(|spot| self.incident(spot).unwrap_or_default()).collect()
    }
}
