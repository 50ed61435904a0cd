//! OLD: string-keyed forms, which go with their last user.
#![allow(dead_code)]

use super::{Estimate, EstimateLabels, PencilBeam};
use crate::calculators::frame::*;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::beam::Beam;
use crate::physics::far_field::Polarization;
use crate::texts::Text;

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

pub(crate) fn blame_old(input: &str) -> impl Fn(Error) -> Stop {
    move |error| super::blame(Key::of_field(String::leak(input.into())))(error)
}

pub(crate) fn report_balloon_old(
    job: &Job,
    report: &mut Report,
    antenna: &Antenna,
    depth: f64,
) -> Result<(), Error> {
    report.figure_old("sphere-3d", super::antenna_balloon(job, antenna, depth)?);
    Ok(())
}

pub(crate) fn estimate_old<'a>(beam: &'a Beam, name: &str) -> Estimate<'a> {
    Estimate { beam, name: Text::find(name).unwrap() }
}

impl PencilBeam<'_> {
    pub(crate) fn report_estimate_old(&self, report: &mut Report, keys: [&str; 3]) {
        let [gain, beamwidth, side_lobe_level] =
            keys.map(|key| Text::find(&format!("value-{key}")).unwrap());
        self.report_estimate(report, EstimateLabels { gain, beamwidth, side_lobe_level });
    }

    pub(crate) fn report_cuts_old(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        self.report_cuts(job, report, progress, Key::of_field("frequency"))
    }

    pub(crate) fn report_maps_old(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        self.report_maps(job, report, progress, Key::of_field("frequency"))
    }
}
