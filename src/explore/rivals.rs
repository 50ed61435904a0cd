//! The other solutions of a problem that has several: matching networks, and twin peaks of a
//! pattern.

use super::answer::Expected;
use super::study::Study;
use crate::calculators::frame::Input;
use crate::physics::far_field::{Direction, Field};
use crate::units::ANGLE;
use crate::{Outcome, Refusal};
use serde_json::{Map, Value};

/// The values that give the peak's θ and φ.
const THETAS: [&str; 2] = ["beam_theta", "peak_theta"];
const PHIS: [&str; 2] = ["beam_phi", "peak_phi"];
/// Peaks are twins if their gains agree to this share, which is 0.01 dB.
const SAME_GAIN: f64 = 0.0023;

/// One set of right answers.
pub(crate) struct AnswerKey {
    /// The inputs whose working leads to it.
    pub inputs: Map<String, Value>,
    /// One for each question; `None` where this solution has no such value.
    pub answers: Vec<Option<Expected>>,
}

impl AnswerKey {
    pub(crate) fn of(outcome: &Outcome, asked: &[String]) -> Self {
        Self {
            inputs: outcome.inputs.clone(),
            answers: asked.iter().map(|key| Expected::of(outcome, key)).collect(),
        }
    }
}

/// Of a calculator that counts its `solutions` and shows the one named by the input `solution`.
/// If that is given, the exercise asks for that one alone.
pub(crate) fn numbered(
    study: &Study,
    drawn: &[(&Input, Value)],
    outcome: &Outcome,
    asked: &[String],
) -> Result<Vec<AnswerKey>, Refusal> {
    let mut keys = Vec::new();
    let is_open =
        |input: &&Input| input.key == "solution" && !outcome.inputs.contains_key(input.key);
    let Some(input) = study.declared.iter().find(is_open) else { return Ok(keys) };
    for number in 1..=outcome.number("solutions").unwrap_or(0.0) as usize {
        let mut changes = drawn.to_vec();
        changes.push((input, number.to_string().into()));
        match study.run_with(&changes) {
            Ok(other) => keys.push(AnswerKey::of(&other, asked)),
            Err(refusal) if refusal.cancelled => return Err(refusal),
            // Another input may suit only some solutions, as a step of the construction does.
            Err(_) => {}
        }
    }
    Ok(keys)
}

/// The peak's mirror images in the three coordinate planes, where the gain is as high.
pub(crate) fn mirrored(outcome: &Outcome, asked: &[String]) -> Vec<AnswerKey> {
    let mut keys = Vec::new();
    if !asked.iter().any(|key| THETAS.contains(&key.as_str()) || PHIS.contains(&key.as_str())) {
        return keys;
    }
    let stated = |names: [&str; 2]| names.iter().find_map(|name| outcome.number(name));
    let (Some(antenna), Some(theta)) = (&outcome.antenna, stated(THETAS)) else { return keys };
    let phi = stated(PHIS).unwrap_or(antenna.beam.angles()[1].to_degrees());
    let gain = |direction| antenna.field.field(direction).map_or(f64::NAN, Field::gain);
    let peak = gain(antenna.beam);
    let is_peak = |theta: f64, phi: f64| {
        (gain(Direction::new(theta.to_radians(), phi.to_radians())) / peak - 1.0).abs() < SAME_GAIN
    };
    for theta in [theta, 180.0 - theta] {
        for phi in
            [phi, -phi, 180.0 - phi, phi - 180.0].into_iter().filter(|&phi| is_peak(theta, phi))
        {
            let mut key = AnswerKey::of(outcome, asked);
            for (name, answer) in asked.iter().zip(&mut key.answers) {
                let angle = [(THETAS, theta), (PHIS, phi)]
                    .into_iter()
                    .find(|entry| entry.0.contains(&name.as_str()));
                if let (Some(answer), Some((_, angle))) = (answer, angle) {
                    answer.value = angle.into();
                    answer.text = ANGLE.of(angle).show(outcome.language);
                }
            }
            keys.push(key);
        }
    }
    keys
}
