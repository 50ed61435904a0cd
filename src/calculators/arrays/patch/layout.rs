//! The patch's copper, as a figure and as files at true scale.

use super::feed::FeedInputs;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::formats::drawing::Drawing as Artwork;
use crate::math::linspace;
use crate::physics::patch::{Connection, FeedLine, Modes, Outline, PatchAntenna, Shape};
use crate::texts::{Text, patch as text};
use crate::units::*;
use std::f64::consts::{PI, TAU};

/// With the widths of its lines as values.
pub(super) fn draw(job: &Job, report: &mut Report, antenna: &PatchAntenna) {
    report.group(text::GROUP_LAYOUT);
    let copper = Copper {
        antenna,
        outline: antenna.outline(),
        track: track(report, antenna),
    };
    report.warn_if(antenna.diagonal_falls_short(), text::WARNING_DIAGONAL_PROBE);
    let artwork = || copper.artwork(job);
    report.figure(text::FIGURE_LAYOUT, || figure(job, antenna, artwork()));
    report.download(text::DOWNLOAD_LAYOUT_SVG, "patch.svg".into(), &|| artwork().svg().into());
    report.download(text::DOWNLOAD_LAYOUT_DXF, "patch.dxf".into(), &|| artwork().dxf().into());
}

/// The microstrip that leads to the patch.
enum Track {
    Inset { line: FeedLine },
    Edge { transformer: FeedLine, line: FeedLine },
}

/// `None` for a probe, or if a line cannot be made.
fn track(report: &mut Report, antenna: &PatchAntenna) -> Option<Track> {
    let reference = antenna.feed.reference;
    match antenna.feed.connection {
        Connection::Probe { .. } => None,
        Connection::Inset => {
            let line = fitted_line(report, antenna, text::VALUE_LINE_WIDTH, reference)?;
            Some(Track::Inset { line })
        }
        Connection::Edge { transformer } => {
            let label = text::VALUE_TRANSFORMER_WIDTH;
            let transformer = fitted_line(report, antenna, label, transformer);
            let line = fitted_line(report, antenna, text::VALUE_LINE_WIDTH, reference);
            Some(Track::Edge { transformer: transformer?, line: line? })
        }
    }
}

/// Reports its width, or warns that there is none.
fn fitted_line(
    report: &mut Report,
    antenna: &PatchAntenna,
    label: Text,
    impedance: f64,
) -> Option<FeedLine> {
    let Some(line) = antenna.line_that_fits(impedance) else {
        report.warn(text::WARNING_NO_LINE.with("impedance", IMPEDANCE.of(impedance)));
        return None;
    };
    report.value(label, LENGTH.of(line.width));
    Some(line)
}

/// The patch about the origin, with its track coming from −x.
struct Copper<'a> {
    antenna: &'a PatchAntenna,
    outline: Outline,
    track: Option<Track>,
}

