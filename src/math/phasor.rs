//! The SIMD kernels that sum vector phasors toward a direction or a point.
//!
//! Everything here is single precision, so the caller takes the large part of each phase out
//! beforehand. Phases are in turns, which makes range reduction one rounding.

use super::vector::{CVec3, Vec3};
use num_complex::Complex64;
use wide::f32x4;

pub(super) const LANES: usize = 4;
/// Single-precision sums are moved to double precision after this many packs, before rounding
/// builds up.
const PACKS_PER_SUM: usize = 256;
const NO_SUMS: [f32x4; 6] = [f32x4::ZERO; 6];

/// The library's `splat` fills an array, which a build for size leaves as a loop in the midst of
/// each kernel.
#[inline(always)]
pub(crate) fn splat(x: f32) -> f32x4 {
    f32x4::from_array([x, x, x, x])
}

/// Four sources side by side.
#[derive(Clone, Copy, Default)]
struct Pack {
    position: [f32x4; 3],
    re: [f32x4; 3],
    im: [f32x4; 3],
}

impl Pack {
    /// Lanes without a source stay zero.
    fn new(sources: &[(Vec3, CVec3)]) -> Self {
        let mut rows = [[0f32; LANES]; 9];
        for (lane, (p, a)) in sources.iter().enumerate() {
            let numbers = [p.x, p.y, p.z, a.x.re, a.y.re, a.z.re, a.x.im, a.y.im, a.z.im];
            for (row, number) in rows.iter_mut().zip(numbers) {
                row[lane] = number as f32;
            }
        }
        let three = |at: usize| [rows[at].into(), rows[at + 1].into(), rows[at + 2].into()];
        Self { position: three(0), re: three(3), im: three(6) }
    }
}

/// Point sources with complex vector amplitudes.
#[derive(Clone, Default)]
pub(crate) struct Phasors {
    packs: Vec<Pack>,
}

impl Phasors {
    /// From `(position in wavelengths, amplitude)` pairs.
    pub(crate) fn new(sources: &[(Vec3, CVec3)]) -> Self {
        Self { packs: sources.chunks(LANES).map(Pack::new).collect() }
    }

    /// The number of sources, rounded up to whole packs.
    pub(crate) fn len(&self) -> usize {
        self.packs.len() * LANES
    }

    /// Σ amplitude · exp(j2π position · `toward`), each term good to about 6e-6.
    pub(crate) fn sum(&self, toward: Vec3) -> CVec3 {
        let toward = [splat(toward.x as f32), splat(toward.y as f32), splat(toward.z as f32)];
        let mut total = CVec3::default();
        for packs in self.packs.chunks(PACKS_PER_SUM) {
            let [mut x_re, mut x_im, mut y_re, mut y_im, mut z_re, mut z_im] = NO_SUMS;
            for Pack { position, re, im } in packs {
                let (sin, cos) = sin_cos_turns(
                    position[0] * toward[0] + position[1] * toward[1] + position[2] * toward[2],
                );
                x_re += re[0] * cos - im[0] * sin;
                x_im += re[0] * sin + im[0] * cos;
                y_re += re[1] * cos - im[1] * sin;
                y_im += re[1] * sin + im[1] * cos;
                z_re += re[2] * cos - im[2] * sin;
                z_im += re[2] * sin + im[2] * cos;
            }
            total += CVec3::new(lane_sum(x_re, x_im), lane_sum(y_re, y_im), lane_sum(z_re, z_im));
        }
        total
    }

    /// Σ amplitude × d · (j2π + 1/R)·exp(−j2π(R − |`point`|))/R², where d, of length R, runs from a
    /// source to `point`. But for a constant and the phase of |`point`|, this is the exact magnetic
    /// field of current elements.
    pub(crate) fn curl_at(&self, point: Vec3) -> CVec3 {
        let [x, y, z] = [splat(point.x as f32), splat(point.y as f32), splat(point.z as f32)];
        let square = splat(point.dot(point) as f32);
        let root = splat(point.length() as f32);
        let mut total = CVec3::default();
        // Two short loops keep their values in registers and overlap their square roots; one long
        // loop does not.
        let mut waves = [(f32x4::ZERO, f32x4::ZERO); PACKS_PER_SUM];
        for packs in self.packs.chunks(PACKS_PER_SUM) {
            for (wave, Pack { position: p, .. }) in waves.iter_mut().zip(packs) {
                let excess =
                    p[0] * (p[0] - (x + x)) + p[1] * (p[1] - (y + y)) + p[2] * (p[2] - (z + z));
                *wave = wave_gradient(square, root, excess);
            }
            let [mut x_re, mut x_im, mut y_re, mut y_im, mut z_re, mut z_im] = NO_SUMS;
            for (&(cos, sin), Pack { position, re, im }) in waves.iter().zip(packs) {
                let (dx, dy, dz) = (x - position[0], y - position[1], z - position[2]);
                // The real and imaginary parts of each component of amplitude × d.
                let (a, b) = (re[1] * dz - re[2] * dy, im[1] * dz - im[2] * dy);
                x_re += a * cos - b * sin;
                x_im += a * sin + b * cos;
                let (a, b) = (re[2] * dx - re[0] * dz, im[2] * dx - im[0] * dz);
                y_re += a * cos - b * sin;
                y_im += a * sin + b * cos;
                let (a, b) = (re[0] * dy - re[1] * dx, im[0] * dy - im[1] * dx);
                z_re += a * cos - b * sin;
                z_im += a * sin + b * cos;
            }
            total += CVec3::new(lane_sum(x_re, x_im), lane_sum(y_re, y_im), lane_sum(z_re, z_im));
        }
        total
    }
}

