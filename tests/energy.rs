//! Bounds that energy and thermodynamics set, over mixes of options.

mod common;
#[path = "../src/property.rs"]
mod property;

use boresight::Unwatched;
use boresight::physics::far_field::Polarization;
use boresight::physics::feeds::FeedModel;
use boresight::physics::reflectors::{Paraboloid, Shadow, SingleReflector};
use common::{assert_near, decibels, merged, number, result, warns};
use property::check;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use std::f64::consts::PI;

fn wavelengths(low: f64, high: f64) -> impl Strategy<Value = String> {
    (low..high).prop_map(|size| format!("{size:.3} λ"))
}

/// The values alone, since figures take most of the time.
fn values(calculator: &str, inputs: &Value) -> Value {
    let request = json!({"calculator": calculator, "inputs": inputs, "figures": false});
    json!(boresight::run(&request, &Unwatched).unwrap_or_else(|why| panic!("{request}: {why}")))
}

#[derive(Debug)]
struct Dish {
    calculator: &'static str,
    clear: Value,
    shadows: Value,
}

prop_compose! {
    fn any_dish(calculator: &'static str, kind: Value)(
        diameter in wavelengths(40.0, 50.0),
        polarization in select(vec!["x", "y", "rhcp"]),
        struts in 1..=4,
        strut_width in wavelengths(1.0, 2.0),
        strut_angle in 0.0..90.0,
        blockage in wavelengths(3.0, 10.0),
    ) -> Dish {
        let clear = merged(&kind, &json!({"diameter": diameter, "polarization": polarization}));
        let mut shadows =
            json!({"strut_count": struts, "strut_width": strut_width, "strut_angle": strut_angle});
        match calculator {
            "prime-focus" => shadows["blockage_diameter"] = blockage.into(),
            _ => shadows["blockage"] = true.into(),
        }
        Dish { calculator, clear, shadows }
    }
}

/// One of each kind that casts a shadow.
fn dishes() -> Vec<impl Strategy<Value = Dish>> {
    vec![
        any_dish("prime-focus", json!({"f_over_d": 0.3})),
        any_dish("prime-focus", json!({"feed": "gaussian", "feed_x": "0.5 λ"})),
        any_dish("prime-focus", json!({"feed": "corrugated-horn", "f_over_d": 0.6})),
        any_dish("dual-reflector", json!({"kind": "cassegrain", "subreflector_diameter": "8 λ"})),
        any_dish("dual-reflector", json!({"kind": "gregorian", "subreflector_diameter": "8 λ"})),
        any_dish("shaped-dual", json!({"subreflector_diameter": "8 λ"})),
    ]
}

/// In both polarizations together, as a ratio.
fn gain_toward(calculator: &str, inputs: &Value, theta: f64, phi: f64) -> f64 {
    let probe = json!({"probe_theta": theta, "probe_phi": phi});
    let dish = values(calculator, &merged(inputs, &probe));
    ["probe_co", "probe_cross"].iter().map(|key| 10f64.powf(number(&dish, key) / 10.0)).sum()
}

#[test]
fn nothing_is_strong_behind_solid_metal() {
    // On the axis itself the waves from the whole rim meet, and make a bright spot.
    let behind = || [(145.0..165.0, 0.0..360.0), (170.0..176.0, 0.0..360.0)];
    let probed: Vec<_> = dishes().into_iter().map(|dish| (dish, behind())).collect();
    check(1, probed, |probed| {
        for (Dish { calculator, clear, shadows }, directions) in probed {
            for (theta, phi) in directions {
                let blocked = gain_toward(calculator, &merged(&clear, &shadows), theta, phi);
                assert!(blocked < 0.2, "{calculator} {clear}: {blocked}");
                let unblocked = gain_toward(calculator, &clear, theta, phi);
                assert_near(blocked.sqrt(), unblocked.sqrt(), 0.003);
            }
        }
    });
}

fn temperature_under_cold_sky(calculator: &str, inputs: &Value) -> f64 {
    let antenna = json!({"calculator": calculator, "inputs": inputs});
    let scene =
        json!({"pattern": "antenna", "antenna": antenna, "sky": "uniform", "sky_temperature": 0});
    number(&values("antenna-temperature", &scene), "antenna_temperature")
}

#[test]
fn shadows_do_not_warm_a_dish_that_looks_up() {
    check(1, dishes(), |dishes| {
        for Dish { calculator, clear, shadows } in dishes {
            let blocked = temperature_under_cold_sky(calculator, &merged(&clear, &shadows));
            assert_near(blocked, temperature_under_cold_sky(calculator, &clear), 1.0);
        }
    });
}

