//! An evenly spaced row along x, and how it is fed. θ is measured from its axis.

use super::lattice::Layout;
use super::synthesis::{ShapedBeam, place_nulls};
use super::weights::{LEAST_WEIGHT, from_centre, largest_magnitude, magnitudes, taper_efficiency};
use crate::math::cis_turns;
use crate::physics::Vec3;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The extra phase over a long end-fire row that gives it its greatest directivity, in radians.
const HANSEN_WOODYARD: f64 = 2.92;
/// The half-power width in cos θ of a long uniform row, times its length in wavelengths.
const UNIFORM_BEAMWIDTH: f64 = 0.886;
/// Nulls that leave less than this share of the weights have cancelled them.
const LEAST_AFTER_NULLS: f64 = 1e-6;

/// `roll` turns the plane about the row, from +z toward +y.
pub(crate) fn toward(theta: f64, roll: f64) -> Vec3 {
    Vec3::new(theta.cos(), theta.sin() * roll.sin(), theta.sin() * roll.cos())
}

/// Phase steps between its neighbours are in turns.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub count: usize,
    /// In wavelengths.
    pub spacing: f64,
}

impl Row {
    /// Nd, in wavelengths.
    pub(crate) fn length(self) -> f64 {
        self.count as f64 * self.spacing
    }

    /// For a beam at 90° − θ. The sine of that is exactly zero at broadside, where cos θ would
    /// leave rounding.
    pub(crate) fn phase_step(self, from_broadside: f64) -> f64 {
        -self.spacing * from_broadside.sin()
    }

    /// Hansen and Woodyard's condition for a beam along the axis.
    pub(crate) fn hansen_woodyard_step(self) -> f64 {
        -self.spacing - HANSEN_WOODYARD / (TAU * self.count as f64)
    }

    /// cos θ at which a phase step brings the elements into phase. It may lie beyond ±1.
    pub(crate) fn steering_cosine(self, phase_step: f64) -> f64 {
        -phase_step / self.spacing
    }

    /// The textbook estimate for a long uniform row whose beam is not near its axis.
    pub(super) fn uniform_beamwidth(self, theta: f64) -> f64 {
        UNIFORM_BEAMWIDTH / (self.length() * theta.sin())
    }
}

/// Why a row cannot be fed as asked.
pub(crate) enum RowFault {
    NoWeights,
    NullsCancelWeights,
}

/// A row with the weights that it is fed.
pub(crate) struct FedRow {
    pub row: Row,
    pub weights: Vec<Complex64>,
    /// Of the steering.
    pub phase_step: f64,
    /// The θ that a shaped beam fills.
    pub sector: Option<[f64; 2]>,
    /// The weights had phases before steering, so that alone does not say where the beam goes.
    pub is_hand_phased: bool,
}

impl FedRow {
    /// The steering phase is zero at the centre.
    pub(crate) fn steered(row: Row, unsteered: &[Complex64], phase_step: f64) -> Self {
        let weights = with_phase_step(unsteered, phase_step);
        Self {
            row,
            weights,
            phase_step,
            sector: None,
            is_hand_phased: false,
        }
    }

    pub(crate) fn shaped(row: Row, beam: &ShapedBeam) -> Self {
        Self {
            row,
            weights: beam.weights(row.count, row.spacing),
            phase_step: 0.0,
            sector: Some([beam.from, beam.to]),
            is_hand_phased: false,
        }
    }

    /// Places a null at each θ, and scales the weights to a largest magnitude of 1.
    pub(crate) fn with_nulls(mut self, thetas: &[f64]) -> Result<Self, RowFault> {
        let before = largest_magnitude(&self.weights);
        if before < LEAST_WEIGHT {
            return Err(RowFault::NoWeights);
        }
        let cosines: Vec<_> = thetas.iter().map(|theta| theta.cos()).collect();
        place_nulls(&mut self.weights, self.row.spacing, &cosines);
        let after = largest_magnitude(&self.weights);
        if after < LEAST_AFTER_NULLS * before {
            return Err(RowFault::NullsCancelWeights);
        }
        self.weights.iter_mut().for_each(|weight| *weight /= after);
        Ok(self)
    }

    /// The weights without the steering's phases.
    pub(crate) fn unsteered_weights(&self) -> Vec<Complex64> {
        with_phase_step(&self.weights, -self.phase_step)
    }

    pub(crate) fn taper_efficiency(&self) -> f64 {
        taper_efficiency(&magnitudes(&self.weights))
    }

    /// cos θ of the steering, which may lie beyond ±1.
    pub(super) fn steering_cosine(&self) -> f64 {
        self.row.steering_cosine(self.phase_step)
    }

    /// The real θ nearest to the steering.
    pub(crate) fn steering_angle(&self) -> f64 {
        nearest_theta(self.steering_cosine())
    }

    /// The phase between neighbours, ψ = kd cos θ + β, at θ = 180° and at θ = 0°. In turns.
    pub(crate) fn visible_region(&self) -> [f64; 2] {
        [-self.row.spacing + self.phase_step, self.row.spacing + self.phase_step]
    }

    pub(crate) fn layout(&self) -> Layout {
        let mut layout = Layout::rectangular([self.row.count, 1], [self.row.spacing, 1.0]);
        layout.set_weights(&self.weights);
        layout
    }
}

/// The θ with this cosine, or the end of the axis that it lies beyond.
pub(super) fn nearest_theta(cosine: f64) -> f64 {
    cosine.clamp(-1.0, 1.0).acos()
}

fn with_phase_step(weights: &[Complex64], step: f64) -> Vec<Complex64> {
    let count = weights.len();
    (0..count).map(|i| weights[i] * cis_turns(step * from_centre(i, count))).collect()
}
