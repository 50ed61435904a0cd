//! Files as their programs and people save them: each gives the result of a clean one, and says
//! what was not used.

mod common;

use common::{assert_near, complex, decibels, number};
use num_complex::Complex64;
use serde_json::{Value, json};
use std::f64::consts::TAU;

/// A result or a refusal.
fn opened(calculator: &str, name: &str, text: &str, mut inputs: Value) -> Value {
    inputs["file"] = json!({"name": name, "text": text});
    common::run(&json!({"calculator": calculator, "inputs": inputs, "figures": false}))
}

#[track_caller]
fn assert_says(answer: &Value, words: &str) {
    let said = format!("{} {}", answer["warnings"], answer["error"]);
    assert!(said.contains(words), "no “{words}” in {said}");
}

fn pattern(text: &str) -> Value {
    opened("pattern", "a.txt", text, json!({}))
}

/// Its directivity is 5, and so is its peak.
fn beam(theta: i32) -> f64 {
    5.0 * ((1.0 + f64::from(theta).to_radians().cos()) / 2.0).powi(4) + 1e-12
}

const DIRECTIVITY: f64 = 6.9897;

fn sphere(header: &str, row: &dyn Fn(i32, i32) -> String) -> String {
    (0..13 * 8).fold(header.to_string(), |text, i| text + "\n" + &row(15 * (i / 8), 45 * (i % 8)))
}

fn cut(header: &str, row: &dyn Fn(i32) -> String) -> String {
    (-18..=18).fold(header.to_string(), |text, i| format!("{text}\n{},{}", 10 * i, row(10 * i)))
}

#[test]
fn the_pattern_is_found_among_other_columns_and_sweeps() {
    let level = |t: i32| decibels(beam(t));
    let cst = "Theta [deg.] Phi [deg.] Abs(Gain)[dBi] Abs(Theta)[dBi] Phase(Theta)[deg.] \
        Abs(Phi)[dBi] Phase(Phi)[deg.]";
    let cst_sweep = |gain: f64| {
        sphere(cst, &|t, p| format!("{t} {p} {0} {0} {1} {0} {2}", level(t) + gain, -p, -p - 90))
            + "\n"
    };
    for (text, words) in [
        (
            sphere("Theta,Phi,dB(AxialRatio),dB(rETotal),dB(GainRHCP),dB(GainTotal)", &|t, p| {
                format!("{t},{p},3,{t},0,{}", level(t))
            }),
            "dB(AxialRatio), dB(rETotal), dB(GainRHCP).",
        ),
        (
            sphere("Theta,Phi,w [mm],h [mm],Gain (dBi)", &|t, p| {
                format!("{t},{p},1,5,{}\n{t},{p},2,5,9\n{t},{p},1,6,9", level(t))
            }),
            "“h [mm]”",
        ),
        (
            sphere("Theta,Phi,Gain (dBi)", &|t, p| format!("{t},{p},{}\n{t},{p},9", level(t))),
            "Line 3: The same angles",
        ),
        (
            sphere("Part,Theta,Phi,Gain (dBi)", &|t, p| {
                format!("Theta,{t},{p},-9\nPhi,{t},{p},-9\nTotal,{t},{p},{}", level(t))
            }),
            "with Total",
        ),
        (
            sphere("Theta,Phi,Gain (dBi)", &|t, p| format!("{t},{p},{}", level(t))) + "\nMean,,-12",
            "lines: 106",
        ),
        (
            sphere("Theta,Phi,Gain 2 GHz (dBi),Gain 5 GHz (dBi)", &|t, p| {
                format!("{t},{p},{},9", level(t))
            }),
            "2 frequencies",
        ),
        (
            cut("Theta,dB(DirTotal),dB(GainTotal)", &|t| format!("{},-3", level(t))),
            "not used: dB(GainTotal)",
        ),
        (cst_sweep(0.0) + &cst_sweep(3.0), "first sweep"),
        (
            cut("Angle,Co (dBi),Cross (dBi)", &|t| {
                format!("{},{}", decibels(0.9 * beam(t)), decibels(0.1 * beam(t)))
            }),
            "added",
        ),
        (
            cut("Angle,Gain (dBi),Angle,Gain (dBi)", &|t| format!("{},{},0", level(t), t / 2)),
            "not used: Angle, Gain",
        ),
        (
            cut("\"Angle\n(deg)\",\"Gain\n(dBi)\",Normalised (dB)", &|t| {
                format!("{},{}", level(t), level(t) - 7.0)
            }),
            "not used: Normalised",
        ),
    ] {
        println!("{}", &text[..60]);
        let read = pattern(&text);
        assert_says(&read, words);
        assert_near(number(&read, "peak_gain"), DIRECTIVITY, 1e-4);
        assert_near(number(&read, "directivity"), DIRECTIVITY, 0.01);
    }
}

