//! The Smith chart, matching and S-parameters. The texts that they share are in `networks.ftl`.

mod arcs;
mod chain;
mod load;
pub(crate) mod matching;
pub(crate) mod s_parameters;
mod schematic;
pub(crate) mod smith;
pub(crate) mod sweep;
