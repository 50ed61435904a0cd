//! A pattern known along meridians, and interpolated between them. Angles are in degrees.

use super::meridian::{Meridian, not_below_both, share_poles};
use super::rounding::{evenly_spaced, tidy};
use super::samples::in_order;
use super::{Content, Filled, Pointwise, Sample, cubic};
use crate::math::{bounds, sorted_by};
use crate::physics::far_field::{Direction, Field};
use std::f64::consts::TAU;

/// Up to this many evenly spaced meridians are joined by a Fourier series, which is exact for a
/// round horn's two planes; more are joined by cubics.
const MOST_FOURIER_MERIDIANS: usize = 16;
/// Nothing is known within a wider gap between meridians.
const WIDEST_GAP: f64 = 121.0;

#[derive(Clone, Debug)]
pub(super) struct Grid {
    /// In rising order of φ, and at least one.
    pub meridians: Vec<Meridian>,
    pub content: Content,
    pub is_evenly_spaced: bool,
    /// A meridian closer than this to another is the same one.
    pub least_gap: f64,
    /// The φ of a single cut that has been revolved.
    pub plane: Option<f64>,
    /// A single cut that is no phased beam along z is carried around by its power alone.
    pub blends_powers: bool,
    pub filled: Filled,
}

impl Grid {
    /// Samples at one place are averaged. `None` if there are none.
    pub(super) fn new(samples: &[Sample], content: Content) -> Option<Self> {
        let samples = in_order(samples, content);
        let by_phi = samples.chunk_by(|a, b| a.phi == b.phi);
        let mut meridians = by_phi.map(|samples| Meridian::new(samples, content)).collect();
        share_poles(&mut meridians);
        let grid = Self {
            meridians,
            content,
            is_evenly_spaced: false,
            least_gap: 0.0,
            plane: None,
            blends_powers: false,
            filled: Filled::No,
        };
        (!grid.meridians.is_empty()).then(|| grid.with_spacing())
    }

    /// Sorts the meridians and measures their spacing.
    pub(super) fn with_spacing(mut self) -> Self {
        self.meridians = sorted_by(self.meridians, &|meridian| meridian.phi);
        let phis: Vec<f64> = self.meridians.iter().map(|meridian| meridian.phi).collect();
        let even = evenly_spaced(&phis);
        self.is_evenly_spaced = even.is_some();
        for (meridian, phi) in self.meridians.iter_mut().zip(even.unwrap_or(phis)) {
            meridian.phi = phi;
        }
        self.least_gap = 0.02 * self.gaps().fold(WIDEST_GAP, f64::min);
        self
    }

    /// Lets each meridian see past its poles, to the opposite side.
    pub(super) fn joined_at_poles(mut self) -> Self {
        let beyond = |meridian: &Meridian| {
            meridian.beyond_poles(&|theta| self.at(theta, tidy(meridian.phi + 180.0)))
        };
        let found: Vec<_> = self.meridians.iter().map(beyond).collect();
        for (meridian, [north, south]) in self.meridians.iter_mut().zip(found) {
            meridian.beyond_north = north;
            meridian.beyond_south = south;
        }
        self
    }

    /// Whether most samples share their φ with others, as interpolation along meridians needs.
    pub(super) fn is_regular(&self) -> bool {
        let lone = self.meridians.iter().filter(|meridian| meridian.thetas.len() < 2).count();
        2 * lone <= self.meridians.len()
    }

    /// Over the sphere, roughly.
    pub(super) fn mean_gain(&self) -> f64 {
        let width = |index: isize| (self.phi_of(index + 1) - self.phi_of(index - 1)) / 2.0;
        let part = |index| width(index) / 360.0 * self.meridian(index).gain_integral() / 2.0;
        (0..self.meridians.len() as isize).map(part).sum()
    }

    /// From each meridian to the next.
    pub(super) fn gaps(&self) -> impl Iterator<Item = f64> {
        (0..self.meridians.len() as isize).map(|index| self.gap_after(index))
    }

    fn gap_after(&self, index: isize) -> f64 {
        self.phi_of(index + 1) - self.phi_of(index)
    }

    /// An index may run on around the turn, either way.
    fn meridian(&self, index: isize) -> &Meridian {
        &self.meridians[index.rem_euclid(self.meridians.len() as isize) as usize]
    }

    fn phi_of(&self, index: isize) -> f64 {
        self.meridian(index).phi + 360.0 * index.div_euclid(self.meridians.len() as isize) as f64
    }

