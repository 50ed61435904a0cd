//! A symmetric pair shaped by rays for a chosen aperture distribution (Galindo, 1964; Williams, 1965).
//!
//! Power conservation says where in the aperture each ray from the feed must land, equal paths place the main
//! reflector, and Snell's law gives the subreflector's slope. Both rims stay where the classical pair has them.

use super::ConicPair;
use super::sheet::Surface;
use crate::math::linspace;
use crate::math::quadrature::gauss_legendre;
use crate::math::search::root;
use crate::physics::{Error, Vec3};

const STEPS: usize = 400;

/// Cubics through points with known slopes, in rising order of x. Beyond the last it goes on as a parabola.
#[derive(Clone, Debug)]
struct Spline {
    knots: Vec<[f64; 3]>,
    curvature_beyond: f64,
}

impl Spline {
    /// The value and slope.
    fn at(&self, x: f64) -> [f64; 2] {
        let next = self.knots.partition_point(|knot| knot[0] <= x).max(1);
        let [from, value, slope] = self.knots[next - 1];
        let t = x - from;
        let Some(&[to, end, end_slope]) = self.knots.get(next) else {
            return [
                value + t * (slope + t * self.curvature_beyond / 2.0),
                slope + t * self.curvature_beyond,
            ];
        };
        let (width, chord) = (to - from, (end - value) / (to - from));
        let (square, cube) = (
            (3.0 * chord - 2.0 * slope - end_slope) / width,
            (slope + end_slope - 2.0 * chord) / (width * width),
        );
        [value + t * (slope + t * (square + t * cube)), slope + t * (2.0 * square + 3.0 * t * cube)]
    }
}

/// The share of ∫ `density` that lies below each x, from 0 to `end`.
fn cumulative(density: &dyn Fn(f64) -> f64, end: f64) -> Spline {
    let (rule, mut sum) = (gauss_legendre(3, -end / STEPS as f64, 0.0), 0.0);
    let mut knot = |x: f64| {
        sum += if x > 0.0 {
            rule.iter().map(|(shift, weight)| weight * density(x + shift)).sum()
        } else {
            0.0
        };
        [x, sum, density(x)]
    };
    let knots: Vec<[f64; 3]> = linspace(0.0, end, STEPS + 1).into_iter().map(&mut knot).collect();
    Spline {
        knots: knots.into_iter().map(|[x, below, slope]| [x, below / sum, slope / sum]).collect(),
        curvature_beyond: 0.0,
    }
}

#[derive(Clone, Debug)]
pub(crate) struct ShapedMain {
    /// z against the radius.
    profile: Spline,
    radius: f64,
}

/// Its disc is as wide as the main reflector's, and the angle at the feed grows evenly across it.
#[derive(Clone, Debug)]
pub(crate) struct ShapedSub {
    /// The distance from the feed against the angle there.
    profile: Spline,
    /// The radius in the aperture at which each knot's ray lands.
    landings: Vec<f64>,
    feed_height: f64,
    /// Negative for a Gregorian, whose rays cross the axis.
    half_angle: f64,
    radius: f64,
}

