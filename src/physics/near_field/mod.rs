//! Far fields from near-field scans, taken with an ideal probe. Lengths are in wavelengths.
//!
//! A far field here is F in E = F·exp(−jkr)/r, in the scan's own units.

mod cylindrical;
mod planar;
pub(crate) mod simulated;
mod spherical;

pub use crate::math::series::Run;
pub use cylindrical::Cylindrical;
pub use planar::{Planar, back_project};
pub use spherical::Spherical;

use super::Error;
use super::far_field::{Direction, FarField, Field};
use crate::math::fft::ChirpZ;
use crate::math::progress::Progress;
use crate::math::{cis_turns, parallel};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The two components of the electric field along a surface, on an even grid whose first axis runs fastest.
///
/// | Surface | Axes | Components |
/// |---|---|---|
/// | Plane z = `distance` | x, y | x, y |
/// | Cylinder about z | φ, z | φ, z |
/// | Sphere | φ, θ | θ, φ |
///
/// φ goes once around without repeating its start, and θ from pole to pole.
#[derive(Clone, Debug)]
pub struct Scan {
    pub axes: [Run; 2],
    pub fields: [Vec<Complex64>; 2],
    /// Of the plane, or the radius.
    pub distance: f64,
}

impl Scan {
    fn check(&self) -> Result<(), Error> {
        let count = self.axes[0].count * self.axes[1].count;
        let whole = self.fields.iter().all(|own| own.len() == count)
            && self.axes.iter().all(|axis| axis.count > 1);
        Error::require(whole && self.distance > 0.0, "scan")
    }

    /// For each component and each row, the coefficients of exp(jmφ) for m from −`order` to `order`.
    fn harmonics(&self, order: usize) -> [Vec<Vec<Complex64>>; 2] {
        let phi = self.axes[0];
        let chirp =
            ChirpZ::new(phi.count, 2 * order + 1, order as f64 * phi.step / TAU, -phi.step / TAU);
        let shift = |(index, sum): (usize, &Complex64)| {
            sum * cis_turns((order as f64 - index as f64) * phi.first / TAU) / phi.count as f64
        };
        let rows = |own: &Vec<Complex64>| {
            chirp
                .apply(own)
                .chunks(2 * order + 1)
                .map(|row| row.iter().enumerate().map(shift).collect())
                .collect()
        };
        self.fields.each_ref().map(rows)
    }
}

/// A far field that came from a scan.
pub trait Transformed: FarField {
    /// ∮|F|² dΩ over the directions that the scan covers.
    fn power(&self) -> f64;

    /// Over a grid of u and v in front, with u running fastest; `None` beyond the horizon.
    fn grid(&self, [u, v]: [Run; 2], progress: &dyn Progress) -> Result<Vec<Option<Field>>, Error> {
        let points: Vec<_> =
            (0..u.count * v.count).map(|i| [u.at(i % u.count), v.at(i / u.count)]).collect();
        self.fields_at_uv(&points, progress)
    }
}

/// `polar` gives Fθ and Fφ from cos θ, sin θ and exp(jφ).
fn from_polar(
    directions: &[Direction],
    progress: &dyn Progress,
    polar: &(dyn Fn(f64, f64, Complex64) -> [Complex64; 2] + Sync),
) -> Result<Vec<Field>, Error> {
    let field = |direction: &Direction| {
        let toward = direction.unit();
        let sine = toward.x.hypot(toward.y);
        let turn =
            if sine > 0.0 { Complex64::new(toward.x, toward.y) / sine } else { Complex64::ONE };
        let [theta, phi] = polar(toward.z, sine, turn);
        Field {
            x: theta * turn.re - phi * turn.im,
            y: theta * turn.im + phi * turn.re,
        }
    };
    let batches: Vec<_> = directions.chunks(64).collect();
    Ok(parallel::map(batches.len(), progress, |index| {
        batches[index].iter().map(field).collect::<Vec<_>>()
    })?
    .concat())
}
