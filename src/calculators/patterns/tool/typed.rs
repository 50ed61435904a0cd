//! A pattern from a formula.

use crate::calculators::frame::{Job, Stop, refuse_old};
use crate::calculators::patterns::loaded::{Loaded, Sphere};
use crate::math::formula::{DEEPEST, Flaw, Formula, MOST_CHARACTERS, function_names};
use crate::math::linspace;
use crate::physics::far_field::Direction;
use crate::physics::patterns::{Extent, from_power};
use crate::texts::{Message, excerpt, message};
use crate::units::ANGLE;
use std::f64::consts::TAU;
use std::sync::Arc;

/// The most steps of the formula in one pass over the sphere.
const MOST_STEPS: usize = 30_000_000;
/// A step to the side of a point where the formula is 0/0, in radians.
const NUDGE: f64 = 1e-6;

fn describe(flaw: Flaw) -> Message {
    match flaw {
        Flaw::TooLong => message("error-formula-long").with("most", MOST_CHARACTERS),
        Flaw::TooDeep => message("error-formula-deep").with("most", DEEPEST),
        Flaw::MissingValue => message("error-formula-value"),
        Flaw::Missing(mark) => message("error-formula-missing").with("text", mark.to_string()),
        Flaw::Stray(mark) => {
            message("error-formula-stray").with("text", excerpt(&mark.to_string()))
        }
        Flaw::BadNumber(text) => message("error-file-number").with("text", excerpt(&text)),
        Flaw::UnknownName(name) => message("error-formula-name")
            .with("text", excerpt(&name))
            .with("names", function_names()),
    }
}

pub(crate) fn load(job: &Job) -> Result<Loaded, Stop> {
    // "U = …" is how books write it.
    let text = job.text("formula");
    let text = text
        .split_once('=')
        .map_or(text.into(), |(left, right)| " ".repeat(left.chars().count() + 1) + right);
    let formula = Formula::parse(&text).map_err(|fault| {
        refuse_old(
            "formula",
            message("error-formula-at")
                .with("place", fault.position)
                .with("why", describe(fault.flaw)),
        )
    })?;
    let (last, widest, is_field) =
        (job.radians("theta_max"), job.radians("phi_max"), job.choice("formula_is") == "field");
    let is_round = !formula.uses_phi() && widest >= TAU;
    let (nodes, most_nodes) = if is_round {
        ([720, 1], 200_000)
    } else {
        ([72, 72], (MOST_STEPS / formula.cost()).min(400_000))
    };
    let power = move |theta: f64, phi: f64| {
        // The poles are often 0/0, and rounding makes nonsense of that at π.
        let theta = theta.clamp(NUDGE, std::f64::consts::PI - NUDGE).min(last);
        let value = Some(formula.at(theta, phi)).filter(|value| value.is_finite());
        let value = value.unwrap_or_else(|| {
            formula.at(theta + if theta < last / 2.0 { NUDGE } else { -NUDGE }, phi + NUDGE)
        });
        if is_field { value * value } else { value }
    };

    let phis = linspace(0.0, widest, if is_round { 1 } else { 49 });
    let samples = linspace(0.0, last, if is_round { 1441 } else { 73 })
        .into_iter()
        .flat_map(|theta| phis.iter().map(move |&phi| (theta, phi)));
    let samples: Vec<_> = samples.map(|(theta, phi)| (theta, phi, power(theta, phi))).collect();
    let most =
        samples.iter().map(|sample| sample.2.abs()).filter(|x| x.is_finite()).fold(0.0, f64::max);
    if let Some(&(theta, phi, value)) =
        samples.iter().find(|sample| !(-1e-5 * most..1e100).contains(&sample.2))
    {
        let why =
            message(if value < 0.0 { "error-formula-negative" } else { "error-formula-undefined" });
        return Err(refuse_old(
            "formula",
            why.with("theta", ANGLE.of(theta.to_degrees())).with("phi", ANGLE.of(phi.to_degrees())),
        ));
    }
    let field = move |direction: Direction| {
        let [theta, phi] = direction.angles();
        let phi = if phi < -1e-12 { phi + TAU } else { phi.max(0.0) };
        from_power(if theta <= last + 1e-12 && phi <= widest + 1e-12 {
            power(theta, phi)
        } else {
            0.0
        })
    };
    let extent = Extent { theta: [0.0, last], phi: widest, nodes, most_nodes };
    let sphere = Sphere {
        field: Arc::new(field),
        extent,
        step: 0.0,
        has_gaps: false,
        plane: None,
        mean_gain: None,
    };
    Ok(Loaded {
        format: "",
        frequency: None,
        peak_gain: None,
        phased: false,
        sphere: Some(sphere),
        cuts: vec![],
    })
}

/// Why a survey found no beam.
pub(crate) fn explain(job: &Job, stop: Stop) -> Stop {
    match stop {
        Stop::Refused { input, .. } => refuse_old(
            &input,
            if job.file("file").is_some() {
                "error-pattern-levels"
            } else {
                "error-formula-no-power"
            },
        ),
        cancelled => cancelled,
    }
}
