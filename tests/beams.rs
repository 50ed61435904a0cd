//! Beams, lobes and nulls: against closed forms, and the same antenna by two routes.

mod common;

use common::{assert_near, number, result};
use serde_json::{Value, json};
use std::f64::consts::PI;

fn has(result: &Value, key: &str) -> bool {
    result["values"].get(key).is_some()
}

fn with(mut inputs: Value, more: Value) -> Value {
    inputs.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    inputs
}

#[track_caller]
fn assert_same(one: &Value, other: &Value, keys: &[&str], context: &Value) {
    for key in keys.iter().filter(|key| has(one, key) || has(other, key)) {
        assert!(has(one, key) && has(other, key), "only one route gives {key}: {context}");
        let (a, b) = (number(one, key), number(other, key));
        assert!((a - b).abs() < 0.01, "{key} is {a} or {b}: {context}");
    }
}

#[test]
fn a_planar_array_is_the_same_steered_phased_by_hand_or_from_a_table() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..24 {
        let [columns, rows] = [random.usize(3..9), random.usize(3..9)];
        let [across, up] = [0.35 + 0.15 * random.f64(), 0.35 + 0.15 * random.f64()];
        let [theta, phi] = [2.0 + 55.0 * random.f64(), 340.0 * random.f64() - 170.0];
        let element = json!({"element": (["isotropic", "cos-q", "dipole"][random.usize(..3)])});
        let lattice = json!({
            "columns": columns, "rows": rows, "spacing_x": format!("{across} λ"), "spacing_y": format!("{up} λ"),
        });
        let lattice = with(lattice, element.clone());
        let (mut tapered, mut phased, mut table) =
            (vec![], vec![], "x (λ), y (λ), amplitude, phase\n".to_owned());
        for index in 0..columns * rows {
            let (x, y) = (across * (index % columns) as f64, up * (index / columns) as f64);
            let lead = theta.to_radians().sin()
                * (x * phi.to_radians().cos() + y * phi.to_radians().sin());
            let (amplitude, phase) = (0.5 + 0.5 * random.f64(), -360.0 * lead.rem_euclid(1.0));
            tapered.push(json!({"element_number": index + 1, "amplitude": amplitude}));
            phased
                .push(json!({"element_number": index + 1, "amplitude": amplitude, "phase": phase}));
            table += &format!("{x}, {y}, {amplitude}, {phase}\n");
        }
        let context = with(lattice.clone(), json!({"steer_theta": theta, "steer_phi": phi}));
        let steered =
            result("planar-array", with(context.clone(), json!({"adjustments": tapered})));
        let by_hand = result("planar-array", with(lattice, json!({"adjustments": phased})));
        let file = json!({"lattice": "table", "file": {"name": "a.csv", "text": table}});
        let from_table = result("planar-array", with(element, file));
        let keys = [
            "directivity",
            "beam_theta",
            "beam_phi",
            "beamwidth_xz",
            "beamwidth_yz",
            "side_lobe_level",
            "highest_lobe",
            "taper_efficiency",
            "scan_loss",
            "eirp",
        ];
        assert_same(&steered, &by_hand, &keys, &context);
        assert_same(&steered, &by_hand, &["grating_lobes", "area_directivity"], &context);
        assert_same(&steered, &from_table, &keys, &context);
    }
}

#[test]
fn a_row_is_the_same_steered_phased_by_hand_or_as_a_planar_array() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..24 {
        let (count, spacing) = (random.usize(5..20), 0.35 + 0.15 * random.f64());
        let theta = 55.0 + 70.0 * random.f64();
        let row = json!({"spacing": format!("{spacing} λ")});
        let context = with(row.clone(), json!({"elements": count, "steer_theta": theta}));
        let steered = result("linear-array", context.clone());
        let phase = |index: usize| {
            -360.0 * (spacing * index as f64 * theta.to_radians().cos()).rem_euclid(1.0)
        };
        let weights: Vec<_> =
            (0..count).map(|index| json!({"amplitude": 1, "phase": phase(index)})).collect();
        let by_hand =
            result("linear-array", with(row, json!({"weighting": "custom", "weights": weights})));
        let keys = [
            "directivity",
            "side_lobe_level",
            "grating_lobes",
            "beamwidth",
            "null_beamwidth",
            "beam_theta",
        ];
        assert_same(&steered, &by_hand, &keys, &context);

        let item = |index: usize| json!({"element_number": index + 1, "amplitude": 1, "phase": phase(index)});
        let adjustments: Vec<_> = (0..count).map(item).collect();
        let inputs = json!({"columns": count, "rows": 1, "spacing_x": format!("{spacing} λ"), "adjustments": adjustments});
        let planar = result("planar-array", inputs);
        assert_same(&steered, &planar, &keys[..3], &context);
        assert_near(number(&planar, "beam_theta"), (90.0 - theta).abs(), 0.01);
        assert_near(number(&planar, "beamwidth_xz"), number(&steered, "beamwidth"), 0.01);
    }
}

