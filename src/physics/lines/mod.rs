//! Transmission lines and waveguides.

mod driven;
mod line;
pub(crate) mod mismatch;
mod per_metre;
mod planar;
mod round;
mod transient;
mod waveguide;

pub(crate) use driven::{DrivenLine, Extremum, TravellingWaves};
pub(crate) use line::travel_time;
pub use line::{Line, Terminals, impedance_of, reflection_of, vswr};
pub(crate) use per_metre::{Attenuation, Immittance, PrimaryConstants};
pub(crate) use planar::PrintedLine;
pub use planar::{Board, Strip, StripKind};
pub use round::{Cable, Shape, wire_impedance};
pub use transient::Bounces;
pub(crate) use transient::{Transient, Wavefront};
pub(crate) use waveguide::{Cutoff, GuidedWave};
pub use waveguide::{Family, Guide, GuideShape, Mode};
