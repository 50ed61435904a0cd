//! A helix's shape, its place on the chart of modes, and its current.

use crate::calculators::frame::{Drawing, Job, Key};
use crate::calculators::wires::common::{axis_in_wavelengths, target_in_wavelengths};
use crate::figure::{Axis, Chart, Drag, GAP, Handle, Ink, Mark, Plot, Series, Stroke, Swinging};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::wires::Helix;
use crate::physics::wires::helix::{
    AXIAL_PITCHES, BEST_PITCHES, NORMAL_BELOW, circular_spacing, spacing_at_pitch,
};
use crate::texts::{Text, helix as text};
use crate::units::LENGTH;
use std::f64::consts::FRAC_PI_2;

/// The helix is seen a little from one end, or its turns would look like a sine wave.
const SKEW: f64 = 0.45;
/// In wavelengths: the least reach of the chart's axes.
const SPACING_SHOWN: f64 = 0.7;
const CIRCUMFERENCE_SHOWN: f64 = 1.7;

/// Every ten degrees round the wire, in turns from the feed.
fn drawn_turns(helix: &Helix) -> Vec<f64> {
    linspace(0.0, helix.turns, 2 + (36.0 * helix.turns) as usize)
}

/// To scale and in wavelengths, with z to the right. The wire is heavier where it passes in front.
pub(super) fn side_view(job: &Job, helix: &Helix, wavelength: f64) -> Plot {
    let radius = helix.diameter() / 2.0;
    let half_length = helix.axial_length() / 2.0;
    let margin = 0.14 * half_length.max(1.5 * radius);
    let top = radius + margin;
    let right = half_length + margin + 0.4 * radius;
    let crest = helix.spacing * (helix.turns / 2.0).floor() - half_length;

    let wire: Vec<Vec3> = drawn_turns(helix).into_iter().map(|turn| helix.point(turn)).collect();
    let seen = |point: &Vec3| [point.z + SKEW * point.y, point.x];
    let in_front = |point: &Vec3| if point.y > -0.1 * radius { seen(point) } else { GAP };
    let label = |symbol, size| format!("{symbol} = {}", job.show(LENGTH.of(size * wavelength)));
    let span = |symbol: &'static str, size: f64, from, to| Mark::Span {
        from,
        to,
        label: label(symbol, size),
    };
    let height = top + 2.0 * margin;
    let chart = Chart::framed([-right, right + 3.5 * margin], [-height, height])
        .with(Series::new(String::new(), Ink::Sky, wire.iter().map(seen)))
        .with(
            Series::new(String::new(), Ink::Blue, wire.iter().map(in_front)).stroke(Stroke::Thick),
        )
        .marked(Mark::Point { at: seen(&wire[0]), label: job.say(text::MARK_FEED) })
        .marked(span("L", helix.axial_length(), [-half_length, -top], [half_length, -top]))
        .marked(span("S", helix.spacing, [crest, top], [crest + helix.spacing, top]))
        .marked(span("D", helix.diameter(), [right, -radius], [right, radius]));
    Plot::Diagram(chart)
}

