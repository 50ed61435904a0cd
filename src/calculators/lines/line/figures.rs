//! The standing wave, the path on the Smith chart and the reactance of stubs.

use super::Circuit;
use crate::calculators::frame::{Job, Report};
use crate::calculators::lines::reflection::*;
use crate::figure::{
    Axis, Chart, Drag, GAP, Handle, Ink, Mark, Plot, Series, Stroke, Swinging, Target,
};
use crate::math::linspace;
use crate::physics::lines::{Line, Terminals};
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::PI;

/// Of a longer line only this many wavelengths next to the load are drawn.
const MOST_SHOWN: f64 = 12.0;

pub(crate) fn report(job: &Job, report: &mut Report, circuit: &Circuit) {
    let shown = circuit.length.min(MOST_SHOWN * circuit.line.wavelength());
    if shown < circuit.length {
        report.warn(crate::texts::message("warning-long-line").with("length", LENGTH.of(shown)));
    }
    let places = linspace(0.0, shown, 121 + (60.0 * shown / circuit.line.wavelength()) as usize);
    standing_wave(job, report, circuit, &places);
    path(job, report, circuit, &places);
    stubs(job, report, circuit);
}

/// Whether the ripple is twice as steep as the decay here, without which the voltage has no maxima or minima.
fn ripples(circuit: &Circuit, from_load: f64) -> bool {
    let (size, gamma) = (circuit.reflection(from_load).norm(), circuit.line.propagation);
    size > 1e-12 && gamma.re * (1.0 - size * size).abs() < gamma.im * size
}

fn standing_wave(job: &Job, report: &mut Report, circuit: &Circuit, places: &[f64]) {
    let (line, shown) = (circuit.line, places[places.len() - 1]);
    let waves: Vec<[Complex64; 2]> = places.iter().map(|&place| circuit.waves(place)).collect();
    let top = waves.iter().map(|[forward, back]| forward.norm() + back.norm()).fold(0.0, f64::max);
    let axes = |low: f64| {
        Chart::new(
            job.axis_old("axis-place", LENGTH.of(shown)).range(-shown, 0.0),
            job.axis_old("axis-voltage", VOLTAGE.of(top)).range(low * top, 1.2 * top),
        )
    };
    let size = |name: String, ink, sign: f64, side: f64| {
        Series::new(
            name,
            ink,
            places
                .iter()
                .zip(&waves)
                .map(|(place, wave)| [-place, side * (wave[0] + sign * wave[1]).norm()]),
        )
    };
    let mut chart = axes(-1.2);
    chart.series.extend(
        [1.0, -1.0].map(|side| size(String::new(), Ink::Muted, 1.0, side).stroke(Stroke::Dashed)),
    );
    for (name, ink, stroke, [ahead, behind]) in [
        ("series-forward", Ink::Green, Stroke::Thin, [1.0, 0.0]),
        ("series-backward", Ink::Orange, Stroke::Thin, [0.0, 1.0]),
        ("series-total", Ink::Blue, Stroke::Thick, [1.0, 1.0]),
    ] {
        let point = |(place, wave): (&f64, &[Complex64; 2])| Swinging {
            rest: [-place, 0.0],
            swing: [Complex64::ZERO, ahead * wave[0] + behind * wave[1]],
        };
        chart.series.push(
            Series::harmonic(
                job.say(name),
                ink,
                &places.iter().zip(&waves).map(point).collect::<Vec<_>>(),
            )
            .stroke(stroke),
        );
    }
    let mut sizes = axes(0.0).with(size("|V|".into(), Ink::Blue, 1.0, 1.0)).with(size(
        "|Z₀·I|".into(),
        Ink::Orange,
        -1.0,
        1.0,
    ));
    for (name, phase) in [("mark-maximum", 0.0), ("mark-minimum", PI)] {
        let first = line.distance_to_phase(circuit.load_reflection(), phase);
        let all = (0..)
            .map(|turn| first + f64::from(turn) * line.wavelength() / 2.0)
            .take_while(|&place| place <= shown);
        for place in all.filter(|&place| ripples(circuit, place)) {
            let [forward, back] = circuit.waves(place);
            let mark = Mark::Point {
                at: [-place, (forward + back).norm()],
                label: if place == first { job.say(name) } else { String::new() },
            };
            chart.marks.push(mark.clone());
            sizes.marks.push(mark);
        }
    }
    report.figure_old("standing-wave", Plot::Cartesian(chart.in_axis_units()));
    report.figure_old("sizes", Plot::Cartesian(sizes.in_axis_units()));
}

fn path(job: &Job, report: &mut Report, circuit: &Circuit, places: &[f64]) {
    let (line, length) = (circuit.line, circuit.length);
    let (at_load, at_input) = (circuit.load_reflection(), circuit.reflection(length));
    let mut trace = Series::new(
        job.say("series-path"),
        Ink::Blue,
        places.iter().map(|&place| xy(circuit.reflection(place))),
    );
    let head = Series::plain(
        Ink::Blue,
        Stroke::Arrow,
        &trace.points().take(places.len() / 2).collect::<Vec<_>>(),
    );
    trace.parameter =
        Some((job.axis_old("axis-from-load", LENGTH.of(length)), places.iter().copied().collect()));
    let chart = Chart::without_axes()
        .with(trace)
        .with(head)
        .marked(Mark::Point { at: xy(at_load), label: job.say("group-load") })
        .marked(Mark::Point { at: xy(at_input), label: job.say("group-input") });
    let reference = (line.impedance.im == 0.0).then_some(line.impedance.re);
    report.figure_old("path", impedance_chart(chart, reference));
    if let Some(reference) = reference {
        load_handle_old(job, report, at_load, reference);
    }
    let start = (length - 0.245 * line.wavelength()).max(0.0);
    let row = |place: f64| [place, circuit.reflection(place).re, circuit.reflection(place).im];
    let rows: Vec<_> =
        linspace(start, start + 0.49 * line.wavelength(), 99).into_iter().map(row).collect();
    let drag = Drag::path(&rows, Target::new_old("length", LENGTH.of(line.wavelength())));
    report.handle_old(Handle::new(job.say("input-length"), xy(at_input), Ink::Blue, drag));
}

fn stubs(job: &Job, report: &mut Report, &Circuit { line, length, .. }: &Circuit) {
    let line = Line {
        impedance: Complex64::ONE,
        propagation: Complex64::I * line.propagation.im,
    };
    let axis = Axis::new(job.say("axis-stub-length"), "λ").range(0.0, 1.0);
    let mut chart = Chart::new(axis, Axis::new("X / Z₀".into(), "").range(-6.0, 6.0));
    for (name, ink, end) in [
        ("series-shorted", Ink::Blue, Terminals::SHORT),
        ("series-open", Ink::Orange, Terminals::OPEN),
    ] {
        let point = |x: f64| match line.toward_source(end, x * line.wavelength()).impedance() {
            z if z.norm() < 40.0 => [x, z.im],
            _ => GAP,
        };
        chart.series.push(Series::traced(job.say(name), ink, [0.0, 1.0], 481, &point));
    }
    report.figure_old(
        "stubs",
        Plot::Cartesian(
            chart.marked(Mark::Vertical { x: length / line.wavelength(), label: "ℓ".into() }),
        ),
    );
}
