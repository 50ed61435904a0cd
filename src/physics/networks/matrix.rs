//! Changes between the kinds of network matrix. Matrices are square and stored row by row.

use num_complex::Complex64;

/// Replaces `a` with a·b⁻¹, by Gauss-Jordan elimination on columns, and spoils `b`. False if `b` is singular.
fn divide(a: &mut [Complex64], b: &mut [Complex64], n: usize) -> bool {
    for k in 0..n {
        let pivot = (k..n)
            .max_by(|&i, &j| b[k * n + i].l1_norm().total_cmp(&b[k * n + j].l1_norm()))
            .unwrap_or(k);
        let mut factors = b[k * n..][..n].to_vec();
        factors.swap(k, pivot);
        let scale = factors[k].inv();
        for row in a.chunks_exact_mut(n).chain(b.chunks_exact_mut(n)) {
            row.swap(k, pivot);
            let lead = row[k] * scale;
            row.iter_mut().zip(&factors).for_each(|(entry, factor)| *entry -= lead * factor);
            row[k] = lead;
        }
    }
    a.iter().all(|entry| entry.is_finite())
}

/// Turns a normalised Z, Y, H or G matrix p into S = Σ(p − 1)(p + 1)⁻¹. `signs` is Σ's diagonal: 1 for a port whose
/// voltage the matrix gives, and −1 for one whose current it gives. False if there is no such S.
pub(crate) fn scattering_from_hybrid(matrix: &mut [Complex64], signs: &[f64]) -> bool {
    let (n, mut sum) = (signs.len(), matrix.to_vec());
    for (port, sign) in signs.iter().enumerate() {
        sum[port * n + port] += 1.0;
        matrix[port * n + port] -= 1.0;
        matrix[port * n..][..n].iter_mut().for_each(|entry| *entry *= sign);
    }
    divide(matrix, &mut sum, n)
}

/// Refers S from each port's own impedance to `to`. The waves are travelling waves: V = √Z(a + b), I = (a − b)/√Z.
pub(crate) fn renormalise(s: &mut [Complex64], from: &[Complex64], to: f64) -> bool {
    let (n, mut incident) = (from.len(), s.to_vec());
    for (port, impedance) in from.iter().enumerate() {
        let k = (impedance / to).sqrt();
        let (same, other) = (k + k.inv(), k - k.inv());
        s[port * n..][..n].iter_mut().for_each(|entry| *entry *= same);
        incident[port * n..][..n].iter_mut().for_each(|entry| *entry *= other);
        s[port * n + port] += other;
        incident[port * n + port] += same;
    }
    divide(s, &mut incident, n)
}
