//! Propagation, noise and the geometry of links.

pub mod atmosphere;
pub mod geostationary;
pub mod intermodulation;
pub(crate) mod knife_edge;
pub mod noise;
pub mod propagation;
pub mod scene;
mod spectral_lines;
