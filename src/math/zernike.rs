//! Zernike's polynomials, scaled so that each has a mean square of one over the unit disc.

use num_complex::Complex64;

/// All but the constant one, up to a degree: for each m and each n = m + 2k, the cosine's and then the sine's.
#[derive(Clone, Debug)]
pub(crate) struct Zernike {
    /// For each m and k: the scale, and the factors of Pₖ₊₁ = (a·s + b)·Pₖ − c·Pₖ₋₁ for Jacobi's P⁽⁰ᵐ⁾(2ρ² − 1).
    steps: Vec<Vec<[f64; 4]>>,
}

impl Zernike {
    pub(crate) fn new(degree: usize) -> Self {
        let step = |m: f64, k: f64| {
            let (n, scale) =
                (m + 2.0 * k, ((m + 2.0 * k + 1.0) * if m == 0.0 { 1.0 } else { 2.0 }).sqrt());
            let below = 2.0 * (k + 1.0) * (k + m + 1.0);
            let [b, c] = if n == 0.0 {
                [0.0; 2]
            } else {
                [-(n + 1.0) * m * m, 2.0 * k * (k + m) * (n + 2.0)].map(|above| above / (below * n))
            };
            [scale, (n + 1.0) * (n + 2.0) / below, b, c]
        };
        Self {
            steps: (0..=degree)
                .map(|m| (0..=(degree - m) / 2).map(|k| step(m as f64, k as f64)).collect())
                .collect(),
        }
    }

    /// The n and m of each polynomial, with m negative for a sine.
    pub(crate) fn orders(&self) -> Vec<(usize, isize)> {
        let both = |m: usize, k: usize| {
            [m as isize, -(m as isize)]
                .into_iter()
                .take(1 + m.min(1))
                .map(move |signed| (m + 2 * k, signed))
        };
        self.steps
            .iter()
            .enumerate()
            .flat_map(|(m, steps)| (0..steps.len()).flat_map(move |k| both(m, k)))
            .skip(1)
            .collect()
    }

    /// Calls `take` with each polynomial's value and its slopes along x and y.
    pub(crate) fn each(&self, x: f64, y: f64, mut take: impl FnMut([f64; 3])) {
        let (s, place) = (2.0 * (x * x + y * y) - 1.0, Complex64::new(x, y));
        // (x + jy)ᵐ and its derivative.
        let (mut power, mut rate) = (Complex64::ONE, Complex64::ZERO);
        for (m, steps) in self.steps.iter().enumerate() {
            let ([mut value, mut slope], mut before) = ([1.0, 0.0], [0.0; 2]);
            for (k, &[scale, a, b, c]) in steps.iter().enumerate() {
                let (own, outward) = (scale * value, 4.0 * scale * slope);
                if m + k > 0 {
                    take([
                        own * power.re,
                        outward * x * power.re + own * rate.re,
                        outward * y * power.re - own * rate.im,
                    ]);
                }
                if m > 0 {
                    take([
                        own * power.im,
                        outward * x * power.im + own * rate.im,
                        outward * y * power.im + own * rate.re,
                    ]);
                }
                ([value, slope], before) = (
                    [
                        (a * s + b) * value - c * before[0],
                        (a * s + b) * slope + a * value - c * before[1],
                    ],
                    [value, slope],
                );
            }
            (power, rate) = (power * place, power * (m + 1) as f64);
        }
    }

    /// The value and slopes of a series.
    pub(crate) fn sum(&self, coefficients: &[f64], x: f64, y: f64) -> [f64; 3] {
        let (mut sum, mut coefficients) = ([0.0; 3], coefficients.iter());
        self.each(x, y, |[value, along_x, along_y]| {
            let weight = coefficients.next().copied().unwrap_or(0.0);
            sum = [sum[0] + weight * value, sum[1] + weight * along_x, sum[2] + weight * along_y];
        });
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coma_and_spherical_aberration_have_their_textbook_forms() {
        let (basis, x, y) = (Zernike::new(6), 0.3, -0.5);
        let term = |order| {
            basis.sum(
                &basis.orders().into_iter().map(|own| f64::from(own == order)).collect::<Vec<_>>(),
                x,
                y,
            )
        };
        let square = x * x + y * y;
        let coma = [(3.0 * square - 2.0) * y, 6.0 * x * y, 3.0 * square - 2.0 + 6.0 * y * y]
            .map(|part| part * 8f64.sqrt());
        let radial = 24.0 * square - 12.0;
        let spherical = [6.0 * square * square - 6.0 * square + 1.0, radial * x, radial * y]
            .map(|part| part * 5f64.sqrt());
        for (found, expected) in [(term((3, -1)), coma), (term((4, 0)), spherical)] {
            assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12), "{found:?}");
        }
        assert_eq!(basis.orders().len(), 27);
    }
}
