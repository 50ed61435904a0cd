//! Transmission lines and waveguides.

mod line;
pub(crate) mod mismatch;
mod planar;
mod round;
mod transient;
mod waveguide;

pub use line::{Line, Terminals, impedance_of, reflection_of, vswr};
pub use planar::{Board, Strip, StripKind};
pub use round::{Cable, Shape, wire_impedance};
pub use transient::Bounces;
pub use waveguide::{Family, Guide, GuideShape, Mode};
