//! The far field of currents on wires, in free space or over ground.

use super::ground::{Ground, ImageWeights, image_weights, mirrored};
use crate::math::parallel;
use crate::math::progress::Progress;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::radiation::{Currents, Element, PAIRS_PER_JOB, PhaseReference};
use crate::physics::{CVec3, Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// What a direction costs besides its sum, in source-direction pairs.
const PAIRS_PER_DIRECTION: usize = 40;
/// Rounding may put the horizon this far below the ground.
const HORIZON: f64 = -1e-12;

/// The smallest box along the axes that holds some points.
pub(crate) struct BoundingBox {
    pub low: Vec3,
    pub high: Vec3,
}

impl BoundingBox {
    pub(crate) fn of(points: &[Vec3]) -> Self {
        let (left, right) = range(points, |point| point.x);
        let (near, far) = range(points, |point| point.y);
        let (bottom, top) = range(points, |point| point.z);
        Self {
            low: Vec3::new(left, near, bottom),
            high: Vec3::new(right, far, top),
        }
    }

    pub(crate) fn centre(&self) -> Vec3 {
        (self.low + self.high) * 0.5
    }

    pub(crate) fn diagonal(&self) -> Vec3 {
        self.high - self.low
    }
}

fn range(points: &[Vec3], coordinate: fn(&Vec3) -> f64) -> (f64, f64) {
    crate::math::bounds(points.iter().map(coordinate)).unwrap_or_default()
}

/// The radiation integral of a set of current moments, with their images in any ground.
#[derive(Clone)]
pub struct Radiator {
    currents: Currents,
    /// The ground's impedance over that of vacuum.
    surface: Option<Complex64>,
    /// In wavelengths, of a sphere that holds it and its image.
    sphere_diameter: f64,
    /// In wavelengths, of an upright cylinder that holds it.
    pub(super) cylinder_diameter: f64,
    scale: f64,
}

impl Radiator {
    /// From places and the current moments there, in peak ampere-metres.
    /// Gains are over `power` watts.
    pub fn new(
        moments: &[(Vec3, CVec3)],
        frequency: f64,
        ground: Option<Ground>,
        power: f64,
    ) -> Self {
        let wavelength = wavelength(frequency);
        let extent = BoundingBox::of(&moments.iter().map(|&(place, _)| place).collect::<Vec<_>>());
        let diagonal = extent.diagonal();
        let width = diagonal.x.hypot(diagonal.y);
        let height = if ground.is_some() { 2.0 * extent.high.z } else { diagonal.z };

        // The kernel is in single precision, so it gets moments of about one.
        let squares = moments.iter().map(|(_, moment)| moment.norm_sqr());
        let largest = squares.fold(1e-300, f64::max).sqrt();
        let elements: Vec<_> = moments
            .iter()
            .map(|&(position, moment)| Element { position, moment: moment * (1.0 / largest) })
            .collect();
        let centre = extent.centre();
        let reference = PhaseReference { wavelength, centre, direction: Vec3::default() };
        Self {
            currents: Currents::new(&elements, reference),
            surface: ground.map(|ground| ground.distant_impedance(frequency)),
            sphere_diameter: width.hypot(height) / wavelength,
            cylinder_diameter: width / wavelength,
            scale: largest * (TAU * VACUUM_IMPEDANCE / power).sqrt(),
        }
    }

    /// With every gain divided by `ratio`.
    pub fn over(self, ratio: f64) -> Self {
        Self { scale: self.scale / ratio.sqrt(), ..self }
    }

    /// The diameter of a sphere that holds it and its image, in wavelengths.
    pub fn size(&self) -> f64 {
        self.sphere_diameter
    }

    /// If so, it has no field below the horizon.
    pub fn has_ground(&self) -> bool {
        self.surface.is_some()
    }

    /// The source-direction pairs that one direction takes.
    pub(super) fn cost(&self) -> usize {
        self.currents.size() * (1 + usize::from(self.has_ground()))
    }

    /// The field in one direction, scaled to gain.
    pub fn toward(&self, direction: Direction) -> Field {
        let unit = direction.unit();
        let Some(surface) = self.surface else { return direction.transverse(self.direct(unit)) };
        if unit.z < HORIZON {
            return Field::default();
        }
        let downward = self.direct(mirrored(unit));
        let image = CVec3::new(-downward.x, -downward.y, downward.z);
        let ImageWeights { parallel, perpendicular } = image_weights(surface, unit.z.max(0.0));
        // Normal to the plane of incidence. Straight above, the two weights agree.
        let normal = Vec3::new(-unit.y, unit.x, 0.0);
        let across =
            image.dot(normal) * (perpendicular - parallel) / normal.dot(normal).max(1e-200);
        direction.transverse(self.direct(unit) + image * parallel + normal.times(across))
    }

    /// Without the ground.
    fn direct(&self, unit: Vec3) -> CVec3 {
        self.currents.reference().far_field(self.currents.sum(unit), unit) * self.scale
    }
}

impl FarField for Radiator {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let per_job = PAIRS_PER_JOB / (self.cost() + PAIRS_PER_DIRECTION) + 1;
        let jobs: Vec<_> = directions.chunks(per_job).collect();
        let fields = parallel::map(jobs.len(), progress, |job| {
            jobs[job].iter().map(|&direction| self.toward(direction)).collect::<Vec<_>>()
        })?;
        Ok(fields.concat())
    }
}
