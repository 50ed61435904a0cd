//! The fast paths against a plain sum in double precision, which shares only the surfaces and the
//! feed with them.

use super::sheet::Surface;
use super::{ConicPair, DualReflector, Paraboloid, Shadow, SingleReflector};
use crate::math::progress::Unwatched;
use crate::math::quadrature::gauss_legendre;
use crate::physics::far_field::{Direction, FarField, Field, Polarization};
use crate::physics::feeds::{FeedModel, Source};
use crate::physics::{CVec3, Vec3};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Every length here is in wavelengths.
type Currents = Vec<(Vec3, CVec3)>;

fn currents(
    surface: &dyn Surface,
    hole: f64,
    rings: usize,
    magnetic: &dyn Fn(Vec3) -> CVec3,
) -> Currents {
    let mut currents = Vec::new();
    for (radius, width) in gauss_legendre(rings, hole, surface.radius()) {
        let steps = 12 + (3.0 * rings as f64 * radius / surface.radius()) as usize;
        for (sin, cos) in (0..steps).map(|i| (TAU * i as f64 / steps as f64).sin_cos()) {
            let (point, normal) = surface.at(radius * cos, radius * sin);
            currents.push((
                point,
                magnetic(point).cross(normal) * (-2.0 * radius * width * TAU / steps as f64),
            ));
        }
    }
    currents
}

fn magnetic_field(currents: &Currents, point: Vec3) -> CVec3 {
    currents.iter().fold(CVec3::default(), |sum, &(source, moment)| {
        let distance = (point - source).length();
        let wave = Complex64::new(1.0 / distance, TAU) * Complex64::cis(-TAU * distance)
            / (4.0 * PI * distance.powi(2));
        sum + moment.cross(point - source) * wave
    })
}

fn far_field(feed: &dyn Source, currents: &Currents, direction: Direction) -> Field {
    let term = |&(point, moment): &(Vec3, CVec3)| {
        moment * Complex64::from_polar(0.5, TAU * point.dot(direction.unit()) - PI / 2.0)
    };
    direction.transverse(
        currents.iter().map(term).fold(feed.far_field(direction), |sum, term| sum + term),
    )
}

#[track_caller]
fn assert_close(fast: Field, plain: Field, peak_gain: f64, case: &dyn std::fmt::Debug) {
    let error = Field { x: fast.x - plain.x, y: fast.y - plain.y }.gain() / peak_gain;
    assert!(error < 1e-8, "{:.1} dB in {case:?}", 10.0 * error.log10());
}

/// Seeded, so that every run has the same cases.
struct Dice {
    rng: fastrand::Rng,
}

impl Dice {
    fn new(seed: u64) -> Self {
        Self { rng: fastrand::Rng::with_seed(seed) }
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.rng.f64()
    }

    fn shift(&mut self, size: f64) -> Vec3 {
        Vec3::new(self.between(-size, size), self.between(-size, size), self.between(-size, size))
    }

    fn feed(&mut self, half_angle: f64) -> FeedModel {
        let kind =
            if self.rng.bool() { FeedModel::CosQ { q: 0.0 } } else { FeedModel::HUYGENS_SOURCE };
        kind.with_taper(self.between(-16.0, -8.0), half_angle).unwrap()
    }

    fn polarization(&mut self) -> Polarization {
        use Polarization::*;
        [X, Y, RightHand, LeftHand][self.rng.usize(..4)]
    }

    /// Symmetric and offset in turn.
    fn single_reflector(&mut self, case: usize) -> SingleReflector {
        let diameter = self.between(12.0, 30.0);
        let offset = if case.is_multiple_of(2) { 0.0 } else { self.between(0.5, 0.8) * diameter };
        let focal_length = self.between(0.45, 0.9) * diameter;
        let dish = Paraboloid { diameter, focal_length, offset };
        let model = self.feed(dish.half_angle());
        let mut antenna = SingleReflector::new(1.0, dish, model, self.polarization());
        antenna.feed.position += self.shift(0.7);
        antenna
    }

