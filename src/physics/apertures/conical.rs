//! Round horns and open guides: the field of their modes with a quadratic phase.

use super::{Backing, Line, Mouth};
use crate::math::search::{maximum, root};
use libm::{j0, j1, jn, y0, y1};
use std::f64::consts::{PI, TAU};

/// The first zeros of J₁′, J₀ and J₁.
pub(crate) const TE11: f64 = 1.841_183_781_340_659;
const HE11: f64 = 2.404_825_557_695_773;
const TM11: f64 = 3.831_705_970_207_512;
/// The ratio of TM11 to TE11 on the axis that makes the beam round (Potter, 1963): that of J₃(χ)/χ for the two
/// zeros. The field at the wall would vanish at 0.785.
pub(crate) const POTTER_RATIO: f64 = 0.5184;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Wall {
    /// TE11.
    Smooth,
    /// HE11, balanced.
    Corrugated,
    /// TE11 and this much TM11, in phase at the mouth.
    DualMode(f64),
    /// TE11 in a flange of choke rings.
    ChokeRing,
}

impl Wall {
    /// The terms a and b of [`Mouth::disc`] at a share of the radius.
    pub(crate) fn terms(self, t: f64) -> [f64; 2] {
        let te = [j0(TE11 * t), jn(2, TE11 * t)];
        match self {
            Self::Smooth | Self::ChokeRing => te,
            Self::Corrugated => [j0(HE11 * t), 0.0],
            Self::DualMode(ratio) => {
                [te[0] + ratio * j0(TM11 * t), te[1] - ratio * jn(2, TM11 * t)]
            }
        }
    }

    /// The x and y of the field at a point of the unit disc.
    pub(crate) fn field(self, x: f64, y: f64) -> [f64; 2] {
        let square = (x * x + y * y).max(1e-30);
        let [a, b] = self.terms(square.sqrt());
        [b * 2.0 * x * y / square, a + b * (y * y - x * x) / square]
    }

    /// The diameter below which its highest mode is cut off.
    pub(crate) fn cutoff_diameter(self) -> f64 {
        (if matches!(self, Self::DualMode(_)) { TM11 } else { TE11 }) / PI
    }

    /// The gain over (πD/λ)² with this many turns of phase lag at the edge.
    pub(crate) fn efficiency(self, lag: f64) -> f64 {
        let line = Line { half_width: 0.5 / PI, lag, amplitude: &|t| self.terms(t)[0] };
        Mouth::disc(&line, Some(&|t| self.terms(t)[1]), 0.0, Backing::Open(1.0)).directivity()
    }

    /// The lag at which a horn of a given length has most gain. For a smooth one, D = √(3λL) is the custom.
    pub(crate) fn optimum_lag(self) -> f64 {
        if self == Self::Smooth {
            0.375
        } else {
            maximum(&mut |lag| lag * self.efficiency(lag), 0.2, 0.75, 1e-3)
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ConicalHorn {
    pub wall: Wall,
    pub diameter: f64,
    /// From the cone's apex to its rim; infinite for a straight guide.
    pub slant_length: f64,
}

impl ConicalHorn {
    pub(crate) fn with_lag(wall: Wall, diameter: f64, lag: f64) -> Self {
        Self {
            wall,
            diameter,
            slant_length: diameter * diameter / (8.0 * lag),
        }
    }

    /// The shortest horn with this gain.
    pub(crate) fn optimum(wall: Wall, gain: f64) -> Self {
        let lag = wall.optimum_lag();
        Self::with_lag(wall, (gain / wall.efficiency(lag)).sqrt() / PI, lag)
    }

    /// Turns of phase lag at the rim.
    pub(crate) fn lag(&self) -> f64 {
        self.diameter.powi(2) / (8.0 * self.slant_length)
    }

    pub(crate) fn half_angle(&self) -> f64 {
        (self.diameter / (2.0 * self.slant_length)).asin()
    }

    /// β/k of the TE11 mode in a guide as wide as the mouth.
    pub(crate) fn admittance(&self) -> f64 {
        (1.0 - (TE11 / (PI * self.diameter)).powi(2)).sqrt()
    }

    /// The pattern on a sphere of radius `range` about the middle of the mouth, in Fresnel's approximation.
    pub(crate) fn mouth_at(&self, range: f64, backing: Backing) -> Mouth {
        let lag = self.lag() + self.diameter.powi(2) / (8.0 * range);
        let line = Line {
            half_width: self.diameter / 2.0,
            lag,
            amplitude: &|t| self.wall.terms(t)[0],
        };
        let second = |t: f64| self.wall.terms(t)[1];
        Mouth::disc(
            &line,
            if self.wall == Wall::Corrugated { None } else { Some(&second) },
            0.0,
            backing,
        )
    }

    pub(crate) fn backing(&self) -> Backing {
        if self.wall == Wall::ChokeRing { Backing::Soft } else { Backing::Open(1.0) }
    }

    pub(crate) fn far_field(&self) -> Mouth {
        self.mouth_at(f64::INFINITY, self.backing())
    }
}

/// The depth at which a slot around a guide of this diameter is an open circuit, so that the hybrid mode is
/// balanced: J₁′(ka)·Y₁(kb) = Y₁′(ka)·J₁(kb) (Clarricoats and Olver, 1984). It tends to λ/4 in a wide guide.
pub(crate) fn corrugation_depth(diameter: f64) -> f64 {
    let x = PI * diameter;
    let (j_slope, y_slope) = (j0(x) - j1(x) / x, y0(x) - y1(x) / x);
    root(
        &mut |depth| j_slope * y1(x + TAU * depth) - y_slope * j1(x + TAU * depth),
        0.2,
        0.49,
        1e-12,
    )
    .unwrap_or(f64::NAN)
}
