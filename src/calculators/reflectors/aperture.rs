//! Maps across a round aperture.

use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, Ink, Map, Plot, Series, Stroke};
use crate::math::{bounds, decibels, linspace};
use crate::physics::far_field::{Field, Polarization};
use crate::physics::reflectors::Shadow;
use crate::texts::Message;
use crate::units::LENGTH;

pub(crate) struct Aperture {
    /// A square grid around the rim, measured from the aperture's centre.
    pub points: Vec<[f64; 2]>,
    radius: f64,
    side: usize,
    chart: Chart,
}

impl Aperture {
    pub(crate) fn new(radius: f64, offset: f64, shadow: Shadow, side: usize) -> Self {
        let (unit, half) = (LENGTH.unit_for(2.0 * radius), (side / 2) as f64);
        // Exactly symmetric, so that points of one radius can share their work.
        let along: Vec<f64> = (0..side).map(|i| radius * ((i as f64 - half) / half)).collect();
        let points = along.iter().flat_map(|&y| along.iter().map(move |&x| [x, y])).collect();
        let axis = |label: &str, centre: f64| {
            Axis::scaled(label.into(), &unit).range(centre - radius, centre + radius)
        };
        let mut chart = Chart::new(axis("x", offset), axis("y", 0.0));
        for outline in shadow.outlines(radius) {
            let points = outline.into_iter().map(|[x, y]| [x + offset, y]);
            chart
                .series
                .push(Series::new(String::new(), Ink::Orange, points).stroke(Stroke::Filled));
        }
        Self { points, radius, side, chart: chart.in_axis_units() }
    }

    pub(crate) fn range_within_rim(&self, values: &[f64]) -> (f64, f64) {
        let inside = self
            .points
            .iter()
            .zip(values)
            .filter(|([x, y], _)| x * x + y * y <= self.radius * self.radius);
        bounds(inside.map(|(_, &value)| value)).unwrap_or((0.0, 0.0))
    }

    fn plot(&self, values: Vec<f64>, scale: Axis, contours: Vec<f64>) -> Plot {
        let values = values.into_iter().map(|value| (1e4 * value).round() / 1e4).collect();
        Plot::Map(Map {
            chart: self.chart.clone(),
            columns: self.side,
            values,
            scale,
            contours,
            round: true,
        })
    }

    pub(crate) fn report_field(
        &self,
        job: &Job,
        report: &mut Report,
        fields: &[Field],
        co: Polarization,
    ) {
        let levels: Vec<f64> =
            fields.iter().map(|field| decibels(field.partial_gain(co)).max(-300.0)).collect();
        let (low, top) = self.range_within_rim(&levels);
        let bottom = (5.0 * ((low - top) / 5.0).floor()).clamp(-40.0, -5.0);
        let scale = Axis::new(job.say("axis-field"), "dB").range(bottom, 0.0);
        let levels = levels.iter().map(|level| level - top).collect();
        report
            .figure_old("aperture-field", self.plot(levels, scale, vec![-3.0, -6.0, -10.0, -20.0]));
    }

    pub(crate) fn report_phase(&self, job: &Job, report: &mut Report, degrees: Vec<f64>) {
        self.report_values(
            report,
            "aperture-phase".into(),
            Axis::new(job.say("axis-phase"), "°"),
            degrees,
        );
    }

    /// Any values, on a scale fitted to them.
    pub(crate) fn report_values(
        &self,
        report: &mut Report,
        name: Message,
        scale: Axis,
        values: Vec<f64>,
    ) {
        let (low, high) = self.range_within_rim(&values);
        report.figure_old(
            name,
            self.plot(values, scale.range(low, high), linspace(low, high, 9)[1..8].to_vec()),
        );
    }
}
