//! Beams, lobes and nulls: against closed forms, and the same antenna by two routes.

mod common;
#[path = "../src/property.rs"]
mod property;

use common::{assert_near, merged, number, result};
use property::check;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use std::f64::consts::PI;

fn has(result: &Value, key: &str) -> bool {
    result["values"].get(key).is_some()
}

#[track_caller]
fn assert_same(one: &Value, other: &Value, keys: &[&str]) {
    for key in keys.iter().filter(|key| has(one, key) || has(other, key)) {
        let inputs = &one["inputs"];
        assert!(has(one, key) && has(other, key), "only one route gives {key}: {inputs}");
        let [a, b] = [one, other].map(|result| number(result, key));
        assert!((a - b).abs() < 0.01, "{key} is {a} or {b}: {inputs}");
    }
}

const MOST_PER_SIDE: usize = 8;

/// Spacings are in wavelengths and angles in degrees.
#[derive(Debug)]
struct Planar {
    columns: usize,
    rows: usize,
    spacing_x: f64,
    spacing_y: f64,
    theta: f64,
    phi: f64,
    element: &'static str,
    amplitudes: Vec<f64>,
}

prop_compose! {
    fn any_planar()(
        columns in 3..=MOST_PER_SIDE,
        rows in 3..=MOST_PER_SIDE,
        spacing_x in 0.35..0.5,
        spacing_y in 0.35..0.5,
        theta in 2.0..57.0,
        phi in -170.0..170.0,
        element in select(vec!["isotropic", "cos-q", "dipole"]),
        mut amplitudes in vec(0.5..1.0, MOST_PER_SIDE * MOST_PER_SIDE),
    ) -> Planar {
        amplitudes.truncate(columns * rows);
        Planar { columns, rows, spacing_x, spacing_y, theta, phi, element, amplitudes }
    }
}

impl Planar {
    fn place(&self, index: usize) -> [f64; 2] {
        let x = self.spacing_x * (index % self.columns) as f64;
        let y = self.spacing_y * (index / self.columns) as f64;
        [x, y]
    }

    /// The phase that steers an element to the beam.
    fn phase(&self, index: usize) -> f64 {
        let [x, y] = self.place(index);
        let (sin, cos) = self.phi.to_radians().sin_cos();
        -360.0 * (self.theta.to_radians().sin() * (x * cos + y * sin)).rem_euclid(1.0)
    }

    fn lattice(&self, phase: &dyn Fn(usize) -> f64) -> Value {
        let adjustment = |(index, amplitude)| {
            json!({
                "element_number": index + 1, "amplitude": amplitude, "phase": phase(index),
            })
        };
        json!({
            "columns": self.columns,
            "rows": self.rows,
            "spacing_x": format!("{} λ", self.spacing_x),
            "spacing_y": format!("{} λ", self.spacing_y),
            "element": self.element,
            "adjustments": self.amplitudes.iter().enumerate().map(adjustment).collect::<Value>(),
        })
    }

    fn table(&self) -> Value {
        let mut text = "x (λ), y (λ), amplitude, phase\n".to_owned();
        for (index, amplitude) in self.amplitudes.iter().enumerate() {
            let [x, y] = self.place(index);
            text += &format!("{x}, {y}, {amplitude}, {}\n", self.phase(index));
        }
        let file = json!({"name": "a.csv", "text": text});
        json!({"element": self.element, "lattice": "table", "file": file})
    }
}

#[test]
fn a_planar_array_is_the_same_steered_phased_by_hand_or_from_a_table() {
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
    check(24, any_planar(), |array| {
        let steering = json!({"steer_theta": array.theta, "steer_phi": array.phi});
        let steered = result("planar-array", merged(&array.lattice(&|_| 0.0), &steering));
        let by_hand = result("planar-array", array.lattice(&|index| array.phase(index)));
        assert_same(&steered, &by_hand, &keys);
        assert_same(&steered, &by_hand, &["grating_lobes", "area_directivity"]);
        assert_same(&steered, &result("planar-array", array.table()), &keys);
    });
}

