//! Properties of chains, matches and Touchstone files.

mod common;
#[path = "../src/property.rs"]
mod property;

use boresight::physics::lines::{Terminals, reflection_of};
use boresight::physics::networks::matching::{Problem, Stubs};
use boresight::physics::networks::{
    Circle, Element, End, Noise, Part, Placement, Section, TwoPort, efficiency, through,
};
use common::{action_to, assert_near, number, result};
use num_complex::Complex64;
use property::check;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

const PLACEMENTS: [Placement; 2] = [Placement::Series, Placement::Shunt];

/// Spread evenly in its logarithm.
fn between(low: f64, high: f64) -> impl Strategy<Value = f64> {
    (0.0..1.0).prop_map(move |share| low * (high / low).powf(share))
}

fn any_placement() -> impl Strategy<Value = Placement> {
    select(PLACEMENTS.to_vec())
}

fn any_end() -> impl Strategy<Value = End> {
    select(vec![End::Open, End::Short])
}

prop_compose! {
    /// Some have the line's resistance, and some no reactance.
    fn any_load()(
        resistance in prop_oneof![1 => Just(50.0), 9 => between(0.5, 5000.0)],
        reactance in between(0.1, 3000.0),
        sign in select(vec![0.0, 1.0, -1.0]),
    ) -> Complex64 {
        Complex64::new(resistance, sign * reactance)
    }
}

prop_compose! {
    fn any_problem()(
        load in any_load(),
        frequency in between(1e5, 1e11),
        velocity_factor in between(0.3, 1.0),
    ) -> Problem {
        let line = Section { length: 0.0, impedance: 50.0, velocity_factor, attenuation: 0.0 };
        Problem { load, frequency, line }
    }
}

fn any_mismatch() -> impl Strategy<Value = Problem> {
    any_problem().prop_filter("is matched already", |problem| !problem.is_matched())
}

fn assert_each_matches(problem: &Problem, chains: &[Vec<Element>]) {
    assert!(!chains.is_empty());
    for chain in chains {
        let input = through(chain, Terminals::of(problem.load), problem.frequency);
        assert!(input.reflection(50.0.into()).norm() < 1e-6, "{chain:?}");
        assert!(chain.iter().all(|element| element.size() >= 0.0), "{chain:?}");
    }
}

#[test]
fn every_lumped_match_gives_no_reflection() {
    check(2000, (any_mismatch(), between(0.01, 20.0)), |(problem, excess_q)| {
        assert_each_matches(&problem, &problem.l_networks());
        for placement in PLACEMENTS {
            let q = problem.least_q(placement) + excess_q;
            assert_each_matches(&problem, &problem.three_element_networks(placement, q));
        }
    });
}

#[test]
fn every_transformer_gives_no_reflection() {
    let odd = select(vec![1, 3, 5, 7, 9]);
    let designs = (any_mismatch(), 1..=12usize, odd, between(0.01, 0.9));
    check(2000, designs, |(problem, binomial_sections, chebyshev_sections, ripple_share)| {
        assert_each_matches(&problem, &problem.quarter_waves(binomial_sections, None));
        let ripple = problem.reflection().norm() * ripple_share;
        assert_each_matches(&problem, &problem.quarter_waves(chebyshev_sections, Some(ripple)));
    });
}

#[test]
fn every_stub_match_gives_no_reflection() {
    let designs = (any_mismatch(), any_end(), between(20.0, 150.0), between(0.03, 0.47));
    check(2000, designs, |(problem, end, impedance, spacing)| {
        let wavelength = problem.line.line(problem.frequency).wavelength();
        for placement in PLACEMENTS {
            let stubs = Stubs { placement, end, impedance };
            assert_each_matches(&problem, &problem.single_stubs(stubs));
            // A quarter wave further on, a load in the forbidden circle is out of it.
            let doubles = [0.0, wavelength / 4.0]
                .map(|distance| problem.double_stubs(stubs, distance, spacing * wavelength));
            assert_each_matches(&problem, &doubles.concat());
        }
    });
}

#[test]
fn every_solution_opens_matched_in_the_smith_chart() {
    for method in
        ["l-network", "pi-network", "t-network", "single-stub", "double-stub", "quarter-wave"]
    {
        check(2, (between(30.0, 400.0), between(40.0, 200.0)), |(re, im)| {
            for solution in [1, 2] {
                let load = json!({"re": re, "im": im});
                let inputs = json!({"method": method, "load": load, "solution": solution});
                let matched = result("match", inputs);
                let opened = result("smith", action_to("smith", &matched));
                assert_near(number(&opened, "vswr"), 1.0, 1e-4);
                let ratio = number(&opened, "bandwidth") / number(&matched, "bandwidth");
                assert_near(ratio, 1.0, 1e-4);
            }
        });
    }
}

prop_compose! {
    fn any_section()(
        length in 0.0..1.0,
        impedance in between(5.0, 500.0),
        attenuation in select(vec![0.0, 2.0]),
    ) -> Section {
        Section { length, impedance, velocity_factor: 0.7, attenuation }
    }
}

prop_compose! {
    /// Within a factor of 30 of what has 50 Ω at 1 GHz.
    fn any_lumped()(
        placement in any_placement(),
        (part, usual) in select(vec![
            (Part::Resistor, 50.0),
            (Part::Inductor, 8e-9),
            (Part::Capacitor, 3e-12),
        ]),
        factor in between(0.03, 30.0),
        q in select(vec![f64::INFINITY, 30.0]),
    ) -> Element {
        Element::Lumped { placement, part, value: usual * factor, q }
    }
}

fn any_element() -> impl Strategy<Value = Element> {
    let stub = (any_placement(), any_end(), any_section())
        .prop_map(|(placement, end, section)| Element::Stub { placement, end, section });
    prop_oneof![
        2 => any_lumped(),
        1 => any_section().prop_map(Element::Line),
        1 => stub,
        1 => between(0.2, 5.0).prop_map(|ratio| Element::Transformer { ratio }),
    ]
}

#[test]
fn passive_stays_passive() {
    check(3000, (proptest::collection::vec(any_element(), 0..8), any_load()), |(chain, load)| {
        let load = Terminals::of(load);
        assert!(through(&chain, load, 1e9).reflection(50.0.into()).norm() <= 1.0 + 1e-12);
        assert!((0.0..=1.0 + 1e-6).contains(&efficiency(&chain, load, 1e9)));
    });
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
        json!({
            "method": "quarter-wave",
            "load": 100,
            "sections": 3,
            "response": "chebyshev",
            "solution": 1,
        }),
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
    let cable = result(
        "coax",
        json!({"inner_diameter": "1 mm", "outer_diameter": "3 mm", "conductivity": 5.8e7}),
    );
    assert_near(number(&cable, "lossless_impedance"), 59.958_49 * 3f64.ln(), 1e-4);
    assert_eq!(cable["values"]["lossless_impedance"]["label"], "Z₀ without loss");
    assert_eq!(cable["values"]["line_impedance"]["label"], "Z₀ with loss");
}
