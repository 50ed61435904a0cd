//! The fast paths against a plain sum in double precision, which shares only the surfaces and the
//! feed with them.

use super::sheet::Surface;
use super::{ConicPair, DualReflector, Paraboloid, Shadow, SingleReflector};
use crate::math::progress::Unwatched;
use crate::math::quadrature::gauss_legendre;
use crate::physics::far_field::{Direction, FarField, Field, Polarization};
use crate::physics::feeds::{FeedModel, Source};
use crate::physics::{CVec3, Vec3};
use crate::property::check;
use num_complex::Complex64;
use proptest::prelude::*;
use proptest::sample::select;
use std::f64::consts::{PI, TAU};
use std::ops::Range;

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
fn assert_close(fast: Field, plain: Field, peak_gain: f64) {
    let error = Field { x: fast.x - plain.x, y: fast.y - plain.y }.gain() / peak_gain;
    assert!(error < 1e-8, "{:.1} dB", 10.0 * error.log10());
}

fn any_shift(size: f64) -> impl Strategy<Value = Vec3> {
    [-size..size, -size..size, -size..size].prop_map(|[x, y, z]| Vec3::new(x, y, z))
}

/// A feed, before it is fitted to a reflector.
#[derive(Debug)]
struct Lighting {
    kind: FeedModel,
    edge_taper: f64,
    polarization: Polarization,
}

impl Lighting {
    fn model(&self, half_angle: f64) -> FeedModel {
        self.kind.with_taper(self.edge_taper, half_angle).unwrap()
    }
}

fn any_lighting() -> impl Strategy<Value = Lighting> {
    use Polarization::*;
    let kinds = select(vec![FeedModel::CosQ { q: 0.0 }, FeedModel::Gaussian { kb: 0.0 }]);
    (kinds, -16.0..-8.0, select(vec![X, Y, RightHand, LeftHand]))
        .prop_map(|(kind, edge_taper, polarization)| Lighting { kind, edge_taper, polarization })
}

prop_compose! {
    /// The offset is in diameters.
    fn any_single(offset: BoxedStrategy<f64>)(
        diameter in 12.0..30.0f64,
        offset in offset,
        f_over_d in 0.45..0.9f64,
        lighting in any_lighting(),
        shift in any_shift(0.7),
    ) -> SingleReflector {
        let focal_length = f_over_d * diameter;
        let dish = Paraboloid { diameter, focal_length, offset: offset * diameter };
        let model = lighting.model(dish.half_angle());
        let mut antenna = SingleReflector::new(1.0, dish, model, lighting.polarization);
        antenna.feed.position += shift;
        antenna
    }
}

/// Between them these take each path of the solver.
#[derive(Clone, Copy)]
enum Arrangement {
    Blocked,
    FeedDisplaced,
    SubreflectorDisplaced,
    Offset,
    OffsetWithFeedDisplaced,
}

prop_compose! {
    fn any_dual(arrangement: Arrangement, eccentricity: Range<f64>)(
        diameter in 24.0..36.0f64,
        f_over_d in 0.45..0.7f64,
        eccentricity in eccentricity,
        interfocal_ratio in 0.25..0.35f64,
        lighting in any_lighting(),
        shift in any_shift(1.0),
    ) -> DualReflector {
        use Arrangement::*;
        let is_offset = matches!(arrangement, Offset | OffsetWithFeedDisplaced);
        let offset = if is_offset { 0.7 * diameter } else { 0.0 };
        let dish = Paraboloid { diameter, focal_length: f_over_d * diameter, offset };
        let mut pair = ConicPair::new(dish, eccentricity, interfocal_ratio * diameter);
        pair.axis_tilt = pair.mizuguchi_tilt().unwrap();
        let model = lighting.model(pair.feed_half_angle());
        let mut antenna = DualReflector::new(1.0, pair, model, lighting.polarization);
        match arrangement {
            Blocked => antenna.shadow = Shadow::central(pair.subreflector_diameter()),
            FeedDisplaced | OffsetWithFeedDisplaced => antenna.feed.position += shift * 0.6,
            SubreflectorDisplaced => antenna.subreflector_shift = shift * 0.2,
            Offset => {}
        }
        antenna
    }
}

#[test]
fn single_reflectors() {
    for offset in [Just(0.0).boxed(), (0.5..0.8).boxed()] {
        check(4, (any_single(offset), 0.0..4.0f64, 0.0..TAU), |(antenna, lobes, phi)| {
            let solution = antenna.solve(&Unwatched).unwrap();
            let peak = solution.beam.peak.gain;
            let feed = antenna.feed.at_wavelength(1.0);
            let plain = currents(&antenna.dish, 0.0, 80, &|point| feed.near_field(point).magnetic);
            let near = Direction::new(lobes / antenna.dish.diameter, phi);
            let expected = far_field(&feed, &plain, near);
            assert_close(solution.pattern.field(near).unwrap(), expected, peak);
            // The principal planes take a shorter path.
            for phi in [phi, 0.0, PI / 2.0] {
                let (cut, _) = antenna.cut(phi, PI, &Unwatched).unwrap();
                for (&theta, &field) in cut.theta.iter().zip(&cut.fields).step_by(97) {
                    assert_close(field, far_field(&feed, &plain, Direction::new(theta, phi)), peak);
                }
            }
        });
    }
}

/// On the axis and in three lobes, each in one of these planes.
fn assert_dual_follows_plain_sum(antenna: &DualReflector, planes: [f64; 4]) {
    let solution = antenna.solve(&Unwatched).unwrap();
    let peak = solution.beam.peak.gain;
    let feed = antenna.feed.at_wavelength(1.0);
    let dish = antenna.pair.dish;
    // An offset Cassegrain's subreflector is large and near the dish, so its sum converges slowly.
    let refinement = if dish.offset > 0.0 && antenna.pair.eccentricity > 1.0 { 2 } else { 1 };
    let conic = antenna.pair.subreflector(antenna.subreflector_shift);
    let sub = currents(&conic, 0.0, 30 * refinement, &|point| feed.near_field(point).magnetic);
    let hole = antenna.shadow.diameter / 2.0;
    let main = currents(&dish, hole, 44 * refinement, &|point| magnetic_field(&sub, point));
    let plain = [sub, main].concat();
    for (lobes, phi) in [0.0, 0.7, 2.3, 4.6].into_iter().zip(planes) {
        let direction = Direction::new(lobes / dish.diameter, phi);
        let expected = far_field(&feed, &plain, direction);
        assert_close(solution.pattern.field(direction).unwrap(), expected, peak);
        let (afresh, _) = solution.field_toward(direction, &Unwatched).unwrap();
        assert_close(afresh, expected, peak);
    }
}

#[test]
fn dual_reflectors() {
    use Arrangement::*;
    let mut cases = Vec::new();
    // Cassegrains, then Gregorians.
    for eccentricity in [1.5..2.0, 0.5..0.65] {
        for arrangement in
            [Blocked, FeedDisplaced, SubreflectorDisplaced, Offset, OffsetWithFeedDisplaced]
        {
            let planes = proptest::array::uniform4(0.0..TAU);
            cases.push((any_dual(arrangement, eccentricity.clone()), planes));
        }
    }
    check(1, cases, |cases| {
        for (antenna, planes) in cases {
            assert_dual_follows_plain_sum(&antenna, planes);
        }
    });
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
