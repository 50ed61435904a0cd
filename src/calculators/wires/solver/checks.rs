//! What a model must keep to for the thin-wire method to hold.

use crate::calculators::frame::Report;
use crate::formats::nec::{Card, Deck};
use crate::math::index_of_max;
use crate::physics::constants::wavelength;
use crate::physics::wires::{Ground, Junctions, Model, Segment};
use crate::texts::{Message, message};
use crate::units::*;

type Measure<'a> = &'a dyn Fn(&Segment) -> f64;

/// The segment with the greatest `measure`, and that measure.
fn worst(deck: &Deck, measure: Measure) -> (usize, f64) {
    let measures: Vec<f64> = deck.model.segments.iter().map(measure).collect();
    index_of_max(&measures).map_or((0, f64::NAN), |index| (index, measures[index]))
}

fn about(deck: &Deck, segment: usize, why: impl Into<Message>) -> Message {
    Card { line: deck.lines[segment], ..Card::new("GW", &[]) }.fault(why)
}

/// Why a model cannot be solved at a frequency, if it cannot.
pub(crate) fn objection(deck: &Deck, frequency: f64) -> Option<Message> {
    let ([shortest, longest, thickest], lambda) = (Model::LIMITS, wavelength(frequency));
    let rules: [(&str, f64, Measure); 3] = [
        ("error-long-segment", longest, &|own| own.length() / lambda),
        ("error-short-segment", -shortest, &|own| -own.length() / lambda),
        ("error-thick-wire", thickest, &|own| own.radius / lambda),
    ];
    rules.into_iter().find_map(|(id, limit, measure)| {
        let (segment, size) = worst(deck, measure);
        let why = message(id)
            .with("size", ELECTRICAL_SIZE.of(size.abs()))
            .with("frequency", FREQUENCY.of(frequency));
        (size > limit).then(|| about(deck, segment, why))
    })
}

/// A wire may end on the ground, but not lie on it or go into it.
pub(crate) fn buried(deck: &Deck) -> Option<Message> {
    let (segment, depth) = worst(deck, &|own| {
        -(own.ends[0].z.min(own.ends[1].z) / own.length() + 1e-3)
            .min(own.centre().z / own.length() - 1e-3)
    });
    (deck.model.ground.is_some() && depth > 0.0).then(|| about(deck, segment, "error-buried"))
}

pub(crate) fn report(report: &mut Report, deck: &Deck, frequency: f64) {
    let (model, lambda) = (&deck.model, wavelength(frequency));
    let (segments, junctions) = (&model.segments, &Junctions::find(model));
    let (long, short, stubby) = (
        worst(deck, &|own| own.length() / lambda),
        worst(deck, &|own| -own.length() / lambda),
        worst(deck, &|own| own.radius / own.length()),
    );
    report.values_old(&[
        ("segments", COUNT.of(segments.len() as f64)),
        ("longest_segment", ELECTRICAL_SIZE.of(long.1)),
        ("shortest_segment", ELECTRICAL_SIZE.of(-short.1)),
        ("least_slenderness", NUMBER.of(1.0 / stubby.1)),
    ]);
    let find = |holds: &dyn Fn(usize) -> bool| (0..segments.len()).find(|&index| holds(index));
    let neighbours = |index: usize| {
        [0, 1].into_iter().flat_map(move |side| junctions.meeting((index, side))).map(|end| end.0)
    };
    let stepped = find(&|index| {
        neighbours(index).any(|other| segments[other].radius > 1.5 * segments[index].radius)
    });
    let centres: Vec<_> = segments.iter().map(Segment::centre).collect();
    let overlaps = |index: usize, other: usize| {
        let apart = centres[other] - centres[index];
        apart.dot(apart) < (segments[index].radius + segments[other].radius).powi(2)
            && apart.length() < 0.3 * segments[index].length()
    };
    let on_ground = find(&|index| {
        segments[index].ends.iter().any(|end| end.z.abs() <= 1e-3 * segments[index].length())
    });
    let real_ground = matches!(model.ground, Some(Ground::Real { screen: None, .. }));
    let least = if model.extended_kernel { 1.0 } else { 4.0 };
    let size = |id: &str, amount: Amount| message(id).with("size", amount);
    for (segment, warning) in [
        (
            (long.1 > 0.105).then_some(long.0),
            size("warning-long-segment", ELECTRICAL_SIZE.of(long.1)),
        ),
        (
            (-short.1 < 1e-4).then_some(short.0),
            size("warning-short-segment", ELECTRICAL_SIZE.of(-short.1)),
        ),
        (
            (1.0 / stubby.1 < least).then_some(stubby.0),
            size("warning-stubby", NUMBER.of(1.0 / stubby.1)),
        ),
        (find(&|index| segments[index].radius > 0.03 * lambda), message("warning-thick-wire")),
        (stepped, message("warning-stepped")),
        (find(&|index| (0..index).any(|other| overlaps(index, other))), message("warning-overlap")),
        (
            on_ground.filter(|_| real_ground && model.joins_ground),
            message("warning-real-ground-contact"),
        ),
        (
            on_ground.filter(|_| model.ground.is_some() != model.joins_ground),
            message("warning-ground-flag"),
        ),
        (
            find(&|index| real_ground && on_ground.is_none() && centres[index].z < 0.1 * lambda),
            message("warning-low"),
        ),
    ] {
        if let Some(segment) = segment {
            report.warn(about(deck, segment, warning));
        }
    }
}
