//! Each button, and each link that puts an antenna to use, leads to an answer.

mod trials;

use serde_json::{Value, json};
use trials::{Inputs, Patience, declared, items};

/// The page's links from an antenna to the calculators that take one.
const USES: &str = include_str!("../www/app/uses.json");
/// In reports of progress. Inputs are refused long before this.
const PATIENCE: usize = 300;

fn object(value: &Value) -> Inputs {
    value.as_object().cloned().unwrap_or_default()
}

/// The refusal, unless the work was only long.
fn refusal(calculator: &Value, inputs: &Inputs) -> Option<boresight::Refusal> {
    let request = json!({"calculator": calculator, "inputs": inputs, "figures": false});
    boresight::run(&request, &Patience::of(PATIENCE)).err().filter(|refusal| !refusal.cancelled)
}

/// As the page does, a change displaces its alternatives, and the inputs that then no longer apply.
fn refusal_after(
    calculator: &Value,
    mut inputs: Inputs,
    changes: Inputs,
) -> Option<boresight::Refusal> {
    let group = |key: &str| &declared(calculator, key)["group"];
    for (key, text) in &changes {
        inputs.retain(|given, _| group(given) != group(key));
        inputs.extend((text != "").then(|| (key.clone(), text.clone())));
    }
    loop {
        let refusal = refusal(&calculator["id"], &inputs)?;
        let is_left_over =
            refusal.message.contains("Applies only") && !changes.contains_key(&refusal.input);
        if !is_left_over || inputs.remove(&refusal.input).is_none() {
            return Some(refusal);
        }
    }
}

fn linked(link: &Value, result: &Value) -> Inputs {
    let mut antenna = object(&result["inputs"]);
    antenna.remove("frequency");
    let mut inputs = object(&link["inputs"]);
    inputs.insert(
        link["key"].as_str().unwrap().into(),
        json!({"calculator": result["calculator"], "inputs": antenna}),
    );
    if let Some(frequency) = result["resolved"]["frequency"].as_f64() {
        inputs.insert("frequency".into(), frequency.into());
        let limit = |end: &str| link["outside"][end].as_f64().unwrap_or(frequency);
        if !(limit("from")..=limit("to")).contains(&frequency) {
            inputs.extend(object(&link["outside"]["inputs"]));
        }
    }
    inputs
}

#[test]
fn every_action_of_the_defaults_and_presets_leads_to_an_answer() {
    let uses: Value = serde_json::from_str(USES).unwrap();
    let mut dead_ends = Vec::new();
    for calculator in trials::calculators() {
        let presets = items(&calculator["presets"]).iter().map(|preset| object(&preset["inputs"]));
        for inputs in presets.chain([Inputs::new()]) {
            let mut request = trials::request(&calculator, inputs);
            // Some buttons are made with the figure that they stand under.
            request["figures"] = true.into();
            let result = json!(boresight::run(&request, &boresight::Unwatched).unwrap());
            let mut note = |label: &Value, refusal: Option<boresight::Refusal>| {
                dead_ends.extend(refusal.map(|why| format!("{request} → {label}: {why}")));
            };
            for action in items(&result["actions"]) {
                let changes = object(&action["inputs"]);
                let refused = match action.get("calculator") {
                    Some(other) => refusal(other, &changes),
                    None => refusal_after(&calculator, object(&request["inputs"]), changes),
                };
                note(&action["label"], refused);
            }
            let applies = |link: &&Value| {
                calculator["is_antenna"] == true && link["calculator"] != calculator["id"]
            };
            for link in items(&uses).iter().filter(applies) {
                note(&link["calculator"], refusal(&link["calculator"], &linked(link, &result)));
            }
        }
    }
    assert!(dead_ends.is_empty(), "{}", dead_ends.join("\n"));
}
