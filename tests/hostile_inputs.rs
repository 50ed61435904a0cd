//! Every input of every calculator, at awkward values: each gives a sound result or a refusal that
//! names an input.

#[path = "../src/property.rs"]
mod property;
mod trials;

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use std::time::Instant;
use trials::{Inputs, Patience, calculators, declared, items, key_of};

/// In reports of progress.
const PATIENCE: usize = 400;
/// The excess over one is the accuracy asked of the integrals.
const MOST_EFFICIENCY: f64 = 1.001;

fn flaw_in_result(result: &Value) -> Option<String> {
    let said = format!("{}{}{}", result["values"], result["warnings"], result["working"]);
    let signs = [":null", ",null", "[null", "NaN", "⟦"];
    if let Some(at) = signs.iter().find_map(|sign| said.find(sign)) {
        return Some(said[at..].chars().take(200).collect());
    }
    let is_share = |x: &Value| x.as_f64().is_some_and(|x| (0.0..MOST_EFFICIENCY).contains(&x));
    let mut values = result["values"].as_object().unwrap().iter();
    let (key, efficiency) =
        values.find(|(key, value)| key.ends_with("efficiency") && !is_share(&value["value"]))?;
    Some(format!("{key} = {}", efficiency["value"]))
}

/// What is wrong with the answer to these inputs, if anything.
fn flaw(calculator: &Value, inputs: Inputs) -> Option<String> {
    let mut request = trials::request(calculator, inputs);
    request["figures"] = true.into();
    let flaw = match std::panic::catch_unwind(|| boresight::run(&request, &Patience::of(PATIENCE)))
    {
        Err(_) => "panicked".into(),
        Ok(Ok(outcome)) => flaw_in_result(&json!(outcome))?,
        Ok(Err(refusal)) => {
            let names_input =
                items(&calculator["inputs"]).iter().any(|input| input["key"] == refusal.input);
            if (names_input || refusal.cancelled) && !refusal.message.contains('⟦') {
                return None;
            }
            refusal.to_string()
        }
    };
    Some(format!("{request}: {flaw}"))
}

fn awkward_values(input: &Value) -> Vec<Value> {
    let numbers = [0.0, -1.0, 1e-300, 1e-9, 0.5, 90.0, 180.0, 1e9, 1e300, -1e300].map(Value::from);
    let others = json!(["inf", "", "1,200", null, [[1]], {"re": 0}, true]);
    [&numbers, items(&others), &choices(input)].concat()
}

fn choices(input: &Value) -> Vec<Value> {
    items(&input["choices"]).iter().map(|choice| choice["id"].clone()).collect()
}

/// One input's value, with what must hold for it to apply.
fn alone(calculator: &Value, input: &Value, value: Value) -> Inputs {
    let mut inputs = Inputs::from_iter([(key_of(input).into(), value)]);
    for condition in items(&input["when"]) {
        let other = declared(calculator, key_of(condition));
        let enabling = condition["is"].get(0).unwrap_or(&other["slider"]["from"]);
        inputs.insert(key_of(other).into(), enabling.clone());
    }
    inputs
}

#[test]
fn one_input_at_a_time() {
    let mut flaws = Vec::new();
    for calculator in &calculators() {
        let start = Instant::now();
        for input in items(&calculator["inputs"]) {
            for value in awkward_values(input) {
                flaws.extend(flaw(calculator, alone(calculator, input, value)));
            }
        }
        println!("{} took {:.1?}", calculator["id"], start.elapsed());
    }
    assert!(flaws.is_empty(), "{} flawed answers:\n{}", flaws.len(), flaws.join("\n"));
}

/// Any choice, or a slider's end, or a place on it that is more often low than high.
fn any_value(input: &Value) -> Option<BoxedStrategy<Value>> {
    if input["choices"].is_array() {
        return Some(select(choices(input)).boxed());
    }
    let slider = &input["slider"];
    let from = slider["from"].as_f64()?;
    let to = slider["to"].as_f64()?;
    let in_wavelengths = slider["in_wavelengths"] == true;
    let share = prop_oneof![Just(0.0), Just(1.0), (0.0..1.0f64).prop_map(|x| x.powi(3))];
    let value = share.prop_map(move |share| {
        let place = from + (to - from) * share;
        if in_wavelengths { json!(format!("{place} λ")) } else { json!(place) }
    });
    Some(value.boxed())
}

/// Some of the inputs that always apply. It shrinks toward the defaults.
fn any_inputs(calculator: &Value) -> impl Strategy<Value = Inputs> {
    let mut entries = Vec::new();
    for input in items(&calculator["inputs"]) {
        if input["group"] == input["key"]
            && items(&input["when"]).is_empty()
            && let Some(value) = any_value(input)
        {
            entries.push(proptest::option::weighted(0.4, (Just(key_of(input).to_string()), value)));
        }
    }
    entries.prop_map(|entries| entries.into_iter().flatten().collect())
}

#[test]
fn sliders_at_random_places() {
    for calculator in &calculators() {
        let start = Instant::now();
        property::check(40, any_inputs(calculator), |inputs| {
            assert_eq!(flaw(calculator, inputs), None);
        });
        println!("{} took {:.1?}", calculator["id"], start.elapsed());
    }
}
