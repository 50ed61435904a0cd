//! Maps across a round aperture.

use crate::calculators::frame::Job;
use crate::figure::{Axis, Chart, Ink, Map, Plot, Series, Stroke};
use crate::math::{bounds, decibels, linspace};
use crate::physics::far_field::{Field, Polarization};
use crate::physics::reflectors::Shadow;
use crate::texts::reflectors as text;
use crate::units::LENGTH;

/// In dB below the strongest field.
const FIELD_CONTOURS: [f64; 4] = [-3.0, -6.0, -10.0, -20.0];
/// In dB. It stands for no field at all.
const FLOOR: f64 = -300.0;

pub(crate) struct Aperture {
    /// A square grid around the rim, measured from the aperture's centre.
    pub points: Vec<[f64; 2]>,
    radius: f64,
    side: usize,
    chart: Chart,
}

impl Aperture {
    /// Centred on x = `offset`, with `side` points along each edge.
    pub(crate) fn new(radius: f64, offset: f64, shadow: Shadow, side: usize) -> Self {
        let half = (side / 2) as f64;
        // Exactly symmetric, so that points of one radius can share their work.
        let along: Vec<f64> = (0..side).map(|i| radius * ((i as f64 - half) / half)).collect();
        let points = along.iter().flat_map(|&y| along.iter().map(move |&x| [x, y])).collect();

        let unit = LENGTH.unit_for(2.0 * radius);
        let mut chart = Chart::new(
            Axis::scaled("x".into(), &unit).range(offset - radius, offset + radius),
            Axis::scaled("y".into(), &unit).range(-radius, radius),
        );
        for mut outline in shadow.outlines(radius) {
            outline.iter_mut().for_each(|[x, _]| *x += offset);
            chart.series.push(Series::plain(Ink::Orange, Stroke::Filled, &outline));
        }
        Self { points, radius, side, chart: chart.in_axis_units() }
    }

    /// The co-polar level of the field at each point.
    pub(crate) fn field_map(&self, job: &Job, fields: &[Field], co: Polarization) -> Plot {
        let level = |field: &Field| decibels(field.partial_gain(co)).max(FLOOR);
        let levels: Vec<f64> = fields.iter().map(level).collect();
        let [low, top] = self.range_within_rim(&levels);
        let bottom = (5.0 * ((low - top) / 5.0).floor()).clamp(-40.0, -5.0);
        let scale = Axis::new(job.say(text::AXIS_FIELD), "dB").range(bottom, 0.0);
        self.plot(levels.iter().map(|level| level - top).collect(), scale, FIELD_CONTOURS.into())
    }

    pub(crate) fn phase_map(&self, job: &Job, degrees: Vec<f64>) -> Plot {
        self.map(Axis::new(job.say(text::AXIS_PHASE), "°"), degrees)
    }

    /// Any values, on a scale fitted to them.
    pub(crate) fn map(&self, scale: Axis, values: Vec<f64>) -> Plot {
        let [low, high] = self.range_within_rim(&values);
        let contours = linspace(low, high, 9)[1..8].to_vec();
        self.plot(values, scale.range(low, high), contours)
    }

    fn range_within_rim(&self, values: &[f64]) -> [f64; 2] {
        let is_inside = |[x, y]: [f64; 2]| x * x + y * y <= self.radius * self.radius;
        let inside = self.points.iter().zip(values).filter(|(point, _)| is_inside(**point));
        bounds(inside.map(|(_, &value)| value)).unwrap_or_default().into()
    }

    fn plot(&self, values: Vec<f64>, scale: Axis, contours: Vec<f64>) -> Plot {
        Plot::Map(Map {
            chart: self.chart.clone(),
            columns: self.side,
            values: values.into_iter().map(|value| (1e4 * value).round() / 1e4).collect(),
            scale,
            contours,
            round: true,
        })
    }
}
