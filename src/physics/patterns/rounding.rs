//! Angles that a file has rounded, or a positioner has read with some scatter.

use crate::math::sorted_by;

/// In degrees. Readings of one angle lie no further apart than this.
const SCATTER: f64 = 0.25;
/// In degrees. What rounding may leave between an angle and a multiple of 180°.
const ROUNDING: f64 = 0.05;
/// The readings of each angle must span less than this share of the least step between angles.
const SHARE_OF_STEP: f64 = 0.1;

/// Gives one value to all the readings of each angle, if they fall into tight groups. Two samples a hair apart would
/// otherwise send the cubic through them far astray.
pub(super) fn gather(angles: &mut [f64]) {
    let mut sorted = angles.to_vec();
    sorted.dedup();
    let sorted = sorted_by(sorted, &|angle| *angle);
    let groups: Vec<&[f64]> = sorted.chunk_by(|a, b| b - a <= SCATTER).collect();
    let last = |group: &[f64]| group[group.len() - 1];
    let step =
        groups.windows(2).map(|pair| pair[1][0] - last(pair[0])).fold(f64::INFINITY, f64::min);
    if groups.len() < 2
        || groups
            .iter()
            .any(|group| last(group) - group[0] > (SHARE_OF_STEP * step).min(2.0 * SCATTER))
    {
        return;
    }
    for angle in angles {
        let group = groups[groups.partition_point(|group| last(group) < *angle)];
        let middle = group[group.len() / 2];
        let axis = 180.0 * (middle / 180.0).round();
        *angle =
            if (middle - axis).abs() <= ROUNDING.min(SHARE_OF_STEP * step) { axis } else { middle };
    }
}

/// Puts rising angles on even steps around a turn, if only rounding keeps them off. True if they are on them.
pub(super) fn make_even(angles: &mut [f64]) -> bool {
    let first = angles[0];
    let step = 360.0 / angles.len() as f64;
    let even = |index: usize| first + step * index as f64;
    // Whole degrees are half a degree off at most.
    let slack = (0.02 * step).min(0.51);
    let is_even = angles
        .iter()
        .enumerate()
        .all(|(index, angle)| (angle - even(index)).abs() < slack && even(index) < 360.0);
    if is_even {
        angles.iter_mut().enumerate().for_each(|(index, angle)| *angle = even(index));
    }
    is_even
}
