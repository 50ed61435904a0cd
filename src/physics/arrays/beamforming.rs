//! The weights of a phased array: its taper, its beams, and what its hardware does to them.

use super::lattice::Layout;
use super::quantise::{Attenuator, PhaseShifter};
use super::uv::Uv;
use super::weights::{LEAST_WEIGHT, largest_magnitude, magnitudes};
use super::{Array, Element, Taper};
use crate::math::random::SplitMix;
use crate::math::{cis_turns, decibels};
use crate::physics::Vec3;
use crate::physics::far_field::{Direction, FarField, Field};
use num_complex::Complex64;

/// An aperture without a rim ends half a usual spacing beyond its outer elements. In wavelengths.
const HALF_CELL: f64 = 0.25;

/// The product of the taper along a row and along a column, row by row.
pub(crate) fn separable_amplitudes(taper: Taper, columns: usize, rows: usize) -> Vec<f64> {
    let across = taper.along_line(columns);
    let up = taper.along_line(rows);
    up.iter().flat_map(|row| across.iter().map(move |column| row * column)).collect()
}

/// The taper by the distance from the centre, times each site's amplitude.
/// `None` for the tapers that only a row can have.
pub(crate) fn radial_amplitudes(taper: Taper, layout: &Layout) -> Option<Vec<f64>> {
    let radii: Vec<_> = layout.sites.iter().map(|site| site.position.length()).collect();
    let rim = layout.rim.unwrap_or(radii.iter().copied().fold(0.0, f64::max) + HALF_CELL);
    let shares: Vec<_> = radii.iter().map(|radius| radius / rim).collect();
    let taper = taper.across_disc(&shares)?;
    Some(taper.iter().zip(&layout.sites).map(|(taper, site)| taper * site.weight.norm()).collect())
}

/// What gives each element its steering phase.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Beamformer {
    /// The phase is the same at every frequency, so the beam squints.
    PhaseShift,
    /// The phase grows with the frequency, so the beam stays.
    TimeDelay,
}

/// A beam besides the main one.
pub(crate) struct FurtherBeam {
    /// A unit vector.
    pub toward: Vec3,
    /// Its field over the main beam's.
    pub amplitude: f64,
}

/// A factor on one element's weight.
pub(crate) struct Adjustment {
    /// Among the sites, from 0.
    pub index: usize,
    pub amplitude: f64,
    pub phase: f64,
}

/// Elements that radiate nothing, drawn at random.
/// The same seed fails the same elements, and a greater share only adds to them.
pub(crate) struct Failures {
    pub share: f64,
    pub seed: u64,
}

impl Failures {
    /// Returns how many failed.
    fn apply(&self, weights: &mut [Complex64]) -> usize {
        let count = (self.share * weights.len() as f64).round() as usize;
        let mut random = SplitMix(self.seed);
        let mut working: Vec<usize> = (0..weights.len()).collect();
        for _ in 0..count {
            let failed = working.swap_remove((random.uniform() * working.len() as f64) as usize);
            weights[failed] = Complex64::ZERO;
        }
        count
    }
}

/// Why a network cannot feed an array.
pub(crate) enum NetworkFault {
    NoSuchElement,
    WeightsCancel,
    AllFailed,
}

/// All that lies between the transmitter and the elements. Angles are in radians.
pub(crate) struct BeamformingNetwork {
    /// Of the main beam, at the frequency designed for.
    pub theta: f64,
    pub phi: f64,
    pub further_beams: Vec<FurtherBeam>,
    pub adjustments: Vec<Adjustment>,
    /// Without one, phases are exact.
    pub phase_shifter: Option<PhaseShifter>,
    /// Without one, amplitudes are exact.
    pub attenuator: Option<Attenuator>,
    pub failures: Failures,
    pub beamformer: Beamformer,
    /// The frequency worked at, over that designed for.
    pub frequency_ratio: f64,
}

impl BeamformingNetwork {
    pub(crate) fn direction(&self) -> Direction {
        Direction::new(self.theta, self.phi)
    }

    /// The steering phases, over those at the frequency designed for.
    fn phase_ratio(&self) -> f64 {
        match self.beamformer {
            Beamformer::PhaseShift => 1.0,
            Beamformer::TimeDelay => self.frequency_ratio,
        }
    }

    /// By which sin θ is divided: f/f₀ for phase shifters, and 1 for delays.
    pub(crate) fn squint_ratio(&self) -> f64 {
        self.frequency_ratio / self.phase_ratio()
    }

    fn squinted(&self, cosine: f64) -> f64 {
        cosine * self.phase_ratio() / self.frequency_ratio
    }

