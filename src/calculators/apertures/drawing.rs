//! Dimensioned drawings of horns and mouths. Lengths are given in wavelengths and shown in metres.

use super::wavelength;
use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, GAP, Ink, Map, Mark, Plot, Series, Stroke};
use crate::math::linspace;
use crate::units::LENGTH;

pub(crate) struct Drawing<'a> {
    job: &'a Job<'a>,
    chart: Chart,
    /// Added to the height of all that is drawn, so that several views can stand one above another.
    pub lift: f64,
}

impl<'a> Drawing<'a> {
    pub(crate) fn new(job: &'a Job<'a>) -> Self {
        Self { job, chart: Chart::without_axes(), lift: 0.0 }
    }

    fn place(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [x, y + self.lift].map(|size| size * wavelength(self.job))
    }

    pub(crate) fn line(&mut self, ink: Ink, stroke: Stroke, points: &[[f64; 2]]) {
        let points: Vec<_> = points.iter().map(|&point| self.place(point)).collect();
        self.chart.series.push(Series::plain(ink, stroke, &points));
    }

    /// A wall and its mirror image in the axis.
    pub(crate) fn walls(&mut self, stroke: Stroke, upper: &[[f64; 2]]) {
        let lower: Vec<_> = upper.iter().map(|&[z, y]| [z, -y]).collect();
        self.line(Ink::Blue, stroke, &[upper, &[GAP], &lower].concat());
    }

    /// The axis, and the wavefront that leaves a mouth at z = 0 from an apex this far behind it.
    pub(crate) fn wavefront(&mut self, half_mouth: f64, apex: f64, back: f64) {
        self.line(Ink::Muted, Stroke::Dashed, &[[back, 0.0], [0.3 * half_mouth, 0.0]]);
        let bulge = |y: f64| {
            (half_mouth * half_mouth - y * y)
                / (apex + (apex * apex + half_mouth * half_mouth - y * y).sqrt())
        };
        let front: Vec<_> =
            linspace(-half_mouth, half_mouth, 41).into_iter().map(|y| [bulge(y), y]).collect();
        self.line(Ink::Gold, Stroke::Solid, &front);
    }

    pub(crate) fn span(&mut self, symbol: &str, from: [f64; 2], to: [f64; 2]) {
        let length = LENGTH.of((to[0] - from[0]).hypot(to[1] - from[1]) * wavelength(self.job));
        let label = format!("{symbol} = {}", self.job.show(length));
        self.chart.marks.push(Mark::Span { from: self.place(from), to: self.place(to), label });
    }

    pub(crate) fn point(&mut self, name: &str, at: [f64; 2]) {
        self.chart.marks.push(Mark::Point { at: self.place(at), label: self.job.say(name) });
    }

    pub(crate) fn label(&mut self, name: &str, at: [f64; 2]) {
        self.chart.marks.push(Mark::Label { at: self.place(at), label: self.job.say(name) });
    }

    pub(crate) fn report(self, report: &mut Report) {
        report.figure_old("drawing", Plot::Diagram(self.chart));
    }
}

/// The strength of the field in a mouth with these `sides`, under its lines of force. `field` takes shares of the
/// half sides.
pub(crate) fn report_mouth_field(
    job: &Job,
    report: &mut Report,
    sides: [f64; 2],
    round: bool,
    field: &dyn Fn(f64, f64) -> [f64; 2],
) {
    const SIDE: usize = 31;
    const LINES: usize = 9;
    let half = sides.map(|side| side * wavelength(job) / 2.0);
    let size = |x: f64, y: f64| field(x, y)[0].hypot(field(x, y)[1]);
    let shares = linspace(-1.0, 1.0, SIDE);
    let values: Vec<f64> =
        shares.iter().flat_map(|&y| shares.iter().map(move |&x| size(x, y))).collect();
    let most = shares.iter().map(|&x| size(x, 0.0).max(size(0.0, x))).fold(1e-30, f64::max);
    let is_inside = |[x, y]: [f64; 2]| if round { x.hypot(y) <= 1.0 } else { y.abs() <= 1.0 };
    // Equal flux passes between neighbouring lines where they cross the x axis.
    let across = linspace(-1.0, 1.0, 401);
    let flux: Vec<f64> = across
        .iter()
        .scan(0.0, |sum, &x| Some(std::mem::replace(sum, *sum + size(x, 0.0)) + size(x, 0.0) / 2.0))
        .collect();
    let mut lines = Vec::new();
    for line in 0..LINES {
        let start = across[flux
            .partition_point(|&sum| sum < flux[400] * (line as f64 + 0.5) / LINES as f64)
            .min(400)];
        let step = |&[x, y]: &[f64; 2]| {
            let along =
                |x: f64, y: f64, length: f64| field(x, y).map(|part| part * length / size(x, y));
            let middle = along(x, y, 0.02);
            let whole = along(x + middle[0], y + middle[1], 0.04);
            Some([x + whole[0], y + whole[1]])
                .filter(|&next| is_inside(next) && size(next[0], next[1]) > 0.01 * most)
        };
        let upper: Vec<_> = std::iter::successors(Some([start, 0.0]), step).take(60).collect();
        let both = upper.iter().rev().map(|&[x, y]| [x, -y]).chain(upper.iter().copied().skip(1));
        lines.extend(both.map(|[x, y]| [x * half[0], y * half[1]]).chain([GAP]));
    }
    let axis = |label: &str, half: f64| {
        Axis::scaled(label.into(), &LENGTH.unit_for(sides[0] * wavelength(job))).range(-half, half)
    };
    let chart = Chart::new(axis("x", half[0]), axis("y", half[1])).with(Series::plain(
        Ink::Orange,
        Stroke::Arrow,
        &lines,
    ));
    let values = values.into_iter().map(|value| (1e4 * value / most).round() / 1e4).collect();
    let scale = Axis::new(job.say("axis-relative-field"), "").range(0.0, 1.0);
    report.figure_old(
        "mouth-field",
        Plot::Map(Map {
            chart: chart.in_axis_units(),
            columns: SIDE,
            values,
            scale,
            contours: vec![],
            round,
        }),
    );
}
