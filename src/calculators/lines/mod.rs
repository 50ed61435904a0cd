//! Transmission lines and waveguides. The texts that they share are in `lines.ftl`.

mod coax;
mod line;
mod loss_figure;
mod microstrip;
mod mismatch;
pub(crate) mod reflection;
pub(crate) mod substrates;
mod waveguide;

use super::frame::Calculator;

pub(crate) const CALCULATORS: &[Calculator] = &[
    mismatch::CALCULATOR,
    line::CALCULATOR,
    coax::CALCULATOR,
    microstrip::CALCULATOR,
    waveguide::RECTANGULAR,
    waveguide::CIRCULAR,
];
