//! Which part of a figure is shown.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Zoom {
    pub factor: f64,
    /// The middle of what is shown, as shares of the whole from the left and from the bottom.
    pub centre: [f64; 2],
}

impl Zoom {
    pub(crate) const NONE: Self = Self { factor: 1.0, centre: [0.5; 2] };
}
