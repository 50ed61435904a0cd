//! Bounds that physics sets, over every antenna with its options combined at random.

use crate::math::decibels;
use crate::math::progress::Unwatched;
use crate::physics::far_field::{Direction, Field, Polarization};
use crate::property::check;
use crate::{Language, Outcome};
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value, json};
use std::cell::Cell;

const TRIALS: u32 = 12;
/// In dB: the accuracy asked of the integrals and searches.
const MARGIN: f64 = 0.02;
/// A reflector costs the square of its frequency or more, and less work goes through the same code.
const REFLECTOR_FREQUENCY: &str = "4 GHz";

/// The warnings that say that the peak may lie elsewhere.
const DOUBTS: [&str; 2] = ["lies behind the array", "No single beam forms"];

fn is_reflector(calculator: &Value) -> bool {
    calculator["topic"]["id"] == "reflectors"
}

/// Any choice, either state of a flag or a place on a slider, if the input has one of them.
fn any_value(input: &Value) -> BoxedStrategy<Option<Value>> {
    let slider = &input["slider"];
    let value = if let Some(choices) = input["choices"].as_array().filter(|all| !all.is_empty()) {
        proptest::sample::select(choices.clone()).prop_map(|choice| choice["id"].clone()).boxed()
    } else if input["kind"] == "flag" {
        any::<bool>().prop_map(Value::from).boxed()
    } else if let Some((from, to)) = slider["from"].as_f64().zip(slider["to"].as_f64()) {
        let is_whole = input["kind"] == "integer";
        let in_wavelengths = slider["in_wavelengths"] == true;
        let value = (0.0..1.0f64).prop_map(move |share| {
            let place = from + (to - from) * share.powi(if from < 0.0 { 1 } else { 3 });
            let place = if is_whole { place.round() } else { place };
            if in_wavelengths { json!(format!("{place} λ")) } else { json!(place) }
        });
        value.boxed()
    } else {
        return Just(None).boxed();
    };
    proptest::option::weighted(0.33, value).boxed()
}

/// A preset, with a third of the choices, flags and sliders that then apply set at random.
fn any_inputs(calculator: &Value) -> impl Strategy<Value = Value> {
    let presets = calculator["presets"].as_array().unwrap().iter();
    let mut starts = vec![json!({})];
    starts.extend(presets.map(|preset| preset["inputs"].clone()));
    let changes: Vec<_> = calculator["inputs"].as_array().unwrap().iter().map(any_value).collect();
    (proptest::sample::select(starts), changes)
        .prop_map(|(start, changes)| changed(calculator, start, changes))
}

/// `changes` has an entry for each declared input.
fn changed(calculator: &Value, mut inputs: Value, changes: Vec<Option<Value>>) -> Value {
    let declared = calculator["inputs"].as_array().unwrap();
    for (input, change) in declared.iter().zip(changes) {
        let holds = |condition: &Value| {
            let other = declared.iter().find(|other| other["key"] == condition["key"]).unwrap();
            let chosen =
                inputs.get(condition["key"].as_str().unwrap()).unwrap_or(&other["default"]);
            condition["is"].as_array().is_some_and(|choices| choices.contains(chosen))
        };
        if let Some(value) = change
            && input["group"] == input["key"]
            && input["key"] != "frequency"
            && input["when"].as_array().unwrap().iter().all(holds)
        {
            inputs[input["key"].as_str().unwrap()] = value;
        }
    }
    if is_reflector(calculator) {
        inputs["frequency"] = json!(REFLECTOR_FREQUENCY);
    }
    if calculator["id"] == "contoured-beam" {
        inputs["iterations"] = json!(2);
    }
    inputs
}

/// A direction within a cone about the beam.
#[derive(Clone, Copy, Debug)]
struct Sample {
    /// The share of the cone that is nearer the beam.
    area: f64,
    azimuth: f64,
}

fn any_samples(count: usize) -> impl Strategy<Value = Vec<Sample>> {
    let sample = (0.0..1.0, 0.0..std::f64::consts::TAU);
    vec(sample.prop_map(|(area, azimuth)| Sample { area, azimuth }), count).no_shrink()
}

/// The highest gain in dBi among random directions: near the beam, and all around unless that is
/// too costly.
fn highest_sampled(outcome: &Outcome, is_reflector: bool, samples: &[Sample]) -> f64 {
    let antenna = outcome.antenna.as_ref().unwrap();
    let (x, y) = antenna.beam.ludwig_axes();
    let direction = |(index, sample): (usize, &Sample)| {
        let reach = [0.3, 4.0, 4.0 * antenna.size][index % if is_reflector { 2 } else { 3 }]
            / antenna.size.max(1.0);
        let angle = reach.min(std::f64::consts::PI) * sample.area.sqrt();
        let (sin, cos) = sample.azimuth.sin_cos();
        Direction::along(antenna.beam.unit() * angle.cos() + (x * cos + y * sin) * angle.sin())
    };
    let directions: Vec<_> = samples.iter().enumerate().map(direction).collect();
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
    samples: &[Sample],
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
        Some(highest_sampled(outcome, is_reflector, samples)),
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
    for calculator in
        catalogue.as_array().unwrap().iter().filter(|calculator| calculator["is_antenna"] == true)
    {
        let is_reflector = is_reflector(calculator);
        let samples = any_samples(if is_reflector { 400 } else { 3000 });
        let answered = Cell::new(0);
        check(trials, (any_inputs(calculator), samples), |(inputs, samples)| {
            let request =
                json!({"calculator": calculator["id"], "inputs": inputs, "figures": false});
            if let Ok(outcome) = crate::run(&request, &Unwatched)
                && outcome.antenna.is_some()
            {
                answered.set(answered.get() + 1);
                let broken = broken_bounds(&inputs, &outcome, is_reflector, &samples);
                assert!(broken.is_empty(), "{request}: {broken:?}; {:?}", outcome.warnings);
            }
        });
        assert!(answered.get() >= 2, "{} answered only {answered:?} trials", calculator["id"]);
    }
}
