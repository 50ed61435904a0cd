//! Apertures, horns and feeds against closed forms and published tables.

mod common;

use common::{assert_near, decibels, merged, number, result};
use serde_json::{Value, json};
use std::f64::consts::PI;

/// Efficiency, beamwidth in λ/L and side lobe of line sources (Silver, 1949, table 6.1).
#[test]
fn line_distributions_have_their_tabulated_patterns() {
    for (distribution, efficiency, width, lobe) in [
        ("uniform", 1.0, 0.886, -13.26),
        ("cosine", 8.0 / (PI * PI), 1.189, -23.0),
        ("triangular", 0.75, 1.276, -26.52),
    ] {
        let inputs = json!({
            "shape": "rectangular",
            "width": "100 λ",
            "tapered_sides": "x",
            "distribution": distribution,
        });
        let aperture = result("aperture", inputs);
        assert_near(number(&aperture, "taper_efficiency"), efficiency, 1e-9);
        assert_near(number(&aperture, "beamwidth_xz").to_radians() * 100.0, width, 0.001);
        assert_near(number(&aperture, "side_lobe_xz"), lobe, 0.02);
    }
}

#[test]
fn round_distributions_have_their_closed_forms() {
    let gaussian = result("aperture", json!({"distribution": "gaussian", "edge_taper": -12}));
    let a = 12.0 / 20.0 * 10f64.ln();
    assert_near(number(&gaussian, "taper_efficiency"), 2.0 / a * (a / 2.0).tanh(), 1e-9);
    let spoilt = result("aperture", json!({"phase_error": 90, "blockage_ratio": 0}));
    assert_near(number(&spoilt, "phase_efficiency"), 8.0 / (PI * PI), 1e-9);
    assert_near(
        number(&result("aperture", json!({"blockage_ratio": 0.2})), "blockage_efficiency"),
        0.96 * 0.96,
        1e-9,
    );
    // A whole turn of phase nulls the open disc. The ring that is left spans three quarters of it:
    // sinc²(3π/4).
    let ring = result("aperture", json!({"blockage_ratio": 0.5, "phase_error": 360}));
    assert_near(number(&ring, "blockage_efficiency"), 0.75 * 0.75, 1e-9);
    assert_near(number(&ring, "phase_efficiency"), 0.5 / (0.75 * PI).powi(2), 1e-9);
    for shape in ["circular", "rectangular"] {
        let taylor = result(
            "aperture",
            json!({"shape": shape, "distribution": "taylor", "design_side_lobe": -35, "nbar": 8}),
        );
        assert_near(number(&taylor, "side_lobe_xz"), -35.2, 0.25);
    }
}

#[test]
fn rectangular_phase_centres_follow_muehldorfs_table() {
    // Both planes have a phase error of 0.2 turns, and so long a horn has the slant length of its
    // axis.
    let horn = json!({
        "guide_width": "0.75 λ",
        "guide_height": "0.75 λ",
        "aperture_width": "40 λ",
        "aperture_height": "40 λ",
        "flare_length": "981.25 λ",
    });
    let horn = result("pyramidal-horn", horn);
    assert_near(number(&horn, "phase_error_e"), 72.0, 1e-9);
    assert_near(number(&horn, "phase_centre_e") / number(&horn, "slant_length_e"), 0.286, 0.001);
    assert_near(number(&horn, "phase_centre_h") / number(&horn, "slant_length_h"), 0.134, 0.001);
}

#[test]
fn optimum_horns_have_their_gain_and_their_proportions() {
    // Balanis, Antenna Theory, the optimum X-band horn: 22.6 dB at 11 GHz takes a mouth of 16.37 by
    // 12.86 cm.
    let horn = result("pyramidal-horn", json!({"frequency": "11 GHz", "target_gain": 22.6}));
    assert_near(number(&horn, "directivity"), 22.6, 1e-6);
    assert_near(number(&horn, "aperture_width"), 0.1637, 0.002);
    assert_near(number(&horn, "aperture_height"), 0.1286, 0.002);
    assert_near(number(&horn, "aperture_efficiency"), 0.514, 0.001);
    for kind in ["e-plane", "h-plane"] {
        assert_near(
            number(
                &result("pyramidal-horn", json!({"kind": kind, "target_gain": 13})),
                "directivity",
            ),
            13.0,
            1e-6,
        );
    }
    for kind in ["smooth", "corrugated", "potter"] {
        assert_near(
            number(
                &result("conical-horn", json!({"kind": kind, "target_gain": 21})),
                "directivity",
            ),
            21.0,
            1e-6,
        );
    }
    let cone = result("conical-horn", json!({"frequency": 299_792_458.0, "target_gain": 20}));
    assert_near(
        number(&cone, "aperture_diameter"),
        (3.0 * number(&cone, "slant_length")).sqrt(),
        1e-9,
    );
}

