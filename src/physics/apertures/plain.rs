//! An aperture with a chosen amplitude and a quadratic phase.

use super::{Backing, Distribution, Line, Mouth};
use crate::math::cis_turns;
use num_complex::Complex64;
use std::f64::consts::PI;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Outline {
    Circle {
        diameter: f64,
    },
    /// The distribution and the phase error apply along the sides that are `tapered`.
    Rectangle {
        sides: [f64; 2],
        tapered: [bool; 2],
    },
}

#[derive(Clone, Debug)]
pub(crate) struct PlainAperture {
    pub outline: Outline,
    pub distribution: Distribution,
    /// Turns of phase lag at the edge.
    pub lag: f64,
    /// The middle is dark out to this share of the way to the edge.
    pub blocked: f64,
}

impl PlainAperture {
    /// Along x and y.
    pub(crate) fn sides(&self) -> [f64; 2] {
        match self.outline {
            Outline::Circle { diameter } => [diameter; 2],
            Outline::Rectangle { sides, .. } => sides,
        }
    }

    pub(crate) fn area(&self) -> f64 {
        let [width, height] = self.sides();
        width * height * if matches!(self.outline, Outline::Circle { .. }) { PI / 4.0 } else { 1.0 }
    }

    /// The field at a point within the outline, blockage aside.
    pub(crate) fn field(&self, x: f64, y: f64) -> Complex64 {
        let along = |t: f64| cis_turns(-self.lag * t * t) * self.distribution.at(t);
        match self.outline {
            Outline::Circle { diameter } => along(2.0 * (x * x + y * y).sqrt() / diameter),
            Outline::Rectangle { sides, tapered } => {
                let side = |i: usize, place: f64| {
                    if tapered[i] { along(2.0 * place.abs() / sides[i]) } else { Complex64::ONE }
                };
                side(0, x) * side(1, y)
            }
        }
    }

    pub(crate) fn mouth(&self) -> Mouth {
        self.mouth_with(&|t| self.distribution.at(t))
    }

    fn mouth_with(&self, amplitude: &dyn Fn(f64) -> f64) -> Mouth {
        let line = |width: f64, tapered: bool| match tapered {
            true => Line { half_width: width / 2.0, lag: self.lag, amplitude },
            false => Line { half_width: width / 2.0, lag: 0.0, amplitude: &|_| 1.0 },
        };
        match self.outline {
            Outline::Circle { diameter } => {
                Mouth::disc(&line(diameter, true), None, self.blocked, Backing::Open(1.0))
            }
            Outline::Rectangle { sides, tapered } => Mouth::rectangle(
                &line(sides[0], tapered[0]),
                &line(sides[1], tapered[1]),
                self.blocked,
                Backing::Open(1.0),
            ),
        }
    }

    /// The directivity on the axis over that of the same area lit evenly. It does not depend on the size.
    pub(crate) fn efficiency(&self) -> f64 {
        self.efficiency_with(&|t| self.distribution.at(t))
    }

    /// The taper, blockage and phase efficiencies, whose product is the whole. The first two come from the field's
    /// magnitude and the last from the part left open, so none can pass one.
    pub(crate) fn factors(&self) -> [f64; 3] {
        let in_phase = |blocked| {
            Self { lag: 0.0, blocked, ..self.clone() }
                .efficiency_with(&|t| self.distribution.at(t).abs())
        };
        let (taper, shadowed) = (in_phase(0.0), in_phase(self.blocked));
        [taper, shadowed / taper, self.efficiency() / shadowed]
    }

    fn efficiency_with(&self, amplitude: &dyn Fn(f64) -> f64) -> f64 {
        let outline = match self.outline {
            Outline::Circle { .. } => Outline::Circle { diameter: 0.1 },
            Outline::Rectangle { tapered, .. } => Outline::Rectangle { sides: [0.1; 2], tapered },
        };
        let small = Self { outline, ..self.clone() };
        small.mouth_with(amplitude).directivity() / (4.0 * PI * small.area())
    }
}
