//! Textbook estimates from half-power widths in degrees. A directivity is a ratio.
//! They suit a pattern with one main lobe and faint minor ones.

use std::f64::consts::PI;

const SQUARE_DEGREES_IN_SPHERE: f64 = 360.0 * 360.0 / PI;

/// Takes the beam solid angle as the product of the widths in two planes.
pub(crate) fn kraus(first: f64, second: f64) -> f64 {
    SQUARE_DEGREES_IN_SPHERE / (first * second)
}

/// Takes the mean of the two planes' solid angles.
pub(crate) fn tai_pereira(first: f64, second: f64) -> f64 {
    72_815.0 / (first * first + second * second)
}

/// For a planar array.
pub(crate) fn elliott(first: f64, second: f64) -> f64 {
    32_400.0 / (first * second)
}

/// For an omnidirectional pattern, from its width in elevation.
pub(crate) fn mcdonald(width: f64) -> f64 {
    101.0 / (width - 0.0027 * width * width)
}

/// In wavelengths, of an aperture with a usual taper and this beam: 70°·λ/D. A beam wider than 60°,
/// or one of no known width (NaN), counts as 60°.
pub(crate) fn aperture_size(width: f64) -> f64 {
    70.0 / width.min(60.0)
}
