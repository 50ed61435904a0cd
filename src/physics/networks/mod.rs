//! Circuits seen from their ports: ladders of elements, matching networks and scattering parameters.

mod band;
mod chain;
pub mod matching;
mod matrix;
mod network;
mod two_port;
mod waves;

pub use band::Band;
pub use chain::{Element, End, Load, Part, Placement, Section, efficiency, through};
pub(crate) use matrix::scattering_from_hybrid;
pub use network::{Network, Noise};
pub use two_port::{Circle, TwoPort};
pub(crate) use waves::Waves;
