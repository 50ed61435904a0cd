//! Flat ground, by images weighted with Fresnel's coefficients.

use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_PERMITTIVITY};
use num_complex::Complex64;
use std::f64::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Soil {
    pub permittivity: f64,
    /// As in a NEC deck, a negative one is the imaginary part of the permittivity itself.
    pub conductivity: f64,
}

impl Soil {
    /// Over that of vacuum.
    pub fn impedance(&self, frequency: f64) -> Complex64 {
        let loss = if self.conductivity < 0.0 {
            -self.conductivity
        } else {
            self.conductivity / (TAU * frequency * VACUUM_PERMITTIVITY)
        };
        Complex64::new(self.permittivity, -loss).sqrt().inv()
    }
}

/// Radial wires on the ground about the origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screen {
    pub wires: f64,
    pub length: f64,
    pub wire_radius: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ground {
    Perfect,
    /// The screen acts on the currents only, since the far field reflects mostly beyond it.
    Real {
        soil: Soil,
        screen: Option<Screen>,
    },
    /// Perfect for the currents and real for the pattern, as in MININEC.
    PerfectNearby(Soil),
}

impl Ground {
    /// The surface's impedance over that of vacuum, as the far field sees it.
    pub(super) fn distant_impedance(&self, frequency: f64) -> Complex64 {
        match self {
            Self::Perfect => Complex64::ZERO,
            Self::Real { soil, .. } | Self::PerfectNearby(soil) => soil.impedance(frequency),
        }
    }
}

impl Screen {
    /// Wait's impedance of the wires at a distance from the origin, in parallel with the soil's.
    pub(super) fn over(&self, soil: Complex64, distance: f64, frequency: f64) -> Complex64 {
        let touching = self.wires * self.wire_radius;
        let reach = distance.hypot(touching);
        let own = Complex64::new(
            0.0,
            TAU * frequency / SPEED_OF_LIGHT * reach / self.wires * (reach / touching).ln(),
        );
        if reach > self.length { soil } else { own * soil / (own + soil) }
    }
}

/// What multiplies the field of a perfect ground's image: in the plane of incidence, and across it.
/// `cosine` is that of the angle from the vertical.
pub(super) fn image_weights(impedance: Complex64, cosine: f64) -> [Complex64; 2] {
    if impedance == Complex64::ZERO {
        return [Complex64::ONE; 2];
    }
    let square = 1.0 - impedance * impedance * (1.0 - cosine * cosine);
    // The principal root of a number with no negative real part, without trigonometry.
    let real = ((square.norm_sqr().sqrt() + square.re) / 2.0).sqrt().max(1e-150);
    let refracted = Complex64::new(real, square.im / (2.0 * real));
    [
        (cosine - impedance * refracted) / (cosine + impedance * refracted),
        (refracted - impedance * cosine) / (refracted + impedance * cosine),
    ]
}
