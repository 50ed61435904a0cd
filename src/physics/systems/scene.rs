//! The sky and ground around an antenna, and the temperature that a pattern sees in them:
//! the scene's brightness temperature, weighted by the gain over the whole sphere.

use super::atmosphere::{Air, Atmosphere, Rain};
use crate::math::panels::rule_for_phase;
use crate::math::progress::Progress;
use crate::math::{cis_turns, linspace, sorted_by};
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

/// Steps around a ring.
const STEPS: usize = 48;
const SKY_SAMPLES: usize = 129;
/// Its multiples spread most evenly over a cycle.
const GOLDEN_SECTION: f64 = 0.618_033_988_749_895;
/// Up to this size in wavelengths every lobe of a pattern is sampled.
pub const FULLY_SAMPLED: f64 = 16.0;
/// [`STEPS`] sectors resolve an antenna of this many wavelengths.
const SIZE_RESOLVED_BY_STEPS: f64 = 6.0;
/// So many lobes from the beam are resolved, however large the antenna.
const NEAR_LOBES: f64 = 12.0;
/// A large antenna's further lobes are sampled as finely as if it had this size in wavelengths,
const FAR_SAMPLING_SIZE: f64 = 24.0;
/// and each of its rings has only so many sectors.
const FEW_SECTORS: usize = 12;

/// A sky whose temperature depends on the elevation alone, above a ground at one temperature.
#[derive(Clone, Debug)]
pub struct Scene {
    /// Evenly in the square root of the elevation's sine, since the sky changes fastest near the
    /// horizon.
    sky: Vec<f64>,
    ground: f64,
    horizon: f64,
}

/// A circle about the beam.
#[derive(Clone, Debug)]
pub struct Ring {
    /// From the beam.
    pub theta: f64,
    /// In each of its equal sectors, counted from the top. Only their ratios to other rings' count.
    pub powers: Vec<f64>,
}

impl Ring {
    fn mean_power(&self) -> f64 {
        mean(&self.powers)
    }

    /// In one of the [`STEPS`] around it, which may hold several sectors or part of one.
    fn power_in_step(&self, step: usize) -> f64 {
        let sectors = self.powers.len();
        mean(&self.powers[step * sectors / STEPS..((step + 1) * sectors).div_ceil(STEPS)])
    }
}

fn mean(powers: &[f64]) -> f64 {
    powers.iter().sum::<f64>() / powers.len() as f64
}

/// What a lossless antenna sees of a [`Scene`].
pub(crate) struct View {
    /// What the sky adds to its temperature.
    pub sky_part: f64,
    pub ground_part: f64,
    /// Of the pattern's power.
    pub ground_share: f64,
}

impl View {
    pub(crate) fn brightness_temperature(&self) -> f64 {
        self.sky_part + self.ground_part
    }
}

impl Scene {
    /// `sky` gives the temperature at an elevation, and the `ground` rises to the elevation
    /// `horizon`.
    pub fn new(sky: &dyn Fn(f64) -> f64, ground: f64, horizon: f64) -> Self {
        let roots = linspace(0.0, 1.0, SKY_SAMPLES);
        let sky = roots.iter().map(|root| sky((root * root).asin())).collect();
        Self { sky, ground, horizon }
    }

    /// Under the standard atmosphere, without rain.
    pub(crate) fn under_clear_sky(frequency: f64, ground: f64, horizon: f64) -> Self {
        let path_at = Atmosphere::new(Air::STANDARD).at(frequency, Rain::default());
        Self::new(&|elevation| path_at(elevation).temperature, ground, horizon)
    }

    /// At the elevation that has this `sine`.
    fn sky_at(&self, sine: f64) -> f64 {
        let place = sine.clamp(0.0, 1.0).sqrt() * (SKY_SAMPLES - 1) as f64;
        let index = (place as usize).min(SKY_SAMPLES - 2);
        self.sky[index] + (self.sky[index + 1] - self.sky[index]) * (place - index as f64)
    }

    /// Rings of a pattern that has the same `power` all around its beam, and is smooth between the
    /// angles `edges`.
    pub fn symmetric(
        &self,
        elevation: f64,
        edges: &[f64],
        power: &dyn Fn(f64) -> f64,
    ) -> Vec<Ring> {
        // The integrand also has a kink where a ring touches the horizon.
        let first_touch = (elevation - self.horizon).abs();
        let last_touch = PI - (elevation + self.horizon).abs();
        let edges = [edges, &[first_touch, last_touch, 0.0, PI]].concat();
        let mut rings = Vec::new();
        for ends in sorted_by(edges, &|edge| *edge).windows(2) {
            for (theta, weight) in rule_for_phase(20.0, ends[0], ends[1]) {
                let power = weight * theta.sin() * power(theta);
                if power > 0.0 {
                    rings.push(Ring { theta, powers: vec![power] });
                }
            }
        }
        rings
    }

    /// Rings about the zenith of a pattern that includes the earth, which absorbs all but the share
    /// `skyward`. What it absorbs is a ring at the nadir.
    pub(crate) fn over_earth(
        &self,
        field: &dyn FarField,
        size: f64,
        skyward: f64,
        progress: &dyn Progress,
    ) -> Result<Vec<Ring>, Error> {
        let skyline = FRAC_PI_2 - self.horizon;
        let resolved = size.max(FULLY_SAMPLED);
        let nodes = [rule(resolved, 0.0, skyline), rule(resolved, skyline, FRAC_PI_2)].concat();
        let mut rings = rings_at(&nodes, field, size, progress)?;
        let above: f64 = rings.iter().map(Ring::mean_power).sum();
        rings.push(Ring { theta: PI, powers: vec![above * (1.0 / skyward - 1.0)] });
        Ok(rings)
    }

