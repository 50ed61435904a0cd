//! The one reader of beams, lobes and nulls, for every antenna and file. docs/patterns.md states
//! the same definitions.
//!
//! - The **peak** is the strongest direction. Of equal ones it is that nearest to where the beam
//!   was aimed.
//! - The **half-power points** are the first on either side of the peak at half its power.
//! - The **main lobe** runs to the first minimum beyond each of them, so ripple on the beam is part
//!   of it.
//! - The **first nulls** are those minima. A multiple null lies in the middle of the stretch that
//!   rounding hides.
//! - A **twin** is another lobe within 0.1 dB of the peak. It and any other requested beam are main
//!   lobes too.
//! - A **side lobe** is a local maximum outside every main lobe.
//! - A **shoulder** is a side lobe that has merged with the main lobe: its flank flattens, then
//!   falls again.

mod flank;
mod noise;
mod reading;
mod shoulder;
mod summit;
#[cfg(test)]
mod tests;
mod trace;

pub(crate) use flank::middle_of_floor;
pub(crate) use reading::{Beams, Reading, TWIN};
pub(crate) use summit::{Summit, climb, climb_on_sphere, grid_tops};
pub(crate) use trace::{Ends, Point, Precision, Trace};
