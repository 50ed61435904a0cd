//! The structure with its currents, and the sweep.

use crate::calculators::frame::{Job, Report, Stop};
use crate::calculators::lines::reflection::{VSWR_2, impedance_chart, vswr_circle, xy};
use crate::calculators::networks::sweep;
use crate::calculators::patterns::blame_old as blame;
use crate::figure::{Axis, Chart, Curve, GAP, Ink, Mark, Plot, Series, Space, Stroke};
use crate::math::progress::Progress;
use crate::math::{bounds, decibels, linspace};
use crate::physics::Vec3;
use crate::physics::far_field::Direction;
use crate::physics::lines::{reflection_of, vswr};
use crate::physics::networks::Network;
use crate::physics::wires::{Model, Solution};
use crate::units::{CURRENT, FREQUENCY};
use num_complex::Complex64;

fn listed(point: Vec3) -> [f64; 3] {
    [point.x, point.y, point.z]
}

/// The three axes from the origin.
pub(crate) fn axes(length: f64) -> Vec<Curve> {
    let axis = |(index, name): (usize, &str)| Curve {
        points: vec![[0.0; 3], [0, 1, 2].map(|own| if own == index { length } else { 0.0 })],
        ink: Ink::Muted,
        label: name.into(),
    };
    ["x", "y", "z"].into_iter().enumerate().map(axis).collect()
}

/// The stretches of segments that follow one another.
fn runs(model: &Model) -> Vec<Vec<usize>> {
    let follows = |&a: &usize, &b: &usize| {
        (model.segments[b].ends[0] - model.segments[a].ends[1]).length()
            < 1e-3 * model.segments[a].length()
    };
    (0..model.segments.len()).collect::<Vec<_>>().chunk_by(follows).map(Vec::from).collect()
}

pub(crate) fn structure(job: &Job, report: &mut Report, model: &Model, solution: &Solution) {
    let (segments, current) = (&model.segments, |index: usize, share: f64| {
        solution.current(index, share * model.segments[index].length()).norm()
    });
    // A lone segment far away is only there to hold a source or a line's end.
    let all = runs(model);
    let shown: Vec<_> = all
        .iter()
        .filter(|run| run.len() > 1 || 2 * all.len() > segments.len())
        .flatten()
        .collect();
    let range = |axis: usize| {
        bounds(shown.iter().flat_map(|&&index| segments[index].ends.map(|end| listed(end)[axis])))
            .unwrap_or_default()
    };
    let [x, y, z] = [0, 1, 2].map(range);
    let (centre, size) = (
        Vec3::new(x.0 + x.1, y.0 + y.1, z.0 + z.1) * 0.5,
        Vec3::new(x.1 - x.0, y.1 - y.0, z.1 - z.0).length(),
    );
    let most = (0..segments.len()).map(|index| current(index, 0.0)).fold(1e-300, f64::max);
    let (longest, mut curves) = (all.iter().map(Vec::len).max().unwrap_or(1), Vec::new());
    let height = (0.14 * size).min(0.3 * crate::physics::constants::wavelength(solution.frequency))
        / if longest > 60 { 2.0 } else { 1.0 };
    let mut add = |points: Vec<Vec3>, ink, label: String| {
        curves.push(Curve { points: points.into_iter().map(listed).collect(), ink, label })
    };
    for run in all.iter().filter(|run| (segments[run[0]].centre() - centre).length() < size) {
        // The current stands off the wire: upward, or outward where the wire is steep or coiled.
        let raised = |index: usize, share: f64| {
            let (segment, along) = (&segments[index], segments[index].direction());
            let place = segment.centre() + along * (share * segment.length());
            let wanted = if along.z.abs() < 0.7 {
                Vec3::new(0.0, 0.0, 1.0)
            } else {
                Vec3::new(0.0, if place.y < centre.y - 1e-6 * size { -1.0 } else { 1.0 }, 0.0)
            };
            place
                + (wanted - along * wanted.dot(along)).unit()
                    * (height * current(index, share) / most)
        };
        add(
            run.iter()
                .flat_map(|&index| [raised(index, -0.5), raised(index, 0.0), raised(index, 0.5)])
                .collect(),
            Ink::Orange,
            String::new(),
        );
        add(
            [segments[run[0]].ends[0]]
                .into_iter()
                .chain(run.iter().map(|&index| segments[index].ends[1]))
                .collect(),
            Ink::Blue,
            String::new(),
        );
    }
    let in_view = |index: &usize| (segments[*index].centre() - centre).length() < size;
    for network in model.networks.iter().filter(|network| network.segments.iter().all(in_view)) {
        add(
            network.segments.map(|index| segments[index].centre()).into(),
            Ink::Green,
            String::new(),
        );
    }
    for source in model.sources.iter().filter(|source| in_view(&source.segment)).take(8) {
        // A leader keeps the label off the wires.
        let (at, steep) =
            (segments[source.segment].centre(), segments[source.segment].direction().z.abs() > 0.7);
        let away = if steep { Vec3::new(0.0, 0.3, 0.1) } else { Vec3::new(0.0, -0.1, -0.28) };
        add(vec![at, at + away * size], Ink::Muted, job.say("mark-feed"));
    }
    if model.ground.is_some() && z.0 < 1.5 * size {
        for offset in linspace(-0.5 * size, 0.5 * size, 7) {
            let line = |flip: bool| {
                [-0.5 * size, 0.5 * size].map(|end| {
                    if flip {
                        Vec3::new(centre.x + end, centre.y + offset, 0.0)
                    } else {
                        Vec3::new(centre.x + offset, centre.y + end, 0.0)
                    }
                })
            };
            [false, true]
                .into_iter()
                .for_each(|flip| add(line(flip).into(), Ink::Gold, String::new()));
        }
    }
    let corner = Vec3::new((x.0 + x.1) / 2.0, y.1 + 0.22 * size, z.0);
    let moved = |axis: Curve| Curve {
        points: axis.points.iter().map(|&[x, y, z]| listed(corner + Vec3::new(x, y, z))).collect(),
        ..axis
    };
    curves.extend(axes(0.12 * size).into_iter().map(moved));
    let caption =
        job.say(crate::texts::message("caption-currents").with("current", CURRENT.of(most)));
    report.figure_old("structure", Plot::Space(Space { curves, caption, ..Space::default() }));
}

