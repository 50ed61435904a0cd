//! The steps that lead to a pair's geometry, and to its loss by diffraction.

use super::design::Design;
use crate::calculators::frame::*;
use crate::calculators::reflectors::solved::error_bound;
use crate::math::decibels;
use crate::physics::reflectors::{ConicPair, DualSolution};
use crate::texts::dual as text;
use crate::units::*;

pub(super) fn geometry(job: &Job, report: &mut Report, design: &Design, pair: &ConicPair) {
    design.dish.working(report, &pair.dish);
    let eccentricity = NUMBER.of(pair.eccentricity);
    let magnification = NUMBER.of(pair.magnification());
    if design.subreflector.magnification.is_some() {
        let formula = match pair.is_gregorian() {
            true => r"e = \frac{`M` - 1}{`M` + 1}",
            false => r"e = \frac{`M` + 1}{`M` - 1}",
        };
        report.work(text::STEP_ECCENTRICITY, formula, &[magnification], eccentricity);
    } else {
        let formula = r"M = \frac{`e` + 1}{|`e` - 1|}";
        report.work(text::STEP_MAGNIFICATION, formula, &[eccentricity], magnification);
    }
    if pair.dish.is_symmetric() { symmetric(report, pair) } else { offset(job, report, pair) }
}

fn symmetric(report: &mut Report, pair: &ConicPair) {
    let magnification = NUMBER.of(pair.magnification());
    let rim_angle = degrees(pair.dish.half_angle());
    let feed_angle = degrees(pair.feed_half_angle());
    let formula = r"\theta_f = 2\arctan\frac{\tan(`\theta_0`/2)}{`M`}";
    report.work(text::STEP_FEED_HALF_ANGLE, formula, &[rim_angle, magnification], feed_angle);
    let sign = if pair.is_gregorian() { '-' } else { '+' };
    report.work(
        text::STEP_INTERFOCAL_DISTANCE,
        &format!(r"2c = \frac{{`d_s`}}{{2}}\left(\cot `\theta_f` {sign} \cot `\theta_0`\right)"),
        &[LENGTH.of(pair.subreflector_diameter()), feed_angle, rim_angle],
        LENGTH.of(pair.interfocal_distance),
    );
    report.work(
        text::STEP_EQUIVALENT_FOCAL_LENGTH,
        r"F_e = `M` \cdot `F`",
        &[magnification, LENGTH.of(pair.dish.focal_length)],
        LENGTH.of(pair.equivalent_paraboloid().focal_length),
    );
}

fn offset(job: &Job, report: &mut Report, pair: &ConicPair) {
    let tilt = degrees(pair.axis_tilt);
    let step = report.work(
        text::STEP_MIZUGUCHI,
        r"\alpha = 2\arctan\left(`M` \cdot \tan\frac{`\beta`}{2}\right)",
        &[NUMBER.of(pair.magnification()), tilt],
        degrees(pair.equivalent_tilt()),
    );
    step.note(job.say(text::NOTE_MIZUGUCHI));
    report.work(
        text::STEP_EQUIVALENT_FOCAL_LENGTH,
        r"F_e = `F` \cdot \frac{|`e`^2 - 1|}{`e`^2 + 1 - 2 \cdot `e` \cdot \cos `\beta`}",
        &[LENGTH.of(pair.dish.focal_length), NUMBER.of(pair.eccentricity), tilt],
        LENGTH.of(pair.equivalent_paraboloid().focal_length),
    );
}

pub(crate) fn diffraction(job: &Job, report: &mut Report, solution: &DualSolution) {
    let formula = concat!(
        r"L = 10\log_{10}\frac{G\left[\vec{H}_0\right]}{G\left[\vec{H} = \nabla\times",
        r"\iint_\text{sub} \vec{J}\,\frac{e^{-jkR}}{4\pi R}\,dS\right]}",
    );
    let loss = DECIBELS.of(-decibels(solution.budget.diffraction));
    let transfer = solution.transfer_convergence;
    let note =
        text::NOTE_TRANSFER.with("samples", transfer.samples).with("error", error_bound(transfer));
    report.work(text::STEP_DIFFRACTION, formula, &[], loss).note(job.say(note));
}
