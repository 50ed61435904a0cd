//! SIMD sums of point sources that all have one polarization, as an array's elements do.

use super::phasor::{LANES, lane_sum, sin_cos_turns, splat};
use super::progress::{Cancelled, Progress};
use super::series::Run;
use super::vector::Vec3;
use super::{cis_turns, parallel};
use num_complex::Complex64;
use wide::f32x4;

/// As many as keep their waves along one axis in the processor's cache.
const PACKS_PER_BLOCK: usize = 32;
const GRID_JOBS: usize = 8;

/// Packs of x, y and z in wavelengths, and the amplitude's real and imaginary parts.
#[derive(Clone, Default)]
pub(crate) struct ScalarPhasors(Vec<[f32x4; 5]>);

impl ScalarPhasors {
    pub(crate) fn new(sources: &[(Vec3, Complex64)]) -> Self {
        let pack = |four: &[(Vec3, Complex64)]| {
            let mut rows = [[0f32; LANES]; 5];
            for (lane, (p, a)) in four.iter().enumerate() {
                rows.iter_mut()
                    .zip([p.x, p.y, p.z, a.re, a.im])
                    .for_each(|(row, x)| row[lane] = x as f32);
            }
            rows.map(f32x4::from)
        };
        Self(sources.chunks(LANES).map(pack).collect())
    }

    /// Σ amplitude·exp(j2π position·`toward`).
    pub(crate) fn sum(&self, toward: Vec3) -> Complex64 {
        let [u, v, w] = [toward.x, toward.y, toward.z].map(|cosine| splat(cosine as f32));
        let (mut real, mut imaginary) = (f32x4::ZERO, f32x4::ZERO);
        for &[x, y, z, re, im] in &self.0 {
            let (sin, cos) = sin_cos_turns(x * u + y * v + z * w);
            real += re * cos - im * sin;
            imaginary += re * sin + im * cos;
        }
        lane_sum(real, imaginary)
    }

    /// The sums over a grid of u and v, for sources in the plane z = 0. Each wave is then the product of one along u
    /// and one along v, which leaves a matrix product with no sines in it.
    pub(crate) fn grid(
        &self,
        [u, v]: [Run; 2],
        progress: &dyn Progress,
    ) -> Result<Vec<Complex64>, Cancelled> {
        let blocks: Vec<_> = self.0.chunks(PACKS_PER_BLOCK).collect();
        let jobs = GRID_JOBS.min(v.count);
        let bands = parallel::map(jobs, progress, |job| {
            let rows = job * v.count / jobs..(job + 1) * v.count / jobs;
            let mut sums = vec![Complex64::ZERO; rows.len() * u.count];
            for packs in &blocks {
                let along_u = |i: usize| {
                    packs.iter().map(move |pack| sin_cos_turns(pack[0] * u.at(i) as f32))
                };
                let waves: Vec<_> = (0..u.count).flat_map(along_u).collect();
                for (row, sums) in rows.clone().zip(sums.chunks_mut(u.count)) {
                    let turn = |&[_, y, _, re, im]: &[f32x4; 5]| {
                        let (sin, cos) = sin_cos_turns(y * v.at(row) as f32);
                        (re * cos - im * sin, re * sin + im * cos)
                    };
                    let turned: Vec<_> = packs.iter().map(turn).collect();
                    sums.iter_mut()
                        .zip(waves.chunks(packs.len()))
                        .for_each(|(sum, waves)| *sum += dot(&turned, waves));
                }
            }
            sums
        })?;
        Ok(bands.concat())
    }
}

#[inline(always)]
fn dot(amplitudes: &[(f32x4, f32x4)], waves: &[(f32x4, f32x4)]) -> Complex64 {
    let (mut real, mut imaginary) = (f32x4::ZERO, f32x4::ZERO);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;

    #[test]
    fn both_sums_agree_with_double_precision() {
        let mut random = fastrand::Rng::with_seed(4);
        let mut source =
            || (Vec3::new(20.0 * random.f64(), 20.0 * random.f64(), 0.0), cis_turns(random.f64()));
        let sources: Vec<_> = (0..301).map(|_| source()).collect();
        let (packed, runs) = (
            ScalarPhasors::new(&sources),
            [Run::between(-1.0, 1.0, 7), Run::between(0.0, 0.5, 11)],
        );
        for (i, sum) in packed.grid(runs, &Unwatched).unwrap().into_iter().enumerate() {
            let toward = Vec3::new(runs[0].at(i % 7), runs[1].at(i / 7), 0.3);
            let exact = exact_sum(&sources, toward);
            assert!((sum - exact).norm() < 1e-3 && (packed.sum(toward) - exact).norm() < 1e-3);
        }
    }
}
