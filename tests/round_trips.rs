//! The same antenna by two routes: computed or read from each kind of file, and typed or read from
//! a table.

mod common;
#[path = "../src/property.rs"]
mod property;

use common::{assert_near, merged, number, result};
use num_complex::Complex64;
use property::check;
use proptest::prelude::*;
use serde_json::{Value, json};
use std::f64::consts::{FRAC_1_SQRT_2, PI};

const STEP: i32 = 5;

/// A beam with U = (n + 1)((1 + cos γ)/2)ⁿ about its axis, whose directivity is n + 1. Angles are
/// in degrees.
#[derive(Debug)]
struct Beam {
    order: f64,
    theta: f64,
    phi: f64,
    /// Its Ludwig-3 components, of unit power together.
    polarization: [Complex64; 2],
}

fn decibels(power: f64) -> f64 {
    (10.0 * power.log10()).max(-250.0)
}

prop_compose! {
    /// Its axis is on a sample of every grid.
    fn any_beam()(
        order in 6.0..12.0,
        theta_steps in 3..7,
        phi_steps in 1..24,
        tilt in 0.0..PI / 2.0,
        phase in 0.0..6.0,
    ) -> Beam {
        Beam {
            order,
            theta: f64::from(STEP * theta_steps),
            phi: f64::from(15 * phi_steps),
            polarization: [tilt.cos().into(), Complex64::from_polar(tilt.sin(), phase)],
        }
    }
}

impl Beam {
    fn level(&self, theta: f64, phi: f64) -> f64 {
        decibels(self.gain(theta, phi))
    }

    fn gain(&self, theta: f64, phi: f64) -> f64 {
        let theta = theta.to_radians();
        let axis = self.theta.to_radians();
        let cosine = theta.cos() * axis.cos()
            + theta.sin() * axis.sin() * (phi - self.phi).to_radians().cos();
        (self.order + 1.0) * ((1.0 + cosine) / 2.0).max(0.0).powf(self.order)
    }

    fn ludwig(&self, theta: f64, phi: f64) -> [Complex64; 2] {
        self.polarization.map(|part| part * self.gain(theta, phi).sqrt())
    }

    fn spherical(&self, theta: f64, phi: f64) -> [Complex64; 2] {
        let [x, y] = self.ludwig(theta, phi);
        let (sin, cos) = phi.to_radians().sin_cos();
        [x * cos + y * sin, y * cos - x * sin]
    }

    fn circular(&self, theta: f64, phi: f64) -> [Complex64; 2] {
        let [x, y] = self.ludwig(theta, phi);
        [x + Complex64::I * y, x - Complex64::I * y].map(|part| part * FRAC_1_SQRT_2)
    }
}

/// One way to cover the sphere.
#[derive(Debug)]
struct Angles {
    thetas: Vec<f64>,
    phis: Vec<f64>,
}

type Row<'a> = &'a dyn Fn(f64, f64) -> String;

impl Angles {
    fn conventions() -> Vec<Self> {
        let run = |from: i32, to: i32| (from..=to).step_by(STEP as usize).map(f64::from).collect();
        [[0, 180, 0, 360], [0, 180, -180, 175], [-180, 180, 0, 175], [0, 355, -90, 90]]
            .map(|[first, last, from, to]| Self { thetas: run(first, last), phis: run(from, to) })
            .into()
    }

    fn theta_fastest(&self, row: Row) -> String {
        self.phis
            .iter()
            .flat_map(|&phi| self.thetas.iter().map(move |&theta| row(theta, phi) + "\n"))
            .collect()
    }

    fn phi_fastest(&self, row: Row) -> String {
        self.thetas
            .iter()
            .flat_map(|&theta| self.phis.iter().map(move |&phi| row(theta, phi) + "\n"))
            .collect()
    }
}

fn parts([a, b]: [Complex64; 2], scale: f64) -> String {
    [a.re, a.im, b.re, b.im].map(|part| format!("{:.7e}", scale * part)).join(" ")
}

fn ends(angles: &[f64]) -> [f64; 2] {
    [angles[0], angles[angles.len() - 1]]
}

