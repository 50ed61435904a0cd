//! Dimensioned drawings of horns. Lengths are given in wavelengths and shown in metres.

use super::Wavelength;
use crate::calculators::frame::Job;
use crate::figure::{Chart, GAP, Ink, Mark, Plot, Series, Stroke};
use crate::math::linspace;
use crate::texts::{Text, apertures as text};

/// The horn's axis runs to the right, with its mouth at zero.
pub(super) struct Sketch<'a> {
    job: &'a Job<'a>,
    wavelength: Wavelength,
    chart: Chart,
    /// Added to the height of all that is drawn, so that one view can stand above another.
    pub lift: f64,
}

impl<'a> Sketch<'a> {
    pub(super) fn new(job: &'a Job<'a>, wavelength: Wavelength) -> Self {
        Self { job, wavelength, chart: Chart::without_axes(), lift: 0.0 }
    }

    fn place(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [x, y + self.lift].map(|size| self.wavelength.metres(size))
    }

    fn line(&mut self, ink: Ink, stroke: Stroke, points: &[[f64; 2]]) {
        let points: Vec<_> = points.iter().map(|&point| self.place(point)).collect();
        self.chart.series.push(Series::plain(ink, stroke, &points));
    }

    pub(super) fn construction_line(&mut self, points: &[[f64; 2]]) {
        self.line(Ink::Muted, Stroke::Dashed, points);
    }

    /// A wall and its mirror image in the axis.
    pub(super) fn walls(&mut self, stroke: Stroke, upper: &[[f64; 2]]) {
        let lower: Vec<_> = upper.iter().map(|&[z, y]| [z, -y]).collect();
        self.line(Ink::Blue, stroke, &[upper, &[GAP], &lower].concat());
    }

    /// The axis from `back`, and the wavefront that leaves the mouth from an `apex` this far
    /// behind.
    pub(super) fn wavefront(&mut self, half_mouth: f64, apex: f64, back: f64) {
        self.construction_line(&[[back, 0.0], [0.3 * half_mouth, 0.0]]);
        let mut front = Vec::new();
        for y in linspace(-half_mouth, half_mouth, 41) {
            // This form of the circle's bulge also holds when the apex is infinitely far.
            let from_apex = (apex * apex + half_mouth * half_mouth - y * y).sqrt();
            front.push([(half_mouth * half_mouth - y * y) / (apex + from_apex), y]);
        }
        self.line(Ink::Gold, Stroke::Solid, &front);
    }

    pub(super) fn dimension(&mut self, symbol: &str, from: [f64; 2], to: [f64; 2]) {
        let length = self.wavelength.length((to[0] - from[0]).hypot(to[1] - from[1]));
        let label = format!("{symbol} = {}", self.job.show(length));
        self.chart.marks.push(Mark::Span { from: self.place(from), to: self.place(to), label });
    }

    /// It lies `depth` behind the mouth, and is drawn no further from it than `size`.
    pub(super) fn phase_centre(&mut self, depth: f64, size: f64) {
        let at = self.place([-depth.clamp(-size, size), 0.0]);
        self.chart.marks.push(Mark::Point { at, label: self.job.say(text::MARK_PHASE_CENTRE) });
    }

    pub(super) fn label(&mut self, name: Text, at: [f64; 2]) {
        self.chart.marks.push(Mark::Label { at: self.place(at), label: self.job.say(name) });
    }

    pub(super) fn into_plot(self) -> Plot {
        Plot::Diagram(self.chart)
    }
}
