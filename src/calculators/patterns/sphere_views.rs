//! Any pattern over the sphere, as a solid and as a map.

use super::cuts::Scale;
use crate::calculators::frame::{Antenna, Job};
use crate::figure::{Axis, Balloon, Chart, Curve, Ink, Map, Plot, Space};
use crate::math::{linspace, round_below};
use crate::physics::Error;
use crate::physics::far_field::Direction;
use crate::texts::patterns as text;
use crate::units::NUMBER;

/// A pattern that lies within this many degrees of z is a needle, unless it is drawn wider.
pub(crate) const NARROW_PATTERN: f64 = 60.0;
/// Samples in θ, which over the whole sphere are 2° apart.
const RINGS: usize = 91;
/// Samples in φ, 5° apart. The solid repeats the first to close.
const SPOKES: usize = 72;

/// The power at θ and φ in radians.
type Power<'a> = &'a dyn Fn(f64, f64) -> f64;

/// For `figure-sphere-3d`. The pattern lies within `reach` degrees of z.
pub(crate) fn balloon(job: &Job, power: Power, scale: &Scale, reach: f64) -> Plot {
    let is_narrow = reach < NARROW_PATTERN;
    let magnification = if is_narrow { round_below(110.0 / reach) } else { 1.0 };
    let thetas = linspace(0.0, if is_narrow { reach } else { 180.0 }, RINGS);
    let phis = linspace(0.0, 360.0, SPOKES + 1);
    let mut levels = Vec::new();
    for &phi in &phis {
        levels.extend(thetas.iter().map(|&theta| level(power, scale, theta, phi)));
    }
    let pattern = Balloon {
        theta: thetas.into_iter().collect(),
        phi: phis.into_iter().collect(),
        levels: levels.into_iter().collect(),
        scale: scale.axis(job, 0.0),
        magnification,
    };
    let mut space = Space {
        pattern: Some(pattern),
        curves: axes(1.1, 1.1),
        ..Space::default()
    };
    if magnification > 1.0 {
        space.curves = axes(0.5, 1.1);
        space.caption = magnified_caption(job, magnification);
    }
    Plot::Space(space)
}

/// The same for an antenna, down to `depth` dB below its beam.
pub(crate) fn antenna_balloon(job: &Job, antenna: &Antenna, depth: f64) -> Result<Plot, Error> {
    const THETA_STEP: f64 = 180.0 / (RINGS - 1) as f64;
    const PHI_STEP: f64 = 360.0 / SPOKES as f64;
    // An antenna's directions are best solved all at once.
    let mut directions = Vec::new();
    for spoke in 0..SPOKES {
        let phi = (spoke as f64 * PHI_STEP).to_radians();
        let thetas = (0..RINGS).map(|ring| (ring as f64 * THETA_STEP).to_radians());
        directions.extend(thetas.map(|theta| Direction::new(theta, phi)));
    }
    let fields = antenna.field.fields(&directions, job.progress)?;
    let steps = |angle: f64, step: f64| (angle.to_degrees() / step).round() as usize;
    let power = |theta, phi| fields[steps(phi, PHI_STEP) * RINGS + steps(theta, THETA_STEP)].gain();
    let scale = Scale::of_gain(antenna.field.field(antenna.beam)?.gain(), depth);
    Ok(balloon(job, &power, &scale, 180.0))
}

/// For `figure-sphere-map`. `peak` is the greatest power.
pub(crate) fn map(job: &Job, power: Power, scale: &Scale, peak: f64) -> Plot {
    let phis = linspace(0.0, 360.0, 121);
    let mut levels = Vec::new();
    for theta in linspace(0.0, 180.0, RINGS) {
        levels.extend(phis.iter().map(|&phi| level(power, scale, theta, phi)));
    }
    Plot::Map(Map {
        chart: Chart::new(
            Axis::new("φ".into(), "°").range(0.0, 360.0),
            Axis::new("θ".into(), "°").range(0.0, 180.0),
        ),
        columns: phis.len(),
        values: levels.into_iter().collect(),
        scale: scale.axis(job, 0.0),
        contours: [0.5, 0.1, 0.01].map(|share| scale.of(share * peak)).into(),
        round: false,
    })
}

/// At θ and φ in degrees.
fn level(power: Power, scale: &Scale, theta: f64, phi: f64) -> f64 {
    scale.of(power(theta.to_radians(), (phi % 360.0).to_radians()))
}

/// The x and y axes out to `across`, and the z axis out to `along`.
pub(super) fn axes(across: f64, along: f64) -> Vec<Curve> {
    let ends = [("x", [across, 0.0, 0.0]), ("y", [0.0, across, 0.0]), ("z", [0.0, 0.0, along])];
    let axis = |(label, end): (&str, _)| Curve {
        points: vec![[0.0; 3], end],
        ink: Ink::Muted,
        label: label.into(),
    };
    ends.into_iter().map(axis).collect()
}

pub(super) fn magnified_caption(job: &Job, magnification: f64) -> String {
    job.say(text::CAPTION_MAGNIFIED.with("times", NUMBER.of(magnification)))
}
