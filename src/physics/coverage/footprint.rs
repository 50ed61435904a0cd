//! A beam's gain over a region.

use super::Region;
use crate::math::bounds;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::far_field::{FarField, Field, Polarization};

/// In lobes: two and a half times closer each way than the stations of a design.
const CHECK_SPACING: f64 = 0.1;
/// A region smaller than a lobe is still checked at so many points across,
const LEAST_POINTS_ACROSS: f64 = 12.0;
/// and a large one at no more than this many from its middle to its edge.
const MOST_POINTS_TO_EDGE: f64 = 150.0;
/// A lower cross-polar ratio is only rounding.
const LEAST_CROSS_POLAR: f64 = 1e-10;

/// A beam that is aimed at a region's middle.
pub(crate) struct Footprint<'a> {
    pub field: &'a dyn FarField,
    pub polarization: Polarization,
    /// λ/D.
    pub lobe: f64,
}

/// Co-polar gains over a region, as power ratios.
#[derive(Clone, Copy)]
pub(crate) struct Gains {
    pub least: f64,
    pub mean: f64,
    pub peak: f64,
    /// The highest of cross-polar over co-polar, if there is any.
    pub cross_polar: Option<f64>,
    /// How many were looked at.
    pub points: usize,
}

impl Gains {
    pub(crate) fn ripple(&self) -> f64 {
        self.peak / self.least
    }

    /// Against a beam that lit the `region` evenly and nothing else.
    pub(crate) fn coverage_efficiency(&self, region: &Region) -> f64 {
        self.least / region.ideal_gain()
    }

    /// The least of these gains over the highest in a `quiet` region.
    pub(crate) fn isolation(&self, quiet: &Self) -> f64 {
        self.least / quiet.peak
    }
}

impl Footprint<'_> {
    pub(crate) fn over(&self, region: &Region, progress: &dyn Progress) -> Result<Gains, Error> {
        let width = region.solid_angle().sqrt().max(region.reach() / 10.0);
        let spacing = f64::min(CHECK_SPACING * self.lobe, width / LEAST_POINTS_ACROSS);
        let stations = region.stations(spacing.max(region.reach() / MOST_POINTS_TO_EDGE));
        let fields: Vec<_> =
            self.field.fields_at_uv(&stations, progress)?.into_iter().flatten().collect();
        let co = |field: &Field| field.partial_gain(self.polarization);
        let cross = |field: &Field| field.partial_gain(self.polarization.orthogonal());
        let (least, peak) = bounds(fields.iter().map(co)).ok_or(Error::NoBeam)?;
        let cross_polar = fields.iter().map(|field| cross(field) / co(field)).fold(0.0, f64::max);
        Ok(Gains {
            least,
            mean: fields.iter().map(co).sum::<f64>() / fields.len() as f64,
            peak,
            cross_polar: (cross_polar > LEAST_CROSS_POLAR).then_some(cross_polar),
            points: fields.len(),
        })
    }
}
