//! Round horns: the field of their modes with a quadratic phase.

use super::wall::{CORRUGATION_PITCH, TE11};
use super::{Backing, LARGEST_HORN, MOST_LAG, Mouth, WIDEST_FLARE, Wall};
use super::{mode_admittance, quadratic_lag};
use std::f64::consts::PI;

/// The diameter of the guide behind the throat, which is well clear of TE11's cutoff.
const THROAT: f64 = 0.95;

/// By the aperture integral with no reflection at the mouth, and a lag of d²/8λR at the rim.
///
/// It holds unless [`Self::is_too_wide`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ConicalHorn {
    pub wall: Wall,
    pub diameter: f64,
    /// From the cone's apex to its rim; infinite for a straight guide.
    pub slant_length: f64,
}

impl ConicalHorn {
    /// A guide with no flare.
    pub(crate) fn straight(wall: Wall, diameter: f64) -> Self {
        Self { wall, diameter, slant_length: f64::INFINITY }
    }

    /// With this many turns of phase lag at the rim.
    pub(crate) fn with_lag(wall: Wall, diameter: f64, lag: f64) -> Self {
        Self {
            wall,
            diameter,
            slant_length: diameter * diameter / (8.0 * lag),
        }
    }

    /// The shortest horn with this gain, or else the least and greatest gains that one can have.
    pub(crate) fn optimum(wall: Wall, gain: f64) -> Result<Self, [f64; 2]> {
        let lag = wall.optimum_lag();
        let efficiency = wall.efficiency(lag);
        let diameter = (gain / efficiency).sqrt() / PI;
        let flat_cone = 4.0 * lag;
        let smallest = wall.smallest_diameter().max(flat_cone);
        if (smallest..=LARGEST_HORN).contains(&diameter) {
            Ok(Self::with_lag(wall, diameter, lag))
        } else {
            Err([smallest, LARGEST_HORN].map(|diameter| efficiency * (PI * diameter).powi(2)))
        }
    }

    /// The least slant length that the model takes for a mouth of this diameter.
    pub(crate) fn shortest_slant_length(diameter: f64) -> f64 {
        (diameter / 2.0).max(diameter * diameter / (8.0 * MOST_LAG))
    }

    /// Turns of phase lag at the rim.
    pub(crate) fn lag(&self) -> f64 {
        quadratic_lag(self.diameter, self.slant_length)
    }

    pub(crate) fn half_angle(&self) -> f64 {
        (self.diameter / (2.0 * self.slant_length)).asin()
    }

    pub(crate) fn is_too_wide(&self) -> bool {
        // A design may end at exactly the limit.
        self.half_angle() > (WIDEST_FLARE + 0.01).to_radians()
    }

    /// Along the axis, from the cone's apex to the mouth.
    pub(crate) fn apex_distance(&self) -> f64 {
        self.slant_length * self.half_angle().cos()
    }

    pub(crate) fn throat_diameter(&self) -> f64 {
        THROAT.min(0.8 * self.diameter)
    }

    /// Along the axis, from the throat to the mouth.
    pub(crate) fn flare_length(&self) -> f64 {
        self.apex_distance() * (1.0 - self.throat_diameter() / self.diameter)
    }

    /// How many slots fit along the flare.
    pub(crate) fn corrugation_count(&self) -> f64 {
        (self.flare_length() / CORRUGATION_PITCH).floor()
    }

    /// β/k of the TE11 mode in a guide as wide as the mouth.
    pub(crate) fn admittance(&self) -> f64 {
        mode_admittance(TE11, PI * self.diameter)
    }

    pub(crate) fn aperture_efficiency(&self) -> f64 {
        self.wall.efficiency(self.lag())
    }

    pub(crate) fn phase_efficiency(&self) -> f64 {
        self.aperture_efficiency() / self.wall.efficiency(0.0)
    }

    /// η(πD/λ)², on the axis.
    pub(crate) fn directivity(&self) -> f64 {
        self.aperture_efficiency() * (PI * self.diameter).powi(2)
    }

    /// The pattern on a sphere of radius `range` about the middle of the mouth, in Fresnel's
    /// approximation.
    pub(crate) fn mouth_at(&self, range: f64, backing: Backing) -> Mouth {
        self.wall.mouth(self.diameter, self.lag() + quadratic_lag(self.diameter, range), backing)
    }

    pub(crate) fn backing(&self) -> Backing {
        if self.wall == Wall::ChokeRing { Backing::Soft } else { Backing::HUYGENS }
    }

    /// Scaled by the power through the mouth.
    pub(crate) fn far_field(&self) -> Mouth {
        self.mouth_at(f64::INFINITY, self.backing())
    }

    /// The same, except that a choke-ring feed is scaled by the power in its pattern, as its mouth
    /// is small.
    pub(crate) fn pattern(&self) -> Mouth {
        if self.wall == Wall::ChokeRing { self.far_field().normalised() } else { self.far_field() }
    }
}
