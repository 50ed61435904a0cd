//! Links, noise, propagation and measurement against closed forms, published figures and ITU-Rpy
//! 0.4.

mod common;

use common::{assert_near, number, result};
use serde_json::{Value, json};
use std::f64::consts::PI;

/// A frequency whose wavelength is 0.1 m.
const TENTH: f64 = 2_997_924_580.0;

fn value(calculator: &str, inputs: Value, key: &str) -> f64 {
    number(&result(calculator, inputs), key)
}

#[test]
fn gases_and_rain_agree_with_itu_rpy() {
    for (gigahertz, specific, slant) in [
        (12.0, 0.018_233_65, 0.119_68),
        (22.235, 0.192_270_67, 1.043_02),
        (60.0, 14.778_316_6, 309.245),
        (300.0, 5.247_088_6, 18.2139),
    ] {
        let sky = result("sky-noise", json!({"frequency": gigahertz * 1e9, "elevation": 30}));
        assert_near(1e3 * number(&sky, "specific_attenuation") / specific, 1.0, 1e-6);
        assert_near(number(&sky, "gas_attenuation") / slant, 1.0, 0.01);
    }
    for (gigahertz, tilt, specific) in
        [(12.0, 0, 1.050_311), (20.0, 90, 2.338_094), (40.0, 45, 6.820_462)]
    {
        let inputs =
            json!({"frequency": gigahertz * 1e9, "elevation": 30, "rain_rate": 25, "tilt": tilt});
        assert_near(1e3 * value("sky-noise", inputs, "specific_rain_attenuation"), specific, 1e-5);
    }
}

#[test]
fn an_opaque_sky_is_as_warm_as_the_air() {
    assert_near(
        value("sky-noise", json!({"frequency": "557 GHz"}), "sky_temperature"),
        288.15,
        0.1,
    );
}

#[test]
fn a_stepped_pattern_in_a_valley() {
    let inputs =
        json!({"pattern": "stepped", "sky": "uniform", "ground_temperature": 100, "horizon": 60});
    assert_near(value("antenna-temperature", inputs, "antenna_temperature"), 86.8, 0.05);
}

/// A hemisphere tipped from the zenith by an angle has that angle's share of a half turn on the
/// ground.
#[test]
fn a_tipped_hemisphere_and_a_level_dipole() {
    let inputs =
        json!({"pattern": "stepped", "steps": [[90, 0]], "elevation": 30, "sky": "uniform"});
    assert_near(value("antenna-temperature", inputs, "ground_share"), 1.0 / 3.0, 1e-3);
    let inputs =
        json!({"pattern": "antenna", "antenna": "dipole", "elevation": 20, "sky": "uniform"});
    assert_near(value("antenna-temperature", inputs, "antenna_temperature"), 150.0, 0.5);
}

/// At the zenith all of a prime-focus feed's spillover, cos^(2q+1) θ₀, meets the ground. Here θ₀ is
/// 60° and q is 1.
#[test]
fn a_cassegrain_spills_to_the_sky_and_a_prime_focus_to_the_ground() {
    let taper = 20.0 * (0.5f64 * 0.75).log10();
    let dish = result(
        "antenna-temperature",
        json!({"f_over_d": 0.25 * 3f64.sqrt(), "edge_taper": taper, "sky": "uniform"}),
    );
    assert_near(number(&dish, "prime_focus_temperature"), 10.0 + 280.0 / 8.0, 0.01);
    assert_near(number(&dish, "cassegrain_temperature"), 10.0, 0.01);
    assert!(number(&dish, "best_merit_taper") < number(&dish, "best_gain_taper") - 3.0);
}

#[test]
fn the_radar_equation_and_the_greatest_range() {
    let inputs = json!({
        "mode": "radar",
        "frequency": TENTH,
        "transmit_power": 1e6,
        "cross_section": 2,
        "sensitivity": 1e-13,
    });
    let range = (1e6 * 1e4 * 0.01 * 2.0 / (4.0 * PI).powi(3) / 1e-13).powf(0.25);
    assert_near(value("link", inputs, "greatest_range") / range, 1.0, 1e-6);
}

#[test]
fn a_gain_can_come_from_another_calculator_at_the_links_frequency() {
    let dish = json!({
        "calculator": "prime-focus",
        "inputs": {"diameter": 1.2, "focal_length": 0.48, "feed_q": 1.2},
    });
    assert_near(
        value("link", json!({"frequency": "12 GHz", "receive_antenna": dish}), "receive_gain"),
        42.738,
        0.01,
    );
}

#[test]
fn a_chain_follows_friis() {
    let stages = json!([
        {"stage_gain": 10, "noise_temperature": 50},
        {"stage": "loss", "stage_loss": 10, "stage_temperature": 300},
        {"noise_temperature": 400},
    ]);
    assert_near(
        value("receiver-noise", json!({"stages": stages}), "receiver_temperature"),
        50.0 + 270.0 + 400.0,
        1e-9,
    );
}

/// The usual formula for the skew is arctan(sin Δλ/tan φ).
#[test]
fn skew_and_the_smallest_dish() {
    let station = result(
        "earth-station",
        json!({"latitude": 40, "longitude": 0, "satellite_longitude": -30}),
    );
    assert_near(
        number(&station, "skew"),
        (0.5 / 40f64.to_radians().tan()).atan().to_degrees(),
        0.5,
    );
    let gain = 10.0
        * (0.65 * (PI * number(&station, "smallest_diameter") * 12e9 / 299_792_458.0).powi(2))
            .log10();
    let noise = 10.0 * (1.380_649e-23 * 120.0 * 30e6f64).log10();
    assert_near(
        48.0 - number(&station, "path_loss") - number(&station, "atmospheric_loss") + gain - noise,
        10.0,
        1e-9,
    );
}

