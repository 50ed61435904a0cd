//! A dish as the source of a periscope: a tapered round aperture, with its exact near field.

use super::grid::Grid;
use crate::math::cis_turns;
use crate::physics::apertures::{Mouth, PlainAperture};
use crate::physics::far_field::{Direction, Polarization};
use crate::physics::feeds::{NearField, Source};
use crate::physics::patterns::Pointwise;
use crate::physics::radiation::{Currents, Element, PhaseReference};
use crate::physics::{CVec3, Error, Vec3};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

const MOST_NODES: f64 = 2e4;

pub(crate) struct DistantDish {
    currents: Currents,
    far: Arc<Mouth>,
    centre: Vec3,
    /// The last is the beam.
    axes: [Vec3; 3],
    polarization: Polarization,
    wavelength: f64,
    ripple: f64,
}

impl DistantDish {
    /// At `centre` in the xz plane, looking at the origin. It lights things up to `reach` from there. `far` is the
    /// aperture's far field.
    pub(crate) fn new(
        aperture: &PlainAperture,
        far: Arc<Mouth>,
        centre: Vec3,
        reach: f64,
        polarization: Polarization,
        wavelength: f64,
    ) -> Result<Self, Error> {
        let (radius, beam, side) =
            (aperture.sides()[0] * wavelength / 2.0, -centre.unit(), Vec3::new(0.0, 1.0, 0.0));
        let axes = [side.cross(beam), side, beam];
        let rate = |across: f64| {
            TAU / wavelength * across / across.hypot((centre.length() - reach).max(0.0))
        };
        let grid = Grid {
            radial_rate: rate(radius + reach),
            ring_rate: rate(reach),
            ..Grid::smooth(radius, 1.0)
        };
        if grid.size() > MOST_NODES {
            return Err(Error::TooMuchWork {
                needed: grid.size() * grid.size(),
                limit: MOST_NODES * MOST_NODES,
            });
        }
        let (nodes, unit) = (grid.nodes(), polarization.unit());
        let level = |x: f64, y: f64| aperture.field(x / wavelength, y / wavelength);
        let power: f64 =
            nodes.iter().map(|node| level(node.x, node.y).norm_sqr() * node.area).sum();
        let current =
            (axes[0].times(unit.x) + axes[1].times(unit.y)) * (-2.0 * (4.0 * PI / power).sqrt());
        let element = |node: &super::grid::Node| Element {
            position: centre + axes[0] * node.x + axes[1] * node.y,
            moment: current * (level(node.x, node.y) * node.area),
        };
        let reference = PhaseReference { wavelength, centre, direction: Vec3::default() };
        let currents = Currents::new(&nodes.iter().map(element).collect::<Vec<_>>(), reference);
        Ok(Self {
            currents,
            far,
            centre,
            axes,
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
        let distance = (point - self.centre).length();
        let magnetic = self.currents.magnetic_envelope(point)
            * (cis_turns(-distance / self.wavelength) / distance);
        NearField { electric: magnetic.cross(self.axes[2]), magnetic }
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        let ([x, y, z], toward, unit) = (self.axes, direction.unit(), self.polarization.unit());
        let own = Direction::along(Vec3::new(toward.dot(x), toward.dot(y), toward.dot(z)));
        let ((first, second), placed) =
            (own.ludwig_axes(), |axis: Vec3| x * axis.x + y * axis.y + z * axis.z);
        // An aperture radiates a quarter turn ahead of its own field.
        let level =
            self.far.toward(own).y * cis_turns(0.25 + self.centre.dot(toward) / self.wavelength);
        (placed(first).times(unit.x) + placed(second).times(unit.y)) * level
    }

    fn ripple(&self) -> f64 {
        self.ripple
    }

    fn cost(&self) -> f64 {
        2.0 * self.currents.size() as f64
    }

    fn roughness(&self) -> f64 {
        1e-4
    }
}
