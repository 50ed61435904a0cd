//! The field that a subreflector casts on the main dish, found once and then interpolated.
//!
//! With the spherical wave from the subreflector's centre taken out, the field varies no faster
//! than the subreflector's size allows, however large the dish. It is kept as a Fourier series on
//! each of a few rings.

use super::emitter::{Emitter, Method, Parity, order_needed};
use super::grid::{Grid, Ripple};
use super::integral::{Convergence, MOST_NODES, REFINEMENT_STEP, require_within_limit};
use super::sheet::{Incident, Light, Sheet, Spot, Surface, probes};
use crate::math::chebyshev::Chebyshev;
use crate::math::harmonics::{Harmonics, rotated_about_z};
use crate::math::progress::{Progress, stage};
use crate::math::{cis_turns, parallel};
use crate::physics::radiation::WORK_LIMIT;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The table is tested on these rings, between its own, against finer currents.
const TEST_RINGS: [f64; 4] = [0.03, 0.31, 0.62, 0.93];
/// The error allowed there, as a share of the strongest ring. The far field averages it down.
const TOLERANCE: f64 = 3e-4;
/// Single precision adds about this much for each radian of the subreflector's radius.
const ROUNDING_PER_RADIAN: f64 = 1e-6;
/// Reading one harmonic at a node takes as long as this many kernel pairs.
const PAIRS_PER_HARMONIC: f64 = 3.0;
/// A field that needs more than this is not smooth, and will not converge.
const MOST_REFINEMENT: f64 = 6.0;
/// Where the geometry allows more harmonics than this, it pays to look at how many there are.
const MANY_HARMONICS: f64 = 40.0;
/// The least that a polarized feed near the axis can do with.
const FEW_HARMONICS: f64 = 3.0;

pub(crate) struct Illumination {
    radii: Chebyshev,
    rings: Vec<Harmonics>,
    centre: Vec3,
    wavelength: f64,
    ripple: Ripple,
    pub convergence: Convergence,
}

/// How finely to sample the subreflector and the table, before refinement.
struct Plan<'a> {
    sub: &'a Sheet,
    main: &'a dyn Surface,
    method: Method,
    grid: Grid,
    rings: f64,
    ripple: Ripple,
    tolerance: f64,
    parity: Option<Parity>,
}

impl<'a> Plan<'a> {
    fn new(sub: &'a Sheet, main: &'a dyn Surface) -> Self {
        let targets = probes(main, main.radius());
        let k = TAU / sub.wavelength;
        let mut ripple = Ripple { highest_harmonic: f64::INFINITY, ..Ripple::default() };
        let mut radians = 0f64;
        for target in &targets {
            let carrier = (target.position - sub.centre).unit();
            // Chebyshev points crowd toward both ends, where they follow a faster phase.
            let spacing = (target.share * (1.0 - target.share)).sqrt() + 0.02;
            for source in &sub.probes {
                let turn = (target.position - source.position).unit() - carrier;
                let radial_rate = k * turn.dot(target.outward).abs();
                ripple.radial_rate = ripple.radial_rate.max(radial_rate);
                ripple.ring_rate = ripple.ring_rate.max(k * turn.dot(target.around).abs());
                radians = radians.max(radial_rate * spacing * main.radius());
            }
        }
        let points: Vec<Vec3> = targets.iter().map(|target| target.position).collect();
        let rounding = ROUNDING_PER_RADIAN * TAU * sub.reach() / sub.wavelength;
        Self {
            sub,
            main,
            method: Method::choose(sub, main),
            grid: sub.grid_for_points(&points),
            rings: Chebyshev::count_for_phase(radians),
            ripple,
            tolerance: TOLERANCE.max(sub.light.roughness()).max(rounding),
            parity: None,
        }
    }

    /// Such a subreflector may leave few harmonics. Any other leaves all that the geometry allows.
    fn is_near_axis(&self) -> bool {
        let reach = self.sub.reach();
        self.sub.centre.x.hypot(self.sub.centre.y) < reach
            && self.main.point_at(0.0, 0.0).x.abs() < reach
    }