#[test]
fn a_long_row_phased_by_hand_is_found_between_the_samples_of_the_map() {
    let phase = |index: usize| -360.0 * (0.5 * index as f64 * 0.6123).rem_euclid(1.0);
    let item =
        |index: usize| json!({"element_number": index + 1, "amplitude": 1, "phase": phase(index)});
    let adjustments: Vec<_> = (0..1500).map(item).collect();
    let row =
        result("planar-array", json!({"columns": 1500, "rows": 1, "adjustments": adjustments}));
    assert_near(number(&row, "directivity"), 10.0 * 1500f64.log10(), 1e-3);
    assert_near(number(&row, "beam_theta"), 0.6123f64.asin().to_degrees(), 1e-3);
}

#[test]
fn a_binomial_rows_multiple_null_is_where_the_cosine_has_it() {
    for count in [3, 6, 12, 25, 60] {
        for (spacing, steer) in [(0.5, 90.0), (0.6, 90.0), (0.75, 90.0), (0.8, 80.0f64)] {
            let inputs = json!({"weighting": "binomial", "elements": count, "spacing": format!("{spacing} λ"), "steer_theta": steer});
            let [from, to] =
                [0.5, -0.5].map(|turn: f64| (steer.to_radians().cos() + turn / spacing).acos());
            assert_near(
                number(&result("linear-array", inputs), "null_beamwidth"),
                (to - from).to_degrees(),
                0.02,
            );
        }
    }
}

#[test]
fn a_formulas_multiple_null_is_not_put_at_the_noise_floor() {
    for inputs in
        [json!({"formula": "cos(theta)^40"}), json!({"formula": "cos(theta)^12", "theta_max": 90})]
    {
        assert_near(number(&result("pattern", inputs), "null_width_xz"), 180.0, 0.01);
    }
    let sideways = result("pattern", json!({"formula": "sin(theta)^2*sin(phi)^3", "phi_max": 180}));
    assert_near(number(&sideways, "null_width_azimuth"), 180.0, 0.01);
    assert!(!has(&result("pattern", json!({"formula": "exp(-(theta/5°)^2)"})), "null_width_xz"));
}

#[test]
fn twins_and_requested_beams_are_no_side_lobes() {
    let difference =
        result("linear-array", json!({"weighting": "custom", "weights": [-1, -1, 1, 1]}));
    assert!(number(&difference, "equal_lobes") == 1.0 && !has(&difference, "side_lobe_level"));
    assert_near(number(&difference, "null_beamwidth"), 90.0, 0.01);

    // Beside a grating lobe, eight elements keep the side lobe of sin 8x/(8 sin x).
    let grating = result("linear-array", json!({"elements": 8, "spacing": "1.2 λ"}));
    assert_near(number(&grating, "side_lobe_level"), -12.797, 0.01);

    for level in [0, -6] {
        let beams = json!([{"steer_theta": 35, "steer_phi": 0, "beam_level": level}]);
        let inputs = json!({"columns": 32, "rows": 32, "weighting": "chebyshev", "side_lobe_target": -30, "beams": beams});
        let two = result("planar-array", inputs);
        // At worst the two beams' side lobes add.
        let worst = -30.0 + 20.0 * (1.0 + 10f64.powf(f64::from(level) / 20.0)).log10();
        for key in ["side_lobe_level", "highest_lobe"] {
            assert!(
                (-31.0..worst + 0.3).contains(&number(&two, key)),
                "{key} {}",
                number(&two, key)
            );
        }
    }
}

