//! Samples of a pattern, and how they are put in order. Angles are in degrees.

use super::rounding::{gather, tidy};
use super::{Curve, from_power};
use crate::physics::far_field::Field;

/// An angle this close below 360° may be a reading of 0°.
const SEAM: f64 = 0.25;
/// A cut with at least this share of its peak behind it has more than one beam.
const SECOND_BEAM: f64 = 0.25;
/// A beam that points within this share of its width of zero is taken to be at zero.
const CENTRED: f64 = 0.1;

/// Its angles may be of any sign or size.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sample {
    pub theta: f64,
    pub phi: f64,
    pub field: Field,
}

/// What samples tell of a field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Content {
    /// Its phase and polarization too.
    Phasors,
    /// Its magnitude alone, which is kept as a real `x`.
    Magnitudes,
}

/// The samples with θ from 0° to 180° and φ from 0° to 360°, meridian by meridian.
pub(super) fn in_order(samples: &[Sample], content: Content) -> Vec<Sample> {
    let mut folded = folded(samples, content);
    // Folding brings together angles that were rounded apart.
    gather_along(&mut folded, |sample| &mut sample.theta);
    gather_along(&mut folded, |sample| &mut sample.phi);
    folded.iter_mut().for_each(|sample| sample.theta = sample.theta.min(180.0));
    folded.sort_by(|a, b| a.phi.total_cmp(&b.phi).then(a.theta.total_cmp(&b.theta)));
    folded
}

/// A sample beyond a pole moves to the opposite meridian.
fn folded(samples: &[Sample], content: Content) -> Vec<Sample> {
    let mut thetas: Vec<f64> = samples.iter().map(|sample| sample.theta).collect();
    gather(&mut thetas);
    let crosses_pole = thetas.iter().any(|&theta| tidy(theta) > 180.0);
    let mut folded = Vec::with_capacity(samples.len());
    for (sample, theta) in samples.iter().zip(thetas.into_iter().map(tidy)) {
        let field = match content {
            Content::Phasors => sample.field,
            Content::Magnitudes => from_power(sample.field.gain()),
        };
        if theta <= 180.0 {
            folded.push(Sample { theta, phi: tidy(sample.phi), field });
        }
        // A cut through a pole gives that sample to both of its halves.
        if theta > 180.0 || crosses_pole && theta % 180.0 == 0.0 {
            folded.push(Sample { theta: tidy(-theta), phi: tidy(sample.phi + 180.0), field });
        }
    }
    folded
}

fn gather_along(samples: &mut [Sample], coordinate: fn(&mut Sample) -> &mut f64) {
    let unwrapped = |sample: &mut Sample| (*coordinate(sample) + SEAM) % 360.0 - SEAM;
    let mut angles: Vec<f64> = samples.iter_mut().map(unwrapped).collect();
    gather(&mut angles);
    for (sample, angle) in samples.iter_mut().zip(angles) {
        *coordinate(sample) = tidy(angle);
    }
}

impl Sample {
    /// One or two cuts through a single beam, taken as the xz and yz planes of a beam along z.
    /// Both get the first one's peak.
    pub(crate) fn about_beam(cuts: &[Curve]) -> Option<Vec<Self>> {
        let first_peak = cuts.first().filter(|_| cuts.len() <= 2)?.lobes(0.0).peak.power;
        let mut samples = Vec::new();
        for (curve, phi) in cuts.iter().zip([0.0, 90.0]) {
            let lobes = curve.lobes(0.0);
            let is_single = lobes.back.is_none_or(|back| back < SECOND_BEAM * lobes.peak.power);
            let [low, high] = lobes.half_power.filter(|_| is_single)?;
            let middle = (low + high) / 2.0;
            let axis = if middle.abs() < CENTRED * lobes.beamwidth() { 0.0 } else { middle };
            let scale = first_peak / lobes.peak.power;
            samples.extend(curve.points.iter().map(|point| Self {
                theta: point.place - axis,
                phi,
                field: from_power(point.power * scale),
            }));
        }
        Some(samples)
    }
}
