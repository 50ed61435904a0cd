//! A pattern of which only a horizontal and a vertical cut are known. The beam is toward +x, and z is up.

use super::{Curve, Pointwise, from_power};
use crate::physics::far_field::{Direction, Field};

/// Both curves are closed. Horizontal angles run clockwise from above, and vertical ones downward from the horizon.
#[derive(Clone, Debug)]
pub(crate) struct TwoPlanes {
    pub horizontal: Curve,
    pub vertical: Curve,
    pub peak: f64,
    /// The horizontal angle of the beam, through which the vertical cut is taken to pass.
    ahead: f64,
}

impl TwoPlanes {
    pub(crate) fn new(horizontal: Curve, vertical: Curve) -> Self {
        let peak = horizontal
            .points
            .iter()
            .chain(&vertical.points)
            .map(|point| point[1])
            .fold(0.0, f64::max);
        let lobes = horizontal.lobes(0.0);
        let is_squinted = horizontal.at(0.0).is_some_and(|power| power < 0.8 * lobes.peak[1]);
        Self {
            ahead: if is_squinted { lobes.peak[0] } else { 0.0 },
            horizontal,
            vertical,
            peak,
        }
    }
}

impl Pointwise for TwoPlanes {
    /// In decibels: the vertical cut's front and back blended by azimuth, plus what the horizontal cut departs from
    /// the same blend of its own front and back, fading toward the poles. It is an estimate off the two planes.
    fn toward(&self, direction: Direction) -> Field {
        let ([theta, phi], ([sin_theta, _], _)) =
            (direction.angles().map(f64::to_degrees), direction.parts());
        let level =
            |curve: &Curve, angle: f64| curve.at(angle).unwrap_or(0.0).max(1e-12 * self.peak).ln();
        let front = (1.0 + (phi + self.ahead).to_radians().cos()) / 2.0;
        let blend = |curve: &Curve, ahead: f64, behind: f64| {
            front * level(curve, ahead) + (1.0 - front) * level(curve, behind)
        };
        let departure =
            level(&self.horizontal, -phi) - blend(&self.horizontal, self.ahead, self.ahead + 180.0);
        from_power(
            (blend(&self.vertical, theta - 90.0, 270.0 - theta) + sin_theta.abs() * departure)
                .exp()
                .min(self.peak),
        )
    }
}
