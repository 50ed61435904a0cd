//! Fourier sums at evenly spaced frequencies: the chirp-z transform, over a radix-2 FFT.

use super::progress::Unwatched;
use super::series::{Run, row_sums};
use super::{cis_turns, parallel};
use num_complex::Complex64;
use wide::f64x2;

/// Rows are transformed this many at a time, side by side.
const ROWS: usize = 4;
/// Samples in one parallel job.
const JOB: usize = 8192;

/// One sample of each of two rows.
#[derive(Clone, Copy, Default)]
struct Pair {
    re: f64x2,
    im: f64x2,
}

impl Pair {
    #[inline(always)]
    fn of(a: Complex64, b: Complex64) -> Self {
        Self { re: f64x2::from([a.re, b.re]), im: f64x2::from([a.im, b.im]) }
    }

    #[inline(always)]
    fn lane(&self, lane: usize) -> Complex64 {
        Complex64::new(self.re.as_array()[lane], self.im.as_array()[lane])
    }

    #[inline(always)]
    fn times(self, Self { re, im }: Self) -> Self {
        Self {
            re: self.re * re - self.im * im,
            im: self.re * im + self.im * re,
        }
    }

    #[inline(always)]
    fn sum_and_difference(self, Self { re, im }: Self) -> (Self, Self) {
        (Self { re: self.re + re, im: self.im + im }, Self { re: self.re - re, im: self.im - im })
    }
}

type Column = [Pair; ROWS / 2];

/// Xₖ = Σ xₙ·exp(j2π·n·(first + k·step)) for any first and step, by Bluestein's convolution.
pub(crate) struct ChirpZ {
    /// The chirp that multiplies the samples.
    before: Vec<Complex64>,
    /// The spectrum of the chirp that they are convolved with.
    kernel: Vec<Column>,
    /// The chirp that multiplies the sums.
    after: Vec<Complex64>,
    twiddles: Vec<Complex64>,
}

impl ChirpZ {
    pub(crate) fn new(inputs: usize, outputs: usize, first: f64, step: f64) -> Self {
        let size = (inputs + outputs).next_power_of_two();
        let chirp = |n: usize| cis_turns(step * (n as f64).powi(2) / 2.0);
        let twiddles: Vec<_> = (0..size / 2).map(|i| cis_turns(i as f64 / size as f64)).collect();
        let lag = |i: usize| if i < outputs { i } else { size - i };
        let spread = |z: Complex64| [Pair::of(z, z); ROWS / 2];
        let mut kernel: Vec<_> =
            (0..size).map(|i| spread(chirp(lag(i)).conj() / size as f64)).collect();
        forward(&mut kernel, &twiddles);
        let before = (0..inputs).map(|n| cis_turns(first * n as f64) * chirp(n)).collect();
        Self {
            before,
            kernel,
            after: (0..outputs).map(chirp).collect(),
            twiddles,
        }
    }

    /// The transforms of one row or of several, one after another.
    pub(crate) fn apply(&self, samples: &[Complex64]) -> Vec<Complex64> {
        let inputs = self.before.len();
        let mut sums = Vec::new();
        let mut data = vec![Column::default(); self.kernel.len()];
        for rows in samples.chunks(ROWS * inputs) {
            data[inputs..].fill(Column::default());
            for (n, (column, &chirp)) in data.iter_mut().zip(&self.before).enumerate() {
                let at = |row: usize| rows.get(row * inputs + n).copied().unwrap_or_default();
                let chirp = Pair::of(chirp, chirp);
                *column =
                    [Pair::of(at(0), at(1)).times(chirp), Pair::of(at(2), at(3)).times(chirp)];
            }
            forward(&mut data, &self.twiddles);
            for ([a, b], [kernel, _]) in data.iter_mut().zip(&self.kernel) {
                *a = a.times(*kernel);
                *b = b.times(*kernel);
            }
            backward(&mut data, &self.twiddles);
            for row in 0..rows.len() / inputs {
                let columns = data.iter().zip(&self.after);
                sums.extend(columns.map(|(column, chirp)| column[row / 2].lane(row % 2) * chirp));
            }
        }
        sums
    }
}