/// The real and imaginary parts of (j2π + 1/R)·exp(−j2π(R − `root`))/R², where R² = `square` +
/// `excess` and `square` is `root`².
#[inline(always)]
pub(super) fn wave_gradient(square: f32x4, root: f32x4, excess: f32x4) -> (f32x4, f32x4) {
    let distance = (square + excess).sqrt();
    // R − root as excess/(R + root), which does not cancel. One division serves it and 1/R.
    let both = distance + root;
    let shared = f32x4::ONE / (distance * both);
    let (sin, cos) = sin_cos_turns(excess * distance * shared);
    let inverse = both * shared;
    let inverse_square = inverse * inverse;
    let near = inverse * inverse_square;
    let far = f32x4::TAU * inverse_square;
    (near * cos + far * sin, far * cos - near * sin)
}

#[inline(always)]
pub(super) fn lane_sum(re: f32x4, im: f32x4) -> Complex64 {
    let [a, b, c, d] = re.to_array();
    let [e, f, g, h] = im.to_array();
    Complex64::new(((a + b) + (c + d)).into(), ((e + f) + (g + h)).into())
}

/// Sine and cosine of `turns`·2π for |turns| < 2²², by minimax polynomials over a whole turn.
#[inline(always)]
pub(super) fn sin_cos_turns(turns: f32x4) -> (f32x4, f32x4) {
    // Adding 1.5·2²³ rounds to a whole number on any processor; plain SSE2 has no rounding
    // instruction.
    let rounder = splat(12_582_912.0);
    let x = turns - ((turns + rounder) - rounder);
    let square = x * x;
    let mut sin = splat(-74.477_9) + square * splat(32.781_185);
    sin = splat(81.366_8) + square * sin;
    sin = splat(-41.331_215) + square * sin;
    sin = splat(6.283_056) + square * sin;
    let mut cos = splat(58.852_49) + square * splat(-21.162_495);
    cos = splat(-85.286_84) + square * cos;
    cos = splat(64.930_275) + square * cos;
    cos = splat(-19.739_05) + square * cos;
    (x * sin, splat(1.0) + square * cos)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::check;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use std::f64::consts::TAU;

    /// In wavelengths, to the point where the near field is taken.
    const RANGE: f64 = 300.0;

    #[test]
    fn sine_and_cosine_hold_over_several_turns() {
        for i in -3000..3000 {
            let turns = i as f32 / 1024.0;
            let (sin, cos) = sin_cos_turns(splat(turns));
            let found = Complex64::new(cos.to_array()[0].into(), sin.to_array()[0].into());
            assert!((found - Complex64::cis(TAU * f64::from(turns))).norm() < 8e-6);
        }
    }

    fn in_cube(side: f64) -> impl Strategy<Value = Vec3> {
        [-0.5..0.5, -0.5..0.5, -0.5..0.5].prop_map(move |[x, y, z]| Vec3::new(x, y, z) * side)
    }

    fn amplitude() -> impl Strategy<Value = CVec3> {
        let parts = (in_cube(1.0), in_cube(1.0));
        parts.prop_map(|(re, im)| re.times(Complex64::ONE) + im.times(Complex64::I))
    }

    fn direction() -> impl Strategy<Value = Vec3> {
        in_cube(1.0).prop_filter("has no direction", |v| v.length() > 1e-3).prop_map(Vec3::unit)
    }

    #[test]
    fn the_sums_agree_with_double_precision() {
        for count in [0, 1, 7, 5000] {
            let sources = vec((in_cube(50.0), amplitude()), count);
            check(1, (sources, direction()), |(sources, toward)| {
                let point = toward * RANGE;
                let mut far = CVec3::default();
                let mut near = CVec3::default();
                for &(position, amplitude) in &sources {
                    far += amplitude * Complex64::cis(TAU * position.dot(toward));
                    let distance = (point - position).length();
                    let delay = Complex64::cis(-TAU * (distance - RANGE));
                    let wave = Complex64::new(1.0 / distance, TAU) * delay / distance.powi(2);
                    near += amplitude.cross(point - position) * wave;
                }
                let packed = Phasors::new(&sources);
                let margin = 3e-5 * (count as f64).sqrt();
                assert!((packed.sum(toward) - far).norm_sqr().sqrt() <= margin);
                assert!((packed.curl_at(point) - near).norm_sqr().sqrt() * RANGE / TAU <= margin);
            });
        }
    }
}
