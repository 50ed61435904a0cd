//! Apertures, open waveguides and horns, by the aperture integral. docs/apertures.md gives the models.
//!
//! Lengths are in wavelengths. Each mouth lies in the xy plane, radiates toward +z, and has its electric field
//! along y, so yz is the E plane and xz the H plane.

mod conical;
mod distribution;
mod mouth;
mod near_field;
mod open_pipe;
mod plain;
mod pyramidal;
mod slot;

pub(crate) use conical::{ConicalHorn, POTTER_RATIO, TE11, Wall, corrugation_depth};
pub(crate) use distribution::Distribution;
pub(crate) use mouth::{Backing, Line, Mouth, Plane};
pub(crate) use near_field::NearField;
pub(crate) use plain::{Outline, PlainAperture};
pub(crate) use pyramidal::PyramidalHorn;
pub(crate) use slot::Slot;