#[test]
fn relative_levels_give_a_directivity_and_no_gain() {
    let table = |name: &str, level: &dyn Fn(f64) -> f64| {
        sphere(&format!("Theta,Phi,{name}"), &|t, p| format!("{t},{p},{}", level(beam(t))))
    };
    let mut files =
        ["|E|", "mag(S21)", "H (A/m)", "E_µV/m"].map(|name| table(name, &f64::sqrt)).to_vec();
    files.extend([
        table("Gain (dBi)", &|power| decibels(power / 5.0)),
        table("Gain (dB)", &|power| decibels(power / 4.95)),
        table("Directivity (dB)", &|power| decibels(power / 4.5)),
        table("Attenuation (dB)", &|power| -decibels(power / 5.0)),
        cut("Angle,E plane (V),H plane (mV)", &|t| {
            format!("{},{}", beam(t).sqrt(), 1e3 * beam(t).sqrt())
        }),
        (0..13).fold("Cut\n0 15 13 0 3 1 2".to_string(), |text, i| {
            format!("{text}\n{} 0 0 0", (beam(15 * i) / 5.0).sqrt())
        }),
    ]);
    for text in files {
        println!("{}", &text[..40]);
        let read = pattern(&text);
        assert_near(number(&read, "directivity"), DIRECTIVITY, 0.01);
        assert!(read["values"]["peak_gain"].is_null());
    }
    let planes = cut("Angle,E plane (dB),H plane", &|t| format!("{0},{0}", decibels(beam(t))));
    assert_near(number(&pattern(&planes), "beamwidth_2"), 94.032, 0.05);
    assert_says(&pattern(&table("Gain", &|power| 20.0 * power)), "more than the power fed in");
    assert_near(number(&pattern(&table("Gain (dBi)", &|_| 0.0)), "peak_gain"), 0.0, 1e-9);
}

