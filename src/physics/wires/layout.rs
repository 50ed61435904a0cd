//! An antenna as whole wires, each with the number of segments that it is to be cut into.

use super::ground::Ground;
use crate::physics::Vec3;
use crate::physics::constants::wavelength;
use std::f64::consts::TAU;

/// Keeps rounding from adding one to a count that should come out whole.
pub(super) const COUNT_SLACK: f64 = 1e-6;
/// Far more than can be solved, but the count still fits a 32-bit machine.
const MOST_COUNTED: f64 = 1e9;
/// Fewer segments to a turn make a poor circle.
const LEAST_PER_TURN: usize = 12;

/// One step in building the structure. Lengths are in metres.
#[derive(Clone, Copy)]
pub(crate) enum Part {
    Wire {
        from: Vec3,
        to: Vec3,
        segments: usize,
    },
    /// Up the z axis from z = 0.
    Helix {
        coil: Coil,
        segments: usize,
    },
    /// Raises all the parts before it.
    Lift {
        height: f64,
    },
}

/// The shape of a helix, in metres.
#[derive(Clone, Copy)]
pub(crate) struct Coil {
    pub circumference: f64,
    pub spacing: f64,
    pub turns: f64,
    pub right_handed: bool,
}

impl Coil {
    pub(crate) fn radius(&self) -> f64 {
        self.circumference / TAU
    }

    /// Along its axis.
    pub(crate) fn length(&self) -> f64 {
        self.turns * self.spacing
    }
}

/// One segment of one part. Both are counted from 1.
#[derive(Clone, Copy)]
pub(crate) struct Address {
    pub tag: usize,
    pub segment: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Resistor {
    pub at: Address,
    pub resistance: f64,
}

/// A straight transmission line whose wires cross once.
#[derive(Clone, Copy)]
pub(crate) struct CrossedLine {
    pub from: Address,
    pub to: Address,
    pub impedance: f64,
    /// Across the end at `from`, in siemens.
    pub conductance: f64,
}

/// All its wires have the same radius and metal.
#[derive(Clone)]
pub(crate) struct Layout {
    pub frequency: f64,
    pub wire_radius: f64,
    pub segments_per_wavelength: f64,
    /// Infinite for a perfect conductor.
    pub conductivity: f64,
    pub parts: Vec<Part>,
    /// Where one volt is applied.
    pub feed: Option<Address>,
    pub termination: Option<Resistor>,
    pub lines: Vec<CrossedLine>,
    pub ground: Option<Ground>,
    /// Wires that end at z = 0 run on into their images.
    pub joins_ground: bool,
}

impl Layout {
    /// Empty, in free space and without loss.
    pub(crate) fn new(frequency: f64, wire_radius: f64, segments_per_wavelength: f64) -> Self {
        Self {
            frequency,
            wire_radius,
            segments_per_wavelength,
            conductivity: f64::INFINITY,
            parts: Vec::new(),
            feed: None,
            termination: None,
            lines: Vec::new(),
            ground: None,
            joins_ground: false,
        }
    }

    /// How many a wire of this length needs.
    pub(super) fn segments(&self, length: f64) -> usize {
        let exact = length * self.segments_per_wavelength / wavelength(self.frequency);
        (exact - COUNT_SLACK).ceil().clamp(1.0, MOST_COUNTED) as usize
    }

    /// Adds a straight wire, and gives its middle segment.
    pub(super) fn wire(&mut self, from: Vec3, to: Vec3, segments: usize) -> Address {
        self.parts.push(Part::Wire { from, to, segments });
        Address { tag: self.parts.len(), segment: segments.div_ceil(2) }
    }

    /// Adds a wire along y with at least `least` segments, and gives the one at its centre.
    pub(super) fn rod(&mut self, x: f64, z: f64, length: f64, least: usize) -> Address {
        let segments = odd(self.segments(length).max(least));
        self.wire(Vec3::new(x, -length / 2.0, z), Vec3::new(x, length / 2.0, z), segments)
    }

    /// About one segment of this helix.
    pub(crate) fn usual_post_height(&self, coil: &Coil) -> f64 {
        coil.circumference / self.segments_per_turn(coil)
    }

    fn segments_per_turn(&self, coil: &Coil) -> f64 {
        self.segments(coil.circumference.hypot(coil.spacing)).max(LEAST_PER_TURN) as f64
    }

    /// Adds a helix on a short post over perfect ground, fed at the foot.
    pub(crate) fn helix_on_post(&mut self, coil: Coil, height: f64) {
        let segments = (self.segments_per_turn(&coil) * coil.turns).ceil() as usize;
        self.parts.push(Part::Helix { coil, segments });
        self.parts.push(Part::Lift { height });
        // NEC-2 starts a left-handed helix on the y axis.
        let [x, y] = if coil.right_handed { [coil.radius(), 0.0] } else { [0.0, coil.radius()] };
        self.feed = Some(self.wire(Vec3::new(x, y, 0.0), Vec3::new(x, y, height), 1));
        self.stand_on_perfect_ground();
    }

    pub(super) fn stand_on_perfect_ground(&mut self) {
        self.ground = Some(Ground::Perfect);
        self.joins_ground = true;
    }

    /// Puts the origin at this height over the ground.
    pub(crate) fn raise(&mut self, height: f64, ground: Option<Ground>) {
        self.parts.push(Part::Lift { height });
        self.ground = ground;
    }
}

/// The least odd number from `count` up, so that a wire has a segment at its centre.
pub(super) fn odd(count: usize) -> usize {
    count | 1
}
