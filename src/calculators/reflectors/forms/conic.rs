//! A mirror of any conic section, its focus and its aberration.

use super::{Losses, report_beam, report_patterns, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, refuse_old, section,
};
use crate::calculators::patterns::{blame_old as blame, polarization};
use crate::calculators::reflectors::section::{GAP, Section, at, meridian};
use crate::calculators::reflectors::{dish, feed, solid, solved, surface};
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::math::progress::stage;
use crate::math::search::maximum;
use crate::math::{index_of_max, linspace};
use crate::physics::Vec3;
use crate::physics::far_field::Direction;
use crate::physics::feeds::{Feed, FeedModel};
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Conic, Optics, Paraboloid, SingleReflector, Surface};
use crate::texts::message;
use crate::units::{DECIBELS, LENGTH, NUMBER};
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "conic",
    topic: crate::texts::conic::TOPIC_REFLECTORS,
    texts: crate::texts::conic::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::conic::PRESET_SPHERE,
            inputs: &[("conic_constant", "0")],
        },
        Preset {
            name: crate::texts::conic::PRESET_PARABOLOID,
            inputs: &[("conic_constant", "-1")],
        },
        Preset {
            name: crate::texts::conic::PRESET_ELLIPSOID,
            inputs: &[("conic_constant", "-0.2"), ("rays", "other-focus")],
        },
        Preset {
            name: crate::texts::conic::PRESET_HYPERBOLOID,
            inputs: &[("conic_constant", "-2.5"), ("rays", "other-focus")],
        },
    ],
    compute,
};

pub(crate) const RAYS: usize = 14;

fn inputs() -> Vec<Input> {
    let mirror = [
        Input::number("conic_constant", NUMBER, "-3", "0.5").default("0").within(-100.0, 100.0),
        Input::choice("rays", &["parallel", "other-focus"]),
        Input { key: "frequency", ..dish::frequency() },
        Input::number("diameter", LENGTH, "0.2 m", "5 m").default("1 m").positive(),
        Input::number("vertex_radius", LENGTH, "0.5 m", "10 m").default("1 m").positive(),
    ];
    [
        section("dish", mirror),
        feed_inputs(),
        section("losses", surface::LossInputs::declare().into_inputs()),
        section("pattern", solved::ViewInputs::declare().into_inputs()),
    ]
    .concat()
}

pub(crate) fn feed_inputs() -> Vec<Input> {
    let distance = Input::number("feed_distance", LENGTH, "0.1 m", "10 m").designed().positive();
    section(
        "feed",
        [distance]
            .into_iter()
            .chain(feed::FeedInputs::declare().without(&[feed::FeedInputs::feed_z]).into_inputs()),
    )
}

/// Where the ray that comes in along the axis's direction, `x` from it, crosses the axis.
pub(crate) fn crossing(mirror: &Conic, x: f64) -> f64 {
    let (point, normal) = mirror.at(x, 0.0);
    point.z + x * (1.0 - normal.x * normal.x) / (-2.0 * normal.x)
}

/// A mirror with a feed that is chosen for a part of it, this wide.
pub(crate) struct Lit {
    pub mirror: Conic,
    pub stand_in: Fed<SingleReflector>,
    pub chosen: feed::Chosen,
    pub(super) losses: Losses,
    /// From the surface, along its normal.
    pub distance: f64,
}

impl Lit {
    pub(crate) fn new(
        job: &Job,
        report: &mut Report,
        mirror: Conic,
        width: f64,
    ) -> Result<Self, Stop> {
        let (paraxial, marginal) = (mirror.vertex_radius / 2.0, crossing(&mirror, width / 2.0));
        let dish = Paraboloid::symmetric(width, (paraxial + marginal) / 2.0);
        let mut antenna =
            SingleReflector::new(wavelength(job), dish, FeedModel::ShortDipole, polarization(job));
        let chosen = job.read::<feed::FeedInputs>()?.choose(
            job,
            report,
            &antenna,
            dish.focal_length,
            job.number("frequency"),
        )?;
        antenna.feed.model = chosen.model;
        dish::warn_if_small(report, width, wavelength(job));
        let stand_in = Fed { antenna, pattern: chosen.pattern.clone() };
        let mut lit = Self {
            mirror,
            stand_in,
            chosen,
            losses: Losses::read(job, report)?,
            distance: paraxial,
        };
        let gain = |distance: f64| {
            lit.optics_at(job, lit.feed(distance, 0.0)).quick_gain(
                Direction::new(0.0, 0.0),
                polarization(job),
                &stage(job.progress, 0.0, 0.0),
            )
        };
        lit.distance = match job.optional("feed_distance") {
            Some(distance) if (0.1..=1.9).contains(&(distance / paraxial)) => distance,
            Some(_) => {
                return Err(refuse_old(
                    "feed_distance",
                    message("error-feed-distance")
                        .with("low", LENGTH.of(0.1 * paraxial))
                        .with("high", LENGTH.of(1.9 * paraxial)),
                ));
            }
            None if (paraxial - marginal).abs() < 1e-6 * wavelength(job) => paraxial,
            None => {
                // With much aberration there are many peaks, so the best is first found coarsely.
                let places = linspace(paraxial, marginal, 25);
                let gains = places
                    .iter()
                    .map(|&place| gain(place))
                    .collect::<Result<Vec<_>, _>>()
                    .map_err(blame("frequency"))?;
                let (best, step) =
                    (places[index_of_max(&gains).unwrap_or(0)], (places[1] - places[0]).abs());
                maximum(
                    &mut |place| gain(place).unwrap_or(0.0),
                    best - step,
                    best + step,
                    0.01 * step,
                )
            }
        };
        Ok(lit)
    }