/// Σ sample·exp(j2π(x·u + y·v)) for samples at the places `from` and the frequencies `to`. Both run
/// along x first.
pub(crate) fn transform_grid(
    samples: &[Complex64],
    from: [Run; 2],
    to: [Run; 2],
) -> Vec<Complex64> {
    let along_x = transform_and_transpose(samples, from[0], to[0]);
    transform_and_transpose(&along_x, from[1], to[1])
}

fn transform_and_transpose(data: &[Complex64], from: Run, to: Run) -> Vec<Complex64> {
    if to.count == 1 {
        return row_sums(data, from, to.first);
    }
    let mut chirp = ChirpZ::new(from.count, to.count, to.first * from.step, to.step * from.step);
    for (k, factor) in chirp.after.iter_mut().enumerate() {
        *factor *= cis_turns(from.first * to.at(k));
    }
    let rows_per_job = ROWS * JOB.div_ceil(ROWS * chirp.kernel.len());
    let bands: Vec<_> = data.chunks(from.count * rows_per_job).collect();
    let sums =
        parallel::map(bands.len(), &Unwatched, |band| chirp.apply(bands[band])).unwrap_or_default();
    let rows = data.len() / from.count;
    let mut transposed = vec![Complex64::ZERO; rows * to.count];
    for (row, sums) in sums.iter().flat_map(|band| band.chunks(to.count)).enumerate() {
        sums.iter().enumerate().for_each(|(k, sum)| transposed[k * rows + row] = *sum);
    }
    transposed
}

/// Leaves the spectrum in bit-reversed order, which a convolution does not mind.
fn forward(data: &mut [Column], twiddles: &[Complex64]) {
    for power in (0..data.len().ilog2()).rev() {
        butterflies(data, 1 << power, twiddles, |low, high, twiddle| {
            let (sum, difference) = low.sum_and_difference(high);
            (sum, difference.times(twiddle))
        });
    }
}

/// Undoes [`forward`], but for a factor of the length.
fn backward(data: &mut [Column], twiddles: &[Complex64]) {
    for power in 0..data.len().ilog2() {
        butterflies(data, 1 << power, twiddles, |low, high, Pair { re, im }| {
            low.sum_and_difference(high.times(Pair { re, im: -im }))
        });
    }
}

#[inline(always)]
fn butterflies(
    data: &mut [Column],
    half: usize,
    twiddles: &[Complex64],
    butterfly: impl Fn(Pair, Pair, Pair) -> (Pair, Pair),
) {
    let stride = twiddles.len() / half;
    for (low, high) in data.chunks_exact_mut(2 * half).map(|block| block.split_at_mut(half)) {
        for i in 0..half {
            let twiddle = Pair::of(twiddles[i * stride], twiddles[i * stride]);
            (low[i][0], high[i][0]) = butterfly(low[i][0], high[i][0], twiddle);
            (low[i][1], high[i][1]) = butterfly(low[i][1], high[i][1], twiddle);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::check;
    use proptest::collection::vec;
    use proptest::prelude::*;

    fn plain_sum(samples: &[Complex64], [x, y]: [Run; 2], u: f64, v: f64) -> Complex64 {
        let turns = |n: usize| x.at(n % x.count) * u + y.at(n / x.count) * v;
        let term = |n: usize| samples[n] * Complex64::cis(std::f64::consts::TAU * turns(n));
        (0..samples.len()).map(term).sum()
    }

    #[test]
    fn a_grid_transforms_as_the_plain_sum_does() {
        let sample = (0.0..1.0, 0.0..1.0).prop_map(|(re, im)| Complex64::new(re, im));
        for [columns, rows, across, up] in
            [[1, 1, 1, 1], [5, 3, 11, 1], [8, 13, 8, 4], [70, 83, 9, 6]]
        {
            let from = [Run::between(-1.3, 2.0, columns), Run::between(0.4, 7.0, rows)];
            let to = [Run::between(-1.0, 0.9, across), Run::between(0.2, -0.7, up)];
            check(1, vec(&sample, columns * rows), |samples| {
                for (k, found) in transform_grid(&samples, from, to).into_iter().enumerate() {
                    let sum = plain_sum(&samples, from, to[0].at(k % across), to[1].at(k / across));
                    assert!((found - sum).norm() < 1e-7);
                }
            });
        }
    }
}
