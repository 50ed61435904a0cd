//! Sources made of others: several feeds driven together, and a feed turned to face another way.

use super::far_field::Direction;
use super::feeds::{Feed, FeedModel, FeedWave, NearField, Source};
use super::{CVec3, Vec3, Vector};
use crate::math::cis_turns;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};
use std::ops::{Add, Mul};
use std::sync::Arc;

/// The work of one feed's field, in source-direction pairs.
const FEED_COST: f64 = 25.0;

/// The overlap of the patterns of two like cos-q feeds that stand side by side, this many
/// wavelengths apart.
pub(crate) fn coupling(q: f64, distance: f64) -> f64 {
    let for_phase = order_for_phase(TAU * distance * FRAC_PI_2) as usize;
    let for_taper = 16 + 2 * q.sqrt() as usize;
    let mut sum = 0.0;
    for (theta, weight) in gauss_legendre(for_phase + for_taper, 0.0, FRAC_PI_2) {
        let mean_phasor = libm::j0(TAU * distance * theta.sin());
        sum += weight * theta.cos().powf(2.0 * q) * theta.sin() * mean_phasor;
    }
    (2.0 * q + 1.0) * sum
}

/// Feeds whose fields add, each with a complex weight.
pub(crate) struct FeedGroup {
    members: Vec<Member>,
    centre: Vec3,
    ripple: f64,
}

struct Member {
    wave: FeedWave,
    weight: Complex64,
}

impl FeedGroup {
    /// The weights must give unit power. The reflector is about `range` away.
    pub(crate) fn new(feeds: &[Feed], weights: &[Complex64], wavelength: f64, range: f64) -> Self {
        let sum = feeds.iter().fold(Vec3::default(), |sum, feed| sum + feed.position);
        let centre = sum * (1.0 / feeds.len() as f64);
        let reach = feeds.iter().map(|feed| (feed.position - centre).length()).fold(0.0, f64::max);
        let member = |feed: &Feed, weight| Member { wave: feed.at_wavelength(wavelength), weight };
        Self {
            members: feeds
                .iter()
                .zip(weights)
                .map(|(feed, &weight)| member(feed, weight))
                .collect(),
            centre,
            ripple: TAU / wavelength * reach / reach.hypot(range),
        }
    }

    /// A line of cos-q feeds along y, at most half a wavelength apart, with `amplitude` at each
    /// share of the half length.
    pub(crate) fn line(
        middle: Feed,
        length: f64,
        amplitude: &dyn Fn(f64) -> f64,
        wavelength: f64,
        range: f64,
    ) -> Self {
        let q = if let FeedModel::CosQ { q } = middle.model { q } else { 0.0 };
        let count = (2.0 * length / wavelength).ceil() as usize;
        let mut feeds = Vec::new();
        let mut levels = Vec::new();
        for index in 0..count {
            let share = (2 * index + 1) as f64 / count as f64 - 1.0;
            let position = middle.position + Vec3::new(0.0, share * length / 2.0, 0.0);
            feeds.push(Feed { position, ..middle });
            levels.push(amplitude(share.abs()));
        }
        let power = line_power(&levels, q, length / (count as f64 * wavelength));
        let weights: Vec<_> = levels.iter().map(|level| (level / power.sqrt()).into()).collect();
        Self::new(&feeds, &weights, wavelength, range)
    }
}

/// What a line of coupled cos-q feeds radiates. `spacing` is in wavelengths.
fn line_power(levels: &[f64], q: f64, spacing: f64) -> f64 {
    let correlation =
        |lag: usize| levels.iter().zip(&levels[lag..]).map(|(a, b)| a * b).sum::<f64>();
    let overlap = |lag: usize| correlation(lag) * coupling(q, lag as f64 * spacing);
    overlap(0) + 2.0 * (1..levels.len()).map(overlap).sum::<f64>()
}

impl Source for FeedGroup {
    fn phase_centre(&self) -> Vec3 {
        self.centre
    }

    fn near_field(&self, point: Vec3) -> NearField {
        let mut sum = NearField::default();
        for Member { wave, weight } in &self.members {
            let field = wave.near_field(point);
            sum.electric += field.electric * *weight;
            sum.magnetic += field.magnetic * *weight;
        }
        sum
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        let fields =
            self.members.iter().map(|member| member.wave.far_field(direction) * member.weight);
        fields.fold(CVec3::default(), Add::add)
    }

    fn ripple(&self) -> f64 {
        self.ripple
    }

    fn cost(&self) -> f64 {
        FEED_COST * self.members.len() as f64
    }
}

/// About the x axis, from y toward z.
#[derive(Clone, Copy)]
struct Rotation {
    sin: f64,
    cos: f64,
}

impl Rotation {
    fn inverse(self) -> Self {
        Self { sin: -self.sin, ..self }
    }

    fn apply<T: Copy + Mul<f64, Output = T> + Add<Output = T>>(self, v: Vector<T>) -> Vector<T> {
        let Self { sin, cos } = self;
        Vector { x: v.x, y: v.y * cos + v.z * -sin, z: v.y * sin + v.z * cos }
    }
}

/// A source turned about its phase centre.
pub(crate) struct TurnedSource {
    source: Arc<dyn Source>,
    rotation: Rotation,
    wavelength: f64,
}

impl TurnedSource {
    /// About the direction of x, by an `angle` from y toward z.
    pub(crate) fn new(source: Arc<dyn Source>, angle: f64, wavelength: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self { source, rotation: Rotation { sin, cos }, wavelength }
    }
}

impl Source for TurnedSource {
    fn phase_centre(&self) -> Vec3 {
        self.source.phase_centre()
    }

    fn near_field(&self, point: Vec3) -> NearField {
        let centre = self.phase_centre();
        let field = self.source.near_field(centre + self.rotation.inverse().apply(point - centre));
        NearField {
            electric: self.rotation.apply(field.electric),
            magnetic: self.rotation.apply(field.magnetic),
        }
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        let unturned = self.rotation.inverse().apply(direction.unit());
        let path_change = self.phase_centre().dot(direction.unit() - unturned);
        let field = self.source.far_field(Direction::along(unturned));
        self.rotation.apply(field) * cis_turns(path_change / self.wavelength)
    }

    fn gain_toward(&self, toward: Vec3) -> f64 {
        self.source.gain_toward(self.rotation.inverse().apply(toward))
    }

    fn roughness(&self) -> f64 {
        self.source.roughness()
    }
}
