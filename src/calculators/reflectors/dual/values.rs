//! A pair's values, beyond those of its beam.

use super::subreflector::{ConicChoice, SubreflectorInputs};
use crate::calculators::frame::*;
use crate::calculators::patterns::EstimateLabels;
use crate::calculators::reflectors::{dish, feed::Chosen, solved::Solved};
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::DualReflector;
use crate::texts::dual as text;
use crate::units::*;

/// In radians: more than the rounding of the action's tilt.
const NEAR_ENOUGH: f64 = 1e-5;

pub(super) fn antenna(
    report: &mut Report,
    antenna: &Fed<DualReflector>,
    chosen: &Chosen,
    solved: &Solved,
) {
    dish::values(report, &antenna.pair.dish, antenna.wavelength);
    subreflector(report, antenna);
    if !antenna.pair.dish.is_symmetric() {
        tilts(report, antenna);
    }
    feed_values(report, antenna, chosen);
    solved.efficiency_values(report);
    estimates(report, solved);
}

fn subreflector(report: &mut Report, antenna: &DualReflector) {
    let pair = &antenna.pair;
    let equivalent = pair.equivalent_paraboloid();
    let kind = if pair.is_gregorian() { ConicChoice::Gregorian } else { ConicChoice::Cassegrain };
    let electrical_size = ELECTRICAL_SIZE.of(antenna.electrical_subreflector());
    report.group(text::GROUP_SUBREFLECTOR);
    report.choice(text::VALUE_KIND, kind);
    report.value(text::VALUE_MAGNIFICATION, NUMBER.of(pair.magnification()));
    report.value(text::VALUE_ECCENTRICITY, NUMBER.of(pair.eccentricity));
    report.value(text::VALUE_SUBREFLECTOR_DIAMETER, LENGTH.of(pair.subreflector_diameter()));
    report.value(text::VALUE_ELECTRICAL_SUBREFLECTOR, electrical_size);
    report.derived(SubreflectorInputs::subreflector_ratio, pair.subreflector_ratio());
    report.value(text::VALUE_INTERFOCAL_DISTANCE, LENGTH.of(pair.interfocal_distance));
    report.value(text::VALUE_FEED_DISTANCE, LENGTH.of(pair.feed_distance()));
    report.value(text::VALUE_EQUIVALENT_FOCAL_LENGTH, LENGTH.of(equivalent.focal_length));
    report.value(text::VALUE_EQUIVALENT_F_OVER_D, NUMBER.of(equivalent.f_over_d()));
}

fn tilts(report: &mut Report, antenna: &DualReflector) {
    let pair = &antenna.pair;
    report.value(text::VALUE_AXIS_TILT, degrees(pair.axis_tilt));
    report.value(text::VALUE_FEED_TILT, degrees(antenna.feed_tilt()));
    if let Some(tilt) = pair.mizuguchi_tilt() {
        report.value(text::VALUE_MIZUGUCHI_TILT, degrees(tilt));
        if (tilt - pair.axis_tilt).abs() > NEAR_ENOUGH {
            let inputs =
                vec![(SubreflectorInputs::axis_tilt, format!("{:.4}°", tilt.to_degrees()))];
            report.action(text::ACTION_MIZUGUCHI, inputs).under(text::FIGURE_PROFILE);
        }
    }
    let offset_angle = pair.equivalent_paraboloid().offset_angle();
    report.value(text::VALUE_EQUIVALENT_OFFSET_ANGLE, degrees(offset_angle));
}

pub(crate) fn feed_values(report: &mut Report, antenna: &Fed<DualReflector>, chosen: &Chosen) {
    report.group(text::GROUP_FEED);
    chosen.values(report);
    report.value(text::VALUE_FEED_HALF_ANGLE, degrees(antenna.pair.feed_half_angle()));
    report.value(text::VALUE_FEED_POSITION, LENGTH.of(antenna.pair.feed_point().z));
    report.value(text::VALUE_EDGE_TAPER, DECIBELS.of(antenna.equivalent().edge_taper()));
}

fn estimates(report: &mut Report, solved: &Solved) {
    report.group(text::GROUP_ESTIMATES);
    let labels = EstimateLabels {
        gain: text::VALUE_EQUIVALENT_GAIN,
        beamwidth: text::VALUE_EQUIVALENT_BEAMWIDTH,
        side_lobe_level: text::VALUE_EQUIVALENT_SIDE_LOBE_LEVEL,
    };
    solved.beam.report_estimate(report, labels);
    if let Some(level) = solved.beam.estimate.and_then(|estimate| estimate.beam.cross_polar_level())
    {
        let value = report.value(text::VALUE_EQUIVALENT_CROSS_POLAR_LEVEL, DECIBELS.of(level));
        value.estimates(text::VALUE_CROSS_POLAR_LEVEL);
    }
}
