//! Marking: an answer is right in any unit of its quantity, and from any solution of the problem.

use boresight::Unwatched;
use boresight::explore::{moodle, pose};
use serde_json::{Value, json};

fn request(calculator: &str, inputs: &Value, ask: &[&str]) -> Value {
    json!({
        "calculator": calculator,
        "inputs": inputs,
        "exercise": {"version": 1, "vary": [], "ask": ask},
    })
}

fn marked(calculator: &str, inputs: &Value, answers: &[(&str, &str)]) -> Value {
    let ask: Vec<_> = answers.iter().map(|&(key, _)| key).collect();
    let mut request = request(calculator, inputs, &ask);
    request["seed"] = 1.into();
    request["answers"] = answers.iter().copied().collect();
    json!(pose(&request, &Unwatched).unwrap())
}

/// `None` for an answer that could not be read.
fn verdicts(calculator: &str, inputs: &Value, answers: &[(&str, &str)]) -> Vec<Option<bool>> {
    let problem = marked(calculator, inputs, answers);
    problem["questions"]
        .as_array()
        .unwrap()
        .iter()
        .map(|question| question["right"].as_bool())
        .collect()
}

#[test]
fn a_power_is_right_as_a_level_or_in_watts_whichever_is_asked() {
    let inputs = json!({"power": "-88 dBm"});
    for key in ["power", "power_dbm", "power_dbw"] {
        for (typed, verdict) in [
            ("-88 dBm", Some(true)),
            ("−88,1 dBm", Some(true)),
            ("-118 dBW", Some(true)),
            ("1.585 pW", Some(true)),
            ("1.585e-9 mW", Some(true)),
            ("-88.3 dBm", Some(false)),
            ("-88 dBW", Some(false)),
            ("-1.585 pW", Some(false)),
            ("0 W", Some(false)),
            ("-88 dBi", None),
            ("1.585 pF", None),
        ] {
            assert_eq!(verdicts("spectrum", &inputs, &[(key, typed)]), [verdict], "{key}: {typed}");
        }
    }
}

/// 1 V/m carries 1/η₀ = 2.654 mW/m², and 1 W makes √50 V across 50 Ω.
#[test]
fn other_amounts_are_right_in_their_kindred_units() {
    for (key, typed) in [
        ("voltage", "137 dBµV"),
        ("voltage_level", "7.07 V"),
        ("field_strength", "120 dBuV/m"),
        ("field_level", "10 mV/cm"),
        ("power_density", "-25.76 dBW/m2"),
        ("power_density", "0.2654 µW/cm²"),
        ("wavenumber", "12.01 °/cm"),
        ("power_ratio", "199.5 %"),
    ] {
        assert_eq!(
            verdicts("spectrum", &json!({}), &[(key, typed)]),
            [Some(true)],
            "{key}: {typed}"
        );
    }
}

/// For 60 − j80 Ω on 50 Ω, tan βd = (X ± √(R((Z₀ − R)² + X²)/Z₀))/(R − Z₀) gives d = 0.1104 λ or
/// 0.2594 λ. There b = ±1.472, and cot βl = b gives shorted stubs of 0.0950 λ and 0.4050 λ. λ is
/// 149.9 mm.
fn stub() -> Value {
    json!({"frequency": "2 GHz", "load": "60-80j", "method": "single-stub"})
}

fn stub_verdicts(inputs: &Value, distance: &str, length: &str) -> Vec<Option<bool>> {
    verdicts("match", inputs, &[("element_1", distance), ("element_2", length)])
}

#[test]
fn either_stub_is_right_but_not_half_of_each() {
    for (distance, length, right) in [
        ("16.55", "14.24", 2),
        ("38.89", "60.71", 2),
        ("0.2594 λ", "0.405 λ", 2),
        ("93.4°", "145.8°", 2),
        ("0.6104 λ", "0.595 λ", 2),
        ("16.55", "60.71", 1),
        ("0.1104 λ", "-0.405 λ", 1),
        ("25", "30", 0),
    ] {
        let verdicts = stub_verdicts(&stub(), distance, length);
        assert_eq!(
            verdicts.iter().filter(|verdict| verdict.unwrap()).count(),
            right,
            "{distance}, {length}"
        );
    }
}

#[test]
fn the_working_follows_the_solution_that_was_given() {
    for (distance, metres) in [("16.55", 0.01655), ("38.89", 0.03889)] {
        let problem = marked("match", &stub(), &[("element_1", distance)]);
        let solved = boresight::run(
            &json!({"calculator": "match", "inputs": problem["inputs"]}),
            &Unwatched,
        )
        .unwrap();
        assert!((solved.number("element_1").unwrap() - metres).abs() < 1e-5);
    }
}

