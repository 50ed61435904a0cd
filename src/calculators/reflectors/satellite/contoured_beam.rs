//! One feed and one offset reflector, shaped so that the beam fits a region.

use super::footprint::{self, Footprint};
use super::site::{self, Site};
use crate::calculators::frame::{
    Antenna, Calculator, Input, Job, Preset, Report, Stop, design_frequency_input, refuse_old,
    section,
};
use crate::calculators::patterns::blame_old as blame;
use crate::calculators::reflectors::aperture::Aperture;
use crate::calculators::reflectors::solved::warn_unless_converged;
use crate::calculators::reflectors::{dish, single, surface};
use crate::figure::{Axis, Chart, Ink, Map, Plot, Series, Stroke};
use crate::formats::{csv, stl};
use crate::math::progress::{Unwatched, stage};
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::beam::Window;
use crate::physics::coverage::{Goal, ShapedDish, Shaping, Step};
use crate::physics::far_field::Direction;
use crate::physics::reflectors::{Radiation, Shadow, Sketch, Surface};
use crate::physics::{Error, Vec3};
use crate::texts::message;
use crate::units::{COUNT, DECIBELS, FRACTION, GAIN, LENGTH};
use std::f64::consts::TAU;
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "contoured-beam",
    topic: crate::texts::contoured_beam::TOPIC_REFLECTORS,
    texts: crate::texts::contoured_beam::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::contoured_beam::PRESET_MEXICO_60,
            inputs: &[("satellite_longitude", "-113°"), ("diameter", "60 λ"), ("clearance", "6 λ")],
        },
        Preset {
            name: crate::texts::contoured_beam::PRESET_MEXICO_20,
            inputs: &[("satellite_longitude", "-113°"), ("diameter", "20 λ"), ("clearance", "2 λ")],
        },
        Preset {
            name: crate::texts::contoured_beam::PRESET_QUIET,
            inputs: &[
                ("country", "Brazil"),
                ("satellite_longitude", "-70°"),
                ("diameter", "50 λ"),
                ("quiet_country", "Chile"),
                ("power", "100 W"),
            ],
        },
    ],
    compute,
};

const USUAL_STEPS: usize = 400;
const USUAL_ISOLATION: f64 = 25.0;
/// In dB: what the least gain may lose between the stations.
const TARGET_MARGIN: f64 = 0.15;

fn inputs() -> Vec<Input> {
    let design = [
        Input::integer("iterations", "0", "400").default("400").within(0.0, 4000.0),
        Input::number("target_gain", GAIN, "20 dBi", "45 dBi").within(0.0, 100.0).more(),
        Input::integer("degree", "2", "24").within(2.0, 30.0).more(),
        design_frequency_input("1 GHz", "100 GHz"),
    ];
    let isolation = Input::number("isolation", DECIBELS, "10 dB", "40 dB").within(0.0, 80.0);
    let quiet = site::quiet_inputs().into_iter().chain([isolation]).map(Input::more);
    let dish = section("dish", dish::DishInputs::offset("1.5 m", "1", "0.15 m").into_inputs());
    [
        site::inputs(),
        dish,
        section("design", design),
        section("feed", single::AimedFeedInputs::declare().into_inputs()),
        section("quiet", quiet),
        section("losses", surface::LossInputs::declare().into_inputs()),
    ]
    .concat()
}

fn too_large(error: Error) -> Stop {
    super::refusal(error, "feed")
}

fn assemble(
    job: &Job,
    report: &mut Report,
) -> Result<
    (
        crate::physics::pattern_feed::Fed<crate::physics::reflectors::SingleReflector>,
        crate::calculators::reflectors::feed::Chosen,
    ),
    Stop,
