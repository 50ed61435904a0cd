//! The magnification of a pair of conics, from other usual parameters (Hannan, 1961).

use super::{PairKind, Paraboloid};

pub(crate) fn of_eccentricity(eccentricity: f64) -> f64 {
    (eccentricity + 1.0) / (eccentricity - 1.0).abs()
}

/// For a pair on one axis whose feed sees the subreflector's rim at this angle.
pub(crate) fn for_feed_half_angle(dish: &Paraboloid, angle: f64) -> f64 {
    (dish.half_angle() / 2.0).tan() / (angle / 2.0).tan()
}

/// For a pair on one axis with a subreflector of this `diameter` and the feed at z = `position`.
pub(crate) fn for_feed_position(
    dish: &Paraboloid,
    kind: PairKind,
    diameter: f64,
    position: f64,
) -> f64 {
    let radius = diameter / 2.0;
    let rim_beyond_focus = match kind {
        PairKind::Cassegrain => -radius / dish.half_angle().tan(),
        PairKind::Gregorian => radius / dish.half_angle().tan(),
    };
    for_feed_half_angle(dish, radius.atan2(dish.focal_length - position + rim_beyond_focus))
}
