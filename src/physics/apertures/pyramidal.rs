//! Rectangular horns and open guides: the TE10 field with a quadratic phase (Schelkunoff, 1943).

use super::{Backing, Line, Mouth};
use crate::math::search::root;
use std::f64::consts::FRAC_PI_2;

/// Each pair is along x, the H plane, and then y, the E plane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PyramidalHorn {
    pub guide: [f64; 2],
    pub mouth: [f64; 2],
    /// Along the axis, from the throat to the mouth.
    pub length: f64,
}

impl PyramidalHorn {
    /// The phase errors, in turns, at which a horn of a given length has about its highest gain.
    pub(crate) const OPTIMUM_LAGS: [f64; 2] = [0.375, 0.25];

    pub(crate) fn open_guide(guide: [f64; 2]) -> Self {
        Self { guide, mouth: guide, length: 1.0 }
    }

    /// How far behind the mouth each pair of walls would meet; infinite where they are parallel.
    pub(crate) fn apex_distances(&self) -> [f64; 2] {
        [0, 1].map(|i| self.length * self.mouth[i] / (self.mouth[i] - self.guide[i]))
    }

    pub(crate) fn slant_lengths(&self) -> [f64; 2] {
        [0, 1].map(|i| self.apex_distances()[i].hypot(self.mouth[i] / 2.0))
    }

    /// Turns of phase lag at the edges.
    pub(crate) fn lags(&self) -> [f64; 2] {
        [0, 1].map(|i| self.mouth[i].powi(2) / (8.0 * self.apex_distances()[i]))
    }

    /// β/k of the TE10 mode in a guide as wide as the mouth.
    pub(crate) fn admittance(&self) -> f64 {
        (1.0 - (0.5 / self.mouth[0]).powi(2)).sqrt()
    }

    /// The pattern on a sphere of radius `range` about the middle of the mouth, in Fresnel's approximation.
    pub(crate) fn mouth_at(&self, range: f64, backing: Backing) -> Mouth {
        let line = |i: usize, amplitude| Line {
            half_width: self.mouth[i] / 2.0,
            lag: self.lags()[i] + self.mouth[i].powi(2) / (8.0 * range),
            amplitude,
        };
        Mouth::rectangle(&line(0, &|t| (FRAC_PI_2 * t).cos()), &line(1, &|_| 1.0), 0.0, backing)
    }

    pub(crate) fn far_field(&self) -> Mouth {
        self.mouth_at(f64::INFINITY, Backing::Open(1.0))
    }

    /// The horn of this length with these lags, or with parallel walls where a lag is zero.
    pub(crate) fn with_lags(guide: [f64; 2], length: f64, lags: [f64; 2]) -> Self {
        // The lag is A(A − a)/8L.
        Self {
            guide,
            length,
            mouth: [0, 1]
                .map(|i| guide[i] / 2.0 + (guide[i].powi(2) / 4.0 + 8.0 * length * lags[i]).sqrt()),
        }
    }

    /// The horn with these lags and this gain whose flares both meet the guide, if one is at most `longest`.
    pub(crate) fn for_gain(
        guide: [f64; 2],
        lags: [f64; 2],
        gain: f64,
        longest: f64,
    ) -> Option<Self> {
        let horn = |log_length: f64| Self::with_lags(guide, log_length.exp(), lags);
        let efficiency = horn(0.0).far_field().directivity() / horn(0.0).ideal_gain();
        root(
            &mut |x| (efficiency * horn(x).ideal_gain() / gain).ln(),
            0.1f64.ln(),
            longest.ln(),
            1e-12,
        )
        .map(horn)
    }

    /// 4πA/λ².
    pub(crate) fn ideal_gain(&self) -> f64 {
        8.0 * FRAC_PI_2 * self.mouth[0] * self.mouth[1]
    }
}