#[test]
fn each_column_is_read_on_its_own_scale() {
    let level = |t: i32| decibels(beam(t));
    for (text, words) in [
        (
            cut("Angle,Gain (dBi),Gain (linear)", &|t| format!("{},{}", level(t), beam(t))),
            "not used: Gain (linear)",
        ),
        (
            cut("Angle,E-plane gain (dBi),H-plane gain (linear)", &|t| {
                format!("{},{}", level(t), beam(t))
            }),
            "“H-plane gain (linear)” is taken as power",
        ),
        (
            sphere("Theta,Phi,Gain Theta (dBi),Gain Phi (linear)", &|t, p| {
                format!("{t},{p},{},{}", decibels(0.3 * beam(t)), 0.7 * beam(t))
            }),
            "added",
        ),
        (
            cut("Angle,E plane (dBi),H plane", &|t| format!("{},{}", level(t), beam(t))),
            "“H plane” is taken as power",
        ),
        (
            cut(r#""Theta [deg]","dB(GainTotal) [] - Freq='5GHz' Phi='90deg'""#, &|t| {
                level(t).to_string()
            }),
            "one cut",
        ),
        (
            cut("Angle E,Gain E (dBi),Angle H,Gain H (dBi)", &|t| format!("{0},{t},{0}", level(t))),
            "not used: Angle H.",
        ),
        (
            cut("Theta E,Gain E (dBi),Theta H,Gain H (dBi)", &|t| {
                format!("{},{},0", level(t), t / 2)
            }),
            "not used: Theta H, Gain H",
        ),
    ] {
        println!("{}", &text[..60]);
        let read = pattern(&text);
        assert_says(&read, words);
        assert_near(number(&read, "peak_gain"), DIRECTIVITY, 1e-4);
        assert_near(number(&read, "directivity"), DIRECTIVITY, 0.01);
    }
    for name in ["|E|^2", "|E|²", "E squared", "|E|^2 (V/m)^2"] {
        let read = pattern(&cut(&format!("Angle,{name}"), &|t| beam(t).to_string()));
        assert_near(number(&read, "directivity"), DIRECTIVITY, 0.01);
    }
}

#[test]
fn radians_matrices_and_headed_sweeps_give_the_same_sphere() {
    // The factor averages to 1 over φ, and is 1 at the peak.
    let gain = |t: i32, p: i32| {
        let ripple =
            0.2 * f64::from(t).to_radians().sin().powi(2) * f64::from(2 * p).to_radians().cos();
        decibels(beam(t) * (1.0 + ripple))
    };
    let radians = |angle: i32| f64::from(angle).to_radians();
    let matrix = |angle: &dyn Fn(i32) -> f64, name: &str, cell: &str| {
        let across = |cell: &dyn Fn(i32) -> f64| {
            (0..8).map(|i| format!(",{}", cell(45 * i))).collect::<String>()
        };
        let row = |i: i32| format!("\n{}{}{cell}", angle(15 * i), across(&|p| gain(15 * i, p)));
        format!(
            "Gain (dBi)\nTheta/Phi{}{name}{}",
            across(angle),
            (0..13).map(row).collect::<String>()
        )
    };
    let at_frequency = |title: &str, more: f64| {
        sphere(&format!("{title}\nTheta Phi Gain(dBi)"), &|t, p| {
            format!("{t} {p} {}", gain(t, p) + more)
        }) + "\n\n"
    };
    let at_phi = |i: i32| {
        let rows: String =
            (0..13).map(|j| format!("{} {}\n", 15 * j, gain(15 * j, 45 * i))).collect();
        format!("Phi = {} deg\nTheta Gain(dBi)\n{rows}", 45 * i)
    };
    let clean = pattern(&sphere("Theta,Phi,Gain (dBi)", &|t, p| format!("{t},{p},{}", gain(t, p))));
    for text in [
        sphere("Theta,Phi,Gain (dBi)", &|t, p| {
            format!("{},{},{}", radians(t), radians(p), gain(t, p))
        }),
        matrix(&radians, "", ""),
        matrix(&f64::from, ",Max", ",20"),
        at_frequency("Frequency = 2.4 GHz", -2.0) + &at_frequency("Frequency = 5.8 GHz", 0.0),
        at_frequency("# Freq (MHz): 2400", -2.0) + &at_frequency("# Freq (MHz): 5800", 0.0),
        (0..8).map(at_phi).collect(),
    ] {
        println!("{}", &text[..60]);
        let read = opened("pattern", "a.txt", &text, json!({"frequency": 5.8e9}));
        assert_near(number(&read, "peak_gain"), DIRECTIVITY, 1e-4);
        assert_near(number(&read, "directivity"), DIRECTIVITY, 0.01);
        for key in ["beamwidth_xz", "beamwidth_yz"] {
            assert_near(number(&read, key), number(&clean, key), 1e-3);
        }
    }
}

