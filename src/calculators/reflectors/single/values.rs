//! A single dish's values, beyond those of its beam.

use super::design::AimedFeedInputs;
use crate::calculators::frame::*;
use crate::calculators::patterns::EstimateLabels;
use crate::calculators::reflectors::{dish, feed::Chosen, solved::Solved};
use crate::physics::beam::Beam;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::SingleReflector;
use crate::texts::offset as text;
use crate::units::*;

/// What the wires take from the cross-polar level of the `solid` dish.
pub(super) fn wire_grid(report: &mut Report, grid: &Beam, solid: &Beam) {
    let solid_level = solid.cross_polar_level().unwrap_or(f64::NAN);
    let grid_level = grid.cross_polar_level().unwrap_or(f64::NAN);
    report.value(text::VALUE_SOLID_CROSS_POLAR_LEVEL, DECIBELS.of(solid_level));
    report.value(text::VALUE_CROSS_POLAR_DROP, DECIBELS.of(solid_level - grid_level)).headline();
}

pub(super) fn antenna(
    report: &mut Report,
    antenna: &Fed<SingleReflector>,
    chosen: &Chosen,
    solved: &Solved,
) {
    if let Some(factor) = antenna.beam_deviation_factor(solved.beam.beam) {
        report.value(text::VALUE_BEAM_DEVIATION_FACTOR, NUMBER.of(factor));
    }
    dish::values(report, &antenna.dish, antenna.wavelength);

    report.group(text::GROUP_FEED);
    chosen.values(report);
    report.derived(AimedFeedInputs::feed_angle, antenna.feed.tilt.to_degrees());
    report.value(text::VALUE_EDGE_TAPER, DECIBELS.of(antenna.edge_taper()));
    if !antenna.is_lit_along_axis() {
        let tapers = antenna.rim_tapers();
        report.value(text::VALUE_EDGE_TAPER_NEAR, DECIBELS.of(tapers.near));
        report.value(text::VALUE_EDGE_TAPER_FAR, DECIBELS.of(tapers.far));
    }
    solved.efficiency_values(report);
}

pub(super) fn estimates(report: &mut Report, antenna: &SingleReflector, solved: &Solved) {
    report.group(text::GROUP_ESTIMATES);
    if antenna.feed_scan_angle().is_some() {
        let factor = NUMBER.of(antenna.dish.beam_deviation_factor());
        let value = report.value(text::VALUE_TEXTBOOK_DEVIATION_FACTOR, factor);
        value.estimates(text::VALUE_BEAM_DEVIATION_FACTOR);
    }
    if let Some(squint) = antenna.squint() {
        report.value(text::VALUE_TEXTBOOK_SQUINT, degrees(squint)).estimates(text::VALUE_BEAM_Y);
    }
    let beamwidth = ANGLE.of(antenna.rule_of_thumb_beamwidth_degrees());
    report
        .value(text::VALUE_RULE_OF_THUMB_BEAMWIDTH, beamwidth)
        .estimates(text::VALUE_BEAMWIDTH_XZ);
    let labels = EstimateLabels {
        gain: text::VALUE_APERTURE_GAIN,
        beamwidth: text::VALUE_APERTURE_BEAMWIDTH,
        side_lobe_level: text::VALUE_APERTURE_SIDE_LOBE_LEVEL,
    };
    solved.beam.report_estimate(report, labels);
}
