//! The field in front of an aperture, by the first Rayleigh-Sommerfeld integral. It is exact for the field along y.

use super::{Outline, PlainAperture};
use crate::math::parallel;
use crate::math::phasor::Phasors;
use crate::math::progress::Progress;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::physics::{Error, Vec3};
use std::f64::consts::{PI, TAU};

const MOST_NODES: f64 = 3e5;

pub(crate) struct NearField(Phasors);

impl NearField {
    /// For points at least `distance` in front, and at most `aside` from the axis along x.
    pub(crate) fn new(aperture: &PlainAperture, distance: f64, aside: f64) -> Result<Self, Error> {
        let [a, b] = aperture.sides().map(|side| side / 2.0);
        let rate = |across: f64, half: f64| {
            TAU * (across / across.hypot(distance) + 2.0 * aperture.lag.abs() / half)
        };
        let rule = |rate: f64, from: f64, to: f64| {
            gauss_legendre(order_for_phase(rate * (to - from)) as usize + 10, from, to)
        };
        let (rate_x, rate_y) = (rate(a + aside, a), rate(b, b));
        let needed = rate_x * a * rate_x.max(rate_y) * b / 4.0;
        if needed > MOST_NODES {
            return Err(Error::TooMuchWork { needed, limit: MOST_NODES });
        }
        // The points lie in the xz plane, so the half with y > 0 counts twice.
        let mut sources = Vec::new();
        let mut push = |x: f64, y: f64, area: f64| {
            sources.push((
                Vec3::new(x, y, 0.0),
                Vec3::new(0.0, 2.0 * area, 0.0).times(aperture.field(x, y)),
            ));
        };
        if let Outline::Circle { .. } = aperture.outline {
            for (radius, width) in rule(rate_x, aperture.blocked * a, a) {
                let harmonics = TAU * radius * aside / aside.hypot(distance);
                let steps = ((harmonics + 3.5 * harmonics.cbrt()) / 2.0 + 1.0).ceil();
                for (sin, cos) in
                    (0..steps as usize).map(|i| (PI * (i as f64 + 0.5) / steps).sin_cos())
                {
                    push(radius * cos, radius * sin, radius * width * PI / steps);
                }
            }
        } else {
            for (share, sign) in
                [(1.0, 1.0), (aperture.blocked, -1.0)].into_iter().filter(|part| part.0 > 0.0)
            {
                let columns = rule(rate_x, 0.0, share * a);
                for (y, height) in rule(rate_y, 0.0, share * b) {
                    columns.iter().for_each(|&(x, width)| {
                        [x, -x].into_iter().for_each(|x| push(x, y, sign * width * height))
                    });
                }
            }
        }
        Ok(Self(Phasors::new(&sources)))
    }

    /// The size of the field at each `[x, z]`, where that in the middle of the aperture is one.
    pub(crate) fn at(
        &self,
        points: &[[f64; 2]],
        progress: &dyn Progress,
    ) -> Result<Vec<f64>, Error> {
        // The x part of (ŷ × d) is z, which makes the curl's kernel that of Rayleigh and Sommerfeld.
        let size =
            |i: usize| self.0.curl_at(Vec3::new(points[i][0], 0.0, points[i][1])).x.norm() / TAU;
        Ok(parallel::map(points.len(), progress, size)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;
    use crate::physics::apertures::Distribution;
    use crate::physics::far_field::Direction;
    use crate::physics::patterns::Pointwise;
    use num_complex::Complex64;

    #[test]
    fn the_axis_of_an_even_disc_has_its_closed_form() {
        let disc = PlainAperture {
            outline: Outline::Circle { diameter: 20.0 },
            distribution: Distribution::Uniform,
            lag: 0.0,
            blocked: 0.0,
        };
        for z in [2.0f64, 13.0, 50.0, 900.0] {
            let rim = z.hypot(10.0);
            let exact = (1.0 - Complex64::cis(-TAU * (rim - z)) * (z / rim)).norm();
            let found =
                NearField::new(&disc, z, 0.0).unwrap().at(&[[0.0, z]], &Unwatched).unwrap()[0];
            assert!((found - exact).abs() < 2e-4, "{z}: {found} for {exact}");
        }
    }

    #[test]
    fn far_away_it_is_the_far_field() {
        for outline in [
            Outline::Circle { diameter: 30.0 },
            Outline::Rectangle { sides: [30.0, 12.0], tapered: [true; 2] },
        ] {
            let aperture = PlainAperture {
                outline,
                distribution: Distribution::Triangular,
                lag: 0.1,
                blocked: 0.2,
            };
            let near = NearField::new(&aperture, 1e6, 4e4)
                .unwrap()
                .at(&[[0.0, 1e6], [4e4, 1e6]], &Unwatched)
                .unwrap();
            let far = [0.0, 0.04f64.atan()]
                .map(|theta| aperture.mouth().toward(Direction::new(theta, 0.0)).y.norm());
            assert!((near[1] / near[0] - far[1] / far[0]).abs() < 1e-3);
        }
    }
}
