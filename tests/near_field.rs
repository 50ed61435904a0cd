//! The three transforms, on the exact field of an array of short dipoles.

mod common;

use boresight::Unwatched;
use boresight::physics::far_field::{Direction, FarField};
use boresight::physics::near_field::{Cylindrical, Planar, Run, Scan, Spherical};
use boresight::physics::{CVec3, Vec3};
use common::{assert_near, number, result, run};
use num_complex::Complex64;
use serde_json::{Value, json};
use std::f64::consts::{PI, TAU};

/// Eight by eight, tapered and a little steered, in the plane of `across` and `up`, each along
/// `up`.
struct Dipoles {
    across: Vec3,
    up: Vec3,
}

impl Dipoles {
    fn each(&self) -> impl Iterator<Item = (Vec3, Complex64)> {
        let size = |x: f64| (PI * x / 4.4).cos().powi(2);
        let place = |i: i32| (f64::from(i) - 3.5) * 0.5;
        (0..64).map(move |i| (place(i % 8), place(i / 8))).map(move |(x, y)| {
            (
                self.across * x + self.up * y,
                Complex64::from_polar(size(x) * size(y), -0.6 * x - 0.3 * y),
            )
        })
    }

    fn near(&self, point: Vec3) -> CVec3 {
        self.each().fold(CVec3::default(), |sum, (position, moment)| {
            let distance = (point - position).length();
            let toward = (point - position).unit();
            let radial = toward * toward.dot(self.up);
            let small = Complex64::new(0.0, -1.0 / (TAU * distance));
            let wave = moment * Complex64::cis(-TAU * distance) / distance;
            sum + (self.up - radial).times(wave)
                + (self.up - radial * 3.0).times(wave * (small + small * small))
        })
    }

    fn far(&self, toward: Vec3) -> CVec3 {
        let factor: Complex64 = self
            .each()
            .map(|(position, moment)| moment * Complex64::cis(TAU * position.dot(toward)))
            .sum();
        (self.up - toward * toward.dot(self.up)).times(factor)
    }

    /// `frame` gives a point and its two tangents.
    fn scan(&self, axes: [Run; 2], distance: f64, frame: &dyn Fn(f64, f64) -> [Vec3; 3]) -> Scan {
        let sample = |i: usize, tangent: usize| {
            let frame = frame(axes[0].at(i % axes[0].count), axes[1].at(i / axes[0].count));
            self.near(frame[0]).dot(frame[tangent])
        };
        Scan {
            axes,
            distance,
            fields: [1, 2].map(|tangent| {
                (0..axes[0].count * axes[1].count).map(|i| sample(i, tangent)).collect()
            }),
        }
    }

    /// In amplitude, phase and polarization together, wherever the field is above −30 dB.
    fn assert_recovered(&self, field: &dyn FarField, valid: &dyn Fn(Vec3) -> bool) {
        let all = (0..36 * 36)
            .map(|i| Direction::new(f64::from(i % 36) * PI / 36.0, f64::from(i / 36) * TAU / 36.0));
        let peak = self.far(self.across.cross(self.up)).norm_sqr();
        let kept: Vec<_> = all
            .filter(|toward| {
                valid(toward.unit()) && self.far(toward.unit()).norm_sqr() > 1e-3 * peak
            })
            .collect();
        assert!(kept.len() > 80);
        for (direction, got) in kept.iter().zip(field.fields(&kept, &Unwatched).unwrap()) {
            let wanted = direction.transverse(self.far(direction.unit()));
            let error = (((got.x - wanted.x).norm_sqr() + (got.y - wanted.y).norm_sqr())
                / wanted.gain())
            .sqrt();
            assert!(20.0 * (1.0 + error).log10() < 0.1, "{:?}: {error}", direction.unit());
        }
    }
}

const X: Vec3 = Vec3::new(1.0, 0.0, 0.0);
const Y: Vec3 = Vec3::new(0.0, 1.0, 0.0);
const Z: Vec3 = Vec3::new(0.0, 0.0, 1.0);
const AROUND: Run = Run { first: -PI, step: TAU / 48.0, count: 48 };

fn radial(phi: f64) -> Vec3 {
    X * phi.cos() + Y * phi.sin()
}

