//! Beams for regions of the Earth.

mod common;

use common::{assert_near, merged, number, result};
use serde_json::{Value, json};

fn refusal(inputs: Value) -> Value {
    common::run(&json!({"calculator": "contoured-beam", "inputs": inputs}))["error"].clone()
}

fn square(east: f64) -> Value {
    let wrapped = |east: f64| (east + 180.0).rem_euclid(360.0) - 180.0;
    json!([
        [wrapped(east - 6.0), 10.0],
        [wrapped(east + 6.0), 10.0],
        [wrapped(east + 6.0), 19.0],
        [wrapped(east - 6.0), 19.0]
    ])
}

#[test]
fn a_region_is_the_same_across_the_180th_meridian_and_however_it_is_given() {
    let design = |region: Value, slot: f64| {
        result(
            "contoured-beam",
            json!({
                "region": region,
                "satellite_longitude": slot,
                "diameter": "30 λ",
                "clearance": "3 λ",
            }),
        )
    };
    let geometry = json!({"type": "Polygon", "coordinates": [square(20.0)]});
    let file = json!({
        "type": "FeatureCollection", "features": [{"type": "Feature", "geometry": geometry}],
    });
    let plain = design(square(20.0), 10.0);
    for other in [
        design(square(180.0), 170.0),
        design(square(-178.0), 172.0),
        design(json!({"name": "a.geojson", "text": file.to_string()}), 10.0),
    ] {
        assert_near(number(&other, "solid_angle") / number(&plain, "solid_angle"), 1.0, 1e-6);
        assert_near(number(&other, "minimum_gain"), number(&plain, "minimum_gain"), 0.02);
    }
    let angle = |name| {
        number(&result("contoured-beam", json!({"country": name, "iterations": 0})), "solid_angle")
    };
    assert_eq!(
        [angle("USA"), angle("EE. UU."), angle("UK")],
        [angle("US"), angle("US"), angle("United Kingdom")]
    );
    for name in ["México", "mexico", "MX"] {
        // The reference cases give 40 dBi as the ceiling for Mexico from there.
        let mexico = result(
            "contoured-beam",
            json!({"region": name, "satellite_longitude": -113, "iterations": 0}),
        );
        assert_near(number(&mexico, "ideal_coverage_gain"), 40.0, 0.1);
    }
}

#[test]
fn mexico_is_served_as_well_as_by_the_reference_designs() {
    // Those have 81 smooth phase terms.
    let cases = include_str!("cases/contoured-beam.jsonl")
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap());
    for (case, reference) in cases.zip([30.5, 34.4]) {
        let least = number(&result("contoured-beam", case["inputs"].clone()), "minimum_gain");
        assert!(least > reference - 0.05, "{least} for {reference}");
    }
}

#[test]
fn with_no_steps_it_is_the_plain_offset_dish() {
    let dish = json!({"diameter": 1.5, "f_over_d": 1, "clearance": 0.15});
    let inputs = json!({
        "region": [[-0.05, -0.05], [0.05, -0.05], [0.05, 0.05], [-0.05, 0.05]], "iterations": 0,
    });
    let spot = result("contoured-beam", merged(&inputs, &dish));
    assert_near(number(&spot, "peak_gain"), number(&result("offset", dish), "gain"), 1e-3);
    // A tenth of a degree on the equator is 11.13 km, seen from 35 786 km.
    assert_near(number(&spot, "solid_angle") / (11.132f64 / 35_786.0).powi(2), 1.0, 1e-3);
}

#[test]
fn a_target_and_a_quiet_region_are_met() {
    let modest = result("contoured-beam", json!({"target_gain": 32}));
    assert!(number(&modest, "minimum_gain") >= 32.0 && number(&modest, "iterations") < 60.0);
    let quiet = result(
        "contoured-beam",
        json!({"quiet_country": "Cuba", "isolation": 15, "diameter": "2 m", "country": "Colombia"}),
    );
    assert!(
        number(&quiet, "isolation") > 14.5
            && number(&quiet, "minimum_gain") < number(&quiet, "ideal_coverage_gain")
    );
    assert!(
        result("contoured-beam", json!({"target_gain": 45}))["warnings"]
            .to_string()
            .contains("does not reach")
    );
}

#[test]
fn what_cannot_be_served_is_refused_with_the_reason() {
    for (inputs, key, words) in [
        (
            json!({"region": square(20.0), "satellite_longitude": -113}),
            "region",
            "over the horizon",
        ),
        (json!({"country": "Mexco"}), "country", "Did you mean mexico"),
        (json!({"region": [[0, 0], [1, 1]]}), "region", "three corners"),
        (json!({"region_file": {"name": "a", "text": "{\n\"type\": }"}}), "region_file", "Line 2"),
        (json!({"quiet_country": "Guatemala"}), "quiet_country", "touches"),
        (json!({"country": "Brazil", "diameter": "30 m"}), "diameter", "too many beamwidths"),
    ] {
        let error = refusal(inputs);
        assert!(
            error["input"] == key && error["message"].as_str().unwrap().contains(words),
            "{error}"
        );
    }
}

#[test]
fn no_antenna_beats_the_ideal_and_each_shaped_one_beats_a_round_beam() {
    let table = result("coverage", json!({"satellite_longitude": -113}));
    let least = |kind: &str| number(&table, &format!("{kind}_minimum_gain"));
    for kind in ["shaped", "cluster", "array"] {
        assert!(
            least("offset") + 3.0 < least(kind)
                && least(kind) < number(&table, "ideal_coverage_gain"),
            "{kind}"
        );
    }
    // The best Gaussian beam for a circle has its edge 4.34 dB down.
    assert_near(number(&table, "offset_peak_gain") - least("offset"), 4.34, 0.3);
    let size = number(&table, "offset_size");
    let offset = json!({
        "calculator": "offset",
        "inputs": {"diameter": size, "f_over_d": 1, "clearance": size / 10.0},
    });
    let other = result(
        "coverage",
        json!({"satellite_longitude": -113, "antenna": "other", "other_antenna": offset}),
    );
    assert_near(number(&other, "minimum_gain"), least("offset"), 0.05);
}

#[test]
fn the_surface_and_contours_are_exported() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("contoured");
    let output = common::boresight(
        &["contoured-beam", "--preset", "mexico-20", "--downloads", folder.to_str().unwrap()],
        b"",
    );
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let read = |name: &str| std::fs::read(folder.join(name)).unwrap();
    let stl = read("surface.stl");
    assert_eq!(stl.len(), 84 + 50 * u32::from_le_bytes(stl[80..84].try_into().unwrap()) as usize);
    let focal_length = 20.0 * 299.792_458 / 12.0;
    for row in String::from_utf8(read("surface.csv")).unwrap().lines().skip(1) {
        let [x, y, z, departure] =
            row.split(',').map(|cell| cell.parse().unwrap()).collect::<Vec<f64>>()[..]
        else {
            panic!("{row}")
        };
        assert_near(z - departure, (x * x + y * y) / (4.0 * focal_length), 1e-5);
    }
    let contours: Value = serde_json::from_slice(&read("contours.geojson")).unwrap();
    let edge = contours["features"][1]["geometry"]["coordinates"][0].as_array().unwrap();
    // It is closed, and reaches Tijuana in the west and Cancún in the east.
    assert!(
        edge[0] == edge[edge.len() - 1]
            && edge.iter().any(|at| at[0].as_f64() < Some(-117.0))
            && edge.iter().any(|at| at[0].as_f64() > Some(-87.0))
    );
}
