//! What the calculators of two reflectors share. Their texts are in `dual.ftl`.

mod blockage;
pub(crate) mod design;
pub(crate) mod profile;
mod scattered;
mod values;

use super::aperture::Aperture;
use super::solved::{Solved, error_bound, warn_unless_converged};
use super::{dish, feed, solid, surface};
use crate::calculators::frame::{Input, Job, Kind, Latest, Report, Stop, refuse_old, section};
use crate::calculators::patterns::{
    PencilBeam, blame_old as blame, polarization, report_beam_values,
};
use crate::math::decibels;
use crate::math::progress::{Progress, stage};
use crate::physics::constants::wavelength;
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{
    ConicPair, DualReflector, DualSolution, Illumination, Pair, Shadow,
};
use crate::physics::{CVec3, Error, Vec3};
use crate::texts::message;
use crate::units::{DECIBELS, ELECTRICAL_SIZE, LENGTH};
use std::sync::Arc;

const SHIFT_KEYS: [&str; 3] = ["subreflector_x", "subreflector_y", "subreflector_z"];
/// In wavelengths. Below this, diffraction at its rim costs more than about half a decibel.
const SMALLEST_GOOD_SUBREFLECTOR: f64 = 7.0;

pub(crate) fn shift_inputs() -> Vec<Input> {
    section(
        "subreflector",
        SHIFT_KEYS.map(|key| Input::number(key, LENGTH, "-1 λ", "1 λ").default("0 mm").more()),
    )
}

pub(crate) fn feed_inputs() -> Vec<Input> {
    let mouth = Input::number("feed_diameter", LENGTH, "1 λ", "20 λ").designed().positive().more();
    section("feed", feed::inputs().into_iter().chain([mouth]))
}

pub(crate) fn shadow_inputs() -> Vec<Input> {
    [
        section("blockage", [Input::new("blockage", Kind::Flag).default("false")]),
        surface::shadow_inputs(),
    ]
    .concat()
}

pub(crate) fn shadow(job: &Job, pair: &ConicPair) -> Result<Shadow, Stop> {
    let mut shadow = surface::shadow(job, pair.dish.diameter)?;
    if job.flag("blockage") {
        shadow.diameter = shadow.diameter.max(pair.subreflector_diameter());
    }
    Ok(shadow)
}

pub(crate) fn compute(
    job: &Job,
    report: &mut Report,
    conics: ConicPair,
    shadow: Shadow,
) -> Result<(), Stop> {
    let (antenna, chosen) = assemble(job, report, conics, shadow)?;
    let at_fault = |error| blame_pair(job, error);
    let share = |from, to| stage(job.progress, from, to);
    let pair = antenna.surfaces().map_err(at_fault)?;
    // Far out of focus the stand-in may form no beam where the pair does.
    let estimate = antenna.equivalent().beam(&share(0.0, 0.05)).ok();
    report.draft(job, &|draft| {
        draft.warn("warning-draft");
        draft.group_old("beam");
        estimate.iter().for_each(|beam| report_beam_values(draft, beam));
        profile::report(job, draft, &antenna, &pair);
    });
    let illumination = illuminate(&antenna, &pair, &share(0.05, 0.55)).map_err(at_fault)?;
    let solution = pair.solve(&illumination, &share(0.55, 0.7)).map_err(at_fault)?;
    let mut solved = solved(report, &solution);
    solved.beam.estimate = estimate
        .as_ref()
        .map(|beam| crate::calculators::patterns::estimate_old(beam, "series-equivalent"));

    solved.report_beam(job, report, &share(0.7, 0.72))?;
    values::report(job, report, &antenna, &chosen, &solved);
    values::report_steps(job, report, &antenna);
    report_transfer_step(job, report, &solution);
    solved.report_steps(job, report);
    blockage::report(job, report, &antenna, chosen.mouth);
    if job.wants_figures {
        profile::report(job, report, &antenna, &pair);
        let views = Views { pair: &pair, illumination: &illumination, solved: &solved };
        views.report(job, report, &antenna, &share(0.72, 1.0))?;
    }
    Ok(())
}

pub(crate) fn solved<'a>(report: &mut Report, solution: &'a DualSolution) -> Solved<'a> {
    warn_unless_converged(report, solution.transfer_convergence);
    let beam = PencilBeam {
        field: &solution.pattern,
        window: solution.window,
        beam: &solution.beam,
        estimate: None,
    };
    Solved {
        optics: &solution.optics,
        pattern: &solution.pattern,
        beam,
        budget: solution.budget,
        convergence: solution.convergence,
    }
}

pub(crate) fn report_transfer_step(job: &Job, report: &mut Report, solution: &DualSolution) {
    let transfer = solution.transfer_convergence;
    let how = message("note-transfer").with("samples", transfer.samples);
    let field = r"L = 10\log_{10}\frac{G\left[\vec{H}_0\right]}{G\left[\vec{H} = \nabla\times\iint_\text{sub} \vec{J}\,\frac{e^{-jkR}}{4\pi R}\,dS\right]}";
    let step = report
        .step_old("diffraction", field)
        .gives(DECIBELS.of(-decibels(solution.budget.diffraction)));
    step.note(job.say(how.with("error", error_bound(transfer))));
}

