//! Gauss-Legendre quadrature.
//!
//! The nodes come from Newton's method on the Legendre polynomial.

use std::f64::consts::PI;

/// The `(node, weight)` pairs of the `order`-point rule on `from..to`, in rising order.
/// Exact for polynomials of degree below `2·order`; takes time in proportion to `order²`.
pub(crate) fn gauss_legendre(order: usize, from: f64, to: f64) -> Vec<(f64, f64)> {
    let middle = (from + to) / 2.0;
    let half = (to - from) / 2.0;
    let n = order as f64;
    let mut rule = vec![(0.0, 0.0); order];
    for i in 0..order.div_ceil(2) {
        // Tricomi's estimate of the root (Abramowitz and Stegun 22.16.6).
        let mut x =
            (1.0 - (n - 1.0) / (8.0 * n.powi(3))) * (PI * (i as f64 + 0.75) / (n + 0.5)).cos();
        let mut slope = 1.0;
        for _ in 0..10 {
            let value;
            (value, slope) = legendre(order, x);
            x -= value / slope;
            if (value / slope).abs() < 1e-15 {
                break;
            }
        }
        let weight = 2.0 * half / ((1.0 - x * x) * slope * slope);
        rule[i] = (middle - half * x, weight);
        rule[order - 1 - i] = (middle + half * x, weight);
    }
    rule
}

/// The order that integrates `exp(jψ)` to about 1e-6 when ψ, at its steepest, would turn through
/// `radians` over the whole interval.
pub(crate) fn order_for_phase(radians: f64) -> f64 {
    radians / 4.0 + 1.5 * radians.cbrt() + 4.0
}

/// The Legendre polynomial and its derivative, by Bonnet's recurrence.
fn legendre(degree: usize, x: f64) -> (f64, f64) {
    let mut before = 1.0;
    let mut value = x;
    for m in 1..degree {
        let m = m as f64;
        let next = ((2.0 * m + 1.0) * x * value - m * before) / (m + 1.0);
        before = value;
        value = next;
    }
    (value, degree as f64 * (x * value - before) / (x * x - 1.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn polynomials_are_exact() {
        for order in [1, 2, 5, 16, 101] {
            let degree = 2 * order as i32 - 1;
            let sum: f64 =
                gauss_legendre(order, 0.0, 1.0).iter().map(|(x, w)| w * x.powi(degree)).sum();
            assert!((sum - 1.0 / f64::from(degree + 1)).abs() < 1e-13, "order {order}");
        }
    }

    #[test]
    fn the_suggested_order_integrates_a_wave() {
        for radians in [0.5, 10.0, 100.0, 3000.0] {
            let rule = gauss_legendre(order_for_phase(radians).ceil() as usize, 0.0, 1.0);
            let sum: f64 = rule.iter().map(|(x, w)| w * (radians * x).cos()).sum();
            assert!((sum - radians.sin() / radians).abs() < 1e-5, "{radians} rad");
        }
    }
}
