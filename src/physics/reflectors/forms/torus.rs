//! An offset parabola swept along a circle, with like feeds on its focal arc.
//!
//! A `scan` is the angle by which a feed's beam is turned toward +y.

use super::Conditions;
use super::swept_parabola::SweptParabola;
use crate::math::progress::Progress;
use crate::physics::beam::Window;
use crate::physics::feed_group::TurnedSource;
use crate::physics::feeds::Feed;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Beamed, Paraboloid, SingleReflector};
use crate::physics::{Error, Vec3};
use std::f64::consts::PI;
use std::sync::Arc;

/// The reflector runs this many diameters beyond the middle of each outermost beam.
const OVERHANG: f64 = 0.55;
/// In radians. The ends of a longer sweep would stand in the way of the beams.
const MOST_HALF_SWEEP: f64 = 1.2;
/// In focal lengths. A deeper rim would come too close to the focal arc.
const MOST_DEPTH: f64 = 0.9;

/// It holds unless [`Self::is_too_deep`].
#[derive(Clone, Copy)]
pub(crate) struct Torus {
    /// The dish whose section it has.
    pub profile: Paraboloid,
    /// The focal length over the radius of the sweep.
    pub focal_ratio: f64,
    /// The scan of the outermost beams.
    pub scan_range: f64,
}

impl Torus {
    pub(crate) fn sweep_radius(&self) -> f64 {
        self.profile.focal_length / self.focal_ratio
    }

    /// Of the focal arc.
    pub(crate) fn arc_radius(&self) -> f64 {
        self.sweep_radius() - self.profile.focal_length
    }

    /// Along the sweep, at the vertex.
    pub(crate) fn length(&self) -> f64 {
        2.0 * (self.sweep_radius() * self.scan_range + OVERHANG * self.profile.diameter)
    }

    /// The scan at which a feed faces the reflector's end.
    pub(crate) fn half_sweep(&self) -> f64 {
        self.length() / (2.0 * self.sweep_radius())
    }

    pub(crate) fn is_too_deep(&self) -> bool {
        let (_, far_rim) = self.profile.rim();
        let depth = self.profile.point(far_rim, 0.0).z;
        self.half_sweep() > MOST_HALF_SWEEP || depth > MOST_DEPTH * self.profile.focal_length
    }

    /// Along the arc, between feeds whose beams are a degree apart.
    pub(crate) fn feed_spacing(&self) -> f64 {
        self.arc_radius() * PI / 180.0
    }

    /// Along the arc from its middle, toward +y.
    pub(crate) fn arc_position(&self, scan: f64) -> f64 {
        -self.arc_radius() * scan
    }

    pub(crate) fn feed_position(&self, scan: f64) -> Vec3 {
        let arc = self.arc_radius();
        Vec3::new(0.0, -arc * scan.sin(), self.sweep_radius() - arc * scan.cos())
    }

    pub(crate) fn surface(&self) -> SweptParabola {
        let sweep_radius = Some(self.sweep_radius());
        SweptParabola { profile: self.profile, length: self.length(), sweep_radius }
    }

    /// The y, in the square that the surface is mapped from, of a point that lies `aside` from the
    /// middle of the part that a feed lights. It stops at the reflector's ends.
    pub(crate) fn mapped_y(&self, scan: f64, aside: f64) -> f64 {
        let along_sweep = aside - self.sweep_radius() * scan;
        let half = self.profile.radius();
        (along_sweep * self.profile.diameter / self.length()).clamp(-half, half)
    }
}

pub(crate) struct FedTorus {
    pub torus: Torus,
    /// The middle feed, in the dish whose section the torus has.
    pub stand_in: Fed<SingleReflector>,
    pub conditions: Conditions,
}

impl FedTorus {
    pub(crate) fn feed_axis(&self, scan: f64) -> Vec3 {
        let Vec3 { x, z, .. } = self.stand_in.feed.axis();
        Vec3::new(x, z * scan.sin(), z * scan.cos())
    }

    pub(crate) fn solve(&self, scan: f64, progress: &dyn Progress) -> Result<Beamed, Error> {
        let wavelength = self.conditions.wavelength;
        let feed = Feed {
            position: self.torus.feed_position(scan),
            ..self.stand_in.feed
        };
        let source =
            TurnedSource::new(self.stand_in.source_of(&feed, wavelength), -scan, wavelength);
        let optics = self.conditions.optics(Arc::new(self.torus.surface()), Arc::new(source));
        let diameter = self.torus.profile.diameter;
        let aberration = (diameter / self.torus.sweep_radius()).powi(3) / 4.0;
        let window = Window::new([0.0, scan.sin()], aberration, wavelength / diameter);
        self.conditions.solve(optics, window, progress)
    }
}
