//! Figures in three dimensions, with z upward.

use super::{Axis, Ink, Samples};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Space {
    /// It has radius 1 at the top of its scale.
    pub pattern: Option<Balloon>,
    pub surfaces: Vec<Surface>,
    pub curves: Vec<Curve>,
    /// Shown under the figure.
    pub caption: String,
    /// Drawn with x upward and z level instead, as a reflector's profile is.
    #[serde(default)]
    pub x_upward: bool,
}

/// A radiation pattern, whose radius and colour both show the level.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Balloon {
    /// In degrees.
    pub theta: Samples,
    pub phi: Samples,
    /// For each φ, the level at each θ.
    pub levels: Samples,
    pub scale: Axis,
    /// θ is drawn this many times wider, so that a narrow beam can be seen.
    pub magnification: f64,
}

/// A grid of points, row by row.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Surface {
    pub columns: usize,
    pub points: Vec<[f64; 3]>,
    pub ink: Ink,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Curve {
    pub points: Vec<[f64; 3]>,
    pub ink: Ink,
    /// Shown at the last point.
    pub label: String,
}
