//! The pattern tool: formulas against closed forms, and each file format against the pattern that
//! was written in it.

mod common;

use common::{assert_near, number, result, warns};
use serde_json::{Value, json};
use std::f64::consts::PI;

fn file(text: &str) -> Value {
    json!({"name": "pattern", "text": text})
}

fn opened(text: &str) -> Value {
    result("pattern", json!({"file": file(text)}))
}

fn refusal(inputs: Value) -> String {
    common::run(&json!({"calculator": "pattern", "inputs": inputs}))["error"]["message"]
        .as_str()
        .unwrap_or("accepted")
        .into()
}

/// The three files that a calculator exports, as .cut, .msi and .csv.
fn exported(calculator: &str, flags: &[&str]) -> [String; 3] {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join(format!("export-{calculator}-{}", flags.len()));
    let output = common::boresight(
        &[&[calculator, "--downloads", folder.to_str().unwrap()], flags].concat(),
        b"",
    );
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    ["cut", "msi", "csv"].map(|ending| {
        std::fs::read_to_string(folder.join(format!("{calculator}-pattern.{ending}"))).unwrap()
    })
}

#[test]
fn formulas_have_their_closed_forms() {
    for (inputs, directivity, key, width) in [
        (json!({"formula": "U = sin²θ"}), 1.5, "beamwidth_xz", 90.0),
        (json!({"formula": "(cos(pi/2 cos θ)/sin θ)^2"}), 1.640_92, "beamwidth_elevation", 78.078),
        (
            json!({"formula": "sin(theta) sin(phi)^2", "phi_max": 180}),
            16.0 / PI,
            "beamwidth_azimuth",
            90.0,
        ),
        (
            json!({"formula": "cos(theta)", "formula_is": "field", "theta_max": 90}),
            6.0,
            "beamwidth_yz",
            90.0,
        ),
        (
            json!({"formula": "cos(theta)^100000", "theta_max": 90}),
            200_002.0,
            "beamwidth_xz",
            0.426_66,
        ),
        (
            json!({"formula": "1", "theta_max": 30}),
            2.0 / (1.0 - 0.75f64.sqrt()),
            "beamwidth_xz",
            60.0,
        ),
        // Its beam lies across the seam at φ = 0.
        (json!({"formula": "(1 + sin(theta) cos(phi))^8"}), 9.0, "beamwidth_azimuth", 66.976),
    ] {
        let pattern = result("pattern", inputs);
        assert_near(number(&pattern, "directivity_ratio") / directivity, 1.0, 1e-5);
        assert_near(number(&pattern, key) / width, 1.0, 1e-4);
    }
    let airy =
        result("pattern", json!({"formula": "(2 j1(300 sin θ)/(300 sin θ))^2", "theta_max": 90}));
    assert_near(number(&airy, "main_beam_efficiency"), 0.838, 0.002);
    assert_near(number(&airy, "side_lobe_level"), -17.57, 0.01);
    assert_near(number(&airy, "null_width_xz").to_radians() * 150.0, 3.8317, 0.01);
}

#[test]
fn a_bad_formula_gets_its_place_and_cause() {
    assert_eq!(refusal(json!({"formula": "cos(theta"})), "At character 10: “)” is missing.");
    assert!(refusal(json!({"formula": "cos(theta)"})).contains("cannot be negative"));
    assert!(refusal(json!({"formula": "cos(theta)^1.5"})).contains("no finite value"));
    assert!(refusal(json!({"formula": "0"})).contains("zero everywhere"));
}

/// A Huygens source polarized along x has a directivity of 3. These are its θ and φ fields, times
/// √3.
fn huygens(theta: f64, phi: f64) -> [f64; 2] {
    let size = 3f64.sqrt() * (1.0 + theta.to_radians().cos()) / 2.0;
    [size * phi.to_radians().cos(), -size * phi.to_radians().sin()]
}

fn level(field: f64) -> f64 {
    (20.0 * field.abs().log10()).max(-200.0)
}

fn total([theta, phi]: [f64; 2]) -> f64 {
    level(theta.hypot(phi))
}

/// Writes one row from θ, φ and the field there.
type Row<'a> = &'a dyn Fn(f64, f64, [f64; 2]) -> String;

/// A row for each direction of a 5° grid. `steps` gives the steps in θ and φ of each row in turn.
fn rows(steps: fn(i32) -> [i32; 2], row: Row) -> String {
    let angles = (0..37 * 73).map(|i| steps(i).map(|step| 5.0 * f64::from(step)));
    angles.map(|[theta, phi]| row(theta, phi, huygens(theta, phi)) + "\n").collect()
}

