//! Beams that cover a region of the Earth from a geostationary satellite. docs/coverage.md
//! describes the method.

mod array;
mod cluster;
mod designer;
mod footprint;
mod goal;
mod land;
mod phases;
mod region;
mod shaping;
mod view;

pub(crate) use cluster::TOO_MANY_FEEDS;
pub(crate) use designer::{Design, Designer};
pub(crate) use footprint::{Footprint, Gains};
pub(crate) use goal::{Goal, Standing};
pub(crate) use land::{Outline, middle_longitude, without_outlying};
pub(crate) use region::Region;
pub(crate) use shaping::{ShapedDish, Shaping};
pub(crate) use view::{LOW_ELEVATION, Place, View, wrapped_longitude};
