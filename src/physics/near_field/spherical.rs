//! Spherical waves from a spherical scan (Hansen, 1988).

use super::scan::{Harmonics, Scan};
use super::transformed::{EVANESCENT, PolarField, Transformed, from_polar};
use crate::math::progress::Progress;
use crate::math::quadrature::gauss_legendre;
use crate::math::{cis_turns, parallel};
use crate::physics::Error;
use crate::physics::far_field::{Direction, FarField, Field};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

const J: Complex64 = Complex64::I;

/// A number for each of the two waves of one degree and order.
#[derive(Clone, Copy, Default)]
struct Mode {
    te: Complex64,
    tm: Complex64,
}

impl Mode {
    fn times(self, factor: Complex64) -> Self {
        Self { te: self.te * factor, tm: self.tm * factor }
    }
}

/// The far field of a spherical scan. It holds in every direction, if the order is high enough.
pub struct Spherical {
    legendre: Legendre,
    /// Their far fields, for each m from −order and each n from 0.
    modes: Vec<Vec<Mode>>,
}

impl Spherical {
    /// The highest order that a scan's samples can tell from the others.
    pub fn highest_order(scan: &Scan) -> usize {
        scan.highest_harmonic().min(scan.axes[1].count.saturating_sub(2))
    }

    /// Uses the modes up to `order`, or as many as the samples allow.
    pub fn new(scan: &Scan, order: usize, progress: &dyn Progress) -> Result<Self, Error> {
        scan.check()?;
        let order = order.min(Self::highest_order(scan));
        Error::require(order > 0, "scan")?;
        let intervals = scan.axes[1].count - 1;
        let rule = gauss_legendre((order + intervals) / 2 + 2, -1.0, 1.0);
        let expansion = Expansion {
            harmonics: scan.harmonics(order),
            nodes: rule.into_iter().map(|(x, weight)| Node::new(x, weight, intervals)).collect(),
            legendre: Legendre::new(order),
            to_far_field: to_far_field(order, scan.distance),
        };
        let modes = parallel::map(2 * order + 1, progress, |index| expansion.modes(index))?;
        Ok(Self { legendre: expansion.legendre, modes })
    }

    /// The power in each degree, from 0.
    pub fn spectrum(&self) -> Vec<f64> {
        (0..=self.legendre.order).map(|degree| self.power_in(degree)).collect()
    }

    fn power_in(&self, degree: usize) -> f64 {
        let modes = self.modes.iter().map(|modes| modes[degree]);
        let sum: f64 = modes.map(|mode| mode.te.norm_sqr() + mode.tm.norm_sqr()).sum();
        sum * TAU * (degree * (degree + 1)) as f64
    }

    /// `turn` is exp(jφ).
    fn polar_field(&self, cosine: f64, sine: f64, turn: Complex64) -> PolarField {
        let order = self.legendre.order;
        let mut field = PolarField::default();
        let mut wave = Complex64::ONE;
        for m in 0..=order {
            let positive = &self.modes[order + m];
            let negative = &self.modes[order - m];
            let opposite_wave = if m == 0 { Complex64::ZERO } else { wave.conj() };
            self.legendre.for_each(m, cosine, sine, |n, across, slope| {
                let plus = positive[n].times(wave);
                let minus = negative[n].times(opposite_wave);
                field.theta += J * (plus.te - minus.te) * across + (plus.tm + minus.tm) * slope;
                field.phi += J * (plus.tm - minus.tm) * across - (plus.te + minus.te) * slope;
            });
            wave *= turn;
        }
        field
    }
}

impl FarField for Spherical {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        from_polar(directions, progress, &|cosine, sine, turn| self.polar_field(cosine, sine, turn))
    }
}

impl Transformed for Spherical {
    fn power(&self) -> f64 {
        self.spectrum().iter().sum()
    }
}

/// What the projection of a scan on its modes needs.
struct Expansion {
    /// Of Eθ and of Eφ.
    harmonics: [Harmonics; 2],
    nodes: Vec<Node>,
    legendre: Legendre,
    to_far_field: Vec<Mode>,
}