pub(crate) fn currents(job: &Job, report: &mut Report, model: &Model, solution: &Solution) {
    let along = |name: &str, axis: Axis, part: fn(Complex64) -> f64| {
        let run = |run: Vec<usize>| {
            run.into_iter()
                .map(|index| [index as f64 + 1.0, part(solution.current(index, 0.0))])
                .chain([GAP])
        };
        let points: Vec<_> = runs(model).into_iter().flat_map(run).collect();
        let chart = Chart::new(Axis::new(job.say("axis-segment"), ""), axis).with(Series::new(
            job.say(name),
            Ink::Blue,
            points.iter().copied(),
        ));
        let dots =
            (model.segments.len() <= 70).then(|| Series::plain(Ink::Blue, Stroke::Dots, &points));
        Plot::Cartesian(dots.into_iter().fold(chart, Chart::with).in_axis_units())
    };
    let most = (0..model.segments.len())
        .map(|index| solution.current(index, 0.0).norm())
        .fold(0.0, f64::max);
    report.figure_old(
        "currents",
        along(
            "axis-current",
            job.axis_old("axis-current", CURRENT.of(most)).range(0.0, 1.08 * most),
            Complex64::norm,
        ),
    );
    report.figure_old(
        "phases",
        along("axis-phase", Axis::new(job.say("axis-phase"), "°").range(-190.0, 190.0), |z| {
            z.arg().to_degrees()
        }),
    );
}

pub(crate) struct Sweep<'a> {
    pub model: &'a Model,
    pub frequencies: &'a [f64],
    /// The solution that the other values describe, and its beam.
    pub solution: &'a Solution,
    pub beam: Direction,
    pub reference: f64,
    /// What that solution's gain was divided by.
    pub excess: f64,
}

impl Sweep<'_> {
    /// Gives the reflections at the first source.
    pub(crate) fn report(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<Network, Stop> {
        let Self { model, frequencies, reference, .. } = *self;
        let (solutions, centre) = (
            model.sweep(frequencies, progress).map_err(blame("sweep_span"))?,
            self.solution.frequency,
        );
        let reflection =
            |solution: &Solution| reflection_of(solution.feeds[0].impedance(), reference.into());
        let reflections: Vec<_> = solutions.iter().map(reflection).collect();
        let network = sweep::one_port(frequencies, &reflections, reference);
        report.group_old("sweep");
        let inside = (frequencies[0]..=frequencies[frequencies.len() - 1])
            .contains(&centre)
            .then(|| network.band(0, centre, VSWR_2));
        sweep::report_band(
            report,
            "",
            inside.flatten().or_else(|| network.band(0, network.best_match(0), VSWR_2)),
        );
        report.value_old("best_match", FREQUENCY.of(network.best_match(0)));
        sweep::offer_one_port(report, "antenna", frequencies, &reflections, reference);
        if !job.wants_figures {
            return Ok(network);
        }
        let chart = Chart::without_axes()
            .with(vswr_circle(job, VSWR_2))
            .with(sweep::locus(
                job,
                job.say("value-input_impedance"),
                Ink::Blue,
                frequencies,
                &reflections,
            ))
            .marked(Mark::Point {
                at: xy(reflection(self.solution)),
                label: job.show(FREQUENCY.of(centre)),
            });
        report.figure_old("chart", impedance_chart(chart, Some(reference)));
        let axes = |y: Axis| {
            Chart::new(sweep::frequency_axis(job, frequencies), y)
                .marked(Mark::Vertical { x: centre, label: String::new() })
        };
        let least = reflections.iter().map(|own| vswr(own.norm())).fold(f64::INFINITY, f64::min);
        let ratios =
            axes(Axis::new(job.say("value-vswr"), "").range(1.0, (3.0 * least).clamp(5.0, 1e6)))
                .with(sweep::against(
                    job.say("value-vswr"),
                    Ink::Blue,
                    frequencies,
                    &reflections,
                    |own| vswr(own.norm()),
                ))
                .marked(Mark::Horizontal { y: 2.0, label: String::new() });
        report.figure_old("vswr", Plot::Cartesian(ratios.in_axis_units()));
        let gains: Vec<f64> = solutions
            .iter()
            .map(|own| own.radiator(model).over(self.excess).toward(self.beam).gain())
            .collect();
        let curve = |name: &str, ink, mismatch: f64| {
            let point = |index: usize| {
                [
                    frequencies[index],
                    decibels(gains[index] * (1.0 - mismatch * reflections[index].norm_sqr())),
                ]
            };
            Series::new(job.say(name), ink, (0..gains.len()).map(point))
        };
        let chart = axes(Axis::new(job.say("axis-gain"), "dBi"))
            .with(curve("axis-gain", Ink::Blue, 0.0))
            .with(curve("value-realized_gain", Ink::Orange, 1.0));
        report.figure_old("gains", Plot::Cartesian(chart.in_axis_units()));
        Ok(network)
    }
}