/// The figures of any solved pair, but for its profile.
pub(crate) struct Views<'a> {
    pub pair: &'a Pair,
    pub illumination: &'a Illumination,
    pub solved: &'a Solved<'a>,
}

impl Views<'_> {
    pub(crate) fn report(
        &self,
        job: &Job,
        report: &mut Report,
        antenna: &Fed<DualReflector>,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        let (Self { pair, solved, .. }, dish) = (self, &antenna.pair.dish);
        solved.report_cuts_and_budget(job, report, &stage(progress, 0.0, 0.05))?;
        scattered::report(job, report, self, dish, &stage(progress, 0.05, 0.3))
            .map_err(|error| blame_pair(job, error))?;
        let aperture = Aperture::new(dish.radius(), dish.offset, pair.shadow, 81);
        let (co, fields) = (
            pair.polarization,
            solved.optics.sheets[0].aperture_samples(&aperture.points, solved.peak()),
        );
        aperture.report_field(job, report, &fields, co);
        let mean: num_complex::Complex64 = fields.iter().map(|field| field.component(co)).sum();
        let phases =
            fields.iter().map(|field| (field.component(co) * mean.conj()).arg().to_degrees());
        aperture.report_phase(job, report, phases.collect());
        solved.report_wide_views(job, report, &stage(progress, 0.3, 1.0))?;
        let ray = |x, y| {
            pair.ray(x, y)
                .map(|[bounce, hit, toward]| (vec![antenna.feed.position, bounce, hit], toward))
        };
        solid::report(
            job,
            report,
            solved.optics,
            &[(antenna.feed.position, antenna.feed.axis())],
            &ray,
        );
        Ok(())
    }
}

/// The latest illumination is kept, so that a change of view, shadow or losses skips the costly step.
fn illuminate(
    antenna: &Fed<DualReflector>,
    pair: &Pair,
    progress: &dyn Progress,
) -> Result<Arc<Illumination>, Error> {
    static LIT: Latest<(DualReflector, CVec3), Arc<Illumination>> = Latest::new();
    let lossless = DualReflector {
        surface_efficiency: 1.0,
        ohmic_efficiency: 1.0,
        ..antenna.antenna
    };
    let key = feed::signature(antenna, &*pair.feed, &*pair.sub);
    let key = key.map(|feed| (DualReflector { shadow: Shadow::default(), ..lossless }, feed));
    LIT.get_or_make(key, || pair.illuminate(progress))
}

pub(crate) fn blame_pair(job: &Job, error: Error) -> Stop {
    let shifted =
        SHIFT_KEYS.into_iter().find(|key| job.optional(key).is_some_and(|shift| shift != 0.0));
    let moved =
        feed::most_displaced(job).or(shifted).or(job.optional("feed_tilt").map(|_| "feed_tilt"));
    match error {
        Error::Invalid("subreflector position") => {
            refuse_old(shifted.unwrap_or(design::size_key(job)), "error-subreflector-behind-dish")
        }
        Error::Invalid("feed position") => {
            refuse_old(moved.unwrap_or("feed"), "error-feed-behind-subreflector")
        }
        Error::TooMuchWork { .. } => blame(moved.unwrap_or(design::size_key(job)))(error),
        _ => blame(moved.unwrap_or("feed"))(error),
    }
}

pub(crate) fn assemble(
    job: &Job,
    report: &mut Report,
    pair: ConicPair,
    shadow: Shadow,
) -> Result<(Fed<DualReflector>, feed::Chosen), Stop> {
    let wavelength = wavelength(job.number("frequency"));
    let mut antenna =
        DualReflector::new(wavelength, pair, FeedModel::ShortDipole, polarization(job));
    if let Some(tilt) = job.optional("feed_tilt") {
        antenna = antenna.with_feed_tilt(tilt.to_radians());
    }
    let chosen = feed::choose(job, report, &antenna.equivalent(), pair.feed_distance())?;
    antenna.feed.model = chosen.model;
    antenna.feed.position += feed::displacement(job);
    let [x, y, z] = SHIFT_KEYS.map(|key| job.optional(key).unwrap_or(0.0));
    (antenna.subreflector_shift, antenna.shadow) = (Vec3::new(x, y, z), shadow);
    (antenna.surface_efficiency, antenna.ohmic_efficiency) =
        surface::efficiencies(job, report, wavelength, 2)?;

    let size = pair.subreflector_diameter() / wavelength;
    if !dish::warn_if_small(report, pair.dish.diameter, wavelength)
        && size < 0.999 * SMALLEST_GOOD_SUBREFLECTOR
    {
        let warning = message("warning-small-subreflector").with("size", ELECTRICAL_SIZE.of(size));
        report.warn(warning.with("limit", ELECTRICAL_SIZE.of(SMALLEST_GOOD_SUBREFLECTOR)));
    }
    surface::warn_of_struts(job, report, shadow, wavelength);
    Ok((Fed { antenna, pattern: chosen.pattern.clone() }, chosen))
}
