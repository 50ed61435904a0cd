//! Patches against published examples and formulas.

mod common;

use boresight::physics::far_field::{Direction, FarField, Polarization};
use boresight::physics::patch::{Model, Modes, PatchField, Shape, Substrate};
use common::{assert_near, boresight, number, result};
use serde_json::json;

/// Balanis, Antenna Theory, examples 14.2 and 14.5.
#[test]
fn the_textbooks_inset_and_disc() {
    let rectangle = result("patch", json!({"height": "1.588 mm"}));
    assert_near(number(&rectangle, "feed_position"), 3.126e-3, 5e-6);
    let disc =
        result("patch", json!({"height": "1.588 mm", "shape": "circular", "radius": "5.25 mm"}));
    assert_near(number(&disc, "effective_radius"), 5.98e-3, 5e-6);
}

/// Jackson and Alexopoulos's formulas for a thin substrate.
#[test]
fn the_cavitys_q_and_directivity() {
    for permittivity in [2.2, 10.2] {
        let patch = result(
            "patch",
            json!({
                "frequency": 299_792_458,
                "height": 0.001,
                "permittivity": permittivity,
                "model": "cavity",
            }),
        );
        let [length, width] =
            ["length", "width"].map(|key| std::f64::consts::TAU * number(&patch, key));
        let space = 1.0 - 1.0 / permittivity + 0.4 / (permittivity * permittivity);
        let a2 = -0.16605;
        let a4 = 0.00761;
        let c2 = -0.091_415_3;
        let p = 1.0
            + a2 / 10.0 * width.powi(2)
            + (a2 * a2 + 2.0 * a4) * 3.0 / 560.0 * width.powi(4)
            + c2 / 5.0 * length.powi(2)
            + a2 * c2 / 70.0 * (width * length).powi(2);
        let q = 3.0 / 16.0 * permittivity / (p * space) * length / width / 0.001;
        assert_near(
            number(&patch, "quality_factor") / number(&patch, "radiation_efficiency") / q,
            1.0,
            0.025,
        );
        assert_near(number(&patch, "directivity"), 10.0 * (3.0 / (p * space)).log10(), 0.1);
    }
}

#[test]
fn the_losses_add_up_and_the_bandwidths_follow_q() {
    let patch = result(
        "patch",
        json!({
            "frequency": "2.45 GHz",
            "substrate": "fr4",
            "height": "1.6 mm",
            "conductivity": 5.8e7,
            "model": "cavity",
        }),
    );
    let q = number(&patch, "quality_factor");
    assert_near(number(&patch, "dielectric_share"), 0.02 * q, 1e-9);
    // The metal's Q is the height over the skin depth, which is 1.335 µm.
    assert_near(number(&patch, "conductor_share"), q * 1.335e-6 / 1.6e-3, 1e-4);
    assert_near(number(&patch, "bandwidth"), 2.45e9 / (2f64.sqrt() * q), 1e4);
    let circular = result("patch", json!({"polarization": "rhcp", "model": "cavity"}));
    assert_near(number(&circular, "axial_ratio"), 0.0, 1e-6);
    assert_near(
        number(&circular, "axial_ratio_bandwidth") * number(&circular, "quality_factor") / 1e10,
        0.348,
        0.003,
    );
    assert!(number(&circular, "size_x") < number(&circular, "size_y"));
    assert!(
        circular["values"]["size_x"]["headline"] == true
            && circular["values"]["length"]["headline"] == false
    );
}

#[test]
fn each_feed_gives_the_hand_that_it_is_named_for() {
    let substrate = Substrate {
        height: 1e-3,
        permittivity: 3.0,
        loss_tangent: 0.0,
        conductivity: f64::INFINITY,
    };
    let patch = substrate
        .design(5e9, &|side| Shape::Rectangle { length: side, width: side, model: Model::Cavity })
        .unwrap();
    for modes in [Modes::Split { hand: 1.0 }, Modes::Quadrature { hand: 1.0 }] {
        let field = PatchField::new(&patch, 5e9, modes.at(&patch.resonance(), 5e9), 1.0)
            .field(Direction::new(0.0, 0.0))
            .unwrap();
        assert_near(field.partial_gain(Polarization::RightHand) / field.gain(), 1.0, 1e-9);
    }
}

#[test]
fn the_layout_files_are_in_millimetres() {
    let folder = format!("{}/patch", env!("CARGO_TARGET_TMPDIR"));
    assert!(
        boresight(&["patch", "--length", "9mm", "--width", "12mm", "--downloads", &folder], b"")
            .status
            .success()
    );
    let read = |name: &str| std::fs::read_to_string(format!("{folder}/{name}")).unwrap();
    assert!(read("patch.dxf").contains("VERTEX\n8\nCOPPER\n10\n4.5\n20\n6\n"));
    let svg = read("patch.svg");
    let attribute = |name: &str| {
        svg.split(&format!(" {name}=\"")).nth(1).unwrap().split('"').next().unwrap().to_string()
    };
    assert!(attribute("points").starts_with("4.5,-6 -4.5,-6"));
    assert_eq!(
        attribute("width"),
        attribute("viewBox").split(' ').nth(2).unwrap().to_string() + "mm"
    );
}
