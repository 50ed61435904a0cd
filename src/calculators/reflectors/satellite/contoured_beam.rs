//! One feed and one offset reflector, shaped so that the beam fits a region.

use super::site::{QuietInputs, Site, SiteInputs};
use super::{corners, earth_map, shaped_surface};
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::calculators::reflectors::dish::{self, DishInputs};
use crate::calculators::reflectors::feed::{Chosen, FeedInputs};
use crate::calculators::reflectors::single::{AimedFeedInputs, Construction, Design};
use crate::calculators::reflectors::solved::warn_unless_converged;
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::{Axis, Chart, Ink, Map, Plot, Series, Stroke};
use crate::math::progress::{Progress, Unwatched, stage};
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::beam::Window;
use crate::physics::coverage::{Footprint, Gains, Goal, Place, ShapedDish, Shaping, Standing};
use crate::physics::far_field::{Direction, FarField};
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Optics, Radiation, SingleReflector, Sketch};
use crate::texts::contoured_beam as text;
use crate::units::*;
use std::sync::Arc;

calculator! {
    id: "contoured-beam",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// Fewer iterations stop the same descent early. More make each of its stages longer.
const USUAL_STEPS: usize = 400;
/// In dB.
const USUAL_ISOLATION: f64 = 25.0;
/// In dB. An isolation that falls short by less is as good as met.
const ISOLATION_TOLERANCE: f64 = 0.5;
/// Of the grid under a draft's contours.
const DRAFT_COLUMNS: usize = 56;
/// The shares of the work that are done once the surface and its pattern are found.
const SHAPED: f64 = 0.85;
const SOLVED: f64 = 0.95;

inputs! {
    struct Inputs {
        [text::SECTION_SITE]
        site: SiteInputs = SiteInputs::declare(),
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::offset("1.5 m", "1", "0.15 m"),
        [text::SECTION_DESIGN]
        iterations: usize = integer("0", "400").default("400").within(0.0, 4000.0),
        target_gain: Option<f64> = number(GAIN, "20 dBi", "45 dBi").within(0.0, 100.0).more(),
        degree: Option<usize> = integer("2", "24").within(2.0, 30.0).more(),
        design_frequency: Option<f64> = design_frequency("1 GHz", "100 GHz"),
        [text::SECTION_FEED]
        feed: AimedFeedInputs = AimedFeedInputs::declare(),
        [text::SECTION_QUIET]
        quiet: QuietInputs = QuietInputs::declare().more(),
        isolation: Option<f64> = number(DECIBELS, "10 dB", "40 dB").within(0.0, 80.0).more(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
    }
}

impl Inputs {
    fn wanted_isolation(&self) -> f64 {
        self.isolation.unwrap_or(USUAL_ISOLATION)
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_MEXICO_60,
        inputs: &[("satellite_longitude", "-113°"), ("diameter", "60 λ"), ("clearance", "6 λ")],
    },
    Preset {
        name: text::PRESET_MEXICO_20,
        inputs: &[("satellite_longitude", "-113°"), ("diameter", "20 λ"), ("clearance", "2 λ")],
    },
    Preset {
        name: text::PRESET_QUIET,
        inputs: &[
            ("country", "Brazil"),
            ("satellite_longitude", "-70°"),
            ("diameter", "50 λ"),
            ("quiet_country", "Chile"),
            ("power", "100 W"),
        ],
    },
];

/// What the descent came to.
struct Shaped {
    surface: ShapedDish,
    /// At the frequency in use.
    optics: Optics,
    degree: usize,
    history: Vec<Standing>,
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let site = inputs.site.site_with_quiet(report, &inputs.quiet)?;
    let (antenna, chosen) = assemble(inputs, job, report)?;
    antenna.optics().map_err(blame(FeedInputs::feed))?;
    if inputs.isolation.is_some() && site.quiet.is_none() {
        return Err(refuse(Inputs::isolation, text::ERROR_NO_QUIET_REGION));
    }
    let Shaped { surface, optics, degree, history } = shape(inputs, job, report, &site, &antenna)?;
    let window = Window::new([0.0; 2], site.reach(), lobe(&antenna));
    let (pattern, _, convergence) =
        optics.pattern(window, &stage(job.progress, SHAPED, SOLVED)).map_err(too_large)?;
    warn_unless_converged(report, convergence);

    let rest = stage(job.progress, SOLVED, 1.0);
    let footprint = footprint(&antenna, &pattern);
    let gains = report_coverage(inputs, job, report, &site, &footprint, &rest)?;
    shaped_surface::report(job, report, &surface, degree, history.len());
    antenna_values(report, &antenna, &chosen);
    earth_map::offer_contours(job, report, &site, &footprint, gains.least);

    report.try_figure(text::FIGURE_FOOTPRINT, || {
        let grid = earth_map::gain_grid(&site, &footprint, earth_map::COLUMNS, &rest);
        let drawing =
            earth_map::footprint_drawing(job, &site, &grid.map_err(too_large)?, gains.least);
        Ok(drawing.handles(corners::handles(job, &site.served)))
    })?;
    corners::offer(job, report, &site.served);
    shaped_surface::figures(job, report, &surface, &history);
    report
        .try_figure(text::FIGURE_FROM_ORBIT, || from_orbit(job, &site, &footprint, gains.peak))?;

    report.radiates(Antenna {
        field: Arc::new(Radiation { optics, pattern, window }),
        beam: Direction::new(0.0, 0.0),
        size: antenna.dish.diameter / antenna.wavelength,
    });
    Ok(())
}

fn too_large(error: Error) -> Stop {
    super::refusal(error, FeedInputs::feed)
}

/// λ/D.
fn lobe(antenna: &SingleReflector) -> f64 {
    antenna.wavelength / antenna.dish.diameter
}

fn footprint<'a>(antenna: &SingleReflector, field: &'a dyn FarField) -> Footprint<'a> {
    Footprint {
        field,
        polarization: antenna.polarization(),
        lobe: lobe(antenna),
    }
}

