//! Samples that a file gives more than once, as it does for each value of a design variable.

use crate::math::sorted_by;

/// One coordinate of each sample, by its index.
pub(crate) type Coordinate<'a> = &'a dyn Fn(usize) -> f64;

/// For each of `count` samples, the first one with the same coordinates, unless it is that one
/// itself.
pub(crate) fn earlier_at_same_place(
    count: usize,
    coordinates: &[Coordinate],
) -> Vec<Option<usize>> {
    let mut order: Vec<usize> = (0..count).collect();
    for coordinate in coordinates {
        // Adding zero makes −0 sort as 0.
        order = sorted_by(order, &|&index| coordinate(index) + 0.0);
    }
    let mut earlier = vec![None; count];
    for same in
        order.chunk_by(|&a, &b| coordinates.iter().all(|coordinate| coordinate(a) == coordinate(b)))
    {
        same[1..].iter().for_each(|&index| earlier[index] = Some(same[0]));
    }
    earlier
}

/// Whether so many samples are repeated that they are another sweep, and not a few readings taken
/// again.
pub(crate) fn are_another_sweep(earlier: &[Option<usize>]) -> bool {
    3 * earlier.iter().flatten().count() > earlier.len()
}
