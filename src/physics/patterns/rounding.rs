//! Angles that a file has rounded, or a positioner has read with some scatter. All are in degrees.

use crate::math::sorted_by;

/// Readings of one angle lie no further apart than this.
const SCATTER: f64 = 0.25;
/// What rounding may leave between an angle and a multiple of 180°.
const ROUNDING: f64 = 0.05;
/// The readings of each angle must span less than this share of the least step between angles.
const SHARE_OF_STEP: f64 = 0.1;

/// The same angle from 0 up to 360, rounded so that equal angles compare as equal.
pub(super) fn tidy(angle: f64) -> f64 {
    (1e6 * angle.rem_euclid(360.0)).round() / 1e6 % 360.0
}

/// Gives one value to all the readings of each angle, if they fall into tight groups. Two samples a
/// hair apart would otherwise send the cubic through them far astray.
pub(super) fn gather(angles: &mut [f64]) {
    let mut distinct = angles.to_vec();
    distinct.dedup();
    let sorted = sorted_by(distinct, &|angle| *angle);
    let groups: Vec<&[f64]> = sorted.chunk_by(|a, b| b - a <= SCATTER).collect();
    let last = |group: &[f64]| group[group.len() - 1];
    let gaps = groups.windows(2).map(|pair| pair[1][0] - last(pair[0]));
    let step = gaps.fold(f64::INFINITY, f64::min);
    let widest = (SHARE_OF_STEP * step).min(2.0 * SCATTER);
    if groups.len() < 2 || groups.iter().any(|group| last(group) - group[0] > widest) {
        return;
    }
    for angle in angles {
        let group = groups[groups.partition_point(|group| last(group) < *angle)];
        let median = group[group.len() / 2];
        let axis = 180.0 * (median / 180.0).round();
        let is_on_axis = (median - axis).abs() <= ROUNDING.min(SHARE_OF_STEP * step);
        *angle = if is_on_axis { axis } else { median };
    }
}

/// Rising angles put on even steps around a turn, if only rounding keeps them off.
pub(super) fn evenly_spaced(angles: &[f64]) -> Option<Vec<f64>> {
    let step = 360.0 / angles.len() as f64;
    let even: Vec<f64> = (0..angles.len()).map(|index| angles[0] + step * index as f64).collect();
    // Whole degrees are half a degree off at most.
    let slack = (0.02 * step).min(0.51);
    let fits = |(angle, even): (&f64, &f64)| (angle - even).abs() < slack && *even < 360.0;
    angles.iter().zip(&even).all(fits).then_some(even)
}
