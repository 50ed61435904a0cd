//! Reflections against frequency, for any calculator with `networks` and `lines` among its texts.

use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{vswr_label, xy};
use crate::figure::{Axis, Chart, Ink, Mark, Series, Target};
use crate::formats::touchstone::{self, Version};
use crate::math::{bounds, decibels, linspace};
use crate::physics::lines::mismatch::magnitude_at_vswr;
use crate::physics::networks::{Band, Load, Network};
use crate::texts::{Text, networks as text};
use crate::units::*;
use num_complex::Complex64;

/// A curve keeps at most about this many samples.
const MOST_DRAWN: usize = 2400;
/// Stands for no signal at all, in dB, which could not be drawn.
const LOWEST_LEVEL: f64 = -300.0;

/// A measured load with more samples than this in a sweep is drawn at those, not interpolated.
const ENOUGH_SAMPLES: usize = 200;

inputs! {
    pub(super) struct SweepInputs(default_span: &'static str) {
        sweep_span: Option<f64> =
            number(FRACTION, "1 %", "190 %").default(default_span).at_least(1e-6).below(2.0).more(),
        vswr_limit: f64 = number(NUMBER, "1.05", "3").default("2").within(1.0001, 1000.0).more(),
    }
}

impl SweepInputs {
    /// The magnitude of the reflection at a band's edges.
    pub(super) fn limit(&self) -> f64 {
        magnitude_at_vswr(self.vswr_limit)
    }

    /// Over the span, or without one over all of a measured load.
    pub(super) fn frequencies(&self, load: &Load, centre: f64) -> Vec<f64> {
        let half_span = self.sweep_span.map_or(f64::INFINITY, |span| span * centre / 2.0);
        let [lowest, highest] = load.range(centre);
        let low = lowest.max(centre - half_span);
        let high = highest.min(centre + half_span);
        if let Load::Measured { ref network, port } = *load {
            let first = network.frequencies.partition_point(|&f| f < low);
            let count = network.frequencies.partition_point(|&f| f <= high) - first;
            if count > ENOUGH_SAMPLES {
                let size = |index: usize| network.sample(first + index, port, port).norm_sqr();
                let kept = thinned(count, &size);
                return kept.into_iter().map(|index| network.frequencies[first + index]).collect();
            }
        }
        linspace(low, high, 401)
    }
}

/// The indices to draw of `count` samples: all, or the least and greatest of each short run.
pub(crate) fn thinned(count: usize, size: &dyn Fn(usize) -> f64) -> Vec<usize> {
    let run = (2 * count).div_ceil(MOST_DRAWN).max(1);
    let mut kept = vec![0];
    for start in (0..count).step_by(run) {
        let (mut least_at, mut least) = (start, f64::INFINITY);
        let (mut greatest_at, mut greatest) = (start, f64::NEG_INFINITY);
        for index in start..count.min(start + run) {
            let size = size(index);
            if size < least {
                (least_at, least) = (index, size);
            }
            if size > greatest {
                (greatest_at, greatest) = (index, size);
            }
        }
        kept.extend([least_at.min(greatest_at), least_at.max(greatest_at)]);
    }
    kept.push(count - 1);
    kept.dedup();
    kept
}

/// Logarithmic if the samples are spread that way.
pub(crate) fn frequency_axis(job: &Job, frequencies: &[f64]) -> Axis {
    let low = frequencies[0];
    let middle = frequencies[frequencies.len() / 2];
    let high = frequencies[frequencies.len() - 1];
    let log = low > 0.0 && high > 50.0 * low && middle < 0.2 * high;
    let typical = FREQUENCY.of(if log { middle } else { high });
    Axis {
        log,
        ..job.axis(text::AXIS_FREQUENCY, typical).range(low, high)
    }
}

/// Of a ratio of waves, in dB.
pub(crate) fn level(ratio: Complex64) -> f64 {
    decibels(ratio.norm_sqr()).max(LOWEST_LEVEL)
}

