//! What is kept from one request never changes the next: each answer is that of a process that has
//! kept nothing.

mod common;

use serde_json::{Value, json};

/// Each change adds to the inputs before it.
fn assert_no_trace(calculator: &str, changes: Value) {
    let mut request = json!({"calculator": calculator, "inputs": {}, "figures": false});
    for change in changes.as_array().unwrap() {
        request["inputs"].as_object_mut().unwrap().extend(change.as_object().unwrap().clone());
        let kept = boresight::run(&request, &boresight::Unwatched)
            .unwrap_or_else(|why| panic!("{request}: {why}"));
        // Both go through text, which rounds alike.
        let kept: Value = serde_json::from_str(&json!(kept).to_string()).unwrap();
        assert_eq!(kept, common::run(&request), "{request}");
    }
}

fn beam(q: i32) -> Value {
    let row = |theta: i32| {
        format!("{theta},{:.6}\n", f64::from(theta).to_radians().cos().max(0.01).powi(q))
    };
    json!({
        "name": "beam.csv",
        "text": format!("angle,power\n{}", (-180..180).map(row).collect::<String>()),
    })
}

#[test]
fn reflectors_follow_each_change() {
    for calculator in ["offset", "dual-reflector"] {
        let changes = json!([
            {"edge_taper": -10},
            {"probe_theta": 2},
            {"edge_taper": -12},
            {"polarization": "y"},
            {"surface_rms": "0.5 mm"},
            {"feed": "corrugated-horn"},
            {"probe_theta": 3},
            {"edge_taper": -14},
            {"feed": "smooth-horn"},
            {"feed_phase_centre": "5 mm"},
            {"feed_x": "4 mm"},
        ]);
        assert_no_trace(calculator, changes);
    }
}

#[test]
fn files_of_one_name_are_told_apart() {
    let sweep = |name, s| {
        json!({
            "file": {"name": name, "text": format!("# GHz S RI\n1 {s} 0\n2 0.1 0\n")},
        })
    };
    assert_no_trace(
        "s-parameters",
        json!([sweep("a.s1p", 0.5), {"frequency": "1.5 GHz"}, sweep("a.s1p", 0.6)]),
    );
    assert_no_trace("pattern", json!([{"file": beam(4)}, {"file": beam(6)}, {"levels": "field"}]));
    assert_no_trace(
        "prime-focus",
        json!([{"feed": "file", "feed_file": beam(2)}, {"feed_file": beam(4)}]),
    );
}
