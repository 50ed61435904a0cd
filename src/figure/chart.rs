//! Curves and marks on two axes.
//!
//! The builders here and in the frame are never inlined: they are called hundreds of times, and the
//! download would grow.

use super::{Motion, Samples};
use crate::math::linspace;
use crate::units::DisplayUnit;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

/// A point that breaks a curve in two.
pub(crate) const GAP: [f64; 2] = [f64::NAN; 2];

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub marks: Vec<Mark>,
}

impl Chart {
    #[inline(never)]
    pub(crate) fn new(x: Axis, y: Axis) -> Self {
        Self { x, y, series: Vec::new(), marks: Vec::new() }
    }

    #[inline(never)]
    pub(crate) fn with(mut self, series: Series) -> Self {
        self.series.push(series);
        self
    }

    #[inline(never)]
    pub(crate) fn marked(mut self, mark: Mark) -> Self {
        self.marks.push(mark);
        self
    }

    /// For a diagram or a Smith chart.
    #[inline(never)]
    pub(crate) fn without_axes() -> Self {
        Self::new(Axis::new("x".into(), ""), Axis::new("y".into(), ""))
    }

    /// A diagram that shows these ranges whatever it holds.
    #[inline(never)]
    pub(crate) fn framed([left, right]: [f64; 2], [bottom, top]: [f64; 2]) -> Self {
        Self::new(
            Axis::new("x".into(), "").range(left, right),
            Axis::new("y".into(), "").range(bottom, top),
        )
    }

    /// Every point that the series and marks are tied to.
    pub(crate) fn points(&self) -> impl Iterator<Item = [f64; 2]> {
        self.series.iter().flat_map(Series::points).chain(self.marks.iter().flat_map(Mark::points))
    }

    /// Converts series, marks and ranges that were given in base units to the units of the axes.
    #[inline(never)]
    pub(crate) fn in_axis_units(mut self) -> Self {
        let factors = [self.x.factor, self.y.factor];
        let divide = |samples: &mut Samples, axis: usize| {
            *samples = samples.iter().map(|x| x / factors[axis]).collect()
        };
        for series in &mut self.series {
            divide(&mut series.x, 0);
            divide(&mut series.y, 1);
            match &mut series.motion {
                Some(Motion::Harmonic(lists)) => {
                    lists.iter_mut().zip(0..).for_each(|(list, i)| divide(list, i % 2))
                }
                Some(Motion::Frames(frames)) => {
                    frames.iter_mut().for_each(|frame| divide(frame, 1))
                }
                None => {}
            }
        }
        let shrink = |point: &mut [f64; 2]| *point = [point[0] / factors[0], point[1] / factors[1]];
        for mark in &mut self.marks {
            match mark {
                Mark::Point { at, .. } | Mark::Label { at, .. } | Mark::Text { at, .. } => {
                    shrink(at)
                }
                Mark::Span { from, to, .. } => [from, to].into_iter().for_each(shrink),
                Mark::Vertical { x, .. } => *x /= factors[0],
                Mark::Horizontal { y, .. } => *y /= factors[1],
            }
        }
        for axis in [&mut self.x, &mut self.y] {
            axis.range = axis.range.map(|ends| ends.map(|end| end / axis.factor));
        }
        self
    }
}

/// Samples along an axis are in its `unit`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Axis {
    pub label: String,
    pub unit: String,
    /// The size of `unit` in the base unit, so that figures in mm and in m can be laid over each
    /// other.
    pub factor: f64,
    /// Fitted to the data when absent.
    pub range: Option<[f64; 2]>,
    pub log: bool,
}

impl Axis {
    #[inline(never)]
    pub(crate) fn new(label: String, unit: &str) -> Self {
        Self {
            label,
            unit: unit.into(),
            factor: 1.0,
            range: None,
            log: false,
        }
    }

    /// In a unit from `Quantity::unit_for`.
    #[inline(never)]
    pub(crate) fn scaled(label: String, unit: &DisplayUnit) -> Self {
        Self { factor: unit.factor, ..Self::new(label, &unit.symbol) }
    }

    #[inline(never)]
    pub(crate) fn range(self, from: f64, to: f64) -> Self {
        Self {
            range: (from.is_finite() && to.is_finite()).then_some([from, to]),
            ..self
        }
    }

    #[inline(never)]
    pub(crate) fn logarithmic(self) -> Self {
        Self { log: true, ..self }
    }

    /// "Gain (dBi)".
    pub(crate) fn title(&self) -> String {
        if self.unit.is_empty() {
            self.label.clone()
        } else {
            format!("{} ({})", self.label, self.unit)
        }
    }
}

/// A colour by its role; the theme gives its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Ink {
    Blue,
    Orange,
    Green,
    Purple,
    Gold,
    Sky,
    /// As text.
    Strong,
    Muted,
}

