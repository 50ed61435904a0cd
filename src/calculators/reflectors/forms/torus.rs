//! An offset parabola swept along a circle, so that each feed on its focal arc makes a like beam.

use super::{
    SOLVED, blame_frequency, check_scan, conditions, parabola_profile, pattern_figures,
    report_beam, report_paraboloid,
};
use crate::calculators::frame::*;
use crate::calculators::reflectors::dish::{self, DishInputs};
use crate::calculators::reflectors::feed::{Chosen, FeedInputs};
use crate::calculators::reflectors::section::{GAP, Section, at};
use crate::calculators::reflectors::solid::{self, Horn};
use crate::calculators::reflectors::solved::ViewInputs;
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::math::progress::stage;
use crate::math::{bounds, decibels, linspace};
use crate::physics::Vec3;
use crate::physics::beam::Beam;
use crate::physics::feeds::FeedModel;
use crate::physics::reflectors::forms::torus::{FedTorus, Torus};
use crate::physics::reflectors::{Optics, SingleReflector, Surface};
use crate::texts::parabolic_torus as text;
use crate::units::*;

calculator! {
    id: "parabolic-torus",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// The share of the work that the present feed's beam takes.
const PRESENT_SOLVED: f64 = 0.1;

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::offset("1 m", "1.2", "0.1 m"),
        [text::SECTION_ARC]
        beam_count: usize = integer("2", "9").default("3").within(2.0, 15.0),
        scan_range: f64 = number(ANGLE, "3°", "25°").default("12°").within(0.1, 35.0),
        scan_angle: f64 = number(ANGLE, "-25°", "25°").default("0°").within(-45.0, 45.0),
        focal_ratio: f64 = number(NUMBER, "0.46", "0.5").default("0.487").within(0.4, 0.55).more(),
        [text::SECTION_FEED]
        feed: FeedInputs = FeedInputs::declare().without(&FeedInputs::DISPLACEMENTS),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[Preset {
    name: text::PRESET_MULTI_SATELLITE,
    inputs: &[("beam_count", "5"), ("scan_angle", "6°")],
}];

/// The beam of one of the feeds along the arc.
struct ArcBeam {
    /// Where rays would send it.
    scan: f64,
    beam: Beam,
}

impl ArcBeam {
    /// In dBi.
    fn gain(&self) -> f64 {
        decibels(self.beam.peak.gain)
    }

    /// Of its peak, in degrees.
    fn angle(&self) -> f64 {
        let [_, v] = self.beam.peak.uv;
        v.asin().to_degrees()
    }
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let torus = torus(inputs)?;
    let scan = inputs.scan_angle.to_radians();
    check_scan(Inputs::scan_angle, scan, torus.half_sweep())?;
    let (antenna, chosen) = assemble(inputs, job, report, torus)?;
    let progress = stage(job.progress, 0.0, PRESENT_SOLVED);
    let beamed = antenna.solve(scan, &progress).map_err(blame_frequency)?;
    let beams = arc_beams(job, &antenna, inputs.beam_count)?;

    let solved = report_beam(job, report, &beamed, &inputs.view, inputs.dish.frequency)?;
    report_arc(report, &torus, &beams);
    geometry_values(report, &torus);
    report.group(text::GROUP_FEED);
    chosen.values(report);
    report.value(text::VALUE_EDGE_TAPER, DECIBELS.of(antenna.stand_in.edge_taper()));
    solved.efficiency_values(report);
    report.group(text::GROUP_ESTIMATES);
    report_paraboloid(job, report, &antenna.stand_in)?;
    solved.working(job, report, &inputs.losses);

    report.figure(text::FIGURE_PLAN, || plan(job, &torus, scan, &beams));
    report.figure(text::FIGURE_BEAMS, || beam_cuts(job, &beams));
    report.figure(text::FIGURE_STEERING, || steering(job, &torus, &beams));
    report.figure(text::FIGURE_RAYS, || {
        parabola_profile(job, &torus.profile, &*antenna.stand_in.source())
    });
    pattern_figures(job, report, &solved, &inputs.view)?;
    report
        .figure(text::FIGURE_SURFACES_3D, || surfaces(job, &antenna, scan, &beams, &beamed.optics));
    Ok(())
}

fn torus(inputs: &Inputs) -> Result<Torus, Stop> {
    let torus = Torus {
        profile: inputs.dish.paraboloid()?,
        focal_ratio: inputs.focal_ratio,
        scan_range: inputs.scan_range.to_radians(),
    };
    if torus.is_too_deep() {
        let input =
            inputs.dish.focal_length.map_or(DishInputs::f_over_d, |_| DishInputs::focal_length);
        return Err(refuse(input, text::ERROR_TORUS_TOO_DEEP));
    }
    Ok(torus)
}

fn assemble(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    torus: Torus,
) -> Result<(FedTorus, Chosen), Stop> {
    let frequency = inputs.dish.frequency;
    let wavelength = inputs.dish.wavelength();
    let polarization = inputs.feed.polarization;
    dish::warn_if_small(report, torus.profile.diameter, wavelength);
    let bare =
        SingleReflector::new(wavelength, torus.profile, FeedModel::ShortDipole, polarization);
    let chosen =
        inputs.feed.choose(job, report, &bare, torus.profile.feed_distance(), frequency)?;
    let conditions = conditions(report, frequency, polarization, &inputs.losses)?;
    Ok((FedTorus { torus, stand_in: chosen.feeding(bare), conditions }, chosen))
}

fn arc_beams(job: &Job, antenna: &FedTorus, count: usize) -> Result<Vec<ArcBeam>, Stop> {
    let range = antenna.torus.scan_range;
    let shares = linspace(PRESENT_SOLVED, SOLVED, count + 1);
    let mut beams = Vec::new();
    for (scan, share) in linspace(-range, range, count).into_iter().zip(shares.windows(2)) {
        let beamed = antenna.solve(scan, &stage(job.progress, share[0], share[1]));
        beams.push(ArcBeam { scan, beam: beamed.map_err(blame_frequency)?.beam });
    }
    Ok(beams)
}

fn report_arc(report: &mut Report, torus: &Torus, beams: &[ArcBeam]) {
    let positions: Vec<_> = beams.iter().map(|beam| torus.arc_position(beam.scan)).collect();
    let angles: Vec<_> = beams.iter().map(ArcBeam::angle).collect();
    let gains: Vec<_> = beams.iter().map(ArcBeam::gain).collect();
    let (lowest, highest) = bounds(gains.iter().copied()).unwrap_or_default();
    let spacing = LENGTH.of(torus.feed_spacing());
    report.group(text::GROUP_ARC);
    report.list(text::VALUE_FEED_POSITIONS, LENGTH, &positions);
    report.list(text::VALUE_BEAM_ANGLES, ANGLE, &angles);
    report.list(text::VALUE_BEAM_GAINS, GAIN, &gains);
    report.value(text::VALUE_GAIN_SPREAD, DECIBELS.of(highest - lowest)).headline();
    report.value(text::VALUE_FEED_SPACING, spacing);
    report.work(
        text::STEP_SPACING,
        r"s = (`R` - `F`) \cdot \frac{\pi}{180}",
        &[LENGTH.of(torus.sweep_radius()), LENGTH.of(torus.profile.focal_length)],
        spacing,
    );
}

fn geometry_values(report: &mut Report, torus: &Torus) {
    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_FOCAL_LENGTH, LENGTH.of(torus.profile.focal_length));
    report.value(text::VALUE_F_OVER_D, NUMBER.of(torus.profile.f_over_d()));
    report.value(text::VALUE_SWEEP_RADIUS, LENGTH.of(torus.sweep_radius()));
    report.value(text::VALUE_ARC_RADIUS, LENGTH.of(torus.arc_radius()));
    report.value(text::VALUE_LENGTH, LENGTH.of(torus.length()));
}

