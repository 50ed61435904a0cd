//! Wire antennas: the textbook models with assumed currents, and a method-of-moments solver.

mod basis;
mod dipole;
pub(crate) mod dipole_antenna;
mod electrical;
mod ferrite;
mod ground;
pub(crate) mod helix;
mod junctions;
mod kernel;
pub(crate) mod layout;
pub(crate) mod log_periodic;
pub(crate) mod loop_antenna;
mod loops;
mod matrix;
mod model;
pub(crate) mod pattern;
pub(crate) mod power;
mod proximity;
mod radiator;
mod solution;
mod solve;
mod survey;
pub(crate) mod templates;
mod terms;
pub(crate) mod validity;
pub(crate) mod yagi;

pub use dipole::{Dipole, Mount};
pub use ground::{Ground, Screen, Soil};
pub use helix::Helix;
pub use loops::Loop;
pub use model::{
    Drive, Link, Load, LoadKind, MOST_PORTS, MOST_SEGMENTS, Model, Network, Segment, Source,
};
pub use radiator::Radiator;
pub use solution::{Feed, Solution};
pub use survey::Coverage;

pub(crate) use ferrite::Rod;
pub(crate) use model::SAME_PLACE;
pub(crate) use radiator::BoundingBox;
