//! A cut through the whole pattern: summed at a few band-limited samples, and interpolated.

use super::integral::{Convergence, require_within_limit, whole_work};
use super::optics::Optics;
use super::sheet::{Part, Sheet};
use crate::math::interpolate::BandLimited;
use crate::math::progress::{Progress, stage};
use crate::math::{linspace, parallel};
use crate::physics::far_field::{Cut, Direction, Field};
use crate::physics::radiation::PhaseReference;
use crate::physics::{CVec3, Error, Vec3};
use std::f64::consts::{PI, TAU};

/// Enough to draw each lobe.
const SAMPLES_PER_LOBE: f64 = 6.0;
/// On each side of the axis, so that a small antenna's cut is smooth.
const LEAST_SAMPLES: usize = 360;
const SAMPLES_PER_JOB: usize = 256;
const TEST_DIRECTIONS: usize = 17;

/// Where a sheet's share of a cut is summed.
struct Plan {
    samples: BandLimited,
    /// The directions on which its grid is tested.
    tests: Vec<Vec3>,
}

impl Plan {
    fn new(sheet: &Sheet, phi: f64, span: f64) -> Self {
        let electrical_radius = TAU * sheet.reach() / sheet.wavelength;
        let bandwidth = electrical_radius + 3.0 * electrical_radius.cbrt() + 2.0;
        let samples = BandLimited::new(-span, span, bandwidth);
        let reach = samples.position(0).abs().min(PI);
        let angles = linspace(-reach, reach, TEST_DIRECTIONS).into_iter();
        Self {
            samples,
            tests: angles.map(|theta| Direction::new(theta, phi).unit()).collect(),
        }
    }
}

/// One sheet's share of a cut.
struct Share {
    part: Part,
    samples: BandLimited,
    reference: PhaseReference,
    sums: Vec<CVec3>,
    convergence: Convergence,
}

impl Share {
    fn new(sheet: &Sheet, phi: f64, span: f64, progress: &dyn Progress) -> Result<Self, Error> {
        let Plan { samples, tests } = Plan::new(sheet, phi, span);
        let count = samples.count();
        let reference = sheet.reference(Vec3::new(0.0, 0.0, 1.0));
        let (grid, convergence) =
            sheet.converge(&tests, reference, count as f64, &stage(progress, 0.0, 0.1))?;
        let toward: Vec<Vec3> =
            (0..count).map(|i| Direction::new(samples.position(i), phi).unit()).collect();
        let sums = sheet.sums(grid, reference, &toward, &stage(progress, 0.1, 1.0))?;
        Ok(Self { part: sheet.part, samples, reference, sums, convergence })
    }

    /// `toward` is the unit vector at `theta` in the cut's plane.
    fn field(&self, theta: f64, toward: Vec3) -> CVec3 {
        let sum = self.samples.at(&self.sums, theta);
        self.reference.far_field(sum, toward) * self.part.reaching(toward.z)
    }
}

impl Optics {
    /// The source-direction pairs that [`Self::cut`] would take.
    pub(crate) fn cut_work(&self, phi: f64, span: f64) -> f64 {
        let mut work = 0.0;
        for sheet in self.radiating(span.cos()) {
            let plan = Plan::new(&sheet, phi, span);
            work += whole_work(sheet.grid_toward(&plan.tests), plan.samples.count() as f64);
        }
        work
    }

    /// In the plane `phi` from −`span` to `span`, which may be π.
    pub(crate) fn cut(
        &self,
        phi: f64,
        span: f64,
        progress: &dyn Progress,
    ) -> Result<(Cut, Convergence), Error> {
        Error::require(span > 0.0 && span <= PI && phi.is_finite(), "cut")?;
        require_within_limit(self.cut_work(phi, span))?;
        let mut shares = Vec::new();
        let mut convergence = Convergence::EXACT;
        for (sheet, progress) in self.stages(span.cos(), progress) {
            let share = Share::new(&sheet, phi, span, &progress)?;
            convergence = convergence.and(share.convergence);
            shares.push(share);
        }

        let lobes = span * self.size() / self.wavelength();
        let each_side = ((SAMPLES_PER_LOBE * lobes) as usize).max(LEAST_SAMPLES);
        let theta = linspace(-span, span, 2 * each_side + 1);
        let chunks: Vec<_> = theta.chunks(SAMPLES_PER_JOB).collect();
        let fields = parallel::map(chunks.len(), &stage(progress, 1.0, 1.0), |job| {
            chunks[job].iter().map(|&theta| self.cut_field(&shares, theta, phi)).collect::<Vec<_>>()
        })?;
        Ok((Cut { phi, fields: fields.concat(), theta }, convergence))
    }

    fn cut_field(&self, shares: &[Share], theta: f64, phi: f64) -> Field {
        let direction = Direction::new(theta, phi);
        let mut total = self.feed.far_field(direction);
        for share in shares {
            total += share.field(theta, direction.unit());
        }
        direction.transverse(total * self.amplitude)
    }
}
