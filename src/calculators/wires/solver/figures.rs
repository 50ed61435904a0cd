//! The structure with its currents, and the currents segment by segment.

use crate::calculators::frame::Job;
use crate::calculators::wires::common::{coordinate_axes, curve};
use crate::figure::{Axis, Chart, Curve, GAP, Ink, Plot, Series, Space, Stroke};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::constants::wavelength;
use crate::physics::wires::{BoundingBox, Model, SAME_PLACE, Segment, Solution};
use crate::texts::{Text, wire as text};
use crate::units::CURRENT;
use num_complex::Complex64;
use std::ops::Range;

/// The z component of a wire's direction, above which it is drawn as an upright one.
const STEEP: f64 = 0.7;
/// A wire of more segments is probably coiled, so its current stands off only half as far.
const LONG_WIRE: usize = 60;
/// More labels would cover each other, and more dots would merge.
const MOST_LABELLED_SOURCES: usize = 8;
const MOST_DOTS: usize = 70;

/// The stretches of segments that follow one another.
fn wires(segments: &[Segment]) -> Vec<Range<usize>> {
    let follows =
        |a: &Segment, b: &Segment| (b.ends[0] - a.ends[1]).length() < SAME_PLACE * a.length();
    let mut wires: Vec<Range<usize>> = Vec::new();
    for wire in segments.chunk_by(follows) {
        let start = wires.last().map_or(0, |last| last.end);
        wires.push(start..start + wire.len());
    }
    wires
}

/// At any segment's centre.
fn greatest_current(model: &Model, solution: &Solution) -> f64 {
    (0..model.segments.len()).map(|index| solution.current(index, 0.0).norm()).fold(0.0, f64::max)
}

pub(super) fn structure(job: &Job, model: &Model, solution: &Solution) -> Plot {
    let wires = wires(&model.segments);
    let scene = Scene::new(model, solution, &wires);
    let mut curves = Vec::new();
    for wire in wires.into_iter().filter(|wire| scene.shows(wire.start)) {
        curves.push(scene.current_curve(wire.clone()));
        curves.push(scene.wire_curve(wire));
    }
    for network in &model.networks {
        if network.segments.iter().all(|&segment| scene.shows(segment)) {
            let ends = network.segments.map(|segment| model.segments[segment].centre());
            curves.push(curve(&ends, Ink::Green, ""));
        }
    }
    let sources = model.sources.iter().filter(|source| scene.shows(source.segment));
    for source in sources.take(MOST_LABELLED_SOURCES) {
        curves.push(scene.leader(source.segment, &job.say(text::MARK_FEED)));
    }
    if model.ground.is_some() && scene.extent.low.z < 1.5 * scene.size {
        curves.extend(scene.ground_grid());
    }
    curves.extend(scene.axes());
    let caption =
        job.say(text::CAPTION_CURRENTS.with("current", CURRENT.of(scene.greatest_current)));
    Plot::Space(Space { curves, caption, ..Space::default() })
}

struct Scene<'a> {
    segments: &'a [Segment],
    solution: &'a Solution,
    extent: BoundingBox,
    /// Its diagonal.
    size: f64,
    greatest_current: f64,
    /// How far that current stands off its wire.
    stand_off: f64,
}

impl<'a> Scene<'a> {
    fn new(model: &'a Model, solution: &'a Solution, wires: &[Range<usize>]) -> Self {
        let segments = &model.segments;
        // Unless most are such, a lone segment is only there to hold a source or a line's end.
        let are_most_lone = 2 * wires.len() > segments.len();
        let mut ends = Vec::new();
        for wire in wires.iter().filter(|wire| wire.len() > 1 || are_most_lone) {
            ends.extend(segments[wire.clone()].iter().flat_map(|segment| segment.ends));
        }
        let extent = BoundingBox::of(&ends);
        let size = extent.diagonal().length();
        let room = (0.14 * size).min(0.3 * wavelength(solution.frequency));
        let has_long_wire = wires.iter().any(|wire| wire.len() > LONG_WIRE);
        Self {
            segments,
            solution,
            extent,
            size,
            greatest_current: greatest_current(model, solution).max(1e-300),
            stand_off: if has_long_wire { room / 2.0 } else { room },
        }
    }

    fn shows(&self, segment: usize) -> bool {
        (self.segments[segment].centre() - self.extent.centre()).length() < self.size
    }

