//! From the inputs to one paraboloid and its feed.

use crate::calculators::frame::*;
use crate::calculators::reflectors::dish::{self, DishInputs};
use crate::calculators::reflectors::feed::{Chosen, FeedInputs};
use crate::calculators::reflectors::surface::{LossInputs, ShadowInputs};
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::SingleReflector;
use crate::texts::offset as text;
use crate::units::ANGLE;

choices! {
    pub(crate) enum Construction { Solid = "solid", WireGrid = "wire-grid" }
}

inputs! {
    /// They stand under `SECTION_FEED`.
    pub(crate) struct AimedFeedInputs {
        source: FeedInputs = FeedInputs::declare(),
        feed_angle: Option<f64> = number(ANGLE, "0°", "90°").within(-180.0, 180.0).more(),
    }
}

impl AimedFeedInputs {
    /// The input to blame when there is no beam.
    pub(super) fn suspect(&self) -> Key {
        let aimed = self.feed_angle.map(|_| Self::feed_angle);
        self.source.most_displaced().or(aimed).unwrap_or(FeedInputs::feed)
    }
}

/// The inputs that describe the antenna, wherever a calculator's form has them.
pub(crate) struct Design<'a> {
    pub dish: &'a DishInputs,
    pub construction: Construction,
    pub feed: &'a AimedFeedInputs,
    pub shadow: Option<&'a ShadowInputs>,
    pub losses: &'a LossInputs,
}

impl Design<'_> {
    pub(crate) fn assemble(
        &self,
        job: &Job,
        report: &mut Report,
    ) -> Result<(Fed<SingleReflector>, Chosen), Stop> {
        let mut antenna = self.geometry()?;
        let feed = &self.feed.source;
        let range = antenna.dish.feed_distance();
        let chosen = feed.choose(job, report, &antenna, range, self.dish.frequency)?;
        let losses = self.losses.losses(report, self.dish.frequency, 1)?;
        antenna.surface_efficiency = losses.surface;
        antenna.ohmic_efficiency = losses.ohmic;
        if antenna.dish.hides(antenna.feed.position) {
            let input = feed.most_displaced().unwrap_or(FeedInputs::feed_z);
            return Err(refuse(input, text::ERROR_FEED_BEHIND_DISH));
        }

        let is_small = dish::warn_if_small(report, antenna.dish.diameter, antenna.wavelength);
        report.warn_if(!is_small && antenna.is_feed_close(), text::WARNING_FEED_CLOSE);
        if let Some(shadow) = self.shadow {
            shadow.warnings(report, antenna.shadow, antenna.wavelength);
        }
        Ok((chosen.feeding(antenna), chosen))
    }

    /// Everything in its place, with a stand-in for the feed and no losses.
    fn geometry(&self) -> Result<SingleReflector, Stop> {
        let dish = self.dish.paraboloid()?;
        let polarization = self.feed.source.polarization;
        let mut antenna = SingleReflector::new(
            self.dish.wavelength(),
            dish,
            FeedModel::ShortDipole,
            polarization,
        );
        if let Some(shadow) = self.shadow {
            antenna.shadow = shadow.shadow(dish.diameter)?;
        }
        antenna.wire_grid = self.construction == Construction::WireGrid;
        if antenna.wire_grid && polarization.is_circular() {
            return Err(refuse(FeedInputs::polarization, text::ERROR_GRID_POLARIZATION));
        }
        antenna.feed.position += self.feed.source.displacement();
        if let Some(angle) = self.feed.feed_angle {
            antenna.feed.tilt = angle.to_radians();
        }
        Ok(antenna)
    }
}
