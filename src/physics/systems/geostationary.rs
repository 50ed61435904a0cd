//! Pointing at a geostationary satellite from a spherical Earth, and the dish that receives it.

use super::noise::{figure_of_merit, noise_power};
use super::propagation::free_space_loss;
use crate::math::{decibels, from_decibels};
use crate::physics::constants::SPEED_OF_LIGHT;
use std::f64::consts::{PI, TAU};
use std::ops::Range;

/// The Earth's, in metres.
pub const EQUATORIAL_RADIUS: f64 = 6_378_137.0;
/// From the Earth's centre, in metres.
pub const ORBIT_RADIUS: f64 = 42_164_170.0;
/// Below this elevation refraction, which is left out, matters.
const LEAST_ELEVATION: f64 = 5f64.to_radians();
/// Due north or south, only rounding leans the Earth's axis to one side of the view.
const ROUNDING: f64 = 1e-14;
/// In wavelengths. A smaller aperture is no dish, and a larger one is hardly ever built.
const USUAL_DISH: Range<f64> = 8.0..2000.0;

/// Where a station sees a satellite.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Look {
    /// Clockwise from true north.
    pub azimuth: f64,
    /// Without refraction.
    pub elevation: f64,
    /// From the station to the satellite.
    pub range: f64,
    /// From the local vertical to the polarization that lies north and south at the satellite,
    /// within ±90°. Positive is clockwise, looking toward the satellite.
    pub skew: f64,
    /// The angle at the Earth's centre between station and satellite.
    pub central_angle: f64,
}

impl Look {
    /// One way.
    pub(crate) fn delay(&self) -> f64 {
        self.range / SPEED_OF_LIGHT
    }

    pub(crate) fn is_above_horizon(&self) -> bool {
        self.elevation >= 0.0
    }

    pub(crate) fn is_low(&self) -> bool {
        self.elevation < LEAST_ELEVATION
    }
}

/// From a station at sea level. `longitude_difference` is the satellite's less the station's.
pub fn look(latitude: f64, longitude_difference: f64) -> Look {
    // From the Earth's centre to the satellite, in orbit radii along the station's axes.
    let east = longitude_difference.sin();
    let north = -latitude.sin() * longitude_difference.cos();
    let up = latitude.cos() * longitude_difference.cos();

    let horizontal = east.hypot(north);
    let above_station = up - EQUATORIAL_RADIUS / ORBIT_RADIUS;
    let azimuth = east.atan2(north).rem_euclid(TAU);
    let elevation = above_station.atan2(horizontal);
    Look {
        azimuth,
        elevation,
        range: ORBIT_RADIUS * horizontal.hypot(above_station),
        skew: skew(latitude, azimuth, elevation),
        central_angle: horizontal.atan2(up),
    }
}

/// From the Earth's axis, as it lies along the right and the top of the view.
fn skew(latitude: f64, azimuth: f64, elevation: f64) -> f64 {
    let right = -latitude.cos() * azimuth.sin();
    let top = latitude.sin() * elevation.cos() - latitude.cos() * azimuth.cos() * elevation.sin();
    if right.abs() < ROUNDING { 0.0 } else { (right / top).atan() }
}

/// A place on the Earth, relative to the point below the satellite.
pub(crate) struct Place {
    pub longitude: f64,
    pub latitude: f64,
}

/// Where the satellite stands at this `elevation`, on a `bearing` from the point below it.
pub(crate) fn place_with_elevation(elevation: f64, bearing: f64) -> Place {
    let central_angle = (EQUATORIAL_RADIUS / ORBIT_RADIUS * elevation.cos()).acos() - elevation;
    let east = central_angle.sin() * bearing.sin();
    let north = central_angle.sin() * bearing.cos();
    Place {
        longitude: east.atan2(central_angle.cos()),
        latitude: north.asin(),
    }
}

/// Friis's equation, solved for the receiving dish. Levels, gains and losses are in decibels.
pub(crate) struct Downlink {
    pub wavelength: f64,
    pub range: f64,
    /// In dBW.
    pub eirp: f64,
    pub gas_loss: f64,
    pub system_temperature: f64,
    pub bandwidth: f64,
    pub required_carrier_to_noise: f64,
    pub fade_margin: f64,
    pub aperture_efficiency: f64,
}

impl Downlink {
    pub(crate) fn path_loss(&self) -> f64 {
        free_space_loss(self.range, self.wavelength)
    }

    pub(crate) fn clear_sky_loss(&self) -> f64 {
        self.path_loss() + self.gas_loss
    }

    pub(crate) fn noise_power(&self) -> f64 {
        noise_power(self.system_temperature, self.bandwidth)
    }

    /// What the dish must give under a clear sky.
    pub(crate) fn design_carrier_to_noise(&self) -> f64 {
        self.required_carrier_to_noise + self.fade_margin
    }

    pub(crate) fn required_gain(&self) -> f64 {
        self.design_carrier_to_noise() + self.noise_power() + self.clear_sky_loss() - self.eirp
    }

    pub(crate) fn figure_of_merit(&self) -> f64 {
        figure_of_merit(self.required_gain(), self.system_temperature)
    }

    pub(crate) fn smallest_diameter(&self) -> f64 {
        let gain = from_decibels(self.required_gain());
        self.wavelength / PI * (gain / self.aperture_efficiency).sqrt()
    }

    pub(crate) fn has_usual_dish(&self) -> bool {
        USUAL_DISH.contains(&(self.smallest_diameter() / self.wavelength))
    }

    /// Under a clear sky, with a dish of any `diameter`.
    pub(crate) fn carrier_to_noise(&self, diameter: f64) -> f64 {
        self.design_carrier_to_noise() + 2.0 * decibels(diameter / self.smallest_diameter())
    }
}
