//! Measuring an antenna: its range, gain, polarization and impedance. See also `near_field`.

pub(crate) mod compact_range;
pub(crate) mod gain;
pub(crate) mod outdoor_range;
pub(crate) mod polarization;
pub(crate) mod range_pattern;
pub(crate) mod slotted_line;
