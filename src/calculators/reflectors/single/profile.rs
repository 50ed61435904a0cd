//! The dish cut through the xz plane, with its rays, dimensions and the feed's pattern.

use crate::calculators::frame::{Job, Report};
use crate::calculators::reflectors::section::{GAP, Section, at, flat, meridian};
use crate::figure::{Drag, Handle, Ink, Stroke, Target};
use crate::math::linspace;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::SingleReflector;
use crate::texts::message;
use crate::units::LENGTH;

const RAYS: usize = 10;

pub(crate) fn report(job: &Job, report: &mut Report, antenna: &Fed<SingleReflector>) {
    let (dish, feed) = (&antenna.dish, &antenna.feed);
    let (diameter, focal_length, (near, far)) = (dish.diameter, dish.focal_length, dish.rim());
    let source = at(feed.position.z, feed.position.x);
    let front = source.z.max(focal_length).max(dish.point(far, 0.0).z) + 0.28 * diameter;
    let margin = 0.1 * diameter;
    let mut rays = Vec::new();
    for x in linspace(near, far, RAYS) {
        let hit = dish.point(x, 0.0);
        let outgoing = (hit - source).unit().reflected(dish.normal(x, 0.0).unit());
        // A ray in the central shadow goes no further than the feed.
        let end =
            if (x - dish.offset).abs() < antenna.shadow.diameter / 2.0 { source.z } else { front };
        rays.extend([source, hit, hit + outgoing * ((end - hit.z) / outgoing.z.max(0.5)), GAP]);
    }

    let (mut section, size) =
        (Section::new(job, diameter.max(far)), 0.5 * focal_length.min(diameter));
    section.guide(&[at(-0.4 * margin, 0.0), at(front, 0.0)]);
    if near > 0.0 {
        section.guide(
            &linspace(0.0, near, 21).into_iter().map(|x| dish.point(x, 0.0)).collect::<Vec<_>>(),
        );
    }
    section.rays(&rays);
    section.lobe(source, size, &*antenna.source());
    section.reflector(&meridian(dish));
    if antenna.shadow.diameter > 0.0 {
        section.line(
            "",
            Ink::Strong,
            Stroke::Thick,
            &[-0.5, 0.5].map(|side| at(source.z, side * antenna.shadow.diameter)),
        );
    }
    let (side, below) = (front + 0.4 * margin, near.min(0.0) - 0.6 * margin);
    section.span("D", at(side, near), at(side, far));
    section.span("F", at(0.0, below), at(focal_length, below));
    section.point("input-feed", source);
    section.angle("2θ₀", dish.focus(), 1.15 * size, [dish.angle_to(near), dish.angle_to(far)]);
    if dish.offset == 0.0 {
        section.span("d", at(0.0, far + 0.35 * margin), at(dish.depth(), far + 0.35 * margin));
    } else if near > 0.0 {
        section.span("h", at(side, 0.0), at(side, near));
    }
    let name = message("profile")
        .with("diameter", LENGTH.of(diameter))
        .with("focal_length", LENGTH.of(focal_length));
    report.figure_old(name, section.finish());
    let reach = 0.25 * focal_length;
    let shift = Target::new_old("feed_x", LENGTH.of(reach)).within(-reach, reach);
    report.handle_old(Handle::new(
        job.say("input-feed_x"),
        flat(source),
        Ink::Green,
        Drag::Axes { x: None, y: Some(shift) },
    ));
}
