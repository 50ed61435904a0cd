//! Arrays against closed forms and published figures.

mod common;

use boresight::physics::arrays::{Taper, mutual_impedance};
use common::{assert_near, merged, number, result, run};
use num_complex::Complex64;
use serde_json::{Value, json};
use std::f64::consts::PI;

fn linear(inputs: Value) -> Value {
    result("linear-array", inputs)
}

fn planar(inputs: Value) -> Value {
    result("planar-array", inputs)
}

fn table(text: &str) -> Value {
    json!({"lattice": "table", "file": {"name": "a.csv", "text": text}})
}

#[test]
fn a_thousand_chebyshev_weights_keep_every_lobe_at_minus_80_db() {
    let weights = Taper::Chebyshev { ratio: 1e4 }.along_line(1000);
    let factor = |psi: f64| {
        weights.iter().enumerate().map(|(i, w)| w * ((i as f64 - 499.5) * psi).cos()).sum::<f64>()
    };
    let stretch = (1e4f64.acosh() / 999.0).cosh();
    for lobe in 1..500 {
        let psi = 2.0 * ((f64::from(lobe) * PI / 999.0).cos() / stretch).acos();
        assert_near(20.0 * (factor(psi) / factor(0.0)).abs().log10(), -80.0, 1e-3);
    }
    let whole =
        linear(json!({"elements": 1000, "weighting": "chebyshev", "side_lobe_target": -80}));
    assert_near(number(&whole, "side_lobe_level"), -80.0, 0.01);
}

/// An ordinary end-fire array at a quarter wavelength has a directivity of exactly N, and its first
/// null where cos θ = 1 − λ/Nd.
#[test]
fn end_fire() {
    let ordinary = linear(json!({"elements": 10, "spacing": "0.25 λ", "steering": "end-fire"}));
    assert_near(number(&ordinary, "directivity"), 10.0, 1e-4);
    assert_near(number(&ordinary, "null_beamwidth"), 2.0 * 0.6f64.acos().to_degrees(), 0.01);
    // Hansen and Woodyard's gain over it is 1.805 for a long array.
    let [long, raised] = ["end-fire", "hansen-woodyard"]
        .map(|steering| linear(json!({"elements": 400, "spacing": "0.1 λ", "steering": steering})));
    assert_near(
        number(&raised, "directivity") - number(&long, "directivity"),
        10.0 * 1.805f64.log10(),
        0.06,
    );
}

#[test]
fn one_element_has_its_own_directivity() {
    for (element, directivity) in [
        (json!({"element": "dipole"}), 1.640_922),
        (json!({"element": "cos-q", "element_q": 2.5}), 12.0),
    ] {
        let mut inputs = element;
        inputs["columns"] = 1.into();
        inputs["rows"] = 1.into();
        assert_near(number(&planar(inputs), "directivity"), 10.0 * f64::log10(directivity), 1e-4);
    }
}

#[test]
fn placed_nulls_are_nulls_and_a_sector_beam_fills_its_sector() {
    let mut weights = vec![Complex64::ONE; 12];
    boresight::physics::arrays::place_nulls(&mut weights, 0.5, &[0.3, 0.31, -0.7]);
    for cosine in [0.3, 0.31, -0.7] {
        let sum: Complex64 = weights
            .iter()
            .zip(0..)
            .map(|(w, i)| w * Complex64::cis(PI * f64::from(i) * cosine))
            .sum();
        assert!(sum.norm() < 1e-8);
    }
    let sector = linear(
        json!({"elements": 200, "weighting": "sector", "sector_from": 60, "sector_to": 120}),
    );
    assert_near(number(&sector, "beamwidth"), 60.0, 0.7);
    // An ideal sector of ±30° has a directivity of 2.
    assert_near(number(&sector, "directivity"), 3.01, 0.4);
}

/// Carter's values, as tabulated in Kraus's Antennas with 30 Ω for η₀/4π.
#[test]
fn mutual_impedances() {
    for (along, across, re, im) in [
        (0.0, 0.0, 73.13, 42.54),
        (0.0, 0.5, -12.53, -29.93),
        (0.0, 1.0, 4.01, 17.74),
        (0.5, 0.0, 26.41, 20.16),
    ] {
        let z = mutual_impedance(along, across);
        assert!((z.re - re).hypot(z.im - im) < 0.1, "{z}");
    }
    let pair = linear(json!({"elements": 2, "element": "dipole", "coupling": true}));
    assert_near(
        pair["values"]["active_impedance"]["value"]["re"].as_f64().unwrap(),
        73.13 - 12.53,
        0.1,
    );
    assert_near(number(&pair, "directivity"), 10.0 * f64::log10(240.0 / (73.13 - 12.53)), 0.01);
}