#[test]
fn planar() {
    let dipoles = Dipoles { across: X, up: Y };
    let scan = dipoles
        .scan([Run::between(-24.0, 24.0, 121); 2], 3.0, &|x, y| [Vec3::new(x, y, 3.0), X, Y]);
    dipoles.assert_recovered(&Planar::new(scan).unwrap(), &|toward| {
        toward.z > (22f64 / 3.0).atan().cos()
    });
}

#[test]
fn cylindrical() {
    let dipoles = Dipoles { across: Y, up: (Z + Y * 0.4).unit() };
    let scan = dipoles.scan([AROUND, Run::between(-40.0, 40.0, 201)], 4.0, &|phi, z| {
        [radial(phi) * 4.0 + Z * z, radial(phi + PI / 2.0), Z]
    });
    dipoles.assert_recovered(&Cylindrical::new(&scan, 23).unwrap(), &|toward| {
        toward.z.abs() < (38f64 / 4.0).atan().sin()
    });
}

#[test]
fn spherical() {
    let dipoles = Dipoles { across: X, up: Y };
    let frame = |phi: f64, theta: f64| {
        [
            (radial(phi) * theta.sin() + Z * theta.cos()) * 4.0,
            radial(phi) * theta.cos() - Z * theta.sin(),
            radial(phi + PI / 2.0),
        ]
    };
    let scan = dipoles.scan([AROUND, Run::between(0.0, PI, 25)], 4.0, &frame);
    dipoles.assert_recovered(&Spherical::new(&scan, 23, &Unwatched).unwrap(), &|_| true);
}

#[test]
fn a_dead_element_is_found_from_each_surface() {
    for geometry in ["planar", "cylindrical", "spherical"] {
        assert_eq!(
            number(
                &result("near-field", json!({"geometry": geometry, "dead_element": 22})),
                "faintest_element"
            ),
            22.0
        );
    }
}

/// A short slot has a directivity of 1.5.
#[test]
fn a_whole_sphere_gives_the_directivity() {
    let slot = result("near-field", json!({"geometry": "spherical", "columns": 1, "rows": 1}));
    assert_near(number(&slot, "directivity"), 10.0 * 1.5f64.log10(), 1e-3);
}

/// A Gaussian spot of waist 2 λ, whose far field is 2·asin(√(ln 2/2)/2π) wide in the plane of its
/// polarization.
fn spot(row: &dyn Fn(f64, f64, f64) -> String, missing: Option<i32>) -> String {
    let place = |i: i32| f64::from(i - 20) * 4.0;
    let point = |i: i32| (place(i / 41), place(i % 41));
    (0..41 * 41)
        .filter(|&i| Some(i) != missing)
        .map(point)
        .map(|(x, y)| row(x, y, (-(x * x + y * y) / 400.0).exp()))
        .collect()
}

fn from_file(text: String) -> Value {
    let inputs = json!({
        "frequency": 29_979_245_800.0,
        "source": "file",
        "distance": "3 λ",
        "file": {"name": "scan.csv", "text": text},
    });
    run(&json!({"calculator": "near-field", "inputs": inputs}))
}

#[test]
fn scans_are_read_as_spreadsheets_save_them() {
    let plain = format!(
        "x (mm),y (mm),Re Ex,Im Ex\n{}",
        spot(&|x, y, e| format!("{x},{y},{e:e},0\n"), None)
    );
    let polar = spot(
        &|x, y, e| {
            format!("{};{};30;{:.5};40\r\n", x / 10.0 + 7.0, y / 10.0, 20.0 * e.log10())
                .replace('.', ",")
        },
        None,
    );
    for text in [
        plain,
        format!("\u{feff}Barrido\r\n\r\nX [cm];Y [cm];Z [mm];Amplitud (dB);Fase (°)\r\n{polar}"),
    ] {
        assert_near(
            number(&from_file(text), "beamwidth_xz"),
            2.0 * ((2f64.ln() / 2.0).sqrt() / TAU).asin().to_degrees(),
            0.01,
        );
    }
}

#[test]
fn a_gap_and_a_bad_row_are_named() {
    let row = |x: f64, y: f64, e: f64| format!("{x},{y},{e:e},0\n");
    let message = |body: String| {
        from_file(format!("x (mm),y (mm),re,im\n{body}"))["error"]["message"].to_string()
    };
    assert!(message(spot(&row, Some(43))).contains("x = −76, y = −72"));
    assert!(message(spot(&row, None).replacen("-80,-72,", "-80,-72,x", 1)).contains("Line 4"));
}