    /// Looks at the field for what saves work: a mirror symmetry, or few harmonics.
    fn find_symmetry(&mut self, emitter: &Emitter, progress: &dyn Progress) {
        if let Method::Rings(order) = self.method {
            self.ripple.highest_harmonic = order as f64;
            return;
        }
        self.parity = emitter.parity(self.main, self.tolerance);
        let most = self.order_at(self.main.radius(), 1.0);
        if self.is_near_axis() && most > MANY_HARMONICS {
            let series = |order| self.outer_test_rings(emitter, order, progress);
            let needed = order_needed(&series, self.tolerance / 4.0, most as usize);
            self.ripple.highest_harmonic = needed.map_or(most, |order| order as f64 + 1.0);
        }
    }

    fn outer_test_rings(
        &self,
        emitter: &Emitter,
        order: usize,
        progress: &dyn Progress,
    ) -> Vec<Harmonics> {
        let radius = |i: usize| TEST_RINGS[2 + i] * self.main.radius();
        let ring = |i: usize| emitter.around(self.main, radius(i), order, self.parity);
        // If this is cancelled, so is the next step.
        parallel::map(2, progress, ring).unwrap_or_default()
    }

    fn grid(&self, refinement: f64) -> Grid {
        Grid { refinement, ..self.grid }
    }

    fn emitter(&self, refinement: f64, progress: &dyn Progress) -> Result<Emitter, Error> {
        Emitter::new(self.sub, self.grid(refinement), self.method, progress)
    }

    fn ring(&self, emitter: &Emitter, radius: f64, refinement: f64) -> Harmonics {
        emitter.around(self.main, radius, self.order_at(radius, refinement) as usize, self.parity)
    }

    /// Not yet tested.
    fn table(
        &self,
        emitter: &Emitter,
        refinement: f64,
        progress: &dyn Progress,
    ) -> Result<Illumination, Error> {
        let radii = Chebyshev::new(0.0, self.main.radius(), (self.rings * refinement) as usize);
        let places = radii.points();
        let rings =
            parallel::map(places.len(), progress, |i| self.ring(emitter, places[i], refinement))?;
        let highest_harmonic = rings.iter().map(Harmonics::order).max().unwrap_or(0) as f64;
        let cost = PAIRS_PER_HARMONIC * highest_harmonic;
        Ok(Illumination {
            radii,
            rings,
            centre: self.sub.centre,
            wavelength: self.sub.wavelength,
            ripple: Ripple { highest_harmonic, cost, ..self.ripple },
            convergence: Convergence::EXACT,
        })
    }

    /// Of a table against an emitter of this `refinement`, as a share of its strongest ring.
    fn error(
        &self,
        table: &Illumination,
        emitter: &Emitter,
        refinement: f64,
        progress: &dyn Progress,
    ) -> Result<f64, Error> {
        let errors = parallel::map(TEST_RINGS.len(), progress, |i| {
            let radius = TEST_RINGS[i] * self.main.radius();
            let mut error = Harmonics::zero((2.0 * table.ripple.highest_harmonic) as usize + 2);
            error.add(&self.ring(emitter, radius, refinement), 1.0);
            error.add(&table.ring(radius), -1.0);
            error.rms()
        })?;
        let strongest = table.rings.iter().map(Harmonics::rms).fold(0.0, f64::max);
        if !(strongest > 0.0 && errors.iter().all(|error| error.is_finite())) {
            return Err(Error::NoBeam);
        }
        Ok(errors.into_iter().fold(0.0, f64::max) / strongest)
    }

    fn order_at(&self, radius: f64, refinement: f64) -> f64 {
        let harmonics = self.ripple.ring_rate * radius;
        let order = (harmonics + 2.5 * harmonics.cbrt() + 3.0).min(self.ripple.highest_harmonic);
        (order * refinement).ceil()
    }

    /// In far-field pairs.
    fn work(&self, refinement: f64) -> f64 {
        self.work_with(self.order_at(self.main.radius() / 2.0, refinement), refinement)
    }

