//! Arrays of like elements.
//!
//! Positions are in wavelengths, and a flat array lies in the xy plane and faces +z.

mod array;
pub(crate) mod beamforming;
pub(crate) mod beams;
mod coupling;
mod element;
mod grating;
pub(crate) mod lattice;
pub(crate) mod linear;
pub(crate) mod planar;
mod power;
pub(crate) mod quantise;
pub(crate) mod row;
mod row_pattern;
mod synthesis;
mod tapers;
pub(crate) mod uv;
pub(crate) mod weights;

pub use array::Array;
pub(crate) use coupling::CoupledArray;
pub use coupling::{Coupling, mutual_impedance};
pub use element::Element;
pub(crate) use element::ElementEfficiency;
pub use lattice::Site;
pub(crate) use synthesis::{BeamShape, ShapedBeam};
pub use synthesis::{place_nulls, woodward_lawson};
pub use tapers::Taper;
pub(crate) use tapers::chebyshev_scale;
