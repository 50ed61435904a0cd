//! What `prime-focus` and `offset` share: one paraboloid and its feed.

mod best_feed;
mod profile;
mod values;
mod working;

use super::aperture::Aperture;
use super::solved::Solved;
use super::{dish, feed, solid, surface};
use crate::calculators::frame::{Input, Job, Latest, Report, Stop, refuse_old, section};
use crate::calculators::patterns::{PencilBeam, blame_old as blame, polarization};
use crate::math::progress::{Progress, stage};
use crate::physics::beam::Beam;
use crate::physics::constants::wavelength;
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Paraboloid, Shadow, SingleReflector, Solution};
use crate::physics::{CVec3, Error};
use crate::units::{ANGLE, DECIBELS};
use std::sync::Arc;

pub(crate) fn feed_inputs() -> Vec<Input> {
    let aim = Input::number("feed_angle", ANGLE, "0°", "90°").within(-180.0, 180.0).more();
    section("feed", feed::inputs().into_iter().chain([aim]))
}

pub(crate) fn compute(
    job: &Job,
    report: &mut Report,
    dish: Paraboloid,
    shadow: Shadow,
) -> Result<(), Stop> {
    let (antenna, chosen) = assemble(job, report, dish, shadow)?;
    let at_fault = blame(
        feed::most_displaced(job)
            .or(job.optional("feed_angle").map(|_| "feed_angle"))
            .unwrap_or("feed"),
    );
    let share = |from, to| stage(job.progress, from, to);
    let solution = solve(&antenna, &share(0.0, 0.15)).map_err(&at_fault)?;
    let estimate = Beam::measure(
        &solution.aperture,
        solution.window,
        antenna.polarization(),
        &share(0.15, 0.2),
    )
    .ok();
    let beam = PencilBeam {
        field: &solution.pattern,
        window: solution.window,
        beam: &solution.beam,
        estimate: estimate.as_ref().map(|beam| {
            crate::calculators::patterns::estimate_old(beam, "series-aperture-integral")
        }),
    };
    let solved = Solved {
        optics: &solution.optics,
        pattern: &solution.pattern,
        beam,
        budget: solution.budget,
        convergence: solution.convergence,
    };
    let best = best_feed::Search::new(&antenna, &solution);

    solved.report_beam(job, report, &share(0.2, 0.25))?;
    if antenna.wire_grid {
        let solid = Fed {
            antenna: SingleReflector { wire_grid: false, ..*antenna },
            pattern: antenna.pattern.clone(),
        };
        let levels = [&solid.beam(&share(0.25, 0.25)).map_err(&at_fault)?, &solution.beam]
            .map(|beam| beam.cross_polar_level());
        report.value_old("solid_cross_polar_level", DECIBELS.of(levels[0].unwrap_or(f64::NAN)));
        report
            .value_old(
                "cross_polar_drop",
                DECIBELS
                    .of(levels[0].zip(levels[1]).map_or(f64::NAN, |(solid, grid)| solid - grid)),
            )
            .headline();
    }
    values::report(job, report, &antenna, &chosen, &solved);
    best.iter().for_each(|best| best.report_values(report));
    values::report_estimates(report, &antenna, &solved);
    working::report(job, report, &antenna, &solved);
    if !job.wants_figures {
        return Ok(());
    }

    profile::report(job, report, &antenna);
    solved.report_cuts_and_budget(job, report, &share(0.25, 0.26))?;
    best.iter().for_each(|best| best.report_figure(job, report));
    solved.report_wide_views(job, report, &share(0.26, 1.0))?;
    let aperture = Aperture::new(dish.radius(), dish.offset, shadow, 41);
    aperture.report_field(
        job,
        report,
        &antenna.aperture_samples(&aperture.points),
        antenna.polarization(),
    );
    if antenna.feed.position != dish.focus() {
        let toward = solved.peak().unit();
        let turns = aperture
            .points
            .iter()
            .map(|&[x, y]| -antenna.path_error(x, y, toward) / antenna.wavelength);
        aperture.report_phase(job, report, turns.map(|turns| 360.0 * turns).collect());
    }
    solid::report(
        job,
        report,
        &solution.optics,
        &[(antenna.feed.position, antenna.feed.axis())],
        &|x, y| solution.optics.direct_ray(x, y),
    );
    Ok(())
}

/// The latest solution is kept, so that a change of view reuses its currents.
fn solve(antenna: &Fed<SingleReflector>, progress: &dyn Progress) -> Result<Arc<Solution>, Error> {
    static SOLVED: Latest<(SingleReflector, CVec3), Arc<Solution>> = Latest::new();
    let key = feed::signature(antenna, &*antenna.source(), &antenna.dish)
        .map(|feed| (antenna.antenna, feed));
    SOLVED.get_or_make(key, || antenna.solve(progress).map(Arc::new))
}

pub(crate) fn assemble(
    job: &Job,
    report: &mut Report,
    dish: Paraboloid,
    shadow: Shadow,
) -> Result<(Fed<SingleReflector>, feed::Chosen), Stop> {
    let wavelength = wavelength(job.number("frequency"));
    let mut antenna =
        SingleReflector::new(wavelength, dish, FeedModel::ShortDipole, polarization(job));
    (antenna.shadow, antenna.wire_grid) = (shadow, job.choice("surface") == "wire-grid");
    if antenna.wire_grid && antenna.polarization().is_circular() {
        return Err(refuse_old("polarization", "error-grid-polarization"));
    }
    antenna.feed.position += feed::displacement(job);
    antenna.feed.tilt = job.optional("feed_angle").map_or(antenna.feed.tilt, f64::to_radians);
    let range = dish.focal_length / (dish.offset_angle() / 2.0).cos().powi(2);
    let chosen = feed::choose(job, report, &antenna, range)?;
    antenna.feed.model = chosen.model;
    (antenna.surface_efficiency, antenna.ohmic_efficiency) =
        surface::efficiencies(job, report, wavelength, 1)?;

    let place = antenna.feed.position;
    if place.z <= dish.point(place.x, place.y).z {
        return Err(refuse_old(
            feed::most_displaced(job).unwrap_or("feed_z"),
            "error-feed-behind-dish",
        ));
    }
    if !dish::warn_if_small(report, dish.diameter, wavelength) && place.z < 2.0 * wavelength {
        report.warn("warning-feed-close");
    }
    surface::warn_of_struts(job, report, shadow, wavelength);
    Ok((Fed { antenna, pattern: chosen.pattern.clone() }, chosen))
}
