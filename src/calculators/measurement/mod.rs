//! Antenna measurement. These share `systems.ftl` with the calculators of systems.

pub(crate) mod antenna_range;
pub(crate) mod gain;
pub(crate) mod near_field;
pub(crate) mod polarization_pattern;
pub(crate) mod slotted_line;
