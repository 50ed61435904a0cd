//! The choice of amplitudes across an array.

use crate::calculators::frame::{Input, Job};
use crate::math::from_decibels;
use crate::physics::arrays::Taper;
use crate::units::*;

pub(crate) fn inputs(choices: &'static [&'static str]) -> [Input; 4] {
    let level = |key, from, to| Input::number(key, DECIBELS, from, to).at_least(-120.0);
    [
        Input::choice("weighting", choices),
        level("side_lobe_target", "-80 dB", "-13 dB")
            .default("-30 dB")
            .below(0.0)
            .when_old("weighting", &["chebyshev", "taylor"]),
        Input::integer("taylor_lobes", "2", "12")
            .default("4")
            .within(1.0, 60.0)
            .when_old("weighting", &["taylor"]),
        level("edge_taper", "-30 dB", "0 dB")
            .default("-10 dB")
            .at_most(0.0)
            .when_old("weighting", &["pedestal"]),
    ]
}

/// Uniform for a weighting that is no taper.
pub(crate) fn read(job: &Job) -> Taper {
    let ratio = || from_decibels(-job.number("side_lobe_target") / 2.0);
    match job.choice("weighting") {
        "triangular" => Taper::Triangular,
        "binomial" => Taper::Binomial,
        "chebyshev" => Taper::Chebyshev { ratio: ratio() },
        "taylor" => Taper::Taylor { ratio: ratio(), lobes: job.number("taylor_lobes") as usize },
        "pedestal" => Taper::Pedestal { edge: from_decibels(job.number("edge_taper") / 2.0) },
        _ => Taper::Uniform,
    }
}

/// (Σ|w|)²/(N·Σ|w|²): the directivity kept, where the elements' powers simply add.
pub(crate) fn efficiency(amplitudes: &[f64]) -> f64 {
    let (sum, power) =
        amplitudes.iter().fold((0.0, 0.0), |(sum, power), a| (sum + a.abs(), power + a * a));
    sum * sum / (amplitudes.len() as f64 * power)
}
