//! Flat ground at z = 0, by images weighted with Fresnel's coefficients.

use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_PERMITTIVITY};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// In wavelengths. Under a lower wire, real ground does not reflect as it does a plane wave.
pub(super) const LEAST_REFLECTION_HEIGHT: f64 = 0.1;

/// A uniform, non-magnetic half space.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Soil {
    /// Relative to that of vacuum.
    pub permittivity: f64,
    /// In S/m. As in a NEC deck, a negative one is the imaginary part of the permittivity itself.
    pub conductivity: f64,
}

impl Soil {
    // Typical values below 30 MHz.
    pub(crate) const AVERAGE: Self = Self { permittivity: 13.0, conductivity: 0.005 };
    pub(crate) const DRY: Self = Self { permittivity: 5.0, conductivity: 0.001 };
    pub(crate) const WET: Self = Self { permittivity: 30.0, conductivity: 0.02 };
    pub(crate) const SEA: Self = Self { permittivity: 81.0, conductivity: 5.0 };

    /// The intrinsic impedance, over that of vacuum.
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
    /// How many there are, evenly spread.
    pub wires: f64,
    /// Of each wire, in metres.
    pub length: f64,
    /// In metres.
    pub wire_radius: f64,
}

impl Screen {
    /// Wait's impedance of the wires at a distance from the origin, in parallel with the soil's.
    pub(super) fn impedance_over(
        &self,
        soil: Complex64,
        distance: f64,
        frequency: f64,
    ) -> Complex64 {
        // Within this radius the wires touch.
        let solid_radius = self.wires * self.wire_radius;
        let radius = distance.hypot(solid_radius);
        let wavenumber = TAU * frequency / SPEED_OF_LIGHT;
        let reactance = wavenumber * radius / self.wires * (radius / solid_radius).ln();
        let screen = Complex64::new(0.0, reactance);
        if radius > self.length { soil } else { screen * soil / (screen + soil) }
    }
}

/// What fills the half space below z = 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ground {
    /// A perfect conductor, whose images are exact.
    Perfect,
    /// By reflection coefficients, which hold for wires over about a tenth of a wavelength high.
    Real {
        /// Under the screen and beyond it.
        soil: Soil,
        /// It acts on the currents only, since the far field reflects mostly beyond it.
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

/// In the ground's surface.
pub(super) fn mirrored(point: Vec3) -> Vec3 {
    Vec3::new(point.x, point.y, -point.z)
}

/// What multiplies the field of a perfect ground's image, in each polarization.
pub(super) struct ImageWeights {
    /// In the plane of incidence.
    pub parallel: Complex64,
    pub perpendicular: Complex64,
}

/// `impedance` is over that of vacuum, and `cosine` is that of the angle from the vertical.
pub(super) fn image_weights(impedance: Complex64, cosine: f64) -> ImageWeights {
    if impedance == Complex64::ZERO {
        return ImageWeights { parallel: Complex64::ONE, perpendicular: Complex64::ONE };
    }
    // By Snell's law, the square of the cosine of the angle of refraction.
    let square = 1.0 - impedance * impedance * (1.0 - cosine * cosine);
    // The principal root of a number with no negative real part, without trigonometry.
    let real = ((square.norm_sqr().sqrt() + square.re) / 2.0).sqrt().max(1e-150);
    let refracted = Complex64::new(real, square.im / (2.0 * real));
    ImageWeights {
        parallel: (cosine - impedance * refracted) / (cosine + impedance * refracted),
        perpendicular: (refracted - impedance * cosine) / (refracted + impedance * cosine),
    }
}
