//! Seeded properties of chains, matches and Touchstone files.

mod common;

use boresight::physics::lines::{Terminals, reflection_of};
use boresight::physics::networks::matching::{Problem, Stubs};
use boresight::physics::networks::{
    Circle, Element, End, Noise, Part, Placement, Section, TwoPort, efficiency, through,
};
use common::{assert_near, number, result};
use fastrand::Rng;
use num_complex::Complex64;
use serde_json::{Value, json};

const PLACEMENTS: [Placement; 2] = [Placement::Series, Placement::Shunt];

/// Spread evenly in its logarithm.
fn between(random: &mut Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(random.f64())
}

fn any_load(random: &mut Rng) -> Complex64 {
    let reactance = between(random, 0.1, 3000.0) * [-1.0, 0.0, 1.0][random.usize(..3)];
    Complex64::new(if random.f64() < 0.1 { 50.0 } else { between(random, 0.5, 5000.0) }, reactance)
}

#[test]
fn every_synthesised_match_gives_no_reflection() {
    let mut random = Rng::with_seed(4);
    for _ in 0..2000 {
        let line = Section {
            length: 0.0,
            impedance: 50.0,
            velocity_factor: between(&mut random, 0.3, 1.0),
            attenuation: 0.0,
        };
        let problem = Problem {
            load: any_load(&mut random),
            frequency: between(&mut random, 1e5, 1e11),
            line,
        };
        if problem.is_matched() {
            continue;
        }
        let wavelength = line.line(problem.frequency).wavelength();
        let mut families =
            vec![problem.l_networks(), problem.quarter_waves(random.usize(1..=12), None)];
        families.push(problem.quarter_waves(
            2 * random.usize(..5) + 1,
            Some(problem.reflection().norm() * between(&mut random, 0.01, 0.9)),
        ));
        for placement in PLACEMENTS {
            let end = [End::Open, End::Short][random.usize(..2)];
            let stubs = Stubs { placement, end, impedance: between(&mut random, 20.0, 150.0) };
            let spacing = between(&mut random, 0.03, 0.47) * wavelength;
            // A quarter wave further on, a load in the forbidden circle is out of it.
            let doubles = [0.0, wavelength / 4.0]
                .map(|distance| problem.double_stubs(stubs, distance, spacing));
            let q = problem.least_q(placement) + between(&mut random, 0.01, 20.0);
            families.extend([
                problem.single_stubs(stubs),
                doubles.concat(),
                problem.three_element_networks(placement, q),
            ]);
        }
        for family in families {
            assert!(!family.is_empty(), "{problem:?}");
            for chain in family {
                let left = through(&chain, Terminals::of(problem.load), problem.frequency)
                    .reflection(50.0.into());
                assert!(
                    left.norm() < 1e-6 && chain.iter().all(|element| element.size() >= 0.0),
                    "{problem:?} {chain:?}"
                );
            }
        }
    }
}

#[test]
fn every_solution_opens_matched_in_the_smith_chart() {
    let mut random = Rng::with_seed(5);
    for method in
        ["l-network", "pi-network", "t-network", "single-stub", "double-stub", "quarter-wave"]
    {
        for solution in [1, 2, 1, 2] {
            let load = json!({"re": between(&mut random, 30.0, 400.0), "im": between(&mut random, 40.0, 200.0)});
            let matched =
                result("match", json!({"method": method, "load": load, "solution": solution}));
            let action = matched["actions"]
                .as_array()
                .unwrap()
                .iter()
                .find(|action| action["calculator"] == "smith");
            let opened = result("smith", action.unwrap()["inputs"].clone());
            assert_near(number(&opened, "vswr"), 1.0, 1e-4);
            assert_near(number(&opened, "bandwidth") / number(&matched, "bandwidth"), 1.0, 1e-4);
        }
    }
}

#[test]
fn passive_stays_passive() {
    let mut random = Rng::with_seed(6);
    for _ in 0..3000 {
        let element = |random: &mut Rng| {
            let (placement, attenuation) =
                (PLACEMENTS[random.usize(..2)], [0.0, 2.0][random.usize(..2)]);
            let section = Section {
                length: random.f64(),
                impedance: between(random, 5.0, 500.0),
                velocity_factor: 0.7,
                attenuation,
            };
            let (part, natural) =
                [(Part::Resistor, 50.0), (Part::Inductor, 8e-9), (Part::Capacitor, 3e-12)]
                    [random.usize(..3)];
            match random.usize(..5) {
                0 => Element::Line(section),
                1 => Element::Stub {
                    placement,
                    end: [End::Open, End::Short][random.usize(..2)],
                    section,
                },
                2 => Element::Transformer { ratio: between(random, 0.2, 5.0) },
                _ => Element::Lumped {
                    placement,
                    part,
                    value: natural * between(random, 0.03, 30.0),
                    q: [30.0, f64::INFINITY][random.usize(..2)],
                },
            }
        };
        let chain: Vec<_> = (0..random.usize(..8)).map(|_| element(&mut random)).collect();
        let load = Terminals::of(any_load(&mut random));
        assert!(
            through(&chain, load, 1e9).reflection(50.0.into()).norm() <= 1.0 + 1e-12,
            "{chain:?}"
        );
        assert!((0.0..=1.0 + 1e-6).contains(&efficiency(&chain, load, 1e9)), "{chain:?}");
    }
    assert_eq!(reflection_of(f64::INFINITY.into(), 50.0.into()), Complex64::ONE);
}