#[test]
fn round_arrays_have_the_side_lobes_of_round_apertures() {
    let disc = |weighting: &str| {
        planar(json!({"lattice": "circular", "columns": 60, "rows": 60, "weighting": weighting}))
    };
    assert_near(number(&disc("uniform"), "side_lobe_level"), -17.57, 0.15);
    assert_near(number(&disc("taylor"), "side_lobe_level"), -30.3, 0.7);
    // A ring's pattern is J₀.
    assert_near(
        number(&planar(json!({"lattice": "ring", "elements": 64})), "highest_lobe"),
        -7.90,
        0.02,
    );
}

/// At 0.6 λ a square lattice's first grating lobe comes at a scan of 41.8°, and a triangular one's
/// at 67.6°.
#[test]
fn grating_lobes_come_where_the_lattice_says() {
    for (theta, square, triangular) in
        [(41, 0.0, 0.0), (42, 1.0, 0.0), (67, 1.0, 0.0), (68, 1.0, 1.0)]
    {
        let lobes = |inputs| number(&planar(inputs), "grating_lobes");
        assert_eq!(
            lobes(json!({
                "spacing_x": "0.6 λ",
                "spacing_y": "0.6 λ",
                "steer_theta": theta,
                "steer_phi": 90,
            })),
            square
        );
        assert_eq!(
            lobes(json!({
                "lattice": "hexagonal",
                "spacing": "0.6 λ",
                "steer_theta": theta,
                "steer_phi": 90,
            })),
            triangular
        );
    }
}

#[test]
fn phase_shifters_squint_and_delays_do_not() {
    for (beamformer, theta) in [("phase", (0.5f64 / 1.1).asin().to_degrees()), ("time-delay", 30.0)]
    {
        let inputs = json!({
            "columns": 32, "steer_theta": 30, "frequency_offset": 0.1, "beamformer": beamformer,
        });
        assert_near(number(&planar(inputs), "beam_theta"), theta, 0.01);
    }
}

#[test]
fn an_active_arrays_losses() {
    let array = |more: Value| {
        let inputs = json!({
            "columns": 40,
            "rows": 40,
            "element": "cos-q",
            "element_q": 0.5,
            "steer_theta": 23,
            "steer_phi": 17,
        });
        planar(merged(&inputs, &more))
    };
    let whole = array(json!({}));
    assert_near(number(&whole, "scan_loss"), -10.0 * 23f64.to_radians().cos().log10(), 1e-4);
    let area = 10.0 * (4.0 * PI * 400.0 * 23f64.to_radians().cos()).log10();
    assert_near(number(&whole, "eirp"), area + 10.0 * 1600f64.log10(), 0.05);
    // One bit makes the weights real, and so the pattern symmetric.
    assert_near(number(&array(json!({"phase_bits": 1})), "highest_lobe"), 0.0, 0.05);
    assert_near(number(&array(json!({"phase_bits": 3})), "quantisation_loss"), 0.224, 1e-3);
    // Failures scatter a tenth of the power over the lattice's cell in u and v, of which π/4 is
    // visible.
    let failed = number(&array(json!({"failed_share": 0.1})), "eirp") - number(&whole, "eirp");
    assert_near(failed, 10.0 * (0.81 / (0.9 + 0.1 * PI / 4.0)).log10(), 0.05);
}

#[test]
fn a_table_gives_what_its_lattice_gives_however_it_is_written() {
    let lattice =
        planar(json!({"columns": 12, "rows": 9, "spacing_x": "15 mm", "spacing_y": "20 mm"}));
    let rows = |row: &dyn Fn(f64, f64) -> String| {
        (0..108).map(|i| row(f64::from(i % 12) * 1.5, f64::from(i / 12) * 2.0)).collect::<String>()
    };
    for text in [
        format!("x (cm),y (cm)\n{}", rows(&|x, y| format!("{x},{y}\n"))),
        format!(
            "\u{feff}My array\r\nn;Y [mm];X [cm];Amplitud (dB)\r\n{}",
            rows(&|x, y| format!("1;{};{x};-3\r\n", 10.0 * y).replace('.', ","))
        ),
    ] {
        for key in ["directivity", "beamwidth_xz", "side_lobe_level"] {
            assert_near(number(&planar(table(&text)), key), number(&lattice, key), 1e-3);
        }
    }
}

#[test]
fn a_bad_row_and_too_many_elements_are_named() {
    let message = |inputs| {
        run(&json!({"calculator": "planar-array", "inputs": inputs}))["error"]["message"]
            .to_string()
    };
    assert!(message(table("x,y\n0,0\n1,oops\n2,0\n3,0\n")).contains("Line 3"));
    assert!(message(json!({"columns": 4000, "rows": 4000})).contains("65536"));
}