#[test]
fn elements_are_read_by_their_plainest_names_and_their_units() {
    let array = |header: &str, row: &dyn Fn(f64, f64) -> String| {
        let rows: String = (0..4)
            .map(|i| format!("\n{}", row(15.0 * f64::from(i), -40.0 * f64::from(i))))
            .collect();
        opened(
            "planar-array",
            "a.csv",
            &format!("{header}{rows}"),
            json!({"lattice": "table", "frequency": 1e10}),
        )
    };
    for read in [
        array("x (mil),y (mil),phase", &|x, p| format!("{},0,{p}", x / 0.0254)),
        array("x (pulgadas),y (pulgadas),fase", &|x, p| format!("{},0,{p}", x / 25.4)),
        array("x (mm),y (mm),Z (ohm),phase", &|x, p| format!("{x},0,{},{p}", 50.0 + x)),
        array("x offset,x (mm),y (mm),Phase error (deg),Phase (deg)", &|x, p| {
            format!("1,{x},0,2,{p}")
        }),
        array("x (mm),y (mm),Amplitude error (dB),amplitude,phase", &|x, p| {
            format!("{x},0,{x},1,{p}")
        }),
        array("x (mm),y (mm),Phase delay (deg)", &|x, p| format!("{x},0,{}", -p)),
        array("x (mm),y (mm),Freq (GHz),phase", &|x, p| format!("{x},0,8,0\n{x},0,10,{p}")),
    ] {
        // sin θ is the step in phase over kd.
        assert_near(
            number(&read, "beam_theta"),
            (40.0 / 360.0 * 29.979_245_8 / 15f64).asin().to_degrees(),
            0.01,
        );
        assert_near(number(&read, "beam_phi").to_radians().cos(), 1.0, 1e-4);
        assert_near(number(&read, "taper_efficiency"), 1.0, 1e-9);
    }
    for unit in ["furlongs", "miles", "λ/2"] {
        assert_says(
            &array(&format!("x ({unit}),y"), &|x, _| format!("{x},0")),
            &format!("“{unit}” is not a unit"),
        );
    }
}

#[test]
fn an_msi_gain_is_read_in_the_unit_beside_it() {
    let cuts = ["HORIZONTAL", "VERTICAL"]
        .map(|plane| format!("{plane} 4\n0 0\n90 9\n180 20\n270 9\n"))
        .concat();
    for gain in [
        "GAIN 7 dBi (4.85 dBd)",
        "GAIN 4.85dBd / 7dBi",
        "GAIN 4,85 (7 dBi)",
        "GAIN 7 +/- 0.5 dBi",
        "GAIN (dBi) 7",
        "GAIN 7\nGAIN_UNIT dBi",
        "GAIN 4.85",
    ] {
        println!("{gain}");
        assert_near(number(&pattern(&format!("NAME a\n{gain}\n{cuts}")), "peak_gain"), 7.0, 1e-9);
    }
    assert_says(&pattern(&format!("GAIN 7 dBi (7 dBd)\n{cuts}")), "gains that differ");
}

#[test]
fn rounded_angles_and_a_pole_given_once_change_nothing() {
    let row = |theta: f64, phi: f64, t: i32| format!("{theta},{phi},{}", decibels(beam(t)));
    let header = "Theta,Phi,Gain (dBi)";
    for text in [
        sphere(header, &|t, p| row(t.into(), f64::from(p) + 0.04 * f64::from(t * p).sin(), t)),
        sphere(header, &|t, p| row(f64::from(t) * 1.0001, f64::from(p / 45) * 51.43, t)),
        sphere(header, &|t, p| {
            if t % 180 == 0 && p > 0 { String::new() } else { row(t.into(), p.into(), t) }
        }),
    ] {
        let read = pattern(&text);
        assert_near(number(&read, "directivity"), DIRECTIVITY, 0.01);
        assert_near(number(&read, "beamwidth_xz"), 94.032, 0.05);
        assert_near(number(&read, "peak_theta"), 0.0, 1e-9);
    }
}

