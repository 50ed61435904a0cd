//! A step or a pulse bouncing between the line's ends.

use super::Circuit;
use crate::calculators::frame::{Job, Report, Stop, refuse_old};
use crate::figure::{Chart, Ink, Mark, Motion, Plot, Series, Stroke};
use crate::math::{bounds, linspace};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::{Bounces, reflection_of};
use crate::texts::message;
use crate::units::*;

/// How many one-way trips are drawn.
const TRIPS: usize = 8;

pub(crate) fn report(job: &Job, report: &mut Report, circuit: &Circuit) -> Result<(), Stop> {
    let (impedance, slowness, loss) = match job.optional("line_impedance") {
        Some(impedance) => (
            impedance,
            1.0 / (job.number("velocity_factor") * SPEED_OF_LIGHT),
            circuit.line.propagation.re,
        ),
        None => {
            // A wavefront sees the line as the highest frequencies do.
            let [r, l, g, c] = ["resistance", "inductance", "conductance", "capacitance"]
                .map(|key| job.number(key));
            if (r * c - g * l).abs() > 1e-3 * (r * c + g * l) {
                report.warn("warning-distortion");
            }
            ((l / c).sqrt(), (l * c).sqrt(), (r * (c / l).sqrt() + g * (l / c).sqrt()) / 2.0)
        }
    };
    let source = job.complex("source_impedance").unwrap_or(impedance.into());
    if let Some((key, _)) =
        [("load", circuit.load), ("source_impedance", source)].iter().find(|end| end.1.im != 0.0)
    {
        return Err(refuse_old(key, "error-reactive-end"));
    } else if circuit.length < 1e-9 {
        return Err(refuse_old(
            "length",
            message("error-must-be-at-least").with("limit", LENGTH.of(1e-9)),
        ));
    }
    let [load_reflection, source_reflection] =
        [circuit.load, source].map(|end| reflection_of(end, impedance.into()).re);
    let bounces = Bounces {
        source_reflection,
        load_reflection,
        loss: loss * circuit.length,
    };
    let (delay, volts) = (slowness * circuit.length, circuit.source_voltage);
    let is_pulse = job.choice("signal") == "pulse";
    let width =
        if is_pulse { job.optional("pulse_width").unwrap_or(0.3 * delay) } else { f64::INFINITY };
    report.derived_old("pulse_width", if is_pulse { width } else { f64::NAN });

    let (own, launched) = (IMPEDANCE.of(impedance), VOLTAGE.of(volts * bounces.wave(0)));
    let first =
        VOLTAGE.of(volts * bounces.wave(0) * (-bounces.loss).exp() * (1.0 + load_reflection));
    report.group_old("line");
    report.value_old("delay", TIME.of(delay)).headline();
    report.complex_old("line_impedance", own);
    report.value_old("launched_voltage", launched).headline();
    report.complex_old("load_reflection", NUMBER.of(load_reflection)).headline();
    report.complex_old("source_reflection", NUMBER.of(source_reflection)).headline();
    report.value_old("first_arrival", first);
    match bounces.final_voltage() {
        Some(settled) => {
            drop(report.value_old(
                "final_voltage",
                VOLTAGE.of(if is_pulse { 0.0 } else { volts * settled }),
            ))
        }
        None => report.warn("warning-never-settles"),
    }
    let (given, formula) =
        ([LENGTH.of(circuit.length), SPEED.of(1.0 / slowness)], r"T = \frac{`\ell`}{`v`}");
    report.work_old("delay", formula, &given, TIME.of(delay));
    let given = [VOLTAGE.of(volts), own, IMPEDANCE.of(source)];
    report.work_old("launched", r"V_1 = `V_g` \cdot \frac{`Z_0`}{`R_g` + `Z_0`}", &given, launched);
    for (id, end, reflection) in [
        ("load-reflection", circuit.load, load_reflection),
        ("source-reflection", source, source_reflection),
    ] {
        report.work_old(
            id,
            r"\Gamma = \frac{`R` - `Z_0`}{`R` + `Z_0`}",
            &[IMPEDANCE.of(end), own],
            NUMBER.of(reflection),
        );
    }
    let given = [launched, NUMBER.of(load_reflection), NUMBER.of(bounces.loss)];
    report.work_old(
        "first-arrival",
        r"V_L = `V_1` \cdot (1 + `\Gamma_L`) \cdot e^{-`\alpha\ell`}",
        &given,
        first,
    );

    let voltage = |place: f64, time: f64| {
        volts * (bounces.voltage(place, time) - bounces.voltage(place, time - width / delay))
    };
    figures(job, report, circuit.length, delay, width / delay, &voltage);
    let mut chart = Chart::new(
        job.axis_old("axis-from-source", LENGTH.of(circuit.length)).range(0.0, circuit.length),
        job.axis_old("axis-time", TIME.of(TRIPS as f64 * delay)).range(0.0, TRIPS as f64 * delay),
    );
    for trip in (0..TRIPS).take_while(|&trip| trip == 0 || bounces.wave(trip) != 0.0) {
        let at = |share: f64| {
            [
                circuit.length * if trip % 2 == 0 { share } else { 1.0 - share },
                (trip as f64 + share) * delay,
            ]
        };
        let (name, ink) =
            [("series-forward", Ink::Green), ("series-backward", Ink::Orange)][trip % 2];
        chart.series.push(
            Series::plain(ink, Stroke::Arrow, &[at(0.0), at(1.0)]).named(if trip < 2 {
                job.say(name)
            } else {
                String::new()
            }),
        );
        chart.marks.push(Mark::Label {
            at: at(0.3),
            label: job.show(VOLTAGE.of(volts * bounces.wave(trip))),
        });
    }
    report.figure_old("bounces", Plot::Cartesian(chart.in_axis_units()));
    Ok(())
}

