//! The choice of amplitudes across an array.

use crate::calculators::frame::*;
use crate::math::from_decibels;
use crate::physics::arrays::Taper;
use crate::units::*;

choices! {
    pub(super) enum Weighting {
        Custom = "custom",
        Uniform = "uniform",
        Triangular = "triangular",
        Binomial = "binomial",
        Chebyshev = "chebyshev",
        Taylor = "taylor",
        Pedestal = "pedestal",
        Sector = "sector",
        Cosecant = "cosecant",
    }
}

inputs! {
    /// `weighting` is the earlier input that chooses the taper.
    pub(super) struct TaperInputs(weighting: Key) {
        side_lobe_target: Option<f64> = level("-80 dB", "-13 dB")
            .default("-30 dB")
            .below(0.0)
            .when(weighting, &[Weighting::Chebyshev, Weighting::Taylor]),
        taylor_lobes: Option<usize> = integer("2", "12")
            .default("4")
            .within(1.0, 60.0)
            .when(weighting, &[Weighting::Taylor]),
        edge_taper: Option<f64> = level("-30 dB", "0 dB")
            .default("-10 dB")
            .at_most(0.0)
            .when(weighting, &[Weighting::Pedestal]),
    }
}

fn level(from: &'static str, to: &'static str) -> Input {
    number(DECIBELS, from, to).at_least(-120.0)
}

impl TaperInputs {
    /// Uniform for a weighting that is no taper.
    pub(super) fn taper(&self, weighting: Weighting) -> Result<Taper, Stop> {
        let ratio = self.side_lobe_target.map(|level| from_decibels(-level / 2.0));
        let edge = self.edge_taper.map(|level| from_decibels(level / 2.0));
        Ok(match weighting {
            Weighting::Triangular => Taper::Triangular,
            Weighting::Binomial => Taper::Binomial,
            Weighting::Chebyshev => Taper::Chebyshev { ratio: ratio.needed()? },
            Weighting::Taylor => {
                Taper::Taylor { ratio: ratio.needed()?, lobes: self.taylor_lobes.needed()? }
            }
            Weighting::Pedestal => Taper::Pedestal { edge: edge.needed()? },
            Weighting::Uniform | Weighting::Custom | Weighting::Sector | Weighting::Cosecant => {
                Taper::Uniform
            }
        })
    }
}