#[test]
fn the_peak_of_one_cut_lies_in_that_cut() {
    for (plane, squint, phi) in [(90, 30, 90.0), (90, -30, 270.0), (35, 10, 35.0), (35, -60, 215.0)]
    {
        let levels = cut(&format!("Theta,dB(Gain) - Phi='{plane}deg'"), &|t| {
            decibels(beam(t - squint)).to_string()
        });
        let circular = |t: i32| format!("\n{} 0 0 0", beam(t - squint).sqrt());
        let fields = format!("Cut\n-180 10 37 {plane} 2 1 2")
            + &(-18..=18).map(|i| circular(10 * i)).collect::<String>();
        for read in [pattern(&levels), pattern(&fields)] {
            assert_near(number(&read, "peak_phi"), phi, 1e-6);
            assert_near(number(&read, "peak_theta"), f64::from(squint).abs(), 0.3);
        }
    }
}

#[test]
fn what_cannot_be_accounted_for_is_refused() {
    let scattered: String =
        (0..60).map(|i| format!("\n{},{},-{i}", 3 * i, 137 * i % 360)).collect();
    for (text, words) in [
        (format!("Theta,Phi,Gain{scattered}"), "cuts of constant φ"),
        (
            "Name,Azimuth,Gain (dBi),Beamwidth\nA,0,15,65\nB,120,16,65\nC,240,17,65".into(),
            "list of antennas",
        ),
        ("Angle,Gain\n0,1,5\n10,1,25\n20,0,5".into(), "Line 2: This row has 3 cells"),
        (
            "Angle,900,1800,2400\n0,0,0,0\n10,-1,-2,-3\n20,-4,-5,-6".into(),
            "If they are frequencies",
        ),
        (format!("0 180 3\n0 360 2\n{}", "1 0 0 0\n".repeat(7)), "Line 9: The numbers go on"),
        (format!("0 180 3\n0 360 2\n{}", "1 0 0 0\n".repeat(5)), "ends before"),
        (format!("Cut\n0 1 3 0 3 1 3\n{}", "1 0 0 0 0.01 0\n".repeat(3)), "near field"),
    ] {
        assert_says(&pattern(&text), words);
    }
}

#[test]
fn a_row_of_totals_is_no_element() {
    let array = |text: &str| opened("planar-array", "a.csv", text, json!({"lattice": "table"}));
    for text in [
        "n,x,y,amp\nA,0,0,1\nB,0.5,0,1\nSubtotal,0.5,0,2\nC,1,0,1\nD,1.5,0,1\nMean,0.75,0,1\n\
            Max,1.5,0,1",
        "x,y,amp,n\n0,0,1,A\n0.5,0,1,B\n1,0,1,C\n1.5,0,1,D\n3,0,4,Total",
        "x,y,amp\n-0.75,0,1\n-0.25,0,1\n0.25,0,1\n0.75,0,1\n0,0,4",
        "x,y,amp\n0,0,1\n0.5,0,1\n# second half\n1,0,1\n1.5,0,1\n3,0,4",
    ] {
        let read = array(text);
        assert_says(&read, "left out");
        assert_near(number(&read, "directivity"), decibels(4.0), 1e-3);
    }
    assert_near(number(&array("x,y\n0,0\n1,0.5\n0.5,1\n1.5,1.5"), "element_count"), 4.0, 0.0);
    // Amplitudes of 1 and 2 have an efficiency of 9/10.
    for weights in [
        "power (W)\n0,0,1\n0.5,0,4",
        "attenuation (dB)\n0,0,6.0206\n0.5,0,0",
        "amp\n0,0,500 mV\n0.5,0,1 V",
    ] {
        assert_near(number(&array(&format!("x,y,{weights}")), "taper_efficiency"), 0.9, 1e-4);
    }
}

