//! Small things that the wire calculators share.

use crate::calculators::frame::{Job, Key, Report, Stop, refuse};
use crate::calculators::networks::sweep::as_file;
use crate::figure::{Axis, Curve, Ink, Target};
use crate::formats::nec;
use crate::physics::Vec3;
use crate::physics::wires::layout::Layout;
use crate::texts::{wire as solver, wires as text};
use crate::units::{DisplayUnit, LENGTH};

/// Lets in a length that misses its limit only by rounding.
const SLACK: f64 = 1e-9;
/// A deck with more wires than this is not handed on in a link.
const MOST_LINKED: usize = 600;

/// Refuses a length outside limits that depend on other inputs.
pub(super) fn length_within(input: Key, length: f64, [low, high]: [f64; 2]) -> Result<f64, Stop> {
    if length >= low * (1.0 - SLACK) && length <= high * (1.0 + SLACK) {
        return Ok(length);
    }
    Err(refuse(
        input,
        text::ERROR_BETWEEN.with("low", LENGTH.of(low)).with("high", LENGTH.of(high)),
    ))
}

/// The button that opens an antenna in the solver, as the deck `name`.nec.
pub(super) fn offer_full_wave(
    job: &Job,
    report: &mut Report,
    name: &str,
    layout: &Layout,
    reference_impedance: Option<f64>,
) {
    if layout.parts.len() > MOST_LINKED {
        return;
    }
    let deck = nec::write(&nec::cards_of(layout), &[job.say(solver::TITLE)]);
    let file = as_file(&format!("{name}.nec"), &deck);
    let mut inputs = vec![(Key::labelled(solver::INPUT_FILE), file)];
    if let Some(ohms) = reference_impedance {
        inputs.push((Key::labelled(solver::INPUT_REFERENCE_IMPEDANCE), ohms.to_string()));
    }
    report.action(text::ACTION_CHECK, inputs).calculator = Some("wire");
}

pub(super) fn axis_in_wavelengths(title: String, wavelength: f64) -> Axis {
    Axis::scaled(title, &DisplayUnit::new("λ", wavelength))
}

/// For a handle that writes a length in wavelengths.
pub(super) fn target_in_wavelengths(input: Key, wavelength: f64) -> Target {
    Target {
        unit: DisplayUnit::new("λ", wavelength),
        ..Target::new(input, LENGTH.of(1.0))
    }
}

/// A line through points in space.
pub(super) fn curve(points: &[Vec3], ink: Ink, label: &str) -> Curve {
    let points = points.iter().map(|point| [point.x, point.y, point.z]).collect();
    Curve { points, ink, label: label.into() }
}

pub(super) fn coordinate_axes(origin: Vec3, length: f64) -> Vec<Curve> {
    let axis = |name: &str, step: Vec3| curve(&[origin, origin + step], Ink::Muted, name);
    vec![
        axis("x", Vec3::new(length, 0.0, 0.0)),
        axis("y", Vec3::new(0.0, length, 0.0)),
        axis("z", Vec3::new(0.0, 0.0, length)),
    ]
}
