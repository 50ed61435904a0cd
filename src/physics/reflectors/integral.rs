//! The radiation integral of one sheet, sampled as finely as the directions asked for need.

use super::grid::Grid;
use super::sheet::Sheet;
use crate::math::parallel;
use crate::math::progress::{Progress, stage};
use crate::physics::radiation::{Currents, Element, PAIRS_PER_JOB, PhaseReference, WORK_LIMIT};
use crate::physics::{CVec3, Error, Vec3};

/// Finding the current at one node takes as long as this many kernel pairs, and more for some kinds
/// of light.
const PAIRS_PER_NODE: f64 = 50.0;
/// Each trial grid has this many times the samples of the last, in both directions.
pub(super) const REFINEMENT_STEP: f64 = 1.35;
/// An integrand that needs more than this is not smooth, and will not converge.
const MOST_REFINEMENT: f64 = 12.0;
/// A field has converged when refining changes it by less than this share of the strongest field
/// tested…
const RELATIVE_TOLERANCE: f64 = 3e-5;
/// …or by less than this amplitude, which is −60 dBi.
const ABSOLUTE_TOLERANCE: f64 = 1e-3;
/// Sums are gathered from at most this many jobs, which bounds their memory.
const MOST_JOBS: usize = 128;
/// The most nodes that are kept at once, at 36 bytes each.
pub(super) const MOST_NODES: f64 = 2e6;
/// Convergence is tested on about this many directions at most.
const TEST_DIRECTIONS: f64 = 25.0;
/// In wavelengths: how nearly two elements must mirror each other to be summed as one.
const MIRROR_TOLERANCE: f64 = 1e-6;

/// How well an integral converged.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Convergence {
    /// Points on the reflector.
    pub samples: usize,
    /// The largest change on a finer grid, as a share of the strongest field tested.
    pub error: f64,
    /// False if the limit on work came before the tolerance.
    pub converged: bool,
}

impl Convergence {
    pub(super) const EXACT: Self = Self { samples: 0, error: 0.0, converged: true };

    /// Of two integrals that are added.
    pub(super) fn and(self, other: Self) -> Self {
        Self {
            samples: self.samples + other.samples,
            error: self.error.max(other.error),
            converged: self.converged && other.converged,
        }
    }
}

pub(super) fn require_within_limit(needed: f64) -> Result<(), Error> {
    if needed <= WORK_LIMIT {
        Ok(())
    } else {
        Err(Error::TooMuchWork { needed, limit: WORK_LIMIT })
    }
}

impl Sheet {
    pub(super) fn reference(&self, direction: Vec3) -> PhaseReference {
        PhaseReference { wavelength: self.wavelength, centre: self.centre, direction }
    }

    /// `finish` of each share of the grid's currents, which will serve only the directions
    /// `toward`, if any are given.
    fn in_shares<T: Send>(
        &self,
        grid: Grid,
        reference: PhaseReference,
        toward: &[Vec3],
        progress: &dyn Progress,
        finish: &(dyn Fn(Currents) -> T + Sync),
    ) -> Result<Vec<T>, Error> {
        let rings = grid.rings();
        let jobs = (work(grid, toward.len() as f64) / PAIRS_PER_JOB as f64) as usize;
        let jobs = jobs.clamp(1, MOST_JOBS.min(rings.len()));
        let mirror_axis = axis_across(toward, reference.direction).filter(|_| toward.len() > 1);
        Ok(parallel::map(jobs, progress, |job| {
            let mut elements = self.elements(&grid.share(&rings, job, jobs));
            if let Some(axis) = mirror_axis {
                elements = folded(elements, axis, MIRROR_TOLERANCE * self.wavelength);
            }
            finish(Currents::new(&elements, reference))
        })?)
    }

    /// All the currents, in a few parts.
    pub(super) fn currents(
        &self,
        grid: Grid,
        reference: PhaseReference,
        progress: &dyn Progress,
    ) -> Result<Vec<Currents>, Error> {
        self.in_shares(grid, reference, &[], progress, &|currents| currents)
    }

