//! Far fields from near-field scans, taken with an ideal probe. Lengths are in wavelengths.
//!
//! A far field here is F in E = F·exp(−jkr)/r, in the scan's units.

mod cylindrical;
pub(crate) mod measurement;
pub(crate) mod pattern;
mod planar;
mod scan;
pub(crate) mod simulated;
mod spherical;
mod transformed;

pub use crate::math::series::Run;
pub use cylindrical::Cylindrical;
pub use planar::{Planar, back_project};
pub use scan::Scan;
pub(crate) use scan::Surface;
pub use spherical::Spherical;
pub use transformed::Transformed;
