//! Sources made of others: several feeds driven together, and a feed turned to face another way.

use super::far_field::Direction;
use super::feeds::{Feed, FeedModel, FeedWave, NearField, Source};
use super::{CVec3, Vec3, Vector};
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};
use std::ops::{Add, Mul};
use std::sync::Arc;

/// The overlap of the patterns of two like cos-q feeds that stand side by side, this many wavelengths apart.
pub(crate) fn coupling(q: f64, distance: f64) -> f64 {
    let rule = gauss_legendre(
        order_for_phase(TAU * distance * FRAC_PI_2) as usize + 16 + 2 * q.sqrt() as usize,
        0.0,
        FRAC_PI_2,
    );
    let term = |&(theta, weight): &(f64, f64)| {
        weight * theta.cos().powf(2.0 * q) * theta.sin() * libm::j0(TAU * distance * theta.sin())
    };
    (2.0 * q + 1.0) * rule.iter().map(term).sum::<f64>()
}

pub(crate) struct FeedGroup {
    members: Vec<(FeedWave, Complex64)>,
    centre: Vec3,
    ripple: f64,
}

impl FeedGroup {
    /// The weights must give unit power. The reflector is about `range` away.
    pub(crate) fn new(feeds: &[Feed], weights: &[Complex64], wavelength: f64, range: f64) -> Self {
        let centre = feeds.iter().fold(Vec3::default(), |sum, feed| sum + feed.position)
            * (1.0 / feeds.len() as f64);
        let reach = feeds.iter().map(|feed| (feed.position - centre).length()).fold(0.0, f64::max);
        let members = feeds
            .iter()
            .map(|feed| feed.at_wavelength(wavelength))
            .zip(weights.iter().copied())
            .collect();
        Self {
            members,
            centre,
            ripple: TAU / wavelength * reach / reach.hypot(range),
        }
    }

    /// A line of cos-q feeds along y, at most half a wavelength apart, with `amplitude` at each share of the half length.
    pub(crate) fn line(
        middle: Feed,
        length: f64,
        amplitude: &dyn Fn(f64) -> f64,
        wavelength: f64,
        range: f64,
    ) -> Self {
        let q = if let FeedModel::CosQ { q } = middle.model { q } else { 0.0 };
        let count = (2.0 * length / wavelength).ceil() as usize;
        let shares: Vec<f64> =
            (0..count).map(|i| (2 * i + 1) as f64 / count as f64 - 1.0).collect();
        let levels: Vec<f64> = shares.iter().map(|share| amplitude(share.abs())).collect();
        let overlap = |lag: usize| {
            levels.iter().zip(&levels[lag..]).map(|(a, b)| a * b).sum::<f64>()
                * coupling(q, lag as f64 * length / (count as f64 * wavelength))
        };
        let power = overlap(0) + 2.0 * (1..count).map(overlap).sum::<f64>();
        let feeds: Vec<Feed> = shares
            .iter()
            .map(|share| Feed {
                position: middle.position + Vec3::new(0.0, share * length / 2.0, 0.0),
                ..middle
            })
            .collect();
        Self::new(
            &feeds,
            &levels.iter().map(|level| (level / power.sqrt()).into()).collect::<Vec<_>>(),
            wavelength,
            range,
        )
    }
}

impl Source for FeedGroup {
    fn phase_centre(&self) -> Vec3 {
        self.centre
    }

    fn near_field(&self, point: Vec3) -> NearField {
        self.members.iter().fold(NearField::default(), |sum, (feed, weight)| {
            let NearField { electric, magnetic } = feed.near_field(point);
            NearField {
                electric: sum.electric + electric * *weight,
                magnetic: sum.magnetic + magnetic * *weight,
            }
        })
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        self.members
            .iter()
            .fold(CVec3::default(), |sum, (feed, weight)| sum + feed.far_field(direction) * *weight)
    }

    fn ripple(&self) -> f64 {
        self.ripple
    }

    fn cost(&self) -> f64 {
        25.0 * self.members.len() as f64
    }
}

/// A source turned about its phase centre, and about the direction of x, by an angle from y toward z.
pub(crate) struct Turned {
    pub source: Arc<dyn Source>,
    pub angle: f64,
    pub wavelength: f64,
}

fn turned<T: Copy + Mul<f64, Output = T> + Add<Output = T>>(
    v: Vector<T>,
    (sin, cos): (f64, f64),
) -> Vector<T> {
    Vector { x: v.x, y: v.y * cos + v.z * -sin, z: v.y * sin + v.z * cos }
}

impl Source for Turned {
    fn phase_centre(&self) -> Vec3 {
        self.source.phase_centre()
    }

    fn near_field(&self, point: Vec3) -> NearField {
        let (centre, (sin, cos)) = (self.phase_centre(), self.angle.sin_cos());
        let own = self.source.near_field(centre + turned(point - centre, (-sin, cos)));
        NearField {
            electric: turned(own.electric, (sin, cos)),
            magnetic: turned(own.magnetic, (sin, cos)),
        }
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        let (sin, cos) = self.angle.sin_cos();
        let own = turned(direction.unit(), (-sin, cos));
        let shift = crate::math::cis_turns(
            self.phase_centre().dot(direction.unit() - own) / self.wavelength,
        );
        turned(self.source.far_field(Direction::along(own)), (sin, cos)) * shift
    }

    fn gain_toward(&self, toward: Vec3) -> f64 {
        self.source.gain_toward(turned(toward, (-self.angle).sin_cos()))
    }

    fn roughness(&self) -> f64 {
        self.source.roughness()
    }
}
