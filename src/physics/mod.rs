//! The physics, as a plain library: typed functions in SI units and radians, with time going as
//! exp(+jωt).

pub(crate) mod apertures;
pub mod arrays;
pub mod beam;
pub mod constants;
pub(crate) mod coverage;
mod error;
pub mod far_field;
pub(crate) mod feed_group;
pub mod feeds;
pub mod lines;
pub(crate) mod measurement;
pub mod near_field;
pub mod networks;
pub mod patch;
pub(crate) mod pattern_feed;
pub(crate) mod patterns;
pub(crate) mod radiation;
pub(crate) mod radome;
pub mod reflectors;
pub mod systems;
pub mod turned;
pub mod waves;
pub mod wires;

pub use crate::math::vector::{CVec3, Vec3, Vector};
pub use error::Error;
