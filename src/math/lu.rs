//! Dense complex LU with row pivoting, in place. A general library would add more to the download than all the wire
//! antennas together.

use super::parallel;
use super::progress::{Cancelled, Progress, Unwatched};
use num_complex::Complex64;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};
use wide::f64x2;

/// Columns eliminated in one pass over the matrix. Four rows of their multipliers stay in the first-level cache.
const PANEL: usize = 64;
const ROWS_PER_JOB: usize = 32;

/// Two neighbours in a row.
#[derive(Clone, Copy, Default)]
struct Pair {
    re: f64x2,
    im: f64x2,
}

/// One row of a matrix, padded to an even length.
#[derive(Clone)]
pub(crate) struct Row(Vec<Pair>);

impl Row {
    pub(crate) fn new(entries: &[Complex64]) -> Self {
        let pair = |two: &[Complex64]| {
            let second = two.get(1).copied().unwrap_or_default();
            Pair {
                re: [two[0].re, second.re].into(),
                im: [two[0].im, second.im].into(),
            }
        };
        Self(entries.chunks(2).map(pair).collect())
    }

    #[inline(always)]
    fn get(&self, column: usize) -> Complex64 {
        let pair = &self.0[column / 2];
        Complex64::new(pair.re.as_array()[column % 2], pair.im.as_array()[column % 2])
    }

    /// The sum of the entries in `columns`, each times the like entry of `x`.
    fn dot(&self, columns: Range<usize>, x: &[Complex64]) -> Complex64 {
        columns.map(|column| self.get(column) * x[column]).sum()
    }
}

pub(crate) struct Lu {
    rows: Vec<Row>,
    /// Where each row came from.
    order: Vec<usize>,
    size: usize,
    threaded: bool,
}

impl Lu {
    /// A singular matrix gives solutions that are not finite.
    pub(crate) fn new(
        mut rows: Vec<Row>,
        threaded: bool,
        progress: &dyn Progress,
    ) -> Result<Self, Cancelled> {
        let size = rows.len();
        if size % 2 == 1 {
            rows.push(Row::new(&[vec![Complex64::ZERO; size], vec![Complex64::ONE]].concat()));
        }
        let (end, mut lu) =
            (rows.len(), Self { order: (0..rows.len()).collect(), rows, size, threaded });
        for start in (0..end).step_by(PANEL) {
            if start > 0 {
                progress.report(1.0 - (1.0 - start as f64 / end as f64).powi(3))?;
            }
            lu.eliminate(start..end.min(start + PANEL), end);
        }
        Ok(lu)
    }

    /// Factors the `pivots` columns, and brings those after them up to date as far as `end`.
    fn eliminate(&mut self, pivots: Range<usize>, end: usize) {
        if pivots.len() == 2 {
            self.factor_pair(pivots.start);
        } else {
            let middle = middle(&pivots);
            self.eliminate(pivots.start..middle, pivots.end);
            self.eliminate(middle..pivots.end, pivots.end);
        }
        if pivots.end < end {
            self.substitute(pivots.clone(), pivots.end..end);
            self.update(pivots.clone(), self.rows.len(), pivots.end..end);
        }
    }

    fn factor_pair(&mut self, first: usize) {
        for column in [first, first + 1] {
            let size = |row: usize| self.rows[row].get(column).l1_norm();
            let pivot = (column..self.rows.len())
                .fold(
                    (column, 0.0),
                    |best, row| if size(row) > best.1 { (row, size(row)) } else { best },
                )
                .0;
            self.rows.swap(column, pivot);
            self.order.swap(column, pivot);
            let (inverse, next) =
                (self.rows[column].get(column).inv(), self.rows[column].get(first + 1));
            for row in &mut self.rows[column + 1..] {
                let (a, b) = (row.get(first), row.get(first + 1));
                let [a, b] = if column == first {
                    [a * inverse, b - a * inverse * next]
                } else {
                    [a, b * inverse]
                };
                row.0[first / 2] = Pair { re: [a.re, b.re].into(), im: [a.im, b.im].into() };
            }
        }
    }

    /// Turns the `pivots` rows into rows of U, in `columns`.
    fn substitute(&mut self, pivots: Range<usize>, columns: Range<usize>) {
        if pivots.len() > 2 {
            let middle = middle(&pivots);
            self.substitute(pivots.start..middle, columns.clone());
            self.update(pivots.start..middle, pivots.end, columns.clone());
            return self.substitute(middle..pivots.end, columns);
        }
        let (above, below) = self.rows.split_at_mut(pivots.start + 1);
        let factor = splat(below[0].get(pivots.start));
        for index in columns.start / 2..columns.end / 2 {
            subtract_product(&mut below[0].0[index], &factor, &above[pivots.start].0[index]);
        }
    }

