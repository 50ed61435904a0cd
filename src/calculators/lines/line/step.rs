//! A step or a pulse bouncing between the line's ends.

use super::{GivenLine, Inputs, Signal};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{bounds, linspace};
use crate::physics::lines::{Transient, Wavefront};
use crate::texts::line as text;
use crate::units::*;
use num_complex::Complex64;
use std::cell::LazyCell;

/// How many one-way trips are drawn.
const TRIPS: usize = 8;
const FRAMES_PER_TRIP: usize = 20;
/// Times are counted in delays, so the line must have some length.
const LEAST_LENGTH: f64 = 1e-9;
/// In delays: short enough for each echo to be seen apart.
const USUAL_PULSE_WIDTH: f64 = 0.3;

pub(super) fn compute(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    given: &GivenLine,
    length: f64,
) -> Result<(), Stop> {
    let transient = read_transient(inputs, given, length)?;
    if inputs.signal == Signal::Pulse {
        report.derived(Inputs::pulse_width, transient.pulse_width);
    }
    let distorts =
        matches!(given, GivenLine::Constants(constants) if !constants.is_distortionless());
    report.warn_if(distorts, text::WARNING_DISTORTION);
    report.warn_if(transient.final_voltage().is_none(), text::WARNING_NEVER_SETTLES);
    values(report, &transient);
    working(report, &transient);
    let record = LazyCell::new(|| Record::of(job, &transient));
    report.figure(text::FIGURE_HISTORY, || history(job, &transient, &record));
    report.figure(text::FIGURE_TRAVELLING, || travelling(job, &transient, &record));
    report.figure(text::FIGURE_BOUNCES, || bounce_diagram(job, &transient));
    Ok(())
}

fn read_transient(inputs: &Inputs, given: &GivenLine, length: f64) -> Result<Transient, Stop> {
    let front = match *given {
        GivenLine::Rated { impedance, velocity_factor, attenuation } => {
            Wavefront::distortionless(impedance, velocity_factor, attenuation)
        }
        GivenLine::Constants(constants) => Wavefront::of(&constants),
    };
    let source = inputs.source_impedance.unwrap_or(front.impedance.into());
    let load_resistance = resistance(Inputs::load, inputs.load)?;
    let source_resistance = resistance(Inputs::source_impedance, source)?;
    if length < LEAST_LENGTH {
        let why = text::ERROR_MUST_BE_AT_LEAST.with("limit", LENGTH.of(LEAST_LENGTH));
        return Err(refuse(Inputs::length, why));
    }
    let pulse_width = match inputs.signal {
        Signal::Pulse => inputs.pulse_width.unwrap_or(USUAL_PULSE_WIDTH * front.delay(length)),
        _ => f64::INFINITY,
    };
    let source_voltage = inputs.source_voltage;
    Ok(Transient {
        front,
        length,
        source_resistance,
        load_resistance,
        source_voltage,
        pulse_width,
    })
}

fn resistance(input: Key, impedance: Complex64) -> Result<f64, Stop> {
    if impedance.im == 0.0 {
        Ok(impedance.re)
    } else {
        Err(refuse(input, text::ERROR_REACTIVE_END))
    }
}

fn values(report: &mut Report, transient: &Transient) {
    let bounces = transient.bounces();
    report.group(text::GROUP_LINE);
    report.value(text::VALUE_DELAY, TIME.of(transient.delay())).headline();
    report.complex(text::VALUE_LINE_IMPEDANCE, IMPEDANCE.of(transient.front.impedance));
    report.value(text::VALUE_LAUNCHED_VOLTAGE, VOLTAGE.of(transient.wave(0))).headline();
    report.complex(text::VALUE_LOAD_REFLECTION, NUMBER.of(bounces.load_reflection)).headline();
    report.complex(text::VALUE_SOURCE_REFLECTION, NUMBER.of(bounces.source_reflection)).headline();
    report.value(text::VALUE_FIRST_ARRIVAL, VOLTAGE.of(transient.first_arrival()));
    if let Some(voltage) = transient.final_voltage() {
        report.value(text::VALUE_FINAL_VOLTAGE, VOLTAGE.of(voltage));
    }
}

fn working(report: &mut Report, transient: &Transient) {
    let bounces = transient.bounces();
    let line = IMPEDANCE.of(transient.front.impedance);
    let source = IMPEDANCE.of(transient.source_resistance);
    let load = IMPEDANCE.of(transient.load_resistance);
    let launched = VOLTAGE.of(transient.wave(0));
    let at_load = NUMBER.of(bounces.load_reflection);
    let at_source = NUMBER.of(bounces.source_reflection);
    report.work(
        text::STEP_DELAY,
        r"T = \frac{`\ell`}{`v`}",
        &[LENGTH.of(transient.length), SPEED.of(transient.front.speed())],
        TIME.of(transient.delay()),
    );
    report.work(
        text::STEP_LAUNCHED,
        r"V_1 = `V_g` \cdot \frac{`Z_0`}{`R_g` + `Z_0`}",
        &[VOLTAGE.of(transient.source_voltage), line, source],
        launched,
    );
    let formula = r"\Gamma = \frac{`R` - `Z_0`}{`R` + `Z_0`}";
    report.work(text::STEP_LOAD_REFLECTION, formula, &[load, line], at_load);
    report.work(text::STEP_SOURCE_REFLECTION, formula, &[source, line], at_source);
    report.work(
        text::STEP_FIRST_ARRIVAL,
        r"V_L = `V_1` \cdot (1 + `\Gamma_L`) \cdot e^{-`\alpha\ell`}",
        &[launched, at_load, NUMBER.of(bounces.loss)],
        VOLTAGE.of(transient.first_arrival()),
    );
}

