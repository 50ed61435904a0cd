//! Sweeps and searches that hold an antenna's dimensions while the frequency changes.

mod common;
mod trials;

use boresight::Unwatched;
use boresight::explore::{solve, sweep};
use common::{assert_near, merged, number, result};
use num_complex::Complex64;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use trials::{Patience, items, key_of};

const SPEED_OF_LIGHT: f64 = 299_792_458.0;

/// Lengths that rightly change with the frequency, by calculator. Every other length must stay.
const NOT_DIMENSIONS: [(&str, &str); 17] = [
    (
        "",
        "wavelength line_wavelength guide_wavelength far_field_distance skin_depth \
            effective_length",
    ),
    // What the wave does.
    ("aperture", "distance"),
    ("conical-horn", "best_phase_centre phase_centre_e phase_centre_h"),
    ("field-regions", "fraunhofer_distance radian_distance reactive_distance"),
    ("ground-reflection", "breakpoint"),
    ("knife-edge", "first_zone_radius needed_clearance"),
    ("line", "first_maximum first_minimum"),
    ("link", "break_even_distance greatest_range"),
    ("plane-wave", "penetration_depth"),
    ("pyramidal-horn", "phase_centre_e phase_centre_h"),
    ("rectangular-waveguide", "decay_length"),
    ("resolution", "footprint edge_footprint_across edge_footprint_along"),
    // Advice on what would suit that frequency.
    ("antenna-range", "largest_source smallest_source source_height quiet_zone"),
    (
        "conical-horn",
        "corrugation_depth first_corrugation_depth corrugation_pitch corrugation_width \
            ring_depth ring_pitch",
    ),
    ("dipole", "resonant_length"),
    ("earth-station", "smallest_diameter"),
    ("radome", "best_thickness half_wave_thickness"),
];

/// In wavelengths. A larger reflector takes seconds, through the same code.
const LARGEST_DISH: f64 = 300.0;

fn is_dimension(calculator: &Value, key: &str) -> bool {
    let mut lists =
        NOT_DIMENSIONS.iter().filter(|(id, _)| id.is_empty() || calculator["id"] == *id);
    !lists.any(|(_, keys)| keys.split(' ').any(|listed| listed == key))
}

fn two_points(request: Value, from: f64, to: f64) -> Value {
    merged(
        &request,
        &json!({"input": "frequency", "from": from, "to": to, "points": 2, "hold": "dimensions"}),
    )
}

/// Each value at the request's own frequency and at `ratio` times it.
fn held(calculator: &str, inputs: Value, ratio: f64) -> Value {
    let frequency = result(calculator, inputs.clone())["resolved"]["frequency"].as_f64().unwrap();
    let request = two_points(
        json!({"calculator": calculator, "inputs": inputs}),
        frequency,
        ratio * frequency,
    );
    json!(sweep(&request, &Unwatched).unwrap())["values"].take()
}

fn rise(values: &Value, key: &str) -> f64 {
    values[key][1].as_f64().unwrap() - values[key][0].as_f64().unwrap()
}

/// Within `share` of their size, or of `floor` if they are smaller.
fn alike(a: &Value, b: &Value, share: f64, floor: f64) -> bool {
    let is_near = |(a, b): (Complex64, Complex64)| (a - b).norm() <= share * a.norm().max(floor);
    a == b || as_complex(a).zip(as_complex(b)).is_some_and(is_near)
}

fn as_complex(value: &Value) -> Option<Complex64> {
    match value.as_f64() {
        Some(real) => Some(real.into()),
        None => Some(Complex64::new(value["re"].as_f64()?, value["im"].as_f64()?)),
    }
}

/// The request with each size and count that the calculator worked out now stated, and a horn in
/// place of its edge taper.
fn pinned(calculator: &Value, request: &Value, base: &Value) -> Value {
    let declared = items(&calculator["inputs"]);
    let mut request = request.clone();
    let inputs = request["inputs"].as_object_mut().unwrap();
    for input in
        declared.iter().filter(|input| input["base_unit"] == "m" || input["kind"] == "integer")
    {
        let resolved = &base["resolved"][key_of(input)];
        // Other alternatives, such as a pair's magnification and its feed's place, would clash if
        // all were stated.
        let is_alone =
            declared.iter().filter(|other| other["group"] == input["group"]).count() == 1;
        if resolved.is_number() && (is_alone || input["group"] == "edge_taper") {
            for rival in declared.iter().filter(|other| other["group"] == input["group"]) {
                inputs.remove(key_of(rival));
            }
            inputs.insert(key_of(input).into(), resolved.clone());
        }
    }
    // A value can share its key with an input that does not apply.
    while let Err(refusal) = boresight::run(&request, &Patience::of(0))
        && request["inputs"].as_object_mut().unwrap().remove(&refusal.input).is_some()
    {}
    request
}

