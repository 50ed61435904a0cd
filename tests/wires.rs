//! Wire antennas: the templates, the textbook models against the solver, and decks.

mod common;

use boresight::Unwatched;
use common::{action_to, assert_near, complex, merged, number, result};
use num_complex::Complex64;
use serde_json::{Value, json};

fn impedance(result: &Value) -> Complex64 {
    complex(result, "input_impedance")
}

fn deck(text: &str) -> Value {
    json!({"file": {"name": "a.nec", "text": text}})
}

fn refusal(text: &str) -> String {
    let refusal = boresight::run(&json!({"calculator": "wire", "inputs": deck(text)}), &Unwatched)
        .unwrap_err();
    assert_eq!(refusal.input, "file");
    refusal.message
}

/// The textbook model's result, and the solver's for the same antenna.
fn checked(calculator: &str, inputs: Value) -> (Value, Value) {
    let model = result(calculator, inputs);
    let solved = result("wire", action_to("wire", &model));
    (model, solved)
}

#[test]
fn every_template_is_a_sensible_antenna() {
    for (template, least, most, front_to_back) in [
        ("yagi", 9.0, 11.5, 15.0),
        ("dipole", 2.0, 2.2, 0.0),
        ("folded-dipole", 2.0, 2.5, 0.0),
        ("ground-plane", 1.3, 2.5, 0.0),
        ("log-periodic", 7.5, 9.5, 15.0),
        ("loop", 3.0, 4.0, 0.0),
        ("quad", 6.5, 8.0, 15.0),
        ("corner-reflector", 8.5, 12.0, 15.0),
        ("helix", 9.0, 13.0, 0.0),
        ("travelling-wave", 8.0, 12.0, 10.0),
    ] {
        let solved = result("wire", json!({"template": template}));
        assert!(
            (least..most).contains(&number(&solved, "gain")) && number(&solved, "vswr") < 2.0,
            "{template}: {}",
            solved["values"]
        );
        assert!(
            front_to_back == 0.0 || number(&solved, "front_to_back") > front_to_back,
            "{template}"
        );
        assert_eq!(solved["warnings"], json!([]), "{template}");
        assert!(number(&solved, "gain") < number(&solved, "directivity") + 0.005, "{template}");
    }
}

#[test]
fn the_log_periodic_is_matched_over_its_band() {
    let swept = result(
        "wire",
        json!({
            "template": "log-periodic", "frequency": 175e6, "sweep_points": 61, "sweep_span": 0.9,
        }),
    );
    let band = &swept["values"]["band"]["value"];
    assert!(band[0].as_f64().unwrap() <= 100e6 && band[1].as_f64().unwrap() >= 250e6, "{band}");
}

#[test]
fn the_optimiser_improves_a_poor_yagi_and_its_sizes_can_be_kept() {
    let poor = json!({
        "directors": 2,
        "director_length": "0.39 λ",
        "reflector_length": "0.53 λ",
        "optimize": false,
    });
    let mut inputs = poor.clone();
    inputs["optimize"] = json!(true);
    let before = result("wire", poor);
    let after = result("wire", inputs);
    assert!(
        number(&after, "gain") > number(&before, "gain") + 1.0
            && number(&after, "front_to_back") > 18.0
            && number(&after, "vswr") < 1.5
    );
    let kept = result("wire", json!({"elements": after["actions"][0]["inputs"]["elements"]}));
    assert_near(number(&kept, "gain"), number(&after, "gain"), 1e-3);
}

#[test]
fn the_textbook_dipole_agrees_with_the_solver_where_it_should() {
    let thin = json!({"length": "0.48 λ", "radius": "0.000001 λ"});
    for more in [
        json!({}),
        json!({"folded": true, "fold_spacing": "0.0002 λ"}),
        json!({"mount": "monopole", "length": "0.24 λ", "ground": "wet"}),
        json!({"mount": "vertical", "height": "0.6 λ", "ground": "average"}),
        json!({"mount": "horizontal", "height": "0.4 λ", "ground": "dry", "conductivity": 1e11}),
    ] {
        let (model, solved) = checked("dipole", merged(&thin, &more));
        assert_near(number(&model, "gain"), number(&solved, "gain"), 0.15);
        assert!(
            (impedance(&model) / impedance(&solved) - 1.0).norm() < 0.1,
            "{more}: {} {}",
            impedance(&model),
            impedance(&solved)
        );
    }
}

#[test]
fn the_textbook_loop_agrees_with_the_solver_where_it_should() {
    for inputs in [
        json!({
            "radius": "0.17 λ",
            "wire_radius": "0.0005 λ",
            "current": "fourier",
            "conductivity": 1e5,
        }),
        json!({"radius": "0.003 λ", "conductivity": 58e6}),
        json!({"radius": "0.003 λ", "shape": "square"}),
        json!({"radius": "0.003 λ", "shape": "triangle"}),
    ] {
        let (model, solved) = checked("loop", inputs.clone());
        assert_near(number(&model, "gain"), number(&solved, "gain"), 0.3);
        assert!(
            (impedance(&model) / impedance(&solved) - 1.0).norm() < 0.04,
            "{inputs}: {} {}",
            impedance(&model),
            impedance(&solved)
        );
    }
}

