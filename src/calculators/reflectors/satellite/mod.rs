//! Beams for a region of the Earth. The texts that they share are in `satellite.ftl`.

mod comparison;
mod contoured_beam;
mod footprint;
mod site;

pub(crate) use comparison::CALCULATOR as COVERAGE;
pub(crate) use contoured_beam::CALCULATOR as CONTOURED_BEAM;

use crate::calculators::frame::{Stop, refuse_old};
use crate::calculators::patterns::blame_old as blame;
use crate::physics::Error;

/// Too much work is the diameter's fault, and anything else that of `input`.
fn refusal(error: Error, input: &str) -> Stop {
    if let Error::TooMuchWork { .. } = error {
        refuse_old("diameter", "error-too-many-lobes")
    } else {
        blame(input)(error)
    }
}
