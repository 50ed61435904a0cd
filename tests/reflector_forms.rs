//! Shaped pairs, the other forms of reflector and radomes, each against an independent limit.

mod common;

use common::{assert_near, number, result};
use serde_json::{Value, json};
use std::f64::consts::PI;

/// At this frequency lengths are in wavelengths.
const ONE_METRE: f64 = 299_792_458.0;

fn list(result: &Value, key: &str) -> Vec<f64> {
    result["values"][key]["value"].as_array().unwrap().iter().map(|x| x.as_f64().unwrap()).collect()
}

#[test]
fn shaping_for_the_classical_distribution_gives_the_classical_pair() {
    for kind in ["cassegrain", "gregorian"] {
        let mut inputs = json!({"kind": kind, "diameter": "3 m", "feed_q": 18, "blockage": true});
        let conics = result("dual-reflector", inputs.clone());
        inputs["distribution"] = json!("classical");
        let shaped = result("shaped-dual", inputs);
        assert!(
            number(&shaped, "main_departure").max(number(&shaped, "subreflector_departure")) < 1e-7
        );
        for key in ["gain", "side_lobe_level", "diffraction_loss"] {
            assert_near(number(&shaped, key), number(&conics, key), 0.003);
        }
    }
}

#[test]
fn a_large_pair_shaped_for_an_even_field_has_the_airy_pattern() {
    let pair = result("shaped-dual", json!({"frequency": "100 GHz"}));
    assert_near(number(&pair, "taper_efficiency"), 1.0, 1e-3);
    assert_near(number(&pair, "side_lobe_level"), -17.57, 0.5);
    assert!(number(&pair, "aperture_efficiency") > 0.96);
}

#[test]
fn a_shallow_sphere_and_a_conic_of_minus_one_are_paraboloids() {
    let dish = result("prime-focus", json!({"diameter": 1, "focal_length": 3, "feed_q": 300}));
    let conic = result(
        "conic",
        json!({"diameter": 1, "vertex_radius": 6, "conic_constant": -1, "feed_q": 300}),
    );
    let sphere = result(
        "spherical-reflector",
        json!({"diameter": 1, "illuminated_diameter": 1, "sphere_radius": 6, "feed_q": 300}),
    );
    for key in ["gain", "beamwidth_xz", "side_lobe_level"] {
        assert_near(number(&conic, key), number(&dish, key), 1e-3);
        assert_near(number(&sphere, key), number(&dish, key), 0.05);
    }
    assert_near(number(&sphere, "marginal_focus"), 6.0 - 3.0 / (1.0 - 1.0 / 144.0f64).sqrt(), 1e-9);
}

/// The feed belongs where the scalar aperture integral of a point source is greatest.
#[test]
fn a_spheres_best_feed_point_balances_its_aberration() {
    let sphere = result(
        "conic",
        json!({"frequency": ONE_METRE, "diameter": 1600, "vertex_radius": 8000, "feed_q": 0}),
    );
    let field = |distance: f64| {
        let term = |ring: i32| {
            let radius = 800.0 * ((f64::from(ring) + 0.5) / 400.0).sqrt();
            let depth = 8000.0 - (64e6 - radius * radius).sqrt();
            let path = radius.hypot(distance - depth);
            num_complex::Complex64::from_polar(1.0 / path, 2.0 * PI * (path - depth))
        };
        (0..400).map(term).sum::<num_complex::Complex64>().norm()
    };
    let best = (0..2000)
        .map(|i| 3980.0 + 0.01 * f64::from(i))
        .max_by(|a, b| field(*a).total_cmp(&field(*b)))
        .unwrap();
    assert_near(number(&sphere, "feed_distance"), best, 0.03);
    let scanned =
        |angle: f64| result("spherical-reflector", json!({"scan_angle": angle, "diameter": 3.4}));
    assert_near(number(&scanned(12.0), "gain"), number(&scanned(0.0), "gain"), 0.02);
    assert_near(number(&scanned(12.0), "beam_x"), 12.0, 0.01);
}

#[test]
fn a_cylinder_has_its_line_feeds_beam_and_a_parabolas_efficiency() {
    let inputs = json!({
        "frequency": ONE_METRE,
        "diameter": 30,
        "f_over_d": 0.5,
        "length": 90,
        "feed_length": 70,
        "edge_taper": -10,
    });
    let cylinder = result("parabolic-cylinder", inputs);
    assert_near(number(&cylinder, "beamwidth_yz").to_radians() * 70.0, 0.886, 0.005);
    // In two dimensions: η = (F/D)·(∫ cos^q θ · sec(θ/2) dθ)² / ∫ cos^2q θ dθ.
    let q = number(&cylinder, "feed_q");
    let integral = |end: f64, f: &dyn Fn(f64) -> f64| {
        (0..1000).map(|i| f(end * (f64::from(i) + 0.5) / 1000.0)).sum::<f64>() * end / 500.0
    };
    let field = integral(2.0 * 0.5f64.atan(), &|theta| theta.cos().powf(q) / (theta / 2.0).cos());
    let efficiency = 0.5 * field * field / integral(PI / 2.0, &|theta| theta.cos().powf(2.0 * q));
    assert_near(
        number(&cylinder, "gain"),
        10.0 * (efficiency * 4.0 * PI * 30.0 * 70.0).log10(),
        0.05,
    );
}

