//! A spherical reflector, of which a feed lights a part at a time.

use super::conic::{Conic, FedConic};
use crate::math::progress::Progress;
use crate::physics::beam::Window;
use crate::physics::feeds::Feed;
use crate::physics::reflectors::Beamed;
use crate::physics::{Error, Vec3};

/// In diameters of the rim: from well short of a hemisphere to all but flat.
const RADII: [f64; 2] = [1.0 / 1.8, 200.0];
/// In radii of the sphere. Rays from beyond the widest part would no longer come forward.
const LIT_DIAMETERS: [f64; 2] = [1.0 / 200.0, 1.4];

/// A cap of a sphere. Angles are seen from the sphere's centre.
pub(crate) struct SphericalCap {
    pub radius: f64,
    /// Of the rim.
    pub diameter: f64,
    pub lit_diameter: f64,
}

impl SphericalCap {
    pub(crate) fn mirror(&self) -> Conic {
        Conic {
            diameter: self.diameter,
            vertex_radius: self.radius,
            constant: 0.0,
        }
    }

    /// The least and greatest that the model takes.
    pub(crate) fn radii(&self) -> [f64; 2] {
        RADII.map(|ratio| ratio * self.diameter)
    }

    /// The least and greatest that the model takes.
    pub(crate) fn lit_diameters(&self, wavelength: f64) -> [f64; 2] {
        let [least, most] = LIT_DIAMETERS.map(|ratio| ratio * self.radius);
        [least.max(wavelength / 2.0), most.min(self.diameter)]
    }

    pub(crate) fn rim_angle(&self) -> f64 {
        (self.diameter / (2.0 * self.radius)).asin()
    }

    /// Half of what the lit part spans.
    pub(crate) fn lit_angle(&self) -> f64 {
        (self.lit_diameter / (2.0 * self.radius)).asin()
    }

    /// Where the lit part reaches the rim.
    pub(crate) fn scan_limit(&self) -> f64 {
        self.rim_angle() - self.lit_angle()
    }

    /// By rays: where the path by the lit part's edge equals that along the axis.
    pub(crate) fn textbook_feed_distance(&self) -> f64 {
        self.radius * (1.0 + self.lit_angle().cos()) / 4.0
    }

    /// The envelope of the reflected rays, a nephroid: where the ray touches it that meets the
    /// sphere at `angle` from the middle of the lit part.
    pub(crate) fn caustic(&self, scan: f64, angle: f64) -> Vec3 {
        let (sin, cos) = scan.sin_cos();
        let inward = Vec3::new(-sin, 0.0, -cos) * (3.0 * angle.cos() - (3.0 * angle).cos());
        let across = Vec3::new(cos, 0.0, -sin) * (3.0 * angle.sin() - (3.0 * angle).sin());
        Vec3::new(0.0, 0.0, self.radius) + (inward + across) * (self.radius / 4.0)
    }

    /// The `feed` may be displaced from the place that turns the beam by `scan`.
    pub(crate) fn solve(
        &self,
        antenna: &FedConic,
        feed: &Feed,
        scan: f64,
        progress: &dyn Progress,
    ) -> Result<Beamed, Error> {
        // Stray rays from beyond the lit part go far astray, but carry too little to make a beam.
        let shift = (feed.position - antenna.feed(scan).position) * (1.0 / antenna.feed_distance);
        let aberration = (self.lit_diameter / (2.0 * self.radius)).powi(3) / 2.0;
        let window = Window::new(
            [scan.sin() - shift.x, -shift.y],
            0.25 * shift.length() + aberration,
            antenna.conditions.wavelength / self.lit_diameter,
        );
        antenna.conditions.solve(antenna.optics(feed), window, progress)
    }
}
