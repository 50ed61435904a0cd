//! The sky and ground around an antenna, and the temperature that a pattern sees in them.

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

#[derive(Clone, Debug)]
pub struct Scene {
    /// Evenly in the square root of the elevation's sine, since the sky changes fastest near the horizon.
    sky: Vec<f64>,
    ground: f64,
    horizon: f64,
}

/// A circle about the beam, with the power in each of its equal sectors, counted from the top.
#[derive(Clone, Debug)]
pub struct Ring {
    pub theta: f64,
    pub powers: Vec<f64>,
}

impl Scene {
    /// `sky` gives the temperature at an elevation, and the `ground` rises to the elevation `horizon`.
    pub fn new(sky: &dyn Fn(f64) -> f64, ground: f64, horizon: f64) -> Self {
        Self {
            sky: linspace(0.0, 1.0, SKY_SAMPLES)
                .iter()
                .map(|root| sky((root * root).asin()))
                .collect(),
            ground,
            horizon,
        }
    }

    fn sky_at(&self, sine: f64) -> f64 {
        let place = sine.clamp(0.0, 1.0).sqrt() * (SKY_SAMPLES - 1) as f64;
        let index = (place as usize).min(SKY_SAMPLES - 2);
        self.sky[index] + (self.sky[index + 1] - self.sky[index]) * (place - index as f64)
    }

    /// Rings of a pattern that has the same `power` all around its beam, and is smooth between the angles `edges`.
    pub fn symmetric(
        &self,
        elevation: f64,
        edges: &[f64],
        power: &dyn Fn(f64) -> f64,
    ) -> Vec<Ring> {
        let touching =
            [(elevation - self.horizon).abs(), PI - (elevation + self.horizon).abs(), 0.0, PI];
        let edges = sorted_by([edges, &touching].concat(), &|edge| *edge);
        let nodes = edges.windows(2).flat_map(|ends| rule_for_phase(20.0, ends[0], ends[1]));
        let rings = nodes.map(|(theta, weight)| Ring {
            theta,
            powers: vec![weight * theta.sin() * power(theta)],
        });
        rings.filter(|ring| ring.powers[0] > 0.0).collect()
    }

    /// Rings about the zenith of a pattern that includes the earth, which absorbs all but the share `skyward`.
    /// What it absorbs is a ring at the nadir.
    pub(crate) fn over_earth(
        &self,
        field: &dyn FarField,
        size: f64,
        skyward: f64,
        progress: &dyn Progress,
    ) -> Result<Vec<Ring>, Error> {
        let rule = |from: f64, to: f64| {
            rule_for_phase(TAU * (to - from) * size.max(FULLY_SAMPLED), from, to)
        };
        let skyline = FRAC_PI_2 - self.horizon;
        let mut rings = rings_at(
            &[rule(0.0, skyline), rule(skyline, FRAC_PI_2)].concat(),
            field,
            size,
            progress,
        )?;
        let above: f64 = rings
            .iter()
            .map(|ring| ring.powers.iter().sum::<f64>() / ring.powers.len() as f64)
            .sum();
        rings.push(Ring { theta: PI, powers: vec![above * (1.0 / skyward - 1.0)] });
        Ok(rings)
    }

    /// What the sky and the ground each add to the antenna's temperature, and the share of the pattern on the ground.
    pub fn seen(&self, rings: &[Ring], elevation: f64) -> [f64; 3] {
        let cosines: Vec<_> =
            (0..STEPS).map(|step| cis_turns((step as f64 + 0.5) / STEPS as f64).re).collect();
        let (mut sky, mut ground, mut total) = (0.0, 0.0, 0.0);
        for Ring { theta, powers } in rings {
            let (middle, swing) =
                (elevation.sin() * theta.cos(), (elevation.cos() * theta.sin()).max(1e-300));
            let open = ((self.horizon.sin() - middle) / swing).clamp(-1.0, 1.0).acos() / TAU
                * STEPS as f64;
            for (step, cosine) in cosines.iter().enumerate() {
                let sectors =
                    step * powers.len() / STEPS..((step + 1) * powers.len()).div_ceil(STEPS);
                let power = powers[sectors.clone()].iter().sum::<f64>() / sectors.len() as f64;
                let above = (open - step.min(STEPS - 1 - step) as f64).clamp(0.0, 1.0);
                sky += power * above * self.sky_at(middle + swing * cosine);
                (ground, total) = (ground + power * (1.0 - above), total + power);
            }
        }
        [sky / total, self.ground * ground / total, ground / total]
    }
}

/// Puts back the `share` of the power that obstacles took from a reflector's beam. They are metal and stand in front
/// of the dish, so it leaves forward, and is taken to be spread as the rest of the forward power is.
pub(crate) fn scatter_forward(rings: &mut [Ring], share: f64) {
    let within = |angle: f64| {
        rings.iter().filter(|ring| ring.theta < angle).flat_map(|ring| &ring.powers).sum::<f64>()
    };
    let growth = 1.0 + share * within(PI) / ((1.0 - share) * within(FRAC_PI_2));
    if growth > 1.0 && growth.is_finite() {
        let forward = rings.iter_mut().filter(|ring| ring.theta < FRAC_PI_2);
        forward.flat_map(|ring| &mut ring.powers).for_each(|power| *power *= growth);
    }
}

/// Rings of any pattern whose beam runs along z, with x upward. Beyond [`FULLY_SAMPLED`], only the lobes near the beam
/// are resolved, and the rest are sampled for their mean.
pub fn sampled(
    field: &dyn FarField,
    size: f64,
    progress: &dyn Progress,
) -> Result<Vec<Ring>, Error> {
    let (near, large) = ((12.0 / size).min(FRAC_PI_2), size > FULLY_SAMPLED);
    let far_phase = TAU * (PI - near) * if large { 24.0 } else { size.max(16.0) };
    let nodes = [
        rule_for_phase(TAU * near * size.max(16.0), 0.0, near),
        rule_for_phase(far_phase, near, PI),
    ]
    .concat();
    rings_at(&nodes, field, size, progress)
}

/// `nodes` are the angles and weights of a rule in θ.
fn rings_at(
    nodes: &[(f64, f64)],
    field: &dyn FarField,
    size: f64,
    progress: &dyn Progress,
) -> Result<Vec<Ring>, Error> {
    let large = size > FULLY_SAMPLED;
    let sectors = if large { 12 } else { STEPS * (size / 6.0).ceil().max(1.0) as usize };
    let around = |(ring, &(theta, _)): (usize, &(f64, f64))| {
        // A strut's lobe is a thin fan. Few sectors at fixed angles would hit it on every ring, or on none.
        let place = if large { (ring as f64 * GOLDEN_SECTION).fract() } else { 0.5 };
        (0..sectors).map(move |i| Direction::new(theta, TAU * (i as f64 + place) / sectors as f64))
    };
    let fields =
        field.fields(&nodes.iter().enumerate().flat_map(around).collect::<Vec<_>>(), progress)?;
    let ring = |(&(theta, weight), fields): (&(f64, f64), &[Field])| Ring {
        theta,
        powers: fields.iter().map(|field| weight * theta.sin() * field.gain()).collect(),
    };
    Ok(nodes.iter().zip(fields.chunks(sectors)).map(ring).collect())
}
