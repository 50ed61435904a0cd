//! A drawing of an antenna cut through the xz plane, with z to the right.

use crate::calculators::frame::{Job, degrees};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::{bounds, linspace, round_above};
use crate::physics::Vec3;
use crate::physics::feeds::Source;
use crate::physics::reflectors::{Ray, Surface};
use crate::texts::{Text, reflectors as text};
use crate::units::LENGTH;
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
    let across = linspace(-surface.radius(), surface.radius(), 81);
    across.into_iter().map(|x| surface.point_at(x, 0.0)).collect()
}

/// From a ray's source to the plane z = `end`. One that leaves steeply stops short of it.
pub(crate) fn corners(ray: &Ray, end: f64) -> Vec<Vec3> {
    let mut corners = vec![ray.source];
    corners.extend(ray.bounce);
    let length = (end - ray.hit.z) / ray.direction.z.max(0.5);
    corners.extend([ray.hit, ray.hit + ray.direction * length]);
    corners
}

pub(crate) struct Section<'a> {
    job: &'a Job<'a>,
    chart: Chart,
}

impl<'a> Section<'a> {
    /// `size` picks the unit of length.
    pub(crate) fn new(job: &'a Job<'a>, size: f64) -> Self {
        let unit = LENGTH.unit_for(size);
        let chart = Chart::new(Axis::scaled("z".into(), &unit), Axis::scaled("x".into(), &unit));
        Self { job, chart }
    }

    /// Seen from along x instead, with y where x would be.
    pub(crate) fn plan(job: &'a Job<'a>, size: f64) -> Self {
        let mut plan = Self::new(job, size);
        plan.chart.y.label = "y".into();
        plan
    }

    pub(crate) fn line(&mut self, name: Text, ink: Ink, stroke: Stroke, points: &[Vec3]) {
        self.add_line(self.job.say(name), ink, stroke, points);
    }

    /// A line that stays out of the legend.
    pub(crate) fn plain_line(&mut self, ink: Ink, stroke: Stroke, points: &[Vec3]) {
        self.add_line(String::new(), ink, stroke, points);
    }

    fn add_line(&mut self, name: String, ink: Ink, stroke: Stroke, points: &[Vec3]) {
        let series = Series::new(name, ink, points.iter().copied().map(flat));
        self.chart.series.push(series.stroke(stroke));
    }

    pub(crate) fn guide(&mut self, points: &[Vec3]) {
        self.plain_line(Ink::Muted, Stroke::Dashed, points);
    }

    pub(crate) fn rays(&mut self, points: &[Vec3]) {
        self.line(text::SERIES_RAYS, Ink::Gold, Stroke::Thin, points);
    }

    pub(crate) fn reflector(&mut self, points: &[Vec3]) {
        self.line(text::SERIES_REFLECTOR, Ink::Blue, Stroke::Thick, points);
    }

    /// The field of a feed at `source` as a polar lobe of this `size`.
    pub(crate) fn lobe(&mut self, source: Vec3, size: f64, feed: &dyn Source) {
        let headings: Vec<Vec3> = linspace(-PI, PI, 361).into_iter().map(heading).collect();
        let fields: Vec<f64> = headings.iter().map(|&way| feed.gain_toward(way).sqrt()).collect();
        let scale = size / fields.iter().copied().fold(1e-30, f64::max);
        let tip = |(way, field): (Vec3, f64)| source + way * (scale * field);
        let outline: Vec<Vec3> = headings.into_iter().zip(fields).map(tip).collect();
        self.line(text::SERIES_FEED_PATTERN, Ink::Green, Stroke::Filled, &outline);
    }

    /// An arc between two headings, labelled with the angle.
    pub(crate) fn angle(&mut self, symbol: &str, centre: Vec3, radius: f64, [from, to]: [f64; 2]) {
        let on_arc = |angle: f64| centre + heading(angle) * radius;
        let arc: Vec<Vec3> = linspace(from, to, 41).into_iter().map(on_arc).collect();
        self.plain_line(Ink::Muted, Stroke::Thin, &arc);
        let label = format!("{symbol} = {}", self.job.show(degrees((to - from).abs())));
        // Off the middle, where the axis runs.
        self.chart.marks.push(Mark::Label { at: flat(arc[29]), label });
    }

    /// A dimension line, labelled with its length.
    pub(crate) fn span(&mut self, symbol: &str, from: Vec3, to: Vec3) {
        let length = self.job.show(LENGTH.of((to - from).length()));
        self.labelled_span(format!("{symbol} = {length}"), from, to);
    }

    pub(crate) fn labelled_span(&mut self, label: String, from: Vec3, to: Vec3) {
        self.chart.marks.push(Mark::Span { from: flat(from), to: flat(to), label });
    }

    pub(crate) fn point(&mut self, name: Text, point: Vec3) {
        self.chart.marks.push(Mark::Point { at: flat(point), label: self.job.say(name) });
    }

    /// A point without a label.
    pub(crate) fn plain_point(&mut self, point: Vec3) {
        self.chart.marks.push(Mark::Point { at: flat(point), label: String::new() });
    }

    /// For a drawing that is not to scale.
    pub(crate) fn finish_without_axes(self) -> Plot {
        Plot::Diagram(self.chart.in_axis_units())
    }

    /// A round range of x lets the antenna be seen to grow.
    pub(crate) fn finish(mut self) -> Plot {
        let (low, high) = bounds(self.chart.points().map(|[_, x]| x)).unwrap_or((-1.0, 1.0));
        let half = round_above(0.57 * (high - low)).min(0.66 * (high - low));
        let middle = (low + high) / 2.0;
        self.chart.y = self.chart.y.range(middle - half, middle + half);
        Plot::Profile(self.chart.in_axis_units())
    }
}
