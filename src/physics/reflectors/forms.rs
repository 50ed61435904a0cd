//! Reflecting surfaces other than the paraboloid.

use super::sheet::Surface;
use crate::physics::Vec3;
use std::f64::consts::PI;

/// A conic of revolution: z = ρ²/(R + √(R² − (1 + K)ρ²)).
#[derive(Clone, Copy, Debug)]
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
        let (r, square) = (self.vertex_radius, x * x + y * y);
        let root = (r * r - (1.0 + self.constant) * square).sqrt();
        (Vec3::new(x, y, square / (r + root)), Vec3::new(-x / root, -y / root, 1.0))
    }
}

/// A parabola in the xz plane, swept along y. It is a cylinder, or else a torus about an axis that is parallel to x
/// and `sweep_radius` in front of the vertex.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SweptParabola {
    pub focal_length: f64,
    /// The x of its middle, and its extent along x.
    pub offset: f64,
    pub height: f64,
    /// Along the sweep, at the vertex.
    pub length: f64,
    pub sweep_radius: Option<f64>,
}

impl Surface for SweptParabola {
    fn radius(&self) -> f64 {
        self.height / 2.0
    }

    fn is_square(&self) -> bool {
        true
    }

    fn area(&self) -> f64 {
        let Some(radius) = self.sweep_radius else { return self.height * self.length };
        let mean_depth =
            (self.offset.powi(2) + self.height.powi(2) / 12.0) / (4.0 * self.focal_length);
        2.0 * self.height * (radius - mean_depth) * (self.length / (2.0 * radius)).sin()
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let (x, stretch) = (self.offset + x, self.length / self.height);
        let (depth, slope) = (x * x / (4.0 * self.focal_length), x / (2.0 * self.focal_length));
        let Some(radius) = self.sweep_radius else {
            return (Vec3::new(x, y * stretch, depth), Vec3::new(-slope, 0.0, 1.0) * stretch);
        };
        let (arm, (sin, cos)) = (radius - depth, (y * stretch / radius).sin_cos());
        (
            Vec3::new(x, arm * sin, radius - arm * cos),
            Vec3::new(-slope, -sin, cos) * (stretch * arm / radius),
        )
    }
}

/// A flat mirror through the origin that sends a wave along +z.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plate {
    /// In the plane of incidence, xz, and across it.
    pub sides: [f64; 2],
    pub is_rectangle: bool,
    /// From its normal, which leans toward −x, to either ray.
    pub incidence: f64,
}

impl Surface for Plate {
    fn radius(&self) -> f64 {
        self.sides[0] * self.incidence.cos() / 2.0
    }

    fn is_square(&self) -> bool {
        self.is_rectangle
    }

    fn area(&self) -> f64 {
        2.0 * self.radius() * self.sides[1] * if self.is_rectangle { 1.0 } else { PI / 4.0 }
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let (slope, stretch) = (self.incidence.tan(), self.sides[1] / (2.0 * self.radius()));
        (Vec3::new(x, y * stretch, x * slope), Vec3::new(-slope, 0.0, 1.0) * stretch)
    }
}
