//! Patterns that can be read in any direction at once: measured, typed or in closed form.

mod curve;
pub(crate) mod estimates;
mod formula;
mod grid;
mod lagrange;
mod meridian;
mod planes;
pub(crate) mod reader;
mod rounding;
mod samples;
mod sphere;
mod survey;
mod surveyed;
mod symmetry;

pub(crate) use curve::{Curve, Lobes, MeasuredCut, wrapped};
pub(crate) use formula::{BadValue, FormulaGives, FormulaPattern};
pub(crate) use lagrange::cubic;
pub(crate) use planes::TwoPlanes;
pub(crate) use samples::{Content, Sample};
pub(crate) use sphere::{Gridded, Sphere};
pub(crate) use survey::Survey;
pub(crate) use surveyed::{Calibration, CutPlane, Surveyed};
pub(crate) use symmetry::Filled;

use super::Error;
use super::far_field::{Direction, FarField, Field};
use crate::math::progress::Progress;
use std::sync::Arc;

/// A far field that is cheap to evaluate one direction at a time.
pub(crate) trait Pointwise: Send + Sync {
    fn toward(&self, direction: Direction) -> Field;
}

/// A [`Pointwise`] pattern as a [`FarField`].
#[derive(Clone)]
pub(crate) struct Shared(pub Arc<dyn Pointwise>);

impl FarField for Shared {
    fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
        Ok(directions.iter().map(|&direction| self.0.toward(direction)).collect())
    }
}

impl<F: Fn(Direction) -> Field + Send + Sync> Pointwise for F {
    fn toward(&self, direction: Direction) -> Field {
        self(direction)
    }
}

/// A field with this power and no known phase or polarization, which is taken as x-like.
pub(crate) fn from_power(power: f64) -> Field {
    Field { x: power.max(0.0).sqrt().into(), ..Field::default() }
}
