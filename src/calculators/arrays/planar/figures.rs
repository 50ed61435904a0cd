//! A planar array's map, cuts, lattice and grating lobes.

use super::{MAP_SIDE, Solved};
use crate::calculators::arrays::level;
use crate::calculators::frame::*;
use crate::calculators::networks::sweep::thinned;
use crate::calculators::patterns::{gain_axis, report_balloon_old as report_balloon};
use crate::figure::*;
use crate::math::decibels;
use crate::math::progress::stage;
use crate::math::series::Run;
use crate::physics::Error;
use crate::physics::patterns::reader::Point;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::TAU;

const DEPTH: f64 = 50.0;
const MOST_DOTS: usize = 4200;
/// Beyond this size in wavelengths the beam is a few pixels of the whole map, and gets one of its own.
const LARGE: f64 = 24.0;

fn uv_axes([u, v]: [f64; 2], reach: f64) -> Chart {
    let axis = |label: &str, centre: f64| {
        Axis::new(label.into(), "").range(centre - reach, centre + reach)
    };
    Chart::new(axis("u = sin θ cos φ", u), axis("v = sin θ sin φ", v))
}

fn circle(name: String, ink: Ink, [u, v]: [f64; 2], radius: f64) -> Series {
    Series::traced(name, ink, [0.0, TAU], 121, &|angle| {
        [u + radius * angle.cos(), v + radius * angle.sin()]
    })
}

fn steering_handle(job: &Job, report: &mut Report) {
    let ((sin, cos), off) = (job.radians("steer_phi").sin_cos(), job.radians("steer_theta").sin());
    let [theta, phi] = ["steer_theta", "steer_phi"].map(|key| Target::new_old(key, ANGLE.of(1.0)));
    report.handle_old(
        Handle::new(
            job.say("handle-beam"),
            [off * cos, off * sin],
            Ink::Orange,
            Drag::Direction { theta, phi },
        )
        .following_clicks(),
    );
}

pub(crate) fn report_all(
    job: &Job,
    report: &mut Report,
    solved: &Solved,
    antenna: &Antenna,
) -> Result<(), Error> {
    let (peak, size) = (decibels(solved.beams.peak.power), solved.array.size());
    let map = |chart, powers: &[f64], columns| {
        let scale = Axis::new(job.say("value-directivity"), "dBi").range(peak - DEPTH, peak);
        let values = powers.iter().map(|&power| level(power)).collect();
        Plot::Map(Map {
            chart,
            columns,
            values,
            scale,
            contours: vec![peak + decibels(0.5)],
            round: false,
        })
    };
    let horizon = circle(String::new(), Ink::Muted, [0.0; 2], 1.0).stroke(Stroke::Thick);
    report.figure_old(
        message("uv-plane").with("gain", GAIN.of(peak)),
        map(uv_axes([0.0; 2], 1.0).with(horizon), &solved.map.powers, MAP_SIDE),
    );
    steering_handle(job, report);

    let mut chart = Chart::new(
        Axis::new(job.say("axis-angle"), "°").range(-90.0, 90.0),
        gain_axis(job, peak + 2.0, DEPTH + 10.0),
    );
    for (index, (cut, plane)) in solved.cuts.iter().zip(["xz", "yz"]).enumerate().rev() {
        let kept = thinned(cut.powers.len(), &|i| cut.powers[i]).into_iter();
        chart.series.push(Series::new(
            plane.into(),
            Ink::nth(index),
            kept.map(|i| [cut.places[i].asin().to_degrees(), level(cut.powers[i])]),
        ));
    }
    if let [Some(from), Some(to)] = solved.cuts[0].lobes.half_power {
        let at = [to.asin().to_degrees(), peak + decibels(0.5)];
        chart.marks.push(Mark::Point { at, label: job.show(degrees(to.asin() - from.asin())) });
    }
    if let Some(Point { place, power }) = solved
        .cuts
        .iter()
        .filter_map(|cut| cut.lobes.side_lobe)
        .max_by(|a, b| a.power.total_cmp(&b.power))
    {
        let at = [place.asin().to_degrees(), decibels(power)];
        chart.marks.push(Mark::Point { at, label: job.show(DECIBELS.of(at[1] - peak)) });
    }
    report.figure_old("cuts", Plot::Cartesian(chart));
    report_lattice(job, report, solved);
    if !solved.layout.repeats.is_empty() {
        report_grating(job, report, solved);
    }
    if size > LARGE {
        let near = solved.array.map(
            solved.beams.peak.at.map(|at| Run::between(at - 9.0 / size, at + 9.0 / size, 81)),
            &stage(job.progress, 0.95, 1.0),
        )?;
        report.figure_old("near-beam", map(uv_axes(solved.beams.peak.at, 9.0 / size), &near, 81));
        return Ok(());
    }
    if size > 14.0 { Ok(()) } else { report_balloon(job, report, antenna, 40.0) }
}

fn report_lattice(job: &Job, report: &mut Report, solved: &Solved) {
    let (sites, curved) = (&solved.layout.sites, job.choice("lattice") == "cylindrical");
    let mut chart = Chart::new(
        Axis::new("x".into(), "λ"),
        Axis::new(if curved { "z" } else { "y" }.into(), "λ"),
    );
    let classes = [
        ("0…−3 dB", Ink::Blue, 0.5),
        ("−3…−10 dB", Ink::Green, 0.1),
        ("< −10 dB", Ink::Gold, 1e-300),
        ("", Ink::Orange, -1.0),
    ];
    let mut above = f64::INFINITY;
    let shown = sites.iter().step_by(sites.len().div_ceil(MOST_DOTS));
    for (name, ink, least) in classes {
        let members = shown
            .clone()
            .filter(|site| site.weight.norm_sqr() > least && site.weight.norm_sqr() <= above);
        let name = if name.is_empty() { job.say("series-off") } else { name.into() };
        let dots = Series::new(
            name,
            ink,
            members.map(|site| {
                [site.position.x, if curved { site.position.z } else { site.position.y }]
            }),
        );
        chart.series.extend((!dots.x.is_empty()).then(|| dots.stroke(Stroke::Dots)));
        above = least;
    }
    report.figure_old(message("lattice").with("count", sites.len()), Plot::Profile(chart));
}

fn report_grating(job: &Job, report: &mut Report, solved: &Solved) {
    let step = solved.layout.repeats.iter().map(|[u, v]| u.hypot(*v)).fold(0.0, f64::max);
    let reach = 1.1 * (1.0 + step).clamp(1.3, 4.0);
    let lobes = solved
        .layout
        .grating_lobes(solved.aim, 1.5 * reach)
        .into_iter()
        .filter(|[u, v]| u.abs().max(v.abs()) < reach);
    let (visible, hidden): (Vec<_>, Vec<_>) =
        lobes.take(MOST_DOTS).partition(|lobe| solved.grating_lobes.contains(lobe));
    let mut chart = uv_axes([0.0; 2], reach)
        .with(circle(job.say("series-visible"), Ink::Blue, [0.0; 2], 1.0).stroke(Stroke::Filled));
    for (name, ink, points) in
        [("series-hidden-lobes", Ink::Muted, hidden), ("value-grating_lobes", Ink::Purple, visible)]
    {
        chart.series.extend(
            (!points.is_empty())
                .then(|| Series::new(job.say(name), ink, points).stroke(Stroke::Dots)),
        );
    }
    report.figure_old("grating", Plot::Profile(chart));
    steering_handle(job, report);
}
