//! An array of patches behind a tree of equal microstrip lines.

use crate::math::from_decibels;
use crate::math::progress::Progress;
use crate::physics::Error;
use crate::physics::arrays::lattice::Layout;
use crate::physics::arrays::{Array, Element};
use crate::physics::far_field::{Direction, FarField};

/// Lines that halve a square lattice again and again. Its junctions are lossless.
pub(crate) struct CorporateFeed {
    pub columns: usize,
    pub rows: usize,
    /// In metres.
    pub spacing: f64,
    /// Of the lines, in dB/m.
    pub attenuation: f64,
}

impl CorporateFeed {
    /// From the middle of the array to a corner, along its rows and columns.
    pub(crate) fn path_length(&self) -> f64 {
        (self.columns + self.rows - 2) as f64 * self.spacing / 2.0
    }

    /// In dB.
    pub(crate) fn loss(&self) -> f64 {
        self.attenuation * self.path_length()
    }

    /// Whether every junction divides the power in two equal parts.
    pub(crate) fn is_even(&self) -> bool {
        self.columns.is_power_of_two() && self.rows.is_power_of_two()
    }
}

/// Patches that are fed alike, with no coupling between them.
pub(crate) struct PatchArray {
    /// Its field's square is the gain.
    pub array: Array,
    /// At broadside, as a power ratio.
    pub directivity: f64,
    /// Of the patches and their lines together.
    efficiency: f64,
}

impl PatchArray {
    pub(crate) fn solve(
        feed: &CorporateFeed,
        patch: &Element,
        patch_efficiency: f64,
        wavelength: f64,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let layout = Layout::rectangular([feed.columns, feed.rows], [feed.spacing / wavelength; 2]);
        let array = Array::unscaled(&layout, patch).normalised(progress)?;
        let directivity = array.field(Direction::new(0.0, 0.0))?.gain();
        let efficiency = patch_efficiency * from_decibels(-feed.loss());
        Ok(Self {
            array: array.with_efficiency(efficiency),
            directivity,
            efficiency,
        })
    }

    /// At broadside, as a power ratio.
    pub(crate) fn gain(&self) -> f64 {
        self.directivity * self.efficiency
    }
}
