//! Values and figures of radiation patterns, for any antenna. Their texts are in `patterns.ftl`.

pub(crate) mod cuts;
pub(crate) mod loaded;
mod pencil_beam;
pub(crate) mod sphere_views;
pub(crate) mod tool;
mod wide_cut;

pub(crate) use pencil_beam::{PencilBeam, report_beam_values};
pub(crate) use sphere_views::report_balloon;
pub(crate) use wide_cut::report_wide_cut;

use super::frame::{Input, Job, Report, Stop, refuse_old};
use crate::figure::Axis;
use crate::physics::Error;
use crate::physics::far_field::Polarization;
use crate::texts::message;
use crate::units::{DECIBELS, NUMBER};

pub(crate) fn polarization_input() -> Input {
    Input::choice("polarization", &["x", "y", "rhcp", "lhcp"])
}

pub(crate) fn polarization(job: &Job) -> Polarization {
    match job.choice("polarization") {
        "y" => Polarization::Y,
        "rhcp" => Polarization::RightHand,
        "lhcp" => Polarization::LeftHand,
        _ => Polarization::X,
    }
}

/// Turns an error of the physics into a refusal of the input most likely at fault.
pub(crate) fn blame(input: &str) -> impl Fn(Error) -> Stop {
    move |error| match error {
        Error::Cancelled => Stop::Cancelled,
        Error::TooMuchWork { needed, limit } => refuse_old(
            input,
            message("error-too-much-work")
                .with("needed", NUMBER.of(needed))
                .with("limit", NUMBER.of(limit)),
        ),
        Error::NoBeam => refuse_old(input, "error-no-beam"),
        Error::Invalid(_) => refuse_old(input, "error-impossible"),
    }
}

/// A side lobe that has merged with the beam is shown, so that the side-lobe level does not seem to have improved.
/// Both levels are in dB, or NaN.
pub(crate) fn report_shoulder(report: &mut Report, shoulder: f64, side_lobe: f64) {
    if shoulder > side_lobe || side_lobe.is_nan() {
        report.value_old("shoulder_level", DECIBELS.of(shoulder)).headline();
    }
}

/// From a round level above `peak` dBi, down by `depth` dB.
pub(crate) fn gain_axis(job: &Job, peak: f64, depth: f64) -> Axis {
    let top = 5.0 * ((peak + 1.0) / 5.0).ceil();
    Axis::new(job.say("axis-gain"), "dBi").range(top - depth, top)
}