/// Polar cuts, conical cuts and a grid, in each of GRASP's three pairs of components.
fn grasp_files(beam: &Beam, angles: &Angles) -> Vec<String> {
    let [first, last] = ends(&angles.thetas);
    let [from, to] = ends(&angles.phis);
    let rings = angles.thetas.len();
    let spokes = angles.phis.len();
    let mut files = Vec::new();
    for (code, components) in (1..).zip([Beam::spherical, Beam::circular, Beam::ludwig]) {
        let row = |theta: f64, phi: f64| parts(components(beam, theta, phi), 1.0);
        files.push(angles.theta_fastest(&|t, p| {
            let head = format!("Cut\n{first} {STEP} {rings} {p} {code} 1 2\n");
            if t == first { head + &row(t, p) } else { row(t, p) }
        }));
        files.push(angles.phi_fastest(&|t, p| {
            let head = format!("Cut\n{from} {STEP} {spokes} {t} {code} 2 2\n");
            if p == from { head + &row(t, p) } else { row(t, p) }
        }));
        let grid = format!("{from} {first} {to} {last}\n{spokes} {rings} 0\n");
        files.push(format!("Grid\n++++\n1\n1 {code} 2 7\n0 0\n{grid}") + &angles.phi_fastest(&row));
    }
    files
}

/// HFSS's, CST's and Feko's files of the field in volts, for one watt.
fn field_files(beam: &Beam, angles: &Angles) -> Vec<String> {
    let [first, last] = ends(&angles.thetas);
    let [from, to] = ends(&angles.phis);
    let rings = angles.thetas.len();
    let spokes = angles.phis.len();
    let scale = (376.730_313 / (2.0 * PI)).sqrt();
    let volts = |theta: f64, phi: f64| parts(beam.spherical(theta, phi), scale);
    let hfss = format!("{first} {last} {rings}\n{from} {to} {spokes}\n");
    let cst = "// CST Farfield Source File\n3.0\nFarfield\n1\n0 0 0\n0 0 1\n1 0 0\n1\n1\n1\n1e9";
    let feko = format!("#No. of Theta Samples: {rings}\n#No. of Phi Samples: {spokes}\n");
    vec![
        format!("{hfss}Frequencies 1\nFrequency 1e9\n") + &angles.phi_fastest(&volts),
        format!("{cst}\n{spokes} {rings}\n")
            + &angles.theta_fastest(&|t, p| format!("{p} {t} {}", volts(t, p))),
        format!("##File Type: Far Field\n{feko}")
            + &angles
                .theta_fastest(&|t, p| format!("{t} {p} {} 0 0 {}", volts(t, p), beam.level(t, p))),
    ]
}

/// Tables with a header that hold the phase.
fn phased_tables(beam: &Beam, angles: &Angles) -> Vec<String> {
    let in_decibels =
        |part: Complex64| format!("{} {}", decibels(part.norm_sqr()), part.arg().to_degrees());
    let polar = |theta: f64, phi: f64| beam.spherical(theta, phi).map(in_decibels).join(" ");
    let mixed_units = |theta: f64, phi: f64| {
        let [a, b] = beam.spherical(theta, phi);
        format!("{phi},{theta},{:e},{:e},{:e},{:e}", 1e3 * a.im, a.re, 1e6 * b.re, b.im)
    };
    let cst = "Theta [deg.] Phi [deg.] Abs(Dir.)[dBi] Abs(Theta)[dBi] Phase(Theta)[deg.] \
        Abs(Phi)[dBi] Phase(Phi)[deg.] Ax.Ratio[dB]\n";
    let cst_row = |t: f64, p: f64| format!("{t} {p} {} {} 0", beam.level(t, p), polar(t, p));
    vec![
        cst.to_string() + &angles.theta_fastest(&cst_row),
        "Phi[deg],Theta[deg],im(rETheta)[mV],re(rETheta)[V],re(rEPhi)[uV],im(rEPhi)[V]\n"
            .to_string()
            + &angles.phi_fastest(&mixed_units),
        "Theta,Phi,dB(GainTheta),ang_deg(rETheta),dB(GainPhi),ang_deg(rEPhi)\n".to_string()
            + &angles.phi_fastest(&|t, p| format!("{t} {p} {}", polar(t, p)).replace(' ', ",")),
    ]
}