#[test]
fn round_horns_have_their_modes() {
    let horn = |kind: &str| {
        result(
            "conical-horn",
            json!({
                "kind": kind,
                "frequency": 299_792_458.0,
                "aperture_diameter": 8,
                "slant_length": 1e5,
            }),
        )
    };
    let [smooth, corrugated, potter] = ["smooth", "corrugated", "potter"].map(horn);
    assert_near(number(&smooth, "aperture_efficiency"), 2.0 / (1.841_184f64.powi(2) - 1.0), 1e-6);
    assert_near(number(&corrugated, "aperture_efficiency"), 4.0 / 2.404_826f64.powi(2), 1e-6);
    assert!(number(&potter, "side_lobe_e") < -30.0 && number(&smooth, "side_lobe_e") > -18.0);
    assert!(number(&potter, "cross_polar_level") < number(&smooth, "cross_polar_level") - 10.0);
    // The fit of Granet and James (2005).
    assert_near(
        number(&corrugated, "corrugation_depth"),
        0.25 * (1.0 / (2.114 * (8.0 * PI).powf(1.134))).exp(),
        0.001,
    );
}

#[test]
fn a_half_wave_slot_is_the_complement_of_a_dipole() {
    let slot = result("open-waveguide", json!({"shape": "slot", "slot_width": "0.00001 λ"}));
    let impedance = &slot["values"]["impedance"]["value"];
    assert_near(impedance["re"].as_f64().unwrap(), 363.0, 0.5);
    assert_near(impedance["im"].as_f64().unwrap(), -211.0, 0.5);
    assert_near(number(&slot, "directivity"), 2.151, 0.002);
    assert_near(
        number(
            &result("open-waveguide", json!({"shape": "slot", "slot_sides": "one"})),
            "directivity",
        ),
        5.161,
        0.005,
    );
}

#[test]
fn a_small_antennas_far_field_is_not_set_by_its_size() {
    let regions = result("field-regions", json!({"frequency": 299_792_458.0, "size": 0.1}));
    assert_near(number(&regions, "far_field_distance"), 1.6, 1e-12);
    assert_near(number(&regions, "reactive_distance"), 0.5 / PI, 1e-12);
}

#[test]
fn a_horn_that_is_designed_for_a_dish_lights_it_so() {
    let horn = result(
        "conical-horn",
        json!({"kind": "corrugated", "edge_taper": -12, "dish_f_over_d": 0.7}),
    );
    let sizes = [number(&horn, "aperture_diameter"), number(&horn, "slant_length")];
    let inputs = json!({
        "diameter": "3000 λ",
        "f_over_d": 0.7,
        "feed": "corrugated-horn",
        "horn_diameter": sizes[0],
        "horn_slant_length": sizes[1],
    });
    let dish = result("prime-focus", inputs.clone());
    assert_near(number(&dish, "edge_taper"), -12.0, 0.02);
    assert_near(number(&dish, "feed_phase_centre"), number(&horn, "best_phase_centre"), 1e-4);
    for shift in [-0.01, 0.01] {
        let mut moved = inputs.clone();
        moved["feed_phase_centre"] = json!(number(&dish, "feed_phase_centre") + shift);
        assert!(number(&result("prime-focus", moved), "gain") < number(&dish, "gain") - 0.01);
    }
}

#[test]
fn every_feed_serves_every_reflector_without_making_power() {
    let feeds = [
        "corrugated-horn",
        "smooth-horn",
        "potter-horn",
        "pyramidal-horn",
        "choke-ring",
        "circular-waveguide",
        "open-waveguide",
        "antenna",
    ];
    for calculator in ["prime-focus", "offset", "dual-reflector", "dual-offset"] {
        for (feed, polarization) in feeds.into_iter().zip(["x", "y", "rhcp"].into_iter().cycle()) {
            let dish = result(
                calculator,
                json!({
                    "feed": feed,
                    "polarization": polarization,
                    "f_over_d": 0.7,
                    "diameter": "2.5 m",
                }),
            );
            let spillover = number(&dish, "spillover_efficiency");
            let efficiency = number(&dish, "aperture_efficiency");
            let least = if feed.ends_with("horn") { 0.5 } else { 0.02 };
            assert!(
                least < efficiency && efficiency < 1.03 * spillover && spillover < 1.0,
                "{calculator} {feed}: {efficiency}"
            );
            assert!(!dish["warnings"].to_string().contains("converge"), "{calculator} {feed}");
        }
    }
}

