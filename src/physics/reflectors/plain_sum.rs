//! The fast paths against a plain sum in double precision, which shares only the surfaces and the feed with them.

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

struct Dice(fastrand::Rng);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    fn shift(&mut self, size: f64) -> Vec3 {
        Vec3::new(self.between(-size, size), self.between(-size, size), self.between(-size, size))
    }

    fn feed(&mut self, half_angle: f64) -> (FeedModel, Polarization) {
        let kind = if self.0.bool() {
            FeedModel::CosQ { q: 0.0 }
        } else {
            FeedModel::Gaussian { kb: 0.0 }
        };
        let polarizations =
            [Polarization::X, Polarization::Y, Polarization::RightHand, Polarization::LeftHand];
        (
            kind.with_taper(self.between(-16.0, -8.0), half_angle).unwrap(),
            polarizations[self.0.usize(..4)],
        )
    }
}

#[test]
fn single_reflectors() {
    let mut dice = Dice(fastrand::Rng::with_seed(5));
    for case in 0..8 {
        let diameter = dice.between(12.0, 30.0);
        let offset = if case % 2 == 0 { 0.0 } else { dice.between(0.5, 0.8) * diameter };
        let dish = Paraboloid {
            diameter,
            focal_length: dice.between(0.45, 0.9) * diameter,
            offset,
        };
        let (model, polarization) = dice.feed(dish.half_angle());
        let mut antenna = SingleReflector::new(1.0, dish, model, polarization);
        antenna.feed.position += dice.shift(0.7);
        let (solution, feed) =
            (antenna.solve(&Unwatched).unwrap(), antenna.feed.at_wavelength(1.0));
        let plain = currents(&dish, 0.0, 80, &|point| feed.near_field(point).magnetic);
        let (phi, peak) = (dice.between(0.0, TAU), solution.beam.peak.gain);
        let near = Direction::new(dice.between(0.0, 4.0) / diameter, phi);
        assert_close(
            solution.pattern.field(near).unwrap(),
            far_field(&feed, &plain, near),
            peak,
            &antenna,
        );
        // The principal planes take a shorter path.
        for phi in [phi, 0.0, PI / 2.0] {
            let cut = antenna.cut(phi, PI, &Unwatched).unwrap().0;
            for (&theta, &field) in cut.theta.iter().zip(&cut.fields).step_by(97) {
                assert_close(
                    field,
                    far_field(&feed, &plain, Direction::new(theta, phi)),
                    peak,
                    &antenna,
                );
            }
        }
    }
}

/// The cases take each path in turn: rings, rings with a displaced feed, points near the axis, and offset pairs.
#[test]
fn dual_reflectors() {
    let mut dice = Dice(fastrand::Rng::with_seed(6));
    for case in 0..10 {
        let (diameter, is_offset) = (dice.between(24.0, 36.0), case % 5 >= 3);
        let focal_length = dice.between(0.45, 0.7) * diameter;
        let dish = Paraboloid {
            diameter,
            focal_length,
            offset: if is_offset { 0.7 * diameter } else { 0.0 },
        };
        let eccentricity = if case < 5 { dice.between(1.5, 2.0) } else { dice.between(0.5, 0.65) };
        let mut pair = ConicPair::new(dish, eccentricity, dice.between(0.25, 0.35) * diameter);
        pair.axis_tilt = pair.mizuguchi_tilt().unwrap();
        let (model, polarization) = dice.feed(pair.feed_half_angle());
        let mut antenna = DualReflector::new(1.0, pair, model, polarization);
        match case % 5 {
            0 => antenna.shadow = Shadow::central(pair.subreflector_diameter()),
            1 | 4 => antenna.feed.position += dice.shift(0.6),
            2 => antenna.subreflector_shift = dice.shift(0.2),
            _ => {}
        }
        let (solution, feed) =
            (antenna.solve(&Unwatched).unwrap(), antenna.feed.at_wavelength(1.0));
        let sub = currents(&pair.subreflector(antenna.subreflector_shift), 0.0, 30, &|point| {
            feed.near_field(point).magnetic
        });
        let main = currents(&dish, antenna.shadow.diameter / 2.0, 44, &|point| {
            magnetic_field(&sub, point)
        });
        let plain = [sub, main].concat();
        for lobes in [0.0, 0.7, 2.3, 4.6] {
            let direction = Direction::new(lobes / diameter, dice.between(0.0, TAU));
            let expected = far_field(&feed, &plain, direction);
            assert_close(
                solution.pattern.field(direction).unwrap(),
                expected,
                solution.beam.peak.gain,
                &antenna,
            );
            assert_close(
                solution.field_toward(direction, &Unwatched).unwrap().0,
                expected,
                solution.beam.peak.gain,
                &antenna,
            );
        }
    }
}

#[cfg(feature = "threads")]
#[test]
fn one_thread_gives_the_same_bits_as_many() {
    let mut pair = ConicPair::new(Paraboloid::with_clearance(60.0, 45.0, 8.0), 0.45, 15.0);
    pair.axis_tilt = pair.mizuguchi_tilt().unwrap();
    let antenna = DualReflector::new(1.0, pair, FeedModel::CosQ { q: 30.0 }, Polarization::X);
    let [one, many] = [1, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            antenna.solve(&Unwatched).unwrap().cut(0.3, 0.5, &Unwatched).unwrap().0.fields
        })
    });
    assert!(one == many);
}
