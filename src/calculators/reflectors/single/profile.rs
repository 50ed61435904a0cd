//! The dish cut through the xz plane, with its rays, dimensions and the feed's pattern.

use crate::calculators::frame::*;
use crate::calculators::reflectors::feed::FeedInputs;
use crate::calculators::reflectors::section::{GAP, Section, at, corners, flat, meridian};
use crate::figure::{Drag, Handle, Ink, Stroke, Target};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Paraboloid, Ray, SingleReflector};
use crate::texts::reflectors as text;
use crate::units::LENGTH;

const RAYS: usize = 10;

pub(super) fn draw(job: &Job, antenna: &Fed<SingleReflector>) -> Drawing {
    let dish = &antenna.dish;
    let (near, far) = dish.rim();
    let source = at(antenna.feed.position.z, antenna.feed.position.x);
    let front = source.z.max(dish.focal_length).max(dish.point(far, 0.0).z) + 0.28 * dish.diameter;
    let lobe_size = 0.5 * dish.focal_length.min(dish.diameter);

    let mut section = Section::new(job, dish.diameter.max(far));
    section.guide(&[at(-0.04 * dish.diameter, 0.0), at(front, 0.0)]);
    if near > 0.0 {
        let parent = linspace(0.0, near, 21).into_iter().map(|x| dish.point(x, 0.0));
        section.guide(&parent.collect::<Vec<_>>());
    }
    section.rays(&rays(antenna, source, front));
    section.lobe(source, lobe_size, &*antenna.source());
    section.reflector(&meridian(dish));
    if antenna.shadow.diameter > 0.0 {
        let ends = [-0.5, 0.5].map(|side| at(source.z, side * antenna.shadow.diameter));
        section.plain_line(Ink::Strong, Stroke::Thick, &ends);
    }
    annotate(&mut section, dish, source, front, 1.15 * lobe_size);

    let reach = 0.25 * dish.focal_length;
    let drag =
        Drag::along_y(Target::new(FeedInputs::feed_x, LENGTH.of(reach)).within(-reach, reach));
    Drawing::new(section.finish())
        .handle(Handle::new(job.label(FeedInputs::feed_x), flat(source), Ink::Green, drag))
        .with("diameter", LENGTH.of(dish.diameter))
        .with("focal_length", LENGTH.of(dish.focal_length))
}

/// They run on to z = `front`, but those in the central shadow go no further than the feed.
fn rays(antenna: &SingleReflector, source: Vec3, front: f64) -> Vec<Vec3> {
    let dish = &antenna.dish;
    let (near, far) = dish.rim();
    let mut points = Vec::new();
    for x in linspace(near, far, RAYS) {
        let ray = Ray::direct(source, dish.point(x, 0.0), dish.normal(x, 0.0));
        let is_blocked = (x - dish.offset).abs() < antenna.shadow.diameter / 2.0;
        points.extend(corners(&ray, if is_blocked { source.z } else { front }));
        points.push(GAP);
    }
    points
}

/// The dimensions, the feed's label and the angle of the rim, on an arc of `arc_radius`.
fn annotate(section: &mut Section, dish: &Paraboloid, source: Vec3, front: f64, arc_radius: f64) {
    let (near, far) = dish.rim();
    let side = front + 0.04 * dish.diameter;
    let below = near.min(0.0) - 0.06 * dish.diameter;
    let above = far + 0.035 * dish.diameter;
    section.span("D", at(side, near), at(side, far));
    section.span("F", at(0.0, below), at(dish.focal_length, below));
    section.point(text::INPUT_FEED, source);
    section.angle("2θ₀", dish.focus(), arc_radius, [dish.angle_to(near), dish.angle_to(far)]);
    if dish.is_symmetric() {
        section.span("d", at(0.0, above), at(dish.depth(), above));
    } else if near > 0.0 {
        section.span("h", at(side, 0.0), at(side, near));
    }
}
