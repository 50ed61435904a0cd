//! Scans of an antenna made of short slots, whose field is known exactly at every distance.

use super::{Run, Scan};
use crate::math::phasor::Phasors;
use crate::math::progress::Progress;
use crate::math::{cis_turns, parallel};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::radiation::WORK_LIMIT;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Surface {
    Plane,
    Cylinder,
    Sphere,
}

impl Surface {
    /// The point at these coordinates of a [`Scan`], and the directions of its two components.
    fn frame(self, [a, b]: [f64; 2], distance: f64) -> [Vec3; 3] {
        let (turn, up) = (cis_turns(a / TAU), Vec3::new(0.0, 0.0, 1.0));
        let (outward, around) =
            (Vec3::new(turn.re, turn.im, 0.0), Vec3::new(-turn.im, turn.re, 0.0));
        match self {
            Self::Plane => {
                [Vec3::new(a, b, distance), Vec3::new(1.0, 0.0, 0.0), Vec3::new(0.0, 1.0, 0.0)]
            }
            Self::Cylinder => [outward * distance + up * b, around, up],
            Self::Sphere => [
                (outward * b.sin() + up * b.cos()) * distance,
                outward * b.cos() - up * b.sin(),
                around,
            ],
        }
    }
}

pub(crate) struct Slots(Phasors);

impl Slots {
    /// Each has a position and an amplitude, and all lie along `axis`.
    pub(crate) fn new(slots: &[(Vec3, Complex64)], axis: Vec3) -> Self {
        Self(Phasors::new(
            &slots
                .iter()
                .map(|&(position, amplitude)| (position, axis.times(amplitude)))
                .collect::<Vec<_>>(),
        ))
    }

    pub(crate) fn scan(
        &self,
        surface: Surface,
        axes: [Run; 2],
        distance: f64,
        progress: &dyn Progress,
    ) -> Result<Scan, Error> {
        let needed = 2.0 * (axes[0].count * axes[1].count) as f64 * self.0.len() as f64;
        if needed > WORK_LIMIT {
            return Err(Error::TooMuchWork { needed, limit: WORK_LIMIT });
        }
        let sample = |column: usize, row: usize| {
            let [point, first, second] =
                surface.frame([axes[0].at(column), axes[1].at(row)], distance);
            let field = self.0.curl_at(point) * cis_turns(-point.length());
            [field.dot(first), field.dot(second)]
        };
        let rows = parallel::map(axes[1].count, progress, |row| {
            (0..axes[0].count).map(|column| sample(column, row)).collect::<Vec<_>>()
        })?;
        Ok(Scan {
            axes,
            fields: [0, 1].map(|own| rows.iter().flatten().map(|sample| sample[own]).collect()),
            distance,
        })
    }
}

impl FarField for Slots {
    fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
        let field = |toward: &Direction| {
            toward.transverse(
                self.0.sum(toward.unit()).cross(toward.unit()) * Complex64::new(0.0, TAU),
            )
        };
        Ok(directions.iter().map(field).collect())
    }
}
