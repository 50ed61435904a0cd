//! A link's level along its way, and against its length.

use super::Inputs;
use crate::calculators::frame::*;
use crate::calculators::systems::common::{logspace, slider};
use crate::figure::*;
use crate::math::bounds;
use crate::physics::systems::link::{Cable, Link};
use crate::texts::{Text, link as text};
use crate::units::*;

/// A smaller gain or loss would show as 0.00 dB, and gets no bar.
const LEAST_CHANGE: f64 = 0.005;

/// What the signal meets on its way.
struct Change {
    label: Text,
    /// In dB. A loss is negative.
    gain: f64,
}

fn changes(link: &Link) -> [Change; 9] {
    let gain = |label, gain: f64| Change { label, gain };
    let loss = |label, loss: f64| Change { label, gain: -loss };
    [
        loss(text::INPUT_TRANSMIT_LINE_LOSS, link.transmitter.feed_loss),
        gain(text::INPUT_TRANSMIT_GAIN, link.transmitter.gain),
        loss(text::VALUE_PATH_LOSS, link.path_loss()),
        loss(text::INPUT_ATMOSPHERIC_LOSS, link.gas_loss()),
        loss(text::INPUT_RAIN_LOSS, link.rain_loss()),
        loss(text::INPUT_POLARIZATION_LOSS, link.polarization_loss),
        loss(text::INPUT_POINTING_LOSS, link.pointing_loss),
        loss(text::VALUE_MISMATCH_LOSS, link.receiver.mismatch_loss),
        gain(text::INPUT_RECEIVE_GAIN, link.receiver.gain),
    ]
}

pub(super) fn level_diagram(job: &Job, link: &Link) -> Plot {
    let changes = changes(link);
    let noise = link.noise_power();
    let [floor, top] = level_range(link.transmitter.power, &changes, noise);
    let level_bar = |label: Text, level: f64, ink| Bar {
        label: job.say(label),
        from: floor,
        to: level,
        text: job.show(DBW.of(level)),
        ink,
    };

    let mut level = link.transmitter.power;
    let mut bars = vec![level_bar(text::INPUT_TRANSMIT_POWER, level, Ink::Blue)];
    for change in changes.iter().filter(|change| change.gain.abs() >= LEAST_CHANGE) {
        bars.push(change_bar(job, change, level));
        level += change.gain;
    }
    bars.push(level_bar(text::VALUE_RECEIVED_POWER, link.received_power(), Ink::Blue));
    if noise.is_finite() {
        bars.push(level_bar(text::VALUE_NOISE_POWER, noise, Ink::Muted));
    }
    Plot::Bars(Bars {
        axis: Axis::new(job.say(text::AXIS_LEVEL), "dBW").range(floor, top),
        bars,
    })
}

/// A level is a bar from the floor, which lies a little under the lowest signal or noise.
fn level_range(start: f64, changes: &[Change], noise: f64) -> [f64; 2] {
    let mut levels = vec![noise, start];
    let mut level = start;
    for change in changes {
        level += change.gain;
        levels.push(level);
    }
    let (lowest, highest) = bounds(levels).unwrap_or_default();
    [lowest - 0.12 * (highest - lowest) - 1.0, highest]
}

fn change_bar(job: &Job, change: &Change, level_before: f64) -> Bar {
    let is_gain = change.gain > 0.0;
    let sign = if is_gain { "+" } else { "" };
    Bar {
        label: job.say(change.label),
        from: level_before,
        to: level_before + change.gain,
        text: format!("{sign}{}", job.show(DECIBELS.of(change.gain))),
        ink: if is_gain { Ink::Green } else { Ink::Orange },
    }
}

pub(super) fn against_distance(
    job: &Job,
    link: &Link,
    greatest_range: f64,
    cable: Option<Cable>,
) -> Drawing {
    let distance = link.distance;
    let nearest = distance.min(greatest_range).max(distance / 1e4) / 100.0;
    let furthest = distance.max(greatest_range).min(distance * 1e4) * 3.0;
    let places = logspace([nearest, furthest], 121);
    let by_radio = |distance| link.at_distance(distance).received_power();
    let received = link.received_power();
    let required = link.required_power();
    let floor = received.min(required.max(received - 100.0)) - 15.0;
    let top = by_radio(nearest).min(floor + 200.0) + 5.0;

    let mut chart = Chart::new(
        job.axis(text::INPUT_DISTANCE, LENGTH.of(distance)).logarithmic().range(nearest, furthest),
        Axis::new(job.say(text::VALUE_RECEIVED_POWER), "dBW").range(floor, top),
    )
    .with(Series::through(job.say(text::SERIES_RADIO), Ink::Blue, &places, &by_radio))
    .marked(Mark::Horizontal { y: required, label: job.say(text::MARK_NEEDED) });
    if let Some(cable) = cable.filter(|&cable| link.power_by_cable(cable, nearest) > floor) {
        let by_cable = |length| link.power_by_cable(cable, length);
        chart = chart.with(Series::through(
            job.say(text::SERIES_CABLE),
            Ink::Green,
            &places,
            &by_cable,
        ));
    }
    let handle = slider(job, Inputs::distance, LENGTH.of(distance), received, [nearest, furthest]);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle)
}