    /// The cases take each path in turn: rings, rings with a displaced feed, points near the axis,
    /// and two offset pairs. The first five are Cassegrains.
    fn dual_reflector(&mut self, case: usize) -> DualReflector {
        let diameter = self.between(24.0, 36.0);
        let focal_length = self.between(0.45, 0.7) * diameter;
        let offset = if case % 5 >= 3 { 0.7 * diameter } else { 0.0 };
        let dish = Paraboloid { diameter, focal_length, offset };
        let eccentricity = if case < 5 { self.between(1.5, 2.0) } else { self.between(0.5, 0.65) };
        let mut pair = ConicPair::new(dish, eccentricity, self.between(0.25, 0.35) * diameter);
        pair.axis_tilt = pair.mizuguchi_tilt().unwrap();
        let model = self.feed(pair.feed_half_angle());
        let mut antenna = DualReflector::new(1.0, pair, model, self.polarization());
        match case % 5 {
            0 => antenna.shadow = Shadow::central(pair.subreflector_diameter()),
            1 | 4 => antenna.feed.position += self.shift(0.6),
            2 => antenna.subreflector_shift = self.shift(0.2),
            _ => {}
        }
        antenna
    }
}

#[test]
fn single_reflectors() {
    let mut dice = Dice::new(5);
    for case in 0..8 {
        let antenna = dice.single_reflector(case);
        let solution = antenna.solve(&Unwatched).unwrap();
        let peak = solution.beam.peak.gain;
        let feed = antenna.feed.at_wavelength(1.0);
        let plain = currents(&antenna.dish, 0.0, 80, &|point| feed.near_field(point).magnetic);
        let phi = dice.between(0.0, TAU);
        let near = Direction::new(dice.between(0.0, 4.0) / antenna.dish.diameter, phi);
        let expected = far_field(&feed, &plain, near);
        assert_close(solution.pattern.field(near).unwrap(), expected, peak, &antenna);
        // The principal planes take a shorter path.
        for phi in [phi, 0.0, PI / 2.0] {
            let (cut, _) = antenna.cut(phi, PI, &Unwatched).unwrap();
            for (&theta, &field) in cut.theta.iter().zip(&cut.fields).step_by(97) {
                let expected = far_field(&feed, &plain, Direction::new(theta, phi));
                assert_close(field, expected, peak, &antenna);
            }
        }
    }
}

#[test]
fn dual_reflectors() {
    let mut dice = Dice::new(6);
    for case in 0..10 {
        let antenna = dice.dual_reflector(case);
        let solution = antenna.solve(&Unwatched).unwrap();
        let peak = solution.beam.peak.gain;
        let feed = antenna.feed.at_wavelength(1.0);
        let dish = antenna.pair.dish;
        let conic = antenna.pair.subreflector(antenna.subreflector_shift);
        let sub = currents(&conic, 0.0, 30, &|point| feed.near_field(point).magnetic);
        let hole = antenna.shadow.diameter / 2.0;
        let main = currents(&dish, hole, 44, &|point| magnetic_field(&sub, point));
        let plain = [sub, main].concat();
        for lobes in [0.0, 0.7, 2.3, 4.6] {
            let direction = Direction::new(lobes / dish.diameter, dice.between(0.0, TAU));
            let expected = far_field(&feed, &plain, direction);
            assert_close(solution.pattern.field(direction).unwrap(), expected, peak, &antenna);
            let (afresh, _) = solution.field_toward(direction, &Unwatched).unwrap();
            assert_close(afresh, expected, peak, &antenna);
        }
    }
}

#[cfg(feature = "threads")]
#[test]
fn one_thread_gives_the_same_bits_as_many() {
    let mut pair = ConicPair::new(Paraboloid::with_clearance(60.0, 45.0, 8.0), 0.45, 15.0);
    pair.axis_tilt = pair.mizuguchi_tilt().unwrap();
    let antenna = DualReflector::new(1.0, pair, FeedModel::CosQ { q: 30.0 }, Polarization::X);
    let cut = || antenna.solve(&Unwatched).unwrap().cut(0.3, 0.5, &Unwatched).unwrap();
    let [one, many] = [1, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let (cut, _) = pool.install(cut);
        cut.fields
    });
    assert!(one == many);
}
