//! Bounds that energy and thermodynamics set, over seeded mixes of options.

mod common;

use boresight::Unwatched;
use boresight::physics::far_field::Polarization;
use boresight::physics::feeds::FeedModel;
use boresight::physics::reflectors::{Paraboloid, Shadow, SingleReflector};
use common::{assert_near, number, result};
use fastrand::Rng;
use serde_json::{Value, json};
use std::f64::consts::PI;

fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * random.f64()
}

fn wavelengths(random: &mut Rng, low: f64, high: f64) -> String {
    format!("{:.3} λ", between(random, low, high))
}

fn merged(first: &Value, second: &Value) -> Value {
    let mut all = first.as_object().unwrap().clone();
    all.extend(second.as_object().unwrap().clone());
    all.into()
}

/// The values alone, since figures take most of the time.
fn values(calculator: &str, inputs: &Value) -> Value {
    let request = json!({"calculator": calculator, "inputs": inputs, "figures": false});
    json!(boresight::run(&request, &Unwatched).unwrap_or_else(|why| panic!("{request}: {why}")))
}

struct Dish {
    calculator: &'static str,
    clear: Value,
    shadows: Value,
}

/// Of each kind that casts a shadow.
fn dishes(random: &mut Rng) -> Vec<Dish> {
    let kinds = [
        ("prime-focus", json!({"f_over_d": 0.3})),
        ("prime-focus", json!({"feed": "gaussian", "feed_x": "0.5 λ"})),
        ("prime-focus", json!({"feed": "corrugated-horn", "f_over_d": 0.6})),
        ("dual-reflector", json!({"kind": "cassegrain", "subreflector_diameter": "8 λ"})),
        ("dual-reflector", json!({"kind": "gregorian", "subreflector_diameter": "8 λ"})),
        ("shaped-dual", json!({"subreflector_diameter": "8 λ"})),
    ];
    let dish = |(calculator, own): (&'static str, Value)| {
        let polarization = random.choice(["x", "y", "rhcp"]);
        let clear = merged(
            &own,
            &json!({"diameter": wavelengths(random, 40.0, 50.0), "polarization": polarization}),
        );
        let struts = json!({
            "strut_count": random.u8(1..=4),
            "strut_width": wavelengths(random, 1.0, 2.0),
            "strut_angle": between(random, 0.0, 90.0),
        });
        let centre = match calculator {
            "prime-focus" => json!({"blockage_diameter": wavelengths(random, 3.0, 10.0)}),
            _ => json!({"blockage": true}),
        };
        Dish { calculator, clear, shadows: merged(&struts, &centre) }
    };
    kinds.into_iter().map(dish).collect()
}

#[test]
fn nothing_is_strong_behind_solid_metal() {
    let mut random = Rng::with_seed(1);
    for Dish { calculator, clear, shadows } in dishes(&mut random) {
        // On the axis itself the waves from the whole rim meet, and make a bright spot.
        for theta in [between(&mut random, 145.0, 165.0), between(&mut random, 170.0, 176.0)] {
            let probe =
                json!({"probe_theta": theta, "probe_phi": between(&mut random, 0.0, 360.0)});
            let gain = |inputs: &Value| {
                let dish = values(calculator, &merged(inputs, &probe));
                10f64.powf(number(&dish, "probe_co") / 10.0)
                    + 10f64.powf(number(&dish, "probe_cross") / 10.0)
            };
            let blocked = gain(&merged(&clear, &shadows));
            assert!(blocked < 0.2, "{calculator} {clear} {shadows} {probe}: {blocked}");
            assert_near(blocked.sqrt(), gain(&clear).sqrt(), 0.003);
        }
    }
}

#[test]
fn shadows_do_not_warm_a_dish_that_looks_up() {
    for Dish { calculator, clear, shadows } in dishes(&mut Rng::with_seed(2)) {
        let temperature = |inputs: &Value| {
            let antenna = json!({"calculator": calculator, "inputs": inputs});
            let scene = json!({"pattern": "antenna", "antenna": antenna, "sky": "uniform", "sky_temperature": 0});
            number(&values("antenna-temperature", &scene), "antenna_temperature")
        };
        assert_near(temperature(&merged(&clear, &shadows)), temperature(&clear), 1.0);
    }
}

