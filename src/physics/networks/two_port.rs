//! Stability, gain and noise of a two-port.
//! See Gonzalez, Microwave Transistor Amplifiers, chapters 3 and 4.

use super::Noise;
use crate::math::from_decibels;
use num_complex::Complex64;

/// μ is taken for one within this, since a lossless network is on the border.
const ROUNDING: f64 = 1e-9;
/// A power ratio. A passive network's maximum gain stays under it, even as measured.
const LEAST_GAIN: f64 = 1.01;

/// The S-parameters at one frequency. Port 1 faces the source.
#[derive(Clone, Copy, Debug)]
pub struct TwoPort {
    /// The reflection at the input.
    pub s11: Complex64,
    /// The reverse transmission.
    pub s12: Complex64,
    /// The forward transmission.
    pub s21: Complex64,
    /// The reflection at the output.
    pub s22: Complex64,
}

/// On the plane of a reflection coefficient. The radius is NaN where there is no such circle.
#[derive(Clone, Copy, Debug)]
pub struct Circle {
    /// It may lie outside the Smith chart.
    pub centre: Complex64,
    /// The Smith chart's is one.
    pub radius: f64,
}

impl TwoPort {
    /// With the ports' reflections exchanged: what is said of the source then holds for the load.
    pub fn mirrored(&self) -> Self {
        Self { s11: self.s22, s22: self.s11, ..*self }
    }

    /// Δ = S11·S22 − S12·S21.
    pub fn determinant(&self) -> Complex64 {
        self.s11 * self.s22 - self.feedback()
    }

    /// S12·S21.
    pub(crate) fn feedback(&self) -> Complex64 {
        self.s12 * self.s21
    }

    /// 2K·|S12·S21|, which stays finite without feedback.
    fn rollett_numerator(&self) -> f64 {
        1.0 - self.s11.norm_sqr() - self.s22.norm_sqr() + self.determinant().norm_sqr()
    }

    /// Gonzalez's C₁.
    fn c1(&self) -> Complex64 {
        self.s11 - self.determinant() * self.s22.conj()
    }

    /// Rollett's K.
    pub fn stability_factor(&self) -> f64 {
        self.rollett_numerator() / (2.0 * self.feedback().norm())
    }

    /// Edwards and Sinsky's μ: the distance from the chart's centre to the nearest unstable load.
    pub fn mu(&self) -> f64 {
        (1.0 - self.s11.norm_sqr()) / (self.mirrored().c1().norm() + self.feedback().norm())
    }

    /// With any passive source and load. A lossless network counts as stable.
    pub fn is_stable(&self) -> bool {
        self.mu() > 1.0 - ROUNDING
    }

    /// Whether the output reflects more than it receives, with a source of this reflection.
    pub(crate) fn is_unstable_with(&self, source: Complex64) -> bool {
        (self.s22 - self.determinant() * source).norm() > (1.0 - self.s11 * source).norm()
    }

    /// Whether it is a filter, a cable or the like.
    pub(crate) fn has_no_gain(&self) -> bool {
        self.maximum_gain() <= LEAST_GAIN
    }

    /// The maximum available gain if it is stable, or else the maximum stable gain; a power ratio.
    pub fn maximum_gain(&self) -> f64 {
        let root =
            (self.rollett_numerator().powi(2) - 4.0 * self.feedback().norm_sqr()).max(0.0).sqrt();
        if self.is_stable() {
            2.0 * self.s21.norm_sqr() / (self.rollett_numerator() + root)
        } else {
            self.s21.norm() / self.s12.norm()
        }
    }

    /// The source's reflection for a conjugate match at both ports.
    pub fn matched_source(&self) -> Option<Complex64> {
        let b = 1.0 + self.s11.norm_sqr() - self.s22.norm_sqr() - self.determinant().norm_sqr();
        (self.mu() > 1.0 + ROUNDING)
            .then(|| 2.0 * self.c1().conj() / (b + (b * b - 4.0 * self.c1().norm_sqr()).sqrt()))
    }

    /// The sources that make the output reflect totally.
    pub fn source_stability_circle(&self) -> Circle {
        let scale = self.s11.norm_sqr() - self.determinant().norm_sqr();
        Circle {
            centre: self.c1().conj() / scale,
            radius: self.feedback().norm() / scale.abs(),
        }
    }

    /// The sources that give an available gain; mirrored, the loads that give an operating gain.
    pub fn source_gain_circle(&self, gain: f64) -> Circle {
        let g = gain / self.s21.norm_sqr();
        let scale = 1.0 + g * (self.s11.norm_sqr() - self.determinant().norm_sqr());
        let radius = (1.0 - self.rollett_numerator() * g + self.feedback().norm_sqr() * g * g)
            .sqrt()
            / scale.abs();
        Circle { centre: g * self.c1().conj() / scale, radius }
    }
}

impl Noise {
    /// The noise factor's rise over its least, per |Γ − Γopt|²/(1 − |Γ|²).
    fn sensitivity(&self, reference: f64) -> f64 {
        4.0 * self.resistance / (reference * (1.0 + self.optimum).norm_sqr())
    }

    /// The noise factor with a source of this reflection; a power ratio.
    pub fn factor(&self, source: Complex64, reference: f64) -> f64 {
        let distance = (source - self.optimum).norm_sqr() / (1.0 - source.norm_sqr());
        from_decibels(self.least_figure) + self.sensitivity(reference) * distance
    }

    /// The sources that give a noise factor.
    pub fn circle(&self, factor: f64, reference: f64) -> Circle {
        let n = (factor - from_decibels(self.least_figure)) / self.sensitivity(reference);
        Circle {
            centre: self.optimum / (1.0 + n),
            radius: (n * (n + 1.0 - self.optimum.norm_sqr())).sqrt() / (1.0 + n),
        }
    }
}
