//! SIMD sums of point sources that all have one polarization, as an array's elements do.

use super::phasor::{LANES, lane_sum, sin_cos_turns, splat};
use super::progress::{Cancelled, Progress};
use super::series::Run;
use super::vector::Vec3;
use super::{cis_turns, parallel};
use num_complex::Complex64;
use std::ops::Range;
use wide::f32x4;

/// As many as keep their waves along one axis in the processor's cache.
const PACKS_PER_BLOCK: usize = 32;
/// One for each thread of the largest pool. Each job makes the waves along u again.
const GRID_JOBS: usize = 8;

/// Four sources side by side, at positions in wavelengths.
#[derive(Clone, Copy)]
struct Pack {
    x: f32x4,
    y: f32x4,
    z: f32x4,
    re: f32x4,
    im: f32x4,
}

impl Pack {
    /// Lanes without a source stay zero.
    fn new(sources: &[(Vec3, Complex64)]) -> Self {
        let mut rows = [[0f32; LANES]; 5];
        for (lane, (p, a)) in sources.iter().enumerate() {
            for (row, number) in rows.iter_mut().zip([p.x, p.y, p.z, a.re, a.im]) {
                row[lane] = number as f32;
            }
        }
        let [x, y, z, re, im] = rows.map(f32x4::from);
        Self { x, y, z, re, im }
    }

    /// The real and imaginary parts of amplitude·exp(j2π·y·`v`).
    #[inline(always)]
    fn phased_along_y(&self, v: f64) -> (f32x4, f32x4) {
        let (sin, cos) = sin_cos_turns(self.y * v as f32);
        (self.re * cos - self.im * sin, self.re * sin + self.im * cos)
    }
}

/// Point sources with complex amplitudes, in single precision.
#[derive(Clone, Default)]
pub(crate) struct ScalarPhasors {
    packs: Vec<Pack>,
}

impl ScalarPhasors {
    pub(crate) fn new(sources: &[(Vec3, Complex64)]) -> Self {
        Self { packs: sources.chunks(LANES).map(Pack::new).collect() }
    }

    /// Σ amplitude·exp(j2π position·`toward`).
    pub(crate) fn sum(&self, toward: Vec3) -> Complex64 {
        let [u, v, w] = [toward.x, toward.y, toward.z].map(|cosine| splat(cosine as f32));
        let mut real = f32x4::ZERO;
        let mut imaginary = f32x4::ZERO;
        for &Pack { x, y, z, re, im } in &self.packs {
            let (sin, cos) = sin_cos_turns(x * u + y * v + z * w);
            real += re * cos - im * sin;
            imaginary += re * sin + im * cos;
        }
        lane_sum(real, imaginary)
    }

    /// The sums over a grid of u and v, for sources in the plane z = 0. Each wave is then the
    /// product of one along u and one along v, which leaves a matrix product with no sines in it.
    pub(crate) fn grid(
        &self,
        [u, v]: [Run; 2],
        progress: &dyn Progress,
    ) -> Result<Vec<Complex64>, Cancelled> {
        let jobs = GRID_JOBS.min(v.count);
        let rows = |job: usize| job * v.count / jobs..(job + 1) * v.count / jobs;
        Ok(parallel::map(jobs, progress, |job| self.grid_rows(u, v, rows(job)))?.concat())
    }

    fn grid_rows(&self, u: Run, v: Run, rows: Range<usize>) -> Vec<Complex64> {
        let mut sums = vec![Complex64::ZERO; rows.len() * u.count];
        for packs in self.packs.chunks(PACKS_PER_BLOCK) {
            let along_u =
                |i: usize| packs.iter().map(move |pack| sin_cos_turns(pack.x * u.at(i) as f32));
            let waves: Vec<_> = (0..u.count).flat_map(along_u).collect();
            for (row, sums) in rows.clone().zip(sums.chunks_mut(u.count)) {
                let phased: Vec<_> =
                    packs.iter().map(|pack| pack.phased_along_y(v.at(row))).collect();
                for (sum, waves) in sums.iter_mut().zip(waves.chunks(packs.len())) {
                    *sum += dot(&phased, waves);
                }
            }
        }
        sums
    }
}

#[inline(always)]
fn dot(amplitudes: &[(f32x4, f32x4)], waves: &[(f32x4, f32x4)]) -> Complex64 {
    let mut real = f32x4::ZERO;
    let mut imaginary = f32x4::ZERO;
    for (&(re, im), &(sin, cos)) in amplitudes.iter().zip(waves) {
        real += re * cos - im * sin;
        imaginary += re * sin + im * cos;
    }
    lane_sum(real, imaginary)
}

/// The same sum in double precision.
pub(crate) fn exact_sum(sources: &[(Vec3, Complex64)], toward: Vec3) -> Complex64 {
    sources.iter().map(|(position, amplitude)| amplitude * cis_turns(position.dot(toward))).sum()
}

/// Sources of unit amplitude and any phase, within a rectangle in the plane z = 0.
#[cfg(test)]
pub(crate) fn planar_sources(
    count: usize,
    width: f64,
    height: f64,
) -> impl proptest::strategy::Strategy<Value = Vec<(Vec3, Complex64)>> {
    use proptest::strategy::Strategy;
    let source = (0.0..1.0, 0.0..1.0, 0.0..1.0).prop_map(move |(x, y, turns): (f64, f64, f64)| {
        (Vec3::new(width * x - 3.0, height * y, 0.0), cis_turns(turns))
    });
    proptest::collection::vec(source, count)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;
    use crate::property::check;

    #[test]
    fn both_sums_agree_with_double_precision() {
        let u = Run::between(-1.0, 1.0, 7);
        let v = Run::between(0.0, 0.5, 11);
        check(2, planar_sources(301, 20.0, 20.0), |sources| {
            let packed = ScalarPhasors::new(&sources);
            for (i, sum) in packed.grid([u, v], &Unwatched).unwrap().into_iter().enumerate() {
                let toward = Vec3::new(u.at(i % u.count), v.at(i / u.count), 0.3);
                let exact = exact_sum(&sources, toward);
                assert!((sum - exact).norm() < 1e-3);
                assert!((packed.sum(toward) - exact).norm() < 1e-3);
            }
        });
    }
}