    fn wire_curve(&self, wire: Range<usize>) -> Curve {
        let mut points = vec![self.segments[wire.start].ends[0]];
        points.extend(self.segments[wire].iter().map(|segment| segment.ends[1]));
        curve(&points, Ink::Blue, "")
    }

    fn current_curve(&self, wire: Range<usize>) -> Curve {
        let mut points = Vec::new();
        for index in wire {
            points.extend([-0.5, 0.0, 0.5].map(|share| self.current_point(index, share)));
        }
        curve(&points, Ink::Orange, "")
    }

    /// At a `share` of a segment from its centre.
    /// The current stands off the wire upward, or outward where the wire is steep.
    fn current_point(&self, index: usize, share: f64) -> Vec3 {
        let segment = &self.segments[index];
        let direction = segment.direction();
        let offset = share * segment.length();
        let place = segment.centre() + direction * offset;
        let away = if direction.z.abs() < STEEP {
            Vec3::new(0.0, 0.0, 1.0)
        } else if place.y < self.extent.centre().y - 1e-6 * self.size {
            Vec3::new(0.0, -1.0, 0.0)
        } else {
            Vec3::new(0.0, 1.0, 0.0)
        };
        let normal = (away - direction * away.dot(direction)).unit();
        let current = self.solution.current(index, offset).norm();
        place + normal * (self.stand_off * current / self.greatest_current)
    }

    /// A line that keeps a segment's label off the wires.
    fn leader(&self, segment: usize, label: &str) -> Curve {
        let segment = &self.segments[segment];
        let is_steep = segment.direction().z.abs() > STEEP;
        let away = if is_steep { Vec3::new(0.0, 0.3, 0.1) } else { Vec3::new(0.0, -0.1, -0.28) };
        curve(&[segment.centre(), segment.centre() + away * self.size], Ink::Muted, label)
    }

    fn ground_grid(&self) -> Vec<Curve> {
        let centre = self.extent.centre();
        let half = 0.5 * self.size;
        let at = |x: f64, y: f64| Vec3::new(centre.x + x, centre.y + y, 0.0);
        let mut lines = Vec::new();
        for offset in linspace(-half, half, 7) {
            lines.push(curve(&[at(offset, -half), at(offset, half)], Ink::Gold, ""));
            lines.push(curve(&[at(-half, offset), at(half, offset)], Ink::Gold, ""));
        }
        lines
    }

    /// Small, and beside the antenna.
    fn axes(&self) -> Vec<Curve> {
        let beside = self.extent.high.y + 0.22 * self.size;
        let origin = Vec3::new(self.extent.centre().x, beside, self.extent.low.z);
        coordinate_axes(origin, 0.12 * self.size)
    }
}

pub(super) fn magnitudes(job: &Job, model: &Model, solution: &Solution) -> Plot {
    let greatest = greatest_current(model, solution);
    let axis = job.axis(text::AXIS_CURRENT, CURRENT.of(greatest)).range(0.0, 1.08 * greatest);
    by_segment(job, text::AXIS_CURRENT, axis, &current_points(model, solution, Complex64::norm))
}

pub(super) fn phases(job: &Job, model: &Model, solution: &Solution) -> Plot {
    let axis = Axis::new(job.say(text::AXIS_PHASE), "°").range(-190.0, 190.0);
    let points = current_points(model, solution, |current| current.arg().to_degrees());
    by_segment(job, text::AXIS_PHASE, axis, &points)
}

/// `y` of each segment's current against its number, with a gap after each wire.
fn current_points(model: &Model, solution: &Solution, y: fn(Complex64) -> f64) -> Vec<[f64; 2]> {
    let mut points = Vec::new();
    for wire in wires(&model.segments) {
        points.extend(wire.map(|index| [index as f64 + 1.0, y(solution.current(index, 0.0))]));
        points.push(GAP);
    }
    points
}

fn by_segment(job: &Job, name: Text, y: Axis, points: &[[f64; 2]]) -> Plot {
    let mut chart = Chart::new(Axis::new(job.say(text::AXIS_SEGMENT), ""), y);
    chart.series.push(Series::new(job.say(name), Ink::Blue, points.iter().copied()));
    if points.iter().filter(|[number, _]| number.is_finite()).count() <= MOST_DOTS {
        chart.series.push(Series::plain(Ink::Blue, Stroke::Dots, points));
    }
    Plot::Cartesian(chart.in_axis_units())
}
