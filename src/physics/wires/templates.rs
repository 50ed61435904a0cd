//! The shapes of common wire antennas, in metres and radians.
//! Those with a beam send it along +x, and horizontal wires lie along y.

use super::layout::{Address, COUNT_SLACK, Layout, Resistor, odd};
use crate::physics::Vec3;
use crate::physics::constants::wavelength;
use std::f64::consts::TAU;

/// The usual impedances of feed lines, in ohms.
pub(crate) mod feed_line {
    pub(crate) const COAXIAL: f64 = 50.0;
    pub(crate) const DIPOLE: f64 = 75.0;
    pub(crate) const FOLDED_DIPOLE: f64 = 300.0;
    pub(crate) const LOOP: f64 = 125.0;
    pub(crate) const HELIX: f64 = 200.0;
}

/// A dipole whose arms may slope down, as an inverted V's do.
pub(crate) struct DroopingDipole {
    pub length: f64,
    /// Of each arm below the horizontal.
    pub droop: f64,
}

impl DroopingDipole {
    /// With fewer, the feed's segment is too much of the dipole.
    const LEAST_SEGMENTS: usize = 11;

    /// The feed has a level segment to itself.
    pub(crate) fn add_to(&self, layout: &mut Layout) {
        let count = odd(layout.segments(self.length).max(Self::LEAST_SEGMENTS));
        let half_gap = self.length / count as f64 / 2.0;
        let arm = self.length / 2.0 * (1.0 - 1.0 / count as f64);
        let span = half_gap + arm * self.droop.cos();
        let root = |side: f64| Vec3::new(0.0, side * half_gap, 0.0);
        let tip = |side: f64| Vec3::new(0.0, side * span, -arm * self.droop.sin());
        layout.wire(tip(-1.0), root(-1.0), count / 2);
        layout.feed = Some(layout.wire(root(-1.0), root(1.0), 1));
        layout.wire(root(1.0), tip(1.0), count / 2);
    }
}

pub(crate) struct FoldedDipole {
    pub length: f64,
    pub spacing: f64,
}

impl FoldedDipole {
    /// The two wires are close, so their segments must be short.
    const LEAST_SEGMENTS: usize = 21;

    pub(crate) fn add_to(&self, layout: &mut Layout) {
        layout.feed = Some(layout.rod(0.0, 0.0, self.length, Self::LEAST_SEGMENTS));
        layout.rod(0.0, self.spacing, self.length, Self::LEAST_SEGMENTS);
        let count = layout.segments(self.spacing);
        for y in [-self.length / 2.0, self.length / 2.0] {
            layout.wire(Vec3::new(0.0, y, 0.0), Vec3::new(0.0, y, self.spacing), count);
        }
    }
}

/// A whip along z, over radials.
pub(crate) struct GroundPlane {
    pub whip_length: f64,
    pub radial_length: f64,
    pub radials: usize,
    /// Of each radial below the horizontal.
    pub droop: f64,
}

impl GroundPlane {
    /// So many keep the second segment, which is fed, close to the foot.
    const LEAST_SEGMENTS: usize = 15;

    pub(crate) fn add_to(&self, layout: &mut Layout) {
        let foot = Vec3::default();
        let count = layout.segments(self.whip_length).max(Self::LEAST_SEGMENTS);
        let whip = layout.wire(foot, Vec3::new(0.0, 0.0, self.whip_length), count);
        // A source on a segment that touches a junction of many wires errs by several per cent.
        layout.feed = Some(Address { segment: 2, ..whip });

        let count = layout.segments(self.radial_length).max(Self::LEAST_SEGMENTS);
        let level = self.droop.cos();
        for index in 0..self.radials {
            let phi = TAU * index as f64 / self.radials as f64;
            let direction = Vec3::new(phi.cos() * level, phi.sin() * level, -self.droop.sin());
            layout.wire(foot, direction * self.radial_length, count);
        }
    }
}

/// A regular polygon in a plane across x, fed at the middle of its lowest side.
pub(crate) struct PolygonLoop {
    pub perimeter: f64,
    pub sides: usize,
}

impl PolygonLoop {
    pub(crate) fn add_to(&self, layout: &mut Layout) {
        layout.feed = Some(self.add_wires(layout, 0.0));
    }

