//! The standing wave, the path on the Smith chart and the reactance of stubs.

use super::Inputs;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::lines::{DrivenLine, Extremum, Line, Terminals, TravellingWaves};
use crate::texts::{Text, line as text};
use crate::units::*;
use num_complex::Complex64;

/// Of a longer line only this many wavelengths next to the load are drawn.
const MOST_SHOWN: f64 = 12.0;
/// A stub's curve is broken where X/Z₀ is greater, so that it does not run through a pole.
const MOST_REACTANCE: f64 = 40.0;

pub(super) fn length_shown(circuit: &DrivenLine) -> f64 {
    circuit.length.min(MOST_SHOWN * circuit.line.wavelength())
}

/// Distances from the load.
fn places(circuit: &DrivenLine) -> Vec<f64> {
    let shown = length_shown(circuit);
    linspace(0.0, shown, 121 + (60.0 * shown / circuit.line.wavelength()) as usize)
}

/// The two waves along the line, which is drawn with the load on the right.
struct Profile {
    places: Vec<f64>,
    waves: Vec<TravellingWaves>,
}

type Phasor = fn(&TravellingWaves) -> Complex64;

impl Profile {
    fn of(circuit: &DrivenLine) -> Self {
        let places = places(circuit);
        Self {
            waves: places.iter().map(|&place| circuit.waves(place)).collect(),
            places,
        }
    }

    /// Axes with the extrema marked. `bottom` is in units of the highest voltage.
    fn chart(&self, job: &Job, circuit: &DrivenLine, bottom: f64) -> Chart {
        let shown = self.places[self.places.len() - 1];
        let peaks = self.waves.iter().map(|waves| waves.forward.norm() + waves.backward.norm());
        let top = peaks.fold(0.0, f64::max);
        let mut chart = Chart::new(
            job.axis(text::AXIS_PLACE, LENGTH.of(shown)).range(-shown, 0.0),
            job.axis(text::AXIS_VOLTAGE, VOLTAGE.of(top)).range(bottom * top, 1.2 * top),
        );
        for (name, extremum) in
            [(text::MARK_MAXIMUM, Extremum::Maximum), (text::MARK_MINIMUM, Extremum::Minimum)]
        {
            for place in circuit.extrema(extremum, shown) {
                let label =
                    if place == circuit.first(extremum) { job.say(name) } else { String::new() };
                chart
                    .marks
                    .push(Mark::Point { at: [-place, circuit.voltage(place).norm()], label });
            }
        }
        chart
    }

    fn magnitude(&self, name: &str, ink: Ink, sign: f64, phasor: Phasor) -> Series {
        let samples = self.places.iter().zip(&self.waves);
        Series::new(
            name.into(),
            ink,
            samples.map(|(place, waves)| [-place, sign * phasor(waves).norm()]),
        )
    }

    fn moving(&self, name: String, ink: Ink, phasor: Phasor) -> Series {
        let point = |(place, waves): (&f64, _)| Swinging {
            rest: [-place, 0.0],
            swing: [Complex64::ZERO, phasor(waves)],
        };
        let points: Vec<_> = self.places.iter().zip(&self.waves).map(point).collect();
        Series::harmonic(name, ink, &points)
    }
}

pub(super) fn standing_wave(job: &Job, circuit: &DrivenLine) -> Plot {
    let profile = Profile::of(circuit);
    let envelope = |sign: f64| profile.magnitude("", Ink::Muted, sign, TravellingWaves::voltage);
    let forward = profile.moving(job.say(text::SERIES_FORWARD), Ink::Green, |waves| waves.forward);
    let backward =
        profile.moving(job.say(text::SERIES_BACKWARD), Ink::Orange, |waves| waves.backward);
    let total = profile.moving(job.say(text::SERIES_TOTAL), Ink::Blue, TravellingWaves::voltage);
    let chart = profile
        .chart(job, circuit, -1.2)
        .with(envelope(1.0).stroke(Stroke::Dashed))
        .with(envelope(-1.0).stroke(Stroke::Dashed))
        .with(forward.stroke(Stroke::Thin))
        .with(backward.stroke(Stroke::Thin))
        .with(total.stroke(Stroke::Thick));
    Plot::Cartesian(chart.in_axis_units())
}

pub(super) fn magnitudes(job: &Job, circuit: &DrivenLine) -> Plot {
    let profile = Profile::of(circuit);
    let chart = profile
        .chart(job, circuit, 0.0)
        .with(profile.magnitude("|V|", Ink::Blue, 1.0, TravellingWaves::voltage))
        .with(profile.magnitude("|Z₀·I|", Ink::Orange, 1.0, TravellingWaves::scaled_current));
    Plot::Cartesian(chart.in_axis_units())
}

pub(super) fn path(job: &Job, circuit: &DrivenLine) -> Drawing {
    let places = places(circuit);
    let points: Vec<_> = places.iter().map(|&place| xy(circuit.reflection(place))).collect();
    let arrow = Series::plain(Ink::Blue, Stroke::Arrow, &points[..points.len() / 2]);
    let distance = job.axis(text::AXIS_FROM_LOAD, LENGTH.of(circuit.length));
    let trace = Series {
        parameter: Some((distance, places.into_iter().collect())),
        ..Series::new(job.say(text::SERIES_PATH), Ink::Blue, points)
    };
    let end = |name: Text, reflection| Mark::Point { at: xy(reflection), label: job.say(name) };
    let chart = Chart::without_axes()
        .with(trace)
        .with(arrow)
        .marked(end(text::GROUP_LOAD, circuit.load_reflection()))
        .marked(end(text::GROUP_INPUT, circuit.input_reflection()));
    let impedance = circuit.line.impedance;
    let reference = (impedance.im == 0.0).then_some(impedance.re);
    Drawing::new(impedance_chart(chart, reference))
        .handles(reference.map(|ohms| load_handle(job, circuit.load_reflection(), ohms)))
        .handle(length_handle(job, circuit))
}

fn length_handle(job: &Job, circuit: &DrivenLine) -> Handle {
    let wavelength = circuit.line.wavelength();
    let [shortest, longest] = dragged_lengths(circuit.length, wavelength);
    let row = |length: f64| {
        let [x, y] = xy(circuit.reflection(length));
        [length, x, y]
    };
    let rows: Vec<_> = linspace(shortest, longest, 99).into_iter().map(row).collect();
    let drag = Drag::path(&rows, Target::new(Inputs::length, LENGTH.of(wavelength)));
    Handle::new(job.label(Inputs::length), xy(circuit.input_reflection()), Ink::Blue, drag)
}

pub(super) fn stubs(job: &Job, circuit: &DrivenLine) -> Plot {
    let curve = |name: Text, ink, end| {
        let point = |x: f64| Line::stub_reactance(end, x, MOST_REACTANCE).map_or(GAP, |y| [x, y]);
        Series::traced(job.say(name), ink, [0.0, 1.0], 481, &point)
    };
    let chart = Chart::new(
        Axis::new(job.say(text::AXIS_STUB_LENGTH), "λ").range(0.0, 1.0),
        Axis::new("X / Z₀".into(), "").range(-6.0, 6.0),
    )
    .with(curve(text::SERIES_SHORTED, Ink::Blue, Terminals::SHORT))
    .with(curve(text::SERIES_OPEN, Ink::Orange, Terminals::OPEN))
    .marked(Mark::Vertical { x: circuit.wavelengths(), label: "ℓ".into() });
    Plot::Cartesian(chart)
}
