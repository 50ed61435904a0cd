//! The steps of a patch's design.

use super::design::ShapeInputs;
use crate::calculators::frame::*;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::patch::{
    Loss, Model, Patch, PatchAntenna, Resonance, Shape, SlotConductances, Substrate,
};
use crate::texts::patch as text;
use crate::units::*;

pub(super) fn steps(
    job: &Job,
    report: &mut Report,
    inputs: &ShapeInputs,
    antenna: &PatchAntenna,
    frequency: f64,
) {
    let PatchAntenna { patch, resonance, .. } = antenna;
    match patch.shape {
        Shape::Rectangle { length, width, .. } => {
            if inputs.has_usual_width() {
                usual_width(report, &patch.substrate, frequency);
            }
            fringing(report, &patch.substrate, width);
            resonant_length(report, inputs, patch, length, width);
        }
        Shape::Disc { radius } => resonant_radius(report, patch, radius),
    }
    quality(job, report, resonance);
    if let Shape::Rectangle { length, width, model: Model::TransmissionLine } = patch.shape {
        slot_resistance(job, report, antenna, length, width);
    } else {
        let formula = r"R_e = \frac{|V_e|^2 \, Q}{2 \omega U}";
        let edge = IMPEDANCE.of(antenna.edge_resistance());
        report.work(text::STEP_EDGE, formula, &[], edge).note(job.say(text::NOTE_CAVITY));
    }
    report.work(
        text::STEP_BANDWIDTH,
        r"B = \frac{1}{\sqrt{2} \cdot `Q`}",
        &[NUMBER.of(resonance.q())],
        FRACTION.of(resonance.fractional_bandwidth()),
    );
}

fn usual_width(report: &mut Report, substrate: &Substrate, frequency: f64) {
    report.work(
        text::STEP_WIDTH,
        r"W = \frac{`c`}{2 \cdot `f`} \sqrt{\frac{2}{`\varepsilon_r` + 1}}",
        &[SPEED.of(SPEED_OF_LIGHT), FREQUENCY.of(frequency), NUMBER.of(substrate.permittivity)],
        LENGTH.of(substrate.usual_width(frequency)),
    );
}

fn fringing(report: &mut Report, substrate: &Substrate, width: f64) {
    let height = LENGTH.of(substrate.height);
    let effective = NUMBER.of(substrate.effective_permittivity(width));
    let formula = concat!(
        r"\varepsilon_e = \frac{`\varepsilon_r` + 1}{2} + ",
        r"\frac{`\varepsilon_r` - 1}{2 \sqrt{1 + 12 \cdot `h` / `W`}}",
    );
    let given = [NUMBER.of(substrate.permittivity), height, LENGTH.of(width)];
    report.work(text::STEP_EFFECTIVE, formula, &given, effective);

    let formula = concat!(
        r"\Delta L = 0.412 \cdot `h` \cdot \frac{(`\varepsilon_e` + 0.3)(`W/h` + 0.264)}",
        r"{(`\varepsilon_e` - 0.258)(`W/h` + 0.8)}",
    );
    let given = [height, effective, NUMBER.of(width / substrate.height)];
    report.work(text::STEP_EXTENSION, formula, &given, LENGTH.of(substrate.extension(width)));
}

/// The length from the frequency, or the frequency from a length that was given.
fn resonant_length(
    report: &mut Report,
    inputs: &ShapeInputs,
    patch: &Patch,
    length: f64,
    width: f64,
) {
    let light = SPEED.of(SPEED_OF_LIGHT);
    let length = LENGTH.of(length);
    let extension = LENGTH.of(patch.substrate.extension(width));
    let permittivity = NUMBER.of(patch.wave_permittivity());
    let frequency = FREQUENCY.of(patch.frequency());
    let index = match patch.model() {
        Model::Cavity => r"\sqrt{`\varepsilon_r`}",
        Model::TransmissionLine => r"\sqrt{`\varepsilon_e`}",
    };
    if inputs.is_designed() {
        let formula = format!(r"L = \frac{{`c`}}{{2 \cdot `f` {index}}} - 2 \cdot `\Delta L`");
        let given = [light, frequency, permittivity, extension];
        report.work(text::STEP_LENGTH, &formula, &given, length);
    } else {
        let formula = format!(r"f_r = \frac{{`c`}}{{2 (`L` + 2 \cdot `\Delta L`) {index}}}");
        let given = [light, length, extension, permittivity];
        report.work(text::STEP_RESONANCE, &formula, &given, frequency);
    }
}

fn resonant_radius(report: &mut Report, patch: &Patch, radius: f64) {
    let permittivity = NUMBER.of(patch.substrate.permittivity);
    let effective = LENGTH.of(patch.effective_reach());
    let formula = concat!(
        r"a_e = `a` \sqrt{1 + \frac{2 \cdot `h`}{\pi \cdot `a` \cdot `\varepsilon_r`} ",
        r"\left( \ln \frac{\pi \cdot `a`}{2 \cdot `h`} + 1.7726 \right)}",
    );
    let given = [LENGTH.of(radius), LENGTH.of(patch.substrate.height), permittivity];
    report.work(text::STEP_EFFECTIVE_RADIUS, formula, &given, effective);
    report.work(
        text::STEP_RESONANCE,
        r"f_r = \frac{1.8412 \cdot `c`}{2\pi \cdot `a_e` \sqrt{`\varepsilon_r`}}",
        &[SPEED.of(SPEED_OF_LIGHT), effective, permittivity],
        FREQUENCY.of(patch.frequency()),
    );
}

fn quality(job: &Job, report: &mut Report, resonance: &Resonance) {
    let q = NUMBER.of(resonance.q());
    let formula = r"Q = \frac{1}{`1/Q_r` + `1/Q_c` + `\tan\delta` + `1/Q_s`}";
    let losses = resonance.losses.map(|loss| NUMBER.of(loss));
    report.work(text::STEP_QUALITY, formula, &losses, q).note(job.say(text::NOTE_QUALITY));
    report.work(
        text::STEP_EFFICIENCY,
        r"\eta = \frac{`Q`}{`Q_r`}",
        &[q, NUMBER.of(resonance.q_of(Loss::Radiation))],
        FRACTION.of(resonance.efficiency()),
    );
}

/// At the edge and at the feed, by the transmission-line model.
fn slot_resistance(
    job: &Job,
    report: &mut Report,
    antenna: &PatchAntenna,
    length: f64,
    width: f64,
) {
    let slots = SlotConductances::new(length, width, antenna.resonance.frequency);
    let efficiency = NUMBER.of(antenna.resonance.efficiency());
    let edge = IMPEDANCE.of(antenna.edge_resistance());
    let formula = r"R_e = \frac{`\eta`}{2 (`G_1` + `G_{12}`)}";
    let given = [efficiency, ADMITTANCE.of(slots.single), ADMITTANCE.of(slots.mutual)];
    report.work(text::STEP_EDGE, formula, &given, edge).note(job.say(text::NOTE_SLOTS));
    report.work(
        text::STEP_INSET,
        r"R = `R_e` \cos^2 \frac{\pi \cdot `x_0`}{`L`}",
        &[edge, LENGTH.of(antenna.feed.inset), LENGTH.of(length)],
        IMPEDANCE.of(antenna.feed_resistance()),
    );
}
