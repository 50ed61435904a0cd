//! A narrow slot along x in a conducting plane, fed across its middle.

use super::{Backing, Line, Mouth};
use crate::math::quadrature::gauss_legendre;
use crate::physics::constants::VACUUM_IMPEDANCE;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Slot {
    pub length: f64,
    pub width: f64,
    /// Otherwise an ideal cavity closes the back.
    pub both_sides: bool,
}

impl Slot {
    pub(crate) fn far_field(&self) -> Mouth {
        let x = Line {
            half_width: self.length / 2.0,
            lag: 0.0,
            amplitude: &|t| (PI * self.length * (1.0 - t)).sin(),
        };
        let y = Line { half_width: self.width / 2.0, lag: 0.0, amplitude: &|_| 1.0 };
        Mouth::rectangle(
            &x,
            &y,
            0.0,
            if self.both_sides { Backing::Screen } else { Backing::Ground },
        )
        .normalised()
    }

    /// Of the strip that would fill the slot, as a wire of a quarter of its width in radius. The induced-EMF method
    /// takes the current as a sinusoid, which fails near a whole wavelength.
    pub(crate) fn dipole_impedance(&self) -> Complex64 {
        let (h, radius) = (self.length / 2.0, self.width / 4.0);
        // ∫ current·exp(−jkR)/R from an end and from the middle; z = place + radius·sinh s takes the 1/R out.
        let from = |place: f64| -> Complex64 {
            let halves = [(-h, 0.0), (0.0, h)].map(|(a, b)| {
                gauss_legendre(48, ((a - place) / radius).asinh(), ((b - place) / radius).asinh())
            });
            let term = |&(s, weight): &(f64, f64)| {
                Complex64::cis(-TAU * radius * s.cosh())
                    * (weight * (TAU * (h - (place + radius * s.sinh()).abs())).sin())
            };
            halves.iter().flatten().map(term).sum()
        };
        Complex64::I * VACUUM_IMPEDANCE / TAU * (from(h) - from(0.0) * (TAU * h).cos())
            / (TAU * h).sin().powi(2)
    }

    /// Booker's relation (1946). With one side closed, the same voltage radiates half the power.
    pub(crate) fn impedance(&self) -> Complex64 {
        VACUUM_IMPEDANCE.powi(2)
            / (if self.both_sides { 4.0 } else { 2.0 } * self.dipole_impedance())
    }
}