/// `voltage` takes a share of the length and a time in delays, as does `width`.
fn figures(
    job: &Job,
    report: &mut Report,
    length: f64,
    delay: f64,
    width: f64,
    voltage: &dyn Fn(f64, f64) -> f64,
) {
    let mut edges: Vec<f64> = (0..=TRIPS)
        .flat_map(|trip| [trip as f64, (trip as f64 + width).min(TRIPS as f64)])
        .collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup();
    let history = |name: &str, ink, place: f64| {
        let level = |ends: &[f64]| {
            [0, 1].map(|end| [ends[end] * delay, voltage(place, (ends[0] + ends[1]) / 2.0)])
        };
        Series::new(
            job.say(name),
            ink,
            [[0.0; 2]].into_iter().chain(edges.windows(2).flat_map(level)),
        )
    };
    let ends = [history("group-input", Ink::Green, 0.0), history("group-load", Ink::Blue, 1.0)];
    let places = linspace(0.0, 1.0, 121);
    let frame = |step: usize| {
        places.iter().map(|&place| voltage(place, (step as f64 + 0.5) / 20.0)).collect()
    };
    let frames: Vec<crate::figure::Samples> = (0..20 * TRIPS).map(frame).collect();
    let levels = frames
        .iter()
        .chain(ends.iter().map(|end| &end.y))
        .flat_map(|samples| samples.iter().copied());
    let (low, high) = bounds(levels).unwrap_or_default();
    let volts = job
        .axis_old("axis-voltage", VOLTAGE.of(high))
        .range(low - 0.1 * (high - low), high + 0.1 * (high - low));

    let mut chart =
        Chart::new(job.axis_old("axis-time", TIME.of(TRIPS as f64 * delay)), volts.clone());
    chart.series.extend(ends);
    report.figure_old("history", Plot::Cartesian(chart.in_axis_units()));
    let mut wave = Series::new(
        job.say("axis-voltage"),
        Ink::Blue,
        places.iter().map(|&place| [place * length, voltage(place, 0.5)]),
    );
    // It starts half-way along, so that a still picture shows the front.
    wave.motion = Some(Motion::Frames([&frames[10..], &frames[..10]].concat()));
    let chart = Chart::new(job.axis_old("axis-from-source", LENGTH.of(length)), volts).with(wave);
    report.figure_old("travelling", Plot::Cartesian(chart.in_axis_units()));
}