#[test]
fn a_probes_readings_are_in_the_unit_of_their_header() {
    let field = |angle: i32| {
        f64::from(angle).to_radians().cos().hypot(0.5 * f64::from(angle).to_radians().sin())
    };
    for text in [
        cut("angle,level (mV)", &|angle| field(angle).to_string()),
        cut("angle,level (µW),run", &|angle| format!("{},1\n{angle},1,2", field(angle).powi(2))),
    ] {
        assert_near(
            number(&opened("polarization-pattern", "a.csv", &text, json!({})), "axial_ratio"),
            6.0206,
            1e-3,
        );
    }
}

#[test]
fn a_scan_is_read_by_its_names_units_and_time_convention() {
    let scan = |header: &str, convention: &str, row: &dyn Fn(Complex64) -> String| {
        let point = |i: i32| {
            let (x, y) = (0.4 * f64::from(i % 31 - 15), 0.4 * f64::from(i / 31 - 15));
            format!(
                "\n{x},{y},{}",
                row(Complex64::from_polar((-(x * x + y * y) / 4.0).exp(), -TAU * 0.2 * x))
            )
        };
        let text = format!("x (λ),y (λ),{header}") + &(0..31 * 31).map(point).collect::<String>();
        opened(
            "near-field",
            "a.csv",
            &text,
            json!({"source": "file", "distance": "1 λ", "time_convention": convention}),
        )
    };
    for (read, words) in [
        (scan("Re Ex,Im Ex", "plus-j", &|e| format!("{},{}", e.re, e.im)), "taken for exp(+jωt)"),
        (scan("Re Ex,Im Ex", "minus-i", &|e| format!("{},{}", e.re, -e.im)), "taken for exp(−iωt)"),
        (
            scan("Re Ex,Im Ex,Freq (GHz)", "plus-j", &|e| format!("{},{},12", e.re, e.im)),
            "The table is for 12",
        ),
        (
            scan("Im Ex [mV],Re Ex [V]", "plus-j", &|e| format!("{},{}", 1e3 * e.im, e.re)),
            "only Ex",
        ),
        (
            scan("Phase (deg),Power (mW)", "plus-j", &|e| {
                format!("{},{}", e.arg().to_degrees(), e.norm_sqr())
            }),
            "only Ex",
        ),
        (
            scan("Re Ex,Re Ey,Re Ez,Im Ex,Im Ey,Im Ez", "plus-j", &|e| {
                format!("{},0,1,{},0,1", e.re, e.im)
            }),
            "Re Ez, Im Ez",
        ),
    ] {
        assert_says(&read, words);
        // A Gaussian spot of waist 2 λ, with a phase slope of 0.2 turns in a wavelength.
        assert_near(number(&read, "beam_x"), 0.2f64.asin().to_degrees(), 0.01);
        let half = (2f64.ln() / 2.0).sqrt() / TAU;
        assert_near(
            number(&read, "beamwidth_xz"),
            ((0.2 + half).asin() - (0.2 - half).asin()).to_degrees(),
            0.02,
        );
    }
}

#[test]
fn each_definition_of_the_waves_renormalises_as_in_scikit_rf() {
    for (waves, s11, s21) in [
        ("power", Complex64::new(-0.141_406, 0.476_326), Complex64::new(0.613_614, -0.242_673)),
        ("pseudo", Complex64::new(-0.186_682, 0.024_677), Complex64::new(0.344_973, -0.608_416)),
        ("traveling", Complex64::new(-0.186_682, 0.024_677), Complex64::new(0.604_768, -0.398_25)),
    ] {
        let text = format!(
            "! S-parameter uses the {waves} definition\n# GHz S RI R\n\
                1 .1 .3 .6 -.4 .05 -.02 -.2 .1\n! Port Impedance 25 -15 70 30"
        );
        let written = written_back("a.s2p", &text, json!({}));
        for text in [text, written] {
            let read = opened("s-parameters", "a.s2p", &text, json!({"renormalize": 50}));
            assert!(
                (complex(&read, "s11") - s11).norm() + (complex(&read, "s21") - s21).norm() < 3e-6,
                "{waves}"
            );
        }
    }
}

