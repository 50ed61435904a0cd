//! Each limit of docs/limits.md: one step beyond it is refused, and the message gives the limit.

use serde_json::{Value, json};

fn file(name: &str, text: String) -> Value {
    json!({"file": {"name": name, "text": text}})
}

#[test]
fn each_limit_is_named() {
    let array_of = |element: Value| json!({"element": "antenna", "element_antenna": element});
    let nested = |inner: Value| json!({"calculator": "linear-array", "inputs": array_of(inner)});
    for (calculator, inputs, limit) in [
        ("s-parameters", file("a.s1p", "!".repeat(65 << 20)), "64"),
        ("pattern", file("a.csv", "1,2,3,4\n".repeat(2_000_001)), "8000000"),
        ("pattern", json!({"formula": "1+".repeat(500) + "1"}), "1000"),
        ("pattern", json!({"formula": "(".repeat(40) + "1" + &")".repeat(40)}), "32"),
        ("s-parameters", file("a.s257p", "# GHz S RI\n1 0 0\n".into()), "256"),
        (
            "wire",
            file("a.nec", "GW 1 4001 0 0 0 0 0 100 0.001\nGE 0\nEX 0 1 1 0 1\nEN\n".into()),
            "4000",
        ),
        ("linear-array", json!({"elements": 4097}), "4096"),
        ("linear-array", json!({"elements": 100, "spacing": "41 λ"}), "4096"),
        ("planar-array", json!({"columns": 257, "rows": 256}), "65536"),
        ("planar-array", json!({"columns": 100, "spacing_x": "21 λ"}), "2000"),
        ("linear-array", json!({"elements": 401, "element": "dipole", "coupling": true}), "400"),
        ("near-field", json!({"scan_length": "500 λ"}), "1048576"),
        ("near-field", json!({"source": "aperture", "antenna_size": "81 λ"}), "80"),
        ("polarization-pattern", file("a.csv", "10,-3\n".repeat(20_001)), "20000"),
        ("intermodulation", json!({"carriers": vec![1e9; 11]}), "10"),
        ("linear-array", array_of(nested(nested("dipole".into()))), "only 2"),
    ] {
        let request = json!({"calculator": calculator, "inputs": inputs});
        let refusal = boresight::run(&request, &boresight::Unwatched)
            .err()
            .unwrap_or_else(|| panic!("{calculator} took more than {limit}"));
        assert!(refusal.message.contains(limit), "{calculator}: {refusal}");
    }
}