/// What is wrong with holding this request, by the key at fault. `None` if there is nothing to
/// hold.
fn flaws(calculator: &Value, request: &Value) -> Option<Vec<(String, String)>> {
    const REPORTS: usize = 2000;
    let base = json!(boresight::run(request, &Patience::of(REPORTS)).ok()?);
    let frequency = base["resolved"]["frequency"].as_f64()?;
    if base["values"]["electrical_diameter"]["value"].as_f64() > Some(LARGEST_DISH) {
        return None;
    }
    let swept = |request: Value| {
        sweep(&two_points(request, frequency, 1.07 * frequency), &Unwatched)
            .map(|sweep| json!(sweep))
    };
    let held = match swept(request.clone()) {
        Ok(held) => held,
        Err(refusal) if refusal.input == "hold" => return None,
        Err(refusal) => return Some(vec![(refusal.input, refusal.message)]),
    };
    let pinned = pinned(calculator, request, &base);
    let stated = swept(pinned.clone()).unwrap_or_else(|refusal| panic!("{pinned}: {refusal}"));
    let mut flaws = Vec::new();
    for (key, column) in held["values"].as_object().unwrap() {
        let plain = &base["values"][key];
        let must_stay = plain["unit"] == "m" && is_dimension(calculator, key);
        let flaw = flaw(column, plain, &stated["values"][key])
            .or_else(|| drift(column).filter(|_| must_stay));
        flaws.extend(flaw.map(|flaw| (key.clone(), flaw)));
    }
    Some(flaws)
}

/// Where a value's held sweep parts from its plain result, or from the sweep with the sizes stated.
fn flaw(held: &Value, plain: &Value, stated: &Value) -> Option<String> {
    // Peaks and phase centres are searched for, to a few thousandths of a degree or decibel.
    let is_searched =
        plain["unit"].as_str().is_some_and(|unit| unit == "°" || unit.starts_with("dB"));
    let (share, floor) = if is_searched { (5e-5, 100.0) } else { (1e-5, 1e-3) };
    if !plain.is_null() && !alike(&held[0], &plain["value"], share, floor) {
        Some(format!("holding changes it from {} to {}", plain["value"], held[0]))
    } else if !alike(&held[1], &stated[1], share, floor) {
        Some(format!("it is {}, but {} with the sizes stated", held[1], stated[1]))
    } else {
        None
    }
}

/// Where a held dimension changes.
fn drift(held: &Value) -> Option<String> {
    let stays = held[1].is_null() || alike(&held[0], &held[1], 1e-9, 1e-6);
    (!stays).then(|| format!("it follows the frequency: {held}"))
}

#[test]
fn every_calculator_keeps_its_design_and_its_dimensions() {
    let mut found = BTreeMap::new();
    let mut count = 0;
    for calculator in &trials::calculators() {
        let start = std::time::Instant::now();
        for inputs in trials::ordinary(calculator) {
            let request = trials::request(calculator, inputs);
            let Some(flaws) = flaws(calculator, &request) else { continue };
            count += 1;
            for (key, flaw) in flaws {
                found
                    .entry(format!("{} {key}", calculator["id"]))
                    .or_insert(format!("{flaw}, for {}", request["inputs"]));
            }
        }
        println!("{} took {:.1?}", calculator["id"], start.elapsed());
    }
    println!("{count} requests held");
    let said: String = found.iter().map(|(key, flaw)| format!("{key}: {flaw}\n")).collect();
    assert!(count > 0 && said.is_empty(), "{said}");
}

#[test]
fn a_dish_in_wavelengths_gains_six_decibels_an_octave_only_when_held() {
    let inputs = json!({"frequency": "10 GHz", "diameter": "40 λ"});
    assert_near(rise(&held("prime-focus", inputs.clone(), 2.0), "gain"), 6.02, 0.02);
    let mut request =
        two_points(json!({"calculator": "prime-focus", "inputs": inputs}), 1e10, 2e10);
    request.as_object_mut().unwrap().remove("hold");
    assert_near(rise(&json!(sweep(&request, &Unwatched).unwrap())["values"], "gain"), 0.0, 1e-6);
}

#[test]
fn a_half_wave_dipole_becomes_a_full_wave_one() {
    // Balanis gives their directivities as 1.643 and 2.411.
    let values = held("dipole", json!({}), 2.0);
    assert_near(values["directivity"][1].as_f64().unwrap(), 10.0 * 2.411f64.log10(), 0.005);
}

#[test]
fn a_held_yagi_is_the_one_built_in_metres() {
    let lambda = SPEED_OF_LIGHT / 145e6;
    let elements = [[0.49, 0.0], [0.464, 0.22], [0.422, 0.42]]
        .map(|element| element.map(|size| size * lambda));
    let built = result(
        "wire",
        json!({"frequency": 1.1 * 145e6, "elements": elements, "wire_radius": 0.0015 * lambda}),
    );
    assert!(number(&built, "vswr") > 3.0);
    let listed =
        r#"[["0.49 λ", 0], ["0.464 λ", "0.22 λ"], {"length": "0.422 λ", "position": "0.42 λ"}]"#;
    for inputs in [json!({"directors": 1}), json!({"elements": listed})] {
        assert_near(
            held("wire", inputs, 1.1)["vswr"][1].as_f64().unwrap(),
            number(&built, "vswr"),
            1e-6,
        );
    }
}

