//! A segment at one frequency, as the basis functions and the kernel see it.

use super::junctions::{End, Junctions, Side};
use super::model::Model;
use crate::physics::Vec3;

/// A wire that leans by less than this, in radians, runs straight on into its image.
const MOST_LEAN: f64 = 1e-4;
/// The cosine of the largest bend that counts as none.
const STRAIGHT: f64 = 0.999_999;
/// Radii that differ by less than this share are the same.
const SAME_RADIUS: f64 = 1e-6;

/// Lengths are in radians.
#[derive(Clone, Copy, Default)]
pub(super) struct ElectricalSegment {
    pub centre: Vec3,
    pub direction: Vec3,
    pub half_length: f64,
    pub radius: f64,
    /// The sine of `half_length`.
    pub sin: f64,
    /// The cosine of `half_length`.
    pub cos: f64,
    /// Free of the cancellation that a short segment would bring.
    pub cos_minus_one: f64,
    /// With the extended kernel, the ends at which the current is a tube and not a filament.
    pub tube_ends: Option<[bool; 2]>,
}

impl ElectricalSegment {
    pub(super) fn new(model: &Model, junctions: &Junctions, index: usize, wavenumber: f64) -> Self {
        let segment = &model.segments[index];
        let half_length = wavenumber * segment.length() / 2.0;
        let is_tube = |side: Side| is_tube_end(model, junctions, End { segment: index, side });
        Self {
            centre: segment.centre() * wavenumber,
            direction: segment.direction(),
            half_length,
            radius: wavenumber * segment.radius,
            sin: half_length.sin(),
            cos: half_length.cos(),
            cos_minus_one: -2.0 * (half_length / 2.0).sin().powi(2),
            tube_ends: model.extended_kernel.then(|| Side::BOTH.map(is_tube)),
        }
    }
}

/// The terms of a tube cancel between neighbours only where the wire runs straight on.
fn is_tube_end(model: &Model, junctions: &Junctions, end: End) -> bool {
    let segment = &model.segments[end.segment];
    let direction = segment.direction();
    if junctions.is_grounded(end) {
        return direction.x.hypot(direction.y) < MOST_LEAN;
    }
    match junctions.meeting(end) {
        [] => true,
        [neighbour] => {
            let neighbour = &model.segments[neighbour.segment];
            neighbour.direction().dot(direction).abs() > STRAIGHT
                && (neighbour.radius / segment.radius - 1.0).abs() < SAME_RADIUS
        }
        _ => false,
    }
}
