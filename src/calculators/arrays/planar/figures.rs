//! A planar array's map, cuts, lattice and grating lobes.

use super::feed::FeedInputs;
use super::layout::Lattice;
use crate::calculators::arrays::{dbi, level};
use crate::calculators::frame::*;
use crate::calculators::networks::sweep::thinned;
use crate::calculators::patterns::{antenna_balloon, blame, gain_axis};
use crate::figure::*;
use crate::math::decibels;
use crate::math::progress::stage;
use crate::math::series::Run;
use crate::physics::Error;
use crate::physics::arrays::Site;
use crate::physics::arrays::beamforming::BeamformingNetwork;
use crate::physics::arrays::planar::{Cut, MAP_SIDE, PlanarArray};
use crate::physics::arrays::uv::Uv;
use crate::texts::planar_array as text;
use crate::units::*;
use std::f64::consts::TAU;
use std::sync::Arc;

/// Of a map's scale, in dB.
const DEPTH: f64 = 50.0;
/// More dots than this would run together.
const MOST_DOTS: usize = 4200;
/// Beyond this size in wavelengths the beam is a few pixels of the map, and gets a closer one.
const LARGE: f64 = 24.0;
/// That one reaches so many lobe widths from the peak, in so many samples along a side.
const CLOSE_LOBES: f64 = 9.0;
const CLOSE_SIDE: usize = 81;
/// Beyond this size in wavelengths the lobes are too fine to be drawn in three dimensions.
const LARGEST_BALLOON: f64 = 14.0;

pub(super) fn antenna(array: &PlanarArray, efficiency: f64) -> Antenna {
    let field = Arc::new(array.array.clone().with_efficiency(efficiency));
    Antenna { field, beam: array.beam(), size: array.array.size() }
}

/// `size` is the input to blame for too much work.
pub(super) fn draw(
    job: &Job,
    report: &mut Report,
    array: &PlanarArray,
    network: &BeamformingNetwork,
    lattice: Lattice,
    size: Key,
) -> Result<(), Stop> {
    let handle = || steering_handle(job, network);
    report.figure(text::FIGURE_UV_PLANE, || uv_plane(job, array).handle(handle()));
    report.figure(text::FIGURE_CUTS, || cuts(job, array));
    report.figure(text::FIGURE_LATTICE, || elements(job, &array.layout.sites, lattice));
    if !array.layout.repeats.is_empty() {
        report.figure(text::FIGURE_GRATING, || grating_lobes(job, array).handle(handle()));
    }
    if array.array.size() > LARGE {
        report.try_figure(text::FIGURE_NEAR_BEAM, || near_beam(job, array).map_err(blame(size)))?;
    }
    if array.array.size() <= LARGEST_BALLOON {
        report.try_figure(text::FIGURE_SPHERE_3D, || {
            antenna_balloon(job, &antenna(array, 1.0), 40.0).map_err(blame(size))
        })?;
    }
    Ok(())
}

fn uv_axes([u, v]: Uv, reach: f64) -> Chart {
    Chart::new(
        Axis::new("u = sin θ cos φ".into(), "").range(u - reach, u + reach),
        Axis::new("v = sin θ sin φ".into(), "").range(v - reach, v + reach),
    )
}

fn horizon(name: String, ink: Ink) -> Series {
    Series::traced(name, ink, [0.0, TAU], 121, &|angle| [angle.cos(), angle.sin()])
}

fn steering_handle(job: &Job, network: &BeamformingNetwork) -> Handle {
    let toward = network.direction().unit();
    let drag = Drag::Direction {
        theta: Target::new(FeedInputs::steer_theta, ANGLE.of(1.0)),
        phi: Target::new(FeedInputs::steer_phi, ANGLE.of(1.0)),
    };
    Handle::new(job.say(text::HANDLE_BEAM), [toward.x, toward.y], Ink::Orange, drag)
        .following_clicks()
}

fn map(job: &Job, array: &PlanarArray, chart: Chart, powers: &[f64], columns: usize) -> Plot {
    let peak = decibels(array.directivity());
    Plot::Map(Map {
        chart,
        columns,
        values: powers.iter().map(|&power| level(power)).collect(),
        scale: Axis::new(job.say(text::VALUE_DIRECTIVITY), "dBi").range(peak - DEPTH, peak),
        contours: vec![peak + decibels(0.5)],
        round: false,
    })
}

fn uv_plane(job: &Job, array: &PlanarArray) -> Drawing {
    let rim = horizon(String::new(), Ink::Muted).stroke(Stroke::Thick);
    let plot = map(job, array, uv_axes([0.0; 2], 1.0).with(rim), &array.map.powers, MAP_SIDE);
    Drawing::new(plot).with("gain", dbi(array.directivity()))
}

