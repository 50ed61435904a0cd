//! Changes between the kinds of network matrix. Matrices are square and stored row by row.

use crate::math::lu;
use num_complex::Complex64;

/// Replaces `a` with a·b⁻¹. False if `b` is singular.
fn divide(a: &mut [Complex64], b: &[Complex64], n: usize) -> bool {
    lu::divide(a, b, n).map(|quotient| a.copy_from_slice(&quotient)).is_some()
}

/// Turns a normalised Z, Y, H or G matrix p into S = Σ(p − 1)(p + 1)⁻¹. False if there is none.
///
/// `signs` is Σ's diagonal: 1 for a port whose voltage the matrix gives, and −1 for one whose
/// current it gives.
pub(crate) fn scattering_from_hybrid(matrix: &mut [Complex64], signs: &[f64]) -> bool {
    let n = signs.len();
    let mut sum = matrix.to_vec();
    for (port, sign) in signs.iter().enumerate() {
        sum[port * n + port] += 1.0;
        matrix[port * n + port] -= 1.0;
        matrix[port * n..][..n].iter_mut().for_each(|entry| *entry *= sign);
    }
    divide(matrix, &sum, n)
}

/// Refers S from the ports' impedances, `from`, to `to`. False if there is no such S.
/// The waves are travelling waves: V = √Z(a + b), I = (a − b)/√Z.
pub(crate) fn renormalise(s: &mut [Complex64], from: &[Complex64], to: f64) -> bool {
    let n = from.len();
    let mut incident = s.to_vec();
    for (port, impedance) in from.iter().enumerate() {
        let k = (impedance / to).sqrt();
        let same = k + k.inv();
        let other = k - k.inv();
        s[port * n..][..n].iter_mut().for_each(|entry| *entry *= same);
        incident[port * n..][..n].iter_mut().for_each(|entry| *entry *= other);
        s[port * n + port] += other;
        incident[port * n + port] += same;
    }
    divide(s, &incident, n)
}