/// Files that hold the field with its phase.
fn phased_files(beam: &Beam, angles: &Angles) -> Vec<String> {
    [grasp_files(beam, angles), field_files(beam, angles), phased_tables(beam, angles)].concat()
}

/// Tables that hold only levels.
fn level_files(beam: &Beam, angles: &Angles) -> Vec<String> {
    let halves =
        |pair: [Complex64; 2]| pair.map(|part| decibels(part.norm_sqr()).to_string()).join(",");
    let across = |cell: &dyn Fn(f64) -> String| {
        angles.phis.iter().map(|&phi| format!(",{}", cell(phi))).collect::<String>()
    };
    let down = |cell: Row| {
        angles
            .thetas
            .iter()
            .map(|&t| format!("\n{t}{}", across(&|p| cell(t, p))))
            .collect::<String>()
    };
    vec![
        "ZENITH(DEG),AZIMUTH(DEG),VERT(dBi),HORI(dBi),TOTAL(dBi)\n".to_string()
            + &angles.phi_fastest(&|t, p| {
                format!("{t},{p},{},{}", halves(beam.spherical(t, p)), beam.level(t, p))
            }),
        "Azimuth;Elevation;E (mV/m)\n".to_string()
            + &angles.phi_fastest(&|t, p| format!("{p};{};{:e}", 90.0 - t, beam.gain(t, p).sqrt())),
        "theta (rad)\tphi (rad)\tgain\n".to_string()
            + &angles.theta_fastest(&|t, p| {
                format!("{:.4}\t{:.4}\t{:e}", t.to_radians(), p.to_radians(), beam.gain(t, p))
            }),
        format!(
            "Theta{}",
            across(&|p| format!("dB(GainRHCP) - Phi='{p}deg',dB(GainLHCP) - Phi='{p}deg'"))
        ) + &down(&|t, p| halves(beam.circular(t, p))),
    ]
}

fn file(text: &str) -> Value {
    json!({"name": "pattern", "text": text})
}

fn assert_reads_as(text: &str, beam: &Beam) {
    let directivity = decibels(beam.order + 1.0);
    let width = 4.0 * 0.5f64.powf(0.5 / beam.order).acos().to_degrees();
    let pattern = result("pattern", json!({"file": file(text)}));
    assert_near(number(&pattern, "directivity"), directivity, 0.003);
    assert_near(number(&pattern, "beamwidth_elevation"), width, 0.03);
    assert_near(number(&pattern, "beamwidth_azimuth"), width, 0.03);
    assert_near(number(&pattern, "peak_theta"), beam.theta, 0.1);
    assert_near(number(&pattern, "peak_phi"), beam.phi, 0.5);
    match pattern["values"]["peak_gain"]["value"].as_f64() {
        Some(gain) => assert_near(gain, directivity, 1e-4),
        None => assert!(["Frequencies", "[mV]", "mV/m"].iter().any(|volts| text.contains(volts))),
    }
}

#[test]
fn every_format_and_angle_convention_gives_the_beam_that_was_written() {
    let conventions = Angles::conventions();
    check(1, proptest::collection::vec(any_beam(), conventions.len()), |beams| {
        for (beam, angles) in beams.iter().zip(&conventions) {
            for text in [phased_files(beam, angles), level_files(beam, angles)].concat() {
                println!("{beam:?} from θ = {}: {:?}", angles.thetas[0], &text[..70]);
                assert_reads_as(&text, beam);
            }
        }
    });
}

