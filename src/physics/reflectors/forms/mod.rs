//! Single reflectors other than the plain paraboloid, all solved by physical optics.

pub(crate) mod conic;
pub(crate) mod cylinder;
pub(crate) mod horn_reflector;
pub(crate) mod periscope;
pub(crate) mod sphere;
mod swept_parabola;
pub(crate) mod torus;

use super::{Beamed, Losses, Optics, Surface};
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::beam::Window;
use crate::physics::far_field::Polarization;
use crate::physics::feeds::Source;
use std::sync::Arc;

/// What every form needs besides its surface and its feed.
#[derive(Clone, Copy)]
pub(crate) struct Conditions {
    pub wavelength: f64,
    /// Of the beam.
    pub polarization: Polarization,
    pub losses: Losses,
}

impl Conditions {
    fn optics(&self, surface: Arc<dyn Surface>, feed: Arc<dyn Source>) -> Optics {
        Optics::single(surface, feed, self.wavelength, self.losses.surface * self.losses.ohmic)
    }

    /// Finds the beam within the `window`, with the losses in its budget.
    fn solve(
        &self,
        optics: Optics,
        window: Window,
        progress: &dyn Progress,
    ) -> Result<Beamed, Error> {
        let mut beamed = optics.solve(window, self.polarization, progress)?;
        beamed.budget.surface = self.losses.surface;
        beamed.budget.ohmic = self.losses.ohmic;
        Ok(beamed)
    }

    /// The same, where the rays say that the beam is.
    fn solve_along_rays(&self, optics: Optics, progress: &dyn Progress) -> Result<Beamed, Error> {
        let window = optics.window()?;
        self.solve(optics, window, progress)
    }
}