/// `feed` gives the gain at an angle from its axis, and `aperture` the wanted field at a share of the radius.
pub(crate) fn shape(
    pair: &ConicPair,
    feed: &dyn Fn(f64) -> f64,
    aperture: &dyn Fn(f64) -> f64,
) -> Result<(ShapedMain, ShapedSub), Error> {
    let (radius, half_angle, side, feed_height) =
        (pair.dish.radius(), pair.feed_half_angle(), pair.image_sign(), pair.feed_point().z);
    let (sent, wanted) = (
        cumulative(&|theta| feed(theta) * theta.sin(), half_angle),
        cumulative(&|t| aperture(t).powi(2) * t, 1.0),
    );
    let landing = |theta: f64| {
        let share = sent.at(theta)[0].clamp(0.0, 1.0);
        radius * root(&mut |t| wanted.at(t)[0] - share, 0.0, 1.0, 1e-14).unwrap_or(share.round())
    };
    let (sub_rim, main_rim) = (pair.subreflector_rim()[1], pair.dish.point(radius, 0.0));
    let mut distance = (sub_rim - pair.feed_point()).length();
    // From the feed to the plane z = 0, were the rays to go on backward.
    let path = distance + (main_rim - sub_rim).length() - main_rim.z;
    // The main reflector's z and slope, and the change of distance with the angle.
    let trace = |theta: f64, distance: f64, landing: f64| {
        let (aside, height) =
            (landing - side * distance * theta.sin(), feed_height + distance * theta.cos());
        let room = path - distance + height;
        let slope = aside / room;
        [
            height - room * (1.0 - slope * slope) / 2.0,
            slope,
            distance * (theta / 2.0 + side * slope.atan()).tan(),
        ]
    };
    let (step, mut main, mut sub, mut landings) =
        (half_angle / STEPS as f64, Vec::new(), Vec::new(), Vec::new());
    for theta in linspace(half_angle, 0.0, STEPS + 1) {
        let [here, halfway, next] =
            [0.0, 0.5, 1.0].map(|share| landing((theta - share * step).max(0.0)));
        let [height, slope, first] = trace(theta, distance, here);
        main.push([here, height, slope]);
        sub.push([theta, distance, first]);
        landings.push(here);
        let second = trace(theta - step / 2.0, distance - first * step / 2.0, halfway)[2];
        let third = trace(theta - step / 2.0, distance - second * step / 2.0, halfway)[2];
        distance -= step
            * (first
                + 2.0 * (second + third)
                + trace(theta - step, distance - third * step, next)[2])
            / 6.0;
    }
    [&mut main, &mut sub].into_iter().for_each(|knots| knots.reverse());
    landings.reverse();
    let is_sound = main.windows(2).all(|pair| pair[1][0] > pair[0][0] && pair[0][1].is_finite())
        && sub.iter().all(|knot| knot[1] > 0.0);
    Error::require(is_sound && feed_height + sub[0][1] > main[0][1], "shaping")?;
    let curvature_beyond = (sub[STEPS][2] - sub[STEPS - 1][2]) / step;
    Ok((
        ShapedMain {
            profile: Spline { knots: main, curvature_beyond: 0.5 / pair.dish.focal_length },
            radius,
        },
        ShapedSub {
            profile: Spline { knots: sub, curvature_beyond },
            landings,
            feed_height,
            half_angle: side * half_angle,
            radius,
        },
    ))
}

impl Surface for ShapedMain {
    fn radius(&self) -> f64 {
        self.radius
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let radius = (x * x + y * y).sqrt().max(1e-12 * self.radius);
        let [height, slope] = self.profile.at(radius);
        (Vec3::new(x, y, height), Vec3::new(-slope * x / radius, -slope * y / radius, 1.0))
    }
}

impl Surface for ShapedSub {
    fn radius(&self) -> f64 {
        self.radius
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let (radius, rate) =
            ((x * x + y * y).sqrt().max(1e-12 * self.radius), self.half_angle.abs() / self.radius);
        let ([distance, growth], (sin, cos)) =
            (self.profile.at(rate * radius), (rate * radius).sin_cos());
        let (outward, up) =
            (Vec3::new(x, y, 0.0) * (self.half_angle.signum() / radius), Vec3::new(0.0, 0.0, 1.0));
        let (ray, onward) = (outward * sin + up * cos, outward * cos - up * sin);
        (
            up * self.feed_height + ray * distance,
            (onward * growth - ray * distance) * (distance * sin * rate / radius),
        )
    }

    fn facing(&self, x: f64, y: f64) -> [f64; 2] {
        let radius = x.hypot(y).max(1e-12 * self.radius);
        let next = self.landings.partition_point(|&landing| landing <= radius).clamp(1, STEPS);
        let place = (next - 1) as f64
            + (radius - self.landings[next - 1]) / (self.landings[next] - self.landings[next - 1]);
        [x, y].map(|part| part * (place / STEPS as f64).min(1.01) * self.radius / radius)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::reflectors::Paraboloid;

    #[test]
    fn the_classical_distribution_gives_back_the_conics() {
        for eccentricity in [1.5, 0.6] {
            let pair = ConicPair::new(Paraboloid::symmetric(5.0, 1.75), eccentricity, 0.9);
            let (equivalent, feed) =
                (pair.equivalent_paraboloid(), |theta: f64| theta.cos().powi(80));
            let aperture = |t: f64| {
                feed(equivalent.angle_to(2.5 * t)).sqrt()
                    * (equivalent.angle_to(2.5 * t) / 2.0).cos().powi(2)
            };
            let (main, sub) = shape(&pair, &feed, &aperture).unwrap();
            for x in linspace(0.01, 2.5, 23) {
                let ([facing, _], conic) =
                    (sub.facing(x, 0.0), pair.subreflector(Vec3::default()).at(x, 0.0));
                assert!((main.at(x, 0.0).0 - pair.dish.point(x, 0.0)).length() < 1e-8);
                assert!(
                    (sub.at(facing, 0.0).0 - conic.0).length() < 1e-7
                        && (sub.at(facing, 0.0).1.unit() - conic.1.unit()).length() < 1e-6
                );
            }
        }
    }
}
