//! Inputs that many calculators declare. Their limits are far beyond any use, and keep every product finite.

use super::Input;
use crate::units::{ANGLE, Amount, CONDUCTIVITY, FREQUENCY, LENGTH, NUMBER};

pub(crate) fn frequency_input(
    from: &'static str,
    to: &'static str,
    default: &'static str,
) -> Input {
    Input::number("frequency", FREQUENCY, from, to).default(default).within(1e-3, 1e16)
}

/// Where a design is made, if not at the frequency where it works. See [`super::Job::design_frequency`].
pub(crate) fn design_frequency_input(from: &'static str, to: &'static str) -> Input {
    Input::number("design_frequency", FREQUENCY, from, to).within(1e-3, 1e16).designed().more()
}

/// A dimension of something solid.
#[inline(never)]
pub(crate) fn size_input(key: &'static str, from: &'static str, to: &'static str) -> Input {
    Input::number(key, LENGTH, from, to).within(1e-9, 1e6)
}

pub(crate) fn permittivity_input(default: &'static str) -> Input {
    Input::number("permittivity", NUMBER, "1", "12").default(default).within(1.0, 1e5)
}

pub(crate) fn loss_tangent_input() -> Input {
    Input::number("loss_tangent", NUMBER, "0", "0.05").default("0").within(0.0, 1.0)
}

/// Of a metal, which is perfect when this is left out.
pub(crate) fn conductivity_input() -> Input {
    Input::number("conductivity", CONDUCTIVITY, "1 MS/m", "63 MS/m").at_least(1.0).or_infinite()
}

/// An angle that was worked out in radians.
#[inline(never)]
pub(crate) fn degrees(radians: f64) -> Amount {
    ANGLE.of(radians.to_degrees())
}
