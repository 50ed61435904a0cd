//! NEC-2's current expansion (Burke and Poggio, 1981, part I, section III.1).
//!
//! Each segment has a function that peaks on it and dies away smoothly over its neighbours. Every
//! one of them obeys Kirchhoff's law and shares the charge at a junction as Wu and King found, so
//! any sum of them does too. Lengths are in radians.

use super::electrical::ElectricalSegment;
use super::junctions::{End, Junctions, Side};
use super::terms::Terms;

const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;

/// The part of a basis function that lies on one segment.
pub(super) struct Portion {
    pub segment: usize,
    pub weights: Terms<f64>,
}

/// The portion on the segment where it peaks comes first.
pub(super) type BasisFunction = Vec<Portion>;

/// What holds at an end: `current`·I + `slope`·(the slope of I outward) = 0.
struct EndCondition {
    current: f64,
    slope: f64,
}

impl EndCondition {
    const ZERO_CURRENT: Self = Self { current: 1.0, slope: 0.0 };
    const ZERO_CHARGE: Self = Self { current: 0.0, slope: 1.0 };

    /// What each term gives for the left side, at the second end. At the first, the sine's is
    /// the opposite.
    fn on_terms(&self, segment: &ElectricalSegment) -> Terms<f64> {
        Terms {
            constant: self.current,
            sine: self.current * segment.sin + self.slope * segment.cos,
            cosine: self.current * segment.cos_minus_one - self.slope * segment.sin,
        }
    }
}

pub(super) struct Basis<'a> {
    pub segments: &'a [ElectricalSegment],
    pub junctions: &'a Junctions,
}

impl Basis<'_> {
    /// The function that peaks on a segment.
    pub(super) fn function(&self, segment: usize) -> BasisFunction {
        let at_first_end = self.condition(End { segment, side: Side::First });
        self.with_tails(segment, &at_first_end, &Side::BOTH)
    }

    /// The same, but zero at the segment's first end, where its slope jumps.
    pub(super) fn cut_function(&self, segment: usize) -> BasisFunction {
        self.with_tails(segment, &EndCondition::ZERO_CURRENT, &[Side::Second])
    }

    fn condition(&self, end: End) -> EndCondition {
        let segment = &self.segments[end.segment];
        if self.junctions.is_grounded(end) {
            return EndCondition::ZERO_CHARGE;
        }
        let meeting = self.junctions.meeting(end);
        if meeting.is_empty() {
            // What flows onto the wire's flat end: J₁(ka)/J₀(ka).
            let end_cap = segment.radius / 2.0 * (1.0 + segment.radius.powi(2) / 8.0);
            return EndCondition { current: 1.0, slope: end_cap };
        }
        let others = meeting.iter().map(|end| &self.segments[end.segment]);
        EndCondition {
            current: charge_share(segment),
            slope: others.map(|other| charge_share(other) * other.sin / other.cos).sum(),
        }
    }

    fn with_tails(&self, index: usize, first_end: &EndCondition, tails: &[Side]) -> BasisFunction {
        let segment = &self.segments[index];
        let first = first_end.on_terms(segment);
        let second = self.condition(End { segment: index, side: Side::Second }).on_terms(segment);
        // The weights meet both conditions, by Cramer's rule, and give 1 at the centre.
        let determinant = -first.sine * second.cosine - first.cosine * second.sine;
        let weights = Terms {
            constant: 1.0,
            sine: (first.cosine * second.constant - first.constant * second.cosine) / determinant,
            cosine: (first.constant * second.sine + first.sine * second.constant) / determinant,
        };
        let mut function = vec![Portion { segment: index, weights }];
        for &side in tails {
            let slope = weights.sine * segment.cos - side.sign() * weights.cosine * segment.sin;
            let charge = slope / charge_share(segment);
            let meeting = self.junctions.meeting(End { segment: index, side });
            function.extend(meeting.iter().map(|&end| self.tail(end, charge)));
        }
        function
    }

    /// A multiple of 1 − cos(distance from the far end), with the slope at `end` that its share of
    /// the junction's `charge` needs.
    fn tail(&self, end: End, charge: f64) -> Portion {
        let segment = &self.segments[end.segment];
        let sign = end.side.sign();
        let amplitude = sign * charge * charge_share(segment) / (2.0 * segment.sin * segment.cos);
        let weights = Terms {
            constant: -amplitude * segment.cos_minus_one,
            sine: amplitude * sign * segment.sin,
            cosine: -amplitude * segment.cos,
        };
        Portion { segment: end.segment, weights }
    }
}

/// The charge per length that a wire takes at a junction, up to a common factor.
fn charge_share(segment: &ElectricalSegment) -> f64 {
    1.0 / ((2.0 / segment.radius).ln() - EULER_GAMMA)
}
