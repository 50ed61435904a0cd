//! The geometry of a Cassegrain or Gregorian pair, symmetric or offset (Hannan, 1961; Rusch and
//! others, 1990).

use super::paraboloid::is_positive;
use super::sheet::Surface;
use super::{Paraboloid, magnification};
use crate::math::search::root;
use crate::physics::Vec3;
use std::f64::consts::PI;

/// An offset below this share of the diameter is only rounding.
const ROUNDING: f64 = 1e-9;
/// The least 1 + e·cos θ of a ray. At zero it runs along a hyperboloid's asymptote.
const NEAR_ASYMPTOTE: f64 = 1e-3;

#[derive(Clone, Copy)]
pub(crate) enum PairKind {
    /// With a hyperboloid before the focus.
    Cassegrain,
    /// With an ellipsoid beyond it.
    Gregorian,
}

impl PairKind {
    pub(crate) fn of(eccentricity: f64) -> Self {
        if eccentricity < 1.0 { Self::Gregorian } else { Self::Cassegrain }
    }

    pub(crate) fn eccentricity(self, magnification: f64) -> f64 {
        let ratio = (magnification + 1.0) / (magnification - 1.0);
        match self {
            Self::Cassegrain => ratio,
            Self::Gregorian => 1.0 / ratio,
        }
    }
}

/// A paraboloid and a conic that shares its focus. The subreflector ends where the rays to the
/// dish's rim meet it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ConicPair {
    /// The main reflector.
    pub dish: Paraboloid,
    /// Above one for a Cassegrain's hyperboloid, below one for a Gregorian's ellipsoid.
    pub eccentricity: f64,
    /// From the dish's focus to the feed's.
    pub interfocal_distance: f64,
    /// Of the line between the foci from the z axis. A positive tilt puts the feed toward −x.
    pub axis_tilt: f64,
    /// The subreflector is cut for a dish wider by this share.
    pub oversize: f64,
}

impl ConicPair {
    /// With both reflectors on one axis.
    pub fn new(dish: Paraboloid, eccentricity: f64, interfocal_distance: f64) -> Self {
        Self {
            dish,
            eccentricity,
            interfocal_distance,
            axis_tilt: 0.0,
            oversize: 0.0,
        }
    }

    /// Whether the conic is an ellipsoid.
    pub fn is_gregorian(&self) -> bool {
        self.eccentricity < 1.0
    }

    /// −1 for a Gregorian, whose rays cross at the focus, and else 1.
    pub(crate) fn image_sign(&self) -> f64 {
        if self.is_gregorian() { -1.0 } else { 1.0 }
    }

    /// (e + 1)/|e − 1|: on one axis, the equivalent focal length over the dish's.
    pub fn magnification(&self) -> f64 {
        magnification::of_eccentricity(self.eccentricity)
    }

    /// The axis tilt that makes the equivalent paraboloid symmetric, which cancels the
    /// cross-polarization of ray optics (Mizuguchi's condition). It solves tan(β/2) = tan((β +
    /// θ)/2)/M², θ being the angle to the aperture's centre; too low a magnification has no
    /// solution.
    pub fn mizuguchi_tilt(&self) -> Option<f64> {
        let slope = self.dish.offset / (2.0 * self.dish.focal_length);
        let m = self.magnification().powi(-2);
        let discriminant = (1.0 - m).powi(2) - 4.0 * m * slope * slope;
        (discriminant >= 0.0)
            .then(|| 2.0 * (2.0 * m * slope / (1.0 - m + discriminant.sqrt())).atan())
    }

    /// The conic's other focus.
    pub fn feed_point(&self) -> Vec3 {
        self.dish.focus() + self.toward_feed() * self.interfocal_distance
    }

    fn toward_feed(&self) -> Vec3 {
        Vec3::new(-self.axis_tilt.sin(), 0.0, -self.axis_tilt.cos())
    }

    /// The angle from the conic's axis at which the feed sends the ray that meets the dish at (x,
    /// 0).
    fn feed_angle_to(&self, x: f64) -> f64 {
        2.0 * (((self.dish.angle_to(x) + self.axis_tilt) / 2.0).tan() / self.magnification()).atan()
    }

    /// The rim's rays leave the feed on a circular cone. This is the angle from the conic's axis to
    /// that cone's.
    pub fn feed_tilt(&self) -> f64 {
        let (near, far) = self.dish.rim();
        (self.feed_angle_to(far) + self.feed_angle_to(near)) / 2.0
    }

    /// The half angle of that cone.
    pub fn feed_half_angle(&self) -> f64 {
        let (near, far) = self.dish.rim();
        (self.feed_angle_to(far) - self.feed_angle_to(near)) / 2.0
    }

    /// The angle from the conic's axis to that of the equivalent paraboloid.
    pub(crate) fn equivalent_tilt(&self) -> f64 {
        2.0 * (self.magnification() * (self.axis_tilt / 2.0).tan()).atan()
    }

    /// The angle from +z toward +x of a ray that leaves the feed at `angle` from the conic's axis.
    pub(crate) fn heading(&self, angle: f64) -> f64 {
        self.axis_tilt + self.image_sign() * angle
    }

