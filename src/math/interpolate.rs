//! Interpolation of band-limited functions, which lets a pattern be computed coarsely and drawn
//! finely.

use std::f64::consts::PI;
use std::ops::{Add, Mul};

/// Samples used on each side of a point.
const REACH: usize = 14;
/// The sampling rate over Nyquist's. The margin is the window's transition band.
const OVERSAMPLING: f64 = 1.4;

/// Evenly spaced positions from whose samples a band-limited function is recovered to about 2e-5 of
/// its size nearby. The kernel is a sinc under the "exponential of a semicircle" window (Barnett,
/// Magland and af Klinteberg, 2019).
#[derive(Clone, Copy, Debug)]
pub(crate) struct BandLimited {
    start: f64,
    step: f64,
    count: usize,
}

impl BandLimited {
    /// For a function on `from..to` with no term faster than `exp(j·bandwidth·x)`.
    /// The positions run some way past both ends.
    pub(crate) fn new(from: f64, to: f64, bandwidth: f64) -> Self {
        let step = PI / (OVERSAMPLING * bandwidth);
        let inside = ((to - from) / step).ceil() as usize;
        Self {
            start: from - REACH as f64 * step,
            step,
            count: inside.saturating_add(2 * REACH + 2),
        }
    }

    pub(crate) fn count(&self) -> usize {
        self.count
    }

    pub(crate) fn position(&self, index: usize) -> f64 {
        self.start + index as f64 * self.step
    }

    /// The function at `x`, given its `samples` at every position.
    pub(crate) fn at<T: Copy + Default + Add<Output = T> + Mul<f64, Output = T>>(
        &self,
        samples: &[T],
        x: f64,
    ) -> T {
        let (first, weights) = self.weights(x);
        samples[first..]
            .iter()
            .zip(weights)
            .fold(T::default(), |sum, (&sample, weight)| sum + sample * weight)
    }

    /// The first sample that bears on `x`, and the weights of it and those after.
    fn weights(&self, x: f64) -> (usize, [f64; 2 * REACH]) {
        let shape = PI * REACH as f64 * (1.0 - 1.0 / OVERSAMPLING);
        let place = (x - self.start) / self.step;
        let first = (place.floor() as usize).clamp(REACH - 1, self.count - REACH - 1) + 1 - REACH;
        let mut sine = (PI * (place - first as f64)).sin();
        let weights = std::array::from_fn(|i| {
            let distance = place - (first + i) as f64;
            let sinc = if distance.abs() < 1e-6 { 1.0 } else { sine / (PI * distance) };
            sine = -sine;
            let semicircle = (1.0 - (distance / REACH as f64).powi(2)).max(0.0).sqrt();
            sinc * (shape * (semicircle - 1.0)).exp()
        });
        (first, weights)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::linspace;

    #[test]
    fn waves_up_to_the_bandwidth_are_recovered() {
        let grid = BandLimited::new(-1.0, 2.0, 40.0);
        for rate in [0.0, 7.0, 31.0, 40.0] {
            let wave = |x: f64| (rate * x + 0.3).cos();
            let samples: Vec<f64> = (0..grid.count()).map(|i| wave(grid.position(i))).collect();
            for x in linspace(-1.0, 2.0, 501) {
                assert!((grid.at(&samples, x) - wave(x)).abs() < 4e-5, "rate {rate} at {x}");
            }
        }
    }
}
