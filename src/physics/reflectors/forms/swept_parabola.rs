//! The surface of a parabolic cylinder or torus.

use crate::physics::Vec3;
use crate::physics::reflectors::{Paraboloid, Surface};

/// A parabola in the xz plane, swept along y.
#[derive(Clone, Copy)]
pub(crate) struct SweptParabola {
    /// The dish whose section the parabola is.
    pub profile: Paraboloid,
    /// Along the sweep, at the vertex.
    pub length: f64,
    /// A torus's axis is parallel to x, and this far in front of the vertex. `None` is a cylinder.
    pub sweep_radius: Option<f64>,
}

impl Surface for SweptParabola {
    fn radius(&self) -> f64 {
        self.profile.radius()
    }

    fn is_square(&self) -> bool {
        true
    }

    fn area(&self) -> f64 {
        let Paraboloid { diameter: height, focal_length, offset } = self.profile;
        let Some(radius) = self.sweep_radius else { return height * self.length };
        let mean_depth = (offset.powi(2) + height.powi(2) / 12.0) / (4.0 * focal_length);
        2.0 * height * (radius - mean_depth) * (self.length / (2.0 * radius)).sin()
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let Paraboloid { diameter: height, focal_length, offset } = self.profile;
        let x = offset + x;
        let stretch = self.length / height;
        let depth = x * x / (4.0 * focal_length);
        let slope = x / (2.0 * focal_length);
        let Some(radius) = self.sweep_radius else {
            return (Vec3::new(x, y * stretch, depth), Vec3::new(-slope, 0.0, 1.0) * stretch);
        };
        let arm = radius - depth;
        let (sin, cos) = (y * stretch / radius).sin_cos();
        let normal = Vec3::new(-slope, -sin, cos) * (stretch * arm / radius);
        (Vec3::new(x, arm * sin, radius - arm * cos), normal)
    }
}
