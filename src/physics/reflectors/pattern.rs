//! The far field near a beam: summed at a few directions, and interpolated between them.

use super::grid::Grid;
use super::integral::{Convergence, MOST_NODES};
use super::sheet::{Part, Sheet};
use crate::math::chebyshev::{Chebyshev, Patch};
use crate::math::parallel;
use crate::math::progress::{Progress, stage};
use crate::physics::beam::Window;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::feeds::Source;
use crate::physics::radiation::{Currents, PAIRS_PER_JOB, PhaseReference, WORK_LIMIT};
use crate::physics::{CVec3, Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;
use std::sync::Arc;

/// Room in the work limit for a map of the beam after it is measured.
const MAP_DIRECTIONS: f64 = 12_000.0;
/// Nearer the horizon than this sine, a field is no smooth function of u and v.
const WIDEST_PATCH: f64 = 0.75;
/// An interpolated direction takes about as long as this many kernel pairs.
const PAIRS_PER_LOOK_UP: usize = 150;

/// A reflector antenna's whole far field, accurate within the window that it was solved for.
#[derive(Clone)]
pub struct Pattern {
    pub(super) parts: Vec<Scattered>,
    pub(super) feed: Arc<dyn Source>,
    pub(super) amplitude: f64,
}

impl FarField for Pattern {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let cost: usize = self.parts.iter().map(Scattered::pairs_per_direction).sum();
        let chunks: Vec<_> = directions.chunks(PAIRS_PER_JOB.div_ceil(cost.max(1))).collect();
        Ok(parallel::map(chunks.len(), progress, |job| self.fields_toward(chunks[job]))?.concat())
    }
}

impl Pattern {
    fn fields_toward(&self, directions: &[Direction]) -> Vec<Field> {
        let direct =
            |&toward: &Direction| toward.transverse(self.feed.far_field(toward) * self.amplitude);
        let mut fields: Vec<Field> = directions.iter().map(direct).collect();
        for part in &self.parts {
            part.add_to(&mut fields, directions, self.amplitude);
        }
        fields
    }
}

/// The far field of one sheet.
#[derive(Clone)]
pub(super) struct Scattered {
    part: Part,
    reference: PhaseReference,
    currents: Vec<Currents>,
    /// The two complex components of the sum, over u and v.
    patch: Option<Patch>,
}

impl Scattered {
    pub(crate) fn new(
        sheet: &Sheet,
        window: Window,
        progress: &dyn Progress,
    ) -> Result<(Self, Grid, Convergence), Error> {
        let reach = window.half_width();
        let tests: Vec<Vec3> = window.grid(reach, 5).into_iter().map(unit_toward).collect();
        let counts = patch_counts(sheet, &tests, reach);
        let directions =
            counts.map_or(window.directions_measured() + MAP_DIRECTIONS, |[u, v]| u * v);
        let reference = sheet.reference(unit_toward(window.centre));
        // Asking for room for this many directions keeps the nodes, which are stored, within their
        // own limit.
        let room = directions.max(WORK_LIMIT / MOST_NODES);
        let (grid, convergence) =
            sheet.converge(&tests, reference, room, &stage(progress, 0.0, 0.2))?;
        let currents = sheet.currents(grid, reference, &stage(progress, 0.2, 0.3))?;
        let mut scattered = Self { part: sheet.part, reference, currents, patch: None };
        if let Some(counts) = counts {
            scattered.patch =
                Some(scattered.sampled(window, counts, &stage(progress, 0.3, 1.0))?);
        }
        Ok((scattered, grid, convergence))
    }

    /// The sum at this many Chebyshev points along u and along v.
    fn sampled(
        &self,
        window: Window,
        counts: [f64; 2],
        progress: &dyn Progress,
    ) -> Result<Patch, Error> {
        let reach = window.half_width();
        let centre = window.centre;
        let axes = [0, 1]
            .map(|i| Chebyshev::new(centre[i] - reach, centre[i] + reach, counts[i] as usize));
        let [columns, rows] = axes.each_ref().map(Chebyshev::points);
        let samples = parallel::map(rows.len(), progress, |row| {
            columns.iter().map(|&u| self.sample([u, rows[row]])).collect::<Vec<_>>()
        })?;
        Ok(Patch::new(axes, &samples.concat()))
    }

    fn sample(&self, uv: [f64; 2]) -> [f32; 4] {
        let Field { x, y } = self.sum(Direction::along(unit_toward(uv)));
        [x.re as f32, x.im as f32, y.re as f32, y.im as f32]
    }

    fn sum(&self, direction: Direction) -> Field {
        let sums = self.currents.iter().map(|part| part.sum(direction.unit()));
        direction.transverse(sums.fold(CVec3::default(), |total, sum| total + sum))
    }

    fn pairs_per_direction(&self) -> usize {
        if self.patch.is_some() {
            PAIRS_PER_LOOK_UP
        } else {
            self.currents.iter().map(Currents::size).sum()
        }
    }

    fn add_to(&self, fields: &mut [Field], directions: &[Direction], amplitude: f64) {
        let places = || directions.iter().map(forward_uv).collect::<Vec<_>>();
        let known = self.patch.as_ref().map(|patch| patch.at(&places()));
        for (i, (field, &direction)) in fields.iter_mut().zip(directions).enumerate() {
            let sum = match known.as_ref().and_then(|known| known[i]) {
                Some([a, b, c, d]) => Field {
                    x: Complex64::new(a.into(), b.into()),
                    y: Complex64::new(c.into(), d.into()),
                },
                None => self.sum(direction),
            };
            let factor = self.reference.factor(direction.unit())
                * (amplitude * self.part.reaching(direction.unit().z));
            field.x += sum.x * factor;
            field.y += sum.y * factor;
        }
    }
}

/// Points beyond the horizon are taken at the horizon.
fn unit_toward([u, v]: [f64; 2]) -> Vec3 {
    Vec3::new(u, v, (1.0 - u * u - v * v).max(0.0).sqrt()).unit()
}

/// NaN behind the horizon, where no patch reaches.
fn forward_uv(direction: &Direction) -> [f64; 2] {
    let unit = direction.unit();
    if unit.z > 0.0 { [unit.x, unit.y] } else { [f64::NAN; 2] }
}

/// How many points along u and along v follow the sheet's field over a square that reaches to
/// `tests`.
fn patch_counts(sheet: &Sheet, tests: &[Vec3], reach: f64) -> Option<[f64; 2]> {
    if tests.iter().any(|test| test.x.hypot(test.y) > WIDEST_PATCH) {
        return None;
    }
    let mut slopes = [0f64; 2];
    for offset in sheet.probes.iter().map(|probe| probe.position - sheet.centre) {
        for test in tests {
            let along = offset - *test * (offset.z / test.z);
            slopes = [slopes[0].max(along.x.abs()), slopes[1].max(along.y.abs())];
        }
    }
    Some(slopes.map(|slope| Chebyshev::count_for_phase(TAU * slope * reach / sheet.wavelength)))
}