fn theta_fastest(row: Row) -> String {
    rows(|i| [i % 37, i / 37], row)
}

fn phi_fastest(row: Row) -> String {
    rows(|i| [i / 73, i % 73], row)
}

fn feko_file() -> String {
    let head = "##File Type: Far Field\n#Frequency: 1.0E+009\n#No. of Theta Samples: 37\n\
        #No. of Phi Samples: 73\n#Result Type: Gain\n";
    let names = concat!(
        r#"# "Theta""Phi" "Re(Etheta)" "Im(Etheta)" "Re(Ephi)" "Im(Ephi)" "#,
        r#""Gain(Theta)" "Gain(Phi)" "Gain(Total)""#,
    );
    let body = theta_fastest(&|t, p, [a, b]| {
        let levels = format!("{} {} {}", level(a), level(b), total([a, b]));
        format!("{t:.1} {p} {} 0 {} 0 {levels}", 7.0 * a, 7.0 * b)
    });
    format!("{head}{names}\n{body}")
}

fn cst_linear_table() -> String {
    let head = "Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]   Abs(Theta)[dBi   ]  \
        Phase(Theta)[deg.]  Abs(Phi  )[dBi   ]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]\n------\n";
    let polar = |field: f64| format!("{} {}", level(field), if field < 0.0 { 180 } else { 0 });
    let body = theta_fastest(&|t, p, [a, b]| {
        format!("{t:.3} {p} {} {} {} 40", total([a, b]), polar(a), polar(b))
    });
    format!("{head}{body}")
}

/// A right-hand part whose phase turns once with φ is along θ and φ; one whose phase is steady is
/// Ludwig's.
fn cst_circular_table(turns: f64) -> String {
    let head = "Theta [deg.]  Phi [deg.]  Abs(Gain)[dB]  Abs(Left )[dB]  Phase(Left )[deg.]  \
        Abs(Right)[dB]  Phase(Right)[deg.]  Ax.Ratio[dB]\n";
    let body = theta_fastest(&|t, p, [a, b]| {
        let half = level(a.hypot(b) / 2f64.sqrt());
        format!("{t:.1} {p} {} {half} {} {half} {} 40", total([a, b]), turns * p, -turns * p)
    });
    format!("{head}{body}")
}

/// Versions 3.0 and 2.1.
fn cst_sources() -> [String; 2] {
    let newer = "// CST Farfield Source File\n// Version:\n3.0\n// Data Type\nFarfield\n\
        // #Frequencies\n1\n// Position\n0 0 0\n// zAxis\n0 0 1\n// xAxis\n1 0 0\n// Power\n\
        0.5\n0.5\n0.6\n1e9\n// >> Total\n73 37\n";
    let older = "// CST Farfield Source File\n// Version:\n2.1\n// Data Type\nFarfield\n\
        // Position\n0 0 0 // m\n// z-Axis\n0 0 1\n// x-Axis\n1 0 0\n0.5\n0.5\n0.6\n1e9\n\
        73 37\n";
    let volts = (376.730_313 / (2.0 * PI) * 0.5f64).sqrt();
    let body = theta_fastest(&|t, p, [a, b]| format!("{p} {t} {} 0 {} 0", volts * a, volts * b));
    [newer, older].map(|head| format!("{head}{body}"))
}

fn grasp_grid() -> String {
    let head = "Field data in grid\nFREQUENCIES [GHz]:\n1.0\n++++\n1\n1 1 2 7\n0 0\n\
        0.0 0 360 180\n73 37 0\n";
    head.to_string() + &phi_fastest(&|_, _, [a, b]| format!("{a} 0 {b} 0"))
}

/// Two of HFSS's reports, and a matrix with decimal commas.
fn level_tables() -> [String; 3] {
    let in_decibels = phi_fastest(&|t, p, field| format!("{},{t},{}", p - 180.0, total(field)));
    let linear = theta_fastest(&|t, p, [a, b]| format!("1,{t},{p},{}", a * a + b * b));
    let names = r#""Freq [GHz]","Theta [deg]","Phi [deg]","abs(GainTotal) []""#;
    let angles = |count: i32| (0..count).map(|i| 5.0 * f64::from(i));
    let mut matrix = "Gain (dBi)\nphi \\ theta".to_string();
    matrix.extend(angles(37).map(|theta| format!(";{theta}")));
    for phi in angles(73) {
        matrix += &format!("\n{phi}");
        matrix.extend(angles(37).map(|theta| format!(";{:.6}", total(huygens(theta, phi)))));
    }
    [
        format!("Phi[deg],Theta[deg],dB(GainTotal)\n{in_decibels}"),
        format!("{names}\n{linear}"),
        matrix.replace('.', ","),
    ]
}

