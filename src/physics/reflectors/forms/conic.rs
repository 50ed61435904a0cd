//! A mirror of any conic section, its foci and its spherical aberration.

use super::Conditions;
use crate::math::progress::Progress;
use crate::math::search::maximum;
use crate::math::{bounds, index_of_max, linspace};
use crate::physics::far_field::Direction;
use crate::physics::feeds::Feed;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Beamed, Optics, Paraboloid, SingleReflector, Surface};
use crate::physics::{Error, Vec3};
use std::sync::Arc;

/// In rim radii. A longer vertex radius leaves the mirror all but flat.
const FLATTEST: f64 = 400.0;
/// In paraxial focal lengths. The feed stays off the surface and short of the centre of curvature.
pub(crate) const FEED_DISTANCES: [f64; 2] = [0.1, 1.9];
/// In wavelengths. With less aberration the paraxial focus is the best.
const NO_ABERRATION: f64 = 1e-6;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ConicKind {
    OblateEllipsoid,
    Sphere,
    ProlateEllipsoid,
    Paraboloid,
    Hyperboloid,
}

/// A conic of revolution: z = ρ²/(R + √(R² − (1 + K)ρ²)). A focus is given by its z.
#[derive(Clone, Copy)]
pub(crate) struct Conic {
    pub diameter: f64,
    /// R, of curvature at the vertex.
    pub vertex_radius: f64,
    /// K = −e²: zero for a sphere, −1 for a paraboloid.
    pub constant: f64,
}

impl Surface for Conic {
    fn radius(&self) -> f64 {
        self.diameter / 2.0
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let r = self.vertex_radius;
        let rho_squared = x * x + y * y;
        let root = (r * r - (1.0 + self.constant) * rho_squared).sqrt();
        (Vec3::new(x, y, rho_squared / (r + root)), Vec3::new(-x / root, -y / root, 1.0))
    }
}

impl Conic {
    pub(crate) fn kind(&self) -> ConicKind {
        match self.constant {
            0.0 => ConicKind::Sphere,
            -1.0 => ConicKind::Paraboloid,
            k if k > 0.0 => ConicKind::OblateEllipsoid,
            k if k > -1.0 => ConicKind::ProlateEllipsoid,
            _ => ConicKind::Hyperboloid,
        }
    }

    /// The least and greatest for this diameter. The rim's slope stays under 45°, so that its ray
    /// still comes forward.
    pub(crate) fn vertex_radii(&self) -> [f64; 2] {
        [self.radius() * (2.0 + self.constant).max(0.25).sqrt(), FLATTEST * self.radius()]
    }

    /// NaN for an oblate ellipsoid, whose foci form a ring. So are the next two.
    pub(crate) fn eccentricity(&self) -> f64 {
        (-self.constant).sqrt()
    }

    pub(crate) fn near_focus(&self) -> f64 {
        self.vertex_radius / (1.0 + self.eccentricity())
    }

    /// It is infinite for a paraboloid, and behind a hyperboloid.
    pub(crate) fn other_focus(&self) -> f64 {
        self.vertex_radius / (1.0 - self.eccentricity())
    }

    pub(crate) fn depth(&self) -> f64 {
        self.point_at(self.radius(), 0.0).z
    }

    /// Of rays that come in parallel to the axis and close to it.
    pub(crate) fn paraxial_focus(&self) -> f64 {
        self.vertex_radius / 2.0
    }

    /// Where the ray that comes in parallel to the axis, `x` from it, crosses the axis.
    fn axis_crossing(&self, x: f64) -> f64 {
        let (point, normal) = self.at(x, 0.0);
        point.z + x * (1.0 - normal.x * normal.x) / (-2.0 * normal.x)
    }

    /// The paraboloid that stands in for the middle of the mirror, of this `width`.
    pub(crate) fn nearest_paraboloid(&self, width: f64) -> Paraboloid {
        Paraboloid::symmetric(
            width,
            (self.paraxial_focus() + self.axis_crossing(width / 2.0)) / 2.0,
        )
    }
}

