//! Beams for a region of the Earth. The texts that they share are in `satellite.ftl`.

pub(crate) mod contoured_beam;
mod corners;
pub(crate) mod coverage;
mod earth_map;
mod outline;
mod shaped_surface;
mod site;

use super::dish::DishInputs;
use crate::calculators::frame::{Key, Stop, refuse};
use crate::calculators::patterns::blame;
use crate::physics::Error;
use crate::texts::satellite as text;

/// Too much work is the diameter's fault, and anything else that of `input`.
fn refusal(error: Error, input: Key) -> Stop {
    match error {
        Error::TooMuchWork { .. } => refuse(DishInputs::diameter, text::ERROR_TOO_MANY_LOBES),
        _ => blame(input)(error),
    }
}
