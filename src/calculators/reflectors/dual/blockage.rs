//! What stands in the way of the rays.

use super::design::Design;
use super::subreflector::SubreflectorInputs;
use crate::calculators::frame::*;
use crate::physics::reflectors::{ConicPair, DualReflector};
use crate::texts::dual as text;
use crate::units::LENGTH;

/// The feed's shadow counts as the larger from this ratio, which allows for the action's rounding.
const LARGER_SHADOW: f64 = 1.001;
/// A subreflector within this share of the best size needs no action.
const NEAR_ENOUGH: f64 = 0.01;

/// For a feed that is `mouth` across.
pub(super) fn report(report: &mut Report, design: &Design, antenna: &DualReflector, mouth: f64) {
    report.group(text::GROUP_BLOCKAGE);
    report.value(text::VALUE_FEED_DIAMETER, LENGTH.of(mouth));
    if antenna.pair.dish.is_symmetric() {
        feed_shadow(report, &antenna.pair, mouth);
        minimum_blockage(report, design, &antenna.pair, mouth);
    } else {
        gaps(report, antenna, mouth);
    }
}

fn feed_shadow(report: &mut Report, pair: &ConicPair, mouth: f64) {
    let shadow = pair.feed_shadow(mouth);
    report.value(text::VALUE_FEED_SHADOW_DIAMETER, LENGTH.of(shadow));

    let formula =
        r"d_b = 4 \cdot `F` \cdot \tan\left(\frac12\arctan\frac{`d_f`}{2 \cdot `(2c)`}\right)";
    let lengths = [pair.dish.focal_length, mouth, pair.interfocal_distance].map(|x| LENGTH.of(x));
    // The formula does not give the hole that a feed behind the dish takes.
    let given: &[_] = if shadow > mouth { &lengths } else { &[] };
    report.work(text::STEP_FEED_SHADOW, formula, given, LENGTH.of(shadow));

    let size = pair.subreflector_diameter();
    let warning =
        text::WARNING_FEED_SHADOW.with("shadow", LENGTH.of(shadow)).with("size", LENGTH.of(size));
    report.warn_if(shadow > LARGER_SHADOW * size, warning);
}

fn minimum_blockage(report: &mut Report, design: &Design, pair: &ConicPair, mouth: f64) {
    let Some(best) = pair.minimum_blockage_diameter(mouth) else { return };
    report.value(text::VALUE_MINIMUM_BLOCKAGE_DIAMETER, LENGTH.of(best));
    let is_far_off = (best / pair.subreflector_diameter() - 1.0).abs() > NEAR_ENOUGH;
    // With the feed's place given, another size would also change the shape.
    if is_far_off && design.subreflector.feed_position.is_none() {
        let label = text::ACTION_MINIMUM_BLOCKAGE.with("size", LENGTH.of(best));
        let inputs = vec![(SubreflectorInputs::subreflector_diameter, format!("{best:.4e} m"))];
        report.action(label, inputs).under(text::FIGURE_PROFILE);
    }
}

fn gaps(report: &mut Report, antenna: &DualReflector, mouth: f64) {
    let gap = antenna.subreflector_gap();
    report.value(text::VALUE_SUBREFLECTOR_GAP, LENGTH.of(gap));
    report.warn_if(gap < 0.0, text::WARNING_SUBREFLECTOR_IN_BEAM.with("depth", LENGTH.of(-gap)));

    let gap = antenna.feed_gap(mouth);
    report.value(text::VALUE_FEED_GAP, LENGTH.of(gap));
    report.warn_if(gap < 0.0, text::WARNING_FEED_IN_RAYS.with("depth", LENGTH.of(-gap)));
}
