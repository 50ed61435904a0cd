//! The far field that every antenna gives, and its directions and polarizations.

use super::{CVec3, Error, Vec3};
use crate::math::cis_turns;
use crate::math::progress::{Progress, Unwatched};
use num_complex::Complex64;
use std::f64::consts::{FRAC_1_SQRT_2, PI, TAU};

/// A direction in space. It remembers φ even on the z axis, where polarization depends on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Direction {
    sin_theta: f64,
    cos_theta: f64,
    sin_phi: f64,
    cos_phi: f64,
}

impl Direction {
    /// θ from +z and φ from +x. A negative θ lies on the other side of the axis.
    pub fn new(theta: f64, phi: f64) -> Self {
        let (sin_theta, cos_theta) = theta.sin_cos();
        let (sin_phi, cos_phi) = phi.sin_cos();
        Self { sin_theta, cos_theta, sin_phi, cos_phi }
    }

    /// The forward direction with these direction cosines, if it is real.
    pub fn from_uv(u: f64, v: f64) -> Option<Self> {
        let across = u * u + v * v;
        (across <= 1.0).then(|| Self::along(Vec3::new(u, v, (1.0 - across).sqrt())))
    }

    /// The direction of a unit vector.
    pub fn along(unit: Vec3) -> Self {
        let sin_theta = (unit.x * unit.x + unit.y * unit.y).sqrt();
        let sin_phi = if sin_theta > 0.0 { unit.y / sin_theta } else { 0.0 };
        let cos_phi = if sin_theta > 0.0 { unit.x / sin_theta } else { 1.0 };
        Self { sin_theta, cos_theta: unit.z, sin_phi, cos_phi }
    }

    /// From the sine and cosine of θ and of φ.
    pub(crate) fn from_parts(
        [sin_theta, cos_theta]: [f64; 2],
        [sin_phi, cos_phi]: [f64; 2],
    ) -> Self {
        Self { sin_theta, cos_theta, sin_phi, cos_phi }
    }

    /// The sine and cosine of θ, and those of φ.
    pub(crate) fn parts(self) -> ([f64; 2], [f64; 2]) {
        ([self.sin_theta, self.cos_theta], [self.sin_phi, self.cos_phi])
    }

    /// θ from 0 to π, and φ from −π to π.
    pub fn angles(self) -> [f64; 2] {
        let side = if self.sin_theta < 0.0 { -1.0 } else { 1.0 };
        [
            self.sin_theta.abs().atan2(self.cos_theta),
            (side * self.sin_phi).atan2(side * self.cos_phi),
        ]
    }

    /// The field with these θ and φ components.
    pub(crate) fn spherical_field(self, theta: Complex64, phi: Complex64) -> Field {
        Field {
            x: theta * self.cos_phi - phi * self.sin_phi,
            y: theta * self.sin_phi + phi * self.cos_phi,
        }
    }

    /// The vector of length one that points this way.
    pub fn unit(self) -> Vec3 {
        Vec3::new(self.sin_theta * self.cos_phi, self.sin_theta * self.sin_phi, self.cos_theta)
    }

    /// The x-like and y-like unit vectors of Ludwig's third definition (Ludwig, 1973).
    pub fn ludwig_axes(self) -> (Vec3, Vec3) {
        let theta = Vec3::new(
            self.cos_theta * self.cos_phi,
            self.cos_theta * self.sin_phi,
            -self.sin_theta,
        );
        let phi = Vec3::new(-self.sin_phi, self.cos_phi, 0.0);
        (theta * self.cos_phi - phi * self.sin_phi, theta * self.sin_phi + phi * self.cos_phi)
    }

    /// The vector of a far field in this direction.
    pub(crate) fn vector(self, field: Field) -> CVec3 {
        let (x, y) = self.ludwig_axes();
        x.times(field.x) + y.times(field.y)
    }

    /// The part of `field` across this direction.
    pub fn transverse(self, field: CVec3) -> Field {
        let (x, y) = self.ludwig_axes();
        Field { x: field.dot(x), y: field.dot(y) }
    }
}

/// A far field on the Ludwig-3 axes, scaled so that its squared magnitude is the gain.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Field {
    /// Along the axis that is x at θ = 0.
    pub x: Complex64,
    /// Along the axis that is y at θ = 0.
    pub y: Complex64,
}

