//! Smooth functions read from even samples.

use num_complex::Complex64;

const POINTS: usize = 6;
/// With six points this leaves an error of about 2e-5.
const SAMPLES_PER_RADIAN: f64 = 2.6;

/// A pair of even complex functions on 0..1, by Lagrange interpolation.
#[derive(Clone, Debug)]
pub(crate) struct Tabulated {
    samples: Vec<[Complex64; 2]>,
    steps: f64,
}

impl Tabulated {
    /// `function` has no term faster than exp(j·`bandwidth`·x), and is also asked a little beyond
    /// 1.
    pub(crate) fn new(bandwidth: f64, function: &dyn Fn(f64) -> [Complex64; 2]) -> Self {
        let steps = (SAMPLES_PER_RADIAN * bandwidth).ceil() + 8.0;
        Self {
            samples: (0..=steps as usize + POINTS / 2)
                .map(|i| function(i as f64 / steps))
                .collect(),
            steps,
        }
    }

    pub(crate) fn at(&self, x: f64) -> [Complex64; 2] {
        let place = x.abs().min(1.0) * self.steps;
        let whole = place as usize;
        let t = place.fract();
        // The distances from the six samples, and 120 times their weights.
        let [a, b, c, d, e, f] = [t + 2.0, t + 1.0, t, t - 1.0, t - 2.0, t - 3.0];
        let (ab, cd, ef) = (a * b, c * d, e * f);
        let weights = [
            -b * cd * ef,
            5.0 * a * cd * ef,
            -10.0 * ab * d * ef,
            10.0 * ab * c * ef,
            -5.0 * ab * cd * f,
            ab * cd * e,
        ];
        let mut sums = [Complex64::ZERO; 2];
        for (i, weight) in weights.into_iter().enumerate() {
            // Samples before the first are mirror images, as the functions are even.
            let sample = self.samples[(whole + i).abs_diff(2)];
            sums = [sums[0] + sample[0] * (weight / 120.0), sums[1] + sample[1] * (weight / 120.0)];
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wave_is_recovered() {
        for rate in [0.5, 9.0, 300.0] {
            let table = Tabulated::new(rate, &|x| [(rate * x).cos().into(), Complex64::I]);
            for x in crate::math::linspace(-1.0, 1.0, 777) {
                let [wave, constant] = table.at(x);
                assert!(
                    (wave - (rate * x).cos()).norm() < 3e-5
                        && (constant - Complex64::I).norm() < 1e-12
                );
            }
        }
    }
}
