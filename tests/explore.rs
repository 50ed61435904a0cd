//! Sweeps, solving and exercises, against a dish's depth, which is D²/16F.

mod common;

use boresight::Unwatched;
use boresight::explore::{moodle, pose, solve, sweep};
use common::{assert_near, merged};
use serde_json::{Value, json};

fn dish(fields: Value) -> Value {
    let request = json!({
        "calculator": "prime-focus",
        "inputs": {"frequency": "4 GHz", "focal_length": 0.5, "feed_q": 1},
    });
    merged(&request, &fields)
}

fn exercise() -> Value {
    json!({
        "version": 1,
        "text": "<b>{x}</b>",
        "vary": [{"input": "diameter", "from": 1, "to": 2}],
        "ask": ["depth"],
    })
}

#[test]
fn a_sweep_gives_each_value_at_each_point() {
    let request =
        dish(json!({"input": "diameter", "from": "50 cm", "to": 2, "points": 3, "log": true}));
    let swept = json!(sweep(&request, &Unwatched).unwrap());
    for (index, diameter) in [0.5, 1.0, 2.0].into_iter().enumerate() {
        assert_near(swept["x"][index].as_f64().unwrap(), diameter, 1e-12);
        assert_near(
            swept["values"]["depth"][index].as_f64().unwrap(),
            diameter * diameter / 8.0,
            1e-12,
        );
    }
}

#[test]
fn a_sweep_sets_the_inputs_alternative_aside() {
    let request = dish(json!({"input": "f_over_d", "from": 0.25, "to": 0.5, "points": 2}));
    assert_near(
        json!(sweep(&request, &Unwatched).unwrap())["values"]["depth"][0].as_f64().unwrap(),
        0.3,
        1e-12,
    );
}

#[test]
fn a_bad_sweep_names_its_field() {
    for (fields, field) in [
        (json!({"input": "feed", "from": 1, "to": 2}), "input"),
        (json!({"input": "diameter", "from": "1 GHz", "to": 2}), "from"),
        (json!({"input": "diameter", "from": 2, "to": 1}), "to"),
        (json!({"input": "diameter", "from": 1, "to": 2, "points": 1002}), "points"),
    ] {
        assert_eq!(sweep(&dish(fields), &Unwatched).unwrap_err().input, field);
    }
}

#[test]
fn solving_meets_a_target_or_says_that_nothing_does() {
    let request = |goal: &str| {
        dish(json!({"input": "diameter", "from": 0.5, "to": 2, "value": "depth", "goal": goal}))
    };
    assert_near(solve(&request("25 cm"), &Unwatched).unwrap().x, 2f64.sqrt(), 1e-5);
    assert_eq!(solve(&request("3 m"), &Unwatched).unwrap_err().input, "goal");
}

/// Silver's efficiency for a feed of power cos²θ, 24(sin²(θ₀/2) + ln cos(θ₀/2))² cot²(θ₀/2), peaks
/// at θ₀ = 66.0°.
#[test]
fn maximising_finds_the_best_focal_ratio() {
    let request = json!({"calculator": "prime-focus", "inputs": {"diameter": "200 λ", "feed_q": 1},
        "input": "f_over_d", "from": 0.3, "to": 0.6, "value": "gain", "goal": "max"});
    assert_near(solve(&request, &Unwatched).unwrap().x, 0.25 / 33f64.to_radians().tan(), 0.002);
}

/// SplitMix64's first output for the seed 1234567 is 0.35008 of 2⁶⁴. Stored links depend on this.
#[test]
fn a_seed_always_gives_the_same_numbers_and_answers_are_marked_within_the_tolerance() {
    for (answer, right) in [
        ("227.8", json!(true)),
        ("23,2 cm", json!(true)),
        ("0.233 m", json!(false)),
        ("1 W", json!(null)),
    ] {
        let request =
            dish(json!({"exercise": exercise(), "seed": 1_234_567, "answers": {"depth": answer}}));
        let problem = json!(pose(&request, &Unwatched).unwrap());
        assert_eq!(problem["inputs"]["diameter"], "1.35 m");
        assert_eq!(problem["questions"][0]["right"], right, "{answer}");
    }
}

#[test]
fn moodle_gets_one_blank_for_each_variant_and_no_markup_from_the_statement() {
    let xml = moodle(&dish(json!({"exercise": exercise(), "variants": 3})), &Unwatched).unwrap();
    assert_eq!([xml.matches("{1:NUMERICAL:=").count(), xml.matches('{').count()], [3, 3]);
    assert!(xml.contains("&amp;lt;b&amp;gt;"));
}
