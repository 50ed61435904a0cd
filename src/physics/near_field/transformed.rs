//! What the three transforms share.

use crate::math::parallel;
use crate::math::progress::Progress;
use crate::math::series::Run;
use crate::physics::Error;
use crate::physics::arrays::uv::grid_points;
use crate::physics::far_field::{Direction, FarField, Field};
use num_complex::Complex64;

/// A mode that has grown this much between the far field and the scan adds nothing.
pub(super) const EVANESCENT: f64 = 1e100;
/// The directions that one job takes.
const BATCH: usize = 64;

/// A far field that came from a scan.
pub trait Transformed: FarField {
    /// ∮|F|² dΩ over the directions that the scan covers.
    fn power(&self) -> f64;

    /// Over a grid of u and v in front, with u running fastest; `None` beyond the horizon.
    fn grid(&self, runs: [Run; 2], progress: &dyn Progress) -> Result<Vec<Option<Field>>, Error> {
        self.fields_at_uv(&grid_points(runs), progress)
    }
}

/// Fθ and Fφ.
#[derive(Clone, Copy, Default)]
pub(super) struct PolarField {
    pub theta: Complex64,
    pub phi: Complex64,
}

/// Gives the field from cos θ, sin θ and exp(jφ).
type PolarPattern<'a> = &'a (dyn Fn(f64, f64, Complex64) -> PolarField + Sync);

pub(super) fn from_polar(
    directions: &[Direction],
    progress: &dyn Progress,
    pattern: PolarPattern,
) -> Result<Vec<Field>, Error> {
    let batches: Vec<_> = directions.chunks(BATCH).collect();
    let fields = parallel::map(batches.len(), progress, |index| {
        batches[index]
            .iter()
            .map(|&direction| on_ludwig_axes(pattern, direction))
            .collect::<Vec<_>>()
    })?;
    Ok(fields.concat())
}

fn on_ludwig_axes(pattern: PolarPattern, direction: Direction) -> Field {
    let toward = direction.unit();
    let sine = toward.x.hypot(toward.y);
    let turn = if sine > 0.0 { Complex64::new(toward.x, toward.y) / sine } else { Complex64::ONE };
    let PolarField { theta, phi } = pattern(toward.z, sine, turn);
    Field {
        x: theta * turn.re - phi * turn.im,
        y: theta * turn.im + phi * turn.re,
    }
}
