//! The measures of a mismatch, each from the magnitude |Γ| of its reflection and back.

use crate::math::{decibels, from_decibels};
use num_complex::Complex64;

/// |Γ|, taken as total when only rounding keeps it from that.
pub(crate) fn reflection_magnitude(reflection: Complex64) -> f64 {
    if (reflection.norm() - 1.0).abs() < 1e-14 { 1.0 } else { reflection.norm() }
}

/// In dB.
pub(crate) fn return_loss(magnitude: f64) -> f64 {
    -2.0 * decibels(magnitude)
}

/// In dB, from a matched source.
pub(crate) fn mismatch_loss(magnitude: f64) -> f64 {
    -decibels(1.0 - magnitude * magnitude)
}

/// In a form that holds for an infinite VSWR too.
pub(crate) fn magnitude_at_vswr(vswr: f64) -> f64 {
    1.0 - 2.0 / (vswr + 1.0)
}

pub(crate) fn magnitude_at_return_loss(decibels: f64) -> f64 {
    from_decibels(-decibels / 2.0)
}

pub(crate) fn magnitude_at_mismatch_loss(decibels: f64) -> f64 {
    (1.0 - from_decibels(-decibels)).sqrt()
}
