//! A dense complex matrix in single precision, for many products with vectors.

use super::phasor::{LANES, lane_sum, splat};
use num_complex::Complex64;
use wide::f32x4;

pub(crate) struct Matrix {
    /// Each row's real and imaginary parts.
    rows: Vec<Vec<[f32x4; 2]>>,
    columns: usize,
}

fn packed(numbers: &[Complex64]) -> Vec<[f32x4; 2]> {
    let pack = |four: &[Complex64]| {
        let [a, b, c, d] = std::array::from_fn(|lane| four.get(lane).copied().unwrap_or_default());
        [
            [a.re as f32, b.re as f32, c.re as f32, d.re as f32].into(),
            [a.im as f32, b.im as f32, c.im as f32, d.im as f32].into(),
        ]
    };
    numbers.chunks(LANES).map(pack).collect()
}

fn unpacked([re, im]: [f32x4; 2]) -> impl Iterator<Item = Complex64> {
    let lanes = re.to_array().into_iter().zip(im.to_array());
    lanes.map(|(re, im)| Complex64::new(re.into(), im.into()))
}

impl Matrix {
    pub(crate) fn new(columns: usize) -> Self {
        Self { rows: Vec::new(), columns }
    }

    pub(crate) fn push_row(&mut self, row: &[Complex64]) {
        self.rows.push(packed(row));
    }

    pub(crate) fn times(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let vector = packed(vector);
        let product = |row: &Vec<[f32x4; 2]>| {
            let mut re = f32x4::ZERO;
            let mut im = f32x4::ZERO;
            for (&[a, b], &[c, d]) in row.iter().zip(&vector) {
                re += a * c - b * d;
                im += a * d + b * c;
            }
            lane_sum(re, im)
        };
        self.rows.iter().map(product).collect()
    }

    /// The transpose times a vector. Rows whose factor is zero cost nothing.
    pub(crate) fn transposed_times(&self, vector: &[Complex64]) -> Vec<Complex64> {
        let mut sums = vec![[f32x4::ZERO; 2]; self.columns.div_ceil(LANES)];
        for (row, factor) in self.rows.iter().zip(vector) {
            if *factor == Complex64::ZERO {
                continue;
            }
            let c = splat(factor.re as f32);
            let d = splat(factor.im as f32);
            for (sum, &[a, b]) in sums.iter_mut().zip(row) {
                *sum = [sum[0] + (a * c - b * d), sum[1] + (a * d + b * c)];
            }
        }
        sums.into_iter().flat_map(unpacked).take(self.columns).collect()
    }
}