/// Circumference against spacing, with the region of each mode.
pub(super) fn mode_chart(job: &Job, helix: &Helix, wavelength: f64) -> Drawing {
    let axis = |title: Text| axis_in_wavelengths(job.say(title), wavelength);
    let spacing_reach = SPACING_SHOWN.max(1.1 * helix.spacing);
    let circumference_reach = CIRCUMFERENCE_SHOWN.max(1.1 * helix.circumference);
    let filled = |ink, outline: Vec<[f64; 2]>| Series::plain(ink, Stroke::Filled, &outline);
    let circular = |circumference: f64| [circular_spacing(circumference), circumference];
    let name = job.say(text::SERIES_CIRCULAR);
    let circular = Series::traced(name, Ink::Purple, [0.0, NORMAL_BELOW], 31, &circular);
    let same_pitch = [[0.0; 2], at_pitch(4.0, helix.pitch_angle().to_degrees())];
    let chart = Chart::new(
        axis(text::INPUT_SPACING).range(0.0, spacing_reach),
        axis(text::INPUT_CIRCUMFERENCE).range(0.0, circumference_reach),
    )
    .with(
        filled(Ink::Green, axial_region(helix, AXIAL_PITCHES))
            .named(job.say(text::VALUE_MODE_AXIAL)),
    )
    .with(filled(Ink::Sky, normal_region()).named(job.say(text::VALUE_MODE_NORMAL)))
    .with(filled(Ink::Gold, axial_region(helix, BEST_PITCHES)).named(job.say(text::SERIES_BEST)))
    .with(circular.stroke(Stroke::Dashed))
    .with(Series::plain(Ink::Muted, Stroke::Thin, &same_pitch))
    .marked(Mark::Text { at: [0.2, 1.55], label: job.say(text::MARK_CONICAL) });
    Drawing::new(Plot::Cartesian(chart)).handle(size_handle(job, helix, wavelength))
}

fn size_handle(job: &Job, helix: &Helix, wavelength: f64) -> Handle {
    let [least, most] = [0.005, CIRCUMFERENCE_SHOWN].map(|size| size * wavelength);
    let target =
        |input| target_in_wavelengths(Key::labelled(input), wavelength).within(least, most);
    let drag = Drag::Axes {
        x: Some(target(text::INPUT_SPACING)),
        y: Some(target(text::INPUT_CIRCUMFERENCE)),
    };
    let place = [helix.spacing * wavelength, helix.circumference * wavelength];
    Handle::new(job.say(text::TITLE), place, Ink::Orange, drag).following_clicks()
}

/// A place on that chart.
fn at_pitch(circumference: f64, degrees: f64) -> [f64; 2] {
    [spacing_at_pitch(circumference, degrees.to_radians()), circumference]
}

/// The outline of the axial mode's band between two pitch angles, for as many turns.
fn axial_region(helix: &Helix, [flattest, steepest]: [f64; 2]) -> Vec<[f64; 2]> {
    let spacing = |pitch: f64| spacing_at_pitch(helix.circumference, pitch.to_radians());
    let band = |pitch: f64| Helix { spacing: spacing(pitch), ..*helix }.axial_band();
    let lower_edge = |pitch: f64| at_pitch(*band(pitch).start(), pitch);
    let mut outline = vec![lower_edge(flattest), lower_edge(steepest)];
    for pitch in linspace(steepest, flattest, 11) {
        outline.push(at_pitch(*band(pitch).end(), pitch));
    }
    outline.push(outline[0]);
    outline
}

/// A quarter of a disc, within which a turn is short.
fn normal_region() -> Vec<[f64; 2]> {
    let on_arc = |angle: f64| [NORMAL_BELOW * angle.cos(), NORMAL_BELOW * angle.sin()];
    let mut outline: Vec<_> = linspace(0.0, FRAC_PI_2, 25).into_iter().map(on_arc).collect();
    outline.extend([[0.0; 2], outline[0]]);
    outline
}

pub(super) fn current(job: &Job, helix: &Helix) -> Plot {
    let assumed = helix.assumed_current();
    let swing = |turn: f64| [0.0.into(), helix.current_at(turn, assumed)];
    let point = |turn: f64| Swinging { rest: [turn, 0.0], swing: swing(turn) };
    let wave: Vec<_> = drawn_turns(helix).into_iter().map(point).collect();
    let chart = Chart::new(
        Axis::new(job.say(text::AXIS_TURNS), ""),
        Axis::new(job.say(text::AXIS_CURRENT), "").range(-1.1, 1.1),
    );
    Plot::Cartesian(chart.with(Series::harmonic(job.say(text::AXIS_CURRENT), Ink::Blue, &wave)))
}