/// A corrugated horn is 98 % a Gaussian beam (Wylde, 1984), whose near field is computed in another
/// way.
#[test]
fn a_horns_near_field_is_that_of_its_gaussian_beam() {
    let pair = |feed: Value| {
        let inputs = json!({
            "frequency": 299_792_458.0,
            "diameter": 300,
            "subreflector_diameter": 20,
            "magnification": 8,
        });
        number(&result("dual-reflector", merged(&inputs, &feed)), "gain")
    };
    let horn = pair(json!({
        "feed": "corrugated-horn",
        "horn_diameter": 6,
        "horn_slant_length": 1e5,
        "feed_phase_centre": 0,
    }));
    assert_near(horn, pair(json!({"feed": "gaussian", "feed_waist": 0.6435 * 3.0})), 0.2);
}

#[test]
fn a_horn_gives_the_same_dish_as_a_feed_and_as_an_antenna() {
    let gain = |inputs| number(&result("offset", inputs), "gain");
    let horn = json!({
        "calculator": "conical-horn",
        "inputs": {"aperture_diameter": "1.8 λ", "slant_length": "4 λ"},
    });
    let direct = gain(json!({
        "diameter": "900 λ",
        "feed": "smooth-horn",
        "horn_diameter": "1.8 λ",
        "horn_slant_length": "4 λ",
    }));
    assert_near(
        gain(json!({"diameter": "900 λ", "feed": "antenna", "feed_antenna": horn})),
        direct,
        0.005,
    );
}

#[test]
fn use_as_feed_opens_a_dish_that_suits_the_horn() {
    for (calculator, inputs) in [
        ("conical-horn", json!({"kind": "corrugated"})),
        (
            "conical-horn",
            json!({
                "kind": "potter",
                "mode_ratio": 0.6,
                "aperture_diameter": "7 λ",
                "slant_length": "40 λ",
            }),
        ),
        ("conical-horn", json!({"kind": "choke-ring"})),
        ("pyramidal-horn", json!({})),
        ("open-waveguide", json!({"shape": "circular"})),
    ] {
        let action = result(calculator, inputs)["actions"][0].clone();
        let dish = result(action["calculator"].as_str().unwrap(), action["inputs"].clone());
        assert!(decibels(number(&dish, "aperture_efficiency")) > -3.0, "{action}");
    }
}

/// Finite elements and a moment method, which agree, for a pipe 2.5 wavelengths long with a wall of
/// 0.3 mm.
#[test]
fn an_open_round_guide_agrees_with_a_full_wave_solution() {
    let guide = result(
        "open-waveguide",
        json!({"frequency": "10 GHz", "shape": "circular", "diameter": "21.6 mm"}),
    );
    assert_near(number(&guide, "directivity"), 8.099, 0.3);
    assert_near(number(&guide, "cross_polar_level"), -26.25, 1.0);
    assert_near(number(&guide, "side_lobe_level"), -12.09, 1.5);
}

#[test]
fn a_wide_round_guide_has_the_gain_of_its_aperture() {
    let guide = result("open-waveguide", json!({"shape": "circular", "diameter": "10 λ"}));
    assert_near(number(&guide, "directivity"), decibels(0.8368 * (10.0 * PI).powi(2)), 0.02);
}

#[test]
fn a_round_guide_gives_the_same_dish_as_a_feed_and_as_an_antenna() {
    let gain = |inputs| number(&result("prime-focus", inputs), "gain");
    let guide = json!({
        "calculator": "open-waveguide", "inputs": {"shape": "circular", "diameter": "0.7 λ"},
    });
    let direct = gain(json!({"feed": "circular-waveguide", "guide_diameter": "0.7 λ"}));
    assert_near(gain(json!({"feed": "antenna", "feed_antenna": guide})), direct, 0.02);
}

#[test]
fn a_guide_near_cutoff_warns_of_its_reflection() {
    let warnings = |inputs| result("open-waveguide", inputs)["warnings"].to_string();
    assert!(warnings(json!({"shape": "circular", "diameter": "0.6 λ"})).contains("reflects"));
    assert!(warnings(json!({"width": "0.52 λ"})).contains("reflects"));
    assert_eq!(warnings(json!({"shape": "circular"})), "[]");
}
