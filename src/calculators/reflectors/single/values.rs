//! A single dish's values, beyond those of its beam.

use crate::calculators::frame::{Job, Report};
use crate::calculators::reflectors::{dish, feed, solved::Solved};
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::SingleReflector;
use crate::units::{ANGLE, DECIBELS, NUMBER};

/// 70λ/D, in degrees.
pub(crate) fn rule_of_thumb(antenna: &Fed<SingleReflector>) -> f64 {
    70.0 * antenna.wavelength / antenna.dish.diameter
}

/// The angle from the axis at which the vertex of a symmetric dish sees a displaced feed.
fn scan_angle(antenna: &Fed<SingleReflector>) -> Option<f64> {
    let place = antenna.feed.position;
    let aside = place.x.hypot(place.y);
    (antenna.dish.offset == 0.0 && aside > 1e-3 * antenna.wavelength).then(|| aside.atan2(place.z))
}

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    antenna: &Fed<SingleReflector>,
    chosen: &feed::Chosen,
    solved: &Solved,
) {
    let (dish, [u, v]) = (&antenna.dish, solved.beam.beam.peak.uv);
    if let Some(angle) = scan_angle(antenna) {
        report.value_old("beam_deviation_factor", NUMBER.of(u.hypot(v).asin() / angle));
    }
    dish::report_values(report, dish, antenna.wavelength);

    report.group_old("feed");
    chosen.report_values(job, report);
    report.derived_old("feed_angle", antenna.feed.tilt.to_degrees());
    report.value_old("edge_taper", DECIBELS.of(antenna.edge_taper()));
    if dish.offset != 0.0 || antenna.feed.tilt != 0.0 {
        let (near, far) = antenna.edge_tapers();
        report.value_old("edge_taper_near", DECIBELS.of(near));
        report.value_old("edge_taper_far", DECIBELS.of(far));
    }
    solved.report_efficiency(report);
}

pub(crate) fn report_estimates(
    report: &mut Report,
    antenna: &Fed<SingleReflector>,
    solved: &Solved,
) {
    report.group_old("estimates");
    if scan_angle(antenna).is_some() {
        let factor = NUMBER.of(antenna.dish.beam_deviation_factor());
        report
            .value_old("textbook_deviation_factor", factor)
            .estimates_old("beam_deviation_factor");
    }
    if let Some(squint) = antenna.squint() {
        report.value_old("textbook_squint", ANGLE.of(squint.to_degrees())).estimates_old("beam_y");
    }
    report
        .value_old("rule_of_thumb_beamwidth", ANGLE.of(rule_of_thumb(antenna)))
        .estimates_old("beamwidth_xz");
    solved.beam.report_estimate_old(
        report,
        ["aperture_gain", "aperture_beamwidth", "aperture_side_lobe_level"],
    );
}