    /// Gives the middle segment of the lowest side.
    fn add_wires(&self, layout: &mut Layout, x: f64) -> Address {
        let side = self.perimeter / self.sides as f64;
        let step = TAU / self.sides as f64;
        let radius = side / (2.0 * (step / 2.0).sin());
        let at_angle = |angle: f64| Vec3::new(x, radius * angle.sin(), -radius * angle.cos());
        let corner = |index: usize| at_angle(step * (index as f64 - 0.5));
        let count = odd(layout.segments(side));
        let lowest = layout.wire(corner(0), corner(1), count);
        for index in 1..self.sides {
            layout.wire(corner(index), corner(index + 1), count);
        }
        lowest
    }
}

/// A square loop in front of a larger one.
pub(crate) struct Quad {
    pub driven_perimeter: f64,
    pub reflector_perimeter: f64,
    pub spacing: f64,
}

impl Quad {
    pub(crate) fn add_to(&self, layout: &mut Layout) {
        let square = |perimeter: f64| PolygonLoop { perimeter, sides: 4 };
        square(self.driven_perimeter).add_to(layout);
        square(self.reflector_perimeter).add_wires(layout, -self.spacing);
    }
}

/// A dipole in front of two sheets, which are grids of rods parallel to it.
pub(crate) struct CornerReflector {
    pub dipole_length: f64,
    /// Of the dipole from the vertex.
    pub distance: f64,
    /// Between the sheets.
    pub angle: f64,
    /// Of a sheet, from the vertex outward.
    pub side: f64,
    /// The length of its rods.
    pub width: f64,
    /// In each sheet, besides the one at the vertex.
    pub rods: usize,
}

impl CornerReflector {
    /// So many are already more segments than can be solved.
    pub(crate) const MOST_RODS: f64 = 4000.0;
    /// A grid this close reflects nearly as a sheet does.
    const RODS_PER_WAVELENGTH: f64 = 10.0;
    /// One at the centre and one on each side.
    const LEAST_ROD_SEGMENTS: usize = 3;

    pub(crate) fn usual_rods(side: f64, frequency: f64) -> usize {
        let exact = Self::RODS_PER_WAVELENGTH * side / wavelength(frequency);
        (exact - COUNT_SLACK).ceil().min(Self::MOST_RODS) as usize
    }

    pub(crate) fn add_to(&self, layout: &mut Layout) {
        let least = DroopingDipole::LEAST_SEGMENTS;
        layout.feed = Some(layout.rod(self.distance, 0.0, self.dipole_length, least));
        let (sin, cos) = (self.angle / 2.0).sin_cos();
        let rods = self.rods as i32;
        for index in -rods..=rods {
            let along = self.side * f64::from(index) / f64::from(rods.max(1));
            layout.rod(along.abs() * cos, along * sin, self.width, Self::LEAST_ROD_SEGMENTS);
        }
    }
}

/// A wire along x over perfect ground, fed through one down lead and terminated in the other.
pub(crate) struct TravellingWave {
    pub length: f64,
    pub height: f64,
}

impl TravellingWave {
    /// In radii of the wire. Any lower, and it would have next to no impedance.
    const LEAST_HEIGHT: f64 = 1.1;

    /// Of the line that the wire makes with the ground.
    pub(crate) fn characteristic_impedance(&self, wire_radius: f64) -> f64 {
        60.0 * (self.height / wire_radius).max(Self::LEAST_HEIGHT).acosh()
    }

    pub(crate) fn add_to(&self, layout: &mut Layout, resistance: f64) {
        let foot = |x: f64| Vec3::new(x, 0.0, 0.0);
        let top = |x: f64| Vec3::new(x, 0.0, self.height);
        let count = layout.segments(self.height);
        let rising = layout.wire(foot(0.0), top(0.0), count);
        layout.wire(top(0.0), top(self.length), layout.segments(self.length));
        let falling = layout.wire(top(self.length), foot(self.length), count);
        layout.feed = Some(Address { segment: 1, ..rising });
        layout.termination =
            Some(Resistor { at: Address { segment: count, ..falling }, resistance });
        layout.stand_on_perfect_ground();
    }
}
