//! The far field of currents on wires, in free space or over ground.

use super::Ground;
use super::ground::image_weights;
use crate::math::progress::Progress;
use crate::math::{bounds, parallel};
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::radiation::{Currents, Element, PAIRS_PER_JOB, PhaseReference};
use crate::physics::{CVec3, Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

#[derive(Clone)]
pub struct Radiator {
    currents: Currents,
    /// The ground's impedance over that of vacuum.
    pub(super) surface: Option<Complex64>,
    /// In wavelengths: the diameters of a sphere that holds it and its image, and of an upright cylinder.
    pub(super) sizes: [f64; 2],
    scale: f64,
}

impl Radiator {
    /// From places and the current moments there, in peak ampere-metres. Gains are over `power` watts.
    pub fn new(
        moments: &[(Vec3, CVec3)],
        frequency: f64,
        ground: Option<Ground>,
        power: f64,
    ) -> Self {
        let range = |part: fn(&Vec3) -> f64| {
            bounds(moments.iter().map(|own| part(&own.0))).unwrap_or_default()
        };
        let (x, y, z) = (range(|at| at.x), range(|at| at.y), range(|at| at.z));
        let (centre, wavelength) =
            (Vec3::new(x.0 + x.1, y.0 + y.1, z.0 + z.1) * 0.5, wavelength(frequency));
        let (across, height) =
            ((x.1 - x.0).hypot(y.1 - y.0), if ground.is_some() { 2.0 * z.1 } else { z.1 - z.0 });
        // The kernel is in single precision, so it gets moments of about one.
        let largest = moments.iter().map(|own| own.1.norm_sqr()).fold(1e-300, f64::max).sqrt();
        let elements: Vec<_> = moments
            .iter()
            .map(|&(position, moment)| Element { position, moment: moment * (1.0 / largest) })
            .collect();
        Self {
            currents: Currents::new(
                &elements,
                PhaseReference { wavelength, centre, direction: Vec3::default() },
            ),
            surface: ground.map(|ground| ground.distant_impedance(frequency)),
            sizes: [across.hypot(height) / wavelength, across / wavelength],
            scale: largest * (TAU * VACUUM_IMPEDANCE / power).sqrt(),
        }
    }

    /// With every gain divided by `ratio`.
    pub fn over(self, ratio: f64) -> Self {
        Self { scale: self.scale / ratio.sqrt(), ..self }
    }

    /// The diameter of a sphere that holds it and its image, in wavelengths.
    pub fn size(&self) -> f64 {
        self.sizes[0]
    }

    pub fn has_ground(&self) -> bool {
        self.surface.is_some()
    }

    /// The source-direction pairs that one direction takes.
    pub(super) fn cost(&self) -> usize {
        self.currents.size() * (1 + usize::from(self.has_ground()))
    }

    pub fn toward(&self, direction: Direction) -> Field {
        let unit = direction.unit();
        let radiated = |unit: Vec3| {
            self.currents.reference().far_field(self.currents.sum(unit), unit) * self.scale
        };
        let Some(surface) = self.surface else { return direction.transverse(radiated(unit)) };
        if unit.z < -1e-12 {
            return Field::default();
        }
        let below = radiated(Vec3::new(unit.x, unit.y, -unit.z));
        let (image, [upright, level]) =
            (CVec3::new(-below.x, -below.y, below.z), image_weights(surface, unit.z.max(0.0)));
        let sideways = Vec3::new(-unit.y, unit.x, 0.0);
        let across = sideways
            .times(image.dot(sideways) * (level - upright) / sideways.dot(sideways).max(1e-200));
        direction.transverse(radiated(unit) + image * upright + across)
    }
}

impl FarField for Radiator {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let jobs: Vec<_> = directions.chunks(PAIRS_PER_JOB / (self.cost() + 40) + 1).collect();
        Ok(parallel::map(jobs.len(), progress, |job| {
            jobs[job].iter().map(|&direction| self.toward(direction)).collect::<Vec<_>>()
        })?
        .concat())
    }
}
