//! The edge taper that gives a single dish most gain, between spillover and uneven illumination.

use super::{Budget, SingleReflector, Solution};
use crate::math::search::maximum;
use crate::physics::far_field::Direction;
use crate::physics::pattern_feed::Fed;

/// In dB: how closely the best taper is found, and how far the search keeps from the broadest feed.
const TOLERANCE: f64 = 0.01;

/// Varies an ideal feed in its place, with the beam's direction held. Tapers are in dB.
pub(crate) struct TaperSearch {
    antenna: SingleReflector,
    toward: Direction,
    pub present_efficiency: f64,
    pub lightest_taper: f64,
    pub best_taper: f64,
    pub best_efficiency: f64,
}

impl TaperSearch {
    /// How far below the broadest feed's taper the search goes.
    pub(crate) const REACH: f64 = 28.0;

    /// `None` where the feed has no taper to choose, or none at the rim.
    pub(crate) fn new(antenna: &Fed<SingleReflector>, solution: &Solution) -> Option<Self> {
        if antenna.pattern.is_some() {
            return None;
        }
        let broadest = antenna.with_feed(antenna.feed.model.with_sharpness(0.0)?).edge_taper();
        let [u, v] = solution.beam.peak.uv;
        let mut search = Self {
            antenna: antenna.antenna,
            toward: Direction::from_uv(u, v)?,
            present_efficiency: solution.budget.total(),
            lightest_taper: broadest - TOLERANCE,
            best_taper: f64::NAN,
            best_efficiency: f64::NAN,
        };
        search.antenna.feed_for_edge_taper(search.lightest_taper).ok()?;
        search.best_taper = maximum(
            &mut |taper| search.efficiency(taper),
            broadest - Self::REACH,
            search.lightest_taper,
            TOLERANCE,
        );
        search.best_efficiency = search.efficiency(search.best_taper);
        Some(search)
    }

    pub(crate) fn present_taper(&self) -> f64 {
        self.antenna.edge_taper()
    }

    /// `None` if no feed gives this taper.
    pub(crate) fn budget(&self, taper: f64) -> Option<Budget> {
        let model = self.antenna.feed_for_edge_taper(taper).ok()?;
        Some(Fed::ideal(self.antenna.with_feed(model)).quick_budget(self.toward))
    }

    fn efficiency(&self, taper: f64) -> f64 {
        self.budget(taper).map_or(f64::NAN, |budget| budget.total())
    }
}