/// The voltages that two figures draw, on one axis.
struct Record {
    /// Against time, at the input and at the load.
    ends: [Series; 2],
    /// Shares of the length from the source.
    places: Vec<f64>,
    frames: Vec<Samples>,
    axis: Axis,
}

impl Record {
    fn of(job: &Job, transient: &Transient) -> Self {
        let ends = [
            Series::new(job.say(text::GROUP_INPUT), Ink::Green, staircase(transient, 0.0)),
            Series::new(job.say(text::GROUP_LOAD), Ink::Blue, staircase(transient, 1.0)),
        ];
        let places = linspace(0.0, 1.0, 121);
        let time = |frame: usize| (frame as f64 + 0.5) / FRAMES_PER_TRIP as f64;
        let frames: Vec<Samples> = (0..FRAMES_PER_TRIP * TRIPS)
            .map(|frame| transient.voltages(&places, time(frame)).into_iter().collect())
            .collect();
        let all = frames.iter().chain(ends.iter().map(|end| &end.y));
        let (low, high) =
            bounds(all.flat_map(|samples| samples.iter().copied())).unwrap_or_default();
        let margin = 0.1 * (high - low);
        let axis =
            job.axis(text::AXIS_VOLTAGE, VOLTAGE.of(high)).range(low - margin, high + margin);
        Self { ends, places, frames, axis }
    }
}

/// The voltage at one end against time. It is level between the edges that arrive.
fn staircase(transient: &Transient, place: f64) -> Vec<[f64; 2]> {
    let edges_of = |trip: f64| [trip, (trip + transient.duration()).min(TRIPS as f64)];
    let mut edges: Vec<f64> = (0..=TRIPS).flat_map(|trip| edges_of(trip as f64)).collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup();
    let mut points = vec![[0.0; 2]];
    for (&start, &end) in edges.iter().zip(&edges[1..]) {
        let level = transient.voltages(&[place], (start + end) / 2.0)[0];
        points.extend([start, end].map(|time| [time * transient.delay(), level]));
    }
    points
}

fn time_shown(transient: &Transient) -> f64 {
    TRIPS as f64 * transient.delay()
}

fn history(job: &Job, transient: &Transient, record: &Record) -> Plot {
    let time = job.axis(text::AXIS_TIME, TIME.of(time_shown(transient)));
    let mut chart = Chart::new(time, record.axis.clone());
    chart.series.extend_from_slice(&record.ends);
    Plot::Cartesian(chart.in_axis_units())
}

fn travelling(job: &Job, transient: &Transient, record: &Record) -> Plot {
    // It starts half-way along, so that a still picture shows the front.
    let still = record.places.iter().zip(transient.voltages(&record.places, 0.5));
    let points = still.map(|(place, voltage)| [place * transient.length, voltage]);
    let (earlier, later) = record.frames.split_at(FRAMES_PER_TRIP / 2);
    let wave = Series {
        motion: Some(Motion::Frames([later, earlier].concat())),
        ..Series::new(job.say(text::AXIS_VOLTAGE), Ink::Blue, points)
    };
    let distance = job.axis(text::AXIS_FROM_SOURCE, LENGTH.of(transient.length));
    Plot::Cartesian(Chart::new(distance, record.axis.clone()).with(wave).in_axis_units())
}

fn bounce_diagram(job: &Job, transient: &Transient) -> Plot {
    let length = transient.length;
    let duration = time_shown(transient);
    let mut chart = Chart::new(
        job.axis(text::AXIS_FROM_SOURCE, LENGTH.of(length)).range(0.0, length),
        job.axis(text::AXIS_TIME, TIME.of(duration)).range(0.0, duration),
    );
    for trip in (0..TRIPS).take_while(|&trip| trip == 0 || transient.bounces().wave(trip) != 0.0) {
        let is_forward = trip % 2 == 0;
        let at = |share: f64| {
            let place = if is_forward { share } else { 1.0 - share };
            [length * place, (trip as f64 + share) * transient.delay()]
        };
        let (name, ink) = if is_forward {
            (text::SERIES_FORWARD, Ink::Green)
        } else {
            (text::SERIES_BACKWARD, Ink::Orange)
        };
        let arrow = Series::plain(ink, Stroke::Arrow, &[at(0.0), at(1.0)]);
        chart.series.push(if trip < 2 { arrow.named(job.say(name)) } else { arrow });
        chart.marks.push(Mark::Label {
            at: at(0.3),
            label: job.show(VOLTAGE.of(transient.wave(trip))),
        });
    }
    Plot::Cartesian(chart.in_axis_units())
}
