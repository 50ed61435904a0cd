//! Efficiency against edge taper, and the taper that gives most.

use crate::calculators::frame::*;
use crate::calculators::reflectors::feed::FeedInputs;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series};
use crate::math::progress::Unwatched;
use crate::math::{linspace, parallel};
use crate::physics::reflectors::{Budget, TaperSearch};
use crate::texts::reflectors as text;
use crate::units::{DECIBELS, FRACTION};

/// In dB: just over what the rounding of the action's taper leaves.
const NEAR_ENOUGH: f64 = 0.11;

pub(super) fn values(report: &mut Report, search: &TaperSearch) {
    report.group(text::GROUP_EFFICIENCY);
    report.value(text::VALUE_BEST_EDGE_TAPER, DECIBELS.of(search.best_taper));
    report.value(text::VALUE_BEST_EFFICIENCY, FRACTION.of(search.best_efficiency));
}

/// With the action that takes the best taper.
pub(super) fn figure(job: &Job, report: &mut Report, search: &TaperSearch) {
    // One decimal changes the efficiency by less than a part in 10⁴.
    let rounded = (10.0 * search.best_taper).floor() / 10.0;
    let taper = DECIBELS.of(rounded);
    let efficiency = FRACTION.of(search.best_efficiency);
    report.figure(text::FIGURE_TAPER_CURVE, || {
        Drawing::new(curves(job, search)).with("taper", taper).with("efficiency", efficiency)
    });
    if job.wants_figures && (search.present_taper() - search.best_taper).abs() > NEAR_ENOUGH {
        let label = text::ACTION_BEST_FEED.with("taper", taper).with("efficiency", efficiency);
        let inputs = vec![(FeedInputs::edge_taper, format!("{rounded:.1} dB"))];
        report.action(label, inputs).under(text::FIGURE_TAPER_CURVE);
    }
}

fn curves(job: &Job, search: &TaperSearch) -> Plot {
    let lightest = search.lightest_taper;
    // The curves bend most at light tapers.
    let taper_at = |share: f64| lightest - TaperSearch::REACH * share.powf(1.5);
    let tapers: Vec<f64> = linspace(1.0, 0.0, 29).into_iter().map(taper_at).collect();
    let budgets = parallel::map(tapers.len(), &Unwatched, |i| search.budget(tapers[i]));
    let budgets = budgets.unwrap_or_default();

    let floor = (10.0 * (10.0 * search.best_efficiency - 3.5).floor()).max(0.0);
    let across = Axis::new(job.label(FeedInputs::edge_taper), "dB");
    let present = [search.present_taper(), 100.0 * search.present_efficiency];
    let spillover = percentages(&tapers, &budgets, |budget| budget.spillover);
    let taper = percentages(&tapers, &budgets, |budget| budget.taper);
    let total = percentages(&tapers, &budgets, Budget::total);
    let chart = Chart::new(
        across.range(lightest - TaperSearch::REACH, lightest.max(0.0)),
        Axis::new(job.say(text::AXIS_EFFICIENCY), "%").range(floor, 101.0),
    )
    .with(Series::new(job.say(text::BAR_SPILLOVER_EFFICIENCY), Ink::Orange, spillover))
    .with(Series::new(job.say(text::BAR_TAPER_EFFICIENCY), Ink::Green, taper))
    .with(Series::new(job.say(text::BAR_TOTAL), Ink::Blue, total))
    .marked(Mark::Point { at: present, label: job.say(text::MARK_PRESENT_FEED) })
    .marked(Mark::Vertical { x: search.best_taper, label: String::new() });
    Plot::Cartesian(chart)
}

/// One part of each taper's budget, where it has one.
fn percentages(
    tapers: &[f64],
    budgets: &[Option<Budget>],
    part: fn(&Budget) -> f64,
) -> Vec<[f64; 2]> {
    let points = tapers.iter().zip(budgets);
    points.filter_map(|(&taper, budget)| Some([taper, 100.0 * part(budget.as_ref()?)])).collect()
}
