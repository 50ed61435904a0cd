//! Numerical tools that know nothing of antennas.

pub(crate) mod bfgs;
pub(crate) mod chebyshev;
pub(crate) mod decimal;
pub(crate) mod fft;
pub(crate) mod formula;
pub(crate) mod gridded;
pub(crate) mod harmonics;
pub(crate) mod interpolate;
pub(crate) mod lu;
pub(crate) mod matrix;
pub(crate) mod panels;
pub(crate) mod parallel;
pub(crate) mod phasor;
pub(crate) mod progress;
pub(crate) mod quadrature;
pub(crate) mod random;
pub(crate) mod ring_kernel;
pub(crate) mod scalar_phasors;
pub(crate) mod search;
pub(crate) mod series;
pub(crate) mod tabulated;
pub(crate) mod vector;
pub(crate) mod zernike;

use num_complex::Complex64;

/// `count` evenly spaced numbers, both ends included.
pub(crate) fn linspace(from: f64, to: f64, count: usize) -> Vec<f64> {
    let last = count.saturating_sub(1).max(1) as f64;
    (0..count).map(|i| from * (1.0 - i as f64 / last) + to * (i as f64 / last)).collect()
}

/// exp(j2π·`turns`), to about 1e-11. In WebAssembly this is several times quicker than the
/// library's sine and cosine.
#[inline]
pub(crate) fn cis_turns(turns: f64) -> Complex64 {
    // Taylor series of a quarter of the angle, then two doublings.
    let x = (turns - turns.round_ties_even()) * std::f64::consts::FRAC_PI_2;
    let s = x * x;
    let sin_tail = 1.0 / 5040.0 - s * (1.0 / 362_880.0 - s * (1.0 / 39_916_800.0));
    let sin = x * (1.0 - s * (1.0 / 6.0 - s * (1.0 / 120.0 - s * sin_tail)));
    let cos_tail = 1.0 / 40_320.0 - s * (1.0 / 3_628_800.0 - s * (1.0 / 479_001_600.0));
    let cos = 1.0 - s * (0.5 - s * (1.0 / 24.0 - s * (1.0 / 720.0 - s * cos_tail)));
    let half_cos = cos * cos - sin * sin;
    let half_sin = 2.0 * sin * cos;
    Complex64::new(half_cos * half_cos - half_sin * half_sin, 2.0 * half_sin * half_cos)
}

/// A power ratio in decibels.
pub(crate) fn decibels(power: f64) -> f64 {
    10.0 * power.log10()
}

/// The power ratio that a level in decibels stands for.
pub(crate) fn from_decibels(level: f64) -> f64 {
    10f64.powf(level / 10.0)
}

/// The least and greatest finite number, as a range, if there is one.
pub(crate) fn bounds(numbers: impl IntoIterator<Item = f64>) -> Option<(f64, f64)> {
    numbers.into_iter().filter(|x| x.is_finite()).fold(None, |found, x| {
        Some(found.map_or((x, x), |(low, high): (f64, f64)| (low.min(x), high.max(x))))
    })
}

/// In rising order of `key`. Sorting indices through a `dyn` key compiles the sort once, which
/// keeps the download small.
pub(crate) fn sorted_by<T: Clone>(items: Vec<T>, key: &dyn Fn(&T) -> f64) -> Vec<T> {
    rising_order(&items.iter().map(key).collect::<Vec<_>>())
        .into_iter()
        .map(|index| items[index].clone())
        .collect()
}

fn rising_order(keys: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    order
}

/// The index of the greatest number. NaN never wins; an empty list gives `None`.
pub(crate) fn index_of_max(numbers: &[f64]) -> Option<usize> {
    (0..numbers.len())
        .filter(|&i| !numbers[i].is_nan())
        .reduce(|best, i| if numbers[i] > numbers[best] { i } else { best })
}

/// About six round numbers to a decade. An axis that ends on one stays still for a while as its
/// contents grow.
const ROUND_NUMBERS: [f64; 8] = [1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0];

/// The greatest round number that does not exceed `x` > 0.
pub(crate) fn round_below(x: f64) -> f64 {
    round_number(x, 0)
}

/// The least round number that exceeds `x` > 0.
pub(crate) fn round_above(x: f64) -> f64 {
    round_number(x, 1)
}

fn round_number(x: f64, steps_up: usize) -> f64 {
    let decade = 10f64.powf(x.log10().floor());
    let below = ROUND_NUMBERS.iter().rposition(|round| round * decade <= x).unwrap_or(0);
    ROUND_NUMBERS[below.min(ROUND_NUMBERS.len() - 2) + steps_up] * decade
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_phasor_agrees_with_the_library() {
        for turns in linspace(-7.0, 7.0, 1001) {
            let exact = Complex64::cis(std::f64::consts::TAU * turns);
            assert!((cis_turns(turns) - exact).norm() < 5e-11);
        }
    }

    #[test]
    fn round_numbers_lie_on_either_side() {
        for (x, below, above) in [(1.0, 1.0, 1.5), (64.0, 50.0, 70.0), (999.0, 700.0, 1000.0)] {
            assert_eq!((round_below(x), round_above(x)), (below, above));
        }
    }
}
