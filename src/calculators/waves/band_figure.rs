//! The ITU's bands and the radar letter bands, side by side.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::waves::bands::{Bands, IEEE, ITU};
use crate::texts::{Text, spectrum as text};
use crate::units::*;

const HEIGHT: f64 = 12.0;
const HALF_WIDTH: f64 = 1.2;
/// The speed of light as the bands' metric names round it.
const ROUND_SPEED: f64 = 3e8;

/// A column of bands on a logarithmic scale.
struct Column {
    bands: &'static Bands,
    title: Text,
    /// The lowest band shown.
    first: usize,
    x: f64,
    /// From the middle to the edges' frequencies.
    frequency_offset: f64,
    /// And to their wavelengths, if those are shown.
    wavelength_offset: Option<f64>,
}

const DECADES: Column = Column {
    bands: &ITU,
    title: text::SCALE_ITU,
    first: 0,
    x: 4.9,
    frequency_offset: -3.2,
    wavelength_offset: Some(3.1),
};

/// Those below 1 GHz repeat the ITU's names.
const LETTERS: Column = Column {
    bands: &IEEE,
    title: text::SCALE_IEEE,
    first: 3,
    x: 12.6,
    frequency_offset: 2.9,
    wavelength_offset: None,
};

pub(super) fn draw(job: &Job, frequency: f64) -> Drawing {
    let mut chart = Chart::framed([0.0, 17.0], [-0.1, 12.9]);
    DECADES.draw(job, &mut chart, frequency);
    LETTERS.draw(job, &mut chart, frequency);
    for end in LETTERS.ends() {
        let from = [DECADES.x + 4.7, DECADES.height(end)];
        chart.series.push(Series::plain(Ink::Muted, Stroke::Dashed, &[from, LETTERS.left(end)]));
    }
    Drawing::new(Plot::Diagram(chart))
        .with("frequency", FREQUENCY.of(frequency))
        .handles(DECADES.handle(job, frequency))
        .handles(LETTERS.handle(job, frequency))
}

impl Column {
    fn ends(&self) -> [f64; 2] {
        [self.bands.edges[self.first], self.bands.edges[self.bands.names.len()]]
    }

    fn height(&self, frequency: f64) -> f64 {
        let [low, high] = self.ends();
        HEIGHT * (frequency / low).ln() / (high / low).ln()
    }

    /// A frequency's place on the left side.
    fn left(&self, frequency: f64) -> [f64; 2] {
        [self.x - HALF_WIDTH, self.height(frequency)]
    }

    fn draw(&self, job: &Job, chart: &mut Chart, frequency: f64) {
        let written = |offset: f64, y: f64, label| Mark::Text { at: [self.x + offset, y], label };
        chart.marks.push(written(0.0, 12.7, job.say(self.title)));
        for (index, &edge) in self.bands.edges.iter().enumerate().skip(self.first) {
            let y = self.height(edge);
            chart.marks.push(written(self.frequency_offset, y, job.show(FREQUENCY.of(edge))));
            if let Some(offset) = self.wavelength_offset {
                chart.marks.push(written(offset, y, job.show(LENGTH.of(ROUND_SPEED / edge))));
            }
            let Some(&name) = self.bands.names.get(index) else { continue };
            let top = self.height(self.bands.edges[index + 1]);
            chart.marks.push(written(0.0, (y + top) / 2.0, name.into()));
            let holds_frequency = self.bands.find(frequency) == Some(index);
            let ink = if holds_frequency { Ink::Orange } else { Ink::Blue };
            let corner = [self.x + HALF_WIDTH, top];
            chart.series.push(Series::rectangle(ink, Stroke::Filled, self.left(edge), corner));
        }
    }

    fn handle(&self, job: &Job, frequency: f64) -> Option<Handle> {
        let [low, high] = self.ends();
        if !(low..=high).contains(&frequency) {
            return None;
        }
        let frequencies = linspace(low.ln(), high.ln(), 241).into_iter().map(f64::exp);
        let rows: Vec<_> = frequencies.map(|f| [f, self.x - HALF_WIDTH, self.height(f)]).collect();
        let input = Key::labelled(text::INPUT_FREQUENCY);
        let drag = Drag::path(&rows, Target::new(input, FREQUENCY.of(frequency)));
        Some(Handle::new(job.label(input), self.left(frequency), Ink::Orange, drag))
    }
}
