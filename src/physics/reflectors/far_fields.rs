//! A reflector antenna as a far field that any direction can be asked of.

use super::integral::{MOST_NODES, require_within_limit, whole_work};
use super::optics::Optics;
use super::pattern::Pattern;
use crate::math::progress::{Progress, stage};
use crate::physics::beam::Window;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::radiation::WORK_LIMIT;
use crate::physics::{CVec3, Error, Vec3};

/// A solved antenna's field: read from its pattern near the beam, and integrated afresh elsewhere.
pub(crate) struct Radiation {
    pub optics: Optics,
    pub pattern: Pattern,
    pub window: Window,
}

impl Radiation {
    fn is_near_beam(&self, direction: &Direction) -> bool {
        let Vec3 { x, y, z } = direction.unit();
        let [u, v] = self.window.centre;
        z > 0.0 && (x - u).abs().max((y - v).abs()) <= self.window.half_width()
    }

    fn integrated(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        if directions.is_empty() {
            return Ok(Vec::new());
        }
        let optics = &self.optics;
        let toward = unit_vectors(directions);
        let tests = outermost(&toward);
        // Asking for room for this many directions keeps the stored nodes within their limit.
        let room = (toward.len() as f64).max(WORK_LIMIT / MOST_NODES);
        let lowest = tests.iter().map(|test| test.z).fold(1.0, f64::min);
        let mut totals: Vec<CVec3> =
            directions.iter().map(|&direction| optics.feed.far_field(direction)).collect();
        for (sheet, progress) in optics.stages(lowest, progress) {
            let reference = sheet.reference(Vec3::new(0.0, 0.0, 1.0));
            let (grid, _) =
                sheet.converge(&tests, reference, room, &stage(&progress, 0.0, 0.05))?;
            let parts = sheet.currents(grid, reference, &stage(&progress, 0.05, 0.05))?;
            let share = |done: usize| done as f64 / parts.len() as f64;
            let reaching = |i: usize, field: CVec3| field * sheet.part.reaching(toward[i].z);
            for (done, part) in parts.iter().enumerate() {
                let progress = stage(&progress, share(done), share(done + 1));
                let fields = part.radiate(&toward, &progress, reaching)?;
                totals.iter_mut().zip(fields).for_each(|(total, field)| *total += field);
            }
        }
        let totals = directions.iter().zip(totals);
        Ok(totals
            .map(|(direction, total)| direction.transverse(total * optics.amplitude))
            .collect())
    }
}

impl FarField for Radiation {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let is_near = |direction: &Direction| self.is_near_beam(direction);
        let (near, wide): (Vec<_>, Vec<_>) = directions.iter().copied().partition(is_near);
        let mut near = self.pattern.fields(&near, &stage(progress, 0.0, 0.1))?.into_iter();
        let mut wide = self.integrated(&wide, &stage(progress, 0.1, 1.0))?.into_iter();
        let next = |direction| if is_near(direction) { near.next() } else { wide.next() };
        Ok(directions.iter().filter_map(next).collect())
    }
}

/// A single reflector's currents alone, with no test of convergence: a quick look at its beam.
pub(crate) struct Sketch<'a>(pub &'a Optics);

impl FarField for Sketch<'_> {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let Self(optics) = self;
        let sheet = optics.main();
        let toward = unit_vectors(directions);
        let grid = sheet.grid_toward(&outermost(&toward));
        let reference = sheet.reference(Vec3::new(0.0, 0.0, 1.0));
        require_within_limit(whole_work(grid, toward.len() as f64))?;
        let sums = sheet.sums(grid, reference, &toward, progress)?;
        let mut fields = Vec::with_capacity(sums.len());
        for (direction, sum) in directions.iter().zip(sums) {
            let field = reference.far_field(sum, direction.unit());
            fields.push(direction.transverse(field * optics.amplitude));
        }
        Ok(fields)
    }
}

fn unit_vectors(directions: &[Direction]) -> Vec<Vec3> {
    directions.iter().map(|direction| direction.unit()).collect()
}

/// The directions that lie furthest toward each face, edge and corner of a cube.
fn outermost(toward: &[Vec3]) -> Vec<Vec3> {
    let mut furthest = Vec::new();
    for i in 0..27 {
        let way = Vec3::new(f64::from(i % 3 - 1), f64::from(i / 3 % 3 - 1), f64::from(i / 9 - 1));
        furthest.extend(toward.iter().max_by(|a, b| a.dot(way).total_cmp(&b.dot(way))));
    }
    furthest
}
