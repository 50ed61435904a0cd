//! The currents on a model at one frequency, and their far field.

use super::model::{Model, Segment};
use super::radiator::Radiator;
use super::terms::Terms;
use crate::math::quadrature::gauss_legendre;
use crate::physics::constants::wavelength;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// The longest segments, in wavelengths, whose radiation one sample gives, and two.
const ONE_SAMPLE_UP_TO: f64 = 0.002;
const TWO_SAMPLES_UP_TO: f64 = 0.1;
/// A segment is on a straight line if its ends miss that by less than this share of its length.
const STRAIGHT: f64 = 1e-6;
/// Of the far field, when a wire's moments are replaced by fewer.
const CONDENSING_ERROR: f64 = 1e-4;

/// What a source sees.
#[derive(Clone, Copy, Debug)]
pub struct Feed {
    /// In peak volts.
    pub voltage: Complex64,
    /// In peak amperes, into the wire and any networks.
    pub current: Complex64,
}

impl Feed {
    /// The active impedance, with every source on.
    pub fn impedance(&self) -> Complex64 {
        self.voltage / self.current
    }
}

/// The currents on a [`Model`].
#[derive(Clone, Debug)]
pub struct Solution {
    /// In hertz.
    pub frequency: f64,
    /// In the order of the model's sources.
    pub feeds: Vec<Feed>,
    /// In watts, from all sources.
    pub input_power: f64,
    /// In watts, in loads and networks. What the ground takes is not counted.
    pub lost_power: f64,
    pub(super) currents: Vec<Terms<Complex64>>,
}

/// A current moment on a straight wire.
struct Sample {
    /// From the wire's start.
    distance: f64,
    moment: Complex64,
}

impl Solution {
    /// At `offset` metres from a segment's centre.
    pub fn current(&self, segment: usize, offset: f64) -> Complex64 {
        let Terms { constant, sine, cosine } = self.currents[segment];
        let angle = TAU * offset / wavelength(self.frequency);
        constant + sine * angle.sin() - cosine * 2.0 * (angle / 2.0).sin().powi(2)
    }

    /// At the first source.
    pub(crate) fn input_impedance(&self) -> Complex64 {
        self.feeds[0].impedance()
    }

    /// The far field, as gain over the sources' power.
    pub fn radiator(&self, model: &Model) -> Radiator {
        let wavelength = wavelength(self.frequency);
        let [one_point, two_points, four_points] =
            [1, 2, 4].map(|order| gauss_legendre(order, -0.5, 0.5));
        let mut moments = Vec::new();
        let mut first = 0;
        while let Some(start) = model.segments.get(first) {
            let stretch = straight_stretch(&model.segments[first..], wavelength);
            let mut samples = Vec::new();
            let mut covered = 0.0;
            for (index, segment) in (first..).zip(stretch) {
                let length = segment.length();
                let rule = match length {
                    _ if length > TWO_SAMPLES_UP_TO * wavelength => &four_points,
                    _ if length > ONE_SAMPLE_UP_TO * wavelength => &two_points,
                    _ => &one_point,
                };
                samples.extend(rule.iter().map(|&(node, weight)| Sample {
                    distance: covered + (0.5 + node) * length,
                    moment: self.current(index, node * length) * weight * length,
                }));
                covered += length;
            }
            let direction = start.direction();
            for Sample { distance, moment } in condensed(samples, covered, wavelength) {
                moments.push((start.ends[0] + direction * distance, direction.times(moment)));
            }
            first += stretch.len();
        }
        Radiator::new(&moments, self.frequency, model.ground, self.input_power)
    }
}

/// The first segment, and those that continue it in a straight line for up to a wavelength.
fn straight_stretch(segments: &[Segment], wavelength: f64) -> &[Segment] {
    let origin = segments[0].ends[0];
    let direction = segments[0].direction();
    let mut covered = segments[0].length();
    let mut count = 1;
    while let Some(segment) = segments.get(count).filter(|_| covered < wavelength) {
        let length = segment.length();
        let miss = (segment.ends[0] - (origin + direction * covered)).length()
            + (segment.ends[1] - (origin + direction * (covered + length))).length();
        if miss >= STRAIGHT * length {
            break;
        }
        covered += length;
        count += 1;
    }
    &segments[..count]
}

/// Fewer moments with the same far field, however finely the wire was cut. Each is shared among
/// Chebyshev's nodes by the weights that would interpolate a plane wave at its place.
fn condensed(samples: Vec<Sample>, length: f64, wavelength: f64) -> Vec<Sample> {
    let phase = PI * length / wavelength;
    let mut count = 1;
    let mut error = phase;
    while error > CONDENSING_ERROR * phase.min(1.0) {
        count += 1;
        error *= phase / (2.0 * count as f64);
    }
    if count >= samples.len() {
        return samples;
    }
    let angle = |index: usize| PI * (index as f64 + 0.5) / (2 * count) as f64;
    let nodes: Vec<f64> = (0..count).map(|index| length * angle(index).sin().powi(2)).collect();
    let mut at_nodes = Vec::with_capacity(count);
    for &node in &nodes {
        let share = |sample: &Sample| sample.moment * lagrange(&nodes, node, sample.distance);
        at_nodes.push(Sample { distance: node, moment: samples.iter().map(share).sum() });
    }
    at_nodes
}

/// The polynomial in `x` that is 1 at `node` and 0 at the other `nodes`.
fn lagrange(nodes: &[f64], node: f64, x: f64) -> f64 {
    let others = nodes.iter().filter(|&&other| other != node);
    others.map(|other| (x - other) / (node - other)).product()
}
