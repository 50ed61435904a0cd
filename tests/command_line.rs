//! The command line's flags, exit codes and reference page.

mod common;

use common::{assert_near, boresight, number, run};
use serde_json::{Value, json};

fn printed(arguments: &[&str]) -> String {
    let output = boresight(arguments, b"");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn flags_give_a_table_and_figures() {
    let folder = format!("{}/figures", env!("CARGO_TARGET_TMPDIR"));
    let table =
        printed(&["prime-focus", "--diameter", "2m", "--focal-length", "1m", "--svg", &folder]);
    assert!(table.lines().any(|line| line.contains("Depth") && line.contains("250")), "{table}");
    assert!(std::fs::read_to_string(format!("{folder}/profile.svg")).unwrap().contains("<svg"));
}

#[test]
fn a_refusal_prints_the_error_and_exits_with_2() {
    for (request, input) in
        [(r#"{"calculator": "offset", "inputs": {"diameter": -1}}"#, "diameter"), ("{", "request")]
    {
        let output = boresight(&["run", "-"], request.as_bytes());
        assert_eq!(output.status.code(), Some(2));
        assert_eq!(
            serde_json::from_slice::<Value>(&output.stdout).unwrap()["error"]["input"],
            input
        );
    }
}

#[test]
fn a_saved_result_runs_again() {
    let saved =
        run(&json!({"calculator": "prime-focus", "inputs": {"diameter": 2, "focal_length": 1}}));
    assert_near(number(&run(&saved), "depth"), 0.25, 1e-12);
}

#[test]
fn the_reference_page_is_up_to_date() {
    let page = printed(&["list", "--markdown"]);
    assert!(
        page == include_str!("../docs/calculators.md"),
        "run: boresight list --markdown > docs/calculators.md"
    );
}
