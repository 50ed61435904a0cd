//! The repeats of an array's beam that really radiate.

use super::Element;
use super::lattice::Layout;
use super::uv::{Uv, in_front};
use crate::math::progress::Unwatched;
use crate::math::{index_of_max, linspace};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::{Error, Vec3};
use std::f64::consts::{PI, TAU};

/// An element has a null where it is this far (60 dB) below its peak.
const ELEMENT_NULL: f64 = 1e-6;
/// How many directions are tried around a row's cone.
const ROLLS: usize = 24;

/// Each repeat of the array factor's peak at `aim` that is a real direction, where the element has
/// no null. If the aim itself does not radiate, the repeat nearest to `peak` is the main beam.
///
/// `lobe_width` is how far beyond the horizon an aim can lie and still be the beam, as Hansen and
/// Woodyard's does.
pub(super) fn grating_lobes(
    layout: &Layout,
    element: &Element,
    aim: Uv,
    peak: Uv,
    lobe_width: f64,
) -> Result<Vec<Uv>, Error> {
    let shape = LobeShape::of(layout);
    let least = ELEMENT_NULL * strongest(element, &whole_sphere())?;
    let mut lobes = Vec::new();
    for repeat in layout.grating_lobes(aim, 1.0) {
        if strongest(element, &shape.directions(repeat))? > least {
            lobes.push(repeat);
        }
    }
    let is_beyond_horizon = shape.distance(aim) > 1.0 + lobe_width;
    if is_beyond_horizon || strongest(element, &shape.directions(aim))? <= least {
        let nearness: Vec<f64> =
            lobes.iter().map(|[u, v]| -shape.distance([u - peak[0], v - peak[1]])).collect();
        if let Some(main) = index_of_max(&nearness).filter(|&index| -nearness[index] < lobe_width) {
            lobes.remove(main);
        }
    }
    Ok(lobes)
}

#[derive(Clone, Copy)]
enum LobeShape {
    Pencil,
    /// Around a row.
    Cone {
        axis: Vec3,
    },
}

impl LobeShape {
    fn of(layout: &Layout) -> Self {
        match layout.repeats[..] {
            [[u, v]] => Self::Cone { axis: Vec3::new(u, v, 0.0).unit() },
            _ => Self::Pencil,
        }
    }

    /// Of a lobe from the origin of the u-v plane.
    fn distance(self, [u, v]: Uv) -> f64 {
        match self {
            Self::Pencil => u.hypot(v),
            Self::Cone { axis } => (u * axis.x + v * axis.y).abs(),
        }
    }

    /// Those that a lobe covers.
    fn directions(self, [u, v]: Uv) -> Vec<Direction> {
        let Self::Cone { axis } = self else { return vec![Direction::along(in_front([u, v]))] };
        let cosine = (u * axis.x + v * axis.y).clamp(-1.0, 1.0);
        let sine = (1.0 - cosine * cosine).sqrt();
        let across = |roll: f64| Vec3::new(-axis.y * roll.sin(), axis.x * roll.sin(), roll.cos());
        let on_cone = |roll: f64| Direction::along(axis * cosine + across(roll) * sine);
        linspace(0.0, TAU, ROLLS + 1).into_iter().map(on_cone).collect()
    }
}

fn whole_sphere() -> Vec<Direction> {
    let phis = linspace(0.0, TAU, ROLLS + 1);
    let mut directions = Vec::new();
    for theta in linspace(0.0, PI, ROLLS / 2 + 1) {
        directions.extend(phis.iter().map(|&phi| Direction::new(theta, phi)));
    }
    directions
}

fn strongest(element: &Element, directions: &[Direction]) -> Result<f64, Error> {
    Ok(element.fields(directions, &Unwatched)?.into_iter().map(Field::gain).fold(0.0, f64::max))
}
