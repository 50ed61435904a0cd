//! Coils, ferrite rods and helices against numerical solutions by other methods.

mod common;

use common::{assert_near, number, result, warns};
use serde_json::json;
use std::f64::consts::PI;

const COPPER: f64 = 58e6;
const VACUUM_PERMEABILITY: f64 = 4e-7 * PI;

/// Boundary elements on the true rings. Straight wires would give 9.1.
#[test]
fn a_long_coil_has_the_proximity_loss_of_its_rings() {
    let coil = json!({
        "frequency": 5e6,
        "radius": 0.015,
        "wire_radius": 0.0005,
        "turns": 50,
        "turn_spacing": 0.0011,
    });
    assert_near(number(&result("loop", coil), "proximity_factor"), 3.724, 0.004);
}

/// Each solid turn cut into 156 filaments, against one such wire laid straight.
#[test]
fn a_thick_skin_crowds_less() {
    for (wire_radius, spacing, turns, skin_depths, ratio) in [
        (0.000_15, 0.0006, 12, 2.27, 1.326),
        (0.0005, 0.0011, 10, 1.0, 1.197),
        (0.0005, 0.0011, 10, 3.0, 2.173),
    ] {
        let frequency =
            f64::powi(skin_depths / wire_radius, 2) / (PI * VACUUM_PERMEABILITY * COPPER);
        let loss = |turns: u8| {
            let mut coil = json!({
                "frequency": frequency, "radius": 0.005, "conductivity": COPPER, "turns": turns,
            });
            coil["wire_radius"] = wire_radius.into();
            coil["turn_spacing"] = spacing.into();
            number(&result("loop", coil), "loss_resistance") / f64::from(turns)
        };
        assert_near(loss(turns) / loss(1) / ratio, 1.0, 0.035);
    }
}

#[test]
fn turns_that_touch_warn() {
    let coil = |spacing: f64| {
        result(
            "loop",
            json!({
                "frequency": 1e6,
                "radius": 0.02,
                "wire_radius": 5e-4,
                "turns": 9,
                "turn_spacing": spacing,
            }),
        )
    };
    assert!(warns(&coil(0.001), "touch") && coil(0.001)["values"]["proximity_factor"].is_null());
    assert!(!warns(&coil(0.0011), "touch"));
}

/// Finite elements for the magnetic scalar potential, on a rod 10 mm thick.
#[test]
fn a_rod_adds_the_inductance_that_magnetostatics_gives() {
    for (permeability, length, turns, spacing, added, effective) in [
        (125, 0.12, 50, 0.0006, 185.21e-6, 52.99),
        (125, 0.12, 1, 0.0006, 0.115_65e-6, 53.65),
        (125, 0.12, 190, 0.0006, 1270.9e-6, 42.86),
        (800, 0.2, 60, 0.0004, 523.59e-6, 155.0),
        (10, 0.05, 30, 0.0005, 20.527e-6, 7.684),
        (40, 0.02, 100, 0.0005, 44.953e-6, 3.326),
        (2000, 0.01, 10, 0.0005, 3.1663e-6, 4.273),
        (10_000, 2.0, 100, 0.001, 5806.3e-6, 5088.0),
    ] {
        let mut coil = json!({
            "frequency": 1e5,
            "radius": 0.005,
            "wire_radius": 0.000_15,
            "turns": turns,
            "turn_spacing": spacing,
        });
        let in_air = number(&result("loop", coil.clone()), "inductance");
        coil["core_permeability"] = permeability.into();
        coil["core_length"] = length.into();
        let on_rod = result("loop", coil);
        assert_near((number(&on_rod, "inductance") - in_air) / added, 1.0, 0.01);
        assert_near(number(&on_rod, "effective_permeability") / effective, 1.0, 0.01);
    }
}

#[test]
fn an_endless_rod_multiplies_the_flux_by_its_permeability() {
    let coil = json!({
        "frequency": 1e5, "radius": 0.005, "turns": 20, "core_permeability": 20, "core_length": 50,
    });
    assert_near(number(&result("loop", coil), "effective_permeability"), 20.0, 0.01);
}

