//! Beams that cover a region of the Earth from a geostationary satellite. docs/coverage.md describes the method.

mod array;
mod cluster;
mod goal;
mod phases;
mod region;
mod shaping;
mod view;

pub(crate) use array::ActiveArray;
pub(crate) use cluster::FeedCluster;
pub(crate) use goal::{Goal, Step};
pub(crate) use region::Region;
pub(crate) use shaping::{ShapedDish, Shaping};
pub(crate) use view::{Place, View};
