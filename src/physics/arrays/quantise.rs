//! Phase shifters and attenuators with a few bits.

use crate::math::{decibels, from_decibels};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Rounding is systematic, not random, once it costs this many times the mean loss.
/// On ties it costs three times.
const SYSTEMATIC: f64 = 1.5;
/// In settings. It sends every tie the same way, whatever the last digit.
const TIE_BREAK: f64 = 1e-9;

/// It has 2^`bits` settings, evenly spread over a turn.
#[derive(Clone, Copy)]
pub(crate) struct PhaseShifter {
    pub bits: f64,
}

impl PhaseShifter {
    /// The field that is kept if the rounding errors are spread evenly: sin x/x with x = π/2^bits.
    fn mean_coherence(self) -> f64 {
        let half_step = PI / self.bits.exp2();
        half_step.sin() / half_step
    }

    /// The same, as a loss in dB.
    pub(crate) fn quantisation_loss(self) -> f64 {
        -2.0 * decibels(self.mean_coherence())
    }

    /// Rounds each phase to the nearest setting.
    ///
    /// The phase common to all elements is free. So where the phases gather on the ties between
    /// settings, as steps of 90° about an even array's centre do, all are turned by half a setting.
    pub(super) fn round(self, weights: &mut [Complex64]) {
        let centred = self.lost_field(weights, 0.0);
        let is_systematic = centred > SYSTEMATIC * (1.0 - self.mean_coherence())
            && self.lost_field(weights, 0.5) < centred;
        let offset = if is_systematic { 0.5 } else { 0.0 };
        for weight in weights {
            *weight = Complex64::from_polar(weight.norm(), self.nearest(weight.arg(), offset));
        }
    }

    /// The phase that is set for `phase`, once that is turned by `offset` settings.
    fn nearest(self, phase: f64, offset: f64) -> f64 {
        let step = TAU / self.bits.exp2();
        (phase / step + offset + 0.5 + TIE_BREAK).floor() * step
    }

    /// The share of the beam's field that rounding with this `offset` costs.
    fn lost_field(self, weights: &[Complex64], offset: f64) -> f64 {
        let mut ideal = 0.0;
        let mut rounded = Complex64::ZERO;
        for weight in weights {
            let (amplitude, phase) = weight.to_polar();
            ideal += amplitude;
            rounded += Complex64::from_polar(amplitude, self.nearest(phase, offset) - phase);
        }
        1.0 - rounded.norm() / ideal
    }
}

/// It has 2^`bits` settings from 0 dB, a `step` in dB apart.
#[derive(Clone, Copy)]
pub(crate) struct Attenuator {
    pub bits: f64,
    pub step: f64,
}

impl Attenuator {
    fn last_setting(self) -> f64 {
        self.bits.exp2() - 1.0
    }

    /// In dB.
    pub(crate) fn range(self) -> f64 {
        self.last_setting() * self.step
    }

    /// Rounds each amplitude to the nearest setting. Returns whether any lay beyond the range.
    pub(super) fn round(self, weights: &mut [Complex64]) -> bool {
        let last = self.last_setting();
        let mut is_exceeded = false;
        for weight in weights.iter_mut().filter(|weight| weight.norm() > 0.0) {
            let setting = (-decibels(weight.norm_sqr()) / self.step).round();
            is_exceeded |= setting > last;
            let amplitude = from_decibels(-setting.min(last) * self.step / 2.0);
            *weight = Complex64::from_polar(amplitude, weight.arg());
        }
        is_exceeded
    }
}