/// The paraboloid that the shaping starts from, with its feed.
fn assemble(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
) -> Result<(Fed<SingleReflector>, Chosen), Stop> {
    let design = Design {
        dish: &inputs.dish,
        construction: Construction::Solid,
        feed: &inputs.feed,
        shadow: None,
        losses: &inputs.losses,
    };
    design.assemble(job, report)
}

/// The same at the design frequency, if that is another.
fn as_designed(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
) -> Result<Option<Fed<SingleReflector>>, Stop> {
    report.derived(Inputs::design_frequency, inputs.dish.frequency);
    report.hold_only_against_frequency();
    let Some(frequency) = inputs.design_frequency.filter(|&f| f != inputs.dish.frequency) else {
        return Ok(None);
    };
    let (job, mut unseen) = job.at_frequency(frequency);
    let (antenna, _) = assemble(&job.read()?, &job, &mut unseen)?;
    Ok(Some(antenna))
}

fn shape(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    site: &Site,
    antenna: &Fed<SingleReflector>,
) -> Result<Shaped, Stop> {
    let designed = as_designed(inputs, job, report)?;
    let designed = designed.as_ref().unwrap_or(antenna);
    let goal =
        Goal::new(&site.served.region, site.quiet_region(), lobe(designed)).map_err(too_large)?;
    let goal = goal.with_isolation(inputs.wanted_isolation()).with_target(inputs.target_gain);
    let degree = inputs.degree.unwrap_or(Shaping::usual_degree(site.reach() / lobe(designed)));
    let shaping = Shaping { antenna: designed, goal: &goal, degree };
    let in_use = Shaping { antenna, ..shaping };

    let steps = inputs.iterations;
    let stage_steps = steps.max(USUAL_STEPS) / Shaping::STAGES;
    let mut history = Vec::new();
    let progress = stage(job.progress, 0.0, SHAPED);
    let surface = shaping.run(steps, stage_steps, &progress, &mut |surface, standing| {
        history.push(standing);
        report.draft(job, &|draft| fill_draft(job, draft, site, &in_use, &surface(), &history));
    });
    let surface = surface.map_err(too_large)?;
    Ok(Shaped { optics: in_use.optics(&surface), surface, degree, history })
}

