//! Scans of an antenna made of short slots, whose field is known exactly at every distance.

use super::measurement::AntennaSize;
use super::scan::{Scan, Surface};
use crate::math::phasor::Phasors;
use crate::math::progress::Progress;
use crate::math::series::Run;
use crate::math::{cis_turns, parallel};
use crate::physics::arrays::lattice::Layout;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::radiation::WORK_LIMIT;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Slots at most this many wavelengths apart radiate as a continuous aperture does.
const APERTURE_SPACING: f64 = 0.4;

/// Slots along the antenna's x axis, in its plane z = 0. They radiate behind it too.
pub(crate) struct SlotAntenna {
    pub layout: Layout,
    pub size: AntennaSize,
    /// The field at the rim of a parabola on a pedestal, over that at the centre.
    edge: f64,
    /// Of the beam from the axis, toward +x.
    steering: f64,
}

impl SlotAntenna {
    /// The taper reaches `edge` at the corners.
    pub(crate) fn array(
        columns: usize,
        rows: usize,
        spacing: f64,
        edge: f64,
        steering: f64,
    ) -> Self {
        let size = AntennaSize {
            side: columns.max(rows) as f64 * spacing,
            diagonal: (columns as f64).hypot(rows as f64) * spacing,
        };
        Self {
            layout: Layout::rectangular([columns, rows], [spacing; 2]),
            size,
            edge,
            steering,
        }
    }

    pub(crate) fn aperture(diameter: f64, edge: f64, steering: f64) -> Self {
        let count = (diameter / APERTURE_SPACING).ceil();
        let layout = Layout::circular([count as usize; 2], [diameter / count; 2]);
        Self { layout, size: AntennaSize::round(diameter), edge, steering }
    }

    /// What each slot should have.
    pub(crate) fn amplitudes(&self) -> Vec<f64> {
        let radii = self.layout.sites.iter().map(|site| site.position.length());
        let shares = radii.map(|radius| 2.0 * radius / self.size.diagonal);
        shares.map(|share| 1.0 - (1.0 - self.edge) * share.powi(2)).collect()
    }

    /// Set within a scan's `surface`, with the slot at the index `dead` not fed.
    pub(crate) fn mounted(&self, surface: Surface, dead: Option<usize>) -> Slots {
        let attitude = surface.attitude();
        let axis = attitude.outward(Vec3::new(1.0, 0.0, 0.0));
        let sine = self.steering.sin();
        let mut sources = Vec::new();
        for (index, amplitude) in self.amplitudes().into_iter().enumerate() {
            let position = self.layout.sites[index].position;
            let amplitude = if dead == Some(index) { 0.0 } else { amplitude };
            let current = cis_turns(-position.x * sine) * amplitude;
            sources.push((attitude.outward(position), axis.times(current)));
        }
        Slots { currents: Phasors::new(&sources), surface }
    }
}

/// Magnetic currents, on the axes of a scan.
pub(crate) struct Slots {
    currents: Phasors,
    surface: Surface,
}

impl Slots {
    pub(crate) fn scan(
        &self,
        axes: [Run; 2],
        distance: f64,
        progress: &dyn Progress,
    ) -> Result<Scan, Error> {
        let [across, up] = axes;
        let needed = 2.0 * (across.count * up.count) as f64 * self.currents.len() as f64;
        if needed > WORK_LIMIT {
            return Err(Error::TooMuchWork { needed, limit: WORK_LIMIT });
        }
        let rows = parallel::map(up.count, progress, |row| {
            let sample = |column| self.sample(across.at(column), up.at(row), distance);
            (0..across.count).map(sample).collect::<Vec<_>>()
        })?;
        let component = |index: usize| rows.iter().flatten().map(|sample| sample[index]).collect();
        Ok(Scan { axes, fields: [component(0), component(1)], distance })
    }

    /// Both components, at these coordinates along the scan's axes.
    fn sample(&self, first: f64, second: f64, distance: f64) -> [Complex64; 2] {
        let probe = self.surface.probe(first, second, distance);
        let field = self.currents.curl_at(probe.position) * cis_turns(-probe.position.length());
        probe.axes.map(|axis| field.dot(axis))
    }

    fn toward(&self, direction: Direction) -> Field {
        let toward = direction.unit();
        direction.transverse(self.currents.sum(toward).cross(toward) * Complex64::new(0.0, TAU))
    }
}

impl FarField for Slots {
    fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
        Ok(directions.iter().map(|&direction| self.toward(direction)).collect())
    }
}
