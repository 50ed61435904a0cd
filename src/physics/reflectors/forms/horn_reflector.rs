//! A conical horn whose apex is the focus of a paraboloid that closes its mouth at a right angle.

use super::Conditions;
use crate::math::decibels;
use crate::math::progress::Progress;
use crate::math::quadrature::gauss_legendre;
use crate::physics::Error;
use crate::physics::apertures::Wall;
use crate::physics::far_field::{Direction, Field};
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::{Fed, PatternFeed};
use crate::physics::reflectors::{Beamed, Paraboloid, SingleReflector};
use std::sync::Arc;

/// In radii of the cone. Rounding must not leave the rim itself dark.
const LIT_RADIUS: f64 = 1.000_1;

/// The guide's mode fills the cone as a spherical wave. The walls do not scatter.
#[derive(Clone, Copy)]
pub(crate) struct HornReflector {
    /// Of the aperture.
    pub diameter: f64,
    /// Half the cone's angle.
    pub flare: f64,
    pub wall: Wall,
}

impl HornReflector {
    pub(crate) fn dish(&self) -> Paraboloid {
        let focal_length = self.diameter / (4.0 * self.flare.tan());
        let offset = 2.0 * focal_length / self.flare.cos();
        Paraboloid { diameter: self.diameter, focal_length, offset }
    }

    /// From the apex to the far rim, across the beam.
    pub(crate) fn overall_length(&self) -> f64 {
        let (_, far) = self.dish().rim();
        far
    }

    /// What the longer path takes from the far rim, against the near one. In dB.
    pub(crate) fn space_taper(&self) -> f64 {
        2.0 * decibels((1.0 - self.flare.sin()) / (1.0 + self.flare.sin()))
    }

    /// Of the guide's mode in an aperture with no phase error.
    pub(crate) fn mode_efficiency(&self) -> f64 {
        self.wall.efficiency(0.0)
    }

    pub(crate) fn antenna(&self, conditions: &Conditions) -> Fed<SingleReflector> {
        let &Conditions { wavelength, polarization, .. } = conditions;
        let horn = *self;
        let scale = self.unit_power_scale();
        let pattern = PatternFeed {
            far: Arc::new(move |direction: Direction| horn.cone_wave(direction, scale)),
            near: None,
            range: 1.0,
            phase_centre: 0.0,
            roughness: 0.0,
        };
        Fed {
            antenna: SingleReflector::new(
                wavelength,
                self.dish(),
                FeedModel::ShortDipole,
                polarization,
            ),
            pattern: Some(pattern),
        }
    }

    /// Where a ray at `theta` from the cone's axis lies in the guide, as a paraboloid maps it.
    fn guide_radius(&self, theta: f64) -> f64 {
        (theta / 2.0).tan() / (self.flare / 2.0).tan()
    }

    fn cone_wave(&self, direction: Direction, scale: f64) -> Field {
        let [theta, phi] = direction.angles();
        let radius = self.guide_radius(theta);
        if radius > LIT_RADIUS {
            return Field::default();
        }
        let [x, y] = self.wall.field(radius * phi.cos(), radius * phi.sin());
        Field { x: x.into(), y: y.into() } * (scale * spreading(theta))
    }

    /// Makes the square of [`Self::cone_wave`] its gain.
    fn unit_power_scale(&self) -> f64 {
        let mut power = 0.0;
        for (theta, weight) in gauss_legendre(24, 0.0, self.flare) {
            let in_guide = self.wall.harmonics(self.guide_radius(theta)).power();
            let density = in_guide * spreading(theta).powi(2);
            power += weight * (density * theta.sin());
        }
        (2.0 / power).sqrt()
    }
}

/// Undoes the taper that a paraboloid's longer path gives.
fn spreading(theta: f64) -> f64 {
    (theta / 2.0).cos().powi(-2)
}

/// For what [`HornReflector::antenna`] gives.
pub(crate) fn solve(
    antenna: &Fed<SingleReflector>,
    conditions: &Conditions,
    progress: &dyn Progress,
) -> Result<Beamed, Error> {
    conditions
        .solve_along_rays(conditions.optics(Arc::new(antenna.dish), antenna.source()), progress)
}
