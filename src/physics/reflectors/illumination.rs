//! The field that a subreflector casts on the main dish, found once and then interpolated.
//!
//! With the spherical wave from the subreflector's centre taken out, the field varies no faster than the
//! subreflector's size allows, however large the dish. It is kept as a Fourier series on each of a few rings.

use super::emitter::{Emitter, Method, order_needed};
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
const PAIRS_PER_HARMONIC: f64 = 3.0;
const MOST_REFINEMENT: f64 = 6.0;
/// Where the geometry allows more harmonics than this, it pays to look at how many there are.
const MANY_HARMONICS: f64 = 40.0;

pub(crate) struct Illumination {
    radii: Chebyshev,
    rings: Vec<Harmonics>,
    centre: Vec3,
    wavelength: f64,
    ripple: Ripple,
    pub convergence: Convergence,
}

/// How finely to sample the subreflector and the table, before refinement.
struct Plan {
    method: Method,
    grid: Grid,
    rings: f64,
    ripple: Ripple,
}

impl Plan {
    fn new(sub: &Sheet, main: &dyn Surface) -> Self {
        let (targets, k) = (probes(main, main.radius()), TAU / sub.wavelength);
        let (mut ripple, mut radians) = (Ripple::default(), 0f64);
        for target in &targets {
            let carrier = (target.position - sub.centre).unit();
            for turn in
                sub.probes.iter().map(|source| (target.position - source.position).unit() - carrier)
            {
                let radial_rate = k * turn.dot(target.outward).abs();
                ripple.radial_rate = ripple.radial_rate.max(radial_rate);
                ripple.ring_rate = ripple.ring_rate.max(k * turn.dot(target.around).abs());
                // Chebyshev points crowd toward both ends, where they follow a faster phase.
                let spacing = (target.share * (1.0 - target.share)).sqrt() + 0.02;
                radians = radians.max(radial_rate * spacing * main.radius());
            }
        }
        ripple.highest_harmonic = f64::INFINITY;
        let grid =
            sub.grid_for_points(&targets.iter().map(|target| target.position).collect::<Vec<_>>());
        Self {
            method: Method::choose(sub, main),
            grid,
            rings: Chebyshev::count_for_phase(radians),
            ripple,
        }
    }

    fn order_at(&self, radius: f64, refinement: f64) -> f64 {
        let harmonics = self.ripple.ring_rate * radius;
        ((harmonics + 2.5 * harmonics.cbrt() + 3.0).min(self.ripple.highest_harmonic) * refinement)
            .ceil()
    }

    /// In far-field pairs, if the ring halfway out has this order.
    fn work(&self, order: f64, refinement: f64) -> f64 {
        let (grid, rings) = (Grid { refinement, ..self.grid }, self.rings * refinement + 10.0);
        match self.method {
            Method::Rings(_) => self.method.cost(grid) * rings,
            // Too many nodes to store count as too much work.
            Method::Points => (self.method.cost(grid) * rings * (2.0 * order + 2.0))
                .max(WORK_LIMIT * grid.size() * REFINEMENT_STEP.powi(2) / MOST_NODES),
        }
    }
}