    /// Swung about the centre of the vertex's curvature, so that the beam turns toward +x by `scan`.
    pub(crate) fn feed(&self, distance: f64, scan: f64) -> Feed {
        let radius = self.mirror.vertex_radius;
        Feed {
            position: at(radius, 0.0) - at(scan.cos(), scan.sin()) * (radius - distance),
            tilt: -scan,
            ..self.stand_in.feed
        }
    }

    pub(crate) fn placed_feed(&self, job: &Job, scan: f64) -> Result<Feed, Stop> {
        let feed = self.feed(self.distance, scan);
        let position = feed.position + Vec3::new(job.number("feed_x"), job.number("feed_y"), 0.0);
        match position.z > self.mirror.at(position.x, position.y).0.z {
            true => Ok(Feed { position, ..feed }),
            false => Err(refuse_old(
                job.read::<feed::FeedInputs>()?
                    .most_displaced()
                    .map_or("feed_distance", |key| key.name()),
                "error-feed-behind-dish",
            )),
        }
    }

    pub(crate) fn optics_at(&self, job: &Job, feed: Feed) -> Optics {
        self.losses.optics(
            job,
            Arc::new(self.mirror),
            self.stand_in.source_of(&feed, wavelength(job)),
        )
    }

    /// How much longer the path from the feed to a plane is at `x` than on the axis.
    pub(crate) fn path_error(&self, x: f64) -> f64 {
        let point = self.mirror.at(x, 0.0).0;
        (point - at(self.distance, 0.0)).length() - point.z - self.distance
    }

    pub(crate) fn report_values(&self, _job: &Job, report: &mut Report) {
        let (half, paraxial) = (self.stand_in.dish.radius(), self.mirror.vertex_radius / 2.0);
        let (low, high) =
            crate::math::bounds(linspace(0.0, half, 101).into_iter().map(|x| self.path_error(x)))
                .unwrap_or_default();
        report.group_old("focus");
        report.value_old("feed_distance", LENGTH.of(self.distance)).headline();
        report.value_old("paraxial_focus", LENGTH.of(paraxial));
        report.value_old("marginal_focus", LENGTH.of(crossing(&self.mirror, half)));
        report.value_old(
            "aberration",
            LENGTH.of((1e12 * (paraxial - crossing(&self.mirror, half))).round() / 1e12),
        );
        report.value_old("path_error", LENGTH.of((1e12 * (high - low)).round() / 1e12));
        report.group_old("feed");
        self.chosen.values(report);
        report.value_old("edge_taper", DECIBELS.of(self.stand_in.edge_taper()));
        report.work_old(
            "paraxial",
            r"f_0 = \frac{`R`}{2}",
            &[LENGTH.of(self.mirror.vertex_radius)],
            LENGTH.of(paraxial),
        );
    }

