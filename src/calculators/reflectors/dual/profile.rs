//! A pair cut through the xz plane, with its rays and its equivalent paraboloid.

use crate::calculators::frame::*;
use crate::calculators::reflectors::section::{GAP, Section, at, corners, heading, meridian};
use crate::figure::{Ink, Stroke};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::reflectors::{ConicPair, DualReflector, Pair, Ray};
use crate::texts::dual as text;
use crate::units::LENGTH;
use std::f64::consts::PI;

const RAYS: usize = 10;
/// An equivalent paraboloid further away than this many diameters is drawn to a smaller scale.
const FURTHEST_EQUIVALENT: f64 = 1.5;

pub(super) fn with_equivalent(job: &Job, antenna: &DualReflector, pair: &Pair) -> Drawing {
    let conics = &antenna.pair;
    let (_, far) = conics.dish.rim();
    let scale = equivalent_scale(conics);
    let outline = equivalent_outline(conics, scale);
    let name = match scale < 1.0 {
        true => text::SERIES_EQUIVALENT_SHRUNK,
        false => text::SERIES_EQUIVALENT_PARABOLOID,
    };

    let mut section = Section::new(job, conics.dish.diameter.max(far));
    section.guide(&[outline[0], conics.feed_point(), outline[outline.len() - 1]]);
    draw(&mut section, antenna, pair);
    section.line(name, Ink::Purple, Stroke::Dashed, &outline);
    section.plain_point(conics.dish.focus());
    finish(section, conics)
}

/// Both reflectors, the rays between them, the feed and the main dimensions.
pub(crate) fn draw(section: &mut Section, antenna: &DualReflector, pair: &Pair) {
    let dish = &antenna.pair.dish;
    let diameter = dish.diameter;
    let source = at(antenna.feed.position.z, antenna.feed.position.x);
    let main = meridian(&*pair.main);
    let sub = meridian(&*pair.sub);
    let top = main.iter().chain(&sub).map(|point| point.z).fold(dish.focal_length, f64::max);
    let front = top + 0.15 * diameter;
    section.guide(&[at(source.z.min(0.0) - 0.04 * diameter, 0.0), at(front, 0.0)]);
    section.rays(&rays(antenna, pair, source, front));
    section.lobe(source, 0.7 * antenna.pair.feed_distance(), &*pair.feed);
    section.reflector(&main);
    section.line(text::SERIES_SUBREFLECTOR, Ink::Orange, Stroke::Thick, &sub);

    let (near, far) = dish.rim();
    let behind = main[0].z.min(0.0).min(source.z) - 0.08 * diameter;
    section.span("D", at(behind, near), at(behind, far));
    let below = f64::min(near.min(0.0) - 0.06 * diameter, source.x - 0.1 * diameter);
    let below = sub.iter().map(|point| point.x - 0.08 * diameter).fold(below, f64::min);
    section.span("F", at(0.0, below), at(dish.focal_length, below));
    section.point(text::INPUT_FEED, source);
}

/// With the variables of `FIGURE_PROFILE`.
pub(crate) fn finish(section: Section, conics: &ConicPair) -> Drawing {
    Drawing::new(section.finish())
        .with("diameter", LENGTH.of(conics.dish.diameter))
        .with("size", LENGTH.of(conics.subreflector_diameter()))
}

/// They run on to z = `front`, but those in the central shadow end at the subreflector.
fn rays(antenna: &DualReflector, pair: &Pair, source: Vec3, front: f64) -> Vec<Vec3> {
    let radius = antenna.pair.dish.radius();
    let mut points = Vec::new();
    for x in linspace(-radius, radius, RAYS) {
        let Some(ray) = pair.ray(x, 0.0) else { continue };
        let is_blocked = x.abs() < antenna.shadow.diameter / 2.0;
        let end = ray.bounce.filter(|_| is_blocked).map_or(front, |bounce| bounce.z);
        points.extend(corners(&Ray { source, ..ray }, end));
        points.push(GAP);
    }
    points
}

fn equivalent_scale(conics: &ConicPair) -> f64 {
    let equivalent = conics.equivalent_paraboloid();
    if equivalent.f_over_d() <= FURTHEST_EQUIVALENT {
        return 1.0;
    }
    0.8 / equivalent.f_over_d() + conics.feed_distance() / (2.0 * equivalent.focal_length)
}

/// The equivalent paraboloid about the feed, on the rays that would light it.
fn equivalent_outline(conics: &ConicPair, scale: f64) -> Vec<Vec3> {
    let equivalent = conics.equivalent_paraboloid();
    let (near, far) = equivalent.rim();
    let mut outline = Vec::new();
    for x in linspace(near, far, 41) {
        let angle = conics.heading(conics.equivalent_tilt() + equivalent.angle_to(x));
        let distance = (equivalent.point(x, 0.0) - equivalent.focus()).length();
        outline.push(conics.feed_point() + heading(PI - angle) * (scale * distance));
    }
    outline
}
