//! The plane-wave spectrum of a planar scan (Booker and Clemmow, 1950).

use super::scan::Scan;
use super::transformed::Transformed;
use crate::math::fft::transform_grid;
use crate::math::progress::Progress;
use crate::math::series::{Run, row_sums, series};
use crate::math::{cis_turns, parallel};
use crate::physics::arrays::uv::{Uv, grid_point};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::{CVec3, Error};
use num_complex::Complex64;

/// The directions that one job takes. Each is a sum over the whole scan.
const BATCH: usize = 8;

/// The far field of a planar scan, in front of it. It holds where rays from the antenna cross the
/// scan, for samples at most half a wavelength apart.
pub struct Planar(Scan);

impl Planar {
    /// Refuses a scan that is not a whole grid, or not in front of the antenna.
    pub fn new(scan: Scan) -> Result<Self, Error> {
        scan.check().map(|()| Self(scan))
    }

    /// From the transforms of Ex and Ey.
    fn field_of(&self, direction: Direction, x: Complex64, y: Complex64) -> Field {
        let Self(Scan { axes: [across, up], distance, .. }) = self;
        let toward = direction.unit();
        let scale = Complex64::I * cis_turns(toward.z * distance) * (across.step * up.step).abs();
        let vector = CVec3::new(x * toward.z, y * toward.z, -x * toward.x - y * toward.y);
        direction.transverse(vector * scale)
    }

    fn toward(&self, direction: Direction) -> Field {
        let Self(Scan { axes: [across, up], fields, .. }) = self;
        let toward = direction.unit();
        if toward.z < 0.0 {
            return Field::default();
        }
        let [x, y] = fields
            .each_ref()
            .map(|component| series(&row_sums(component, *across, toward.x), *up, toward.y));
        self.field_of(direction, x, y)
    }

    fn spectrum(&self, runs: [Run; 2]) -> Vec<Option<Field>> {
        let Self(Scan { axes, fields, .. }) = self;
        let [x, y] = fields.each_ref().map(|component| transform_grid(component, *axes, runs));
        let mut spectrum = Vec::with_capacity(x.len());
        for (index, (x, y)) in x.into_iter().zip(y).enumerate() {
            let [u, v] = grid_point(runs, index);
            spectrum.push(Direction::from_uv(u, v).map(|direction| self.field_of(direction, x, y)));
        }
        spectrum
    }
}

impl FarField for Planar {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let batches: Vec<_> = directions.chunks(BATCH).collect();
        let fields = parallel::map(batches.len(), progress, |index| {
            batches[index].iter().map(|&direction| self.toward(direction)).collect::<Vec<_>>()
        })?;
        Ok(fields.concat())
    }
}

impl Transformed for Planar {
    fn power(&self) -> f64 {
        let Self(scan) = self;
        let [across, up] = scan.axes.map(cosines_to_integrate);
        let mut sum = 0.0;
        for (index, field) in self.spectrum([across, up]).into_iter().enumerate() {
            let [u, v] = grid_point([across, up], index);
            // dΩ = du dv/cos θ, which is kept finite in the cells on the horizon.
            let cosine = (1.0 - (u.powi(2) + v.powi(2))).max(across.step / 4.0).sqrt();
            sum += field.map_or(0.0, |field| field.gain() / cosine);
        }
        sum * across.step * up.step
    }

    fn grid(&self, runs: [Run; 2], _: &dyn Progress) -> Result<Vec<Option<Field>>, Error> {
        Ok(self.spectrum(runs))
    }
}

/// The midpoints of even steps from −1 to 1. |F|² has no detail finer than one over the scan's
/// width along this `axis`.
fn cosines_to_integrate(axis: Run) -> Run {
    let count = ((2.0 * axis.step.abs() * axis.count as f64) as usize).clamp(128, 1024);
    Run {
        first: -1.0 + 1.0 / count as f64,
        step: 2.0 / count as f64,
        count,
    }
}

/// |E|² along the plane z = 0 at `places`, from the far field on a grid of `directions`.
///
/// Only waves within `reach` of the axis in u and v are used, so nothing finer than half a
/// wavelength is seen.
pub fn back_project(
    fields: &[Option<Field>],
    directions: [Run; 2],
    reach: f64,
    places: [Run; 2],
) -> Vec<f64> {
    let mut x_waves = Vec::with_capacity(fields.len());
    let mut y_waves = Vec::with_capacity(fields.len());
    for (index, &field) in fields.iter().enumerate() {
        let [x, y] = plane_wave(field, grid_point(directions, index), reach).unwrap_or_default();
        x_waves.push(x);
        y_waves.push(y);
    }
    let backward = places.map(|run| Run { first: -run.first, step: -run.step, ..run });
    let x = transform_grid(&x_waves, directions, backward);
    let y = transform_grid(&y_waves, directions, backward);
    let cell = directions[0].step * directions[1].step;
    x.iter().zip(y).map(|(x, y)| (x.norm_sqr() + y.norm_sqr()) * cell.powi(2)).collect()
}

/// Ex and Ey of the plane wave that gives this far field, if it is within `reach` of the axis.
fn plane_wave(field: Option<Field>, [u, v]: Uv, reach: f64) -> Option<[Complex64; 2]> {
    let field = field.filter(|_| u.hypot(v) <= reach)?;
    let direction = Direction::from_uv(u, v)?;
    let (x, y) = direction.ludwig_axes();
    let cosine = direction.unit().z;
    Some([(field.x * x.x + field.y * y.x) / cosine, (field.x * x.y + field.y * y.y) / cosine])
}
