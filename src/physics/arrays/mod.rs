//! Arrays of like elements. Positions are in wavelengths, and a flat array lies in the xy plane and faces +z.

mod array;
pub(crate) mod beams;
mod coupling;
mod element;
pub(crate) mod grating;
pub(crate) mod lattice;
mod power;
pub(crate) mod quantise;
pub(crate) mod row;
mod synthesis;
mod tapers;

pub use array::{Array, Site};
pub use coupling::{Coupling, mutual_impedance};
pub use element::Element;
pub use synthesis::{place_nulls, woodward_lawson};
pub use tapers::Taper;
