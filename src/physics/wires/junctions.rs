//! Which segments meet.

use super::model::{Model, SAME_PLACE};
use crate::physics::Vec3;

/// One of a segment's two ends, in the order of its `ends`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    First,
    Second,
}

impl Side {
    pub(super) const BOTH: [Self; 2] = [Self::First, Self::Second];

    /// Of the distance from the segment's centre.
    pub(super) fn sign(self) -> f64 {
        match self {
            Self::First => -1.0,
            Self::Second => 1.0,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct End {
    pub segment: usize,
    pub side: Side,
}

impl End {
    /// Ends are numbered segment by segment.
    fn numbered(number: usize) -> Self {
        Self { segment: number / 2, side: Side::BOTH[number % 2] }
    }

    fn number(self) -> usize {
        2 * self.segment + self.side as usize
    }
}

pub(super) struct Junctions {
    /// For each end, the others that meet it. An end on the ground meets only its image.
    others: Vec<Vec<End>>,
    grounded: Vec<bool>,
}

impl Junctions {
    pub(super) fn find(model: &Model) -> Self {
        let count = 2 * model.segments.len();
        let place = |end: usize| model.segments[end / 2].ends[end % 2];
        let tolerance = |end: usize| SAME_PLACE * model.segments[end / 2].length();
        let tolerances: Vec<f64> = (0..count).map(tolerance).collect();
        let is_grounded = |end: usize| model.joins_ground && place(end).z.abs() <= tolerances[end];
        let grounded: Vec<bool> = (0..count).map(is_grounded).collect();

        // Sorted along a slanting line, ends that meet are close, whatever the antenna's plane.
        let key = |end: usize| place(end).dot(Vec3::new(0.431, 0.573, 0.697));
        let mut order: Vec<usize> = (0..count).filter(|&end| !grounded[end]).collect();
        order.sort_by(|&a, &b| key(a).total_cmp(&key(b)));

        let mut others = vec![Vec::new(); count];
        for (rank, &end) in order.iter().enumerate() {
            for &other in &order[rank + 1..] {
                if key(other) - key(end) > tolerances[end] {
                    break;
                }
                if (place(other) - place(end)).length() <= tolerances[end].min(tolerances[other]) {
                    others[end].push(End::numbered(other));
                    others[other].push(End::numbered(end));
                }
            }
        }
        Self { others, grounded }
    }

    pub(super) fn meeting(&self, end: End) -> &[End] {
        &self.others[end.number()]
    }

    /// The segments that meet this one, at either end.
    pub(super) fn neighbours(&self, segment: usize) -> impl Iterator<Item = usize> {
        self.others[2 * segment..2 * segment + 2].iter().flatten().map(|end| end.segment)
    }

    pub(super) fn is_grounded(&self, end: End) -> bool {
        self.grounded[end.number()]
    }
}
