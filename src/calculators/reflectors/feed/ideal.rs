//! The ideal models as feeds.

use super::inputs::{FeedInputs, FeedKind};
use crate::calculators::frame::*;
use crate::physics::feeds::FeedModel;
use crate::physics::reflectors::SingleReflector;
use crate::texts::prime_focus as text;
use crate::units::DECIBELS;

pub(super) fn model(inputs: &FeedInputs, antenna: &SingleReflector) -> Result<FeedModel, Stop> {
    let broadest = match inputs.feed {
        FeedKind::ShortDipole => return Ok(FeedModel::ShortDipole),
        FeedKind::Gaussian => FeedModel::HUYGENS_SOURCE,
        _ => FeedModel::CosQ { q: 0.0 },
    };
    if let Some(q) = inputs.feed_q {
        return Ok(FeedModel::CosQ { q });
    }
    if let Some(waist) = inputs.feed_waist {
        return Ok(FeedModel::gaussian_with_waist(waist, antenna.wavelength));
    }
    if let Some(taper) = inputs.feed_taper {
        let angle = inputs.taper_angle(antenna.dish.half_angle());
        let fitted = broadest.fitted_to(taper, &|model| model.level_at(angle));
        return fitted.map_err(|lightest| refuse_taper(FeedInputs::feed_taper, lightest));
    }
    let fitted = antenna.with_feed(broadest).feed_for_edge_taper(inputs.edge_taper.needed()?);
    fitted.map_err(|lightest| refuse_taper(FeedInputs::edge_taper, lightest))
}

/// `lightest` is the taper of the broadest feed, in dB.
fn refuse_taper(input: Key, lightest: f64) -> Stop {
    if lightest.is_finite() {
        refuse(input, text::ERROR_TAPER_TOO_LIGHT.with("limit", DECIBELS.of(lightest)))
    } else {
        refuse(input, text::ERROR_RIM_BEHIND_FEED)
    }
}
