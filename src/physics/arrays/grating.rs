//! The repeats of an array's beam that really radiate.

use super::Element;
use super::beams::in_front;
use super::lattice::Layout;
use crate::math::progress::Unwatched;
use crate::math::{index_of_max, linspace};
use crate::physics::far_field::{Direction, FarField};
use crate::physics::{Error, Vec3};
use std::f64::consts::{PI, TAU};

/// An element has a null where it is this far (60 dB) below its peak.
const ELEMENT_NULL: f64 = 1e-6;
/// How many directions are tried around a row's cone.
const ROLLS: usize = 24;

/// The u and v of each grating lobe: a repeat of the array factor's peak at `aim` that is a real direction, where the
/// element has no null. If the aim itself does not radiate, the repeat nearest to `peak` is the main beam.
/// `lobe_width` is how far beyond the horizon an aim can lie and still be the beam, as Hansen and Woodyard's does.
pub(crate) fn grating_lobes(
    layout: &Layout,
    element: &Element,
    aim: [f64; 2],
    peak: [f64; 2],
    lobe_width: f64,
) -> Result<Vec<[f64; 2]>, Error> {
    let strongest = |directions: &[Direction]| {
        let fields = element.fields(directions, &Unwatched)?;
        Ok::<_, Error>(fields.into_iter().map(|field| field.gain()).fold(0.0, f64::max))
    };
    let rolls = linspace(0.0, TAU, ROLLS + 1);
    let thetas = linspace(0.0, PI, ROLLS / 2 + 1);
    let sphere =
        thetas.iter().flat_map(|&theta| rolls.iter().map(move |&phi| Direction::new(theta, phi)));
    let least = ELEMENT_NULL * strongest(&sphere.collect::<Vec<_>>())?;
    // A row's lobe is a cone around its axis.
    let axis =
        if let [[a, b]] = layout.repeats[..] { Some(Vec3::new(a, b, 0.0).unit()) } else { None };
    let reach = |[u, v]: [f64; 2]| axis.map_or(u.hypot(v), |axis| (u * axis.x + v * axis.y).abs());
    let directions = |[u, v]: [f64; 2]| {
        let Some(axis) = axis else { return vec![Direction::along(in_front([u, v]))] };
        let cosine = (u * axis.x + v * axis.y).clamp(-1.0, 1.0);
        let across = |roll: f64| Vec3::new(-axis.y * roll.sin(), axis.x * roll.sin(), roll.cos());
        rolls
            .iter()
            .map(|&roll| {
                Direction::along(axis * cosine + across(roll) * (1.0 - cosine * cosine).sqrt())
            })
            .collect()
    };
    let mut lobes = Vec::new();
    for repeat in layout.grating_lobes(aim, 1.0) {
        lobes.extend((strongest(&directions(repeat))? > least).then_some(repeat));
    }
    if reach(aim) > 1.0 + lobe_width || strongest(&directions(aim))? <= least {
        let nearness: Vec<f64> =
            lobes.iter().map(|[u, v]| -reach([u - peak[0], v - peak[1]])).collect();
        if let Some(main) = index_of_max(&nearness).filter(|&index| -nearness[index] < lobe_width) {
            lobes.remove(main);
        }
    }
    Ok(lobes)
}
