//! A line's constants per metre, as values and in the working.

use crate::calculators::frame::Report;
use crate::physics::lines::{Immittance, PrimaryConstants};
use crate::texts::lines as text;
use crate::units::*;

/// Its symbols are those of [`given`].
pub(super) const IMPEDANCE_FORMULA: &str = r"Z_0 = \sqrt{\frac{`R + j\omega L`}{`G + j\omega C`}}";

pub(super) fn given(immittance: &Immittance) -> [Amount; 2] {
    [RESISTANCE_PER_METRE.of(immittance.series), CONDUCTIVITY.of(immittance.shunt)]
}

pub(super) fn values(report: &mut Report, constants: &PrimaryConstants) {
    report.value(text::VALUE_RESISTANCE, RESISTANCE_PER_METRE.of(constants.resistance));
    report.value(text::VALUE_INDUCTANCE, INDUCTANCE_PER_METRE.of(constants.inductance));
    report.value(text::VALUE_CONDUCTANCE, CONDUCTIVITY.of(constants.conductance));
    report.value(text::VALUE_CAPACITANCE, CAPACITANCE_PER_METRE.of(constants.capacitance));
}
