//! Five kinds of antenna, each designed for one region within one size.

use super::footprint::{self, Footprint, Served};
use super::site::{self, Site};
use crate::calculators::frame::{
    Calculator, Input, Job, Kind, Preset, Report, Stop, refuse_old, section,
};
use crate::calculators::patterns::{blame_old as blame, polarization, polarization_input};
use crate::calculators::reflectors::dish;
use crate::calculators::reflectors::solved::warn_unless_converged;
use crate::figure::{Axis, Bar, Bars, Ink, Plot, Stroke};
use crate::math::progress::{Progress, stage};
use crate::math::search::maximum;
use crate::math::{decibels, linspace};
use crate::physics::beam::Window;
use crate::physics::coverage::{ActiveArray, FeedCluster, Goal, Shaping};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::{Fed, nearest_polarization};
use crate::physics::reflectors::{
    ConicPair, DualReflector, Optics, Paraboloid, SingleReflector, Sketch,
};
use crate::physics::{CVec3, Error};
use crate::texts::message;
use crate::units::{COUNT, GAIN, LENGTH};
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "coverage",
    topic: crate::texts::coverage::TOPIC_REFLECTORS,
    texts: crate::texts::coverage::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::coverage::PRESET_MEXICO,
            inputs: &[("satellite_longitude", "-113°")],
        },
        Preset {
            name: crate::texts::coverage::PRESET_PACIFIC,
            inputs: &[
                ("region", "[[165,-47],[179,-42],[-170,-13],[176,-15],[163,-20]]"),
                ("satellite_longitude", "172°"),
                ("antenna", "cluster"),
            ],
        },
    ],
    compute,
};

const KINDS: &[&str] = &["shaped", "offset", "dual", "cluster", "array", "other"];
const EDGE_TAPER: f64 = -11.0;
const STAGE_STEPS: usize = 40;
/// In wavelengths.
const SMALLEST_DISH: f64 = 4.0;
const SUBREFLECTOR_RATIO: f64 = 0.35;

fn inputs() -> Vec<Input> {
    let antennas = [
        Input::choice("antenna", KINDS),
        Input::new("other_antenna", Kind::Antenna)
            .default("offset")
            .when_old("antenna", &["other"]),
        Input { key: "frequency", ..dish::frequency() },
        Input::number("diameter", LENGTH, "0.3 m", "3 m").default("1.5 m").positive(),
        Input::number("element_spacing", LENGTH, "1 λ", "4 λ").default("2.5 λ").positive().more(),
        polarization_input().more(),
    ];
    [site::inputs(), section("antennas", antennas)].concat()
}

fn too_large(error: Error) -> Stop {
    super::refusal(error, "diameter")
}

struct Design {
    field: Box<dyn FarField>,
    diameter: f64,
    /// Feeds or elements.
    count: usize,
}

/// Another calculator's antenna with its beam turned onto z.
struct Aimed(Arc<dyn FarField + Send>, Direction);

impl FarField for Aimed {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let ((x, y), z) = (self.1.ludwig_axes(), self.1.unit());
        let own: Vec<_> = directions
            .iter()
            .map(|direction| direction.unit())
            .map(|unit| Direction::along(x * unit.x + y * unit.y + z * unit.z))
            .collect();
        let turned_back = |((field, own), direction): ((Field, &Direction), &Direction)| {
            let vector = own.ludwig_axes().0.times(field.x) + own.ludwig_axes().1.times(field.y);
            direction.transverse(CVec3::new(vector.dot(x), vector.dot(y), vector.dot(z)))
        };
        Ok(self
            .0
            .fields(&own, progress)?
            .into_iter()
            .zip(&own)
            .zip(directions)
            .map(turned_back)
            .collect())
    }
}

struct Designer<'a> {
    job: &'a Job<'a>,
    site: &'a Site,
    goal: Goal,
    wavelength: f64,
    largest: f64,
}

