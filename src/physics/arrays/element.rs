//! What an array is made of.

use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::turned::{Attitude, Turned};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};
use std::sync::Arc;

/// One element's pattern, at any scale.
#[derive(Clone)]
pub struct Element {
    /// `None` is isotropic, with no polarization to turn.
    pattern: Option<Turned>,
    /// In wavelengths: that of an antenna whose pattern varies as fast.
    pub(crate) size: f64,
}

struct Formula<F>(F);

impl<F: Fn(Direction) -> Field + Sync> FarField for Formula<F> {
    fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
        Ok(directions.iter().map(|&direction| self.0(direction)).collect())
    }
}

impl Element {
    pub const ISOTROPIC: Self = Self { pattern: None, size: 0.0 };

    /// Any antenna, set so that its `beam` runs along +z.
    pub fn new(antenna: Arc<dyn FarField + Send>, beam: Direction, size: f64) -> Self {
        Self {
            pattern: Some(Turned { antenna, attitude: Attitude::aiming(beam) }),
            size,
        }
    }

    /// A field of cos^q θ in front and none behind, polarized along x.
    pub fn cos_q(q: f64) -> Self {
        let field = move |direction: Direction| {
            let cosine = direction.unit().z;
            Field {
                x: if cosine >= 0.0 { cosine.powf(q) } else { 0.0 }.into(),
                y: Complex64::ZERO,
            }
        };
        Self::new(Arc::new(Formula(field)), Direction::new(0.0, 0.0), 0.5 + q.sqrt())
    }

    /// A thin half-wave dipole along x, alone or at a `height` in wavelengths in front of an endless ground plane.
    pub fn dipole(height: Option<f64>) -> Self {
        let field = move |direction: Direction| {
            let toward = direction.unit();
            let ground =
                height.map_or(1.0, |height| 2.0 * (TAU * height * toward.z.max(0.0)).sin());
            let size =
                ground * (FRAC_PI_2 * toward.x).cos() / (1.0 - toward.x * toward.x).max(1e-12);
            let (x, y) = direction.ludwig_axes();
            Field { x: (size * x.x).into(), y: (size * y.x).into() }
        };
        Self::new(
            Arc::new(Formula(field)),
            Direction::new(0.0, 0.0),
            0.5 + 2.0 * height.unwrap_or(0.0),
        )
    }

    pub fn turned(&self, by: Attitude) -> Self {
        let turn = |own: &Turned| Turned {
            antenna: own.antenna.clone(),
            attitude: own.attitude.then(by),
        };
        Self { pattern: self.pattern.as_ref().map(turn), size: self.size }
    }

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
