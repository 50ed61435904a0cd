//! A far-field range: its length, and the usual rules for its heights and its source.

use crate::math::decibels;
use crate::physics::far_field::fraunhofer_distance;
use std::f64::consts::PI;

/// A small antenna's far field begins no nearer than this many wavelengths.
const LEAST_WAVELENGTHS: f64 = 10.0;
/// The greatest phase error whose pattern is worked out, in turns.
const MOST_PHASE_ERROR: f64 = 8.0;
/// A dish this many λR/D across has a beam that falls 0.25 dB to the edge of the tested antenna.
const EVEN_ILLUMINATION: f64 = 0.37;
/// A dish this many λR/h across has its first null at the foot of the tower.
const NULL_ON_GROUND: f64 = 1.5;
/// In diameters. From 1.5/0.37 on, some source meets both limits on its size.
const USUAL_TOWER: f64 = 4.1;

/// The antenna under test. Lengths are in metres.
#[derive(Clone, Copy)]
pub(crate) struct TestedAntenna {
    pub diameter: f64,
    pub wavelength: f64,
}

impl TestedAntenna {
    /// 2D²/λ, where its edge lags by 22.5°.
    pub(crate) fn far_field_distance(self) -> f64 {
        fraunhofer_distance(self.diameter, self.wavelength)
    }

    pub(crate) fn usual_distance(self) -> f64 {
        self.far_field_distance().max(LEAST_WAVELENGTHS * self.wavelength)
    }

    /// At which its pattern can be worked out.
    pub(crate) fn least_distance(self) -> f64 {
        self.diameter.max(self.far_field_distance() / (16.0 * MOST_PHASE_ERROR))
    }

    /// πD/λ.
    pub(super) fn circumference(self) -> f64 {
        PI * self.diameter / self.wavelength
    }

    /// Under two wavelengths across, it is no longer an aperture.
    pub(crate) fn is_small(self) -> bool {
        self.circumference() < 2.0 * PI
    }

    /// Of its centre, when its rim touches the ground.
    pub(crate) fn least_height(self) -> f64 {
        self.diameter / 2.0
    }
}

/// How a range deals with the ground's reflection.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Site {
    /// Both antennas are on towers of one height, and the source's beam misses the ground.
    Elevated,
    /// The source is so low that it and its image light the antenna together.
    Reflection,
    /// The source is on the ground and looks up.
    Slant,
}

/// A point source at a finite distance, over flat ground. Lengths are in metres.
pub(crate) struct OutdoorRange {
    pub site: Site,
    pub antenna: TestedAntenna,
    pub distance: f64,
    /// Of the tested antenna's centre.
    pub height: f64,
}

impl OutdoorRange {
    /// Without a `height`, a slant range looks up at 45°, and the others have the least good tower.
    pub(crate) fn new(
        site: Site,
        antenna: TestedAntenna,
        distance: f64,
        height: Option<f64>,
    ) -> Self {
        let usual = match site {
            Site::Slant => distance * 0.5f64.sqrt(),
            Site::Elevated | Site::Reflection => USUAL_TOWER * antenna.diameter,
        };
        Self { site, antenna, distance, height: height.unwrap_or(usual) }
    }

    /// The lag of the source's spherical wave at the antenna's rim, in turns.
    pub(crate) fn phase_error(&self) -> f64 {
        self.antenna.far_field_distance() / (16.0 * self.distance)
    }

    /// Whether it is shorter than 2D²/λ, by more than rounding.
    pub(crate) fn is_short(&self) -> bool {
        self.distance < self.antenna.far_field_distance() * (1.0 - 1e-9)
    }

    /// The diameter of the largest dish that lights the antenna evenly.
    pub(crate) fn largest_source(&self) -> f64 {
        EVEN_ILLUMINATION * self.antenna.wavelength * self.distance / self.antenna.diameter
    }

    /// On an elevated range, the diameter of the smallest dish whose beam misses the ground.
    pub(crate) fn smallest_source(&self) -> f64 {
        NULL_ON_GROUND * self.antenna.wavelength * self.distance / self.height
    }

    /// Whether no source on an elevated range meets both limits.
    pub(crate) fn tower_is_low(&self) -> bool {
        self.site == Site::Elevated && self.smallest_source() > self.largest_source()
    }

    /// On a reflection range, it puts the first lobe of source and image on the antenna.
    pub(crate) fn source_height(&self) -> f64 {
        match self.site {
            Site::Elevated => self.height,
            Site::Reflection => self.antenna.wavelength * self.distance / (4.0 * self.height),
            Site::Slant => 0.0,
        }
    }

    /// Along the ground, from the source to the foot of the antenna's tower.
    pub(crate) fn ground_distance(&self) -> f64 {
        match self.site {
            Site::Slant => (self.distance * self.distance - self.height * self.height).sqrt(),
            Site::Elevated | Site::Reflection => self.distance,
        }
    }

    /// Along the ground, from a raised source to where its ray is reflected toward the antenna.
    pub(crate) fn specular_distance(&self) -> f64 {
        self.distance * self.source_height() / (self.source_height() + self.height)
    }

    /// On a reflection range, the fall of that lobe at the antenna's top and bottom. In dB.
    pub(crate) fn vertical_taper(&self) -> f64 {
        2.0 * decibels((PI * self.antenna.diameter / (4.0 * self.height)).cos().abs())
    }

    /// On a slant range, the antenna's elevation from the source.
    pub(crate) fn slant_angle(&self) -> f64 {
        (self.height / self.distance).asin()
    }
}
