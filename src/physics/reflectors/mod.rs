//! Reflector antennas by physical optics. docs/reflectors.md describes the method.
//!
//! A reflector's vertex is at the origin and its beam runs along +z; an offset dish lies toward +x.
//! Lengths are in metres, angles in radians, and gains and efficiencies are power ratios.

mod aperture;
mod budget;
mod conic_pair;
mod cut;
mod distant_dish;
mod dual;
mod emitter;
mod far_fields;
pub(crate) mod forms;
mod grid;
mod horn_feed;
mod illumination;
mod integral;
mod losses;
pub(crate) mod magnification;
mod optics;
mod pair;
mod pair_shaping;
mod paraboloid;
mod pattern;
#[cfg(test)]
mod plain_sum;
mod rays;
mod shaped_pair;
mod sheet;
mod single;
mod taper_search;

pub use aperture::ApertureField;
pub use budget::Budget;
pub use conic_pair::ConicPair;
pub use dual::DualReflector;
pub use grid::Shadow;
pub use integral::Convergence;
pub use losses::{reflection_efficiency, ruze_efficiency};
pub use pair::DualSolution;
pub use paraboloid::Paraboloid;
pub use pattern::Pattern;
pub use single::{SingleReflector, Solution};

pub(crate) use aperture::relative_phases;
pub(crate) use budget::{Cause, Factor};
pub(crate) use conic_pair::PairKind;
pub(crate) use far_fields::{Radiation, Sketch};
pub(crate) use horn_feed::{FeedSite, NoFit, RectangularFeed, RoundFeed, SitedFeed, TaperGoal};
pub(crate) use illumination::Illumination;
pub(crate) use losses::{Imperfections, Losses, ruze_limit};
pub(crate) use optics::{Beamed, Optics, SMALLEST_TRUSTED_DIAMETER};
pub(crate) use pair::Pair;
pub(crate) use pair_shaping::{Departures, PairShaping, WantedField};
pub(crate) use rays::Ray;
pub(crate) use sheet::Surface;
pub(crate) use taper_search::TaperSearch;
