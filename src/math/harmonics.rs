//! Fourier series of a vector field around a circle.

use super::vector::CVec3;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The coefficients of exp(jmφ), for m from −order to order.
#[derive(Clone, Debug)]
pub(crate) struct Harmonics {
    terms: Vec<CVec3>,
}

impl Harmonics {
    pub(crate) fn zero(order: usize) -> Self {
        Self { terms: vec![CVec3::default(); 2 * order + 1] }
    }

    /// exp(jφ) at the angles where a series of this order is sampled. The last is the mirror image
    /// of the first.
    pub(crate) fn sample_phasors(order: usize) -> Vec<Complex64> {
        let count = 2 * order + 2;
        (0..count).map(|i| Complex64::cis(TAU * (i as f64 + 0.5) / count as f64)).collect()
    }

    /// From the field at each of [`Self::sample_phasors`].
    pub(crate) fn from_samples(samples: &[CVec3]) -> Self {
        let order = samples.len() / 2 - 1;
        let mut series = Self::zero(order);
        for (&sample, phasor) in samples.iter().zip(Self::sample_phasors(order)) {
            let mut factor = phasor.powu(order as u32) / samples.len() as f64;
            for term in &mut series.terms {
                *term += sample * factor;
                factor *= phasor.conj();
            }
        }
        series
    }

    pub(crate) fn order(&self) -> usize {
        self.terms.len() / 2
    }

    pub(crate) fn terms(&self) -> &[CVec3] {
        &self.terms
    }

    pub(crate) fn terms_mut(&mut self) -> &mut [CVec3] {
        &mut self.terms
    }

    /// The field where exp(jφ) is `phasor`.
    pub(crate) fn at(&self, phasor: Complex64) -> CVec3 {
        let sum = self.terms.iter().rev().fold(CVec3::default(), |sum, &term| sum * phasor + term);
        sum * phasor.conj().powu(self.order() as u32)
    }

    /// Adds `weight` times a series of no higher order.
    pub(crate) fn add(&mut self, other: &Self, weight: f64) {
        let skipped = self.order() - other.order();
        for (sum, &term) in self.terms[skipped..].iter_mut().zip(&other.terms) {
            *sum += term * weight;
        }
    }

    /// The root mean square around the circle.
    pub(crate) fn rms(&self) -> f64 {
        self.terms.iter().map(|term| term.norm_sqr()).sum::<f64>().sqrt()
    }

    /// The highest |m| whose term exceeds `floor`.
    pub(crate) fn order_above(&self, floor: f64) -> usize {
        let strong = (0..self.terms.len()).filter(|&i| self.terms[i].norm_sqr() > floor * floor);
        strong.map(|i| i.abs_diff(self.order())).max().unwrap_or(0)
    }
}

/// A vector turned about z by the angle of `phasor`. The conjugate gives cylindrical components
/// from Cartesian ones.
#[inline]
pub(crate) fn rotated_about_z(vector: CVec3, phasor: Complex64) -> CVec3 {
    CVec3::new(
        vector.x * phasor.re - vector.y * phasor.im,
        vector.x * phasor.im + vector.y * phasor.re,
        vector.z,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_series_is_recovered_from_its_samples() {
        let field =
            |phasor: Complex64| CVec3::new(phasor.powi(3), 2.0 * phasor.conj(), Complex64::I);
        let series = Harmonics::from_samples(
            &Harmonics::sample_phasors(5).into_iter().map(field).collect::<Vec<_>>(),
        );
        assert!((series.at(Complex64::cis(0.7)) - field(Complex64::cis(0.7))).norm_sqr() < 1e-24);
        assert!((series.rms() - 6f64.sqrt()).abs() < 1e-12);
        assert_eq!(series.order_above(1e-9), 3);
    }
}
