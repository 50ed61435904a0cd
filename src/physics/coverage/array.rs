//! A flat array whose amplifiers all give the same power, so that only their phases shape the beam.

use super::goal::{Goal, SHARPNESS};
use super::phases::{Phases, Source};
use crate::math::cis_turns;
use crate::math::phasor::Phasors;
use crate::math::progress::{Progress, stage};
use crate::math::zernike::Zernike;
use crate::physics::far_field::{Direction, FarField, Field, Polarization};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::PI;

/// Each element is a square horn of this aperture efficiency, which fills its cell.
const ELEMENT_EFFICIENCY: f64 = 0.9;
const STAGE_STEPS: usize = 40;

pub(crate) struct ActiveArray {
    pub elements: usize,
    /// In wavelengths.
    spacing: f64,
    phasors: Phasors,
    polarization: Polarization,
}

fn element(spacing: f64, toward: Vec3) -> f64 {
    let sinc = |x: f64| if x == 0.0 { 1.0 } else { x.sin() / x };
    spacing
        * (4.0 * PI * ELEMENT_EFFICIENCY).sqrt()
        * sinc(PI * spacing * toward.x)
        * sinc(PI * spacing * toward.y)
}

impl ActiveArray {
    /// The cells of a square grid whose middles lie in a circle. Lengths are in wavelengths.
    fn sources(diameter: f64, spacing: f64) -> Vec<Source> {
        let across = (diameter / spacing).round().max(1.0) as usize;
        let place = |i: usize| (2 * i + 1) as f64 / across as f64 - 1.0;
        let places: Vec<[f64; 2]> = (0..across * across)
            .map(|i| [place(i % across), place(i / across)])
            .filter(|[x, y]| x.hypot(*y) <= 1.0)
            .collect();
        let (amplitude, radius) =
            (Complex64::from((places.len() as f64).sqrt().recip()), across as f64 * spacing / 2.0);
        places
            .into_iter()
            .map(|[x, y]| Source {
                position: Vec3::new(x, y, 0.0) * radius,
                place: [x, y],
                amplitude,
                sensitivity: 1.0,
            })
            .collect()
    }

    pub(crate) fn design(
        diameter: f64,
        spacing: f64,
        polarization: Polarization,
        goal: &Goal,
        degree: usize,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        goal.require_room_for(
            (diameter / spacing).powi(2).max(degree.pow(2) as f64)
                * 1f64.max((degree * degree / goal.stations.len()) as f64),
        )?;
        let (sources, basis) = (Self::sources(diameter, spacing), Zernike::new(degree));
        let model =
            Phases::new(goal, &sources, &basis, &vec![0.0; basis.orders().len()], &|toward| {
                element(spacing, toward)
            });
        let mut coefficients =
            model.best_start(goal, &basis, diameter / 2.0, &stage(progress, 0.0, 0.5))?;
        for (done, sharpness) in (4..).map(|eighths| f64::from(eighths) / 8.0).zip(SHARPNESS) {
            goal.descend(
                &model,
                &mut coefficients,
                (sharpness, STAGE_STEPS),
                &stage(progress, done, done + 0.125),
                &mut |_, _| {},
            )?;
        }
        let driven = |source: &Source| {
            let phase = cis_turns(basis.sum(&coefficients, source.place[0], source.place[1]).value);
            (source.position, Vec3::new(1.0, 0.0, 0.0).times(source.amplitude * phase))
        };
        Ok(Self {
            elements: sources.len(),
            spacing,
            phasors: Phasors::new(&sources.iter().map(driven).collect::<Vec<_>>()),
            polarization,
        })
    }
}

impl FarField for ActiveArray {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        progress.report(0.0)?;
        let field = |toward: Vec3| {
            self.polarization.unit() * (self.phasors.sum(toward).x * element(self.spacing, toward))
        };
        Ok(directions.iter().map(|direction| field(direction.unit())).collect())
    }
}
