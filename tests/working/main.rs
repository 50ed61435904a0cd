//! Every step of the working, evaluated with the numbers that it shows, gives the result that it
//! states.

mod latex;
#[path = "../../src/property.rs"]
mod property;
#[path = "../trials/mod.rs"]
mod trials;

use latex::evaluate;
use proptest::sample::select;
use serde_json::{Value, json};
use std::cell::Cell;
use std::collections::BTreeMap;
use trials::{Patience, items};

/// Steps that are not arithmetic: the calculator, a part of the formula, and why.
const UNREADABLE: [(&str, &str, &str); 1] = [(
    "knife-edge",
    r"\int",
    "a Fresnel integral; tests/cases has the loss against published values",
)];

/// Enough for every preset but the largest reflectors.
const REPORTS: usize = 2000;

/// What is wrong with a step, if anything.
fn flaw(numbers: &str, result: &str) -> Option<String> {
    match (evaluate(numbers), evaluate(result)) {
        (Err(why), _) | (_, Err(why)) => Some(why),
        (Ok(got), Ok(stated)) if got.agrees_with(&stated) => None,
        (Ok(got), Ok(stated)) => {
            Some(format!("comes to {} ± {:.1e}, not {}", got.value, got.slack, stated.value))
        }
    }
}

/// Opens, shorts and quarter waves, where a formula's usual form would divide by zero or infinity.
fn limits() -> Vec<(&'static str, Value)> {
    let chain = json!([{"kind": "line", "electrical_length": 90}, {"kind": "shunt-capacitor"}]);
    let ended_in = |load| {
        [
            ("mismatch", json!({"load": load})),
            ("line", json!({"load": load})),
            ("smith", json!({"load": load, "chain": chain})),
        ]
    };
    ["0", "100", "inf"].into_iter().flat_map(ended_in).collect()
}

/// The ordinary requests, one in Spanish, and the limits.
fn requests(calculator: &Value) -> Vec<Value> {
    let ordinary = trials::ordinary(calculator).into_iter();
    let mut requests: Vec<_> = ordinary.map(|inputs| trials::request(calculator, inputs)).collect();
    let mut spanish = requests[0].clone();
    spanish["language"] = json!("es");
    requests.push(spanish);
    let limits = limits().into_iter().filter(|(id, _)| calculator["id"] == *id);
    requests.extend(limits.map(|(id, inputs)| json!({"calculator": id, "inputs": inputs})));
    requests
}

/// Each wrong step of the answer, by its formula. `None` if the request is refused.
fn wrong_steps(request: &Value) -> Option<BTreeMap<String, String>> {
    let outcome = boresight::run(request, &Patience::of(REPORTS)).ok()?;
    let mut wrong = BTreeMap::new();
    for step in items(&json!(outcome)["working"]) {
        let [formula, numbers, result] =
            ["formula", "numbers", "result"].map(|part| step[part].as_str().unwrap());
        let is_excused = UNREADABLE
            .iter()
            .any(|(id, part, _)| request["calculator"] == *id && formula.contains(part));
        // A step that was integrated or searched for shows no numbers.
        if numbers.is_empty() || is_excused {
            continue;
        }
        if let Some(flaw) = flaw(numbers, result) {
            let said = format!("{request}\n  {formula}\n  = {numbers}\n  = {result}\n  {flaw}\n");
            wrong.insert(formula.to_string(), said);
        }
    }
    Some(wrong)
}

#[track_caller]
fn assert_none(wrong: BTreeMap<String, String>) {
    let count = wrong.len();
    assert!(count == 0, "{count} wrong steps:\n{}", wrong.into_values().collect::<String>());
}

#[test]
fn every_step_gives_its_stated_result() {
    let mut wrong = BTreeMap::new();
    for calculator in &trials::calculators() {
        let start = std::time::Instant::now();
        let answers: Vec<_> = requests(calculator).iter().filter_map(wrong_steps).collect();
        assert!(!answers.is_empty(), "no request of {} was answered", calculator["id"]);
        println!("{}: {} requests in {:.1?}", calculator["id"], answers.len(), start.elapsed());
        wrong.extend(answers.into_iter().flatten());
    }
    assert_none(wrong);
}

#[test]
fn every_step_still_does_with_the_sliders_moved() {
    for calculator in &trials::calculators() {
        let ordinary = trials::ordinary(calculator);
        let is_slow = calculator["topic"]["id"] == "reflectors";
        let cases = if is_slow { 15 } else { 3 * ordinary.len().max(20) as u32 };
        let strategy = (select(ordinary), trials::slider_moves(calculator));
        let is_answered = Cell::new(false);
        property::check(cases, strategy, |(inputs, moves)| {
            let moved = trials::disturbed(calculator, &inputs, &moves);
            if let Some(wrong) = wrong_steps(&trials::request(calculator, moved)) {
                is_answered.set(true);
                assert_none(wrong);
            }
        });
        assert!(is_answered.get(), "no request of {} was answered", calculator["id"]);
    }
}

#[test]
fn the_evaluator_passes_right_steps_and_catches_slips() {
    for (numbers, right, wrong) in [
        (r"10\log_{10}(4\pi \cdot {16})", r"23.03\,\mathrm{dBi}", r"23.05\,\mathrm{dBi}"),
        (
            r"\frac{(1.2\,\mathrm{m})^2}{16 \cdot {480\,\mathrm{mm}}}",
            r"187.5\,\mathrm{mm}",
            r"187.5\,\mathrm{m}",
        ),
        (r"2\arctan\frac{{1}}{{1}}", r"90^\circ", r"90.2^\circ"),
        (
            r"\frac{1}{{(1 + j1)\,\mathrm{mS}}}",
            r"(500 - j500)\,\mathrm{\Omega }",
            r"(500 + j500)\,\mathrm{\Omega }",
        ),
        (r"-{0.5} \cdot e^{j \pi/2}", r"0.5\angle{-}90.0{}^\circ ", r"0.5\angle 90.0{}^\circ "),
        (r"\frac{1}{{0}}", r"\infty ", "1"),
        (r"{1{,}5} \cdot {2}", "3", r"\infty "),
        (r"{2\,\mathrm{pF}} \cdot {0.1}", r"200\,\mathrm{fF}", r"400\,\mathrm{fF}"),
    ] {
        assert_eq!(flaw(numbers, right), None, "{numbers}");
        assert!(flaw(numbers, wrong).is_some(), "{numbers} is not {wrong}");
    }
    for unreadable in [r"{2}{3}", r"{2} \cdot x", r"\Gamma({6})", r"({6}", r"{6\,\mathrm{furlong}}"]
    {
        assert!(flaw(unreadable, "6").is_some(), "{unreadable}");
    }
}
