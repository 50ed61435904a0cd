//! Circuits seen from their ports: ladders, matching networks and scattering parameters.

mod band;
mod chain;
pub(crate) mod examples;
mod load;
pub mod matching;
mod matrix;
mod network;
mod two_port;
mod waves;

pub use band::Band;
pub use chain::{Element, End, Part, Placement, Section, efficiency, through};
pub(crate) use load::Ladder;
pub use load::Load;
pub(crate) use matrix::scattering_from_hybrid;
pub use network::{Network, Noise};
pub use two_port::{Circle, TwoPort};
pub(crate) use waves::Waves;
