//! A structure of straight segments, with its sources, loads, networks and ground.
//! Segments are counted from 0, and all is in SI units.

use super::ground::Ground;
use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_PERMEABILITY};
use crate::physics::lines::wire_impedance;
use num_complex::Complex64;
use std::f64::consts::TAU;
use std::ops::Range;

/// The matrix of this many takes 256 MB.
pub const MOST_SEGMENTS: usize = 4000;
/// Of segments with a source or a network.
pub const MOST_PORTS: usize = 400;
/// Points within this share of a segment's length are one point, as in NEC-2.
pub(crate) const SAME_PLACE: f64 = 1e-3;
/// Of a line's electrical length. Whole half waves have no admittance matrix; a line a hair longer
/// has one and behaves the same.
const LEAST_SINE: f64 = 1e-7;

/// A straight piece of round wire.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    /// The current is positive from the first to the second.
    pub ends: [Vec3; 2],
    /// Of the wire, in metres.
    pub radius: f64,
}

impl Segment {
    /// In metres.
    pub fn length(&self) -> f64 {
        (self.ends[1] - self.ends[0]).length()
    }

    /// Where the field is matched.
    pub fn centre(&self) -> Vec3 {
        (self.ends[0] + self.ends[1]) * 0.5
    }

    /// The unit vector along a positive current.
    pub fn direction(&self) -> Vec3 {
        (self.ends[1] - self.ends[0]).unit()
    }
}

/// How a source acts on its segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drive {
    /// As a field along the segment.
    Voltage,
    /// A voltage at the segment's first end, as the jump in the current's slope that a thin bicone
    /// would have.
    SlopeVoltage,
    /// Into the segment and its networks together.
    Current,
}

/// An ideal generator.
#[derive(Clone, Copy, Debug)]
pub struct Source {
    /// Its index among the model's.
    pub segment: usize,
    /// What `amplitude` sets.
    pub drive: Drive,
    /// Peak volts or amperes.
    pub amplitude: Complex64,
}

/// What gives a segment a series impedance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LoadKind {
    /// A resistor, an inductor and a capacitor.
    Circuit {
        /// R, L and C. A value of zero means that the part is absent.
        parts: [f64; 3],
        /// Otherwise they are in series.
        parallel: bool,
        /// Each value is multiplied by the segment's length.
        per_metre: bool,
    },
    /// In ohms, at every frequency.
    Impedance(Complex64),
    /// Of the wire's metal, in S/m.
    Conductivity(f64),
    /// A lossy coil with a capacitor across it.
    Trap {
        /// The coil's quality factor, at every frequency.
        q: f64,
        /// In henries.
        inductance: f64,
        /// In farads, or zero for the coil alone.
        capacitance: f64,
    },
    /// A dielectric sleeve, by the series inductance that slows the wave as much.
    Insulation {
        /// Relative to that of vacuum.
        permittivity: f64,
        /// From the wire's axis to the sleeve's surface.
        radius: f64,
    },
}

impl LoadKind {
    pub(super) fn impedance(&self, segment: &Segment, frequency: f64) -> Complex64 {
        let omega = TAU * frequency;
        let s = Complex64::new(0.0, omega);
        let length = segment.length();
        match *self {
            Self::Circuit { parts, parallel, per_metre } => {
                let [r, l, c] = parts.map(|part| if per_metre { part * length } else { part });
                if parallel {
                    inverse(inverse(r.into()) + inverse(s * l) + s * c)
                } else {
                    r + s * l + inverse(s * c)
                }
            }
            Self::Impedance(impedance) => impedance,
            Self::Conductivity(conductivity) => {
                wire_impedance(segment.radius, conductivity, frequency) * length
            }
            Self::Trap { q, inductance, capacitance } => {
                let coil = (s + omega / q) * inductance;
                inverse(inverse(coil) + s * capacitance)
            }
            Self::Insulation { permittivity, radius } => {
                let thickness = (radius / segment.radius).ln().max(0.0);
                s * VACUUM_PERMEABILITY / TAU * (1.0 - 1.0 / permittivity) * thickness * length
            }
        }
    }
}

