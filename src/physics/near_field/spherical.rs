//! Spherical waves from a spherical scan (Hansen, 1988).

use super::{Scan, Transformed, from_polar};
use crate::math::progress::Progress;
use crate::math::quadrature::gauss_legendre;
use crate::math::{cis_turns, parallel};
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

const J: Complex64 = Complex64::I;

/// Normalised associated Legendre functions, by their recurrence in degree.
struct Legendre {
    order: usize,
    /// √((n² − m²)/(4n² − 1)) for each m and n.
    steps: Vec<Vec<f64>>,
    /// Each m's first function, over sinᵐθ.
    starts: Vec<f64>,
}

impl Legendre {
    fn new(order: usize) -> Self {
        let step = |m: usize, n: usize| {
            ((n * n).saturating_sub(m * m) as f64 / (4.0 * (n * n) as f64 - 1.0)).abs().sqrt()
        };
        let mut starts = vec![0.5f64.sqrt()];
        (1..=order).for_each(|m| starts.push(starts[m - 1] * (1.0 + 0.5 / m as f64).sqrt()));
        Self {
            order,
            steps: (0..=order).map(|m| (0..=order + 1).map(|n| step(m, n)).collect()).collect(),
            starts,
        }
    }

    /// Calls `each(n, mP/sin θ, dP/dθ)` for every degree from 1 or m up.
    fn for_each(&self, m: usize, cosine: f64, sine: f64, mut each: impl FnMut(usize, f64, f64)) {
        // P/sin θ is finite at the poles. Order 0 has none, but its slope is a function of order 1.
        let own = m.max(1);
        let (steps, mut before, mut value) =
            (&self.steps[own], 0.0, self.starts[own] * sine.powi(own as i32 - 1));
        for n in own..=self.order {
            let degree = n as f64;
            let slope = match m {
                0 => -(degree * (degree + 1.0)).sqrt() * sine * value,
                _ => degree * cosine * value - (2.0 * degree + 1.0) * steps[n] * before,
            };
            each(n, m as f64 * value, slope);
            (before, value) = (value, (cosine * value - steps[n] * before) / steps[n + 1]);
        }
    }
}

pub struct Spherical {
    legendre: Legendre,
    /// The far fields of the TE and TM modes, for each m from −order and each n from 0.
    modes: Vec<Vec<[Complex64; 2]>>,
}

/// What turns each degree's TE and TM amplitudes on the sphere into those far away.
fn to_far_field(order: usize, radius: f64) -> Vec<[Complex64; 2]> {
    let x = TAU * radius;
    let (mut before, mut hankel) = (cis_turns(-radius) / x, J * cis_turns(-radius) / x);
    let mut factors = vec![[Complex64::ZERO; 2]; order + 1];
    for (n, factor) in factors.iter_mut().enumerate() {
        if hankel.l1_norm() < 1e100 {
            *factor = [J / hankel, (before - hankel * (n as f64 / x)).inv()]
                .map(|own| own * J.powu(n as u32) / TAU);
            (before, hankel) = (hankel, hankel * ((2 * n + 1) as f64 / x) - before);
        }
    }
    factors
}

impl Spherical {
    /// The highest order that a scan's samples can tell from the others.
    pub fn highest_order(scan: &Scan) -> usize {
        (scan.axes[0].count.saturating_sub(1) / 2).min(scan.axes[1].count.saturating_sub(2))
    }

    /// Uses the modes up to `order`, or as many as the samples allow.
    pub fn new(scan: &Scan, order: usize, progress: &dyn Progress) -> Result<Self, Error> {
        scan.check()?;
        let order = order.min(Self::highest_order(scan));
        Error::require(order > 0, "scan")?;
        let (harmonics, legendre, factors) =
            (scan.harmonics(order), Legendre::new(order), to_far_field(order, scan.distance));
        // Over the poles each harmonic is periodic in θ, so its samples give it exactly at Gauss's nodes.
        let intervals = scan.axes[1].count - 1;
        let periodic = |x: f64| {
            if (x / 2.0).sin().abs() < 1e-12 {
                1.0
            } else {
                (intervals as f64 * x).sin() / (x / 2.0).tan() / (2 * intervals) as f64
            }
        };
        let node = |(cosine, weight): (f64, f64)| {
            let share = |i: usize| {
                let (theta, ends) = (
                    PI * i as f64 / intervals as f64,
                    if i.is_multiple_of(intervals) { 0.5 } else { 1.0 },
                );
                let [near, mirrored] =
                    [cosine.acos() - theta, cosine.acos() + theta].map(|x| ends * periodic(x));
                [near - mirrored, near + mirrored]
            };
            (cosine, weight, (0..=intervals).map(share).collect::<Vec<_>>())
        };
        let nodes: Vec<_> =
            gauss_legendre((order + intervals) / 2 + 2, -1.0, 1.0).into_iter().map(node).collect();
        let modes = parallel::map(2 * order + 1, progress, |index| {
            let (m, sign) = (index.abs_diff(order), if index < order { -1.0 } else { 1.0 });
            let mut modes = vec![[Complex64::ZERO; 2]; order + 1];
            for (cosine, weight, shares) in &nodes {
                let at_node = |rows: &Vec<Vec<Complex64>>| {
                    rows.iter()
                        .zip(shares)
                        .map(|(row, share)| row[index] * share[m % 2])
                        .sum::<Complex64>()
                        * weight
                };
                let [theta, phi] = harmonics.each_ref().map(at_node);
                legendre.for_each(
                    m,
                    *cosine,
                    (1.0 - cosine * cosine).sqrt(),
                    |n, across, slope| {
                        let (turn, norm) = (J * (sign * across), (n * (n + 1)) as f64);
                        modes[n][0] += (-turn * theta - phi * slope) * factors[n][0] / norm;
                        modes[n][1] += (theta * slope - turn * phi) * factors[n][1] / norm;
                    },
                );
            }
            modes
        })?;
        Ok(Self { legendre, modes })
    }

    /// The power in each degree, from 0.
    pub fn spectrum(&self) -> Vec<f64> {
        let degree = |n: usize| {
            self.modes.iter().flat_map(|modes| modes[n]).map(|mode| mode.norm_sqr()).sum::<f64>()
                * TAU
                * (n * (n + 1)) as f64
        };
        (0..=self.legendre.order).map(degree).collect()
    }
}

impl FarField for Spherical {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let order = self.legendre.order;
        from_polar(directions, progress, &|cosine, sine, turn| {
            let ([mut theta, mut phi], mut wave) = ([Complex64::ZERO; 2], Complex64::ONE);
            for m in 0..=order {
                let (ahead, behind, back) = (
                    &self.modes[order + m],
                    &self.modes[order - m],
                    if m == 0 { Complex64::ZERO } else { wave.conj() },
                );
                self.legendre.for_each(m, cosine, sine, |n, across, slope| {
                    let (te, tm, other_te, other_tm) = (
                        ahead[n][0] * wave,
                        ahead[n][1] * wave,
                        behind[n][0] * back,
                        behind[n][1] * back,
                    );
                    theta += J * (te - other_te) * across + (tm + other_tm) * slope;
                    phi += J * (tm - other_tm) * across - (te + other_te) * slope;
                });
                wave *= turn;
            }
            [theta, phi]
        })
    }
}

impl Transformed for Spherical {
    fn power(&self) -> f64 {
        self.spectrum().iter().sum()
    }
}
