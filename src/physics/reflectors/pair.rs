//! Any feed, subreflector and main reflector, solved in one pass.

use super::emitter::{Emitter, Method};
use super::grid::{Grid, Node};
use super::illumination::Illumination;
use super::optics::Optics;
use super::rays::{Ray, Rays};
use super::sheet::{Direct, Light, Sheet, Surface};
use super::{Budget, Convergence, Pattern, Shadow};
use crate::math::progress::{Progress, stage};
use crate::physics::beam::{Beam, Window};
use crate::physics::far_field::{Cut, Direction, Field, Polarization};
use crate::physics::feeds::Source;
use crate::physics::{Error, Vec3};
use std::sync::Arc;

/// The discs of the two surfaces must match: a ray that meets one at (x, y) meets the other near (x, y).
pub(crate) struct Pair {
    pub wavelength: f64,
    pub feed: Arc<dyn Source>,
    pub sub: Arc<dyn Surface>,
    pub main: Arc<dyn Surface>,
    /// About where the rays between the two cross, or seem to.
    pub focus: Vec3,
    pub polarization: Polarization,
    pub shadow: Shadow,
    pub surface_efficiency: f64,
    pub ohmic_efficiency: f64,
}

/// The beam of a [`DualReflector`](super::DualReflector).
#[derive(Clone)]
#[non_exhaustive]
pub struct DualSolution {
    pub window: Window,
    pub pattern: Pattern,
    pub beam: Beam,
    /// Spillover, taper, phase and cross-polar are those of ray optics; diffraction is what physical optics changes.
    pub budget: Budget,
    /// Of the far field.
    pub convergence: Convergence,
    /// Of the subreflector's field on the main dish.
    pub transfer_convergence: Convergence,
    pub(crate) optics: Optics,
}

impl DualSolution {
    /// The field toward any one direction, however far from the beam.
    pub fn field_toward(
        &self,
        direction: Direction,
        progress: &dyn Progress,
    ) -> Result<(Field, Convergence), Error> {
        self.optics.field(direction, progress)
    }

    /// The cut in the plane `phi` from −`span` to `span`, which may be π. The cost grows as (span·D/λ)³.
    pub fn cut(
        &self,
        phi: f64,
        span: f64,
        progress: &dyn Progress,
    ) -> Result<(Cut, Convergence), Error> {
        self.optics.cut(phi, span, progress)
    }
}

/// The gain that a source at the focus would need to give the subreflector's field.
pub(crate) struct ScatteredGain {
    pub physical_optics: f64,
    pub ray_optics: f64,
}

impl Pair {
    fn sub_sheet(&self) -> Sheet {
        Sheet::new(self.sub.clone(), Arc::new(Direct(self.feed.clone())), self.wavelength)
    }

    fn rays(&self) -> Rays {
        Rays { sub: self.sub_sheet(), focus: self.focus }
    }

    fn traced(&self) -> Sheet {
        Sheet::new(self.main.clone(), Arc::new(self.rays()), self.wavelength)
    }

    /// The costly step. It does not depend on the shadow or the losses.
    pub(crate) fn illuminate(&self, progress: &dyn Progress) -> Result<Arc<Illumination>, Error> {
        // Rays show at once when there will be no beam.
        self.traced().window()?;
        Illumination::new(&self.sub_sheet(), &*self.main, progress).map(Arc::new)
    }

    pub(crate) fn solve(
        &self,
        illumination: &Arc<Illumination>,
        progress: &dyn Progress,
    ) -> Result<DualSolution, Error> {
        let traced = self.traced();
        let window = traced.window()?;
        let main = Sheet::new(self.main.clone(), illumination.clone(), self.wavelength);
        let optics = Optics {
            feed: self.feed.clone(),
            sheets: vec![main.within(self.main.radius(), self.shadow), self.sub_sheet()],
            amplitude: (self.surface_efficiency * self.ohmic_efficiency).sqrt(),
        };
        let (pattern, grid, convergence) = optics.pattern(window, &stage(progress, 0.0, 0.8))?;
        let beam = Beam::measure(&pattern, window, self.polarization, &stage(progress, 0.8, 1.0))?;
        let peak = beam.peak.direction();

        let by_rays = traced.budget(peak, self.polarization, 3.0);
        let by_waves = optics.sheets[0].budget(peak, self.polarization, grid.refinement);
        let unblocked = Budget { feed_blockage: 1.0, strut_blockage: 1.0, ..by_waves };
        let budget = Budget {
            diffraction: unblocked.total() / by_rays.total(),
            feed_blockage: by_waves.feed_blockage,
            strut_blockage: by_waves.strut_blockage,
            surface: self.surface_efficiency,
            ohmic: self.ohmic_efficiency,
            intercepted: by_waves.intercepted,
            ..by_rays
        };
        let transfer_convergence = illumination.convergence;
        Ok(DualSolution {
            window,
            pattern,
            beam,
            budget,
            convergence,
            transfer_convergence,
            optics,
        })
    }

    /// The ray through (x, y) of the main's disc, if it meets the subreflector.
    pub(crate) fn ray(&self, x: f64, y: f64) -> Option<Ray> {
        let (hit, normal) = self.main.at(x, y);
        let ([x, y], ..) = self.rays().bounce(x, y, hit)?;
        let bounce = self.sub.point_at(x, y);
        let last_leg = Ray::direct(bounce, hit, normal);
        Some(Ray {
            source: self.feed.phase_centre(),
            bounce: Some(bounce),
            ..last_leg
        })
    }

    /// The subreflector's field at each x of the main's disc, which may lie beyond the rim, by physical optics and
    /// by rays. Each is the gain that a source at the focus would need to give that field.
    pub(crate) fn scattered_pattern(
        &self,
        illumination: &Illumination,
        places: &[f64],
        progress: &dyn Progress,
    ) -> Result<Vec<ScatteredGain>, Error> {
        let (sub, traced, radius) = (self.sub_sheet(), self.traced(), self.main.radius());
        let nodes: Vec<Node> = places.iter().map(|&x| Node { x, y: 0.0, area: 0.0 }).collect();
        let spots = traced.spots(&nodes);
        let beyond: Vec<Vec3> = spots
            .iter()
            .filter(|spot| spot.node.x.abs() > radius)
            .map(|spot| spot.position)
            .collect();
        let ends: Vec<Vec3> = beyond.iter().step_by(8).chain(beyond.last()).copied().collect();
        let grid = Grid { refinement: 1.2, ..sub.grid_for_points(&ends) };
        let emitter = Emitter::new(
            &sub,
            grid,
            Method::choose(&sub, &*self.main),
            &stage(progress, 0.0, 0.3),
        )?;
        let mut spilt = emitter.at_each(&beyond, &stage(progress, 0.3, 1.0))?.into_iter();
        let gains = spots.iter().zip(traced.light.falling_on(&spots)).map(|(spot, by_rays)| {
            let square = |from: Vec3| (spot.position - from).dot(spot.position - from);
            let by_waves = match spot.node.x.abs() > radius {
                true => spilt.next().unwrap_or_default().norm_sqr() / square(sub.centre),
                false => illumination.falling_on(std::slice::from_ref(spot))[0].magnetic.norm_sqr(),
            };
            ScatteredGain {
                physical_optics: by_waves * square(self.focus),
                ray_optics: by_rays.magnetic.norm_sqr() * square(self.focus),
            }
        });
        Ok(gains.collect())
    }
}
