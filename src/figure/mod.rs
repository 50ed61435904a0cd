//! Figures as data.
//! Calculators make them and `plot` draws them; their texts are already in the reader's language.

mod chart;
mod contours;
mod handle;
mod motion;
mod samples;
mod space;

pub(crate) use chart::{Axis, Chart, GAP, Ink, Mark, Series, Stroke};
pub(crate) use contours::contours;
pub(crate) use handle::{Drag, Handle, PolygonWords, Target};
pub(crate) use motion::{Motion, Swinging};
pub(crate) use samples::Samples;
pub(crate) use space::{Balloon, Curve, Space, Surface};

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Figure {
    pub id: String,
    pub title: String,
    /// What the figure shows, for those who cannot see it.
    pub description: String,
    /// Shown under it.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub caption: String,
    #[cfg_attr(test, ts(type = "Plot & Record<string, unknown>"))]
    pub plot: Plot,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub handles: Vec<Handle>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Plot {
    Cartesian(Chart),
    /// x is the angle in degrees, clockwise from the top, and y the radius.
    /// A narrow range of x gives a fan.
    Polar(Chart),
    /// Geometry, with both axes to one scale.
    Profile(Chart),
    /// A drawing to one scale with no axes.
    Diagram(Chart),
    /// x is the longitude and y the latitude, in degrees, over the outlines of the countries.
    Earth(Chart),
    Smith(Smith),
    Map(Map),
    Space(Space),
    Bars(Bars),
}

impl Plot {
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it serves the page"))]
    pub(crate) fn chart(&self) -> Option<&Chart> {
        match self {
            Self::Cartesian(chart)
            | Self::Polar(chart)
            | Self::Profile(chart)
            | Self::Diagram(chart)
            | Self::Earth(chart) => Some(chart),
            Self::Smith(Smith { chart, .. }) | Self::Map(Map { chart, .. }) => Some(chart),
            Self::Space(_) | Self::Bars(_) => None,
        }
    }
}

/// x and y are the real and imaginary parts of the reflection coefficient.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Smith {
    pub chart: Chart,
    /// The impedance at the centre, if it is real and the same for every point.
    pub reference: Option<f64>,
    /// Which grids are drawn.
    pub impedance: bool,
    pub admittance: bool,
}

/// Values on an even grid, as colours and contours under a chart whose axes have one scale.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Map {
    /// The grid's first and last samples lie at the ends of this chart's ranges.
    pub chart: Chart,
    pub columns: usize,
    /// Row by row from the lowest y.
    pub values: Samples,
    pub scale: Axis,
    pub contours: Vec<f64>,
    /// Only the circle within the grid counts. Samples beyond it are there to keep its edge smooth.
    pub round: bool,
}

impl Map {
    pub(crate) fn rows(&self) -> usize {
        self.values.len() / self.columns.max(1)
    }

    /// The x and y of a place in the grid, which need not be a whole column or row.
    pub(crate) fn position(&self, column: f64, row: f64) -> [f64; 2] {
        let along = |axis: &Axis, place: f64, count: usize| {
            let [from, to] = axis.range.unwrap_or([0.0, 1.0]);
            from + (to - from) * place / (count as f64 - 1.0)
        };
        [along(&self.chart.x, column, self.columns), along(&self.chart.y, row, self.rows())]
    }

    pub(crate) fn sample(&self, column: usize, row: usize) -> MapSample {
        let from_middle =
            |place: usize, count: usize| 2.0 * place as f64 / (count as f64 - 1.0) - 1.0;
        let outside = self.round
            && from_middle(column, self.columns).hypot(from_middle(row, self.rows())) > 1.0;
        MapSample {
            at: self.position(column as f64, row as f64),
            value: if outside { f64::NAN } else { self.values[row * self.columns + column] },
        }
    }
}

pub(crate) struct MapSample {
    pub at: [f64; 2],
    /// NaN outside a round map.
    pub value: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Bars {
    pub axis: Axis,
    pub bars: Vec<Bar>,
}

/// A bar that need not start at zero, so that a row of them can form a waterfall.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Bar {
    pub label: String,
    pub from: f64,
    pub to: f64,
    /// Shown beside the bar.
    pub text: String,
    pub ink: Ink,
}
