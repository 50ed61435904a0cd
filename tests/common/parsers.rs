//! Any bytes, through each calculator that reaches one of the parsers. The fuzzers and their replay
//! share this.

use base64::Engine;
use boresight::{Cancelled, Progress};
use serde_json::json;

/// Stops at the first long work, which comes after the parsing.
struct Impatient;

impl Progress for Impatient {
    fn report(&self, _: f64) -> Result<(), Cancelled> {
        Err(Cancelled)
    }
}

/// Panics if the core does, or if its answer lacks a text.
pub(crate) fn feed(parser: &str, bytes: &[u8]) {
    let (text, base64) =
        (String::from_utf8_lossy(bytes), base64::engine::general_purpose::STANDARD.encode(bytes));
    let file = |name: &str| json!({"name": name, "base64": base64});
    let scan = |geometry: &str| {
        ("near-field", json!({"source": "file", "geometry": geometry, "file": file("a.csv")}))
    };
    let requests = match parser {
        "quantities" => vec![
            ("mismatch", json!({"load": text})),
            ("mismatch", json!({"available_power": text})),
            ("knife-edge", json!({"height": text})),
        ],
        "formula" => vec![("pattern", json!({"formula": text}))],
        "touchstone" => ["a.s1p", "a.s2p", "a.ts"]
            .map(|name| ("s-parameters", json!({"file": file(name)})))
            .into(),
        "nec" => vec![("wire", json!({"file": file("a.nec")}))],
        "patterns" => {
            ["a.txt", "a.cut", "a.grd"].map(|name| ("pattern", json!({"file": file(name)}))).into()
        }
        "tables" => vec![
            ("planar-array", json!({"lattice": "table", "file": file("a.csv")})),
            ("polarization-pattern", json!({"file": file("a.csv")})),
            scan("planar"),
            scan("cylindrical"),
            scan("spherical"),
        ],
        _ => panic!("no parser {parser}"),
    };
    for (calculator, inputs) in requests {
        let request = json!({"calculator": calculator, "inputs": inputs, "figures": false});
        let said = boresight::run(&request, &Impatient)
            .map_or_else(|refusal| refusal.message, |result| result.warnings().concat());
        assert!(!said.contains('⟦') || !bytes.is_ascii(), "{said}");
    }
}