#[test]
fn a_row_is_the_same_steered_phased_by_hand_or_as_a_planar_array() {
    let lobes = ["directivity", "side_lobe_level", "grating_lobes"];
    check(24, (5..20usize, 0.35..0.5f64, 55.0..125.0f64), |(count, spacing, theta)| {
        let turns = spacing * theta.to_radians().cos();
        let phase = |index: usize| -360.0 * (turns * index as f64).rem_euclid(1.0);
        let spacing = format!("{spacing} λ");
        let inputs = json!({"spacing": spacing, "elements": count, "steer_theta": theta});
        let steered = result("linear-array", inputs);

        let weights: Value =
            (0..count).map(|index| json!({"amplitude": 1, "phase": phase(index)})).collect();
        let inputs = json!({"spacing": spacing, "weighting": "custom", "weights": weights});
        let by_hand = result("linear-array", inputs);
        assert_same(&steered, &by_hand, &lobes);
        assert_same(&steered, &by_hand, &["beamwidth", "null_beamwidth", "beam_theta"]);

        let item = |i: usize| json!({"element_number": i + 1, "amplitude": 1, "phase": phase(i)});
        let adjustments: Value = (0..count).map(item).collect();
        let inputs =
            json!({"columns": count, "rows": 1, "spacing_x": spacing, "adjustments": adjustments});
        let planar = result("planar-array", inputs);
        assert_same(&steered, &planar, &lobes);
        assert_near(number(&planar, "beam_theta"), (90.0 - theta).abs(), 0.01);
        assert_near(number(&planar, "beamwidth_xz"), number(&steered, "beamwidth"), 0.01);
    });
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
            let inputs = json!({
                "weighting": "binomial",
                "elements": count,
                "spacing": format!("{spacing} λ"),
                "steer_theta": steer,
            });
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
        let inputs = json!({
            "columns": 32,
            "rows": 32,
            "weighting": "chebyshev",
            "side_lobe_target": -30,
            "beams": beams,
        });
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
    assert_eq!(count("linear-array", merged(&dipoles, &json!({"element_roll": 0}))), 0.0);
    assert_eq!(count("linear-array", merged(&dipoles, &json!({"element_roll": 90}))), 2.0);
    let square = json!({"spacing_x": "1 λ", "spacing_y": "1 λ"});
    for (element, lobes) in [("isotropic", 4.0), ("dipole", 2.0), ("cos-q", 0.0)] {
        assert_eq!(count("planar-array", merged(&square, &json!({"element": element}))), lobes);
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
    let inputs = json!({
        "elements": 40, "spacing": "1.5 λ", "steer_theta": 50, "element": "cos-q", "element_q": 3,
    });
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
        let rounded = result("planar-array", merged(&ideal, &json!({"phase_bits": bits})));
        let keys = ["directivity", "beam_theta", "side_lobe_level"];
        assert_same(&result("planar-array", ideal), &rounded, &keys);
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
            let inputs = json!({
                "diameter": "40 λ", "distance": format!("{distance} λ"), "edge_taper": taper,
            });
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

/// Every tenth of a degree from −90° to 90°.
const CUT_SAMPLES: usize = 1801;

/// The cut of an even line source five wavelengths long, with these errors in decibels.
fn measured_cut(errors: &[f64]) -> Value {
    let mut text = "Angle (deg), Level (dB)\n".to_owned();
    for (step, error) in (-900..).zip(errors) {
        let angle = f64::from(step) / 10.0;
        let x = (5.0 * PI * angle.to_radians().sin()).abs().max(1e-9);
        text += &format!("{angle}, {}\n", 20.0 * (x.sin() / x).abs().max(1e-4).log10() + error);
    }
    result("pattern", json!({"file": {"name": "cut.csv", "text": text}}))
}

#[test]
fn a_noisy_cut_keeps_its_beamwidth_and_directivity() {
    let clean = measured_cut(&[0.0; CUT_SAMPLES]);
    assert!(!clean["warnings"].to_string().contains("noise"));
    let beamwidth = 2.0 * (1.391_557 / (5.0 * PI)).asin().to_degrees();
    // Half a decibel r.m.s. Noise that shrank would rightly go unwarned of.
    let reach = 0.5 * 3f64.sqrt();
    check(6, vec(-reach..reach, CUT_SAMPLES).no_shrink(), |errors| {
        let noisy = measured_cut(&errors);
        assert_near(number(&noisy, "beamwidth_1"), beamwidth, 0.4);
        assert_near(number(&noisy, "side_lobe_level"), -13.26, 0.4);
        assert_near(number(&noisy, "directivity"), number(&clean, "directivity"), 0.25);
        assert!(noisy["warnings"].to_string().contains("smoothed"));
    });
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
    let scan = |length: &str| {
        json!({
            "scan_length": length, "steer_theta": 40, "spacing": "0.5 λ", "distance": "4 λ",
        })
    };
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
