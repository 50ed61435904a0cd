//! Where an antenna's reactive, Fresnel and far fields lie.

use std::f64::consts::TAU;

/// The customary limits of the regions (Stutzman and Thiele, section 2.4).
#[derive(Clone, Copy)]
pub(crate) struct FieldRegions {
    /// The antenna's largest dimension, D.
    pub size: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Region {
    Reactive,
    Fresnel,
    Far,
}

/// A condition that the far field must meet.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FarFieldRule {
    /// The phase is nearly plane, beyond 2D²/λ.
    Phase,
    /// The amplitude is nearly even, beyond 5D.
    Amplitude,
    /// The stored fields are faint, beyond 1.6λ.
    Reactive,
}

impl FieldRegions {
    /// λ/2π, within which a small antenna's stored fields rule.
    pub(crate) const RADIAN_DISTANCE: f64 = 1.0 / TAU;

    /// 0.62√(D³/λ), but never within [`Self::RADIAN_DISTANCE`].
    pub(crate) fn reactive_limit(self) -> f64 {
        (0.62 * self.size.powf(1.5)).max(Self::RADIAN_DISTANCE)
    }

    /// 2D²/λ.
    pub(crate) fn fraunhofer_distance(self) -> f64 {
        2.0 * self.size * self.size
    }

    /// Where every [`FarFieldRule`] is met.
    pub(crate) fn far_field_distance(self) -> f64 {
        self.distance_for(self.strictest_rule())
    }

    pub(crate) fn strictest_rule(self) -> FarFieldRule {
        let mut strictest = FarFieldRule::Phase;
        for rule in [FarFieldRule::Amplitude, FarFieldRule::Reactive] {
            if self.distance_for(rule) > self.distance_for(strictest) {
                strictest = rule;
            }
        }
        strictest
    }

    fn distance_for(self, rule: FarFieldRule) -> f64 {
        match rule {
            FarFieldRule::Phase => self.fraunhofer_distance(),
            FarFieldRule::Amplitude => 5.0 * self.size,
            FarFieldRule::Reactive => 1.6,
        }
    }

    pub(crate) fn region_at(self, distance: f64) -> Region {
        if distance < self.reactive_limit() {
            Region::Reactive
        } else if distance < self.far_field_distance() {
            Region::Fresnel
        } else {
            Region::Far
        }
    }

    /// The turns by which the antenna's edge lags its middle, seen from `distance` on the axis.
    pub(crate) fn edge_lag(self, distance: f64) -> f64 {
        let edge = self.size / 2.0;
        // This form of √(R² + h²) − R keeps its digits at any distance.
        edge.powi(2) / (distance.hypot(edge) + distance)
    }
}