#[test]
fn a_loop_has_the_effective_length_of_its_true_current() {
    let length = |inputs| number(&result("loop", inputs), "effective_length");
    // From nec2c's resistance and gain, with a wavelength of 1 m.
    let fourier = json!({
        "frequency": 299_792_458,
        "radius": 0.044_563,
        "wire_radius": 0.000_297,
        "current": "fourier",
    });
    assert_near(length(fourier) / 0.062_87, 1.0, 0.03);
    // kNA for a small one.
    let small = json!({"frequency": 299_792_458, "radius": 0.001, "turns": 3});
    assert_near(length(small) / (2.0 * PI * 3.0 * PI * 1e-6), 1.0, 1e-3);
}

/// nec2c's directivity on the axis, with wire 0.01 wavelengths thick over a ground plane.
#[test]
fn a_helix_is_near_the_full_wave_answer_or_warns() {
    for (turns, circumference, pitch, solved, is_in_range) in [
        (5, 1.2, 13.0, 11.2, true),
        (8, 1.0, 13.0, 11.0, true),
        (12, 1.15, 13.0, 13.9, true),
        (20, 1.1, 13.0, 15.0, true),
        (30, 1.05, 13.0, 16.0, true),
        (10, 1.2, 15.0, 13.1, true),
        (8, 1.33, 13.0, 10.1, false),
        (12, 1.33, 13.0, 6.8, false),
        (20, 0.9, 13.0, 13.1, false),
        (20, 1.25, 13.0, 7.7, false),
        (30, 1.15, 13.0, 12.6, false),
        (20, 1.2, 11.5, 9.1, false),
        (20, 1.25, 15.0, 11.2, false),
    ] {
        let inputs = json!({
            "turns": turns, "circumference": format!("{circumference} λ"), "pitch_angle": pitch,
        });
        let helix = result("helix", inputs.clone());
        assert_eq!(number(&helix, "directivity") - solved < 3.0, is_in_range, "{inputs}");
        assert_eq!(helix["warnings"] == json!([]), is_in_range, "{inputs}");
    }
}

/// The band is found from the impedance alone, with the capacitor fixed. Near antiresonance, at
/// 0.075 λ, the slope of the reactance is negative.
#[test]
fn a_loops_q_gives_the_band_of_its_impedance_up_to_antiresonance() {
    for radius in [0.03, 0.06, 0.07, 0.074, 0.075] {
        // At this frequency the wavelength is a metre.
        let at = |ratio: f64| {
            let frequency = 299_792_458.0 * ratio;
            result(
                "loop",
                json!({
                    "frequency": frequency,
                    "radius": radius,
                    "wire_radius": 0.001,
                    "current": "fourier",
                }),
            )
        };
        let impedance = |ratio: f64| {
            let value = &at(ratio)["values"]["input_impedance"]["value"];
            ["re", "im"].map(|part| value[part].as_f64().unwrap())
        };
        let [resistance, reactance] = impedance(1.0);
        let half_band = number(&at(1.0), "bandwidth") / 299_792_458.0 / 2.0;
        let reflection = |ratio: f64| {
            let [re, im] = impedance(ratio);
            (re - resistance).hypot(im - reactance / ratio)
                / (re + resistance).hypot(im - reactance / ratio)
        };
        assert!(half_band > 0.0);
        assert_near(
            (reflection(1.0 - half_band) + reflection(1.0 + half_band)) / 2.0,
            1.0 / 3.0,
            0.01,
        );
    }
}

/// nec2c gives the first two beams, at 40° and 140°, and the second an axial ratio of about 10 dB.
#[test]
fn a_long_wire_in_the_normal_mode_warns_of_its_pattern_and_polarization() {
    for inputs in [
        json!({"circumference": "0.1 λ", "turns": 50}),
        json!({"circumference": "0.45 λ", "turns": 8}),
    ] {
        assert!(warns(&result("helix", inputs), "can be quite different"));
    }
}