/// Pozar, Microwave Engineering, examples 5.4 (double stub) and 5.7 (Chebyshev transformer).
#[test]
fn textbook_matches() {
    let wavelength = 299_792_458.0 / 2e9;
    let double = result(
        "match",
        json!({"method": "double-stub", "frequency": 2e9, "load": "60-80j", "stub_end": "open"}),
    );
    for (key, lengths) in
        [("stub_lengths", [0.146, 0.482]), ("second_stub_lengths", [0.204, 0.350])]
    {
        for (got, wanted) in double["values"][key]["value"].as_array().unwrap().iter().zip(lengths)
        {
            assert_near(got.as_f64().unwrap() / wavelength, wanted, 0.001);
        }
    }
    let steps = result(
        "match",
        json!({"method": "quarter-wave", "load": 100, "sections": 3, "response": "chebyshev", "solution": 1}),
    );
    for (key, ohms) in [("element_1", 87.0), ("element_2", 70.7), ("element_3", 57.5)] {
        assert_near(number(&steps, key), ohms, 0.05);
    }
}

/// Potentially unstable, with K = 0.311.
fn transistor() -> TwoPort {
    let polar = |size: f64, degrees: f64| Complex64::from_polar(size, degrees.to_radians());
    TwoPort {
        s11: polar(0.72, -116.0),
        s21: polar(2.6, 76.0),
        s12: polar(0.09, 57.0),
        s22: polar(0.73, -54.0),
    }
}

#[test]
fn stability_and_noise_circles_agree_with_scikit_rf() {
    let optimum = Complex64::from_polar(0.5, 135f64.to_radians());
    let noise = Noise { frequency: 2e9, least_figure: 1.6, optimum, resistance: 10.0 };
    for (Circle { centre, radius }, [x, y, wanted]) in [
        (transistor().source_stability_circle(), [-0.986361, 1.005394, 0.728157]),
        (transistor().mirrored().source_stability_circle(), [0.435506, 1.315176, 0.696720]),
        (noise.circle(10f64.powf(0.25), 50.0), [-0.288410, 0.288410, 0.382985]),
    ] {
        assert_near((centre - Complex64::new(x, y)).norm() + (radius - wanted).abs(), 0.0, 3e-6);
    }
}

#[test]
fn every_point_of_a_gain_circle_gives_that_gain_by_its_definition() {
    let TwoPort { s11, s12, s21, s22 } = transistor();
    for (side, near, far) in [(transistor(), s11, s22), (transistor().mirrored(), s22, s11)] {
        for gain in [2.0, 10.0, 25.0] {
            let Circle { centre, radius } = side.source_gain_circle(gain);
            for end in
                (0..12).map(|step| centre + Complex64::from_polar(radius, f64::from(step) / 2.0))
            {
                let other = far + s12 * s21 * end / (1.0 - near * end);
                let mismatch = (1.0 - end.norm_sqr())
                    / ((1.0 - near * end).norm_sqr() * (1.0 - other.norm_sqr()));
                assert_near(s21.norm_sqr() * mismatch, gain, 1e-9);
            }
        }
    }
}

#[test]
fn a_line_too_lossy_to_ripple_has_no_maxima_marked() {
    let marks = |attenuation: f64| {
        let line =
            result("line", json!({"load": 150, "length": "1 λ", "attenuation": attenuation}));
        line["figures"][0]["plot"]["cartesian"]["marks"].as_array().unwrap().len()
    };
    assert!(marks(0.1) >= 4);
    assert_eq!(marks(55.0), 0);
}

fn refusal(name: &str, text: &str) -> Value {
    common::run(
        &json!({"calculator": "s-parameters", "inputs": {"file": {"name": name, "text": text}}}),
    )["error"]
        .clone()
}

#[test]
fn a_bad_file_is_refused_by_its_line() {
    for (name, text, said) in [
        ("a.s1p", "# MHz S RI\n1 0 0\n\n2 0 O\n", "Line 4: “O” is not a number"),
        (
            "a.s2p",
            "# MHz S RI\r1 0 0 1 0 1 0 0 0\r2 0 0 1 0\r3 0 0 1 0 1 0 0 0",
            "Line 3: This frequency has 5 numbers",
        ),
        ("a.s1p", "! empty\n# MHz S XY\n", "Line 2: “XY”"),
        ("a.s1p", "# MHz S RI R -50\n1 0 0", "Line 1: “-50”"),
        ("a.s1p", "# Hz S RI\n1,200 0 0", "Line 2: “1,200” could mean"),
        ("a.s1p", "", "Line 1: The file ends"),
    ] {
        let error = refusal(name, text);
        assert!(
            error["input"] == "file" && error["message"].as_str().unwrap().starts_with(said),
            "{error}"
        );
    }
}

/// Z₀ = (η₀/2π) ln(D/d) without loss.
#[test]
fn a_lossy_coax_names_both_of_its_impedances() {
    let cable = common::result(
        "coax",
        json!({"inner_diameter": "1 mm", "outer_diameter": "3 mm", "conductivity": 5.8e7}),
    );
    common::assert_near(common::number(&cable, "lossless_impedance"), 59.958_49 * 3f64.ln(), 1e-4);
    assert_eq!(cable["values"]["lossless_impedance"]["label"], "Z₀ without loss");
    assert_eq!(cable["values"]["line_impedance"]["label"], "Z₀ with loss");
}
