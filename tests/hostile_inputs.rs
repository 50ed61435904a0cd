//! Every input of every calculator, at awkward values: each gives a sound result or a refusal that names an input.

mod trials;

use boresight::{Cancelled, Language, Progress};
use serde_json::{Value, json};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;
use trials::LIGHTER;

/// Stops work that is merely long, by counting its reports rather than by the clock.
#[derive(Default)]
struct Patience(AtomicUsize);

impl Progress for Patience {
    fn report(&self, _: f64) -> Result<(), Cancelled> {
        if self.0.fetch_add(1, Ordering::Relaxed) < 400 { Ok(()) } else { Err(Cancelled) }
    }
}

/// All of them, or those whose ids the variable CALCULATORS lists.
fn calculators() -> Vec<Value> {
    let mut all = boresight::catalogue(Language::English).as_array().unwrap().clone();
    if let Ok(wanted) = std::env::var("CALCULATORS") {
        all.retain(|calculator| wanted.split(',').any(|id| calculator["id"] == id));
    }
    all
}

/// What is wrong with the answer to a request, if anything.
fn flaw(calculator: &Value, request: &Value) -> Option<String> {
    match std::panic::catch_unwind(|| boresight::run(request, &Patience::default())) {
        Err(_) => Some("panicked".into()),
        Ok(Ok(outcome)) => {
            let result = json!(outcome);
            let said = format!("{}{}{}", result["values"], result["warnings"], result["working"]);
            if let Some(at) =
                [":null", ",null", "[null", "NaN", "⟦"].iter().find_map(|flaw| said.find(flaw))
            {
                return Some(said[at..].chars().take(200).collect());
            }
            // The margin is the accuracy asked of the integrals.
            let is_share =
                |value: &Value| value.as_f64().is_some_and(|share| (0.0..1.001).contains(&share));
            let mut values = result["values"].as_object().unwrap().iter();
            let (key, own) = values
                .find(|(key, own)| key.ends_with("efficiency") && !is_share(&own["value"]))?;
            Some(format!("{key} = {}", own["value"]))
        }
        Ok(Err(refusal)) => {
            let declared = calculator["inputs"]
                .as_array()
                .unwrap()
                .iter()
                .any(|input| input["key"] == refusal.input);
            (!(declared || refusal.cancelled) || refusal.message.contains('⟦'))
                .then(|| refusal.to_string())
        }
    }
}

/// Runs the inputs that `trials` makes for each calculator, and lists every flaw.
fn check(trials: fn(&Value) -> Vec<Value>) {
    let mut flaws = Vec::new();
    for calculator in &calculators() {
        let start = Instant::now();
        for mut inputs in trials(calculator) {
            for (_, key, value) in LIGHTER.into_iter().filter(|own| calculator["id"] == own.0) {
                inputs.as_object_mut().unwrap().entry(key).or_insert(json!(value));
            }
            let request = json!({"calculator": calculator["id"], "inputs": inputs});
            flaws.extend(flaw(calculator, &request).map(|flaw| format!("{request}: {flaw}")));
        }
        println!("{} took {:.1?}", calculator["id"], start.elapsed());
    }
    assert!(flaws.is_empty(), "{} flawed answers:\n{}", flaws.len(), flaws.join("\n"));
}

#[test]
fn one_input_at_a_time() {
    check(|calculator| {
        let numbers =
            [0.0, -1.0, 1e-300, 1e-9, 0.5, 90.0, 180.0, 1e9, 1e300, -1e300].map(Value::from);
        let others = [
            json!("inf"),
            json!(""),
            json!("1,200"),
            json!(null),
            json!([[1]]),
            json!({"re": 0}),
            json!(true),
        ];
        let (declared, mut trials) = (calculator["inputs"].as_array().unwrap(), Vec::new());
        for input in declared {
            let choices =
                input["choices"].as_array().into_iter().flatten().map(|choice| &choice["id"]);
            for value in numbers.iter().chain(&others).chain(choices) {
                let mut inputs = json!({input["key"].as_str().unwrap(): value});
                for condition in input["when"].as_array().unwrap() {
                    let other = declared.iter().find(|other| other["key"] == condition["key"]);
                    let enabling =
                        condition["is"].get(0).unwrap_or(&other.unwrap()["slider"]["from"]);
                    inputs[condition["key"].as_str().unwrap()] = enabling.clone();
                }
                trials.push(inputs);
            }
        }
        trials
    });
}

#[test]
fn sliders_at_random_places() {
    check(|calculator| {
        // Seeded for each calculator, so that a flaw shows again when that one is run alone.
        let mut random = fastrand::Rng::with_seed(2);
        let trial = |_| {
            let mut inputs = json!({});
            for input in calculator["inputs"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|input| input["group"] == input["key"])
            {
                let (key, slider) = (input["key"].as_str().unwrap(), &input["slider"]);
                if random.f64() < 0.6 || input["when"].get(0).is_some() {
                } else if let Some(choices) = input["choices"].as_array() {
                    inputs[key] = choices[random.usize(..choices.len())]["id"].clone();
                } else if let Some((from, to)) = slider["from"].as_f64().zip(slider["to"].as_f64())
                {
                    let place =
                        from + (to - from) * [0.0, 1.0, random.f64().powi(3)][random.usize(..3)];
                    inputs[key] = if slider["in_wavelengths"] == true {
                        json!(format!("{place} λ"))
                    } else {
                        json!(place)
                    };
                }
            }
            inputs
        };
        (0..40).map(trial).collect()
    });
}
