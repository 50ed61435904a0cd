//! Plane waves: their media, their polarization and the names of their bands.

pub mod bands;
mod interface;
mod levels;
mod medium;
mod plane_wave;
mod polarization;

pub use interface::{Fresnel, Interface};
pub(crate) use levels::{SineSignal, VacuumWave};
pub use medium::Medium;
pub(crate) use plane_wave::{MediumKind, PlaneWave};
pub(crate) use polarization::PartlyPolarized;
pub use polarization::PolarizationState;
