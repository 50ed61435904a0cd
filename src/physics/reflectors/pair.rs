//! Any feed, subreflector and main reflector, solved in one pass.

use super::emitter::{Emitter, Method};
use super::grid::{Grid, Node};
use super::illumination::Illumination;
use super::optics::Optics;
use super::rays::{Bounce, Ray, Rays};
use super::sheet::{Light, Sheet, Spot, Surface};
use super::{Budget, Convergence, Pattern, Shadow};
use crate::math::progress::{Progress, stage};
use crate::physics::beam::{Beam, Window};
use crate::physics::far_field::{Cut, Direction, Field, Polarization};
use crate::physics::feeds::Source;
use crate::physics::{CVec3, Error, Vec3};
use std::sync::Arc;

/// Of the grid for the budget by rays, whose field has no phase to set a count by.
const RAY_REFINEMENT: f64 = 3.0;
/// Of the grid for the field that spills past the rim, which only a figure shows.
const SPILL_REFINEMENT: f64 = 1.2;

/// The discs of the two surfaces must match: a ray that meets one at (x, y) meets the other near
/// (x, y).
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
    /// The directions around the beam that were solved for.
    pub window: Window,
    /// Of the feed and both reflectors together.
    pub pattern: Pattern,
    /// As measured on `pattern`.
    pub beam: Beam,
    /// Spillover, taper, phase and cross-polar are those of ray optics; diffraction is what
    /// physical optics changes.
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

    /// The cut in the plane `phi` from −`span` to `span`, which may be π. The cost grows as
    /// (span·D/λ)³.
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
        Sheet::lit_by(self.feed.clone(), self.sub.clone(), self.wavelength)
    }

    fn rays(&self) -> Rays {
        Rays { sub: self.sub_sheet(), focus: self.focus }
    }

    /// The main reflector as rays light it.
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
        let by_rays = traced.budget(peak, self.polarization, RAY_REFINEMENT);
        let by_waves = optics.main().budget(peak, self.polarization, grid.refinement);
        Ok(DualSolution {
            window,
            pattern,
            beam,
            budget: self.budget(by_rays, by_waves),
            convergence,
            transfer_convergence: illumination.convergence,
            optics,
        })
    }

    /// From the main reflector's budgets when rays light it and when physical optics does.
    fn budget(&self, by_rays: Budget, by_waves: Budget) -> Budget {
        let unblocked = Budget { feed_blockage: 1.0, strut_blockage: 1.0, ..by_waves };
        Budget {
            diffraction: unblocked.total() / by_rays.total(),
            feed_blockage: by_waves.feed_blockage,
            strut_blockage: by_waves.strut_blockage,
            surface: self.surface_efficiency,
            ohmic: self.ohmic_efficiency,
            intercepted: by_waves.intercepted,
            ..by_rays
        }
    }

    /// The ray through (x, y) of the main's disc, if it meets the subreflector.
    pub(crate) fn ray(&self, x: f64, y: f64) -> Option<Ray> {
        let (hit, normal) = self.main.at(x, y);
        let Bounce { x, y, .. } = self.rays().bounce(x, y, hit)?;
        let bounce = self.sub.point_at(x, y);
        let last_leg = Ray::direct(bounce, hit, normal);
        Some(Ray {
            source: self.feed.phase_centre(),
            bounce: Some(bounce),
            ..last_leg
        })
    }

    /// The subreflector's field at each x of the main's disc, which may lie beyond the rim.
    pub(crate) fn scattered_pattern(
        &self,
        illumination: &Illumination,
        places: &[f64],
        progress: &dyn Progress,
    ) -> Result<Vec<ScatteredGain>, Error> {
        let sub = self.sub_sheet();
        let traced = self.traced();
        let nodes: Vec<Node> = places.iter().map(|&x| Node { x, y: 0.0, area: 0.0 }).collect();
        let spots = traced.spots(&nodes);
        let is_beyond = |spot: &&Spot| spot.node.x.abs() > self.main.radius();
        let beyond: Vec<Vec3> = spots.iter().filter(is_beyond).map(|spot| spot.position).collect();
        let mut spilt = self.spilt_fields(&sub, &beyond, progress)?.into_iter();

        let mut gains = Vec::new();
        for (spot, by_rays) in spots.iter().zip(traced.light.falling_on(&spots)) {
            let squared_distance = |from: Vec3| (spot.position - from).dot(spot.position - from);
            let by_waves = match is_beyond(&spot) {
                true => spilt.next().unwrap_or_default().norm_sqr() / squared_distance(sub.centre),
                false => illumination.falling_on(std::slice::from_ref(spot))[0].magnetic.norm_sqr(),
            };
            gains.push(ScatteredGain {
                physical_optics: by_waves * squared_distance(self.focus),
                ray_optics: by_rays.magnetic.norm_sqr() * squared_distance(self.focus),
            });
        }
        Ok(gains)
    }

    /// The envelopes of the subreflector's field at points that the illumination does not cover.
    fn spilt_fields(
        &self,
        sub: &Sheet,
        points: &[Vec3],
        progress: &dyn Progress,
    ) -> Result<Vec<CVec3>, Error> {
        let tests: Vec<Vec3> = points.iter().step_by(8).chain(points.last()).copied().collect();
        let grid = Grid { refinement: SPILL_REFINEMENT, ..sub.grid_for_points(&tests) };
        let method = Method::choose(sub, &*self.main);
        let emitter = Emitter::new(sub, grid, method, &stage(progress, 0.0, 0.3))?;
        emitter.at_each(points, &stage(progress, 0.3, 1.0))
    }
}
