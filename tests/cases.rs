//! The reference cases of tests/cases, through the command line. docs/testing.md gives their
//! format.

mod common;

use serde_json::{Value, json};
use std::path::{Path, PathBuf};

fn distance(got: &Value, wanted: &Value) -> f64 {
    let between = |a: &Value, b: &Value| {
        a.as_f64().zip(b.as_f64()).map_or(f64::INFINITY, |(a, b)| (a - b).abs())
    };
    match (got, wanted) {
        (Value::Array(got), Value::Array(wanted)) if got.len() == wanted.len() => {
            got.iter().zip(wanted).map(|(got, wanted)| distance(got, wanted)).fold(0.0, f64::max)
        }
        (_, Value::Object(_)) => {
            between(&got["re"], &wanted["re"]).hypot(between(&got["im"], &wanted["im"]))
        }
        _ => between(got, wanted),
    }
}

/// A rule that is misspelt or incomplete never holds.
fn holds(got: &Value, rule: &Value) -> bool {
    let mut names: Vec<&str> =
        rule.as_object().into_iter().flat_map(|rule| rule.keys()).map(String::as_str).collect();
    names.sort_unstable();
    let is_beyond = |name: &str, sign: f64| {
        got.as_f64().zip(rule[name].as_f64()).is_some_and(|(x, y)| sign * (x - y) >= 0.0)
    };
    match names[..] {
        ["is"] => *got == rule["is"] || distance(got, &rule["is"]) == 0.0,
        ["near", "within"] => {
            rule["within"].as_f64().is_some_and(|within| distance(got, &rule["near"]) <= within)
        }
        ["above"] => is_beyond("above", 1.0),
        ["below"] => is_beyond("below", -1.0),
        ["above", "below"] => is_beyond("above", 1.0) && is_beyond("below", -1.0),
        _ => false,
    }
}

fn misses(case: &Value) -> Vec<String> {
    const FIELDS: [&str; 6] = ["calculator", "inputs", "source", "expect", "refuses", "warns"];
    if let Some(stray) =
        case.as_object().unwrap().keys().find(|key| !FIELDS.contains(&key.as_str()))
    {
        return vec![format!("unknown field {stray}")];
    }
    let result = common::run(&json!({"calculator": case["calculator"], "inputs": case["inputs"]}));
    let error = &result["error"];
    if let Some(inputs) = case["refuses"].as_str() {
        let named =
            inputs.split('|').any(|input| error["input"] == input) && error["message"].is_string();
        return if named { vec![] } else { vec![format!("should refuse {inputs}, got {error}")] };
    }
    let mut found = Vec::new();
    if !error.is_null() || (case["warns"] == true && result["warnings"][0].is_null()) {
        found.push(format!("error {error}, warnings {}", result["warnings"]));
    }
    for (key, rule) in case["expect"].as_object().into_iter().flatten() {
        let got = &result["values"][key]["value"];
        found.extend((!holds(got, rule)).then(|| format!("{key} = {got}, wanted {rule}")));
    }
    found
}

/// A file's `path` is given from the folder.
fn cases_in(folder: &Path) -> Vec<Value> {
    let files: Vec<PathBuf> =
        std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    let text: String =
        files.iter().map(|file| std::fs::read_to_string(file).unwrap() + "\n").collect();
    let read = |line: &str| {
        let mut case: Value = serde_json::from_str(line).unwrap();
        for path in case["inputs"]
            .as_object_mut()
            .unwrap()
            .values_mut()
            .filter_map(|input| input.get_mut("path"))
        {
            *path = json!(folder.join(path.as_str().unwrap()));
        }
        case
    };
    text.lines().filter(|line| !line.is_empty()).map(read).collect()
}

fn assert_all_pass(cases: &[Value]) {
    let report = |case: &Value| {
        misses(case)
            .into_iter()
            .map(|miss| format!("{} {}: {miss}\n", case["calculator"], case["inputs"]))
            .collect::<String>()
    };
    let failures: String = cases.iter().map(report).collect();
    assert!(failures.is_empty(), "{failures}");
    println!("{} cases passed", cases.len());
}

#[test]
fn reference_cases() {
    let cases = cases_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases"));
    assert!(!cases.is_empty());
    assert_all_pass(&cases);
}

#[test]
#[ignore = "needs ../shared"]
fn cases_on_other_peoples_files() {
    let folder = common::shared("cases");
    let catalogue = boresight::catalogue(boresight::Language::English);
    let mut cases = cases_in(&folder);
    cases.retain_mut(|case| {
        let Some(path) = case["inputs"]["file"]["path"].as_str().map(|path| folder.join(path))
        else {
            return false;
        };
        case["inputs"]["file"]["path"] = json!(path);
        catalogue
            .as_array()
            .unwrap()
            .iter()
            .any(|calculator| calculator["id"] == case["calculator"])
    });
    assert_all_pass(&cases);
}

#[test]
fn an_unknown_rule_or_field_fails() {
    // A load of 100 Ω on 50 Ω has a VSWR of 2.
    let case = |field: &str, rule: Value| {
        json!({
            "calculator": "mismatch", "inputs": {"load": 100}, field: {"vswr": rule},
        })
    };
    assert!(misses(&case("expect", json!({"above": 1.9, "below": 2.1}))).is_empty());
    for rule in [
        json!({"over": 1}),
        json!({}),
        json!({"near": 2}),
        json!({"above": 1, "under": 3}),
        json!({"above": "1"}),
    ] {
        assert!(!misses(&case("expect", rule.clone())).is_empty(), "{rule}");
    }
    assert!(!misses(&case("expects", json!({"above": 1}))).is_empty());
}
