//! How a field's input is declared: one function for each kind, and those that many calculators
//! share. The shared ones have limits far beyond any use, which keep every product finite.

use super::field::Choice;
use super::input::{Input, Kind};
use crate::units::{ANGLE, Amount, CONDUCTIVITY, FREQUENCY, LENGTH, NUMBER, Quantity};

/// `from` and `to` are the slider's ends, written as in a link.
/// It is logarithmic when they are positive and over a decade apart.
#[inline(never)]
pub(crate) fn number(quantity: &'static Quantity, from: &'static str, to: &'static str) -> Input {
    Input {
        slider: Some([from, to]),
        ..Input::of_kind(Kind::Number(quantity))
    }
}

/// `from` and `to` are the slider's ends.
#[inline(never)]
pub(crate) fn integer(from: &'static str, to: &'static str) -> Input {
    Input { slider: Some([from, to]), ..Input::of_kind(Kind::Integer) }
}

#[inline(never)]
pub(crate) fn complex(quantity: &'static Quantity) -> Input {
    Input::of_kind(Kind::Complex(quantity))
}

/// Every choice of the field's type. The first is the default.
#[inline(never)]
pub(crate) fn choice() -> Input {
    Input::of_kind(Kind::Choice(Vec::new()))
}

/// Only these choices of the field's type. The first is the default.
pub(crate) fn choice_of(offered: &[impl Choice]) -> Input {
    Input::of_kind(Kind::Choice(offered.iter().map(|choice| choice.id()).collect()))
}

pub(crate) fn flag() -> Input {
    Input::of_kind(Kind::Flag)
}

/// Text that the calculator reads itself, such as a formula.
pub(crate) fn typed_text() -> Input {
    Input::of_kind(Kind::Text)
}

/// With the endings that a file chooser should offer.
pub(crate) fn file(endings: &'static [&'static str]) -> Input {
    Input::of_kind(Kind::File(endings))
}

/// Another calculator's antenna.
pub(crate) fn any_antenna() -> Input {
    Input::of_kind(Kind::Antenna)
}

/// The field must be named `frequency`, which gives the unit λ its meaning.
#[inline(never)]
pub(crate) fn frequency(from: &'static str, to: &'static str) -> Input {
    number(FREQUENCY, from, to).within(1e-3, 1e16)
}

/// Where a design is made, if not at the frequency where it works.
/// Report the frequency that was used with [`Report::derived`](super::Report::derived).
pub(crate) fn design_frequency(from: &'static str, to: &'static str) -> Input {
    frequency(from, to).designed().more()
}

/// A dimension of something solid.
#[inline(never)]
pub(crate) fn size(from: &'static str, to: &'static str) -> Input {
    number(LENGTH, from, to).within(1e-9, 1e6)
}

/// From one antenna to another, or to what it looks at.
pub(crate) fn distance(from: &'static str, to: &'static str) -> Input {
    number(LENGTH, from, to).within(1e-6, 1e20)
}

/// Relative to that of free space.
pub(crate) fn permittivity() -> Input {
    number(NUMBER, "1", "12").within(1.0, 1e5)
}

pub(crate) fn loss_tangent() -> Input {
    number(NUMBER, "0", "0.05").default("0").within(0.0, 1.0)
}

/// Of a metal, which is perfect when this is left out.
pub(crate) fn conductivity() -> Input {
    number(CONDUCTIVITY, "1 MS/m", "63 MS/m").at_least(1.0).or_infinite()
}

/// An angle that was worked out in radians.
#[inline(never)]
pub(crate) fn degrees(radians: f64) -> Amount {
    ANGLE.of(radians.to_degrees())
}
