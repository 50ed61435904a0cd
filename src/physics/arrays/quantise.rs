//! Phase shifters with a few bits.

use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Rounding is systematic, not random, once it costs this many times the mean loss. On ties it costs three times.
const SYSTEMATIC: f64 = 1.5;

/// The field that is kept if the rounding errors are spread evenly: sin x/x with x = π/2^bits.
pub(crate) fn mean_coherence(bits: f64) -> f64 {
    let half_step = PI / bits.exp2();
    half_step.sin() / half_step
}

/// Rounds each phase to the nearest setting. The phase common to all elements is free, so where the phases gather on
/// the ties between settings, as steps of 90° about an even array's centre do, they are all turned by half a setting.
pub(crate) fn round_phases(weights: &mut [Complex64], bits: f64) {
    let step = TAU / bits.exp2();
    // Every tie goes the same way, whatever the last digit.
    let rounded = |weight: &Complex64, offset: f64| {
        (weight.arg() / step + offset + 0.5 + 1e-9).floor() * step
    };
    let total: f64 = weights.iter().map(|weight| weight.norm()).sum();
    let loss = |offset: f64| {
        let error = |weight: &Complex64| {
            Complex64::from_polar(weight.norm(), rounded(weight, offset) - weight.arg())
        };
        1.0 - weights.iter().map(error).sum::<Complex64>().norm() / total
    };
    let centred = loss(0.0);
    let is_systematic = centred > SYSTEMATIC * (1.0 - mean_coherence(bits)) && loss(0.5) < centred;
    let offset = if is_systematic { 0.5 } else { 0.0 };
    weights
        .iter_mut()
        .for_each(|weight| *weight = Complex64::from_polar(weight.norm(), rounded(weight, offset)));
}