impl Copper<'_> {
    fn is_round(&self) -> bool {
        matches!(self.antenna.patch.shape, Shape::Disc { .. })
    }

    /// The greatest x and y of the patch.
    fn corner(&self) -> [f64; 2] {
        [self.outline.along_x / 2.0, self.outline.along_y / 2.0]
    }

    /// The x of the edge that is fed, at this `y`.
    fn edge(&self, y: f64) -> f64 {
        let [right, top] = self.corner();
        if self.is_round() { -right * (1.0 - (y / top).powi(2)).sqrt() } else { -right }
    }

    /// The side of the track at positive y, from the patch's edge outward.
    fn track_side(&self) -> Vec<[f64; 2]> {
        let length = self.outline.along_x;
        match &self.track {
            None => Vec::new(),
            Some(Track::Inset { line }) => {
                let side = line.width / 2.0;
                let notch = side + side.min(0.05 * self.outline.along_y);
                let mouth = self.edge(notch);
                let floor = (self.antenna.feed.inset - length / 2.0).max(mouth);
                vec![[mouth, notch], [floor, notch], [floor, side], [-0.85 * length, side]]
            }
            Some(Track::Edge { transformer, line }) => {
                let inner = transformer.width / 2.0;
                let outer = line.width / 2.0;
                let start = self.edge(inner);
                let joint = start - transformer.wavelength / 4.0;
                vec![[start, inner], [joint, inner], [joint, outer], [joint - 0.3 * length, outer]]
            }
        }
    }

    /// Of the patch and its track together.
    fn boundary(&self) -> Vec<[f64; 2]> {
        let [x, y] = self.corner();
        let track = self.track_side();
        let mut points = if self.is_round() {
            let end = PI - track.first().map_or(0.0, |[_, start]| (start / y).asin());
            linspace(0.0, end, 91).iter().map(|angle| [x * angle.cos(), y * angle.sin()]).collect()
        } else {
            vec![[x, y], [-x, y]]
        };
        points.extend(track);
        points.extend(points.clone().into_iter().rev().map(|[x, y]| [x, -y]));
        points
    }

    fn artwork(&self, job: &Job) -> Artwork {
        let feeds = self.antenna.feed_points();
        let holes = match self.antenna.feed.connection {
            Connection::Probe { radius } => feeds.iter().map(|&centre| (centre, radius)).collect(),
            _ => Vec::new(),
        };
        let [x, y] = self.corner();
        let gap = 0.25 * x.max(y);
        let mut dimensions = vec![
            dimension(job, [-x, y + gap], [x, y + gap]),
            dimension(job, [x + gap, -y], [x + gap, y]),
        ];
        if self.antenna.feed.inset > 0.0 {
            let [feed_x, _] = feeds[0];
            dimensions.push(dimension(job, [-x, -y - gap], [feed_x, -y - gap]));
        }
        Artwork { outline: self.boundary(), holes, dimensions }
    }
}

fn dimension(job: &Job, from: [f64; 2], to: [f64; 2]) -> ([f64; 2], [f64; 2], String) {
    let length = (to[0] - from[0]).hypot(to[1] - from[1]);
    (from, to, job.show(LENGTH.of(length)))
}

fn figure(job: &Job, antenna: &PatchAntenna, artwork: Artwork) -> Drawing {
    let size = LENGTH.of(2.0 * antenna.patch.reach());
    let closed = artwork.outline.iter().chain(artwork.outline.first()).copied();
    let mut chart = Chart::new(job.axis(text::AXIS_X, size), job.axis(text::AXIS_Y, size))
        .with(Series::plain(Ink::Gold, Stroke::Filled, &artwork.outline))
        .with(Series::new(job.say(text::SERIES_COPPER), Ink::Orange, closed));
    let labels = probe_labels(job, antenna.modes);
    for (([x, y], radius), label) in artwork.holes.into_iter().zip(labels) {
        let rim = |angle: f64| [x + radius * angle.cos(), y + radius * angle.sin()];
        chart.series.push(Series::traced(String::new(), Ink::Blue, [0.0, TAU], 25, &rim));
        chart.marks.push(Mark::Label { at: [x + radius, y], label });
    }
    for (from, to, label) in artwork.dimensions {
        chart.marks.push(Mark::Span { from, to, label });
    }
    Drawing::new(Plot::Profile(chart.in_axis_units())).handles(feed_handle(job, antenna, size))
}

fn probe_labels(job: &Job, modes: Modes) -> Vec<String> {
    match modes {
        Modes::Quadrature { hand } if hand > 0.0 => vec!["0°".into(), "−90°".into()],
        Modes::Quadrature { .. } => vec!["0°".into(), "+90°".into()],
        Modes::Linear | Modes::Split { .. } => vec![job.say(text::MARK_PROBE)],
    }
}

/// A single feed on the x axis can be dragged along it.
fn feed_handle(job: &Job, antenna: &PatchAntenna, size: Amount) -> Option<Handle> {
    let is_at_edge = matches!(antenna.feed.connection, Connection::Edge { .. });
    if is_at_edge || antenna.modes != Modes::Linear {
        return None;
    }
    let reach = antenna.patch.reach();
    let path = [0.0, 0.98 * reach].map(|inset| [inset, inset - reach, 0.0]);
    let drag = Drag::path(&path, Target::new(FeedInputs::feed_position, size));
    let at = [antenna.feed.inset - reach, 0.0];
    Some(Handle::new(job.label(FeedInputs::feed_position), at, Ink::Blue, drag))
}
