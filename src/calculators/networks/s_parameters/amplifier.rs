//! Stability, gain and noise of a two-port.

use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{impedance_chart, xy};
use crate::calculators::networks::sweep;
use crate::figure::*;
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::networks::{Circle, Network, Noise, TwoPort};
use crate::texts::s_parameters as text;
use crate::units::*;
use num_complex::Complex64;
use std::cell::LazyCell;
use std::f64::consts::TAU;

/// The circles of gain are at the whole decibels that lie these under the maximum.
const GAIN_DROPS: [f64; 3] = [0.3, 1.3, 3.3];
/// The circles of noise figure are these decibels over the least.
const NOISE_RISES: [f64; 3] = [0.2, 0.5, 1.0];

choices! {
    enum Stability { Unconditional = "unconditional", Conditional = "conditional" }
}

/// A network of two ports, at the marker.
pub(super) struct Amplifier<'a> {
    network: &'a Network,
    frequency: f64,
    two_port: TwoPort,
    noise: Option<Noise>,
    /// The resistance that the noise parameters refer to.
    reference: f64,
}

impl<'a> Amplifier<'a> {
    pub(super) fn at(network: &'a Network, frequency: f64) -> Option<Self> {
        Some(Self {
            network,
            frequency,
            two_port: network.two_port_at(frequency)?,
            noise: network.noise_at(frequency),
            reference: network.reference_at(frequency, 0).re,
        })
    }

    pub(super) fn report(&self, job: &Job, report: &mut Report) {
        values(report, &self.two_port);
        working(report, &self.two_port);
        if let Some(noise) = &self.noise {
            noise_values(report, noise, self.reference);
        }
        // Circles say nothing of a filter or a cable.
        if self.two_port.has_no_gain() && self.noise.is_none() {
            return;
        }
        let kept = LazyCell::new(|| self.drawn_frequencies());
        report.figure(text::FIGURE_SOURCES, || self.sources(job));
        report.figure(text::FIGURE_LOADS, || self.loads(job));
        report.figure(text::FIGURE_GAINS, || self.gains(job, &kept));
        report.figure(text::FIGURE_STABILITY, || self.stability(job, &kept));
    }

    fn sources(&self, job: &Job) -> Plot {
        let mut chart = source_plane(job, &self.two_port, self.top_gain());
        if let Some(noise) = &self.noise {
            for level in NOISE_RISES.map(|rise| noise.least_figure + rise) {
                let circle = noise.circle(from_decibels(level), self.reference);
                let name = job.say(text::VALUE_NOISE_FIGURE);
                add_circle(&mut chart, name, Ink::Green, circle, job.show(DECIBELS.of(level)));
            }
            chart.marks.push(Mark::Point { at: xy(noise.optimum), label: "Γopt".into() });
        }
        impedance_chart(chart, self.network.fixed_reference(0))
    }

    fn loads(&self, job: &Job) -> Plot {
        let chart = source_plane(job, &self.two_port.mirrored(), self.top_gain());
        impedance_chart(chart, self.network.fixed_reference(1))
    }

    /// In dB: the maximum gain, or where that has no limit, somewhat more than |S21|².
    fn top_gain(&self) -> f64 {
        match self.two_port.maximum_gain() {
            gain if gain.is_finite() => decibels(gain),
            _ => decibels(self.two_port.s21.norm_sqr()) + 6.0,
        }
    }

    fn drawn_frequencies(&self) -> Vec<f64> {
        let frequencies = &self.network.frequencies;
        let gain = |point: usize| self.network.sample(point, 1, 0).norm_sqr();
        sweep::thinned(frequencies.len(), &gain)
            .into_iter()
            .map(|point| frequencies[point])
            .collect()
    }

    fn against_frequency(&self, job: &Job, axis: Axis) -> Chart {
        Chart::new(sweep::frequency_axis(job, &self.network.frequencies), axis)
            .marked(Mark::Vertical { x: self.frequency, label: String::new() })
    }

    fn curve(&self, name: String, ink: Ink, frequencies: &[f64], y: fn(&TwoPort) -> f64) -> Series {
        let point = |&frequency: &f64| Some([frequency, y(&self.network.two_port_at(frequency)?)]);
        Series::new(name, ink, frequencies.iter().filter_map(point))
    }

    fn gains(&self, job: &Job, frequencies: &[f64]) -> Plot {
        let most = |two_port: &TwoPort| decibels(two_port.maximum_gain());
        let forward = |two_port: &TwoPort| sweep::level(two_port.s21);
        let chart = self
            .against_frequency(job, Axis::new(job.say(text::SERIES_GAIN), "dB"))
            .with(self.curve(job.say(text::SERIES_MOST_GAIN), Ink::Blue, frequencies, most))
            .with(self.curve("S21".into(), Ink::Orange, frequencies, forward));
        Plot::Cartesian(chart.in_axis_units())
    }

    fn stability(&self, job: &Job, frequencies: &[f64]) -> Plot {
        let chart = self
            .against_frequency(job, Axis::new("K, μ".into(), "").range(0.0, 3.0))
            .with(self.curve("K".into(), Ink::Blue, frequencies, TwoPort::stability_factor))
            .with(self.curve("μ".into(), Ink::Orange, frequencies, TwoPort::mu))
            .marked(Mark::Horizontal { y: 1.0, label: String::new() });
        Plot::Cartesian(chart.in_axis_units())
    }
}