    /// The least that it may come to, before its symmetry is known.
    fn least_work(&self) -> f64 {
        if self.is_near_axis() { self.work_with(FEW_HARMONICS, 1.0) } else { self.work(1.0) }
    }

    /// If the ring halfway out has this order.
    fn work_with(&self, order: f64, refinement: f64) -> f64 {
        let grid = self.grid(refinement);
        let on_rings = self.method.cost(grid) * (self.rings * refinement + 10.0);
        // Too many nodes to store count as too much work.
        let of_storing = WORK_LIMIT * grid.size() * REFINEMENT_STEP.powi(2) / MOST_NODES;
        match self.method {
            Method::Rings(_) => on_rings,
            Method::Points => (on_rings * (2.0 * order + 2.0)).max(of_storing),
        }
    }
}

impl Illumination {
    /// Refines the table until it agrees with finer currents, or the limit on work is reached.
    pub(super) fn new(
        sub: &Sheet,
        main: &dyn Surface,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let mut plan = Plan::new(sub, main);
        require_within_limit(plan.least_work())?;
        let mut emitter = plan.emitter(1.0, &stage(progress, 0.0, 0.0))?;
        plan.find_symmetry(&emitter, &stage(progress, 0.0, 0.0));
        require_within_limit(plan.work(1.0))?;

        let mut refinement = 1.0;
        let mut done = 0.0;
        let mut spent = 0.0;
        loop {
            let table = plan.table(&emitter, refinement, &stage(progress, done, 0.9))?;
            let finer = refinement * REFINEMENT_STEP;
            done = 0.9;
            emitter = plan.emitter(finer, &stage(progress, done, done))?;
            let error = plan.error(&table, &emitter, finer, &stage(progress, done, 1.0))?;
            let converged = error <= plan.tolerance;
            spent += plan.work(refinement);
            if converged || finer > MOST_REFINEMENT || spent + plan.work(finer) > WORK_LIMIT {
                let samples = plan.grid(refinement).size() as usize;
                return Ok(Self {
                    convergence: Convergence { samples, error, converged },
                    ..table
                });
            }
            refinement = finer;
        }
    }

    /// How many rings follow the field from the centre to the rim.
    pub(crate) fn rings(&self) -> usize {
        self.rings.len()
    }

    /// Whether it has only the harmonics of a polarized feed on the axis.
    pub(crate) fn is_axial(&self) -> bool {
        self.ripple.highest_harmonic <= 1.0
    }

    fn ring(&self, radius: f64) -> Harmonics {
        let mut series = Harmonics::zero(self.ripple.highest_harmonic as usize);
        for (ring, weight) in self.rings.iter().zip(self.radii.weights(radius)) {
            series.add(ring, weight);
        }
        series
    }
}

impl Light for Illumination {
    fn origin(&self) -> Vec3 {
        self.centre
    }

    fn ripple(&self) -> Ripple {
        self.ripple
    }

    /// The flow is that of a plane wave from the subreflector's centre.
    fn falling_on(&self, spots: &[Spot]) -> Vec<Incident> {
        let mut ring = Harmonics::zero(0);
        let mut ring_radius = -1.0;
        let mut incident = Vec::with_capacity(spots.len());
        for Spot { node, position, .. } in spots {
            let radius = (node.x * node.x + node.y * node.y).sqrt();
            // Spots come a ring at a time, so one interpolation serves many.
            if (radius - ring_radius).abs() > 1e-9 * radius {
                ring = self.ring(radius);
                ring_radius = radius;
            }
            let turn =
                if radius > 0.0 { Complex64::new(node.x, node.y) / radius } else { Complex64::ONE };
            let ray = *position - self.centre;
            let distance = ray.length();
            let carrier = cis_turns(-distance / self.wavelength) / distance;
            let magnetic = rotated_about_z(ring.at(turn), turn) * carrier;
            incident.push(Incident { magnetic, flow: ray * (magnetic.norm_sqr() / distance) });
        }
        incident
    }
}
