//! The steps of a patch's design.

use super::Solved;
use crate::calculators::frame::*;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::patch::{Model, Patch, Shape};
use crate::units::*;

pub(crate) fn report_steps(
    job: &Job,
    report: &mut Report,
    Solved { patch, resonance, feed, .. }: &Solved,
) {
    let (light, frequency) = (SPEED.of(SPEED_OF_LIGHT), FREQUENCY.of(resonance.frequency));
    let (height, permittivity) =
        (LENGTH.of(patch.substrate.height), NUMBER.of(patch.substrate.permittivity));
    let (q, edge) = (
        NUMBER.of(resonance.q()),
        IMPEDANCE.of(resonance.peak_resistance * patch.resistance_share(0.0)),
    );
    let mut by_slots = None;
    match patch.shape {
        Shape::Rectangle { length, width, model } => {
            let [l, w, extension] =
                [length, width, patch.substrate.extension(width)].map(|size| LENGTH.of(size));
            let (effective, wave) = (
                NUMBER.of(patch.substrate.effective_permittivity(width)),
                NUMBER.of(patch.wave_permittivity()),
            );
            if job.choice("polarization") == "x" && job.optional("width").is_none() {
                let formula = r"W = \frac{`c`}{2 \cdot `f`} \sqrt{\frac{2}{`\varepsilon_r` + 1}}";
                report.work_old(
                    "width",
                    formula,
                    &[light, FREQUENCY.of(job.number("frequency")), permittivity],
                    w,
                );
            }
            let formula = r"\varepsilon_e = \frac{`\varepsilon_r` + 1}{2} + \frac{`\varepsilon_r` - 1}{2 \sqrt{1 + 12 \cdot `h` / `W`}}";
            report.work_old("effective", formula, &[permittivity, height, w], effective);
            let formula = r"\Delta L = 0.412 \cdot `h` \cdot \frac{(`\varepsilon_e` + 0.3)(`W/h` + 0.264)}{(`\varepsilon_e` - 0.258)(`W/h` + 0.8)}";
            report.work_old(
                "extension",
                formula,
                &[height, effective, NUMBER.of(width / patch.substrate.height)],
                extension,
            );
            let symbol =
                if model == Model::Cavity { r"`\varepsilon_r`" } else { r"`\varepsilon_e`" };
            if job.optional("length").is_some() {
                let formula = format!(
                    r"f_r = \frac{{`c`}}{{2 (`L` + 2 \cdot `\Delta L`) \sqrt{{{symbol}}}}}"
                );
                report.work_old("resonance", &formula, &[light, l, extension, wave], frequency);
            } else {
                let formula = format!(
                    r"L = \frac{{`c`}}{{2 \cdot `f` \sqrt{{{symbol}}}}} - 2 \cdot `\Delta L`"
                );
                report.work_old("length", &formula, &[light, frequency, wave, extension], l);
            }
            by_slots = (model == Model::TransmissionLine)
                .then(|| Patch::slot_conductances(length, width, resonance.frequency));
        }
        Shape::Disc { radius } => {
            let effective = LENGTH.of(patch.effective_reach());
            let formula = r"a_e = `a` \sqrt{1 + \frac{2 \cdot `h`}{\pi \cdot `a` \cdot `\varepsilon_r`} \left( \ln \frac{\pi \cdot `a`}{2 \cdot `h`} + 1.7726 \right)}";
            report.work_old(
                "effective-radius",
                formula,
                &[LENGTH.of(radius), height, permittivity],
                effective,
            );
            report.work_old(
                "resonance",
                r"f_r = \frac{1.8412 \cdot `c`}{2\pi \cdot `a_e` \sqrt{`\varepsilon_r`}}",
                &[light, effective, permittivity],
                frequency,
            );
        }
    }
    let formula = r"Q = \frac{1}{`1/Q_r` + `1/Q_c` + `\tan\delta` + `1/Q_s`}";
    report
        .work_old("quality", formula, &resonance.losses.map(|loss| NUMBER.of(loss)), q)
        .note(job.say("note-quality"));
    let efficiency = FRACTION.of(resonance.efficiency());
    report.work_old(
        "efficiency",
        r"\eta = \frac{`Q`}{`Q_r`}",
        &[q, NUMBER.of(1.0 / resonance.losses[0])],
        efficiency,
    );
    if let Some([own, mutual]) = by_slots {
        let given = [NUMBER.of(resonance.efficiency()), ADMITTANCE.of(own), ADMITTANCE.of(mutual)];
        report
            .work_old("edge", r"R_e = \frac{`\eta`}{2 (`G_1` + `G_{12}`)}", &given, edge)
            .note(job.say("note-slots"));
        let fed = IMPEDANCE.of(resonance.peak_resistance * patch.resistance_share(feed.inset));
        report.work_old(
            "inset",
            r"R = `R_e` \cos^2 \frac{\pi \cdot `x_0`}{`L`}",
            &[edge, LENGTH.of(feed.inset), LENGTH.of(2.0 * patch.reach())],
            fed,
        );
    } else {
        report
            .work_old("edge", r"R_e = \frac{|V_e|^2 \, Q}{2 \omega U}", &[], edge)
            .note(job.say("note-cavity"));
    }
    report.work_old(
        "bandwidth",
        r"B = \frac{1}{\sqrt{2} \cdot `Q`}",
        &[q],
        FRACTION.of(std::f64::consts::FRAC_1_SQRT_2 / resonance.q()),
    );
}
