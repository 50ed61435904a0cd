//! Stability, gain and noise of a two-port (Gonzalez, Microwave Transistor Amplifiers, chapters 3 and 4).

use super::Noise;
use crate::math::from_decibels;
use num_complex::Complex64;

#[derive(Clone, Copy, Debug)]
pub struct TwoPort {
    pub s11: Complex64,
    pub s12: Complex64,
    pub s21: Complex64,
    pub s22: Complex64,
}

/// On the plane of a reflection coefficient. The radius is NaN where there is no such circle.
#[derive(Clone, Copy, Debug)]
pub struct Circle {
    pub centre: Complex64,
    pub radius: f64,
}

impl TwoPort {
    /// With the ports' reflections exchanged, so that what is said of the source holds for the load.
    pub fn mirrored(&self) -> Self {
        Self { s11: self.s22, s22: self.s11, ..*self }
    }

    pub fn determinant(&self) -> Complex64 {
        self.s11 * self.s22 - self.feedback()
    }

    fn feedback(&self) -> Complex64 {
        self.s12 * self.s21
    }

    /// 2K·|S12·S21|, which stays finite without feedback.
    fn margin(&self) -> f64 {
        1.0 - self.s11.norm_sqr() - self.s22.norm_sqr() + self.determinant().norm_sqr()
    }

    /// Gonzalez's C₁.
    fn lean(&self) -> Complex64 {
        self.s11 - self.determinant() * self.s22.conj()
    }

    /// Rollett's K.
    pub fn stability_factor(&self) -> f64 {
        self.margin() / (2.0 * self.feedback().norm())
    }

    /// Edwards and Sinsky's μ: the distance from the chart's centre to the nearest unstable load.
    pub fn mu(&self) -> f64 {
        (1.0 - self.s11.norm_sqr()) / (self.mirrored().lean().norm() + self.feedback().norm())
    }

    /// With any passive source and load. A lossless network, which is on the border, counts as stable.
    pub fn is_stable(&self) -> bool {
        self.mu() > 1.0 - 1e-9
    }

    /// The maximum available gain if it is stable, and otherwise the maximum stable gain; a power ratio.
    pub fn maximum_gain(&self) -> f64 {
        let root = (self.margin().powi(2) - 4.0 * self.feedback().norm_sqr()).max(0.0).sqrt();
        if self.is_stable() {
            2.0 * self.s21.norm_sqr() / (self.margin() + root)
        } else {
            self.s21.norm() / self.s12.norm()
        }
    }

    /// The source's reflection for a conjugate match at both ports.
    pub fn matched_source(&self) -> Option<Complex64> {
        let b = 1.0 + self.s11.norm_sqr() - self.s22.norm_sqr() - self.determinant().norm_sqr();
        (self.mu() > 1.0 + 1e-9)
            .then(|| 2.0 * self.lean().conj() / (b + (b * b - 4.0 * self.lean().norm_sqr()).sqrt()))
    }

    /// The sources that make the output reflect totally.
    pub fn source_stability_circle(&self) -> Circle {
        let scale = self.s11.norm_sqr() - self.determinant().norm_sqr();
        Circle {
            centre: self.lean().conj() / scale,
            radius: self.feedback().norm() / scale.abs(),
        }
    }

    /// The sources that give an available gain; mirrored, the loads that give an operating gain.
    pub fn source_gain_circle(&self, gain: f64) -> Circle {
        let g = gain / self.s21.norm_sqr();
        let scale = 1.0 + g * (self.s11.norm_sqr() - self.determinant().norm_sqr());
        let radius =
            (1.0 - self.margin() * g + self.feedback().norm_sqr() * g * g).sqrt() / scale.abs();
        Circle { centre: g * self.lean().conj() / scale, radius }
    }
}

impl Noise {
    /// The noise factor's rise over its least, per |Γ − Γopt|²/(1 − |Γ|²).
    fn steepness(&self, reference: f64) -> f64 {
        4.0 * self.resistance / (reference * (1.0 + self.optimum).norm_sqr())
    }

    /// The noise factor with a source of this reflection; a power ratio.
    pub fn factor(&self, source: Complex64, reference: f64) -> f64 {
        let distance = (source - self.optimum).norm_sqr() / (1.0 - source.norm_sqr());
        from_decibels(self.least_figure) + self.steepness(reference) * distance
    }

    /// The sources that give a noise factor.
    pub fn circle(&self, factor: f64, reference: f64) -> Circle {
        let n = (factor - from_decibels(self.least_figure)) / self.steepness(reference);
        Circle {
            centre: self.optimum / (1.0 + n),
            radius: (n * (n + 1.0 - self.optimum.norm_sqr())).sqrt() / (1.0 + n),
        }
    }
}
