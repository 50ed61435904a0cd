//! A narrow slot along x in a conducting plane, fed across its middle.

use super::{Backing, Line, Mouth};
use crate::math::quadrature::gauss_legendre;
use crate::physics::constants::VACUUM_IMPEDANCE;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Toward a whole wavelength the field along a slot is no longer a sinusoid.
const LONGEST_SINUSOIDAL: f64 = 0.7;
/// The least length over width at which the complementary strip is a thin wire.
const LEAST_SLENDERNESS: f64 = 10.0;

/// Where a slot radiates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SlotSides {
    Both,
    /// An ideal cavity closes the back.
    One,
}

impl SlotSides {
    /// What η₀² is divided by in Booker's relation. With one side closed, the same voltage radiates
    /// half the power.
    pub(crate) fn booker_divisor(self) -> u8 {
        match self {
            Self::Both => 4,
            Self::One => 2,
        }
    }
}

/// A sinusoidal magnetic current.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Slot {
    pub length: f64,
    pub width: f64,
    pub sides: SlotSides,
}

impl Slot {
    /// A wider opening of this length is no slot.
    pub(crate) fn greatest_width(&self) -> f64 {
        self.length / 4.0
    }

    /// Whether the induced-EMF method gives its impedance well.
    pub(crate) fn has_reliable_impedance(&self) -> bool {
        self.length <= LONGEST_SINUSOIDAL && self.width <= self.length / LEAST_SLENDERNESS
    }

    /// Scaled by the power in the pattern.
    pub(crate) fn far_field(&self) -> Mouth {
        let along = Line {
            half_width: self.length / 2.0,
            lag: 0.0,
            amplitude: &|t| (PI * self.length * (1.0 - t)).sin(),
        };
        let backing = match self.sides {
            SlotSides::Both => Backing::Screen,
            SlotSides::One => Backing::Ground,
        };
        Mouth::rectangle(&along, &Line::uniform(self.width / 2.0), 0.0, backing).normalised()
    }

    /// In ohms, by Booker's relation (1946).
    pub(crate) fn impedance(&self) -> Complex64 {
        VACUUM_IMPEDANCE.powi(2)
            / (f64::from(self.sides.booker_divisor()) * self.dipole_impedance())
    }

    /// In ohms, of the strip that would fill the slot, by the induced-EMF method.
    pub(crate) fn dipole_impedance(&self) -> Complex64 {
        let arm = self.length / 2.0;
        let reaction = self.potential_at(arm) - self.potential_at(0.0) * (TAU * arm).cos();
        Complex64::I * VACUUM_IMPEDANCE / TAU * reaction / (TAU * arm).sin().powi(2)
    }

    /// ∫ current·exp(−jkR)/R along the strip, with R taken from `place` on it.
    fn potential_at(&self, place: f64) -> Complex64 {
        let arm = self.length / 2.0;
        // A strip acts as a wire of a quarter of its width in radius.
        let radius = self.width / 4.0;
        // z = place + radius·sinh s takes the 1/R out.
        let s_of = |z: f64| ((z - place) / radius).asinh();
        let mut sum = Complex64::ZERO;
        for [from, to] in [[-arm, 0.0], [0.0, arm]] {
            for (s, weight) in gauss_legendre(48, s_of(from), s_of(to)) {
                let current = (TAU * (arm - (place + radius * s.sinh()).abs())).sin();
                sum += Complex64::cis(-TAU * radius * s.cosh()) * (weight * current);
            }
        }
        sum
    }
}
