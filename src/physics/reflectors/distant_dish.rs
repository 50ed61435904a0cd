//! A dish as the source of a periscope: a tapered round aperture, with its exact near field.

use super::grid::{Grid, Node};
use crate::math::cis_turns;
use crate::physics::apertures::{Mouth, PlainAperture};
use crate::physics::far_field::{Direction, Polarization};
use crate::physics::feeds::{NearField, Source};
use crate::physics::patterns::Pointwise;
use crate::physics::radiation::{Currents, Element, PhaseReference};
use crate::physics::turned::Attitude;
use crate::physics::{CVec3, Error, Vec3};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// Each node lights every node of the mirror, so the work grows as the square of this.
const MOST_NODES: f64 = 2e4;
/// The relative error of its field, below which no integral over it can converge.
const ROUGHNESS: f64 = 1e-4;

pub(crate) struct DistantDish {
    currents: Currents,
    far: Arc<Mouth>,
    centre: Vec3,
    /// Its z axis is the beam.
    attitude: Attitude,
    polarization: Polarization,
    wavelength: f64,
    ripple: f64,
}

impl DistantDish {
    /// At `centre` in the xz plane, looking at the origin. It lights things up to `reach` from
    /// there. `far` is the aperture's far field.
    pub(crate) fn new(
        aperture: &PlainAperture,
        far: Arc<Mouth>,
        centre: Vec3,
        reach: f64,
        polarization: Polarization,
        wavelength: f64,
    ) -> Result<Self, Error> {
        let [diameter, _] = aperture.sides();
        let radius = diameter * wavelength / 2.0;
        let gap = (centre.length() - reach).max(0.0);
        // In rad/m: how fast the phase turns toward a point that is so far aside.
        let rate = |aside: f64| TAU / wavelength * aside / aside.hypot(gap);
        let grid = Grid {
            radial_rate: rate(radius + reach),
            ring_rate: rate(reach),
            ..Grid::smooth(radius, 1.0)
        };
        if grid.size() > MOST_NODES {
            let needed = grid.size() * grid.size();
            return Err(Error::TooMuchWork { needed, limit: MOST_NODES * MOST_NODES });
        }

        let beam = -centre.unit();
        let y_axis = Vec3::new(0.0, 1.0, 0.0);
        let x_axis = y_axis.cross(beam);
        let nodes = grid.nodes();
        let level = |node: &Node| aperture.field(node.x / wavelength, node.y / wavelength);
        let power: f64 = nodes.iter().map(|node| level(node).norm_sqr() * node.area).sum();
        let unit = polarization.unit();
        let strength = -2.0 * (4.0 * PI / power).sqrt();
        let current = (x_axis.times(unit.x) + y_axis.times(unit.y)) * strength;
        let element = |node: &Node| Element {
            position: centre + x_axis * node.x + y_axis * node.y,
            moment: current * (level(node) * node.area),
        };
        let reference = PhaseReference { wavelength, centre, direction: Vec3::default() };
        let currents = Currents::new(&nodes.iter().map(element).collect::<Vec<_>>(), reference);
        let attitude = Attitude([x_axis, y_axis, beam]);
        Ok(Self {
            currents,
            far,
            centre,
            attitude,
            polarization,
            wavelength,
            ripple: rate(radius),
        })
    }
}

impl Source for DistantDish {
    fn phase_centre(&self) -> Vec3 {
        self.centre
    }

    /// The electric field is that of a wave along the beam, which serves only to count the power.
    fn near_field(&self, point: Vec3) -> NearField {
        let Attitude([_, _, beam]) = self.attitude;
        let distance = (point - self.centre).length();
        let spherical_wave = cis_turns(-distance / self.wavelength) / distance;
        let magnetic = self.currents.magnetic_envelope(point) * spherical_wave;
        NearField { electric: magnetic.cross(beam), magnetic }
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        let toward = direction.unit();
        let from_dish = Direction::along(self.attitude.inward(toward));
        let (x, y) = from_dish.ludwig_axes();
        let unit = self.polarization.unit();
        let vector =
            self.attitude.outward(x).times(unit.x) + self.attitude.outward(y).times(unit.y);
        // An aperture radiates a quarter turn ahead of its field.
        let phase = cis_turns(0.25 + self.centre.dot(toward) / self.wavelength);
        vector * (self.far.toward(from_dish).y * phase)
    }

    fn ripple(&self) -> f64 {
        self.ripple
    }

    fn cost(&self) -> f64 {
        2.0 * self.currents.size() as f64
    }

    fn roughness(&self) -> f64 {
        ROUGHNESS
    }
}
