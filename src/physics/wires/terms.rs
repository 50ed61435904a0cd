//! The three terms in which NEC-2 expands the current on a segment.

use num_complex::Complex64;

/// Something of each term, such as its weight or its field.
/// The distance s runs from the segment's centre, in radians.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Terms<T> {
    /// Of 1, which is the only term that is not zero at the centre.
    pub constant: T,
    /// Of sin s.
    pub sine: T,
    /// Of cos s − 1.
    pub cosine: T,
}

impl Terms<Complex64> {
    /// The sum of the three, each times its weight.
    #[inline(always)]
    pub(super) fn weighted_sum(&self, weights: &Terms<f64>) -> Complex64 {
        self.constant * weights.constant + self.sine * weights.sine + self.cosine * weights.cosine
    }

    #[inline(always)]
    pub(super) fn add_multiple(&mut self, amplitude: Complex64, weights: &Terms<f64>) {
        self.constant += amplitude * weights.constant;
        self.sine += amplitude * weights.sine;
        self.cosine += amplitude * weights.cosine;
    }
}
