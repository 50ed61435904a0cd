//! What stands in the way of the rays.

use crate::calculators::frame::{Job, Report};
use crate::math::search::root;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{ConicPair, DualReflector};
use crate::texts::message;
use crate::units::LENGTH;

pub(crate) fn report(job: &Job, report: &mut Report, antenna: &Fed<DualReflector>, own_mouth: f64) {
    let mouth = job.optional("feed_diameter").unwrap_or(own_mouth);
    report.group_old("blockage");
    report.value_old("feed_diameter", LENGTH.of(mouth));
    if antenna.pair.dish.offset == 0.0 {
        on_axis(job, report, &antenna.pair, mouth)
    } else {
        off_axis(report, antenna, mouth)
    }
}

/// The total shadow is least when the feed's equals the subreflector's (Hannan, 1961).
fn on_axis(job: &Job, report: &mut Report, pair: &ConicPair, mouth: f64) {
    let (size, shadow) = (pair.subreflector_diameter(), pair.feed_shadow(mouth));
    let mut excess = |diameter: f64| {
        let interfocal_distance = pair.interfocal_distance * diameter / size;
        ConicPair { interfocal_distance, ..*pair }.feed_shadow(mouth) - diameter
    };
    let best = root(&mut excess, 1e-6 * size, pair.dish.diameter, 1e-9 * size).unwrap_or(f64::NAN);
    report.value_old("feed_shadow_diameter", LENGTH.of(shadow));
    report.value_old("minimum_blockage_diameter", LENGTH.of(best));
    let step = report.step_old(
        "feed-shadow",
        r"d_b = 4 \cdot `F` \cdot \tan\left(\frac12\arctan\frac{`d_f`}{2 \cdot `(2c)`}\right)",
    );
    let lengths = [pair.dish.focal_length, mouth, pair.interfocal_distance].map(|x| LENGTH.of(x));
    if shadow > mouth {
        step.given(&lengths);
    }
    step.gives(LENGTH.of(shadow));
    if shadow > 1.001 * size {
        report.warn(
            message("warning-feed-shadow")
                .with("shadow", LENGTH.of(shadow))
                .with("size", LENGTH.of(size)),
        );
    }
    if (best / size - 1.0).abs() > 0.01 && job.optional("feed_position").is_none() {
        let label = message("minimum-blockage").with("size", LENGTH.of(best));
        report.action_old(label, vec![("subreflector_diameter", format!("{best:.4e} m"))]).figure =
            Some("profile");
    }
}

fn off_axis(report: &mut Report, antenna: &Fed<DualReflector>, mouth: f64) {
    let (pair, feed) = (&antenna.pair, antenna.feed.position);
    let near = pair.dish.rim().0;
    let rims = pair.subreflector_rim().map(|rim| rim.x + antenna.subreflector_shift.x);
    let gap = near - rims[0].max(rims[1]);
    // The feed must clear the outgoing beam, and the lowest ray from the subreflector to the dish.
    let lowest = (pair.dish.point(near, 0.0) - pair.dish.focus()).unit();
    let feed_gap = (near - feed.x).min(lowest.cross(feed - pair.dish.focus()).y) - mouth / 2.0;
    report.value_old("subreflector_gap", LENGTH.of(gap));
    report.value_old("feed_gap", LENGTH.of(feed_gap));
    for (gap, warning) in
        [(gap, "warning-subreflector-in-beam"), (feed_gap, "warning-feed-in-rays")]
    {
        if gap < 0.0 {
            report.warn(message(warning).with("depth", LENGTH.of(-gap)));
        }
    }
}
