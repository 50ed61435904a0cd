//! The steps from a dish's dimensions to its gain.

use super::values;
use crate::calculators::frame::{Job, Report};
use crate::calculators::reflectors::{dish, solved::Solved};
use crate::math::decibels;
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::SingleReflector;
use crate::units::{ANGLE, DECIBELS, FRACTION, GAIN, LENGTH, NUMBER};

pub(crate) fn report(
    job: &Job,
    report: &mut Report,
    antenna: &Fed<SingleReflector>,
    solved: &Solved,
) {
    let (wavelength, diameter) = (LENGTH.of(antenna.wavelength), LENGTH.of(antenna.dish.diameter));
    dish::report_steps(job, report, &antenna.dish);
    illumination(job, report, antenna, solved);
    solved.report_steps(job, report);
    let step = report
        .step_old("rule-of-thumb", r"\theta_\text{3 dB} = 70^\circ \cdot \frac{`\lambda`}{`D`}");
    step.given(&[wavelength, diameter]).gives(ANGLE.of(values::rule_of_thumb(antenna)));
    if let Some(squint) = antenna.squint() {
        let step = report.step_old(
            "squint",
            r"|\theta_s| = \arcsin\frac{`\lambda` \cdot \sin `\theta_f`}{4\pi \cdot `F`}",
        );
        let tilt = ANGLE.of(antenna.feed.tilt.to_degrees().abs());
        step.given(&[wavelength, tilt, LENGTH.of(antenna.dish.focal_length)])
            .gives(ANGLE.of(squint.abs().to_degrees()));
    }
}

fn illumination(job: &Job, report: &mut Report, antenna: &Fed<SingleReflector>, solved: &Solved) {
    let (dish, model) = (&antenna.dish, antenna.feed.model);
    let (half_angle, taper) =
        (ANGLE.of(dish.half_angle().to_degrees()), DECIBELS.of(antenna.edge_taper()));
    if let FeedModel::CosQ { q } = model {
        if dish.offset == 0.0 && antenna.feed.tilt == 0.0 && taper.value.is_finite() {
            let path = DECIBELS.of(antenna.edge_taper() - model.level_at(dish.half_angle()));
            report
                .step_old("path-taper", r"A = 40\log_{10}\cos\frac{`\theta_0`}{2}")
                .given(&[half_angle])
                .gives(path);
            if job.optional("edge_taper").is_some() {
                let step =
                    report.step_old("feed-q", r"q = \frac{`T` - `A`}{20\log_{10}\cos `\theta_0`}");
                step.given(&[taper, path, half_angle]).gives(NUMBER.of(q));
            } else {
                let step = report.step_old(
                    "edge-taper",
                    r"T = 20 \cdot `q` \cdot \log_{10}\cos `\theta_0` + `A`",
                );
                step.given(&[NUMBER.of(q), half_angle, path]).gives(taper);
            }
        }
        report
            .step_old("feed-gain", r"G_f = 10\log_{10}[2\,(2 \cdot `q` + 1)]")
            .given(&[NUMBER.of(q)])
            .gives(GAIN.of(decibels(model.gain())));
    }
    let spillover = r"\eta_s = \frac{1}{P}\iint \tfrac12\operatorname{Re}(\vec{E}\times\vec{H}^{*})\cdot d\vec{S}";
    report
        .step_old("spillover", spillover)
        .gives(FRACTION.of(solved.budget.spillover))
        .note(job.say("note-spillover"));
    let evenness = r"\eta_t = \frac{\left(\iint |E|\,dA\right)^2}{A\iint |E|^2\,dA}";
    report
        .step_old("taper", evenness)
        .gives(FRACTION.of(solved.budget.taper))
        .note(job.say("note-taper"));
}
