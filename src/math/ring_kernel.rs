//! The SIMD kernel between two circles on one axis, where the Green's function depends on one angle
//! alone.

use super::phasor::{LANES, lane_sum, splat, wave_gradient};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use wide::f32x4;

/// Midpoint rules on half a circle, of a ladder of sizes.
pub(crate) struct RingKernel {
    cosines: Vec<Vec<f32x4>>,
}

impl RingKernel {
    /// For circles of which the smaller is at most `radius` wavelengths, and harmonics up to
    /// `order`.
    pub(crate) fn new(radius: f64, order: usize) -> Self {
        let most = packs_for(TAU * radius, MOST_DISTANCE_RATIO, order);
        let mut cosines = Vec::<Vec<f32x4>>::new();
        let mut packs = 1;
        while cosines.last().is_none_or(|last| last.len() < most) {
            cosines.push(midpoint_cosines(packs));
            packs += 1 + packs / 12;
        }
        Self { cosines }
    }

    /// For each m below `means.len()`, the mean over ψ of cos mψ · (j2π + 1/R)·exp(−j2π(R −
    /// √`middle`))/R², where R² = `middle` − `swing`·cos ψ in wavelengths. `sums` is working room,
    /// as long as `means`.
    pub(crate) fn means(
        &self,
        middle: f64,
        swing: f64,
        sums: &mut [[f32x4; 2]],
        means: &mut [Complex64],
    ) {
        let nearest = (middle - swing.abs()).max(0.0).sqrt();
        let farthest = (middle + swing.abs()).sqrt();
        let packs = packs_for(
            PI * (farthest - nearest),
            (farthest / nearest).min(MOST_DISTANCE_RATIO),
            means.len(),
        );
        let rule =
            self.cosines.partition_point(|rule| rule.len() < packs).min(self.cosines.len() - 1);
        let cosines = &self.cosines[rule];
        let square = splat(middle as f32);
        let root = splat(middle.sqrt() as f32);
        let swing = splat(-swing as f32);
        sums.fill([f32x4::ZERO; 2]);
        for &cosine in cosines {
            let (mut re, mut im) = wave_gradient(square, root, swing * cosine);
            // Chebyshev's recurrence, started from cos(−ψ) and 1.
            let mut re_before = re * cosine;
            let mut im_before = im * cosine;
            let twice = cosine + cosine;
            for sum in sums.iter_mut() {
                *sum = [sum[0] + re, sum[1] + im];
                (re, re_before) = (twice * re - re_before, re);
                (im, im_before) = (twice * im - im_before, im);
            }
        }
        let share = 1.0 / (cosines.len() * LANES) as f64;
        for (mean, sum) in means.iter_mut().zip(sums) {
            *mean = lane_sum(sum[0], sum[1]) * share;
        }
    }
}

/// cos ψ at the middles of `packs`·4 equal arcs of half a circle.
fn midpoint_cosines(packs: usize) -> Vec<f32x4> {
    let cosine = |i: usize| (PI * (i as f64 + 0.5) / (packs * LANES) as f64).cos() as f32;
    (0..packs).map(|pack| std::array::from_fn(|lane| cosine(pack * LANES + lane)).into()).collect()
}

/// The farthest distance over the nearest, beyond which circles are too close for the rule to
/// follow.
const MOST_DISTANCE_RATIO: f64 = 40.0;

/// The phase holds harmonics up to its steepest `slope`; the amplitude adds more as the circles
/// come near. The margin stands in for 3.5·slope^⅓, from above, as a cube root would cost as much
/// as a short sum.
fn packs_for(slope: f64, distance_ratio: f64, order: usize) -> usize {
    (slope + 2.4 * slope.sqrt() + 5.0 * distance_ratio + order as f64) as usize / (2 * LANES) + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_means_agree_with_double_precision() {
        for (radius, other, height) in
            [(0.0, 5.0, 9.0), (3.0, 40.0, 30.0), (-60.0, 700.0, 500.0), (4.0, 5.0, 2.0f64)]
        {
            let middle = radius * radius + other * other + height * height;
            let swing = 2.0 * radius * other;
            let mut means = [Complex64::ZERO; 5];
            RingKernel::new(f64::abs(radius), 5).means(
                middle,
                swing,
                &mut [[f32x4::ZERO; 2]; 5],
                &mut means,
            );
            for (m, mean) in means.into_iter().enumerate() {
                let term = |i: i32| {
                    let angle = TAU * f64::from(i) / 2000.0;
                    let distance = (middle - swing * angle.cos()).sqrt();
                    Complex64::new(1.0 / distance, TAU)
                        * Complex64::cis(-TAU * (distance - middle.sqrt()))
                        * ((m as f64 * angle).cos() / (2000.0 * distance * distance))
                };
                let error = (mean - (0..2000).map(term).sum::<Complex64>()).norm() * middle / TAU;
                assert!(error < 2e-5, "radius {radius}, harmonic {m}: {error}");
            }
        }
    }
}
