//! The peaks of a pattern over two dimensions.

use crate::math::{index_of_max, sorted_by};
use crate::physics::far_field::Direction;
use crate::physics::{Error, Vec3};

/// Single precision makes a ridge look bumpy by up to this share, and a search must not wander
/// along it.
const NOISE: f64 = 2e-6;
/// Far more than a search takes, unless it creeps along a curved ridge.
const MOST_STEPS: usize = 100;
/// A search on the sphere ends at this share of its first step.
const FINEST_SHARE: f64 = 0.02;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Summit<T> {
    pub at: T,
    pub power: f64,
}

/// The place of a 3 × 3 stencil's middle, with x running fastest.
const MIDDLE: usize = 4;
/// Its other places. Those on an axis come first, so that a search crosses a ridge squarely.
const AROUND_MIDDLE: [usize; 8] = [5, 3, 7, 1, 8, 6, 2, 0];

/// The power at each of some points, or NaN where a point is out of bounds.
pub(crate) type Powers<'a, T> = &'a dyn Fn(&[T]) -> Result<Vec<f64>, Error>;

/// The top of the hill that `start` is on. A 3 × 3 stencil walks uphill, and shrinks from `step` to
/// `finest` once it straddles the top.
pub(crate) fn climb(
    start: [f64; 2],
    mut step: f64,
    finest: f64,
    powers: Powers<[f64; 2]>,
) -> Result<Summit<[f64; 2]>, Error> {
    let mut at = start;
    let mut best = Summit { at, power: f64::NAN };
    for _ in 0..MOST_STEPS {
        let stencil = stencil(at, step);
        let heights = powers(&stencil)?;
        let middle = heights[MIDDLE].max(0.0);
        // A quadratic fits badly at an edge of the pattern, and may have led downhill.
        if middle < best.power * (1.0 - NOISE) {
            at = best.at;
            continue;
        }
        best = Summit { at, power: middle };
        let most = index_of_max(&heights).map_or(0.0, |index| heights[index]);
        if most > middle * (1.0 + NOISE) {
            let is_best = |&index: &usize| heights[index] >= most * (1.0 - NOISE / 2.0);
            at = stencil[AROUND_MIDDLE.into_iter().find(is_best).unwrap_or(MIDDLE)];
            continue;
        }
        let [x, y] = at;
        let [dx, dy] = top_of_quadratic(&heights);
        at = [x + step * dx, y + step * dy];
        step /= 4.0;
        if step < finest {
            break;
        }
    }
    let power = powers(&[at])?[0];
    Ok(if power >= best.power * (1.0 - NOISE) { Summit { at, power } } else { best })
}

fn stencil([x, y]: [f64; 2], step: f64) -> [[f64; 2]; 9] {
    std::array::from_fn(|i| [x + step * ((i % 3) as f64 - 1.0), y + step * ((i / 3) as f64 - 1.0)])
}

/// A stencil's differences along one axis.
#[derive(Clone, Copy)]
struct Profile {
    slope: f64,
    /// Positive on a hill.
    bend: f64,
}

/// In steps from the middle of a stencil. It stays put along an axis whose slope or curvature is
/// only noise.
fn top_of_quadratic(heights: &[f64]) -> [f64; 2] {
    let noise = NOISE * heights[MIDDLE];
    let denoised = |size: f64| if size.abs() > noise / 8.0 { size } else { 0.0 };
    let profile = |before: f64, after: f64| Profile {
        slope: denoised((after - before) / 2.0),
        bend: 2.0 * heights[MIDDLE] - (before + after),
    };
    let x = profile(heights[3], heights[5]);
    let y = profile(heights[1], heights[7]);
    let twist = denoised((heights[0] + heights[8] - heights[2] - heights[6]) / 4.0);
    let determinant = x.bend * y.bend - twist * twist;
    let is_hill = x.bend.min(y.bend) > noise && determinant > 0.02 * x.bend * y.bend;
    [[x, y], [y, x]].map(|[along, across]| {
        let shift = if is_hill {
            (along.slope * across.bend + twist * across.slope) / determinant
        } else if along.bend > noise {
            // On a slanted ridge the two axes each go half of the way.
            along.slope / along.bend / if across.bend > noise { 2.0 } else { 1.0 }
        } else {
            0.0
        };
        shift.clamp(-1.0, 1.0)
    })
}

/// As [`climb`], from a unit vector and by a `step` in radians. It has no trouble at the poles or
/// the horizon.
pub(crate) fn climb_on_sphere(
    start: Vec3,
    step: f64,
    powers: Powers<Direction>,
) -> Result<Summit<Vec3>, Error> {
    let (x, y) = Direction::along(start).ludwig_axes();
    let toward = |[a, b]: [f64; 2]| {
        let angle = a.hypot(b);
        if angle == 0.0 {
            start
        } else {
            start * angle.cos() + (x * a + y * b) * (angle.sin() / angle)
        }
    };
    let on_sphere = |points: &[[f64; 2]]| {
        powers(&points.iter().map(|&point| Direction::along(toward(point))).collect::<Vec<_>>())
    };
    let summit = climb([0.0; 2], step, FINEST_SHARE * step, &on_sphere)?;
    Ok(Summit { at: toward(summit.at), power: summit.power })
}

/// The local maxima of a grid that reach `share` of its greatest value, from the highest down. NaN
/// is out of bounds.
pub(crate) fn grid_tops(values: &[f64], columns: usize, share: f64) -> Vec<usize> {
    let least = share * values.iter().copied().fold(0.0, f64::max);
    let is_top = |&index: &usize| values[index] > least && !is_beaten(values, columns, index);
    sorted_by((0..values.len()).filter(is_top).collect(), &|&index| -values[index])
}

/// By any of its eight neighbours. Of equal ones the first wins.
fn is_beaten(values: &[f64], columns: usize, index: usize) -> bool {
    let around = |at: usize, count: usize| at.saturating_sub(1)..(at + 2).min(count);
    let value = values[index];
    let beats = |other: usize| values[other] > value || (other < index && values[other] == value);
    let mut rows = around(index / columns, values.len() / columns);
    rows.any(|row| around(index % columns, columns).any(|column| beats(row * columns + column)))
}