    /// The single dish that the same feed would light in the same way, by ray optics, in its own
    /// frame.
    pub fn equivalent_paraboloid(&self) -> Paraboloid {
        let e = self.eccentricity;
        let diameter = self.dish.diameter;
        // e² + 1 − 2e·cos β, written so that it does not cancel.
        let denominator = (e - 1.0).powi(2) + 4.0 * e * (self.axis_tilt / 2.0).sin().powi(2);
        let focal_length = self.dish.focal_length * (e * e - 1.0).abs() / denominator;
        let centred = Paraboloid::symmetric(diameter, focal_length);
        let offset = centred.x_at(self.feed_angle_to(self.dish.offset) - self.equivalent_tilt());
        if offset.abs() < ROUNDING * diameter { centred } else { Paraboloid { offset, ..centred } }
    }

    /// The points of the subreflector that light the near and the far rim, oversize included.
    pub fn subreflector_rim(&self) -> [Vec3; 2] {
        let surface = self.subreflector(Vec3::default());
        [-1.0, 1.0].map(|side| surface.point_at(side * surface.radius(), 0.0))
    }

    /// Across the rim in the xz plane.
    pub fn subreflector_diameter(&self) -> f64 {
        let [near, far] = self.subreflector_rim();
        (far - near).length()
    }

    /// The subreflector's diameter over the dish's.
    pub(crate) fn subreflector_ratio(&self) -> f64 {
        self.subreflector_diameter() / self.dish.diameter
    }

    /// The same shape, with the conic scaled about the dish's focus.
    pub(crate) fn with_subreflector_diameter(&self, diameter: f64) -> Self {
        let interfocal_distance =
            self.interfocal_distance * diameter / self.subreflector_diameter();
        Self { interfocal_distance, ..*self }
    }

    /// From the feed's focus to where the ray to the aperture's centre meets the subreflector.
    pub fn feed_distance(&self) -> f64 {
        (self.subreflector(Vec3::default()).point_at(0.0, 0.0) - self.feed_point()).length()
    }

    /// On a symmetric pair, the diameter of the shadow that a feed of this `mouth` casts on the
    /// dish as the wave from the focus passes it. A feed behind the dish takes a hole of its own
    /// size.
    pub fn feed_shadow(&self, mouth: f64) -> f64 {
        let angle = (mouth / (2.0 * self.interfocal_distance)).atan();
        (4.0 * self.dish.focal_length * (angle / 2.0).tan()).max(mouth)
    }

    /// The subreflector whose shadow equals that of a feed of this `mouth`, which makes the whole
    /// shadow least (Hannan, 1961).
    pub(crate) fn minimum_blockage_diameter(&self, mouth: f64) -> Option<f64> {
        let size = self.subreflector_diameter();
        let mut excess =
            |size: f64| self.with_subreflector_diameter(size).feed_shadow(mouth) - size;
        root(&mut excess, 1e-6 * size, self.dish.diameter, 1e-9 * size)
    }

    /// Whether every ray from the dish's focus meets the conic on the proper branch.
    pub fn is_valid(&self) -> bool {
        let e = self.eccentricity;
        let reach = self.dish.radius() * (1.0 + self.oversize);
        let sizes = [e, (e - 1.0).abs(), self.interfocal_distance, reach];
        self.dish.is_valid()
            && sizes.into_iter().all(is_positive)
            && self.meets_conic(-reach)
            && self.meets_conic(reach)
    }

    /// For the ray to the dish at `x` from the aperture's centre.
    fn meets_conic(&self, x: f64) -> bool {
        let angle = self.dish.angle_to(self.dish.offset + x) + self.axis_tilt;
        angle.abs() < PI && 1.0 + self.eccentricity * angle.cos() > NEAR_ASYMPTOTE
    }

    /// Moved from its place by `shift`.
    pub(crate) fn subreflector(&self, shift: Vec3) -> Subreflector {
        let e = self.eccentricity;
        let semi_latus_rectum = self.interfocal_distance * (e * e - 1.0) / (2.0 * e);
        Subreflector {
            pair: *self,
            toward_feed: self.toward_feed(),
            semi_latus_rectum,
            shift,
        }
    }
}

/// The conic, mapped from the dish's aperture along the rays through the focus.
pub(crate) struct Subreflector {
    pair: ConicPair,
    toward_feed: Vec3,
    /// Negative for an ellipsoid, which lies beyond the focus.
    semi_latus_rectum: f64,
    shift: Vec3,
}

impl Surface for Subreflector {
    fn radius(&self) -> f64 {
        self.pair.dish.radius() * (1.0 + self.pair.oversize)
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let dish = &self.pair.dish;
        let e = self.pair.eccentricity;
        let hit = dish.point(dish.offset + x, y);
        let to_dish = 1.0 / (hit.z + dish.focal_length);
        let ray = (hit - dish.focus()) * to_dish;
        let closeness = 1.0 / (1.0 + e * ray.dot(self.toward_feed));
        let distance = self.semi_latus_rectum * closeness;
        // A unit of aperture fills the solid angle `to_dish`², and the normal lies along ray +
        // e·axis.
        let normal = (ray + self.toward_feed * e) * (closeness * (distance * to_dish).powi(2));
        (dish.focus() + ray * distance + self.shift, normal)
    }
}
