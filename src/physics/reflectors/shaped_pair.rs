//! A symmetric pair shaped by rays for a chosen aperture distribution (Galindo, 1964; Williams,
//! 1965).
//!
//! Power conservation says where in the aperture each ray from the feed must land, equal paths
//! place the main reflector, and Snell's law gives the subreflector's slope. Both rims stay where
//! the classical pair has them.

use super::ConicPair;
use super::sheet::Surface;
use crate::math::linspace;
use crate::math::quadrature::gauss_legendre;
use crate::math::search::root;
use crate::physics::{Error, Vec3};

/// Of the integration from the rim to the axis.
const STEPS: usize = 400;
/// Points nearer to the axis than this share of the radius are taken there, to keep a direction.
const NEAR_AXIS: f64 = 1e-12;

#[derive(Clone, Copy, Debug)]
struct Knot {
    x: f64,
    value: f64,
    slope: f64,
}

/// Hermite cubics through knots in rising order of x. Beyond the last it goes on as a parabola.
#[derive(Clone, Debug)]
struct Spline {
    knots: Vec<Knot>,
    curvature_beyond: f64,
}

impl Spline {
    fn at(&self, x: f64) -> Knot {
        let next = self.knots.partition_point(|knot| knot.x <= x).max(1);
        let Knot { x: from, value, slope } = self.knots[next - 1];
        let t = x - from;
        let Some(end) = self.knots.get(next) else {
            let bend = t * self.curvature_beyond;
            return Knot {
                x,
                value: value + t * (slope + bend / 2.0),
                slope: slope + bend,
            };
        };
        let width = end.x - from;
        let chord = (end.value - value) / width;
        let square = (3.0 * chord - 2.0 * slope - end.slope) / width;
        let cube = (slope + end.slope - 2.0 * chord) / (width * width);
        Knot {
            x,
            value: value + t * (slope + t * (square + t * cube)),
            slope: slope + t * (2.0 * square + 3.0 * t * cube),
        }
    }
}