impl Ink {
    /// The colour of the `index`-th curve of a chart.
    pub(crate) fn nth(index: usize) -> Self {
        [Self::Blue, Self::Orange, Self::Green, Self::Purple, Self::Gold, Self::Sky][index % 6]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Stroke {
    Solid,
    Thin,
    Thick,
    Dashed,
    /// With an arrowhead at the end of each stretch between gaps.
    Arrow,
    /// A dot at each sample.
    Dots,
    /// A tinted area with an outline.
    Filled,
    /// Wide and pale, for a pinned result under the present one.
    Ghost,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Series {
    /// A series without a name is decoration: it is not in the legend and cannot be read off.
    pub name: String,
    pub x: Samples,
    pub y: Samples,
    pub ink: Ink,
    pub stroke: Stroke,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub motion: Option<Motion>,
    /// What runs along the curve, such as the frequency on a Smith chart, with its values in the
    /// base unit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub parameter: Option<(Axis, Samples)>,
}

impl Series {
    #[inline(never)]
    pub(crate) fn new(name: String, ink: Ink, points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self::from_points(name, ink, &points.into_iter().collect::<Vec<_>>())
    }

    fn from_points(name: String, ink: Ink, points: &[[f64; 2]]) -> Self {
        let along = |axis: usize| points.iter().map(|point| point[axis]).collect();
        Self {
            name,
            x: along(0),
            y: along(1),
            ink,
            stroke: Stroke::Solid,
            motion: None,
            parameter: None,
        }
    }

    /// The curve that `point` traces as its argument runs over `range` in `count` even samples.
    #[inline(never)]
    pub(crate) fn traced(
        name: String,
        ink: Ink,
        range: [f64; 2],
        count: usize,
        point: &dyn Fn(f64) -> [f64; 2],
    ) -> Self {
        Self::new(name, ink, linspace(range[0], range[1], count).into_iter().map(point))
    }

    #[inline(never)]
    pub(crate) fn through(
        name: String,
        ink: Ink,
        places: &[f64],
        height: &dyn Fn(f64) -> f64,
    ) -> Self {
        Self::new(name, ink, places.iter().map(|&x| [x, height(x)]))
    }

    pub(crate) fn circle(name: String, ink: Ink, [x, y]: [f64; 2], radius: f64) -> Self {
        Self::traced(name, ink, [0.0, TAU], 145, &|angle| {
            [x + radius * angle.cos(), y + radius * angle.sin()]
        })
    }

    /// The outline of a rectangle with these opposite corners.
    #[inline(never)]
    pub(crate) fn rectangle(
        ink: Ink,
        stroke: Stroke,
        [left, bottom]: [f64; 2],
        [right, top]: [f64; 2],
    ) -> Self {
        Self::plain(
            ink,
            stroke,
            &[[left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]],
        )
    }

    #[inline(never)]
    pub(crate) fn named(self, name: String) -> Self {
        Self { name, ..self }
    }

    /// Lines that only decorate.
    #[inline(never)]
    pub(crate) fn plain(ink: Ink, stroke: Stroke, points: &[[f64; 2]]) -> Self {
        Self::from_points(String::new(), ink, points).stroke(stroke)
    }

    #[inline(never)]
    pub(crate) fn stroke(self, stroke: Stroke) -> Self {
        Self { stroke, ..self }
    }

    pub(crate) fn points(&self) -> impl Iterator<Item = [f64; 2]> {
        self.x.iter().zip(self.y.iter()).map(|(&x, &y)| [x, y])
    }
}

/// An annotation. Its label finds a free place nearby.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub(crate) enum Mark {
    Point {
        at: [f64; 2],
        label: String,
    },
    Label {
        at: [f64; 2],
        label: String,
    },
    /// A label centred on its place, if there is room there.
    Text {
        at: [f64; 2],
        label: String,
    },
    /// A dimension line, with an arrowhead at each end.
    Span {
        from: [f64; 2],
        to: [f64; 2],
        label: String,
    },
    Vertical {
        x: f64,
        label: String,
    },
    Horizontal {
        y: f64,
        label: String,
    },
}

impl Mark {
    /// The points that it is tied to; NaN along an axis that it runs across.
    pub(crate) fn points(&self) -> Vec<[f64; 2]> {
        match *self {
            Self::Point { at, .. } | Self::Label { at, .. } | Self::Text { at, .. } => vec![at],
            Self::Span { from, to, .. } => vec![from, to],
            Self::Vertical { x, .. } => vec![[x, f64::NAN]],
            Self::Horizontal { y, .. } => vec![[f64::NAN, y]],
        }
    }

    pub(crate) fn is_finite(&self) -> bool {
        match *self {
            Self::Vertical { x: place, .. } | Self::Horizontal { y: place, .. } => {
                place.is_finite()
            }
            _ => self.points().as_flattened().iter().all(|x| x.is_finite()),
        }
    }
}
