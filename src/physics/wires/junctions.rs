//! Which segments meet.

use super::Model;
use crate::physics::Vec3;

/// Ends meet when they are within this share of a segment's length, as in NEC-2.
const TOLERANCE: f64 = 1e-3;

/// A segment, and 0 for its first end or 1 for its second.
pub(crate) type End = (usize, usize);

pub(crate) struct Junctions {
    /// For each end in order, the other ends that meet it. An end on the ground meets only its image.
    others: Vec<Vec<End>>,
    grounded: Vec<bool>,
}

impl Junctions {
    pub(crate) fn find(model: &Model) -> Self {
        let count = 2 * model.segments.len();
        let place = |end: usize| model.segments[end / 2].ends[end % 2];
        let reach: Vec<f64> =
            (0..count).map(|end| TOLERANCE * model.segments[end / 2].length()).collect();
        let grounded: Vec<bool> =
            (0..count).map(|end| model.joins_ground && place(end).z.abs() <= reach[end]).collect();
        // Sorted along a slanting line, ends that meet are close together whatever plane the antenna lies in.
        let key = |end: usize| place(end).dot(Vec3::new(0.431, 0.573, 0.697));
        let mut order: Vec<usize> = (0..count).filter(|&end| !grounded[end]).collect();
        order.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
        let mut others = vec![Vec::new(); count];
        for (rank, &end) in order.iter().enumerate() {
            for &other in
                order[rank + 1..].iter().take_while(|&&other| key(other) - key(end) <= reach[end])
            {
                if (place(other) - place(end)).length() <= reach[end].min(reach[other]) {
                    others[end].push((other / 2, other % 2));
                    others[other].push((end / 2, end % 2));
                }
            }
        }
        Self { others, grounded }
    }

    pub(crate) fn meeting(&self, (segment, side): End) -> &[End] {
        &self.others[2 * segment + side]
    }

    pub(crate) fn is_grounded(&self, (segment, side): End) -> bool {
        self.grounded[2 * segment + side]
    }
}
