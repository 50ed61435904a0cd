//! Weights for a row of elements that give a wanted pattern. Directions are cosines from the row's axis.

use crate::math::{cis_turns, linspace};
use num_complex::Complex64;

fn steering(count: usize, spacing: f64, cosine: f64) -> impl Iterator<Item = Complex64> {
    (0..count).map(move |i| cis_turns(-(i as f64 - (count as f64 - 1.0) / 2.0) * spacing * cosine))
}

/// Woodward and Lawson (1948): a sum of uniform beams, each on the others' nulls. Each has a weighted mean of the
/// `wanted` field out to its neighbours, which ripples less at an edge than a single sample would.
pub fn woodward_lawson(count: usize, spacing: f64, wanted: &dyn Fn(f64) -> f64) -> Vec<Complex64> {
    let width = 1.0 / (count as f64 * spacing);
    let mut weights = vec![Complex64::ZERO; count];
    for beam in (0..count).map(|i| (i as f64 - (count as f64 - 1.0) / 2.0) * width) {
        let part = |share: &f64| wanted(beam + share * width) * (1.0 - share.abs()) / 25.0;
        let size: f64 = linspace(-0.98, 0.98, 50).iter().map(part).sum();
        if size != 0.0 {
            weights
                .iter_mut()
                .zip(steering(count, spacing, beam))
                .for_each(|(weight, wave)| *weight += wave * size);
        }
    }
    weights
}

/// The least change to `weights` that puts a null toward each cosine: a projection, by Gram and Schmidt's method.
pub fn place_nulls(weights: &mut [Complex64], spacing: f64, cosines: &[f64]) {
    let remove = |vector: &mut [Complex64], basis: &[Vec<Complex64>]| {
        // A second pass clears what rounding left of nearly equal directions.
        for unit in basis.iter().chain(basis) {
            let part: Complex64 =
                vector.iter().zip(unit).map(|(own, unit)| own * unit.conj()).sum();
            vector.iter_mut().zip(unit).for_each(|(own, unit)| *own -= part * unit);
        }
    };
    let mut basis = Vec::new();
    for &cosine in cosines {
        let mut vector: Vec<_> = steering(weights.len(), spacing, cosine).collect();
        remove(&mut vector, &basis);
        let length = vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
        if length > 1e-8 {
            basis.push(vector.into_iter().map(|own| own / length).collect());
        }
    }
    remove(weights, &basis);
}