impl Expansion {
    /// Of each degree, for the m that is `index` above −order.
    fn modes(&self, index: usize) -> Vec<Mode> {
        let order = self.legendre.order;
        let m = index.abs_diff(order);
        let sign = if index < order { -1.0 } else { 1.0 };
        let mut modes = vec![Mode::default(); order + 1];
        for node in &self.nodes {
            let [theta, phi] = self.harmonics.each_ref().map(|rows| node.term(rows, index, m));
            let sine = (1.0 - node.cosine * node.cosine).sqrt();
            self.legendre.for_each(m, node.cosine, sine, |n, across, slope| {
                let turn = J * (sign * across);
                let norm = (n * (n + 1)) as f64;
                modes[n].te += (-turn * theta - phi * slope) * self.to_far_field[n].te / norm;
                modes[n].tm += (theta * slope - turn * phi) * self.to_far_field[n].tm / norm;
            });
        }
        modes
    }
}

/// One of Gauss's nodes in cos θ. Over the poles each harmonic is periodic in θ, so the scan's rows
/// give it exactly there.
struct Node {
    cosine: f64,
    weight: f64,
    /// Each row's share in a harmonic of even m, and in one of odd m.
    shares: Vec<[f64; 2]>,
}

impl Node {
    /// For rows that cut the way from pole to pole into `intervals`.
    fn new(cosine: f64, weight: f64, intervals: usize) -> Self {
        let mut shares = Vec::with_capacity(intervals + 1);
        for row in 0..=intervals {
            let theta = PI * row as f64 / intervals as f64;
            // A pole is its mirror image too.
            let once = if row.is_multiple_of(intervals) { 0.5 } else { 1.0 };
            let near = once * periodic_sinc(cosine.acos() - theta, intervals);
            let mirrored = once * periodic_sinc(cosine.acos() + theta, intervals);
            shares.push([near - mirrored, near + mirrored]);
        }
        Self { cosine, weight, shares }
    }

    /// The weighted value here of the harmonic at `index`, whose order is ±`m`.
    fn term(&self, rows: &Harmonics, index: usize, m: usize) -> Complex64 {
        let parts = rows.iter().zip(&self.shares).map(|(row, share)| row[index] * share[m % 2]);
        parts.sum::<Complex64>() * self.weight
    }
}

/// The kernel of trigonometric interpolation, for `intervals` samples in half a turn.
fn periodic_sinc(angle: f64, intervals: usize) -> f64 {
    if (angle / 2.0).sin().abs() < 1e-12 {
        1.0
    } else {
        (intervals as f64 * angle).sin() / (angle / 2.0).tan() / (2 * intervals) as f64
    }
}

/// What turns each degree's amplitudes on the sphere into those far away.
fn to_far_field(order: usize, radius: f64) -> Vec<Mode> {
    let x = TAU * radius;
    // The spherical Hankel functions of the degree before and of this one.
    let mut before = cis_turns(-radius) / x;
    let mut hankel = J * cis_turns(-radius) / x;
    let mut factors = vec![Mode::default(); order + 1];
    for (n, factor) in factors.iter_mut().enumerate() {
        if hankel.l1_norm() < EVANESCENT {
            let turn = J.powu(n as u32);
            factor.te = J / hankel * turn / TAU;
            factor.tm = (before - hankel * (n as f64 / x)).inv() * turn / TAU;
            (before, hankel) = (hankel, hankel * ((2 * n + 1) as f64 / x) - before);
        }
    }
    factors
}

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
        let mut starts = vec![0.5f64.sqrt()];
        for m in 1..=order {
            starts.push(starts[m - 1] * (1.0 + 0.5 / m as f64).sqrt());
        }
        let steps_of = |m| (0..=order + 1).map(|n| Self::step(m, n)).collect();
        Self { order, steps: (0..=order).map(steps_of).collect(), starts }
    }

    fn step(m: usize, n: usize) -> f64 {
        ((n * n).saturating_sub(m * m) as f64 / (4.0 * (n * n) as f64 - 1.0)).abs().sqrt()
    }

    /// Calls `each(n, mP/sin θ, dP/dθ)` for every degree from 1 or m up.
    fn for_each(&self, m: usize, cosine: f64, sine: f64, mut each: impl FnMut(usize, f64, f64)) {
        // P/sin θ is finite at the poles. Order 0 has none, but its slope is a function of order 1.
        let lowest = m.max(1);
        let steps = &self.steps[lowest];
        let mut before = 0.0;
        let mut value = self.starts[lowest] * sine.powi(lowest as i32 - 1);
        for n in lowest..=self.order {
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
