//! The exact far field of TE11 leaving a round guide with a thin wall and no flange, by the
//! Wiener-Hopf method.
//!
//! The guide fills z < 0 and has unit radius. The wall's current is split into a TM and a TE part,
//! with the kernels πv·J₁(v)H₁(v) and πv·J₁′(v)H₁′(v), where v² = k² − w² and w is the wavenumber
//! along z. Each part has a pole at w = ±k that the other must cancel, which fixes the two
//! constants. The working is for exp(−iωt).

use super::wall::TE11;
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_4, PI};

/// The step in ln |t| along the path of the splitting integral. The error is exp(−π²/2 step), or
/// 1e-7.
const STEP: f64 = 0.3;
/// The path runs over these steps: from far below `LEAST_COSINE` to where the kernels' logarithms
/// have died away.
const PATH: std::ops::Range<i32> = -85..32;
/// The pattern is smooth across the plane of the mouth, but its formula is 0/0 there.
const LEAST_COSINE: f64 = 1e-6;
/// The same on the axis.
const MOST_COSINE: f64 = 1.0 - 1e-10;
/// Beyond this argument Hankel's expansion is better than the power series. Both are good to 1e-7
/// there.
const LARGE_ARGUMENT: f64 = 9.0;
const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;

/// A quantity of the TM part, which makes the E plane, and of the TE part, which makes the H plane.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Planes {
    pub e: Complex64,
    pub h: Complex64,
}

/// A point t of the path, with the kernels' logarithms times its weight.
#[derive(Clone, Debug)]
struct Node {
    square: Complex64,
    logarithms: Planes,
}

#[derive(Clone, Debug)]
pub(super) struct OpenPipe {
    /// Of free space, times the radius.
    wavenumber: f64,
    /// Of the incident mode, times the radius.
    phase_constant: f64,
    path: Vec<Node>,
    /// The strengths of the poles at w = ±k, over that of the incident mode's.
    poles: Planes,
    /// Turns the field on the axis to one.
    scale: Complex64,
}

impl OpenPipe {
    /// `diameter` is in wavelengths.
    pub(super) fn new(diameter: f64) -> Self {
        let k = PI * diameter;
        // A path at −45° keeps clear of the modes' zeros on both axes.
        let node = |step: i32| {
            let t = Complex64::from_polar((STEP * f64::from(step)).exp(), -FRAC_PI_4);
            let kernels = kernels((k * k - t * t).sqrt());
            let weight = t * STEP / (PI * Complex64::I);
            Node {
                square: t * t,
                logarithms: Planes { e: kernels.e.ln() * weight, h: kernels.h.ln() * weight },
            }
        };
        let mut pipe = Self {
            wavenumber: k,
            phase_constant: (k * k - TE11 * TE11).sqrt(),
            path: PATH.map(node).collect(),
            poles: Planes::default(),
            scale: Complex64::ONE,
        };
        let factors = pipe.factors(k);
        let coupling = factors.e / (2.0 * k * factors.h);
        let tm =
            -2.0 * k * k * coupling / ((k - pipe.phase_constant) * (1.0 - coupling * coupling));
        pipe.poles = Planes { e: tm, h: -tm * coupling / k };
        pipe.scale = pipe.planes(1.0).h.conj().inv();
        pipe
    }

    /// The kernels' factors that are regular in the upper half plane, at a real `w` between −k and
    /// k.
    fn factors(&self, w: f64) -> Planes {
        let mut sums = Planes::default();
        for node in &self.path {
            let share = w.abs() / (node.square - w * w);
            sums.e += node.logarithms.e * share;
            sums.h += node.logarithms.h * share;
        }
        if w > 0.0 {
            return Planes { e: sums.e.exp(), h: sums.h.exp() };
        }
        let whole = kernels((self.wavenumber.powi(2) - w * w).sqrt().into());
        Planes { e: whole.e / sums.e.exp(), h: whole.h / sums.h.exp() }
    }

