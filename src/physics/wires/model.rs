//! A structure of straight segments, with its sources, loads, networks and ground. Segments are counted from 0.

use super::Ground;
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

/// Its current is positive from the first end to the second.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub ends: [Vec3; 2],
    pub radius: f64,
}

impl Segment {
    pub fn length(&self) -> f64 {
        (self.ends[1] - self.ends[0]).length()
    }

    pub fn centre(&self) -> Vec3 {
        (self.ends[0] + self.ends[1]) * 0.5
    }

    pub fn direction(&self) -> Vec3 {
        (self.ends[1] - self.ends[0]).unit()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drive {
    /// As a field along the segment.
    Voltage,
    /// A voltage at the segment's first end, as the jump in the current's slope that a thin bicone would have.
    SlopeVoltage,
    Current,
}

#[derive(Clone, Copy, Debug)]
pub struct Source {
    pub segment: usize,
    pub drive: Drive,
    /// Peak volts or amperes.
    pub amplitude: Complex64,
}

/// In the circuits, a value of zero means that the part is absent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LoadKind {
    /// R, L and C. Those that are `per_metre` are each multiplied by the segment's length.
    Circuit {
        parts: [f64; 3],
        parallel: bool,
        per_metre: bool,
    },
    Impedance(Complex64),
    Conductivity(f64),
    /// A coil with a quality factor, and a capacitor across it.
    Trap {
        q: f64,
        inductance: f64,
        capacitance: f64,
    },
    /// A sleeve out to `radius`, by the series inductance that slows the wave as much.
    Insulation {
        permittivity: f64,
        radius: f64,
    },
}

impl LoadKind {
    pub(super) fn impedance(&self, segment: &Segment, frequency: f64) -> Complex64 {
        let (s, length) = (Complex64::new(0.0, TAU * frequency), segment.length());
        let inverse = |z: Complex64| if z == Complex64::ZERO { z } else { z.inv() };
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
                inverse(inverse((s + s.im / q) * inductance) + s * capacitance)
            }
            Self::Insulation { permittivity, radius } => {
                s * VACUUM_PERMEABILITY / TAU
                    * (1.0 - 1.0 / permittivity)
                    * (radius / segment.radius).ln().max(0.0)
                    * length
            }
        }
    }
}

/// In series with each of its segments.
#[derive(Clone, Debug)]
pub struct Load {
    pub segments: Range<usize>,
    pub kind: LoadKind,
}

#[derive(Clone, Copy, Debug)]
pub enum Link {
    /// A lossless air line, with an admittance across each end. A negative impedance crosses its wires.
    Line { impedance: f64, length: f64, shunts: [Complex64; 2] },
    /// Y11, Y12 = Y21 and Y22.
    Admittances([Complex64; 3]),
}

impl Link {
    pub(super) fn admittances(&self, frequency: f64) -> [Complex64; 3] {
        match *self {
            Self::Admittances(admittances) => admittances,
            Self::Line { impedance, length, shunts } => {
                let (sin, cos) = (TAU * frequency * length / SPEED_OF_LIGHT).sin_cos();
                // Whole half waves have no admittance matrix; a line a hair longer has one and behaves the same.
                let across = Complex64::I / (impedance * sin.abs().max(1e-7).copysign(sin));
                let own = -across * cos * impedance.signum();
                [own + shunts[0], across, own + shunts[1]]
            }
        }
    }
}

/// A two-port between gaps in two segments. It is in parallel with any source there.
#[derive(Clone, Copy, Debug)]
pub struct Network {
    pub segments: [usize; 2],
    pub link: Link,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Model {
    pub segments: Vec<Segment>,
    pub sources: Vec<Source>,
    pub loads: Vec<Load>,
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
        let (sources, loads, networks) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            segments,
            sources,
            loads,
            networks,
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
}