#[test]
fn an_exercise_that_names_a_solution_takes_only_that() {
    let mut inputs = stub();
    inputs["solution"] = 1.into();
    let right = ["16.55", "38.89"]
        .map(|distance| verdicts("match", &inputs, &[("element_1", distance)])[0].unwrap());
    assert_ne!(right[0], right[1]);
}

/// For 200 − j100 Ω on 100 Ω, B = (−100 ± √60000)/50000 S and X = ±122.5 Ω.
#[test]
fn either_l_network_is_right() {
    let inputs = json!({"frequency": "500 MHz", "load": "200-100j", "line_impedance": 100});
    for (shunt, series) in [("0.9228 pF", "38.98 nH"), ("46.14 nH", "2.599 pF")] {
        assert_eq!(
            verdicts("match", &inputs, &[("element_1", shunt), ("element_2", series)]),
            [Some(true); 2]
        );
    }
}

#[test]
fn moodle_takes_either_stub() {
    let mut request = request("match", &stub(), &["element_1"]);
    request["variants"] = 1.into();
    let xml = moodle(&request, &Unwatched).unwrap();
    assert!(
        xml.contains("=16.55") && xml.contains("=38.8") && xml.matches('~').count() == 1,
        "{xml}"
    );
}

/// A step of −kd sin 30° = −90° steers elements half a wavelength apart.
#[test]
fn a_phase_is_right_a_turn_away() {
    let inputs = json!({"spacing": "0.5 λ", "phase_step": "-90°"});
    for (typed, right) in [("-90", true), ("270", true), ("-1.571 rad", true), ("90", false)] {
        assert_eq!(
            verdicts("linear-array", &inputs, &[("phase_step", typed)]),
            [Some(right)],
            "{typed}"
        );
    }
}

/// A dipole of 1.5 λ peaks 42.6° from either end.
#[test]
fn either_of_two_equal_peaks_is_right() {
    let inputs = json!({"formula": "(cos(1.5*pi*cos(theta))/sin(theta))^2"});
    for (typed, right) in [("42.6", true), ("137.4", true), ("90", false)] {
        assert_eq!(
            verdicts("pattern", &inputs, &[("peak_theta", typed)]),
            [Some(right)],
            "{typed}"
        );
    }
}

/// |Γ| = 0.5 is a VSWR of 3.
#[test]
fn a_ratio_may_be_written_to_one() {
    for inputs in [json!({"reflection_magnitude": 0.5}), json!({"vswr": "3:1"})] {
        for (typed, verdict) in [
            ("3:1", Some(true)),
            ("3,0 : 1", Some(true)),
            ("2:1", Some(false)),
            ("3:2", None),
            ("3:10", None),
        ] {
            assert_eq!(verdicts("mismatch", &inputs, &[("vswr", typed)]), [verdict], "{typed}");
        }
    }
    assert_eq!(verdicts("spectrum", &json!({}), &[("power", "3:1")]), [None]);
}

#[test]
fn a_refused_unit_is_answered_with_the_units_that_are_taken() {
    for (calculator, inputs, key, quantity, wanted) in [
        ("link", json!({}), "eirp", "power", &["dBW", "dBm", "W", "kW"][..]),
        ("spectrum", json!({}), "voltage_level", "voltage", &["dBµV", "V"]),
        ("match", stub(), "element_1", "length", &["mm", "λ", "°"]),
    ] {
        let problem = marked(calculator, &inputs, &[(key, "20 dB")]);
        let error = problem["questions"][0]["error"].as_str().unwrap();
        let (cause, units) = error.trim_end_matches('.').split_once("Use one of: ").unwrap();
        let units: Vec<_> = units.split(", ").collect();
        assert!(
            cause.contains(quantity) && wanted.iter().all(|unit| units.contains(unit)),
            "{error}"
        );
        for unit in units {
            assert_ne!(
                verdicts(calculator, &inputs, &[(key, &format!("1 {unit}"))]),
                [None],
                "{key}: {unit}"
            );
        }
    }
}

#[test]
fn a_power_of_ten_is_read_as_it_is_shown() {
    for (typed, verdict) in [
        ("1.585×10⁻¹² W", Some(true)),
        ("1,58×10⁻¹²W", Some(true)),
        ("1.585×10¹² W", Some(false)),
        ("1×10⁻ W", None),
    ] {
        assert_eq!(
            verdicts("spectrum", &json!({"power": "-88 dBm"}), &[("power", typed)]),
            [verdict],
            "{typed}"
        );
    }
}