/// Physical optics does not conserve power exactly, least of all past shadows a few wavelengths
/// wide.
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
            let phi = PI * f64::from(cut) / f64::from(CUTS);
            let (cut, _) = antenna.cut(phi, PI, &Unwatched).unwrap();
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

#[derive(Debug)]
struct Lossy {
    calculator: &'static str,
    frequency: f64,
    ideal: Value,
    lossy: Value,
}

impl Lossy {
    fn nested(&self, inputs: &Value) -> Value {
        json!({"calculator": self.calculator, "inputs": inputs})
    }

    /// A receiver of 50 K behind the antenna with these inputs, in a scene at 0 K.
    fn receiver(&self, inputs: &Value) -> Value {
        let inputs = json!({
            "frequency": self.frequency,
            "antenna": self.nested(inputs),
            "brightness_temperature": 0,
            "noise_temperature": 50,
        });
        values("receiver-noise", &inputs)
    }

    fn alone(&self) -> Value {
        values(self.calculator, &merged(&self.lossy, &json!({"frequency": self.frequency})))
    }
}

fn lossy_metal(calculator: &'static str, ideal: Value) -> BoxedStrategy<Lossy> {
    let antenna = (4.0..6.0).prop_map(move |exponent| {
        let lossy = merged(&ideal, &json!({"conductivity": 10f64.powf(exponent)}));
        Lossy { calculator, frequency: 2e9, ideal: ideal.clone(), lossy }
    });
    antenna.boxed()
}

fn lossy_reflector(calculator: &'static str, ideal: Value) -> BoxedStrategy<Lossy> {
    let antenna = (0.2..3.0, 1e3..1e5).prop_map(move |(loss, conductivity): (f64, f64)| {
        let losses = json!({"feed_loss": loss, "surface_conductivity": conductivity});
        Lossy {
            calculator,
            frequency: 6e9,
            lossy: merged(&ideal, &losses),
            ideal: ideal.clone(),
        }
    });
    antenna.boxed()
}

fn wires_and_patches() -> Vec<BoxedStrategy<Lossy>> {
    vec![
        lossy_metal("dipole", json!({})),
        lossy_metal("dipole", json!({"length": "0.05 λ"})),
        lossy_metal("loop", json!({"turns": 3, "radius": "0.005 λ"})),
        lossy_metal("loop", json!({"current": "fourier", "radius": "0.17 λ"})),
        lossy_metal("wire", json!({"template": "dipole"})),
        lossy_metal("patch", json!({})),
        lossy_metal("patch", json!({"columns": 4, "rows": 2})),
    ]
}

/// Those that report an ideal gain.
fn reflectors() -> Vec<BoxedStrategy<Lossy>> {
    vec![
        lossy_reflector(
            "prime-focus",
            json!({"blockage_diameter": "4 λ", "surface_rms": "0.03 λ"}),
        ),
        lossy_reflector("offset", json!({"feed": "circular-waveguide"})),
        lossy_reflector("dual-reflector", json!({"blockage": true})),
        lossy_reflector("dual-offset", json!({})),
        lossy_reflector("shaped-dual", json!({"diameter": "50 λ", "subreflector_diameter": "8 λ"})),
        lossy_reflector("conic", json!({})),
        lossy_reflector("spherical-reflector", json!({})),
        lossy_reflector("parabolic-cylinder", json!({})),
        lossy_reflector("parabolic-torus", json!({})),
        lossy_reflector("horn-reflector", json!({})),
        lossy_reflector("periscope", json!({})),
    ]
}

/// Every antenna that can lose power. Its losses leave the shape of its pattern alone.
fn lossy_antennas() -> Vec<BoxedStrategy<Lossy>> {
    let contoured = lossy_reflector("contoured-beam", json!({"diameter": "25 λ", "iterations": 1}));
    [wires_and_patches(), reflectors(), vec![contoured]].concat()
}

/// The gain, with the loss that the antenna's noise implies put back.
fn implied_directivity(receiver: &Value) -> f64 {
    let gain = number(receiver, "g_over_t") + decibels(number(receiver, "system_temperature"));
    gain - decibels(1.0 - number(receiver, "antenna_temperature") / 290.0)
}

