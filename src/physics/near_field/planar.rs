//! The plane-wave spectrum of a planar scan (Booker and Clemmow, 1950).

use super::{Run, Scan, Transformed};
use crate::math::cis_turns;
use crate::math::fft::transform_grid;
use crate::math::progress::Progress;
use crate::math::series::{row_sums, series};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::{CVec3, Error};
use num_complex::Complex64;

pub struct Planar(Scan);

impl Planar {
    pub fn new(scan: Scan) -> Result<Self, Error> {
        scan.check().map(|()| Self(scan))
    }

    /// From the sums of the two components.
    fn field_of(&self, direction: Direction, [x, y]: [Complex64; 2]) -> Field {
        let (toward, [across, up]) = (direction.unit(), self.0.axes);
        let scale =
            Complex64::I * cis_turns(toward.z * self.0.distance) * (across.step * up.step).abs();
        direction.transverse(
            CVec3::new(x * toward.z, y * toward.z, -x * toward.x - y * toward.y) * scale,
        )
    }

    fn spectrum(&self, [u, v]: [Run; 2]) -> Vec<Option<Field>> {
        let [x, y] = [0, 1].map(|own| transform_grid(&self.0.fields[own], self.0.axes, [u, v]));
        let field =
            |i: usize| {
                Some(self.field_of(
                    Direction::from_uv(u.at(i % u.count), v.at(i / u.count))?,
                    [x[i], y[i]],
                ))
            };
        (0..x.len()).map(field).collect()
    }
}

impl FarField for Planar {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let [across, up] = self.0.axes;
        let field = |direction: &Direction| {
            let toward = direction.unit();
            let sum = |own: &Vec<Complex64>| series(&row_sums(own, across, toward.x), up, toward.y);
            let sums = || self.0.fields.each_ref().map(sum);
            if toward.z < 0.0 { Field::default() } else { self.field_of(*direction, sums()) }
        };
        let batches: Vec<_> = directions.chunks(8).collect();
        Ok(crate::math::parallel::map(batches.len(), progress, |index| {
            batches[index].iter().map(field).collect::<Vec<_>>()
        })?
        .concat())
    }
}

impl Transformed for Planar {
    fn power(&self) -> f64 {
        // |F|² has no detail finer than one over the scan's width.
        let runs = self.0.axes.map(|axis| {
            let count = ((2.0 * axis.step.abs() * axis.count as f64) as usize).clamp(128, 1024);
            Run {
                first: -1.0 + 1.0 / count as f64,
                step: 2.0 / count as f64,
                count,
            }
        });
        let term = |(i, field): (usize, Option<Field>)| {
            let square =
                runs[0].at(i % runs[0].count).powi(2) + runs[1].at(i / runs[0].count).powi(2);
            field.map_or(0.0, |field| field.gain() / (1.0 - square).max(runs[0].step / 4.0).sqrt())
        };
        self.spectrum(runs).into_iter().enumerate().map(term).sum::<f64>()
            * runs[0].step
            * runs[1].step
    }

    fn grid(&self, runs: [Run; 2], _: &dyn Progress) -> Result<Vec<Option<Field>>, Error> {
        Ok(self.spectrum(runs))
    }
}

/// |E|² along the plane z = 0 at `places`, from the far field on a grid of `directions`. Only waves within `reach` of
/// the axis in u and v are used, so nothing finer than half a wavelength is seen.
pub fn back_project(
    fields: &[Option<Field>],
    directions: [Run; 2],
    reach: f64,
    places: [Run; 2],
) -> Vec<f64> {
    let [u, v] = directions;
    let spectrum = |own: usize| {
        let wave = |(i, field): (usize, &Option<Field>)| {
            let (u, v) = (u.at(i % u.count), v.at(i / u.count));
            let (direction, field) =
                Direction::from_uv(u, v).zip(*field).filter(|_| u.hypot(v) <= reach)?;
            let (x, y) = direction.ludwig_axes();
            Some((field.x * [x.x, x.y][own] + field.y * [y.x, y.y][own]) / direction.unit().z)
        };
        let backward = places.map(|run| Run { first: -run.first, step: -run.step, ..run });
        transform_grid(
            &fields.iter().enumerate().map(|own| wave(own).unwrap_or_default()).collect::<Vec<_>>(),
            directions,
            backward,
        )
    };
    spectrum(0)
        .iter()
        .zip(spectrum(1))
        .map(|(x, y)| (x.norm_sqr() + y.norm_sqr()) * (u.step * v.step).powi(2))
        .collect()
}
