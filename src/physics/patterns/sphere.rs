//! A pattern over the sphere or a part of it, whatever it was made from.

use super::grid::Grid;
use super::meridian::SHORT_OF_POLE;
use super::survey::Extent;
use super::{Content, Filled, Pointwise, Sample, TwoPlanes};
use crate::math::progress::Progress;
use crate::math::{index_of_max, linspace};
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField};
use crate::physics::pattern_feed::nearest_polarization;
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// Gains average to the efficiency, and directivities to 1. Coarse samples can miss that by up to
/// this factor.
const MEAN_GAIN_SLACK: f64 = 1.6;
/// A short dipole's. A directivity that peaks lower, and does not average to 1, has been
/// normalised.
const LOW_DIRECTIVITY: f64 = 1.5;

#[derive(Clone)]
pub(crate) struct Sphere {
    pub(super) field: Arc<dyn Pointwise>,
    pub(super) extent: Extent,
    /// Between samples in θ, in degrees. A formula has none.
    pub step: Option<f64>,
    /// Too much is unknown for an integral over it to mean anything.
    pub has_gaps: bool,
    /// The φ of a file's only cut, in radians.
    pub(super) plane: Option<f64>,
    /// Roughly, where a file has samples at every φ.
    mean_gain: Option<f64>,
}

/// A pattern made from samples, with what had to be assumed.
pub(crate) struct Gridded {
    pub sphere: Sphere,
    pub filled: Filled,
    /// The least and greatest θ in degrees, unless they are the poles.
    pub partial_range: Option<[f64; 2]>,
}

impl Gridded {
    /// `None` if the samples do not lie along meridians.
    pub(crate) fn new(samples: &[Sample], content: Content) -> Option<Self> {
        let gains: Vec<_> = samples.iter().map(|sample| sample.field.gain()).collect();
        let co_polar = nearest_polarization(samples[index_of_max(&gains)?].field);
        let grid = Grid::new(samples, content).filter(Grid::is_regular)?.completed(co_polar);
        let [first, last] = grid.theta_range();
        let step = (last - first) / (grid.theta_count() as f64 - 1.0);
        let first = if first <= SHORT_OF_POLE * step { 0.0 } else { first };
        let last = if last >= 180.0 - SHORT_OF_POLE * step { 180.0 } else { last };
        let extent = Extent {
            theta: [first, last].map(f64::to_radians),
            phi: TAU,
            theta_nodes: (3 * grid.theta_count() / 2).clamp(48, 1500),
            phi_nodes: (3 * grid.meridians.len() / 2).clamp(48, 360),
            most_nodes: 0,
        };
        let filled = grid.filled;
        let has_gaps = !grid.covers_every_phi();
        let sphere = Sphere {
            extent,
            step: Some(step),
            has_gaps,
            plane: grid.plane.map(f64::to_radians),
            mean_gain: (filled == Filled::No && !has_gaps).then(|| grid.mean_gain()),
            field: Arc::new(grid),
        };
        Some(Self {
            sphere,
            filled,
            partial_range: (last - first < 180.0).then_some([first, last]),
        })
    }

    /// Samples an antenna finely enough for its `size` in wavelengths.
    pub(crate) fn of_antenna(
        antenna: &dyn FarField,
        beam: Direction,
        size: f64,
        progress: &dyn Progress,
    ) -> Result<Option<Self>, Error> {
        let thetas = linspace(0.0, 180.0, 2 * (10.0 * size).clamp(45.0, 360.0) as usize + 1);
        // A beam along z varies more slowly with φ.
        let spokes_per_wavelength = if beam.unit().z.abs() > 0.99 { 4.0 } else { 10.0 };
        let spokes = 4 * (size * spokes_per_wavelength).clamp(18.0, 60.0) as usize;
        let mut samples = Vec::new();
        for phi in (0..spokes).map(|spoke| 360.0 * spoke as f64 / spokes as f64) {
            let blank = |&theta| Sample { theta, phi, field: Default::default() };
            samples.extend(thetas.iter().map(blank));
        }
        let toward =
            |sample: &Sample| Direction::new(sample.theta.to_radians(), sample.phi.to_radians());
        let fields = antenna.fields(&samples.iter().map(toward).collect::<Vec<_>>(), progress)?;
        for (sample, field) in samples.iter_mut().zip(fields) {
            sample.field = field;
        }
        Ok(Self::new(&samples, Content::Phasors))
    }
}

impl Sphere {
    pub(super) fn new(field: Arc<dyn Pointwise>, extent: Extent, step: Option<f64>) -> Self {
        Self {
            field,
            extent,
            step,
            has_gaps: false,
            plane: None,
            mean_gain: None,
        }
    }

    pub(crate) fn of_two_planes(planes: TwoPlanes) -> Self {
        let step = 360.0 / planes.vertical.points.len() as f64;
        let extent = Extent {
            theta: [0.0, PI],
            phi: TAU,
            theta_nodes: 270,
            phi_nodes: 120,
            most_nodes: 0,
        };
        Self::new(Arc::new(planes), extent, Some(step))
    }

    /// For a pattern that is mostly assumed, whose mean says nothing of its levels.
    pub(crate) fn without_mean_gain(self) -> Self {
        Self { mean_gain: None, ..self }
    }

    /// At θ and φ in radians.
    pub(crate) fn power(&self, theta: f64, phi: f64) -> f64 {
        self.field.toward(Direction::new(theta, phi)).gain()
    }

    /// How far from z it is known, in radians.
    pub(crate) fn greatest_theta(&self) -> f64 {
        let [_, last] = self.extent.theta;
        last
    }

    /// The mean of its levels, if that is more than gains can have.
    pub(crate) fn excess_gain(&self) -> Option<f64> {
        self.mean_gain.filter(|&mean| mean > MEAN_GAIN_SLACK)
    }

    /// Whether levels that are called directivities, and reach `peak`, are too low to be so.
    pub(crate) fn looks_normalised(&self, peak: f64) -> bool {
        let is_whole = self.extent.theta == [0.0, PI];
        let is_faint = self.mean_gain.is_some_and(|mean| mean * MEAN_GAIN_SLACK < 1.0);
        is_whole && is_faint && peak < LOW_DIRECTIVITY
    }

    /// Whether a beam this many degrees wide has too few samples to be measured well.
    pub(crate) fn is_too_coarse_for(&self, beamwidth: f64) -> bool {
        self.step.is_some_and(|step| beamwidth < 2.5 * step)
    }
}