impl Illumination {
    pub(super) fn new(
        sub: &Sheet,
        main: &dyn Surface,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let (mut plan, radius) = (Plan::new(sub, main), main.radius());
        let tolerance = TOLERANCE
            .max(sub.light.roughness())
            .max(ROUNDING_PER_RADIAN * TAU * sub.reach() / sub.wavelength);
        // A subreflector near the axis may leave few harmonics; any other leaves all that the geometry allows.
        let near_axis = sub.centre.x.hypot(sub.centre.y) < sub.reach()
            && main.at(0.0, 0.0).0.x.abs() < sub.reach();
        require_within_limit(
            plan.work(if near_axis { 3.0 } else { plan.order_at(radius / 2.0, 1.0) }, 1.0),
        )?;
        let (method, grid) = (plan.method, plan.grid);
        let emitter_for = |refinement, done| {
            Emitter::new(sub, Grid { refinement, ..grid }, method, &stage(progress, done, done))
        };
        let mut emitter = emitter_for(1.0, 0.0)?;
        let parity = if method == Method::Points { emitter.parity(main, tolerance) } else { None };
        let most = plan.order_at(radius, 1.0);
        if let Method::Rings(order) = method {
            plan.ripple.highest_harmonic = order as f64;
        } else if near_axis && most > MANY_HARMONICS {
            let series = |order| {
                let ring =
                    |i: usize| emitter.around(main, TEST_RINGS[2 + i] * radius, order, parity);
                // If this is cancelled, so is the next step.
                parallel::map(2, &stage(progress, 0.0, 0.0), ring).unwrap_or_default()
            };
            let needed = order_needed(&series, tolerance / 4.0, most as usize);
            plan.ripple.highest_harmonic = needed.map_or(most, |order| order as f64 + 1.0);
        }
        let work = |refinement| plan.work(plan.order_at(radius / 2.0, refinement), refinement);
        require_within_limit(work(1.0))?;

        let (mut refinement, mut done, mut spent) = (1.0, 0.0, 0.0);
        loop {
            let radii = Chebyshev::new(0.0, radius, (plan.rings * refinement) as usize);
            let rings = parallel::map(radii.points().len(), &stage(progress, done, 0.9), |i| {
                emitter.around(
                    main,
                    radii.points()[i],
                    plan.order_at(radii.points()[i], refinement) as usize,
                    parity,
                )
            })?;
            let highest_harmonic = rings.iter().map(Harmonics::order).max().unwrap_or(0) as f64;
            let (ripple, convergence) = (
                Ripple {
                    highest_harmonic,
                    cost: PAIRS_PER_HARMONIC * highest_harmonic,
                    ..plan.ripple
                },
                Convergence::EXACT,
            );
            let table = Self {
                radii,
                rings,
                centre: sub.centre,
                wavelength: sub.wavelength,
                ripple,
                convergence,
            };

            let finer = refinement * REFINEMENT_STEP;
            emitter = emitter_for(finer, 0.9)?;
            let errors = parallel::map(TEST_RINGS.len(), &stage(progress, 0.9, 1.0), |i| {
                let (place, mut error) = (
                    TEST_RINGS[i] * radius,
                    Harmonics::zero((2.0 * highest_harmonic) as usize + 2),
                );
                error.add(
                    &emitter.around(main, place, plan.order_at(place, finer) as usize, parity),
                    1.0,
                );
                error.add(&table.ring(place), -1.0);
                error.rms()
            })?;
            let strongest = table.rings.iter().map(Harmonics::rms).fold(0.0, f64::max);
            if !(strongest > 0.0 && errors.iter().all(|error| error.is_finite())) {
                return Err(Error::NoBeam);
            }
            let error = errors.into_iter().fold(0.0, f64::max) / strongest;
            spent += work(refinement);
            if error <= tolerance || finer > MOST_REFINEMENT || spent + work(finer) > WORK_LIMIT {
                let samples = Grid { refinement, ..grid }.size() as usize;
                return Ok(Self {
                    convergence: Convergence { samples, error, converged: error <= tolerance },
                    ..table
                });
            }
            (refinement, done) = (finer, 0.9);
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
        self.rings
            .iter()
            .zip(self.radii.weights(radius))
            .for_each(|(ring, weight)| series.add(ring, weight));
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
        let (mut ring, mut ring_radius) = (Harmonics::zero(0), -1.0);
        let incident = |Spot { node, position, .. }: &Spot| {
            let radius = (node.x * node.x + node.y * node.y).sqrt();
            if (radius - ring_radius).abs() > 1e-9 * radius {
                (ring, ring_radius) = (self.ring(radius), radius);
            }
            let turn =
                if radius > 0.0 { Complex64::new(node.x, node.y) / radius } else { Complex64::ONE };
            let (ray, distance) = (*position - self.centre, (*position - self.centre).length());
            let magnetic = rotated_about_z(ring.at(turn), turn)
                * (cis_turns(-distance / self.wavelength) / distance);
            Incident { magnetic, flow: ray * (magnetic.norm_sqr() / distance) }
        };
        spots.iter().map(incident).collect()
    }
}
