//! The wall of a round horn: the modes that it carries, and the usual sizes of its slots.

use super::{Backing, Line, Mouth};
use crate::math::search::{maximum, root};
use libm::{j0, j1, jn, y0, y1};
use std::f64::consts::{PI, TAU};

/// The first zero of J₁′.
pub(super) const TE11: f64 = 1.841_183_781_340_659;
/// The first zero of J₀.
const HE11: f64 = 2.404_825_557_695_773;
/// The first zero of J₁.
const TM11: f64 = 3.831_705_970_207_512;
/// The ratio of TM11 to TE11 on the axis that makes the beam round (Potter, 1963): that of J₃(χ)/χ
/// for the two zeros. The field at the wall would vanish at 0.785.
pub(crate) const POTTER_RATIO: f64 = 0.5184;

/// Eight slots to a wavelength act as a smooth reactive wall.
pub(crate) const CORRUGATION_PITCH: f64 = 0.125;
/// The teeth between the slots are thin.
pub(crate) const CORRUGATION_WIDTH: f64 = 0.8 * CORRUGATION_PITCH;
/// A half-wave slot is a short circuit, and so matches the smooth guide.
pub(crate) const FIRST_CORRUGATION_DEPTH: f64 = 0.5;
/// The slots pass from that depth to the balanced one over this many.
const CONVERTER_SLOTS: f64 = 5.0;
/// A quarter-wave choke is an open circuit.
pub(crate) const RING_DEPTH: f64 = 0.25;
/// From one choke ring to the next.
pub(crate) const RING_PITCH: f64 = 0.16;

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

/// A round mouth's field at one radius. It is a + b·cos 2ψ along y and b·sin 2ψ across it, where ψ
/// is the angle from y.
#[derive(Clone, Copy)]
pub(crate) struct Harmonics {
    /// a.
    pub zeroth: f64,
    /// b.
    pub second: f64,
}

impl Harmonics {
    /// The mean of |E|² around the ring.
    pub(crate) fn power(self) -> f64 {
        self.zeroth.powi(2) + self.second.powi(2)
    }
}

impl Wall {
    /// At the share `t` of the radius.
    pub(crate) fn harmonics(self, t: f64) -> Harmonics {
        let te11 = Harmonics { zeroth: j0(TE11 * t), second: jn(2, TE11 * t) };
        match self {
            Self::Smooth | Self::ChokeRing => te11,
            Self::Corrugated => Harmonics { zeroth: j0(HE11 * t), second: 0.0 },
            Self::DualMode(ratio) => Harmonics {
                zeroth: te11.zeroth + ratio * j0(TM11 * t),
                second: te11.second - ratio * jn(2, TM11 * t),
            },
        }
    }

    /// The x and y of the field at a point of the unit disc.
    pub(crate) fn field(self, x: f64, y: f64) -> [f64; 2] {
        let square = (x * x + y * y).max(1e-30);
        let Harmonics { zeroth, second } = self.harmonics(square.sqrt());
        [second * 2.0 * x * y / square, zeroth + second * (y * y - x * x) / square]
    }

    /// The mouth of a horn with this wall, and `lag` turns of phase lag at its rim.
    pub(super) fn mouth(self, diameter: f64, lag: f64, backing: Backing) -> Mouth {
        let zeroth = |t: f64| self.harmonics(t).zeroth;
        let second = |t: f64| self.harmonics(t).second;
        let radius = Line { half_width: diameter / 2.0, lag, amplitude: &zeroth };
        let second = (self != Self::Corrugated).then_some(&second as &dyn Fn(f64) -> f64);
        Mouth::disc(&radius, second, 0.0, backing)
    }

    /// The diameter below which its highest mode is cut off.
    pub(crate) fn cutoff_diameter(self) -> f64 {
        let zero = if matches!(self, Self::DualMode(_)) { TM11 } else { TE11 };
        zero / PI
    }

    /// The least diameter that a design takes, which is 5 % clear of cutoff.
    pub(crate) fn smallest_diameter(self) -> f64 {
        1.05 * self.cutoff_diameter()
    }

    /// The gain over (πD/λ)², with this many turns of phase lag at the rim.
    pub(crate) fn efficiency(self, lag: f64) -> f64 {
        self.mouth(1.0 / PI, lag, Backing::HUYGENS).directivity()
    }

    /// The share of the power that is not in TE11. The modes are orthogonal, and TM11 adds nothing
    /// on the axis.
    pub(crate) fn second_mode_power(self) -> f64 {
        1.0 - self.efficiency(0.0) / Self::Smooth.efficiency(0.0)
    }

    /// The lag at which a horn of a given length has most gain. For a smooth one, D = √(3λL) is
    /// the custom.
    pub(super) fn optimum_lag(self) -> f64 {
        match self {
            Self::Smooth => 0.375,
            _ => maximum(&mut |lag| lag * self.efficiency(lag), 0.2, 0.75, 1e-3),
        }
    }
}

/// The depth at which a slot around a guide of this diameter is an open circuit, so that the hybrid
/// mode is balanced: J₁′(ka)·Y₁(kb) = Y₁′(ka)·J₁(kb) (Clarricoats and Olver, 1984).
/// It tends to λ/4 in a wide guide.
pub(crate) fn corrugation_depth(diameter: f64) -> f64 {
    let ka = PI * diameter;
    let j_slope = j0(ka) - j1(ka) / ka;
    let y_slope = y0(ka) - y1(ka) / ka;
    let mut imbalance = |depth| j_slope * y1(ka + TAU * depth) - y_slope * j1(ka + TAU * depth);
    root(&mut imbalance, 0.2, 0.49, 1e-12).unwrap_or(f64::NAN)
}

/// The depth of the slot that has `index` others between it and the throat.
pub(crate) fn slot_depth(index: usize, diameter: f64) -> f64 {
    let balanced = corrugation_depth(diameter).min(FIRST_CORRUGATION_DEPTH);
    let unconverted = (1.0 - index as f64 / CONVERTER_SLOTS).max(0.0);
    balanced + (FIRST_CORRUGATION_DEPTH - balanced) * unconverted
}