#[test]
fn a_lobe_in_the_elements_null_is_no_grating_lobe() {
    let count =
        |calculator: &str, inputs: Value| number(&result(calculator, inputs), "grating_lobes");
    let dipoles = json!({"element": "dipole", "spacing": "1 λ"});
    assert_eq!(count("linear-array", with(dipoles.clone(), json!({"element_roll": 0}))), 0.0);
    assert_eq!(count("linear-array", with(dipoles, json!({"element_roll": 90}))), 2.0);
    let square = json!({"spacing_x": "1 λ", "spacing_y": "1 λ"});
    for (element, lobes) in [("isotropic", 4.0), ("dipole", 2.0), ("cos-q", 0.0)] {
        assert_eq!(count("planar-array", with(square.clone(), json!({"element": element}))), lobes);
    }
    // A whole turn more between neighbours changes nothing.
    assert_eq!(count("linear-array", json!({"phase_step": 400})), 0.0);
}

#[test]
fn a_rows_peak_may_lie_outside_its_elements_plane() {
    // Half a wavelength over ground a dipole along the row is strongest where 2π·0.5·cos φ = π/2.
    let inputs = json!({"element": "dipole", "element_roll": 0, "ground_distance": "0.5 λ"});
    let row = result("linear-array", inputs);
    assert_near(number(&row, "beam_theta"), 90.0, 0.01);
    assert_near(number(&row, "beam_phi"), 60.0, 0.02);
}

#[test]
fn a_stronger_lobe_than_the_steered_one_is_the_peak() {
    let inputs = json!({"elements": 40, "spacing": "1.5 λ", "steer_theta": 50, "element": "cos-q", "element_q": 3});
    let row = result("linear-array", inputs);
    let repeat = (50f64.to_radians().cos() - 1.0 / 1.5).acos();
    assert_near(number(&row, "beam_theta"), repeat.to_degrees(), 0.01);
    let fall = 60.0 * (repeat.sin() / 50f64.to_radians().sin()).log10();
    assert_near(number(&row, "directivity") - number(&row, "steered_directivity"), fall, 0.01);
    assert!(row["warnings"].to_string().contains("not the one that was steered"));
}

#[test]
fn phase_steps_that_the_bits_can_make_cost_nothing() {
    for (count, bits, step) in
        [(8, 2, 90.0), (16, 3, 45.0), (6, 3, 135.0), (7, 2, 90.0), (10, 4, 67.5f64)]
    {
        let ideal =
            json!({"columns": count, "rows": 4, "steer_theta": (step / 180.0).asin().to_degrees()});
        let rounded = result("planar-array", with(ideal.clone(), json!({"phase_bits": bits})));
        let keys = ["directivity", "beam_theta", "side_lobe_level"];
        assert_same(&result("planar-array", ideal.clone()), &rounded, &keys, &ideal);
    }
    // Just beside the tie, the nearest settings are still those of 30°.
    let beside = result("planar-array", json!({"steer_theta": 29.8, "phase_bits": 2}));
    assert_near(number(&beside, "beam_theta"), 30.0, 0.01);
}

#[test]
fn the_area_rule_is_left_out_at_the_horizon() {
    assert!(!has(&result("planar-array", json!({"steer_theta": 90})), "area_directivity"));
}

#[test]
fn taper_efficiency_counts_adjustments() {
    let adjustments =
        json!([{"element_number": 1, "amplitude": 0}, {"element_number": 2, "amplitude": 0.5}]);
    let array =
        result("planar-array", json!({"columns": 2, "rows": 2, "adjustments": adjustments}));
    assert_near(number(&array, "taper_efficiency"), 2.5 * 2.5 / (4.0 * 2.25), 1e-12);
}

#[test]
fn a_shorter_range_never_improves_the_side_lobe() {
    for taper in [0, -10, -20] {
        let mut before = f64::NEG_INFINITY;
        for distance in [6400, 3200, 2400, 1600, 1200, 1000, 800, 600, 400] {
            let inputs = json!({"diameter": "40 λ", "distance": format!("{distance} λ"), "edge_taper": taper});
            let range = result("antenna-range", inputs);
            let seen = number(&range, "measured_side_lobe");
            assert!(
                seen > before.max(number(&range, "true_side_lobe")),
                "{taper} dB at {distance} λ: {seen}"
            );
            before = seen;
        }
    }
}