/// A curve on the Smith chart from which the frequency can be read.
pub(crate) fn locus(
    job: &Job,
    name: String,
    ink: Ink,
    frequencies: &[f64],
    reflections: &[Complex64],
) -> Series {
    let parameter = Some((frequency_axis(job, frequencies), frequencies.iter().copied().collect()));
    Series {
        parameter,
        ..Series::new(name, ink, reflections.iter().map(|&z| xy(z)))
    }
}

/// For reflections in decibels, down to −40 dB, with a line at the magnitude `limit`.
pub(crate) fn level_chart(job: &Job, frequencies: &[f64], limit: f64) -> Chart {
    Chart::new(frequency_axis(job, frequencies), Axis::new("|Γ|".into(), "dB").range(-40.0, 1.0))
        .marked(Mark::Horizontal { y: level(limit.into()), label: vswr_label(job, limit) })
}

/// A curve of `y` of each value against its frequency.
pub(crate) fn against(
    name: String,
    ink: Ink,
    frequencies: &[f64],
    values: &[Complex64],
    y: fn(Complex64) -> f64,
) -> Series {
    Series::new(name, ink, frequencies.iter().zip(values).map(|(&f, &value)| [f, y(value)]))
}

/// Sets the input `frequency` within a sweep.
pub(crate) fn marker_target(frequencies: &[f64]) -> Target {
    let (low, high) = bounds(frequencies.iter().copied()).unwrap_or_default();
    Target::new(Key::labelled(text::INPUT_FREQUENCY), FREQUENCY.of(high)).within(low, high)
}

/// The labels of a band's values.
pub(crate) struct BandLabels {
    pub width: Text,
    pub extent: Text,
    pub edges: Text,
    pub fraction: Text,
}

/// The bandwidth as a headline, the band's edges and the fractional bandwidth.
pub(crate) fn band_values(report: &mut Report, band: Option<Band>) {
    let labels = BandLabels {
        width: text::VALUE_BANDWIDTH,
        extent: text::VALUE_BAND_EXTENT,
        edges: text::VALUE_BAND,
        fraction: text::VALUE_FRACTIONAL_BANDWIDTH,
    };
    labelled_band_values(report, &labels, band);
    report.headline(labels.width);
}

/// The same for a further band, with no headline.
pub(crate) fn labelled_band_values(report: &mut Report, labels: &BandLabels, band: Option<Band>) {
    let Some(band) = band else { return };
    let width = report.value(labels.width, FREQUENCY.of(band.width()));
    // A warning would come and go during a drag, and move the chart from under the pointer.
    if band.cut_short {
        width.text.insert_str(0, "≥\u{a0}");
        report.word(labels.extent, "cut-short");
    }
    report.list(labels.edges, FREQUENCY, &[band.low, band.high]);
    report.value(labels.fraction, FRACTION.of(band.fractional_width()));
}

/// Offers a sweep as an `.s1p` file.
pub(crate) fn offer_one_port(
    report: &mut Report,
    name: &str,
    frequencies: &[f64],
    reflections: &[Complex64],
    reference: f64,
) {
    offer_sweep(report, name, &|| one_port(frequencies, reflections, reference));
}

/// The same, for a sweep that is made only when someone asks for the file.
pub(super) fn offer_sweep(report: &mut Report, name: &str, sweep: &dyn Fn() -> Network) {
    let write = || touchstone::write(&sweep().into(), Version::One).into();
    report.download(text::DOWNLOAD_S1P, format!("{name}.s1p"), &write);
}

pub(crate) fn one_port(frequencies: &[f64], reflections: &[Complex64], reference: f64) -> Network {
    let references = vec![reference.into(); frequencies.len()];
    Network {
        ports: 1,
        frequencies: frequencies.into(),
        s: reflections.into(),
        references,
        noise: Vec::new(),
    }
}

/// A file as an action's input.
pub(crate) fn as_file(name: &str, text: &str) -> String {
    serde_json::json!({"name": name, "text": text}).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_a_notch_one_sample_wide() {
        let kept = thinned(100_000, &|index| if index == 54_321 { 0.0 } else { 1.0 });
        assert!(kept.contains(&54_321) && kept.len() <= MOST_DRAWN + 2 && kept.is_sorted());
        assert_eq!(thinned(3, &|_| 1.0), [0, 1, 2]);
    }
}
