//! What a scan of a given antenna can tell: its valid angle, its truncation and its sampling.

use super::scan::{Scan, Surface};
use super::spherical::Spherical;
use crate::math::decibels;
use crate::math::series::Run;
use crate::physics::arrays::uv::Uv;
use std::f64::consts::{FRAC_PI_2, PI};

/// Modes beyond kr carry no power to speak of after this many more.
const EXTRA_MODES: usize = 10;
/// So many of those may be missing without harm.
const SPARE_MODES: usize = 5;
/// Half a wavelength, with room for a positioner's rounding.
const WIDEST_STEP: f64 = 0.501;
/// A valid angle below this, in radians, holds no beam.
const LEAST_VALID_ANGLE: f64 = 0.02;
/// A stronger field at the scan's edge, in dB from its peak, ripples the pattern.
const HIGHEST_EDGE: f64 = -25.0;
/// A scan with no more power than this has no field.
const LEAST_POWER: f64 = 1e-200;
/// Between the probe and the antenna, in wavelengths: the least, and what is usually added to it.
const LEAST_CLEARANCE: f64 = 0.5;
const USUAL_MARGIN: f64 = 2.5;

/// Across an antenna, in wavelengths.
#[derive(Clone, Copy)]
pub(crate) struct AntennaSize {
    /// The longer one.
    pub side: f64,
    pub diagonal: f64,
}

impl AntennaSize {
    pub(crate) fn round(diameter: f64) -> Self {
        Self { side: diameter, diagonal: diameter }
    }

    /// The order beyond which its modes carry no power to speak of.
    pub(crate) fn needed_order(self) -> usize {
        self.cutoff_order().ceil() as usize + EXTRA_MODES
    }

    /// πD/λ: modes of a higher order die away before they leave the antenna.
    pub(crate) fn cutoff_order(self) -> f64 {
        PI * self.diagonal
    }

    /// The steps in half a turn that tell all its modes apart.
    pub(crate) fn needed_steps(self) -> usize {
        self.needed_order() + 1
    }

    /// Of a scan that clears the antenna.
    pub(crate) fn least_distance(self, surface: Surface) -> f64 {
        let reach = if surface == Surface::Plane { 0.0 } else { self.diagonal / 2.0 };
        reach + LEAST_CLEARANCE
    }

    pub(crate) fn usual_distance(self, surface: Surface) -> f64 {
        self.least_distance(surface) + USUAL_MARGIN
    }
}

/// The angles from the antenna's axis within which the far field can be trusted.
#[derive(Clone, Copy)]
pub(crate) struct ValidRegion {
    pub xz: f64,
    pub yz: f64,
}

impl ValidRegion {
    pub(super) fn contains(self, [u, v]: Uv) -> bool {
        (u / self.xz.sin()).hypot(v / self.yz.sin()) <= 1.0
    }
}

/// A scan, with the antenna that it was taken of. That is centred on the origin.
pub(crate) struct Measurement {
    pub surface: Surface,
    pub scan: Scan,
    pub size: AntennaSize,
    /// |E|² at each sample.
    pub powers: Vec<f64>,
}

impl Measurement {
    pub(crate) fn new(surface: Surface, scan: Scan, size: AntennaSize) -> Self {
        Self { surface, powers: scan.powers(), scan, size }
    }

    fn strongest(&self) -> f64 {
        self.powers.iter().copied().fold(0.0, f64::max)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.strongest() < LEAST_POWER
    }

    /// Those along which the scan comes to an end.
    fn straight_axes(&self) -> &[Run] {
        match self.surface {
            Surface::Plane => &self.scan.axes,
            Surface::Cylinder => &self.scan.axes[1..],
            Surface::Sphere => &[],
        }
    }

    /// Along its shortest straight axis. A sphere has none.
    pub(crate) fn length(&self) -> Option<f64> {
        self.straight_axes().iter().copied().map(span).reduce(f64::min)
    }

    /// Of a scan of this length. Beyond it, a ray from the antenna's edge misses the scan.
    pub(crate) fn valid_angle(&self, length: f64) -> f64 {
        ((length - self.size.side) / (2.0 * self.scan.distance)).atan()
    }

    pub(crate) fn is_too_short(&self) -> bool {
        self.length().is_some_and(|length| self.valid_angle(length) < LEAST_VALID_ANGLE)
    }

    pub(crate) fn valid_region(&self) -> ValidRegion {
        let [xz, yz] = self.scan.axes.map(|axis| self.valid_angle(span(axis)));
        match self.surface {
            Surface::Plane => ValidRegion { xz, yz },
            Surface::Cylinder => ValidRegion { xz: FRAC_PI_2, yz },
            Surface::Sphere => ValidRegion { xz: FRAC_PI_2, yz: FRAC_PI_2 },
        }
    }

    /// Of the strongest sample on the scan's edge, in dB from its peak. A sphere has no edge.
    pub(crate) fn edge_level(&self) -> Option<f64> {
        let edge = (0..self.powers.len()).filter(|&index| self.is_on_edge(index));
        let power = edge.map(|index| self.powers[index]).fold(0.0, f64::max);
        (self.surface != Surface::Sphere).then(|| decibels(power / self.strongest()))
    }

    fn is_on_edge(&self, index: usize) -> bool {
        let width = self.scan.axes[0].count;
        let is_in_end_row = index < width || index + width >= self.powers.len();
        let is_in_end_column = (index + 1) % width < 2;
        is_in_end_row || (self.surface == Surface::Plane && is_in_end_column)
    }

    /// The edge level, if it is high enough to disturb the pattern.
    pub(crate) fn truncation(&self) -> Option<f64> {
        self.edge_level().filter(|&level| level > HIGHEST_EDGE)
    }

    /// The highest that the transform uses. A plane has no modes.
    pub(crate) fn mode_order(&self) -> Option<usize> {
        let highest = match self.surface {
            Surface::Plane => return None,
            Surface::Cylinder => self.scan.highest_harmonic(),
            Surface::Sphere => Spherical::highest_order(&self.scan),
        };
        Some(highest.min(self.size.needed_order()))
    }

    /// Whether the steps in angle are too wide for the antenna's modes.
    pub(crate) fn lacks_modes(&self) -> bool {
        self.mode_order().is_some_and(|order| order + SPARE_MODES < self.size.needed_order())
    }

    /// `None` if the straight axes are sampled every half wavelength or closer.
    pub(crate) fn aliasing(&self) -> Option<Aliasing> {
        let step = self.straight_axes().iter().find(|axis| axis.step > WIDEST_STEP)?.step;
        Some(Aliasing { step, clear_angle: (1.0 / step - 1.0).max(0.0).asin() })
    }
}

/// What too wide a step does.
pub(crate) struct Aliasing {
    pub step: f64,
    /// From the axis, out to which no alias falls.
    pub clear_angle: f64,
}

fn span(axis: Run) -> f64 {
    axis.step * (axis.count - 1) as f64
}
