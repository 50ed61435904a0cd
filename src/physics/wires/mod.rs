//! Wire antennas: the textbook models with assumed currents, and a method-of-moments solver.

mod basis;
mod dipole;
mod ferrite;
mod ground;
mod helix;
mod junctions;
mod kernel;
mod loops;
mod matrix;
mod model;
mod proximity;
mod radiator;
mod solve;
mod survey;

pub use dipole::{Dipole, Mount};
pub use ground::{Ground, Screen, Soil};
pub use helix::Helix;
pub use loops::Loop;
pub use model::{
    Drive, Link, Load, LoadKind, MOST_PORTS, MOST_SEGMENTS, Model, Network, Segment, Source,
};
pub use radiator::Radiator;
pub use solve::{Feed, Solution};
pub use survey::Coverage;

pub(crate) use ferrite::Rod;
pub(crate) use junctions::Junctions;