#[test]
fn a_toruss_beams_are_alike_across_its_arc() {
    let torus = |scan: f64| {
        result("parabolic-torus", json!({"scan_range": 25, "scan_angle": scan, "beam_count": 5}))
    };
    let middle = torus(0.0);
    let aside = torus(-11.0);
    for (key, within) in [("gain", 0.01), ("beamwidth_xz", 0.005), ("beamwidth_yz", 0.005)] {
        assert_near(number(&aside, key), number(&middle, key), within);
    }
    for (found, wanted) in
        list(&middle, "beam_angles").into_iter().zip([-25.0, -12.5, 0.0, 12.5, 25.0])
    {
        assert_near(found, wanted, 0.1);
    }
    assert!(number(&middle, "gain_spread") < 0.3);
}

#[test]
fn a_narrow_horn_reflector_has_the_efficiency_of_its_mode() {
    let efficiency = |wall: &str| {
        number(
            &result("horn-reflector", json!({"flare_angle": 1, "wall": wall, "diameter": "300 λ"})),
            "aperture_efficiency",
        )
    };
    assert_near(efficiency("smooth"), 2.0 / (1.841_184f64.powi(2) - 1.0), 1e-3);
    assert_near(efficiency("corrugated"), 4.0 / 2.404_826f64.powi(2), 1e-3);
}

#[test]
fn a_flat_mirror_has_its_limits_near_and_far() {
    let relative = |inputs| number(&result("periscope", inputs), "relative_gain");
    assert_near(
        relative(
            json!({"distance": 16, "mirror_length": 8, "mirror_width": 6, "shape": "rectangular"}),
        ),
        0.0,
        0.03,
    );
    let wavelength = ONE_METRE / 6e9;
    let area = 3.4 * 2.4 * 0.5f64.sqrt();
    assert_near(
        relative(json!({"distance": 3000, "shape": "rectangular"})),
        20.0 * (area / (wavelength * 3000.0)).log10(),
        0.15,
    );
    // A mirror that fills the first Fresnel zone of a small source doubles its field.
    let zone = 2.0 * (wavelength * 200.0).sqrt();
    assert_near(
        relative(json!({
            "distance": 200,
            "diameter": 0.3,
            "mirror_width": zone,
            "mirror_length": zone * 2f64.sqrt(),
        })),
        6.02,
        0.1,
    );
}

#[test]
fn a_wire_grid_keeps_the_gain_and_drops_the_cross_polarization() {
    for polarization in ["x", "y"] {
        let [solid, grid] = ["solid", "wire-grid"].map(|surface| {
            result("offset", json!({"surface": surface, "polarization": polarization}))
        });
        assert_near(number(&grid, "gain"), number(&solid, "gain"), 1e-3);
        assert!(number(&grid, "cross_polar_level") < number(&solid, "cross_polar_level") - 20.0);
    }
}

#[test]
fn a_lossless_half_wave_wall_is_transparent() {
    let half_wave = 0.5 / (4.0f64 - 0.25).sqrt();
    let wall = result(
        "radome",
        json!({"frequency": ONE_METRE, "permittivity": 4, "incidence": 30, "thickness": half_wave}),
    );
    for plane in ["perpendicular", "parallel"] {
        assert!(
            number(&wall, &format!("loss_{plane}")) < 1e-12
                && number(&wall, &format!("noise_{plane}")) < 1e-9
        );
        assert_near(
            number(&wall, &format!("phase_delay_{plane}")),
            180.0 - 360.0 * half_wave * 0.75f64.sqrt(),
            1e-9,
        );
    }
    assert_near(number(&wall, "best_thickness"), half_wave, 1e-7);
}

#[test]
fn other_walls_have_their_closed_forms() {
    let wall = |mut inputs: Value| {
        inputs["frequency"] = json!(ONE_METRE);
        result("radome", inputs)
    };
    assert_near(
        number(&wall(json!({"thickness": 0.125})), "transmitted_parallel"),
        1.0 - (3.0f64 / 5.0).powi(2),
        1e-12,
    );
    assert!(
        number(
            &wall(json!({"thickness": 0.1, "incidence": 2f64.atan().to_degrees()})),
            "reflection_parallel"
        ) < -200.0
    );
    // Thin skins cancel a quarter wave apart; and a black wall adds its own temperature.
    let sandwich = wall(json!({
        "wall": "sandwich",
        "skin_thickness": 1e-5,
        "core_permittivity": 1,
        "core_thickness": 0.1,
    }));
    assert_near(number(&sandwich, "best_thickness"), 0.25, 1e-3);
    let black = wall(json!({
        "thickness": 90,
        "loss_tangent": 0.5,
        "wall_temperature": 280,
        "surroundings_temperature": 280,
    }));
    assert_near(number(&black, "noise_parallel"), 280.0, 1e-9);
}