impl Field {
    /// The gain in both polarizations together.
    pub fn gain(self) -> f64 {
        self.x.norm_sqr() + self.y.norm_sqr()
    }

    /// Turned from x toward y. By φ, this makes Ludwig-3 components of those along θ and φ.
    pub(crate) fn turned(self, angle: f64) -> Self {
        let turn = cis_turns(angle / TAU);
        Self {
            x: self.x * turn.re - self.y * turn.im,
            y: self.x * turn.im + self.y * turn.re,
        }
    }

    /// The amplitude in one polarization.
    pub fn component(self, polarization: Polarization) -> Complex64 {
        let unit = polarization.unit();
        self.x * unit.x.conj() + self.y * unit.y.conj()
    }

    /// The gain in one polarization.
    pub fn partial_gain(self, polarization: Polarization) -> f64 {
        self.component(polarization).norm_sqr()
    }
}

impl std::ops::Add for Field {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl<T: Copy> std::ops::Mul<T> for Field
where
    Complex64: std::ops::Mul<T, Output = Complex64>,
{
    type Output = Self;

    fn mul(self, factor: T) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// A pure polarization of a wave along +z. The circular senses are IEEE's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polarization {
    /// Linear, along x.
    X,
    /// Linear, along y.
    Y,
    /// Circular, turning from x toward y.
    RightHand,
    /// Circular, turning from y toward x.
    LeftHand,
}

impl Polarization {
    /// The polarization that is cross-polar to this one.
    pub fn orthogonal(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
            Self::RightHand => Self::LeftHand,
            Self::LeftHand => Self::RightHand,
        }
    }

    /// What one reflection turns it into.
    pub fn mirrored(self) -> Self {
        if self.is_circular() { self.orthogonal() } else { self }
    }

    /// Of either sense.
    pub fn is_circular(self) -> bool {
        matches!(self, Self::RightHand | Self::LeftHand)
    }

    /// The field of unit power in this polarization.
    pub fn unit(self) -> Field {
        let circular = |y: f64| Field { x: FRAC_1_SQRT_2.into(), y: Complex64::new(0.0, y) };
        match self {
            Self::X => Field { x: Complex64::ONE, y: Complex64::ZERO },
            Self::Y => Field { x: Complex64::ZERO, y: Complex64::ONE },
            Self::RightHand => circular(-FRAC_1_SQRT_2),
            Self::LeftHand => circular(FRAC_1_SQRT_2),
        }
    }
}

/// Gλ²/4π, for a gain as a power ratio.
pub(crate) fn effective_area(gain: f64, wavelength: f64) -> f64 {
    gain * wavelength.powi(2) / (4.0 * PI)
}

/// 2D²/λ, beyond which the phase across an aperture of this size is within π/8 of plane.
pub(crate) fn fraunhofer_distance(size: f64, wavelength: f64) -> f64 {
    2.0 * size.powi(2) / wavelength
}

/// Anything that radiates. Phase refers to the origin.
pub trait FarField: Sync {
    /// The field toward each direction.
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error>;

    /// The field toward one direction.
    fn field(&self, direction: Direction) -> Result<Field, Error> {
        Ok(self.fields(&[direction], &Unwatched)?.pop().unwrap_or_default())
    }

    /// The field at each `[u, v]`, or `None` where that is no real direction.
    fn fields_at_uv(
        &self,
        points: &[[f64; 2]],
        progress: &dyn Progress,
    ) -> Result<Vec<Option<Field>>, Error> {
        let directions: Vec<_> = points.iter().map(|&[u, v]| Direction::from_uv(u, v)).collect();
        let real: Vec<_> = directions.iter().flatten().copied().collect();
        let mut fields = self.fields(&real, progress)?.into_iter();
        Ok(directions.iter().map(|direction| direction.and_then(|_| fields.next())).collect())
    }
}

/// The field along a great circle through the z axis.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cut {
    /// The plane of the cut, from +x.
    pub phi: f64,
    /// Signed angles from +z.
    pub theta: Vec<f64>,
    /// One for each angle.
    pub fields: Vec<Field>,
}
