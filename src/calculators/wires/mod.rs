//! Wire antennas. The texts that they share are in `wires.ftl`.

mod common;
pub(crate) mod dipole;
mod ground;
pub(crate) mod helix;
pub(crate) mod loops;
mod pattern;
pub(crate) mod solver;