> {
    let design = single::Design {
        dish: &job.read()?,
        construction: single::Construction::Solid,
        feed: &job.read()?,
        shadow: None,
        losses: &job.read()?,
    };
    design.assemble(job, report)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (site, dish) = (Site::read(job, report)?, job.read::<dish::DishInputs>()?.paraboloid()?);
    let (antenna, chosen) = assemble(job, report)?;
    antenna.optics().map_err(blame("feed"))?;
    let (lobe, polarization, steps) = (
        antenna.wavelength / dish.diameter,
        antenna.polarization(),
        job.number("iterations") as usize,
    );
    if job.optional("isolation").is_some() && site.quiet.is_none() {
        return Err(refuse_old("isolation", "error-no-quiet-region"));
    }
    let isolation = job.optional("isolation").unwrap_or(USUAL_ISOLATION);
    let shaped_for = match job.as_designed(report) {
        Some((job, mut unseen)) => Some(assemble(&job, &mut unseen)?.0),
        None => None,
    };
    let shaped_for = shaped_for.as_ref().unwrap_or(&antenna);
    let design_lobe = shaped_for.wavelength / dish.diameter;
    let mut goal = Goal::new(&site.region, site.quiet.as_ref().map(|quiet| &quiet.2), design_lobe)
        .map_err(too_large)?;
    (goal.leak, goal.enough) = (
        from_decibels(-isolation),
        job.optional("target_gain")
            .map_or(f64::INFINITY, |gain| from_decibels(gain + TARGET_MARGIN)),
    );
    let degree = job
        .optional("degree")
        .map_or(Shaping::usual_degree(site.reach() / design_lobe), |degree| degree as usize);
    let (shaping, mut history) = (Shaping { antenna: shaped_for, goal: &goal, degree }, Vec::new());
    let in_use = Shaping { antenna: &antenna, ..shaping };
    let mut watch = |surface: &dyn Fn() -> ShapedDish, step: Step| {
        history.push(step);
        report.draft(job, &|draft| {
            let surface = surface();
            draft.warn("warning-draft");
            draft.group_old("beam");
            draft.value_old("minimum_gain", GAIN.of(decibels(step.least))).headline();
            draft.value_old("iterations", COUNT.of(history.len() as f64)).headline();
            let sketch = Footprint {
                site: &site,
                field: &Sketch(&in_use.optics(&surface)),
                polarization,
                lobe,
            };
            sketch
                .map(56, &Unwatched)
                .iter()
                .for_each(|map| footprint::report_map(job, draft, &site, map, step.least));
            draft.action_old("stop-here", vec![("iterations", history.len().to_string())]).figure =
                Some("footprint");
            report_design(job, draft, &surface, &history);
        });
    };
    let surface = shaping
        .run(steps, steps.max(USUAL_STEPS) / 4, &stage(job.progress, 0.0, 0.85), &mut watch)
        .map_err(too_large)?;

    let (optics, window) = (in_use.optics(&surface), Window::new([0.0; 2], site.reach(), lobe));
    let (pattern, _, convergence) =
        optics.pattern(window, &stage(job.progress, 0.85, 0.95)).map_err(too_large)?;
    warn_unless_converged(report, convergence);
    let (footprint, rest) = (
        Footprint { site: &site, field: &pattern, polarization, lobe },
        stage(job.progress, 0.95, 1.0),
    );
    let served = footprint.over(&site.region, &rest).map_err(too_large)?;
    served.report_values(job, report, &site);
    if let Some(target) =
        job.optional("target_gain").filter(|&target| decibels(served.least) < target)
    {
        report.warn(message("warning-target-missed").with("target", GAIN.of(target)));
    }
    if let Some((_, _, quiet)) = &site.quiet {
        let reached =
            decibels(served.least / footprint.over(quiet, &rest).map_err(too_large)?.most);
        report.group_old("beam");
        report.value_old("isolation", DECIBELS.of(reached)).headline();
        if reached < isolation - 0.5 {
            report.warn(message("warning-isolation-missed").with("wanted", DECIBELS.of(isolation)));
        }
    }
    report_surface(job, report, &surface, degree, history.len());
    dish::values(report, &dish, antenna.wavelength);
    report.group_old("feed");
    chosen.values(report);
    report.value_old("edge_taper", DECIBELS.of(antenna.edge_taper()));
    report.value_old("ohmic_efficiency", FRACTION.of(antenna.ohmic_efficiency));
    report.derived_old("feed_angle", antenna.feed.tilt.to_degrees());
    footprint::offer_contours(job, report, &footprint, served.least);
    if job.wants_figures {
        footprint::report_map(
            job,
            report,
            &site,
            &footprint.map(128, &rest).map_err(too_large)?,
            served.least,
        );
        site.offer_drawing(job, report);
        report_design(job, report, &surface, &history);
        report_view(job, report, &footprint, served.most).map_err(too_large)?;
    }
    let size = dish.diameter / antenna.wavelength;
    report.radiates(Antenna {
        field: Arc::new(Radiation { optics, pattern, window }),
        beam: Direction::new(0.0, 0.0),
        size,
    });
    Ok(())
}