#[test]
fn every_phased_file_lights_a_dish_as_its_closed_form_does() {
    // This beam, with n = 2, is a Huygens source, as a Gaussian feed with no waist is from far
    // enough away.
    let beam = Beam {
        order: 2.0,
        theta: 0.0,
        phi: 0.0,
        polarization: [Complex64::cis(0.7), Complex64::ZERO],
    };
    let gain = |inputs| number(&result("offset", inputs), "gain");
    let ideal = gain(json!({"diameter": "20 m", "feed": "gaussian", "feed_waist": "1 nm"}));
    for (index, angles) in Angles::conventions().iter().enumerate() {
        // Signed θ is tried whole; the others by every third file, each starting at another.
        let is_signed = angles.thetas[0] < 0.0;
        let files = phased_files(&beam, angles);
        let (skipped, step) = if is_signed { (0, 1) } else { (index.min(2), 3) };
        for text in files.iter().skip(skipped).step_by(step) {
            println!("from θ = {}: {:?}", angles.thetas[0], &text[..70]);
            let inputs = json!({"diameter": "20 m", "feed": "file", "feed_file": file(text)});
            assert_near(gain(inputs), ideal, 0.003);
        }
    }
}

#[test]
fn a_steered_array_reads_back_from_its_own_exports() {
    check(2, (10..40, 10..350), |(theta, phi)| {
        let inputs = json!({
            "columns": 4, "rows": 3, "element": "cos-q", "steer_theta": theta, "steer_phi": phi,
        });
        let array = result("planar-array", inputs.clone());
        for name in ["planar-array-pattern.cut", "planar-array-pattern.csv"] {
            let text = common::download("planar-array", &inputs, name);
            let pattern = result("pattern", json!({"file": file(&text)}));
            assert_near(number(&pattern, "directivity"), number(&array, "directivity"), 0.02);
            assert_near(number(&pattern, "peak_theta"), number(&array, "beam_theta"), 0.1);
        }
    });
}

#[derive(Debug)]
struct Lattice {
    inputs: Value,
    /// In metres, and in any order.
    places: Vec<[f64; 2]>,
}

fn any_lattice() -> impl Strategy<Value = Lattice> {
    (3..7usize, 3..7usize, 0.4..0.5f64, 0.4..0.5f64).prop_flat_map(|(columns, rows, dx, dy)| {
        let inputs = json!({"columns": columns, "rows": rows, "spacing_x": dx, "spacing_y": dy});
        let place = |i: usize| [(i % columns) as f64 * dx, (i / columns) as f64 * dy];
        let places = Just((0..columns * rows).map(place).collect::<Vec<_>>()).prop_shuffle();
        places.prop_map(move |places| Lattice { inputs: inputs.clone(), places })
    })
}

/// The same places as three people would list them, where the wavelength is 1 m.
fn element_tables(places: &[[f64; 2]]) -> [String; 3] {
    let table = |header: &str, row: Row| {
        places.iter().fold(header.to_string(), |text, &[x, y]| text + "\n" + &row(x, y))
    };
    [
        table("x (m),y (m)", &|x, y| format!("{x},{y}")),
        table("Name;Y [mm];X [cm];Power (mW)", &|x, y| {
            format!("E;{};{};250", 1e3 * y, 1e2 * x).replace('.', ",")
        }) + &format!("\nTotal;1;1;{}", 250 * places.len()),
        table("f (GHz)\tx (λ)\ty (λ)\tRe\tIm", &|x, y| {
            format!("1\t{x}\t{y}\t0.6\t0.8\n2\t{x}\t{y}\t{y}\t{x}")
        }),
    ]
}

#[test]
fn an_array_is_the_same_typed_or_from_a_table() {
    let keys =
        ["element_count", "directivity", "beam_theta", "beam_phi", "taper_efficiency", "scan_loss"];
    check(4, (any_lattice(), 10.0..40.0, 10.0..80.0), |(lattice, theta, phi)| {
        let steered = json!({
            "frequency": 299_792_458, "element": "cos-q", "steer_theta": theta, "steer_phi": phi,
        });
        let typed = result("planar-array", merged(&steered, &lattice.inputs));
        for text in element_tables(&lattice.places) {
            let table = json!({"lattice": "table", "file": file(&text)});
            let read = result("planar-array", merged(&steered, &table));
            for key in keys {
                println!("{key}: {}", &text[..20]);
                assert_near(number(&read, key), number(&typed, key), 0.01);
            }
        }
    });
}
