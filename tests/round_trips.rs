//! The same antenna by two routes: computed or read from each kind of file, and typed or read from a table.

mod common;

use common::{assert_near, number, result};
use fastrand::Rng;
use num_complex::Complex64;
use serde_json::{Value, json};
use std::f64::consts::{FRAC_1_SQRT_2, PI};

const STEP: i32 = 5;

/// A beam with U = (n + 1)((1 + cos γ)/2)ⁿ about its axis, whose directivity is n + 1. Angles are in degrees.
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

impl Beam {
    fn any(random: &mut Rng) -> Self {
        let share = random.f64() * PI / 2.0;
        Self {
            order: 6.0 + 6.0 * random.f64(),
            theta: f64::from(STEP * random.i32(3..7)),
            phi: f64::from(15 * random.i32(1..24)),
            polarization: [
                share.cos().into(),
                Complex64::from_polar(share.sin(), 6.0 * random.f64()),
            ],
        }
    }

    fn gain(&self, theta: f64, phi: f64) -> f64 {
        let (theta, axis) = (theta.to_radians(), self.theta.to_radians());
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

/// Files that hold the field with its phase.
fn phased_files(beam: &Beam, angles: &Angles) -> Vec<String> {
    let Angles { thetas, phis } = angles;
    let [first, last, from, to] =
        [thetas[0], thetas[thetas.len() - 1], phis[0], phis[phis.len() - 1]];
    let (rings, spokes) = (thetas.len(), phis.len());
    let mut files = Vec::new();
    for (code, components) in [Beam::spherical, Beam::circular, Beam::ludwig].iter().enumerate() {
        let code = code + 1;
        let row = |theta: f64, phi: f64| parts(components(beam, theta, phi), 1.0);
        let opening = |opens: bool, head: String| {
            if opens { format!("Cut\n{head}\n") } else { String::new() }
        };
        files.push(angles.theta_fastest(&|t, p| {
            opening(t == first, format!("{first} {STEP} {rings} {p} {code} 1 2")) + &row(t, p)
        }));
        files.push(angles.phi_fastest(&|t, p| {
            opening(p == from, format!("{from} {STEP} {spokes} {t} {code} 2 2")) + &row(t, p)
        }));
        files.push(
            format!(
                "Grid\n++++\n1\n1 {code} 2 7\n0 0\n{from} {first} {to} {last}\n{spokes} {rings} 0\n"
            ) + &angles.phi_fastest(&row),
        );
    }
    let volts =
        |theta: f64, phi: f64| parts(beam.spherical(theta, phi), (376.730_313 / (2.0 * PI)).sqrt());
    let level = |theta: f64, phi: f64| decibels(beam.gain(theta, phi));
    let polar = |theta: f64, phi: f64| {
        beam.spherical(theta, phi)
            .map(|part| format!("{} {}", decibels(part.norm_sqr()), part.arg().to_degrees()))
            .join(" ")
    };
    let mixed_units = |theta: f64, phi: f64| {
        let [a, b] = beam.spherical(theta, phi);
        format!("{phi},{theta},{:e},{:e},{:e},{:e}", 1e3 * a.im, a.re, 1e6 * b.re, b.im)
    };
    files.extend([
        format!("{first} {last} {rings}\n{from} {to} {spokes}\nFrequencies 1\nFrequency 1e9\n") + &angles.phi_fastest(&volts),
        format!("// CST Farfield Source File\n3.0\nFarfield\n1\n0 0 0\n0 0 1\n1 0 0\n1\n1\n1\n1e9\n{spokes} {rings}\n")
            + &angles.theta_fastest(&|t, p| format!("{p} {t} {}", volts(t, p))),
        format!("##File Type: Far Field\n#No. of Theta Samples: {rings}\n#No. of Phi Samples: {spokes}\n")
            + &angles.theta_fastest(&|t, p| format!("{t} {p} {} 0 0 {}", volts(t, p), level(t, p))),
        "Theta [deg.] Phi [deg.] Abs(Dir.)[dBi] Abs(Theta)[dBi] Phase(Theta)[deg.] Abs(Phi)[dBi] Phase(Phi)[deg.] Ax.Ratio[dB]\n".to_string()
            + &angles.theta_fastest(&|t, p| format!("{t} {p} {} {} 0", level(t, p), polar(t, p))),
        "Phi[deg],Theta[deg],im(rETheta)[mV],re(rETheta)[V],re(rEPhi)[uV],im(rEPhi)[V]\n".to_string() + &angles.phi_fastest(&mixed_units),
        "Theta,Phi,dB(GainTheta),ang_deg(rETheta),dB(GainPhi),ang_deg(rEPhi)\n".to_string()
            + &angles.phi_fastest(&|t, p| format!("{t} {p} {}", polar(t, p)).replace(' ', ",")),
    ]);
    files
}

/// Tables that hold only levels.
fn level_files(beam: &Beam, angles: &Angles) -> Vec<String> {
    let level = |theta: f64, phi: f64| decibels(beam.gain(theta, phi));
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
                format!("{t},{p},{},{}", halves(beam.spherical(t, p)), level(t, p))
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

#[test]
fn every_format_and_angle_convention_gives_the_beam_that_was_written() {
    let mut random = Rng::with_seed(14);
    for angles in Angles::conventions() {
        let beam = Beam::any(&mut random);
        let directivity = decibels(beam.order + 1.0);
        let width = 4.0 * 0.5f64.powf(0.5 / beam.order).acos().to_degrees();
        for text in [phased_files(&beam, &angles), level_files(&beam, &angles)].concat() {
            println!("{beam:?} from θ = {}: {:?}", angles.thetas[0], &text[..70]);
            let pattern = result("pattern", json!({"file": file(&text)}));
            assert_near(number(&pattern, "directivity"), directivity, 0.003);
            assert_near(number(&pattern, "beamwidth_elevation"), width, 0.03);
            assert_near(number(&pattern, "beamwidth_azimuth"), width, 0.03);
            assert_near(number(&pattern, "peak_theta"), beam.theta, 0.1);
            assert_near(number(&pattern, "peak_phi"), beam.phi, 0.5);
            match pattern["values"]["peak_gain"]["value"].as_f64() {
                Some(gain) => assert_near(gain, directivity, 1e-4),
                None => assert!(
                    ["Frequencies", "[mV]", "mV/m"].iter().any(|volts| text.contains(volts))
                ),
            }
        }
    }
}

#[test]
fn every_phased_file_lights_a_dish_as_its_closed_form_does() {
    // This beam, with n = 2, is a Huygens source, as a Gaussian feed with no waist is from far enough away.
    let beam = Beam {
        order: 2.0,
        theta: 0.0,
        phi: 0.0,
        polarization: [Complex64::cis(0.7), Complex64::ZERO],
    };
    let gain = |inputs| number(&result("offset", inputs), "gain");
    let ideal = gain(json!({"diameter": "20 m", "feed": "gaussian", "feed_waist": "1 nm"}));
    let mut random = Rng::with_seed(15);
    for (index, angles) in Angles::conventions().iter().enumerate() {
        // Signed θ, the third, is tried whole; the others by a sample.
        for text in
            phased_files(&beam, angles).iter().filter(|_| index == 2 || random.usize(..4) == 0)
        {
            println!("from θ = {}: {:?}", angles.thetas[0], &text[..70]);
            assert_near(
                gain(json!({"diameter": "20 m", "feed": "file", "feed_file": file(text)})),
                ideal,
                0.003,
            );
        }
    }
}

#[test]
fn a_steered_array_reads_back_from_its_own_exports() {
    let mut random = Rng::with_seed(16);
    for _ in 0..2 {
        let (theta, phi) = (random.i32(10..40).to_string(), random.i32(10..350).to_string());
        let inputs = json!({"columns": 4, "rows": 3, "element": "cos-q", "steer_theta": theta, "steer_phi": phi});
        let array = result("planar-array", inputs.clone());
        for ending in ["cut", "csv"] {
            let text = common::download(
                "planar-array",
                &inputs,
                &format!("planar-array-pattern.{ending}"),
            );
            let pattern = result("pattern", json!({"file": file(&text)}));
            assert_near(number(&pattern, "directivity"), number(&array, "directivity"), 0.02);
            assert_near(number(&pattern, "peak_theta"), number(&array, "beam_theta"), 0.1);
        }
    }
}

#[test]
fn an_array_is_the_same_typed_or_from_a_table() {
    let mut random = Rng::with_seed(17);
    for _ in 0..4 {
        let (columns, rows) = (random.usize(3..7), random.usize(3..7));
        let (spacing_x, spacing_y) = (0.4 + 0.1 * random.f64(), 0.4 + 0.1 * random.f64());
        let (theta, phi) = (10.0 + 30.0 * random.f64(), 10.0 + 70.0 * random.f64());
        // The wavelength is 1 m.
        let typed = result(
            "planar-array",
            json!({"frequency": 299_792_458, "columns": columns, "rows": rows, "spacing_x": spacing_x,
                "spacing_y": spacing_y, "steer_theta": theta, "steer_phi": phi, "element": "cos-q"}),
        );
        let mut places: Vec<_> = (0..columns * rows)
            .map(|i| ((i % columns) as f64 * spacing_x, (i / columns) as f64 * spacing_y))
            .collect();
        random.shuffle(&mut places);
        let table = |header: &str, row: Row| {
            places.iter().fold(header.to_string(), |text, &(x, y)| text + "\n" + &row(x, y))
        };
        let count = places.len();
        for text in [
            table("x (m),y (m)", &|x, y| format!("{x},{y}")),
            table("Name;Y [mm];X [cm];Power (mW)", &|x, y| {
                format!("E;{};{};250", 1e3 * y, 1e2 * x).replace('.', ",")
            }) + &format!("\nTotal;1;1;{}", 250 * count),
            table("f (GHz)\tx (λ)\ty (λ)\tRe\tIm", &|x, y| {
                format!("1\t{x}\t{y}\t0.6\t0.8\n2\t{x}\t{y}\t{y}\t{x}")
            }),
        ] {
            let read = result(
                "planar-array",
                json!({"frequency": 299_792_458, "lattice": "table", "file": file(&text), "steer_theta": theta,
                    "steer_phi": phi, "element": "cos-q"}),
            );
            for key in [
                "element_count",
                "directivity",
                "beam_theta",
                "beam_phi",
                "taper_efficiency",
                "scan_loss",
            ] {
                println!("{key}: {}", &text[..20]);
                assert_near(number(&read, key), number(&typed, key), 0.01);
            }
        }
    }
}
