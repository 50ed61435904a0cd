//! What the test programs share: running requests and reading their answers.
#![allow(dead_code, reason = "each test program uses some of these")]

use num_complex::Complex64;
use serde_json::{Value, json};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

pub(crate) fn boresight(arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_boresight"));
    let mut child = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

/// The command line's answer to a request: a result or an error object.
pub(crate) fn run(request: &Value) -> Value {
    let output = boresight(&["run", "-"], request.to_string().as_bytes());
    serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{request}: {}", String::from_utf8_lossy(&output.stderr)))
}

/// The library's result for inputs that must be accepted.
pub(crate) fn result(calculator: &str, inputs: Value) -> Value {
    let request = json!({"calculator": calculator, "inputs": inputs});
    json!(
        boresight::run(&request, &boresight::Unwatched)
            .unwrap_or_else(|why| panic!("{request}: {why}"))
    )
}

pub(crate) fn number(result: &Value, key: &str) -> f64 {
    result["values"][key]["value"].as_f64().unwrap_or_else(|| panic!("no number {key}"))
}

pub(crate) fn complex(result: &Value, key: &str) -> Complex64 {
    let value = &result["values"][key]["value"];
    let part = |name: &str| value[name].as_f64().unwrap_or_else(|| panic!("no {key} in {result}"));
    Complex64::new(part("re"), part("im"))
}

pub(crate) fn warns(result: &Value, words: &str) -> bool {
    result["warnings"].to_string().contains(words)
}

/// The inputs with which one of a result's buttons opens another calculator.
pub(crate) fn action_to(calculator: &str, result: &Value) -> Value {
    let mut actions = result["actions"].as_array().unwrap().iter();
    actions.find(|action| action["calculator"] == calculator).unwrap()["inputs"].clone()
}

/// The fields of both objects. Where they share one, the second's wins.
pub(crate) fn merged(first: &Value, second: &Value) -> Value {
    let mut all = first.as_object().unwrap().clone();
    all.extend(second.as_object().unwrap().clone());
    all.into()
}

pub(crate) fn decibels(power: f64) -> f64 {
    10.0 * power.log10()
}

#[track_caller]
pub(crate) fn assert_near(got: f64, wanted: f64, within: f64) {
    assert!((got - wanted).abs() <= within, "{got} is not within {within} of {wanted}");
}

/// A path in the folder of other people's files beside the project. A test that calls this is
/// marked `#[ignore]`, and `./build.sh test` includes it where the folder is there.
pub(crate) fn shared(path: &str) -> PathBuf {
    let found = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(path);
    assert!(found.exists(), "no ../shared/{path}");
    found
}

/// The text of one of the files that a calculator offers. An input that is a file is given as its
/// path.
pub(crate) fn download(calculator: &str, inputs: &Value, name: &str) -> String {
    static CALLS: std::sync::atomic::AtomicUsize = std::sync::atomic::AtomicUsize::new(0);
    let call = CALLS.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join(format!("download-{}-{call}", std::process::id()));
    let mut arguments = vec![calculator.to_string(), format!("--downloads={}", folder.display())];
    for (key, value) in inputs.as_object().unwrap() {
        arguments.push(format!(
            "--{}={}",
            key.replace('_', "-"),
            value.as_str().map_or(value.to_string(), String::from)
        ));
    }
    let output = boresight(&arguments.iter().map(String::as_str).collect::<Vec<_>>(), b"");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = std::fs::read_to_string(folder.join(name)).unwrap();
    std::fs::remove_dir_all(folder).unwrap();
    text
}
