//! An antenna set at another attitude.

use super::far_field::{Direction, FarField, Field};
use super::{Error, Vec3};
use crate::math::progress::Progress;
use std::sync::Arc;

/// Beyond this |cos θ|, a beam is aimed with no roll, since its φ says little.
const NEAR_AXIS: f64 = 0.9;

/// Where a body's x, y and z axes point.
#[derive(Clone, Copy, Debug)]
pub struct Attitude(pub [Vec3; 3]);

impl Attitude {
    /// Turned about z, from x toward y.
    pub fn rolled(angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self([Vec3::new(cos, sin, 0.0), Vec3::new(-sin, cos, 0.0), Vec3::new(0.0, 0.0, 1.0)])
    }

    /// Turned about y, from z toward x.
    pub fn tipped(angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self([Vec3::new(cos, 0.0, -sin), Vec3::new(0.0, 1.0, 0.0), Vec3::new(sin, 0.0, cos)])
    }

    /// Brings `beam` to +z. A beam off the axis has its θ direction brought to x, so an upright
    /// wire then lies along x.
    pub fn aiming(beam: Direction) -> Self {
        let toward = beam.unit();
        let phi = if toward.z.abs() > NEAR_AXIS { 0.0 } else { toward.y.atan2(toward.x) };
        let (x, y) = beam.ludwig_axes();
        Self([x, y, toward]).inverse().then(Self::rolled(-phi))
    }

    /// The turn that undoes this one.
    pub fn inverse(self) -> Self {
        let [x, y, z] = self.0;
        Self([Vec3::new(x.x, y.x, z.x), Vec3::new(x.y, y.y, z.y), Vec3::new(x.z, y.z, z.z)])
    }

    /// This turn, followed by `next`.
    pub fn then(self, next: Self) -> Self {
        Self(self.0.map(|axis| next.outward(axis)))
    }

    /// From the body's coordinates to those around it.
    pub fn outward(&self, inner: Vec3) -> Vec3 {
        let [x, y, z] = self.0;
        x * inner.x + y * inner.y + z * inner.z
    }

    /// From the coordinates around the body to the body's.
    pub fn inward(&self, outer: Vec3) -> Vec3 {
        let [x, y, z] = self.0;
        Vec3::new(x.dot(outer), y.dot(outer), z.dot(outer))
    }
}

/// An antenna turned about the origin, with its polarization.
#[derive(Clone)]
pub struct Turned {
    /// As it stands before the turn.
    pub antenna: Arc<dyn FarField + Send>,
    /// Where the antenna's axes point after it.
    pub attitude: Attitude,
}

impl FarField for Turned {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let inner: Vec<_> = directions
            .iter()
            .map(|outer| Direction::along(self.attitude.inward(outer.unit())))
            .collect();
        let mut fields = self.antenna.fields(&inner, progress)?;
        for (index, field) in fields.iter_mut().enumerate() {
            let (x, y) = inner[index].ludwig_axes();
            let vector =
                self.attitude.outward(x).times(field.x) + self.attitude.outward(y).times(field.y);
            *field = directions[index].transverse(vector);
        }
        Ok(fields)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn aiming_lays_an_upright_wire_along_x() {
        let beam = Direction::new(std::f64::consts::FRAC_PI_2, 0.7);
        let attitude = Attitude::aiming(beam);
        assert!((attitude.outward(beam.unit()).z - 1.0).abs() < 1e-12);
        assert!((attitude.outward(Vec3::new(0.0, 0.0, 1.0)).x.abs() - 1.0).abs() < 1e-12);
    }
}
