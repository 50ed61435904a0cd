//! A pattern that fills the sphere, and what is read at its peak.

use super::radiator::Radiator;
use super::survey::Coverage;
use crate::math::decibels;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::waves::PolarizationState;
use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::Arc;

/// In dB. A deeper null is lost in the rounding of single precision.
const DEEPEST_NULL: f64 = 90.0;
/// The same for the minor axis of the polarization ellipse, over the major.
const LEAST_MINOR_AXIS: f64 = 1e-4;
/// A thinner ellipse, whose axial ratio is over 40 dB, counts as a line.
const LINEAR_BELOW: f64 = 0.01;
/// The sine of θ. Nearer the z axis, a cut at constant θ would only circle the beam.
const NEAR_AXIS: f64 = 0.3;

/// Which way the field turns.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Handedness {
    Linear,
    Right,
    Left,
}

/// A far field whose peak is known.
#[derive(Clone)]
pub(crate) struct Pattern {
    pub field: Arc<dyn FarField + Send>,
    /// The diameter of a sphere that holds the antenna and its image, in wavelengths.
    pub size: f64,
    pub over_ground: bool,
    /// Of the peak, in radians.
    pub theta: f64,
    pub phi: f64,
}

/// What is read at a pattern's peak.
pub(crate) struct Peak {
    /// As a power ratio.
    pub gain: f64,
    /// In dB. `None` for a beam that points up from the ground, which has no back.
    pub front_to_back: Option<f64>,
    pub handedness: Handedness,
    /// In dB.
    pub axial_ratio: f64,
}

impl Pattern {
    pub(crate) fn new(radiator: Radiator, coverage: &Coverage) -> Self {
        let [theta, phi] = coverage.peak;
        Self {
            size: radiator.size(),
            over_ground: radiator.has_ground(),
            field: Arc::new(radiator),
            theta,
            phi,
        }
    }

    /// With every field times `factor`.
    pub(super) fn scaled(self, factor: f64) -> Self {
        Self {
            field: Arc::new(Scaled { field: self.field, factor }),
            ..self
        }
    }

    pub(crate) fn beam(&self) -> Direction {
        Direction::new(self.theta, self.phi)
    }

    /// Of the peak above the horizon.
    pub(crate) fn elevation(&self) -> f64 {
        FRAC_PI_2 - self.theta
    }

    pub(crate) fn is_along_z(&self) -> bool {
        self.theta.sin() < NEAR_AXIS
    }

    /// Over ground, the back is at the same elevation as the front.
    pub(crate) fn peak(&self) -> Result<Peak, Error> {
        let back_theta = if self.over_ground { self.theta } else { PI - self.theta };
        let front = self.field.field(self.beam())?;
        let back = self.field.field(Direction::new(back_theta, self.phi + PI))?;
        let ratio = decibels(front.gain() / back.gain());
        let front_to_back = if ratio > DEEPEST_NULL { f64::INFINITY } else { ratio };
        let has_back = !(self.over_ground && self.is_along_z());

        let signed_minor = PolarizationState::from_components(front.x, front.y).minor_over_major();
        let minor = signed_minor.abs();
        let handedness = match signed_minor {
            _ if minor < LINEAR_BELOW => Handedness::Linear,
            0.0.. => Handedness::Right,
            _ => Handedness::Left,
        };
        let is_line = minor < LEAST_MINOR_AXIS;
        Ok(Peak {
            gain: front.gain(),
            front_to_back: has_back.then_some(front_to_back),
            handedness,
            axial_ratio: if is_line { f64::INFINITY } else { -2.0 * decibels(minor) },
        })
    }
}

/// The gain in Eθ alone, in a direction at `phi`. Ludwig's axes turned back by φ are θ's and φ's.
pub(crate) fn theta_gain(field: Field, phi: f64) -> f64 {
    let (sin, cos) = phi.sin_cos();
    (field.x * cos + field.y * sin).norm_sqr()
}

/// The same in Eφ.
pub(crate) fn phi_gain(field: Field, phi: f64) -> f64 {
    theta_gain(field, FRAC_PI_2 + phi)
}

struct Scaled {
    field: Arc<dyn FarField + Send>,
    factor: f64,
}

impl FarField for Scaled {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let mut fields = self.field.fields(directions, progress)?;
        for field in &mut fields {
            field.x *= self.factor;
            field.y *= self.factor;
        }
        Ok(fields)
    }
}