    /// The sums toward each direction. Currents are made a share at a time and dropped, so memory
    /// stays small.
    pub(super) fn sums(
        &self,
        grid: Grid,
        reference: PhaseReference,
        toward: &[Vec3],
        progress: &dyn Progress,
    ) -> Result<Vec<CVec3>, Error> {
        let sums =
            |currents: Currents| toward.iter().map(|&unit| currents.sum(unit)).collect::<Vec<_>>();
        let parts = self.in_shares(grid, reference, toward, progress, &sums)?;
        let total = |i: usize| parts.iter().fold(CVec3::default(), |sum, part| sum + part[i]);
        Ok((0..toward.len()).map(total).collect())
    }

    /// Refines the grid until the field toward `tests` stops changing. `directions` is how many it
    /// will then serve.
    pub(super) fn converge(
        &self,
        tests: &[Vec3],
        reference: PhaseReference,
        directions: f64,
        progress: &dyn Progress,
    ) -> Result<(Grid, Convergence), Error> {
        let mut grid = self.grid_toward(tests);
        require_within_limit(whole_work(grid, directions))?;
        let size = |sum: CVec3| sum.norm_sqr().sqrt() / (2.0 * reference.wavelength);
        let tolerance = RELATIVE_TOLERANCE.max(self.light.roughness());
        let mut done = 0.35;
        let mut coarse = self.sums(grid, reference, tests, &stage(progress, 0.0, done))?;
        loop {
            let finer = Grid { refinement: grid.refinement * REFINEMENT_STEP, ..grid };
            let fine = self.sums(finer, reference, tests, &stage(progress, done, 1.0))?;
            let strongest = fine.iter().map(|&sum| size(sum)).fold(0.0, f64::max);
            let change = coarse.iter().zip(&fine).map(|(&a, &b)| size(a - b)).fold(0.0, f64::max);
            let converged = change <= (tolerance * strongest).max(ABSOLUTE_TOLERANCE);
            let is_last =
                grid.refinement > MOST_REFINEMENT || whole_work(finer, directions) > WORK_LIMIT;
            if converged || is_last {
                let error = if strongest > 0.0 { change / strongest } else { 0.0 };
                return Ok((grid, Convergence { samples: grid.size() as usize, error, converged }));
            }
            grid = finer;
            coarse = fine;
            done = 1.0;
        }
    }
}

/// The y or x axis, if it is at right angles to all these directions.
fn axis_across(toward: &[Vec3], reference: Vec3) -> Option<Vec3> {
    let mut axes = [Vec3::new(0.0, 1.0, 0.0), Vec3::new(1.0, 0.0, 0.0)].into_iter();
    axes.find(|&axis| toward.iter().chain([&reference]).all(|unit| unit.dot(axis).abs() < 1e-15))
}

/// Toward directions across `axis`, elements that differ only along it have one phase, and become
/// one. A ring's mirror images come in the order of brackets, so a stack pairs them, and a
/// principal cut costs half.
fn folded(elements: Vec<Element>, axis: Vec3, tolerance: f64) -> Vec<Element> {
    let mut single = Vec::new();
    let mut paired = Vec::with_capacity(elements.len());
    for element in elements {
        let is_image = |other: &mut Element| {
            let gap = (other.position - element.position).cross(axis);
            gap.dot(gap) < tolerance * tolerance
        };
        match single.pop_if(is_image) {
            Some(image) => {
                paired.push(Element { moment: image.moment + element.moment, ..element })
            }
            None => single.push(element),
        }
    }
    paired.extend(single);
    paired
}

/// The cost of one pass over a grid, in kernel pairs.
fn work(grid: Grid, directions: f64) -> f64 {
    grid.size() * (PAIRS_PER_NODE + grid.ripple.cost + directions)
}

/// The same with the two passes that test convergence.
pub(super) fn whole_work(grid: Grid, directions: f64) -> f64 {
    work(grid, directions)
        + (1.0 + REFINEMENT_STEP.powi(2)) * work(grid, directions.min(TEST_DIRECTIONS))
}
