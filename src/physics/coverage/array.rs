//! A flat array whose amplifiers all give the same power, so that only their phases shape the beam.

use super::goal::{Goal, SHARPNESS, Stage};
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
/// The share of the work that finding the start takes.
const STARTED: f64 = 0.5;

pub(super) struct ActiveArray {
    pub elements: usize,
    /// In wavelengths.
    spacing: f64,
    phasors: Phasors,
    polarization: Polarization,
}

/// Its square is the gain.
fn element_field(spacing: f64, toward: Vec3) -> f64 {
    let sinc = |x: f64| if x == 0.0 { 1.0 } else { x.sin() / x };
    let on_axis = spacing * (4.0 * PI * ELEMENT_EFFICIENCY).sqrt();
    on_axis * sinc(PI * spacing * toward.x) * sinc(PI * spacing * toward.y)
}

/// The cells of a square grid whose middles lie in a circle. Lengths are in wavelengths.
fn cells(diameter: f64, spacing: f64) -> Vec<Source> {
    let across = (diameter / spacing).round().max(1.0) as usize;
    let middle = |i: usize| (2 * i + 1) as f64 / across as f64 - 1.0;
    let square = (0..across * across).map(|i| [middle(i % across), middle(i / across)]);
    let places: Vec<[f64; 2]> = square.filter(|[x, y]| x.hypot(*y) <= 1.0).collect();
    let amplitude = Complex64::from((places.len() as f64).sqrt().recip());
    let radius = across as f64 * spacing / 2.0;
    let sources = places.into_iter().map(|[x, y]| Source {
        position: Vec3::new(x, y, 0.0) * radius,
        place: [x, y],
        amplitude,
        sensitivity: 1.0,
    });
    sources.collect()
}

impl ActiveArray {
    /// Lengths are in wavelengths. The phases follow a Zernike series of this `degree`.
    pub(super) fn design(
        diameter: f64,
        spacing: f64,
        polarization: Polarization,
        goal: &Goal,
        degree: usize,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        // The matrix of the series may be larger than that of the stations.
        let terms = degree * degree;
        let rows_per_station = (terms / goal.station_count()).max(1) as f64;
        goal.require_room_for((diameter / spacing).powi(2).max(terms as f64) * rows_per_station)?;

        let sources = cells(diameter, spacing);
        let basis = Zernike::new(degree);
        let flat = vec![0.0; basis.orders().len()];
        let model =
            Phases::new(goal, &sources, &basis, &flat, &|toward| element_field(spacing, toward));
        let mut coefficients =
            model.best_start(goal, &basis, diameter / 2.0, &stage(progress, 0.0, STARTED))?;
        let share = (1.0 - STARTED) / SHARPNESS.len() as f64;
        for (index, sharpness) in SHARPNESS.into_iter().enumerate() {
            let done = STARTED + share * index as f64;
            let progress = stage(progress, done, done + share);
            let next = Stage { sharpness, most_steps: STAGE_STEPS };
            goal.descend(&model, &mut coefficients, next, &progress, &mut |_, _| {})?;
        }

        let mut driven = Vec::new();
        for &Source { position, place: [x, y], amplitude, .. } in &sources {
            let phase = cis_turns(basis.sum(&coefficients, x, y).value);
            driven.push((position, Vec3::new(1.0, 0.0, 0.0).times(amplitude * phase)));
        }
        Ok(Self {
            elements: sources.len(),
            spacing,
            phasors: Phasors::new(&driven),
            polarization,
        })
    }

    fn field_along(&self, toward: Vec3) -> Field {
        self.polarization.unit()
            * (self.phasors.sum(toward).x * element_field(self.spacing, toward))
    }
}

impl FarField for ActiveArray {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        progress.report(0.0)?;
        Ok(directions.iter().map(|direction| self.field_along(direction.unit())).collect())
    }
}
