//! Evenly spaced numbers, and sums over them at one frequency.

use super::cis_turns;
use num_complex::Complex64;
use wide::f64x2;

/// Even places, or frequencies in turns for each unit of place.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The number at index 0.
    pub first: f64,
    /// From each number to the next. It may be negative.
    pub step: f64,
    /// How many there are, both ends included.
    pub count: usize,
}

impl Run {
    /// With both ends included. A count of one gives `first` alone.
    pub fn between(first: f64, last: f64, count: usize) -> Self {
        Self {
            first,
            step: (last - first) / count.saturating_sub(1).max(1) as f64,
            count,
        }
    }

    /// The index may lie past the end.
    pub fn at(&self, index: usize) -> f64 {
        self.first + self.step * index as f64
    }
}

/// Σ term·exp(j2π·place·`frequency`).
pub(crate) fn series(terms: &[Complex64], places: Run, frequency: f64) -> Complex64 {
    horner(terms, cis_turns(places.step * frequency)) * cis_turns(places.first * frequency)
}

/// The [`series`] of each row.
pub(crate) fn row_sums(terms: &[Complex64], places: Run, frequency: f64) -> Vec<Complex64> {
    let step = cis_turns(places.step * frequency);
    let first = cis_turns(places.first * frequency);
    terms.chunks(places.count).map(|row| horner(row, step) * first).collect()
}

/// Σ termₙ·zⁿ, in four chains that need not wait for each other.
fn horner(terms: &[Complex64], z: Complex64) -> Complex64 {
    let (fours, rest) = terms.as_chunks::<4>();
    let stride = (z * z) * (z * z);
    let cos = f64x2::from([stride.re, stride.re]);
    let sin = f64x2::from([-stride.im, stride.im]);
    let step = |sum: f64x2, term: Complex64| {
        let [re, im] = sum.to_array();
        sum * cos + f64x2::from([term.re, term.im]) + f64x2::from([im, re]) * sin
    };
    let start = |i: usize| rest.get(i).map_or(f64x2::ZERO, |term| f64x2::from([term.re, term.im]));
    let mut a = start(0);
    let mut b = start(1);
    let mut c = start(2);
    let mut d = f64x2::ZERO;
    for four in fours.iter().rev() {
        a = step(a, four[0]);
        b = step(b, four[1]);
        c = step(c, four[2]);
        d = step(d, four[3]);
    }
    let complex = |sum: f64x2| Complex64::new(sum.to_array()[0], sum.to_array()[1]);
    complex(a) + z * (complex(b) + z * (complex(c) + z * complex(d)))
}