/// Physical optics does not conserve power exactly, least of all past shadows a few wavelengths wide.
#[test]
fn the_pattern_and_the_obstacles_share_the_feeds_power() {
    const CUTS: u8 = 24;
    for (disc, struts) in [(0.0, 0), (6.0, 0), (0.0, 4), (5.0, 3)] {
        let mut antenna = SingleReflector::new(
            1.0,
            Paraboloid::symmetric(20.0, 8.0),
            FeedModel::CosQ { q: 1.0 },
            Polarization::X,
        );
        antenna.shadow = Shadow::central(disc).with_struts(struts, 2.0, 0.3);
        let mut radiated = 0.0;
        for cut in 0..CUTS {
            let cut = antenna.cut(PI * f64::from(cut) / f64::from(CUTS), PI, &Unwatched).unwrap().0;
            let step = cut.theta[1] - cut.theta[0];
            let ring = cut
                .theta
                .iter()
                .zip(&cut.fields)
                .map(|(theta, field)| field.gain() * theta.sin().abs());
            radiated += ring.sum::<f64>() * step / (4.0 * f64::from(CUTS));
        }
        let inputs = json!({
            "frequency": 299_792_458, "diameter": 20, "focal_length": 8, "feed_q": 1,
            "blockage_diameter": disc, "strut_count": struts, "strut_width": 2,
        });
        let intercepted =
            values("prime-focus", &inputs)["values"]["intercepted_power"]["value"].as_f64();
        assert_near(radiated + intercepted.unwrap_or(0.0), 1.0, 0.03);
    }
}

struct Lossy {
    calculator: &'static str,
    frequency: f64,
    ideal: Value,
    losses: Value,
}

/// Every antenna that can lose power. Its losses leave the shape of its pattern alone.
fn lossy_antennas(random: &mut Rng) -> Vec<Lossy> {
    let mut all = Vec::new();
    for (calculator, ideal) in [
        ("dipole", json!({})),
        ("dipole", json!({"length": "0.05 λ"})),
        ("loop", json!({"turns": 3, "radius": "0.005 λ"})),
        ("loop", json!({"current": "fourier", "radius": "0.17 λ"})),
        ("wire", json!({"template": "dipole"})),
        ("patch", json!({})),
        ("patch", json!({"columns": 4, "rows": 2})),
    ] {
        let losses = json!({"conductivity": 10f64.powf(between(random, 4.0, 6.0))});
        all.push(Lossy { calculator, frequency: 2e9, ideal, losses });
    }
    for (calculator, ideal) in [
        ("prime-focus", json!({"blockage_diameter": "4 λ", "surface_rms": "0.03 λ"})),
        ("offset", json!({"feed": "circular-waveguide"})),
        ("dual-reflector", json!({"blockage": true})),
        ("dual-offset", json!({})),
        ("shaped-dual", json!({"diameter": "50 λ", "subreflector_diameter": "8 λ"})),
        ("contoured-beam", json!({"diameter": "25 λ", "iterations": 1})),
        ("conic", json!({})),
        ("spherical-reflector", json!({})),
        ("parabolic-cylinder", json!({})),
        ("parabolic-torus", json!({})),
        ("horn-reflector", json!({})),
        ("periscope", json!({})),
    ] {
        let losses = json!({"feed_loss": between(random, 0.2, 3.0), "surface_conductivity": between(random, 1e3, 1e5)});
        all.push(Lossy { calculator, frequency: 6e9, ideal, losses });
    }
    all
}

/// Kirchhoff's law: in a scene at 0 K, the noise is the share of the gain that the losses take, times 290 K.
#[test]
fn what_a_loss_takes_from_the_gain_it_gives_as_noise() {
    for Lossy { calculator, frequency, ideal, losses } in lossy_antennas(&mut Rng::with_seed(3)) {
        let antenna = |inputs: &Value| json!({"calculator": calculator, "inputs": inputs});
        let receiver = |inputs: &Value| {
            let inputs = json!({"frequency": frequency, "antenna": antenna(inputs), "brightness_temperature": 0});
            values("receiver-noise", &merged(&inputs, &json!({"noise_temperature": 50})))
        };
        let directivity = |receiver: &Value| {
            let gain = number(receiver, "g_over_t")
                + 10.0 * number(receiver, "system_temperature").log10();
            gain - 10.0 * (1.0 - number(receiver, "antenna_temperature") / 290.0).log10()
        };
        let lossy = merged(&ideal, &losses);
        let warm = receiver(&lossy);
        let noise = number(&warm, "antenna_temperature");
        assert!(noise > 1.0 && noise < 290.0, "{calculator} {lossy}: {noise}");
        assert!(
            (directivity(&warm) - directivity(&receiver(&ideal))).abs() < 0.02,
            "{calculator} {lossy}"
        );

        let link = json!({
            "frequency": frequency, "receive_antenna": antenna(&lossy), "antenna_temperature": 0, "noise_temperature": 50,
        });
        assert_near(number(&values("link", &link), "g_over_t"), number(&warm, "g_over_t"), 1e-6);
    }
}