fn written_back(name: &str, text: &str, mut inputs: Value) -> String {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text).unwrap();
    inputs["file"] = json!(path);
    common::download("s-parameters", &inputs, "network.ts")
}

#[test]
fn mixed_modes_are_written_back_as_modes() {
    // The differential mode sees 150 Ω, and the common one 75 Ω.
    let text = "[Version] 2.0\n# GHz S RI R 50\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n\
        [Mixed-Mode Order] D1,2 C1,2\n[Network Data]\n1 0.2 0 0 0 0 0 0.5 0\n[End]";
    for (inputs, references) in
        [(json!({}), "[Reference] 50 50"), (json!({"renormalize": 75}), "[Reference] 75 75")]
    {
        let written = written_back("mixed.ts", text, inputs);
        assert!(
            written.contains("[Mixed-Mode Order] D1,2 C1,2") && written.contains(references),
            "{written}"
        );
        for (port, ohms) in [(1, 150.0), (2, 75.0)] {
            let read = opened("s-parameters", "a.ts", &written, json!({"port": port}));
            assert!((complex(&read, "input_impedance") - ohms).norm() < 1e-9);
            assert!(!read["downloads"].to_string().contains("version-1"));
        }
    }
}

#[test]
fn touchstone_sweeps_are_not_shuffled_together() {
    let sweeps = "# GHz S RI\n1 0 0\n2 0.4 0\n1 0.9 0\n2 0.9 0";
    let read = opened("s-parameters", "a.s1p", sweeps, json!({"frequency": 1.5e9}));
    assert_says(&read, "Records left out: 2");
    assert_near(complex(&read, "input_impedance").re, 75.0, 1e-9);
    let one_port: String = (1..=11).map(|f| format!("\n{f} 0.1 0.2")).collect();
    assert_says(&opened("s-parameters", "a.s4p", &format!("# RI{one_port}"), json!({})), "Line 2");
}

#[test]
fn a_repeated_or_switched_off_wire_changes_nothing() {
    let deck = |geometry: &str, control: &str| {
        let text = format!(
            "GW 1 11 0 -5 0 0 5 0 .001\n{geometry}GE 0\nLD 5 0 0 0 1e6\n{control}\n\
                FR 0 1 0 0 14.1\nEN"
        );
        opened("wire", "a.nec", &text, json!({}))
    };
    let clean = complex(&deck("", "LD 4 1 3 3 20 30\nEX 0 1 5 0 1"), "input_impedance");
    for (geometry, control) in [
        ("GW 2 11 0 5 0 0 -5 0 .001\n", "LD 4 2 9 9 20 30\nEX 0 2 7 0 1"),
        ("GW 2 11 0 -5 0 0 5 0 .001\n", "LD 4 1 3 3 20 30\nLD 4 2 3 3 20 30\nEX 0 0 16 0 1"),
        ("GW 2 4 0 -5 0 0 5 0 .001\n", "LD 4 1 3 3 20 30\nEX 0 1 5 0 1"),
        ("GM 1 1 0 0 180\n", "LD 4 1 3 3 20 30\nEX 0 1 5 0 1"),
        ("GW 2 0 1 -5 0 1 5 0 .001\n", "LD 4 1 3 3 20 30\nLD 5 2 0 0 1e99\nEX 0 1 5 0 1"),
    ] {
        let read = deck(geometry, control);
        assert_says(
            &read,
            if geometry.starts_with("GM") { "Line 1: This wire" } else { "Line 2: This wire" },
        );
        assert!((complex(&read, "input_impedance") - clean).norm() < 1e-6, "{geometry}");
    }
}
