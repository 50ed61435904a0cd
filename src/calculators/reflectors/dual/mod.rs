//! What the calculators of two reflectors share. Their texts are in `dual.ftl`.

mod blockage;
mod design;
pub(super) mod profile;
mod scattered;
mod subreflector;
mod values;
mod views;
pub(super) mod working;

pub(crate) use design::{BlockageInputs, Design, PairFeedInputs};
pub(crate) use subreflector::SubreflectorInputs;
pub(crate) use values::feed_values;
pub(crate) use views::Views;

use super::feed;
use super::solved::{Solved, ViewInputs, warn_unless_converged};
use crate::calculators::frame::*;
use crate::calculators::patterns::{Estimate, PencilBeam, report_beam_values};
use crate::math::progress::{Progress, stage};
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{DualReflector, DualSolution, Illumination, Pair, Shadow};
use crate::physics::{CVec3, Error};
use crate::texts::dual as text;
use std::sync::Arc;

pub(crate) fn compute(
    design: &Design,
    view: &ViewInputs,
    job: &Job,
    report: &mut Report,
) -> Result<(), Stop> {
    let (antenna, chosen) = design.assemble(job, report)?;
    let at_fault = |error| design.blame(error);
    let share = |from, to| stage(job.progress, from, to);
    let pair = antenna.surfaces().map_err(at_fault)?;
    // Far out of focus the stand-in may form no beam where the pair does.
    let estimate = antenna.equivalent().beam(&share(0.0, 0.05)).ok();
    report.draft(job, &|draft| {
        draft.warn(text::WARNING_DRAFT);
        draft.group(text::GROUP_BEAM);
        if let Some(beam) = &estimate {
            report_beam_values(draft, beam);
        }
        draft.figure(text::FIGURE_PROFILE, || profile::with_equivalent(job, &antenna, &pair));
    });
    let illumination = illuminate(&antenna, &pair, &share(0.05, 0.55)).map_err(at_fault)?;
    let solution = pair.solve(&illumination, &share(0.55, 0.7)).map_err(at_fault)?;
    let estimate = estimate.as_ref().map(|beam| Estimate { beam, name: text::SERIES_EQUIVALENT });
    let solved = solved(report, &solution, estimate);

    solved.beam_values(report, view, &share(0.7, 0.72))?;
    values::antenna(report, &antenna, &chosen, &solved);
    working::geometry(job, report, design, &antenna.pair);
    working::diffraction(job, report, &solution);
    solved.working(job, report, design.losses);
    blockage::report(report, design, &antenna, design.feed.feed_diameter.unwrap_or(chosen.mouth));

    report.figure(text::FIGURE_PROFILE, || profile::with_equivalent(job, &antenna, &pair));
    let views = Views {
        design,
        antenna: &antenna,
        pair: &pair,
        illumination: &illumination,
        solved: &solved,
    };
    views.figures(job, report, view, &share(0.72, 1.0))
}

pub(crate) fn solved<'a>(
    report: &mut Report,
    solution: &'a DualSolution,
    estimate: Option<Estimate<'a>>,
) -> Solved<'a> {
    warn_unless_converged(report, solution.transfer_convergence);
    Solved {
        optics: &solution.optics,
        pattern: &solution.pattern,
        beam: PencilBeam {
            field: &solution.pattern,
            window: solution.window,
            beam: &solution.beam,
            estimate,
        },
        budget: solution.budget,
        convergence: solution.convergence,
    }
}

/// The latest one is kept, so that a change of view, shadow or losses skips this costly step.
fn illuminate(
    antenna: &Fed<DualReflector>,
    pair: &Pair,
    progress: &dyn Progress,
) -> Result<Arc<Illumination>, Error> {
    static LIT: Latest<(DualReflector, CVec3), Arc<Illumination>> = Latest::new();
    let clear = DualReflector {
        shadow: Shadow::default(),
        surface_efficiency: 1.0,
        ohmic_efficiency: 1.0,
        ..antenna.antenna
    };
    let key = feed::signature(antenna, &*pair.feed, &*pair.sub).map(|signature| (clear, signature));
    LIT.get_or_make(key, || pair.illuminate(progress))
}