    /// The least and greatest θ.
    pub(super) fn theta_range(&self) -> [f64; 2] {
        bounds(self.meridians.iter().flat_map(Meridian::ends)).map_or([0.0; 2], Into::into)
    }

    /// The most samples along a meridian.
    pub(super) fn theta_count(&self) -> usize {
        self.meridians.iter().map(|meridian| meridian.thetas.len()).max().unwrap_or(0)
    }

    pub(super) fn covers_every_phi(&self) -> bool {
        self.gaps().all(|gap| gap < WIDEST_GAP)
    }

    /// With φ from 0 to 360.
    fn at(&self, theta: f64, phi: f64) -> Field {
        if let Some(plane) = self.plane.filter(|_| self.blends_powers) {
            return self.blended(theta, phi, plane);
        }
        let next = self.meridians.partition_point(|meridian| meridian.phi <= phi) as isize;
        let before = self.phi_of(next - 1);
        let after = self.phi_of(next);
        let suits_fourier = self.content == Content::Phasors
            && self.is_evenly_spaced
            && self.meridians.len() <= MOST_FOURIER_MERIDIANS;
        if phi - before < 1e-9 {
            self.meridian(next - 1).at(theta)
        } else if after - phi < 1e-9 {
            self.meridian(next).at(theta)
        } else if after - before >= WIDEST_GAP {
            Field::default()
        } else if suits_fourier {
            self.by_fourier_series(theta, phi)
        } else {
            self.by_cubic(theta, phi, next)
        }
    }

    /// Each meridian's weight is the Dirichlet kernel.
    fn by_fourier_series(&self, theta: f64, phi: f64) -> Field {
        let count = self.meridians.len();
        let mut sum = Field::default();
        for meridian in &self.meridians {
            let half = (phi - meridian.phi) / 720.0 * TAU;
            let denominator = if count.is_multiple_of(2) { half.tan() } else { half.sin() };
            let weight = (count as f64 * half).sin() / (count as f64 * denominator);
            sum = sum + meridian.carried(meridian.at(theta) * weight, phi);
        }
        sum
    }

    /// `next` is the first meridian beyond `phi`. Beside a gap, a straight line serves.
    fn by_cubic(&self, theta: f64, phi: f64, next: isize) -> Field {
        let is_clear = (next - 2..=next).all(|index| self.gap_after(index) < WIDEST_GAP);
        let each_side = if is_clear { 2 } else { 1 };
        let first = next - each_side as isize;
        let mut fields = [Field::default(); 4];
        let mut sum = Field::default();
        let place = |i: usize| self.phi_of(first + i as isize);
        for (i, weight) in cubic(2 * each_side, &place, each_side, phi) {
            let meridian = self.meridian(first + i as isize);
            fields[i] = meridian.carried(meridian.at(theta), phi);
            sum = sum + fields[i] * weight;
        }
        match self.content {
            Content::Phasors => sum,
            Content::Magnitudes => not_below_both(sum, fields[each_side - 1], fields[each_side]),
        }
    }
}

impl Pointwise for Grid {
    fn toward(&self, direction: Direction) -> Field {
        let [theta, phi] = direction.angles().map(f64::to_degrees);
        self.at(theta, tidy(phi))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::Vec3;
    use crate::physics::far_field::Polarization;
    use num_complex::Complex64;

    /// A short dipole along x, which has one harmonic in θ and φ components, as a round horn has.
    fn dipole(theta: f64, phi: f64) -> Sample {
        let direction = Direction::new(theta.to_radians(), phi.to_radians());
        let field = direction.transverse(Vec3::new(1.0, 0.0, 0.0).times(Complex64::I));
        Sample { theta, phi, field }
    }

    #[test]
    fn any_layout_of_cuts_gives_the_same_field() {
        let turn: Vec<i32> = (0..=360).step_by(5).collect();
        for (phis, first) in [
            (&[0, 90][..], 0),
            (&[0, 45, 90], -180),
            (&[0, 30, 60, 90, 120, 150], -180),
            (&turn, 0),
        ] {
            let cut =
                |phi: i32| (first..=180).step_by(3).map(move |t| dipole(t.into(), phi.into()));
            let samples: Vec<_> = phis.iter().copied().flat_map(cut).collect();
            let grid = Grid::new(&samples, Content::Phasors).unwrap().completed(Polarization::X);
            for (theta, phi) in [(0.4, 20.0), (37.0, 141.0), (100.0, 359.0), (179.0, 222.0)] {
                let error = grid.at(theta, phi) + dipole(theta, phi).field * -1.0;
                assert!(error.gain() < 1e-10, "{phis:?} at {theta}, {phi}");
            }
        }
    }
}