    /// Takes the multiples of the `pivots` rows from the rows after them up to `last`, in `columns`.
    fn update(&mut self, pivots: Range<usize>, last: usize, columns: Range<usize>) {
        let (above, below) = self.rows[..last].split_at_mut(pivots.end);
        let mut packed = Vec::with_capacity(pivots.len() * columns.len() / 2);
        for index in columns.start / 2..columns.end / 2 {
            packed.extend(above[pivots.start..].iter().map(|row| row.0[index]));
        }
        if !self.threaded || below.len() * packed.len() < 100_000 {
            return update_rows(below, pivots, &packed, columns.start / 2);
        }
        let jobs: Vec<_> = below.chunks_mut(ROWS_PER_JOB).map(Mutex::new).collect();
        let job = |index: usize| {
            update_rows(
                &mut jobs[index].lock().unwrap_or_else(PoisonError::into_inner),
                pivots.clone(),
                &packed,
                columns.start / 2,
            )
        };
        parallel::map(jobs.len(), &Unwatched, job).ok();
    }

    pub(crate) fn solve(&self, right: &[Complex64]) -> Vec<Complex64> {
        let mut x: Vec<_> =
            self.order.iter().map(|&row| right.get(row).copied().unwrap_or_default()).collect();
        for (index, row) in self.rows.iter().enumerate() {
            let sum = row.dot(0..index, &x);
            x[index] -= sum;
        }
        for (index, row) in self.rows.iter().enumerate().rev() {
            x[index] = (x[index] - row.dot(index + 1..x.len(), &x)) / row.get(index);
        }
        x.truncate(self.size);
        x
    }
}

/// An even place within a range of four or more.
fn middle(range: &Range<usize>) -> usize {
    range.start + range.len() / 4 * 2
}

#[inline(always)]
fn splat(z: Complex64) -> Pair {
    Pair { re: [z.re, z.re].into(), im: [z.im, z.im].into() }
}

#[inline(always)]
fn subtract_product(from: &mut Pair, a: &Pair, b: &Pair) {
    from.re = from.re - a.re * b.re + a.im * b.im;
    from.im = from.im - a.re * b.im - a.im * b.re;
}

/// Nearly all the time is spent here. Four rows of one pair fill the processor's vector registers.
fn update_rows(rows: &mut [Row], pivots: Range<usize>, packed: &[Pair], first_pair: usize) {
    let mut factors = vec![[Pair::default(); 4]; pivots.len()];
    for four in rows.chunks_mut(4) {
        for (index, row) in four.iter().enumerate() {
            factors
                .iter_mut()
                .zip(pivots.clone())
                .for_each(|(own, column)| own[index] = splat(row.get(column)));
        }
        for (column, pair) in packed.chunks_exact(pivots.len()).zip(first_pair..) {
            let [mut a, mut b, mut c, mut d] = [Pair::default(); 4];
            for (own, upper) in factors.iter().zip(column) {
                subtract_product(&mut a, &own[0], upper);
                subtract_product(&mut b, &own[1], upper);
                subtract_product(&mut c, &own[2], upper);
                subtract_product(&mut d, &own[3], upper);
            }
            for (row, sum) in four.iter_mut().zip(&[a, b, c, d]) {
                let entry = &mut row.0[pair];
                *entry = Pair { re: entry.re + sum.re, im: entry.im + sum.im };
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_known_solution_is_recovered_at_every_awkward_size() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in [1, 2, 3, 6, 63, 64, 65, 131, 262] {
            let mut any = |count| {
                (0..count)
                    .map(|_| Complex64::new(random.f64() - 0.5, random.f64() - 0.5))
                    .collect::<Vec<_>>()
            };
            let (x, mut entries) = (any(size), any(size * size));
            // Without pivoting this would divide by zero.
            entries[0] *= f64::from(size == 1);
            let rows: Vec<_> = entries.chunks(size).map(Row::new).collect();
            let right: Vec<_> = rows.iter().map(|row| row.dot(0..size, &x)).collect();
            let found = Lu::new(rows, true, &Unwatched).unwrap().solve(&right);
            assert!(
                found.len() == size && found.iter().zip(&x).all(|(a, b)| (a - b).norm() < 1e-10),
                "{size}"
            );
        }
    }
}
