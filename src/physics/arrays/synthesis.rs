//! Weights for a row of elements that give a wanted pattern.
//!
//! Directions are cosines from the row's axis, and spacings are in wavelengths.

use super::weights::from_centre;
use crate::math::{cis_turns, linspace};
use num_complex::Complex64;

/// Less than this of a steering vector is left when its null has been placed already.
const LEAST_INDEPENDENT: f64 = 1e-8;
/// A cosine this small is zero but for rounding.
const BROADSIDE: f64 = 1e-9;

/// How a shaped beam's field varies across its sector.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BeamShape {
    Flat,
    /// As the cosecant of the angle from broadside.
    Cosecant,
}

/// A beam that fills the angles `from` to `to`, measured from the row's axis.
pub(crate) struct ShapedBeam {
    pub shape: BeamShape,
    pub from: f64,
    pub to: f64,
}

impl ShapedBeam {
    /// A cosecant has no bound at broadside.
    pub(crate) fn is_unbounded(&self) -> bool {
        self.shape == BeamShape::Cosecant && self.to.cos() * self.from.cos() < BROADSIDE
    }

    fn farthest_cosine(&self) -> f64 {
        self.to.cos().abs().max(self.from.cos().abs())
    }

    /// At which the sector still lies within the array factor's period about broadside.
    pub(crate) fn widest_spacing(&self) -> f64 {
        0.5 / self.farthest_cosine()
    }

    pub(crate) fn allows_spacing(&self, spacing: f64) -> bool {
        self.farthest_cosine() <= 0.5 / spacing + BROADSIDE
    }

    /// Whether the sector is narrower than the beam of a uniform row.
    pub(crate) fn is_too_narrow_for(&self, count: usize, spacing: f64) -> bool {
        (self.from.cos() - self.to.cos()) * count as f64 * spacing < 1.0
    }

    pub(super) fn weights(&self, count: usize, spacing: f64) -> Vec<Complex64> {
        let sector = self.to.cos()..=self.from.cos();
        woodward_lawson(count, spacing, &|cosine| match self.shape {
            _ if !sector.contains(&cosine) => 0.0,
            BeamShape::Flat => 1.0,
            BeamShape::Cosecant => 1.0 / cosine.abs().max(BROADSIDE),
        })
    }
}

fn steering(count: usize, spacing: f64, cosine: f64) -> impl Iterator<Item = Complex64> {
    (0..count).map(move |i| cis_turns(-from_centre(i, count) * spacing * cosine))
}

/// Woodward and Lawson (1948): a sum of uniform beams, each on the others' nulls.
///
/// Each has a weighted mean of the `wanted` field out to its neighbours, which ripples less at an
/// edge than a single sample would.
pub fn woodward_lawson(count: usize, spacing: f64, wanted: &dyn Fn(f64) -> f64) -> Vec<Complex64> {
    let width = 1.0 / (count as f64 * spacing);
    // The midpoints of 25 steps toward each neighbour, under a triangle of unit area.
    let offsets = linspace(-0.98, 0.98, 50);
    let mut weights = vec![Complex64::ZERO; count];
    for beam in (0..count).map(|i| from_centre(i, count) * width) {
        let part = |offset: &f64| wanted(beam + offset * width) * (1.0 - offset.abs()) / 25.0;
        let amplitude: f64 = offsets.iter().map(part).sum();
        if amplitude != 0.0 {
            for (weight, wave) in weights.iter_mut().zip(steering(count, spacing, beam)) {
                *weight += wave * amplitude;
            }
        }
    }
    weights
}

/// The least change to `weights` that puts a null toward each cosine.
/// It is a projection, by Gram and Schmidt's method.
pub fn place_nulls(weights: &mut [Complex64], spacing: f64, cosines: &[f64]) {
    let mut basis = Vec::new();
    for &cosine in cosines {
        let mut vector: Vec<_> = steering(weights.len(), spacing, cosine).collect();
        project_out(&mut vector, &basis);
        let length = vector.iter().map(Complex64::norm_sqr).sum::<f64>().sqrt();
        if length > LEAST_INDEPENDENT {
            basis.push(vector.into_iter().map(|entry| entry / length).collect());
        }
    }
    project_out(weights, &basis);
}

/// Takes away the parts of `vector` along an orthonormal `basis`.
fn project_out(vector: &mut [Complex64], basis: &[Vec<Complex64>]) {
    // A second pass clears what rounding left of nearly equal directions.
    for unit in basis.iter().chain(basis) {
        let part: Complex64 = vector.iter().zip(unit).map(|(a, b)| a * b.conj()).sum();
        for (entry, along) in vector.iter_mut().zip(unit) {
            *entry -= part * along;
        }
    }
}
