//! Values and figures of radiation patterns, for any antenna. Their texts are in `patterns.ftl`.

pub(crate) mod cuts;
pub(crate) mod loaded;
mod pencil_beam;
pub(crate) mod sphere_views;
pub(crate) mod tool;
mod wide_cut;

pub(crate) use pencil_beam::{Estimate, EstimateLabels, PencilBeam, report_beam_values};
pub(crate) use sphere_views::antenna_balloon;
pub(crate) use wide_cut::report_wide_cut;

use super::frame::{Job, Key, Report, Stop, choices, refuse};
use crate::figure::Axis;
use crate::physics::Error;
use crate::physics::far_field::Polarization;
use crate::texts::patterns as text;
use crate::units::{DECIBELS, NUMBER};

/// The level in dB at which a null is drawn, since −∞ cannot be.
const NULL_LEVEL: f64 = -300.0;

choices! {
    impl Polarization {
        "x" => Polarization::X,
        "y" => Polarization::Y,
        "rhcp" => Polarization::RightHand,
        "lhcp" => Polarization::LeftHand,
    }
}

/// Turns an error of the physics into a refusal of the input most likely at fault.
pub(crate) fn blame(input: Key) -> impl Fn(Error) -> Stop + Copy {
    move |error| match error {
        Error::Cancelled => Stop::Cancelled,
        Error::TooMuchWork { needed, limit } => {
            let why = text::ERROR_TOO_MUCH_WORK.with("needed", NUMBER.of(needed));
            refuse(input, why.with("limit", NUMBER.of(limit)))
        }
        Error::NoBeam => refuse(input, text::ERROR_NO_BEAM),
        Error::Invalid(_) => refuse(input, text::ERROR_IMPOSSIBLE),
    }
}

/// Shows a side lobe that has merged with the beam, so that the side-lobe level does not seem to
/// have improved. Both levels are in dB, or NaN.
pub(crate) fn report_shoulder(report: &mut Report, shoulder: f64, side_lobe: f64) {
    if shoulder > side_lobe || side_lobe.is_nan() {
        report.value(text::VALUE_SHOULDER_LEVEL, DECIBELS.of(shoulder)).headline();
    }
}

/// From a round level above `peak` dBi, down by `depth` dB.
pub(crate) fn gain_axis(job: &Job, peak: f64, depth: f64) -> Axis {
    gain_axis_from(job, 5.0 * ((peak + 1.0) / 5.0).ceil(), depth)
}

/// From exactly `top` dBi, down by `depth` dB.
fn gain_axis_from(job: &Job, top: f64, depth: f64) -> Axis {
    Axis::new(job.say(text::AXIS_GAIN), "dBi").range(top - depth, top)
}
