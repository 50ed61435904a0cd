//! Bounds that physics sets, over every antenna with its options combined at random.

use crate::math::decibels;
use crate::math::progress::Unwatched;
use crate::physics::far_field::{Direction, Field, Polarization};
use crate::{Language, Outcome};
use serde_json::{Value, json};

const TRIALS: usize = 12;
/// In dB: the accuracy asked of the integrals and searches.
const MARGIN: f64 = 0.02;
/// A reflector costs the square of its frequency or more, and less work goes through the same code.
const REFLECTOR_FREQUENCY: &str = "4 GHz";

/// The warnings that say that the peak may lie elsewhere.
const DOUBTS: [&str; 2] = ["lies behind the array", "No single beam forms"];

fn is_reflector(calculator: &Value) -> bool {
    calculator["topic"]["id"] == "reflectors"
}

/// A preset, with a third of the choices, flags and sliders that then apply set at random.
fn random_inputs(calculator: &Value, random: &mut fastrand::Rng) -> Value {
    let presets = calculator["presets"].as_array().unwrap();
    let mut inputs = presets
        .get(random.usize(..=presets.len()))
        .map_or(json!({}), |preset| preset["inputs"].clone());
    let declared = calculator["inputs"].as_array().unwrap();
    for input in declared
        .iter()
        .filter(|input| input["group"] == input["key"] && input["key"] != "frequency")
    {
        let holds = |condition: &Value| {
            let other = declared.iter().find(|other| other["key"] == condition["key"]).unwrap();
            let chosen =
                inputs.get(condition["key"].as_str().unwrap()).unwrap_or(&other["default"]);
            condition["is"].as_array().is_some_and(|choices| choices.contains(chosen))
        };
        if random.f64() > 0.33 || !input["when"].as_array().unwrap().iter().all(holds) {
            continue;
        }
        let slider = &input["slider"];
        let value = if let Some(choices) =
            input["choices"].as_array().filter(|choices| !choices.is_empty())
        {
            choices[random.usize(..choices.len())]["id"].clone()
        } else if input["kind"] == "flag" {
            json!(random.bool())
        } else if let Some((from, to)) = slider["from"].as_f64().zip(slider["to"].as_f64()) {
            let place = from + (to - from) * random.f64().powi(if from < 0.0 { 1 } else { 3 });
            let place = if input["kind"] == "integer" { place.round() } else { place };
            if slider["in_wavelengths"] == true {
                json!(format!("{place} λ"))
            } else {
                json!(place)
            }
        } else {
            continue;
        };
        inputs[input["key"].as_str().unwrap()] = value;
    }
    if is_reflector(calculator) {
        inputs["frequency"] = json!(REFLECTOR_FREQUENCY);
    }
    if calculator["id"] == "contoured-beam" {
        inputs["iterations"] = json!(2);
    }
    inputs
}

/// The highest gain in dBi among random directions: near the beam, and all around unless that is
/// too costly.
fn highest_sampled(outcome: &Outcome, is_reflector: bool, random: &mut fastrand::Rng) -> f64 {
    let antenna = outcome.antenna.as_ref().unwrap();
    let (x, y) = antenna.beam.ludwig_axes();
    let mut sample = |index: usize| {
        let reach = [0.3, 4.0, 4.0 * antenna.size][index % if is_reflector { 2 } else { 3 }]
            / antenna.size.max(1.0);
        let angle = reach.min(std::f64::consts::PI) * random.f64().sqrt();
        let (sin, cos) = (std::f64::consts::TAU * random.f64()).sin_cos();
        Direction::along(antenna.beam.unit() * angle.cos() + (x * cos + y * sin) * angle.sin())
    };
    let directions: Vec<_> = (0..if is_reflector { 400 } else { 3000 }).map(&mut sample).collect();
    let fields = antenna.field.fields(&directions, &Unwatched).unwrap();
    // A reflector's gain is that of its co-polar part.
    let at_beam = antenna.field.field(antenna.beam).unwrap();
    let co_polar =
        [Polarization::X, Polarization::Y, Polarization::RightHand, Polarization::LeftHand]
            .into_iter()
            .max_by(|a, b| at_beam.partial_gain(*a).total_cmp(&at_beam.partial_gain(*b)))
            .unwrap();
    let gain =
        |field: Field| if is_reflector { field.partial_gain(co_polar) } else { field.gain() };
    decibels(fields.into_iter().map(gain).fold(0.0, f64::max))
}

fn broken_bounds(
    inputs: &Value,
    outcome: &Outcome,
    is_reflector: bool,
    random: &mut fastrand::Rng,
) -> Vec<String> {
    let values = &json!(outcome)["values"];
    let value = |key: &str| values[key]["value"].as_f64();
    let mut broken = Vec::new();
    let mut require = |low: Option<f64>, high: Option<f64>, margin: f64, name: &str| {
        if let Some((low, high)) = low.zip(high).filter(|(low, high)| *low > high + margin) {
            broken.push(format!("{name}: {low} > {high}"));
        }
    };
    // A contoured beam has none of these: its peak is that within its region.
    let peak = value("array_gain").or(value("gain")).or(value("directivity"));
    let is_in_doubt =
        outcome.warnings.iter().any(|warning| DOUBTS.iter().any(|doubt| warning.contains(doubt)));
    // A patch's gain is that at its resonance, and its pattern that at the frequency given.
    let is_off_tune = value("resonant_frequency").is_some()
        && ["length", "radius"].iter().any(|key| inputs.get(key).is_some());
    require(
        Some(highest_sampled(outcome, is_reflector, random)),
        peak.filter(|_| !is_in_doubt && !is_off_tune),
        MARGIN,
        "peak",
    );
    require(value("side_lobe_level"), Some(-0.099), 0.0, "side lobe");
    require(value("shoulder_level"), Some(-3.0), 0.0, "shoulder");
    require(value("highest_lobe"), Some(0.0), MARGIN, "highest lobe");
    require(value("gain"), value("directivity"), MARGIN, "gain and directivity");
    require(value("array_gain"), value("array_directivity"), MARGIN, "array gain");
    require(value("realized_gain"), value("gain"), MARGIN, "realized gain");
    require(value("beamwidth"), value("null_beamwidth"), 0.0, "null width");
    broken
}

#[test]
fn no_direction_beats_the_peak_and_no_gain_its_directivity() {
    let catalogue = crate::catalogue(Language::English);
    let trials = std::env::var("TRIALS").map_or(TRIALS, |trials| trials.parse().unwrap());
    let mut flaws = Vec::new();
    for calculator in
        catalogue.as_array().unwrap().iter().filter(|calculator| calculator["is_antenna"] == true)
    {
        let is_reflector = is_reflector(calculator);
        let mut random = fastrand::Rng::with_seed(14);
        let mut answered = 0;
        for _ in 0..trials {
            let inputs = random_inputs(calculator, &mut random);
            let request =
                json!({"calculator": calculator["id"], "inputs": inputs, "figures": false});
            let Some(outcome) =
                crate::run(&request, &Unwatched).ok().filter(|outcome| outcome.antenna.is_some())
            else {
                continue;
            };
            answered += 1;
            let broken = broken_bounds(&inputs, &outcome, is_reflector, &mut random);
            flaws.extend(
                broken.iter().map(|bound| format!("{request}: {bound}; {:?}", outcome.warnings)),
            );
        }
        assert!(answered >= 2, "{} answered only {answered} trials", calculator["id"]);
    }
    assert!(flaws.is_empty(), "{}", flaws.join("\n"));
}