/// A mirror with a feed that is chosen to light a part of it.
pub(crate) struct FedConic {
    pub mirror: Conic,
    /// The same feed in [`Conic::nearest_paraboloid`] of the lit part.
    pub stand_in: Fed<SingleReflector>,
    pub conditions: Conditions,
    /// From the surface, along its normal.
    pub feed_distance: f64,
}

impl FedConic {
    pub(crate) fn lit_radius(&self) -> f64 {
        self.stand_in.dish.radius()
    }

    /// Of the ray at the edge of the lit part.
    pub(crate) fn marginal_focus(&self) -> f64 {
        self.mirror.axis_crossing(self.lit_radius())
    }

    pub(crate) fn longitudinal_aberration(&self) -> f64 {
        self.mirror.paraxial_focus() - self.marginal_focus()
    }

    /// How much longer the path from the feed to a plane is at `x` than on the axis.
    pub(crate) fn path_error(&self, x: f64) -> f64 {
        let point = self.mirror.point_at(x, 0.0);
        (point - Vec3::new(0.0, 0.0, self.feed_distance)).length() - point.z - self.feed_distance
    }

    /// From peak to peak over the lit part.
    pub(crate) fn path_error_range(&self) -> f64 {
        let places = linspace(0.0, self.lit_radius(), 101);
        let (low, high) =
            bounds(places.into_iter().map(|x| self.path_error(x))).unwrap_or_default();
        high - low
    }

    /// Swung about the centre of the vertex's curvature, to turn the beam toward +x by `scan`.
    pub(crate) fn feed(&self, scan: f64) -> Feed {
        self.feed_at(self.feed_distance, scan)
    }

    fn feed_at(&self, distance: f64, scan: f64) -> Feed {
        let radius = self.mirror.vertex_radius;
        let beam = Vec3::new(scan.sin(), 0.0, scan.cos());
        let position = Vec3::new(0.0, 0.0, radius) - beam * (radius - distance);
        Feed { position, tilt: -scan, ..self.stand_in.feed }
    }

    pub(crate) fn is_in_front(&self, point: Vec3) -> bool {
        point.z > self.mirror.point_at(point.x, point.y).z
    }

    pub(super) fn optics(&self, feed: &Feed) -> Optics {
        let source = self.stand_in.source_of(feed, self.conditions.wavelength);
        self.conditions.optics(Arc::new(self.mirror), source)
    }

    pub(crate) fn solve(&self, feed: &Feed, progress: &dyn Progress) -> Result<Beamed, Error> {
        self.conditions.solve_along_rays(self.optics(feed), progress)
    }

    /// A quick look at the gain along a beam that is turned by `scan`, with the feed at `distance`.
    pub(crate) fn quick_gain(
        &self,
        distance: f64,
        scan: f64,
        progress: &dyn Progress,
    ) -> Result<f64, Error> {
        let optics = self.optics(&self.feed_at(distance, scan));
        optics.quick_gain(Direction::new(scan, 0.0), self.conditions.polarization, progress)
    }

    /// Between the paraxial and the marginal focus, where the gain is highest.
    pub(crate) fn best_feed_distance(&self, progress: &dyn Progress) -> Result<f64, Error> {
        let paraxial = self.mirror.paraxial_focus();
        if self.longitudinal_aberration().abs() < NO_ABERRATION * self.conditions.wavelength {
            return Ok(paraxial);
        }
        let gain = |distance| self.quick_gain(distance, 0.0, progress);
        // With much aberration there are many peaks, so the best is first found coarsely.
        let places = linspace(paraxial, self.marginal_focus(), 25);
        let gains = places.iter().map(|&place| gain(place)).collect::<Result<Vec<_>, _>>()?;
        let best = places[index_of_max(&gains).unwrap_or(0)];
        let step = (places[1] - places[0]).abs();
        Ok(maximum(&mut |place| gain(place).unwrap_or(0.0), best - step, best + step, 0.01 * step))
    }
}
