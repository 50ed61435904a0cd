//! What an array is made of.

use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::turned::{Attitude, Turned};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};
use std::sync::Arc;

/// An efficiency of one, but for rounding.
const LOSSLESS: f64 = 1.0 - 1e-9;

/// One element's pattern, at any scale.
#[derive(Clone)]
pub struct Element {
    /// `None` is isotropic, with no polarization to turn.
    pattern: Option<Turned>,
    /// In wavelengths: that of an antenna whose pattern varies as fast.
    pub(crate) size: f64,
}

impl Element {
    /// The same field in every direction, behind the array too.
    pub const ISOTROPIC: Self = Self { pattern: None, size: 0.0 };

    /// Any antenna, set so that its `beam` runs along +z. Its `size` is in wavelengths.
    pub fn new(antenna: Arc<dyn FarField + Send>, beam: Direction, size: f64) -> Self {
        let pattern = Turned { antenna, attitude: Attitude::aiming(beam) };
        Self { pattern: Some(pattern), size }
    }

    /// A field of cos^q θ in front and none behind, polarized along x.
    pub fn cos_q(q: f64) -> Self {
        Self::new(Arc::new(Formula::CosQ { q }), Direction::new(0.0, 0.0), 0.5 + q.sqrt())
    }

    /// A thin half-wave dipole along x, alone or at a `height` in wavelengths in front of an
    /// endless ground plane.
    pub fn dipole(height: Option<f64>) -> Self {
        let size = 0.5 + 2.0 * height.unwrap_or(0.0);
        Self::new(Arc::new(Formula::Dipole { height }), Direction::new(0.0, 0.0), size)
    }

    /// The same element at another attitude, with its polarization turned too.
    pub fn turned(&self, by: Attitude) -> Self {
        let mut element = self.clone();
        if let Some(pattern) = &mut element.pattern {
            pattern.attitude = pattern.attitude.then(by);
        }
        element
    }

    /// Whether this is [`Self::ISOTROPIC`].
    pub fn is_isotropic(&self) -> bool {
        self.pattern.is_none()
    }
}

impl FarField for Element {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        match &self.pattern {
            Some(pattern) => pattern.fields(directions, progress),
            None => Ok(vec![Field { x: Complex64::ONE, y: Complex64::ZERO }; directions.len()]),
        }
    }
}

/// A pattern in closed form.
enum Formula {
    CosQ { q: f64 },
    Dipole { height: Option<f64> },
}

impl FarField for Formula {
    fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
        let field = |&direction: &Direction| match *self {
            Self::CosQ { q } => cos_q_field(q, direction),
            Self::Dipole { height } => dipole_field(height, direction),
        };
        Ok(directions.iter().map(field).collect())
    }
}

fn cos_q_field(q: f64, direction: Direction) -> Field {
    let cosine = direction.unit().z;
    let amplitude = if cosine >= 0.0 { cosine.powf(q) } else { 0.0 };
    Field { x: amplitude.into(), y: Complex64::ZERO }
}

fn dipole_field(height: Option<f64>, direction: Direction) -> Field {
    let toward = direction.unit();
    let ground = height.map_or(1.0, |height| 2.0 * (TAU * height * toward.z.max(0.0)).sin());
    // Of the angle from the wire. One sine belongs to the pattern, and one to the axes below.
    let sine_squared = (1.0 - toward.x * toward.x).max(1e-12);
    let amplitude = ground * (FRAC_PI_2 * toward.x).cos() / sine_squared;
    let (x, y) = direction.ludwig_axes();
    Field { x: (amplitude * x.x).into(), y: (amplitude * y.x).into() }
}

/// Shares of the power that is fed to an element.
#[derive(Clone, Copy)]
pub(crate) struct ElementEfficiency {
    /// Not turned to heat.
    pub radiated: f64,
    /// In its pattern: gain over directivity. A reflector's roughness and obstacles scatter some
    /// of what it radiates.
    pub in_pattern: f64,
}

impl ElementEfficiency {
    pub(crate) const PERFECT: Self = Self { radiated: 1.0, in_pattern: 1.0 };

    pub(crate) fn is_lossy(self) -> bool {
        self.in_pattern < LOSSLESS
    }

    /// Of an array of such elements. Both are power ratios.
    pub(crate) fn gain(self, directivity: f64) -> f64 {
        directivity * self.in_pattern
    }
}
