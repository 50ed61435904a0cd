//! Reflectors other than paraboloids and conic pairs. The texts that they share are in `forms.ftl`.

pub(crate) mod conic;
pub(crate) mod cylinder;
pub(crate) mod horn_reflector;
mod lit_mirror;
pub(crate) mod periscope;
pub(crate) mod sphere;
pub(crate) mod torus;

use super::dish::{self, DishInputs};
use super::feed::FeedInputs;
use super::section::{GAP, Section, at, meridian};
use super::solved::{Solved, ViewInputs};
use super::surface::LossInputs;
use crate::calculators::frame::*;
use crate::calculators::patterns::{PencilBeam, blame};
use crate::figure::Plot;
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::constants::wavelength;
use crate::physics::far_field::Polarization;
use crate::physics::feeds::Source;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::forms::Conditions;
use crate::physics::reflectors::{Beamed, Paraboloid, SingleReflector};
use crate::physics::{Error, Vec3};
use crate::texts::{Text, forms as text};
use crate::units::GAIN;

/// The share of the work that is done once the beam is found.
const SOLVED: f64 = 0.6;

fn conditions(
    report: &mut Report,
    frequency: f64,
    polarization: Polarization,
    losses: &LossInputs,
) -> Result<Conditions, Stop> {
    let losses = losses.losses(report, frequency, 1)?;
    Ok(Conditions { wavelength: wavelength(frequency), polarization, losses })
}

/// A reflector that cannot be solved is nearly always too many wavelengths across.
fn blame_frequency(error: Error) -> Stop {
    blame(DishInputs::frequency)(error)
}

/// `why` has the variables `low` and `high`.
fn check_length(input: Key, length: f64, [low, high]: [f64; 2], why: Text) -> Result<(), Stop> {
    if (low..=high).contains(&length) {
        Ok(())
    } else {
        Err(dish::out_of_range(input, why, [low, high]))
    }
}

fn check_scan(input: Key, scan: f64, limit: f64) -> Result<(), Stop> {
    if scan.abs() > limit {
        return Err(refuse(input, text::ERROR_SCAN_PAST_RIM.with("limit", degrees(limit))));
    }
    Ok(())
}

/// Reports the beam's values and the first step, and hands back what the rest is reported from.
fn report_beam<'a>(
    job: &Job,
    report: &mut Report,
    beamed: &'a Beamed,
    view: &ViewInputs,
    frequency: f64,
) -> Result<Solved<'a>, Stop> {
    let &Beamed {
        ref optics,
        window,
        ref pattern,
        ref beam,
        budget,
        convergence,
    } = beamed;
    let beam = PencilBeam { field: pattern, window, beam, estimate: None };
    let solved = Solved { optics, pattern, beam, budget, convergence };
    solved.beam_values(report, view, &stage(job.progress, SOLVED, 0.62))?;
    dish::wavelength_step(report, frequency);
    Ok(solved)
}

/// What the same feed gives in a paraboloid as wide as the part that it is meant to light.
fn report_paraboloid(
    job: &Job,
    report: &mut Report,
    antenna: &Fed<SingleReflector>,
) -> Result<(), Stop> {
    let beam = antenna.beam(&stage(job.progress, 0.62, 0.64)).map_err(blame(FeedInputs::feed))?;
    let gain = GAIN.of(decibels(beam.peak.gain));
    report.value(text::VALUE_PARABOLOID_GAIN, gain).estimates(text::VALUE_GAIN);
    Ok(())
}

fn pattern_figures(
    job: &Job,
    report: &mut Report,
    solved: &Solved,
    view: &ViewInputs,
) -> Result<(), Stop> {
    solved.cuts_and_budget(job, report, &stage(job.progress, 0.7, 0.72))?;
    solved.wide_views(job, report, view, &stage(job.progress, 0.72, 1.0))
}

/// From the focus by way of the dish to the plane z = `front`.
fn focal_rays(dish: &Paraboloid, front: f64, count: usize) -> Vec<Vec3> {
    let (near, far) = dish.rim();
    let ray = |x: f64| [dish.focus(), dish.point(x, 0.0), at(front, x), GAP];
    linspace(near, far, count).into_iter().flat_map(ray).collect()
}

/// A parabola's section with rays from its focus.
fn parabola_profile(job: &Job, dish: &Paraboloid, feed: &dyn Source) -> Plot {
    let (near, far) = dish.rim();
    let front = dish.focal_length.max(dish.point(far, 0.0).z) + 0.25 * dish.diameter;
    let margin = 0.07 * dish.diameter;
    let below = near.min(0.0) - margin;
    let mut section = Section::new(job, dish.diameter);
    section.guide(&[at(-margin, 0.0), at(front, 0.0)]);
    section.rays(&focal_rays(dish, front, 10));
    section.lobe(dish.focus(), 0.5 * dish.focal_length.min(dish.diameter), feed);
    section.reflector(&meridian(dish));
    section.span("D", at(front + margin, near), at(front + margin, far));
    section.span("F", at(0.0, below), at(dish.focal_length, below));
    section.point(text::INPUT_FEED, dish.focus());
    section.finish()
}
