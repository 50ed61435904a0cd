//! A pattern that is given as a formula of θ and φ, in radians.

use super::survey::Extent;
use super::{Pointwise, Sphere, from_power};
use crate::math::formula::Formula;
use crate::math::linspace;
use crate::physics::far_field::{Direction, Field};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// The most steps of the formula in one pass over the sphere.
const MOST_STEPS: usize = 30_000_000;
/// A step to the side of a point where the formula is 0/0.
const NUDGE: f64 = 1e-6;
/// A power may fall below zero by this share of the peak, as rounding leaves it at a null.
const NEGATIVE_SLACK: f64 = 1e-5;
/// A greater power counts as infinite.
const MOST_POWER: f64 = 1e100;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FormulaGives {
    Power,
    Field,
}

/// It is zero beyond `theta_max` and `phi_max`.
pub(crate) struct FormulaPattern {
    pub formula: Formula,
    pub gives: FormulaGives,
    pub theta_max: f64,
    pub phi_max: f64,
}

/// Where a formula's power is negative, infinite or undefined.
pub(crate) struct BadValue {
    pub theta: f64,
    pub phi: f64,
    pub power: f64,
}

impl FormulaPattern {
    pub(crate) fn into_sphere(self) -> Result<Sphere, BadValue> {
        if let Some(bad) = self.first_bad_value() {
            return Err(bad);
        }
        let mut extent = Extent {
            theta: [0.0, self.theta_max],
            phi: self.phi_max,
            theta_nodes: 72,
            phi_nodes: 72,
            most_nodes: (MOST_STEPS / self.formula.cost()).min(400_000),
        };
        if self.is_symmetric_about_z() {
            extent = Extent {
                theta_nodes: 720,
                phi_nodes: 1,
                most_nodes: 200_000,
                ..extent
            };
        }
        Ok(Sphere::new(Arc::new(self), extent, None))
    }

    fn is_symmetric_about_z(&self) -> bool {
        !self.formula.uses_phi() && self.phi_max >= TAU
    }

    fn power(&self, theta: f64, phi: f64) -> f64 {
        // The poles are often 0/0, and rounding makes nonsense of that at π.
        let theta = theta.clamp(NUDGE, PI - NUDGE).min(self.theta_max);
        let mut value = self.formula.at(theta, phi);
        if !value.is_finite() {
            let inward = if theta < self.theta_max / 2.0 { NUDGE } else { -NUDGE };
            value = self.formula.at(theta + inward, phi + NUDGE);
        }
        match self.gives {
            FormulaGives::Power => value,
            FormulaGives::Field => value * value,
        }
    }

    fn first_bad_value(&self) -> Option<BadValue> {
        let is_symmetric = self.is_symmetric_about_z();
        let thetas = linspace(0.0, self.theta_max, if is_symmetric { 1441 } else { 73 });
        let phis = linspace(0.0, self.phi_max, if is_symmetric { 1 } else { 49 });
        let mut powers = Vec::new();
        for &theta in &thetas {
            powers.extend(phis.iter().map(|&phi| self.power(theta, phi)));
        }
        let finite = powers.iter().filter(|power| power.is_finite());
        let peak = finite.map(|power| power.abs()).fold(0.0, f64::max);
        let allowed = -NEGATIVE_SLACK * peak..MOST_POWER;
        let index = powers.iter().position(|power| !allowed.contains(power))?;
        Some(BadValue {
            theta: thetas[index / phis.len()],
            phi: phis[index % phis.len()],
            power: powers[index],
        })
    }
}

impl Pointwise for FormulaPattern {
    fn toward(&self, direction: Direction) -> Field {
        let [theta, phi] = direction.angles();
        let phi = if phi < -1e-12 { phi + TAU } else { phi.max(0.0) };
        let is_within = theta <= self.theta_max + 1e-12 && phi <= self.phi_max + 1e-12;
        from_power(if is_within { self.power(theta, phi) } else { 0.0 })
    }
}