#[test]
fn the_textbook_helix_has_the_solvers_sense() {
    for winding in ["right", "left"] {
        for model in ["kraus", "integral"] {
            let (model, solved) = checked("helix", json!({"winding": winding, "model": model}));
            assert!(
                model["values"]["sense"]["value"] == winding
                    && solved["values"]["sense"]["value"] == winding
            );
        }
    }
}

/// Balanis, Antenna Theory, example 5.3, which reads 0.38 off Smith's curves; and Smith's 1/3 for
/// two touching wires.
#[test]
fn turns_crowd_each_other_as_smith_found() {
    let coil = |turns: u8, spacing: &str| {
        result(
            "loop",
            json!({
                "radius": "0.04 λ",
                "turns": turns,
                "wire_radius": "0.0001 λ",
                "turn_spacing": spacing,
                "conductivity": 5.7e7,
            }),
        )
    };
    assert_near(number(&coil(8, "0.0004 λ"), "proximity_factor"), 0.38, 0.01);
    assert_near(number(&coil(8, "0.0004 λ"), "loss_resistance"), 11.62, 0.25);
    assert_near(number(&coil(2, "0.0002 λ"), "proximity_factor"), 1.0 / 3.0, 0.01);
}

const CLEAN: &str = "CM A dipole\nCE\nGW 1 31 0 -15.5448 0 0 15.5448 0 0.00102626\nGE 0\n\
    EX 0 1 16 0 1\nFR 0 1 0 0 14.2\nEN\n";

#[test]
fn a_deck_reads_the_same_however_it_is_written() {
    let clean = result("wire", deck(CLEAN));
    // From nec2c 1.3.
    assert!((impedance(&clean) - Complex64::new(102.18, -36.63)).norm() < 0.2);
    for text in [
        "GW\t1\t31\t0\t-51 ft\t0\t0\t51 ft\t0\t#12\rGE\r\rEX 0 1 50% 0 1 ' feed\rFR 0 1 0 0 14.2",
        "\u{feff}ceDipole\r\nsy L = 102, Half=l/2\r\ngw1,31,,-half,,,HALF,,#12/ft\r\n\
            gs 0 0 ft\r\nge\r\nfr,0,1,0,0,1.42D+001\r\nex 0,0,16\r\nxq\r\nen of it\r\nSP",
        "GW 1 31 0 -15,5448 0 0 15,5448 0 0,00102626\nGE 0\nEX 0 1 16 0 1\nFR 0 1 0 0 14,2",
        "SY a=max(51, 3) * ft\nGW 7 31 -a 0 0 a 0 0 AWG_12\nGM 0 0 0 0 90\nGE\nEX 6 7 16 0 0 2\n\
            FR 0 3 0 0 14.1 .1",
    ] {
        let other = result("wire", deck(text));
        assert!((impedance(&other) - impedance(&clean)).norm() < 1e-3, "{text}");
        assert_near(number(&other, "gain"), number(&clean, "gain"), 1e-3);
    }
}

#[test]
fn a_saved_deck_is_the_antenna_that_was_solved() {
    let mininec = "GW 1 9 0 0 0 0 0 5 .001\nGE 1\nGN 3 0 0 0 13 .005\nLD 6 1 50% 0 200 2uH\n\
        EX 0 1 1\nFR 0 1 0 0 10";
    for inputs in [
        json!({"template": "helix"}),
        json!({"template": "log-periodic", "ground": "sea"}),
        deck(mininec),
    ] {
        let saved = boresight::download(
            &json!({"calculator": "wire", "inputs": inputs, "download": "deck"}),
            &Unwatched,
        )
        .unwrap();
        let first = result("wire", inputs);
        let again = result("wire", deck(&String::from_utf8(saved).unwrap()));
        assert!((impedance(&first) / impedance(&again) - 1.0).norm() < 1e-5);
        assert_near(number(&first, "gain"), number(&again, "gain"), 1e-3);
    }
}

#[test]
fn what_cannot_be_solved_is_refused_by_its_line() {
    for (from, to, said) in [
        ("GE 0", "SP 0 0 1 1 1\nGE 0", "Line 4: SP changes the problem"),
        ("EX 0", "EX 1", "Line 5: EX 1 changes the problem"),
        ("EN", "GN 0 0 0 0 13 .005\nGD 0 0 0 0 5 .001 10 2", "Line 8: A second ground"),
        ("EN", "GN 1", "Line 3: A wire lies on the ground"),
        ("GE 0", "GR 1 100\nGM 1 1e9 0 0 0 0 0 1\nGE 0", "Line 5: This makes"),
        ("GW 1 31", "GW 1 4001", "Line 3: This makes 4001 segments, and the limit is 4000"),
        ("1 16", "1 32", "Line 5: There is no segment 32"),
        ("EX 0 1", "EX 0 2", "Line 5: No wire has the tag 2"),
        ("14.2", "freq", "Line 6: “freq” is not defined"),
        ("14.2", "1420", "Line 3: A segment is 4.75"),
        ("0.00102626", "0", "Line 3: Field 9 of GW cannot be 0"),
        ("GE 0\n", "", "Line 4: EX is out of place"),
        ("CM A", "A", "Line 1: “A dipole” is not a NEC card"),
        ("EX 0 1 16 0 1\n", "", "Line 5: The deck has no source"),
    ] {
        let message = refusal(&CLEAN.replacen(from, to, 1));
        assert!(message.starts_with(said), "{message}");
    }
}

