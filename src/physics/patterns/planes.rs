//! A pattern of which only a horizontal and a vertical cut are known.

use super::{Curve, Pointwise, from_power};
use crate::physics::far_field::{Direction, Field};

/// A beam with less than this share of its peak straight ahead is squinted.
const SQUINT: f64 = 0.8;
/// Levels are blended no further below the peak than this share (−120 dB).
const FLOOR: f64 = 1e-12;

/// The beam is toward +x, and z is up. Both curves are closed. Horizontal angles run clockwise from
/// above, and vertical ones downward from the horizon.
///
/// Off the two planes it is an estimate, made in decibels: the vertical cut's front and back
/// blended by azimuth, plus what the horizontal cut departs from the same blend of its front and
/// back, fading toward the poles.
#[derive(Clone, Debug)]
pub(crate) struct TwoPlanes {
    pub horizontal: Curve,
    pub vertical: Curve,
    /// The greatest power of either.
    pub peak: f64,
    /// The horizontal angle of the beam, through which the vertical cut is taken to pass.
    ahead: f64,
}

impl TwoPlanes {
    pub(crate) fn new(horizontal: Curve, vertical: Curve) -> Self {
        let points = horizontal.points.iter().chain(&vertical.points);
        let peak = points.map(|point| point.power).fold(0.0, f64::max);
        let beam = horizontal.lobes(0.0).peak;
        let is_squinted = horizontal.at(0.0).is_some_and(|power| power < SQUINT * beam.power);
        let ahead = if is_squinted { beam.place } else { 0.0 };
        Self { horizontal, vertical, peak, ahead }
    }

    fn log_power(&self, curve: &Curve, angle: f64) -> f64 {
        curve.at(angle).unwrap_or(0.0).max(FLOOR * self.peak).ln()
    }
}

impl Pointwise for TwoPlanes {
    fn toward(&self, direction: Direction) -> Field {
        let [theta, phi] = direction.angles().map(f64::to_degrees);
        let ([sin_theta, _], _) = direction.parts();
        let front = (1.0 + (phi + self.ahead).to_radians().cos()) / 2.0;
        let blend = |curve: &Curve, ahead: f64, behind: f64| {
            front * self.log_power(curve, ahead) + (1.0 - front) * self.log_power(curve, behind)
        };
        let vertical = blend(&self.vertical, theta - 90.0, 270.0 - theta);
        let horizontal = blend(&self.horizontal, self.ahead, self.ahead + 180.0);
        let departure = self.log_power(&self.horizontal, -phi) - horizontal;
        from_power((vertical + sin_theta.abs() * departure).exp().min(self.peak))
    }
}