/// Lays y where a section has x.
fn from_above(point: Vec3) -> Vec3 {
    at(point.z, point.y)
}

fn plan(job: &Job, torus: &Torus, scan: f64, beams: &[ArcBeam]) -> Plot {
    let range = torus.scan_range;
    let surface = torus.surface();
    let half = surface.radius();
    let feed = |scan| from_above(torus.feed_position(scan));
    let on_surface = |y| from_above(surface.point_at(0.0, y));
    let arc: Vec<_> = linspace(-1.2 * range, 1.2 * range, 31).into_iter().map(feed).collect();
    let reflector: Vec<_> = linspace(-half, half, 61).into_iter().map(on_surface).collect();
    let feeds: Vec<_> = beams.iter().map(|beam| feed(beam.scan)).collect();

    let mut plan = Section::plan(job, torus.length());
    plan.guide(&arc);
    plan.rays(&[-range, scan, range].map(|scan| fan_of_rays(torus, scan)).concat());
    plan.reflector(&reflector);
    plan.line(text::SERIES_FEEDS, Ink::Green, Stroke::Dots, &feeds);
    plan.point(text::MARK_PRESENT_FEED, feed(scan));
    plan.finish()
}

/// From one feed, seen from above.
fn fan_of_rays(torus: &Torus, scan: f64) -> Vec<Vec3> {
    let feed = torus.feed_position(scan);
    let mut rays = Vec::new();
    for share in linspace(-0.4, 0.4, 5) {
        let y = torus.mapped_y(scan, share * torus.profile.diameter);
        let (hit, normal) = torus.surface().at(0.0, y);
        let outgoing = (hit - feed).unit().reflected(normal.unit());
        let end = hit + outgoing * (1.25 * torus.profile.focal_length);
        rays.extend([feed, hit, end, GAP].map(from_above));
    }
    rays
}