    /// What the sky and the ground each add to the antenna's temperature, and the share of the
    /// pattern on the ground.
    pub fn seen(&self, rings: &[Ring], elevation: f64) -> [f64; 3] {
        let View { sky_part, ground_part, ground_share } = self.view(rings, elevation);
        [sky_part, ground_part, ground_share]
    }

    /// With the beam at this `elevation`.
    pub(crate) fn view(&self, rings: &[Ring], elevation: f64) -> View {
        let cosine = |step: usize| cis_turns((step as f64 + 0.5) / STEPS as f64).re;
        let cosines: Vec<_> = (0..STEPS).map(cosine).collect();
        let mut sky = 0.0;
        let mut on_ground = 0.0;
        let mut total = 0.0;
        for ring in rings {
            // Around the ring, the elevation's sine swings about a middle value.
            let middle = elevation.sin() * ring.theta.cos();
            let swing = (elevation.cos() * ring.theta.sin()).max(1e-300);
            let top_to_horizon = ((self.horizon.sin() - middle) / swing).clamp(-1.0, 1.0).acos();
            let steps_in_sky = top_to_horizon / TAU * STEPS as f64;
            for (step, cosine) in cosines.iter().enumerate() {
                let power = ring.power_in_step(step);
                let steps_from_top = step.min(STEPS - 1 - step) as f64;
                let in_sky = (steps_in_sky - steps_from_top).clamp(0.0, 1.0);
                sky += power * in_sky * self.sky_at(middle + swing * cosine);
                on_ground += power * (1.0 - in_sky);
                total += power;
            }
        }
        View {
            sky_part: sky / total,
            ground_part: self.ground * on_ground / total,
            ground_share: on_ground / total,
        }
    }
}

/// Puts back the `share` of the power that obstacles took from a reflector's beam. They are metal
/// and stand in front of the dish, so it leaves forward, and is taken to be spread as the rest of
/// the forward power is.
pub(crate) fn scatter_forward(rings: &mut [Ring], share: f64) {
    let growth =
        1.0 + share * power_within(rings, PI) / ((1.0 - share) * power_within(rings, FRAC_PI_2));
    if growth > 1.0 && growth.is_finite() {
        let forward = rings.iter_mut().filter(|ring| ring.theta < FRAC_PI_2);
        forward.flat_map(|ring| &mut ring.powers).for_each(|power| *power *= growth);
    }
}

fn power_within(rings: &[Ring], angle: f64) -> f64 {
    rings.iter().filter(|ring| ring.theta < angle).flat_map(|ring| &ring.powers).sum()
}

/// Rings of any pattern whose beam runs along z, with x upward. Beyond [`FULLY_SAMPLED`], only the
/// lobes near the beam are resolved, and the rest are sampled for their mean.
pub fn sampled(
    field: &dyn FarField,
    size: f64,
    progress: &dyn Progress,
) -> Result<Vec<Ring>, Error> {
    let near = (NEAR_LOBES / size).min(FRAC_PI_2);
    let far_size = if size > FULLY_SAMPLED { FAR_SAMPLING_SIZE } else { FULLY_SAMPLED };
    let nodes = [rule(size.max(FULLY_SAMPLED), 0.0, near), rule(far_size, near, PI)].concat();
    rings_at(&nodes, field, size, progress)
}

/// Angles and weights in θ that resolve the lobes of an antenna of this `size` in wavelengths.
fn rule(size: f64, from: f64, to: f64) -> Vec<(f64, f64)> {
    rule_for_phase(TAU * (to - from) * size, from, to)
}

/// `nodes` are the angles and weights of a rule in θ.
fn rings_at(
    nodes: &[(f64, f64)],
    field: &dyn FarField,
    size: f64,
    progress: &dyn Progress,
) -> Result<Vec<Ring>, Error> {
    let is_large = size > FULLY_SAMPLED;
    let sectors_per_step = (size / SIZE_RESOLVED_BY_STEPS).ceil().max(1.0) as usize;
    let sectors = if is_large { FEW_SECTORS } else { STEPS * sectors_per_step };
    let mut directions = Vec::with_capacity(nodes.len() * sectors);
    for (ring, &(theta, _)) in nodes.iter().enumerate() {
        // A strut's lobe is a thin fan. Few sectors at fixed angles would hit it on every ring, or
        // on none.
        let offset = if is_large { (ring as f64 * GOLDEN_SECTION).fract() } else { 0.5 };
        let phi = |sector: usize| TAU * (sector as f64 + offset) / sectors as f64;
        directions.extend((0..sectors).map(|sector| Direction::new(theta, phi(sector))));
    }
    let fields = field.fields(&directions, progress)?;
    let ring = |(&(theta, weight), fields): (&(f64, f64), &[Field])| Ring {
        theta,
        powers: fields.iter().map(|field| weight * theta.sin() * field.gain()).collect(),
    };
    Ok(nodes.iter().zip(fields.chunks(sectors)).map(ring).collect())
}