    pub(crate) fn report_path_error(&self, job: &Job, report: &mut Report) {
        let half = self.stand_in.dish.radius();
        let curve =
            Series::traced(job.say("value-path_error"), Ink::Blue, [-half, half], 161, &|x| {
                [x, (1e7 * self.path_error(x) / wavelength(job)).round() / 1e7]
            });
        let chart = Chart::new(
            Axis::scaled("x".into(), &LENGTH.unit_for(2.0 * half)),
            Axis::new(job.say("axis-path-error"), "λ"),
        );
        report.figure_old("path-error", Plot::Cartesian(chart.with(curve).in_axis_units()));
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let mirror = Conic {
        diameter: dish::checked_diameter(
            job.number("diameter"),
            job.wavelength.unwrap_or(f64::NAN),
        )?,
        vertex_radius: job.number("vertex_radius"),
        constant: job.number("conic_constant"),
    };
    let (radius, constant, half) = (mirror.vertex_radius, mirror.constant, mirror.radius());
    // The rim's slope stays under 45°, so that its ray still comes forward.
    let least = half * (2.0 + constant).max(0.25).sqrt();
    if !(least..=400.0 * half).contains(&radius) {
        return Err(refuse_old(
            "vertex_radius",
            message("error-vertex-radius")
                .with("low", LENGTH.of(least))
                .with("high", LENGTH.of(400.0 * half)),
        ));
    }
    let eccentricity = (-constant).sqrt();
    let foci = [1.0, -1.0].map(|side| radius / (1.0 + side * eccentricity));
    if job.choice("rays") == "other-focus" && constant > 0.0 {
        return Err(refuse_old("rays", "error-no-foci"));
    }
    let lit = Lit::new(job, report, mirror, mirror.diameter)?;
    let feed = lit.placed_feed(job, 0.0)?;
    let beamed =
        lit.losses.solve(job, lit.optics_at(job, feed), None, &stage(job.progress, 0.1, 0.6))?;
    let solved = report_beam(job, report, &beamed)?;
    let kinds = [
        (constant > 0.0, "oblate"),
        (constant == 0.0, "sphere"),
        (constant > -1.0, "ellipsoid"),
        (constant == -1.0, "paraboloid"),
    ];
    report.group_old("geometry");
    report
        .choice_old(
            "surface",
            kinds.into_iter().find(|kind| kind.0).map_or("hyperboloid", |kind| kind.1),
        )
        .headline();
    report.value_old("eccentricity", NUMBER.of(eccentricity));
    report.value_old("near_focus", LENGTH.of(foci[0]));
    report.value_old("other_focus", LENGTH.of(foci[1]));
    let depth = LENGTH.of(mirror.at(half, 0.0).0.z);
    report.value_old("depth", depth);
    let sag = r"z = \frac{`\rho`^2}{`R` + \sqrt{`R`^2 - (1 + `K`) \cdot `\rho`^2}}";
    report.work_old(
        "depth",
        sag,
        &[LENGTH.of(half), LENGTH.of(radius), NUMBER.of(constant)],
        depth,
    );
    lit.report_values(job, report);
    solved.efficiency_values(report);
    solved.working(job, report, &job.read()?);
    if !job.wants_figures {
        return Ok(());
    }

    let other =
        Some(foci[1]).filter(|focus| job.choice("rays") == "other-focus" && focus.is_finite());
    let front = other
        .filter(|&focus| focus > 0.0 && focus < 3.0 * radius)
        .unwrap_or(radius.min(6.0 * half).max(0.6 * radius));
    let mut rays = Vec::new();
    for (hit, normal) in linspace(-half, half, RAYS).into_iter().map(|x| mirror.at(x, 0.0)) {
        let incoming =
            other.map_or(at(-1.0, 0.0), |focus| (hit - at(focus, 0.0)).unit() * focus.signum());
        let outgoing = incoming.reflected(normal.unit());
        rays.extend([
            hit - incoming * ((front - hit.z) / -incoming.z).min(2.0 * front),
            hit,
            hit + outgoing * (-1.15 * hit.x / outgoing.x),
            GAP,
        ]);
    }
    let mut section = Section::new(job, mirror.diameter);
    section.guide(&[at(-0.1 * half, 0.0), at(front, 0.0)]);
    section.rays(&rays);
    section.line(
        crate::texts::conic::SERIES_PARABOLOID,
        Ink::Strong,
        Stroke::Dashed,
        &meridian(&Paraboloid::symmetric(mirror.diameter, radius / 2.0)),
    );
    section.reflector(&meridian(&mirror));
    section.span("D", at(-0.15 * half, -half), at(-0.15 * half, half));
    match other {
        Some(focus) => [foci[0], focus]
            .into_iter()
            .filter(|z| z.abs() < 3.0 * radius)
            .for_each(|z| section.point(crate::texts::conic::MARK_FOCUS, at(z, 0.0))),
        None => section.point(crate::texts::conic::INPUT_FEED, feed.position),
    }
    report.figure_old("rays", section.finish());
    lit.report_path_error(job, report);
    report_patterns(job, report, &solved)?;
    report.figure(crate::texts::reflectors::FIGURE_SURFACES_3D, || {
        solid::draw(job, &beamed.optics, &[solid::Horn::of(&feed)], &|x, y| {
            beamed.optics.direct_ray(x, y)
        })
    });
    Ok(())
}
