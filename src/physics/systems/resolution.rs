//! What a uniform round aperture can tell apart: in the sky, on the ground, and with a second one.
//!
//! A direction `u` is the sine of its angle from the axis, in units of λ/D.

use super::propagation::EARTH_RADIUS;
use crate::math::linspace;
use std::f64::consts::PI;

/// In wavelengths. A smaller aperture does not have the Airy pattern.
pub(crate) const LEAST_DIAMETER: f64 = 5.0;
/// The `u` of the Airy pattern's first null.
const FIRST_NULL: f64 = 1.219_669_891;
/// Its width in `u` at half power.
const HALF_POWER_WIDTH: f64 = 1.028_993_970;

/// The Airy pattern's power, which is 1 on the axis.
pub(crate) fn airy(u: f64) -> f64 {
    if u.abs() < 1e-9 { 1.0 } else { (2.0 * libm::j1(PI * u) / (PI * u)).powi(2) }
}

/// A uniformly lit circle, by Fraunhofer diffraction. It holds while [`Self::is_large`].
#[derive(Clone, Copy)]
pub(crate) struct RoundAperture {
    pub wavelength: f64,
    pub diameter: f64,
}

impl RoundAperture {
    /// λ/D.
    pub(crate) fn lobe_width(&self) -> f64 {
        self.wavelength / self.diameter
    }

    pub(crate) fn is_large(&self) -> bool {
        self.lobe_width() <= 1.0 / LEAST_DIAMETER
    }

    /// From the axis.
    pub(crate) fn angle(&self, u: f64) -> f64 {
        (u * self.lobe_width()).asin()
    }

    /// From the peak to the first null.
    pub(crate) fn rayleigh_angle(&self) -> f64 {
        self.angle(FIRST_NULL)
    }

    /// At half power.
    pub(crate) fn beamwidth(&self) -> f64 {
        2.0 * self.angle(HALF_POWER_WIDTH / 2.0)
    }

    /// One for each beam in the whole sky, which is the directivity.
    pub(crate) fn resolvable_sources(&self) -> f64 {
        (PI / self.lobe_width()).powi(2)
    }
}

/// Two independent point sources on either side of the axis, whose powers add.
pub(crate) struct SourcePair {
    /// In `u`.
    pub spacing: f64,
    /// The weaker's power over the stronger's.
    strength_ratio: f64,
}

impl SourcePair {
    /// `separation` is an angle.
    pub(crate) fn new(aperture: &RoundAperture, separation: f64, strength_ratio: f64) -> Self {
        Self {
            spacing: 2.0 * (separation / 2.0).sin() / aperture.lobe_width(),
            strength_ratio,
        }
    }

    pub(crate) fn stronger(&self, u: f64) -> f64 {
        airy(u + self.spacing / 2.0)
    }

    pub(crate) fn weaker(&self, u: f64) -> f64 {
        self.strength_ratio * airy(u - self.spacing / 2.0)
    }

    pub(crate) fn both(&self, u: f64) -> f64 {
        self.stronger(u) + self.weaker(u)
    }

    /// How far the sum falls between the two, as a share of the weaker's peak.
    pub(crate) fn dip(&self) -> f64 {
        // From just outside the weaker source toward the stronger, for three lobes at most.
        let weaker = self.spacing / 2.0;
        let places = linspace(weaker + 0.3, (weaker - 3.0).max(-weaker), 2000);
        let sums: Vec<_> = places.into_iter().map(|u| self.both(u)).collect();
        let peak = sums.windows(2).position(|pair| pair[1] < pair[0]).unwrap_or(0);
        let trough = sums[peak..].windows(2).find(|pair| pair[1] > pair[0]);
        trough.map_or(0.0, |pair| 1.0 - pair[0] / sums[peak])
    }
}

/// Two equal apertures whose signals add, on a baseline square to the source.
pub(crate) struct Interferometer {
    pub element: RoundAperture,
    pub baseline: f64,
}

impl Interferometer {
    /// As an angle.
    pub(crate) fn fringe_spacing(&self) -> f64 {
        self.element.wavelength / self.baseline
    }

    pub(crate) fn fringes_in_beam(&self) -> f64 {
        self.element.beamwidth() / self.fringe_spacing()
    }

    /// It is 1 on the axis.
    pub(crate) fn power(&self, u: f64) -> f64 {
        airy(u) * (PI * u * self.baseline / self.element.diameter).cos().powi(2)
    }
}

/// A beam that scans a spherical Earth from orbit. A `scan` angle is from the nadir, and must be
/// less than [`Self::greatest_scan`].
pub(crate) struct Scanner {
    pub altitude: f64,
    pub beamwidth: f64,
}

impl Scanner {
    /// In Earth radii.
    fn orbit_radius(&self) -> f64 {
        1.0 + self.altitude / EARTH_RADIUS
    }

    /// Where the beam's edge reaches the limb. It is negative if the beam is wider than the Earth.
    pub(crate) fn greatest_scan(&self) -> f64 {
        self.orbit_radius().recip().asin() - self.beamwidth / 2.0
    }

    /// From the vertical at the ground.
    pub(crate) fn incidence(&self, scan: f64) -> f64 {
        (self.orbit_radius() * scan.sin()).asin()
    }

    fn ground_range(&self, scan: f64) -> f64 {
        EARTH_RADIUS * (self.incidence(scan) - scan)
    }

    /// The footprint's length in the plane of the scan.
    pub(crate) fn footprint_along(&self, scan: f64) -> f64 {
        let half = self.beamwidth / 2.0;
        self.ground_range(scan + half) - self.ground_range(scan - half)
    }

    pub(crate) fn footprint_across(&self, scan: f64) -> f64 {
        let slant_range = self.orbit_radius() * scan.cos() - self.incidence(scan).cos();
        self.beamwidth * EARTH_RADIUS * slant_range
    }

    /// Of a scan to both sides.
    pub(crate) fn swath(&self, scan: f64) -> f64 {
        2.0 * self.ground_range(scan)
    }
}
