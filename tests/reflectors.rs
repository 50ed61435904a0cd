//! Reflector antennas against closed forms and GRASP's published cuts.

mod common;

use boresight::Unwatched;
use boresight::physics::far_field::{Direction, Polarization};
use boresight::physics::feeds::FeedModel;
use boresight::physics::reflectors::{ConicPair, DualReflector, Paraboloid, SingleReflector};
use common::{assert_near, number, result, warns};
use num_complex::Complex64;
use serde_json::{Value, json};

fn refused(calculator: &str, inputs: Value) -> Value {
    common::run(&json!({"calculator": calculator, "inputs": inputs}))["error"]["input"].clone()
}

#[test]
fn a_feed_that_outshines_its_dish_leaves_no_efficiency() {
    // A short dipole's 1.5 and its image are more than the (π/2)² of a dish half a wavelength
    // across.
    let dish = result(
        "prime-focus",
        json!({"diameter": "0.51 λ", "focal_length": "0.25 λ", "feed": "short-dipole"}),
    );
    assert!(
        number(&dish, "gain") > number(&dish, "ideal_gain")
            && dish["values"]["aperture_efficiency"].is_null()
    );
    assert!(dish["warnings"].to_string().contains("no meaning"));
}

#[test]
fn the_wide_cut_passes_through_a_scanned_beam() {
    for (calculator, inputs) in
        [("spherical-reflector", json!({"scan_angle": 15})), ("offset", json!({"feed_y": "3 λ"}))]
    {
        let antenna = result(calculator, inputs);
        let cut = antenna["figures"]
            .as_array()
            .unwrap()
            .iter()
            .find(|figure| figure["id"] == "wide-cut")
            .unwrap();
        let levels = cut["plot"]["cartesian"]["series"].as_array().unwrap().last().unwrap()["y"]
            .as_array()
            .unwrap();
        assert_near(
            levels.iter().filter_map(Value::as_f64).fold(0.0, f64::max),
            number(&antenna, "gain"),
            0.5,
        );
    }
}

/// Silver (1949): a feed whose power is cos²θ, which is q = 1.
#[test]
fn the_efficiency_follows_silvers_closed_form() {
    for f_over_d in [0.3, 0.385, 0.6] {
        let dish =
            result("prime-focus", json!({"diameter": "2000 λ", "f_over_d": f_over_d, "feed_q": 1}));
        let half = (0.25f64 / f_over_d).atan();
        let efficiency = 24.0 * ((half.sin().powi(2) + half.cos().ln()) / half.tan()).powi(2);
        assert_near(number(&dish, "aperture_efficiency"), efficiency, 1e-4);
        assert_near(number(&dish, "spillover_efficiency"), 1.0 - (2.0 * half).cos().powi(3), 1e-6);
    }
}

#[test]
fn an_evenly_lit_dish_has_the_airy_pattern() {
    let dish = result("prime-focus", json!({"diameter": "1000 λ", "f_over_d": 20, "feed_q": 0}));
    assert_near(number(&dish, "side_lobe_level"), -17.57, 0.02);
    assert_near(number(&dish, "beamwidth_xz").to_radians() * 1000.0, 1.029, 0.001);
    let blocked =
        json!({"diameter": "1000 λ", "f_over_d": 20, "feed_q": 0, "blockage_diameter": "200 λ"});
    assert_near(
        number(&result("prime-focus", blocked), "blockage_loss"),
        -20.0 * (1.0f64 - 0.04).log10(),
        4e-4,
    );
}

#[test]
fn a_large_pair_tends_to_its_equivalent_paraboloid() {
    for kind in ["cassegrain", "gregorian"] {
        let losses = [300, 4800].map(|size| {
            let pair = result(
                "dual-reflector",
                json!({"kind": kind, "diameter": format!("{size} λ"), "subreflector_ratio": 0.08}),
            );
            assert_near(
                number(&pair, "spillover_efficiency"),
                1.0 - number(&pair, "feed_half_angle")
                    .to_radians()
                    .cos()
                    .powf(2.0 * number(&pair, "feed_q") + 1.0),
                1e-4,
            );
            number(&pair, "equivalent_gain") - number(&pair, "gain")
        });
        // Edge diffraction costs in proportion to √(λ/d) (Kildal, 1983).
        assert_near(losses[0] / losses[1], 4.0, 0.8);
    }
}

