//! What follows from an array's weights alone, wherever its elements stand.

use num_complex::Complex64;

/// Weights below this are nothing, and cannot be scaled up.
pub(super) const LEAST_WEIGHT: f64 = 1e-100;

pub(super) fn largest_magnitude(weights: &[Complex64]) -> f64 {
    weights.iter().fold(0.0, |most: f64, weight| most.max(weight.norm()))
}

pub(crate) fn magnitudes(weights: &[Complex64]) -> Vec<f64> {
    weights.iter().map(|weight| weight.norm()).collect()
}

/// Σ|w|².
pub(super) fn total_power(amplitudes: &[f64]) -> f64 {
    amplitudes.iter().map(|amplitude| amplitude * amplitude).sum()
}

/// (Σ|w|)²/(N·Σ|w|²): the share of the directivity that is kept, where the elements' powers add.
pub(super) fn taper_efficiency(amplitudes: &[f64]) -> f64 {
    let sum: f64 = amplitudes.iter().map(|amplitude| amplitude.abs()).sum();
    sum * sum / (amplitudes.len() as f64 * total_power(amplitudes))
}

/// An element's place in a row of `count`, in spacings from its centre.
pub(super) fn from_centre(index: usize, count: usize) -> f64 {
    index as f64 - (count as f64 - 1.0) / 2.0
}