#[test]
fn every_format_of_the_sphere_gives_the_same_antenna() {
    let mut phased = vec![feko_file(), cst_linear_table(), grasp_grid()];
    phased.extend(cst_sources());
    phased.extend([1.0, 0.0].map(cst_circular_table));
    for text in phased.iter().chain(&level_tables()) {
        let pattern = opened(text);
        println!("{}", &text[..60]);
        assert_near(number(&pattern, "peak_gain"), 4.7712, 1e-4);
        assert_near(number(&pattern, "directivity"), 4.7712, 1e-3);
        assert_near(number(&pattern, "beamwidth_yz"), 131.06, 0.01);
    }
    // Those with phases must also light a dish as the ideal source does.
    let gain = |inputs| number(&result("offset", inputs), "gain");
    let ideal = gain(json!({"diameter": "20 m", "feed": "gaussian", "feed_waist": "1 nm"}));
    for text in &phased {
        assert_near(
            gain(json!({"diameter": "20 m", "feed": "file", "feed_file": file(text)})),
            ideal,
            0.002,
        );
    }
}

#[test]
fn a_table_of_several_things_gives_one_antenna() {
    let sweep = |length: f64| {
        theta_fastest(&|t, p, field| format!("{length},{t},{p},{}", total(field) + length))
    };
    let wide = |t: i32| format!("{t},{0},{0},{1},{1}\n", total(huygens(t.into(), 0.0)), 9);
    let names = ["2", "3"]
        .map(|f| ["0", "90"].map(|p| format!("dB(Gain) - Freq='{f}GHz' Phi='{p}deg'")).join(","));
    for (text, words) in [
        (
            "Theta,Phi,dB(GainPhi),dB(GainTheta)\n".to_string()
                + &theta_fastest(&|t, p, [a, b]| format!("{t},{p},{},{}", level(b), level(a))),
            "added",
        ),
        (
            "Theta,Phi,Cross (dBi),Co (dBi)\n".to_string()
                + &theta_fastest(&|t, p, field| format!("{t},{p},-200,{}", total(field))),
            "added",
        ),
        (format!("L [mm],Theta,Phi,dB(Gain)\n{}{}", sweep(0.0), sweep(1.0)), "first sweep"),
        (
            format!("Theta,{}\n", names.join(",")) + &(-180..=180).map(wide).collect::<String>(),
            "were not used",
        ),
        (
            "Angle,Gain (dBi),Gain (deg)\n".to_string()
                + &(0..360)
                    .map(|t| format!("{t},{},50\n", total(huygens(t.into(), 0.0))))
                    .collect::<String>(),
            "revolved",
        ),
    ] {
        let pattern = opened(&text);
        assert!(warns(&pattern, words), "{}: {}", &text[..60], pattern["warnings"]);
        assert_near(number(&pattern, "peak_gain"), 4.7712, 1e-4);
        assert_near(number(&pattern, "directivity"), 4.7712, 1e-3);
    }
}

#[test]
fn a_uv_grid_is_resampled() {
    let field = |i: i32| {
        let (u, v) = (0.01 * f64::from(i % 41 - 20), 0.01 * f64::from(i / 41 - 20));
        format!("{} 0 0 0\n", 40.0 * (-((u - 0.03).powi(2) + v * v) / 0.0025).exp())
    };
    let pattern = opened(
        &("Grid\n++++\n1\n1 3 2 1\n0 0\n-0.2 -0.2 0.2 0.2\n41 41 0\n".to_string()
            + &(0..41 * 41).map(field).collect::<String>()),
    );
    assert_near(number(&pattern, "directivity_ratio"), 8.0 / 0.0025, 8.0);
    assert_near(number(&pattern, "peak_theta").to_radians(), 0.03, 2e-4);
}