/// Zero stays zero, so that an absent part adds nothing.
fn inverse(z: Complex64) -> Complex64 {
    if z == Complex64::ZERO { z } else { z.inv() }
}

/// An impedance in series with each of some segments.
#[derive(Clone, Debug)]
pub struct Load {
    /// Their indices among the model's.
    pub segments: Range<usize>,
    /// What each of them gets.
    pub kind: LoadKind,
}

/// A reciprocal two-port that does not radiate.
#[derive(Clone, Copy, Debug)]
pub enum Link {
    /// A lossless air line.
    Line {
        /// The characteristic impedance. A negative one crosses the line's wires.
        impedance: f64,
        /// In metres.
        length: f64,
        /// The admittance across each end.
        shunts: [Complex64; 2],
    },
    /// Y11, Y12 = Y21 and Y22.
    Admittances([Complex64; 3]),
}

pub(super) struct Admittances {
    pub y11: Complex64,
    pub y12: Complex64,
    pub y22: Complex64,
}

impl Link {
    pub(super) fn admittances(&self, frequency: f64) -> Admittances {
        match *self {
            Self::Admittances([y11, y12, y22]) => Admittances { y11, y12, y22 },
            Self::Line { impedance, length, shunts } => {
                let (sin, cos) = (TAU * frequency * length / SPEED_OF_LIGHT).sin_cos();
                let y12 = Complex64::I / (impedance * sin.abs().max(LEAST_SINE).copysign(sin));
                let shorted = -y12 * cos * impedance.signum();
                Admittances { y11: shorted + shunts[0], y12, y22: shorted + shunts[1] }
            }
        }
    }
}

/// A two-port between gaps in two segments. It is in parallel with any source there.
#[derive(Clone, Copy, Debug)]
pub struct Network {
    /// The indices of those at port 1 and port 2.
    pub segments: [usize; 2],
    /// What joins them.
    pub link: Link,
}

/// A problem for the thin-wire method of moments. [`Model::solve`] gives its currents.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Model {
    /// They are joined wherever their ends meet.
    pub segments: Vec<Segment>,
    /// All act at once. There must be at least one.
    pub sources: Vec<Source>,
    /// Those on the same segment are in series.
    pub loads: Vec<Load>,
    /// Those on the same segment are in parallel.
    pub networks: Vec<Network>,
    /// Its surface is z = 0.
    pub ground: Option<Ground>,
    /// Wires that end at z = 0 run on into their images.
    pub joins_ground: bool,
    /// The kernel for thick wires, which holds down to segments two radii long.
    pub extended_kernel: bool,
    /// Beyond this many wavelengths a segment acts as a point. NEC-2 takes 1.
    pub lumping_distance: f64,
}

impl Model {
    /// In free space, with nothing connected.
    pub fn new(segments: Vec<Segment>) -> Self {
        Self {
            segments,
            sources: Vec::new(),
            loads: Vec::new(),
            networks: Vec::new(),
            ground: None,
            joins_ground: false,
            extended_kernel: false,
            lumping_distance: 1.0,
        }
    }

    /// The segments that have a source or a network, in order.
    pub fn ports(&self) -> Vec<usize> {
        let mut ports: Vec<usize> =
            self.networks.iter().flat_map(|network| network.segments).collect();
        ports.extend(self.sources.iter().map(|source| source.segment));
        ports.sort_unstable();
        ports.dedup();
        ports
    }

    /// Whether the ground takes a share of the power, which is then not known.
    pub(crate) fn has_lossy_ground(&self) -> bool {
        !matches!(self.ground, None | Some(Ground::Perfect))
    }

    pub(super) fn slope_sources(&self) -> impl Iterator<Item = &Source> {
        self.sources.iter().filter(|source| source.drive == Drive::SlopeVoltage)
    }
}
