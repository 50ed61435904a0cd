//! Zernike's polynomials, scaled so that each has a mean square of one over the unit disc.
//!
//! Each is (x + jy)ᵐ times Jacobi's Pₖ⁽⁰ᵐ⁾(2ρ² − 1), whose three-term recurrence stays accurate at
//! degrees where the explicit sums cancel.

use num_complex::Complex64;

/// All but the constant one, up to a degree: for each m and each n = m + 2k, the cosine's and then
/// the sine's.
#[derive(Clone, Debug)]
pub(crate) struct Zernike {
    /// For each m and k.
    recurrences: Vec<Vec<Recurrence>>,
}

/// Which polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Order {
    /// The degree n.
    pub radial: usize,
    /// m, negative for a sine.
    pub azimuthal: isize,
}

/// A function at a point of the unit disc.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sample {
    pub value: f64,
    pub slope_x: f64,
    pub slope_y: f64,
}

/// Pₖ₊₁ = (a·s + b)·Pₖ − c·Pₖ₋₁.
#[derive(Clone, Copy, Debug)]
struct Recurrence {
    /// What gives the polynomial made from Pₖ its mean square of one.
    norm: f64,
    a: f64,
    b: f64,
    c: f64,
}

impl Recurrence {
    fn new(m: f64, k: f64) -> Self {
        let n = m + 2.0 * k;
        let norm = ((n + 1.0) * if m == 0.0 { 1.0 } else { 2.0 }).sqrt();
        let denominator = 2.0 * (k + 1.0) * (k + m + 1.0);
        let a = (n + 1.0) * (n + 2.0) / denominator;
        if n == 0.0 {
            return Self { norm, a, b: 0.0, c: 0.0 };
        }
        let b = -(n + 1.0) * m * m / (denominator * n);
        let c = 2.0 * k * (k + m) * (n + 2.0) / (denominator * n);
        Self { norm, a, b, c }
    }

    #[inline(always)]
    fn next(&self, s: f64, current: Jacobi, previous: Jacobi) -> Jacobi {
        let factor = self.a * s + self.b;
        Jacobi {
            value: factor * current.value - self.c * previous.value,
            slope: factor * current.slope + self.a * current.value - self.c * previous.slope,
        }
    }
}

/// Pₖ(s) and its derivative.
#[derive(Clone, Copy)]
struct Jacobi {
    value: f64,
    slope: f64,
}

impl Zernike {
    pub(crate) fn new(degree: usize) -> Self {
        let for_m = |m: usize| {
            (0..=(degree - m) / 2).map(|k| Recurrence::new(m as f64, k as f64)).collect()
        };
        Self { recurrences: (0..=degree).map(for_m).collect() }
    }

    /// In the order of a series' coefficients.
    pub(crate) fn orders(&self) -> Vec<Order> {
        let mut orders = Vec::new();
        for (m, recurrences) in self.recurrences.iter().enumerate() {
            for k in 0..recurrences.len() {
                let radial = m + 2 * k;
                if radial > 0 {
                    orders.push(Order { radial, azimuthal: m as isize });
                }
                if m > 0 {
                    orders.push(Order { radial, azimuthal: -(m as isize) });
                }
            }
        }
        orders
    }

    /// Calls `take` with each polynomial in turn.
    pub(crate) fn each(&self, x: f64, y: f64, mut take: impl FnMut(Sample)) {
        let s = 2.0 * (x * x + y * y) - 1.0;
        // (x + jy)ᵐ and its derivative.
        let mut power = Complex64::ONE;
        let mut derivative = Complex64::ZERO;
        for (m, recurrences) in self.recurrences.iter().enumerate() {
            let mut current = Jacobi { value: 1.0, slope: 0.0 };
            let mut previous = Jacobi { value: 0.0, slope: 0.0 };
            for (k, recurrence) in recurrences.iter().enumerate() {
                let radial = recurrence.norm * current.value;
                let outward = 4.0 * recurrence.norm * current.slope;
                if m + k > 0 {
                    take(Sample {
                        value: radial * power.re,
                        slope_x: outward * x * power.re + radial * derivative.re,
                        slope_y: outward * y * power.re - radial * derivative.im,
                    });
                }
                if m > 0 {
                    take(Sample {
                        value: radial * power.im,
                        slope_x: outward * x * power.im + radial * derivative.im,
                        slope_y: outward * y * power.im + radial * derivative.re,
                    });
                }
                let next = recurrence.next(s, current, previous);
                previous = current;
                current = next;
            }
            derivative = power * (m + 1) as f64;
            power *= Complex64::new(x, y);
        }
    }

    /// A series. Coefficients that are left off count as zero.
    pub(crate) fn sum(&self, coefficients: &[f64], x: f64, y: f64) -> Sample {
        let mut sum = Sample::default();
        let mut coefficients = coefficients.iter();
        self.each(x, y, |term| {
            let weight = coefficients.next().copied().unwrap_or(0.0);
            sum.value += weight * term.value;
            sum.slope_x += weight * term.slope_x;
            sum.slope_y += weight * term.slope_y;
        });
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const X: f64 = 0.3;
    const Y: f64 = -0.5;
    const SQUARE: f64 = X * X + Y * Y;

    /// `expected` is the value and the two slopes, before they are multiplied by `norm`.
    fn assert_polynomial(order: Order, norm: f64, expected: [f64; 3]) {
        let basis = Zernike::new(6);
        let alone: Vec<_> = basis.orders().iter().map(|&other| f64::from(other == order)).collect();
        let found = basis.sum(&alone, X, Y);
        for (part, expected) in [found.value, found.slope_x, found.slope_y].iter().zip(expected) {
            assert!((part - norm * expected).abs() < 1e-12, "{found:?}");
        }
    }

    #[test]
    fn coma_has_its_textbook_form() {
        let radial = 3.0 * SQUARE - 2.0;
        let expected = [radial * Y, 6.0 * X * Y, radial + 6.0 * Y * Y];
        assert_polynomial(Order { radial: 3, azimuthal: -1 }, 8f64.sqrt(), expected);
    }

    #[test]
    fn spherical_aberration_has_its_textbook_form() {
        let outward = 24.0 * SQUARE - 12.0;
        let expected = [6.0 * SQUARE * SQUARE - 6.0 * SQUARE + 1.0, outward * X, outward * Y];
        assert_polynomial(Order { radial: 4, azimuthal: 0 }, 5f64.sqrt(), expected);
    }

    #[test]
    fn the_sixth_degree_has_27_polynomials_beside_the_constant() {
        assert_eq!(Zernike::new(6).orders().len(), 27);
    }
}