#[test]
fn a_notebooks_cut_is_read_however_it_was_written() {
    let power = |angle: i32| ((1.0 + f64::from(angle).to_radians().cos()) / 2.0).powi(8) + 0.001;
    let table = |header: &str, angles: &[i32], row: &dyn Fn(i32) -> String| {
        header.to_string() + &angles.iter().map(|&angle| row(angle)).collect::<String>()
    };
    let from_zero: Vec<i32> = (0..=72).map(|i| 5 * i).collect();
    let centred: Vec<i32> = (-36..36).map(|i| 5 * i).collect();
    let shuffled: Vec<i32> = (0..72).map(|i| i * 29 % 72 * 5).collect();
    let in_db = |angle: i32| 10.0 * power(angle).log10();
    for text in [
        table("Angle,Level (dB)\n", &from_zero, &|a| format!("{a},{}\n", in_db(a))),
        table("Práctica 3: bocina\n\nÁngulo (°);Potencia (dBm)\n", &centred, &|a| {
            format!("{a};{:.5}\r\n;\r\n", in_db(a) - 31.0).replace('.', ",")
        }),
        table("", &shuffled, &|a| format!("{a}\t{}\n", in_db(a))),
        table("No.,Azimuth [deg],Voltage [mV],Notes\n", &shuffled, &|a| {
            format!("{},{a},{},ok\n", a + 1, 80.0 * power(a).sqrt())
        }),
        table("angle [rad]  power [mW]\n", &centred, &|a| {
            format!("{}  {}\n", f64::from(a).to_radians(), power(a))
        }),
    ] {
        let pattern = opened(&text);
        assert_near(number(&pattern, "beamwidth_1"), 67.02, 0.05);
        assert_near(number(&pattern, "front_to_back"), 30.004, 0.001);
        assert_near(number(&pattern, "directivity_ratio"), 1.001 / (1.0 / 9.0 + 0.001), 0.002);
        assert!(warns(&pattern, "relative") && pattern["values"]["peak_gain"].is_null(), "{text}");
    }
}

#[test]
fn what_is_no_pattern_is_refused_with_the_reason() {
    let cut = "title\n0 1 3 0 3 1 2\n1 0 0 0\n1 0 0 0\n";
    for (text, words) in [
        ("Dear reader", "No row of numbers"),
        ("Freq [GHz],dB(S11)\n1,-3\n2,-9\n3,-4", "no column holds an angle"),
        ("Year,Sales\n1,3\n2,9\n3,4", "no column holds an angle"),
        ("Angle,Gain\n0,1\n5,x1\n10,3\n15,2", "Line 3"),
        (cut, "ends before"),
        (&format!("{cut}1 0 0 0\n1 0 0 0\n"), "Line 6"),
        (&cut.replace("3 1 2", "7 1 2"), "ratio"),
        ("GAIN 3\nHORIZONTAL 360\n0 0\n1 1\n", "360 rows"),
    ] {
        let said = refusal(json!({"file": file(text)}));
        assert!(said.contains(words), "{text}: {said}");
    }
}

#[test]
fn a_horns_files_read_back_as_the_horn() {
    let horn = result("pyramidal-horn", json!({}));
    for (text, [e_plane, h_plane]) in exported("pyramidal-horn", &[]).iter().zip([
        ["yz", "xz"],
        ["elevation", "azimuth"],
        ["yz", "xz"],
    ]) {
        let pattern = opened(text);
        assert_near(number(&pattern, "peak_gain"), number(&horn, "directivity"), 0.001);
        assert_near(
            number(&pattern, &format!("beamwidth_{e_plane}")),
            number(&horn, "beamwidth_e"),
            0.03,
        );
        assert_near(
            number(&pattern, &format!("beamwidth_{h_plane}")),
            number(&horn, "beamwidth_h"),
            0.03,
        );
    }
    let dish = result("offset", json!({"diameter": "12 λ"}));
    let pattern = opened(&exported("offset", &["--diameter", "12 λ"])[0]);
    assert_near(number(&pattern, "peak_gain"), number(&dish, "gain"), 0.01);
    // Physical optics all but conserves power.
    assert_near(number(&pattern, "directivity"), number(&dish, "gain"), 0.15);
}

#[test]
fn an_exported_cos_q_pattern_feeds_a_dish_as_the_model_does() {
    let [cut, _, csv] = exported("pattern", &["--formula", "cos(theta)^13", "--theta-max", "90"]);
    for calculator in ["prime-focus", "offset", "dual-reflector", "dual-offset"] {
        for (text, polarization) in [(&cut, "x"), (&csv, "rhcp")] {
            let model = result(calculator, json!({"feed_q": 6.5, "polarization": polarization}));
            let read = result(
                calculator,
                json!({"feed": "file", "feed_file": file(text), "polarization": polarization}),
            );
            assert_near(number(&read, "gain"), number(&model, "gain"), 0.02);
        }
    }
}
