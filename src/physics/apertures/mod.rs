//! Apertures, open waveguides and horns, by the aperture integral. docs/apertures.md gives the
//! models and their errors.
//!
//! Lengths are in wavelengths. Each mouth lies in the xy plane, radiates toward +z, and has its
//! electric field along y, so yz is the E plane and xz the H plane. A pair of sides is the width
//! along x and then the height along y.

mod conical;
mod dish;
mod distribution;
mod mouth;
mod near_field;
mod open_guide;
mod open_pipe;
mod pattern;
mod plain;
mod pyramidal;
mod regions;
mod slot;
pub(crate) mod wall;

pub(crate) use conical::ConicalHorn;
pub(crate) use dish::{DishKind, DishRim, TaperOutOfReach};
pub(crate) use distribution::{Distribution, TaylorSource};
pub(crate) use mouth::{Backing, Line, Mouth, Plane};
pub(crate) use near_field::{FarFieldLimit, NearField};
pub(crate) use open_guide::{CrossSection, Flange, OpenGuide};
pub(crate) use pattern::MouthPattern;
pub(crate) use plain::{BlockedPattern, Efficiencies, Outline, PlainAperture, TaperedSides};
pub(crate) use pyramidal::{Flare, FlaredPlanes, PyramidalHorn, UniversalPattern};
pub(crate) use regions::{FarFieldRule, FieldRegions, Region};
pub(crate) use slot::{Slot, SlotSides};
pub(crate) use wall::{POTTER_RATIO, Wall};

/// Across the mouth. The time that a pattern takes grows with it.
pub(crate) const LARGEST_HORN: f64 = 60.0;
/// In turns. With more phase lag, a mouth's field is no longer a guide's mode with a curved front.
const MOST_LAG: f64 = 5.0;
/// The half angle of a flare in degrees, beyond which its phase is no longer quadratic.
const WIDEST_FLARE: f64 = 30.0;

/// β/k of a mode, which for a TE mode is its wave admittance over that of free space.
/// The guide is `size` across, and would cut the mode off at `cutoff_size`.
fn mode_admittance(cutoff_size: f64, size: f64) -> f64 {
    (1.0 - (cutoff_size / size).powi(2)).sqrt()
}

/// The turns by which the edge of a mouth lags its middle, for a spherical front of this `radius`.
fn quadratic_lag(width: f64, radius: f64) -> f64 {
    width.powi(2) / (8.0 * radius)
}