fn values(report: &mut Report, two_port: &TwoPort) {
    let (stability, gain_label) = if two_port.is_stable() {
        (Stability::Unconditional, text::VALUE_MAXIMUM_AVAILABLE_GAIN)
    } else {
        (Stability::Conditional, text::VALUE_MAXIMUM_STABLE_GAIN)
    };
    report.group(text::GROUP_TWO_PORT);
    report.choice(text::VALUE_STABILITY, stability);
    report.value(text::VALUE_STABILITY_FACTOR, NUMBER.of(two_port.stability_factor()));
    report.value(text::VALUE_DETERMINANT, NUMBER.of(two_port.determinant().norm()));
    report.value(text::VALUE_MU, NUMBER.of(two_port.mu()));
    report.value(gain_label, DECIBELS.of(decibels(two_port.maximum_gain())));
    if let Some(source) = two_port.matched_source() {
        report.complex(text::VALUE_MATCHED_SOURCE, REFLECTION.of(source));
    }
    if let Some(load) = two_port.mirrored().matched_source() {
        report.complex(text::VALUE_MATCHED_LOAD, REFLECTION.of(load));
    }
}

fn working(report: &mut Report, two_port: &TwoPort) {
    let given = [two_port.s11, two_port.s22, two_port.determinant(), two_port.feedback()];
    report.work(
        text::STEP_ROLLETT,
        r"K = \frac{1 - `|S_{11}|`^2 - `|S_{22}|`^2 + `|\Delta|`^2}{2 \cdot `|S_{12}S_{21}|`}",
        &given.map(|z| NUMBER.of(z.norm())),
        NUMBER.of(two_port.stability_factor()),
    );
}

fn noise_values(report: &mut Report, noise: &Noise, reference: f64) {
    let from_reference = noise.factor(Complex64::ZERO, reference);
    report.group(text::GROUP_NOISE);
    report.value(text::VALUE_NOISE_FIGURE, DECIBELS.of(decibels(from_reference)));
    report.value(text::VALUE_LEAST_NOISE_FIGURE, DECIBELS.of(noise.least_figure));
    report.value(text::VALUE_NOISE_RESISTANCE, IMPEDANCE.of(noise.resistance));
    report.complex(text::VALUE_QUIETEST_SOURCE, REFLECTION.of(noise.optimum));
}

/// The plane of the source's reflection, with its unstable part shaded.
fn source_plane(job: &Job, two_port: &TwoPort, top_gain: f64) -> Chart {
    let mut chart = Chart::without_axes();
    if !two_port.is_stable() {
        let outline = unstable_outline(two_port).into_iter().map(xy).chain([GAP]);
        let region = Series::new(job.say(text::SERIES_UNSTABLE), Ink::Orange, outline);
        chart.series.push(region.stroke(Stroke::Filled));
    }
    for level in GAIN_DROPS.map(|drop| (top_gain - drop).floor()) {
        let circle = two_port.source_gain_circle(from_decibels(level));
        let label = format!("{} dB", job.show(COUNT.of(level)));
        add_circle(&mut chart, job.say(text::SERIES_GAIN), Ink::Blue, circle, label);
    }
    if let Some(source) = two_port.matched_source() {
        chart.marks.push(Mark::Point { at: xy(source), label: job.show(DECIBELS.of(top_gain)) });
    }
    chart
}

/// Along the stability circle, and back round the rim on its unstable side.
fn unstable_outline(two_port: &TwoPort) -> Vec<Complex64> {
    let mut outline = on_chart(two_port.source_stability_circle());
    let first = outline.first().copied().unwrap_or(Complex64::ONE);
    let last = outline.last().copied().unwrap_or(Complex64::ONE);
    let on_rim = |turn: f64| Complex64::cis(last.arg() + turn);
    let turn = if (first - last).norm() > 1e-9 {
        let ahead = (first.arg() - last.arg()).rem_euclid(TAU);
        if two_port.is_unstable_with(on_rim(ahead / 2.0)) { ahead } else { ahead - TAU }
    } else if two_port.is_unstable_with(Complex64::ONE) {
        // The whole circle is on the chart, or none. It runs anticlockwise, so this leaves a hole.
        -TAU
    } else {
        return outline;
    };
    outline.extend(linspace(0.0, turn, 121).into_iter().map(on_rim));
    outline
}

/// The part of a circle that lies on the chart, however large the circle is.
fn on_chart(Circle { centre, radius }: Circle) -> Vec<Complex64> {
    let cosine = (centre.norm_sqr() + radius * radius - 1.0) / (2.0 * centre.norm() * radius);
    let half_angle = cosine.max(-1.0).acos();
    let inward = (-centre).arg();
    let angles = linspace(inward - half_angle, inward + half_angle, 121);
    let points = angles.into_iter().map(|angle| centre + Complex64::from_polar(radius, angle));
    points.filter(|point| point.is_finite()).collect()
}

fn add_circle(chart: &mut Chart, name: String, ink: Ink, circle: Circle, label: String) {
    let points = on_chart(circle);
    chart.marks.extend(points.get(points.len() / 2).map(|&at| Mark::Label { at: xy(at), label }));
    chart.series.push(Series::new(name, ink, points.into_iter().map(xy)));
}
