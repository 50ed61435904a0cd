//! From the inputs to a pair of reflectors and its feed.

use super::subreflector::SubreflectorInputs;
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::calculators::reflectors::dish::{self, DishInputs};
use crate::calculators::reflectors::feed::{Chosen, FeedInputs};
use crate::calculators::reflectors::surface::{LossInputs, ShadowInputs};
use crate::physics::Error;
use crate::physics::constants::wavelength;
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{ConicPair, DualReflector, Shadow};
use crate::texts::dual as text;
use crate::units::*;

inputs! {
    /// They stand under `SECTION_FEED`.
    pub(crate) struct PairFeedInputs {
        source: FeedInputs = FeedInputs::declare(),
        feed_diameter: Option<f64> = number(LENGTH, "1 λ", "20 λ").designed().positive().more(),
    }

    /// They stand under `SECTION_BLOCKAGE`.
    pub(crate) struct BlockageInputs {
        /// Whether the subreflector casts a shadow.
        blockage: bool = flag().default("false"),
        shadow: ShadowInputs = ShadowInputs::declare(),
    }
}

impl BlockageInputs {
    fn shadow_on(&self, pair: &ConicPair) -> Result<Shadow, Stop> {
        let mut shadow = self.shadow.shadow(pair.dish.diameter)?;
        if self.blockage {
            shadow.diameter = shadow.diameter.max(pair.subreflector_diameter());
        }
        Ok(shadow)
    }
}

/// The inputs that describe the antenna, wherever a calculator's form has them.
pub(crate) struct Design<'a> {
    pub dish: &'a DishInputs,
    pub subreflector: &'a SubreflectorInputs,
    pub feed: &'a PairFeedInputs,
    pub blockage: Option<&'a BlockageInputs>,
    pub losses: &'a LossInputs,
}

impl Design<'_> {
    pub(crate) fn assemble(
        &self,
        job: &Job,
        report: &mut Report,
    ) -> Result<(Fed<DualReflector>, Chosen), Stop> {
        self.assemble_at(job, report, self.subreflector.pair(self.dish)?, self.dish.frequency)
    }

    /// With its conics settled, at any frequency.
    pub(crate) fn assemble_at(
        &self,
        job: &Job,
        report: &mut Report,
        pair: ConicPair,
        frequency: f64,
    ) -> Result<(Fed<DualReflector>, Chosen), Stop> {
        let feed = &self.feed.source;
        let shadow =
            self.blockage.map_or(Ok(Shadow::default()), |inputs| inputs.shadow_on(&pair))?;
        let mut antenna = DualReflector::new(
            wavelength(frequency),
            pair,
            FeedModel::ShortDipole,
            feed.polarization,
        );
        if let Some(tilt) = self.subreflector.feed_tilt {
            antenna = antenna.with_feed_tilt(tilt.to_radians());
        }
        let chosen =
            feed.choose(job, report, &antenna.equivalent(), pair.feed_distance(), frequency)?;
        antenna.feed.model = chosen.model;
        antenna.feed.position += feed.displacement();
        antenna.subreflector_shift = self.subreflector.shift();
        antenna.shadow = shadow;
        let losses = self.losses.losses(report, frequency, 2)?;
        antenna.surface_efficiency = losses.surface;
        antenna.ohmic_efficiency = losses.ohmic;
        self.warnings(report, &antenna);
        Ok((Fed { antenna, pattern: chosen.pattern.clone() }, chosen))
    }

    fn warnings(&self, report: &mut Report, antenna: &DualReflector) {
        let is_small = dish::warn_if_small(report, antenna.pair.dish.diameter, antenna.wavelength);
        if !is_small && antenna.has_small_subreflector() {
            let warning = text::WARNING_SMALL_SUBREFLECTOR
                .with("size", ELECTRICAL_SIZE.of(antenna.electrical_subreflector()))
                .with("limit", ELECTRICAL_SIZE.of(DualReflector::SMALLEST_GOOD_SUBREFLECTOR));
            report.warn(warning);
        }
        if let Some(blockage) = self.blockage {
            blockage.shadow.warnings(report, antenna.shadow, antenna.wavelength);
        }
    }

    /// Turns an error of the physics into a refusal of the input most likely at fault.
    pub(crate) fn blame(&self, error: Error) -> Stop {
        let size = self.subreflector.size_input();
        let shifted = self.subreflector.shift_input();
        let tilted = self.subreflector.feed_tilt.map(|_| SubreflectorInputs::feed_tilt);
        let moved = self.feed.source.most_displaced().or(shifted).or(tilted);
        match error {
            Error::Invalid(DualReflector::SUBREFLECTOR_POSITION) => {
                refuse(shifted.unwrap_or(size), text::ERROR_SUBREFLECTOR_BEHIND_DISH)
            }
            Error::Invalid(DualReflector::FEED_POSITION) => {
                refuse(moved.unwrap_or(FeedInputs::feed), text::ERROR_FEED_BEHIND_SUBREFLECTOR)
            }
            Error::TooMuchWork { .. } => blame(moved.unwrap_or(size))(error),
            _ => blame(moved.unwrap_or(FeedInputs::feed))(error),
        }
    }
}
