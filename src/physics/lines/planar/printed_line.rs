//! One line on a board, and how far its figures can be trusted.

use super::coplanar::Coplanar;
use super::{Board, Radiation, Strip, StripKind, microstrip, stripline};
use crate::physics::constants::{skin_depth, wavelength};

/// The conductor loss is that of thick metal, which takes this many skin depths.
const LEAST_SKIN_DEPTHS: f64 = 3.0;
/// The radiation is a perturbation, so a larger share means nothing.
const MOST_RADIATED: f64 = 0.5;

/// A [`Strip`] with all that it was found from.
pub(crate) struct PrintedLine {
    pub board: Board,
    pub width: f64,
    pub frequency: f64,
    pub strip: Strip,
}

impl PrintedLine {
    /// `None` so far beyond the fits that they give no impedance.
    pub(crate) fn new(board: Board, width: f64, frequency: f64) -> Option<Self> {
        let strip = board.strip(width, frequency);
        let has_impedance = strip.impedance > 0.0 && strip.impedance.is_finite();
        has_impedance.then_some(Self { board, width, frequency, strip })
    }

    /// On the line.
    pub(crate) fn wavelength(&self) -> f64 {
        wavelength(self.frequency) / self.strip.effective_permittivity.sqrt()
    }

    pub(crate) fn velocity_factor(&self) -> f64 {
        self.wavelength() / wavelength(self.frequency)
    }

    /// Of the phase, over `length`.
    pub(crate) fn delay(&self, length: f64) -> f64 {
        length / (self.wavelength() * self.frequency)
    }

    pub(crate) fn higher_mode_cutoff(&self) -> f64 {
        self.board.higher_mode_cutoff(self.width)
    }

    /// The textbook's effective permittivity, for a thin microstrip at a low frequency.
    pub(crate) fn estimated_permittivity(&self) -> Option<f64> {
        let er = self.board.permittivity;
        let fringing = (1.0 + 12.0 * self.board.height / self.width).sqrt();
        let estimate = (er + 1.0) / 2.0 + (er - 1.0) / (2.0 * fringing);
        (self.board.kind == StripKind::Microstrip).then_some(estimate)
    }

    /// Only for microstrip. A share that is too large to trust is NaN.
    pub(crate) fn radiation(&self) -> Option<Radiation> {
        let trusted = |share: f64| if share < MOST_RADIATED { share } else { f64::NAN };
        let shares = microstrip::radiation(&self.board, &self.strip, self.frequency);
        (self.board.kind == StripKind::Microstrip).then(|| Radiation {
            matched_line: trusted(shares.matched_line),
            open_end: trusted(shares.open_end),
        })
    }

    /// NaN for a perfect conductor.
    pub(crate) fn skin_depth(&self) -> f64 {
        skin_depth(self.frequency, self.board.conductivity)
    }

    pub(crate) fn has_thin_metal(&self) -> bool {
        self.board.thickness < LEAST_SKIN_DEPTHS * self.skin_depth()
    }

    pub(crate) fn is_beyond_fit(&self) -> bool {
        let Self { ref board, width, frequency, .. } = *self;
        match board.kind {
            StripKind::Microstrip => microstrip::is_beyond_fit(board, width, frequency),
            StripKind::Stripline => stripline::is_beyond_fit(board, width),
            StripKind::Coplanar { gap, grounded } => {
                Coplanar { board, width, gap, grounded }.is_beyond_fit()
            }
        }
    }
}