impl Designer<'_> {
    fn single(&self, diameter: f64) -> SingleReflector {
        let dish = Paraboloid::with_clearance(diameter, diameter, 0.1 * diameter);
        let bare = SingleReflector::new(
            self.wavelength,
            dish,
            FeedModel::CosQ { q: 0.0 },
            polarization(self.job),
        );
        bare.with_feed(
            bare.feed
                .model
                .fitted_to(EDGE_TAPER, &|model| bare.with_feed(model).edge_taper())
                .unwrap_or(bare.feed.model),
        )
    }

    /// A larger dish has a higher peak, but leaves the region's edge further down its beam.
    fn best_diameter(&self) -> f64 {
        let edge = self.site.region.stations(self.site.region.reach() / 10.0);
        let widest = edge.iter().map(|[u, v]| u.hypot(*v)).fold(0.0, f64::max);
        let furthest: Vec<[f64; 2]> =
            edge.into_iter().filter(|[u, v]| u.hypot(*v) > 0.9 * widest).collect();
        let mut least = |diameter: f64| {
            let fields = Fed::ideal(self.single(diameter))
                .optics()
                .and_then(|optics| Sketch(&optics).fields_at_uv(&furthest, &crate::Unwatched));
            fields
                .into_iter()
                .flatten()
                .flatten()
                .map(|field| field.partial_gain(polarization(self.job)))
                .fold(f64::INFINITY, f64::min)
        };
        // Beyond this the edge would lie in the first null.
        let most = (1.1 * self.wavelength / widest).min(self.largest);
        let best =
            maximum(&mut least, (SMALLEST_DISH * self.wavelength).min(most), most, 1e-3 * most);
        if best > 0.998 * most { most } else { best }
    }

    fn solved(
        &self,
        report: &mut Report,
        optics: &Optics,
        count: usize,
        progress: &dyn Progress,
    ) -> Result<Design, Error> {
        let window = Window::new([0.0; 2], self.site.reach(), self.wavelength / optics.diameter());
        let (pattern, _, convergence) = optics.pattern(window, progress)?;
        warn_unless_converged(report, convergence);
        Ok(Design { field: Box::new(pattern), diameter: optics.diameter(), count })
    }

    fn design(
        &self,
        report: &mut Report,
        kind: &str,
        progress: &dyn Progress,
    ) -> Result<Design, Error> {
        let (first, last) = (stage(progress, 0.0, 0.8), stage(progress, 0.8, 1.0));
        let degree = Shaping::usual_degree(self.site.reach() * self.largest / self.wavelength);
        match kind {
            "offset" => self.solved(
                report,
                &Fed::ideal(self.single(self.best_diameter())).optics()?,
                1,
                progress,
            ),
            "dual" => {
                let diameter = self.best_diameter();
                let mut pair = ConicPair::new(
                    Paraboloid::with_clearance(diameter, 0.7 * diameter, 0.15 * diameter),
                    0.4,
                    diameter,
                );
                pair.axis_tilt = pair.mizuguchi_tilt().unwrap_or_default();
                pair.interfocal_distance *= (SUBREFLECTOR_RATIO * diameter)
                    .min(25.0 * self.wavelength)
                    / pair.subreflector_diameter();
                if pair.subreflector_diameter() < 5.0 * self.wavelength {
                    report.warn("warning-small-pair");
                }
                let model = FeedModel::CosQ { q: 0.0 }
                    .with_taper(EDGE_TAPER, pair.feed_half_angle())
                    .ok_or(Error::NoBeam)?;
                let antenna =
                    DualReflector::new(self.wavelength, pair, model, polarization(self.job));
                self.solved(report, &antenna.solve(&first)?.optics, 1, &last)
            }
            "cluster" => {
                let cluster = FeedCluster::design(
                    &self.single(self.largest),
                    &self.site.region,
                    &self.goal,
                    &first,
                )?;
                self.solved(report, &cluster.optics, cluster.feeds, &last)
            }
            "array" => {
                let [diameter, spacing] = [self.largest, self.job.number("element_spacing")]
                    .map(|metres| metres / self.wavelength);
                let array = ActiveArray::design(
                    diameter,
                    spacing,
                    polarization(self.job),
                    &self.goal,
                    degree,
                    progress,
                )?;
                Ok(Design {
                    count: array.elements,
                    field: Box::new(array),
                    diameter: self.largest,
                })
            }
            _ => {
                let shaping = Shaping {
                    antenna: &Fed::ideal(self.single(self.largest)),
                    goal: &self.goal,
                    degree,
                };
                self.solved(
                    report,
                    &shaping.optics(&shaping.run(
                        4 * STAGE_STEPS,
                        STAGE_STEPS,
                        &first,
                        &mut |_, _| {},
                    )?),
                    1,
                    &last,
                )
            }
        }
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.hold_obstacle_old(true, "coverage");
    report.hold_only_against_frequency();
    let (site, largest, chosen) = (
        Site::read(job, report)?,
        dish::checked_diameter(job.number("diameter"), job.wavelength.unwrap_or(f64::NAN))?,
        job.choice("antenna"),
    );
    let wavelength = job.wavelength.unwrap_or(f64::NAN);
    if !(wavelength / 2.0..=largest / 2.0).contains(&job.number("element_spacing")) {
        return Err(refuse_old(
            "element_spacing",
            message("error-spacing")
                .with("low", LENGTH.of(wavelength / 2.0))
                .with("high", LENGTH.of(largest / 2.0)),
        ));
    }
    dish::warn_if_small(report, largest, wavelength);
    let goal = Goal::new(&site.region, None, wavelength / largest).map_err(too_large)?;
    let designer = Designer { job, site: &site, goal, wavelength, largest };
    let (mut designs, mut own) = (Vec::new(), polarization(job));
    for (&kind, done) in KINDS[..5].iter().zip(linspace(0.0, 0.9, 6).windows(2)) {
        match designer.design(report, kind, &stage(job.progress, done[0], done[1])) {
            Ok(design) => designs.push((kind, design)),
            Err(Error::TooMuchWork { .. } | Error::Invalid("feed count")) if kind != chosen => {
                report.warn(
                    message("warning-left-out")
                        .with("name", message(format!("input-antenna.{kind}"))),
                );
            }
            Err(Error::Invalid("feed count")) => {
                return Err(refuse_old("diameter", "error-too-many-feeds"));
            }
            Err(error) => return Err(too_large(error)),
        }
    }
    if chosen == "other" {
        let antenna = job.antenna_old("other_antenna", report)?;
        let field = Aimed(antenna.field, antenna.beam);
        own = nearest_polarization(
            field.field(Direction::new(0.0, 0.0)).map_err(blame("other_antenna"))?,
        );
        designs.push((
            chosen,
            Design {
                field: Box::new(field),
                diameter: antenna.size * wavelength,
                count: 1,
            },
        ));
    }

    let (rest, mut rows) = (stage(job.progress, 0.9, 1.0), Vec::new());
    for (kind, design) in &designs {
        let polarization = if *kind == "other" { own } else { polarization(job) };
        let footprint = Footprint {
            site: &site,
            field: &*design.field,
            polarization,
            lobe: wavelength / design.diameter,
        };
        let served = footprint.over(&site.region, &rest).map_err(too_large)?;
        if *kind == chosen {
            served.report_values(job, report, &site);
            footprint::offer_contours(job, report, &footprint, served.least);
        }
        rows.push((*kind, design, footprint, served));
    }
    for (kind, design, _, served) in &rows {
        report_row(job, report, kind, design, served);
    }
    if job.wants_figures {
        let (mut all, mut bars) = (footprint::chart(&site, Some(job)), Vec::new());
        for (kind, _, footprint, served) in &rows {
            let map =
                footprint.map(if *kind == chosen { 128 } else { 72 }, &rest).map_err(too_large)?;
            let (label, ink) = (
                job.say(format!("input-antenna.{kind}")),
                Ink::nth(KINDS.iter().position(|own| own == kind).unwrap_or(0)),
            );
            let least = decibels(served.least);
            all.series.push(
                footprint::contour(label.clone(), ink, &map, least).stroke(if *kind == "dual" {
                    Stroke::Dashed
                } else {
                    Stroke::Solid
                }),
            );
            bars.push(Bar {
                label,
                from: least,
                to: decibels(served.most),
                text: job.show(GAIN.of(least)),
                ink,
            });
            if *kind == chosen {
                footprint::report_map(job, report, &site, &map, served.least);
                site.offer_drawing(job, report);
            }
        }
        report.figure_old("all-edges", Plot::Earth(all));
        report.figure_old(
            "comparison",
            Plot::Bars(Bars { axis: Axis::new(job.say("axis-gain"), "dBi"), bars }),
        );
    }
    Ok(())
}

fn report_row(job: &Job, report: &mut Report, kind: &str, design: &Design, served: &Served) {
    let count = if design.count > 1 { design.count as f64 } else { f64::NAN };
    let cells = [
        ("minimum_gain", GAIN.of(decibels(served.least))),
        ("peak_gain", GAIN.of(decibels(served.most))),
        ("size", LENGTH.of(design.diameter)),
        ("count", COUNT.of(count)),
    ];
    for (key, amount) in cells {
        let value = report.value_old(&format!("{kind}_{key}"), amount);
        (value.label, value.group) =
            (job.say(format!("value-{key}")), job.say(format!("input-antenna.{kind}")));
    }
}
