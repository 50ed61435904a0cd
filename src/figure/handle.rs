//! Points on a figure that set inputs when they are dragged. Everything here is in base units.

use super::{Ink, Samples};
use crate::key::Key;
use crate::units::{Amount, DisplayUnit};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Handle {
    /// Names it for those who use a keyboard or cannot see it.
    pub label: String,
    /// On a bar chart, the value and the row.
    pub at: [f64; 2],
    pub ink: Ink,
    pub drag: Drag,
    /// A click anywhere on the figure brings it there.
    pub follows_clicks: bool,
}

impl Handle {
    #[inline(never)]
    pub(crate) fn new(label: String, at: [f64; 2], ink: Ink, drag: Drag) -> Self {
        Self { label, at, ink, drag, follows_clicks: false }
    }

    pub(crate) fn following_clicks(self) -> Self {
        Self { follows_clicks: true, ..self }
    }
}

/// How a place on the figure becomes the value of an input.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Drag {
    /// Each coordinate is an input's value.
    Axes { x: Option<Target>, y: Option<Target> },
    /// The handle keeps to a path, each point of which stands for a value.
    Path { x: Samples, y: Samples, values: Samples, target: Target },
    /// On the u-v plane: θ and φ in degrees, no further than the horizon.
    Direction { theta: Target, phi: Target },
    /// On a Smith chart: the passive impedance under the pointer.
    Impedance { reference: f64, target: Target },
    /// Not a point to drag: the reader may tap out the corners of a polygon, which become the list
    /// `x.input`.
    Polygon { x: Target, y: Target, words: PolygonWords },
}

/// The buttons that draw a polygon, and the help shown meanwhile.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct PolygonWords {
    pub help: String,
    pub wider: String,
    pub undo: String,
    pub done: String,
    pub cancel: String,
}

impl Drag {
    #[inline(never)]
    pub(crate) fn along_x(target: Target) -> Self {
        Self::Axes { x: Some(target), y: None }
    }

    #[inline(never)]
    pub(crate) fn along_y(target: Target) -> Self {
        Self::Axes { x: None, y: Some(target) }
    }

    /// From rows of value, x and y.
    pub(crate) fn path(rows: &[[f64; 3]], target: Target) -> Self {
        let column = |index: usize| rows.iter().map(|row| row[index]).collect();
        Self::Path { values: column(0), x: column(1), y: column(2), target }
    }
}

/// The input that a handle sets.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Target {
    pub input: String,
    /// For an input that is a list: which item, and which of its fields.
    pub item: Option<(usize, String)>,
    /// The unit that the value is written in.
    pub unit: DisplayUnit,
    /// The handle stops at these values.
    pub range: [f64; 2],
}

impl Target {
    /// Values are written in the unit that suits `like`.
    #[inline(never)]
    pub(crate) fn new(input: Key, like: Amount) -> Self {
        let unit = like.quantity.unit_for(like.value.norm());
        Self {
            input: input.name().into(),
            item: None,
            unit,
            range: [f64::MIN, f64::MAX],
        }
    }

    pub(crate) fn item(self, index: usize, field: Key) -> Self {
        Self { item: Some((index, field.name().into())), ..self }
    }

    #[inline(never)]
    pub(crate) fn within(self, low: f64, high: f64) -> Self {
        Self { range: [low, high], ..self }
    }
}
