//! Interpolation between samples at uneven places.

/// The four samples around `x`, each as its index and its Lagrange weight; fewer where `count` is
/// less. `next` is the first sample beyond `x`.
#[inline(always)]
pub(crate) fn cubic(
    count: usize,
    place: &dyn Fn(usize) -> f64,
    next: usize,
    x: f64,
) -> impl Iterator<Item = (usize, f64)> + use<> {
    let first = next.saturating_sub(2).min(count.saturating_sub(4));
    let used = count.min(4);
    let places: [f64; 4] = std::array::from_fn(|i| place((first + i).min(count - 1)));
    (0..used).map(move |i| {
        let mut numerator = 1.0;
        let mut denominator = 1.0;
        for (j, other) in places[..used].iter().enumerate() {
            if j != i {
                numerator *= x - other;
                denominator *= places[i] - other;
            }
        }
        (first + i, numerator / denominator)
    })
}