#[test]
fn any_field_of_any_card_may_hold_anything() {
    let rich = "GW 1 3 .1 .1 .1 .1 .1 .3 0\nGC 0 0 1.1 .001 .002\nGA 2 3 .2 20 70 .001\n\
        GH 3 6 .1 .1 .05 .05 .04 .04 .001\n\
        GM 1 1 5 5 5 .3 .3 .3 3\nGM 0 0 0 0 0 0 .2 .1\nGS 0 0 1\nGR 10 1\n\
        GX 20 010\nGE 1\nEK 0\nKH 0 0 0 0 1\nGN 0 8 0 0 13 .005 1 .001\nLD 0 1 1 2 1 1e-9 1e-9\n\
        LD 6 2 1 1 100 1e-8 1e-12\nLD 7 2 0 0 3 .002\nTL 1 1 2 2 50 0 0 0 0 0\n\
        NT 1 3 3 2 .01 0 0 0 .01 0\nEX 0 1 2 0 1 0\nEX 5 3 4 0 1 0\nFR 0 3 0 0 290 10";
    result("wire", deck(rich));
    let words: Vec<&str> = rich.split_inclusive([' ', '\n']).collect();
    for index in 0..words.len() {
        for odd in ["0", "-1", "1e-25", "1e25", "2", "150%"] {
            let word = format!("{odd}{}", words[index].matches([' ', '\n']).collect::<String>());
            let text = [&words[..index], &[&word], &words[index + 1..]].concat().concat();
            let answer = std::panic::catch_unwind(|| {
                boresight::run(
                    &json!({"calculator": "wire", "inputs": deck(&text), "figures": false}),
                    &Unwatched,
                )
            });
            let said = answer.unwrap_or_else(|_| panic!("{text}")).map_or_else(
                |refusal| refusal.message,
                |outcome| json!(outcome)["values"].to_string(),
            );
            assert!(!["NaN", "null", "⟦"].iter().any(|flaw| said.contains(flaw)), "{text}: {said}");
        }
    }
}

#[test]
fn a_helix_feeds_a_dish_whose_beam_has_the_other_sense() {
    let feed = json!({
        "calculator": "helix", "inputs": {"turns": 3, "winding": "left", "phasing": "ordinary"},
    });
    let dish = result(
        "prime-focus",
        json!({
            "frequency": 2.4e9,
            "diameter": 2,
            "f_over_d": 0.5,
            "feed": "antenna",
            "feed_antenna": feed,
            "polarization": "rhcp",
        }),
    );
    assert!((0.4..0.8).contains(&number(&dish, "aperture_efficiency")), "{}", dish["values"]);
}

#[test]
fn a_swept_antenna_is_matched_with_its_own_bandwidth() {
    let yagi =
        result("wire", json!({"directors": 1, "director_length": "0.44 λ", "sweep_points": 21}));
    let matched = result("match", action_to("match", &yagi));
    assert_near(
        matched["values"]["load"]["value"]["im"].as_f64().unwrap(),
        impedance(&yagi).im,
        1e-6,
    );
    // Taken for a resistor and one reactance, it would seem to cover several times as much.
    assert!(number(&matched, "fractional_bandwidth") < 0.1);
}

/// NEC-2 takes light to be 25 parts in a million faster, which a loop with a Q of thousands shows.
#[test]
#[ignore = "needs ../shared"]
fn a_tuned_loop_agrees_with_nec2c_once_scaled_to_its_speed_of_light() {
    let path = common::shared("public/nec/4nec2_magnetic_loop.NEC");
    let text = String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned();
    let scaled = text.replace("GE\t0", &format!("GS 0 0 {}\nGE 0", 299.792_458 / 299.8));
    assert_near(
        (impedance(&result("wire", deck(&scaled))) - Complex64::new(49.869, -0.31973)).norm(),
        0.0,
        0.25,
    );
}

#[test]
fn losses_that_exceed_the_input_are_warned_of_and_give_no_negative_efficiency() {
    let far_below_its_band =
        result("wire", json!({"template": "log-periodic", "frequency": "1 MHz"}));
    assert!(far_below_its_band["warnings"].to_string().contains("greater than the power fed in"));
    let [gain, directivity, efficiency] =
        ["gain", "directivity", "radiation_efficiency"].map(|key| number(&far_below_its_band, key));
    assert_near(10.0 * efficiency.log10(), gain - directivity, 1e-6);
}
