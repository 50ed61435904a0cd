//! Pointing at a geostationary satellite from a spherical Earth.

use std::f64::consts::TAU;

pub const EQUATORIAL_RADIUS: f64 = 6_378_137.0;
pub const ORBIT_RADIUS: f64 = 42_164_170.0;

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Look {
    /// Clockwise from true north.
    pub azimuth: f64,
    /// Without refraction.
    pub elevation: f64,
    pub range: f64,
    /// From the local vertical to the polarization that lies north and south at the satellite, within ±90°.
    /// Positive is clockwise, looking toward the satellite.
    pub skew: f64,
    /// The angle at the Earth's centre between station and satellite.
    pub central_angle: f64,
}

/// `east` is the satellite's longitude less the station's.
pub fn look(latitude: f64, east: f64) -> Look {
    let ((sin_lat, cos_lat), (sin, cos)) = (latitude.sin_cos(), east.sin_cos());
    let (north, up) = (-sin_lat * cos, cos_lat * cos);
    let (level, rise) = (sin.hypot(north), up - EQUATORIAL_RADIUS / ORBIT_RADIUS);
    let (azimuth, elevation) = (sin.atan2(north).rem_euclid(TAU), rise.atan2(level));
    // The Earth's axis, along the right and the top of the view.
    let (right, top) = (
        -cos_lat * azimuth.sin(),
        sin_lat * elevation.cos() - cos_lat * azimuth.cos() * elevation.sin(),
    );
    Look {
        azimuth,
        elevation,
        range: ORBIT_RADIUS * level.hypot(rise),
        // Due north or south, only rounding is left to the right.
        skew: if right.abs() < 1e-14 { 0.0 } else { (right / top).atan() },
        central_angle: level.atan2(up),
    }
}
