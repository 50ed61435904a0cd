//! The Smith chart, matching and S-parameters. The texts that they share are in `networks.ftl`.

mod chain;
mod load;
mod matching;
mod s_parameters;
mod schematic;
mod smith;
pub(crate) mod sweep;

use super::frame::Calculator;

pub(crate) const CALCULATORS: &[Calculator] =
    &[smith::CALCULATOR, matching::CALCULATOR, s_parameters::CALCULATOR];
