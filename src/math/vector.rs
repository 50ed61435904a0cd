//! Real and complex vectors in three dimensions.

use num_complex::Complex64;
use std::ops::{Add, AddAssign, Mul, Neg, Sub};

/// A vector in three dimensions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector<T> {
    /// The component along x, where φ = 0.
    pub x: T,
    /// The component along y, where φ = 90°.
    pub y: T,
    /// The component along z, where θ = 0.
    pub z: T,
}

/// A point or direction.
pub type Vec3 = Vector<f64>;
/// A field or current phasor.
pub type CVec3 = Vector<Complex64>;

impl<T: Copy + Add<Output = T> + Sub<Output = T>> Vector<T> {
    /// From Cartesian components.
    pub const fn new(x: T, y: T, z: T) -> Self {
        Self { x, y, z }
    }

    /// The sum of products, with no conjugate.
    #[inline(always)]
    pub fn dot<U: Copy>(self, other: Vector<U>) -> T
    where
        T: Mul<U, Output = T>,
    {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    /// The right-handed vector product, with no conjugate.
    #[inline(always)]
    pub fn cross<U: Copy>(self, other: Vector<U>) -> Self
    where
        T: Mul<U, Output = T>,
    {
        Self::new(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )
    }
}

impl Vec3 {
    /// The Euclidean norm.
    #[inline]
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// Scaled to a length of one. The zero vector gives NaN.
    #[inline]
    pub fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    /// This direction after a mirror with the given unit normal.
    pub fn reflected(self, normal: Self) -> Self {
        self - normal * (2.0 * self.dot(normal))
    }

    /// The phasor vector with this direction and a complex amplitude.
    #[inline(always)]
    pub fn times(self, amplitude: Complex64) -> CVec3 {
        CVec3::new(amplitude * self.x, amplitude * self.y, amplitude * self.z)
    }
}

impl CVec3 {
    /// The sum of the components' squared magnitudes.
    #[inline]
    pub fn norm_sqr(self) -> f64 {
        self.x.norm_sqr() + self.y.norm_sqr() + self.z.norm_sqr()
    }

    /// Each component's complex conjugate.
    #[inline]
    pub fn conj(self) -> Self {
        Self::new(self.x.conj(), self.y.conj(), self.z.conj())
    }
}

impl<T: Add<Output = T>> Add for Vector<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            x: self.x + other.x,
            y: self.y + other.y,
            z: self.z + other.z,
        }
    }
}

impl<T: Copy + Add<Output = T>> AddAssign for Vector<T> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<T: Sub<Output = T>> Sub for Vector<T> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self {
            x: self.x - other.x,
            y: self.y - other.y,
            z: self.z - other.z,
        }
    }
}

impl<T: Neg<Output = T>> Neg for Vector<T> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { x: -self.x, y: -self.y, z: -self.z }
    }
}

impl<T: Mul<U, Output = T>, U: Copy> Mul<U> for Vector<T> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: U) -> Self {
        Self { x: self.x * factor, y: self.y * factor, z: self.z * factor }
    }
}
