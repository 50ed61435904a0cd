//! An aperture with a chosen amplitude and a quadratic phase.

use super::{Backing, Distribution, Line, Mouth};
use crate::math::cis_turns;
use crate::physics::far_field::Direction;
use crate::physics::patterns::Pointwise;
use num_complex::Complex64;
use std::f64::consts::PI;

/// Across a narrower aperture, the edge disturbs too much of the field.
const SMALLEST_TRUSTED: f64 = 2.0;
/// An efficiency does not depend on the size, and a small aperture is the quickest to transform.
const EFFICIENCY_SIZE: f64 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Outline {
    Circle { diameter: f64 },
    Rectangle { sides: [f64; 2], tapered: TaperedSides },
}

/// The sides of a rectangle along which the distribution and the phase error apply.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TaperedSides {
    Both,
    X,
    Y,
}

impl TaperedSides {
    fn has_x(self) -> bool {
        self != Self::Y
    }

    fn has_y(self) -> bool {
        self != Self::X
    }
}

/// A sheet of Huygens sources. It holds unless [`Self::is_too_small`].
#[derive(Clone, Debug)]
pub(crate) struct PlainAperture {
    pub outline: Outline,
    pub distribution: Distribution,
    /// Turns of phase lag at the edge.
    pub lag: f64,
    /// The middle is dark out to this share of the way to the edge.
    pub blocked: f64,
}

/// The aperture efficiency and its three factors. Taper and blockage come from the field's
/// magnitude, and phase from the part left open, so none can pass one.
pub(crate) struct Efficiencies {
    /// The directivity on the axis over that of the same area lit evenly.
    pub aperture: f64,
    pub taper: f64,
    pub blockage: f64,
    pub phase: f64,
}

impl PlainAperture {
    pub(crate) fn sides(&self) -> [f64; 2] {
        match self.outline {
            Outline::Circle { diameter } => [diameter; 2],
            Outline::Rectangle { sides, .. } => sides,
        }
    }

    /// Along x.
    pub(crate) fn width(&self) -> f64 {
        let [width, _] = self.sides();
        width
    }

    pub(crate) fn is_too_small(&self) -> bool {
        self.sides().iter().any(|&side| side < SMALLEST_TRUSTED)
    }

    pub(crate) fn area(&self) -> f64 {
        match self.outline {
            Outline::Circle { diameter } => diameter * diameter * (PI / 4.0),
            Outline::Rectangle { sides: [width, height], .. } => width * height,
        }
    }

    /// 4πA/λ².
    pub(crate) fn ideal_gain(&self) -> f64 {
        4.0 * PI * self.area()
    }

    /// The field at a point within the outline, blockage aside.
    pub(crate) fn field(&self, x: f64, y: f64) -> Complex64 {
        let at = |t: f64| cis_turns(-self.lag * t * t) * self.distribution.at(t);
        match self.outline {
            Outline::Circle { diameter } => at(2.0 * (x * x + y * y).sqrt() / diameter),
            Outline::Rectangle { sides: [width, height], tapered } => {
                let along_x = tapered.has_x().then(|| at(2.0 * x.abs() / width));
                let along_y = tapered.has_y().then(|| at(2.0 * y.abs() / height));
                along_x.unwrap_or(Complex64::ONE) * along_y.unwrap_or(Complex64::ONE)
            }
        }
    }

    /// The field's magnitude anywhere on the x axis.
    pub(crate) fn magnitude_along_x(&self, x: f64) -> f64 {
        let edge = self.width() / 2.0;
        let is_lit = (self.blocked * edge..=edge).contains(&x.abs());
        if is_lit { self.field(x, 0.0).norm() } else { 0.0 }
    }

    /// Scaled by the power that falls on the aperture.
    pub(crate) fn mouth(&self) -> Mouth {
        self.mouth_with(&|t| self.distribution.at(t))
    }

    fn mouth_with(&self, amplitude: &dyn Fn(f64) -> f64) -> Mouth {
        let line = |side: f64| Line { half_width: side / 2.0, lag: self.lag, amplitude };
        match self.outline {
            Outline::Circle { diameter } => {
                Mouth::disc(&line(diameter), None, self.blocked, Backing::HUYGENS)
            }
            Outline::Rectangle { sides: [width, height], tapered } => {
                let x = if tapered.has_x() { line(width) } else { Line::uniform(width / 2.0) };
                let y = if tapered.has_y() { line(height) } else { Line::uniform(height / 2.0) };
                Mouth::rectangle(&x, &y, self.blocked, Backing::HUYGENS)
            }
        }
    }

    /// The directivity on the axis over that of the same area lit evenly.
    pub(crate) fn efficiency(&self) -> f64 {
        self.efficiency_with(&|t| self.distribution.at(t))
    }

    /// On the axis.
    pub(crate) fn directivity(&self) -> f64 {
        self.ideal_gain() * self.efficiency()
    }

    pub(crate) fn efficiencies(&self) -> Efficiencies {
        let magnitude = |t: f64| self.distribution.at(t).abs();
        let in_phase = Self { lag: 0.0, ..self.clone() };
        let shadowed = in_phase.efficiency_with(&magnitude);
        let taper = Self { blocked: 0.0, ..in_phase }.efficiency_with(&magnitude);
        let aperture = self.efficiency();
        Efficiencies {
            aperture,
            taper,
            blockage: shadowed / taper,
            phase: aperture / shadowed,
        }
    }

    fn efficiency_with(&self, amplitude: &dyn Fn(f64) -> f64) -> f64 {
        let outline = match self.outline {
            Outline::Circle { .. } => Outline::Circle { diameter: EFFICIENCY_SIZE },
            Outline::Rectangle { tapered, .. } => {
                Outline::Rectangle { sides: [EFFICIENCY_SIZE; 2], tapered }
            }
        };
        let small = Self { outline, ..self.clone() };
        small.mouth_with(amplitude).directivity() / small.ideal_gain()
    }
}

/// A blocked aperture's far field in the xz plane, as that of the whole less that of the blocked
/// part. Each is the part in phase with the whole on the axis, over the whole's with no lag.
pub(crate) struct BlockedPattern<'a> {
    whole: Mouth,
    open: &'a Mouth,
    to_axis_phase: Complex64,
    reference: f64,
}

impl<'a> BlockedPattern<'a> {
    /// `mouth` is the aperture's.
    pub(crate) fn new(aperture: &PlainAperture, mouth: &'a Mouth) -> Self {
        let unblocked = PlainAperture { blocked: 0.0, ..aperture.clone() };
        let whole = unblocked.mouth();
        Self {
            to_axis_phase: Complex64::cis(-whole.toward(Direction::new(0.0, 0.0)).y.arg()),
            reference: PlainAperture { lag: 0.0, ..unblocked }.mouth().directivity().sqrt(),
            whole,
            open: mouth,
        }
    }

    pub(crate) fn of_whole(&self, theta: f64) -> f64 {
        self.field(&self.whole, theta)
    }

    pub(crate) fn of_open_part(&self, theta: f64) -> f64 {
        self.field(self.open, theta)
    }

    pub(crate) fn of_blocked_part(&self, theta: f64) -> f64 {
        self.of_whole(theta) - self.of_open_part(theta)
    }

    fn field(&self, mouth: &Mouth, theta: f64) -> f64 {
        (mouth.toward(Direction::new(theta, 0.0)).y * self.to_axis_phase).re / self.reference
    }
}