#[test]
fn every_set_of_parameters_gives_the_same_pair() {
    for kind in ["cassegrain", "gregorian"] {
        let first = result(
            "dual-reflector",
            json!({"kind": kind, "magnification": 5, "subreflector_diameter": 0.4}),
        );
        for (shape, size) in [
            ("eccentricity", "interfocal_distance"),
            ("feed_position", "subreflector_diameter"),
            ("feed_half_angle", "interfocal_distance"),
        ] {
            let other = result(
                "dual-reflector",
                json!({"kind": kind, shape: number(&first, shape), size: number(&first, size)}),
            );
            assert_near(number(&other, "magnification"), 5.0, 1e-9);
            assert_near(number(&other, "subreflector_diameter"), 0.4, 1e-9);
        }
    }
}

#[test]
fn the_least_blockage_has_equal_shadows() {
    let small = result(
        "dual-reflector",
        json!({"feed_diameter": "20 cm", "subreflector_diameter": "25 cm"}),
    );
    let best = number(&small, "minimum_blockage_diameter");
    let pair =
        result("dual-reflector", json!({"feed_diameter": "20 cm", "subreflector_diameter": best}));
    // Hannan's small-angle form: 2c/F = feed mouth/subreflector.
    assert_near(number(&pair, "interfocal_distance") / 1.05, 0.2 / best, 0.01);
    assert!(warns(&small, "feed shadows") && !warns(&pair, "feed shadows"));
    assert!(warns(
        &result("dual-reflector", json!({"subreflector_diameter": "4 λ"})),
        "subreflector is only"
    ));
}

#[test]
fn breaking_mizuguchis_condition_brings_cross_polarization_back() {
    let level = |inputs| number(&result("dual-offset", inputs), "equivalent_cross_polar_level");
    assert!(level(json!({})) < -60.0 && level(json!({"axis_tilt": 0})) > -40.0);
    assert!(warns(&result("dual-offset", json!({"clearance": "5 cm"})), "into the beam"));
    assert_eq!(result("dual-offset", json!({"kind": "gregorian"}))["warnings"], json!([]));
}

/// Ruze (1969): moving a Cassegrain's feed steers the beam as in a dish M times longer, whose
/// deviation factor is 1.
#[test]
fn a_displaced_feed_or_subreflector_steers_the_beam() {
    let angle = |key: &str| {
        number(&result("dual-reflector", json!({"frequency": "30 GHz", key: "4 mm"})), "beam_x")
            .to_radians()
    };
    assert_near(angle("feed_x") / (-0.004 / 4.2), 1.0, 0.03);
    let dish = Paraboloid::symmetric(3.0, 1.05);
    assert_near(
        angle("subreflector_x") / (-0.004 / 1.05),
        dish.beam_deviation_factor() - 0.25,
        0.04,
    );
}

#[test]
fn impossible_and_oversized_pairs_are_refused() {
    assert_eq!(
        refused("dual-reflector", json!({"kind": "cassegrain", "eccentricity": 0.5})),
        "eccentricity"
    );
    assert_eq!(
        refused("dual-reflector", json!({"subreflector_diameter": "4 m"})),
        "subreflector_diameter"
    );
    assert_eq!(refused("dual-reflector", json!({"feed_position": "1.2 m"})), "feed_position");
    assert_eq!(refused("dual-reflector", json!({"feed_z": "2 m"})), "feed_z");
    assert_eq!(refused("dual-offset", json!({"magnification": 1.2})), "magnification");
    assert_eq!(refused("dual-offset", json!({"frequency": "2 THz"})), "subreflector_ratio");
}

#[test]
fn an_integral_that_cannot_converge_says_so() {
    // This feed's field ends in a step, which crosses the dish.
    assert!(warns(
        &result("prime-focus", json!({"feed_q": 0, "feed_angle": 60})),
        "did not converge"
    ));
}