#[test]
fn of_two_nearly_equal_lobes_the_higher_is_the_peak() {
    let formula = "exp(-((theta-40°)/20°)^2) + 1.004 exp(-((theta-131°)/3°)^2)";
    let pattern = result("pattern", json!({"formula": formula}));
    assert_near(number(&pattern, "peak_theta").to_radians(), 131.0 * PI / 180.0, 1e-4);
}

#[test]
fn a_noisy_cut_keeps_its_beamwidth_and_directivity() {
    let read = |noise: f64, seed: u64| {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut text = "Angle (deg), Level (dB)\n".to_owned();
        for angle in (-900..=900).map(|step| f64::from(step) / 10.0) {
            let x = (5.0 * PI * angle.to_radians().sin()).abs().max(1e-9);
            let error = noise * 12f64.sqrt() * (random.f64() - 0.5);
            text += &format!("{angle}, {}\n", 20.0 * (x.sin() / x).abs().max(1e-4).log10() + error);
        }
        result("pattern", json!({"file": {"name": "cut.csv", "text": text}}))
    };
    let clean = read(0.0, 0);
    assert!(!clean["warnings"].to_string().contains("noise"));
    for seed in 0..6 {
        let noisy = read(0.5, seed);
        assert_near(
            number(&noisy, "beamwidth_1"),
            2.0 * (1.391_557 / (5.0 * PI)).asin().to_degrees(),
            0.4,
        );
        assert_near(number(&noisy, "side_lobe_level"), -13.26, 0.4);
        assert_near(number(&noisy, "directivity"), number(&clean, "directivity"), 0.25);
        assert!(noisy["warnings"].to_string().contains("smoothed"));
    }
}

#[test]
fn a_narrow_beam_is_resolved_beside_a_broad_lobe() {
    let width = (0.006 * 2f64.ln().sqrt()).to_degrees();
    let ring = result(
        "pattern",
        json!({"formula": "exp(-((theta-1)/0.003)^2)+0.5*exp(-((theta-2)/0.3)^2)"}),
    );
    assert_near(number(&ring, "side_lobe_level"), -3.0103, 0.01);
    assert_near(number(&ring, "beamwidth_elevation"), width, 1e-3);
    let pencil =
        result("pattern", json!({"formula": "exp(-(theta/0.003)^2)+0.01*exp(-((theta-2)/0.3)^2)"}));
    assert_near(number(&pencil, "beamwidth_xz"), width, 1e-3);
}

#[test]
fn a_peak_that_is_no_beam_is_warned_of() {
    let warns = |calculator: &str, inputs: Value, text: &str| {
        result(calculator, inputs)["warnings"].to_string().contains(text)
    };
    assert!(warns("pattern", json!({"formula": "1/sin(theta)"}), "infinite"));
    assert!(warns("prime-focus", json!({"feed_z": "-2 λ"}), "No single beam"));
    let scan = |length: &str| json!({"scan_length": length, "steer_theta": 40, "spacing": "0.5 λ", "distance": "4 λ"});
    assert!(warns("near-field", scan("8 λ"), "beyond the valid angle"));
    assert!(!warns("near-field", scan("60 λ"), "beyond the valid angle"));
}

#[test]
fn a_planar_array_steered_low_keeps_its_highest_lobe() {
    // The lobe at the far horizon is sin 8x/(8 sin x), with x = π/2·(1 − sin 80°).
    let x = PI / 2.0 * (1.0 - 80f64.to_radians().sin());
    let low = result("planar-array", json!({"steer_theta": 80}));
    assert_near(
        number(&low, "highest_lobe"),
        20.0 * ((8.0 * x).sin() / (8.0 * x.sin())).log10(),
        1e-3,
    );
    assert_eq!(
        number(
            &result("planar-array", json!({"spacing_x": "1 λ", "steer_theta": 20})),
            "equal_lobes"
        ),
        1.0
    );
}