#[test]
fn an_antenna_is_between_its_coldest_and_warmest_surroundings() {
    let mut random = Rng::with_seed(4);
    for Lossy { calculator, frequency, ideal, losses } in lossy_antennas(&mut random) {
        let coldest = between(&mut random, 3.0, 290.0);
        let warmest = coldest + random.choice([0.0, 30.0]).unwrap();
        let inputs = json!({
            "frequency": frequency,
            "pattern": "antenna",
            "antenna": {"calculator": calculator, "inputs": merged(&ideal, &losses)},
            "sky": "uniform",
            "sky_temperature": coldest,
            "ground_temperature": warmest,
            "physical_temperature": between(&mut random, coldest, warmest),
            "elevation": between(&mut random, 5.0, 90.0),
            "horizon": between(&mut random, 0.0, 30.0),
        });
        let seen = values("antenna-temperature", &inputs);
        let temperature = number(&seen, "antenna_temperature");
        assert!(
            (coldest - 1e-6..=warmest + 1e-6).contains(&temperature),
            "{inputs}: {temperature}"
        );
        let parts = ["sky_part", "ground_part", "loss_part"].map(|key| number(&seen, key));
        assert_near(parts.iter().sum(), temperature, 1e-6);
    }
}

#[test]
fn gain_is_at_most_directivity() {
    for seed in 0..4 {
        for Lossy { calculator, frequency, ideal, losses } in
            lossy_antennas(&mut Rng::with_seed(seed))
        {
            let is_reflector = !losses["feed_loss"].is_null();
            if is_reflector && (seed > 0 || calculator == "contoured-beam") {
                continue;
            }
            let inputs = merged(&merged(&ideal, &losses), &json!({"frequency": frequency}));
            let antenna = values(calculator, &inputs);
            let most = number(&antenna, if is_reflector { "ideal_gain" } else { "directivity" });
            assert!(number(&antenna, "gain") < most, "{calculator} {inputs}");
        }
    }
}

#[test]
fn rain_is_no_hotter_than_itself() {
    let mut random = Rng::with_seed(5);
    for _ in 0..60 {
        let clear = between(&mut random, 10.0, 400.0);
        let is_slant = random.bool();
        let frequency = between(&mut random, 2e9, 90e9);
        let rain_rate = between(&mut random, 1.0, 150.0);
        let inputs = json!({
            "frequency": frequency,
            "weather": if is_slant { "slant" } else { "terrestrial" },
            "distance": between(&mut random, 1e3, 3e4),
            "rain_rate": rain_rate,
            "antenna_temperature": clear,
        });
        let link = values("link", &inputs);
        let passed = 10f64.powf(-number(&link, "rain_loss") / 10.0);
        let rain = if is_slant { 275.0 } else { 290.0 };
        assert_near(
            number(&link, "system_temperature"),
            passed * clear + (1.0 - passed) * rain,
            1e-6,
        );

        let sky = json!({"frequency": frequency, "rain_rate": rain_rate, "elevation": between(&mut random, 1.0, 90.0)});
        assert!(
            (2.7..=288.2).contains(&number(&values("sky-noise", &sky), "sky_temperature")),
            "{sky}"
        );
    }
}

#[test]
fn the_greatest_range_counts_the_rain_noise_at_that_range() {
    let inputs = json!({
        "frequency": "30 GHz", "weather": "terrestrial", "distance": 200, "rain_rate": 20, "antenna_temperature": 40,
        "transmit_power": "1 mW",
    });
    let range = number(&values("link", &inputs), "greatest_range");
    assert_near(
        number(&values("link", &merged(&inputs, &json!({"distance": range}))), "margin"),
        0.0,
        1e-6,
    );
}

#[test]
fn a_temperature_too_cold_for_the_air_warns() {
    for (calculator, inputs) in [
        (
            "link",
            json!({"frequency": "50 GHz", "weather": "slant", "distance": 4e7, "antenna_temperature": 20}),
        ),
        ("earth-station", json!({"frequency": "50 GHz", "system_temperature": 20})),
    ] {
        assert!(
            result(calculator, inputs)["warnings"].to_string().contains("also radiates"),
            "{calculator}"
        );
    }
}