    /// The co-polar field in each plane at this `cosine` from the axis, for exp(+jωt) and about the
    /// middle of the mouth.
    pub(super) fn planes(&self, cosine: f64) -> Planes {
        let k = self.wavenumber;
        let mut w = k * cosine.abs().clamp(LEAST_COSINE, MOST_COSINE).copysign(cosine);
        // Toward the mode's own rays, J₁′ cancels a pole.
        if (w.abs() / self.phase_constant - 1.0).abs() < LEAST_COSINE {
            w *= 1.0 - 2.0 * LEAST_COSINE;
        }
        let v = (k * k - w * w).sqrt();
        let factors = self.factors(w);
        let over_v = libm::j1(v) / v;
        let slope = libm::j0(v) - over_v;
        let e = -self.poles.e * over_v / (k * factors.e);
        let h = (self.poles.h / (k + w) + 1.0 / (w - self.phase_constant)) * slope / factors.h;
        let common = self.scale * (k + w).sqrt();
        Planes { e: (e * common).conj(), h: (h * common).conj() }
    }
}

/// πv·J₁H₁ and πv·J₁′H₁′, with H of the first kind, for `v` within 45° above the positive real
/// axis.
fn kernels(v: Complex64) -> Planes {
    let cylinder = if v.norm() > LARGE_ARGUMENT { expansion } else { series };
    let zeroth = cylinder(0, v);
    let first = cylinder(1, v);
    Planes {
        e: PI * v * first.bessel * first.hankel,
        h: PI * v * (zeroth.bessel - first.bessel / v) * (zeroth.hankel - first.hankel / v),
    }
}

/// Jₙ and Hₙ, the one times and the other over a factor that does not depend on n.
struct Cylinder {
    bessel: Complex64,
    hankel: Complex64,
}

/// The ascending series, for an `order` of 0 or 1.
fn series(order: u8, v: Complex64) -> Cylinder {
    let n = f64::from(order);
    let mut term = if order == 0 { Complex64::ONE } else { v / 2.0 };
    // ψ(m + 1) + ψ(m + n + 1), with ψ the digamma function.
    let mut digammas = n - 2.0 * EULER_GAMMA;
    let mut bessel = Complex64::ZERO;
    let mut weighted = Complex64::ZERO;
    for m in (1..32).map(f64::from) {
        bessel += term;
        weighted += term * digammas;
        term *= -v * v / (4.0 * m * (m + n));
        digammas += 1.0 / m + 1.0 / (m + n);
    }
    let neumann = (2.0 * (v / 2.0).ln() * bessel - weighted - 2.0 * n / v) / PI;
    Cylinder { bessel, hankel: bessel + Complex64::I * neumann }
}

/// Hankel's expansion, with exp(iv) moved from H to J so that neither overflows.
fn expansion(order: u8, v: Complex64) -> Cylinder {
    let n = f64::from(order);
    let mut term = (2.0 / (PI * v)).sqrt();
    let mut outward = Complex64::ZERO;
    let mut inward = Complex64::ZERO;
    for m in 0..16 {
        outward += term;
        inward += if m % 2 == 0 { term } else { -term };
        term *= Complex64::I * (4.0 * n * n - f64::from(2 * m + 1).powi(2))
            / (8.0 * f64::from(m + 1) * v);
    }
    let lag = Complex64::cis(-(2.0 * n + 1.0) * FRAC_PI_4);
    let hankel = outward * lag;
    Cylinder {
        bessel: (hankel * (2.0 * Complex64::I * v).exp() + inward / lag) / 2.0,
        hankel,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_kernels_agree_with_the_real_bessel_functions() {
        for v in [0.01, 1.0, 5.0, 8.9, 9.1, 40.0] {
            let first = Complex64::new(libm::j1(v), libm::y1(v));
            let slope = Complex64::new(libm::j0(v), libm::y0(v)) - first / v;
            let found = kernels(v.into());
            assert!((found.e - PI * v * first.re * first).norm() < 1e-7, "{v}");
            assert!((found.h - PI * v * slope.re * slope).norm() < 1e-7, "{v}");
        }
    }

    /// On the axis the two planes are one direction, which holds behind only if both poles cancel.
    #[test]
    fn the_planes_meet_on_the_axis() {
        for diameter in [0.59, 0.72, 1.3, 4.0, 10.0] {
            let pipe = OpenPipe::new(diameter);
            let ahead = pipe.planes(1.0);
            let behind = pipe.planes(-1.0);
            assert!(
                (ahead.e - 1.0).norm() < 1e-4 && (ahead.h - 1.0).norm() < 1e-9,
                "{diameter}: {ahead:?}"
            );
            assert!((behind.e / behind.h + 1.0).norm() < 1e-3, "{diameter}: {behind:?}");
        }
    }
}
