//! Outlines on the map, in degrees.

use super::view::{Place, wrapped_longitude};
use crate::math::bounds;

/// Land further than this from the rest of its country is outlying. It is about 500 km.
const WIDEST_STRAIT: f64 = 4.5;

/// The corners of each of a region's polygons.
pub(crate) type Outline = Vec<Vec<Place>>;

/// Halfway between its western and eastern ends, to a whole degree.
pub(crate) fn middle_longitude(outline: &Outline) -> f64 {
    let longitudes = || outline.iter().flatten().map(|&[longitude, _]| longitude);
    let first = longitudes().next().unwrap_or_default();
    let unbroken = longitudes().map(|longitude| wrapped_longitude(longitude, first));
    let (west, east) = bounds(unbroken).unwrap_or_default();
    wrapped_longitude(((west + east) / 2.0).round(), 0.0)
}

/// The largest landmass, and all that can be reached from it over narrow straits.
pub(crate) fn without_outlying(mut rest: Outline) -> Outline {
    rest.sort_by(|a, b| relative_area(a).total_cmp(&relative_area(b)));
    let mut kept: Outline = rest.pop().into_iter().collect();
    while let Some(next) = rest.iter().position(|ring| is_across_strait(ring, &kept)) {
        kept.push(rest.remove(next));
    }
    kept
}

/// By trapezoids, on a scale that serves only to compare.
fn relative_area(ring: &[Place]) -> f64 {
    let mut area = 0.0;
    for side in ring.windows(2) {
        let [_, base] = ring[0];
        let [from_east, from_north] = side[0];
        let [to_east, to_north] = side[1];
        let heights = from_north - base + to_north - base;
        area += (to_east - from_east) * heights * from_north.to_radians().cos();
    }
    area.abs()
}

fn is_across_strait(ring: &[Place], land: &Outline) -> bool {
    ring.iter().any(|&a| land.iter().flatten().any(|&b| are_near(a, b)))
}

fn are_near([east, north]: Place, [other_east, other_north]: Place) -> bool {
    let northward = north - other_north;
    let eastward = || (wrapped_longitude(east, other_east) - other_east) * north.to_radians().cos();
    northward.abs() < WIDEST_STRAIT && eastward().hypot(northward) < WIDEST_STRAIT
}
