//! Reflector antennas. The texts that they share are in `reflectors.ftl`.

mod aperture;
mod budget;
mod dish;
mod dual;
mod dual_offset;
mod dual_reflector;
mod feed;
mod forms;
mod horn_feed;
mod offset;
mod prime_focus;
mod radome;
mod satellite;
mod section;
mod shaped_dual;
mod single;
mod solid;
mod solved;
mod surface;

use super::frame::Calculator;

pub(crate) const CALCULATORS: &[Calculator] = &[
    prime_focus::CALCULATOR,
    offset::CALCULATOR,
    dual_reflector::CALCULATOR,
    dual_offset::CALCULATOR,
    shaped_dual::CALCULATOR,
    satellite::CONTOURED_BEAM,
    satellite::COVERAGE,
    forms::conic::CALCULATOR,
    forms::sphere::CALCULATOR,
    forms::cylinder::CALCULATOR,
    forms::torus::CALCULATOR,
    forms::horn_reflector::CALCULATOR,
    forms::periscope::CALCULATOR,
    radome::CALCULATOR,
];
