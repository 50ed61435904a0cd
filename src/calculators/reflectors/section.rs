//! A drawing of an antenna cut through the xz plane, with z to the right.

use crate::calculators::frame::Job;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::{bounds, linspace, round_above};
use crate::physics::Vec3;
use crate::physics::feeds::Source;
use crate::physics::reflectors::Surface;
use crate::units::{ANGLE, LENGTH};
use std::f64::consts::PI;

/// Ends one line of a series and starts the next.
pub(crate) const GAP: Vec3 = Vec3::new(f64::NAN, 0.0, f64::NAN);

pub(crate) fn at(z: f64, x: f64) -> Vec3 {
    Vec3::new(x, 0.0, z)
}

pub(crate) fn flat(point: Vec3) -> [f64; 2] {
    [point.z, point.x]
}

/// The unit vector at this angle from −z toward +x.
pub(crate) fn heading(angle: f64) -> Vec3 {
    at(-angle.cos(), angle.sin())
}

pub(crate) fn meridian(surface: &dyn Surface) -> Vec<Vec3> {
    linspace(-surface.radius(), surface.radius(), 81)
        .into_iter()
        .map(|x| surface.at(x, 0.0).0)
        .collect()
}

pub(crate) struct Section<'a> {
    job: &'a Job<'a>,
    chart: Chart,
}

impl<'a> Section<'a> {
    /// `size` picks the unit of length.
    pub(crate) fn new(job: &'a Job<'a>, size: f64) -> Self {
        let [z, x] = ["z", "x"].map(|label| Axis::scaled(label.into(), &LENGTH.unit_for(size)));
        Self { job, chart: Chart::new(z, x) }
    }

    /// Seen from along x instead, with y where x would be.
    pub(crate) fn plan(job: &'a Job<'a>, size: f64) -> Self {
        let mut plan = Self::new(job, size);
        plan.chart.y.label = "y".into();
        plan
    }

    /// With no `name` it stays out of the legend.
    pub(crate) fn line(&mut self, name: &str, ink: Ink, stroke: Stroke, points: &[Vec3]) {
        let name = if name.is_empty() { String::new() } else { self.job.say(name) };
        self.chart
            .series
            .push(Series::new(name, ink, points.iter().copied().map(flat)).stroke(stroke));
    }

    pub(crate) fn guide(&mut self, points: &[Vec3]) {
        self.line("", Ink::Muted, Stroke::Dashed, points);
    }

    pub(crate) fn rays(&mut self, points: &[Vec3]) {
        self.line("series-rays", Ink::Gold, Stroke::Thin, points);
    }

    pub(crate) fn reflector(&mut self, points: &[Vec3]) {
        self.line("series-reflector", Ink::Blue, Stroke::Thick, points);
    }

    /// The field of a feed at `source` as a polar lobe of this `size`.
    pub(crate) fn lobe(&mut self, source: Vec3, size: f64, feed: &dyn Source) {
        let fields: Vec<_> = linspace(-PI, PI, 361)
            .into_iter()
            .map(heading)
            .map(|toward| (toward, feed.gain_toward(toward).sqrt()))
            .collect();
        let scale = size / fields.iter().map(|field| field.1).fold(1e-30, f64::max);
        let outline: Vec<Vec3> =
            fields.into_iter().map(|(toward, field)| source + toward * (scale * field)).collect();
        self.line("series-feed-pattern", Ink::Green, Stroke::Filled, &outline);
    }

    /// An arc between two headings, labelled with the angle.
    pub(crate) fn angle(&mut self, symbol: &str, centre: Vec3, radius: f64, [from, to]: [f64; 2]) {
        let arc: Vec<Vec3> = linspace(from, to, 41)
            .into_iter()
            .map(|angle| centre + heading(angle) * radius)
            .collect();
        self.line("", Ink::Muted, Stroke::Thin, &arc);
        let label =
            format!("{symbol} = {}", self.job.show(ANGLE.of((to - from).abs().to_degrees())));
        self.chart.marks.push(Mark::Label { at: flat(arc[29]), label });
    }

    pub(crate) fn span(&mut self, symbol: &str, from: Vec3, to: Vec3) {
        self.labelled_span(
            format!("{symbol} = {}", self.job.show(LENGTH.of((to - from).length()))),
            from,
            to,
        );
    }

    pub(crate) fn labelled_span(&mut self, label: String, from: Vec3, to: Vec3) {
        self.chart.marks.push(Mark::Span { from: flat(from), to: flat(to), label });
    }

    pub(crate) fn point(&mut self, name: &str, point: Vec3) {
        let label = if name.is_empty() { String::new() } else { self.job.say(name) };
        self.chart.marks.push(Mark::Point { at: flat(point), label });
    }

    /// For a drawing that is not to scale.
    pub(crate) fn finish_without_axes(self) -> Plot {
        Plot::Diagram(self.chart.in_axis_units())
    }

    /// A round range of x lets the antenna be seen to grow.
    pub(crate) fn finish(mut self) -> Plot {
        let (low, high) = bounds(self.chart.points().map(|point| point[1])).unwrap_or((-1.0, 1.0));
        let half = round_above(0.57 * (high - low)).min(0.66 * (high - low));
        self.chart.y = self.chart.y.range((low + high) / 2.0 - half, (low + high) / 2.0 + half);
        Plot::Profile(self.chart.in_axis_units())
    }
}