    /// At the frequency worked at. NaN if the beam has left the visible region.
    pub(crate) fn squinted_theta(&self) -> f64 {
        self.squinted(self.theta.sin()).asin()
    }

    /// Where a beam that was steered along a unit vector goes at the frequency worked at.
    pub(super) fn aim_of(&self, toward: Vec3) -> Uv {
        [self.squinted(toward.x), self.squinted(toward.y)]
    }

    /// Feeds the sites of `layout` with these `amplitudes`, on top of the phases that they have.
    pub(crate) fn excite(
        &self,
        layout: Layout,
        amplitudes: Vec<f64>,
    ) -> Result<Excitation, NetworkFault> {
        let mut weights = self.steered_weights(&layout, &amplitudes);
        let mut taper = amplitudes;
        for &Adjustment { index, amplitude, phase } in &self.adjustments {
            let weight = weights.get_mut(index).ok_or(NetworkFault::NoSuchElement)?;
            *weight *= Complex64::from_polar(amplitude, phase);
            taper[index] *= amplitude;
        }
        let largest = largest_magnitude(&weights);
        if largest < LEAST_WEIGHT {
            return Err(NetworkFault::WeightsCancel);
        }
        weights.iter_mut().for_each(|weight| *weight /= largest);

        if let Some(shifter) = self.phase_shifter {
            shifter.round(&mut weights);
        }
        let exceeds_attenuator = self.attenuator.is_some_and(|it| it.round(&mut weights));
        let failed = self.failures.apply(&mut weights);
        let amplitudes = magnitudes(&weights);
        if amplitudes.iter().all(|&amplitude| amplitude == 0.0) {
            return Err(NetworkFault::AllFailed);
        }
        let is_hand_phased = layout.sites.iter().any(|site| site.weight.arg() != 0.0)
            || self.adjustments.iter().any(|adjustment| adjustment.phase != 0.0);
        let mut fed = layout.clone().scaled(self.frequency_ratio);
        fed.set_weights(&weights);
        Ok(Excitation {
            layout: fed,
            amplitudes,
            is_hand_phased,
            exceeds_attenuator,
            failed,
            ideal: IdealArray { layout, taper },
        })
    }

    fn steered_weights(&self, layout: &Layout, amplitudes: &[f64]) -> Vec<Complex64> {
        let main = self.direction().unit();
        let mut weights = Vec::with_capacity(amplitudes.len());
        for (site, &amplitude) in layout.sites.iter().zip(amplitudes) {
            let position = site.position * self.phase_ratio();
            let of_beam = |beam: &FurtherBeam| steering(position, beam.toward) * beam.amplitude;
            let further: Complex64 = self.further_beams.iter().map(of_beam).sum();
            let beams = further + steering(position, main);
            weights.push(beams * Complex64::from_polar(amplitude, site.weight.arg()));
        }
        weights
    }
}

/// The weight that cancels an element's lead along a unit vector.
fn steering(position: Vec3, toward: Vec3) -> Complex64 {
    cis_turns(-position.dot(toward))
}

/// What a network makes of an array's elements.
pub(crate) struct Excitation {
    /// At the frequency worked at. The largest weight is 1, unless it has failed.
    pub layout: Layout,
    /// The magnitude of each weight as it is fed.
    pub(super) amplitudes: Vec<f64>,
    /// A table or an adjustment gives phases, so steering alone does not say where the beam goes.
    pub(super) is_hand_phased: bool,
    /// The taper is deeper than the attenuator's range.
    pub exceeds_attenuator: bool,
    /// How many elements have failed.
    pub failed: usize,
    pub(super) ideal: IdealArray,
}

/// The array with one beam and perfect hardware, at the frequency designed for.
pub(super) struct IdealArray {
    layout: Layout,
    /// With its adjustments.
    taper: Vec<f64>,
}

impl IdealArray {
    /// How much weaker a beam steered `toward` somewhere is than at broadside, for the same
    /// currents. In dB.
    pub(super) fn scan_loss(&mut self, element: &Element, toward: Direction) -> f64 {
        let broadside = self.beam_intensity(element, Direction::new(0.0, 0.0));
        decibels(broadside / self.beam_intensity(element, toward))
    }

    fn beam_intensity(&mut self, element: &Element, toward: Direction) -> f64 {
        for (site, amplitude) in self.layout.sites.iter_mut().zip(&self.taper) {
            site.weight = steering(site.position, toward.unit()) * amplitude;
        }
        Array::unscaled(&self.layout, element).field(toward).map_or(f64::NAN, Field::gain)
    }
}