/// Kirchhoff's law: in a scene at 0 K, the noise is the share of the gain that the losses take,
/// times 290 K.
#[test]
fn what_a_loss_takes_from_the_gain_it_gives_as_noise() {
    for antenna in lossy_antennas() {
        check(1, antenna, |antenna| {
            let warm = antenna.receiver(&antenna.lossy);
            let noise = number(&warm, "antenna_temperature");
            assert!(noise > 1.0 && noise < 290.0, "{noise}");
            let ideal = antenna.receiver(&antenna.ideal);
            assert_near(implied_directivity(&warm), implied_directivity(&ideal), 0.02);

            let link = json!({
                "frequency": antenna.frequency,
                "receive_antenna": antenna.nested(&antenna.lossy),
                "antenna_temperature": 0,
                "noise_temperature": 50,
            });
            let link = values("link", &link);
            assert_near(number(&link, "g_over_t"), number(&warm, "g_over_t"), 1e-6);
        });
    }
}

prop_compose! {
    /// The sky is the coldest part, and the ground the warmest.
    fn any_scene()(
        sky in 3.0..290.0f64,
        spread in select(vec![0.0, 30.0]),
        share in 0.0..1.0f64,
        elevation in 5.0..90.0,
        horizon in 0.0..30.0,
    ) -> Value {
        json!({
            "sky": "uniform",
            "sky_temperature": sky,
            "ground_temperature": sky + spread,
            "physical_temperature": sky + share * spread,
            "elevation": elevation,
            "horizon": horizon,
        })
    }
}

#[test]
fn an_antenna_is_between_its_coldest_and_warmest_surroundings() {
    let placed: Vec<_> = lossy_antennas().into_iter().map(|lossy| (lossy, any_scene())).collect();
    check(1, placed, |placed| {
        for (antenna, scene) in placed {
            let chosen = json!({
                "frequency": antenna.frequency,
                "pattern": "antenna",
                "antenna": antenna.nested(&antenna.lossy),
            });
            let seen = values("antenna-temperature", &merged(&chosen, &scene));
            let temperature = number(&seen, "antenna_temperature");
            let coldest = scene["sky_temperature"].as_f64().unwrap();
            let warmest = scene["ground_temperature"].as_f64().unwrap();
            let range = coldest - 1e-6..=warmest + 1e-6;
            assert!(range.contains(&temperature), "{chosen}: {temperature}");
            let parts = ["sky_part", "ground_part", "loss_part"].map(|key| number(&seen, key));
            assert_near(parts.iter().sum(), temperature, 1e-6);
        }
    });
}

#[test]
fn gain_is_at_most_directivity() {
    for (antennas, cases, most) in
        [(wires_and_patches(), 4, "directivity"), (reflectors(), 1, "ideal_gain")]
    {
        for antenna in antennas {
            check(cases, antenna, |antenna| {
                let alone = antenna.alone();
                assert!(number(&alone, "gain") < number(&alone, most));
            });
        }
    }
}

#[test]
fn rain_is_no_hotter_than_itself() {
    let weather = select(vec![("terrestrial", 290.0), ("slant", 275.0)]);
    let links = (weather, 2e9..90e9, 1.0..150.0, 1e3..3e4, 10.0..400.0f64);
    check(60, links, |((weather, rain_temperature), frequency, rain_rate, distance, clear)| {
        let inputs = json!({
            "frequency": frequency,
            "weather": weather,
            "distance": distance,
            "rain_rate": rain_rate,
            "antenna_temperature": clear,
        });
        let link = values("link", &inputs);
        let passed = 10f64.powf(-number(&link, "rain_loss") / 10.0);
        let expected = passed * clear + (1.0 - passed) * rain_temperature;
        assert_near(number(&link, "system_temperature"), expected, 1e-6);
    });
}

#[test]
fn a_rainy_sky_is_between_the_cosmic_background_and_the_air() {
    check(60, (2e9..90e9, 1.0..150.0, 1.0..90.0), |(frequency, rain_rate, elevation)| {
        let sky = json!({"frequency": frequency, "rain_rate": rain_rate, "elevation": elevation});
        assert!((2.7..=288.2).contains(&number(&values("sky-noise", &sky), "sky_temperature")));
    });
}

#[test]
fn the_greatest_range_counts_the_rain_noise_at_that_range() {
    let inputs = json!({
        "frequency": "30 GHz",
        "weather": "terrestrial",
        "distance": 200,
        "rain_rate": 20,
        "antenna_temperature": 40,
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
            json!({
                "frequency": "50 GHz",
                "weather": "slant",
                "distance": 4e7,
                "antenna_temperature": 20,
            }),
        ),
        ("earth-station", json!({"frequency": "50 GHz", "system_temperature": 20})),
    ] {
        assert!(warns(&result(calculator, inputs), "also radiates"), "{calculator}");
    }
}
