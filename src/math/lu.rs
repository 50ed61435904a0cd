//! The one dense solver: complex LU with row pivoting, in place, by recursive blocks.

use super::parallel;
use super::progress::{Cancelled, Progress, Unwatched};
use num_complex::Complex64;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};
use wide::f64x2;

/// Columns eliminated in one pass over the matrix. Four rows of their multipliers stay in the
/// first-level cache.
const PANEL: usize = 64;
const ROWS_PER_JOB: usize = 32;
/// An update of fewer products than this is over before other threads would wake.
const LEAST_SHARED_WORK: usize = 100_000;

/// Two neighbours in a row.
#[derive(Clone, Copy, Default)]
struct Pair {
    re: f64x2,
    im: f64x2,
}

impl Pair {
    #[inline(always)]
    fn of(a: Complex64, b: Complex64) -> Self {
        Self { re: [a.re, b.re].into(), im: [a.im, b.im].into() }
    }
}

/// One row of a matrix, padded to an even length.
#[derive(Clone)]
pub(crate) struct Row {
    pairs: Vec<Pair>,
}

impl Row {
    pub(crate) fn new(entries: &[Complex64]) -> Self {
        let pair = |two: &[Complex64]| Pair::of(two[0], two.get(1).copied().unwrap_or_default());
        Self { pairs: entries.chunks(2).map(pair).collect() }
    }

    #[inline(always)]
    fn get(&self, column: usize) -> Complex64 {
        let pair = &self.pairs[column / 2];
        Complex64::new(pair.re.as_array()[column % 2], pair.im.as_array()[column % 2])
    }

    /// The sum of the entries in `columns`, each times the like entry of `x`.
    fn dot(&self, columns: Range<usize>, x: &[Complex64]) -> Complex64 {
        columns.map(|column| self.get(column) * x[column]).sum()
    }
}

/// The factors of a square matrix.
pub(crate) struct Lu {
    /// L below the diagonal and U from it on. An odd size is padded with a row of the identity.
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
        let end = rows.len();
        let mut lu = Self { order: (0..end).collect(), rows, size, threaded };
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

    /// Eliminates within the two columns from `first`, which share their pairs.
    fn factor_pair(&mut self, first: usize) {
        for column in [first, first + 1] {
            let pivot = self.pivot_row(column);
            self.rows.swap(column, pivot);
            self.order.swap(column, pivot);
            let inverse = self.rows[column].get(column).inv();
            let beside_pivot = self.rows[column].get(first + 1);
            for row in &mut self.rows[column + 1..] {
                let left = row.get(first);
                let right = row.get(first + 1);
                row.pairs[first / 2] = if column == first {
                    Pair::of(left * inverse, right - left * inverse * beside_pivot)
                } else {
                    Pair::of(left, right * inverse)
                };
            }
        }
    }

    /// The row, from the diagonal down, with the largest entry in this column.
    fn pivot_row(&self, column: usize) -> usize {
        let mut pivot = column;
        let mut largest = 0.0;
        for row in column..self.rows.len() {
            let size = self.rows[row].get(column).l1_norm();
            if size > largest {
                pivot = row;
                largest = size;
            }
        }
        pivot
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
            subtract_product(
                &mut below[0].pairs[index],
                &factor,
                &above[pivots.start].pairs[index],
            );
        }
    }

    /// Takes the multiples of the `pivots` rows from the rows after them up to `last`, in
    /// `columns`.
    fn update(&mut self, pivots: Range<usize>, last: usize, columns: Range<usize>) {
        let (above, below) = self.rows[..last].split_at_mut(pivots.end);
        let mut packed = Vec::with_capacity(pivots.len() * columns.len() / 2);
        for index in columns.start / 2..columns.end / 2 {
            packed.extend(above[pivots.start..].iter().map(|row| row.pairs[index]));
        }
        if !self.threaded || below.len() * packed.len() < LEAST_SHARED_WORK {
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

    /// The x for which the matrix times x is `right`.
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

/// A·B⁻¹, for matrices of `size` columns that are stored row by row. `None` if B is singular.
pub(crate) fn divide(a: &[Complex64], b: &[Complex64], size: usize) -> Option<Vec<Complex64>> {
    // Each row x of the quotient solves Bᵀ·x = that row of A.
    let column = |j: usize| (0..size).map(|i| b[i * size + j]).collect::<Vec<_>>();
    let transposed = (0..size).map(|j| Row::new(&column(j))).collect();
    let factors = Lu::new(transposed, false, &Unwatched).ok()?;
    let mut quotient = Vec::with_capacity(a.len());
    for row in a.chunks(size.max(1)) {
        quotient.extend_from_slice(&factors.solve(row));
    }
    quotient.iter().all(|entry| entry.is_finite()).then_some(quotient)
}

/// An even place within a range of four or more.
fn middle(range: &Range<usize>) -> usize {
    range.start + range.len() / 4 * 2
}

#[inline(always)]
fn splat(z: Complex64) -> Pair {
    Pair::of(z, z)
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
                .for_each(|(factor, column)| factor[index] = splat(row.get(column)));
        }
        for (column, pair) in packed.chunks_exact(pivots.len()).zip(first_pair..) {
            let [mut a, mut b, mut c, mut d] = [Pair::default(); 4];
            for (factor, upper) in factors.iter().zip(column) {
                subtract_product(&mut a, &factor[0], upper);
                subtract_product(&mut b, &factor[1], upper);
                subtract_product(&mut c, &factor[2], upper);
                subtract_product(&mut d, &factor[3], upper);
            }
            for (row, sum) in four.iter_mut().zip(&[a, b, c, d]) {
                let entry = &mut row.pairs[pair];
                *entry = Pair { re: entry.re + sum.re, im: entry.im + sum.im };
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::property::check;
    use proptest::collection::vec;
    use proptest::prelude::*;

    fn entries(count: usize) -> impl Strategy<Value = Vec<Complex64>> {
        vec((-0.5..0.5, -0.5..0.5).prop_map(|(re, im)| Complex64::new(re, im)), count)
    }

    #[test]
    fn a_known_solution_is_recovered_at_every_awkward_size() {
        for size in [1, 2, 3, 6, 63, 64, 65, 131, 262] {
            // A matrix that shrank would only become singular.
            check(1, (entries(size), entries(size * size).no_shrink()), |(x, mut matrix)| {
                // Without pivoting this would divide by zero.
                matrix[0] *= f64::from(size == 1);
                let rows: Vec<_> = matrix.chunks(size).map(Row::new).collect();
                let right: Vec<_> = rows.iter().map(|row| row.dot(0..size, &x)).collect();
                let found = Lu::new(rows, true, &Unwatched).unwrap().solve(&right);
                assert_eq!(found.len(), size);
                assert!(found.iter().zip(&x).all(|(a, b)| (a - b).norm() < 1e-10), "{size}");
            });
        }
    }

    #[test]
    fn division_undoes_a_product_unless_the_divisor_is_singular() {
        let matrix = |entries: [f64; 4]| entries.map(Complex64::from);
        let product = matrix([4.0, 7.0, 8.0, 15.0]);
        let quotient = divide(&product, &matrix([0.0, 1.0, 2.0, 3.0]), 2).unwrap();
        for (found, expected) in quotient.iter().zip(matrix([1.0, 2.0, 3.0, 4.0])) {
            assert!((found - expected).norm() < 1e-14);
        }
        assert_eq!(divide(&product, &matrix([1.0, 2.0, 2.0, 4.0]), 2), None);
    }
}
