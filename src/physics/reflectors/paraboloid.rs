//! The geometry of a paraboloid with a circular projected rim.

use super::sheet::Surface;
use crate::physics::Vec3;
use crate::physics::far_field::fraunhofer_distance;
use std::f64::consts::PI;

/// The part of z = (x² + y²)/4F that lies over a circle.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Paraboloid {
    /// Of the rim as seen along the beam.
    pub diameter: f64,
    /// From the vertex to the focus.
    pub focal_length: f64,
    /// The x of the circle's centre: zero for a symmetric dish.
    pub offset: f64,
}

impl Paraboloid {
    /// Centred on its axis.
    pub fn symmetric(diameter: f64, focal_length: f64) -> Self {
        Self { diameter, focal_length, offset: 0.0 }
    }

    /// `clearance` runs from the axis to the near rim.
    pub fn with_clearance(diameter: f64, focal_length: f64, clearance: f64) -> Self {
        Self { diameter, focal_length, offset: clearance + diameter / 2.0 }
    }

    /// Of the rim as seen along the beam.
    pub fn radius(&self) -> f64 {
        self.diameter / 2.0
    }

    pub(super) fn is_valid(&self) -> bool {
        is_positive(self.diameter) && is_positive(self.focal_length) && self.offset.is_finite()
    }

    pub(crate) fn is_symmetric(&self) -> bool {
        self.offset == 0.0
    }

    pub(crate) fn f_over_d(&self) -> f64 {
        self.focal_length / self.diameter
    }

    /// 2D²/λ.
    pub(crate) fn far_field_distance(&self, wavelength: f64) -> f64 {
        fraunhofer_distance(self.diameter, wavelength)
    }

    /// Whether a point lies on or behind the whole paraboloid that this is cut from.
    pub(crate) fn hides(&self, point: Vec3) -> bool {
        point.z <= self.point(point.x, point.y).z
    }

    /// The projected area.
    pub fn area(&self) -> f64 {
        PI * self.radius().powi(2)
    }

    /// On the z axis, whatever the offset.
    pub fn focus(&self) -> Vec3 {
        Vec3::new(0.0, 0.0, self.focal_length)
    }

    /// The point of the surface over (x, y).
    pub fn point(&self, x: f64, y: f64) -> Vec3 {
        Vec3::new(x, y, (x * x + y * y) / (4.0 * self.focal_length))
    }

    /// The normal toward the focus, scaled so that its length is surface area per projected area.
    pub fn normal(&self, x: f64, y: f64) -> Vec3 {
        Vec3::new(-x / (2.0 * self.focal_length), -y / (2.0 * self.focal_length), 1.0)
    }

    /// The angle from −z under which the focus sees the surface at (x, 0).
    pub fn angle_to(&self, x: f64) -> f64 {
        2.0 * (x / (2.0 * self.focal_length)).atan()
    }

    /// The inverse of [`Self::angle_to`].
    pub(crate) fn x_at(&self, angle: f64) -> f64 {
        2.0 * self.focal_length * (angle / 2.0).tan()
    }

    /// From the focus to the surface, along the axis of the rim's cone.
    pub(crate) fn feed_distance(&self) -> f64 {
        self.focal_length / (self.offset_angle() / 2.0).cos().powi(2)
    }

    /// The x of the near and far rim.
    pub fn rim(&self) -> (f64, f64) {
        (self.offset - self.radius(), self.offset + self.radius())
    }

    /// The rim lies on a circular cone from the focus. This is the angle from −z to that cone's
    /// axis.
    pub fn offset_angle(&self) -> f64 {
        let (near, far) = self.rim();
        (self.angle_to(far) + self.angle_to(near)) / 2.0
    }

    /// The half angle of the rim's cone.
    pub fn half_angle(&self) -> f64 {
        let (near, far) = self.rim();
        (self.angle_to(far) - self.angle_to(near)) / 2.0
    }

    /// The length of the rim's long axis. The rim is a flat ellipse whose short axis is the
    /// diameter.
    pub fn rim_height(&self) -> f64 {
        self.diameter * self.normal(self.offset, 0.0).length()
    }

    /// The greatest distance from the plane of the rim to the surface.
    pub fn depth(&self) -> f64 {
        self.diameter.powi(3) / (16.0 * self.focal_length * self.rim_height())
    }

    /// Lo's estimate of beam angle over feed angle for a symmetric dish with a usual taper (Lo,
    /// 1960).
    pub fn beam_deviation_factor(&self) -> f64 {
        let x = (self.diameter / (4.0 * self.focal_length)).powi(2);
        (1.0 + 0.36 * x) / (1.0 + x)
    }

    /// The angle by which a circularly polarized beam leaves the plane of symmetry when the feed is
    /// tilted by `feed_tilt` (Adatia and Rudge, 1975).
    pub fn squint(&self, feed_tilt: f64, wavelength: f64) -> f64 {
        (wavelength * feed_tilt.sin() / (4.0 * PI * self.focal_length)).asin()
    }
}

impl Surface for Paraboloid {
    fn radius(&self) -> f64 {
        self.diameter / 2.0
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        (self.point(self.offset + x, y), self.normal(self.offset + x, y))
    }
}

/// And finite.
pub(super) fn is_positive(x: f64) -> bool {
    x > 0.0 && x.is_finite()
}