fn report_surface(
    job: &Job,
    report: &mut Report,
    surface: &ShapedDish,
    degree: usize,
    steps: usize,
) {
    let radius = surface.radius();
    let places = |rings: usize, spokes: usize| {
        let turns: Vec<_> = linspace(0.0, TAU, spokes + 1)
            .into_iter()
            .map(|angle| (angle % TAU).sin_cos())
            .collect();
        linspace(0.0, radius, rings + 1).into_iter().flat_map(move |ring| {
            turns.clone().into_iter().map(move |(sin, cos)| [ring * cos, ring * sin])
        })
    };
    let most = places(24, 72).map(|[x, y]| surface.departure(x, y).abs()).fold(0.0, f64::max);
    report.group_old("design");
    report.value_old("largest_departure", LENGTH.of(most)).headline();
    report.value_old("rms_departure", LENGTH.of(surface.rms()));
    report.value_old("degree", COUNT.of(degree as f64));
    report.value_old("terms", COUNT.of(surface.terms() as f64));
    report.value_old("iterations", COUNT.of(steps as f64));
    let formula = r"z = \frac{x^2 + y^2}{4F} + \sum_{n,m} c_{nm} Z_n^m(\rho, \varphi),\quad \sqrt{\textstyle\sum c_{nm}^2}";
    report
        .work_old("surface", formula, &[], LENGTH.of(surface.rms()))
        .note(job.say("note-surface"));
    report.download_old("surface-csv", "surface.csv".into(), &|| {
        let (mut table, along) = (csv::Table::default(), linspace(-radius, radius, 101));
        table.row(&["x (mm)", "y (mm)", "z (mm)", "Δz (mm)"], &[]);
        for [x, y] in along
            .iter()
            .flat_map(|&y| along.iter().map(move |&x| [x, y]))
            .filter(|[x, y]| x.hypot(*y) <= 1.000_001 * radius)
        {
            let point = surface.at(x, y).0;
            table.row(
                &[],
                &[point.x, point.y, point.z, surface.departure(x, y)].map(|metres| 1e3 * metres),
            );
        }
        table.finish().into_bytes()
    });
    report.download_old("surface-stl", "surface.stl".into(), &|| {
        stl::encode(&places(80, 240).map(|[x, y]| surface.at(x, y).0).collect::<Vec<Vec3>>(), 241)
    });
}

fn report_design(job: &Job, report: &mut Report, surface: &ShapedDish, history: &[Step]) {
    let aperture = Aperture::new(surface.radius(), surface.dish.offset, Shadow::default(), 49);
    // The series grows wild beyond the rim, where the map needs it only to keep its edge smooth.
    let departure = |&[x, y]: &[f64; 2]| {
        let inward = (surface.radius() / x.hypot(y)).min(1.0);
        1e3 * surface.departure(x * inward, y * inward)
    };
    report.figure(crate::texts::contoured_beam::FIGURE_DEPARTURE, || {
        aperture.map(Axis::new("Δz".into(), "mm"), aperture.points.iter().map(departure).collect())
    });
    let curve = |name: &str, ink, gain: fn(&Step) -> f64| {
        Series::new(
            job.say(name),
            ink,
            history.iter().zip(1..).map(|(step, i)| [f64::from(i), decibels(gain(step))]),
        )
    };
    if let Some(last) = history.last() {
        let mut chart = Chart::new(
            Axis::new(job.say("input-iterations"), ""),
            Axis::new(job.say("axis-gain"), "dBi"),
        );
        chart.series.push(curve("value-minimum_gain", Ink::Orange, |step| step.least));
        match last.loudest > 0.0 {
            true => chart.series.push(curve("series-loudest", Ink::Gold, |step| step.loudest)),
            false => {
                chart.y = chart
                    .y
                    .range(decibels(last.least).floor() - 3.0, decibels(last.least).ceil() + 0.5)
            }
        }
        report.figure_old("convergence", Plot::Cartesian(chart));
    }
}

/// As the satellite sees it, with north upward.
fn report_view(
    job: &Job,
    report: &mut Report,
    footprint: &Footprint,
    peak: f64,
) -> Result<(), Error> {
    const SIDE: usize = 91;
    let (site, top) = (footprint.site, decibels(peak));
    let reach = (site.reach() + 3.0 * footprint.lobe).min(0.7);
    let offsets = linspace(-reach, reach, SIDE);
    let points: Vec<[f64; 2]> =
        offsets.iter().flat_map(|&north| offsets.iter().map(move |&u| [u, -north])).collect();
    let level = |gain: f64| (1e3 * decibels(gain).max(-99.0)).round() / 1e3;
    let values = footprint.field.fields_at_uv(&points, &Unwatched)?.into_iter().map(|field| {
        field.map_or(f64::NAN, |field| level(field.partial_gain(footprint.polarization)))
    });
    let mut chart = Chart::new(
        Axis::new(job.say("axis-east"), "").range(-reach, reach),
        Axis::new(job.say("axis-north"), "").range(-reach, reach),
    );
    for ring in site.rings.iter().chain(site.quiet.iter().flat_map(|quiet| &quiet.1)).take(200) {
        let seen = ring
            .iter()
            .step_by(ring.len() / 500 + 1)
            .chain(ring.first())
            .filter_map(|&place| site.view.uv(place));
        chart.series.push(Series::plain(
            Ink::Orange,
            Stroke::Solid,
            &seen.map(|[u, v]| [u, -v]).collect::<Vec<_>>(),
        ));
    }
    let scale = Axis::new(job.say("axis-gain"), "dBi").range(top - 35.0, top);
    report.figure_old(
        "from-orbit",
        Plot::Map(Map {
            chart,
            columns: SIDE,
            values: values.collect(),
            scale,
            contours: vec![top - 3.0, top - 10.0, top - 20.0],
            round: false,
        }),
    );
    Ok(())
}
