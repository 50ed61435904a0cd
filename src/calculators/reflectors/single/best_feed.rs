//! Efficiency against edge taper, and the taper that gives most.

use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series};
use crate::math::progress::Unwatched;
use crate::math::search::maximum;
use crate::math::{linspace, parallel};
use crate::physics::far_field::Direction;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Budget, SingleReflector, Solution};
use crate::texts::message;
use crate::units::{DECIBELS, FRACTION};

/// How far below the broadest feed's taper the search and the curve go, in dB.
const REACH: f64 = 28.0;

pub(crate) struct Search<'a> {
    antenna: &'a Fed<SingleReflector>,
    toward: Direction,
    present_efficiency: f64,
    lightest_taper: f64,
    best_taper: f64,
}

impl<'a> Search<'a> {
    /// `None` where the feed has no taper to choose, or none at the rim.
    pub(crate) fn new(antenna: &'a Fed<SingleReflector>, solution: &Solution) -> Option<Self> {
        if antenna.pattern.is_some() {
            return None;
        }
        let broadest = antenna.with_feed(antenna.feed.model.with_sharpness(0.0)?).edge_taper();
        let [u, v] = solution.beam.peak.uv;
        let (toward, present_efficiency) = (Direction::from_uv(u, v)?, solution.budget.total());
        let mut search = Self {
            antenna,
            toward,
            present_efficiency,
            lightest_taper: broadest - 0.01,
            best_taper: 0.0,
        };
        search.budget(search.lightest_taper)?;
        search.best_taper = maximum(
            &mut |taper| search.efficiency(taper),
            broadest - REACH,
            search.lightest_taper,
            0.01,
        );
        Some(search)
    }

    fn budget(&self, taper: f64) -> Option<Budget> {
        let model = self
            .antenna
            .feed
            .model
            .fitted_to(taper, &|model| self.antenna.with_feed(model).edge_taper())
            .ok()?;
        Some(Fed::ideal(self.antenna.with_feed(model)).quick_budget(self.toward))
    }

    fn efficiency(&self, taper: f64) -> f64 {
        self.budget(taper).map_or(f64::NAN, |budget| budget.total())
    }

    pub(crate) fn report_values(&self, report: &mut Report) {
        report.group_old("efficiency");
        report.value_old("best_edge_taper", DECIBELS.of(self.best_taper));
        report.value_old("best_efficiency", FRACTION.of(self.efficiency(self.best_taper)));
    }

    pub(crate) fn report_figure(&self, job: &Job, report: &mut Report) {
        // The curves bend most at light tapers.
        let tapers: Vec<f64> = linspace(1.0, 0.0, 29)
            .into_iter()
            .map(|share| self.lightest_taper - REACH * share.powf(1.5))
            .collect();
        let budgets =
            parallel::map(tapers.len(), &Unwatched, |i| Some((tapers[i], self.budget(tapers[i])?)));
        let budgets: Vec<(f64, Budget)> = budgets.into_iter().flatten().flatten().collect();
        let curve = |name: &str, ink, part: fn(&Budget) -> f64| {
            Series::new(
                job.say(name),
                ink,
                budgets.iter().map(|(taper, budget)| [*taper, 100.0 * part(budget)]),
            )
        };
        let (best, present) = (self.efficiency(self.best_taper), self.antenna.edge_taper());
        let mut chart = Chart::new(
            Axis::new(job.say("input-edge_taper"), "dB")
                .range(self.lightest_taper - REACH, self.lightest_taper.max(0.0)),
            Axis::new(job.say("axis-efficiency"), "%")
                .range((10.0 * (10.0 * best - 3.5).floor()).max(0.0), 101.0),
        )
        .with(curve("bar-spillover_efficiency", Ink::Orange, |budget| budget.spillover))
        .with(curve("bar-taper_efficiency", Ink::Green, |budget| budget.taper))
        .with(curve("bar-total", Ink::Blue, Budget::total));
        chart.marks.push(Mark::Point {
            at: [present, 100.0 * self.present_efficiency],
            label: job.say("mark-present-feed"),
        });
        // The action's text has one decimal, which changes the efficiency by less than a part in 10⁴.
        let rounded = (10.0 * self.best_taper).floor() / 10.0;
        chart.marks.push(Mark::Vertical { x: self.best_taper, label: String::new() });
        let named = |id: &str| {
            message(id).with("taper", DECIBELS.of(rounded)).with("efficiency", FRACTION.of(best))
        };
        report.figure_old(named("taper-curve"), Plot::Cartesian(chart));
        if (present - self.best_taper).abs() > 0.11 {
            report
                .action_old(named("best-feed"), vec![("edge_taper", format!("{rounded:.1} dB"))])
                .figure = Some("taper-curve");
        }
    }
}