#[test]
fn two_rays_tend_to_the_plane_earth_law_and_a_curved_earth_spreads_them() {
    assert_near(
        value("ground-reflection", json!({"distance": 5e4}), "path_loss"),
        40.0 * 5e4f64.log10() - 20.0 * 60f64.log10(),
        0.01,
    );
    // With equal heights the reflection is midway, where each antenna stands h − d²/8a above the
    // tangent.
    let curved = result(
        "ground-reflection",
        json!({
            "distance": 4e4,
            "transmit_height": 100,
            "receive_height": 100,
            "earth": "curved",
            "k_factor": 1,
        }),
    );
    let slope = (100.0 - 16e8 / (8.0 * 6.371e6)) / 2e4;
    assert_near(number(&curved, "grazing_angle").to_radians() / slope, 1.0, 1e-4);
    assert_near(number(&curved, "divergence"), (1.0 + 2e4 / (6.371e6 * slope)).powf(-0.5), 1e-4);
}

#[test]
fn the_knife_edges_two_methods_meet_and_the_deep_shadow_falls_as_one_over_nu() {
    use boresight::physics::systems::propagation::knife_edge;
    assert!((knife_edge(8.0 - 1e-12) - knife_edge(8.0)).norm() < 1e-6);
    assert_near(knife_edge(100.0).norm(), 1.0 / (PI * 2f64.sqrt() * 100.0), 1e-9);
}

#[test]
fn radiation_and_resolution() {
    assert_near(value("black-body", json!({"temperature": 1000}), "total_flux"), 56_703.744, 0.01);
    let dicke = json!({
        "receiver": "dicke",
        "main_beam_temperature": 290,
        "receiver_temperature": 210,
        "gain_drift": 0.1,
    });
    assert_near(value("radiometer", dicke, "sensitivity"), 2.0 * 500.0 / 1e4, 1e-12);
    // At Rayleigh's separation the middle is 73.5 % of the peaks.
    assert_near(value("resolution", json!({}), "dip"), 0.265, 1e-3);
    assert_near(
        value(
            "resolution",
            json!({"frequency": TENTH, "diameter": 10, "altitude": 7e5}),
            "footprint",
        ),
        1.029 * 7e3,
        1.0,
    );
}

#[test]
fn three_carriers_have_nine_products_of_the_third_order() {
    let products = result("intermodulation", json!({"carriers": [100, 101, 105]}));
    assert_eq!(
        products["values"]["third_order"]["value"],
        json!([95.0, 96.0, 97.0, 99.0, 102.0, 104.0, 106.0, 109.0, 110.0])
    );
}

#[test]
fn products_of_neighbouring_channels_are_shown_apart() {
    let products = result("intermodulation", json!({"carriers": ["1805.2 MHz", "1805.4 MHz"]}));
    assert_eq!(products["values"]["third_order"]["text"], "1805.000\u{a0}MHz; 1805.600\u{a0}MHz");
}

/// On the axis of a uniform round aperture the field is sin(β/2)/(β/2), for a phase error β at the
/// rim.
#[test]
fn ranges() {
    let range = result("antenna-range", json!({"edge_taper": 0}));
    assert_near(
        number(&range, "gain_error"),
        -20.0 * ((PI / 16.0).sin() / (PI / 16.0)).log10(),
        1e-6,
    );
    assert_near(number(&range, "true_side_lobe"), -17.57, 0.01);
    assert!(number(&range, "smallest_source") < number(&range, "largest_source"));
    // A plain disc of an odd number of Fresnel zones doubles the field on its axis.
    let inputs = json!({"range": "compact", "frequency": TENTH, "serration": 0, "feed_taper": 0});
    assert_near(
        result("antenna-range", inputs)["figures"][0]["plot"]["cartesian"]["series"][0]["y"][119]
            .as_f64()
            .unwrap(),
        6.0206,
        1e-3,
    );
}

#[test]
fn three_antennas_give_back_their_gains() {
    let received = |sum: f64| format!("{} dBm", sum - 20.0 * (4.0 * PI * 100.0).log10());
    let inputs = json!({
        "method": "three-antenna",
        "frequency": TENTH,
        "distance": 10,
        "power_ab": received(25.0),
        "power_ac": received(22.0),
        "power_bc": received(17.0),
    });
    let gains = result("gain-measurement", inputs);
    for (key, gain) in [("gain", 15.0), ("gain_b", 10.0), ("gain_c", 7.0)] {
        assert_near(number(&gains, key), gain, 1e-9);
    }
}

#[test]
fn an_ellipse_is_recovered_from_a_probes_readings() {
    let level = |angle: f64| {
        10.0 * ((angle + 25.0).to_radians().cos().powi(2)
            + 0.25 * (angle + 25.0).to_radians().sin().powi(2))
        .log10()
            - 37.0
    };
    let rows: String = [0.0, 15.0, 70.0, 100.0, 200.0, 330.0]
        .iter()
        .map(|&angle| format!("{angle};{:.6}\r\n", level(angle)).replace('.', ","))
        .collect();
    let ellipse = result(
        "polarization-pattern",
        json!({"file": {"name": "a.csv", "text": format!("Ángulo;Nivel (dBm)\r\n{rows}")}}),
    );
    assert_near(number(&ellipse, "axial_ratio"), 6.0206, 1e-4);
    assert_near(number(&ellipse, "tilt"), -25.0, 1e-4);
}
