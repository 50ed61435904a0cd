//! Transmission lines and waveguides. The texts that they share are in `lines.ftl`.

pub(crate) mod coax;
pub(crate) mod line;
mod loss_figure;
pub(crate) mod microstrip;
pub(crate) mod mismatch;
pub(crate) mod reflection;
pub(crate) mod substrates;
pub(crate) mod waveguide;