/// The share of ∫ `density` that lies below each x, from 0 to `end`.
fn cumulative(density: &dyn Fn(f64) -> f64, end: f64) -> Spline {
    let rule = gauss_legendre(3, -end / STEPS as f64, 0.0);
    let mut sum = 0.0;
    let mut knots = Vec::new();
    for x in linspace(0.0, end, STEPS + 1) {
        if x > 0.0 {
            sum += rule.iter().map(|(shift, weight)| weight * density(x + shift)).sum::<f64>();
        }
        knots.push(Knot { x, value: sum, slope: density(x) });
    }
    for knot in &mut knots {
        knot.value /= sum;
        knot.slope /= sum;
    }
    Spline { knots, curvature_beyond: 0.0 }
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

/// Follows the rays from the feed, by their angle from its axis.
struct Tracer {
    /// The share of the feed's power within each angle.
    sent: Spline,
    /// The share of the aperture's power within each share of its radius.
    wanted: Spline,
    radius: f64,
    /// See [`ConicPair::image_sign`].
    side: f64,
    feed_height: f64,
    /// From the feed to the plane z = 0, were the rays to go on backward.
    path: f64,
}

/// What one ray asks of both surfaces.
struct Traced {
    /// The main reflector's z against the radius.
    main: Knot,
    /// The subreflector's distance against the angle.
    sub: Knot,
}

impl Tracer {
    /// The radius in the aperture at which a ray must land, by conservation of power.
    fn landing(&self, theta: f64) -> f64 {
        let share = self.sent.at(theta.max(0.0)).value.clamp(0.0, 1.0);
        let found = root(&mut |t| self.wanted.at(t).value - share, 0.0, 1.0, 1e-14);
        self.radius * found.unwrap_or(share.round())
    }

    /// For the ray that meets the subreflector at `distance`, by equal paths and Snell's law.
    fn trace(&self, theta: f64, distance: f64, landing: f64) -> Traced {
        let aside = landing - self.side * distance * theta.sin();
        let height = self.feed_height + distance * theta.cos();
        let room = self.path - distance + height;
        let slope = aside / room;
        let growth = distance * (theta / 2.0 + self.side * slope.atan()).tan();
        Traced {
            main: Knot {
                x: landing,
                value: height - room * (1.0 - slope * slope) / 2.0,
                slope,
            },
            sub: Knot { x: theta, value: distance, slope: growth },
        }
    }

    /// The subreflector's distance one `step` nearer to the axis, by fourth-order Runge-Kutta.
    fn step_inward(&self, from: Knot, step: f64) -> f64 {
        let Knot { x: theta, value: distance, slope: first } = from;
        let halfway = theta - step / 2.0;
        let landing = self.landing(halfway);
        let second = self.trace(halfway, distance - first * step / 2.0, landing).sub.slope;
        let third = self.trace(halfway, distance - second * step / 2.0, landing).sub.slope;
        let next = theta - step;
        let fourth = self.trace(next, distance - third * step, self.landing(next)).sub.slope;
        distance - step * (first + 2.0 * (second + third) + fourth) / 6.0
    }

    /// From the axis to the rim, where the subreflector is at `half_angle` and `distance`.
    fn rays(&self, half_angle: f64, mut distance: f64) -> Vec<Traced> {
        let mut rays = Vec::new();
        for theta in linspace(half_angle, 0.0, STEPS + 1) {
            let ray = self.trace(theta, distance, self.landing(theta));
            distance = self.step_inward(ray.sub, half_angle / STEPS as f64);
            rays.push(ray);
        }
        rays.reverse();
        rays
    }
}

/// `feed` gives the gain at an angle from its axis, and `aperture` the wanted field at a share of
/// the radius.
pub(super) fn shape(
    pair: &ConicPair,
    feed: &dyn Fn(f64) -> f64,
    aperture: &dyn Fn(f64) -> f64,
) -> Result<(ShapedMain, ShapedSub), Error> {
    let radius = pair.dish.radius();
    let half_angle = pair.feed_half_angle();
    let feed_height = pair.feed_point().z;
    let [_, sub_rim] = pair.subreflector_rim();
    let main_rim = pair.dish.point(radius, 0.0);
    let distance = (sub_rim - pair.feed_point()).length();
    let tracer = Tracer {
        sent: cumulative(&|theta| feed(theta) * theta.sin(), half_angle),
        wanted: cumulative(&|t| aperture(t).powi(2) * t, 1.0),
        radius,
        side: pair.image_sign(),
        feed_height,
        path: distance + (main_rim - sub_rim).length() - main_rim.z,
    };
    let rays = tracer.rays(half_angle, distance);
    let main: Vec<Knot> = rays.iter().map(|ray| ray.main).collect();
    let sub: Vec<Knot> = rays.iter().map(|ray| ray.sub).collect();
    Error::require(is_sound(&main, &sub, feed_height), "shaping")?;

    let curvature_beyond = (sub[STEPS].slope - sub[STEPS - 1].slope) / (half_angle / STEPS as f64);
    let sub = ShapedSub {
        profile: Spline { knots: sub, curvature_beyond },
        landings: main.iter().map(|knot| knot.x).collect(),
        feed_height,
        half_angle: pair.image_sign() * half_angle,
        radius,
    };
    let profile = Spline { knots: main, curvature_beyond: 0.5 / pair.dish.focal_length };
    Ok((ShapedMain { profile, radius }, sub))
}

/// Whether the rays land in order, and the subreflector lies ahead of the feed and of the dish.
fn is_sound(main: &[Knot], sub: &[Knot], feed_height: f64) -> bool {
    main.windows(2).all(|pair| pair[1].x > pair[0].x && pair[0].value.is_finite())
        && sub.iter().all(|knot| knot.value > 0.0)
        && feed_height + sub[0].value > main[0].value
}

impl Surface for ShapedMain {
    fn radius(&self) -> f64 {
        self.radius
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let radius = (x * x + y * y).sqrt().max(NEAR_AXIS * self.radius);
        let Knot { value: height, slope, .. } = self.profile.at(radius);
        (Vec3::new(x, y, height), Vec3::new(-slope * x / radius, -slope * y / radius, 1.0))
    }
}

impl Surface for ShapedSub {
    fn radius(&self) -> f64 {
        self.radius
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let radius = (x * x + y * y).sqrt().max(NEAR_AXIS * self.radius);
        let rate = self.half_angle.abs() / self.radius;
        let Knot { x: theta, value: distance, slope: growth } = self.profile.at(rate * radius);
        let (sin, cos) = theta.sin_cos();
        let outward = Vec3::new(x, y, 0.0) * (self.half_angle.signum() / radius);
        let up = Vec3::new(0.0, 0.0, 1.0);
        let ray = outward * sin + up * cos;
        let onward = outward * cos - up * sin;
        let normal = (onward * growth - ray * distance) * (distance * sin * rate / radius);
        (up * self.feed_height + ray * distance, normal)
    }

    fn facing(&self, x: f64, y: f64) -> [f64; 2] {
        let radius = x.hypot(y).max(NEAR_AXIS * self.radius);
        let next = self.landings.partition_point(|&landing| landing <= radius).clamp(1, STEPS);
        let inner = self.landings[next - 1];
        let place = (next - 1) as f64 + (radius - inner) / (self.landings[next] - inner);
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
            let equivalent = pair.equivalent_paraboloid();
            let feed = |theta: f64| theta.cos().powi(80);
            let field = |theta: f64| feed(theta).sqrt() * (theta / 2.0).cos().powi(2);
            let aperture = |t: f64| field(equivalent.angle_to(2.5 * t));
            let (main, sub) = shape(&pair, &feed, &aperture).unwrap();
            for x in linspace(0.01, 2.5, 23) {
                assert!((main.point_at(x, 0.0) - pair.dish.point(x, 0.0)).length() < 1e-8);
                let [facing, _] = sub.facing(x, 0.0);
                let (point, normal) = sub.at(facing, 0.0);
                let (conic_point, conic_normal) = pair.subreflector(Vec3::default()).at(x, 0.0);
                assert!((point - conic_point).length() < 1e-7);
                assert!((normal.unit() - conic_normal.unit()).length() < 1e-6);
            }
        }
    }
}
