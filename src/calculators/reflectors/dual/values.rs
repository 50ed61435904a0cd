//! A pair's values, and the steps that lead to its geometry.

use crate::calculators::frame::{Job, Report, degrees};
use crate::calculators::reflectors::{dish, feed, solved::Solved};
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::DualReflector;
use crate::units::{DECIBELS, ELECTRICAL_SIZE, LENGTH, NUMBER};

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    antenna: &Fed<DualReflector>,
    chosen: &feed::Chosen,
    solved: &Solved,
) {
    let (pair, wavelength, equivalent) = (&antenna.pair, antenna.wavelength, antenna.equivalent());
    dish::report_values(report, &pair.dish, wavelength);

    report.group_old("subreflector");
    report.choice_old("kind", if pair.is_gregorian() { "gregorian" } else { "cassegrain" });
    report.value_old("magnification", NUMBER.of(pair.magnification()));
    report.value_old("eccentricity", NUMBER.of(pair.eccentricity));
    report.value_old("subreflector_diameter", LENGTH.of(pair.subreflector_diameter()));
    report.value_old(
        "electrical_subreflector",
        ELECTRICAL_SIZE.of(pair.subreflector_diameter() / wavelength),
    );
    report.derived_old("subreflector_ratio", pair.subreflector_diameter() / pair.dish.diameter);
    report.value_old("interfocal_distance", LENGTH.of(pair.interfocal_distance));
    report.value_old("feed_distance", LENGTH.of(pair.feed_distance()));
    report.value_old("equivalent_focal_length", LENGTH.of(equivalent.dish.focal_length));
    report.value_old(
        "equivalent_f_over_d",
        NUMBER.of(equivalent.dish.focal_length / pair.dish.diameter),
    );
    if pair.dish.offset != 0.0 {
        report.value_old("axis_tilt", degrees(pair.axis_tilt));
        report.value_old("feed_tilt", degrees(antenna.feed_tilt()));
        report.value_old("mizuguchi_tilt", degrees(pair.mizuguchi_tilt().unwrap_or(f64::NAN)));
        report.value_old("equivalent_offset_angle", degrees(equivalent.dish.offset_angle()));
        if let Some(tilt) =
            pair.mizuguchi_tilt().filter(|tilt| (tilt - pair.axis_tilt).abs() > 1e-5)
        {
            let inputs = vec![("axis_tilt", format!("{:.4}°", tilt.to_degrees()))];
            report.action_old("mizuguchi", inputs).figure = Some("profile");
        }
    }

    report.group_old("feed");
    chosen.report_values(job, report);
    report.value_old("feed_half_angle", degrees(pair.feed_half_angle()));
    report.value_old("feed_position", LENGTH.of(pair.feed_point().z));
    report.value_old("edge_taper", DECIBELS.of(equivalent.edge_taper()));
    solved.report_efficiency(report);

    report.group_old("estimates");
    solved.beam.report_estimate_old(
        report,
        ["equivalent_gain", "equivalent_beamwidth", "equivalent_side_lobe_level"],
    );
    if let Some(level) = solved.beam.estimate.and_then(|estimate| estimate.beam.cross_polar_level())
    {
        report
            .value_old("equivalent_cross_polar_level", DECIBELS.of(level))
            .estimates_old("cross_polar_level");
    }
}

pub(crate) fn report_steps(job: &Job, report: &mut Report, antenna: &Fed<DualReflector>) {
    let (pair, dish) = (&antenna.pair, &antenna.pair.dish);
    let (e, m) = (NUMBER.of(pair.eccentricity), NUMBER.of(pair.magnification()));
    let (focal_length, equivalent) =
        (LENGTH.of(dish.focal_length), LENGTH.of(pair.equivalent_paraboloid().focal_length));
    dish::report_steps(job, report, dish);
    if job.optional("magnification").is_some() {
        let formula = if pair.is_gregorian() {
            r"e = \frac{`M` - 1}{`M` + 1}"
        } else {
            r"e = \frac{`M` + 1}{`M` - 1}"
        };
        report.step_old("eccentricity", formula).given(&[m]).gives(e);
    } else {
        report.step_old("magnification", r"M = \frac{`e` + 1}{|`e` - 1|}").given(&[e]).gives(m);
    }
    let (rim, seen) = (degrees(dish.half_angle()), degrees(pair.feed_half_angle()));
    if dish.offset == 0.0 {
        let step = report
            .step_old("feed-half-angle", r"\theta_f = 2\arctan\frac{\tan(`\theta_0`/2)}{`M`}");
        step.given(&[rim, m]).gives(seen);
        let sign = if pair.is_gregorian() { '-' } else { '+' };
        let formula =
            format!(r"2c = \frac{{`d_s`}}{{2}}\left(\cot `\theta_f` {sign} \cot `\theta_0`\right)");
        let step = report.step_old("interfocal-distance", &formula);
        step.given(&[LENGTH.of(pair.subreflector_diameter()), seen, rim])
            .gives(LENGTH.of(pair.interfocal_distance));
        report
            .step_old("equivalent-focal-length", r"F_e = `M` \cdot `F`")
            .given(&[m, focal_length])
            .gives(equivalent);
        return;
    }
    let tilt = degrees(pair.axis_tilt);
    let step = report
        .step_old("mizuguchi", r"\alpha = 2\arctan\left(`M` \cdot \tan\frac{`\beta`}{2}\right)");
    step.given(&[m, tilt]).gives(degrees(pair.equivalent_tilt())).note(job.say("note-mizuguchi"));
    let formula = r"F_e = `F` \cdot \frac{|`e`^2 - 1|}{`e`^2 + 1 - 2 \cdot `e` \cdot \cos `\beta`}";
    report
        .step_old("equivalent-focal-length", formula)
        .given(&[focal_length, e, tilt])
        .gives(equivalent);
}