/// Compares three of a file's cuts, within 0.1 dB down to `depth` dB below the peak and away from
/// nulls, and everywhere within a thousandth of the peak field.
fn assert_follows_grasp(
    file: &str,
    skipped: usize,
    depth: f64,
    gain: &dyn Fn(f64, f64, usize) -> Vec<f64>,
) {
    let path = common::shared(file);
    let text = std::fs::read_to_string(path).unwrap();
    let mut rows = text
        .lines()
        .map(|line| line.split_whitespace().filter_map(|x| x.parse().ok()).collect::<Vec<f64>>());
    for index in 0..skipped + 3 {
        let header = rows.nth(1).unwrap();
        let level = |row: Vec<f64>| 20.0 * row[0].hypot(row[1]).log10();
        let theirs: Vec<f64> = rows.by_ref().take(header[2] as usize).map(level).collect();
        if index < skipped {
            continue;
        }
        let ours = gain(header[3].to_radians(), -header[0].to_radians(), theirs.len());
        let peak = theirs.iter().copied().fold(f64::MIN, f64::max);
        let near_top = |i: usize| {
            theirs[i.saturating_sub(3)..theirs.len().min(i + 4)]
                .iter()
                .all(|near| theirs[i] > near - 10.0)
        };
        let errors: Vec<f64> = (0..theirs.len())
            .filter(|&i| theirs[i] > peak - depth && near_top(i))
            .map(|i| (10.0 * ours[i].log10() - theirs[i]).abs())
            .collect();
        let worst = errors.iter().copied().fold(0.0, f64::max);
        println!("{file} at {}°: {} samples within {worst:.4} dB", header[3], errors.len());
        let field = |level: f64| 10f64.powf(level / 20.0);
        assert!(
            ours.iter()
                .zip(&theirs)
                .all(|(ours, &theirs)| (ours.sqrt() - field(theirs)).abs() < 1e-3 * field(peak))
        );
        assert!(errors.len() > 30 && worst < 0.1);
    }
}

/// Lagrange's interpolation through the four samples about `place`, which is counted in samples.
fn cubic(samples: &[Complex64], place: f64) -> Complex64 {
    let first = (place as usize).clamp(1, samples.len() - 3) - 1;
    let factor = |a: usize, b: usize| (place - (first + b) as f64) / (a as f64 - b as f64);
    let weight = |a: usize| (0..4).filter(|&b| b != a).map(|b| factor(a, b)).product::<f64>();
    (0..4).map(|a| samples[first + a] * weight(a)).sum()
}

fn directions(phi: f64, span: f64, count: usize) -> impl Iterator<Item = Direction> {
    (0..count).map(move |i| Direction::new(span * (2.0 * i as f64 / (count - 1) as f64 - 1.0), phi))
}

#[test]
#[ignore = "needs ../shared"]
fn the_submillimeter_array_follows_grasp() {
    let wavelength = 0.0013;
    let magnification = 33.330426;
    let mut pair = ConicPair::new(
        Paraboloid::symmetric(6.0, 2.52),
        (magnification + 1.0) / (magnification - 1.0),
        1.0,
    );
    pair.interfocal_distance *= 0.35 / pair.subreflector_diameter();
    let mut antenna = DualReflector::new(
        wavelength,
        pair,
        FeedModel::gaussian_with_waist(0.013671, wavelength),
        Polarization::X,
    );
    antenna.shadow.diameter = 0.35;
    let solution = antenna.solve(&Unwatched).unwrap();
    assert_follows_grasp("public/sma-cassegrain.cut", 0, 35.0, &|phi, span, count| {
        let (cut, _) = solution.cut(phi, span, &Unwatched).unwrap();
        // The cut is finely sampled, so its field may be read between samples.
        let samples: Vec<_> = cut.fields.iter().map(|field| field.x).collect();
        let place = |i: usize| (i * (samples.len() - 1)) as f64 / (count - 1) as f64;
        (0..count).map(|i| cubic(&samples, place(i)).norm_sqr()).collect()
    });
}

#[test]
#[ignore = "needs ../shared"]
fn the_one_metre_offset_dish_follows_grasp() {
    let model =
        FeedModel::Gaussian { kb: 0.0 }.with_taper(-12.0, 39.409696f64.to_radians()).unwrap();
    let mut antenna = SingleReflector::new(
        299_792_458.0 / 12e9,
        Paraboloid::with_clearance(1.0, 0.6, 0.02),
        model,
        Polarization::X,
    );
    antenna.feed.tilt = 46.857f64.to_radians();
    // 12 GHz is the second of the file's frequencies.
    assert_follows_grasp("public/offset-1m.cut", 3, 30.0, &|phi, span, count| {
        directions(phi, span, count)
            .map(|toward| antenna.field_toward(toward, &Unwatched).unwrap().0.x.norm_sqr())
            .collect()
    });
}
