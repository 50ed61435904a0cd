//! Microstrip patches in their lowest mode, resonating along x over an endless ground at z = 0.
//!
//! The models hold for substrates up to about 0.05 free-space wavelengths thick.

mod antenna;
mod circular_polarization;
mod corporate;
mod feed;
mod geometry;
mod radiation;
mod resonator;

pub(crate) use antenna::{Outline, PatchAntenna, USABLE_AXIAL_RATIO};
pub use circular_polarization::{Modes, axial_ratio};
pub(crate) use corporate::{CorporateFeed, PatchArray};
pub(crate) use feed::{Connection, Feed, FeedLine};
pub use geometry::{Model, Patch, Shape, Substrate};
pub use radiation::PatchField;
pub(crate) use radiation::SlotConductances;
pub(crate) use resonator::Loss;
pub use resonator::Resonance;
