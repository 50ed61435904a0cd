//! Wires that a deck draws twice.
//! Two segments in one place make the matrix singular, so the later one is dropped.

use super::card::MOST_CARDS;
use crate::physics::Vec3;
use crate::physics::wires::{Link, Load, Model, SAME_PLACE, Segment};

/// For each segment, the earlier one that stands in its place, if any. A wire that lies wholly on
/// earlier ones is repeated however it is divided. `lines` tell the wires apart.
pub(super) fn originals(segments: &[Segment], lines: &[usize]) -> Vec<Option<usize>> {
    let mut search = Search {
        segments,
        centres: segments.iter().map(Segment::centre).collect(),
        lengths: segments.iter().map(Segment::length).collect(),
        originals: Vec::new(),
    };
    for wire in lines.chunk_by(|a, b| a == b) {
        let start = search.originals.len();
        let indices = start..start + wire.len();
        let hosts: Option<Vec<usize>> = indices.clone().map(|index| search.host(index)).collect();
        match hosts {
            Some(hosts) => search.originals.extend(hosts.into_iter().map(Some)),
            None => indices.for_each(|index| search.originals.push(search.twin(index))),
        }
    }
    search.originals
}

struct Search<'a> {
    segments: &'a [Segment],
    centres: Vec<Vec3>,
    lengths: Vec<f64>,
    /// Of the segments that have been looked at so far.
    originals: Vec<Option<usize>>,
}

impl Search<'_> {
    /// The first segment so far that is kept, is near `point` and passes the test.
    fn kept_near(&self, point: Vec3, passes: &dyn Fn(&Segment) -> bool) -> Option<usize> {
        (0..self.originals.len()).find(|&other| {
            let apart = point - self.centres[other];
            let is_near = apart.dot(apart) < self.lengths[other].powi(2);
            is_near && self.originals[other].is_none() && passes(&self.segments[other])
        })
    }

    /// The one under a segment's centre, if its ends also lie on earlier wires.
    fn host(&self, index: usize) -> Option<usize> {
        let under = |point: Vec3| self.kept_near(point, &|other| lies_on(point, other));
        let host = under(self.centres[index])?;
        self.segments[index].ends.iter().all(|&end| under(end).is_some()).then_some(host)
    }

    /// The one with the same ends.
    fn twin(&self, index: usize) -> Option<usize> {
        self.kept_near(self.centres[index], &|other| coincide(&self.segments[index], other))
    }
}

fn lies_on(point: Vec3, segment: &Segment) -> bool {
    let half = segment.length() / 2.0;
    let offset = point - segment.centre();
    let along = offset.dot(segment.direction()).clamp(-half, half);
    (offset - segment.direction() * along).length() < SAME_PLACE * segment.length()
}

fn coincide(a: &Segment, b: &Segment) -> bool {
    a.ends.iter().all(|&end| lies_on(end, b)) && b.ends.iter().all(|&end| lies_on(end, a))
}

/// Where a segment that was drawn ends up.
struct Fate {
    /// Among those that are kept, of itself or of its original.
    index: usize,
    /// −1 if it runs against its original.
    sign: f64,
    is_kept: bool,
}

/// Takes the repeated segments out.
/// What was connected to one passes to its original, unless that has it already.
pub(super) fn drop_from(model: &mut Model, originals: &[Option<usize>]) {
    let drawn = std::mem::take(&mut model.segments);
    let mut fates: Vec<Fate> = Vec::new();
    for (segment, &original) in drawn.iter().zip(originals) {
        if let Some(original) = original {
            let sign = segment.direction().dot(drawn[original].direction()).signum();
            fates.push(Fate { index: fates[original].index, sign, is_kept: false });
        } else {
            fates.push(Fate { index: model.segments.len(), sign: 1.0, is_kept: true });
            model.segments.push(*segment);
        }
    }
    move_sources(model, &fates);
    move_networks(model, &fates);
    move_loads(model, &fates);
}

fn move_sources(model: &mut Model, fates: &[Fate]) {
    for mut source in std::mem::take(&mut model.sources) {
        let fate = &fates[source.segment];
        source.amplitude *= fate.sign;
        source.segment = fate.index;
        if model.sources.iter().all(|other| other.segment != source.segment) {
            model.sources.push(source);
        }
    }
}

fn move_networks(model: &mut Model, fates: &[Fate]) {
    for network in &mut model.networks {
        let [first, second] = network.segments.map(|index| &fates[index]);
        let sign = first.sign * second.sign;
        match &mut network.link {
            Link::Line { impedance, .. } => *impedance *= sign,
            Link::Admittances([_, mutual, _]) => *mutual *= sign,
        }
        network.segments = [first.index, second.index];
    }
}

/// It stops once there are too many, for which the deck is refused.
fn move_loads(model: &mut Model, fates: &[Fate]) {
    let written = std::mem::take(&mut model.loads);
    for load in &written {
        let mut kept = fates[load.segments.clone()].iter().filter(|fate| fate.is_kept);
        if let Some(first) = kept.next() {
            let last = kept.next_back().unwrap_or(first);
            model.loads.push(Load { segments: first.index..last.index + 1, kind: load.kind });
        }
    }
    for load in &written {
        let dropped = fates[load.segments.clone()].iter().filter(|fate| !fate.is_kept);
        for &Fate { index, .. } in dropped {
            if model.loads.len() > MOST_CARDS {
                return;
            }
            // A load on both copies must not count twice.
            let is_same = |other: &Load| other.kind == load.kind && other.segments.contains(&index);
            if !model.loads.iter().any(is_same) {
                model.loads.push(Load { segments: index..index + 1, kind: load.kind });
            }
        }
    }
}