/// What the page shows while the descent goes on.
fn fill_draft(
    job: &Job,
    draft: &mut Report,
    site: &Site,
    shaping: &Shaping,
    surface: &ShapedDish,
    history: &[Standing],
) {
    let Some(&Standing { least_gain, .. }) = history.last() else { return };
    draft.warn(text::WARNING_DRAFT);
    draft.group(text::GROUP_BEAM);
    draft.value(text::VALUE_MINIMUM_GAIN, GAIN.of(decibels(least_gain))).headline();
    draft.value(text::VALUE_ITERATIONS, COUNT.of(history.len() as f64)).headline();
    draft.figure(text::FIGURE_FOOTPRINT, || {
        let optics = shaping.optics(surface);
        let sketch = Sketch(&optics);
        let footprint = footprint(shaping.antenna, &sketch);
        let grid = earth_map::gain_grid(site, &footprint, DRAFT_COLUMNS, &Unwatched).ok()?;
        Some(earth_map::footprint_drawing(job, site, &grid, least_gain))
    });
    let so_far = vec![(Inputs::iterations, history.len().to_string())];
    draft.action(text::ACTION_STOP_HERE, so_far).under(text::FIGURE_FOOTPRINT);
    shaped_surface::figures(job, draft, surface, history);
}

/// Gives the gains over the served area.
fn report_coverage(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    site: &Site,
    footprint: &Footprint,
    progress: &dyn Progress,
) -> Result<Gains, Stop> {
    let gains = footprint.over(&site.served.region, progress).map_err(too_large)?;
    site.report(job, report, &gains);
    if let Some(target) = inputs.target_gain.filter(|&target| decibels(gains.least) < target) {
        report.warn(text::WARNING_TARGET_MISSED.with("target", GAIN.of(target)));
    }
    if let Some(quiet) = site.quiet_region() {
        let reached =
            decibels(gains.isolation(&footprint.over(quiet, progress).map_err(too_large)?));
        let wanted = inputs.wanted_isolation();
        report.group(text::GROUP_BEAM);
        report.value(text::VALUE_ISOLATION, DECIBELS.of(reached)).headline();
        if reached < wanted - ISOLATION_TOLERANCE {
            report.warn(text::WARNING_ISOLATION_MISSED.with("wanted", DECIBELS.of(wanted)));
        }
    }
    Ok(gains)
}

fn antenna_values(report: &mut Report, antenna: &Fed<SingleReflector>, chosen: &Chosen) {
    dish::values(report, &antenna.dish, antenna.wavelength);
    report.group(text::GROUP_FEED);
    chosen.values(report);
    report.value(text::VALUE_EDGE_TAPER, DECIBELS.of(antenna.edge_taper()));
    report.value(text::VALUE_OHMIC_EFFICIENCY, FRACTION.of(antenna.ohmic_efficiency));
    report.derived(AimedFeedInputs::feed_angle, antenna.feed.tilt.to_degrees());
}

/// As the satellite sees it, with north upward.
fn from_orbit(job: &Job, site: &Site, footprint: &Footprint, peak: f64) -> Result<Plot, Stop> {
    const SIDE: usize = 91;
    const MOST_RINGS: usize = 200;
    let reach = f64::min(site.reach() + 3.0 * footprint.lobe, 0.7);
    let offsets = linspace(-reach, reach, SIDE);
    let rows = offsets.iter().flat_map(|&north| offsets.iter().map(move |&u| [u, -north]));
    let levels =
        earth_map::levels(footprint, &rows.collect::<Vec<_>>(), &Unwatched).map_err(too_large)?;
    let mut chart = Chart::new(
        Axis::new(job.say(text::AXIS_EAST), "").range(-reach, reach),
        Axis::new(job.say(text::AXIS_NORTH), "").range(-reach, reach),
    );
    for ring in site.rings().take(MOST_RINGS) {
        chart.series.push(ring_from_orbit(site, ring));
    }
    let top = decibels(peak);
    Ok(Plot::Map(Map {
        chart,
        columns: SIDE,
        values: levels.into_iter().map(|level| (1e3 * level).round() / 1e3).collect(),
        scale: Axis::new(job.say(text::AXIS_GAIN), "dBi").range(top - 35.0, top),
        contours: vec![top - 3.0, top - 10.0, top - 20.0],
        round: false,
    }))
}

fn ring_from_orbit(site: &Site, ring: &[Place]) -> Series {
    const MOST_CORNERS: usize = 500;
    let corners = ring.iter().step_by(ring.len() / MOST_CORNERS + 1).chain(ring.first());
    let points = corners.filter_map(|&place| site.view.uv(place)).map(|[u, v]| [u, -v]);
    Series::plain(Ink::Orange, Stroke::Solid, &points.collect::<Vec<_>>())
}
