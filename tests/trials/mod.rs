//! Ordinary requests over the whole catalogue, for the guards that every calculator must pass.
#![allow(dead_code, reason = "each test program uses some of these")]

use boresight::{Cancelled, Language, Progress};
use proptest::prelude::*;
use serde_json::{Map, Value, json};
use std::sync::atomic::{AtomicUsize, Ordering};

pub(crate) type Inputs = Map<String, Value>;

/// What stands in for a costly default. Less work goes through the same code.
const LIGHTER: [(&str, &str, &str); 9] = [
    ("contoured-beam", "iterations", "3"),
    ("contoured-beam", "frequency", "4 GHz"),
    ("coverage", "frequency", "4 GHz"),
    ("shaped-dual", "frequency", "6 GHz"),
    ("dual-reflector", "frequency", "6 GHz"),
    ("dual-offset", "frequency", "6 GHz"),
    ("spherical-reflector", "frequency", "4 GHz"),
    ("parabolic-cylinder", "frequency", "4 GHz"),
    ("parabolic-torus", "frequency", "3 GHz"),
];

/// Stops work that is merely long, by counting its reports rather than by the clock.
pub(crate) struct Patience(AtomicUsize);

impl Patience {
    pub(crate) fn of(reports: usize) -> Self {
        Self(AtomicUsize::new(reports))
    }
}

impl Progress for Patience {
    fn report(&self, _: f64) -> Result<(), Cancelled> {
        let spent =
            self.0.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |left| left.checked_sub(1));
        spent.map(drop).map_err(|_| Cancelled)
    }
}

pub(crate) fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

pub(crate) fn key_of(input: &Value) -> &str {
    input["key"].as_str().unwrap()
}

/// The catalogue's entry for one of a calculator's inputs.
pub(crate) fn declared<'a>(calculator: &'a Value, key: &str) -> &'a Value {
    items(&calculator["inputs"]).iter().find(|input| input["key"] == key).unwrap()
}

/// All of them, or those whose ids the variable CALCULATORS lists.
pub(crate) fn calculators() -> Vec<Value> {
    let mut all = items(&boresight::catalogue(Language::English)).to_vec();
    if let Ok(wanted) = std::env::var("CALCULATORS") {
        all.retain(|calculator| wanted.split(',').any(|id| calculator["id"] == id));
    }
    all
}

/// Without figures, and with the lighter defaults.
pub(crate) fn request(calculator: &Value, mut inputs: Inputs) -> Value {
    for (_, key, value) in LIGHTER.into_iter().filter(|(id, ..)| calculator["id"] == *id) {
        inputs.entry(key).or_insert(json!(value));
    }
    json!({"calculator": calculator["id"], "inputs": inputs, "figures": false})
}

/// The defaults, each preset, each choice and flag, and each number that has no default, such as an
/// alternative.
pub(crate) fn ordinary(calculator: &Value) -> Vec<Inputs> {
    let mut trials = vec![Inputs::new()];
    trials.extend(
        items(&calculator["presets"])
            .iter()
            .map(|preset| preset["inputs"].as_object().unwrap().clone()),
    );
    for input in items(&calculator["inputs"]) {
        let values = match input["kind"].as_str().unwrap() {
            "choice" => {
                items(&input["choices"]).iter().map(|choice| choice["id"].clone()).collect()
            }
            "flag" => vec![json!("true"), json!("false")],
            "antenna" => vec![json!("dipole"), json!("pyramidal-horn")],
            "list" => one_item_of_each_kind(input),
            _ if input["default"].is_null() => on_slider(input, 0.4).into_iter().collect(),
            _ => vec![],
        };
        for value in values.into_iter().filter(|value| *value != input["default"]) {
            let mut inputs = Inputs::new();
            enable(calculator, input, &mut inputs);
            inputs.insert(key_of(input).into(), value);
            trials.push(inputs);
        }
    }
    trials
}

fn one_item_of_each_kind(list: &Value) -> Vec<Value> {
    let kinds = |field: &Value| -> Vec<_> {
        items(&field["choices"])
            .iter()
            .map(|choice| json!([{key_of(field): choice["id"]}]))
            .collect()
    };
    items(&list["fields"]).iter().flat_map(kinds).collect()
}

/// For each of a calculator's inputs, the share of its slider's travel to move it to, if any.
pub(crate) fn slider_moves(calculator: &Value) -> impl Strategy<Value = Vec<Option<f64>>> {
    let count = items(&calculator["inputs"]).len();
    proptest::collection::vec(proptest::option::weighted(0.3, 0.1..0.6), count)
}

/// The same with some sliders moved, since ideal defaults such as no loss hide the terms that they
/// multiply.
pub(crate) fn disturbed(calculator: &Value, inputs: &Inputs, moves: &[Option<f64>]) -> Inputs {
    let mut moved = inputs.clone();
    for (input, share) in items(&calculator["inputs"]).iter().zip(moves) {
        if is_free(calculator, input, inputs)
            && let Some(value) = share.and_then(|share| on_slider(input, share))
        {
            moved.insert(key_of(input).into(), value);
        }
    }
    moved
}

/// Whether it applies, leads its alternatives and has none of them given. The frequency never is.
fn is_free(calculator: &Value, input: &Value, inputs: &Inputs) -> bool {
    let is_given = items(&calculator["inputs"])
        .iter()
        .any(|other| other["group"] == input["group"] && inputs.contains_key(key_of(other)));
    let applies = items(&input["when"]).iter().all(|condition| {
        let other = declared(calculator, key_of(condition));
        items(&condition["is"]).contains(inputs.get(key_of(other)).unwrap_or(&other["default"]))
    });
    input["group"] == input["key"] && input["key"] != "frequency" && applies && !is_given
}

/// Sets what must hold for `input` to apply.
fn enable(calculator: &Value, input: &Value, inputs: &mut Inputs) {
    for condition in items(&input["when"]) {
        let other = declared(calculator, key_of(condition));
        enable(calculator, other, inputs);
        let stand_in = || if other["default"].is_null() { on_slider(other, 0.4) } else { None };
        inputs.extend(
            condition["is"]
                .get(0)
                .cloned()
                .or_else(stand_in)
                .map(|value| (key_of(other).into(), value)),
        );
    }
}

/// The value at that share of the slider's travel, if there is a slider.
fn on_slider(input: &Value, share: f64) -> Option<Value> {
    let slider = &input["slider"];
    let (from, to) = slider["from"].as_f64().zip(slider["to"].as_f64())?;
    let is_logarithmic = from > 0.0 && to > 10.0 * from;
    let place =
        if is_logarithmic { from * (to / from).powf(share) } else { from + (to - from) * share };
    Some(match (input["kind"] == "integer", slider["in_wavelengths"] == true) {
        (true, _) => json!(place.round()),
        (_, true) => json!(format!("{place} λ")),
        _ => json!(place),
    })
}
