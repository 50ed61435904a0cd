//! The field in front of an aperture. Its strength is relative to that in the aperture's middle.

use super::{Mouth, Outline, PlainAperture};
use crate::math::parallel;
use crate::math::phasor::Phasors;
use crate::math::progress::Progress;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use crate::physics::far_field::Direction;
use crate::physics::patterns::Pointwise;
use crate::physics::{CVec3, Error, Vec3};
use std::f64::consts::{PI, TAU};

/// More would take too long for a figure that follows a slider.
const MOST_NODES: f64 = 3e5;
/// Nodes that follow the amplitude, besides those that follow the phase.
const AMPLITUDE_NODES: usize = 10;

/// By the first Rayleigh-Sommerfeld integral, which is exact for the field along y.
pub(crate) struct NearField(Phasors);

/// The sources that stand for an aperture, as points in the xz plane see it.
struct Sampling<'a> {
    aperture: &'a PlainAperture,
    /// The fastest that the integrand's phase turns along x, in radians for each wavelength.
    rate_x: f64,
    rate_y: f64,
}

impl NearField {
    /// Nearer than this, the sampling of the aperture would show.
    pub(crate) const NEAREST: f64 = 1.0;

    /// For points at least `distance` in front, and at most `aside` from the axis along x.
    pub(crate) fn new(aperture: &PlainAperture, distance: f64, aside: f64) -> Result<Self, Error> {
        Error::require(distance >= Self::NEAREST, "distance")?;
        let [a, b] = aperture.sides().map(|side| side / 2.0);
        let rate = |across: f64, half_side: f64| {
            TAU * (across / across.hypot(distance) + 2.0 * aperture.lag.abs() / half_side)
        };
        let sampling = Sampling { aperture, rate_x: rate(a + aside, a), rate_y: rate(b, b) };
        let needed = sampling.rate_x * a * sampling.rate_x.max(sampling.rate_y) * b / 4.0;
        if needed > MOST_NODES {
            return Err(Error::TooMuchWork { needed, limit: MOST_NODES });
        }
        let sources = match aperture.outline {
            Outline::Circle { .. } => sampling.of_disc(a, aside, distance),
            Outline::Rectangle { .. } => sampling.of_rectangle(a, b),
        };
        Ok(Self(Phasors::new(&sources)))
    }

    /// The strength at one point of the axis.
    pub(crate) fn on_axis(
        aperture: &PlainAperture,
        distance: f64,
        progress: &dyn Progress,
    ) -> Result<f64, Error> {
        Ok(Self::new(aperture, distance, 0.0)?.at(&[[0.0, distance]], progress)?[0])
    }

    /// The strength at each `[x, z]`.
    pub(crate) fn at(
        &self,
        points: &[[f64; 2]],
        progress: &dyn Progress,
    ) -> Result<Vec<f64>, Error> {
        // The x part of (ŷ × d) is z, which makes the curl's kernel Rayleigh and Sommerfeld's.
        let strength = |[x, z]: [f64; 2]| self.0.curl_at(Vec3::new(x, 0.0, z)).x.norm() / TAU;
        Ok(parallel::map(points.len(), progress, |i| strength(points[i]))?)
    }
}

impl Sampling<'_> {
    /// The half with y > 0 counts twice.
    fn source(&self, x: f64, y: f64, area: f64) -> (Vec3, CVec3) {
        (Vec3::new(x, y, 0.0), Vec3::new(0.0, 2.0 * area, 0.0).times(self.aperture.field(x, y)))
    }

    fn of_disc(&self, rim: f64, aside: f64, distance: f64) -> Vec<(Vec3, CVec3)> {
        let mut sources = Vec::new();
        for (radius, width) in rule(self.rate_x, self.aperture.blocked * rim, rim) {
            let harmonics = TAU * radius * aside / aside.hypot(distance);
            let steps = ((harmonics + 3.5 * harmonics.cbrt()) / 2.0 + 1.0).ceil();
            for step in 0..steps as usize {
                let (sin, cos) = (PI * (step as f64 + 0.5) / steps).sin_cos();
                sources.push(self.source(radius * cos, radius * sin, radius * width * PI / steps));
            }
        }
        sources
    }

    /// The whole, less the blocked part.
    fn of_rectangle(&self, half_width: f64, half_height: f64) -> Vec<(Vec3, CVec3)> {
        let mut sources = Vec::new();
        let parts = [(1.0, 1.0), (self.aperture.blocked, -1.0)];
        for (share, sign) in parts.into_iter().filter(|&(share, _)| share > 0.0) {
            let columns = rule(self.rate_x, 0.0, share * half_width);
            for (y, height) in rule(self.rate_y, 0.0, share * half_height) {
                for &(x, width) in &columns {
                    sources.extend([x, -x].map(|x| self.source(x, y, sign * width * height)));
                }
            }
        }
        sources
    }
}

fn rule(rate: f64, from: f64, to: f64) -> Vec<(f64, f64)> {
    gauss_legendre(order_for_phase(rate * (to - from)) as usize + AMPLITUDE_NODES, from, to)
}

/// What the far-field pattern and 1/r would give at any distance.
pub(crate) struct FarFieldLimit<'a> {
    mouth: &'a Mouth,
    /// From the pattern's field to a strength times a distance.
    scale: f64,
}

impl<'a> FarFieldLimit<'a> {
    /// It is matched to the near field on the axis, this many times beyond 2D²/λ.
    const MATCHED_AT: f64 = 1e4;
    /// Below this aperture efficiency the axis lies in a null, where nothing can be matched.
    const NULL: f64 = 1e-9;

    /// `mouth` is the aperture's.
    pub(crate) fn new(
        aperture: &PlainAperture,
        mouth: &'a Mouth,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let distance = Self::MATCHED_AT * mouth.far_field_distance();
        let strength = NearField::on_axis(aperture, distance, progress)?;
        let gain = mouth.directivity();
        let is_null = gain <= Self::NULL * aperture.ideal_gain();
        Ok(Self {
            mouth,
            scale: if is_null { f64::NAN } else { strength * distance / gain.sqrt() },
        })
    }

    /// The strength at a point of the xz plane.
    pub(crate) fn at(&self, x: f64, z: f64) -> f64 {
        self.scale * self.mouth.toward(Direction::new(x.atan2(z), 0.0)).y.norm() / x.hypot(z)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;
    use crate::physics::apertures::{Distribution, TaperedSides};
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
            let found = NearField::on_axis(&disc, z, &Unwatched).unwrap();
            assert!((found - exact).abs() < 2e-4, "{z}: {found} for {exact}");
        }
    }

    #[test]
    fn far_away_it_is_the_far_field() {
        for outline in [
            Outline::Circle { diameter: 30.0 },
            Outline::Rectangle { sides: [30.0, 12.0], tapered: TaperedSides::Both },
        ] {
            let distribution = Distribution::Triangular;
            let aperture = PlainAperture { outline, distribution, lag: 0.1, blocked: 0.2 };
            let field = NearField::new(&aperture, 1e6, 4e4).unwrap();
            let near = field.at(&[[0.0, 1e6], [4e4, 1e6]], &Unwatched).unwrap();
            let far = [0.0, 0.04f64.atan()]
                .map(|theta| aperture.mouth().toward(Direction::new(theta, 0.0)).y.norm());
            assert!((near[1] / near[0] - far[1] / far[0]).abs() < 1e-3);
        }
    }
}
