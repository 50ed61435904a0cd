//! A pair cut through the xz plane, with its rays and its equivalent paraboloid.

use crate::calculators::frame::{Job, Report};
use crate::calculators::reflectors::section::{GAP, Section, at, heading, meridian};
use crate::figure::{Ink, Stroke};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{DualReflector, Pair};
use crate::texts::message;
use crate::units::LENGTH;
use std::f64::consts::PI;

const RAYS: usize = 10;
/// An equivalent paraboloid further away than this many diameters is drawn nearer, to a smaller scale.
const FURTHEST_EQUIVALENT: f64 = 1.5;

/// Both reflectors, the rays between them, the feed and the main dimensions.
pub(crate) fn draw(section: &mut Section, antenna: &Fed<DualReflector>, pair: &Pair) {
    let (dish, feed) = (&antenna.pair.dish, &antenna.feed);
    let (diameter, (near, far), source) =
        (dish.diameter, dish.rim(), at(feed.position.z, feed.position.x));
    let (main, sub) = (meridian(&*pair.main), meridian(&*pair.sub));
    let front = main.iter().chain(&sub).map(|point| point.z).fold(dish.focal_length, f64::max)
        + 0.15 * diameter;
    let mut rays = Vec::new();
    for x in linspace(-dish.radius(), dish.radius(), RAYS) {
        if let Some([bounce, hit, toward]) = pair.ray(x, 0.0) {
            // A ray in the central shadow goes no further than the subreflector.
            let end = if x.abs() < antenna.shadow.diameter / 2.0 { bounce.z } else { front };
            rays.extend([
                source,
                bounce,
                hit,
                hit + toward * ((end - hit.z) / toward.z.max(0.5)),
                GAP,
            ]);
        }
    }
    section.guide(&[at(source.z.min(0.0) - 0.04 * diameter, 0.0), at(front, 0.0)]);
    section.rays(&rays);
    section.lobe(source, 0.7 * antenna.pair.feed_distance(), &*pair.feed);
    section.reflector(&main);
    section.line("series-subreflector", Ink::Orange, Stroke::Thick, &sub);
    let (behind, below) =
        (main[0].z.min(0.0).min(source.z) - 0.08 * diameter, near.min(0.0) - 0.06 * diameter);
    section.span("D", at(behind, near), at(behind, far));
    let below = sub
        .iter()
        .map(|point| point.x - 0.08 * diameter)
        .fold(below, f64::min)
        .min(source.x - 0.1 * diameter);
    section.span("F", at(0.0, below), at(dish.focal_length, below));
    section.point("input-feed", source);
}

pub(crate) fn report(job: &Job, report: &mut Report, antenna: &Fed<DualReflector>, pair: &Pair) {
    let (conics, equivalent) = (&antenna.pair, antenna.pair.equivalent_paraboloid());
    let (dish, apex) = (&conics.dish, conics.feed_point());
    let mut section = Section::new(job, dish.diameter.max(dish.rim().1));
    let ratio = equivalent.focal_length / dish.diameter;
    let scale = if ratio > FURTHEST_EQUIVALENT {
        0.8 / ratio + conics.feed_distance() / (2.0 * equivalent.focal_length)
    } else {
        1.0
    };
    let (near, far) = equivalent.rim();
    let image = |x: f64| {
        let angle = conics.heading(conics.equivalent_tilt() + equivalent.angle_to(x));
        apex + heading(PI - angle)
            * (scale * (equivalent.point(x, 0.0) - equivalent.focus()).length())
    };
    let outline: Vec<Vec3> = linspace(near, far, 41).into_iter().map(image).collect();
    section.guide(&[outline[0], apex, outline[40]]);
    draw(&mut section, antenna, pair);
    let name =
        if scale < 1.0 { "series-equivalent-shrunk" } else { "series-equivalent-paraboloid" };
    section.line(name, Ink::Purple, Stroke::Dashed, &outline);
    section.point("", dish.focus());
    let name = message("profile").with("diameter", LENGTH.of(dish.diameter));
    report
        .figure_old(name.with("size", LENGTH.of(conics.subreflector_diameter())), section.finish());
}
