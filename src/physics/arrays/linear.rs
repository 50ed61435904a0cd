//! A linear array, solved. It lies along x, so u is cos θ.

use super::grating::grating_lobes;
use super::lattice::Layout;
use super::row::{FedRow, nearest_theta};
use super::row_pattern::{RowPattern, gains};
use super::{Array, Element};
use crate::math::fft::ChirpZ;
use crate::math::progress::Progress;
use crate::physics::far_field::Direction;
use crate::physics::patterns::reader::TWIN;
use crate::physics::turned::{Attitude, Turned};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::PI;
use std::sync::Arc;

/// Below this gain, an element leaves too little of the pattern to tell the array factor from.
const ELEMENT_NULL: f64 = 1e-12;

/// The element's pattern times the array factor, read in the plane through the axis and the peak.
/// It is exact for the currents given. Angles are in radians and lengths in wavelengths.
pub(crate) struct LinearArray {
    pub fed: FedRow,
    /// With the currents that flow, which coupling makes differ from those that are fed.
    layout: Layout,
    pub element: Element,
    /// It gives the directivity.
    array: Array,
    pub pattern: RowPattern,
    /// The θ of each.
    pub grating_lobes: Vec<f64>,
}

impl LinearArray {
    /// `layout` is that of `fed`, with the currents that flow.
    pub(crate) fn solve(
        fed: FedRow,
        layout: Layout,
        element: Element,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let array = Array::unscaled(&layout, &element).normalised(progress)?;
        let pattern = RowPattern::read(&array, &layout, &element, &fed, progress)?;
        let aim = [pattern.factor_peak, 0.0];
        let peak = [pattern.lobes.peak.place.cos(), 0.0];
        let repeats = grating_lobes(&layout, &element, aim, peak, 1.0 / fed.row.length())?;
        let grating_lobes = repeats.iter().map(|&[u, _]| nearest_theta(u)).collect();
        Ok(Self { fed, layout, element, array, pattern, grating_lobes })
    }

    /// The diameter of a sphere that holds it.
    pub(crate) fn size(&self) -> f64 {
        self.array.size()
    }

    /// As a power ratio.
    pub(crate) fn directivity(&self) -> f64 {
        self.pattern.lobes.peak.power
    }

    pub(crate) fn beam_theta(&self) -> f64 {
        self.pattern.lobes.peak.place
    }

    /// On the axes of [`Self::far_field`].
    pub(crate) fn beam_phi(&self) -> f64 {
        -self.pattern.roll
    }

    pub(crate) fn beam(&self) -> Direction {
        Direction::new(self.beam_theta(), self.beam_phi())
    }

    /// NaN if the pattern never falls to half power.
    pub(crate) fn half_power_beamwidth(&self) -> f64 {
        width(self.pattern.lobes.half_power)
    }

    /// NaN if the pattern has no null.
    pub(crate) fn first_null_beamwidth(&self) -> f64 {
        width(self.pattern.lobes.first_nulls)
    }

    /// The half-power width by the rule for a uniform row, unless the beam reaches the axis.
    pub(crate) fn estimated_beamwidth(&self) -> Option<f64> {
        let is_off_axis = self.pattern.lobes.half_power.iter().all(Option::is_some);
        is_off_axis.then(|| self.fed.row.uniform_beamwidth(self.beam_theta()))
    }

    /// The widest that keeps the peak of every grating lobe out of the visible region.
    pub(crate) fn grating_free_spacing(&self) -> f64 {
        1.0 / (1.0 + self.beam_theta().cos().abs())
    }

    /// Whether a lobe is stronger than the one that was steered.
    pub(crate) fn peak_is_stray(&self) -> bool {
        let is_steered = self.fed.sector.is_none() && !self.fed.is_hand_phased;
        is_steered && self.directivity() * TWIN > self.pattern.steered.power
    }

    /// In the plane of the peak, where θ may be negative.
    pub(crate) fn directivities(
        &self,
        thetas: &[f64],
        progress: &dyn Progress,
    ) -> Result<Vec<f64>, Error> {
        gains(&self.array, thetas, self.pattern.roll, progress)
    }

    pub(crate) fn pattern_factors(&self, progress: &dyn Progress) -> Result<PatternFactors, Error> {
        let element = gains(&self.element, &self.pattern.thetas, self.pattern.roll, progress)?;
        let pairs = self.pattern.powers.iter().zip(&element);
        let array_factor = pairs
            .map(
                |(total, &element)| if element > ELEMENT_NULL { total / element } else { f64::NAN },
            )
            .collect();
        Ok(PatternFactors { element, array_factor })
    }

    /// |AF|² at `count` even steps of ψ = kd cos θ + β, from −`reach` to `reach` in turns.
    pub(crate) fn factor_over_phase(&self, reach: f64, count: usize) -> Vec<f64> {
        let currents: Vec<_> = self.layout.sites.iter().map(|site| site.weight).collect();
        let first = -reach - self.fed.phase_step;
        let step = 2.0 * reach / (count - 1) as f64;
        let sums = ChirpZ::new(currents.len(), count, first, step).apply(&currents);
        sums.iter().map(Complex64::norm_sqr).collect()
    }

    /// With its axis along z, and broadside along x.
    pub(crate) fn far_field(&self, efficiency: f64) -> Turned {
        let attitude = Attitude([
            Vec3::new(0.0, 0.0, 1.0),
            Vec3::new(0.0, -1.0, 0.0),
            Vec3::new(1.0, 0.0, 0.0),
        ]);
        Turned {
            antenna: Arc::new(self.array.clone().with_efficiency(efficiency)),
            attitude,
        }
    }
}

/// The two powers whose product is the pattern, at each of its θ.
pub(crate) struct PatternFactors {
    pub element: Vec<f64>,
    /// NaN in the element's nulls.
    pub array_factor: Vec<f64>,
}

/// A beam that reaches the axis goes on beyond it, as its mirror image.
fn width(edges: [Option<f64>; 2]) -> f64 {
    match edges {
        [Some(from), Some(to)] => to - from,
        [None, Some(to)] => 2.0 * to,
        [Some(from), None] => 2.0 * (PI - from),
        [None, None] => f64::NAN,
    }
}