#[test]
fn a_designed_patch_keeps_its_resonance_and_loses_its_match() {
    let values = held("patch", json!({"frequency": "2.45 GHz"}), 1.05);
    assert_near(values["resonant_frequency"][1].as_f64().unwrap(), 2.45e9, 1e3);
    assert!(
        values["vswr"][0].as_f64().unwrap() < 1.01 && values["vswr"][1].as_f64().unwrap() > 5.0
    );
}

#[test]
fn nested_antennas_are_held() {
    // Between two fixed apertures, the power received goes as the square of the frequency.
    let dish = json!({"calculator": "aperture", "inputs": {"diameter": "20 λ"}});
    let values =
        held("link", json!({"transmit_antenna": dish, "receive_antenna": dish.to_string()}), 2.0);
    assert_near(rise(&values, "received_power"), 6.02, 0.1);
}

#[test]
fn a_quarter_wave_transformer_vanishes_at_twice_its_frequency() {
    let line = json!([{"kind": "line", "length": "0.25 λ", "impedance": 100}]);
    for (calculator, inputs) in [
        ("match", json!({"load": 200, "method": "quarter-wave"})),
        ("smith", json!({"load": 200, "chain": line})),
    ] {
        let values = held(calculator, inputs, 2.0);
        assert_near(values["vswr"][0].as_f64().unwrap(), 1.0, 1e-6);
        assert_near(values["vswr"][1].as_f64().unwrap(), 4.0, 1e-6);
    }
}

#[test]
fn a_solution_gives_the_inputs_that_reach_it() {
    let request = json!({
        "calculator": "aperture",
        "inputs": {"frequency": "10 GHz", "diameter": "20 λ"},
        "input": "frequency",
        "from": "5 GHz",
        "to": "40 GHz",
        "value": "directivity",
        "hold": "dimensions",
        "goal": 20.0 * (std::f64::consts::PI * 30.0).log10(),
    });
    let solution = solve(&request, &Unwatched).unwrap();
    assert_near(solution.x, 15e9, 1e6);
    assert!(solution.message.contains("held"), "{}", solution.message);
    assert_near(
        number(&result("aperture", json!(solution.inputs.unwrap())), "directivity"),
        solution.reached,
        1e-4,
    );
}

#[test]
fn holding_against_another_input_keeps_what_was_designed() {
    // The resonance of a fixed patch goes nearly as 1/√εr.
    let request = json!({
        "calculator": "patch",
        "input": "permittivity",
        "from": 2.2,
        "to": 2.42,
        "points": 2,
        "hold": "dimensions",
    });
    let values = &json!(sweep(&request, &Unwatched).unwrap())["values"];
    assert_near(rise(values, "length"), 0.0, 1e-12);
    assert_near(rise(values, "resonant_frequency") / 1e10, 1.1f64.powf(-0.5) - 1.0, 0.005);
}

#[test]
fn what_cannot_be_held_is_refused_or_owned_up_to() {
    let array = |inputs: Value| {
        two_points(json!({"calculator": "linear-array", "inputs": inputs}), 1e9, 2e9)
    };
    for request in [
        merged(&array(json!({})), &json!({"hold": true})),
        array(json!({"element": "dipole", "coupling": true})),
    ] {
        assert_eq!(sweep(&request, &Unwatched).unwrap_err().input, "hold");
    }
    let steered =
        json!(sweep(&array(json!({"frequency": 1e9, "steer_theta": 60})), &Unwatched).unwrap());
    assert!(
        steered["warnings"][0].as_str().unwrap().contains("set anew"),
        "{}",
        steered["warnings"]
    );
}

#[test]
fn the_command_line_sweeps_and_solves() {
    let dish = json!({"calculator": "aperture", "inputs": {"frequency": 1e10, "diameter": "20 λ"},
        "input": "frequency", "from": 1e10, "to": 2e10});
    let answer = |command: &str, fields: Value| -> Value {
        let request = merged(&dish, &fields).to_string();
        serde_json::from_slice(
            &common::boresight(&[command, "-", "--hold", "dimensions"], request.as_bytes()).stdout,
        )
        .unwrap()
    };
    assert_near(
        rise(&answer("sweep", json!({"points": 2}))["values"], "directivity"),
        6.0206,
        1e-3,
    );
    assert_eq!(answer("solve", json!({"value": "directivity", "goal": "max"}))["x"], 2e10);
    assert_eq!(answer("sweep", json!({"points": 1}))["error"]["input"], "points");
}
