//! Antenna measurement. These share `systems.ftl` with the calculators of systems.

mod antenna_range;
mod compact_range;
mod gain;
mod near_field;
mod polarization_pattern;
mod slotted_line;

use super::frame::Calculator;

pub(crate) const CALCULATORS: &[Calculator] = &[
    antenna_range::CALCULATOR,
    gain::CALCULATOR,
    polarization_pattern::CALCULATOR,
    slotted_line::CALCULATOR,
    near_field::CALCULATOR,
];