fn beam_cuts(job: &Job, beams: &[ArcBeam]) -> Plot {
    let (_, highest) = bounds(beams.iter().map(ArcBeam::gain)).unwrap_or_default();
    let mut chart = Chart::new(
        Axis::new(job.say(text::AXIS_ANGLE), "°"),
        Axis::new(job.say(text::AXIS_GAIN), "dBi").range(highest - 35.0, highest + 3.0),
    );
    for (index, ArcBeam { scan, beam }) in beams.iter().enumerate() {
        let angles = beam.yz.angles.iter().map(|angle| angle.to_degrees());
        let gains = beam.yz.fields.iter().map(|field| field.partial_gain(beam.polarization));
        let points = angles.zip(gains).map(|(angle, gain)| [angle, decibels(gain)]);
        chart.series.push(Series::new(job.show(degrees(*scan)), Ink::nth(index), points));
    }
    Plot::Cartesian(chart)
}

fn steering(job: &Job, torus: &Torus, beams: &[ArcBeam]) -> Plot {
    let range = torus.scan_range;
    let by_rays = [-range, range].map(|scan| [torus.arc_position(scan), scan.to_degrees()]);
    let by_waves = beams.iter().map(|beam| [torus.arc_position(beam.scan), beam.angle()]);
    let chart = Chart::new(
        job.axis(text::VALUE_FEED_POSITIONS, LENGTH.of(torus.arc_position(-range))),
        Axis::new(job.say(text::VALUE_BEAM_ANGLES), "°"),
    )
    .with(Series::new(job.say(text::SERIES_BY_RAYS), Ink::Strong, by_rays).stroke(Stroke::Dashed))
    .with(Series::new(job.say(text::SERIES_BY_WAVES), Ink::Blue, by_waves).stroke(Stroke::Dots));
    Plot::Cartesian(chart.in_axis_units())
}

fn surfaces(job: &Job, antenna: &FedTorus, scan: f64, beams: &[ArcBeam], optics: &Optics) -> Plot {
    let torus = &antenna.torus;
    let horn = |scan| Horn {
        position: torus.feed_position(scan),
        axis: antenna.feed_axis(scan),
    };
    let horns: Vec<_> = beams.iter().map(|beam| horn(beam.scan)).collect();
    solid::draw(job, optics, &horns, &|x, y| optics.direct_ray(x, torus.mapped_y(scan, y)))
}
