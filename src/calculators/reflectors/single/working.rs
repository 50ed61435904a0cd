//! The steps from a dish's dimensions to its gain.

use super::design::Design;
use crate::calculators::frame::*;
use crate::calculators::reflectors::solved::Solved;
use crate::math::decibels;
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Budget, SingleReflector};
use crate::texts::reflectors as text;
use crate::units::*;

pub(super) fn steps(
    job: &Job,
    report: &mut Report,
    design: &Design,
    antenna: &Fed<SingleReflector>,
    solved: &Solved,
) {
    design.dish.working(report, &antenna.dish);
    if let FeedModel::CosQ { q } = antenna.feed.model {
        cos_q_taper(report, design, antenna, NUMBER.of(q));
        let formula = r"G_f = 10\log_{10}[2\,(2 \cdot `q` + 1)]";
        let gain = GAIN.of(decibels(antenna.feed.model.gain()));
        report.work(text::STEP_FEED_GAIN, formula, &[NUMBER.of(q)], gain);
    }
    illumination(job, report, &solved.budget);
    solved.working(job, report, design.losses);
    estimates(report, antenna);
}

/// From the edge taper to q or back, where one angle describes the whole rim.
fn cos_q_taper(report: &mut Report, design: &Design, antenna: &SingleReflector, q: Amount) {
    if !antenna.is_lit_along_axis() || !antenna.edge_taper().is_finite() {
        return;
    }
    let half_angle = degrees(antenna.dish.half_angle());
    let taper = DECIBELS.of(antenna.edge_taper());
    let path = DECIBELS.of(antenna.path_taper());
    let formula = r"A = 40\log_{10}\cos\frac{`\theta_0`}{2}";
    report.work(text::STEP_PATH_TAPER, formula, &[half_angle], path);
    if design.feed.source.edge_taper.is_some() {
        let formula = r"q = \frac{`T` - `A`}{20\log_{10}\cos `\theta_0`}";
        report.work(text::STEP_FEED_Q, formula, &[taper, path, half_angle], q);
    } else {
        let formula = r"T = 20 \cdot `q` \cdot \log_{10}\cos `\theta_0` + `A`";
        report.work(text::STEP_EDGE_TAPER, formula, &[q, half_angle, path], taper);
    }
}

fn illumination(job: &Job, report: &mut Report, budget: &Budget) {
    let formula = concat!(
        r"\eta_s = \frac{1}{P}\iint \tfrac12",
        r"\operatorname{Re}(\vec{E}\times\vec{H}^{*})\cdot d\vec{S}",
    );
    let step = report.work(text::STEP_SPILLOVER, formula, &[], FRACTION.of(budget.spillover));
    step.note(job.say(text::NOTE_SPILLOVER));
    let formula = r"\eta_t = \frac{\left(\iint |E|\,dA\right)^2}{A\iint |E|^2\,dA}";
    let step = report.work(text::STEP_TAPER, formula, &[], FRACTION.of(budget.taper));
    step.note(job.say(text::NOTE_TAPER));
}

fn estimates(report: &mut Report, antenna: &SingleReflector) {
    let wavelength = LENGTH.of(antenna.wavelength);
    report.work(
        text::STEP_RULE_OF_THUMB,
        r"\theta_\text{3 dB} = 70^\circ \cdot \frac{`\lambda`}{`D`}",
        &[wavelength, LENGTH.of(antenna.dish.diameter)],
        ANGLE.of(antenna.rule_of_thumb_beamwidth_degrees()),
    );
    if let Some(squint) = antenna.squint() {
        report.work(
            text::STEP_SQUINT,
            r"|\theta_s| = \arcsin\frac{`\lambda` \cdot \sin `\theta_f`}{4\pi \cdot `F`}",
            &[wavelength, degrees(antenna.feed.tilt.abs()), LENGTH.of(antenna.dish.focal_length)],
            degrees(squint.abs()),
        );
    }
}
