//! Wires that a deck draws twice. Two segments in one place make the matrix singular, so the later one is dropped.

use super::control::MOST_LOADS;
use crate::physics::Vec3;
use crate::physics::wires::{Link, Load, Model, Segment};

/// Points within this share of a segment's length are one point, as they are at a junction.
const SAME_PLACE: f64 = 1e-3;

fn lies_on(point: Vec3, segment: &Segment) -> bool {
    let half = segment.length() / 2.0;
    let along = (point - segment.centre()).dot(segment.direction()).clamp(-half, half);
    (point - segment.centre() - segment.direction() * along).length()
        < SAME_PLACE * segment.length()
}

fn coincide(a: &Segment, b: &Segment) -> bool {
    a.ends.iter().all(|&end| lies_on(end, b)) && b.ends.iter().all(|&end| lies_on(end, a))
}

/// For each segment, the earlier one that stands in its place, if any. A wire that lies wholly on earlier ones is
/// repeated however it is divided. `lines` tell the wires apart.
pub(crate) fn originals(segments: &[Segment], lines: &[usize]) -> Vec<Option<usize>> {
    let centres: Vec<Vec3> = segments.iter().map(Segment::centre).collect();
    let lengths: Vec<f64> = segments.iter().map(Segment::length).collect();
    let mut found: Vec<Option<usize>> = Vec::new();
    for wire in lines.chunk_by(|a, b| a == b) {
        let start = found.len();
        let indices = start..start + wire.len();
        let is_near = |point: Vec3, other: usize| {
            let apart = point - centres[other];
            apart.dot(apart) < lengths[other].powi(2)
        };
        let host = |point: Vec3| {
            (0..start).find(|&other| {
                is_near(point, other) && found[other].is_none() && lies_on(point, &segments[other])
            })
        };
        let covering = |index: usize| {
            host(centres[index])
                .filter(|_| segments[index].ends.iter().all(|&end| host(end).is_some()))
        };
        if let Some(hosts) = indices.clone().map(covering).collect::<Option<Vec<usize>>>() {
            found.extend(hosts.into_iter().map(Some));
            continue;
        }
        for index in indices {
            let is_twin = |&other: &usize| {
                is_near(centres[index], other)
                    && found[other].is_none()
                    && coincide(&segments[index], &segments[other])
            };
            let twin = (0..index).find(is_twin);
            found.push(twin);
        }
    }
    found
}

/// Takes the repeated segments out. What was connected to one passes to its original, unless that has it already.
/// It stops once there are too many loads, for which the deck is refused.
pub(crate) fn drop_from(model: &mut Model, originals: &[Option<usize>]) {
    let drawn = std::mem::take(&mut model.segments);
    let mut new_index = Vec::new();
    for (segment, original) in drawn.iter().zip(originals) {
        new_index.push(original.map_or(model.segments.len(), |original| new_index[original]));
        model.segments.extend(original.is_none().then_some(*segment));
    }
    let sense = |index: usize| {
        drawn[index].direction().dot(drawn[originals[index].unwrap_or(index)].direction()).signum()
    };

    for mut source in std::mem::take(&mut model.sources) {
        source.amplitude *= sense(source.segment);
        source.segment = new_index[source.segment];
        if model.sources.iter().all(|other| other.segment != source.segment) {
            model.sources.push(source);
        }
    }
    for network in &mut model.networks {
        let crossing = sense(network.segments[0]) * sense(network.segments[1]);
        match &mut network.link {
            Link::Line { impedance, .. } => *impedance *= crossing,
            Link::Admittances([_, mutual, _]) => *mutual *= crossing,
        }
        network.segments = network.segments.map(|index| new_index[index]);
    }

    let written = std::mem::take(&mut model.loads);
    for load in &written {
        let mut kept = load.segments.clone().filter(|&index| originals[index].is_none());
        if let Some(first) = kept.next() {
            let last = kept.next_back().unwrap_or(first);
            model.loads.push(Load {
                segments: new_index[first]..new_index[last] + 1,
                kind: load.kind,
            });
        }
    }
    // A load on both copies must not count twice.
    for load in &written {
        for place in load
            .segments
            .clone()
            .filter(|&index| originals[index].is_some())
            .map(|index| new_index[index])
        {
            if model.loads.len() > MOST_LOADS {
                return;
            } else if !model
                .loads
                .iter()
                .any(|own| own.kind == load.kind && own.segments.contains(&place))
            {
                model.loads.push(Load { segments: place..place + 1, kind: load.kind });
            }
        }
    }
}
