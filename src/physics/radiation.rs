//! The radiation integral of electric currents, on the SIMD kernel.

use super::{CVec3, Vec3};
use crate::math::phasor::Phasors;
use crate::math::progress::{Cancelled, Progress};
use crate::math::{cis_turns, parallel};
use num_complex::Complex64;
use std::f64::consts::PI;

/// The most source-direction pairs that one integral may take: some twenty seconds on one thread.
pub(crate) const WORK_LIMIT: f64 = 6e9;
/// Pairs in one parallel job: enough to hide the hand-over, few enough to share out evenly and
/// cancel promptly.
pub(crate) const PAIRS_PER_JOB: usize = 100_000;

/// A current element: η₀·J·dS, in the units where a far field's square is the gain.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Element {
    pub position: Vec3,
    pub moment: CVec3,
}

/// What phases are measured from. The kernel sees only departures from it, so single precision
/// serves for antennas of any size.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PhaseReference {
    pub wavelength: f64,
    /// A point amid the currents.
    pub centre: Vec3,
    /// A unit vector amid the directions of interest, or zero for near fields.
    pub direction: Vec3,
}

impl PhaseReference {
    /// The far field, before its radial part is dropped, that belongs to a [`Currents::sum`]:
    /// −jk/4π · Σ moment · exp(jk r̂·r).
    pub(crate) fn far_field(&self, sum: CVec3, toward: Vec3) -> CVec3 {
        sum * self.factor(toward)
    }

    /// What [`Self::far_field`] multiplies a sum by.
    pub(crate) fn factor(&self, toward: Vec3) -> Complex64 {
        cis_turns(self.centre.dot(toward) / self.wavelength)
            * Complex64::new(0.0, -0.5 / self.wavelength)
    }
}

/// Current elements packed for the kernel.
#[derive(Clone)]
pub(crate) struct Currents {
    reference: PhaseReference,
    phasors: Phasors,
}

impl Currents {
    pub(crate) fn new(elements: &[Element], reference: PhaseReference) -> Self {
        let mut sources = Vec::with_capacity(elements.len());
        for element in elements {
            let position = (element.position - reference.centre) * (1.0 / reference.wavelength);
            sources.push((position, element.moment * cis_turns(position.dot(reference.direction))));
        }
        Self { reference, phasors: Phasors::new(&sources) }
    }

    /// Σ moment · exp(jk r̂·(r − centre)), which varies with direction no faster than the antenna's
    /// size allows.
    pub(crate) fn sum(&self, toward: Vec3) -> CVec3 {
        self.phasors.sum(toward - self.reference.direction)
    }

    /// η₀H at a point, over the spherical wave exp(−jkR)/R from the centre. The reference's
    /// direction must be zero.
    pub(crate) fn magnetic_envelope(&self, point: Vec3) -> CVec3 {
        let PhaseReference { wavelength, centre, .. } = self.reference;
        let offset = (point - centre) * (1.0 / wavelength);
        self.phasors.curl_at(offset) * (offset.length() / (4.0 * PI * wavelength))
    }

    pub(crate) fn reference(&self) -> PhaseReference {
        self.reference
    }

    /// The pairs that one direction or point takes.
    pub(crate) fn size(&self) -> usize {
        self.phasors.len()
    }

    /// `finish(index, far field)` for each unit vector, spread over the threads.
    pub(crate) fn radiate<T: Send>(
        &self,
        toward: &[Vec3],
        progress: &dyn Progress,
        finish: impl Fn(usize, CVec3) -> T + Sync,
    ) -> Result<Vec<T>, Cancelled> {
        let per_job = (PAIRS_PER_JOB / self.phasors.len().max(1)).max(1);
        let jobs = parallel::map(toward.len().div_ceil(per_job), progress, |job| {
            (job * per_job..toward.len().min((job + 1) * per_job))
                .map(|i| finish(i, self.reference.far_field(self.sum(toward[i]), toward[i])))
                .collect::<Vec<_>>()
        })?;
        Ok(jobs.into_iter().flatten().collect())
    }
}
