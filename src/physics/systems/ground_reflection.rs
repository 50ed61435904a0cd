//! The two-ray model of a path over flat or curved ground.

use super::propagation::{EARTH_RADIUS, TwoRays, free_space_loss, horizon};
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::waves::{Interface, Medium};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};

/// At exactly grazing incidence, a ground like air would give 0/0. In radians.
const LEAST_GRAZING: f64 = 1e-7;
/// Antennas whose heights add up to fewer wavelengths couple through the surface wave.
const SURFACE_WAVE_HEIGHT: f64 = 3.0;

/// Of the electric field.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Polarization {
    Horizontal,
    Vertical,
}

/// A lossy ground. The constants are those usually quoted for frequencies below a gigahertz.
#[derive(Clone, Copy)]
pub(crate) struct Ground {
    pub permittivity: f64,
    pub conductivity: f64,
}

impl Ground {
    pub(crate) const SEA: Self = Self { permittivity: 70.0, conductivity: 5.0 };
    pub(crate) const FRESH_WATER: Self = Self { permittivity: 80.0, conductivity: 0.003 };
    pub(crate) const WET: Self = Self { permittivity: 30.0, conductivity: 0.01 };
    pub(crate) const AVERAGE: Self = Self { permittivity: 15.0, conductivity: 0.005 };
    pub(crate) const DRY: Self = Self { permittivity: 3.0, conductivity: 1e-4 };
}

/// Two isotropic antennas over level ground. Losses are in dB.
///
/// It holds within sight, unless [`Self::is_diffracted`] or [`Self::has_surface_wave`].
#[derive(Clone, Copy)]
pub(crate) struct GroundPath {
    pub frequency: f64,
    /// Along the ground.
    pub distance: f64,
    pub transmit_height: f64,
    pub receive_height: f64,
    pub polarization: Polarization,
    /// `None` conducts perfectly.
    pub ground: Option<Ground>,
    /// The Earth's effective radius over its true one. `None` is flat.
    pub k_factor: Option<f64>,
    /// The standard deviation of the ground's height.
    pub roughness: f64,
}

impl GroundPath {
    pub(crate) fn wavelength(&self) -> f64 {
        wavelength(self.frequency)
    }

    fn earth_radius(&self) -> f64 {
        self.k_factor.map_or(f64::INFINITY, |k| k * EARTH_RADIUS)
    }

    /// `None` beyond [`Self::radio_horizon`].
    pub(crate) fn rays(&self) -> Option<TwoRays> {
        let heights = [self.transmit_height, self.receive_height];
        TwoRays::new(heights, self.distance, self.earth_radius())
    }

    /// The greatest distance at which the antennas see each other.
    pub(crate) fn radio_horizon(&self) -> f64 {
        if self.k_factor.is_none() {
            return f64::INFINITY;
        }
        let radius = self.earth_radius();
        horizon(self.transmit_height, radius) + horizon(self.receive_height, radius)
    }

    /// Of the ground above the chord between the antennas' feet, at `x` along it.
    pub(crate) fn earth_bulge(&self, x: f64) -> f64 {
        x * (self.distance - x) / (2.0 * self.earth_radius())
    }

    /// Fresnel's coefficient, signed so that it multiplies the reflected ray: over real ground,
    /// −1 at grazing incidence for either polarization.
    pub(crate) fn reflection(&self, grazing: f64) -> Complex64 {
        let Some(Ground { permittivity, conductivity }) = self.ground else {
            return match self.polarization {
                Polarization::Horizontal => Complex64::from(-1.0),
                Polarization::Vertical => Complex64::ONE,
            };
        };
        let interface = Interface {
            frequency: self.frequency,
            from: Medium::dielectric(1.0, 0.0),
            into: Medium { conductivity, ..Medium::dielectric(permittivity, 0.0) },
        };
        let [perpendicular, parallel] = interface.fresnel(FRAC_PI_2 - grazing.max(LEAST_GRAZING));
        match self.polarization {
            Polarization::Horizontal => perpendicular.reflection,
            Polarization::Vertical => -parallel.reflection,
        }
    }

    /// Ament's factor for the coherent part of the reflection.
    pub(crate) fn roughness_factor(&self, rays: &TwoRays) -> f64 {
        let phase = TAU * self.roughness * rays.grazing.sin() / self.wavelength();
        (-2.0 * phase.powi(2)).exp()
    }

    /// All that weakens the reflected ray besides the reflection coefficient.
    pub(crate) fn weakening(&self, rays: &TwoRays) -> f64 {
        rays.spreading_factor() * self.roughness_factor(rays)
    }

    /// The level over that in free space, in dB.
    pub(crate) fn propagation_factor(&self, rays: &TwoRays) -> f64 {
        let reflection = self.reflection(rays.grazing) * self.roughness_factor(rays);
        decibels(rays.factor(reflection, self.wavelength()).norm_sqr())
    }

    pub(crate) fn free_space_loss(&self, rays: &TwoRays) -> f64 {
        free_space_loss(rays.direct, self.wavelength())
    }

    pub(crate) fn path_loss(&self, rays: &TwoRays) -> f64 {
        self.free_space_loss(rays) - self.propagation_factor(rays)
    }

    /// The distance of the last peak over flat ground.
    pub(crate) fn breakpoint(&self) -> f64 {
        4.0 * self.transmit_height * self.receive_height / self.wavelength()
    }

    /// The fourth-power law, which has a meaning only beyond the breakpoint.
    pub(crate) fn plane_earth_loss(&self) -> Option<f64> {
        let ratio = self.distance * self.distance / (self.transmit_height * self.receive_height);
        (self.distance > self.breakpoint()).then(|| 2.0 * decibels(ratio))
    }

    /// The receiver's rise from one peak to the next, over flat ground.
    pub(crate) fn height_period(&self) -> f64 {
        self.wavelength() * self.distance / (2.0 * self.transmit_height)
    }

    /// Whether the rays graze the curved ground too closely for geometrical optics.
    pub(crate) fn is_diffracted(&self, rays: &TwoRays) -> bool {
        rays.grazing < (self.wavelength() / (TAU * self.earth_radius())).cbrt()
    }

    pub(crate) fn has_surface_wave(&self) -> bool {
        let heights = self.transmit_height + self.receive_height;
        let is_low = heights < SURFACE_WAVE_HEIGHT * self.wavelength();
        self.polarization == Polarization::Vertical && self.ground.is_some() && is_low
    }
}
