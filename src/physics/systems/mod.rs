//! Propagation, noise and the geometry of links.

pub mod atmosphere;
pub(crate) mod black_body;
pub mod geostationary;
pub(crate) mod ground_reflection;
pub mod intermodulation;
pub(crate) mod knife_edge;
pub(crate) mod link;
pub mod noise;
pub(crate) mod power_pattern;
pub mod propagation;
pub(crate) mod radiometer;
mod rain;
pub(crate) mod resolution;
pub mod scene;
mod spectral_lines;
pub(crate) mod spillover;
