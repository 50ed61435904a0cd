//! Transmission lines and waveguides. The texts that they share are in `lines.ftl`.

pub(crate) mod circular_waveguide;
pub(crate) mod coax;
mod cross_sections;
pub(crate) mod line;
mod loss;
pub(crate) mod microstrip;
pub(crate) mod mismatch;
mod per_metre;
pub(crate) mod rectangular_waveguide;
pub(crate) mod reflection;
pub(crate) mod substrates;
mod waveguide;
