//! What `prime-focus` and `offset` share: one paraboloid and its feed.

mod best_feed;
mod design;
mod profile;
mod values;
mod working;

pub(crate) use design::{AimedFeedInputs, Construction, Design};

use super::aperture::Aperture;
use super::feed;
use super::solid::{self, Horn};
use super::solved::{Solved, ViewInputs};
use crate::calculators::frame::*;
use crate::calculators::patterns::{Estimate, PencilBeam, blame};
use crate::math::progress::{Progress, stage};
use crate::physics::beam::Beam;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{SingleReflector, Solution, TaperSearch};
use crate::physics::{CVec3, Error};
use crate::texts::prime_focus as text;
use std::cell::LazyCell;
use std::sync::Arc;

/// Points along each edge of an aperture's map.
const MAP_SIDE: usize = 41;

pub(crate) fn compute(
    design: &Design,
    view: &ViewInputs,
    job: &Job,
    report: &mut Report,
) -> Result<(), Stop> {
    let (antenna, chosen) = design.assemble(job, report)?;
    let at_fault = blame(design.feed.suspect());
    let share = |from, to| stage(job.progress, from, to);
    let solution = solve(&antenna, &share(0.0, 0.15)).map_err(at_fault)?;
    let estimate = solution.aperture_beam(&share(0.15, 0.2)).ok();
    let solved = solved(&solution, estimate.as_ref());
    let search = TaperSearch::new(&antenna, &solution);

    solved.beam_values(report, view, &share(0.2, 0.25))?;
    if antenna.wire_grid {
        let solid = antenna.solid().beam(&share(0.25, 0.25)).map_err(at_fault)?;
        values::wire_grid(report, &solution.beam, &solid);
    }
    values::antenna(report, &antenna, &chosen, &solved);
    if let Some(search) = &search {
        best_feed::values(report, search);
    }
    values::estimates(report, &antenna, &solved);
    working::steps(job, report, design, &antenna, &solved);

    report.figure(text::FIGURE_PROFILE, || profile::draw(job, &antenna));
    solved.cuts_and_budget(job, report, &share(0.25, 0.26))?;
    if let Some(search) = &search {
        best_feed::figure(job, report, search);
    }
    solved.wide_views(job, report, view, &share(0.26, 1.0))?;
    aperture_maps(job, report, &antenna, &solved);
    report.figure(text::FIGURE_SURFACES_3D, || {
        let optics = solved.optics;
        solid::draw(job, optics, &[Horn::of(&antenna.feed)], &|x, y| optics.direct_ray(x, y))
    });
    Ok(())
}

/// The latest solution is kept, so that a change of view reuses its currents.
fn solve(antenna: &Fed<SingleReflector>, progress: &dyn Progress) -> Result<Arc<Solution>, Error> {
    static SOLVED: Latest<(SingleReflector, CVec3), Arc<Solution>> = Latest::new();
    let signature = feed::signature(antenna, &*antenna.source(), &antenna.dish);
    let key = signature.map(|signature| (antenna.antenna, signature));
    SOLVED.get_or_make(key, || antenna.solve(progress).map(Arc::new))
}

fn solved<'a>(solution: &'a Solution, estimate: Option<&'a Beam>) -> Solved<'a> {
    Solved {
        optics: &solution.optics,
        pattern: &solution.pattern,
        beam: PencilBeam {
            field: &solution.pattern,
            window: solution.window,
            beam: &solution.beam,
            estimate: estimate.map(|beam| Estimate { beam, name: text::SERIES_APERTURE_INTEGRAL }),
        },
        budget: solution.budget,
        convergence: solution.convergence,
    }
}

fn aperture_maps(job: &Job, report: &mut Report, antenna: &Fed<SingleReflector>, solved: &Solved) {
    let dish = &antenna.dish;
    let aperture =
        LazyCell::new(|| Aperture::new(dish.radius(), dish.offset, antenna.shadow, MAP_SIDE));
    report.figure(text::FIGURE_APERTURE_FIELD, || {
        aperture.field_map(job, &antenna.aperture_samples(&aperture.points), antenna.polarization())
    });
    if antenna.feed.position != dish.focus() {
        report.figure(text::FIGURE_APERTURE_PHASE, || {
            let toward = solved.peak().unit();
            let phase = |&[x, y]: &[f64; 2]| 360.0 * antenna.phase_error(x, y, toward);
            aperture.phase_map(job, aperture.points.iter().map(phase).collect())
        });
    }
}
