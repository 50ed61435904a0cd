#![allow(dead_code, reason = "each test program uses some of these")]

use serde_json::{Value, json};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

pub fn boresight(arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_boresight"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

/// The command line's answer to a request: a result or an error object.
pub fn run(request: &Value) -> Value {
    let output = boresight(&["run", "-"], request.to_string().as_bytes());
    serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{request}: {}", String::from_utf8_lossy(&output.stderr)))
}

/// The library's result for inputs that must be accepted.
pub fn result(calculator: &str, inputs: Value) -> Value {
    let request = json!({"calculator": calculator, "inputs": inputs});
    json!(boresight::run(&request, &boresight::Unwatched).unwrap_or_else(|why| panic!("{request}: {why}")))
}

pub fn number(result: &Value, key: &str) -> f64 {
    result["values"][key]["value"].as_f64().unwrap_or_else(|| panic!("no number {key}"))
}

#[track_caller]
pub fn assert_near(got: f64, wanted: f64, within: f64) {
    assert!((got - wanted).abs() <= within, "{got} is not within {within} of {wanted}");
}

/// A path in the folder of other people's files beside the project. A test that calls this is marked `#[ignore]`,
/// and `./build.sh test` includes it where the folder is there.
pub fn shared(path: &str) -> PathBuf {
    let found = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(path);
    assert!(found.exists(), "no ../shared/{path}");
    found
}
