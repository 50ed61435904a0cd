//! Diffraction over one thin edge, and the Fresnel zones of its path.

use super::propagation::{free_space_loss, knife_edge};
use crate::math::decibels;

/// The clearance that gives the free-space level, in radii of the first zone.
const FREE_SPACE_CLEARANCE: f64 = 0.6;
/// Fresnel's approximation drops the fourth power of the bending angle, in radians.
const MOST_BENDING: f64 = 0.2;
/// It also needs the edge in each antenna's far field. In wavelengths.
const LEAST_DISTANCE: f64 = 10.0;

/// An absorbing half plane across a path, by the Fresnel-Kirchhoff integral.
///
/// It holds while [`Self::is_paraxial`]. Lengths are in metres and losses in dB.
pub(crate) struct KnifeEdge {
    pub wavelength: f64,
    /// From the transmitter to the edge.
    pub distance_before: f64,
    /// From the edge to the receiver.
    pub distance_after: f64,
    /// Of the edge above the line of sight.
    pub height: f64,
}

impl KnifeEdge {
    pub(crate) fn path_length(&self) -> f64 {
        self.distance_before + self.distance_after
    }

    /// At the edge.
    pub(crate) fn first_zone_radius(&self) -> f64 {
        (self.wavelength * self.distance_before * self.distance_after / self.path_length()).sqrt()
    }

    /// Of the zone of this `order`, at `distance` from the transmitter.
    pub(crate) fn zone_radius(&self, order: u32, distance: f64) -> f64 {
        let remaining = (self.path_length() - distance).max(0.0);
        let first = (self.wavelength * distance * remaining / self.path_length()).sqrt();
        f64::from(order).sqrt() * first
    }

    /// ν, which is positive in the shadow.
    pub(crate) fn fresnel_parameter(&self) -> f64 {
        2f64.sqrt() * self.height / self.first_zone_radius()
    }

    /// Of the line of sight above the edge, in radii of the first zone.
    pub(crate) fn clearance(&self) -> f64 {
        -self.height / self.first_zone_radius()
    }

    /// The height of the line of sight above the edge at which the edge costs nothing.
    pub(crate) fn needed_clearance(&self) -> f64 {
        FREE_SPACE_CLEARANCE * self.first_zone_radius()
    }

    /// What the edge adds to the loss of free space.
    pub(crate) fn loss(&self) -> f64 {
        diffraction_loss(self.fresnel_parameter())
    }

    /// The same by the fitted formula of ITU-R P.526, which is for ν > −0.78.
    pub(crate) fn approximate_loss(&self) -> f64 {
        let nu = self.fresnel_parameter();
        if nu > -0.78 { 6.9 + 20.0 * ((nu - 0.1).hypot(1.0) + nu - 0.1).log10() } else { 0.0 }
    }

    pub(crate) fn free_space_loss(&self) -> f64 {
        free_space_loss(self.path_length(), self.wavelength)
    }

    pub(crate) fn path_loss(&self) -> f64 {
        self.free_space_loss() + self.loss()
    }

    pub(crate) fn is_paraxial(&self) -> bool {
        let height = self.height.abs();
        let bending = height / self.distance_before + height / self.distance_after;
        let nearest = self.distance_before.min(self.distance_after);
        bending <= MOST_BENDING && nearest >= LEAST_DISTANCE * self.wavelength
    }
}

/// In dB, for the Fresnel-Kirchhoff parameter ν.
pub(crate) fn diffraction_loss(nu: f64) -> f64 {
    -decibels(knife_edge(nu).norm_sqr())
}
