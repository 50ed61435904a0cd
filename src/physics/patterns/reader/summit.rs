//! The peaks of a pattern over two dimensions.

use crate::math::{index_of_max, sorted_by};
use crate::physics::far_field::Direction;
use crate::physics::{Error, Vec3};

/// Single precision makes a ridge look bumpy by up to this share, and a search must not wander along it.
const NOISE: f64 = 2e-6;
const MOST_STEPS: usize = 100;
/// A search on the sphere ends at this share of its first step.
const FINEST_SHARE: f64 = 0.02;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Summit<T> {
    pub at: T,
    pub power: f64,
}

/// The power at each of some points, or NaN where a point is out of bounds.
pub(crate) type Powers<'a, T> = &'a dyn Fn(&[T]) -> Result<Vec<f64>, Error>;

/// The top of the hill that `start` is on. A 3 × 3 stencil walks uphill, and shrinks from `step` to `finest` once it
/// straddles the top.
pub(crate) fn climb(
    start: [f64; 2],
    mut step: f64,
    finest: f64,
    powers: Powers<[f64; 2]>,
) -> Result<Summit<[f64; 2]>, Error> {
    const MIDDLE: usize = 4;
    let mut at = start;
    let mut best = Summit { at, power: f64::NAN };
    for _ in 0..MOST_STEPS {
        let stencil: [_; 9] = std::array::from_fn(|i| {
            [at[0] + step * ((i % 3) as f64 - 1.0), at[1] + step * ((i / 3) as f64 - 1.0)]
        });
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
            // Along an axis before a diagonal, so that it crosses a ridge squarely.
            let is_best = |&index: &usize| heights[index] >= most * (1.0 - NOISE / 2.0);
            at = stencil[[5, 3, 7, 1, 8, 6, 2, 0].into_iter().find(is_best).unwrap_or(MIDDLE)];
            continue;
        }
        let shift = top_of_quadratic(&heights);
        at = [0, 1].map(|axis| at[axis] + step * shift[axis]);
        step /= 4.0;
        if step < finest {
            break;
        }
    }
    let power = powers(&[at])?[0];
    Ok(if power >= best.power * (1.0 - NOISE) { Summit { at, power } } else { best })
}

/// In steps from the middle of a 3 × 3 stencil. It stays put along an axis whose slope or curvature is only noise.
fn top_of_quadratic(heights: &[f64]) -> [f64; 2] {
    let noise = NOISE * heights[4];
    let clear = |size: f64| if size.abs() > noise / 8.0 { size } else { 0.0 };
    let slope = [heights[5] - heights[3], heights[7] - heights[1]].map(|rise| clear(rise / 2.0));
    let bend = [heights[3] + heights[5], heights[1] + heights[7]].map(|sum| 2.0 * heights[4] - sum);
    let twist = clear((heights[0] + heights[8] - heights[2] - heights[6]) / 4.0);
    let determinant = bend[0] * bend[1] - twist * twist;
    let is_hill = bend[0].min(bend[1]) > noise && determinant > 0.02 * bend[0] * bend[1];
    [0, 1].map(|axis| {
        let other = 1 - axis;
        let shift = if is_hill {
            (slope[axis] * bend[other] + twist * slope[other]) / determinant
        } else if bend[axis] > noise {
            slope[axis] / bend[axis] / if bend[other] > noise { 2.0 } else { 1.0 }
        } else {
            0.0
        };
        shift.clamp(-1.0, 1.0)
    })
}

/// As [`climb`], from a unit vector and by a `step` in radians. It has no trouble at the poles or the horizon.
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

/// The local maxima of a grid that reach `share` of its greatest value, from the highest down. NaN is out of bounds.
pub(crate) fn grid_tops(values: &[f64], columns: usize, share: f64) -> Vec<usize> {
    let least = share * values.iter().copied().fold(0.0, f64::max);
    let rows = values.len() / columns;
    let is_top = |&index: &usize| {
        let around = |at: usize, count: usize| at.saturating_sub(1)..(at + 2).min(count);
        // Of equal neighbours only the first is a top.
        let beats = |other: usize| {
            values[other] > values[index] || (other < index && values[other] == values[index])
        };
        values[index] > least
            && !around(index / columns, rows).any(|row| {
                around(index % columns, columns).any(|column| beats(row * columns + column))
            })
    };
    sorted_by((0..values.len()).filter(is_top).collect(), &|&index| -values[index])
}
