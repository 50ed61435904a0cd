//! An antenna within another calculator keeps its loss and its ground.

mod common;

use common::{assert_near, merged, number, result};
use serde_json::{Value, json};

fn antenna(calculator: &str, inputs: &Value) -> Value {
    json!({"calculator": calculator, "inputs": inputs})
}

/// Under a uniform sky of 10 K.
fn seen(antenna: Value, more: Value) -> Value {
    let inputs =
        json!({"frequency": "30 MHz", "pattern": "antenna", "antenna": antenna, "sky": "uniform"});
    result("antenna-temperature", merged(&inputs, &more))
}

#[test]
fn an_antenna_over_perfect_ground_sees_only_the_sky() {
    for antenna in [
        antenna("dipole", &json!({"mount": "monopole", "length": "0.25 λ"})),
        antenna("dipole", &json!({"mount": "horizontal"})),
        antenna("dipole", &json!({"mount": "vertical", "height": "12 λ"})),
        antenna("wire", &json!({"ground": "perfect"})),
    ] {
        for elevation in [0, 40, 90] {
            let seen = seen(antenna.clone(), json!({"elevation": elevation}));
            assert_near(number(&seen, "antenna_temperature"), 10.0, 1e-6);
            assert_near(number(&seen, "ground_share"), 0.0, 1e-9);
            assert!(seen["warnings"].to_string().contains("elevation does not apply"));
        }
    }
}

/// Of a pattern sin²θ over a hemisphere, (3·sin h − sin³h)/2 lies below the elevation h.
#[test]
fn hills_take_their_share_of_a_short_monopole() {
    let monopole = antenna("dipole", &json!({"mount": "monopole", "length": "0.005 λ"}));
    assert_near(number(&seen(monopole, json!({"horizon": 30})), "ground_share"), 0.6875, 1e-3);
}

/// By Kirchhoff's law the earth gives as noise the share that it absorbs in transmission.
#[test]
fn real_earth_counts_once_and_at_its_own_temperature() {
    for (calculator, inputs, key) in [
        ("dipole", json!({"mount": "horizontal", "ground": "average"}), "radiation_efficiency"),
        (
            "dipole",
            json!({"mount": "monopole", "length": "0.25 λ", "ground": "dry"}),
            "radiation_efficiency",
        ),
        ("wire", json!({"ground": "average"}), "skyward_share"),
    ] {
        let mut alone = inputs.clone();
        alone["frequency"] = "30 MHz".into();
        let skyward = number(&result(calculator, alone), key);
        let chosen = antenna(calculator, &inputs);
        let seen = seen(chosen.clone(), json!({"ground_temperature": 250}));
        assert_near(number(&seen, "ground_share"), 1.0 - skyward, 1e-6);
        assert_near(
            number(&seen, "antenna_temperature"),
            10.0 * skyward + 250.0 * (1.0 - skyward),
            1e-3,
        );
        assert!(seen["values"]["loss_part"].is_null());

        let wanted = 10.0 * skyward + 290.0 * (1.0 - skyward);
        let link =
            json!({"frequency": "30 MHz", "receive_antenna": chosen, "antenna_temperature": 10});
        assert_near(number(&result("link", link), "system_temperature"), wanted, 1e-3);
        let receiver =
            json!({"frequency": "30 MHz", "antenna": chosen, "brightness_temperature": 10});
        assert_near(
            number(&result("receiver-noise", receiver), "antenna_temperature"),
            wanted,
            1e-3,
        );
    }
}

#[test]
fn an_array_of_one_lossy_element_is_that_element() {
    let patch = json!({"permittivity": 4.4, "loss_tangent": 0.02, "height": "1.6 mm"});
    let link = |antenna: &Value| {
        result(
            "link",
            json!({"frequency": "2.4 GHz", "receive_antenna": antenna, "antenna_temperature": 10}),
        )
    };
    for element in [
        antenna("patch", &patch),
        antenna("dipole", &json!({"length": "0.05 λ", "conductivity": 1e6})),
    ] {
        let alone = link(&element);
        assert!(number(&alone, "system_temperature") > 50.0);
        for (calculator, mut inputs) in [
            ("planar-array", json!({"columns": 1, "rows": 1})),
            ("linear-array", json!({"elements": 1})),
        ] {
            inputs["element"] = "antenna".into();
            inputs["element_antenna"] = element.clone();
            let within = link(&antenna(calculator, &inputs));
            for key in ["receive_gain", "system_temperature"] {
                assert_near(number(&within, key), number(&alone, key), 0.01);
            }
            inputs["frequency"] = "2.4 GHz".into();
            let array = result(calculator, inputs);
            assert_near(number(&array, "gain"), number(&alone, "receive_gain"), 0.01);
            if calculator == "planar-array" {
                let fed = 10.0 * array["resolved"]["element_power"].as_f64().unwrap().log10();
                assert_near(number(&array, "eirp"), fed + number(&alone, "receive_gain"), 0.01);
            }
        }
    }
}

#[test]
fn a_held_sweep_owns_up_to_the_mismatch_that_it_leaves_out() {
    for chosen in ["patch", "dipole", "wire"] {
        let request = json!({
            "calculator": "link",
            "inputs": {"frequency": "2.45 GHz", "receive_antenna": chosen},
            "input": "frequency",
            "from": "2.2 GHz",
            "to": "2.7 GHz",
            "points": 2,
            "hold": "dimensions",
        });
        let sweep = json!(boresight::explore::sweep(&request, &boresight::Unwatched).unwrap());
        let warnings = sweep["warnings"].to_string();
        assert!(
            warnings.contains("mismatch is not counted") && !warnings.contains("VSWR"),
            "{warnings}"
        );
    }
}

/// Physical optics conserves power only to a few per cent past a shadow.
#[test]
fn an_array_of_rough_dishes_loses_their_gain_but_gains_no_noise() {
    let dish = antenna(
        "prime-focus",
        &json!({"diameter": "12 λ", "surface_rms": "0.05 λ", "blockage_diameter": "2 λ"}),
    );
    let array = antenna(
        "planar-array",
        &json!({"columns": 1, "rows": 1, "element": "antenna", "element_antenna": dish}),
    );
    let [alone, within] = [dish, array].map(|chosen| {
        result("link", json!({"receive_antenna": chosen, "antenna_temperature": 10}))
    });
    assert_near(number(&within, "receive_gain"), number(&alone, "receive_gain"), 0.2);
    assert_near(number(&within, "system_temperature"), 10.0, 1e-6);
}