fn near_beam(job: &Job, array: &PlanarArray) -> Result<Plot, Error> {
    let peak = array.beams.peak.at;
    let reach = CLOSE_LOBES / array.array.size();
    let runs = peak.map(|cosine| Run::between(cosine - reach, cosine + reach, CLOSE_SIDE));
    let powers = array.array.map(runs, &stage(job.progress, 0.95, 1.0))?;
    Ok(map(job, array, uv_axes(peak, reach), &powers, CLOSE_SIDE))
}

fn cuts(job: &Job, array: &PlanarArray) -> Plot {
    let peak = decibels(array.directivity());
    let mut chart = Chart::new(
        Axis::new(job.say(text::AXIS_ANGLE), "°").range(-90.0, 90.0),
        gain_axis(job, peak + 2.0, DEPTH + 10.0),
    )
    .with(cut_curve("yz", Ink::nth(1), &array.yz))
    .with(cut_curve("xz", Ink::nth(0), &array.xz));
    if let [Some(_), Some(edge)] = array.xz.lobes.half_power {
        let at = [edge.asin().to_degrees(), peak + decibels(0.5)];
        let label = job.show(degrees(array.xz.lobes.beamwidth_of_sines()));
        chart.marks.push(Mark::Point { at, label });
    }
    let side_lobes = [array.xz.lobes.side_lobe, array.yz.lobes.side_lobe].into_iter().flatten();
    if let Some(lobe) = side_lobes.max_by(|a, b| a.power.total_cmp(&b.power)) {
        let level = decibels(lobe.power);
        let at = [lobe.place.asin().to_degrees(), level];
        chart.marks.push(Mark::Point { at, label: job.show(DECIBELS.of(level - peak)) });
    }
    Plot::Cartesian(chart)
}

fn cut_curve(name: &str, ink: Ink, cut: &Cut) -> Series {
    let kept = thinned(cut.powers.len(), &|index| cut.powers[index]);
    let point = |index: usize| [cut.places[index].asin().to_degrees(), level(cut.powers[index])];
    Series::new(name.into(), ink, kept.into_iter().map(point))
}

/// Nothing if there are no points, so that the legend does not name them.
fn dots(name: String, ink: Ink, points: Vec<[f64; 2]>) -> Option<Series> {
    (!points.is_empty()).then(|| Series::new(name, ink, points).stroke(Stroke::Dots))
}

/// Coloured by their power. A cylinder is seen along its axis.
fn elements(job: &Job, sites: &[Site], lattice: Lattice) -> Drawing {
    let is_curved = lattice == Lattice::Cylindrical;
    let mut strong = Vec::new();
    let mut middling = Vec::new();
    let mut weak = Vec::new();
    let mut off = Vec::new();
    for Site { position, weight, .. } in sites.iter().step_by(sites.len().div_ceil(MOST_DOTS)) {
        let class = match weight.norm_sqr() {
            power if power > 0.5 => &mut strong,
            power if power > 0.1 => &mut middling,
            power if power > 1e-300 => &mut weak,
            _ => &mut off,
        };
        class.push([position.x, if is_curved { position.z } else { position.y }]);
    }
    let up = if is_curved { "z" } else { "y" };
    let mut chart = Chart::new(Axis::new("x".into(), "λ"), Axis::new(up.into(), "λ"));
    chart.series.extend(dots("0…−3 dB".into(), Ink::Blue, strong));
    chart.series.extend(dots("−3…−10 dB".into(), Ink::Green, middling));
    chart.series.extend(dots("< −10 dB".into(), Ink::Gold, weak));
    chart.series.extend(dots(job.say(text::SERIES_OFF), Ink::Orange, off));
    Drawing::new(Plot::Profile(chart)).with("count", sites.len())
}

/// The visible region, with the repeats of the beam in and around it.
fn grating_lobes(job: &Job, array: &PlanarArray) -> Drawing {
    let step = array.layout.repeats.iter().map(|[u, v]| u.hypot(*v)).fold(0.0, f64::max);
    let reach = 1.1 * (1.0 + step).clamp(1.3, 4.0);
    let repeats = array.layout.grating_lobes(array.aim, 1.5 * reach).into_iter();
    let shown = repeats.filter(|[u, v]| u.abs().max(v.abs()) < reach).take(MOST_DOTS);
    let (visible, hidden) = shown.partition(|lobe| array.grating_lobes.contains(lobe));
    let region = horizon(job.say(text::SERIES_VISIBLE), Ink::Blue).stroke(Stroke::Filled);
    let mut chart = uv_axes([0.0; 2], reach).with(region);
    chart.series.extend(dots(job.say(text::SERIES_HIDDEN_LOBES), Ink::Muted, hidden));
    chart.series.extend(dots(job.say(text::VALUE_GRATING_LOBES), Ink::Purple, visible));
    Drawing::new(Plot::Profile(chart))
}
